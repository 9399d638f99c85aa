// What can stand before the root element.
import { readCharacters } from './character-data.js';
import { XmlFault } from './events.js';
import { type Scanner, UNFINISHED } from './scanner.js';

/** Enough of the start to tell a declaration, and an HTML page, from the rest. */
const OPENING_LENGTH = 14;
export const LONGEST_HEADERS = 16 * 1024;

const OTHER_KINDS: readonly (readonly [start: RegExp, kind: string])[] = [
  [/^<!doctype html|^<html/i, 'an HTML page'],
  [/^[{[]/, 'JSON'],
  [/^%PDF/, 'a PDF file'],
  [/^PK\p{Cc}/u, 'a ZIP archive'],
  [/^\p{Cc}‹/u, 'compressed with gzip'],
];

/** What a line protocol can leave before a document. */
const NOISE = /^[\0- ]+(?=<\?xml)/;

const HTTP_START =
  /^(?:HTTP\/[0-9]|(?:POST|PUT) \S|(?:Content-[a-z]+|Host|Date|Server|SOAPAction):)/i;
/** One block of headers. `curl -i` shows one for `100 Continue` and another for the answer. */
const HTTP_HEADERS =
  /(?:(?:HTTP\/|POST |PUT |[\w-]+:|[ \t]+[^\s<])[^\r\n]*(?:\r?\n))+[ \t]*\r?\n\s*/y;

const S = '[ \\t\\r\\n]';
const pseudoAttribute = (name: string, value: string): string =>
  `${S}+${name}${S}*=${S}*(?:"(?:${value})"|'(?:${value})')`;
// An encoding's name must begin with a letter, but Java has `8859_1`.
const DECLARATION = new RegExp(
  `<\\?xml${pseudoAttribute('version', '1\\.[0-9]+')}(?:${pseudoAttribute('encoding', '[A-Za-z0-9][\\w.-]*')})?(?:${pseudoAttribute('standalone', 'yes|no')})?${S}*\\?>`,
  'y',
);

/** The offset after the HTTP headers of a pasted exchange. */
function afterHeaders(text: string, start: number): number {
  const head = text.slice(start, start + LONGEST_HEADERS);
  let end = 0;
  HTTP_HEADERS.lastIndex = 0;
  while (HTTP_HEADERS.test(head)) end = HTTP_HEADERS.lastIndex;
  return start + end;
}

function readDeclaration(scanner: Scanner, start: number): number {
  const { text } = scanner;
  DECLARATION.lastIndex = start;
  if (DECLARATION.test(text)) return DECLARATION.lastIndex;
  if (!text.includes('>', start)) return UNFINISHED;
  const message = 'The XML declaration must read like <?xml version="1.0" encoding="UTF-8"?>.';
  throw scanner.malformed(start, message);
}

/** Reads to the end of the XML declaration, or to where it would be. */
export function readOpening(scanner: Scanner, isLast: boolean): number {
  const { text, end } = scanner;
  let first = 0;
  while (text.charAt(first) === '\ufeff') first++;
  let start = scanner.codes.skipSpace(first);
  while (text.charAt(start) === '\ufeff') start = scanner.codes.skipSpace(start + 1);
  if (text.charAt(start) < ' ')
    start += NOISE.exec(text.slice(start, start + 1024))?.[0].length ?? 0;
  const spaced = start;
  if (
    text.charAt(start) !== '<' &&
    HTTP_START.test(text.slice(start, start + 2 * OPENING_LENGTH))
  ) {
    start = afterHeaders(text, start);
  }
  const isMarkup = text.charAt(start) === '<';
  if (!isLast && end - start < (isMarkup ? OPENING_LENGTH : LONGEST_HEADERS)) return UNFINISHED;
  const opening = text.slice(start, start + OPENING_LENGTH);
  if (isLast && text.slice(start).trim() === '') {
    throw new XmlFault('empty-input', 'The document is empty.', scanner.placeAt(start));
  }
  const isDeclared = /^<\?xml\s/.test(opening);
  const kind = isDeclared ? undefined : OTHER_KINDS.find(([pattern]) => pattern.test(opening))?.[1];
  if (kind) {
    throw new XmlFault(
      'unknown-message',
      `The document is ${kind}, not an XML message.`,
      scanner.placeAt(start),
    );
  }
  const next = isDeclared ? readDeclaration(scanner, start) : start;
  if (next === UNFINISHED) return next;
  if (start > spaced) {
    scanner.repaired(
      spaced,
      'HTTP headers before the XML were left out; they are no part of a message.',
    );
  } else if (isDeclared && start > first) {
    scanner.repaired(
      start,
      'White space or a control character before the XML declaration was left out; nothing may precede it.',
    );
  }
  return next;
}

/** What ends the literal, comment or instruction that begins at `at`, and hides a DOCTYPE's end. */
function closerOf(text: string, at: number): string | undefined {
  const character = text.charAt(at);
  if (character === '"' || character === "'") return character;
  if (character !== '<') return undefined;
  if (text.charAt(at + 1) === '?') return '?>';
  return text.charAt(at + 1) === '!' && text.startsWith('--', at + 2) ? '-->' : undefined;
}

/** Passes over a DOCTYPE. Nothing in it is used, and nothing that it names is fetched. */
export function readDoctype(scanner: Scanner, start: number): number {
  const { text } = scanner;
  let isInSubset = false;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    const closer = closerOf(text, at);
    if (closer) {
      at = text.indexOf(closer, at + (closer === '-->' ? 4 : closer.length)) + closer.length - 1;
      if (at < closer.length) break;
    } else if (character === '<' && text.startsWith('<!ENTITY', at)) {
      const message = 'The DOCTYPE declares an entity; entities are never read.';
      throw new XmlFault('doctype', message, scanner.placeAt(at));
    } else if (character === '[' || character === ']') isInSubset = character === '[';
    else if (character === '>' && !isInSubset) {
      readCharacters(scanner, start, at, 'literal');
      return at + 1;
    }
  }
  return UNFINISHED;
}
