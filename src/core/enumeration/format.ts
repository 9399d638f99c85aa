import { captionOf, isExtra, kindOf } from './captions.js';
import { formatChronology, formatDateRange, withNumber } from './format-dates.js';
import { isYear, yearOf } from './numbers.js';
import { spansIn } from './parse.js';
import { type Designation, isSameDate, type Level, type Span, type Statement } from './span.js';

type Levels = readonly Level[];

function formatLevel(level: Level): string {
  const [written, usual] = [level.unit ?? level.name, captionOf(level)?.short];
  // Only German has a capital in `Nr.` and `Bd.`.
  const short = written === usual?.toLowerCase() ? written : usual;
  if (level.number === undefined) return short ?? level.name;
  return level.unit === undefined ? level.number : withNumber(short ?? level.unit, level.number);
}

function formatLevels(levels: Levels): string {
  return levels.map(formatLevel).join(':');
}

function numberingsOf({ levels, alternatives = [] }: Designation): Levels[] {
  return [levels, ...alternatives];
}

/** A year that stands for the volume is not given twice. */
function dateOf({ levels, chronology }: Designation): string {
  const isSaid = !chronology || isSameDate(chronology, yearOf(levels));
  return isSaid ? '' : formatChronology(chronology);
}

function withDate(numbering: string, date: string): string {
  return numbering && date ? `${numbering}(${date})` : numbering + date;
}

function formatEnd(end: Designation): string {
  return withDate(numberingsOf(end).map(formatLevels).join('='), dateOf(end));
}

/** `v.41:no.2-4`, where the ends differ in their last number only, or `v.1-10:index`. */
function formatShortRun(first: Levels, last: Levels): string | undefined {
  const [start, end] = [first.map(formatLevel), last.map(formatLevel)];
  const at = start.findIndex((level, index) => level !== end[index]);
  if (start.length !== end.length) return undefined;
  if (at < 0) return start.join(':');
  const [low, high] = [first[at], last[at]];
  if (low?.number === undefined || high?.number === undefined) return undefined;
  const isAlike = formatLevel({ ...low, number: high.number }) === end[at];
  const below = first.slice(at + 1);
  const isIndexed = below.length === 1 && captionOf(below[0])?.kind === 'index';
  const isLast = below.length === 0 || (isIndexed && start.at(-1) === end.at(-1));
  if (!isAlike || !isLast || isYear(high.number)) return undefined;
  return start.with(at, `${start[at]}-${high.number}`).join(':');
}

function formatRun(from: Designation, to: Designation): string {
  const [starts, ends] = [numberingsOf(from), numberingsOf(to)];
  const runs = starts.map((levels, index) => formatShortRun(levels, ends[index] ?? []));
  const [first, last] = [from.chronology, to.chronology];
  const isShort = starts.length === ends.length && !runs.includes(undefined);
  const numbering = runs.join('=');
  if (isShort && isSameDate(first, last)) return withDate(numbering, dateOf(from));
  // Each end has its date beside it, unless that would make two pieces of one.
  const isOnePiece = formatLevels(from.levels) === formatLevels(to.levels);
  if (isShort && first && last && (isOnePiece || from.levels.some(isExtra))) {
    return withDate(numbering, formatDateRange(first, last));
  }
  return `${formatEnd(from)}-${formatEnd(to)}`;
}

function formatSpan({ from, to, open }: Span): string {
  return to ? formatRun(from, to) : formatEnd(from) + (open ? '-' : '');
}

/** After a comma, an item of another kind would be read as a part of the item before it. */
function markBetween({ from, to = from }: Span, { from: { levels } }: Span): string {
  const isAlike = kindOf(to.levels[0]) === kindOf(levels[0]) && !to.levels[0] === !levels[0];
  return isAlike && !isExtra(levels[0]) ? ',' : ';';
}

/** Writes a statement in the punctuation of Z39.71, with captions in their short forms. */
export function formatStatement(statement: Statement): string {
  const spans = spansIn(statement);
  const notes = new Set(spans.flatMap(({ note }) => note ?? []));
  const items = spans.map((span, index) => {
    const before = spans[index - 1];
    return (before ? markBetween(before, span) : '') + formatSpan(span);
  });
  return items.join('') + [...notes].map((note) => ` [${note}]`).join('');
}
