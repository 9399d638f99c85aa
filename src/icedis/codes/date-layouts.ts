import { daysInMonth } from '../../core/values/date-parts.js';
import type { CodeList } from '../../core/values/index.js';
import { quote } from '../../core/wording.js';
import type { NominalDate } from '../types.js';
import { GREGORIAN, HEBREW } from './lists.js';

/** One end of a cover date, in the numbers of its own calendar. */
export interface NominalDateParts {
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
  readonly week?: number;
  readonly quarter?: number;
  /** From 1 for spring to 4 for winter. */
  readonly season?: number;
}

/** A cover date taken apart. A spread has `to`. */
export interface NominalDateReading {
  readonly from: NominalDateParts;
  readonly to?: NominalDateParts;
}

export const TEXT_LAYOUT = 'Text string';

/** Inferred from list 55 of ONIX for Books, which agrees with both codes that the draft gives. */
const INFERRED_LAYOUTS: readonly (readonly [code: string, layout: string])[] = [
  ['01', 'YYYYMM'],
  ['02', 'YYYYWW'],
  ['03', 'YYYYQ'],
  ['04', 'YYYYS'],
  ['05', 'YYYY'],
  ['06', 'YYYYMMDDYYYYMMDD'],
  ['07', 'YYYYMMYYYYMM'],
  ['08', 'YYYYWWYYYYWW'],
  ['09', 'YYYYQYYYYQ'],
  ['10', 'YYYYSYYYYS'],
  ['12', TEXT_LAYOUT],
];

const LAYOUT = /^(YYYY(?:MMDD|MM|WW|Q|S)?)(\1)?$/;

const FIELDS = [
  ['month', 'MM'],
  ['day', 'DD'],
  ['week', 'WW'],
  ['quarter', 'Q'],
  ['season', 'S'],
] as const;

function inferredLayouts(formats: CodeList): readonly (readonly [string, string])[] {
  // A complete list has no codes beyond its own.
  return INFERRED_LAYOUTS.filter(
    ([code]) => formats.label(code) === undefined && formats.isListed?.(code) !== false,
  );
}

/** The layout of a date format: its label, or else the one that is inferred. */
export function layoutOf(code: string, formats: CodeList): string | undefined {
  return formats.label(code) ?? inferredLayouts(formats).find(([known]) => known === code)?.[1];
}

/** The date format that has a layout. */
export function formatOf(layout: string, formats: CodeList): string | undefined {
  const listed = formats.codes.find((code) => formats.label(code) === layout);
  return listed ?? inferredLayouts(formats).find(([, known]) => known === layout)?.[0];
}

/** Whether a format's label says where the digits of a date stand. */
export function isLayout(label: string | undefined): label is string {
  return label !== undefined && LAYOUT.test(label);
}

function partsOf(digits: string, layout: string): NominalDateParts {
  const fields = FIELDS.filter(([, mark]) => layout.includes(mark)).map(([key, mark]) => {
    const start = layout.indexOf(mark);
    return [key, Number(digits.slice(start, start + mark.length))];
  });
  return { year: Number(digits.slice(0, 4)), ...Object.fromEntries(fields) };
}

function exists(parts: NominalDateParts, calendar: string): boolean {
  const { year, month = 1, day = 1, week = 1, quarter = 1, season = 1 } = parts;
  if (Math.min(year, month, day, week, quarter, season) < 1) return false;
  if (quarter > 4 || season > 4) return false;
  if (calendar === GREGORIAN) return day <= daysInMonth(year, month) && week <= 53;
  // The draft does not say which Hebrew month is the first, so no month's own length is known.
  return calendar !== HEBREW || (month <= 13 && day <= 30 && week <= 56);
}

/** The parts of a date, or what is wrong with it, to follow the words "The date …". */
export function takeApart(
  date: string,
  layout: string,
  calendar: string = GREGORIAN,
): NominalDateReading | string {
  const [, single, second] = LAYOUT.exec(layout) ?? [];
  if (!single || date.length !== layout.length || /[^0-9]/.test(date)) {
    return `does not have the form ${layout}`;
  }
  const [start, end] = [date.slice(0, single.length), date.slice(single.length)];
  const from = partsOf(start, single);
  const to = second ? partsOf(end, single) : undefined;
  if (!exists(from, calendar) || (to && !exists(to, calendar))) {
    return `does not exist in its calendar, when read as ${layout}`;
  }
  if (!to) return { from };
  // A year may begin or end with its winter, and other calendars' months may wrap within a year.
  const isOrdered = calendar === GREGORIAN && from.season === undefined;
  const isBackwards = isOrdered ? end < start : to.year < from.year;
  return isBackwards ? 'ends before it begins' : { from, to };
}

export function describeMisfit({ date, dateFormat }: NominalDate, fault: string): string {
  return `The <Date> ${quote(date)} ${fault}. Its <DateFormat> is ${quote(dateFormat)}.`;
}
