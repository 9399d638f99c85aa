import { expect, test } from 'vitest';
import { fromMinorUnits, toMinorUnits } from '../../../src/ncip/flat/money.js';
import { summarize, thrownIssues } from '../../support/outcomes.js';

test.each([
  [500, 'USD', '5.00'],
  [5, 'EUR', '0.05'],
  [-1999, 'DKK', '-19.99'],
  [500, 'JPY', '500'],
  [500, 'KWD', '0.500'],
  [1234, 'IQD', '1.234'],
  [Number.MAX_SAFE_INTEGER, 'USD', '90071992547409.91'],
])('%i in %s is %s', (units, currency, amount) => {
  expect([fromMinorUnits(units, currency), toMinorUnits(amount, currency)]).toEqual([
    amount,
    units,
  ]);
});

test('zeros may be left out or added', () => {
  expect([
    toMinorUnits('5', 'USD'),
    toMinorUnits('5.1', 'USD'),
    toMinorUnits('500.00', 'JPY'),
  ]).toEqual([500, 510, 500]);
});

test.each([
  ['5.005', 'USD'],
  ['5.5', 'JPY'],
  ['5,00', 'EUR'],
  ['', 'EUR'],
  ['1e3', 'EUR'],
  ['90071992547409.93', 'USD'],
  ['5.00', 'XXX'],
])('%j in %s is refused, and never rounded', (amount, currency) => {
  expect(summarize(thrownIssues(() => toMinorUnits(amount, currency)))).toEqual([
    'error invalid-value',
  ]);
});
