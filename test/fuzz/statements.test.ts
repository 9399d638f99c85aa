import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BibwireError } from '../../src/core/error.js';
import { Cursor } from '../../src/core/values/enumeration/read/cursor.js';
import { fromRelease, toReleases } from '../../src/icedis/index.js';
import { findGaps, formatStatement, parseStatement } from '../../src/index.js';

const SEED = Number(process.env.BIBWIRE_SEED ?? 2026);
const RUNS = Number(process.env.BIBWIRE_RUNS ?? 200);

// biome-ignore format: one line a kind
const WORDS = [
  'v.', 'no.', 'pt.', 'ser.', 'new ser.', 'Heft', 'suppl.', 'index', 'p.', 'whole', '#', '卷', 'n°',
  '0', '1', '2', '3', '12', '07', '1999', '2004', '2nd', 'IV', 'x', 'a', '9007199254740993',
  'May', 'Dec.', 'spring', 'Q1', '年', '2004-05-06', 'to', 'and', 'present', '[incomplete]',
  ':', ',', ';', '-', '/', '=', '&', '+', '(', ')', '[', ']', '.', ' ', '//',
];
const PHRASES = [
  'v.1',
  'v.3',
  ':no.2',
  ':3',
  '-4',
  '/5',
  ',6',
  '(2004)',
  '(2005:May)',
  '=no.9',
  ':suppl.',
  ':index',
  ',',
  '-',
];

const joined = (parts: readonly string[]) =>
  fc
    .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 9 })
    .map((chosen) => chosen.join(''));
const nearStatement = fc.oneof(
  joined(WORDS),
  joined([...WORDS, ...PHRASES]),
  joined(PHRASES).map((rest) => `v.1${rest}`),
);
const anyText = fc.oneof({ arbitrary: nearStatement, weight: 4 }, fc.string({ unit: 'binary' }));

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
  const property = fc.property(anyText, (text) => {
    const result = parseStatement(text);
    expect((result.ok ? result.value : result.issues).length).toBeGreaterThan(0);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS * 20 });
});

test('what was read is formatted, counted and converted, or refused with a BibwireError', () => {
  const property = fc.property(nearStatement, (text) => {
    const result = parseStatement(text);
    if (!result.ok) return;
    expect(formatStatement(result.value)).not.toBe('');
    try {
      findGaps(text, text);
      for (const release of toReleases(text, { issuesPerVolume: 3 }).slice(0, 5))
        fromRelease(release);
    } catch (error) {
      expect(error).toBeInstanceOf(BibwireError);
    }
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS * 5 });
});

test('four times the text takes no more than about four times the steps', () => {
  const mark = fc.constantFrom('', ',', ';');
  const property = fc.property(anyText, anyText, mark, (start, part, between) => {
    const steps = (times: number) => stepsFor(start + (between + part).repeat(times));
    expect(steps(120)).toBeLessThanOrEqual(steps(30) * 5);
  });
  const examples = [
    '1',
    'v.1:no.2',
    'pt.1:2:3',
    'suppl.',
    '2004',
    'no.1=no.2',
    'v.1(2004)-v.2(2005)',
  ].map((part): [string, string, ','] => ['v.1:no.1', part, ',']);
  fc.assert(property, { seed: SEED, numRuns: RUNS * 5, examples });
});
