import { refusal } from '../core/error.js';
import { type Data, isData } from '../core/model/types.js';
import { describeValue } from '../core/wording.js';
import type { NcipMessage } from './codecs.js';
import { isFailure, type NcipProblem, problemsIn } from './problems.js';
import { type Sent, SentValue, SentXml } from './sent.js';

export type { NcipProblem } from './problems.js';

/** What a response says of its request. */
export interface NcipOutcome {
  /** Whether the service was done: `status` is `succeeded`. */
  ok: boolean;
  /** `pending` is a renewal that has not been decided yet. */
  status: 'succeeded' | 'failed' | 'pending';
  /** Why it failed. A lookup that succeeded may have problems with single entries. */
  problems: NcipProblem[];
}

/** The service was done. */
export interface NcipSucceeded<Value = unknown> extends NcipOutcome {
  ok: true;
  status: 'succeeded';
  /** The response's value, typed as a success. It is not enumerable, so a log does not show it. */
  readonly value: Value;
}

/** The service was not done, or the response does not say that it was. */
export interface NcipFailed extends NcipOutcome {
  ok: false;
  status: 'failed';
  problems: [NcipProblem, ...NcipProblem[]];
}

/** A renewal has not been decided yet. */
export interface NcipPending extends NcipOutcome {
  ok: false;
  status: 'pending';
}

/** A response of either version, with its type. */
export type NcipResponse = NcipMessage<`${string}Response` | 'ncip2.Problem' | 'ncip2.Ext'>;

/** A response as lenient mode reads it. */
export interface LenientNcipResponse {
  readonly type: NcipResponse['type'];
  readonly value: object;
}

/** The branches of a response's value that tell of success. */
export type NcipSuccessOf<Response> = Response extends { type: string; value: infer Value }
  ? NcipSuccessOf<Value>
  : Response extends { pending: object }
    ? never
    : Response extends { problem: infer Problem }
      ? // Version 2's response to a notification has a list that may be empty.
        keyof Problem extends keyof unknown[]
        ? Problem extends unknown[]
          ? Response
          : never
        : never
      : Response;

const RESPONSE_TYPE = /^ncip(?:[12]\.[A-Za-z]+Response|2\.Problem|2\.Ext)$/;

function isAnswer(value: unknown): value is Data {
  return isData(value) && typeof value.version === 'string' && !value.initiationHeader;
}

function answerIn(response: unknown): Data {
  if (isData(response) && 'type' in response) {
    const { type, value } = response;
    if (typeof type !== 'string' || !RESPONSE_TYPE.test(type)) {
      throw refusal('unknown-message', `${describeValue(type)} is not an NCIP response.`, ['type']);
    }
    if (isAnswer(value)) return value;
  } else if (isAnswer(response)) {
    return response;
  }
  throw refusal('invalid-value', 'Only a response that was read without errors has an outcome.');
}

/** Only a notification's response has its list of problems when that is empty. */
function acknowledges({ problem, messagingError }: Data): boolean {
  return Array.isArray(problem ?? messagingError);
}

/** None of these tells of a service that was done. The terms that a patron must accept go with a refusal. */
const NO_PROOF = /^(?:version|responseheader|requiredfeeamount|requireditemuserestrictiontype)$/;

/** What the model lacks, or `Ext` holds, confirms a service only if it is an id or a due date. */
function confirms(child: Sent): boolean {
  if (NO_PROOF.test(child.name)) return false;
  if (child.name === 'ext') return child.children.some(confirms);
  const isRaw = child instanceof SentXml;
  return (
    (!isRaw || /^(?:(?:item|user|request)id|datedue)$/.test(child.name)) &&
    child.allTexts().length > 0
  );
}

function isEmpty(answer: Data): boolean {
  if (acknowledges(answer) || (Array.isArray(answer.elements) && answer.elements.length))
    return false;
  return !new SentValue(answer).children.some(confirms);
}

/** As `ncipOutcome`, for the value of a response of any type. */
export function outcomeOf(answer: Data): NcipSucceeded | NcipFailed | NcipPending {
  const problems = problemsIn(answer);
  const [first, ...rest] = problems.filter(isFailure);
  if (first) return { ok: false, status: 'failed', problems: [first, ...rest] };
  if (new SentValue(answer).all('Pending').length)
    return { ok: false, status: 'pending', problems: [] };
  if (isEmpty(answer)) {
    const detail = 'The response names no problem, and says nothing of what was done.';
    const type = { value: 'Empty Response' };
    return {
      ok: false,
      status: 'failed',
      problems: [{ kind: 'messaging', type, detail, path: [] }],
    };
  }
  const outcome: NcipSucceeded = { ok: true, status: 'succeeded', problems, value: answer };
  return Object.defineProperty(outcome, 'value', { enumerable: false });
}

/** Whether a response of either version, or its value alone, tells of success, and its problems. */
export function ncipOutcome<Response extends LenientNcipResponse | { version?: string }>(
  response: Response,
): NcipSucceeded<NcipSuccessOf<Response>> | NcipFailed | NcipPending;
// `Parameters` and `ReturnType` read the last signature, so that is the one for any whole response.
/** Whether a response of either version, or its value alone, tells of success, and its problems. */
export function ncipOutcome(response: NcipResponse | NcipResponse['value']): NcipOutcome;
export function ncipOutcome(response: unknown): NcipOutcome {
  return outcomeOf(answerIn(response));
}
