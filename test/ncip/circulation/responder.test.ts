import { describe, expect, test, vi } from 'vitest';
import {
  createCirculationResponder,
  dcbServices,
  type NcipResponse,
  ncip,
  ncipOutcome,
  ncipSchemes,
  toNcip2,
} from '../../../src/ncip/index.js';
import { thrownIssues } from '../../support/outcomes.js';
import { dcbText, loan, patron, read } from '../v1/loan.js';
import { el, itemId, nest, userId, v1, v2 } from '../xml.js';
import { DUE, responderOf } from './wire.js';

const problemsIn = (xml: string) => ncipOutcome(ncip.decode(xml) as NcipResponse).problems;
const ANSWERS: Record<string, object> = {
  lookupUser: {},
  requestItem: { requestId: 'r9' },
  checkOutItem: { dueDate: DUE },
  createUserFiscalTransaction: { transactionId: 'f1' },
};

/** What the handler of a request's service is given, and the types of the problems in the answer. */
async function served(xml: string) {
  const name = ncip.detect(xml)?.slice(6) ?? '';
  const method = name.charAt(0).toLowerCase() + name.slice(1);
  const handler = vi.fn((_request: object) => ANSWERS[method]);
  const answer = await responderOf({ [method]: handler }).ask(xml);
  return {
    given: handler.mock.calls[0]?.[0],
    problems: problemsIn(answer).map(({ type }) => type.value),
    answer,
  };
}

const pin = (data: string) =>
  el(
    'AuthenticationInput',
    el('AuthenticationInputData', data),
    el('AuthenticationInputType', 'PIN'),
  );
const fee = (...amount: string[]) =>
  v2(
    el(
      'CreateUserFiscalTransaction',
      userId('u1'),
      nest('FiscalTransactionInformation/Amount', ...amount),
    ),
  );
const cents = (value: string) => el('MonetaryValue', value);
const CHECK_OUT = v2(el('CheckOutItem', userId('u1'), itemId('i1')));
const request = nest('RequestId/RequestIdentifierValue', 'r1');

describe('a handler', () => {
  test.each([
    [
      v2(el('LookupUser', userId('u1'), pin('0000'))),
      { userId: 'u1', credentials: [{ type: 'PIN', data: '0000' }] },
    ],
    [
      v2(el('LookupUser', userId('u1'), pin(''))),
      { userId: 'u1', credentials: [{ type: 'PIN', data: '' }] },
    ],
    [v2(el('CancelRequestItem', request)), { requestId: 'r1' }],
    [v1(nest('CheckInItem/UniqueItemId/ItemIdentifierValue', '0077')), { itemId: '0077' }],
    [v2(nest('CheckInItem/UniqueItemId/ItemIdentifierValue', '0077')), { itemId: '0077' }],
    [v2(el('CheckInItem', itemId('i1'), itemId('i1'))), { itemId: 'i1' }],
    [
      v2(
        el(
          'RequestItem',
          userId('u1'),
          nest('BibliographicId/BibliographicRecordId/BibliographicRecordIdentifier', 'b1'),
        ),
      ),
      { userId: 'u1', recordId: 'b1' },
    ],
    [
      v2(el('RequestItem', userId('u1'), itemId('i1'), itemId('i2'))),
      { userId: 'u1', conflicts: { itemId: ['i1', 'i2'] } },
    ],
    [
      v2(
        el(
          'RequestItem',
          userId('u1'),
          itemId('i1'),
          nest('ShippingInformation/ElectronicAddress/ElectronicAddressData', 'a@x.org'),
        ),
      ),
      { userId: 'u1', itemId: 'i1' },
    ],
    [fee(cents('500')), { userId: 'u1', monetaryValue: 500 }],
    [
      fee(el('CurrencyCode', 'usd'), cents('500')),
      { userId: 'u1', amount: '5.00', currency: 'USD' },
    ],
    [
      fee(el('CurrencyCode', 'PTS'), cents('500')),
      { userId: 'u1', monetaryValue: 500, currency: 'PTS' },
    ],
  ])('runs for a request that names what it acts on (%#)', async (xml, flat) => {
    const { given, problems } = await served(xml);
    expect([given, problems]).toStrictEqual([flat, []]);
  });

  test.each([
    [v2(el('CheckOutItem', userId('u1'))), 'Needed Data Missing'],
    [v2(el('CheckOutItem', userId(' '), itemId('i1'))), 'Needed Data Missing'],
    [v1('<CheckInItem/>'), 'Needed Data Missing'],
    [v2('<ItemShipped/>'), 'Needed Data Missing'],
    [fee(el('CurrencyCode', 'USD')), 'Needed Data Missing'],
    [fee(el('CurrencyCode', 'USD'), cents('5.00')), 'Invalid Amount'],
    [fee(el('CurrencyCode', 'USD'), cents('5.25')), 'Invalid Amount'],
    [
      v2(el('CheckInItem', itemId('i1'), itemId('i2'))),
      'Unauthorized Combination Of Element Values For System',
    ],
  ])('does not run for one that does not (%#)', async (xml, problem) => {
    const { given, problems } = await served(xml);
    expect([given, problems]).toEqual([undefined, [problem]]);
  });

  test("answers a request without a header in the library's own name", async () => {
    const { answer } = await served(v1(nest('CheckInItem/UniqueItemId/ItemIdentifierValue', '7')));
    expect(answer).toMatch(/<FromAgencyId>.*>OWN<.*<\/FromAgencyId>.*<UniqueItemId>.*>OWN</);
  });

  test("fails with the URI of the service's own list", async () => {
    const { ask } = responderOf({
      checkOutItem: (_loan, { fail }) => fail('Unknown User', 'Who?'),
    });
    expect(problemsIn(await ask(CHECK_OUT))).toMatchObject([
      { type: ncipSchemes.checkOutItemProcessingError.pair('Unknown User'), detail: 'Who?' },
    ]);
  });

  test('fails even if it forgets to return its failure', async () => {
    const { ask } = responderOf({ checkInItem: (_item, { fail }) => void fail('Our own reason') });
    expect(problemsIn(await ask(dcbText('CheckInItem')))).toMatchObject([
      { type: { value: 'Our own reason' } },
    ]);
  });

  test.each([
    ['checkOutItem', { dueDat: DUE }, 'write dueDate'],
    ['checkOutItem', {}, 'needs dueDate'],
    ['checkOutItem', false, 'must return an object'],
    ['checkOutItem', { ok: false }, 'at least one fault'],
    ['lookupUser', undefined, 'must return an object'],
    ['lookupUser', { loans: [{ itemId: 'i1', duedate: DUE }] }, 'write dueDate'],
    ['lookupUser', { requests: [{ requestId: 'r1' }] }, 'needs transactionDate'],
  ])(
    'of %s that returns %j gives no success, and its operator is told',
    async (method, answer, why) => {
      const { ask, errors } = responderOf({ [method]: () => answer });
      const lookup = v2(
        el('LookupUser', userId('u1'), '<LoanedItemsDesired/><RequestedItemsDesired/>'),
      );
      expect(problemsIn(await ask(method === 'lookupUser' ? lookup : CHECK_OUT))).toMatchObject([
        { type: { value: 'Temporary Processing Failure' } },
      ]);
      expect(String(errors)).toContain(why);
    },
  );

  test('is warned of any other key that it returns', async () => {
    const { ask, warnings } = responderOf({ checkOutItem: () => ({ dueDate: DUE, shelf: 'A' }) });
    expect(problemsIn(await ask(CHECK_OUT))).toEqual([]);
    expect(warnings).toMatchObject([{ path: ['shelf'] }]);
  });
});

test('a misspelt handler or key does not compile', () => {
  const options = { agency: 'LIB' };
  createCirculationResponder(
    {
      checkOutItem: async ({ itemId }, { fail }) =>
        itemId ? { dueDate: DUE } : fail('Unknown Item'),
      itemShipped() {},
    },
    options,
  );
  // @ts-expect-error The key is dueDate.
  createCirculationResponder({ renewItem: ({ itemId }) => ({ itemId, duedate: DUE }) }, options);
  createCirculationResponder(
    {
      // @ts-expect-error The key is email.
      lookupUser: async ({ userId }, { fail }) =>
        userId ? { userId, mail: '' } : fail('Unknown User'),
    },
    options,
  );
  // @ts-expect-error A loan needs its due date.
  createCirculationResponder({ checkOutItem: ({ itemId }) => ({ itemId }) }, options);
  const misnamed = () =>
    // @ts-expect-error The handler is checkInItem.
    createCirculationResponder({ itemShipped() {}, checkinItem() {} }, options);
  expect(thrownIssues(misnamed)[0]?.message).toContain('write checkInItem');
});

describe('one endpoint', () => {
  test.each(Object.keys(dcbServices).filter((name) => name.startsWith('Item')))(
    'takes %s in both versions',
    async (name) => {
      const newer = toNcip2(ncip.decode(dcbText(name)));
      for (const xml of [dcbText(name), ncip.encode(newer.type, newer.value)]) {
        expect(await served(xml)).toMatchObject({
          given: { itemId: loan.itemId, itemAgency: 'lend1' },
          problems: [],
        });
      }
    },
  );

  test.each([
    'AuthenticateUser',
    'LookupUser',
    'AcceptItem',
    'CheckOutItem',
    'CheckInItem',
    'RenewItem',
  ] as const)("answers a broker's %s as the profile wants", async (name) => {
    const lent = () => ({ dueDate: loan.dueDate });
    const { ask } = responderOf({
      lookupUser: () => patron,
      acceptItem() {},
      checkOutItem: lent,
      checkInItem() {},
      renewItem: lent,
    });
    expect(read(`${name}Response`, await ask(dcbText(name)))).toEqual(read(`${name}Response`));
  });

  test('serves any other service by its full type', async () => {
    const { ask } = responderOf({
      'ncip2.DeleteUser': ({ userId }) => ({
        userId: { userIdentifierValue: `${userId?.userIdentifierValue}!` },
      }),
    });
    expect(await ask(v2(el('DeleteUser', userId('u1'))))).toContain('u1!');
    expect(problemsIn(await ask(CHECK_OUT))[0]?.type.value).toBe('Unsupported Service');
  });
});

test("what is asked of a patron may be spelt as the element's name", async () => {
  const { ask } = responderOf({ lookupUser: () => ({ name: 'Pat', email: 'pat@example.org' }) });
  const answer = await ask(
    v2(el('LookupUser', userId('u1'), el('UserElementType', 'NameInformation'))),
  );
  expect(answer).toContain('>Pat<');
  expect(answer).not.toContain('pat@example.org');
});
