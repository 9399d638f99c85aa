import { captionOf, kindOf } from './captions.js';
import { compareOrdinals, endsOf, type Ordinal, ordinalOf } from './numbers.js';
import { isDesignation, isSpan, parseStatement } from './parse.js';
import { type CoverDate, type Designation, type Level, SEASONS, type Statement } from './span.js';

/** Where a level stands among its siblings. */
export interface Place {
  /** The main run, then supplements, then indexes. */
  readonly rank: number;
  readonly first: Ordinal;
  readonly last: Ordinal;
}

const ZERO: Ordinal = { prefix: '', value: 0, suffix: '' };
const FIRST_SERIES: Ordinal = { ...ZERO, value: 1 };
/** A new series follows the first, and comes before one that is called the second. */
const NEW_SERIES: Ordinal = { ...FIRST_SERIES, suffix: 'new' };

function ordinalOfName(level: Level): Ordinal {
  const caption = captionOf(level);
  if (caption?.kind === 'series') return caption.full === 'Old Series' ? FIRST_SERIES : NEW_SERIES;
  return caption ? ZERO : { ...ZERO, prefix: level.name?.toLowerCase() ?? '' };
}

function placeOf(level: Level): Place {
  const kind = kindOf(level);
  const rank = kind === 'index' ? 2 : kind === 'supplement' ? 1 : 0;
  const ends = level.number === undefined ? [] : endsOf(level.number).map(ordinalOf);
  const [first = ordinalOfName(level), last = first] = ends;
  return { rank, first, last };
}

/** The places of some levels. They always begin with a series: the first, unless one is named. */
export function placesOf(levels: readonly Level[]): Place[] {
  const places = levels.map(placeOf);
  if (kindOf(levels[0]) === 'series') return places;
  return [{ rank: 0, first: FIRST_SERIES, last: FIRST_SERIES }, ...places];
}

function compareLists<T>(
  a: readonly T[],
  b: readonly T[],
  compare: (a: T, b: T) => number,
): number {
  for (const [index, ours] of a.entries()) {
    const theirs = b[index];
    const order = theirs === undefined ? 1 : compare(ours, theirs);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function comparePlaces(a: Place, b: Place): number {
  return a.rank - b.rank || compareOrdinals(a.first, b.first) || compareOrdinals(a.last, b.last);
}

/** A quarter stands at its first month, and the seasons from March to December. */
function monthOf({ month, quarter, season }: CoverDate): number {
  if (quarter !== undefined) return quarter * 3 - 2;
  return month ?? (season ? SEASONS.indexOf(season) * 3 + 3 : 0);
}

function compareDates(a: CoverDate, b: CoverDate): number {
  return a.year - b.year || monthOf(a) - monthOf(b) || (a.day ?? 0) - (b.day ?? 0);
}

function datesOf({ chronology }: Designation): CoverDate[] {
  return chronology ? [chronology, chronology.through ?? chronology] : [];
}

function compareDesignations(a: Designation, b: Designation): number {
  return (
    compareLists(placesOf(a.levels), placesOf(b.levels), comparePlaces) ||
    compareLists(datesOf(a), datesOf(b), compareDates)
  );
}

function endsIn(item: Statement | Designation): Designation[] | undefined {
  if (typeof item !== 'object' || item === null) {
    const result = parseStatement(item);
    return result.ok ? endsIn(result.value) : undefined;
  }
  if (isDesignation(item)) return [item, item];
  const spans = [item].flat();
  return spans.every(isSpan) ? spans.flatMap(({ from, to = from }) => [from, to]) : undefined;
}

let collator: Intl.Collator | undefined;

/** `box 9` comes before `box 10`. */
function compareNaturally(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b);
}

/**
 * Shelf order, for `sort`: by levels, whatever their captions, and then by date. Text that cannot
 * be read comes last, in natural order.
 */
export function compareEnumeration(a: Statement | Designation, b: Statement | Designation): number {
  const [ours, theirs] = [endsIn(a), endsIn(b)];
  if (ours && theirs) return Math.sign(compareLists(ours, theirs, compareDesignations));
  return ours ? -1 : theirs ? 1 : Math.sign(compareNaturally(String(a), String(b)));
}
