// Nearly all of a message is plain: ASCII names, only the five predefined entities, tags on
// one line. Such markup cannot be ill-formed, and is read here. The parser reads all the rest.
import type { RawAttribute } from './tags.js';

export interface PlainSink {
  /** The last character read, which is moved on before each event. */
  readonly cursor: { line: number; column: number };
  /** The innermost element's name, unless its end tag is the parser's to read. */
  closable(): string | undefined;
  text(text: string): void;
  plainTag(name: string, attributes: readonly RawAttribute[] | undefined, column: number): void;
  close(): void;
}

const LINE_FEED = 0x0a;
const TAB = 0x09;
const SPACE = 0x20;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const FIRST_SURROGATE = 0xd800;

/** With more, looking for a repeated name would not be cheap. */
const MOST_ATTRIBUTES = 8;

/** Of a Windows line end only the return is left out; the line feed is read as any other. */
const REPLACEMENTS: readonly (readonly [sent: string, meant: string])[] = [
  ['\r\n', ''],
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['&apos;', "'"],
];

function replacementAt(text: string, at: number): readonly [string, string] | undefined {
  return REPLACEMENTS.find(([sent]) => text.startsWith(sent, at));
}

function isPlainCharacter(code: number): boolean {
  if (code > GREATER) return code < FIRST_SURROGATE;
  return code >= SPACE && code !== LESS && code !== GREATER && code !== AMPERSAND;
}

/** A letter or `_`. */
function isNameStart(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f;
}

/** Also `-`, `.`, the digits and `:`. */
function isNameCharacter(code: number): boolean {
  return isNameStart(code) || (code >= 0x2d && code <= 0x3a && code !== SLASH);
}

function endOfName(text: string, start: number): number {
  if (!isNameStart(text.charCodeAt(start))) return start;
  let end = start + 1;
  while (isNameCharacter(text.charCodeAt(end))) end++;
  return end;
}

/** The index of the `>` of the end tag at `start`, or -1. */
function endOfEndTag(text: string, start: number, name: string | undefined): number {
  if (name === undefined) return -1;
  for (let index = 0; index < name.length; index++) {
    if (text.charCodeAt(start + 2 + index) !== name.charCodeAt(index)) return -1;
  }
  const end = start + 2 + name.length;
  return text.charCodeAt(end) === GREATER ? end : -1;
}

/** Reads what follows a start tag's name. Returns the index of its `>`, or -1. */
function endOfStartTag(text: string, nameEnd: number, attributes: RawAttribute[]): number {
  for (let previous = nameEnd; attributes.length <= MOST_ATTRIBUTES; ) {
    let start = previous;
    while (text.charCodeAt(start) === SPACE) start++;
    const close = text.charCodeAt(start) === SLASH ? start + 1 : start;
    if (text.charCodeAt(close) === GREATER) return close;

    const equals = endOfName(text, start);
    if (start === previous || equals === start || text.charCodeAt(equals) !== EQUALS) break;
    const quote = text.charCodeAt(equals + 1);
    if (quote !== QUOTE && quote !== APOSTROPHE) break;
    let end = equals + 2;
    while (text.charCodeAt(end) !== quote && isPlainCharacter(text.charCodeAt(end))) end++;
    const name = text.slice(start, equals);
    if (text.charCodeAt(end) !== quote || attributes.some((other) => other.name === name)) break;
    attributes.push({ name, value: text.slice(equals + 2, end) });
    previous = end + 1;
  }
  return -1;
}

/**
 * Reads pairs of a text and a tag inside an element, and returns where the first that is not plain
 * begins. `last` is the index of the last `>`, which ends every search.
 */
export function readPlainMarkup(
  text: string,
  start: number,
  last: number,
  sink: PlainSink,
): number {
  const { cursor } = sink;
  let at = start;
  while (at < last) {
    let tag = at;
    let lines = 0;
    let lineStart = at - cursor.column;
    let head = '';
    let rest = at;
    for (; ; tag++) {
      const code = text.charCodeAt(tag);
      if (code === LESS) break;
      if (isPlainCharacter(code) || code === TAB) continue;
      if (code === LINE_FEED) {
        lines++;
        lineStart = tag + 1;
        continue;
      }
      const [sent, meant] = replacementAt(text, tag) ?? [];
      if (!sent) return at;
      head += text.slice(rest, tag) + meant;
      tag += meant ? sent.length - 1 : 0;
      rest = tag + 1;
    }

    const nameEnd = endOfName(text, tag + 1);
    const isStartTag = nameEnd > tag + 1;
    const attributes = isStartTag && text.charCodeAt(nameEnd) !== GREATER ? [] : undefined;
    let end = isStartTag ? nameEnd : -1;
    if (attributes) end = endOfStartTag(text, nameEnd, attributes);
    else if (text.charCodeAt(tag + 1) === SLASH) end = endOfEndTag(text, tag, sink.closable());
    if (end < 0) return at;

    const column = tag - lineStart + 1;
    cursor.line += lines;
    cursor.column = column;
    if (tag > at) sink.text(head + text.slice(rest, tag));
    cursor.column += end - tag;
    if (isStartTag) sink.plainTag(text.slice(tag + 1, nameEnd), attributes, column);
    if (!isStartTag || text.charCodeAt(end - 1) === SLASH) sink.close();
    at = end + 1;
  }
  return at;
}
