import type { EncodeOptions } from '../../core/codec/index.js';
import type { KeysOf } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { Path } from '../../core/issues.js';
import { claim, claimCancellation, claimResponse } from '../codecs.js';
import type {
  CancellationTransactionInput,
  Claim,
  ClaimCancellation,
  ClaimResponse,
  ClaimTransactionInput,
  HeaderInput,
  ResponseTransactionInput,
} from '../types.js';
import {
  CANCELLATION_KEYS,
  CLAIM_KEYS,
  checkOptions,
  HEADER_KEYS,
  RESPONSE_KEYS,
  withKnownKeys,
} from './keys.js';
import { type RangeClaim, type SplitOptions, splitAt } from './split.js';

/** How a builder checks what it has built. */
export type BuildOptions = Pick<EncodeOptions, 'codeLists' | 'onWarning'>;

/** A header whose `sentDateTime` may be left out, and is then the present. */
export type HeaderDraft = Pick<HeaderInput, 'sender' | 'addressee'> & Partial<HeaderInput>;

/** A claim message without its total. */
export interface ClaimDraft {
  readonly header: HeaderDraft;
  readonly claimTransaction: readonly (ClaimTransactionInput | RangeClaim)[];
}

/** A response message without its total. */
export interface ClaimResponseDraft {
  readonly header: HeaderDraft;
  readonly claimTransaction: readonly ResponseTransactionInput[];
}

/** A cancellation message without its total. */
export interface ClaimCancellationDraft {
  readonly header: HeaderDraft;
  readonly claimTransaction: readonly CancellationTransactionInput[];
}

const DRAFT_KEYS: KeysOf<Claim> = {
  header: true,
  claimTransaction: true,
  summary: true,
  version: true,
  $unknown: true,
};

/** A draft with its keys checked, its time filled in and each transaction as `convert` gives it. */
function complete<T, U>(
  draft: { readonly header: HeaderDraft; readonly claimTransaction: readonly T[] },
  options: BuildOptions | undefined,
  convert: (transaction: T, path: Path) => U | U[],
): { header: HeaderInput; claimTransaction: U[] } {
  checkOptions(options);
  const known = withKnownKeys(draft, DRAFT_KEYS, options, []);
  if (!Array.isArray(known.claimTransaction)) {
    throw refusal('missing', 'A message needs an array of transactions.', ['claimTransaction']);
  }
  const header = withKnownKeys(known.header, HEADER_KEYS, options, ['header']);
  return {
    ...known,
    header: { ...header, sentDateTime: header.sentDateTime ?? new Date() },
    claimTransaction: draft.claimTransaction.flatMap((one, index) =>
      convert(one, ['claimTransaction', index]),
    ),
  };
}

/**
 * Splits each claim that has `releases` into its transactions, and fills in the total. Throws a
 * `BibwireError` for an invalid message.
 */
export function buildClaim(draft: ClaimDraft, options?: BuildOptions & SplitOptions): Claim {
  const message = complete(draft, options, (one, path) => {
    if (one && 'releases' in one) return splitAt(path, one, options);
    // `releases` is known here too, so that a slip in it is not taken for one in `release`.
    return withKnownKeys(one, { releases: true, ...CLAIM_KEYS }, options, path);
  });
  const summary = { totalClaims: message.claimTransaction.length };
  return claim.normalize({ ...message, summary }, options);
}

/** Fills in the total. Throws a `BibwireError` for an invalid message. */
export function buildClaimResponse(
  draft: ClaimResponseDraft,
  options?: BuildOptions,
): ClaimResponse {
  const message = complete(draft, options, (one, path) =>
    withKnownKeys(one, RESPONSE_KEYS, options, path),
  );
  const summary = { totalClaimResponses: message.claimTransaction.length };
  return claimResponse.normalize({ ...message, summary }, options);
}

/** Fills in the total. Throws a `BibwireError` for an invalid message. */
export function buildClaimCancellation(
  draft: ClaimCancellationDraft,
  options?: BuildOptions,
): ClaimCancellation {
  const message = complete(draft, options, (one, path) =>
    withKnownKeys(one, CANCELLATION_KEYS, options, path),
  );
  const summary = { totalClaimCancellations: message.claimTransaction.length };
  return claimCancellation.normalize({ ...message, summary }, options);
}
