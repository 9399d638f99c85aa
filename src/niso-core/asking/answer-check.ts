import { type Issue, type Path, valueIssue } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import { compareDecimals } from '../../core/values/money.js';
import { quote } from '../../core/wording.js';
import { DEFAULT_PAYMENT_TYPE } from '../codes.js';
import { checkMatches, MATCHES_QUERY } from '../rules/matches-query.js';
import type { CoreRequest, CoreResponse, Query } from '../types.js';

function mismatch(rule: string, path: Path, message: string): Issue {
  return { ...valueIssue('rule', message, path), rule: `niso-core/${rule}` };
}

/** What a query says, whichever way its defaults were spelt. */
function meaning({
  customerId,
  orderId,
  productId,
  requestAll,
  period,
}: DeepPartial<Query>): unknown[] {
  const ranges = [period?.accessPeriod, period?.paymentPeriod];
  const dates = ranges.flatMap((range) => [range?.datePair?.beginDate, range?.datePair?.endDate]);
  const paymentType =
    period?.paymentType === DEFAULT_PAYMENT_TYPE ? undefined : period?.paymentType;
  return [customerId, orderId, productId, requestAll, paymentType, ...dates];
}

/**
 * The errors for a response that repeats another request. Where it was read leniently, a part that
 * could not be read proves nothing.
 */
export function* checkEcho(
  request: CoreRequest,
  { version, documentId, query = {}, requestProblem, queryReply }: DeepPartial<CoreResponse>,
  isQueryWhole = true,
): Generator<Issue> {
  const isNegotiating = requestProblem?.problem === 'unknown-version';
  if (version && compareDecimals(request.version, version) !== 0 && !isNegotiating) {
    const message = `The response has version ${version}, the request ${request.version}; discard it.`;
    yield mismatch('same-version', ['version'], message);
  }
  for (const key of ['transactionId', 'requester', 'responder'] as const) {
    const [asked, answered = asked] = [request.documentId[key], documentId?.[key]];
    if (asked === answered) continue;
    const message = `The response has the ${key} ${quote(answered)}, the request ${quote(asked)}.`;
    yield mismatch('same-document-id', ['documentId', key], message);
  }
  // Dates that could not be read cannot be repeated either.
  const isPeriodLost = queryReply?.errorRecord?.error === 'invalid-period' && !query.period;
  const asked = meaning(isPeriodLost ? { ...request.query, period: undefined } : request.query);
  const differs = (part: unknown, index: number): boolean =>
    part !== asked[index] && (isQueryWhole || part !== undefined);
  if (meaning(query).some(differs)) {
    yield mismatch('same-query', ['query'], "The response does not repeat the request's query.");
  }
}

/** The warnings about records that a query did not ask for. */
export function strayRecords(query: Query, response: DeepPartial<CoreResponse>): Issue[] {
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
