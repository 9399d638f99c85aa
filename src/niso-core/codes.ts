import type { Scalar } from '../core/model/index.js';
import {
  type CodeList,
  closedCodes,
  compactDate,
  MONTH_AND_DAY,
  openCodes,
} from '../core/values/index.js';

/** Why a whole transaction failed (7.3.3). */
export type Problem =
  | 'unknown-version'
  | 'service-refused'
  | 'unknown-requester'
  | 'unknown-responder'
  | 'transaction-id-problem'
  | 'system-problem';

export const problems: CodeList<Problem> = closedCodes('problem', {
  'unknown-version': 'The responder does not speak this version',
  'service-refused': 'The responder will not serve this request',
  'unknown-requester': 'The responder does not know the requester',
  'unknown-responder': 'The request went to the wrong responder',
  'transaction-id-problem': 'The transaction id is in use',
  'system-problem': 'The responder cannot answer now; ask again later',
});

/** Why a sound request has no records (7.3.4.1). */
export type QueryError =
  'invalid-period' | 'unknown-order-id' | 'unknown-product-id' | 'record-not-available';

export const queryErrors: CodeList<QueryError> = closedCodes('error', {
  'invalid-period': 'The dates of the period are wrong',
  'unknown-order-id': 'The responder has no such order',
  'unknown-product-id': 'The responder has no such product',
  'record-not-available': 'No payment matches the query',
});

export type PaymentType = 'unknown' | 'continuous' | 'onetime';

/** What a `Period` without `payment-type` means (7.2.2.5). */
export const DEFAULT_PAYMENT_TYPE: PaymentType = 'unknown';

export const paymentTypes: CodeList<PaymentType> = closedCodes('payment-type', [
  'unknown',
  'continuous',
  'onetime',
]);

export type Form = 'physical' | 'online' | 'both';

export const forms: CodeList<Form> = closedCodes('form', ['physical', 'online', 'both']);

/** CORE asks only for the shape of an ISO 4217 code. */
export const currencies: CodeList = openCodes('iso-currency', [], {
  pattern: '[A-Z]{3}',
  expected: 'a currency code of three capital letters, such as EUR',
  example: 'EUR',
});

/** Section 6.3 lets 29 February pass in any year; a rule catches the false ones. */
export const coreDate: Scalar<string> = compactDate(
  {
    name: 'iso-date',
    expected: 'a date from 1900 to 2099, such as 20260215',
    examples: ['2026-02-15', '1900-01-01', '2099-12-31', '2024-02-29'],
  },
  `(19|20)[0-9]{2}(${MONTH_AND_DAY}|0229)`,
);
