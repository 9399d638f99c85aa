import type { DecodeOptions, DecodeResult, Mode } from '../../core/codec/index.js';
import { type Issue, isError } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import type { XmlInput } from '../../core/xml/events.js';
import { coreRequest } from '../codecs.js';
import type { Problem } from '../codes.js';
import { USUAL_VERSION } from '../models/messages.js';
import type { CoreRequest, DateRange, QueryPeriod } from '../types.js';
import { unreadFilter } from './unread-filters.js';

/** Why a request gets no records, whatever the application has. */
interface Fault {
  readonly answer: Problem | 'invalid-period';
  /** For the operator. CORE has no place to tell the requester. */
  readonly reason: string;
}

/** A request as far as it can be repeated in a response, and what is wrong with it. */
export interface Reception {
  readonly request: CoreRequest;
  readonly issues: readonly Issue[];
  readonly fault?: Fault;
}

/** Stands in a response for a name that could not be read; the schema demands one. */
const UNREADABLE = 'unknown';

function salvageRange({ datePair }: DeepPartial<DateRange>): DateRange | undefined {
  const { beginDate, endDate } = datePair ?? {};
  return beginDate && endDate ? { datePair: { beginDate, endDate } } : undefined;
}

function salvagePeriod(period: DeepPartial<QueryPeriod>): QueryPeriod | undefined {
  const { paymentType, accessPeriod, paymentPeriod } = period;
  const range = salvageRange(accessPeriod ?? paymentPeriod ?? {});
  if (!range || (accessPeriod && paymentPeriod)) return undefined;
  return {
    ...(paymentType && { paymentType }),
    ...(accessPeriod ? { accessPeriod: range } : { paymentPeriod: range }),
  };
}

/** A valid request made of what could be read of an invalid one. */
function salvage({ version, documentId, query }: DeepPartial<CoreRequest>): CoreRequest {
  const { customerId, orderId, productId } = query ?? {};
  const period = query?.period && salvagePeriod(query.period);
  return {
    version: version ?? USUAL_VERSION,
    documentId: {
      transactionId: documentId?.transactionId ?? '1',
      requester: documentId?.requester ?? UNREADABLE,
      responder: documentId?.responder ?? UNREADABLE,
    },
    query: {
      ...(customerId && { customerId }),
      ...(orderId ? { orderId } : productId ? { productId } : { requestAll: true }),
      ...(period && { period }),
    },
  };
}

/** Section 8.1 demands a problem for an invalid document, and names none; this is our choice. */
function answerTo(first: Issue, errors: readonly Issue[]): Fault['answer'] {
  const isAboutValue = ({ code }: Issue): boolean =>
    ['rule', 'missing', 'invalid-value', 'conflict'].includes(code);
  if (!errors.every(isAboutValue)) return 'service-refused';
  if (errors.every(({ path }) => path[1] === 'period')) return 'invalid-period';
  if (first.path[0] === 'version') return 'unknown-version';
  if (first.path[1] === 'transactionId') return 'transaction-id-problem';
  if (first.path[1] === 'requester') return 'unknown-requester';
  return first.path[1] === 'responder' ? 'unknown-responder' : 'service-refused';
}

function faultOf(issues: readonly Issue[], unread: string | undefined): Fault | undefined {
  const errors = issues.filter(isError);
  const [first] = errors;
  const fault = first && { answer: answerTo(first, errors), reason: first.message };
  if (!unread || (fault && fault.answer !== 'invalid-period')) return fault;
  return { answer: 'service-refused', reason: unread };
}

/** What a response repeats of its request. */
export function echoOf({ version, documentId, query }: CoreRequest): CoreRequest {
  return { version, documentId, query };
}

/** The rules come after the reading, so that a request which breaks one can be repeated whole. */
function judge(request: CoreRequest, read: readonly Issue[] = [], omitted = 0): Reception {
  const issues = [...read, ...coreRequest.check(echoOf(request))];
  const fault = faultOf(issues, unreadFilter(request, read, omitted));
  return { request, issues, fault };
}

/** How a request is read. A response must repeat it whole (7.3.2), so it is never read leniently. */
export function requestReading(options: DecodeOptions<never, Mode> = {}): DecodeOptions {
  return { ...options, mode: options.mode === 'strict' ? 'strict' : 'tolerant', rules: false };
}

/** Takes what came of reading a document with `requestReading`. */
export function receiveDecoded(result: DecodeResult<string, CoreRequest>): Reception {
  if (result.ok) return judge(result.value, result.issues, result.omittedIssues);
  const { partial = {}, issues, omittedIssues } = result;
  const fault = faultOf(issues, unreadFilter(partial, issues, omittedIssues));
  return { request: salvage(partial), issues, fault };
}

/** Takes a request as a value or as the document that arrived, which may be anything at all. */
export function receive(
  input: CoreRequest | XmlInput,
  options?: DecodeOptions<never, Mode>,
): Reception {
  return typeof input === 'string' || ArrayBuffer.isView(input)
    ? receiveDecoded(coreRequest.safeDecode(input, requestReading(options)))
    : judge(coreRequest.normalize(input, { rules: false }));
}
