import type { Input } from '../../core/model/index.js';
import type { Source } from '../../core/sources.js';
import { type Handler, type HandlerOptions, report } from '../../transport/http/handler.js';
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
import { receive } from '../answering/reception.js';
import { refuse, streamAnswer, writingFor } from '../answering/responder.js';
import { coreRequest, coreResponse } from '../codecs.js';
import type { AcqRecord } from '../models/acq-record.js';
import type { CoreRequest } from '../models/messages.js';

type Records = Source<Input<AcqRecord>>;

/** Looks up the records for a request that has been accepted. The handler filters them. */
export type RecordLookup = (
  request: CoreRequest,
  context: SoapContext,
) => Records | Promise<Records>;

export interface CoreHandlerOptions extends HandlerOptions, ResponderOptions {
  /** Only `responseWrapper` and `namespace` count. Default: the answer follows the request. */
  readonly operation?: SoapOperation;
  /**
   * Whether the sender is the requester that the document names (Appendix C.3). False gives the
   * fault `FailedAuthentication`. Default: everyone is.
   */
  readonly authenticate?: (requester: string, context: SoapContext) => boolean | Promise<boolean>;
}

/** A failure after the first chunk can only cut the connection, so its cause is reported here. */
async function* resume(
  first: IteratorResult<string, void>,
  rest: AsyncGenerator<string, void>,
  onError: (error: unknown) => void,
): AsyncGenerator<string, void> {
  try {
    if (!first.done) yield first.value;
    yield* rest;
  } catch (error) {
    onError(error);
    throw error;
  } finally {
    await rest.return();
  }
}

async function serve(
  call: SoapCall,
  records: RecordLookup,
  options: CoreHandlerOptions,
): Promise<Response> {
  const { body, context, decodeOptions } = call;
  const reception = receive(body, decodeOptions);
  const { request } = reception;
  if (
    options.authenticate &&
    !(await options.authenticate(request.documentId.requester, context))
  ) {
    throw failedAuthentication();
  }
  const onError = (error: unknown): void => report(options, error);
  const response = await streamAnswer(reception, (accepted) => records(accepted, context), options);
  const asked = wrapperOf(call, coreRequest['~definition'].document.root);
  const wrapper = responseWrapperOf(asked, options.operation);
  const writing = insideEnvelope(writingFor(body, { ...options, decodeOptions }));
  const chunks = coreResponse.encodeStream(response, writing);
  try {
    return soapResponse(call, wrapper, resume(await chunks.next(), chunks, onError));
  } catch (error) {
    await chunks.return();
    onError(error);
    return soapResponse(
      call,
      wrapper,
      coreResponse.encode(refuse(request, 'system-problem'), writing),
    );
  }
}

/**
 * The responder over HTTP. It answers in SOAP 1.1, in 1.2 or without an envelope, as it was asked,
 * and draws records only as fast as the requester reads them.
 */
export function createCoreHandler(
  records: RecordLookup,
  options: CoreHandlerOptions = {},
): Handler {
  return soapHandler((call) => serve(call, records, options), options);
}
