export * from '../core/public.js';
export { contextObject, contextObjects, holdings, rtm } from './codecs.js';
export type {
  AddressRole,
  AddressRole200908,
  AddressType,
  AddressType200908,
  PrintStatus,
  RightsType,
  ServiceRequestType,
} from './codes.js';
export type {
  ContextObject,
  ContextObjects,
  Entity,
  ForeignData,
  MetadataByRef,
  MetadataByVal,
} from './context-object.js';
export * from './exchange/index.js';
export type {
  Author,
  Authors,
  Book,
  Dissertation,
  Inventor,
  Journal,
  Patent,
} from './formats/citations.js';
export type { CodeOrIdentifier, PointerOrText } from './formats/code-or-identifier.js';
export type {
  Amount,
  PaymentInformation,
  PaymentInformation200908,
  RequestRequirements,
  ResourceDeliveryService,
  ResourceDeliveryService200908,
  Rights,
  RightsInformation,
} from './formats/delivery-service.js';
export type { DcElement, DcText, DublinCore } from './formats/dublin-core.js';
export type {
  MarcCollection,
  MarcControlField,
  MarcDataField,
  MarcFields,
  MarcLeader,
  MarcRecord,
  MarcSubfield,
} from './formats/marc.js';
export type {
  Address,
  Address200908,
  AddressDetail,
  Affiliation,
  ResourceUser,
  ResourceUser200908,
  UserInfo,
  UserName,
} from './formats/resource-user.js';
export type {
  ResourceSupplyFactors,
  WantedResource,
  WantedResource200908,
} from './formats/wanted-resource.js';
export type {
  AccessRestrictions,
  AvailabilityStatus,
  AvailableFor,
  Completeness,
  ReservationPolicy,
  Retention,
  UnitType,
} from './holdings/codes.js';
export type {
  AvailabilityInformation,
  CopiesStatus,
  CopiesSummary,
  CopyInformation,
  HoldingSet,
  HoldingSimple,
  SetComponent,
} from './holdings/copies.js';
export type { Holding, Holdings, LoneHolding, SummaryPolicy } from './holdings/holdings.js';
export type {
  ElectronicLocator,
  EnumerationAndChronology,
  EnumerationRange,
  FeeInformation,
  HoldingsAmount,
  HoldingsIdentifier,
  HoldingsUnit,
  TextOrXml,
} from './holdings/parts.js';
export type { Metadata } from './metadata.js';
export type { FetchContextOptions } from './openurl/fetch.js';
export { fetchContextObject } from './openurl/fetch.js';
export type { ByValueOptions, ContextInput, FormOptions } from './openurl/forms.js';
export { byReferenceForm, byReferenceUrl, byValueForm, byValueUrl } from './openurl/forms.js';
export type { Link } from './openurl/link.js';
export { readLink } from './openurl/link.js';
export type { KeyValue, OpenUrlInput } from './openurl/pairs.js';
export type {
  CarriedContext,
  ContextReference,
  DecodedContext,
  OpenUrlResult,
} from './openurl/read.js';
export { readOpenUrl } from './openurl/read.js';
export { FORMATS } from './registry.js';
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
