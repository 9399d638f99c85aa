export type { WarningOptions } from '../core/draft-keys.js';
export * from '../core/public.js';
export type { Money } from '../core/values/money.js';
export type * from './building/details.js';
export type { EarlierMessage } from './building/follow-ups.js';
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
export type {
  Action,
  Action2021,
  ErrorType,
  MessageStatus,
  ReasonForMessage,
  RequestSubType,
  RequestType,
  ServiceType,
  Status,
  Status2021,
  YesNo,
} from './codes/closed.js';
export type { OpenCodeKey, OpenCodeList } from './codes/open.js';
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
export { ISO18626_NAMESPACE } from './models/document.js';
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
