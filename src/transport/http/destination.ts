import { refusal } from '../../core/error.js';
import { quote } from '../../core/wording.js';
import { fromBase64, toBase64 } from '../base64.js';

/** Names of headers and parameters that carry credentials. */
const SENSITIVE_NAME = /auth|key|token|secret|cookie|pass|pin|session|signature/i;
/** A part of a path or a query that is long and has a digit may be a key, whatever its name. */
const SHORTEST_KEY = 16;

/** Where a request goes, and with which headers. */
export interface Destination {
  readonly url: URL;
  readonly headers: Headers;
}

function unescaped(component: string): string {
  try {
    return decodeURIComponent(component);
  } catch {
    return component;
  }
}

export function isTcp(url: URL): boolean {
  return url.protocol === 'tcp:';
}

/** All that an error says of an address, since its path or its query may hold a key. */
export function originOf(url: URL): string {
  return `${url.protocol}//${url.host}`;
}

/** The address is not quoted in the error, since it may hold a password or a key. */
export function parseAddress(address: string | URL): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url;
  // Bare TCP has no place for a path or a password, and one that was given must not be lost.
  if (url?.port && isTcp(url) && url.href.replace(/\/$/, '') === originOf(url)) return url;
  throw refusal(
    'invalid-value',
    'The address must be a whole URL that begins https:// or http://, or else tcp://host:port.',
  );
}

/** A name and a password in the address become Basic authentication, as `fetch` refuses them. */
export function destinationOf(
  address: string | URL,
  given: Iterable<readonly [string, string]>,
): Destination {
  const url = parseAddress(address);
  const headers = new Headers();
  if (url.username || url.password) {
    const pair = `${unescaped(url.username)}:${unescaped(url.password)}`;
    headers.set('authorization', `Basic ${toBase64(new TextEncoder().encode(pair))}`);
    url.username = '';
    url.password = '';
  }
  for (const [name, value] of given) {
    try {
      headers.set(name, value);
    } catch {
      // The platform's own error shows the value.
      const [shown = ''] = name.split(/[\s:]/, 1);
      const message = `The header ${quote(shown)} has a character that HTTP cannot carry.`;
      throw refusal('invalid-value', message, ['headers']);
    }
  }
  return { url, headers };
}

function secretsOfHeader(name: string, value: string): string[] {
  if (name === 'cookie') return value.split(';').map((pair) => pair.slice(pair.indexOf('=') + 1));
  const token = value.slice(value.indexOf(' ') + 1);
  const basic = /^basic /i.test(value) ? fromBase64(token) : undefined;
  const pair = new TextDecoder().decode(basic);
  return [token, pair.slice(pair.indexOf(':') + 1)];
}

/** Whatever in an address or its headers may be a credential. */
export function secretsOf({ url, headers }: Destination): string[] {
  const looksLikeKey = (text: string): boolean => text.length >= SHORTEST_KEY && /[0-9]/.test(text);
  return [
    ...[...headers].flatMap(([name, value]) =>
      SENSITIVE_NAME.test(name) ? secretsOfHeader(name, value) : [],
    ),
    ...[...url.searchParams].flatMap(([name, value]) =>
      SENSITIVE_NAME.test(name) || looksLikeKey(value) ? value : [],
    ),
    ...url.pathname.split('/').map(unescaped).filter(looksLikeKey),
  ];
}
