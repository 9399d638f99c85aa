// Node's `fetch` fails on a `100 Continue` that it did not ask for, and posts again after a 421.
// Its `http` does neither. That is looked up, not imported, so that browsers can bundle this file.
import type { IncomingMessage } from 'node:http';
import { isData } from '../../core/model/types.js';
import { headersFrom, type Sender, type Sending, streamOf } from './sending.js';

/** Where the `undici` package's `setGlobalDispatcher` tells `fetch` of a proxy or a mock. */
const DISPATCHER = Symbol.for('undici.globalDispatcher.1');
const DEFAULT_HEADERS = { accept: '*/*', 'accept-encoding': 'gzip', 'user-agent': 'bibwire' };

function hasSettings(agent: object): boolean {
  return Object.getOwnPropertySymbols(agent).some((key) => {
    const options: unknown = key.description === 'options' && Reflect.get(agent, key);
    return isData(options) && Object.values(options).some(Boolean);
  });
}

/** A program that has replaced `fetch`, or given it a proxy, counts on requests going that way. */
function isFetchUntouched(): boolean {
  const agent: unknown = Reflect.get(globalThis, DISPATCHER);
  const isPlain = !isData(agent) || (agent.constructor.name === 'Agent' && !hasSettings(agent));
  return isPlain && String(globalThis.fetch).includes('internal/deps/undici');
}

function answerOf(incoming: IncomingMessage): Awaited<ReturnType<Sender>> {
  const headers = headersFrom(incoming.headers);
  const chunks = incoming[Symbol.asyncIterator]();
  const body = streamOf({
    next: () => chunks.next(),
    // The iterator's own `return` leaves the connection open if nothing was read.
    return: async () => ({ done: true, value: incoming.destroy() }),
  });
  const isEmpty = incoming.statusCode === 204 || headers.get('content-length') === '0';
  const coding = headers.get('content-encoding')?.toLowerCase().replace(/^x-/, '');
  const isPacked = !isEmpty && (coding === 'gzip' || coding === 'deflate');
  return {
    status: incoming.statusCode ?? 0,
    headers,
    body: isPacked ? body.pipeThrough(new DecompressionStream(coding)) : body,
  };
}

function send(sending: Sending): ReturnType<Sender> {
  const { url, method, body, signal } = sending;
  const isSecure = url.protocol === 'https:';
  const { request } = isSecure
    ? process.getBuiltinModule('https')
    : process.getBuiltinModule('http');
  const headers = { ...DEFAULT_HEADERS, ...Object.fromEntries(new Headers(sending.headers)) };
  sending.stage = 'connecting';
  return new Promise((resolve, reject) => {
    const outgoing = request(url, { method, headers, signal });
    outgoing.on('socket', (socket) => {
      const reach = (stage: Sending['stage']) => (): void => {
        sending.stage = stage;
      };
      if (!socket.connecting) return reach('sending')();
      socket.once('connect', reach(isSecure ? 'securing' : 'sending'));
      socket.once('secureConnect', reach('sending'));
    });
    outgoing.on('response', (incoming) => {
      try {
        resolve(answerOf(incoming));
      } catch (error) {
        outgoing.destroy();
        reject(error);
      }
    });
    outgoing.on('error', reject).end(body);
  });
}

/** Undefined anywhere but on Node 20.16 or later, and where `fetch` must be used. */
export function nodeSender(): Sender | undefined {
  const isNode = typeof globalThis.process?.getBuiltinModule === 'function';
  return isNode && isFetchUntouched() ? send : undefined;
}
