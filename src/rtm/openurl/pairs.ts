import type { IssueLog } from '../../core/issue-log.js';
import { valueIssue } from '../../core/issues.js';
import { quote } from '../../core/wording.js';
import { decodeAll } from '../../core/xml/charset.js';

/** A URL, or its query alone, or the body of a form, as it arrived. */
export type OpenUrlInput = string | Uint8Array | URL | URLSearchParams;

/** One key of an OpenURL and its value, decoded. */
export interface KeyValue {
  readonly key: string;
  readonly value: string;
}

/** A pair whose value is still escaped, since its encoding is known only later. */
export interface SentPair {
  readonly key: string;
  readonly escaped: string;
}

const URL_START = /^(?:[A-Za-z][A-Za-z0-9+.-]{0,30}:\/\/|[/?])/;
const BAD_ESCAPE = /%(?![0-9A-Fa-f]{2})/;
const ASCII_RUN = /[^\x80-\uffff]+/g;
const [PERCENT, PLUS, SPACE] = [0x25, 0x2b, 0x20];

/** Bytes beyond ASCII become escapes, so that `ctx_enc` governs them too. */
function escapeBytes(bytes: Uint8Array): string {
  const digits = '0123456789ABCDEF';
  const ascii = new Uint8Array(bytes.reduce((length, byte) => length + (byte < 0x80 ? 1 : 3), 0));
  let end = 0;
  for (const byte of bytes) {
    ascii[end++] = byte < 0x80 ? byte : PERCENT;
    if (byte < 0x80) continue;
    ascii[end++] = digits.charCodeAt(byte >> 4);
    ascii[end++] = digits.charCodeAt(byte & 15);
  }
  return new TextDecoder().decode(ascii).replace(/^%EF%BB%BF/, '');
}

/** The part of an input that holds the pairs. Only in a URL does `#` end it. */
export function queryOf(input: OpenUrlInput): string {
  const text = (ArrayBuffer.isView(input) ? escapeBytes(input) : String(input)).trim();
  if (!URL_START.test(text)) return text;
  const [address = ''] = text.split('#', 1);
  return address.includes('?') ? address.slice(address.indexOf('?') + 1) : '';
}

function hexValue(byte: number | undefined): number {
  return Number.parseInt(String.fromCharCode(byte ?? 0), 16);
}

/** The bytes that a text stands for. A `%` that begins no escape stands for itself. */
export function unescapeBytes(escaped: string): Uint8Array {
  const bytes = new TextEncoder().encode(escaped);
  let end = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    const meant = byte === PERCENT ? hexValue(bytes[at + 1]) * 16 + hexValue(bytes[at + 2]) : -1;
    if (meant >= 0) at += 2;
    bytes[end++] = meant >= 0 ? meant : byte === PLUS ? SPACE : byte;
  }
  return bytes.subarray(0, end);
}

/** Turns escaped text into text, in one encoding. It reports, and never throws. */
export class Unescaper {
  private readonly log: IssueLog;
  private readonly encoding: string;

  constructor(log: IssueLog, encoding = 'utf-8') {
    this.log = log;
    this.encoding = encoding;
  }

  /** `key` is for the issues. They never quote a value, which could be a token. */
  text(escaped: string, key: string): string {
    if (!/[%+]/.test(escaped)) return escaped;
    if (BAD_ESCAPE.test(escaped)) {
      const message = `${quote(key)} has a % that begins no escape; it was kept. It must be sent as %25.`;
      this.log.add(valueIssue('repaired-value', message, [key], 'warning'));
    }
    let isMisencoded = false;
    // Letters that were sent unescaped are text already.
    const text = escaped.replace(ASCII_RUN, (run) => {
      const bytes = unescapeBytes(run);
      const decoded = decodeWhole(bytes, this.encoding);
      isMisencoded ||= decoded === undefined;
      return decoded ?? decodeWhole(bytes, 'windows-1252') ?? run;
    });
    if (isMisencoded) {
      const message = `${quote(key)} has bytes that are not ${this.encoding}; they were read as Windows-1252.`;
      this.log.add(valueIssue('encoding', message, [key], 'warning'));
    }
    return text;
  }

  pair({ key, escaped }: SentPair): KeyValue {
    return { key, value: this.text(escaped, key) };
  }
}

function decodeWhole(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  try {
    return decodeAll(decoder, bytes);
  } catch {
    return undefined;
  }
}

/** The pairs of a query, in order. A key without `=` has an empty value. */
export function splitPairs(query: string, log: IssueLog): SentPair[] {
  if (query.includes('&amp;')) {
    const message = 'The pairs are joined by &amp;, as in HTML; it was read as &.';
    log.add(valueIssue('repaired-value', message, [], 'warning'));
  }
  const keys = new Unescaper(log);
  return query.split(/&(?:amp;){0,3}/).flatMap((pair) => {
    if (pair === '' || pair === '=') return [];
    const [key = ''] = pair.split('=', 1);
    return [{ key: keys.text(key, key), escaped: pair.slice(key.length + 1) }];
  });
}

/** The pairs as text, in the encoding that `ctx_enc` names, or else in the one given. */
export function decodePairs(
  sent: readonly SentPair[],
  log: IssueLog,
  usual: string | undefined,
): KeyValue[] {
  const named = sent.find(({ key, escaped }) => key === 'ctx_enc' && escaped !== '');
  const found = named ? new TextDecoder().decode(unescapeBytes(named.escaped)) : usual;
  const encoding = found === undefined ? 'utf-8' : encodingCalled(found);
  if (!encoding) {
    const message = `The encoding ${quote(found ?? '')} is not one that a link can be read in; it was read as UTF-8.`;
    log.add({ ...valueIssue('encoding', message, ['ctx_enc'], 'warning'), found });
  }
  const unescaper = new Unescaper(log, encoding);
  return sent.map((pair) => unescaper.pair(pair));
}

function encodingCalled(name: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(name.trim().replace(/^info:ofi\/enc:/i, ''));
    // Had it been UTF-16, the keys could not have been read.
    return encoding.startsWith('utf-16') ? undefined : encoding;
  } catch {
    return undefined;
  }
}
