import {
  attribute,
  choice,
  one,
  oneOrMore,
  sequence,
  versionAttribute,
} from '../../core/model/index.js';
import { decimal } from '../../core/values/index.js';
import { problems, queryErrors } from '../codes.js';
import { AcqRecord } from './acq-record.js';
import { DocumentId, Query } from './query.js';

/** The version of Appendix A's namespace and of the dictionary's example. */
export const USUAL_VERSION = '0.1';

/** Asks for the payments of one order, one product or all. */
export const CoreRequest = sequence({
  /** The version of the protocol that the transaction uses. */
  version: versionAttribute(decimal, USUAL_VERSION, { optional: true, default: '0.01' }),
  /** The two parties and the transaction. A response repeats its request's exactly. */
  documentId: one('DocumentId', DocumentId),
  /** What is asked for. A response repeats it whole. */
  query: one('Query', Query),
});

/** The records that match a query, or why there are none. */
export const QueryReply = choice(
  {
    /** Why a sound request has no records. */
    errorRecord: one('ErrorRecord', sequence({ error: attribute('error', queryErrors) })),
  },
  {
    /** The products that match, each with its payments. */
    acqRecord: oneOrMore('AcqRecord', AcqRecord),
  },
);

/** Repeats a request, with the reply or with the reason why the transaction failed. */
export const CoreResponse = sequence(
  CoreRequest,
  choice(
    {
      /** Why the whole transaction failed. */
      requestProblem: one('RequestProblem', sequence({ problem: attribute('problem', problems) })),
    },
    {
      /** The answer to the query, when the transaction itself was sound. */
      queryReply: one('QueryReply', QueryReply),
    },
  ),
);
