import { type Limits, resolveLimits } from '../../core/limits.js';
import { TransportError } from '../transport-error.js';
import { describeBodyLimit, readBody } from './body.js';
import { type ContentType, parseContentType } from './content-type.js';
import { type CallOptions, Deadline, untilAborted } from './deadline.js';
import { interruption, networkFailure } from './network-failure.js';

/** The part of `fetch` that is used. It must honour `redirect: 'manual'`. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface RoundTripOptions extends CallOptions {
  /** Default: the global `fetch`. Give your own for a proxy, a client certificate or a test. */
  readonly fetch?: Fetch;
  readonly limits?: Partial<Limits>;
  /** Stands in for `timeout` and `signal` in a call that makes several requests. */
  readonly deadline?: Deadline;
}

/** An HTTP answer, read to its end. */
export interface HttpReply extends ContentType {
  /** Who answered. Errors name no more of a URL, since its path or its query may hold a key. */
  readonly origin: string;
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array;
}

/**
 * Makes one request, within the time limit and the body limit, and returns the answer whatever its
 * status. It follows no redirect and repeats nothing. Throws a `TransportError`.
 */
export async function roundTrip(
  url: URL,
  init: Pick<RequestInit, 'method' | 'headers' | 'body'>,
  options: RoundTripOptions = {},
): Promise<HttpReply> {
  const { origin } = url;
  const { fetch: send = fetch } = options;
  const limit = resolveLimits(options.limits).body;
  const deadline = options.deadline ?? new Deadline(options);
  const { signal } = deadline;
  let status: number | undefined;
  try {
    if (signal.aborted) throw interruption(deadline, origin, false);
    const sent = send(url.href, { ...init, redirect: 'manual', signal });
    const response = await untilAborted(sent, signal);
    const { headers } = response;
    status = response.status;
    const body = await readBody(response, limit, signal);
    if (!body) {
      const message = `The answer of ${origin} is ${describeBodyLimit(limit)}.`;
      throw new TransportError('too-large', message, { mayHaveArrived: true, status });
    }
    return { origin, status, headers, body, ...parseContentType(headers.get('content-type')) };
  } catch (error) {
    if (error instanceof TransportError) throw error;
    if (signal.aborted) throw interruption(deadline, origin, true, status);
    throw networkFailure(error, origin, status);
  } finally {
    if (!options.deadline) deadline.clear();
  }
}
