import { expect, test } from 'vitest';
import {
  compareEnumeration,
  expandStatement,
  formatStatement,
  type PublicationPattern,
} from '../../../src/index.js';

type Row = readonly [string, PublicationPattern, string];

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

test('what cannot be read is sorted last, in natural order', () => {
  expect(['box 10', 'v.10', 'box 9', 'v.2', '??'].sort(compareEnumeration)).toEqual([
    'v.2',
    'v.10',
    '??',
    'box 9',
    'box 10',
  ]);
  const odd = [null, {}, 'v.1'] as string[];
  expect(odd.sort(compareEnumeration)[0]).toBe('v.1');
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
  ['v.100:no.1/2-v.100:no.4', { issuesPerVolume: 12 }, 'v.100:no.1/2,v.100:no.3,v.100:no.4'],
  ['v.2:no.1-3', { issuesPerVolume: ['1/2', 3, 4] }, 'v.2:no.1/2,v.2:no.3'],
  ['v.41:no.3 p.201-300', {}, 'v.41:no.3 p.201-300'],
  ['v.1-2 c.2', {}, 'v.1 c.2,v.2 c.2'],
  ['v.1:no.4(2025:Oct.)-v.2:no.2', { issuesPerVolume: 4, frequency: 'quarterly' }, 'v.1:no.4(2025:Oct.),v.2:no.1(2026:Jan.),v.2:no.2(2026:Apr.)'],
  ['no.1-3(2026:Jan.1-15)', { frequency: 'weekly' }, 'no.1(2026:Jan.1),no.2(2026:Jan.8),no.3(2026:Jan.15)'],
  ['2024/25:no.2-2025/26:no.1', { issuesPerVolume: 2 }, '2024/25:no.2,2025/26:no.1'],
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
  ['Nr. 3-2026', {}, 'reads two ways'],
  ['108-714', {}, 'reads two ways'],
  ['41:201-300', {}, 'reads two ways'],
  ['p.201-300', {}, 'pages are an extent'],
  ['v.1/2-v.3/4', { issuesPerVolume: 2 }, 'the pattern has no "3/4"'],
  ['1991:no.1-4', { frequency: 'annual' }, 'the pattern has no "1991:4"'],
  ['2021/22-2025/26', { issuesPerVolume: 2 }, 'the number after "2021/2022" is not known'],
  ['whatever came', {}, 'cannot be read'],
])('%s cannot be counted', (text, pattern, cause) => {
  expect(() => expandStatement(text, pattern)).toThrow(cause);
});

test.each([
  ['Nr.3-Nr.2026', 2024],
  ['1-12', 12],
  ['no.101-200', 100],
])('%s is a run of %i', (text, length) => {
  expect(expandStatement(text)).toHaveLength(length);
});
