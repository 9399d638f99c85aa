export * from '../core/public.js';
export { contextObject, contextObjects, holdings, rtm } from './codecs.js';
export type {
  AccessRestrictions,
  AvailabilityStatus,
  AvailableFor,
  Completeness,
  ReservationPolicy,
  Retention,
  UnitType,
} from './codes/holdings.js';
export { FORMATS } from './codes/registry.js';
export type {
  AddressRole,
  AddressRole200908,
  AddressType,
  AddressType200908,
  PrintStatus,
  RightsType,
  ServiceRequestType,
} from './codes/requests.js';
export * from './exchange/index.js';
export type { FetchContextOptions, FetchedContext } from './openurl/fetch.js';
export { fetchContextObject } from './openurl/fetch.js';
export type { ByValueOptions, ContextInput, FormOptions } from './openurl/forms.js';
export { byReferenceForm, byReferenceUrl, byValueForm, byValueUrl } from './openurl/forms.js';
export type { Link, LinkOptions } from './openurl/link.js';
export { readLink } from './openurl/link.js';
export type { KeyValue } from './openurl/pairs.js';
export type { OpenUrlInput } from './openurl/query.js';
export type {
  CarriedContext,
  ContextReference,
  DecodedContext,
  OpenUrlResult,
} from './openurl/read.js';
export { readOpenUrl } from './openurl/read.js';
export { buildRequest } from './request/build.js';
export type {
  AuthorisedPayment,
  CodeDetails,
  Membership,
  RequestAddress,
  RequestDetails,
  Requester,
  RequestView,
  RtmEdition,
  SelfPayment,
  Supplier,
  Wanted,
} from './request/details.js';
export { addressFor, viewRequest } from './request/view.js';
export * from './types.js';
