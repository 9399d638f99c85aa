// Whether winter 2026 comes before spring 2026 or after autumn 2026. Serials do both.
import { Uncountable } from '../counting.js';
import { ordinalOf } from '../numbers.js';
import { issuesAYear, type PublicationPattern } from '../pattern.js';
import { type Chronology, isSharedWinter, SEASONS } from '../span.js';

interface Issue {
  readonly numbers: readonly string[];
  readonly date?: Chronology;
}

export class WinterInDoubt extends Uncountable {
  constructor() {
    super('it is not known which year a winter belongs to; give winterBeginsYear');
  }
}

/** Undefined where a pattern hints that winter begins the year, and does not say so. */
export function winterBeginsYear(pattern: PublicationPattern): boolean | undefined {
  const seasons = pattern.published?.flatMap(({ season }) => season ?? []) ?? [];
  const at = seasons.indexOf('winter');
  if (pattern.winterBeginsYear !== undefined) return pattern.winterBeginsYear;
  if (at >= 0 && seasons.length > 1)
    return at === 0 || (at === seasons.length - 1 ? false : undefined);
  return pattern.calendarChange?.some(({ season }) => season === 'winter') ? undefined : false;
}

/** Two issues in a row that are of one year show it. */
function shownInARow(issues: readonly Issue[]): boolean | undefined {
  for (const [at, { date }] of issues.entries()) {
    const next = issues[at + 1]?.date;
    if (date && isSharedWinter(date)) return false;
    if (!date?.season || !next?.season || date.through || next.through) continue;
    if (date.year === next.year && (date.season === 'winter') !== (next.season === 'winter'))
      return date.season === 'winter';
  }
  return undefined;
}

/** Each issue of a plain quarterly says in which season the issue before the very first would be. */
function originOf({ numbers, date }: Issue, restarts: boolean): number {
  const [volume = 0, number = 0] = numbers.map((one) => ordinalOf(one).value);
  const season = (date?.year ?? 0) * 4 + SEASONS.indexOf(date?.season ?? 'spring');
  return season - number - (restarts ? volume * 4 : 0);
}

/**
 * A pattern with what the issues at hand show of its winters. Where they show only that winter
 * begins a volume, that is its calendar change, and the year of a winter stays in doubt.
 */
export function withWinters(
  pattern: PublicationPattern,
  issues: readonly Issue[],
  restarts: boolean,
): PublicationPattern {
  const shown = pattern.winterBeginsYear ?? shownInARow(issues);
  if (shown !== undefined) return { ...pattern, winterBeginsYear: shown };
  const { published = [], omitted = [], combined = [], calendarChange = [] } = pattern;
  const plain = issues.filter(
    ({ numbers, date }) => numbers.length === 2 && date?.season && !date.through,
  );
  const [winter, other] = [true, false].map((isWinter) =>
    plain.find(({ date }) => (date?.season === 'winter') === isWinter),
  );
  const any = winter ?? other;
  if (!any || issuesAYear(pattern) !== 4 || published[0] || omitted[0] || combined[0])
    return pattern;
  const shift = winter && other && originOf(winter, restarts) - originOf(other, restarts);
  if (shift === 0 || shift === 4) return { ...pattern, winterBeginsYear: shift === 4 };
  const beginsInWinter = restarts && (originOf(any, restarts) + 2) % 4 === 0;
  return beginsInWinter && calendarChange.length === 0
    ? { ...pattern, calendarChange: [{ season: 'winter' }] }
    : pattern;
}
