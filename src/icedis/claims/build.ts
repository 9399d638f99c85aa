import type { EncodeOptions } from '../../core/codec/index.js';
import type { PublicationPattern } from '../../core/enumeration/counting.js';
import type { Input } from '../../core/model/index.js';
import { claim, claimCancellation, claimResponse } from '../codecs.js';
import type { Claim, ClaimCancellation, ClaimResponse, Header } from '../models/messages.js';
import type {
  CancellationTransaction,
  ClaimTransaction,
  ResponseTransaction,
} from '../models/transactions.js';
import { type RangeClaim, splitClaim } from './split.js';

/** How a builder checks what it has built. */
export type BuildOptions = Pick<EncodeOptions, 'codeLists' | 'onWarning'>;

/** A header whose `sentDateTime` may be left out, and is then the present. */
export type HeaderDraft = Pick<Input<Header>, 'sender' | 'addressee'> & Partial<Input<Header>>;

/** A claim message without its total. */
export interface ClaimDraft {
  readonly header: HeaderDraft;
  readonly claimTransaction: readonly (Input<ClaimTransaction> | RangeClaim)[];
}

/** A response message without its total. */
export interface ClaimResponseDraft {
  readonly header: HeaderDraft;
  readonly claimTransaction: readonly Input<ResponseTransaction>[];
}

/** A cancellation message without its total. */
export interface ClaimCancellationDraft {
  readonly header: HeaderDraft;
  readonly claimTransaction: readonly Input<CancellationTransaction>[];
}

function dated(header: HeaderDraft): Input<Header> {
  return { ...header, sentDateTime: header.sentDateTime ?? new Date() };
}

/**
 * Splits each claim that has `releases` into its transactions, and fills in the total. Throws a
 * `BibwireError` for an invalid message.
 */
export function buildClaim(draft: ClaimDraft, options?: BuildOptions & PublicationPattern): Claim {
  const claimTransaction = draft.claimTransaction.flatMap((one) =>
    'releases' in one ? splitClaim(one, options) : one,
  );
  const summary = { totalClaims: claimTransaction.length };
  return claim.normalize(
    { ...draft, header: dated(draft.header), claimTransaction, summary },
    options,
  );
}

/** Fills in the total. Throws a `BibwireError` for an invalid message. */
export function buildClaimResponse(
  draft: ClaimResponseDraft,
  options?: BuildOptions,
): ClaimResponse {
  const summary = { totalClaimResponses: draft.claimTransaction.length };
  return claimResponse.normalize({ ...draft, header: dated(draft.header), summary }, options);
}

/** Fills in the total. Throws a `BibwireError` for an invalid message. */
export function buildClaimCancellation(
  draft: ClaimCancellationDraft,
  options?: BuildOptions,
): ClaimCancellation {
  const summary = { totalClaimCancellations: draft.claimTransaction.length };
  return claimCancellation.normalize({ ...draft, header: dated(draft.header), summary }, options);
}
