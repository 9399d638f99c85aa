import type { EncodeOptions, Mode, StreamInput } from '../../core/codec/index.js';
import { compareDecimals } from '../../core/values/money.js';
import type { XmlInput } from '../../core/xml/events.js';
import { report } from '../../transport/http/handler.js';
import { coreResponse } from '../codecs.js';
import type { Problem, QueryError } from '../codes.js';
import { USUAL_VERSION } from '../models/messages.js';
import type { CoreRequest, CoreResponse } from '../types.js';
import { namespaceAsked } from './namespace.js';
import type { ResponderOptions } from './options.js';
import { echoOf, type Reception, receive } from './reception.js';
import { type GivenRecord, type RecordSource, select } from './selection.js';

/** A response whose records are still to be drawn from the application. */
export type StreamedResponse = StreamInput<CoreResponse, ['queryReply', 'acqRecord']>;

const VERSIONS: readonly string[] = [USUAL_VERSION, '1.0', '0.01'];

export function refuse(request: CoreRequest, problem: Problem): CoreResponse {
  return { ...echoOf(request), requestProblem: { problem } };
}

function noRecords(request: CoreRequest, error: QueryError): CoreResponse {
  return { ...echoOf(request), queryReply: { errorRecord: { error } } };
}

async function findProblem(
  { documentId, query }: CoreRequest,
  options: ResponderOptions<Mode>,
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
  reception: Reception,
  options: ResponderOptions<Mode>,
): Promise<CoreResponse | undefined> {
  const { request } = reception;
  const fault = reception.fault?.answer;
  const { versions = VERSIONS } = options;
  const isSpoken = versions.some((version) => compareDecimals(version, request.version) === 0);
  if (!isSpoken || fault === 'unknown-version') {
    return refuse({ ...request, version: versions[0] ?? USUAL_VERSION }, 'unknown-version');
  }
  if (fault && fault !== 'invalid-period') return refuse(request, fault);
  const problem = await findProblem(request, options);
  return problem ? refuse(request, problem) : fault && noRecords(request, fault);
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
  reception: Reception,
  source: RecordSource,
  options: ResponderOptions<Mode>,
  reply: (echo: CoreRequest, records: AsyncIterable<GivenRecord>) => Reply | Promise<Reply>,
): Promise<Reply | CoreResponse> {
  const { request } = reception;
  try {
    const refusal = await screen(reception, options);
    if (refusal) return refusal;
    const records = select(request, source, options);
    const first = await records.next();
    if (first.done) return noRecords(request, first.value);
    return await reply(echoOf(request), resume(first.value, records));
  } catch (error) {
    report(options, error);
    return refuse(request, 'system-problem');
  }
}

/** `respondStream` for a request that has been read. */
export function streamAnswer(
  reception: Reception,
  records: RecordSource,
  options: ResponderOptions<Mode>,
): Promise<StreamedResponse> {
  return answer<StreamedResponse>(reception, records, options, (echo, acqRecord) => ({
    ...echo,
    queryReply: { acqRecord },
  }));
}

/** The options for writing the answer to a document in the namespace that it came in. */
export function writingFor(document: XmlInput, options: ResponderOptions<Mode>): EncodeOptions {
  const { encodeOptions, decodeOptions } = options;
  const namespace = encodeOptions?.namespace ?? namespaceAsked(document, decodeOptions);
  return { ...encodeOptions, namespace };
}

/**
 * Answers a request from the application's records. The request can be the document as it arrived;
 * one that cannot be read gets a `RequestProblem` too, and so does a failure of the records' source.
 */
export async function respond(
  request: CoreRequest | XmlInput,
  records: RecordSource,
  options: ResponderOptions<Mode> = {},
): Promise<CoreResponse> {
  const reception = receive(request, options.decodeOptions);
  return answer(reception, records, options, async (echo, matching) => {
    const acqRecord: GivenRecord[] = [];
    for await (const record of matching) acqRecord.push(record);
    return coreResponse.normalize({ ...echo, queryReply: { acqRecord } });
  });
}

/** As `respond`, from document to document. The answer is in the namespace of the request. */
export async function respondWithXml(
  request: XmlInput,
  records: RecordSource,
  options: ResponderOptions<Mode> = {},
): Promise<string> {
  return coreResponse.encode(
    await respond(request, records, options),
    writingFor(request, options),
  );
}

/**
 * As `respond`, in constant memory: the result is for `coreResponse.encodeStream`. A failure after
 * the first record can no longer become a `system-problem`, and ends that stream instead.
 */
export async function respondStream(
  request: CoreRequest | XmlInput,
  records: RecordSource,
  options: ResponderOptions<Mode> = {},
): Promise<StreamedResponse> {
  return streamAnswer(receive(request, options.decodeOptions), records, options);
}
