import { describe, expect, test } from 'vitest';
import type { Scalar } from '../../../src/core/model/index.js';
import * as v from '../../../src/core/values/index.js';
import * as bibwire from '../../../src/index.js';

const meaning = (scalar: Scalar, text: string) => scalar.read(text) ?? scalar.repair?.(text);

describe('numbers', () => {
  test.each([
    ['25.10', '25.10'],
    ['1.250', '1.250'],
    ['249,90', '249.90'],
    ['0,250', '0.250'],
    ['1250,500', '1250.500'],
    ['1,250.50', '1250.50'],
    ['1.250,50', '1250.50'],
    ['1\u00a0250,50', '1250.50'],
    ["1'250.50", '1250.50'],
    ['1,250,000', '1250000'],
    ['\u22125,5', '-5.5'],
    ['1,250', undefined],
    ['1,25,0', undefined],
    ['1,250,50', undefined],
    ['1e3', undefined],
    ['€5', undefined],
  ])('the decimal %j is %j', (text, value) => expect(meaning(v.decimal, text)).toBe(value));

  test.each([
    ['+007', 7],
    ['-0', 0],
    ['2.0', 2],
    ['2,00', 2],
    ['1 000', 1000],
    ['1.000', undefined],
    ['2.5', undefined],
    ['9007199254740993', undefined],
  ])('the count %j is %j', (text, value) => expect(meaning(v.integer, text)).toBe(value));

  test('arithmetic is exact and keeps the decimal places', () => {
    expect(bibwire.sumDecimals(['0.10', '0.2'])).toBe('0.30');
    expect(bibwire.sumDecimals(['90071992547409931.07', '+.01', '5.'])).toBe(
      '90071992547409936.08',
    );
    expect(bibwire.sumDecimals(['-0.10', '0.1'])).toBe('0.00');
    expect(bibwire.multiplyDecimals('19.99', '3')).toBe('59.97');
    expect([bibwire.compareDecimals('1.0', '1'), bibwire.compareDecimals('9', '10')]).toEqual([
      0, -1,
    ]);
    expect(() => bibwire.sumDecimals(['1e3'])).toThrow('must be a decimal string');
  });

  test('two currencies are never added', () => {
    const [euro, krone] = [
      { amount: '1.10', currency: 'EUR' },
      { amount: '7', currency: 'DKK' },
    ];
    expect(bibwire.sumMoney([euro, krone, euro])).toEqual([
      { amount: '2.20', currency: 'EUR' },
      krone,
    ]);
    expect(() => bibwire.addMoney(euro, krone)).toThrow('"EUR" cannot be added to "DKK"');
  });
});

describe('dates', () => {
  test.each([
    ['2026-03-25T23:59:00', '2026-03-25T23:59:00'],
    ['2026-03-25T23:59:00.50+01:00', '2026-03-25T23:59:00.50+01:00'],
    ['2026-03-25 23:59:00Z', '2026-03-25T23:59:00Z'],
    ['2026-03-25T23:59Z', '2026-03-25T23:59:00Z'],
    ['2026-03-25T23:59:00-0400', '2026-03-25T23:59:00-04:00'],
    ['20260325 235900', '2026-03-25T23:59:00'],
    ['20260325235900', '2026-03-25T23:59:00'],
    ['2026-03-25', '2026-03-25T00:00:00'],
    ['2.3.2026 9:05', '2026-03-02T09:05:00'],
    ['03/25/2026', '2026-03-25T00:00:00'],
    ['25/03/2026', '2026-03-25T00:00:00'],
    ['02/03/2026', undefined],
    ['02-03-2026', undefined],
    ['02.03.26', undefined],
    ['2026-25-03T00:00:00', undefined],
    ['2026-02-29T00:00:00', undefined],
    ['2026-03-25T23:59:61', undefined],
    ['2026-03-25T25:00:00', undefined],
    ['2026', undefined],
  ])('the date and time %j is %j', (text, value) => expect(meaning(v.dateTime, text)).toBe(value));

  test('where a date is due, only midnight may be left off', () => {
    expect(meaning(v.date, '2026-03-25 00:00:00')).toBe('2026-03-25');
    expect(meaning(v.date, '2026-03-25T14:00:00')).toBeUndefined();
  });

  test.each([
    ['2026', '2026', 'year'],
    ['202603', '2026-03', 'month'],
    ['20260309', '2026-03-09', 'day'],
    ['20260309T1430', '2026-03-09T14:30', 'minute'],
    ['20260309T143005-0330', '2026-03-09T14:30:05-03:30', 'second'],
  ])('%s is %s, to the %s', (compact, iso, precision) => {
    expect(bibwire.fromCompactDate(compact)).toBe(iso);
    expect(bibwire.toCompactDate(iso)).toBe(compact);
    expect(bibwire.parseDate(iso)?.precision).toBe(precision);
  });

  test('parseDate gives the parts that were sent, and no others', () => {
    expect(bibwire.parseDate('2026-03-09T14:30Z')).toStrictEqual({
      precision: 'minute',
      year: 2026,
      month: 3,
      day: 9,
      hour: 14,
      minute: 30,
      zone: 'Z',
    });
  });

  test("the calendar pattern has the Gregorian calendar's leap days", () => {
    const pattern = new RegExp(`^${v.CALENDAR_DAY}$`);
    for (let year = 1600; year <= 2400; year++) {
      expect(pattern.test(`${year}0229`)).toBe(new Date(Date.UTC(year, 1, 29)).getUTCMonth() === 1);
    }
  });
});

describe('identifiers', () => {
  test.each([
    ['0-306-40615-2', '9780306406157'],
    ['0 8044 2957 x', '9780804429573'],
    ['978-0-306-40615-7', '9780306406157'],
    ['9780306406158', undefined],
    ['0306406153', undefined],
    ['9790260000438', undefined],
    ['4006381333931', undefined],
  ])('the ISBN %s is %s', (text, isbn13) => {
    expect(bibwire.toIsbn13(text)).toBe(isbn13);
    expect(bibwire.isIsbn(text)).toBe(isbn13 !== undefined);
  });

  test('an ISBN gets its hyphens', () => {
    expect(bibwire.hyphenateIsbn('0306406152')).toBe('978-0-306-40615-7');
    expect(bibwire.hyphenateIsbn('0306406153')).toBeUndefined();
  });

  test('ISSN, EAN, GLN and GTIN', () => {
    expect(['0317-8471', '2434561X', '0317-8472', '317-8471'].map(bibwire.isIssn)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(['4006381333931', '4006381333932', '036000291452'].map(bibwire.isEan13)).toEqual([
      true,
      false,
      false,
    ]);
    expect(['5412345000013', '5412345000014'].map(bibwire.isGln)).toEqual([true, false]);
    expect(['036000291452', '96385074', '96385075'].map(bibwire.isGtin)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('a URI has its stray brackets and percent signs escaped', () => {
    expect(meaning(v.uri, 'https://example.org/a?b[]=100%')).toBe(
      'https://example.org/a?b%5B%5D=100%25',
    );
    expect(meaning(v.uri, 'https://example.org:port/')).toBeUndefined();
  });
});

test('a code list has labels only where they are known, and extending it makes a copy', () => {
  const list = v.openCodes('list', { A: 'first', B: null });
  const more = list.extend({ A: null, B: 'second', C: 'third' });
  expect(['A', 'B', 'C', 'toString'].map(list.label)).toEqual([
    'first',
    undefined,
    undefined,
    undefined,
  ]);
  expect(more.codes.map(more.label)).toEqual(['first', 'second', 'third']);
});
