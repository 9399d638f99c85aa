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
export type {
  ContextObject,
  ContextObjects,
  Entity,
  ForeignData,
  MetadataByRef,
  MetadataByVal,
} from './models/context-object.js';
export type {
  Author,
  Authors,
  Book,
  Dissertation,
  Inventor,
  Journal,
  Patent,
} from './models/formats/citations.js';
export type { CodeOrIdentifier, PointerOrText } from './models/formats/code-or-identifier.js';
export type {
  Amount,
  PaymentInformation,
  PaymentInformation200908,
  RequestRequirements,
  ResourceDeliveryService,
  ResourceDeliveryService200908,
  Rights,
  RightsInformation,
} from './models/formats/delivery-service.js';
export type { DcElement, DcText, DublinCore } from './models/formats/dublin-core.js';
export type {
  MarcCollection,
  MarcControlField,
  MarcDataField,
  MarcFields,
  MarcLeader,
  MarcRecord,
  MarcSubfield,
} from './models/formats/marc.js';
export type {
  Address,
  Address200908,
  AddressDetail,
  Affiliation,
  ResourceUser,
  ResourceUser200908,
  UserInfo,
  UserName,
} from './models/formats/resource-user.js';
export type {
  ResourceSupplyFactors,
  WantedResource,
  WantedResource200908,
} from './models/formats/wanted-resource.js';
export type {
  AvailabilityInformation,
  CopiesStatus,
  CopiesSummary,
  CopyInformation,
  HoldingSet,
  HoldingSimple,
  SetComponent,
} from './models/holdings/copies.js';
export type { Holding, Holdings, LoneHolding, SummaryPolicy } from './models/holdings/holdings.js';
export type {
  ElectronicLocator,
  EnumerationAndChronology,
  EnumerationRange,
  FeeInformation,
  HoldingsAmount,
  HoldingsIdentifier,
  HoldingsUnit,
  TextOrXml,
} from './models/holdings/parts.js';
export type { Metadata } from './models/metadata.js';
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
