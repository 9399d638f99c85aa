import type { DecodeOptions, StreamInput } from '../../core/codec/index.js';
import type { Input } from '../../core/model/index.js';
import { iterate, type Source } from '../../core/sources.js';
import { compareDecimals } from '../../core/values/money.js';
import type { XmlInput } from '../../core/xml/events.js';
import { coreResponse } from '../codecs.js';
import type { Problem, QueryError } from '../codes.js';
import type { AcqRecord } from '../models/acq-record.js';
import { type CoreRequest, type CoreResponse, USUAL_VERSION } from '../models/messages.js';
import type { DocumentId } from '../models/query.js';
import { isForCustomer, isForOrder, isForProduct, isInPeriod } from './filters.js';
import { type Reception, receive } from './reception.js';

type GivenRecord = Input<AcqRecord>;
type Verdict = boolean | Promise<boolean>;

/** The application's records, or a function that looks them up once a request has been accepted. */
export type RecordSource =
  | Source<GivenRecord>
  | ((request: CoreRequest) => Source<GivenRecord> | Promise<Source<GivenRecord>>);

/** Each hook that is left out allows everything. */
export interface ResponderOptions {
  /** The names that this responder answers to. Another gets `unknown-responder`. */
  readonly responder?: string | readonly string[];
  /** The versions spoken, its own first. Default: the three that the text uses for its one schema. */
  readonly versions?: readonly string[];
  /** False gives `unknown-requester`. */
  readonly knowsRequester?: (requester: string) => Verdict;
  /** False gives `service-refused`. */
  readonly servesRequester?: (requester: string) => Verdict;
  /** True gives `transaction-id-problem`. */
  readonly isTransactionActive?: (documentId: DocumentId) => Verdict;
  /**
   * Who may see which customer. A query that names a forbidden one gets `service-refused`; from any
   * other, that customer's records are withheld. A record without a customer gives `undefined`.
   */
  readonly maySeeCustomer?: (requester: string, customerId: string | undefined) => Verdict;
  /** Is given the cause of a `system-problem`, which the requester is not told. */
  readonly onError?: (error: unknown) => void;
  /** How a request that comes as a document is read. */
  readonly decodeOptions?: DecodeOptions;
}

/** A response whose records are still to be drawn from the application. */
export type StreamedResponse = StreamInput<CoreResponse, ['queryReply', 'acqRecord']>;

const VERSIONS: readonly string[] = [USUAL_VERSION, '1.0', '0.01'];

function refuse(request: CoreRequest, problem: Problem): CoreResponse {
  return { ...request, requestProblem: { problem } };
}

function noRecords(request: CoreRequest, error: QueryError): CoreResponse {
  return { ...request, queryReply: { errorRecord: { error } } };
}

async function findProblem(
  { documentId, query }: CoreRequest,
  options: ResponderOptions,
): Promise<Problem | undefined> {
  const { requester, responder } = documentId;
  const { knowsRequester, servesRequester, isTransactionActive, maySeeCustomer } = options;
  if (![options.responder ?? responder].flat().includes(responder)) return 'unknown-responder';
  if (knowsRequester && !(await knowsRequester(requester))) return 'unknown-requester';
  if (servesRequester && !(await servesRequester(requester))) return 'service-refused';
  if (await isTransactionActive?.(documentId)) return 'transaction-id-problem';
  if (query.customerId === undefined || !maySeeCustomer) return undefined;
  return (await maySeeCustomer(requester, query.customerId)) ? undefined : 'service-refused';
}

/** The response to a request that gets no records whatever the application has. */
async function screen(
  { request, fault }: Reception,
  options: ResponderOptions,
): Promise<CoreResponse | undefined> {
  const { versions = VERSIONS } = options;
  const isSpoken = versions.some((version) => compareDecimals(version, request.version) === 0);
  if (!isSpoken || fault === 'unknown-version') {
    return refuse({ ...request, version: versions[0] ?? USUAL_VERSION }, 'unknown-version');
  }
  if (fault && fault !== 'invalid-period') return refuse(request, fault);
  const problem = await findProblem(request, options);
  return problem ? refuse(request, problem) : fault && noRecords(request, fault);
}

/** Yields the records with their matching payments, and returns the error for having had none. */
async function* select(
  request: CoreRequest,
  source: RecordSource,
  { maySeeCustomer }: ResponderOptions,
): AsyncGenerator<GivenRecord, QueryError> {
  const { query, documentId } = request;
  const verdicts = new Map<string | undefined, Verdict>();
  let isKnown = query.requestAll === true;
  for await (const record of iterate(
    typeof source === 'function' ? await source(request) : source,
  )) {
    if (!isForCustomer(query, record) || !isForProduct(query, record)) continue;
    if (maySeeCustomer) {
      const { customerId } = record;
      if (!verdicts.has(customerId))
        verdicts.set(customerId, maySeeCustomer(documentId.requester, customerId));
      // A withheld record does not make its order known: that would tell of its existence.
      if (!(await verdicts.get(customerId))) continue;
    }
    const ordered = record.paymentDetailsRecord.filter((payment) => isForOrder(query, payment));
    isKnown ||= ordered.length > 0 || query.productId !== undefined;
    const payments = ordered.filter((payment) => isInPeriod(query, payment));
    if (payments.length > 0) yield { ...record, paymentDetailsRecord: payments };
  }
  if (isKnown) return 'record-not-available';
  return query.orderId === undefined ? 'unknown-product-id' : 'unknown-order-id';
}

/** Puts back the record that was taken to see whether there is one. */
function resume(
  first: GivenRecord,
  rest: AsyncGenerator<GivenRecord, QueryError>,
): AsyncIterable<GivenRecord> {
  let isFirst = true;
  const iterator: AsyncIterator<GivenRecord> = {
    async next() {
      if (!isFirst) return rest.next();
      isFirst = false;
      return { done: false, value: first };
    },
    return: () => rest.return('record-not-available'),
  };
  return { [Symbol.asyncIterator]: () => iterator };
}

async function answer<Reply>(
  input: CoreRequest | XmlInput,
  source: RecordSource,
  options: ResponderOptions,
  reply: (request: CoreRequest, records: AsyncIterable<GivenRecord>) => Reply | Promise<Reply>,
): Promise<Reply | CoreResponse> {
  const reception = receive(input, options.decodeOptions);
  const { request } = reception;
  try {
    const refusal = await screen(reception, options);
    if (refusal) return refusal;
    const records = select(request, source, options);
    const first = await records.next();
    if (first.done) return noRecords(request, first.value);
    return await reply(request, resume(first.value, records));
  } catch (error) {
    options.onError?.(error);
    return refuse(request, 'system-problem');
  }
}

/**
 * Answers a request from the application's records. The request can be the document as it arrived;
 * one that cannot be read gets a `RequestProblem` too, and so does a failure of the records' source.
 */
export function respond(
  request: CoreRequest | XmlInput,
  records: RecordSource,
  options: ResponderOptions = {},
): Promise<CoreResponse> {
  return answer(request, records, options, async (accepted, matching) => {
    const acqRecord: GivenRecord[] = [];
    for await (const record of matching) acqRecord.push(record);
    return coreResponse.normalize({ ...accepted, queryReply: { acqRecord } });
  });
}

/**
 * As `respond`, in constant memory: the result is for `coreResponse.encodeStream`. A failure after
 * the first record can no longer become a `system-problem`, and ends that stream instead.
 */
export function respondStream(
  request: CoreRequest | XmlInput,
  records: RecordSource,
  options: ResponderOptions = {},
): Promise<StreamedResponse> {
  return answer<StreamedResponse>(request, records, options, (accepted, acqRecord) => ({
    ...accepted,
    queryReply: { acqRecord },
  }));
}
