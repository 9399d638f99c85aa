import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kindOf } from '../../../src/core/enumeration/captions.js';
import { Cursor } from '../../../src/core/enumeration/read/cursor.js';
import { BibwireError } from '../../../src/core/error.js';
import { fromRelease, toReleases } from '../../../src/icedis/index.js';
import {
  type Designation,
  findGaps,
  formatStatement,
  parseStatement,
  type Span,
} from '../../../src/index.js';
import { floods, fuzz, MAGIC_NAMES, soup } from '../../support/fuzz.js';

// biome-ignore format: one line a kind
const WORDS = [
  'v.', 'no.', 'pt.', 'ser.', 'new ser.', 'Heft', 'suppl.', 'index', 'p.', 'whole', '#', '卷', 'n°',
  '0', '1', '2', '3', '12', '07', '1999', '2004', '2nd', 'IV', 'x', 'a', '9007199254740993',
  'May', 'Dec.', 'spring', 'Q1', '年', '2004-05-06', 'to', 'and', 'present', '[incomplete]',
  ':', ',', ';', '-', '/', '=', '&', '+', '(', ')', '[', ']', '.', ' ', '//',
];
// biome-ignore format: as above
const PHRASES = [
  'v.1', 'v.3', ':no.2', ':3', '-4', '/5', ',6', '(2004)',
  '(2005:May)', '=no.9', ':suppl.', ':index', ',', '-',
];

const statements = fc.oneof(
  soup([...WORDS, ...PHRASES, ...MAGIC_NAMES], 9),
  soup(PHRASES, 5).map((rest) => `v.1${rest}`),
);
// biome-ignore format: as above
const item = fc.tuple(
  fc.constantFrom('V. 5', 'Bd. 7-9', 'Volume:12', 'ser.2:t.IV', '41', '2004', '2004/05', 'no.3', 'index'),
  fc.constantFrom('', '', ':no.2', ', H. 3-4', '(6)', ' PT. 1,3', ':7/8', ' suppl.', '=no.108-714'),
  fc.constantFrom('', '', ' (2005)', ' YR. 2006-2007', '(Winter 2007/08)', ' (May-June 2009)'),
  fc.constantFrom('', '', '', ' c.2', ' p.1-90'),
);
/** Lists and ranges as catalogues have them, most of which can be read. */
const catalogued = fc
  .tuple(fc.array(item, { minLength: 1, maxLength: 3 }), fc.constantFrom(', ', '; ', '-'))
  .map(([items, mark]) => items.map((parts) => parts.join('')).join(mark));
const anyText = fc.oneof(
  { arbitrary: statements, weight: 4 },
  { arbitrary: fc.string({ unit: 'binary' }), weight: 1 },
);

/** The looks at a token, and the size of the result: all the work of a reading is one or the other. */
function stepsFor(text: string) {
  const { peek } = Cursor.prototype;
  let looks = 0;
  Cursor.prototype.peek = function (this: Cursor, ahead) {
    looks++;
    return peek.call(this, ahead);
  };
  try {
    const result = parseStatement(text);
    const ends = result.ok ? result.value.flatMap(({ from, to = from }) => [from, to]) : [];
    return (
      looks +
      ends.flatMap(({ levels, alternatives = [] }) => [levels, ...alternatives].flat()).length
    );
  } finally {
    Cursor.prototype.peek = peek;
  }
}

test('any text gives spans or an issue, and never throws', () => {
  const check = (text: string) => {
    const result = parseStatement(text);
    expect((result.ok ? result.value : result.issues).length).toBeGreaterThan(0);
  };
  fuzz(anyText, check);
  for (const flood of floods(WORDS, 5000)) check(flood);
});

test('what was read is formatted, counted and converted, or refused with a BibwireError', () => {
  fuzz(statements, (text) => {
    const result = parseStatement(text);
    if (!result.ok) return;
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
    expect(formatStatement(result.value)).not.toBe('');
    try {
      findGaps(text, text);
      for (const release of toReleases(text, { issuesPerVolume: 3 }).slice(0, 5))
        fromRelease(release);
    } catch (error) {
      expect(error).toBeInstanceOf(BibwireError);
    }
  });
});

test('what was read is formatted to text that reads the same', () => {
  // A caption may be spelt otherwise, and a run from a piece to itself is that piece.
  const endOf = ({ levels, alternatives = [], chronology }: Designation) => ({
    numberings: [levels, ...alternatives].map((one) =>
      one.map((level) => [kindOf(level), level.number?.toLowerCase()]),
    ),
    chronology,
  });
  const meaning = (spans: Span[]) =>
    spans.map(({ from, to = from, ...rest }) => ({ from: endOf(from), to: endOf(to), ...rest }));
  let read = 0;
  fuzz(fc.oneof(statements, catalogued), (text) => {
    const result = parseStatement(text);
    if (!result.ok) return;
    const again = parseStatement(formatStatement(result.value));
    expect(again.ok && meaning(again.value)).toEqual(meaning(result.value));
    read++;
  });
  expect(read).toBeGreaterThan(0);
});

test('four times the text takes no more than about four times the steps', () => {
  const check = (start: string, part: string) => {
    const steps = (times: number) => stepsFor(start + part.repeat(times));
    expect(steps(120), start + part).toBeLessThanOrEqual(steps(30) * 5);
  };
  for (const item of ['1', 'v.1:no.2', 'pt.1:2:3', 'suppl.', 'no.1=no.2', 'v.1(2004)-v.2(2005)']) {
    check('v.1:no.1', `,${item}`);
  }
  fuzz(fc.tuple(anyText, fc.constantFrom('', ',', ';'), anyText), ([start, mark, part]) =>
    check(start, mark + part),
  );
});
