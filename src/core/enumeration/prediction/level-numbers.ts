// The numbers that one level has, and their order.
import { describeValue, quote } from '../../wording.js';
import { MOST_ISSUES, Uncountable } from '../counting.js';
import { endsOf, fromRoman, isPlainLetter, isYear, keyOf, singlesOf, toRoman } from '../numbers.js';
import type { PatternLevel, PublicationPattern } from '../pattern.js';
import type { Direction } from './schedule.js';

/** Where a number begins and ends among those of its level, counted from 1. */
export type Place = readonly [low: number, high: number];

export interface LevelNumbers {
  /** The highest place, where that is known. */
  readonly size?: number;
  /** Whether no number can follow the last. */
  readonly isList?: boolean;
  /** Undefined for a number that the level does not have. */
  placeOf(number: string): Place | undefined;
  /** Undefined at a place that is skipped. */
  at(place: number): string | undefined;
}

interface Spelling {
  readonly read: (number: string) => number | undefined;
  readonly write: (value: number) => string;
}

/** Counts as some examples do: in digits, Roman numerals or letters. */
function spellingOf(examples: readonly string[], first: string | undefined): Spelling {
  const [example = first ?? '1'] = examples;
  const inCase = (text: string): string =>
    example === example.toLowerCase() ? text.toLowerCase() : text;
  if (
    /^[a-z]$/i.test(example) &&
    (/^a$/i.test(first ?? '') || [example, ...examples].some(isPlainLetter))
  ) {
    return {
      read: (number) =>
        /^[a-z]$/i.test(number) ? number.toUpperCase().charCodeAt(0) - 64 : undefined,
      write(value): string {
        if (value > 26) throw new Uncountable('its letters run past the alphabet');
        return inCase(String.fromCharCode(value + 64));
      },
    };
  }
  const [, prefix = '', digits = ''] = /^([a-z]?)([0-9]+)$/i.exec(example) ?? [];
  const width = digits.startsWith('0') ? digits.length : 0;
  return {
    read(number): number | undefined {
      const rest = number.startsWith(prefix) ? number.slice(prefix.length) : '';
      return /^[0-9]{1,15}$/.test(rest) ? Number(rest) : fromRoman(number);
    },
    write: (value) =>
      fromRoman(example) ? inCase(toRoman(value)) : prefix + String(value).padStart(width, '0'),
  };
}

export function countedNumbers(
  level: PatternLevel,
  examples: readonly string[],
  size = level.count,
): LevelNumbers {
  const { read, write } = spellingOf(examples.flatMap(endsOf), level.first);
  const valuesOf = (number: string): number[] =>
    singlesOf(String(number)).flatMap((one) => read(one) ?? Number(one));
  const omitted = new Set(level.omitted?.flatMap(valuesOf));
  const combined = new Map<number, Place>();
  for (const values of level.combined?.map(valuesOf) ?? []) {
    for (const value of values) combined.set(value, [Math.min(...values), Math.max(...values)]);
  }
  return {
    size,
    placeOf(number): Place | undefined {
      const [low, high] = endsOf(number).map(read);
      if (low === undefined || high === undefined || omitted.has(low)) return undefined;
      return [combined.get(low)?.[0] ?? low, combined.get(high)?.[1] ?? high];
    },
    at: (place) =>
      omitted.has(place) ? undefined : (combined.get(place) ?? [place]).map(write).join('/'),
  };
}

export function listedNumbers(list: readonly (string | number)[]): LevelNumbers {
  const numbers = list.map(String);
  const places = new Map(
    numbers.flatMap((number, at) => singlesOf(number).map((one) => [keyOf(one), at + 1])),
  );
  return {
    size: numbers.length,
    isList: true,
    placeOf(number): Place | undefined {
      const [low, high] = endsOf(number).map((end) => places.get(keyOf(end)));
      return low && high ? [low, high] : undefined;
    },
    at: (place) => numbers[place - 1],
  };
}

export function issuesOfVolume(
  volume: string,
  level: PatternLevel,
  examples: readonly string[],
  { issuesPerVolume: given }: PublicationPattern,
): LevelNumbers {
  const issues = typeof given === 'function' ? given(volume) : given;
  if (Array.isArray(issues) && issues.length > 0) return listedNumbers(issues);
  const count = Number(issues);
  if (Number.isInteger(count) && count > 0 && count <= MOST_ISSUES)
    return countedNumbers(level, examples, count);
  const gives = `issuesPerVolume gives ${describeValue(issues)} for the volume ${quote(volume)}`;
  throw new Uncountable(`${gives}, and not a count or a list of its issues`);
}

/** The first number at a place or beyond it, and no further than `limit`. */
export function seekNumber(
  numbers: LevelNumbers,
  place: number,
  by: Direction,
  limit?: number,
): string | undefined {
  const highest = limit ?? (numbers.isList ? numbers.size : undefined) ?? Infinity;
  for (let at = place; at >= 1 && at <= highest; at += by) {
    const number = numbers.at(at);
    if (number !== undefined) return number;
  }
  return undefined;
}

/** A volume such as `2004/05`. */
export function isDoubleYear(number: string): boolean {
  return isYear(number.slice(0, 4)) && number[4] === '/';
}
