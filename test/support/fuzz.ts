import fc from 'fast-check';

export const SEED = Number(process.env.BIBWIRE_SEED ?? 2026);

/** Names that are more than data to a plain object. */
export const MAGIC_NAMES = ['__proto__', 'constructor', 'prototype', 'toString', 'valueOf'];

/** Texts made of the pieces that a parser knows, with any character now and then. */
export function soup(pieces: readonly string[], maxLength = 12) {
  const anyUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const unit = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom(...pieces) },
    { weight: 1, arbitrary: anyUnit },
  );
  return fc.array(unit, { maxLength, size: 'max' }).map((units) => units.join(''));
}

export function fuzz<T>(inputs: fc.Arbitrary<T>, check: (input: T) => void) {
  const numRuns = Number(
    process.env.BIBWIRE_RUNS ?? (process.env.MODE === 'long' ? 200_000 : 2000),
  );
  fc.assert(
    fc.property(inputs, (input) => void check(input)),
    { seed: SEED, numRuns },
  );
}

/** Each piece, and each pair, over and over: what makes a parser backtrack would never end. */
export function* floods(pieces: readonly string[], length = 200_000) {
  for (const [index, piece] of pieces.entries()) {
    for (const unit of [piece, piece + pieces.at(index - 1)]) {
      yield `${unit.repeat(length / unit.length)}!`;
    }
  }
}

/** Where to cut a document into chunks, for `cutAt`. */
export const cuts = fc.array(fc.nat(), { minLength: 1, maxLength: 4 });

export function cutAt<T extends { length: number; slice(from?: number, to?: number): T }>(
  whole: T,
  anywhere: readonly number[],
) {
  const places = anywhere.map((place) => place % (whole.length + 1)).sort((a, b) => a - b);
  return [0, ...places].map((place, index) => whole.slice(place, places[index]));
}
