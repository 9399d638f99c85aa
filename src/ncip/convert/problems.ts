import { type Data, isData } from '../../core/model/types.js';
import { uri } from '../../core/values/index.js';
import { failuresOf, type NcipProblem } from '../outcome.js';
import type { Ncip1Service } from '../v1/messages.js';
import { type Ncip1Fault, ncip1Failure } from '../v1/replies.js';
import { problemOf } from '../v2/replies.js';
import type { Conversion } from './conversion.js';
import type { Supplies } from './supplies.js';

/** A message's value without its problems, which the two versions give quite different shapes. */
export function withoutProblems({ problem: _a, messagingError: _b, ...rest }: Data): Data {
  return rest;
}

/** The problems of a version 1 response, as fields of version 2. */
export function problemsUpward(conversion: Conversion, source: Data): Data {
  const problem = failuresOf(source).map((failure) => {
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
export function problemsDownward(source: Data, context: ProblemContext): Data {
  const faults = failuresOf(source).map((problem) => faultOf(problem, context));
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
