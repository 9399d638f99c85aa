import { formatPath, type Issue } from '../../core/issues.js';
import { type Data, isData, isPresent } from '../../core/model/types.js';
import { uri } from '../../core/values/index.js';
import { elementPath } from '../element-path.js';
import type { NcipProblem } from '../problems.js';
import type { Ncip1Service } from '../v1/messages.js';
import { type Ncip1Fault, ncip1Failure } from '../v1/replies.js';
import { problemOf } from '../v2/replies.js';
import type { Conversion } from './conversion.js';
import type { Supplies } from './supplies.js';

/** A message's value without its problems, which the two versions give quite different shapes. */
export function withoutProblems({ problem: _a, messagingError: _b, ...rest }: Data): Data {
  return rest;
}

/** What a response may have beside its problems. */
const IN_FAILURES: ReadonlySet<string> = new Set([
  'version',
  'responseHeader',
  'requiredFeeAmount',
  'requiredItemUseRestrictionType',
  'ext',
  '$unknown',
]);

/** A failure converts whatever else is wrong with it, so its invalid parts are set aside. */
export function soundPartsOf(
  value: Data,
  errors: readonly Issue[],
): { value: Data; misfits: string[] } {
  const faulty = new Set(errors.map(({ path }) => path[0]));
  const misfits = Object.keys(value).filter((key) => faulty.has(key) && IN_FAILURES.has(key));
  const sound = Object.entries(value).filter(([key]) => !misfits.includes(key));
  return { value: Object.fromEntries(sound), misfits };
}

/** The parts of a failure that stay. Ids that were echoed beside the problem are reported. */
export function besideProblems(conversion: Conversion, value: Data): Data {
  const parts = Object.entries(withoutProblems(value)).filter(([, child]) => isPresent(child));
  for (const [key] of parts) {
    if (!IN_FAILURES.has(key)) conversion.drop(`<${elementPath([key])}> beside a problem`, [key]);
  }
  return Object.fromEntries(parts.filter(([key]) => IN_FAILURES.has(key)));
}

/** A problem that stood in `$unknown` or in `Ext` has moved to its place, and is not lost. */
export function withoutCarried(issues: Issue[], failures: readonly NcipProblem[]): Issue[] {
  const carried = new Set(failures.map(({ path }) => formatPath(path)));
  return issues.filter(({ code, path }) => {
    const list = path.at(-2);
    if (code !== 'dropped' || (list !== '$unknown' && list !== 'elements')) return true;
    return !carried.has(formatPath(path));
  });
}

/** The problems of a version 1 response, as fields of version 2. */
export function problemsUpward(conversion: Conversion, failures: readonly NcipProblem[]): Data {
  const problem = failures.map((failure) => {
    const { scheme, value } = failure.type;
    if (scheme === undefined || uri.write(scheme) !== undefined) {
      return problemOf({ ...failure, type: { scheme, value } });
    }
    conversion.drop('a Scheme that is not a URI in <ProblemType>', failure.path, scheme);
    return problemOf({ ...failure, type: { value } });
  });
  return problem.length ? { problem } : {};
}

export interface ProblemContext {
  readonly conversion: Conversion;
  readonly supplies: Supplies;
  readonly service: Ncip1Service;
  /** The element of a problem that names none. */
  readonly element: string | undefined;
}

function faultOf(problem: NcipProblem, context: ProblemContext): Ncip1Fault {
  const { conversion, supplies, service } = context;
  const { kind, type, element = context.element, value, detail, path } = problem;
  if (detail !== undefined) conversion.drop('<ProblemDetail>', [...path, 'problemDetail'], detail);
  if (element === undefined) {
    const options = 'the option problemElement or inReplyTo';
    conversion.lack('the name of the element at fault', options, path);
  }
  const own = `${service === 'AuthenticateUser' ? 'LookupUser' : service}ProcessingError`;
  const lists = [own, 'GeneralProcessingError', 'MessagingErrorType'];
  const name = kind === 'messaging' ? 'MessagingErrorType' : 'ProcessingErrorType';
  return {
    type: supplies.pair(name, type, [...path, 'problemType'], lists),
    element,
    value,
  };
}

/** The problems of a version 2 response, as fields of version 1. */
export function problemsDownward(
  source: Data,
  failures: readonly NcipProblem[],
  context: ProblemContext,
): Data {
  const faults = failures.map((problem) => faultOf(problem, context));
  if (faults.length === 0) return {};
  for (const [index, { ext }] of [source.problem].flat().filter(isData).entries()) {
    for (const [at, xml] of (isData(ext) ? [ext.elements].flat() : []).entries()) {
      context.conversion.dropRaw(String(xml), ['problem', index, 'ext', 'elements', at]);
    }
  }
  const failure = ncip1Failure(context.service, undefined, faults);
  if ('messagingError' in failure) return { messagingError: failure.messagingError };
  return { problem: failure.problem };
}
