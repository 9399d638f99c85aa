import { type Issue, type Path, type Severity, valueIssue } from '../../core/issues.js';
import { compareDecimals } from '../../core/values/money.js';
import { quote } from '../../core/wording.js';
import { isForCustomer, isForOrder, isForProduct, isInPeriod } from '../answering/filters.js';
import type { AcqRecord } from '../models/acq-record.js';
import type { CoreRequest, CoreResponse } from '../models/messages.js';
import type { Query } from '../models/query.js';

function mismatch(rule: string, severity: Severity, path: Path, message: string): Issue {
  return { ...valueIssue('rule', message, path, severity), rule: `niso-core/${rule}` };
}

/** What a query says, whichever way its defaults were spelt. */
function meaning({ customerId, orderId, productId, period }: Query): string {
  const ranges = [period?.accessPeriod, period?.paymentPeriod];
  const dates = ranges.flatMap((range) => [range?.datePair.beginDate, range?.datePair.endDate]);
  return JSON.stringify([customerId, orderId, productId, period?.paymentType ?? 'unknown', dates]);
}

function* checkEcho(request: CoreRequest, response: CoreResponse): Generator<Issue> {
  const isNegotiating = response.requestProblem?.problem === 'unknown-version';
  if (compareDecimals(request.version, response.version) !== 0 && !isNegotiating) {
    const message = `The response has version ${response.version}, the request ${request.version}; discard it.`;
    yield mismatch('same-version', 'error', ['version'], message);
  }
  for (const key of ['transactionId', 'requester', 'responder'] as const) {
    const [asked, answered] = [request.documentId[key], response.documentId[key]];
    if (asked === answered) continue;
    const message = `The response has the ${key} ${quote(answered)}, the request ${quote(asked)}.`;
    yield mismatch('same-document-id', 'error', ['documentId', key], message);
  }
  // Dates that could not be read cannot be repeated either.
  const isPeriodLost =
    response.queryReply?.errorRecord?.error === 'invalid-period' && !response.query.period;
  const asked = isPeriodLost ? { ...request.query, period: undefined } : request.query;
  if (meaning(asked) !== meaning(response.query)) {
    yield mismatch(
      'same-query',
      'error',
      ['query'],
      "The response does not repeat the request's query.",
    );
  }
}

function* checkRecord(query: Query, record: AcqRecord, path: Path): Generator<Issue> {
  const stray = (at: Path, what: string): Issue =>
    mismatch('matches-query', 'warning', [...path, ...at], `${what}, which was not asked for.`);
  if (!isForProduct(query, record)) {
    yield stray(['productId'], `The record is for the product ${quote(record.productId)}`);
  }
  if (record.customerId !== undefined && !isForCustomer(query, record)) {
    yield stray(['customerId'], `The record is for the customer ${quote(record.customerId)}`);
  }
  for (const [index, payment] of record.paymentDetailsRecord.entries()) {
    const at = ['paymentDetailsRecord', index];
    if (!isForOrder(query, payment)) {
      yield stray([...at, 'orderId'], `The payment is for the order ${quote(payment.orderId)}`);
    }
    if (!isInPeriod(query, payment))
      yield stray([...at, 'period'], 'The payment is for another period');
  }
}

/**
 * How a response fails to answer a request. Errors mean that it answers another one, and must be
 * discarded; warnings are about records that were not asked for.
 */
export function checkAnswer(request: CoreRequest, response: CoreResponse): Issue[] {
  const records = response.queryReply?.acqRecord ?? [];
  return [
    ...checkEcho(request, response),
    ...records.flatMap((record, index) => [
      ...checkRecord(request.query, record, ['queryReply', 'acqRecord', index]),
    ]),
  ];
}
