// Spans as text.
import { captionOf, isBare, isExtra, kindOf } from './captions.js';
import { formatChronology, formatDateRange, withNumber } from './format-dates.js';
import { isYear, mayBeOneNumber, yearOf } from './numbers.js';
import { type Designation, isSameDate, type Level, type Levels, type Span } from './span.js';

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
function formatShortRun(first: Levels, last: Levels, isAsWritten: boolean): string | undefined {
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
  if (!isAlike || !isLast || (isYear(high.number) && !isAsWritten)) return undefined;
  if (!isAsWritten && mayBeOneNumber(first, last)) return undefined;
  return start.with(at, `${start[at]}-${high.number}`).join(':');
}

function formatRun(from: Designation, to: Designation, isAmbiguous: boolean): string {
  const [starts, ends] = [numberingsOf(from), numberingsOf(to)];
  const runs = starts.map((levels, index) =>
    formatShortRun(levels, ends[index] ?? [], isAmbiguous || index > 0),
  );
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

function formatSpan({ from, to, open, ambiguous, pages, copy }: Span): string {
  const ends = to ? formatRun(from, to, ambiguous === true) : formatEnd(from);
  return ends + (pages ? ` p.${pages}` : '') + (copy ? ` c.${copy}` : '') + (open ? '-' : '');
}

/**
 * After a comma, an item of another kind would be read as a part of the item before it. A lower
 * level would be after a semicolon too.
 */
function markBetween({ from, to = from }: Span, { from: { levels } }: Span): string {
  const [before, next] = [to.levels[0], levels[0]];
  if (!before || !next) return before || next ? ';' : ',';
  if (isExtra(next) || (isBare(next) && levels.length === 1 && to.chronology)) return ';';
  const isOtherWord = captionOf(before) !== captionOf(next) && to.levels.length > 1;
  if (kindOf(before) === 'volume' && kindOf(next) === 'volume' && isOtherWord) return '+';
  if (kindOf(before) === kindOf(next))
    return isBare(next) && yearOf(levels) && !yearOf(to.levels) ? ';' : ',';
  const isLower =
    kindOf(next) !== 'series' && !to.levels.some((level) => captionOf(level) === captionOf(next));
  return isLower && !isBare(next) ? '+' : ';';
}

function formatList(spans: readonly Span[]): string {
  const items = spans.map((span, index) => {
    const before = spans[index - 1];
    return (before ? markBetween(before, span) : '') + formatSpan(span);
  });
  return items.join('');
}

/**
 * `v.1:no.1-4,v.2:no.1-4(1990-1991)`, which dates only its first and its last issue. Beside the
 * last run, the last date would be that of all its issues.
 */
function formatGathered(spans: readonly Span[]): string | undefined {
  const [first, last] = [spans[0]?.from.chronology, spans.at(-1)];
  const end = last?.to?.chronology;
  const dated = spans.flatMap(({ from, to }) => [from, to]).filter((one) => one?.chronology);
  const isOneVolume = last?.from.levels[0]?.number === last?.to?.levels[0]?.number;
  if (!first || !end || spans.length < 2 || dated.length > 2 || !isOneVolume) return undefined;
  const undated = ({ chronology: _date, ...rest }: Designation): Designation => rest;
  const bare = spans.map((span) => ({
    ...span,
    from: undated(span.from),
    to: span.to && undated(span.to),
  }));
  return withDate(formatList(bare), formatDateRange(first, end));
}

export function writeSpans(spans: readonly Span[]): string {
  const notes = new Set(spans.flatMap(({ note }) => note ?? []));
  const list = formatGathered(spans) ?? formatList(spans);
  return list + [...notes].map((note) => ` [${note}]`).join('');
}

/** The same for two lists of spans that differ only in how their captions are spelt. */
export function meaningOf(spans: readonly Span[]): string {
  const endOf = (end: Designation): unknown => [
    numberingsOf(end).map((levels) => levels.map((level) => formatLevel(level).toLowerCase())),
    end.chronology && formatChronology(end.chronology),
  ];
  return JSON.stringify(
    spans.map(({ from, to = from, open, note, pages, copy, ambiguous }) => [
      endOf(from),
      endOf(to),
      open,
      note,
      pages,
      copy,
      ambiguous,
    ]),
  );
}
