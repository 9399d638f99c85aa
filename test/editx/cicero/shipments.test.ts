import { describe, expect, test } from 'vitest';
import {
  buildCiceroOrder,
  buildCiceroShipNotice,
  buildShipNotice,
  libraryShipNotice,
  reconcile,
  resolveCopyNumbers,
  type ShipmentLine,
  shipOrder,
} from '../../../src/editx/index.js';
import { edit, summarize, thrownIssues } from '../../support/outcomes.js';
import { element, parties, sample, sampleNotice, sampleOrder } from '../samples.js';

const date = '2026-03-09';
const order = buildCiceroOrder({
  orderNumber: '7',
  date: '2026-03-02',
  ...parties,
  lines: [
    {
      lineReference: 'CICERO1',
      faustNumber: '01234560',
      title: 'Tang',
      branch: 'hb',
      copyNumbers: ['A', 'B', 'C'],
    },
    { lineReference: 'CICERO2', isbn: '9780306406157', title: 'Tidevand', copyNumbers: ['D'] },
  ],
});

/** A notice of one line, whose copies are written `temporary` or `temporary=permanent`. */
function notice(shipNoticeNumber: string, lineReference: string, ...numbers: string[]) {
  const copies = numbers.map((pair) => ({
    temporary: pair.charAt(0),
    permanent: pair.split('=')[1],
  }));
  return buildCiceroShipNotice({
    shipNoticeNumber,
    date,
    ...parties,
    lines: [{ lineReference, copies }],
  });
}

describe('shipOrder', () => {
  const first = notice('S1', 'CICERO1', 'B=01');
  const ship = (...lines: ShipmentLine[]) =>
    shipOrder(order, { shipNoticeNumber: 'S2', date, lines, earlier: [first] });

  test('ships the whole order by default', () => {
    expect(shipOrder(order, { shipNoticeNumber: 'S1', date })).toMatchObject({
      header: {
        dateCoded: [{ date, dateQualifierCode: 'Shipped' }],
        buyerParty: order.header.buyerParty,
        sellerParty: order.header.sellerParty,
      },
      itemDetail: [
        {
          productId: [{ identifier: '01234560' }],
          itemDescription: { title: 'Tang' },
          referenceCoded: [
            { referenceTypeCode: 'BuyersOrderLineReference', referenceNumber: 'CICERO1' },
            { referenceTypeCode: 'BuyersOrderReference', referenceNumber: '7' },
          ],
          copyDetail: [
            {
              copyNumber: ['A', 'B', 'C'],
              collectionProfile: [{ collectionDescription: 'hb' }],
              processingInstruction: [{ processingInstructionCode: 'NoAppliedCopyNumber' }],
            },
          ],
        },
        { lineNumber: 2, quantityShipping: 1 },
      ],
      summary: { numberOfLines: 2, unitsShipped: 4 },
    });
  });

  test('ships a part, passing over what went before', () => {
    const part = ship({
      lineReference: 'CICERO1',
      quantity: 2,
      permanentNumbers: [{ from: '09', to: '10' }],
    });
    expect(part.itemDetail).toMatchObject([{ quantityShipping: 2, orderQuantity: 3 }]);
    expect(resolveCopyNumbers(part)).toMatchObject([
      { temporary: 'A', permanent: '09' },
      { temporary: 'C', permanent: '10' },
    ]);
  });

  test('ships chosen copies, and then the rest', () => {
    const second = ship(
      { lineReference: 'CICERO2' },
      { lineReference: 'CICERO1', copyNumbers: ['C'] },
    );
    const third = shipOrder(order, { shipNoticeNumber: 'S3', date, earlier: [first, second] });
    expect(resolveCopyNumbers(third)).toEqual([{ lineReference: 'CICERO1', temporary: 'A' }]);
    expect(() =>
      shipOrder(order, { shipNoticeNumber: 'S4', date, earlier: [first, second, third] }),
    ).toThrow('shipped in full');
  });

  test('leaves out what only an order can say', () => {
    const shipped = shipOrder(sampleOrder('order-with-terms'), { shipNoticeNumber: 'S1', date });
    expect(shipped.itemDetail[0]?.itemDescription).toEqual({
      title: 'Søkort over Limfjorden',
      author: [],
      measure: [],
    });
    expect(shipped.header.shipToParty?.partyId.identifier).toBe('00412-2');
  });

  const lineReference = 'CICERO1';
  test.each<[string, ShipmentLine[]]>([
    ['has no lines', []],
    ['no line with the reference "CICERO9"', [{ lineReference: 'CICERO9' }]],
    ['from 1 to 2, not the number 3', [{ lineReference, quantity: 3 }]],
    ['not the number 0', [{ lineReference, quantity: 0 }]],
    ['not the number 1.5', [{ lineReference, quantity: 1.5 }]],
    ['copyNumbers has 1', [{ lineReference, quantity: 2, copyNumbers: ['A'] }]],
    ['has no copy number "D"', [{ lineReference, copyNumbers: ['D'] }]],
    ['"B" was shipped before', [{ lineReference, copyNumbers: ['B'] }]],
    [
      '"A" is given to two copies',
      [
        { lineReference, quantity: 1 },
        { lineReference, quantity: 1 },
      ],
    ],
    ['miscounted', [{ lineReference, permanentNumbers: ['02'] }]],
    [
      '"01" of the copy "A" was applied to another',
      [{ lineReference, permanentNumbers: ['01', '02'] }],
    ],
  ])('refuses with "%s"', (words, lines) => {
    expect(() => ship(...lines)).toThrow(words);
  });

  test('refuses a number that was used, and a pseudo order', () => {
    expect(() => shipOrder(order, { shipNoticeNumber: 'S1', date, earlier: [first] })).toThrow(
      'has the number "S1"',
    );
    expect(() =>
      shipOrder(sampleOrder('cicero-pseudo-order'), { shipNoticeNumber: 'S1', date }),
    ).toThrow('BuyersOrderLineReference');
  });

  test('does not guess which copies are left when an earlier notice named none', () => {
    const unnamed = buildShipNotice({
      ...first,
      itemDetail: first.itemDetail.map((line) => ({ ...line, copyDetail: [] })),
    });
    expect(() => shipOrder(order, { shipNoticeNumber: 'S2', date, earlier: [unnamed] })).toThrow(
      'say in copyNumbers',
    );
  });
});

describe('reconcile', () => {
  const first = notice('S1', 'CICERO1', 'A=01', 'C');

  test('says what is shipped and what is outstanding', () => {
    expect(reconcile(order, [first])).toStrictEqual({
      complete: false,
      issues: [],
      lines: [
        {
          orderNumber: '7',
          lineReference: 'CICERO1',
          ordered: 3,
          shipped: 2,
          outstanding: 1,
          excess: 0,
          copies: [{ temporary: 'A', permanent: '01' }, { temporary: 'C' }],
          outstandingCopyNumbers: ['B'],
        },
        {
          orderNumber: '7',
          lineReference: 'CICERO2',
          ordered: 1,
          shipped: 0,
          outstanding: 1,
          excess: 0,
          copies: [],
          outstandingCopyNumbers: ['D'],
        },
      ],
    });
  });

  test('is complete when all has come, over several orders too', () => {
    const notices = [
      first,
      notice('S2', 'CICERO1', 'B'),
      notice('S3', 'CICERO2', 'D'),
      sampleNotice(),
    ];
    expect(reconcile([order, sampleOrder()], notices)).toMatchObject({
      complete: true,
      issues: [],
    });
    expect(reconcile(order, notices).complete).toBe(false);
  });

  test.each([
    ['unknown-line', notice('S2', 'CICERO9', 'B'), 'CICERO9'],
    ['unknown-copy-number', notice('S2', 'CICERO1', 'D'), 'D'],
    ['repeated-copy-number', notice('S2', 'CICERO1', 'C=02'), 'C'],
    ['repeated-permanent-number', notice('S2', 'CICERO2', 'D=01'), '01'],
  ])('finds %s', (rule, second, found) => {
    const { issues } = reconcile(order, [first, second]);
    expect(issues).toMatchObject([
      { severity: 'error', rule: `cicero-ship-notice/${rule}`, found },
    ]);
    expect(issues[0]?.path.slice(0, 3)).toEqual([1, 'itemDetail', 0]);
  });

  test('is not complete while a copy number has not been named', () => {
    const xml = edit(sample('cicero-ship-notice'), element('CopyDetail'), '');
    expect(reconcile(sampleOrder(), [libraryShipNotice.decode(xml).value])).toMatchObject({
      complete: false,
      lines: [{ outstanding: 0, outstandingCopyNumbers: ['T0001', 'T0002'] }],
    });
  });

  test.each([
    ['CICERO1', { faustNumber: '76543210' }, ['error cicero-ship-notice/other-product']],
    ['CICERO1', { faustNumber: '0 123 456 0', isbn: '9783161484100' }, []],
    ['CICERO2', { isbn: '9783161484100' }, ['error cicero-ship-notice/other-product']],
    ['CICERO2', { ean: '9783161484100' }, ['error cicero-ship-notice/other-product']],
    ['CICERO2', { isbn: '0-306-40615-2', ean: '9783161484100' }, []],
    ['CICERO2', { orderNumber: '8' }, ['warning cicero-ship-notice/other-order']],
    ['CICERO2', { orderNumber: '7' }, []],
  ])('sets %s with %j against the order', (lineReference, line, expected) => {
    const copies = [{ temporary: lineReference === 'CICERO1' ? 'A' : 'D' }];
    const lines = [{ lineReference, copies, ...line }];
    const sent = buildCiceroShipNotice({ shipNoticeNumber: 'S1', date, ...parties, lines });
    expect(summarize(reconcile(order, [sent]).issues)).toEqual(expected);
  });

  test('counts how many too many', () => {
    const { lines, issues } = reconcile(order, [notice('S1', 'CICERO2', 'D', 'E', 'F')]);
    expect(lines[1]).toMatchObject({ shipped: 3, outstanding: 0, excess: 2 });
    expect(issues[0]).toMatchObject({
      rule: 'cicero-ship-notice/too-many',
      path: [0, 'itemDetail', 0, 'quantityShipping'],
    });
  });

  test('counts a notice that is sent again once, and a test not at all', () => {
    const sentAs = (purposeCode: 'Duplicate' | 'Test') => ({
      ...first,
      header: { ...first.header, purposeCode },
    });
    const { lines, issues } = reconcile(order, [sentAs('Test'), first, sentAs('Duplicate')]);
    expect(lines[0]?.shipped).toBe(2);
    expect(summarize(issues)).toEqual([
      'warning cicero-ship-notice/test-notice',
      'warning cicero-ship-notice/repeated-notice',
    ]);
  });

  test('counts both of two different notices with one number', () => {
    const { lines, issues } = reconcile(order, [first, notice('S1', 'CICERO1', 'B')]);
    expect(lines[0]?.shipped).toBe(3);
    expect(summarize(issues)).toEqual(['warning cicero-ship-notice/repeated-notice']);
  });

  test.each([
    ['applied-copy-numbers', '0700010', '0700001'],
    ['unknown-line', 'BuyersOrderLineReference', 'VendorsOrderReference'],
    ['unknown-line', 'CICERO71', '__proto__'],
  ])('reports %s of a notice that was read without the profile', (rule, from, to) => {
    const { value } = libraryShipNotice.decode(edit(sample('cicero-ship-notice'), from, to));
    expect(reconcile(sampleOrder(), [value])).toMatchObject({
      complete: false,
      issues: [{ rule: `cicero-ship-notice/${rule}` }],
    });
  });

  test('refuses order lines that cannot be told apart', () => {
    expect(summarize(thrownIssues(() => reconcile([order, order], [])))).toEqual([
      'error conflict',
    ]);
  });
});
