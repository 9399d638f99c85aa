import { decodeHTMLStrict } from 'entities/decode';
import type { IssueLog } from '../../core/issue-log.js';
import { valueIssue } from '../../core/issues.js';
import { quote } from '../../core/wording.js';
import { decodeAll } from '../../core/xml/charset.js';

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

/** An `&`, bare or escaped as in HTML, and then what may be the rest of another of its escapes. */
export const AMPERSAND: RegExp =
  /(&(?:(?:amp|#0{0,4}38|#x0{0,4}26)(?:;|%3B)){0,5})(?:(#x?[0-9a-f]{1,7}|[a-z][a-z0-9]{1,31})(?:;|%3B))?/gi;
/** A parser of forms takes `&lt;1` for a key, and writes it again as `&lt%3B1=`. */
const REWRITTEN_ESCAPE = /(&\w{2,32}%3B[^&=]*)=(?=&|$)/gi;
const BAD_ESCAPE = /%(?![0-9A-Fa-f]{2})/;
const ASCII_RUN = /[^\x80-\uffff]+/g;
const [PERCENT, PLUS, SPACE] = [0x25, 0x2b, 0x20];

/** What HTML means by a name such as `lt` or `#60`, if it has that name. */
export function characterOf(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  const character = decodeHTMLStrict(`&${name};`);
  return character === `&${name};` ? undefined : character;
}

/** Puts a URL's escapes in place of HTML's. */
function withoutHtml(escaped: string): string {
  return escaped
    .replace(REWRITTEN_ESCAPE, '$1')
    .replace(AMPERSAND, (whole: string, ampersand: string, name?: string) => {
      const character = characterOf(name) ?? `&${whole.slice(ampersand.length)}`;
      return character.replace(/^[%+]$/, encodeURIComponent);
    });
}

function hexValue(byte = 0): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : Number.NaN;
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
  private readonly decoder: TextDecoder;
  private windows1252: TextDecoder | undefined;

  constructor(log: IssueLog, encoding = 'utf-8') {
    this.log = log;
    this.decoder = new TextDecoder(encoding, { ignoreBOM: true });
  }

  /** `key` is for the issues. They never quote a value, which could be a token. */
  text(sent: string, key: string): string {
    const escaped = sent.includes('&') ? withoutHtml(sent) : sent;
    if (sent.includes('&')) {
      const message = `${quote(key)} has a bare & or one of HTML's escapes, which was read as text. A link must escape with %.`;
      this.log.add(valueIssue('repaired-value', message, [key], 'warning'));
    }
    if (!escaped.includes('%')) return escaped.replaceAll('+', ' ');
    if (BAD_ESCAPE.test(escaped)) {
      const message = `${quote(key)} has a % that begins no escape; it was kept. It must be sent as %25.`;
      this.log.add(valueIssue('repaired-value', message, [key], 'warning'));
    }
    const text = decodeRuns(escaped, this.decoder);
    if (replacements(text, /\ufffd/g) <= replacements(escaped, /\ufffd|%EF%BF%BD/gi)) return text;
    const message = `${quote(key)} has bytes that are not ${this.decoder.encoding}; they were read as Windows-1252.`;
    this.log.add(valueIssue('encoding', message, [key], 'warning'));
    this.windows1252 ??= new TextDecoder('windows-1252');
    return decodeRuns(escaped, this.windows1252);
  }

  pair({ key, escaped }: SentPair): KeyValue {
    return { key, value: this.text(escaped, key) };
  }
}

function decodeRuns(escaped: string, decoder: TextDecoder): string {
  // Letters that were sent unescaped are text already.
  return escaped.replace(ASCII_RUN, (run) => decodeAll(decoder, unescapeBytes(run)));
}

/** A decoder that throws is slow, so its faults are counted: each is one more U+FFFD. */
function replacements(text: string, spelling: RegExp): number {
  return text.match(spelling)?.length ?? 0;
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
