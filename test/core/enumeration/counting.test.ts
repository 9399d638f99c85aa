import { expect, test } from 'vitest';
import {
  compareEnumeration,
  expandStatement,
  findGaps,
  formatStatement,
  type PublicationPattern,
} from '../../../src/index.js';

type Row = readonly [string, PublicationPattern, string];
type GapRow = readonly [expected: string, received: string, PublicationPattern, string];

test.each([
  [['no.2', 'no.6', 'no.7', 'no.7/8', 'no.9', 'no.10', 'no.10a', 'no.11']],
  [['t.IV', 't.V', 't.6', 't.IX', 't.XL']],
  [
    [
      'v.2',
      'v.2:no.1',
      'v.2:no.12',
      'v.2:suppl.1',
      'v.2:index',
      'v.10',
      'new ser.:v.1',
      'ser.3:v.1',
    ],
  ],
  [['2019:Dec.', '2020', '2020:Feb.', '2020:Feb.3', '2020:summer', '2020:Q4']],
])('shelf order: %j', (shelf) => {
  for (const [index, item] of shelf.entries()) {
    const orders = shelf.map((other) => compareEnumeration(item, other));
    expect(orders).toEqual(shelf.map((_, at) => Math.sign(index - at)));
  }
});

test('captions and the spelling of a number do not count', () => {
  expect(compareEnumeration('Vol. IV, issue 02', 'Bd.4:H.2')).toBe(0);
});

const irregular = { issuesPerVolume: (volume: string) => (volume === '1' ? [1, '2/3'] : 2) };

// biome-ignore format: a table
test.each<Row>([
  ['v.1-3,v.6', {}, 'v.1,v.2,v.3,v.6'],
  ['no.08-10', {}, 'no.08,no.09,no.10'],
  ['t.VIII-X', {}, 't.VIII,t.IX,t.X'],
  ['no.4a-c', {}, 'no.4a,no.4b,no.4c'],
  ['no.1/2-4', {}, 'no.1/2,no.3,no.4'],
  ['v.2:no.1-2=no.13-14', {}, 'v.2:no.1=no.13,v.2:no.2=no.14'],
  ['no.1-3(2020:Jan.-May)', {}, 'no.1(2020:Jan.),no.2(2020),no.3(2020:May)'],
  ['v.1-10:index', { issuesPerVolume: 4 }, 'v.1-10:index'],
  ['v.1:no.4-v.2:no.2', { issuesPerVolume: 4 }, 'v.1:no.4,v.2:no.1,v.2:no.2'],
  ['v.1-2', irregular, 'v.1:no.1,v.1:no.2/3,v.2:no.1,v.2:no.2'],
  ['2019:Dec.-2020:Feb.', { frequency: 'monthly' }, '2019:Dec.,2020:Jan.,2020:Feb.'],
  ['2019-2021', { frequency: 'annual' }, '2019,2020,2021'],
])('%s is expanded', (text, pattern, pieces) => {
  expect(formatStatement(expandStatement(text, pattern))).toBe(pieces);
});

test.each<Row>([
  ['v.3-', {}, 'it has no end'],
  ['v.1:no.4-v.2:no.2', {}, 'give issuesPerVolume'],
  ['v.1:no.5-v.2:no.2', { issuesPerVolume: 4 }, 'has no issue "5"'],
  ['v.1', { issuesPerVolume: 0 }, 'not a count or a list'],
  ['v.1', { issuesPerVolume: () => undefined }, 'for the volume "1"'],
  ['no.4c-6', {}, 'are not known'],
  ['no.1-999999999', {}, 'too many'],
  ['v.1-999', { issuesPerVolume: 365 }, 'more than 100000'],
  ['2019-2021', {}, 'give the frequency'],
  ['whatever came', {}, 'cannot be read'],
])('%s cannot be counted', (text, pattern, cause) => {
  expect(() => expandStatement(text, pattern)).toThrow(cause);
});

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
])('the gaps in %s after %s', (expected, received, pattern, gaps) => {
  expect(formatStatement(findGaps(expected, received, pattern))).toBe(gaps);
});

test.each([
  ['v.41', 'v.41:no.1', 'A part of "v.41" came'],
  ['v.1-2', 'no.1-8', 'cannot be compared'],
  ['v.1-2', 'v.1 [incomplete]', 'has a note'],
])('the gaps in %s after %s would be a guess', (expected, received, cause) => {
  expect(() => findGaps(expected, received)).toThrow(cause);
});
