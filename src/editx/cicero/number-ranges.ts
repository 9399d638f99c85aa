import { quote } from '../../core/wording.js';

/** Permanent numbers from one to another, both included: `0700009` to `0700011` is three. */
export interface NumberRange {
  readonly from: string;
  readonly to: string;
}

/** More copies than one line ever has. A longer range is a mistyped number. */
const LONGEST_RANGE = 10_000n;

/** Longer than any barcode. Each number of a range repeats the prefix, so this bounds their size. */
const LONGEST_NUMBER = 64;

/** Earlier digits count as part of the prefix, which keeps the arithmetic small. */
const MOST_DIGITS = 40;

function split(number: string): { prefix: string; digits: string } {
  const digits = /[0-9]*$/.exec(number.slice(-MOST_DIGITS))?.[0] ?? '';
  return { prefix: number.slice(0, number.length - digits.length), digits };
}

/** A range that can be counted through. */
export interface Run {
  readonly length: number;
  at(offset: number): string;
}

/** The numbers of a range, as wide as its first, or the sentence that says why it has none. */
export function runOf({ from, to }: NumberRange): Run | string {
  const range = `The range from ${quote(from)} to ${quote(to)}`;
  if (from.length > LONGEST_NUMBER || to.length > LONGEST_NUMBER) {
    return `${range} cannot be counted: an end has more than ${LONGEST_NUMBER} characters.`;
  }
  const [first, last] = [split(from), split(to)];
  if (!first.digits || !last.digits || first.prefix !== last.prefix) {
    return `${range} cannot be counted: its ends must differ only in their final digits.`;
  }
  const start = BigInt(first.digits);
  const length = BigInt(last.digits) - start + 1n;
  if (length < 1n) return `${range} is reversed: it ends before it begins.`;
  if (length > LONGEST_RANGE) {
    return `${range} is too large: it has ${length} numbers, and the limit is ${LONGEST_RANGE}.`;
  }
  const at = (offset: number): string =>
    first.prefix + String(start + BigInt(offset)).padStart(first.digits.length, '0');
  if (at(Number(length) - 1) !== to) {
    return `${range} reads two ways: its ends differ in their leading zeros.`;
  }
  return { length: Number(length), at };
}
