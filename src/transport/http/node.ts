import { iterate } from '../../core/sources.js';
import { type Handler, NOT_PROCESSED, report, textResponse } from './handler.js';
import { parsedBody } from './parsed-body.js';
import { headersFrom, streamOf } from './sending.js';

/** Milliseconds for which a sender may go on with a refused body, so that it reads the refusal. */
const LINGER = 2000;

/** The part of Node's `IncomingMessage` that is used, so that this file needs nothing of Node's. */
interface NodeRequest {
  readonly method?: string;
  readonly url?: string;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly socket: object;
  readonly complete: boolean;
  readonly readableEnded: boolean;
  /** Express keeps the whole path here, and what a body parser has read in `body`. */
  readonly originalUrl?: string;
  readonly body?: unknown;
  /** Where applications keep the bytes that a body parser has read. */
  readonly rawBody?: unknown;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<Uint8Array>;
  resume(): unknown;
  destroy(): unknown;
}

/** The part of Node's `ServerResponse` that is used. */
interface NodeResponse {
  statusCode: number;
  readonly writableFinished: boolean;
  appendHeader(name: string, value: string): unknown;
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  destroy(): unknown;
  on(event: 'close' | 'drain', listener: () => void): unknown;
}

function toRequest(incoming: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET', originalUrl: path = incoming.url ?? '/' } = incoming;
  const headers = headersFrom(incoming.headers);
  const scheme = 'encrypted' in incoming.socket ? 'https' : 'http';
  const { origin } = new URL(`${scheme}://${headers.get('host') ?? 'localhost'}`);
  const url = path.startsWith('/') ? origin + path : path;
  if (method === 'GET' || method === 'HEAD') return new Request(url, { method, headers, signal });
  const body = incoming.readableEnded
    ? parsedBody(incoming.rawBody ?? incoming.body, headers)
    : // The socket must outlive a cancelled body, to carry the refusal.
      streamOf(incoming.iterator({ destroyOnReturn: false }));
  const init = { method, headers, signal, body: body ?? '', duplex: 'half' };
  const request = new Request(url, init);
  // The handler must find a body that is gone as it would in any other framework: used.
  if (body === undefined) void request.body?.cancel();
  return request;
}

async function deliver(
  response: Response,
  outgoing: NodeResponse,
  signal: AbortSignal,
): Promise<void> {
  let resume = (): void => undefined;
  outgoing.on('drain', () => resume());
  outgoing.on('close', () => resume());
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  for await (const chunk of iterate<Uint8Array>(response.body ?? [])) {
    if (!signal.aborted && !outgoing.write(chunk)) {
      await new Promise<void>((resolve) => {
        resume = resolve;
      });
    }
    if (signal.aborted) return;
  }
  outgoing.end();
}

function discardRest(incoming: NodeRequest): void {
  incoming.resume();
  if (!incoming.complete) setTimeout(() => incoming.complete || incoming.destroy(), LINGER).unref();
}

async function answer(
  handler: Handler,
  incoming: NodeRequest,
  signal: AbortSignal,
): Promise<Response> {
  let request: Request;
  try {
    request = toRequest(incoming, signal);
  } catch {
    return textResponse(400, 'The method or the address of the request cannot be used.');
  }
  try {
    return await handler(request);
  } catch (error) {
    report({}, error);
    return textResponse(500, NOT_PROCESSED);
  }
}

/** A handler as a listener for Node's `http` and `https` servers, or as an Express route. */
export function toNodeListener(
  handler: Handler,
): (request: NodeRequest, response: NodeResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    const gone = new AbortController();
    outgoing.on('close', () => outgoing.writableFinished || gone.abort());
    try {
      await deliver(await answer(handler, incoming, gone.signal), outgoing, gone.signal);
      discardRest(incoming);
    } catch {
      // A body that failed half-way must not look complete.
      outgoing.destroy();
    }
  };
}
