import { parseDate } from '../../core/values/date-parts.js';
import type {
  Claim,
  ClaimCancellation,
  ClaimResponse,
  ClaimTransaction,
  Header,
  ResponseTransaction,
} from '../types.js';
import { differenceBetween } from './same-subject.js';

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
  /** Neither cancelled, nor answered since they were last made. */
  readonly unanswered: ClaimTransaction[];
  /** Cancelled while no answer had come. */
  readonly cancelled: ClaimTransaction[];
  /** Responses whose id is that of no claim. */
  readonly unmatched: ResponseTransaction[];
}

/** A response that has a claim's id, and is about something else. */
export interface MismatchedResponse {
  readonly claim: ClaimTransaction;
  readonly response: ResponseTransaction;
  readonly differs: 'resource' | 'release';
}

/** The matches, with the responses that have a claim's id and do not settle it. */
export interface ClaimStandings extends ClaimMatches {
  /** They do not count as answers. */
  readonly mismatched: MismatchedResponse[];
  /** Answers to claims that were made again afterwards. */
  readonly superseded: ResponseTransaction[];
}

type Messages<M> = M | readonly M[];

/** A transaction with the time of its message. */
interface Sent<T> {
  readonly transaction: T;
  readonly time: string;
}

const SECOND = 1000;
const WIDEST_ZONE = 14 * 3600 * SECOND;

function transactionsIn<T>(
  messages: Messages<{ readonly header: Header; readonly claimTransaction: readonly T[] }>,
): Sent<T>[] {
  return [messages]
    .flat()
    .flatMap(({ header, claimTransaction }) =>
      claimTransaction.map((transaction) => ({ transaction, time: header.sentDateTime })),
    );
}

/** The transactions of each id, the oldest first. Sequence numbers decide, if all have one. */
function histories<T extends { transactionId: string }>(
  transactions: readonly Sent<T>[],
  sequenceOf: (transaction: T) => number | undefined,
): Map<string, Sent<T>[]> {
  const byId = new Map<string, Sent<T>[]>();
  for (const sent of transactions) {
    const history = byId.get(sent.transaction.transactionId) ?? [];
    history.push(sent);
    byId.set(sent.transaction.transactionId, history);
  }
  for (const history of byId.values()) {
    if (history.some((one) => sequenceOf(one.transaction) === undefined)) continue;
    history.sort((a, b) => (sequenceOf(a.transaction) ?? 0) - (sequenceOf(b.transaction) ?? 0));
  }
  return byId;
}

/** Whether one time is surely before another, though either may be only a day or lack a zone. */
function isBefore(first: string, second: string): boolean {
  const [a, b] = [first, second].map((time) => {
    const {
      year = Number.NaN,
      month = 1,
      day,
      hour = 0,
      minute = 0,
      second: seconds = 0,
      zone,
      precision,
    } = parseDate(time) ?? {};
    const offset = zone ? Date.parse(`1970-01-01T00:00${zone}`) : 0;
    const start = Date.UTC(year, month - 1, day, hour, minute, seconds) + offset;
    return {
      start,
      end: start + SECOND * (precision === 'day' ? 86_400 : precision === 'minute' ? 60 : 1),
      zone,
    };
  });
  return (
    a !== undefined && b !== undefined && a.end + (!a.zone === !b.zone ? 0 : WIDEST_ZONE) <= b.start
  );
}

/** The times decide. Where they cannot, a claim made more often than it was answered is open. */
function isMadeAgain(
  claim: Sent<ClaimTransaction>,
  answers: readonly Sent<ResponseTransaction>[],
): boolean {
  const times = claim.transaction.claimDetails.claimSequenceNumber ?? 1;
  if (times === 1 || answers.some(({ time }) => isBefore(claim.time, time))) return false;
  const answered =
    answers.at(-1)?.transaction.claimResponseDetails.claimSequenceNumber ?? answers.length;
  return answered < times || answers.every(({ time }) => isBefore(time, claim.time));
}

/** Matches responses to the claims of one sender by `TransactionID`, over any number of messages. */
export function matchResponses(
  claims: Claim | readonly Claim[],
  responses: ClaimResponse | readonly ClaimResponse[],
  cancellations: ClaimCancellation | readonly ClaimCancellation[] = [],
): ClaimStandings {
  const made = histories(
    transactionsIn(claims),
    (one) => one.claimDetails.claimSequenceNumber ?? 1,
  );
  const withdrawn = new Set(
    transactionsIn(cancellations).map((one) => one.transaction.transactionId),
  );
  const standings: ClaimStandings = {
    answered: [],
    unanswered: [],
    cancelled: [],
    unmatched: [],
    mismatched: [],
    superseded: [],
  };
  const fitting = transactionsIn(responses).filter(({ transaction: response }) => {
    const claim = made.get(response.transactionId)?.at(-1)?.transaction;
    const differs = claim && differenceBetween(claim, response);
    if (!claim) standings.unmatched.push(response);
    else if (differs) standings.mismatched.push({ claim, response, differs });
    return claim && !differs;
  });
  const answers = histories(fitting, (one) => one.claimResponseDetails.claimSequenceNumber);
  for (const sent of [...made.values()].flatMap((history) => history.slice(-1))) {
    const { transaction: claim } = sent;
    const history = answers.get(claim.transactionId) ?? [];
    const earlier = history.map(({ transaction }) => transaction);
    const response = isMadeAgain(sent, history) ? undefined : earlier.pop();
    if (response) {
      standings.answered.push({ claim, response, earlier });
      continue;
    }
    for (const one of earlier) standings.superseded.push(one);
    standings[withdrawn.has(claim.transactionId) ? 'cancelled' : 'unanswered'].push(claim);
  }
  return standings;
}
