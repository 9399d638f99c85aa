import type { Rule } from '../../core/codec/index.js';
import type {
  CancellationTransaction,
  Claim,
  ClaimCancellation,
  ClaimResponse,
  ClaimTransaction,
  ResponseTransaction,
} from '../types.js';
import { checkDigitRules, reasonShape, responseShape } from './codes.js';
import { dateFormat } from './dates.js';
import { enumerationRules } from './enumeration.js';
import { controlTotal, messageRules, quantityDispatched } from './message.js';
import { referenceRules } from './references.js';
import { oneReleaseDate, releaseRules } from './release.js';

const sharedRules: readonly Rule<unknown, CancellationTransaction>[] = [
  ...messageRules,
  ...releaseRules,
  ...enumerationRules,
  ...referenceRules,
  ...checkDigitRules,
  dateFormat,
];

export const claimRules: readonly Rule<Claim, ClaimTransaction>[] = [
  ...sharedRules,
  reasonShape,
  controlTotal('totalClaims', 'TotalClaims'),
];

export const responseRules: readonly Rule<ClaimResponse, ResponseTransaction>[] = [
  ...sharedRules,
  oneReleaseDate,
  quantityDispatched,
  responseShape,
  controlTotal('totalClaimResponses', 'TotalClaimResponses'),
];

export const cancellationRules: readonly Rule<ClaimCancellation, CancellationTransaction>[] = [
  ...sharedRules,
  controlTotal('totalClaimCancellations', 'TotalClaimCancellations'),
];
