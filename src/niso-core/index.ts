export * from '../core/public.js';
export type {
  AcqRecord,
  CoveredPeriod,
  PaymentAmount,
  PaymentDetailsRecord,
} from './acq-record.js';
export { checkAnswer } from './answer-check.js';
export { CORE_NAMESPACE, coreRequest, coreResponse, nisoCore } from './codecs.js';
export type { Form, PaymentType, Problem, QueryError } from './codes.js';
export { currencies, problems, queryErrors } from './codes.js';
export * from './exchange/index.js';
export type { CoreRequest, CoreResponse, QueryReply } from './messages.js';
export type { DatePair, DateRange, DocumentId, Query, QueryPeriod } from './query.js';
export type { RequestDetails } from './requests.js';
export { newTransactionId, requestAll, requestOrder, requestProduct } from './requests.js';
export type { RecordSource, ResponderOptions, StreamedResponse } from './responder.js';
export { respond, respondStream } from './responder.js';
export type { FundTotal, PaymentTally, PaymentTotals, ProductTotal, Total } from './totals.js';
export { createPaymentTally, totalPayments } from './totals.js';
