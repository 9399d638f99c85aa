import { isBare, kindOf } from './captions.js';
import type { Chronology, Level, Levels } from './span.js';

const MOST_COMBINED = 400;

const ROMAN = /^(?=.)M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;

// biome-ignore format: a table
const NUMERALS: readonly (readonly [string, number])[] = [
  ['M', 1000], ['CM', 900], ['D', 500], ['CD', 400], ['C', 100], ['XC', 90], ['L', 50], ['XL', 40],
  ['X', 10], ['IX', 9], ['V', 5], ['IV', 4], ['I', 1],
];

/** The value of a Roman numeral that is all in one case. */
export function fromRoman(text: string): number | undefined {
  let rest = text.toUpperCase();
  if ((text !== rest && text !== text.toLowerCase()) || !ROMAN.test(rest)) return undefined;
  let total = 0;
  for (const [numeral, value] of NUMERALS) {
    for (; rest.startsWith(numeral); rest = rest.slice(numeral.length)) total += value;
  }
  return total;
}

export function toRoman(value: number): string {
  let [text, rest] = ['', value];
  for (const [numeral, worth] of NUMERALS) {
    for (; rest >= worth; rest -= worth) text += numeral;
  }
  return text;
}

/** One number taken apart, as `S12b` is into `s`, 12 and `b`. A letter alone is a prefix. */
export interface Ordinal {
  readonly prefix: string;
  readonly value: number;
  readonly suffix: string;
}

/** `C`, `D` and `M` alone are far more often letters than numerals. */
export function ordinalOf(number: string): Ordinal {
  const [, prefix, digits, suffix = ''] = /^([^0-9]*)([0-9]{1,15})(.*)$/s.exec(number) ?? [];
  if (prefix !== undefined) {
    return { prefix: prefix.toLowerCase(), value: Number(digits), suffix: suffix.toLowerCase() };
  }
  const roman = /^[CDM]$/i.test(number) ? undefined : fromRoman(number);
  return { prefix: roman ? '' : number.toLowerCase(), value: roman ?? 0, suffix: '' };
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** The same text for `2`, `02` and `II`. */
export function keyOf(number: string): string {
  const { prefix, value, suffix } = ordinalOf(number);
  return prefix + value + suffix;
}

export function compareOrdinals(a: Ordinal, b: Ordinal): number {
  return compareText(a.prefix, b.prefix) || a.value - b.value || compareText(a.suffix, b.suffix);
}

/** Whether a run can go from one number to the other, be they numerals or letters. */
export function isInOrder(first: string, last: string): boolean {
  if (/^[a-z]{2}$/i.test(first + last) && first.toLowerCase() <= last.toLowerCase()) return true;
  const [low, high] = [fromRoman(first), fromRoman(last)];
  if (low && high) return low <= high;
  return compareOrdinals(ordinalOf(first), ordinalOf(last)) <= 0;
}

/** Four digits without a caption are a year from 1500 to 2099, and otherwise a number. */
export function isYear(text: string | undefined): boolean {
  return text !== undefined && /^(?:1[5-9]|20)[0-9]{2}$/.test(text);
}

/** The year that the `05` of `2004/05` stands for, unless it may as well be a month. */
export function laterYear(year: number, digits: string): number | undefined {
  if (isYear(digits)) return Number(digits);
  if (digits.length > 2) return undefined;
  const [scale, short] = [10 ** digits.length, Number(digits)];
  if ((year + 1) % scale === short) return year + 1;
  const later = year - (year % scale) + short;
  return short > 12 && later > year ? later : undefined;
}

/** The first and the last number of a combined one, or else the number twice. */
export function endsOf(number: string): readonly [first: string, last: string] {
  if (!number.includes('/')) return [number, number];
  const [first = number, ...others] = number.split('/');
  const last = others.at(-1) ?? first;
  return [first, String((isYear(first) && laterYear(Number(first), last)) || last)];
}

/** The year that stands for a volume, as in `2004:no.3`. */
export function yearOf([top, below]: readonly Level[]): Chronology | undefined {
  if (!below || top?.number === undefined || top.unit !== undefined) return undefined;
  const [first, last] = endsOf(top.number);
  if (!isYear(first) || !isYear(last)) return undefined;
  return { year: Number(first), ...(last !== first && { through: { year: Number(last) } }) };
}

/** The single issues of a combined number, which may have come one by one. */
export function singlesOf(number: string): string[] {
  const listed = number.split('/');
  return (listed.length === 2 && countBetween(...endsOf(number), MOST_COMBINED)) || listed;
}

/** The levels of each single issue in a combined one. */
export function uncombine(levels: Levels): Levels[] {
  const last = levels.at(-1);
  if (!last?.number?.includes('/')) return [levels];
  return singlesOf(last.number).map((number) => levels.with(-1, { ...last, number }));
}

/**
 * Whether the two numbers of `108-714` or `Nr. 3-2026` may as well be one number, or a number and
 * its year. Nothing in the text says so; these are the sizes at which a run is the less likely.
 */
export function mayBeOneNumber(first: Levels, last: Levels): boolean {
  const [start = '', end = ''] = [first.at(-1)?.number, last.at(-1)?.number];
  if (!/^[0-9]+$/.test(start) || !/^[0-9]+$/.test(end) || start === end) return false;
  const [low, distance] = [Number(start), Number(end) - Number(start)];
  if (isYear(end) && (low <= 366 || (isYear(start) && distance === 1))) return true;
  if (end.startsWith('0') && end.length > start.length) return true;
  // The pages of a citation have no caption either, as in `41:201-300`.
  if (isBare(first.at(-1))) return low > 1 && distance >= (first.length === 2 ? 53 : 10);
  if (first.length > 1) return false;
  return kindOf(first[0]) === 'number' && low >= 10 && low < 1000 && distance > 200;
}

/** A letter that cannot be taken for a numeral, and so shows that `I` beside it is a letter too. */
export function isPlainLetter(number: string | undefined): boolean {
  return /^[a-hjkm-uwyz]$/i.test(number ?? '');
}

interface Scale {
  readonly low: number;
  readonly high: number;
  readonly spell: (value: number) => string;
}

function digitScale(first: string, last: string): Scale | undefined {
  const [, prefix, low = ''] = /^([a-z]?)([0-9]{1,15})$/i.exec(first) ?? [];
  const [, lastPrefix, high] = /^([a-z]?)([0-9]{1,15})$/i.exec(last) ?? [];
  if (prefix === undefined || prefix !== lastPrefix) return undefined;
  const width = low.startsWith('0') ? low.length : 0;
  const spell = (value: number): string => prefix + String(value).padStart(width, '0');
  return { low: Number(low), high: Number(high), spell };
}

function romanScale(first: string, last: string): Scale | undefined {
  const [low, high] = [fromRoman(first), fromRoman(last)];
  if (!low || !high || /^[CDM][CDMILVX]$/i.test(first + last)) return undefined;
  const isLower = first === first.toLowerCase();
  return { low, high, spell: (value) => (isLower ? toRoman(value).toLowerCase() : toRoman(value)) };
}

function letterScale(first: string, last: string): Scale | undefined {
  const stem = first.slice(0, -1);
  const letters = first.slice(-1) + last.slice(-1);
  if (stem !== last.slice(0, -1) || /[^0-9]/.test(stem)) return undefined;
  if (!/^(?:[a-z]{2}|[A-Z]{2})$/.test(letters)) return undefined;
  const spell = (value: number): string => stem + String.fromCharCode(value);
  return { low: letters.charCodeAt(0), high: letters.charCodeAt(1), spell };
}

/** The numbers from one to another, spelt as the first is. Undefined if they cannot be counted. */
export function countBetween(first: string, last: string, most: number): string[] | undefined {
  if (first === last) return [first];
  const scale = digitScale(first, last) ?? romanScale(first, last) ?? letterScale(first, last);
  if (!scale || scale.high < scale.low || scale.high - scale.low >= most) return undefined;
  const { low, high, spell } = scale;
  return Array.from({ length: high - low + 1 }, (_, index) => spell(low + index));
}
