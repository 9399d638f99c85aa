import { expect, test, vi } from 'vitest';
import { Coverage } from '../../../src/core/enumeration/gaps/coverage.js';
import {
  findGaps,
  formatStatement,
  type GapOptions,
  readMarcHolding,
  readMarcPattern,
  type Span,
} from '../../../src/index.js';

type GapRow = readonly [expected: string, received: string, GapOptions, string];

const MONTHLY = '$av.$bno.$u12$vr$i(year)$j(month)$wm$x01';
const monthly = readMarcPattern(MONTHLY);
const seasonal = readMarcPattern('$av.$bno.$u4$vr$i(year)$j(season)$wq');
const summer = readMarcPattern('$av.$bno.$u11$vr$i(year)$j(month)$wm$x01$ycm07/08');
const four = { issuesPerVolume: 4 };
const numbersOf = (spans: Span[]) => spans.map(({ from }) => from.levels.at(-1)?.number).join();

// biome-ignore format: a table
test.each<GapRow>([
  ['v.41', 'v.41:no.1,3-4', { issuesPerVolume: 5 }, 'v.41:no.2,v.41:no.5'],
  ['v.1-6', 'v.1-2,v.5-', {}, 'v.3,v.4'],
  ['v.1:no.1-4', 'Vol. 1, issue 1/2, 4', {}, 'v.1:no.3'],
  ['no.1/2,no.3/4', 'no.1,no.2,no.3', {}, 'no.3/4'],
  ['v.1:no.1-2,v.1:suppl.1', 'v.1', {}, 'v.1:suppl.1'],
  ['v.1-5:index', 'v.1-5', {}, 'v.1-5:index'],
  ['v.1-5:index', 'v.1-5:index(1990-1994)', {}, ''],
  ['new ser.:v.1', 'v.1-9', {}, 'new ser.:v.1'],
  ['2020', '2020:Jan.-Sept.,2020:Nov./Dec.', { frequency: 'monthly' }, '2020:Oct.'],
  ['no.1-2', '', {}, 'no.1,no.2'],
  ['2026', '2026:no.1', four, '2026:no.2,2026:no.3,2026:no.4'],
  ['2025-2026', '2025,2026:no.1-3', four, '2026:no.4'],
  ['v.41', '41(1), 41(2), 41(4)', four, 'v.41:no.3'],
  ['v.41', 'v.41(2026:Jan.-Oct.)', monthly, 'v.41:no.11(2026:Nov.),v.41:no.12(2026:Dec.)'],
  ['2025/26:no.1-4', '2024/25:no.1-4,2025/26:no.1,3', {}, '2025/26:no.2,2025/26:no.4'],
  ['2020/21-2022/23', '2020/21,2022/23', { frequency: 'annual' }, '2021/2022'],
  ['v.5-6 c.1', 'v.5 c.2;v.6 c.1', {}, 'v.5 c.1'],
  ['v.5-6', 'v.5 c.2', {}, 'v.6'],
  ['no.1-2000', 'no.1-no.1998', {}, 'no.1999,no.2000'],
  ['1-20', '1-3,5-20', {}, '4'],
  // A half of a combined issue does not say when the next appears.
  ['v.3:no.9', 'v.3:no.6(2026:June),v.3:no.7(2026:July)', readMarcPattern(`${MONTHLY}$yce27/8`), 'v.3:no.9(2026:Sept.)'],
  ['v.3:no.6', 'v.3:no.5(2026:May),v.3:no.7(2026:Aug.)', summer, 'v.3:no.6(2026:June)'],
  // Nor does an issue that came out a day early.
  ['no.3', 'no.1(2026:Jan.15),no.2(2026:Feb.14)', { published: [{ day: 15 }], frequency: 'monthly' }, 'no.3(2026:Mar.15)'],
  // Two issues show that winter begins the year. One alone shows only its numbers.
  ['v.3', 'v.2:no.4(2025:autumn),v.3:no.1(2026:winter)', seasonal, 'v.3:no.2(2026:spring),v.3:no.3(2026:summer),v.3:no.4(2026:autumn)'],
  ['v.3', 'v.3:no.1(2026:winter)', seasonal, 'v.3:no.2,v.3:no.3,v.3:no.4'],
  // The end of one volume and the beginning of the next show where continuous numbers stand.
  ['v.9', 'v.8:no.50,v.9:no.51', readMarcPattern('$av.$bno.$u3$vc'), 'v.9:no.52,v.9:no.53'],
])('the gaps in %s after %s', (expected, received, pattern, gaps) => {
  expect(formatStatement(findGaps(expected, received, pattern))).toBe(gaps);
});

// biome-ignore format: a table
test.each<GapRow>([
  ['v.41', 'v.41:no.1', {}, 'A part of "v.41" came'],
  ['v.1-2', 'no.1-8', {}, 'cannot be compared'],
  ['v.1-2', 'v.1 [incomplete]', {}, 'has a note'],
  ['v.41', 'v.41(2026:Jan.-Mar.)', { issuesPerVolume: 12 }, 'may be a part of a volume'],
  ['v.41', 'v.41:no.161-163', four, 'outside the pattern'],
  ['v.41:no.1-4', 'v.41:no.2a', {}, 'outside the pattern'],
  ['v.41', 'v.41/42:no.1', four, 'cannot be compared'],
  ['2025/26:no.1-4', '2026:no.1', {}, 'cannot be compared'],
  ['v.41', '2026', four, 'cannot be compared'],
  ['no.1-4(2026)', 'no.1(2025)', {}, 'with another year'],
  ['2026', '2026:Feb.,2026:Apr.', { frequency: 'quarterly' }, 'outside the pattern'],
  ['v.3', 'v.3:no.2(2026:May)', readMarcPattern('$av.$bno.$u3$vr$i(year)$j(month)$ypm03,06,09'), 'outside the pattern'],
  ['Nr. 1-4', 'Nr. 3-2026', {}, 'reads two ways'],
  ['v.5 c.2', 'v.5', {}, 'one copy at a time'],
  ['v.41', 'v.41:no.1(2026:Jan.),v.41:no.3(2026:May)', monthly, 'disagree'],
  ['v.41', 'v.41:no.1', { ...four, dueBy: '2026-09-01' }, 'whether "v.41:no.2" is late'],
  ['v.3', 'v.3:no.1(2026:winter)', { ...seasonal, dueBy: '2026-09-01' }, 'give winterBeginsYear'],
])('the gaps in %s after %s would be a guess', (expected, received, pattern, cause) => {
  expect(() => findGaps(expected, received, pattern)).toThrow(cause);
});

// The issue of August is due on its first day, and 30 days later is the 31st.
test.each<[GapOptions, string]>([
  [{ dueBy: '2026-08-30', graceDays: 30 }, '6,7'],
  [{ dueBy: '2026-08-31', graceDays: 30 }, '6,7,8'],
  [{ dueBy: new Date('2026-08-01T00:00:00Z') }, '6,7,8'],
  [{ dueBy: '2026-05-31' }, ''],
  [{}, '6,7,8,9,10,11,12'],
])('what is not yet late is left out: %j', (options, numbers) => {
  const received = 'v.41:no.1(2026:Jan.)-v.41:no.5(2026:May)';
  expect(numbersOf(findGaps('v.41', received, { ...monthly, ...options }))).toBe(numbers);
});

test('an open range ends with the last issue that is late', () => {
  const gaps = findGaps('v.30-', 'v.30(2015)-v.40(2025)', { ...monthly, dueBy: '2026-02-10' });
  expect(formatStatement(gaps)).toBe('v.41:no.1(2026:Jan.),v.41:no.2(2026:Feb.)');
});

test('an annual is due at the end of its year, and a winter where the issues show it', () => {
  const annual = { frequency: 'annual', dueBy: '2026-12-30' } as const;
  expect(formatStatement(findGaps('2024-', '2024', annual))).toBe('2025');
  const received = 'v.2:no.1(2025:winter)-v.2:no.4(2025:autumn)';
  const gaps = findGaps('v.2-', received, { ...seasonal, dueBy: '2026-02-01' });
  expect(formatStatement(gaps)).toBe('v.3:no.1(2026:winter)');
});

test.each([
  [['$a41$b1$i2026$j01$wg', '$a41$b4$i2026$j04'], '2,3'],
  [['$a41$b1$i2026$j01$wn', '$a41$b4$i2026$j04'], ''],
  [['$a41$b1$i2026$j01', '863 44 $a41$b2$i2026$j02'], '3,4'],
])('what was never published is not missing: %j', (fields, numbers) => {
  const held = fields.map((field) => readMarcHolding(MONTHLY, field));
  expect(numbersOf(findGaps('v.41:no.1-4', held, monthly))).toBe(numbers);
});

test.each<[unknown, unknown, string]>([
  ['', { dueBy: '2026-02-30' }, 'a day such as'],
  ['', { graceDays: 30 }, 'needs dueBy'],
  ['', { dueBy: '2026-02-01', graceDays: -1 }, 'a number of days'],
  ['', { issuePerVolume: 4 }, 'write issuesPerVolume'],
  ['', { frequency: 'fortnightly' }, '"fortnightly"'],
  ['', { omitted: [{ month: 13 }] }, 'from 1 to 12'],
  [['v.41:no.1'], {}, 'is no span'],
])('a wrong argument is named: %j %j', (received, options, cause) => {
  expect(() => findGaps('v.41', received as string, options as GapOptions)).toThrow(cause);
});

test('four times the spans take little more than four times the steps', () => {
  const stepsFor = (volumes: number) => {
    let steps = 0;
    const received = Array.from({ length: volumes * 3 }, (_, at): Span => {
      const levels = [
        { unit: 'v.', number: String(Math.floor(at / 3) + 1) },
        { unit: 'no.', number: String((at % 3) + 1) },
      ];
      return {
        get from() {
          steps++;
          return { levels };
        },
      };
    });
    expect(findGaps(`v.1-v.${volumes}`, received, four)).toHaveLength(volumes);
    return steps;
  };
  expect(stepsFor(200)).toBeLessThan(stepsFor(50) * 5);
});

test('a question about what came is a binary search', () => {
  const compare = vi.fn((a: number, b: number) => a - b);
  const runs = Array.from({ length: 1024 }, (_, at) => ({ low: at * 3, high: at * 3 + 1 }));
  const coverage = new Coverage(runs, compare);
  compare.mockClear();
  expect(coverage.holding({ low: 3000, high: 3001 })).toBe(runs[1000]);
  expect(coverage.touching({ low: 3002, high: 3002 })).toBeUndefined();
  expect(compare.mock.calls.length).toBeLessThanOrEqual(24);
});
