import type { DecodeResult, Family, Mode } from '../../core/codec/index.js';
import type { Decoded } from '../../core/codec/results.js';
import { type Issue, isError } from '../../core/issues.js';
import { isData } from '../../core/model/types.js';
import type { Answer } from '../../transport/http/answer.js';
import { ncip } from '../codecs.js';
import { failuresOf } from '../problems.js';
import { serviceOf } from './dialects.js';
import { reasonOf } from './failures.js';
import { readGenericFailure } from './generic-failure.js';
import { isSingleFailure, singleMessage } from './single-message.js';

export interface Expectation {
  /** The request that was sent. */
  readonly request?: unknown;
  /** Also takes the other version's response, and any that tells of a problem, as what it is. */
  readonly takesKindred?: boolean;
}

const anyNcip: Family = ncip;

function lacksHeader({ code, path }: Issue): boolean {
  return code === 'missing' && path[0] === 'responseHeader';
}

/**
 * A partner that refuses a request often leaves out the header. The refusal is plain without it,
 * and the value's type promises one, so the request's header stands in, turned round.
 */
function withHeader(result: DecodeResult, asked: string, request: unknown): DecodeResult {
  if (result.ok || !result.type || !isData(result.partial) || result.omittedIssues) return result;
  const { type, partial } = result;
  if (!result.issues.filter(isError).every(lacksHeader) || !failuresOf(partial).length)
    return result;
  const value = { ...partial, responseHeader: serviceOf(asked)?.dialect.header(request) };
  if (anyNcip.check(type, value, { rules: false }).some(isError)) return result;
  const issues = result.issues.map((issue): Issue => {
    if (!isError(issue)) return issue;
    const message = `${issue.message} The request's header stands in for the response's.`;
    return { ...issue, severity: 'warning', message };
  });
  return { ok: true, type, value, issues };
}

function nameIn(type: string): string {
  return type.slice(type.indexOf('.') + 1);
}

/** The response in an answer to a request of the given type, or the error for there being none. */
export function responseIn(
  answer: Answer<Mode>,
  asked: string,
  { request, takesKindred }: Expectation = {},
): Decoded {
  const expected = `${asked}Response`;
  const { mode = 'tolerant' } = answer.decodeOptions;
  const plain = answer.decode(anyNcip);
  const generic = !plain.type && mode !== 'strict' && readGenericFailure(answer, expected);
  const read = isSingleFailure(plain) ? plain : singleMessage(generic || plain);
  const result =
    mode === 'tolerant' && read.type === expected ? withHeader(read, asked, request) : read;
  answer.log.note(result);
  const problems = failuresOf(result.ok ? result.value : result.partial);
  if (problems.length) answer.log.refuse(reasonOf(problems));
  const saying = problems[0] ? `; it says ${answer.redactor.excerpt(problems[0].type.value)}` : '';
  // Version 2 lets a Problem stand alone, and each of its responses can hold the same.
  const type =
    result.type === 'ncip2.Problem' && asked.startsWith('ncip2.') ? expected : result.type;
  if (type === undefined) throw answer.unusable(result);
  const isKindred = nameIn(type) === nameIn(expected) || problems.length > 0;
  if (type !== expected && !(takesKindred && isKindred)) {
    throw answer.error('wrong-response', `with ${type}, not ${expected}${saying}`);
  }
  if (!result.ok)
    throw answer.error('invalid-response', `with an invalid ${result.type}${saying}`, result);
  const { ok: _ok, ...decoded } = result;
  if (result.type === 'ncip2.Problem' && !problems.length) {
    throw answer.error('invalid-response', 'with a Problem that says nothing');
  }
  return { ...decoded, type };
}
