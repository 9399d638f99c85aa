import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cursor } from '../../../src/core/enumeration/read/cursor.js';
import { BibwireError } from '../../../src/core/error.js';
import { fromRelease, toReleases } from '../../../src/icedis/index.js';
import { findGaps, formatStatement, parseStatement } from '../../../src/index.js';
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
