import { isBare, isExtra, isPage, kindOf } from '../captions.js';
import { mayBeOneNumber, yearOf } from '../numbers.js';
import {
  type Chronology,
  compareKnownParts,
  type Designation,
  designation,
  isSameDate,
  type Level,
  type Span,
} from '../span.js';
import { inFull, readChain } from './chain.js';
import type { DateRange } from './chronology.js';
import type { Cursor } from './cursor.js';
import { checkOrder, endInFull } from './numbering.js';
import { type Piece, readCopy, readPiece } from './piece.js';

/** One item of a list: a piece, or two with a hyphen between them. */
interface Item {
  readonly start: Piece;
  readonly end?: Piece;
}

const UNKNOWN = 'there is no caption, number or date that is known';

function lastLevels({ start, end = start }: Item): readonly Level[] {
  return end.main.last ?? end.main.first;
}

function itemLevels(cursor: Cursor, before: Item | undefined): readonly Level[] {
  const known = before ? lastLevels(before) : [];
  const chain = readChain(cursor, { known });
  if (!chain || !before) return chain ?? [];
  const [top] = chain;
  if (isExtra(top) && chain.length > 1) return chain;
  const levels = inFull(chain, known);
  const hasTwoNumberings = (before.end ?? before.start).alternatives.length > 0;
  // After `v.5:no.3:pt.1`, `6:2` may begin with a volume or an issue.
  const left = chain.length > 1 && chain.every(isBare) ? levels?.slice(0, -chain.length) : [];
  const mayBeHigher = left?.some((level) => kindOf(level) === 'volume');
  const isAdrift =
    isBare(top) && !yearOf(chain) && (!levels || hasTwoNumberings || mayBeHigher || !known[0]);
  if (isAdrift || (!levels && chain.length === 1 && kindOf(top) === 'series')) {
    throw cursor.refuse('it is not clear what the level before it belongs to');
  }
  return levels ?? chain;
}

function readEnd(cursor: Cursor, start: Piece): Piece | undefined {
  const known = start.main.last ?? start.main.first;
  const chain = readChain(cursor, { known });
  const levels = chain ? endInFull(chain, known) : [];
  // In `v.1:no.1(1990)-5(1994)` the 5 may be a volume or an issue.
  const isShort = chain && levels && isBare(chain[0]) && chain.length < levels.length;
  if (!levels || (start.main.last && chain && isBare(chain[0]))) {
    throw cursor.refuse('the end of the range before it does not match its beginning');
  }
  const end = readPiece(cursor, levels);
  if (!end) return undefined;
  const [from, to] = [start.dates[0]?.first, end.dates[0]?.last ?? end.dates[0]?.first];
  const years = from && to ? to.year - from.year : 0;
  const volume = known.at(-2);
  const mayBeVolume =
    years > 1 || (years === 1 && Number(chain?.[0]?.number) === Number(volume?.number) + 1);
  if (isShort && mayBeVolume && (kindOf(volume) === 'volume' || isBare(volume))) {
    throw cursor.refuse('the range before it may end in a volume or an issue; give it a caption');
  }
  if ((known.length === 0) !== (end.main.first.length === 0) && !(from && to)) {
    throw cursor.refuse('the range before it has a number at one end and a date at the other');
  }
  if (from && to && compareKnownParts(from, to.through ?? to) > 0) {
    throw cursor.refuse('the dates before it run backwards');
  }
  checkOrder(cursor, start.main.first, end.main.last ?? end.main.first);
  return end;
}

function readItem(cursor: Cursor, before: Item | undefined): Item {
  const copy = before ? undefined : readCopy(cursor);
  if (copy) cursor.take(',', ':');
  const start = readPiece(cursor, itemLevels(cursor, before));
  if (!start || (copy && start.copy)) throw cursor.refuse(UNKNOWN);
  start.copy ??= copy;
  const isWord = !cursor.sees('-');
  if (start.isOpen || !cursor.takeDash()) return { start };
  const isPresent = cursor.take('present', 'date', 'current', 'ongoing', 'onwards');
  const end = isPresent ? undefined : readEnd(cursor, start);
  if (!end && isWord && !isPresent) throw cursor.refuse('the range has no end');
  start.isOpen = !end;
  return { start, end };
}

function endOf(piece: Piece, side: 'first' | 'last', date: Chronology | undefined): Designation {
  const levels = piece.main[side] ?? piece.main.first;
  const others = piece.alternatives.map((other) => other[side] ?? other.first);
  return designation(levels, date ?? yearOf(levels), others);
}

function isRun({ start, end }: Item): boolean {
  return end !== undefined || [start.main, ...start.alternatives].some(({ last }) => last);
}

function endsOfItem(
  cursor: Cursor,
  { start, end }: Item,
  from?: Chronology,
  to?: Chronology,
): Span {
  const last = end ?? start;
  if (last.main.last && last.alternatives.some((other) => !other.last)) {
    throw cursor.refuse('one side of an "=" is a range and the other is not');
  }
  if (end && start.alternatives.length === 0 && end.alternatives.some((other) => other.last)) {
    // In `v.1(1990)-v.5(1994)=no.1-20` the other numbering is of the whole run.
    start.alternatives.push(...end.alternatives);
  }
  const first = endOf(start, 'first', from);
  const hasEnd = isRun({ start, end }) || to !== from;
  if (!last.isOpen && !start.isOpen) {
    return hasEnd ? { from: first, to: endOf(last, 'last', to) } : { from: first };
  }
  if (hasEnd) throw cursor.refuse('a range cannot both have an end and be open');
  return { from: first, open: true };
}

/** Pages that are the last level of one piece are its extent. Pages alone stay a level. */
function withoutPages(span: Span): Span {
  const { from, to = from } = span;
  const [first, last] = [from.levels.at(-1), to.levels.at(-1)];
  const [start, end] = [from, to].map((one): Designation => {
    const levels = one.levels.slice(0, -1);
    return { ...one, levels: levels.length === 1 && yearOf(one.levels) ? [] : levels };
  });
  if (!start || !end || !isPage(first) || !isPage(last) || span.open || span.pages) return span;
  const isOnePiece = JSON.stringify(start.levels) === JSON.stringify(end.levels);
  if (!isOnePiece || start.levels.some(isPage) || (start.levels.length === 0 && !start.chronology))
    return span;
  const pages = span.to ? [...new Set([first?.number, last?.number])].join('-') : first?.number;
  const isRun = JSON.stringify(start) !== JSON.stringify(end);
  return { from: start, ...(isRun && { to: end }), ...(span.copy && { copy: span.copy }), pages };
}

function spanOf(cursor: Cursor, item: Item, from?: Chronology, to?: Chronology): Span {
  const { start, end } = item;
  if (end && (start.pages || (start.copy && end.copy && start.copy !== end.copy))) {
    throw cursor.refuse('the ends of the range before it have pages or copies of their own');
  }
  const [copy, pages] = [start.copy ?? end?.copy, (end ?? start).pages];
  const span = withoutPages({
    ...endsOfItem(cursor, item, from, to),
    ...(copy && { copy }),
    ...(pages && { pages }),
  });
  const isPair =
    !end && start.main.isShort && span.to && isSameDate(span.from.chronology, span.to.chronology);
  return isPair && mayBeOneNumber(span.from.levels, span.to?.levels ?? [])
    ? { ...span, ambiguous: true }
    : span;
}

function datedSpan(cursor: Cursor, item: Item, dates?: DateRange): Span {
  const { start, end } = item;
  const [from, to] = [dates ?? start.dates[0], dates ?? (end ?? start).dates[0]];
  // The date of `v.1-v.27(2007)` is surely the last volume's, and may not be the first's.
  const isEndOnly = !end && start.main.isRestated && !from?.last;
  return spanOf(cursor, item, isEndOnly ? undefined : from?.first, to?.last ?? to?.first);
}

/** Dates that stand only at the end of a list are for all of it: one each, or one range. */
function spansOf(cursor: Cursor, items: readonly Item[]): Span[] {
  const last = items.at(-1);
  const dated = items.flatMap(({ start, end }) => [start, end]).filter((one) => one?.dates[0]);
  const gathered = dated.length === 1 && !last?.end ? (last?.start.dates ?? []) : [];
  if (gathered.length === items.length) {
    return items.map((item, index) => datedSpan(cursor, item, gathered[index]));
  }
  if (
    gathered.length > 1 &&
    items.length === 1 &&
    !last?.start.main.first[0] &&
    !last?.start.isOpen
  ) {
    return gathered.map(({ first, last: end }) => ({
      from: designation([], first),
      ...(end && { to: designation([], end) }),
    }));
  }
  if (dated.some((piece) => piece?.dates[1])) {
    throw cursor.refuse('the dates in parentheses are not as many as the numberings');
  }
  const [whole] = gathered;
  if (!whole?.last || last?.start.main.first.length === 0) {
    return items.map((item) => datedSpan(cursor, item));
  }
  return items.map((item, index) => {
    const from = index === 0 ? whole.first : undefined;
    const to = item === last ? whole.last : undefined;
    if (isRun(item)) return spanOf(cursor, item, from, to);
    return spanOf(cursor, item, from ?? to, from ?? to);
  });
}

/** All the items of a statement. */
export function readSpans(cursor: Cursor): Span[] {
  const items: Item[] = [];
  do {
    items.push(readItem(cursor, items.at(-1)));
    cursor.take('.');
  } while (cursor.take(',', ';', '+', '&', 'and') && cursor.peek().kind !== 'end');
  if (cursor.peek().kind !== 'end') throw cursor.refuse(UNKNOWN);
  return spansOf(cursor, items);
}
