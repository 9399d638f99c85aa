// Finds the pairs in what arrived: in a URL, behind stray marks, or as a page's HTML has them.
import type { IssueLog } from '../../core/issue-log.js';
import { valueIssue } from '../../core/issues.js';
import { AMPERSAND, characterOf, type SentPair, Unescaper } from './pairs.js';

/** A URL, or its query alone, or the body of a form, as it arrived. */
export type OpenUrlInput = string | Uint8Array | URL | URLSearchParams;

/** A scheme, a path, or a host and a path that lead to a `?`. */
const URL_START = /^(?:[A-Za-z][A-Za-z0-9+.-]{0,30}:\/\/|\/|[^=&?/]*(?:\/[^&?]*)?\?)/;
/** Not the `#` of `&#60;`, nor the one that can be a SICI's check character. */
const FRAGMENT = /(?<!;2-)#(?!(?<=&(?:amp;)?#)x?[0-9a-f]{1,7};)/i;
const OWN_KEY =
  /^(?:(?:url|ctx|rf[ter]|re[qs]|svc)[._]|(?:[ps]?id|pmid|doi|genre|e?is[bs]n|au|aulast|[a-z]?title)$)/i;
/** Where a link begins that was appended to an address with a query of its own. */
const APPENDED = /\?(?=(?:url_ver|ctx_\w{2,3}|rf[tr][._]\w{1,20}|sid|genre)=)/;
const BYTES_TO_RECOGNIZE = 4096;
const PERCENT = 0x25;

/** Bytes beyond ASCII become escapes, so that `ctx_enc` governs them too. */
function escapeBytes(bytes: Uint8Array): string {
  const digits = '0123456789ABCDEF';
  const ascii = new Uint8Array(bytes.length * 3);
  let end = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    ascii[end++] = byte < 0x80 ? byte : PERCENT;
    if (byte < 0x80) continue;
    ascii[end++] = digits.charCodeAt(byte >> 4);
    ascii[end++] = digits.charCodeAt(byte & 15);
  }
  return new TextDecoder().decode(ascii.subarray(0, end)).replace(/^%EF%BB%BF/, '');
}

/** The part of an input that holds the pairs. Only in a URL does `#` end it. */
function queryOf(input: OpenUrlInput): string {
  const text = (ArrayBuffer.isView(input) ? escapeBytes(input) : String(input)).trim();
  if (!URL_START.test(text)) return text;
  const [mark, equals] = [text.indexOf('?'), text.indexOf('=')];
  if (mark < 0 && (equals < 0 || !text.includes('&'))) return '';
  // Without a `?` the pairs were joined straight to the path.
  const end =
    mark < 0 ? Math.max(text.lastIndexOf('/', equals), text.lastIndexOf('&', equals)) : mark;
  return text.slice(end + 1).split(FRAGMENT, 1)[0] ?? '';
}

/** Whether a text or a file begins as an OpenURL does, and so is no XML and no mail. */
export function isOpenUrl(input: string | Uint8Array): boolean {
  const start = input.slice(0, BYTES_TO_RECOGNIZE);
  const text = typeof start === 'string' ? start : new TextDecoder().decode(start);
  const [line = ''] = text.trimStart().split(/[\r\n]/, 1);
  const keys = line.split(/[?&;]/).flatMap((pair) => /^([\w.]+)=/.exec(pair)?.[1] ?? []);
  return /^[^\s<={]+=/.test(line) && keys.some((key) => OWN_KEY.test(key));
}

/** Cuts one query into pairs. */
class Splitter {
  private readonly log: IssueLog;
  private readonly keys: Unescaper;
  private readonly pairs: SentPair[] = [];
  private readonly warned = new Set<string>();
  /** Where some pairs are joined by a bare `&`, an escaped one may be text. */
  private readonly hasBareJoints: boolean;
  /** One of OpenURL's keys has come, so what follows is no part of an address. */
  private hasBegun = false;
  private readonly query: string;

  constructor(query: string, log: IssueLog) {
    this.query = query;
    this.log = log;
    this.keys = new Unescaper(log);
    this.hasBareJoints = /&[\w.]{1,40}=/.test(query);
  }

  split(limit: number): SentPair[] | undefined {
    const { query } = this;
    let [start, joint, room] = [0, '', limit];
    const take = (end: number): boolean => {
      const piece = query.slice(start, end);
      // The limits of XML bound a document.
      room -= joint.length + (piece.startsWith('url_ctx_val=') ? 12 : piece.length);
      if (room >= 0) this.add(piece, joint);
      return room >= 0;
    };
    let count = 0;
    for (const { 1: ampersand = '', 2: reference, index } of query.matchAll(AMPERSAND)) {
      if (++count > limit) return undefined;
      if (characterOf(reference) !== undefined) continue;
      if (!take(index)) return undefined;
      [start, joint] = [index + ampersand.length, ampersand];
    }
    return take(query.length) ? this.pairs : undefined;
  }

  private warn(message: string): void {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    this.log.add(valueIssue('repaired-value', message, [], 'warning'));
  }

  private add(piece: string, joint: string): void {
    if (piece === '' || piece === '=') return;
    const [sentKey = ''] = piece.split('=', 1);
    const isEscaped = joint.length > 1;
    const isText = /^(?: |\+|%20)/.test(piece) || (isEscaped && this.hasBareJoints);
    const last = sentKey === piece && isText ? this.pairs.at(-1) : undefined;
    if (last?.escaped) {
      this.pairs[this.pairs.length - 1] = { ...last, escaped: last.escaped + joint + piece };
      return;
    }
    if (isEscaped) this.warn('The pairs are joined by &amp;, as in HTML; it was read as &.');
    const key = this.withoutJunk(this.keys.text(sentKey, sentKey));
    const escaped = piece.slice(sentKey.length + 1);
    this.hasBegun ||= OWN_KEY.test(key);
    const mark = this.hasBegun ? -1 : escaped.search(APPENDED);
    if (key !== '' || escaped !== '') {
      this.pairs.push({ key, escaped: mark < 0 ? escaped : escaped.slice(0, mark) });
    }
    if (mark < 0) return;
    this.warn('A pair follows a second ?; it was read as &.');
    this.add(escaped.slice(mark + 1), '&');
  }

  private withoutJunk(sent: string): string {
    const tail = this.hasBegun ? sent : sent.slice(sent.lastIndexOf('?', sent.length - 2) + 1);
    const key = tail.replace(/^[\s?;"']*(?:amp;)?/, '');
    if (key !== sent.trimStart()) this.warn('What stood before a key, such as a ?, was left out.');
    return key;
  }
}

export function pastLinkLimit(limit: number): string {
  return `The OpenURL's keys and values are past the limit of ${limit} characters; raise limits.link.`;
}

/**
 * The pairs of an OpenURL, in order. A key without `=` has an empty value.
 * Undefined when there is more of them than the limit allows, which is then in the log.
 */
export function splitPairs(
  input: OpenUrlInput,
  log: IssueLog,
  limit: number,
): SentPair[] | undefined {
  const pairs = new Splitter(queryOf(input), log).split(limit);
  if (!pairs) log.addFinal(valueIssue('limit', pastLinkLimit(limit)));
  return pairs;
}
