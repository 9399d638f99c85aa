import { daysInMonth } from '../../values/date-parts.js';
import { type Chronology, type CoverDate, compareKnownParts, isSameDate } from '../span.js';
import type { Cursor } from './cursor.js';
import { type Atom, readAtoms } from './date-atoms.js';
import type { Period } from './date-words.js';

export interface DateRange {
  readonly first: Chronology;
  readonly last?: Chronology;
}

/** One end of a range as it was written. A list has two items where a slash combines them. */
interface Side {
  readonly years: readonly number[];
  readonly periods: readonly Period[];
  readonly days: readonly number[];
}

function sideOf(cursor: Cursor, atoms: readonly Atom[]): Side {
  const slashes = atoms.filter(({ mark }) => mark === '/').length;
  const years = atoms.flatMap(({ year }) => year ?? []);
  const periods = atoms.flatMap(({ period }) => period ?? []);
  const days = atoms.flatMap(({ day }) => day ?? []);
  if (Math.max(years.length, periods.length, days.length) > slashes + 1) {
    throw cursor.refuse('the dates before it have nothing between them');
  }
  return { years, periods, days };
}

/** An end takes from the other what it leaves out, as both do in `3-9 May 2004`. */
function complete(side: Side, other: Side, at: 0 | -1): Side {
  const borrow = <T>(items: readonly T[]): T[] => items.slice(at).slice(0, 1);
  const needsMonth = side.days.length > 0 && side.periods.length === 0;
  return {
    years: side.years.length > 0 ? side.years : borrow(other.years),
    periods: needsMonth ? borrow(other.periods) : side.periods,
    days: side.days,
  };
}

function dateAt(cursor: Cursor, { years, periods, days }: Side, at: 0 | -1): CoverDate {
  const [year, period, day] = [years.at(at), periods.at(at), days.at(at)];
  if (year === undefined) throw cursor.refuse('the date before it has no year of four digits');
  const month = period?.month;
  const isDated = month !== undefined || day !== undefined;
  if (isDated && (day === 0 || (day ?? 1) > daysInMonth(year, month ?? 0))) {
    throw cursor.refuse('the date before it does not exist');
  }
  return { year, ...period, ...(day !== undefined && { day }) };
}

function checkOrder(cursor: Cursor, first: CoverDate, last: CoverDate): void {
  if (compareKnownParts(first, last) <= 0) return;
  throw cursor.refuse('the dates before it run backwards; give each its year');
}

/** `Winter 2025/26` names its winter once, and has the two years that share it. */
function isOneWinter({ years: [year = 0, ...later], periods }: Side): boolean {
  return (
    periods.length === 1 && periods[0]?.season === 'winter' && later.join() === String(year + 1)
  );
}

function chronologyOf(cursor: Cursor, side: Side): Chronology {
  const [date, through] = [dateAt(cursor, side, 0), dateAt(cursor, side, -1)];
  checkOrder(cursor, date, through);
  if (isOneWinter(side)) return { ...date, through: { year: through.year } };
  return isSameDate(date, through) ? date : { ...date, through };
}

function rangeOf(cursor: Cursor, start: Side, end: Side): DateRange {
  // `Oct./May 1964-65` is one combined date, whose years have a hyphen for a slash.
  if (start.periods.length > 1 && start.years.length === 1 && end.periods.length === 0) {
    const isYearLast = end.days.length === 0 && end.years.length === 1;
    const wraps = (start.periods[0]?.month ?? 0) > (start.periods.at(-1)?.month ?? 0);
    const years = [...start.years, ...end.years];
    if (isYearLast && wraps) return { first: chronologyOf(cursor, { ...start, years }) };
  }
  const both = {
    years: [...start.years, ...end.years],
    periods: [...start.periods, ...end.periods],
    days: [],
  };
  if (isOneWinter(both) && start.years.length === 1 && start.days.length + end.days.length === 0)
    return { first: chronologyOf(cursor, both) };
  const first = chronologyOf(cursor, complete(start, end, 0));
  const last = chronologyOf(cursor, complete(end, start, -1));
  checkOrder(cursor, first, last.through ?? last);
  return { first, last };
}

/** A date or a range of dates. `year` stands in where the text has given it earlier. */
export function readDates(cursor: Cursor, year?: Chronology): DateRange | undefined {
  const atoms = readAtoms(cursor);
  if (atoms.length === 0) return undefined;
  const dash = atoms.findIndex(({ mark }) => mark === '-');
  if (dash !== atoms.findLastIndex(({ mark }) => mark === '-')) {
    throw cursor.refuse('the dates before it have more than one hyphen');
  }
  const written = sideOf(cursor, dash < 0 ? atoms : atoms.slice(0, dash));
  const isYearless = year && !year.through && atoms.every((atom) => atom.year === undefined);
  const start = isYearless ? { ...written, years: [year.year] } : written;
  if (dash < 0) return { first: chronologyOf(cursor, start) };
  return rangeOf(cursor, start, sideOf(cursor, atoms.slice(dash)));
}
