import { describeValue, quote } from '../wording.js';
import { isBare, isExtra, kindOf } from './captions.js';
import { compareOrdinals, countBetween, endsOf, isYear, ordinalOf } from './numbers.js';
import type { Level } from './span.js';

/** How many issues a volume has, numbered from 1, or their numbers: `['1', '2', '3/4']`. */
export type VolumeIssues = number | readonly (string | number)[];

/** What is known of how a serial is published. */
export interface PublicationPattern {
  /**
   * The issues of every volume, or a function that knows them for a volume's number. With it, a
   * whole volume becomes its issues, and a range can pass from one volume into the next.
   */
  readonly issuesPerVolume?: VolumeIssues | ((volume: string) => VolumeIssues | undefined);
  /** How often a serial appears that has dates and no numbers. */
  readonly frequency?: 'annual' | 'monthly';
}

type Levels = readonly Level[];

/** Why the issues of a span cannot be listed. */
export class Uncountable extends Error {}

export const MOST_ISSUES = 100_000;

function textOf(level: Level): string {
  return level.number ?? level.name;
}

/** Whether one number is, or is combined in, another. `2`, `02` and `II` are the same. */
function isWithin(number: string, other: string): boolean {
  const [[low, high], wanted] = [endsOf(other), ordinalOf(number)];
  return (
    compareOrdinals(ordinalOf(low), wanted) <= 0 && compareOrdinals(wanted, ordinalOf(high)) <= 0
  );
}

function isSameLevel(a: Level | undefined, b: Level | undefined): boolean {
  if (!a || !b || kindOf(a) !== kindOf(b)) return false;
  const [ours, theirs] = [endsOf(textOf(a)), endsOf(textOf(b))];
  return ([0, 1] as const).every((end) => isWithin(ours[end], theirs[end]));
}

/** The level that issues are counted in: the lowest volume, or the `12` of `12:3`. */
function volumeAt(levels: Levels): number {
  const at = levels.findLastIndex((level) => kindOf(level) === 'volume');
  return at < 0 && levels.length === 2 && isBare(levels[0]) ? 0 : at;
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

function issuesOf(volume: string, { issuesPerVolume: given }: PublicationPattern): string[] {
  const issues = typeof given === 'function' ? given(volume) : given;
  const numbers = Array.isArray(issues)
    ? issues.map(String)
    : countBetween('1', String(issues), MOST_ISSUES);
  if (numbers?.length) return numbers;
  const gives = `issuesPerVolume gives ${describeValue(issues)} for the volume ${quote(volume)}`;
  throw new Uncountable(`${gives}, and not a count or a list of its issues`);
}

function indexAmong(issues: readonly string[], level: Level, end: 0 | 1): number {
  const index = issues.findIndex((issue) => isWithin(endsOf(textOf(level))[end], issue));
  if (index >= 0) return index;
  throw new Uncountable(`by issuesPerVolume, its volume has no issue ${quote(textOf(level))}`);
}

function byVolumes(first: Levels, last: Levels, at: number, pattern: PublicationPattern): Levels[] {
  const [start, end] = [first[at + 1], last[at + 1]];
  const { unit } = start ?? end ?? { unit: 'no.' };
  const volumes = siblings(first, last, at);
  const all: Levels[] = [];
  for (const [index, volume] of volumes.entries()) {
    const issues = issuesOf(volume[at]?.number ?? '', pattern);
    const from = start && index === 0 ? indexAmong(issues, start, 0) : 0;
    const to = end && index === volumes.length - 1 ? indexAmong(issues, end, 1) + 1 : issues.length;
    if (to <= from) throw new Uncountable('it runs backwards');
    for (const number of issues.slice(from, to)) {
      all.push([...volume, unit === undefined ? { number } : { unit, number }]);
    }
    if (all.length > MOST_ISSUES) throw new Uncountable(`it has more than ${MOST_ISSUES} issues`);
  }
  return all;
}

/** The levels of every issue from one end of a run to the other. */
export function countRun(first: Levels, last: Levels, pattern: PublicationPattern): Levels[] {
  const longer = first.length < last.length ? last : first;
  const differing = longer.findIndex((_, index) => !isSameLevel(first[index], last[index]));
  const at = volumeAt(longer);
  const isOfVolumes =
    at >= 0 &&
    longer.length <= at + 2 &&
    !first.concat(last).some(isExtra) &&
    (differing < 0 ? longer.length === at + 1 : differing >= at);
  if (isOfVolumes && pattern.issuesPerVolume !== undefined) {
    return byVolumes(first, last, at, pattern);
  }
  if (differing < 0) return [first];
  if (first.length === last.length && differing === first.length - 1) {
    return siblings(first, last, differing);
  }
  throw new Uncountable(
    isOfVolumes
      ? 'the issues of a volume are not known; give issuesPerVolume'
      : 'its ends differ in more than a volume and an issue',
  );
}
