import { describe, expect, test } from 'vitest';
import { currencies, editx, libraryOrder, libraryShipNotice } from '../../src/editx/index.js';
import { collect, edit, fixtureText, summarize, thrownIssues } from '../support/outcomes.js';
import { element, sample, sampleNotice, sampleOrder } from './samples.js';

const notice = sample('cicero-ship-notice');

test('the family tells the messages apart', () => {
  const names = ['cicero-order', 'cicero-ship-notice', 'cicero-price-query'];
  expect(names.map((name) => editx.detect(sample(name)))).toEqual([
    'editx.LibraryOrder',
    'editx.LibraryShipNotice',
    'editx.PriceQuery',
  ]);
});

test.each([
  ['20000229', true],
  ['20240229T2359', true],
  ['21040229T0000Z', true],
  ['29991231T1200-1245', true],
  ['19991231', false],
  ['20260229', false],
  ['21000229', false],
  ['24000229', false],
  ['20260431', false],
  ['20260309Z', false],
  ['20260309T2400', false],
  ['20260309T143000', false],
  ['20260309T1430+1300', false],
  ['20260309T1430+0110', false],
])("the schema's verdict on the date %s is %s", (date, isValid) => {
  expect(
    libraryShipNotice.safeDecode(edit(notice, '20260309T1430', date), { mode: 'strict' }).ok,
  ).toBe(isValid);
});

test('a Date is written to the minute', () => {
  const value = sampleNotice();
  const header = { ...value.header, issueDateTime: new Date('2026-03-09T13:30:45.678Z') };
  expect(libraryShipNotice.encode({ ...value, header })).toContain(
    '<IssueDateTime>20260309T1330Z<',
  );
});

describe('dated code lists', () => {
  const romanian = edit(notice, 'DKK', 'RON');

  test('a newer code is kept and written again', () => {
    const { value, issues } = libraryShipNotice.decode(romanian);
    expect(summarize(issues)).toEqual(['warning unknown-code']);
    expect(libraryShipNotice.encode(value)).toContain('<CurrencyCode>RON<');
  });

  test('an extended list knows it', () => {
    expect(
      libraryShipNotice.decode(romanian, { codeLists: [currencies.extend(['RON'])] }).issues,
    ).toEqual([]);
  });

  test('a code of another shape is refused', () => {
    expect(summarize(libraryShipNotice.safeDecode(edit(notice, 'DKK', 'kr.')).issues)).toEqual([
      'error invalid-value',
    ]);
  });
});

test("a partner's namespace is read with a warning, and written on request", () => {
  const namespace = 'urn:example:editx:d01';
  const xml = libraryOrder.encode(sampleOrder(), { namespace });
  expect(xml).toContain(`xmlns="${namespace}"`);
  expect(summarize(libraryOrder.decode(xml).issues)).toEqual(['warning namespace']);
  expect(libraryOrder.decode(xml, { namespace })).toMatchObject({
    value: sampleOrder(),
    issues: [],
  });
});

test('MARCXML in a MessageLine gives the same text, escaped or not', () => {
  const marc = '<record xmlns="http://www.loc.gov/MARC21/slim"><leader>a &amp; b</leader></record>';
  const escaped = marc.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  for (const sent of [marc, escaped, `<![CDATA[${marc}]]>`]) {
    const { value } = libraryShipNotice.decode(edit(notice, 'Leveres samlet', sent));
    expect(value.itemDetail[0]?.copyDetail[0]?.message[0]?.messageLine).toBe(marc);
    expect(
      libraryShipNotice.decode(libraryShipNotice.encode(value), { mode: 'strict' }).value,
    ).toEqual(value);
  }
});

test('the doubtful elements of an order can be relayed', () => {
  const { value } = libraryOrder.decode(fixtureText('editx/tolerated/doubtful-elements.xml'));
  expect(libraryOrder.encode(value)).not.toContain('OrderPriorityCode');
  expect(libraryOrder.encode(value, { keepUnknown: true })).toContain(
    '</PurposeCode><OrderPriorityCode>Rush</OrderPriorityCode><BuyerParty>',
  );
});

describe('streams', () => {
  test.each(['cicero-selection-proposal', 'ship-notice-every-element'])(
    '%s comes line by line',
    async (name) => {
      const events = await collect(editx.decodeStream(sample(name).match(/.{1,50}/gs) ?? []));
      expect(
        events.map((one) => (one.event === 'record' ? one.record.lineNumber : one.event)),
      ).toEqual(['head', 1, 2, 'end']);
    },
  );

  test('the totals are still checked', async () => {
    const events = await collect(
      libraryShipNotice.safeDecodeStream([edit(notice, '<UnitsShipped>2', '<UnitsShipped>5')]),
    );
    expect(events.at(-1)).toMatchObject({ ok: false, issues: [{ rule: 'editx/unit-total' }] });
  });

  test('an order is written from a source', async () => {
    const order = sampleOrder('cicero-selection-proposal');
    const chunks = libraryOrder.encodeStream({
      ...order,
      itemDetail: order.itemDetail.values(),
      summary: () => order.summary,
    });
    expect((await collect(chunks)).join('')).toBe(libraryOrder.encode(order));
  });
});

test('a line that cannot be read causes no false total or gap', () => {
  const xml = edit(sample('ship-notice-every-element'), element('QuantityShipping'), '');
  expect(summarize(libraryShipNotice.safeDecode(xml).issues)).toEqual(['error missing']);
});

test('a line has a product id or says that it has none, never both', () => {
  const value = sampleNotice();
  const productId = [{ productIdType: 'SKU' as const, identifier: '1' }];
  const line = { lineNumber: 1, quantityShipping: 2, productId, noProductId: true as const };
  // @ts-expect-error Two branches of a choice.
  const write = () => libraryShipNotice.encode({ ...value, itemDetail: [line] });
  expect(summarize(thrownIssues(write))).toEqual(['error conflict']);
});
