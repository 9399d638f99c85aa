import { quote } from '../wording.js';
import { isBare, isExtra, kindOf } from './captions.js';
import { countBetween, endsOf, isYear, keyOf, yearOf } from './numbers.js';
import type { Level, Levels } from './span.js';

/** Why the issues of a span cannot be listed. */
export class Uncountable extends Error {}

export const MOST_ISSUES = 100_000;

export function isSameLevel(a: Level | undefined, b: Level | undefined): boolean {
  if (!a || !b || kindOf(a) !== kindOf(b)) return false;
  if (a.number === undefined || b.number === undefined) {
    return a.number === b.number && (kindOf(a) !== undefined || a.name === b.name);
  }
  return endsOf(a.number).map(keyOf).join() === endsOf(b.number).map(keyOf).join();
}

/** The level that issues are counted in: the lowest volume, or the `12` of `12:3`. */
export function volumeAt(levels: Levels): number {
  if (levels.some(isExtra)) return -1;
  const at = levels.findLastIndex((level) => kindOf(level) === 'volume');
  const isBareVolume = yearOf(levels) || (levels.length === 2 && isBare(levels[0]));
  return at < 0 && isBareVolume ? 0 : at;
}

/** The levels down to `at`, once for each number from the one end's to the other's. */
function siblings(first: Levels, last: Levels, at: number): Levels[] {
  const [low, high] = [first[at], last[at]];
  if (isSameLevel(low, high)) return [first.slice(0, at + 1)];
  if (low?.number === undefined || high?.number === undefined || kindOf(low) !== kindOf(high)) {
    throw new Uncountable('its ends are not numbers of one kind');
  }
  // A combined number at an end stays one piece.
  const between = countBetween(endsOf(low.number)[1], endsOf(high.number)[0], MOST_ISSUES) ?? [];
  const isDoubleYear = isYear(low.number.slice(0, 4)) && low.number[4] === '/';
  if (between.length < 2 || isDoubleYear) {
    const range = `from ${quote(low.number)} to ${quote(high.number)}`;
    throw new Uncountable(`the numbers ${range} are not known, or are too many`);
  }
  const numbers = [low.number, ...between.slice(1, -1), high.number];
  return numbers.map((number) => [...first.slice(0, at), { ...low, number }]);
}

/** The levels of every issue from one end of a run to the other, where no pattern is known. */
export function countRun(first: Levels, last: Levels): Levels[] {
  const longer = first.length < last.length ? last : first;
  const differing = longer.findIndex((_, index) => !isSameLevel(first[index], last[index]));
  if (differing < 0) return [first];
  if (first.length === last.length && differing === first.length - 1) {
    return siblings(first, last, differing);
  }
  const at = volumeAt(longer);
  throw new Uncountable(
    at >= 0 && longer.length === at + 2 && differing >= at
      ? 'the issues of a volume are not known; give issuesPerVolume'
      : 'its ends differ in more than a volume and an issue',
  );
}
