import type { Claim, ClaimCancellation, ClaimResponse } from '../models/messages.js';
import type { ClaimTransaction, ResponseTransaction } from '../models/transactions.js';

/** A claim with what its supplier has said. */
export interface AnsweredClaim {
  readonly claim: ClaimTransaction;
  /** The one with the highest sequence number, or else the one that was given last. */
  readonly response: ResponseTransaction;
  /** The others, the oldest first. */
  readonly earlier: ResponseTransaction[];
}

/** Where some claims stand. Each is in one list, in the form in which it was last made. */
export interface ClaimMatches {
  readonly answered: AnsweredClaim[];
  /** Neither answered nor cancelled. */
  readonly unanswered: ClaimTransaction[];
  /** Cancelled before any answer. */
  readonly cancelled: ClaimTransaction[];
  /** Responses whose id is that of no claim. */
  readonly unmatched: ResponseTransaction[];
}

type Messages<M> = M | readonly M[];

function transactionsIn<T>(messages: Messages<{ readonly claimTransaction: readonly T[] }>): T[] {
  return [messages].flat().flatMap(({ claimTransaction }) => claimTransaction);
}

/** The transactions of each id, the oldest first. Sequence numbers decide, if all have one. */
function histories<T extends { transactionId: string }>(
  transactions: readonly T[],
  sequenceOf: (transaction: T) => number | undefined,
): Map<string, T[]> {
  const byId = new Map<string, T[]>();
  for (const transaction of transactions) {
    const history = byId.get(transaction.transactionId) ?? [];
    history.push(transaction);
    byId.set(transaction.transactionId, history);
  }
  for (const history of byId.values()) {
    if (history.some((one) => sequenceOf(one) === undefined)) continue;
    history.sort((a, b) => (sequenceOf(a) ?? 0) - (sequenceOf(b) ?? 0));
  }
  return byId;
}

/** Matches responses to the claims of one sender by `TransactionID`, over any number of messages. */
export function matchResponses(
  claims: Claim | readonly Claim[],
  responses: ClaimResponse | readonly ClaimResponse[],
  cancellations: ClaimCancellation | readonly ClaimCancellation[] = [],
): ClaimMatches {
  const made = histories(
    transactionsIn(claims),
    (one) => one.claimDetails.claimSequenceNumber ?? 1,
  );
  const received = transactionsIn(responses);
  const answers = histories(received, (one) => one.claimResponseDetails.claimSequenceNumber);
  const withdrawn = new Set(transactionsIn(cancellations).map((one) => one.transactionId));
  const unmatched = received.filter(({ transactionId }) => !made.has(transactionId));
  const matches: ClaimMatches = { answered: [], unanswered: [], cancelled: [], unmatched };
  for (const claim of [...made.values()].flatMap((history) => history.slice(-1))) {
    const earlier = answers.get(claim.transactionId) ?? [];
    const response = earlier.pop();
    if (response) matches.answered.push({ claim, response, earlier });
    else matches[withdrawn.has(claim.transactionId) ? 'cancelled' : 'unanswered'].push(claim);
  }
  return matches;
}
