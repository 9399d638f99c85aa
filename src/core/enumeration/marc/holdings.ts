// The fields 863, 864 and 865: what is held.
import { defined } from '../../defined.js';
import { type BibwireError, refusal } from '../../error.js';
import { daysInMonth } from '../../values/date-parts.js';
import { quote } from '../../wording.js';
import { endsOf, isInOrder, isYear, laterYear } from '../numbers.js';
import type { CoverDateUnit } from '../pattern.js';
import { findPeriod } from '../read/date-words.js';
import {
  type Chronology,
  type CoverDate,
  compareKnownParts,
  type Designation,
  designation,
  isSameDate,
  type Level,
  SEASONS,
  type Span,
} from '../span.js';
import { type Column, columnsOf, PATTERN_TAGS, withKind } from './captions.js';
import {
  describeSubfield,
  fieldOf,
  type HoldingsDataField,
  type HoldingsField,
  valueIn,
} from './fields.js';

export const HOLDING_TAGS: readonly string[] = ['863', '864', '865'];

/** A note that says that not all of the issues are there. */
const LACK =
  /\b(?:incomplete|imperfect|lack(?:s|ing)|missing|want(?:s|ing)|damaged|not received)\b/i;

/** A column with what one end of a holding has in it. */
interface Cell extends Column {
  readonly value: string;
}

function wrong(
  cell: { readonly code: string; readonly value: string },
  fault: string,
): BibwireError {
  return refusal('invalid-value', `The subfield ${describeSubfield(cell)} ${fault}.`);
}

/** A month may be written as a season, and either as a word, whatever the caption says. */
function partOf(unit: CoverDateUnit, text: string): Partial<CoverDate> | undefined {
  const value = /^[0-9]{1,2}$/.test(text) ? Number(text) : 0;
  if (unit === 'day') return value > 0 ? { day: value } : undefined;
  if (unit === 'quarter') return value >= 1 && value <= 4 ? { quarter: value } : undefined;
  if (value >= 21 && value <= 24) return { season: SEASONS[value - 21] };
  if (value >= 1 && value <= 12) return unit === 'month' ? { month: value } : undefined;
  return findPeriod(text.toLowerCase().replace(/\.$/, ''));
}

function dateOf(cells: readonly Cell[]): Chronology | undefined {
  const dated = cells.filter(({ datePart }) => datePart);
  const years = dated.findLast(({ datePart }) => datePart === 'year');
  const [first] = dated;
  if (!first) return undefined;
  if (!years) throw wrong(first, 'has no year beside it');
  const [start = '', later = start] = years.value.split('/');
  const halves = [Number(start), later === start ? Number(start) : laterYear(Number(start), later)];
  const [date, through] = halves.map((year, half): CoverDate => {
    if (!isYear(start) || !year) throw wrong(years, 'is no year of the Gregorian calendar');
    const parts = dated
      .filter(({ datePart }) => datePart !== 'year')
      .map((cell) => {
        const part = partOf(cell.datePart ?? 'year', cell.value.split('/').at(-half) ?? '');
        if (!part) throw wrong(cell, `is no ${cell.datePart}`);
        return part;
      });
    const one: CoverDate = Object.assign({ year }, ...parts);
    if (one.day && one.day > daysInMonth(year, one.month ?? 0))
      throw wrong(dated.at(-1) ?? years, 'is no day of its month');
    return one;
  });
  if (!date || !through || isSameDate(date, through)) return date;
  if (compareKnownParts(date, through) > 0)
    throw wrong(years, 'must have both years of a date that passes into the next');
  const isOneWinter =
    date.season === 'winter' && through.season === 'winter' && through.year === date.year + 1;
  return { ...date, through: isOneWinter ? { year: through.year } : through };
}

function levelsOf(cells: readonly Cell[]): Level[] {
  return cells.flatMap(({ level, above, value }): Level[] => {
    const series = above.map(({ unit, name, number = '' }) =>
      name ? { name } : defined({ unit, number }),
    );
    return level ? [...series, defined({ unit: level.unit, number: value })] : [];
  });
}

function cellsOf(columns: readonly Column[], field: HoldingsDataField, end: 0 | 1): Cell[] {
  const cells = columns.flatMap((column) => {
    const value = valueIn(field, column.code);
    if (!value) return [];
    const [first = '', last = first, ...more] = value
      .replace(/[[\]]/g, '')
      .split('-')
      .map((part) => part.trim());
    if (!first || more.length > 0 || /[,;]/.test(value))
      throw wrong({ ...column, value }, 'is neither one value nor one range');
    if (!column.level && !column.datePart)
      throw wrong(
        { ...column, value },
        `has the caption ${quote(column.caption)}, which is no part of a date that is known`,
      );
    const year =
      column.datePart === 'year' && /^[0-9]{2}$/.test(last) && laterYear(Number(first), last);
    return { ...column, value: end === 0 ? first : String(year || last || first) };
  });
  const numbered = columns.filter(({ level }) => level);
  const skipped = cells
    .filter(({ level }) => level)
    .find(({ code }, at) => code !== numbered[at]?.code);
  if (skipped) throw wrong(skipped, 'lacks the level above it');
  return cells;
}

function checkOrder(from: Designation, to: Designation, field: HoldingsDataField): void {
  const at = from.levels.findIndex(({ number }, index) => number !== to.levels[index]?.number);
  const [low, high] = [from.levels[at]?.number, to.levels[at]?.number];
  const isBackwards = low && high && !isInOrder(endsOf(low)[0], endsOf(high)[1]);
  if (
    isBackwards ||
    (from.chronology && to.chronology && compareKnownParts(from.chronology, to.chronology) > 0)
  ) {
    const text = field.subfield.map(({ code, value }) => `$${code}${value}`).join('');
    throw refusal('invalid-value', `The range of ${quote(text)} runs backwards.`);
  }
}

export function holdingOf(captions: HoldingsDataField, field: HoldingsDataField): Span {
  const { main, alternative } = columnsOf(captions);
  const values = field.subfield.filter(({ code, value }) => /^[a-l]$/.test(code) && value);
  for (const [index, one] of values.entries()) {
    if (valueIn(captions, one.code) === undefined)
      throw wrong(one, 'has no caption in the pattern');
    if (values.findIndex(({ code }) => code === one.code) < index) throw wrong(one, 'is repeated');
  }
  const [from, to] = ([0, 1] as const).map((end) => {
    const cells = cellsOf(main, field, end);
    if (cells.length === 0)
      throw refusal('missing', 'The holding has neither a number nor a date.');
    const levels = levelsOf(cells);
    // A year with no number below it is only a date.
    const isDate = levels.length === 1 && cells[0]?.level?.isYear;
    const other = levelsOf(cellsOf(alternative, field, end));
    return designation(
      withKind(isDate ? [] : levels, captions.tag ?? field.tag),
      dateOf(cells),
      other.length > 0 ? [other] : [],
    );
  });
  if (!from || !to) throw refusal('missing', 'The holding has neither a number nor a date.');
  checkOrder(from, to, field);
  const isOpen = values.some(({ value }) => value.endsWith('-'));
  const mark = valueIn(field, 'w');
  if (mark !== undefined && mark !== 'g' && mark !== 'n')
    throw wrong({ code: 'w', value: mark }, 'must be g for a gap, or n for none');
  const notes = field.subfield.filter(
    ({ code, value }) => /^[qxz]$/.test(code) && LACK.test(value),
  );
  return defined<Span>({
    from,
    to: isOpen || JSON.stringify(from) === JSON.stringify(to) ? undefined : to,
    open: isOpen || undefined,
    note: notes.map(({ value }) => value).join('; ') || undefined,
    copy: valueIn(field, 't'),
    break: mark && (mark === 'g' ? 'gap' : 'nongap'),
    unpublished: field.ind2 === '4' || undefined,
  });
}

/**
 * What a field 863, 864 or 865 of MARC 21 holdings names, by the captions of its 853, 854 or 855.
 * Throws a `BibwireError` that names a subfield which it does not understand.
 */
export function readMarcHolding(patternField: HoldingsField, holdingField: HoldingsField): Span {
  const [captions, field] = [
    fieldOf(patternField, PATTERN_TAGS),
    fieldOf(holdingField, HOLDING_TAGS),
  ];
  const [ours, theirs] = [captions, field].map(linkOf);
  const isOtherKind = captions.tag && field.tag && captions.tag[2] !== field.tag[2];
  if (isOtherKind || (ours !== undefined && theirs !== undefined && ours !== theirs)) {
    throw refusal(
      'conflict',
      'By their tags or their links in $8, the holding does not belong to the pattern.',
    );
  }
  return holdingOf(captions, field);
}

/** The `1` of `$81.3`, which a holding shares with its pattern. */
export function linkOf(field: HoldingsDataField): string | undefined {
  return valueIn(field, '8')
    ?.split(/[.\\]/)[0]
    ?.replace(/^0+(?=.)/, '');
}
