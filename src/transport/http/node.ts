import { iterate } from '../../core/sources.js';
import { parseContentType } from './content-type.js';
import { type Handler, report, textResponse } from './handler.js';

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

/** What a body parser has left of the body. It has undone the charset of a text or a form. */
function parsedBody(body: unknown, headers: Headers): BodyInit {
  headers.delete('content-length');
  headers.delete('content-encoding');
  if (body instanceof Uint8Array) return new Uint8Array(body);
  const { mediaType } = parseContentType(headers.get('content-type'));
  const given = headers.get('content-type') ?? '';
  // The first charset is the one that counts, and the other parameters stay.
  headers.set('content-type', `${mediaType}; charset=utf-8${given.replace(/^[^;]*/, '')}`);
  if (typeof body === 'string') return body;
  const fields = Object.entries(body ?? {}).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, String(value)]),
  );
  return new URLSearchParams(fields).toString();
}

function streamOf(incoming: NodeRequest): ReadableStream<Uint8Array> {
  // The socket must outlive a cancelled body, to carry the refusal.
  const chunks = incoming.iterator({ destroyOnReturn: false });
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller): Promise<void> {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel(): Promise<void> {
        await chunks.return?.();
      },
    },
    { highWaterMark: 0 },
  );
}

function toRequest(incoming: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET', originalUrl: path = incoming.url ?? '/' } = incoming;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(incoming.headers)) {
    for (const value of [values].flat()) if (!name.startsWith(':')) headers.append(name, value);
  }
  const scheme = 'encrypted' in incoming.socket ? 'https' : 'http';
  const { origin } = new URL(`${scheme}://${headers.get('host') ?? 'localhost'}`);
  const url = path.startsWith('/') ? origin + path : path;
  if (method === 'GET' || method === 'HEAD') return new Request(url, { method, headers, signal });
  const body = incoming.readableEnded ? parsedBody(incoming.body, headers) : streamOf(incoming);
  const init = { method, headers, signal, body, duplex: 'half' };
  return new Request(url, init);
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
    return textResponse(500, 'The request could not be processed.');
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
