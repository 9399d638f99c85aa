import { refusal } from '../../core/error.js';
import { coreRequest } from '../codecs.js';
import type { CoreRequest } from '../models/messages.js';
import type { DatePair, DateRange, QueryPeriod } from '../models/query.js';

/** Who asks whom, and how the answer is narrowed. */
export interface RequestDetails {
  readonly requester: string;
  readonly responder: string;
  /** Unique among the requester's transactions. Default: a new one from `newTransactionId`. */
  readonly transactionId?: string | number;
  readonly customerId?: string;
  /** The time subscribed for. An end that is left out is open. */
  readonly accessPeriod?: Partial<DatePair>;
  /** The time of payment, such as a fiscal year. A request has at most one of the periods. */
  readonly paymentPeriod?: Partial<DatePair>;
  readonly version?: string;
}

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

function buildRequest(subject: Subject, details: RequestDetails): CoreRequest {
  const { requester, responder, transactionId = newTransactionId(), customerId, version } = details;
  const period = periodOf(details);
  return coreRequest.normalize({
    version,
    documentId: { transactionId: String(transactionId), requester, responder },
    query: {
      ...(customerId === undefined ? {} : { customerId }),
      ...subject,
      ...(period && { period }),
    },
  });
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
