import { type ExchangeOptions, limitsOf, readingOptions } from '../options.js';
import { Redactor } from '../secrets.js';
import { Answer } from './answer.js';
import type { CallOptions, Deadline } from './deadline.js';
import { destinationOf, secretsOf } from './destination.js';
import { type Fetch, roundTrip } from './round-trip.js';

/** What every client takes. */
export interface ClientOptions extends CallOptions, ExchangeOptions {
  /** Default: the global `fetch`. Give your own for a proxy, a client certificate or a test. */
  readonly fetch?: Fetch;
  /** Sent with every request, as for an API key. They outrank the client's own. */
  readonly headers?: Readonly<Record<string, string>>;
}

export interface Outgoing {
  readonly headers?: Readonly<Record<string, string>>;
  /** Without a body the request is a GET. */
  readonly body?: string;
  /** The passwords and PINs in the body. */
  readonly secrets?: () => readonly string[];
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

/** Sends one request. Whether its answer is of use is for the caller to find. */
export async function exchange(
  address: string | URL,
  { headers, body, secrets, deadline, allowsSeeOther }: Outgoing,
  options: ClientOptions,
): Promise<Answer> {
  const destination = destinationOf(address, [
    ...Object.entries(headers ?? {}),
    ...Object.entries(options.headers ?? {}),
  ]);
  const reply = await roundTrip(
    destination.url,
    { method: body === undefined ? 'GET' : 'POST', headers: destination.headers, body },
    { ...options, limits: limitsOf(options), deadline },
  );
  const redactor = new Redactor(() => [...secretsOf(destination), ...(secrets?.() ?? [])]);
  const answer = new Answer(reply, readingOptions(options, reply.charset), redactor);
  if (answer.isRedirect && !(allowsSeeOther && reply.status === 303)) throw answer.redirected();
  return answer;
}
