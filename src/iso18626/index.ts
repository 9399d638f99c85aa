export * from '../core/public.js';
export type { IllRequestDetails } from './building/details.js';
export type { RequestingAgencyDetails, SupplyingAgencyDetails } from './building/follow-ups.js';
export {
  buildRequestingAgencyMessage,
  buildSupplyingAgencyMessage,
} from './building/follow-ups.js';
export { buildIllRequest } from './building/request.js';
export {
  illRequest,
  iso18626,
  requestConfirmation,
  requestingAgencyMessage,
  requestingAgencyMessageConfirmation,
  supplyingAgencyMessage,
  supplyingAgencyMessageConfirmation,
} from './codecs.js';
export type { Action, ErrorType, ReasonForMessage, Status } from './codes/closed.js';
export { openCodeLists } from './codes/open.js';
export * from './exchange/index.js';
export * from './types.js';
