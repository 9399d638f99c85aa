import { describe, expect, expectTypeOf, test } from 'vitest';
import {
  dcbView,
  type NcipResponse,
  ncip,
  ncip1,
  ncip2,
  ncipOutcome,
  toNcip1,
  toNcip2,
} from '../../src/ncip/index.js';
import { ERROR_1, el, HEADER_1, itemId, nest, PROBLEM_1, PROBLEM_2, pair, v1, v2 } from './xml.js';

const LENIENT = { mode: 'lenient' } as const;
const read = (xml: string) => ncip.decode(xml, LENIENT) as NcipResponse;
const said = (response: NcipResponse) => {
  const { status, problems } = ncipOutcome(response);
  return [status, ...problems.map(({ type }) => type.value)];
};

const ITEM_1 = el('UniqueItemId', pair('UniqueAgencyId', 'LIB'), el('ItemIdentifierValue', 'i1'));
const noted1 = (...content: string[]) => el('ItemCheckedInResponse', HEADER_1, ...content);
const returned1 = (...content: string[]) => el('CheckInItemResponse', HEADER_1, ...content);
const returned2 = (...content: string[]) => el('CheckInItemResponse', ...content);
const VENDORS = el('Problem', el('ErrorCode', '17'), el('ErrorMessage', 'It is lost'));

describe.each([
  ["in a notification's response", v1(noted1(PROBLEM_1)), 'Unknown Item'],
  ["in a vendor's shape", v1(noted1(VENDORS)), '17'],
  ['that is empty', v1(noted1('<Problem/>')), ''],
  ['that is empty, beside an id', v1(returned1('<Problem/>', ITEM_1)), ''],
  ['beside an id', v1(returned1(PROBLEM_1, ITEM_1)), 'Unknown Item'],
  ['without a header', v1(el('CheckInItemResponse', PROBLEM_1)), 'Unknown Item'],
  ['without its wrapper', v1(returned1(ITEM_1, ERROR_1)), 'Unknown Item'],
  ["in version 2's shape", v1(returned1(PROBLEM_2)), 'Unknown Item'],
  ['after the response', v1(returned1(ITEM_1), PROBLEM_1), 'Unknown Item'],
  ['before the response', v1(PROBLEM_1, returned1(ITEM_1)), 'Unknown Item'],
])('a Problem of version 1 %s', (_where, xml, type) => {
  test('is a failure, also in version 2 and in a view', () => {
    const response = read(xml);
    expect(said(response)).toEqual(['failed', type]);
    const converted = toNcip2(response);
    const again = ncip.decode(ncip.encode(converted.type, converted.value), { mode: 'strict' });
    expect(said(again as NcipResponse)).toEqual(['failed', type]);
    const name = response.type.slice(6) as 'CheckInItemResponse';
    const view = dcbView(name, ncip1[name].decode(xml, LENIENT).value);
    expect(view.faults?.map((fault) => fault.type.value)).toEqual([type]);
  });
});

describe.each([
  ['beside an id', v2(returned2(PROBLEM_2, itemId('i1'))), 'Unknown Item'],
  ['that is empty', v2(returned2('<Problem/>', itemId('i1'))), ''],
  ['in Ext', v2(returned2(itemId('i1'), el('Ext', PROBLEM_2))), 'Unknown Item'],
  [
    "in a vendor's element in Ext",
    v2(returned2(itemId('i1'), `<Ext><v:A xmlns:v="urn:v">${PROBLEM_2}</v:A></Ext>`)),
    'Unknown Item',
  ],
  ["in version 1's shape", v2(returned2(PROBLEM_1)), 'Unknown Item'],
  ['after the response', v2(returned2(itemId('i1')), PROBLEM_2), 'Unknown Item'],
])('a Problem of version 2 %s', (_where, xml, type) => {
  test('is a failure, also in version 1', () => {
    expect(said(read(xml))).toEqual(['failed', type]);
    const options = { fromAgency: 'A', toAgency: 'B', scheme: 'urn:s', problemElement: 'ItemId' };
    const converted = toNcip1(read(xml), options);
    const again = ncip.decode(ncip.encode(converted.type, converted.value), { mode: 'strict' });
    expect(said(again as NcipResponse)).toEqual(['failed', type]);
  });
});

test('all that a problem holds is given, and is not reported as dropped', () => {
  const response = ncip1.ItemCheckedInResponse.decode(v1(noted1(VENDORS)));
  expect(ncipOutcome(response).problems).toEqual([
    { kind: 'processing', type: { value: '17' }, detail: 'It is lost', path: ['$unknown', 0] },
  ]);
  expect(toNcip2(response)).toMatchObject({
    value: { problem: [{ problemDetail: 'It is lost' }] },
    issues: [],
  });
  expect(ncipOutcome(read(v2(returned2(el('Problem', 'No such copy'))))).problems[0]?.detail).toBe(
    'No such copy',
  );
});

test('conversion reports an id that was echoed beside a problem', () => {
  expect(toNcip2(read(v1(returned1(PROBLEM_1, ITEM_1)))).issues).toMatchObject([
    { code: 'dropped', path: ['uniqueItemId'] },
  ]);
});

test.each([
  ['failed', v2(returned2())],
  ['failed', v1(returned1())],
  ['failed', v2(returned2('<ItemId/><UserOptionalFields/>'))],
  ['failed', v2(returned2(el('Error', 'The database is down')))],
  ['failed', v2(returned2(nest('Ext/UserOptionalFields/UserLanguage', 'eng')))],
  ['succeeded', v2(el('DeleteItemResponse', nest('UniqueItemId/ItemIdentifierValue', 'i1')))],
  ['succeeded', v1(noted1())],
  ['succeeded', v2('<ItemCheckedInResponse/>')],
  ['succeeded', v1('<ItemCheckedInResponse/>')],
])('a response that says little or nothing has %s (%#)', (status, xml) => {
  expect([ncipOutcome(read(xml)).status, ncipOutcome(read(xml).value).status]).toEqual([
    status,
    status,
  ]);
});

test('ok narrows the outcome and its value', () => {
  const outcome = ncipOutcome(
    ncip2.RenewItemResponse.decode(v2(el('RenewItemResponse', itemId('i1')))),
  );
  if (outcome.status === 'failed') expectTypeOf(outcome.problems[0].type.value).toBeString();
  if (!outcome.ok) throw new Error('It succeeded.');
  expectTypeOf(outcome.status).toEqualTypeOf<'succeeded'>();
  expect(outcome.value.itemId.itemIdentifierValue).toBe('i1');
  expect(JSON.stringify(outcome)).not.toContain('i1');

  const older = ncipOutcome(ncip1.CheckInItemResponse.decode(v1(returned1(ITEM_1))).value);
  expect(older.ok && older.value.uniqueItemId.itemIdentifierValue).toBe('i1');
  const noted = ncipOutcome(ncip2.ItemShippedResponse.decode(v2('<ItemShippedResponse/>')));
  expect(noted.ok && noted.value.version).toBe('2.02');
});
