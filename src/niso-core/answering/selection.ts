import type { Mode } from '../../core/codec/index.js';
import { iterate, type Source } from '../../core/sources.js';
import type { QueryError } from '../codes.js';
import { isForCustomer, isForOrder, isForProduct, isInPeriod } from '../filters.js';
import type { AcqRecordInput, CoreRequest } from '../types.js';
import { FitCheck, withPaymentType } from './fitting.js';
import type { ResponderOptions } from './options.js';

export type GivenRecord = AcqRecordInput;

/** The application's records, or a function that looks them up once a request has been accepted. */
export type RecordSource =
  | Source<GivenRecord>
  | ((request: CoreRequest) => Source<GivenRecord> | Promise<Source<GivenRecord>>);

/** The error for a query whose order or product no record had (7.3.4.1). */
async function errorForUnseen(
  request: CoreRequest,
  { knowsOrder, knowsProduct }: ResponderOptions<Mode>,
): Promise<QueryError> {
  const { orderId, productId } = request.query;
  if (orderId !== undefined && !(await knowsOrder?.(orderId, request))) return 'unknown-order-id';
  if (productId !== undefined && !(await knowsProduct?.(productId, request))) {
    return 'unknown-product-id';
  }
  return 'record-not-available';
}

/** Yields the records with their matching payments, and returns the error for having had none. */
export async function* select(
  request: CoreRequest,
  source: RecordSource,
  options: ResponderOptions<Mode>,
): AsyncGenerator<GivenRecord, QueryError> {
  const { query, documentId } = request;
  const { maySeeCustomer } = options;
  const verdicts = new Map<string | undefined, boolean | Promise<boolean>>();
  const fit = new FitCheck(options.onWarning);
  fit.documentId(documentId);
  let isSeen = false;
  for await (const record of iterate(
    typeof source === 'function' ? await source(request) : source,
  )) {
    if (!isForCustomer(query, record) || !isForProduct(query, record)) continue;
    if (maySeeCustomer) {
      const { customerId } = record;
      if (!verdicts.has(customerId))
        verdicts.set(customerId, maySeeCustomer(documentId.requester, customerId));
      // A withheld record does not make its order known: that would tell of its existence.
      if (!(await verdicts.get(customerId))) continue;
    }
    const ordered = record.paymentDetailsRecord.filter((payment) => isForOrder(query, payment));
    isSeen ||= ordered.length > 0 || query.productId !== undefined;
    const payments = ordered.filter((payment) => isInPeriod(query, payment));
    if (payments.length === 0) continue;
    const selected = { ...record, paymentDetailsRecord: payments.map(withPaymentType) };
    fit.record(selected);
    yield selected;
  }
  return isSeen ? 'record-not-available' : errorForUnseen(request, options);
}
