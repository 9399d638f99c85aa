export * from '../core/public.js';
export type { CodeListNumber, LoadCodeListsOptions } from './code-list-schema.js';
export { loadCodeLists } from './code-list-schema.js';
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
export type { NominalDateParts, NominalDateReading } from './date-layouts.js';
export type {
  DependentEnumeration,
  Enumeration,
  EnumerationLevel,
  IndependentEnumeration,
  MainRunEnumeration,
  Numbering,
  UnitAbbr,
} from './enumeration.js';
export type {
  BuildOptions,
  ClaimCancellationDraft,
  ClaimDraft,
  ClaimResponseDraft,
  HeaderDraft,
} from './exchange/build.js';
export { buildClaim, buildClaimCancellation, buildClaimResponse } from './exchange/build.js';
export type { ClaimAnswer, FollowUpOptions, ReplyOptions } from './exchange/follow-ups.js';
export { answerClaims, cancelClaims, claimAgain } from './exchange/follow-ups.js';
export type { AnsweredClaim, ClaimMatches } from './exchange/match.js';
export { matchResponses } from './exchange/match.js';
export type { RangeClaim } from './exchange/split.js';
export { splitClaim } from './exchange/split.js';
export type { CodeListOptions } from './labels.js';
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
export { fromRelease } from './statements/from-release.js';
export { readNominalDate } from './statements/nominal-dates.js';
export type { ReleaseOptions } from './statements/to-releases.js';
export { toReleases } from './statements/to-releases.js';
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
