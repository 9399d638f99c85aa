export * from '../core/public.js';
export { claim, claimCancellation, claimResponse, icedis } from './codecs.js';
export {
  calendars,
  claimReasons,
  claimResponseCodes,
  dateFormats,
  locationIdTypes,
  orderReferenceTypes,
  partyIdTypes,
  paymentReferenceTypes,
  releaseIdTypes,
  releaseTypes,
  resourceForms,
  resourceIdTypes,
  seriesIdTypes,
  titleTypes,
  unitAbbrTypes,
} from './codes.js';
export type {
  DependentEnumeration,
  Enumeration,
  EnumerationLevel,
  IndependentEnumeration,
  MainRunEnumeration,
  Numbering,
  UnitAbbr,
} from './enumeration.js';
export type { Claim, ClaimCancellation, ClaimResponse, Header } from './messages.js';
export type {
  Addressee,
  AddresseeIdentifier,
  Customer,
  CustomerIdentifier,
  Location,
  LocationIdentifier,
  Sender,
  SenderIdentifier,
} from './parties.js';
export type {
  IncludedRelease,
  IndexedSequence,
  NominalDate,
  Release,
  ReleaseIdentifier,
  ResponseRelease,
  SeriesIdentifier,
  SupplementEnumeration,
  Title,
} from './release.js';
export type {
  CancellationTransaction,
  ClaimDetails,
  ClaimResponseDetails,
  ClaimTransaction,
  OrderReference,
  PaymentReference,
  Resource,
  ResourceIdentifier,
  ResponseTransaction,
} from './transactions.js';
