// The issues of a serial that has dates and no numbers.
import { MOST_ISSUES, Uncountable } from '../counting.js';
import type { PublicationPattern } from '../pattern.js';
import { type Chronology, isSameDate } from '../span.js';
import { coarsen, firstDayOf, isFiner, lastDayOf, unitOf } from './calendar.js';
import { Schedule } from './schedule.js';
import { unitNeeded } from './timeline.js';
import { winterBeginsYear } from './winters.js';

/** The schedule in which a date is that of one issue. */
export function ownSchedule(date: Chronology, pattern: PublicationPattern): Schedule | undefined {
  const { datedBy = unitOf(date) } = pattern;
  return isFiner(datedBy, unitOf(date)) ? undefined : Schedule.of(pattern, coarsen(date, datedBy));
}

/** A schedule for a period, by an issue at hand, or else one that needs none. */
function scheduleFor(
  first: Chronology,
  pattern: PublicationPattern,
  sample: Chronology | undefined,
): Schedule | undefined {
  const own = ownSchedule(first, pattern);
  const unit = unitNeeded(pattern);
  const parts = {
    year: {},
    quarter: { quarter: 1 },
    season: { season: 'spring' },
    month: { month: 1 },
    day: { month: 1, day: 1 },
  } as const;
  const free = Schedule.of(pattern, { year: first.year, ...parts[unit] });
  if (own && !(own.isPhased && sample && unitOf(sample) === unitOf(first))) return own;
  if (
    free &&
    !free.isPhased &&
    (pattern.datedBy || !sample || unitOf(sample) === 'day' || unitOf(sample) === unit)
  )
    return free;
  return sample && ownSchedule(sample, pattern);
}

/** The dates of the issues from one date to another, or to a day. `sample` is that of any issue. */
export function datesBetween(
  first: Chronology,
  last: Chronology | number,
  pattern: PublicationPattern,
  sample?: Chronology,
): Chronology[] {
  const schedule = scheduleFor(first, pattern, sample);
  if (!schedule) {
    const isSaid = pattern.frequency !== undefined;
    throw new Uncountable(
      isSaid
        ? 'the pattern does not give the dates of its issues; give the published ones, or begin at an issue'
        : 'it has only dates; give the frequency',
    );
  }
  const { calendar } = schedule;
  const isWinterFirst = winterBeginsYear(pattern);
  const ends = typeof last === 'number' ? [first] : [first, last];
  if (
    ends.some(
      (end) =>
        unitOf(end) !== 'year' && (unitOf(end) === 'season') !== (calendar.unit === 'season'),
    )
  ) {
    throw new Uncountable('a season does not say which months it has');
  }
  const low = firstDayOf(coarsen(first, calendar.unit), isWinterFirst);
  const high = typeof last === 'number' ? last : lastDayOf(last, isWinterFirst);
  if (high < low && typeof last !== 'number') throw new Uncountable('it runs backwards');
  const isOwn = (end: Chronology): boolean => unitOf(end) === calendar.unit;
  const begins = (date: Chronology): number => firstDayOf(date, isWinterFirst);
  const dates: Chronology[] = [];
  let date = schedule.seek(
    calendar.tickOf(
      isOwn(first)
        ? first
        : {
            year: first.year,
            month: first.month,
            day: first.day,
            ...(isWinterFirst && { season: 'winter' }),
          },
    ),
    1,
  );
  // An end that is a combined issue stays one.
  for (; begins(date) <= high; date = schedule.step(date, 1)) {
    const end = ends.find(
      (one) => one.through && isOwn(one) && schedule.isSame(one, date, 'tickOf'),
    );
    date = end ?? date;
    if (begins(date) >= low) dates.push(date);
    if (dates.length > MOST_ISSUES) throw new Uncountable(`it has more than ${MOST_ISSUES} issues`);
    if (typeof last !== 'number' && isOwn(last) && schedule.isSame(last, date, 'tickOf'))
      return dates;
  }
  if (
    typeof last !== 'number' &&
    isOwn(last) &&
    schedule.isPhased &&
    !sample &&
    !isSameDate(first, last)
  ) {
    throw new Uncountable('by the frequency, its two ends are not both the dates of issues');
  }
  return dates;
}
