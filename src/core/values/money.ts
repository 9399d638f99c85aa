import Big from 'big.js';
import { refusal } from '../error.js';
import { describeValue, quote } from '../wording.js';
import { isDecimal } from './numbers.js';

/** An exact amount in one currency. */
export interface Money {
  /** A decimal string, such as `1250.50`. */
  readonly amount: string;
  /** An ISO 4217 code, such as `EUR`. */
  readonly currency: string;
}

function exact(decimal: string): Big {
  if (isDecimal(decimal)) return new Big(decimal.replace(/^\+/, ''));
  const message = `An amount must be a decimal string such as "12.50", not ${describeValue(decimal)}.`;
  throw refusal('invalid-value', message);
}

function scaleOf(decimal: string): number {
  const point = decimal.indexOf('.');
  return point < 0 ? 0 : decimal.length - point - 1;
}

/** The exact sum, with as many decimal places as the longest term: `0.10` and `0.2` give `0.30`. */
export function sumDecimals(decimals: Iterable<string>): string {
  let sum = new Big(0);
  let scale = 0;
  for (const decimal of decimals) {
    sum = sum.plus(exact(decimal));
    scale = Math.max(scale, scaleOf(decimal));
  }
  return sum.toFixed(scale);
}

/** The exact product, with the decimal places of both factors. */
export function multiplyDecimals(a: string, b: string): string {
  return exact(a)
    .times(exact(b))
    .toFixed(scaleOf(a) + scaleOf(b));
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: string, b: string): number {
  return exact(a).cmp(exact(b));
}

/** The exact sum. Throws a `BibwireError` for two currencies. */
export function addMoney(a: Money, b: Money): Money {
  if (a.currency !== b.currency) {
    throw refusal('conflict', `${quote(a.currency)} cannot be added to ${quote(b.currency)}.`);
  }
  return { amount: sumDecimals([a.amount, b.amount]), currency: a.currency };
}

/** One exact total for each currency, in the order of first appearance. */
export function sumMoney(amounts: Iterable<Money>): Money[] {
  const totals = new Map<string, Money>();
  for (const money of amounts) {
    const { currency } = money;
    totals.set(currency, addMoney(totals.get(currency) ?? { amount: '0', currency }, money));
  }
  return [...totals.values()];
}
