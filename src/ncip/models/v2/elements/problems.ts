import { one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { identifier, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** One reason why a message was not acted on. */
export const Problem = sequence(
  {
    problemType: one('ProblemType', SchemeValuePair),
    problemDetail: optional('ProblemDetail', text),
    /** The element at fault; senders give a name or a path such as `UserId/AgencyId`. */
    problemElement: optional('ProblemElement', identifier),
    problemValue: optional('ProblemValue', text),
  },
  Extensible,
);

/** The branch of a response that refuses. */
export const Failure = sequence({ problem: oneOrMore('Problem', Problem) });
