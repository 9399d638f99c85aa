import { expect, test } from 'vitest';
import { claim, fromRelease, toReleases } from '../../src/icedis/index.js';
import { findGaps, formatStatement } from '../../src/index.js';
import { edit } from '../support/outcomes.js';
import { claimFor, sample } from './samples.js';

const level = (unit: string, number: string) => ({ unit: [unit], impliedUnit: [], number });
const issue = (number: string) => ({
  level1: level('Volume', '5'),
  level2: level('Number', number),
});
const releasesIn = (xml: string) =>
  claim.decode(xml).value.claimTransaction.map(({ release }) => release);

test('a normal release has its captions in full, its other numbering and its date', () => {
  expect(toReleases('n.s. Bd. 14, H. 3=Nr. 90 (6 Feb. 2002)')).toStrictEqual([
    {
      releaseIdentifier: [],
      enumeration: {
        level1: { unit: [], impliedUnit: [], namedUnit: 'New Series' },
        level2: level('Band', '14'),
        level3: level('Heft', '3'),
        additionalEnumeration: [{ level1: level('Nummer', '90') }],
      },
      nominalDate: [{ dateFormat: '00', date: '20020206' }],
      includedRelease: [],
    },
  ]);
});

test('a caption is spelt out only where its word is certain', () => {
  expect(toReleases('tom 3, nr 4')[0]?.enumeration).toMatchObject({
    level1: level('tom', '3'),
    level2: level('nr', '4'),
  });
});

// biome-ignore format: a table
test.each([
  ['v.5:no.1/2', { combinedRelease: true, enumeration: issue('1/2'), includedRelease: [{ enumeration: issue('1') }, { enumeration: issue('2') }] }],
  ['2026:no.3', { enumeration: { level1: { impliedUnit: ['Year'], number: '2026' } }, nominalDate: [{ date: '2026' }] }],
  ['v.5:no.1:suppl.2', { supplementEnumeration: { mainRunEnumeration: issue('1'), dependentEnumeration: { level1: level('Supplement', '2') } } }],
  ['Suppl. to v.5, no.1', { supplementEnumeration: { mainRunEnumeration: issue('1'), dependentEnumeration: { level1: { namedUnit: 'Supplement' } } } }],
  ['Beiheft 12', { supplementEnumeration: { independentEnumeration: { level1: level('Beiheft', '12') } } }],
  ['Index v.1-10 (1990-1999)', { supplementEnumeration: {
    indexedSequence: { startEnumeration: { level1: level('Volume', '1') }, endEnumeration: { level1: level('Volume', '10') } },
    indexedPeriod: { dateFormat: '11', date: '19901999' },
  } }],
  ['Index v.1-10 (2001)', { nominalDate: [{ date: '2001' }] }],
  ['v.5:no.1 [damaged]', { releaseNote: 'damaged' }],
])('%s is one release', (statement, expected) => {
  expect(toReleases(statement)).toMatchObject([expected]);
});

test.each([
  ['2026:Mar.', '01', '202603'],
  ['2026:Q2', '03', '20262'],
  ['2026:autumn', '04', '20263'],
  ['2026', '05', '2026'],
  ['2026:May 4/11', '06', '2026050420260511'],
  ['2025:Dec./2026:Jan.', '07', '202512202601'],
  ['2025/2026', '11', '20252026'],
  ['no.4(2025:winter-2026)', '12', '2025:winter-2026'],
])('the date of %s has the format %s', (statement, dateFormat, date) => {
  expect(toReleases(statement)[0]?.nominalDate).toEqual([{ dateFormat, date }]);
});

test.each([
  'v.12:no.3(2004:Mar.)',
  'new ser.:v.3:no.2=no.26',
  'v.5:no.1/2(2010:spring/summer)',
  '2004/05:no.3',
  '2004:May/June',
  'no.4(2025:Dec./2026:spring)',
  '12:3',
  'v.5:suppl.',
  'v.5:suppl.1/2',
  'v.5:suppl.2=no.60=suppl.17',
  'suppl.3(2004)',
  'v.5:index',
  'v.1-10:index(1990-1999)',
  'v.1:index:pt.2-v.10:index:pt.2',
  'index(1990-1999)',
])('%s comes back from a claim as it went in', (statement) => {
  const releases = releasesIn(claim.encode(claimFor(statement)));
  expect(formatStatement(releases.map((release) => fromRelease(release)))).toBe(statement);
});

test.each([
  [
    'normal-release',
    ['new ser.:t.IV:issue 02:pt.B:sect.1a:7=no.118', '2026:issue 5(2026:Feb.2)', '2026:Mar.1'],
  ],
  [
    'supplements',
    ['v.41:suppl.2=yr.63=suppl.B', 'suppl.:Map 17(2026:Jan.15)', 'suppl.:cahier 9=Report 112'],
  ],
  ['index', ['v.31-40:index(2016-2025)']],
  ['combined-release', ['v.41:issue 7/8', 'v.41:issue 11/12(2026:Nov.1/Dec.1)']],
])('the releases of %s as statements', (name, expected) => {
  expect(releasesIn(sample(name)).map((one) => formatStatement(fromRelease(one)))).toEqual(
    expected,
  );
});

test('issues of two volumes under one cover are a run', () => {
  const xml = edit(sample('combined-release'), /41(?=(?:(?!41).)*<Number>12)/s, '42');
  expect(releasesIn(xml).map((one) => fromRelease(one))[1]).toMatchObject({
    from: { levels: [{ number: '41' }, { number: '11' }] },
    to: { levels: [{ number: '42' }, { number: '12' }] },
  });
});

test('a release from a partner fills a gap, whatever its captions', () => {
  const came = releasesIn(sample('claim')).map((release) => fromRelease(release));
  expect(formatStatement(findGaps('v.41:no.1-3', came))).toBe('v.41:no.1,v.41:no.3');
});

test('what the other side cannot express is refused', () => {
  expect(() => toReleases('1:2:3:4:5:6:7')).toThrow('has 7 levels');
  const nominalDate = [{ calendar: '01', dateFormat: '00', date: '57860515' }];
  expect(() => fromRelease({ releaseIdentifier: [], includedRelease: [], nominalDate })).toThrow(
    'no Gregorian date',
  );
});
