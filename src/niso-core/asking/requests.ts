import { checkDraftKeys, type KeysOf } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { Issue } from '../../core/issues.js';
import { isData } from '../../core/model/types.js';
import { describeValue } from '../../core/wording.js';
import { coreRequest } from '../codecs.js';
import type { CoreRequest, DatePair, DateRange, QueryPeriod } from '../types.js';

/** Who asks whom, and how the answer is narrowed. */
export interface RequestDetails {
  /** Who asks, by the name that the partners agreed on. */
  readonly requester: string;
  /** Who is asked. */
  readonly responder: string;
  /** Unique among the requester's transactions. Default: a new one from `newTransactionId`. */
  readonly transactionId?: string | number;
  /** The library whose payments are wanted, as when a consortium asks for a member. */
  readonly customerId?: string;
  /** The time subscribed for. An end that is left out is open. */
  readonly accessPeriod?: Partial<DatePair>;
  /** The time of payment, such as a fiscal year. A request has at most one of the periods. */
  readonly paymentPeriod?: Partial<DatePair>;
  /** Default `0.1`. */
  readonly version?: string;
  /** Receives the warnings. Without it, a key that is not known is logged. */
  readonly onWarning?: (issue: Issue) => void;
}

const DETAIL_KEYS: KeysOf<RequestDetails> = {
  requester: true,
  responder: true,
  transactionId: true,
  customerId: true,
  accessPeriod: true,
  paymentPeriod: true,
  version: true,
  onWarning: true,
};
const DATE_KEYS: KeysOf<DatePair> = { beginDate: true, endDate: true, $unknown: true };

type Subject = { orderId: string } | { productId: string } | { requestAll: true };

/** A positive number of 15 digits, drawn at random so that servers need not share a counter. */
export function newTransactionId(): string {
  const [random = 0n] = crypto.getRandomValues(new BigUint64Array(1));
  return String(10n ** 14n + (random % (9n * 10n ** 14n)));
}

/** The dictionary's own dates for an open beginning and an open end. */
function rangeOf({
  beginDate = '1900-01-01',
  endDate = '2099-12-31',
}: Partial<DatePair>): DateRange {
  return { datePair: { beginDate, endDate } };
}

function periodOf({ accessPeriod, paymentPeriod }: RequestDetails): QueryPeriod | undefined {
  if (accessPeriod && paymentPeriod) {
    throw refusal('conflict', 'A request has an accessPeriod or a paymentPeriod, not both.');
  }
  if (accessPeriod) return { accessPeriod: rangeOf(accessPeriod) };
  return paymentPeriod && { paymentPeriod: rangeOf(paymentPeriod) };
}

/** A filter under a wrong key would be left out, and the query would ask for more than was meant. */
function checkKeys(details: RequestDetails): void {
  checkDraftKeys(details, DETAIL_KEYS, details);
  for (const key of ['accessPeriod', 'paymentPeriod'] as const) {
    const period = details[key];
    if (!period) continue;
    if (!isData(period)) {
      const message = `${key} is ${describeValue(period)}; it must be { beginDate, endDate }.`;
      throw refusal('invalid-value', message, [key]);
    }
    checkDraftKeys<Partial<DatePair>>(period, DATE_KEYS, details, [key]);
  }
}

function buildRequest(subject: Subject, details: RequestDetails): CoreRequest {
  checkKeys(details);
  const { requester, responder, transactionId = newTransactionId(), customerId, version } = details;
  const period = periodOf(details);
  return coreRequest.normalize(
    {
      version,
      documentId: { transactionId: String(transactionId), requester, responder },
      query: {
        ...(customerId === undefined ? {} : { customerId }),
        ...subject,
        ...(period && { period }),
      },
    },
    { onWarning: details.onWarning },
  );
}

/** Use case 1: the payments for one order. */
export function requestOrder(orderId: string, details: RequestDetails): CoreRequest {
  return buildRequest({ orderId }, details);
}

/** Use case 2: the payments for all orders of one product. */
export function requestProduct(productId: string, details: RequestDetails): CoreRequest {
  return buildRequest({ productId }, details);
}

/** Use case 3: the payments for all orders of all products. */
export function requestAll(details: RequestDetails): CoreRequest {
  return buildRequest({ requestAll: true }, details);
}
