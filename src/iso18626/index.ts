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
export type {
  Address,
  AgencyId,
  Costs,
  ElectronicAddress,
  PhysicalAddress,
  SchemeValuePair,
} from './models/common.js';
export type {
  ConfirmationHeader,
  Header,
  RequestingAgencyAuthentication,
} from './models/headers.js';
export type {
  ErrorData,
  IllRequest,
  RequestConfirmation,
  RequestingAgencyMessage,
  RequestingAgencyMessageConfirmation,
  SupplyingAgencyMessage,
  SupplyingAgencyMessageConfirmation,
} from './models/messages.js';
export type {
  BibliographicInfo,
  BibliographicItemId,
  BibliographicRecordId,
  BillingInfo,
  PatronInfo,
  PublicationInfo,
  RequestedDeliveryInfo,
  RequestingAgencyInfo,
  ServiceInfo,
  SupplierInfo,
} from './models/request.js';
export type { DeliveryInfo, MessageInfo, ReturnInfo, StatusInfo } from './models/supply.js';
