import { captionOf, isExtra, isPage, kindOf } from '../captions.js';
import { isYear, yearOf } from '../numbers.js';
import { type Chronology, isSameDate, type Level } from '../span.js';
import { readChain, readLowerLevels } from './chain.js';
import { type DateRange, readDates } from './chronology.js';
import type { Cursor } from './cursor.js';
import { readCaptioned, readNumber } from './level.js';
import { type Numbering, withEnd } from './numbering.js';

/** A numbering with all that is said about it: other numberings, and dates. */
export interface Piece {
  main: Numbering;
  readonly alternatives: Numbering[];
  /** Several where the dates of a whole list are gathered at its end. */
  dates: DateRange[];
  isOpen: boolean;
  copy?: string;
  pages?: string;
}

/** The year that `1901:v.2 (May-Dec.)` and `1900 (July)` give before their months. */
function yearGiven({ main, dates }: Piece): Chronology | undefined {
  const [only, other] = dates;
  if (only) {
    const isYearAlone = !other && !only.last && isSameDate(only.first, { year: only.first.year });
    return isYearAlone ? only.first : undefined;
  }
  const year = yearOf(main.first);
  return isSameDate(year, yearOf(main.last ?? main.first)) ? year : undefined;
}

function addAlternative(cursor: Cursor, piece: Piece, first: readonly Level[]): true {
  piece.alternatives.push(withEnd(cursor, first));
  return true;
}

function readAlternative(cursor: Cursor, piece: Piece): true | undefined {
  if (!cursor.take('=')) {
    cursor.take(',');
    if (!cursor.sees('whole')) return undefined;
  }
  cursor.take('whole');
  const first = readChain(cursor, { known: piece.main.first, isAlternative: true });
  if (!first || piece.main.first.length === 0) throw cursor.refuse('"=" must join two numberings');
  return addAlternative(cursor, piece, first);
}

function readDateList(cursor: Cursor, piece: Piece): true | undefined {
  const year = yearGiven(piece);
  const dates: DateRange[] = [];
  do {
    const range = readDates(cursor, year);
    if (!range) return undefined;
    dates.push(range);
  } while (cursor.take(',', ';'));
  // A date may be given again, after another numbering or with its month.
  const [earlier, again] = [piece.dates[0], dates[0]];
  const isRefined = year && dates.length === 1 && (again?.last ?? again?.first)?.year === year.year;
  const isRepeated = JSON.stringify(piece.dates) === JSON.stringify(dates);
  if (earlier && !isRepeated && !(isRefined && again?.first.year === year.year)) {
    throw cursor.refuse('the piece before it has two different dates');
  }
  piece.dates = dates;
  piece.isOpen ||= cursor.takeDash();
  return true;
}

function addLevels(piece: Piece, above: readonly Level[], below: readonly Level[]): true {
  const { first, last } = piece.main;
  const add = (levels: readonly Level[]): Level[] => [...above, ...levels, ...below];
  piece.main = { ...piece.main, first: add(first), last: last && add(last) };
  return true;
}

/** `(new ser.)`, `(suppl. 2)`, the issue of `12(3)`, or another numbering as in `(o.s. v.10)`. */
function readAside(cursor: Cursor, piece: Piece): true | undefined {
  const { first, last } = piece.main;
  const chain = readChain(cursor, { known: [] });
  const [top] = chain ?? [];
  if (!chain || !top) return undefined;
  if (first.length === 0) {
    // `2004(3)` has the year for its volume.
    const year = yearGiven(piece);
    if (!year || isExtra(top)) return addLevels(piece, [], chain);
    piece.main = withEnd(cursor, [{ number: String(year.year) }, ...chain]);
    return true;
  }
  const isSeries = kindOf(top) === 'series';
  const hasSeries = first.some((level) => kindOf(level) === 'series');
  if (isSeries && chain.length === 1) return hasSeries ? undefined : addLevels(piece, chain, []);
  const isRepeated = captionOf(top) && first.some((level) => kindOf(level) === kindOf(top));
  if (isSeries || isRepeated) return addAlternative(cursor, piece, chain);
  if (last || piece.alternatives.length > 0) return undefined;
  piece.main = withEnd(cursor, [...first, ...chain]);
  return true;
}

function readParentheses(cursor: Cursor, piece: Piece): true | undefined {
  cursor.take(',', ':');
  if (!cursor.take('(')) return undefined;
  const isRead =
    cursor.attempt(() => readAlternative(cursor, piece)) ??
    cursor.attempt(() => readDateList(cursor, piece)) ??
    readAside(cursor, piece);
  if (isRead && cursor.take(')')) return true;
  throw cursor.refuse('the parentheses hold something that is neither a date nor a numbering');
}

function readLooseDates(cursor: Cursor, piece: Piece): true | undefined {
  if (piece.dates.length > 0) return undefined;
  const { first, last = first } = piece.main;
  const mark = first.length > 0 ? cursor.take(',', ':', '/') : undefined;
  const gap = Number(cursor.peek().text) - Number(last.at(-1)?.number);
  if (mark === ',' && isYear(cursor.peek().text) && gap > 0 && gap < 100) {
    throw cursor.refuse(
      'the number may be a year or the next of a list; put a year in parentheses',
    );
  }
  // `2004:no.1,2005:no.3` goes on with another item.
  if (mark === ',' && yearOf(first) && isYear(cursor.peek().text)) return undefined;
  const range = readDates(cursor, yearGiven(piece));
  if (range) piece.dates = [range];
  return range && true;
}

/** Both are open in `v.1- (1990- )` and `v.1- 1990-`. */
function readOpenPair(cursor: Cursor, piece: Piece): true | undefined {
  if (piece.dates.length > 0 || piece.main.last || !cursor.takeDash()) return undefined;
  cursor.take(',');
  const isEnclosed = cursor.take('(');
  const range = readDates(cursor);
  if (!range || range.last || !cursor.takeDash()) return undefined;
  if (isEnclosed && !cursor.take(')')) return undefined;
  piece.dates = [range];
  piece.isOpen = true;
  return true;
}

/** The `3` of the German `12 (2004) 3`. */
function readBareIssue(cursor: Cursor, first: readonly Level[]): readonly Level[] {
  const followsDate = first.length === 1 && cursor.peek(-1).text === ')';
  const number = followsDate && !isYear(cursor.peek().text) ? readNumber(cursor, false) : undefined;
  return number === undefined ? first : [...first, { number }];
}

/** Levels after the date, as in `Jg. 12 (2004), H. 3`. */
function readLateLevels(cursor: Cursor, piece: Piece): true | undefined {
  const [date] = piece.dates;
  const { first, last } = piece.main;
  if (!date || last || piece.alternatives.length > 0 || cursor.sees(';')) return undefined;
  if (cursor.sees(',') && date.last) return undefined;
  const levels = readLowerLevels(cursor, readBareIssue(cursor, first), { known: first });
  if (levels.length === first.length) return undefined;
  // An end with a volume of its own has its own date too, and is a piece itself.
  piece.main = cursor.attempt(() => {
    const numbering = withEnd(cursor, levels);
    const isOwnPiece = first.length > 0 && (numbering.isRestated || cursor.sees('('));
    return isOwnPiece ? undefined : numbering;
  }) ?? { first: levels };
  return true;
}

/** The number of `c.2` or `copy 2`. A longer one is a year, as in `c.1990`. */
export function readCopy(cursor: Cursor): string | undefined {
  const isCopy =
    cursor.sees('copy', 'cop', 'exemplar', 'ex') || (cursor.sees('c') && cursor.peek().hasStop);
  const at = cursor.peek(1).text === ':' ? 2 : 1;
  const [{ text }, after] = [cursor.peek(at), cursor.peek(at + 1)];
  const isSeveral = ['-', '/'].includes(after.text) && cursor.peek(at + 2).kind !== 'word';
  if (!isCopy || !/^[0-9]{1,2}$/.test(text) || isSeveral) return undefined;
  cursor.pass(at + 1);
  return text;
}

function readOwnCopy(cursor: Cursor, piece: Piece): true | undefined {
  // Beside a Czech caption, `c.` is `č.` without its accent.
  const isCzech = piece.main.first.some((level) =>
    /^(?:Ročník|Svazek)$/.test(captionOf(level)?.full ?? ''),
  );
  if (piece.copy || isCzech) return undefined;
  cursor.take(',', ':');
  const isEnclosed = cursor.take('(');
  const copy = readCopy(cursor);
  if (!copy || (isEnclosed && !cursor.take(')'))) return undefined;
  piece.copy = copy;
  return true;
}

/** The pages of `2026:Mar. p.1-96` and `v.1-2 (1990) p.1-500`, which no level stands above. */
function readPages(cursor: Cursor, piece: Piece): true | undefined {
  const { first } = piece.main;
  if (piece.pages || (first.length === 0 && piece.dates.length === 0) || first.some(isPage))
    return undefined;
  cursor.take(',', ':');
  const level = readCaptioned(cursor);
  if (!level || !isPage(level)) return undefined;
  const { last } = withEnd(cursor, [level]);
  if (last && last.length > 1) return undefined;
  piece.pages = [level, ...(last ?? [])].map(({ number }) => number).join('-');
  return true;
}

const PARTS = [
  readOwnCopy,
  readPages,
  readAlternative,
  readParentheses,
  readLooseDates,
  readOpenPair,
  readLateLevels,
];
const MOST_PARTS = 16;

/** Reads what follows a piece's first levels. Undefined when there is neither a level nor a date. */
export function readPiece(cursor: Cursor, first: readonly Level[]): Piece | undefined {
  const main = first.length > 0 ? withEnd(cursor, first) : { first };
  const piece: Piece = { main, alternatives: [], dates: [], isOpen: false };
  for (let count = 0; count < MOST_PARTS && !piece.isOpen; count++) {
    if (!PARTS.some((read) => cursor.attempt(() => read(cursor, piece)))) break;
  }
  return piece.main.first.length > 0 || piece.dates.length > 0 ? piece : undefined;
}
