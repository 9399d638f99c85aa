import {
  attribute,
  choice,
  type Model,
  one,
  optional,
  optionalAttribute,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { alwaysTrue, nonEmptyIdentifier } from '../../core/values/index.js';
import { coreDate, paymentTypes } from '../codes.js';

const documentId = sequence({
  /** Unique among the requester's transactions. Appendix A wants a positive number. */
  transactionId: attribute('transaction-id', nonEmptyIdentifier),
  requester: one('Requester', nonEmptyIdentifier),
  responder: one('Responder', nonEmptyIdentifier),
});
/** Ties a response to its request. */
export interface DocumentId extends Value<typeof documentId> {}
export const DocumentId: Model<DocumentId> = documentId;

const datePair = sequence({
  /** `1900-01-01` when it is not known. */
  beginDate: one('BeginDate', coreDate),
  /** `2099-12-31` when it is open or not known. */
  endDate: one('EndDate', coreDate),
});
/** The first and the last day of a period. */
export interface DatePair extends Value<typeof datePair> {}
const DatePair: Model<DatePair> = datePair;

const dateRange = sequence({ datePair: one('DatePair', DatePair) });
/** An access period or a payment period. */
export interface DateRange extends Value<typeof dateRange> {}
export const DateRange: Model<DateRange> = dateRange;

const queryPeriod = sequence(
  { paymentType: optionalAttribute('payment-type', paymentTypes, { default: 'unknown' }) },
  choice(
    { accessPeriod: one('AccessPeriod', DateRange) },
    { paymentPeriod: one('PaymentPeriod', DateRange) },
  ),
);
/** Narrows a query to the time subscribed for, or to the time of payment. */
export type QueryPeriod = Value<typeof queryPeriod>;
const QueryPeriod: Model<QueryPeriod> = queryPeriod;

const query = sequence(
  {
    /** The library whose payments are wanted, as when a consortium asks for a member. */
    customerId: optional('CustomerId', nonEmptyIdentifier),
  },
  choice(
    { orderId: one('OrderId', nonEmptyIdentifier) },
    { productId: one('ProductId', nonEmptyIdentifier) },
    { requestAll: one('RequestAll', alwaysTrue) },
  ),
  { period: optional('Period', QueryPeriod) },
);
/** What is asked for: one order, one product or everything. */
export type Query = Value<typeof query>;
export const Query: Model<Query> = query;
