import {
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { identifier, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const problem = sequence(
  {
    problemType: one('ProblemType', SchemeValuePair),
    problemDetail: optional('ProblemDetail', text),
    /** The element at fault; senders give a name or a path such as `UserId/AgencyId`. */
    problemElement: optional('ProblemElement', identifier),
    problemValue: optional('ProblemValue', text),
  },
  Extensible,
);
/** One reason why a message was not acted on. */
export interface Problem extends Value<typeof problem> {}
export const Problem: Model<Problem> = problem;

const failure = sequence({ problem: oneOrMore('Problem', Problem) });
/** The branch of a response that refuses. */
export interface Failure extends Value<typeof failure> {}
export const Failure: Model<Failure> = failure;
