import { decodeHTMLStrict } from 'entities/decode';
import { codePointName } from './characters.js';
import { type Codes, spellingOf, wordOf } from './codes.js';
import type { Scanner } from './scanner.js';
import { TextBuilder } from './text-builder.js';

/** In `literal` sections, which are CDATA, comments and instructions, `&` is only a character. */
export type Context = 'text' | 'attribute' | 'literal';

const [TAB, LINE_FEED, RETURN, SPACE] = [0x09, 0x0a, 0x0d, 0x20];
const [AMPERSAND, LESS, BRACKET, FIRST_SURROGATE] = [0x26, 0x3c, 0x5d, 0xd800];

const REFERENCE = /&(?:#([0-9]{1,31})|#x([0-9a-fA-F]{1,30})|[A-Za-z][A-Za-z0-9]{0,31});/y;
const PREDEFINED = Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }).map(
  ([name, meant]) => ({ spelling: spellingOf(`&${name};`), meant }),
);
/** The end of a chunk that cannot be judged before the next one. */
const UNDECIDED = /&[#\w]{0,32}$|]{1,2}$|[\r\ud800-\udbff]$/;
const LONGEST_UNDECIDED = 33;
const AMP = wordOf('amp;', 0);
/** Past this a text must be joined with care for memory. */
const SHORT = 4096;

/** Whether XML forbids a character that is no surrogate. */
export function isControl(code: number): boolean {
  if (code >= SPACE) return code === 0xfffe || code === 0xffff;
  return code !== TAB && code !== LINE_FEED && code !== RETURN;
}

/**
 * Reads up to `mark` if nothing on the way needs more thought than `&amp;` or CRLF, as is usual.
 * It leaves the mark's offset in `scanner.stop`, and has no other effect.
 */
export function usualCharacters(scanner: Scanner, start: number, mark: number): string | undefined {
  const { text, codes } = scanner;
  let characters = '';
  let rest = start;
  for (let at = codes.skipPlain(start, mark); ; at = codes.skipPlain(at + 1, mark)) {
    const code = codes.at(at);
    if (code === mark) {
      scanner.stop = at;
      return rest === start ? text.slice(start, at) : characters + text.slice(rest, at);
    }
    if (code === AMPERSAND && codes.wordAt(at + 1) === AMP && at - start < SHORT) {
      characters += text.slice(rest, at + 1);
      rest = at + '&amp;'.length;
    } else if (
      code === RETURN &&
      mark === LESS &&
      codes.at(at + 1) === LINE_FEED &&
      at - start < SHORT
    ) {
      characters += text.slice(rest, at);
      rest = at + 1;
    } else if (mark !== LESS || (code !== LINE_FEED && code !== TAB)) return undefined;
  }
}

/** How far a text that goes on in the next chunk can be read. */
export function decidedEnd({ text, end }: Scanner, start: number): number {
  const tail = text.slice(Math.max(start, end - LONGEST_UNDECIDED), end);
  return end - (UNDECIDED.exec(tail)?.[0].length ?? 0);
}

export function dropControl(scanner: Scanner, at: number, code: number, found: string): string {
  scanner.repaired(at, `XML cannot carry ${codePointName(code)}; it was left out.`, found);
  return '';
}

function predefinedAt(codes: Codes, at: number): (typeof PREDEFINED)[number] | undefined {
  const word = codes.wordAt(at);
  for (const entity of PREDEFINED) if (codes.spells(at, word, entity.spelling)) return entity;
  return undefined;
}

/** What any other reference means. Undefined for a name that not even HTML has. */
function meaningOf(scanner: Scanner, at: number, match: RegExpExecArray): string | undefined {
  const [reference, decimal, hexadecimal] = match;
  if (decimal || hexadecimal) {
    const code = decimal ? Number(decimal) : Number.parseInt(hexadecimal ?? '', 16);
    if (isControl(code)) return dropControl(scanner, at, code, reference);
    if (code <= 0x10ffff && (code < FIRST_SURROGATE || code > 0xdfff))
      return String.fromCodePoint(code);
    const message = 'A character reference names no character that XML allows.';
    throw scanner.malformed(at + reference.length - 1, message);
  }
  const meant = decodeHTMLStrict(reference);
  if (meant === reference) return undefined;
  scanner.repaired(
    at,
    'An HTML entity was read as its character, which XML needs as it is.',
    reference,
  );
  return meant;
}

/** One odd character is often followed by another, which then needs no search. */
function nextAfter(codes: Codes, at: number, mark: number): number {
  return codes.at(at + 1) <= AMPERSAND ? at + 1 : codes.skipPlain(at + 1, mark);
}

/** The characters that a stretch of the document stands for. It mends what hand-made XML writers leave. */
export function readCharacters(
  scanner: Scanner,
  start: number,
  end: number,
  context: Context,
): string {
  const { text, codes } = scanner;
  const lineEnd = context === 'attribute' ? ' ' : '\n';
  let characters: TextBuilder | undefined;
  let rest = start;
  // The mark keeps the search from running on far past an attribute's end.
  const mark = context === 'attribute' ? codes.at(end) : LESS;
  for (let at = codes.skipPlain(start, mark); at < end; at = nextAfter(codes, at, mark)) {
    const code = text.charCodeAt(at);
    let meant: string | undefined;
    let length = 1;
    if (code === AMPERSAND) {
      if (context === 'literal') continue;
      const entity = predefinedAt(codes, at);
      REFERENCE.lastIndex = at;
      const match = entity ? null : REFERENCE.exec(text);
      meant = match ? meaningOf(scanner, at, match) : entity?.meant;
      if (entity) length = entity.spelling.length;
      else if (match && meant !== undefined) length = match[0].length;
      else scanner.repaired(at, 'A bare & was read as text; write it as &amp;.', '&');
    } else if (code === RETURN) {
      meant = lineEnd;
      if (text.charCodeAt(at + 1) === LINE_FEED) length = 2;
    } else if (code === LINE_FEED || code === TAB) {
      if (context === 'attribute') meant = ' ';
    } else if (code === BRACKET) {
      if (context === 'text' && text.startsWith(']]>', at)) {
        throw scanner.malformed(at + 2, 'A text has ]]>; write its > as &gt;.');
      }
    } else if (isControl(code)) {
      meant = dropControl(scanner, at, code, text.charAt(at));
    } else if (code >= FIRST_SURROGATE && code <= 0xdfff) {
      if (text.codePointAt(at) === code) {
        throw scanner.malformed(
          at,
          'The text has half of a surrogate pair, which is no character.',
        );
      }
      at++;
    }
    if (meant === undefined) continue;
    characters ??= new TextBuilder();
    if (rest < at) characters.add(text, rest, at);
    characters.add(meant);
    rest = at + length;
    at = rest - 1;
  }
  characters?.add(text, rest, end);
  return characters?.finish() ?? text.slice(rest, end);
}
