export * from '../core/public.js';
export type {
  BuildOptions,
  ClaimCancellationDraft,
  ClaimDraft,
  ClaimResponseDraft,
  HeaderDraft,
} from './claims/build.js';
export { buildClaim, buildClaimCancellation, buildClaimResponse } from './claims/build.js';
export type { ClaimAnswer, FollowUpOptions, ReplyOptions } from './claims/follow-ups.js';
export { answerClaims, cancelClaims, claimAgain } from './claims/follow-ups.js';
export type {
  AnsweredClaim,
  ClaimMatches,
  ClaimStandings,
  MismatchedResponse,
} from './claims/match.js';
export { matchResponses } from './claims/match.js';
export type { RangeClaim, SplitOptions } from './claims/split.js';
export { splitClaim } from './claims/split.js';
export { stableTransactionIds } from './claims/transaction-ids.js';
export { claim, claimCancellation, claimResponse, icedis } from './codecs.js';
export type { CodeListNumber, LoadCodeListsOptions } from './codes/code-list-schema.js';
export { loadCodeLists } from './codes/code-list-schema.js';
export type { NominalDateParts, NominalDateReading } from './codes/date-layouts.js';
export type { CodeListOptions } from './codes/labels.js';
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
} from './codes/lists.js';
export { fromRelease } from './statements/from-release.js';
export { readNominalDate } from './statements/nominal-dates.js';
export type { ReleaseOptions } from './statements/to-releases.js';
export { toReleases } from './statements/to-releases.js';
export * from './types.js';
