import { expect, test } from 'vitest';
import { buildOrder, buildShipNotice, editx, libraryOrder } from '../../src/editx/index.js';
import { collect, edit, summarize, thrownIssues } from '../support/outcomes.js';
import { element, sample, sampleNotice, sampleOrder } from './samples.js';

const order = sample('cicero-selection-proposal');
const notice = sample('ship-notice-every-element');

test.each([
  ['error editx/line-total', order, '<NumberOfLines>2', '<NumberOfLines>1'],
  ['error editx/line-total', notice, '<NumberOfLines>2', '<NumberOfLines>3'],
  ['error editx/unit-total', order, '<UnitsOrdered>4', '<UnitsOrdered>2'],
  ['error editx/unit-total', notice, '<UnitsShipped>3', '<UnitsShipped>6'],
  ['error editx/copy-total', order, '<CopyQuantity>1', '<CopyQuantity>2'],
  ['error editx/copy-total', notice, '<CopyQuantity>2', '<CopyQuantity>1'],
  ['error editx/line-number', order, '<LineNumber>2', '<LineNumber>1'],
  ['warning editx/line-number', notice, '<LineNumber>2', '<LineNumber>7'],
  ['error editx/sub-line-number', order, '<SubLineNumber>2', '<SubLineNumber>1'],
  ['warning editx/sub-line-number', notice, '<SubLineNumber>1', '<SubLineNumber>0'],
  ['warning editx/check-digit', notice, '5790000000005', '5790000000006'],
])('%s, case %#', (expected, xml, from, to) => {
  const edited = edit(xml, from, to);
  expect(summarize(editx.safeDecode(edited).issues)).toEqual([expected]);
  expect(editx.safeDecode(edited, { rules: false }).issues).toEqual([]);
});

test('a negative quantity is an error even where the sums agree', () => {
  const xml = edit(
    edit(order, '<CopyQuantity>2', '<CopyQuantity>4'),
    '<CopyQuantity>1',
    '<CopyQuantity>-1',
  );
  expect(summarize(editx.safeDecode(xml).issues)).toEqual(['error editx/negative-quantity']);
});

test.each([
  ['ISBN', '0-306-40615-2', '0-306-40615-3'],
  ['ISBN', '978 0 306 40615 7', '5790000000005'],
  ['EAN13', '5790000000005', '579000000000'],
  ['GTIN14', '09780306406157', '9780306406157'],
  ['UPC', '036000291452', '036000291453'],
  ['ISMN', '979-0-2306-7118-7', '9780306406157'],
  ['ISMN', 'M-2306-7118-7', 'M-2306-7118-8'],
])('the %s %s passes, and %s stays as sent with a warning', (type, right, wrong) => {
  const read = (id: string) =>
    libraryOrder.decode(
      edit(
        order,
        element('ProductID'),
        `<ProductID><ProductIDType>${type}</ProductIDType><Identifier>${id}</Identifier></ProductID>`,
      ),
    );
  expect(read(right).issues).toEqual([]);
  expect(summarize(read(wrong).issues)).toEqual(['warning editx/check-digit']);
  expect(read(wrong).value.itemDetail[0]?.productId?.[0]?.identifier).toBe(wrong);
});

const { purposeCode: _purpose, ...header } = sampleOrder().header;

test('buildOrder fills in the numbering and the totals', () => {
  const built = buildOrder({
    header,
    itemDetail: [
      { noProductId: true, orderQuantity: 4 },
      { noProductId: true, copyDetail: [{ copyQuantity: 2 }, { copyQuantity: 3 }] },
    ],
  });
  expect(built).toMatchObject({
    version: '1.2',
    header: { purposeCode: 'Original' },
    itemDetail: [
      { lineNumber: 1, orderQuantity: 4 },
      { lineNumber: 2, orderQuantity: 5, copyDetail: [{ subLineNumber: 1 }, { subLineNumber: 2 }] },
    ],
    summary: { numberOfLines: 2, unitsOrdered: 9 },
  });
});

test('buildShipNotice numbers again what is left of a notice', () => {
  const whole = sampleNotice('ship-notice-every-element');
  expect(buildShipNotice({ ...whole, itemDetail: whole.itemDetail.slice(1) })).toMatchObject({
    header: { purposeCode: 'Duplicate' },
    itemDetail: [{ lineNumber: 1, noProductId: true }],
    packageDetail: whole.packageDetail,
    summary: { numberOfLines: 1, unitsShipped: 1 },
  });
});

test('a builder guesses no quantity, and overrides none', () => {
  expect(
    thrownIssues(() => buildOrder({ header, itemDetail: [{ noProductId: true }] })),
  ).toMatchObject([{ code: 'missing', path: ['itemDetail', 0, 'orderQuantity'] }]);
  const build = () =>
    buildOrder({
      header,
      itemDetail: [{ noProductId: true, orderQuantity: 2, copyDetail: [{ copyQuantity: 3 }] }],
    });
  expect(summarize(thrownIssues(build))).toEqual(['error editx/copy-total']);
});

test('a draft line still needs its product', () => {
  // @ts-expect-error Neither productId nor noProductId.
  const build = () => buildOrder({ header, itemDetail: [{ orderQuantity: 1 }] });
  expect(summarize(thrownIssues(build))).toEqual(['error missing']);
});

const orderReference =
  '<ReferenceCoded><ReferenceTypeCode>BuyersOrderReference</ReferenceTypeCode><ReferenceNumber>5108</ReferenceNumber></ReferenceCoded>';

test.each([
  ['editx/order-version', 'version="1.2"', 'version="1.1"'],
  ['repaired-value', ' version="1.2"', ''],
  ['editx/order-reference', '<PurposeCode>', `${orderReference}$&`],
  ['editx/order-reference', '<CopyDetail>', `${orderReference}$&`],
])('what is only inferred of an order gives the warning %s, case %#', (name, from, to) => {
  const options = { mode: 'strict', profile: 'cicero-order' } as const;
  const { value, issues } = libraryOrder.decode(edit(sample('cicero-order'), from, to), options);
  expect(summarize(issues)).toEqual([`warning ${name}`]);
  expect(libraryOrder.decode(libraryOrder.encode(value)).value).toEqual(value);
});

test('an order without its summary is read with the count of its lines, in a stream too', async () => {
  const xml = edit(order, element('Summary'), '');
  const expected = {
    value: { summary: { numberOfLines: 2 } },
    issues: [{ severity: 'warning', path: ['summary'] }],
  };
  expect(libraryOrder.decode(xml, { mode: 'strict' })).toMatchObject(expected);
  expect((await collect(libraryOrder.decodeStream(xml))).at(-1)).toMatchObject(expected);
});
