export * from '../core/public.js';
export type { ResponderOptions } from './answering/options.js';
export type { StreamedResponse } from './answering/responder.js';
export { respond, respondStream, respondWithXml } from './answering/responder.js';
export type { RecordSource } from './answering/selection.js';
export { checkAnswer } from './asking/answer-check.js';
export type { RequestDetails } from './asking/requests.js';
export { newTransactionId, requestAll, requestOrder, requestProduct } from './asking/requests.js';
export { CORE_NAMESPACE, coreRequest, coreResponse, nisoCore } from './codecs.js';
export type { Form, PaymentType, Problem, QueryError } from './codes.js';
export { currencies, problems, queryErrors } from './codes.js';
export * from './exchange/index.js';
export type {
  FundTotal,
  PaymentTally,
  PaymentTotals,
  ProductTotal,
  Total,
} from './payments/totals.js';
export { createPaymentTally, totalPayments } from './payments/totals.js';
export * from './types.js';
