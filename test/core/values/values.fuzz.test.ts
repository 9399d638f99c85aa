import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Scalar } from '../../../src/core/model/index.js';
import { date, dateTime, decimal, integer, uri } from '../../../src/core/values/index.js';
import {
  compareDecimals,
  fromCompactDate,
  parseDate,
  sumDecimals,
  toCompactDate,
} from '../../../src/index.js';
import { floods, fuzz, MAGIC_NAMES, soup } from '../../support/fuzz.js';

const DATES = '2026 2024 0000 02 29 31 13 3 00 24 60 - / . : T Z UTC + , 2026-03-09 20260309 14:30'
  .split(' ')
  .concat(' ');
const NUMBERS = [..."0159.,' -+e\u2212\u00a0", '000', '250', '9007199254740993', 'Infinity'];
const URIS = [...':/?#[]@%. ', 'http://', 'urn:', 'a', '%2', '%20', '::1', 'é', ...MAGIC_NAMES];

const CASES: [string, Scalar, string[]][] = [
  ['a date', date, DATES],
  ['a date and time', dateTime, DATES],
  ['a decimal', decimal, NUMBERS],
  ['a count', integer, NUMBERS],
  ['a URI', uri, URIS],
];

function check(scalar: Scalar, sent: string) {
  const value = scalar.read(sent) ?? scalar.repair?.(sent.trim());
  if (value === undefined) expect(scalar.explain?.(sent) ?? '').toBeTypeOf('string');
  else expect(scalar.read(scalar.write(value) ?? '\0')).toBe(value);
}

test.each(CASES)('%s is refused, or read as a value that is written back', (_, scalar, pieces) => {
  fuzz(soup(pieces, 8), (sent) => check(scalar, sent));
  for (const sent of floods(pieces)) check(scalar, sent);
});

test('a repaired decimal keeps every digit, and can be added', () => {
  fuzz(soup(NUMBERS, 8), (sent) => {
    const value = decimal.repair?.(sent.trim());
    if (value === undefined) return;
    expect(value.replace(/\D/g, '')).toBe(sent.replace(/\D/g, ''));
    expect(compareDecimals(sumDecimals([value, '0']), value)).toBe(0);
  });
});

test('the two notations of a date undo each other', () => {
  fuzz(soup(DATES, 6), (sent) => {
    const iso = fromCompactDate(sent);
    if (iso && parseDate(iso)) expect(toCompactDate(iso)).toBe(sent);
  });
});

test("a day exists when JavaScript's calendar has it", () => {
  const parts = fc.tuple(fc.integer({ min: 1000, max: 9999 }), fc.nat(13), fc.nat(32));
  fuzz(parts, ([year, month, day]) => {
    const iso = [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
    const exists = new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(iso);
    expect(parseDate(iso) !== undefined).toBe(exists);
  });
});
