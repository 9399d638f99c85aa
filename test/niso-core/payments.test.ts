import { expect, test } from 'vitest';
import { coreResponse, totalPayments } from '../../src/niso-core/index.js';
import { edit, fixtureText, summarize } from '../support/outcomes.js';

const xml = fixtureText('niso-core/valid/response-every-element.xml');
const totalsOf = (text: string) =>
  totalPayments(coreResponse.decode(text).value.queryReply?.acqRecord ?? []);

test('totals keep currencies apart, and count a shared payment once', () => {
  expect(totalsOf(xml)).toEqual({
    byCurrency: [
      { currency: 'EUR', amount: '899.90', payments: 2 },
      { currency: 'USD', amount: '75', payments: 1 },
    ],
    byProduct: [
      { productId: 'DB-77', currency: 'EUR', amount: '899.90', payments: 2 },
      { productId: 'DB-78', currency: 'USD', amount: '75', payments: 1 },
    ],
    byFund: [
      { funds: ['HIS-01', 'SCI-04'], currency: 'EUR', amount: '900.10', payments: 1 },
      { funds: ['HIS-01'], currency: 'EUR', amount: '-0.20', payments: 1 },
      { funds: ['HIS-01'], currency: 'USD', amount: '75', payments: 1 },
    ],
  });
});

test('totals are exact beyond a double, and a fund named twice is one fund', () => {
  const { byFund } = totalsOf(
    edit(edit(xml, 'SCI-04', 'HIS-01'), '900.10', '90071992547409931.07'),
  );
  expect(byFund[0]).toEqual({
    funds: ['HIS-01'],
    currency: 'EUR',
    amount: '90071992547409930.87',
    payments: 2,
  });
});

test('a stored empty period is written with the default payment-type, never bare', () => {
  const { value } = coreResponse.decode(edit(xml, /<Period .*?<\/Period>/gs, '<Period/>'));
  expect(value.queryReply?.acqRecord?.[1]?.paymentDetailsRecord[0]?.period).toEqual({});
  for (const options of [{}, { rules: false, indent: 2 }]) {
    expect(coreResponse.encode(value, options).match(/<Period.*?>/g)).toEqual(
      Array(3).fill('<Period payment-type="unknown"/>'),
    );
  }
});

test.each([
  [/AccessPeriod/g, 'PaymentPeriod', 'warning niso-core/access-period'],
  [' payment-type="continuous"', '', 'warning niso-core/payment-type'],
  ['20261231', '20251231', 'error niso-core/period-order'],
  ['20261231', '20270229', 'error niso-core/real-date'],
])("a payment's period with %s as %j gives %s", (from, to, expected) => {
  const changed = edit(fixtureText('niso-core/valid/response.xml'), from, to);
  expect(summarize(coreResponse.safeDecode(changed).issues)).toEqual([expected]);
  expect(coreResponse.safeDecode(changed, { mode: 'strict', rules: false }).issues).toEqual([]);
});
