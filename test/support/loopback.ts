import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, createServer as createTcpServer, type Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import {
  type Exchange,
  type Handler,
  TransportError,
  toNodeListener,
} from '../../src/transport/index.js';

/** Starts a server on a free loopback port for the length of the test, and gives its URL. */
export async function start(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export const listen = (listener: RequestListener) => start(createServer(listener));

export const serve = (handler: Handler) => listen(toNodeListener(handler));

/** Starts a bare TCP server in the same way, and gives its `host:port`. */
export async function listenTcp(listener: (socket: Socket) => unknown) {
  const server = createTcpServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    listener(socket);
  });
  const sockets: Socket[] = [];
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** An `onExchange`, and the exchanges that it has been given. */
export function logbook() {
  const exchanges: Exchange[] = [];
  return { exchanges, onExchange: (exchange: Exchange) => void exchanges.push(exchange) };
}

interface Canned {
  status?: number;
  type?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** A partner that gives a set answer, and keeps what it was sent. */
export async function partner(answer: Canned | ((body: string) => Canned)) {
  const requests: (Pick<IncomingMessage, 'method' | 'url' | 'headers'> & { body: string })[] = [];
  const url = await listen(async (request, response) => {
    const sent = String(await buffer(request));
    const { method, url, headers } = request;
    requests.push({ method, url, headers, body: sent });
    const canned = typeof answer === 'function' ? answer(sent) : answer;
    const { status = 200, type = 'text/xml', body = '' } = canned;
    response.writeHead(status, { 'content-type': type, ...canned.headers }).end(body);
  });
  return { url, requests };
}

/** The `TransportError` with which a call must fail. */
export async function failure(call: Promise<unknown>) {
  try {
    await call;
  } catch (error) {
    if (error instanceof TransportError) return error;
    throw error;
  }
  throw new Error('The call did not fail.');
}

export async function post(url: string, body: BodyInit, headers: Record<string, string> = {}) {
  const response = await fetch(url, { method: 'POST', body, headers });
  return { status: response.status, headers: response.headers, text: await response.text() };
}

/** A promise, and the function that fulfils it. */
export function latch() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = () => resolve();
  });
  return { open, opened };
}
