import { refusal } from '../core/error.js';
import type { Path } from '../core/issues.js';
import { isData } from '../core/model/types.js';
import { describeValue } from '../core/wording.js';
import type { NcipMessage } from './codecs.js';
import { type AnySchemeValue, ncipSchemes } from './codes/index.js';
import { faultsIn } from './v1/reported-faults.js';
import type { Ncip1 } from './v1/types.js';
import { readExt } from './v2/ext-elements.js';
import type { Ncip2 } from './v2/types.js';

/** One problem, in the same shape for both versions. */
export interface NcipProblem {
  /**
   * `messaging`: the message was not understood. `processing`: it could not be acted on. Version 2
   * does not say which, so there it is `messaging` for the standard's messaging error types.
   */
  kind: 'messaging' | 'processing';
  type: AnySchemeValue;
  /** The element at fault. Version 1's nested names are joined: `UniqueUserId/UniqueAgencyId`. */
  element?: string;
  /** The value at fault. */
  value?: string;
  /** An explanation for people. Only version 2 has one. */
  detail?: string;
  /** Where it is in the response's value. */
  path: Path;
}

/** What a response says of its request. */
export interface NcipOutcome {
  /** Whether the service was done: `status` is `succeeded`. */
  ok: boolean;
  /** `pending` is a renewal that has not been decided yet. */
  status: 'succeeded' | 'failed' | 'pending';
  /** Why it failed. A LookupItemSet that succeeded may have problems with single entries. */
  problems: NcipProblem[];
}

/** A response of either version, with its type. */
export type NcipResponse = NcipMessage<`${string}Response` | 'ncip2.Problem' | 'ncip2.Ext'>;

/** The parts of any response that bear on its outcome. */
interface Answer {
  readonly problem?: Ncip1.Problem | readonly Ncip2.Problem[];
  readonly messagingError?: Ncip1.MessagingError[];
  readonly pending?: object;
  readonly bibInformation?: readonly Ncip2.BibInformation[];
  readonly elements?: readonly string[];
}

const RESPONSE_TYPE = /^ncip(?:[12]\.[A-Za-z]+Response|2\.Problem|2\.Ext)$/;

function isAnswer(value: unknown): value is Answer {
  return isData(value) && typeof value.version === 'string' && !value.initiationHeader;
}

function answerIn(response: unknown): Answer {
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

/** The errors in version 1's `Problem`, or in the response to a notification. */
function fromErrors(problem: Ncip1.Problem, base: Path): NcipProblem[] {
  const kind = problem.processingError ? 'processing' : 'messaging';
  return faultsIn({ problem }).map((fault, index) => ({
    kind,
    ...fault,
    path: [...base, `${kind}Error`, index],
  }));
}

function fromProblem(problem: Ncip2.Problem, path: Path): NcipProblem {
  const { problemType, problemElement, problemValue, problemDetail } = problem;
  return {
    kind: ncipSchemes.messagingErrorType.has(problemType) ? 'messaging' : 'processing',
    type: problemType,
    ...(problemElement !== undefined && { element: problemElement }),
    ...(problemValue !== undefined && { value: problemValue }),
    ...(problemDetail !== undefined && { detail: problemDetail }),
    path,
  };
}

/** The problems that an element has as its own children. */
function ownProblems(holder: Answer, base: Path): NcipProblem[] {
  const { problem, messagingError = [] } = holder;
  if (!problem) return fromErrors({ messagingError }, base);
  if (!('length' in problem)) return fromErrors(problem, [...base, 'problem']);
  return problem.map((one, index) => fromProblem(one, [...base, 'problem', index]));
}

function entryProblems(title: Ncip2.BibInformation, base: Path): NcipProblem[] {
  const ofSet = (set: Ncip2.HoldingsSet, path: Path): NcipProblem[] => [
    ...ownProblems(set, path),
    ...(set.itemInformation ?? []).flatMap((item, index) =>
      ownProblems(item, [...path, 'itemInformation', index]),
    ),
  ];
  return [
    ...ownProblems(title, base),
    ...(title.holdingsSet ?? []).flatMap((set, at) => ofSet(set, [...base, 'holdingsSet', at])),
  ];
}

/** A vendor's own response says that it failed as the standard's do, with `Problem`. */
function extensionProblems({ elements = [] }: Answer): NcipProblem[] {
  return elements.flatMap((xml, index) =>
    readExt({ elements: [xml] }, 'Problem').map((one) => fromProblem(one, ['elements', index])),
  );
}

/** The problems for which a whole service failed. A value that is no response has none. */
export function failuresOf(value: unknown): NcipProblem[] {
  return isAnswer(value) ? [...ownProblems(value, []), ...extensionProblems(value)] : [];
}

/** Whether a response of either version, or its value alone, tells of success, and its problems. */
export function ncipOutcome(response: NcipResponse | NcipResponse['value']): NcipOutcome {
  const answer = answerIn(response);
  const failures = failuresOf(answer);
  if (failures.length) return { ok: false, status: 'failed', problems: failures };
  if (answer.pending) return { ok: false, status: 'pending', problems: [] };
  const problems = (answer.bibInformation ?? []).flatMap((title, index) =>
    entryProblems(title, ['bibInformation', index]),
  );
  return { ok: true, status: 'succeeded', problems };
}
