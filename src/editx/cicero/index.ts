export type {
  CiceroIssues,
  CiceroPlacement,
  ExpectedIssue,
  PeriodicalIssue,
} from './collection-codes.js';
export { ciceroCollectionCodes } from './collection-codes.js';
export type { CopyNumberPair, ShippedCopy } from './copy-numbers.js';
export { resolveCopyNumbers } from './copy-numbers.js';
export type { CiceroBuildOptions } from './flat.js';
export type { NumberRange } from './number-ranges.js';
export type {
  CiceroOrder,
  CiceroOrderDraft,
  CiceroOrderLine,
  CiceroPseudoOrder,
  CiceroPseudoOrderLine,
} from './orders.js';
export {
  buildCiceroOrder,
  buildCiceroPseudoOrder,
  viewCiceroOrder,
  viewCiceroPseudoOrder,
} from './orders.js';
export type {
  CiceroPriceLine,
  CiceroPriceQuery,
  CiceroPriceQueryResponse,
  CiceroQuotedPrice,
} from './price-queries.js';
export {
  buildCiceroPriceQuery,
  buildCiceroPriceQueryResponse,
  viewCiceroPriceQuery,
  viewCiceroPriceQueryResponse,
} from './price-queries.js';
export type { CiceroPrice, CiceroProduct } from './products.js';
export type {
  CiceroPeriodicalLine,
  CiceroPeriodicalProposal,
  CiceroSelectionLine,
  CiceroSelectionProposal,
  ProposedCopies,
} from './proposals.js';
export {
  buildCiceroPeriodicalProposal,
  buildCiceroSelectionProposal,
  checkProposalNumbers,
  viewCiceroPeriodicalProposal,
  viewCiceroSelectionProposal,
} from './proposals.js';
export type { CiceroProfile } from './recognition.js';
export { ciceroProfileOf } from './recognition.js';
export type { ReconciledLine, Reconciliation } from './reconciliation.js';
export { reconcile } from './reconciliation.js';
export type {
  CiceroShipNotice,
  CiceroShipNoticeDraft,
  CiceroShipNoticeLine,
} from './ship-notices.js';
export { buildCiceroShipNotice, viewCiceroShipNotice } from './ship-notices.js';
export type { Shipment, ShipmentLine } from './shipments.js';
export { shipOrder } from './shipments.js';
