// Cover dates as whole numbers, so that they can be counted and compared.

import { daysInMonth } from '../../values/date-parts.js';
import type { CoverDateUnit, RecurringDate } from '../pattern.js';
import { type Chronology, type CoverDate, isSharedWinter, SEASONS } from '../span.js';

const DAY = 86_400_000;

export const UNITS_A_YEAR: Readonly<Record<CoverDateUnit, number>> = {
  year: 1,
  quarter: 4,
  season: 4,
  month: 12,
  day: 365,
};

export function unitOf({ day, month, season, quarter }: CoverDate): CoverDateUnit {
  return day ? 'day' : month ? 'month' : season ? 'season' : quarter ? 'quarter' : 'year';
}

export function isFiner(unit: CoverDateUnit, other: CoverDateUnit): boolean {
  return UNITS_A_YEAR[unit] > UNITS_A_YEAR[other];
}

export function dayNumber(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / DAY;
}

/** A date without what is finer than a unit. A month tells no season, so that stays a month. */
export function coarsen(date: Chronology, unit: CoverDateUnit): Chronology {
  const cut = (one: CoverDate): CoverDate => {
    if (unit === 'year') return { year: one.year };
    return unit === 'month' && one.day ? { year: one.year, month: one.month } : one;
  };
  if (!isFiner(unitOf(date), unit)) return date;
  const { through, ...start } = date;
  const [first, last] = [cut(start), through && cut(through)];
  return last && JSON.stringify(last) !== JSON.stringify(first)
    ? { ...first, through: last }
    : first;
}

/** Counts one unit of time. Only seasons need to know whether winter begins the year. */
export class Calendar {
  readonly unit: CoverDateUnit;
  private readonly shift: number;

  constructor(unit: CoverDateUnit, winterBeginsYear = false) {
    this.unit = unit;
    this.shift = Number(winterBeginsYear);
  }

  tickOf(date: Chronology): number {
    const { year, month = 1, day = 1, quarter = 1, season = 'spring' } = date;
    if (this.unit === 'day') return dayNumber(year, month, day);
    if (this.unit === 'month') return year * 12 + month - 1;
    if (this.unit === 'quarter') return year * 4 + quarter - 1;
    if (this.unit === 'year') return year;
    const place = SEASONS.indexOf(season) + this.shift;
    return year * 4 + (isSharedWinter(date) ? place : place % 4);
  }

  lastTickOf(date: Chronology): number {
    const { through } = date;
    return this.tickOf(through && unitOf(through) === this.unit ? through : date);
  }

  dateAt(tick: number): CoverDate {
    if (this.unit === 'year') return { year: tick };
    if (this.unit === 'month') return { year: Math.floor(tick / 12), month: (tick % 12) + 1 };
    if (this.unit === 'day') {
      const date = new Date(tick * DAY);
      return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
    }
    const year = Math.floor(tick / 4);
    if (this.unit === 'quarter') return { year, quarter: (tick % 4) + 1 };
    return { year, season: SEASONS[(tick - this.shift) % 4] };
  }
}

/** The months of a date. The seasons begin in March, June, September and December. */
function monthsOf(date: Chronology, winterBeginsYear: boolean): readonly [number, number] {
  const { month, quarter, season } = date;
  if (month) return [month, month];
  if (quarter) return [quarter * 3 - 2, quarter * 3];
  if (!season) return [1, 12];
  if (season !== 'winter')
    return [SEASONS.indexOf(season) * 3 + 3, SEASONS.indexOf(season) * 3 + 5];
  if (isSharedWinter(date)) return [12, 14];
  return winterBeginsYear ? [1, 2] : [12, 12];
}

export function firstDayOf(date: Chronology, winterBeginsYear = false): number {
  return dayNumber(date.year, monthsOf(date, winterBeginsYear)[0], date.day ?? 1);
}

export function lastDayOf(date: Chronology, winterBeginsYear = false): number {
  const end = isSharedWinter(date) ? date : (date.through ?? date);
  const [, month] = monthsOf(end, winterBeginsYear);
  return end.day ? dayNumber(end.year, month, end.day) : dayNumber(end.year, month + 1, 0);
}

/** Whether the dates of some volumes leave out a part of a year, so that the volumes may be cut. */
export function isPartOfYears(
  first: Chronology | undefined,
  last: Chronology | undefined,
): boolean {
  const [unit] = [first, last].flatMap((date) =>
    date && unitOf(date) !== 'year' ? unitOf(date) : [],
  );
  if (!unit) return false;
  if (!first || !last || unitOf(first) !== unitOf(last)) return true;
  const calendar = new Calendar(unit === 'day' ? 'month' : unit);
  const length = calendar.tickOf(last.through ?? last) - calendar.tickOf(first) + 1;
  return length === 0 || length % UNITS_A_YEAR[calendar.unit] !== 0;
}

export function isDayRule({ day, week, weekday }: RecurringDate): boolean {
  return (day ?? week ?? weekday) !== undefined;
}

/** Whether a date is one of a rule's. Its second week has a month's second Monday, and so on. */
export function isOn(rule: RecurringDate, { year, month, day, season }: CoverDate): boolean {
  if ((rule.season ?? season) !== season || (rule.month ?? month) !== month) return false;
  if (month === undefined || day === undefined) return true;
  const weekday = ((((dayNumber(year, month, day) + 3) % 7) + 7) % 7) + 1;
  const weeks = [Math.ceil(day / 7), -Math.ceil((daysInMonth(year, month) - day + 1) / 7)];
  return (
    (rule.day ?? day) === day &&
    (rule.weekday ?? weekday) === weekday &&
    (rule.week === undefined || weeks.includes(rule.week))
  );
}
