import type { DecodeOptions, Mode, WholeMode } from '../../core/codec/index.js';
import { BibwireError, refusal } from '../../core/error.js';
import { describeValue, quote } from '../../core/wording.js';
import { textOfBody } from '../../transport/http/body.js';
import { Deadline } from '../../transport/http/deadline.js';
import { interruption } from '../../transport/http/network-failure.js';
import {
  type HttpReply,
  type RoundTripOptions,
  roundTrip,
} from '../../transport/http/round-trip.js';
import { TransportError } from '../../transport/transport-error.js';
import { absoluteUrl } from './forms.js';
import type { KeyValue } from './pairs.js';
import {
  type ContextReference,
  contexts,
  type DecodedContext,
  KEV_FORMAT,
  readOpenUrl,
} from './read.js';

export interface FetchContextOptions<M extends Mode = WholeMode>
  extends RoundTripOptions,
    DecodeOptions<never, M> {
  /**
   * The only origins that may be contacted, as `https://catalogue.example.org`. There is no
   * default and no wildcard, since the address is a stranger's.
   */
  readonly allowedOrigins: readonly string[];
}

/** A ContextObject that was fetched. One in keys and values also has those that found no place. */
export type FetchedContext<M extends Mode = WholeMode> = DecodedContext<M> & {
  unmapped?: KeyValue[];
};

const MOST_REDIRECTS = 5;
const REDIRECTS: readonly number[] = [301, 302, 303, 307, 308];
const GET = { method: 'GET', headers: { accept: 'application/xml, text/xml, */*;q=0.1' } };

function isWeb({ protocol }: URL): boolean {
  return protocol === 'https:' || protocol === 'http:';
}

function originsOf({ allowedOrigins }: FetchContextOptions<Mode>): Set<string> {
  if (!Array.isArray(allowedOrigins)) {
    const message = `allowedOrigins is ${describeValue(allowedOrigins)}; it must list the origins that may be contacted.`;
    throw refusal('missing', message, ['allowedOrigins']);
  }
  const origins = allowedOrigins.map((given, index) => {
    const url = URL.canParse(given) ? new URL(given) : undefined;
    // A path or a wildcard would promise a guard that is not there.
    if (url && isWeb(url) && url.href === `${url.origin}/` && !url.host.includes('*'))
      return url.origin;
    const message =
      'An allowed origin must be a scheme, a host and no more than a port, as https://example.org is.';
    throw refusal('invalid-value', message, ['allowedOrigins', index]);
  });
  return new Set(origins);
}

/** Why an address may not be contacted, if it may not. */
function objection(url: URL, allowed: ReadonlySet<string>): string | undefined {
  if (!isWeb(url)) return `has the scheme ${quote(url.protocol)}; it must have http: or https:`;
  if (url.username || url.password) return 'has a user name or a password in it';
  return allowed.has(url.origin)
    ? undefined
    : `is at ${quote(url.origin)}, which is not in allowedOrigins`;
}

function redirectFailure({ origin, status }: HttpReply, why: string): TransportError {
  return new TransportError('redirect', `${origin} redirects ${why}.`, {
    mayHaveArrived: true,
    status,
  });
}

async function follow(
  start: URL,
  allowed: ReadonlySet<string>,
  options: RoundTripOptions,
): Promise<HttpReply> {
  const deadline = new Deadline(options);
  // One time limit covers all the requests.
  const each = { ...options, timeout: Number.POSITIVE_INFINITY, signal: deadline.signal };
  let url = start;
  try {
    for (let redirects = 0; ; redirects++) {
      const reply = await roundTrip(url, GET, each);
      if (!REDIRECTS.includes(reply.status)) return reply;
      const location = reply.headers.get('location');
      if (!location || !URL.canParse(location, url.href))
        throw redirectFailure(reply, 'to no valid address');
      if (redirects === MOST_REDIRECTS)
        throw redirectFailure(reply, `more than ${MOST_REDIRECTS} times`);
      url = new URL(location, url);
      const why = objection(url, allowed);
      if (why) throw redirectFailure(reply, `to an address that ${why}`);
    }
  } catch (error) {
    throw deadline.hasExpired ? interruption(deadline, url.origin, true) : error;
  } finally {
    deadline.clear();
  }
}

function decodeLink(body: Uint8Array, options: DecodeOptions<never, Mode>): FetchedContext<Mode> {
  const result = readOpenUrl(body, options);
  if (!result.ok) throw new BibwireError(result.issues, result);
  if (result.transport !== 'by-reference') return result;
  throw refusal('unknown-message', 'The address holds another reference, not a ContextObject.');
}

/**
 * Fetches the ContextObject that a By-Reference OpenURL names. Throws a `BibwireError` for an
 * address that is not allowed or a document with an error, and else a `TransportError`.
 */
export function fetchContextObject<M extends Mode = WholeMode>(
  reference: string | URL | Pick<ContextReference, 'address' | 'format'>,
  options: FetchContextOptions<M>,
): Promise<FetchedContext<M>>;
/** Fetches the ContextObject that a By-Reference OpenURL names. */
export function fetchContextObject(
  reference: string | URL | Pick<ContextReference, 'address' | 'format'>,
  options: FetchContextOptions,
): Promise<FetchedContext>;
export async function fetchContextObject(
  reference: string | URL | Pick<ContextReference, 'address' | 'format'>,
  options: FetchContextOptions<Mode>,
): Promise<FetchedContext<Mode>> {
  const isAddress = typeof reference === 'string' || reference instanceof URL;
  const allowed = originsOf({ ...options });
  const url = absoluteUrl(isAddress ? reference : reference.address, 'address');
  const why = objection(url, allowed);
  if (why) throw refusal('invalid-value', `The address ${why}. Nothing was fetched.`, ['address']);

  const { origin, status, body, charset } = await follow(url, allowed, options);
  if (status < 200 || status > 299) {
    const message = `${origin} answered with HTTP ${status}.`;
    const details = { mayHaveArrived: true, status, body: textOfBody(body, charset) };
    throw new TransportError('http-status', message, details);
  }
  const reading = { ...options, encoding: options.encoding ?? charset };
  const isLink = !isAddress && reference.format === KEV_FORMAT;
  return isLink ? decodeLink(body, reading) : contexts.decode(body, reading);
}
