// The codes of the subfields $x and $y.
import { defined } from '../../defined.js';
import { daysInMonth } from '../../values/date-parts.js';
import type { RecurringDate } from '../pattern.js';
import { SEASONS } from '../span.js';

const WEEKDAYS: readonly string[] = ['mo', 'tu', 'we', 'th', 'fr', 'sa', 'su'];

const MM = '(?<month>0[1-9]|1[0-2])';
const DD = '(?<day>0[1-9]|[12][0-9]|3[01])';
const WW = '(?<week>0[0-5]|9[7-9])';
const WEEKDAY = `(?<weekday>${WEEKDAYS.join('|')})`;
const SS = '(?<season>2[1-4])';

/** The forms of a code, by the letter that says what it counts. `x` is the calendar change. */
const FORMS: ReadonlyMap<string, readonly string[]> = new Map([
  ['d', [WEEKDAY, DD, MM + DD]],
  ['m', [MM]],
  ['s', [SS]],
  ['w', [WW + WEEKDAY, MM + WW + WEEKDAY, MM + WW]],
  ['x', [MM, SS, MM + DD]],
]);

function readCode(kind: string, written: string): RecurringDate | undefined {
  const code = written.trim().padStart(2, '0');
  const parts = FORMS.get(kind)
    ?.map((form) => new RegExp(`^${form}$`).exec(code)?.groups)
    .find(Boolean);
  if (!parts) return undefined;
  const [month, day, week, season] = [parts.month, parts.day, parts.week, parts.season].map(
    (digits) => Number(digits) || undefined,
  );
  if (month && day && day > daysInMonth(2000, month)) return undefined;
  return defined({
    season: season ? SEASONS[season - 21] : undefined,
    month,
    day,
    // 99 is the last week of a month, and 00 is every week.
    week: week && week > 5 ? week - 100 : week,
    weekday: parts.weekday ? WEEKDAYS.indexOf(parts.weekday) + 1 : undefined,
  });
}

/** A list such as `01/02,03,04`. Undefined if any of its codes is not understood. */
export function readDates(kind: string, list: string): RecurringDate[] | undefined {
  const dates: RecurringDate[] = [];
  for (const item of list.split(',')) {
    const codes = item.split('/').map((code) => readCode(kind, code));
    const [first, last] = [codes[0], codes.at(-1)];
    if (!first || codes.includes(undefined)) return undefined;
    dates.push(codes.length > 1 ? { ...first, through: last } : first);
  }
  return dates;
}
