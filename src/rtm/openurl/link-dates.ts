// Dates as links have them. To XSD `20100211` is a year; to everyone who sends it, it is a day.
import { parseDate } from '../../core/values/date-parts.js';

const YEAR = /(?<![0-9])[12][0-9]{3}(?![0-9])/g;
/** The two cannot be confused, since no month is 18, 19 or 20. */
const YEAR_FIRST = /^(1[0-9]{3}|20[0-9]{2})(0[0-9]|1[0-2])([0-9]{2})(T?[0-9]{4}.*)?$/;
const YEAR_LAST = /^([0-9]{2})([0-9]{2})?((?:18|19|20)[0-9]{2})$/;
/** Six digits with a month in the middle may be a day, unless they begin as this century does. */
const YEAR_AND_MONTH = /^(20[0-9]{2}|1[4-9](?!0[1-9]|1[0-2])[0-9]{2})([0-9]{2})$/;

/** All that a date is sure to say, in ISO notation, and whether it says no more. */
interface SureDate {
  readonly iso: string;
  readonly isWhole: boolean;
}

/** As many of the parts as make a date. */
function leadingParts(parts: readonly string[], isAll = true): SureDate | undefined {
  for (let count = parts.length; count > 0; count--) {
    const iso = parts.slice(0, count).join('-');
    if (parseDate(iso)) return { iso, isWhole: isAll && count === parts.length };
  }
  return undefined;
}

function withYearLast([, first = '', second, year = '']: RegExpExecArray): SureDate | undefined {
  if (second === undefined) return Number(first) > 12 ? undefined : leadingParts([year, first]);
  if (first === '00') return leadingParts([year, second], false);
  const days = new Set([`${year}-${second}-${first}`, `${year}-${first}-${second}`]);
  const [day, other] = [...days].filter(parseDate);
  if (day === undefined) return undefined;
  return other === undefined ? { iso: day, isWhole: true } : { iso: year, isWhole: false };
}

function compactDate(sent: string): SureDate | undefined {
  const [, year, month = '', day = '', time] = YEAR_FIRST.exec(sent) ?? [];
  if (year) return leadingParts([year, month, day], time === undefined);
  const [, alone, rest = ''] = YEAR_AND_MONTH.exec(sent) ?? [];
  const isTwoYears = Number(rest) === (Number(alone) + 1) % 100;
  if (alone && (Number(rest) <= 12 || isTwoYears)) return leadingParts([alone, rest]);
  const yearLast = YEAR_LAST.exec(sent);
  return yearLast ? withYearLast(yearLast) : undefined;
}

/** The text that says the whole date, if there is one. */
export function wholeDate(sent: string): string | undefined {
  if (!/^[0-9]{5,}$/.test(sent)) return sent;
  const date = compactDate(sent);
  return date?.isWhole ? date.iso : undefined;
}

/** What is sure of a date that cannot be had whole, as `[c1998]`: its day, its month, its year. */
export function partsOfDate(sent: string): string[] {
  const years = new Set(sent.match(YEAR));
  const day = /^[0-9]{4}-[0-9]{2}-[0-9]{2}(?=[T ][0-9]{2}:)/.exec(sent)?.[0];
  const iso = compactDate(sent)?.iso ?? day ?? (years.size === 1 ? [...years][0] : undefined);
  return iso === undefined ? [] : [iso, iso.slice(0, 7), iso.slice(0, 4)];
}
