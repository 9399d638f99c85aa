export * from '../core/public.js';
export type { EditxMessage } from '../transport/mail/editx-message.js';
export { unwrapEditxMessage } from '../transport/mail/editx-message.js';
export type { BuildOptions } from './build-options.js';
export type { OrderDraft, ShipNoticeDraft } from './builders.js';
export { buildOrder, buildShipNotice } from './builders.js';
export * from './cicero/index.js';
export {
  editx,
  libraryOrder,
  libraryShipNotice,
  priceQuery,
  priceQueryResponse,
} from './codecs.js';
export { countries, currencies, productForms } from './codes/dated.js';
export type { PriceQualifier, ProcessingCode, ProductIdType } from './codes/items.js';
export type { CustomerIdType, MaterialIdType, PriceType } from './codes/price-query.js';
export { customerIdTypes, materialIdTypes, priceTypes } from './codes/price-query.js';
export * from './exchange/index.js';
export type { Reference } from './reference.js';
export * from './types.js';
