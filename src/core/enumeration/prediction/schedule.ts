// The dates on which a pattern has issues.
import { Uncountable } from '../counting.js';
import { issuesAYear, type PublicationPattern, type RecurringDate } from '../pattern.js';
import { type Chronology, type CoverDate, isSharedWinter } from '../span.js';
import { Calendar, isDayRule, isOn, UNITS_A_YEAR, unitOf } from './calendar.js';
import { WinterInDoubt, winterBeginsYear } from './winters.js';

export type Direction = 1 | -1;

/** Which dates would have an issue if none were omitted or combined. */
interface Beat {
  readonly has: (tick: number, date: CoverDate) => boolean;
  /** The distance between two issues, where that is always the same. */
  readonly stride?: number;
  /** It goes by one issue that is known, as a quarterly's months do. */
  readonly isPhased: boolean;
}

const LONGEST_COMBINED_DAYS = 62;
const LONGEST_PAUSE_YEARS = 8;

/** Every so many units from a known date. A number of issues that is no such step needs rules. */
function evenBeat(units: number, origin: number, pattern: PublicationPattern): Beat | undefined {
  const { frequency, omitted = [], combined = [] } = pattern;
  const hasExceptions = omitted.length + combined.length > 0;
  const even = units / (issuesAYear(pattern) ?? Number.NaN);
  const isCounted = typeof frequency === 'number' || frequency === 'three-times-a-year';
  const lost = omitted.length + combined.length;
  const isRest =
    isCounted && hasExceptions && (!Number.isInteger(even) || units - lost === units / even);
  const stride = isRest && even > 1 ? 1 : even;
  if (!Number.isInteger(stride)) return undefined;
  return { has: (tick) => (tick - origin) % stride === 0, stride, isPhased: stride > 1 };
}

/** The beat of months, seasons, quarters or years. */
function periodBeat(
  pattern: PublicationPattern,
  calendar: Calendar,
  known: CoverDate,
): Beat | undefined {
  const { published = [], combined = [] } = pattern;
  const named = published.filter(({ month, season }) => (month ?? season) !== undefined);
  const isListed =
    named.length > 0 && published.every((rule) => named.includes(rule) || !isDayRule(rule));
  if (!isListed || calendar.unit === 'year') {
    return evenBeat(UNITS_A_YEAR[calendar.unit], calendar.tickOf(known), pattern);
  }
  const years = Math.max(1, Math.round(1 / (issuesAYear(pattern) ?? 1)));
  const rules = [...named, ...combined];
  return {
    has: (_tick, date) =>
      (date.year - known.year) % years === 0 && rules.some((rule) => isOn(rule, date)),
    isPhased: years > 1,
  };
}

function dayBeat(pattern: PublicationPattern, origin: number, known: CoverDate): Beat | undefined {
  const { published = [], combined = [] } = pattern;
  const perYear = issuesAYear(pattern);
  const days = published.filter(isDayRule);
  const months = published.filter((rule) => !isDayRule(rule));
  const isInSeason = (date: CoverDate): boolean =>
    months.length === 0 || months.some((rule) => isOn(rule, date));
  const isListed = (date: CoverDate): boolean =>
    days.length === 0 ||
    days.some((rule) => isOn(rule, date)) ||
    combined.some((rule) => isOn(rule, date));
  const lacksDay = days.some(({ day, weekday }) => (day ?? weekday) === undefined);
  const isByWeekday = days.every(({ day, week, month }) => (day ?? week ?? month) === undefined);
  if (perYear !== undefined && perYear <= 12) {
    if (lacksDay || (days.length > 0 ? isByWeekday : (known.day ?? 1) > 28)) return undefined;
    const calendar = new Calendar('month');
    const beat = periodBeat(pattern, calendar, known);
    const isDay = (date: CoverDate): boolean =>
      days.length > 0 ? isListed(date) : date.day === known.day;
    return (
      beat && {
        has: (_tick, date) =>
          isDay(date) && beat.has(calendar.tickOf(date), { year: date.year, month: date.month }),
        isPhased: beat.isPhased || days.length === 0,
      }
    );
  }
  // 50 issues a year are a weekly's, once two are omitted.
  const isWeekly = perYear !== undefined && perYear >= 48 && perYear <= 53;
  const stride = perYear === 365 ? 1 : isWeekly ? 7 : perYear === 26 ? 14 : undefined;
  const isByRules = days.length > 0 && !lacksDay && !(stride === 14 && isByWeekday);
  if (isByRules)
    return { has: (_tick, date) => isListed(date) && isInSeason(date), isPhased: false };
  if (stride === undefined || (lacksDay && stride === 1)) return undefined;
  const step = lacksDay ? 7 : stride;
  return {
    has: (tick, date) => (tick - origin) % step === 0 && isListed(date) && isInSeason(date),
    stride: step,
    isPhased: step > 1,
  };
}

/** Whether the rules speak of what the dates have: seasons, months or days. */
function fitsRules(
  { published = [], omitted = [], combined = [] }: PublicationPattern,
  { unit }: Calendar,
): boolean {
  const joined = [...combined, ...published.filter(({ through }) => through)];
  const all = [...published, ...omitted, ...combined];
  if (unit === 'year') return joined.length + omitted.length === 0 && published.length < 2;
  if (unit === 'quarter') return all.length === 0;
  if (all.some(({ season }) => (season !== undefined) !== (unit === 'season'))) return false;
  return unit === 'day' ? joined.every(isDayRule) : ![...omitted, ...joined].some(isDayRule);
}

export class Schedule {
  readonly calendar: Calendar;
  readonly isPhased: boolean;
  private readonly beat: Beat;
  private readonly omitted: readonly RecurringDate[];
  private readonly combined: readonly RecurringDate[];
  /** How much longer than one unit every issue is, as a bimonthly's `Jan./Feb.` is. */
  private readonly width: number;
  private readonly sharesWinters: boolean;
  private readonly isWinterInDoubt: boolean;

  private constructor(
    pattern: PublicationPattern,
    calendar: Calendar,
    beat: Beat,
    known: Chronology,
  ) {
    const { published = [], omitted = [], combined = [] } = pattern;
    this.calendar = calendar;
    this.beat = beat;
    this.isPhased = beat.isPhased;
    this.omitted = omitted;
    this.combined = [...combined, ...published.filter(({ through }) => through)];
    this.sharesWinters = isSharedWinter(known);
    this.isWinterInDoubt = !this.sharesWinters && winterBeginsYear(pattern) === undefined;
    const width = calendar.lastTickOf(known) - calendar.tickOf(known);
    const isYearly = calendar.unit === 'year';
    const isUsual =
      width < (beat.stride ?? 0) || (isYearly && width === 1 && pattern.spansYears !== false);
    const own = isUsual && !this.combined.some((rule) => isOn(rule, known)) ? width : 0;
    this.width = isYearly && pattern.spansYears ? Math.max(own, 1) : own;
  }

  /** The dates of a pattern that has an issue on a known one. Undefined if it does not give them. */
  static of(pattern: PublicationPattern, known: Chronology): Schedule | undefined {
    const calendar = new Calendar(unitOf(known), winterBeginsYear(pattern));
    const perYear = issuesAYear(pattern);
    const units = UNITS_A_YEAR[calendar.unit];
    if (!fitsRules(pattern, calendar) || (perYear ?? 0) > Math.max(units, units === 365 ? 366 : 0))
      return undefined;
    const origin = calendar.tickOf(known);
    const beat =
      calendar.unit === 'day'
        ? dayBeat(pattern, origin, known)
        : periodBeat(pattern, calendar, known);
    if (!beat) return undefined;
    const schedule = new Schedule(pattern, calendar, beat, known);
    const isPlain = !pattern.published?.length && typeof pattern.frequency !== 'number';
    if (perYear === undefined || perYear < 1 || (isPlain && perYear !== 3)) return schedule;
    const start = calendar.tickOf({ year: known.year + 1 });
    const count = Array.from({ length: units }, (_, at) => schedule.issueAt(start + at)).filter(
      Boolean,
    ).length;
    // A few dates beside a high frequency are its exceptions, and not all of its issues.
    if (pattern.published?.length) return count * 2 >= perYear ? schedule : undefined;
    return Math.abs(count - perYear) <= Number(units === 365) || beat.stride !== 1
      ? schedule
      : undefined;
  }

  /** The last tick of a combined issue that begins at a tick. */
  private combinedEnd(tick: number, date: CoverDate): number | undefined {
    const { through } = this.combined.find((rule) => isOn(rule, date)) ?? {};
    if (!through) return undefined;
    const isByDay = this.calendar.unit === 'day';
    for (let end = tick + 1; end <= tick + this.longestCombined(); end++) {
      const last = this.calendar.dateAt(end);
      const isWholeWeek = isByDay && (through.day ?? through.weekday) === undefined;
      if (isOn(through, last) && (!isWholeWeek || (end - tick) % 7 === 0)) return end;
    }
    return undefined;
  }

  private longestCombined(): number {
    if (this.combined.length === 0) return 0;
    const { unit } = this.calendar;
    return unit === 'day' ? LONGEST_COMBINED_DAYS : UNITS_A_YEAR[unit] - 1;
  }

  private begins(tick: number, date: CoverDate): boolean {
    return this.beat.has(tick, date) && !this.omitted.some((rule) => isOn(rule, date));
  }

  private issueAt(tick: number): Chronology | undefined {
    const date = this.calendar.dateAt(tick);
    if (!this.begins(tick, date)) return undefined;
    for (let start = tick - this.longestCombined(); start < tick; start++) {
      const earlier = this.calendar.dateAt(start);
      if ((this.combinedEnd(start, earlier) ?? start) >= tick && this.begins(start, earlier))
        return undefined;
    }
    const end = this.combinedEnd(tick, date) ?? tick + this.width;
    if (end > tick) return { ...date, through: this.calendar.dateAt(end) };
    if (!this.sharesWinters || date.season !== 'winter') return date;
    const { year } = this.calendar.dateAt(tick - 1);
    return { year, season: 'winter', through: { year: year + 1 } };
  }

  /** Whether an issue begins within a date. */
  has(date: Chronology): boolean {
    const last = this.calendar.lastTickOf(date);
    for (let tick = this.calendar.tickOf(date); tick <= last; tick++) {
      if (this.issueAt(tick)) return true;
    }
    return false;
  }

  /** Whether a date is the later part of a combined issue, as August is of `July/Aug.` */
  isInCombined(date: Chronology): boolean {
    const tick = this.calendar.tickOf(date);
    return this.calendar.lastTickOf(this.seek(tick, -1)) >= tick;
  }

  /** The first issue at a tick or beyond it. */
  seek(tick: number, by: Direction): Chronology {
    const most = LONGEST_PAUSE_YEARS * UNITS_A_YEAR[this.calendar.unit];
    for (let distance = 0; distance <= most; distance++) {
      const date = this.issueAt(tick + distance * by);
      if (date) return date;
    }
    throw new Uncountable('the pattern leaves no date for an issue');
  }

  /** The date of the issue after one, or before it. */
  step(date: Chronology, by: Direction): Chronology {
    const { calendar } = this;
    const overlaps = calendar.unit === 'year' && this.width > 0;
    const edge = by < 0 || overlaps ? calendar.tickOf(date) : calendar.lastTickOf(date);
    const next = this.seek(edge + by, by);
    if (this.isWinterInDoubt && [date, next].some(({ season }) => season === 'winter')) {
      throw new WinterInDoubt();
    }
    return next;
  }

  isSame(a: Chronology, b: Chronology, side: 'tickOf' | 'lastTickOf'): boolean {
    return this.calendar[side](a) === this.calendar[side](b);
  }
}
