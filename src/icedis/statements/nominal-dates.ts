import { formatChronology, formatDateRange } from '../../core/enumeration/format-dates.js';
import { parseStatement } from '../../core/enumeration/parse.js';
import { type Chronology, type CoverDate, SEASONS, spread } from '../../core/enumeration/span.js';
import { refusal } from '../../core/error.js';
import { quote } from '../../core/wording.js';
import {
  describeMisfit,
  formatOf,
  isLayout,
  layoutOf,
  type NominalDateParts,
  type NominalDateReading,
  TEXT_LAYOUT,
  takeApart,
} from '../codes/date-layouts.js';
import { type CodeListOptions, listInUse } from '../codes/labels.js';
import { dateFormats, GREGORIAN } from '../codes/lists.js';
import type { NominalDate } from '../types.js';

/**
 * Takes a cover date apart, in the numbers of its own calendar. Undefined for a date in words or in
 * a format that is not known. Throws a `BibwireError` if the date does not fit its format.
 */
export function readNominalDate(
  date: NominalDate,
  { codeLists }: CodeListOptions = {},
): NominalDateReading | undefined {
  const layout = layoutOf(date.dateFormat, listInUse(dateFormats, codeLists));
  if (!isLayout(layout)) return undefined;
  const reading = takeApart(date.date, layout, date.calendar);
  if (typeof reading !== 'string') return reading;
  throw refusal('invalid-value', describeMisfit(date, reading), ['date']);
}

function coverDateOf({ season, ...parts }: NominalDateParts): CoverDate {
  return season === undefined ? parts : { ...parts, season: SEASONS[season - 1] };
}

function readWords(text: string): Chronology | undefined {
  const result = parseStatement(text);
  const [span, other] = result.ok ? result.value : [];
  if (!span || other || span.open || span.from.levels.length > 0) return undefined;
  return spread(span.from.chronology, span.to?.chronology);
}

/** The Gregorian date among some cover dates, if a statement can express it. */
export function toChronology(
  dates: readonly (NominalDate | undefined)[],
  options: CodeListOptions,
): Chronology | undefined {
  const date = dates.find((one) => one && (one.calendar ?? GREGORIAN) === GREGORIAN);
  if (!date) return undefined;
  const layout = layoutOf(date.dateFormat, listInUse(dateFormats, options.codeLists));
  if (layout === TEXT_LAYOUT) return readWords(date.date);
  const reading = readNominalDate(date, options);
  if (!reading || reading.from.week !== undefined) return undefined;
  return spread(coverDateOf(reading.from), reading.to && coverDateOf(reading.to));
}

function spell({ year, month, day, quarter, season }: CoverDate): {
  layout: string;
  digits: string;
} {
  const parts = [
    ['YYYY', year],
    ['MM', month],
    ['DD', day],
    ['Q', quarter],
    ['S', season && SEASONS.indexOf(season) + 1],
  ] as const;
  const given = parts.filter(([, value]) => value !== undefined);
  return {
    layout: given.map(([mark]) => mark).join(''),
    digits: given.map(([mark, value]) => String(value).padStart(mark.length, '0')).join(''),
  };
}

/** A date in digits where a format fits it, and otherwise in words, so that none of it is lost. */
export function toNominalDate(
  { through, ...start }: Chronology,
  { codeLists }: CodeListOptions,
): NominalDate {
  const formats = listInUse(dateFormats, codeLists);
  const ends = (through ? [start, through] : [start]).map(spell);
  const dateFormat = formatOf(ends.map(({ layout }) => layout).join(''), formats);
  if (dateFormat) return { dateFormat, date: ends.map(({ digits }) => digits).join('') };
  const date = through ? formatDateRange(start, through) : formatChronology(start);
  const inWords = formatOf(TEXT_LAYOUT, formats);
  if (inWords) return { dateFormat: inWords, date };
  throw refusal('invalid-value', `The list of date formats has none that fits ${quote(date)}.`);
}
