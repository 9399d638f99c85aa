import { type Limits, resolveLimits } from '../../core/limits.js';
import { tcpSender } from '../tcp/sender.js';
import { TransportError } from '../transport-error.js';
import { describeBodyLimit, readBody } from './body.js';
import { type ContentType, parseContentType } from './content-type.js';
import { type CallOptions, Deadline, untilAborted } from './deadline.js';
import { isTcp, originOf } from './destination.js';
import { interruption, networkFailure } from './network-failure.js';
import { nodeSender } from './node-sender.js';
import { isUnsent, type Sender, type Sending } from './sending.js';

/** The part of `fetch` that is used. It must honour `redirect: 'manual'`. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface RoundTripOptions extends CallOptions {
  /** Default: the platform's own HTTP. Give one for a proxy, a client certificate or a test. */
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

function senderFor(url: URL, method: string | undefined, given: Fetch | undefined): Sender {
  const own = given ? undefined : isTcp(url) ? tcpSender(method) : nodeSender();
  if (own) return own;
  return ({ headers, body, signal }) =>
    (given ?? fetch)(url.href, { method, headers, body, redirect: 'manual', signal });
}

/**
 * Makes one request, within the time limit and the body limit, and returns the answer whatever its
 * status. It follows no redirect and repeats nothing. Throws a `TransportError`.
 */
export async function roundTrip(
  url: URL,
  init: Pick<Sending, 'method' | 'headers' | 'body'>,
  options: RoundTripOptions = {},
): Promise<HttpReply> {
  const origin = originOf(url);
  const send = senderFor(url, init.method, options.fetch);
  const limit = resolveLimits(options.limits).body;
  const deadline = options.deadline ?? new Deadline(options);
  const { signal } = deadline;
  const sending: Sending = { ...init, url, signal };
  let status: number | undefined;
  try {
    if (signal.aborted) throw interruption(deadline, origin, false);
    const response = await untilAborted(send(sending), signal);
    const { headers } = response;
    sending.stage = 'answering';
    status = isTcp(url) ? undefined : response.status;
    const body = await readBody(response, limit, signal);
    if (!body) {
      const message = `The answer of ${origin} is ${describeBodyLimit(limit)}.`;
      throw new TransportError('too-large', message, { mayHaveArrived: true, status });
    }
    const type = parseContentType(headers.get('content-type'));
    return { origin, status: response.status, headers, body, ...type };
  } catch (error) {
    if (error instanceof TransportError) throw error;
    const { stage } = sending;
    if (signal.aborted) throw interruption(deadline, origin, !isUnsent(stage), status);
    throw networkFailure(error, origin, stage, status);
  } finally {
    if (!options.deadline) deadline.clear();
  }
}
