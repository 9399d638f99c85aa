import { refusal } from '../../core/error.js';
import type { RawXml } from '../../core/model/index.js';
import { escapeText, forbiddenCharacter } from '../../core/xml/characters.js';
import { attributeOf, childElements, textOf, type XmlElement } from '../../core/xml/tree.js';
import { fromBase64, toBase64 } from '../base64.js';
import { join } from '../http/body.js';

const WSS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss';
export const WSSE_NAMESPACE = `${WSS}-wssecurity-secext-1.0.xsd`;
const WSU_NAMESPACE = `${WSS}-wssecurity-utility-1.0.xsd`;
const PASSWORD_TYPES = `${WSS}-username-token-profile-1.0#`;
const BASE64_BINARY = `${WSS}-soap-message-security-1.0#Base64Binary`;
/** Milliseconds for which a digest is good, either way, since clocks differ. */
const FRESHNESS = 5 * 60 * 1000;
const LONGEST_NONCE = 1024;
const EXACT_TIME = /^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:.Z+-]{5,30}$/;

/** A name and a password, to be sent as a WS-Security username token. */
export interface Credentials {
  readonly username: string;
  readonly password: string;
  /** Sends a digest in place of the password. Default `false`, which HTTPS protects. */
  readonly digest?: boolean;
}

/** A WS-Security username token that has arrived. */
export interface UsernameToken {
  readonly username: string;
  /** Absent when a digest was sent. It is not enumerable, so that logs leave it out. */
  readonly password?: string;
  /** In base64, always spelt alike. To refuse a replayed digest, remember these for ten minutes. */
  readonly nonce?: string;
  /** Whether the token proves this password: as text, or as a digest made within five minutes. */
  matches(password: string | undefined): Promise<boolean>;
}

async function hash(algorithm: string, text: string, salt: Uint8Array): Promise<string> {
  const bytes = join([salt, new TextEncoder().encode(text)]);
  return toBase64(new Uint8Array(await crypto.subtle.digest(algorithm, bytes)));
}

/** Compares salted hashes, so that the time taken tells nothing about the secret. */
async function isSame(a: string, b: string): Promise<boolean> {
  const salt = crypto.getRandomValues(new Uint8Array(16));
  return (await hash('SHA-256', a, salt)) === (await hash('SHA-256', b, salt));
}

function passwordElement(type: string, text: string): string {
  return `<wsse:Password Type="${PASSWORD_TYPES}${type}">${escapeText(text)}</wsse:Password>`;
}

async function digestElements(password: string): Promise<string> {
  const nonce = crypto.getRandomValues(new Uint8Array(16));
  const created = new Date().toISOString();
  return (
    passwordElement('PasswordDigest', await hash('SHA-1', created + password, nonce)) +
    `<wsse:Nonce EncodingType="${BASE64_BINARY}">${toBase64(nonce)}</wsse:Nonce>` +
    `<wsu:Created xmlns:wsu="${WSU_NAMESPACE}">${created}</wsu:Created>`
  );
}

/** The `Security` header block for `wrapSoap`. */
export async function usernameTokenHeader(credentials: Credentials): Promise<RawXml> {
  for (const key of ['username', 'password'] as const) {
    const text = credentials[key];
    if (typeof text !== 'string' || forbiddenCharacter(text)) {
      throw refusal('invalid-value', `The ${key} must be a text that XML can carry.`, [key]);
    }
  }
  const { username, password, digest } = credentials;
  const proof = digest ? await digestElements(password) : passwordElement('PasswordText', password);
  return (
    `<wsse:Security xmlns:wsse="${WSSE_NAMESPACE}"><wsse:UsernameToken>` +
    `<wsse:Username>${escapeText(username)}</wsse:Username>${proof}` +
    '</wsse:UsernameToken></wsse:Security>'
  );
}

export function isSecurityHeader({ name, namespace }: XmlElement): boolean {
  return name === 'Security' && namespace === WSSE_NAMESPACE;
}

/** WS-Security's times are in UTC, whether they say so or not. */
function timeOf(text: string): number {
  const time = text.trim();
  return Date.parse(/T[0-9:.]+$/.test(time.slice(-40)) ? `${time}Z` : time);
}

/** Why a `Security` block's `Timestamp` forbids acting on the message, if it does. */
export function whyStale(security: XmlElement): string | undefined {
  const times = (name: string): number[] =>
    childElements(security, 'Timestamp')
      .flatMap((timestamp) => childElements(timestamp, name))
      .map((element) => timeOf(textOf(element)));
  const [now, expiries] = [Date.now(), times('Expires')];
  if (expiries.some(Number.isNaN)) return "The message's <Expires> is not a date and time.";
  if (expiries.some((time) => time < now)) return "The message's <Timestamp> has expired.";
  const isEarly = times('Created').some((time) => time > now + FRESHNESS);
  return isEarly ? "The message's <Timestamp> was created in the future." : undefined;
}

export function readUsernameToken(headers: readonly XmlElement[]): UsernameToken | undefined {
  const [element] = headers
    .filter(isSecurityHeader)
    .flatMap((security) => childElements(security, 'UsernameToken'));
  if (!element) return undefined;
  const [username = '', sent, nonce, created = ''] = [
    'Username',
    'Password',
    'Nonce',
    'Created',
  ].map((name) => childElements(element, name).map(textOf)[0]);
  const isDigest = childElements(element, 'Password').some((password) =>
    attributeOf(password, 'Type')?.endsWith('PasswordDigest'),
  );
  // White space, padding and spare bits give the same bytes, and so the same digest, many spellings.
  const salt = nonce && nonce.length > LONGEST_NONCE ? undefined : fromBase64(nonce ?? '');
  const token: UsernameToken = {
    username: username.trim(),
    ...(salt && salt.length > 0 && { nonce: toBase64(salt) }),
    async matches(password): Promise<boolean> {
      // A look-up of an unknown name gives no password, and that must match nothing.
      if (sent === undefined || !password) return false;
      if (!isDigest) return isSame(sent, password);
      // The digest joins the nonce and the time, so only an exact time fixes where the nonce ends.
      if (!salt || !EXACT_TIME.test(created)) return false;
      const isFresh = Math.abs(Date.now() - timeOf(created)) <= FRESHNESS;
      return isFresh && isSame(sent.trim(), await hash('SHA-1', created + password, salt));
    },
  };
  return isDigest ? token : Object.defineProperty(token, 'password', { value: sent });
}
