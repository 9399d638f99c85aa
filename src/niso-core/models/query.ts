import {
  attribute,
  choice,
  one,
  optional,
  optionalAttribute,
  sequence,
} from '../../core/model/index.js';
import { alwaysTrue, nonEmptyIdentifier } from '../../core/values/index.js';
import { coreDate, DEFAULT_PAYMENT_TYPE, paymentTypes } from '../codes.js';

/** Ties a response to its request. */
export const DocumentId = sequence({
  /** Unique among the requester's transactions. Appendix A wants a positive number. */
  transactionId: attribute('transaction-id', nonEmptyIdentifier),
  /** Who asks, by a name or an identifier that the partners agreed on. */
  requester: one('Requester', nonEmptyIdentifier),
  /** Who is asked, named in the same way. */
  responder: one('Responder', nonEmptyIdentifier),
});

/** The first and the last day of a period. */
export const DatePair = sequence({
  /** The first day; `1900-01-01` when it is not known. */
  beginDate: one('BeginDate', coreDate),
  /** The last day; `2099-12-31` when it is open or not known. */
  endDate: one('EndDate', coreDate),
});

/** An access period or a payment period. */
export const DateRange = sequence({ datePair: one('DatePair', DatePair) });

/** Narrows a query to the time subscribed for, or to the time of payment. */
export const QueryPeriod = sequence(
  {
    /** Whether payments recur or are made once. Absent means `unknown`. */
    paymentType: optionalAttribute('payment-type', paymentTypes, { default: DEFAULT_PAYMENT_TYPE }),
  },
  choice(
    {
      /** Asks for the payments that bought access during this time. */
      accessPeriod: one('AccessPeriod', DateRange),
    },
    {
      /** Asks for the payments made during this time, usually a fiscal year. */
      paymentPeriod: one('PaymentPeriod', DateRange),
    },
  ),
);

/** What is asked for: one order, one product or everything. */
export const Query = sequence(
  {
    /** The library whose payments are wanted, as when a consortium asks for a member. */
    customerId: optional('CustomerId', nonEmptyIdentifier),
  },
  choice(
    {
      /** Asks for one order, by an agreed identifier such as its purchase order number. */
      orderId: one('OrderId', nonEmptyIdentifier),
    },
    {
      /** Asks for all orders of one resource, by an agreed identifier such as its ISSN. */
      productId: one('ProductId', nonEmptyIdentifier),
    },
    {
      /** Asks for all orders of all resources. */
      requestAll: one('RequestAll', alwaysTrue),
    },
  ),
  {
    /** Narrows the query in time, which keeps a large answer small. */
    period: optional('Period', QueryPeriod),
  },
);
