import { quote } from '../../wording.js';
import { type Caption, findCaption } from '../captions.js';
import { endsOf, fromRoman, isInOrder, isYear } from '../numbers.js';
import type { Level } from '../span.js';
import type { Cursor } from './cursor.js';
import { seesDay } from './date-atoms.js';

const ORDINAL_ENDING = /^(?:st|nd|rd|th|d|er|re|[eè]re|e|[eè]me|me|te|ter|de|ste|a|o)$/;
const ORDINAL_WORDS: readonly string[] =
  'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const NUMBER_ENDING = /^(?:[a-z]|bis|ter)$/;
const LONGEST_NUMBER = 15;

/** The words between a supplement or an index and what it belongs to. */
export const BELONGS_TO: readonly string[] = ['to', 'for', 'zu', 'au'];

interface Seen {
  readonly caption: Caption;
  /** How many tokens it has. */
  readonly length: number;
}

/** The longest caption that begins some tokens ahead. */
function seeCaption(cursor: Cursor, ahead = 0): Seen | undefined {
  if (cursor.peek(ahead).kind !== 'word') return undefined;
  for (let length = 3; length > 0; length--) {
    const tokens = Array.from({ length }, (_, index) => cursor.peek(ahead + index));
    const caption = findCaption(tokens.map(({ text }) => text).join(' '));
    if (caption && tokens.at(-1)?.kind === 'word') return { caption, length };
  }
  return undefined;
}

/** Whether a caption stands here with a number of its own, so that its letter is not one. */
function seesNumberedCaption(cursor: Cursor, ahead = 0): boolean {
  const seen = seeCaption(cursor, ahead);
  if (!seen) return false;
  const { kind, text } = cursor.peek(ahead + seen.length);
  const isShortened = cursor.peek(ahead).hasStop;
  if (kind === 'digits') return isShortened || !isYear(text);
  return isShortened && fromRoman(text) !== undefined;
}

function readDigits(cursor: Cursor): string | undefined {
  const [digits, ending] = [cursor.peek(), cursor.peek(1)];
  if (digits.kind !== 'digits' || digits.text.length > LONGEST_NUMBER) return undefined;
  const hasEnding =
    ending.isJoined && NUMBER_ENDING.test(ending.lower) && !seesNumberedCaption(cursor, 1);
  cursor.pass(hasEnding ? 2 : 1);
  return digits.text + (hasEnding ? ending.text : '');
}

/** Without a caption, only plain Roman numerals can be told from words. */
function readSingle(cursor: Cursor, isCaptioned: boolean): string | undefined {
  const { kind, text } = cursor.peek();
  if (kind !== 'word') return readDigits(cursor);
  const isLetter = /^[a-z]$/i.test(text);
  const isNumeral = fromRoman(text) !== undefined;
  if (isCaptioned ? !isLetter && !isNumeral : !isNumeral || /[^IVXL]/.test(text)) return undefined;
  cursor.pass();
  return isLetter && cursor.peek().isJoined ? text + (readDigits(cursor) ?? '') : text;
}

/** The next part of `7/8`. `7&8` is the same, but `3&8` is a list, and `3/2004` has a year. */
function readCombined(cursor: Cursor, before: string, isCaptioned: boolean): string | undefined {
  const mark = cursor.take('/', '&');
  if (!mark || seesNumberedCaption(cursor)) return undefined;
  const next = readSingle(cursor, isCaptioned);
  if (next === undefined) return undefined;
  if (mark === '&') return Number(next) === Number(before) + 1 ? next : undefined;
  if (isYear(next) && !(Number(before) >= 1000) && isCaptioned) return undefined;
  const isDateLike = !isCaptioned && !isYear(before) && Number(next) > Number(before) + 1;
  if (isDateLike || !isInOrder(...endsOf(`${before}/${next}`))) {
    throw cursor.refuse(`${quote(`${before}/${next}`)} may be a combined number or a date`);
  }
  return next;
}

export function readNumber(cursor: Cursor, isCaptioned: boolean): string | undefined {
  const parts: string[] = [];
  let part = readSingle(cursor, isCaptioned);
  while (part !== undefined) {
    const before = part;
    parts.push(part);
    part = cursor.attempt(() => readCombined(cursor, before, isCaptioned));
  }
  return parts.join('/') || undefined;
}

/** A number before its caption: `2nd ser.`, `third series`, `12. Jahrgang`. */
function readOrdinal(cursor: Cursor): Level | undefined {
  const [first, second] = [cursor.peek(), cursor.peek(1)];
  const word = ORDINAL_WORDS.indexOf(first.lower) + 1;
  const hasEnding = second.isJoined && ORDINAL_ENDING.test(second.lower);
  if (!word && (first.kind !== 'digits' || !(hasEnding || first.hasStop))) return undefined;
  const length = hasEnding ? 2 : 1;
  const seen = seeCaption(cursor, length);
  if (!seen || seen.caption.isName || isYear(first.text)) return undefined;
  // In `12. no. 3` and `2a pt. 1` the caption has a number of its own.
  const isPlain = word > 0 || (hasEnding && second.text.length > 1);
  const isHigh = seen.caption.kind === 'series' || seen.caption.kind === 'volume';
  if (!isPlain && !isHigh && seesNumberedCaption(cursor, length)) return undefined;
  cursor.pass(length);
  return { unit: cursor.pass(seen.length), number: word ? String(word) : first.text };
}

/** A supplement need not have a number, so what follows it may be a date or the next level. */
function readSupplement(cursor: Cursor, written: string): Level {
  const isCopy = cursor.sees('c') && cursor.peek().hasStop && cursor.peek(1).kind === 'digits';
  const isUnnumbered =
    isCopy || isYear(cursor.peek().text) || seesDay(cursor) || seesNumberedCaption(cursor);
  const number = isUnnumbered ? undefined : readNumber(cursor, true);
  return number === undefined ? { name: written } : { unit: written, number };
}

/** A level that has a caption or a name. */
export function readCaptioned(cursor: Cursor): Level | undefined {
  const ordinal = readOrdinal(cursor);
  const seen = seeCaption(cursor);
  if (ordinal || !seen) return ordinal;
  const { kind, isName } = seen.caption;
  const written = cursor.pass(seen.length);
  const isExtra = kind === 'supplement' || kind === 'index';
  if (isExtra && seesNumberedCaption(cursor, 1) && cursor.take(...BELONGS_TO)) {
    return { name: written };
  }
  if (isName) return { name: written };
  if (isExtra) return readSupplement(cursor, written);
  if (!seesNumberedCaption(cursor, 1)) cursor.take(':');
  // The second caption of `Issue no. 5` adds nothing.
  if (cursor.peek(1).kind === 'digits') cursor.take('no', 'nr', 'number', '#');
  const number = readNumber(cursor, true);
  if (number === undefined) throw cursor.refuse(`a number must follow ${quote(written)}`);
  return { unit: written, number };
}
