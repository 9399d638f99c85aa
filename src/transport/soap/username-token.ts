import { refusal } from '../../core/error.js';
import type { RawXml } from '../../core/model/index.js';
import { escapeText, forbiddenCharacter } from '../../core/xml/characters.js';
import { attributeOf, childElements, textOf, type XmlElement } from '../../core/xml/tree.js';
import { fromBase64, toBase64 } from '../base64.js';

const WSS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss';
export const WSSE_NAMESPACE = `${WSS}-wssecurity-secext-1.0.xsd`;
const WSU_NAMESPACE = `${WSS}-wssecurity-utility-1.0.xsd`;
const PASSWORD_TYPES = `${WSS}-username-token-profile-1.0#`;
const BASE64_BINARY = `${WSS}-soap-message-security-1.0#Base64Binary`;
/** Milliseconds for which a digest is good, either way, since clocks differ. */
const FRESHNESS = 5 * 60 * 1000;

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
  /** In base64. To refuse a replayed digest, remember these for ten minutes. */
  readonly nonce?: string;
  /** Whether the token proves this password: as text, or as a digest made within five minutes. */
  matches(password: string | undefined): Promise<boolean>;
}

async function hash(algorithm: string, text: string, salt: Iterable<number> = []): Promise<string> {
  const bytes = Uint8Array.from([...salt, ...new TextEncoder().encode(text)]);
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
  const token: UsernameToken = {
    username: username.trim(),
    ...(nonce && { nonce: nonce.trim() }),
    async matches(password): Promise<boolean> {
      // A look-up of an unknown name gives no password, and that must match nothing.
      if (sent === undefined || !password) return false;
      if (!isDigest) return isSame(sent, password);
      const salt = fromBase64(nonce ?? '');
      const isFresh = Math.abs(Date.now() - Date.parse(created)) <= FRESHNESS;
      return isFresh && isSame(sent.trim(), await hash('SHA-1', created + password, salt));
    },
  };
  return isDigest ? token : Object.defineProperty(token, 'password', { value: sent });
}
