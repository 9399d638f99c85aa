// Which levels of a designation count, and which stay as they are.
import { captionOf, findCaption, isBare, isExtra, kindOf } from '../captions.js';
import { isSameLevel, volumeAt } from '../counting.js';
import { isYear } from '../numbers.js';
import type { PatternLevel, PublicationPattern } from '../pattern.js';
import type { Level, Levels } from '../span.js';
import type { Numbers } from './course.js';

/** The levels of a serial's issues, the highest first. */
export type Layout = readonly PatternLevel[];

function levelOf({ unit, name }: PatternLevel, number: string): Level {
  if (name !== undefined) return { name };
  return unit === undefined ? { number } : { unit, number };
}

export function isFixed({ name, number }: PatternLevel): boolean {
  return (name ?? number) !== undefined;
}

export function isYearLevel(level: Level | undefined): boolean {
  return (
    isBare(level) && isYear(level?.number?.slice(0, 4)) && !/^[0-9]{5}/.test(level?.number ?? '')
  );
}

function isLike(
  level: Level,
  { unit, isYear: wantsYear = false }: PatternLevel,
  isTop: boolean,
): boolean {
  if (level.number === undefined || (wantsYear && !isYearLevel(level))) return false;
  const kind = unit === undefined ? undefined : findCaption(unit)?.kind;
  if (isTop && kind === 'volume' && isYearLevel(level)) return false;
  if (isExtra(level) || kindOf(level) === 'series') return kindOf(level) === kind;
  return !kind || !kindOf(level) || kindOf(level) === kind;
}

/** The numbers that count, if some levels fit a layout. `isLoose`: its fixed ones may be left out. */
export function numbersIn(levels: Levels, layout: Layout, isLoose = false): Numbers | undefined {
  const numbers: string[] = [];
  let at = 0;
  for (const wanted of layout) {
    const level = levels[at];
    if (isFixed(wanted)) {
      if (isSameLevel(level, levelOf(wanted, wanted.number ?? ''))) at++;
      else if (!isLoose) return undefined;
    } else if (level?.number !== undefined && isLike(level, wanted, at === 0)) {
      numbers.push(level.number);
      at++;
    } else if (level?.number !== undefined) {
      return undefined;
    }
  }
  return at === levels.length ? numbers : undefined;
}

export function levelsOf(numbers: Numbers, layout: Layout): Level[] {
  let at = 0;
  return layout.flatMap((level) => {
    const number = isFixed(level) ? (level.number ?? '') : numbers[at++];
    return number === undefined ? [] : levelOf(level, number);
  });
}

/** The issues of a `Band` are not called `no.`, so they take the caption of one at hand, or none. */
function issueCaption(volume: Level | undefined, samples: readonly Levels[]): string | undefined {
  if (isBare(volume) || captionOf(volume)?.full === 'Volume') return 'no.';
  return samples.map((levels) => levels.at(-1)).find((level) => kindOf(level) === 'number')?.unit;
}

/** The layout that a statement shows, for a pattern that has none of its own. */
export function layoutShown(
  levels: Levels,
  pattern: PublicationPattern,
  samples: readonly Levels[],
): Layout {
  const hasIssues = pattern.issuesPerVolume !== undefined;
  const [top] = levels;
  const isLoneVolume =
    hasIssues &&
    levels.length === 1 &&
    isBare(top) &&
    (isYearLevel(top) || samples.some((one) => volumeAt(one) === 0 && one[1]));
  const volume = isLoneVolume ? 0 : volumeAt(levels);
  const isOfVolumes = volume >= 0 && levels.length <= volume + 2;
  const counted = isOfVolumes ? volume : levels.findLastIndex(({ number }) => number !== undefined);
  const layout = levels.map(({ unit, name, number }, at): PatternLevel => {
    if (name !== undefined || at < counted) return { unit, name, number };
    return { unit, isYear: at === 0 && isOfVolumes && isYearLevel(top) };
  });
  const lacksIssue = isOfVolumes && hasIssues && levels.length === volume + 1;
  return lacksIssue ? [...layout, { unit: issueCaption(levels[volume], samples) }] : layout;
}
