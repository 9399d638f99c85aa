import type { Mode, ReadAs, WholeMode } from '../../core/codec/index.js';
import type { Decoded } from '../../core/codec/results.js';
import { formatPath, type Issue } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import type { Answer } from '../../transport/http/answer.js';
import { checkEcho, strayRecords } from '../asking/answer-check.js';
import { nisoCore } from '../codecs.js';
import { MATCHES_QUERY } from '../rules/matches-query.js';
import type { CoreRequest, CoreResponse } from '../types.js';

/** A response that belongs to its request. Its issues include the warnings of `checkAnswer`. */
export interface CoreAnswer<M extends Mode = WholeMode>
  extends Decoded<'niso-core.Response', ReadAs<CoreResponse, M>> {
  /** The request that was sent last, whose transaction id is new after a resubmission. */
  request: CoreRequest;
}

function isFaultInQuery({ code, path }: Issue): boolean {
  return path[0] === 'query' && (code === 'missing' || code === 'invalid-value');
}

/** The rule has found most of them, with their lines; but it is not shown incomplete records. */
function withStrays(
  issues: Issue[],
  request: CoreRequest,
  response: DeepPartial<CoreResponse>,
): Issue[] {
  const told = new Set(
    issues.flatMap(({ rule, path }) => (rule === MATCHES_QUERY.id ? formatPath(path) : [])),
  );
  const strays = strayRecords(request.query, response);
  return [...issues, ...strays.filter(({ path }) => !told.has(formatPath(path)))];
}

/** The response in an answer to the given request, or the error for there being none. */
export function responseIn(answer: Answer<Mode>, request: CoreRequest): CoreAnswer<Mode> {
  const result = answer.decode(nisoCore);
  if (result.type === 'niso-core.Request') {
    throw answer.error('wrong-response', 'with a request, not a response');
  }
  if (!result.ok) throw answer.unusable(result);
  const { ok: _ok, ...decoded } = result;
  const { value, issues } = decoded;
  const mismatches = [...checkEcho(request, value, !issues.some(isFaultInQuery))];
  if (mismatches.length > 0) {
    throw answer.error('wrong-response', 'with the response to another request', {
      issues: mismatches,
    });
  }
  const failure = value.requestProblem?.problem ?? value.queryReply?.errorRecord?.error;
  if (failure) answer.log.refuse(failure);
  else if (!value.queryReply?.acqRecord?.length) {
    // Lenient mode lets it pass, and it would be taken for a year without costs.
    throw answer.error('invalid-response', 'with neither records nor a reason for having none', {
      issues,
    });
  }
  const all = withStrays(issues, request, value);
  answer.log.issues = all;
  return { ...decoded, issues: all, request };
}
