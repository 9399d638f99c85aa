import type { AnyCodec, Mode, WholeMode } from '../../core/codec/index.js';
import { ExchangeLog } from '../exchange-log.js';
import { type ExchangeOptions, limitsOf, readingOptions } from '../options.js';
import { TransportError } from '../transport-error.js';
import { Answer } from './answer.js';
import { type CallOptions, Deadline, untilAborted } from './deadline.js';
import { destinationOf, isTcp, originOf, parseAddress, secretsOf } from './destination.js';
import { FORM_TYPE, textOfForm } from './form.js';
import { interruption } from './network-failure.js';
import { type Fetch, roundTrip } from './round-trip.js';

/** HTTP headers, by their names. */
export type HeaderValues = Readonly<Record<string, string>>;

/** What every client takes. `M` is the mode in which it reads answers. */
export interface ClientOptions<M extends Mode = WholeMode, Name extends string = never>
  extends CallOptions,
    ExchangeOptions<M, Name> {
  /** Default: the platform's own HTTP. Give one for a proxy, a client certificate or a test. */
  readonly fetch?: Fetch;
  /**
   * Sent with every request, as for an API key. They outrank the client's own. A function is asked
   * before each request, within its time limit, as a token that expires needs.
   */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
}

export interface Outgoing {
  /** The type of the message, for `onExchange`. */
  readonly type?: string;
  readonly headers?: HeaderValues;
  /** Without a body the request is a GET. */
  readonly body?: string;
  /** The standard's messages, which say where the documents have passwords and PINs. */
  readonly codecs?: readonly AnyCodec[];
  /** One that the body has only as a digest. */
  readonly password?: string;
  /** That of a call which makes several requests. */
  readonly deadline?: Deadline;
  /** Whether 303 is an answer, as it is to a form. It is still not followed. */
  readonly allowsSeeOther?: boolean;
}

/** A client's options for one call. Either signal aborts it. */
export function forCall<Options extends CallOptions>(
  options: Options,
  { timeout = options.timeout, signal }: CallOptions = {},
): Options {
  const both = signal && options.signal && AbortSignal.any([signal, options.signal]);
  return { ...options, timeout, signal: both ?? signal ?? options.signal };
}

/** Makes of an answer what the call gives, or throws the answer's error. */
export type Read<M extends Mode, T> = (answer: Answer<M>) => T;

async function headersOf(
  { headers = {} }: ClientOptions<Mode>,
  url: URL,
  deadline: Deadline,
): Promise<HeaderValues> {
  if (typeof headers !== 'function') return headers;
  try {
    return await untilAborted(Promise.resolve(headers()), deadline.signal);
  } catch (error) {
    throw deadline.signal.aborted ? interruption(deadline, originOf(url), false) : error;
  }
}

/** Sends one request, reads its answer with `read`, and tells `onExchange`. */
export async function exchange<M extends Mode, T>(
  address: string | URL,
  outgoing: Outgoing,
  options: ClientOptions<M>,
  read: Read<M, T>,
): Promise<T> {
  const { headers = {}, body, password = '', allowsSeeOther } = outgoing;
  const url = parseAddress(address);
  let credentials = (): string[] => secretsOf({ url, headers: new Headers() });
  const log = new ExchangeLog(outgoing.codecs, () => [...credentials(), password]);
  const isForm = body === undefined || headers['content-type'] === FORM_TYPE;
  log.type = outgoing.type;
  log.request = (): string => (isForm ? textOfForm(body ?? url.search.slice(1)) : body);
  const deadline = outgoing.deadline ?? new Deadline(options);
  try {
    const given = await headersOf(options, url, deadline);
    const destination = destinationOf(url, [...Object.entries(headers), ...Object.entries(given)]);
    credentials = (): string[] => secretsOf(destination);
    const reply = await roundTrip(
      destination.url,
      { method: body === undefined ? 'GET' : 'POST', headers: destination.headers, body },
      { fetch: options.fetch, limits: limitsOf(options), deadline },
    );
    const answer = new Answer(reply, readingOptions(options, reply.charset), log);
    log.status = isTcp(url) ? undefined : reply.status;
    log.response = (): string => answer.text;
    if (answer.isRedirect && !(allowsSeeOther && reply.status === 303)) throw answer.redirected();
    return await read(answer);
  } catch (error) {
    log.error = error;
    if (error instanceof TransportError) log.status ??= error.status;
    throw error;
  } finally {
    if (!outgoing.deadline) deadline.clear();
    if (options.onExchange) log.tell(options.onExchange);
  }
}
