import { expect, test } from 'vitest';
import {
  claimReasons,
  icedis,
  loadCodeLists,
  readNominalDate,
  toReleases,
} from '../../src/icedis/index.js';
import { edit, summarize, thrownIssues } from '../support/outcomes.js';
import { sample } from './samples.js';

// The codes and labels here are made up, to show that those of the schema are the ones that count.

function type(name: string, labels: Record<string, string>, source = '') {
  const codes = Object.entries(labels).map(
    ([code, label]) => `<xs:enumeration value="${code}"><xs:annotation>
      <xs:documentation> ${label} </xs:documentation><xs:documentation>A note</xs:documentation>
    </xs:annotation></xs:enumeration>`,
  );
  return `<xs:simpleType name="${name}">
    <xs:annotation><xs:documentation source="${source}">A list</xs:documentation></xs:annotation>
    <xs:restriction base="xs:string">${codes.join('')}</xs:restriction>
  </xs:simpleType>`;
}

const schema = (...types: string[]) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${types.join('')}</xs:schema>`;
const REASONS = { '01': 'Nothing came', '98': 'Eaten\n  by mice' };

function issuesWith(xml: string, ...types: string[]) {
  return summarize(icedis.safeDecode(xml, { codeLists: loadCodeLists(schema(...types)) }).issues);
}

test.each([
  [type('List180S', REASONS), {}],
  [type('Reason', REASONS, 'ONIX Code List 180S'), {}],
  [type('Reason', REASONS), { typeNames: { '180S': 'Reason' } }],
])('a list is found by its name, its source or typeNames: case %#', (reasons, options) => {
  const xsd = Buffer.from(schema(type('List180', { '50': 'Another list' }), reasons));
  const lists = loadCodeLists(xsd, options);
  expect(lists.map(({ name }) => name)).toEqual([claimReasons.name]);
  expect(['01', '98', '50'].map((code) => lists[0]?.label(code))).toEqual([
    'Nothing came',
    'Eaten by mice',
    undefined,
  ]);
  expect(claimReasons.label('98')).toBeUndefined();
});

test('a loaded list reports the codes outside it', () => {
  const reason = (code: string) => edit(sample('claim'), '<ClaimReason>01', `<ClaimReason>${code}`);
  expect(icedis.decode(reason('97')).issues).toEqual([]);
  expect(issuesWith(reason('98'), type('List180S', REASONS))).toEqual([]);
  expect(issuesWith(reason('97'), type('List180S', REASONS))).toEqual(['warning unknown-code']);
});

test.each([
  ['<html/>', {}, 'unknown-message'],
  ['<lists/>', {}, 'unknown-message'],
  [schema(type('List55', { '00': 'YYYYMMDD' })), {}, 'missing'],
  [schema(type('List180S', REASONS)), { typeNames: { '181S': 'Response' } }, 'missing'],
  [schema(type('List180S', REASONS)).slice(0, -20), {}, 'truncated'],
])('the wrong file is refused: case %#', (xsd, options, code) => {
  expect(thrownIssues(() => loadCodeLists(xsd, options))).toMatchObject([{ code }]);
});

test('loaded date formats take the place of the inferred ones', () => {
  const formats = type('List55S', { '01': 'YYYY', '91': 'YYYYMM' });
  const dated = (date: string) =>
    edit(edit(sample('claim'), 'Format>00', 'Format>01'), '20260201', date);
  expect(issuesWith(dated('2026'), formats)).toEqual([]);
  expect(issuesWith(dated('202602'), formats)).toEqual(['error icedis/date-format']);

  const options = { codeLists: loadCodeLists(schema(formats)) };
  expect(readNominalDate({ dateFormat: '01', date: '2026' }, options)).toEqual({
    from: { year: 2026 },
  });
  expect(toReleases('2026:Feb.', options)[0]?.nominalDate).toEqual([
    { dateFormat: '91', date: '202602' },
  ]);
  expect(() => toReleases('2026:spring', options)).toThrow('has none that fits "2026:spring"');
});

test('loaded release types are written and checked', () => {
  const types = type('List115A', { X1: 'Normal release', X2: 'Supplement', X3: 'Index' });
  const releases = toReleases('v.1:no.1;suppl.2;index(1990-1999)', {
    codeLists: loadCodeLists(schema(types)),
  });
  expect(releases.map(({ releaseType }) => releaseType)).toEqual([undefined, 'X2', 'X3']);
  expect(issuesWith(sample('index'), types)).toEqual(['warning icedis/index-type']);
  expect(issuesWith(edit(sample('index'), 'X1', 'X3'), types)).toEqual([]);
});

test.each([
  ['List5S', 'response'],
  ['List13S', 'supplements'],
  ['List116S', 'normal-release'],
])('by %s, only a proprietary scheme is named', (list, name) => {
  expect(issuesWith(sample(name), type(list, { X1: 'Proprietary' }))).toEqual([]);
  expect(issuesWith(sample(name), type(list, { X1: 'ISO' }))).toEqual([
    'warning icedis/scheme-name',
  ]);
});

test('an order line needs its purchase order', () => {
  const types = type('List111', { X1: 'Order line of the customer', X2: 'Purchase order number' });
  const both = edit(
    sample('response'),
    /(<OrderReferenceCoded>.*?)X1(.*?<\/OrderReferenceCoded>)/s,
    '$&$1X2$2',
  );
  expect(issuesWith(sample('response'), types)).toEqual(['warning icedis/order-line']);
  expect(issuesWith(both, types)).toEqual([]);
});
