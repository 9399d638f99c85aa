import { type Issue, type Path, valueIssue } from '../../core/issues.js';
import { compareDecimals } from '../../core/values/money.js';
import { quote } from '../../core/wording.js';
import { DEFAULT_PAYMENT_TYPE } from '../codes.js';
import type { CoreRequest, CoreResponse } from '../models/messages.js';
import type { Query } from '../models/query.js';
import { checkMatches, MATCHES_QUERY } from '../rules/matches-query.js';

function mismatch(rule: string, path: Path, message: string): Issue {
  return { ...valueIssue('rule', message, path), rule: `niso-core/${rule}` };
}

/** What a query says, whichever way its defaults were spelt. */
function meaning({ customerId, orderId, productId, period }: Query): string {
  const ranges = [period?.accessPeriod, period?.paymentPeriod];
  const dates = ranges.flatMap((range) => [range?.datePair.beginDate, range?.datePair.endDate]);
  return JSON.stringify([
    customerId,
    orderId,
    productId,
    period?.paymentType ?? DEFAULT_PAYMENT_TYPE,
    dates,
  ]);
}

/** The errors for a response that repeats another request. */
export function* checkEcho(request: CoreRequest, response: CoreResponse): Generator<Issue> {
  const isNegotiating = response.requestProblem?.problem === 'unknown-version';
  if (compareDecimals(request.version, response.version) !== 0 && !isNegotiating) {
    const message = `The response has version ${response.version}, the request ${request.version}; discard it.`;
    yield mismatch('same-version', ['version'], message);
  }
  for (const key of ['transactionId', 'requester', 'responder'] as const) {
    const [asked, answered] = [request.documentId[key], response.documentId[key]];
    if (asked === answered) continue;
    const message = `The response has the ${key} ${quote(answered)}, the request ${quote(asked)}.`;
    yield mismatch('same-document-id', ['documentId', key], message);
  }
  // Dates that could not be read cannot be repeated either.
  const isPeriodLost =
    response.queryReply?.errorRecord?.error === 'invalid-period' && !response.query.period;
  const asked = isPeriodLost ? { ...request.query, period: undefined } : request.query;
  if (meaning(asked) !== meaning(response.query)) {
    yield mismatch('same-query', ['query'], "The response does not repeat the request's query.");
  }
}

/** The warnings about records that a query did not ask for. */
export function strayRecords(query: Query, response: CoreResponse): Issue[] {
  const issues: Issue[] = [];
  checkMatches(query, response, ({ message, path }) => {
    issues.push({ ...valueIssue('rule', message, path, 'warning'), rule: MATCHES_QUERY.id });
  });
  return issues;
}

/**
 * How a response fails to answer a request. Errors mean that it answers another one, and must be
 * discarded; warnings are about records that were not asked for.
 */
export function checkAnswer(request: CoreRequest, response: CoreResponse): Issue[] {
  return [...checkEcho(request, response), ...strayRecords(request.query, response)];
}
