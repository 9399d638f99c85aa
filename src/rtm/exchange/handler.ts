import { BibwireError } from '../../core/error.js';
import {
  type Handler,
  type HandlerOptions,
  receiveBody,
  report,
  textResponse,
  wrongMethod,
} from '../../transport/http/handler.js';
import type { Fetch } from '../../transport/http/round-trip.js';
import { readingOptions } from '../../transport/options.js';
import { TransportError } from '../../transport/transport-error.js';
import { fetchContextObject } from '../openurl/fetch.js';
import {
  type CarriedContext,
  type ContextReference,
  type DecodedContext,
  readOpenUrl,
} from '../openurl/read.js';

/** The ContextObject of an OpenURL, however it came. */
export type ReceivedContext = DecodedContext &
  Pick<CarriedContext, 'timestamp' | 'unmapped'> & {
    transport: CarriedContext['transport'] | ContextReference['transport'];
  };

// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit
type Returned = Response | void;

/** Acts on a request. It may return any answer, such as a page; without one it is 204. */
export type RtmReceiver = (
  received: ReceivedContext,
  context: { readonly request: Request },
) => Returned | Promise<Returned>;

export interface RtmHandlerOptions extends Omit<HandlerOptions, 'encodeOptions'> {
  /** The origins from which a By-Reference message may be fetched. Default: none. */
  readonly allowedOrigins?: readonly string[];
  /** Milliseconds for that fetch. Default 30,000. */
  readonly timeout?: number;
  readonly fetch?: Fetch;
}

async function fetchReference(
  { address, format, transport, timestamp, unmapped, issues }: ContextReference,
  { signal }: Request,
  options: RtmHandlerOptions,
): Promise<ReceivedContext | Response> {
  const { allowedOrigins = [], timeout, fetch } = options;
  try {
    const fetched = await fetchContextObject(
      { address, format },
      { ...readingOptions(options), allowedOrigins, timeout, fetch, signal },
    );
    const all = [...issues, ...fetched.issues];
    return { ...fetched, transport, ...(timestamp && { timestamp }), unmapped, issues: all };
  } catch (error) {
    if (error instanceof TransportError) {
      const status = error.code === 'timeout' ? 504 : 502;
      return textResponse(status, `The message could not be fetched. ${error.message}`);
    }
    if (!(error instanceof BibwireError)) throw error;
    const [about] = error.issues[0]?.path ?? [];
    // A wrong option is the application's fault, not the sender's.
    if (about === 'allowedOrigins' || about === 'timeout') throw error;
    if (about === 'address') return textResponse(403, error.message);
    // The sender may not be allowed to read what is there, so none of it is quoted.
    report(options, error);
    return textResponse(400, 'What url_ctx_ref names is not a valid ContextObject.');
  }
}

async function receive(
  request: Request,
  options: RtmHandlerOptions,
): Promise<ReceivedContext | Response> {
  const received = await receiveBody(request, options);
  if (!received.ok) return textResponse(received.status, received.reason);
  const input = request.method === 'GET' ? request.url : received.body;
  const result = readOpenUrl(input, received.decodeOptions);
  if (!result.ok) return textResponse(400, new BibwireError(result.issues).message);
  if (result.transport === 'by-reference') return fetchReference(result, request, options);
  const { ok: _ok, ...carried } = result;
  return carried;
}

/** A resolver's address for OpenURLs, by value, by reference or inline, over POST or GET. */
export function createRtmHandler(receiver: RtmReceiver, options: RtmHandlerOptions = {}): Handler {
  return async (request) => {
    if (request.method !== 'POST' && request.method !== 'GET') return wrongMethod('GET, POST');
    try {
      const received = await receive(request, options);
      if (received instanceof Response) return received;
      return (await receiver(received, { request })) ?? new Response(null, { status: 204 });
    } catch (error) {
      report(options, error);
      return textResponse(500, 'The request could not be processed.');
    }
  };
}
