import { defineFamily, type Family, type Mode, type WholeMode } from '../../core/codec/index.js';
import type { Source } from '../../core/sources.js';
import type { Handler, HandlerOptions } from '../../transport/http/handler.js';
import { insideEnvelope, type SoapOperation } from '../../transport/soap/client.js';
import {
  failedAuthentication,
  responseWrapperOf,
  type SoapCall,
  type SoapContext,
  soapHandler,
  soapResponse,
  wrapperOf,
} from '../../transport/soap/handler.js';
import type { ResponderOptions } from '../answering/options.js';
import { type Reception, receiveDecoded, requestReading } from '../answering/reception.js';
import { refuse, type StreamedResponse, streamAnswer, writingFor } from '../answering/responder.js';
import { coreRequest, coreResponse } from '../codecs.js';
import type { AcqRecordInput, CoreRequest } from '../types.js';

type Records = Source<AcqRecordInput>;

/** Looks up the records for a request that has been accepted. The handler filters them. */
export type RecordLookup = (
  request: CoreRequest,
  context: SoapContext,
) => Records | Promise<Records>;

/** What a CORE handler takes: the options of every handler, and those of the responder. */
export interface CoreHandlerOptions<M extends Mode = WholeMode>
  extends HandlerOptions<M>,
    ResponderOptions<M> {
  /** Only `responseWrapper` and `namespace` count. Default: the answer follows the request. */
  readonly operation?: SoapOperation;
  /**
   * Whether the sender is the requester that the document names (Appendix C.3). False gives the
   * fault `FailedAuthentication`. Default: everyone is.
   */
  readonly authenticate?: (requester: string, context: SoapContext) => boolean | Promise<boolean>;
}

const requests: Family<typeof coreRequest> = defineFamily([coreRequest]);

/** A failure after the opening can only cut the connection, so its cause is reported here. */
async function* resume(
  opening: string,
  rest: AsyncGenerator<string, void>,
  call: SoapCall<Mode>,
): AsyncGenerator<string, void> {
  try {
    yield opening;
    yield* rest;
  } catch (error) {
    call.report(error);
    throw error;
  } finally {
    await rest.return();
  }
}

/** An answer of one chunk is sent whole, so that it has a `Content-Length`. */
async function contentOf(
  chunks: AsyncGenerator<string, void>,
  call: SoapCall<Mode>,
): Promise<string | AsyncIterable<string>> {
  const { value: first = '' } = await chunks.next();
  const second = await chunks.next();
  return second.done ? first : resume(first + second.value, chunks, call);
}

/** A query that merely matches no payment has been answered, not refused. */
function noteRefusal(call: SoapCall<Mode>, response: StreamedResponse, { fault }: Reception): void {
  const { requestProblem, queryReply } = response;
  const problem = typeof requestProblem === 'object' ? requestProblem.problem : undefined;
  const error = typeof queryReply === 'object' ? queryReply.errorRecord?.error : undefined;
  const failure = problem ?? error;
  if (!failure || failure === 'record-not-available') return;
  call.log.refuse(failure === fault?.answer ? `${failure}: ${fault.reason}` : failure);
}

async function serve(
  call: SoapCall<Mode>,
  records: RecordLookup,
  options: CoreHandlerOptions<Mode>,
): Promise<Response> {
  const { body, context, decodeOptions } = call;
  const reading: SoapCall = { ...call, decodeOptions: requestReading(decodeOptions) };
  const reception = receiveDecoded(reading.decode(requests));
  const { request } = reception;
  call.log.issues = reception.issues;
  if (
    options.authenticate &&
    !(await options.authenticate(request.documentId.requester, context))
  ) {
    throw failedAuthentication();
  }
  const answering = { ...options, decodeOptions, onError: call.report };
  const response = await streamAnswer(reception, (asked) => records(asked, context), answering);
  noteRefusal(call, response, reception);
  const asked = wrapperOf(call, coreRequest['~definition'].document.root);
  const wrapper = responseWrapperOf(asked, options.operation);
  const writing = insideEnvelope(writingFor(body, answering));
  const chunks = coreResponse.encodeStream(response, writing);
  try {
    return soapResponse(call, wrapper, await contentOf(chunks, call));
  } catch (error) {
    await chunks.return();
    call.report(error);
    call.log.refuse('system-problem');
    const refusal = coreResponse.encode(refuse(request, 'system-problem'), writing);
    return soapResponse(call, wrapper, refusal);
  }
}

/**
 * The responder over HTTP. It answers in SOAP 1.1, in 1.2 or without an envelope, as it was asked,
 * and in the request's namespace. It draws records only as fast as the requester reads them.
 */
export function createCoreHandler(
  records: RecordLookup,
  options: CoreHandlerOptions<Mode> = {},
): Handler {
  return soapHandler((call) => serve(call, records, options), options);
}
