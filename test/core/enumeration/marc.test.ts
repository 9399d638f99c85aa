import { expect, test } from 'vitest';
import {
  findGaps,
  formatStatement,
  nextIssue,
  readMarcHolding,
  readMarcPattern,
  readMarcRecord,
} from '../../../src/index.js';
import { contextObjects } from '../../../src/rtm/index.js';
import { edit, fixtureText, thrownIssues } from '../../support/outcomes.js';

const MONTHLY = '$av.$bno.$u12$vr$i(year)$j(month)$wm$x01';

test('a pattern is plain data', () => {
  expect(readMarcPattern(`${MONTHLY}$yom08$ycm06/07$yce26/7$gno.`)).toStrictEqual({
    levels: [{ unit: 'v.' }, { unit: 'no.', count: 12, continuity: 'restarts', combined: ['6/7'] }],
    alternativeLevels: [{ unit: 'no.' }],
    datedBy: 'month',
    frequency: 'monthly',
    calendarChange: [{ month: 1 }],
    omitted: [{ month: 8 }],
    combined: [{ month: 6, through: { month: 7 } }],
  });
});

// biome-ignore format: a table
test.each(Object.entries({
  a: 'annual', b: 'bimonthly', c: 'semiweekly', d: 'daily', e: 'biweekly', f: 'semiannual',
  g: 'biennial', h: 'triennial', i: 'three-times-a-week', j: 'three-times-a-month', k: 'continuous',
  m: 'monthly', q: 'quarterly', s: 'semimonthly', t: 'three-times-a-year', w: 'weekly',
  x: 'irregular', 10: 10,
}))('the frequency %s is %s', (code, frequency) => {
  expect(readMarcPattern(`$ano.$w${code}`).frequency).toBe(frequency);
});

test('a field is text in any print, subfields, a field of a record, or the record', () => {
  const subfield = [
    { code: 'a', value: 'v.' },
    { code: 'w', value: 'a' },
  ];
  const field = { tag: '853', ind1: '2', ind2: '0', subfield };
  const texts = ['$av.$wa', '853 20 $81$av.$wa', '=853  20$av.$wa', '‡a v. ‡w a', '|av.|wa'];
  for (const form of [...texts, subfield, field, { datafield: [field] }]) {
    expect(readMarcPattern(form)).toEqual({ levels: [{ unit: 'v.' }], frequency: 'annual' });
  }
  expect(() => readMarcPattern('863 40 $a1')).toThrow('must be 853, 854 or 855');
  expect(() => readMarcPattern('monthly')).toThrow('is no MARC field');
  expect(() => readMarcPattern({ datafield: [field, field] })).toThrow('more than one');
});

test('each part of a pattern that is not understood is named', () => {
  const parts = ['$k(week)', '$wz', '$x13', '$yom7x', '$ycm07', '$p2', '$q1'];
  const issues = thrownIssues(() => readMarcPattern(`$av.$bno.$i(year)${parts.join('')}`));
  expect(issues.map(({ message }) => message)).toEqual(
    parts.map((part) => `The subfield "${part}" is not understood.`),
  );
});

// biome-ignore format: a table
test.each([
  [MONTHLY, '$a41$b3$i2026$j03', 'v.41:no.3(2026:Mar.)'],
  [MONTHLY, '$a40-41$b11-2$i2025-2026$j11-02', 'v.40:no.11(2025:Nov.)-v.41:no.2(2026:Feb.)'],
  [MONTHLY, '$a41$b7/8$i2026$j07/08', 'v.41:no.7/8(2026:July/Aug.)'],
  [MONTHLY, '$a1-$i1986-', 'v.1(1986)-'],
  [MONTHLY, '$a41$t2$zlacks cover', 'v.41 c.2 [lacks cover]'],
  ['$av.$bno.$i(year)$j(season)', '$a3$b1-4$i2026$j21-24', 'v.3:no.1(2026:spring)-v.3:no.4(2026:winter)'],
  ['$av.$bno.$i(year)$j(season)', '$a3$b4$i2025/2026$j24', 'v.3:no.4(2025/2026:winter)'],
  ['$a(year)$b(month)', '$a2026$b03', '2026:Mar.'],
  ['$a(year)$bno.', '$a2026$b3', '2026:no.3'],
  ['$av.$bno.$gno.', '$a7$b1-2$g73-74', 'v.7:no.1-2=no.73-74'],
  ['$anew ser.:v.$b(*)', '$a3$b2', 'new ser.:v.3:2'],
  ['854 20 $av.$i(year)', '864 41 $a5$i2020', 'v.5:suppl.(2020)'],
  ['855 20 $av.$i(year)', '865 41 $a1-10$i1990-1999', 'v.1-10:index(1990-1999)'],
])('with %s, %s is %s', (pattern, holding, text) => {
  expect(formatStatement(readMarcHolding(pattern, holding))).toBe(text);
});

test('a break says whether issues are lacking', () => {
  const breakOf = (mark: string) => readMarcHolding(MONTHLY, `$a41$b3${mark}`).break;
  expect(['$wg', '$wn', ''].map(breakOf)).toEqual(['gap', 'nongap', undefined]);
});

test.each([
  ['$a41$b3$i2026$j13', '"$j13" is no month'],
  ['$a41$b1,3', '"$b1,3" is neither one value nor one range'],
  ['$a41$c2', '"$c2" has no caption'],
  ['$b3', '"$b3" lacks the level above it'],
  ['$a41$j03', '"$j03" has no year'],
  ['$a41$b11-2', 'runs backwards'],
  ['$a41$wx', '"$wx" must be g'],
  ['$82.1$a41', 'does not belong to the pattern'],
])('the holding %s is refused', (holding, cause) => {
  expect(() => readMarcHolding(`$81${MONTHLY}`, holding)).toThrow(cause);
});

const RECORD = `
  852 01 $aMain
  853 20 $81${MONTHLY}
  854 20 $81$av.$i(year)$wz
  863 41 $81.10$a41$b5$i2026$j05
  863 40 $81.2$a41$b1-3$i2026$j01-03
  864 41 $81.1$a40$i2025
  866 40 $80$av.1-39
`;

test('a record gives each pattern with its holdings, in their sequence', () => {
  const holdings = readMarcRecord(RECORD);
  expect(holdings.map(({ kind, held, textual }) => [kind, formatStatement(held), textual])).toEqual(
    [
      ['basic', 'v.41:no.1(2026:Jan.)-v.41:no.3(2026:Mar.),v.41:no.5(2026:May)', ['v.1-39']],
      ['supplement', 'v.40:suppl.(2025)', []],
    ],
  );
  expect(() => readMarcRecord(`${RECORD}863 41 $82.1$a1`)).toThrow('has no pattern');
  expect(() => readMarcRecord(`${RECORD}863 41 $81.3$a1,2`)).toThrow('with the link "1.3"');
});

test('a pattern of a record that is not understood whole counts nothing', () => {
  const { pattern = {}, held = [] } = readMarcRecord(RECORD)[1] ?? {};
  expect(() => nextIssue(held, pattern)).toThrow('"$wz" is not understood');
  expect(() => findGaps('v.40:suppl.', held, pattern)).toThrow('"$wz" is not understood');
});

test('the record that the RTM codec gives is read as it is', () => {
  const field = (tag: string, ...values: string[]) =>
    `<datafield tag="${tag}" ind1="2" ind2="0">${values
      .map((value) => `<subfield code="${value[0]}">${value.slice(1)}</subfield>`)
      .join('')}</datafield>`;
  const fields = field('853', '81', 'av.', 'i(year)', 'wa') + field('863', '81.1', 'a7', 'i2025');
  const xml = edit(fixtureText('rtm/valid/every-format.xml'), '</datafield>', `$&${fields}`);
  const formats = contextObjects.decode(xml).value.contextObject[1]?.referent.metadataByVal;
  const record = formats?.find(({ metadata }) => metadata.record)?.metadata.record;
  if (!record) throw new Error('The fixture has no record.');
  const next = readMarcRecord(record).map(({ held, pattern }) => nextIssue(held, pattern));
  expect(formatStatement(next)).toBe('v.8(2026)');
  expect(nextIssue(readMarcHolding(record, record), readMarcPattern(record))).toEqual(next[0]);
});
