import { expect, test } from 'vitest';
import type { Issue } from '../../../src/index.js';
import { ncip2 } from '../../../src/ncip/index.js';
import { coreResponse } from '../../../src/niso-core/index.js';
import { thrownIssues } from '../../support/outcomes.js';

function repaired(row: object, isAsked = true) {
  const payment = {
    orderId: '007',
    invoiceNumber: '1',
    invoiceDate: '2026-03-25',
    quantity: 1,
    period: {
      paymentType: 'unknown',
      accessPeriod: { datePair: { beginDate: '2026-01-01', endDate: '2026-12-31' } },
    },
    paymentAmount: { currencyCode: 'EUR', value: '1.00' },
    ...row,
  };
  const given = {
    documentId: { transactionId: '1', requester: 'a', responder: 'b' },
    query: { productId: 'p' },
    queryReply: {
      acqRecord: [{ productId: 'p', poNumber: ['1'], paymentDetailsRecord: [payment] }],
    },
  };
  const before = structuredClone(given);
  const warnings: Issue[] = [];
  const onWarning = (issue: Issue) => void warnings.push(issue);
  const value = coreResponse.normalize(given, { repair: isAsked, onWarning });
  expect(given).toEqual(before);
  return { payment: value.queryReply?.acqRecord?.[0]?.paymentDetailsRecord[0], warnings };
}

test("a finance system's spellings are repaired, each with a warning", () => {
  const { payment, warnings } = repaired({
    invoiceDate: '25.03.2026',
    quantity: '2',
    paymentDate: '',
    lineItemNumber: null,
    paymentAmount: { currencyCode: 'eur', value: '1.250,50' },
  });
  expect(payment).toMatchObject({
    orderId: '007',
    invoiceDate: '2026-03-25',
    quantity: 2,
    paymentAmount: { currencyCode: 'EUR', value: '1250.50' },
  });
  expect(payment).not.toHaveProperty('paymentDate');
  expect(payment).not.toHaveProperty('lineItemNumber');
  expect(warnings.map(({ code, found }) => `${code} ${found}`).sort()).toEqual(
    ['', '1.250,50', '2', '25.03.2026', 'eur', 'null'].map((found) => `repaired-value ${found}`),
  );
});

test('a number is taken for its digits, and a right value gets no warning', () => {
  const { payment } = repaired({ paymentAmount: { currencyCode: 'EUR', value: 1.25 } });
  expect(payment?.paymentAmount.value).toBe('1.25');
  expect(repaired({}).warnings).toEqual([]);
});

test.each([
  [{ invoiceDate: '03/04/2026' }, /reads two ways/],
  [{ paymentAmount: { currencyCode: 'EUR', value: '1,250' } }, /reads two ways/],
  [{ invoiceDate: 46106 }, /must be/],
  [{ invoiceDate: '' }, /must be/],
])('%j is not guessed at', (row, message) => {
  expect(thrownIssues(() => repaired(row))).toMatchObject([
    { code: 'invalid-value', message: expect.stringMatching(message) },
  ]);
});

test('nothing is repaired unless that is asked for', () => {
  expect(() => repaired({ invoiceDate: '25.03.2026' }, false)).toThrow('invoiceDate');
});

test('a repaired PIN is not shown', () => {
  const warnings: Issue[] = [];
  const kind = { value: 'PIN' };
  const input = {
    authenticationInputData: 4711,
    authenticationDataFormatType: kind,
    authenticationInputType: kind,
  };
  ncip2.LookupUser.normalize(
    { authenticationInput: [input] },
    { repair: true, onWarning: (issue) => warnings.push(issue) },
  );
  expect(warnings).toHaveLength(1);
  expect(JSON.stringify(warnings)).not.toContain('4711');
});
