import { type Chronology, type CoverDate, isSharedWinter } from './span.js';

// biome-ignore format: a table
const MONTHS: readonly string[] = [
  'Jan.', 'Feb.', 'Mar.', 'Apr.', 'May', 'June', 'July', 'Aug.', 'Sept.', 'Oct.', 'Nov.', 'Dec.',
];

export function formatMonth(month: number): string | undefined {
  return MONTHS[month - 1];
}

/** A caption or a month and its number. A full stop needs no space after it. */
export function withNumber(word: string, number: string | number): string {
  return word.endsWith('.') ? `${word}${number}` : `${word} ${number}`;
}

function partOfYear({ month, day, season, quarter }: CoverDate): string | undefined {
  if (month === undefined) return quarter === undefined ? season : `Q${quarter}`;
  const name = formatMonth(month) ?? String(month);
  return day === undefined ? name : withNumber(name, day);
}

function formatDate(date: CoverDate): string {
  const part = partOfYear(date);
  return part ? `${date.year}:${part}` : String(date.year);
}

/** Two dates with a mark between them. The second leaves out what it shares with the first. */
function formatPair(first: CoverDate, mark: string, last: CoverDate): string {
  const part = first.year === last.year && partOfYear(first) && partOfYear(last);
  if (!part) return formatDate(first) + mark + formatDate(last);
  const isSameMonth = first.month === last.month && first.day && last.day;
  return formatDate(first) + mark + (isSameMonth ? last.day : part);
}

export function formatChronology(date: Chronology): string {
  if (isSharedWinter(date)) return `${date.year}/${date.year + 1}:winter`;
  return date.through ? formatPair(date, '/', date.through) : formatDate(date);
}

export function formatDateRange(from: Chronology, to: Chronology): string {
  if (!from.through && !to.through) return formatPair(from, '-', to);
  return `${formatChronology(from)}-${formatChronology(to)}`;
}
