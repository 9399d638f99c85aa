import { expect, test } from 'vitest';
import { claim, icedis, readNominalDate } from '../../src/icedis/index.js';
import { collect, edit, summarize, thrownIssues } from '../support/outcomes.js';
import { sample } from './samples.js';

const element = (name: string) => new RegExp(`<${name}>.*?</${name}>`, 's');
const LEVEL = '<Level1><Number>1</Number></Level1>';
const OWN = `<IndependentEnumeration>${LEVEL}</IndependentEnumeration>`;
const SUPPLEMENT = `<SupplementEnumeration>${OWN}</SupplementEnumeration>`;

// biome-ignore format: a table
test.each([
  ['error icedis/control-total', 'claim', '<TotalClaims>1', '<TotalClaims>0'],
  ['error icedis/control-total', 'response', 'Responses>2', 'Responses>3'],
  ['error icedis/control-total', 'cancellation', 'Cancellations>1', 'Cancellations>2'],
  ['error icedis/unique-transaction-id', 'response', 'CL-2', 'CL-1'],
  ['error icedis/party', 'claim', element('SenderName'), '<SenderContact>Desk</SenderContact>'],
  ['warning icedis/party', 'claim', element('AddresseeName'), ''],
  ['error icedis/release-content', 'claim', element('Release'), '<Release/>'],
  ['error icedis/release-content', 'combined-release', element('IncludedRelease'), '<IncludedRelease/>'],
  ['warning icedis/release-content', 'response', element('Enumeration'), ''],
  ['error icedis/combined-release', 'combined-release', '<CombinedRelease/>', ''],
  ['error icedis/combined-release', 'combined-release', element('IncludedRelease'), ''],
  ['error icedis/combined-release', 'cancellation', '<Release>', '$&<CombinedRelease/>'],
  ['error icedis/one-enumeration', 'claim', '</Enumeration>', `$&${SUPPLEMENT}`],
  ['error icedis/one-enumeration', 'combined-release', /<NominalDate>/, `${SUPPLEMENT}$&`],
  ['error icedis/one-release-date', 'response', '</ReleaseDate>', '$&<ExpectedReleaseDate>20260401</ExpectedReleaseDate>'],
  ['error icedis/skipped-level', 'claim', /Level2/g, 'Level3'],
  ['error icedis/skipped-level', 'normal-release', element('Level5'), ''],
  ['error icedis/skipped-level', 'supplements', '</Level1>', '$&<Level4><Number>1</Number></Level4>'],
  ['error icedis/number-or-name', 'claim', element('Number'), ''],
  ['error icedis/number-or-name', 'claim', '</Number>', '$&<NamedUnit>New Series</NamedUnit>'],
  ['error icedis/caption', 'claim', '</Unit>', '$&<ImpliedUnit>Volume</ImpliedUnit>'],
  ['error icedis/caption', 'normal-release', '<NamedUnit>', '<Unit>Series</Unit>$&'],
  ['error icedis/main-run', 'supplements', element('MainRunEnumeration'), ''],
  ['warning icedis/supplement-case', 'supplements', '</DependentEnumeration>', `$&${OWN}`],
  ['warning icedis/supplement-case', 'index', element('SupplementEnumeration'), '<SupplementEnumeration/>'],
  ['warning icedis/index-type', 'index', element('ReleaseType'), ''],
  ['warning icedis/one-date-a-calendar', 'normal-release', '<Calendar>01', '<Calendar>00'],
  ['warning icedis/date-as-level', 'normal-release', /<NominalDate>.*?57860515.*?<\/NominalDate>/s, ''],
  ['error icedis/date-format', 'index', '20162025', '20252016'],
  ['error icedis/date-format', 'supplements', '20260115', '202601'],
  ['warning icedis/quantity-dispatched', 'response', 'Dispatched>1', 'Dispatched>0'],
  ['warning icedis/one-number', 'claim', '<Number>02<', '<Number>2-4<'],
  ['warning icedis/one-number', 'claim', '<Number>02<', '<Number>2, 5<'],
  ['warning icedis/check-digit', 'claim', '03178471', '03178472'],
  ['warning icedis/check-digit', 'response', '5790000000005', '5790000000006'],
  ['warning icedis/code-shape', 'claim', '<ClaimReason>01', '<ClaimReason>A17'],
  ['warning icedis/code-shape', 'response', '<ClaimResponseCode>12', '<ClaimResponseCode>123'],
])('%s, case %#', (expected, name, from, to) => {
  const edited = edit(sample(name), from, to);
  expect(summarize(icedis.safeDecode(edited).issues)).toEqual([expected]);
  expect(icedis.safeDecode(edited, { rules: false }).issues).toEqual([]);
});

test.each(['2025-26', '12-3', 'A-1', '7/8'])('%s is one number', (number) => {
  const xml = edit(sample('claim'), '<Number>02<', `<Number>${number}<`);
  expect(icedis.decode(xml).issues).toEqual([]);
});

test('a counted year is no date', () => {
  const xml = edit(sample('cancellation'), '<Unit>Volume', '<Unit>Year');
  expect(icedis.decode(xml).issues).toEqual([]);
});

test.each([
  ['00', '00', '20240229', { from: { year: 2024, month: 2, day: 29 } }],
  ['01', '00', '57840230', { from: { year: 5784, month: 2, day: 30 } }],
  ['01', '00', '57841301', { from: { year: 5784, month: 13, day: 1 } }],
  ['00', '11', '20192021', { from: { year: 2019 }, to: { year: 2021 } }],
  ['00', '04', '20263', { from: { year: 2026, season: 3 } }],
  ['00', '12', 'Michaelmas', undefined],
  ['00', 'X1', '2026', undefined],
])('in the calendar %s, the format %s reads %s', (calendar, dateFormat, date, expected) => {
  expect(readNominalDate({ calendar, dateFormat, date })).toEqual(expected);
});

test.each([
  ['00', '20250229', 'does not exist'],
  ['00', '20261301', 'does not exist'],
  ['01', '57841401', 'does not exist'],
  ['01', '57840131', 'does not exist'],
  ['00', '2026-3-1', 'does not have the form YYYYMMDD'],
])('in the calendar %s, %s is no day', (calendar, date, cause) => {
  const [issue] = thrownIssues(() => readNominalDate({ calendar, dateFormat: '00', date }));
  expect(issue?.message).toContain(cause);
});

test('any namespace is read, and one is written only when given', () => {
  const xml = edit(sample('claim'), ' version="0.01"', ' xmlns="urn:example:claims"$&');
  const { value, issues } = claim.decode(xml, { mode: 'strict' });
  expect(issues).toEqual([]);
  expect(claim.encode(value)).not.toContain('xmlns');
  expect(claim.encode(value, { namespace: 'urn:example:b' })).toContain('xmlns="urn:example:b"');
});

test('a stream gives each transaction, and still checks ids and totals', async () => {
  const xml = edit(edit(sample('supplements'), 'CL-3', 'CL-1'), 'Claims>3', 'Claims>4');
  const events = await collect(claim.safeDecodeStream(xml.split(/(?<=\n)/)));
  expect(events.map(({ event }) => event).join()).toBe('head,record,record,invalid-record,end');
  expect(events.at(-1)).toMatchObject({
    issues: [{ rule: 'icedis/unique-transaction-id' }, { rule: 'icedis/control-total' }],
  });
});
