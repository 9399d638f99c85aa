import { iterate } from '../../core/sources.js';
import { Deadline } from '../http/deadline.js';
import { type Handler, report } from '../http/handler.js';
import { streamOf } from '../http/sending.js';
import { firstDocument } from './framing.js';

/** The part of Node's `Socket` that is used, so that this file needs nothing of Node's. */
interface NodeSocket {
  allowHalfOpen: boolean;
  readonly remoteAddress?: string;
  readonly readableLength: number;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterableIterator<Uint8Array>;
  write(chunk: Uint8Array, done: () => void): unknown;
  end(text: string): unknown;
  resume(): unknown;
  destroy(): unknown;
  once(event: 'close' | 'readable', listener: () => void): unknown;
  on(event: 'error', listener: () => void): unknown;
}

/** What `toTcpListener` takes. The handler's own `limits` bound the size of a request. */
export interface TcpListenerOptions {
  /** Milliseconds for a request to arrive, and again for its answer to leave. Default 30,000. */
  readonly timeout?: number;
}

/** Hangs up when the time has passed, unless it is cleared. */
function hangingUp(socket: NodeSocket, { timeout }: TcpListenerOptions): Deadline {
  const deadline = new Deadline({ timeout });
  deadline.signal.addEventListener('abort', () => socket.destroy());
  socket.once('close', () => deadline.clear());
  return deadline;
}

async function serve(
  handler: Handler,
  socket: NodeSocket,
  options: TcpListenerOptions,
): Promise<void> {
  const gone = new AbortController();
  socket.once('close', () => gone.abort());
  const arrival = hangingUp(socket, options);
  await new Promise<void>((resolve) => socket.once('readable', resolve));
  // A monitor that only connects has asked nothing.
  if (socket.readableLength === 0) return void socket.destroy();
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    // The socket must outlive a cancelled body, to carry the refusal.
    yield* firstDocument(socket.iterator({ destroyOnReturn: false }));
    arrival.clear();
  }
  const headers = { 'content-type': 'application/xml', 'x-real-ip': socket.remoteAddress ?? '' };
  const body = streamOf(chunks());
  const init = { method: 'POST', headers, body, signal: gone.signal, duplex: 'half' };
  const response = await handler(new Request('tcp://localhost/', init));
  arrival.clear();
  if (gone.signal.aborted) return response.body?.cancel();
  hangingUp(socket, options);
  socket.resume();
  for await (const chunk of iterate<Uint8Array>(response.body ?? [])) {
    await new Promise<void>((resolve) => socket.write(chunk, resolve));
    if (gone.signal.aborted) return;
  }
  socket.end('\n');
}

/**
 * A handler as a listener for Node's `net` and `tls` servers. A connection carries one document
 * each way, without HTTP. The handler finds the sender's address in the header `X-Real-IP`.
 */
export function toTcpListener(
  handler: Handler,
  options: TcpListenerOptions = {},
): (socket: NodeSocket) => Promise<void> {
  // A wrong time limit is refused now rather than on each connection.
  new Deadline(options).clear();
  return async (socket) => {
    // A sender may close its own side to say that the request is complete.
    socket.allowHalfOpen = true;
    socket.on('error', () => socket.destroy());
    try {
      await serve(handler, socket, options);
    } catch (error) {
      report({}, error);
      socket.destroy();
    }
  };
}
