import { refusal } from '../error.js';
import { quote } from '../wording.js';
import { type CaptionKind, isExtra, isIndex, kindOf } from './captions.js';
import { compareDates, compareEnumeration, type Place, placesOf } from './compare.js';
import type { PublicationPattern } from './counting.js';
import { expandStatement } from './expand.js';
import { formatStatement } from './format.js';
import { compareOrdinals, countBetween, endsOf } from './numbers.js';
import { spansIn } from './parse.js';
import type { CoverDate, Level, Span, Statement } from './span.js';

type Levels = readonly Level[];

/** `part`: what came is a part of the piece. `unknown`: the two are not counted alike. */
type Cover = 'all' | 'part' | 'none' | 'unknown';

const MOST_COMBINED = 400;

/** The single issues of a combined one, which may have come one by one. */
export function uncombine(levels: Levels): Levels[] {
  const last = levels.at(-1);
  if (!last?.number?.includes('/')) return [levels];
  const listed = last.number.split('/');
  const numbers =
    (listed.length === 2 && countBetween(...endsOf(last.number), MOST_COMBINED)) || listed;
  return numbers.map((number) => [...levels.slice(0, -1), { ...last, number }]);
}

/** How a piece stands to one end of a run, as far as both have levels. */
function compareToEnd(
  piece: readonly Place[],
  end: readonly Place[],
  side: 'first' | 'last',
): number {
  for (const [index, ours] of piece.entries()) {
    const theirs = end[index];
    if (!theirs) break;
    const order = ours.rank - theirs.rank || compareOrdinals(ours[side], theirs[side]);
    if (order !== 0) return order;
  }
  return 0;
}

/** A piece or a run, taken apart once, since each that was expected meets each that came. */
interface Run {
  readonly start: readonly Place[];
  /** Absent when it is open. */
  readonly end?: readonly Place[];
  readonly isNumbered: boolean;
  readonly isExtra: boolean;
  readonly isIndex: boolean;
  /** What its highest level below the series counts. */
  readonly kind?: CaptionKind;
}

function runOf(first: Levels, last?: Levels): Run {
  return {
    start: placesOf(first),
    end: last && placesOf(last),
    isNumbered: first.length > 0,
    isExtra: first.some(isExtra),
    isIndex: isIndex(first),
    kind: kindOf(first.find((level) => kindOf(level) !== 'series')),
  };
}

function isCountedAlike(a: Run, b: Run): boolean {
  return a.isNumbered && b.isNumbered && (!a.kind || !b.kind || a.kind === b.kind);
}

function coverOfLevels(piece: Run, run: Run): Cover {
  if (piece.isExtra !== run.isExtra || run.isIndex) return 'none';
  if (!isCountedAlike(piece, run)) return piece.isExtra ? 'none' : 'unknown';
  const { start, end } = run;
  const low = compareToEnd(piece.start, start, 'first');
  if (low < 0) return 'none';
  const high = end ? compareToEnd(piece.start, end, 'last') : -1;
  if (high > 0) return 'none';
  const depth = piece.start.length;
  const isCut = (low === 0 && start.length > depth) || (high === 0 && (end?.length ?? 0) > depth);
  return isCut ? 'part' : 'all';
}

function isFiner(date: CoverDate, other: CoverDate): boolean {
  const depth = ({ month, season, quarter, day }: CoverDate): number =>
    day ? 2 : Number(Boolean(month ?? season ?? quarter));
  return depth(date) > depth(other);
}

/** How a date stands to one end of a run, as far as both go. */
function compareToDate(date: CoverDate, end: CoverDate): number {
  const isWholeYear = [date, end].some((one) => !isFiner(one, { year: 0 }));
  if (isWholeYear) return date.year - end.year;
  return date.day && end.day
    ? compareDates(date, end)
    : compareDates({ ...date, day: 1 }, { ...end, day: 1 });
}

function coverOfDate(date: CoverDate, { from, to = from, open }: Span): Cover {
  if (from.levels.some(isExtra)) return 'none';
  const [first, last] = [from.chronology, to.chronology?.through ?? to.chronology];
  if (!first || !last) return 'unknown';
  const [low, high] = [compareToDate(date, first), open ? -1 : compareToDate(date, last)];
  if (low < 0 || high > 0) return 'none';
  return (low === 0 && isFiner(first, date)) || (high === 0 && isFiner(last, date))
    ? 'part'
    : 'all';
}

/** Whether every single issue of a piece is in one of the spans that came. */
function hasCome(piece: Span, received: readonly Span[], runs: readonly Run[]): boolean {
  const { levels, chronology } = piece.from;
  if (isIndex(levels)) {
    const undated = (span: Span): Span => ({
      from: { levels: span.from.levels },
      to: { levels: (span.to ?? span.from).levels },
    });
    const comparable = levels.length > 1 ? undated : (span: Span): Span => span;
    return received.some((span) => compareEnumeration(comparable(span), comparable(piece)) === 0);
  }
  const covers =
    levels.length === 0 && chronology
      ? [chronology, chronology.through ?? chronology].map((date) =>
          received.map((span) => coverOfDate(date, span)),
        )
      : uncombine(levels).map((single) => {
          const own = runOf(single);
          return runs.map((run) => coverOfLevels(own, run));
        });
  const lacking = covers.filter((each) => !each.includes('all'));
  if (lacking.length === 0) return true;
  const name = quote(formatStatement(piece));
  if (lacking.some((each) => each.includes('part'))) {
    const message = `A part of ${name} came; give issuesPerVolume or frequency to find what is missing.`;
    throw refusal('invalid-value', message);
  }
  if (lacking.some((each) => each.includes('unknown'))) {
    throw refusal(
      'conflict',
      `${name} is not numbered as what came is, so they cannot be compared.`,
    );
  }
  return false;
}

/**
 * The pieces that were expected and did not come, one span each. What came may have ranges and
 * open ends. Throws a `BibwireError` where the answer would be a guess.
 */
export function findGaps(
  expected: Statement,
  received: Statement,
  pattern: PublicationPattern = {},
): Span[] {
  const came = typeof received === 'string' && received.trim() === '' ? [] : spansIn(received);
  const noted = came.find(({ note }) => note !== undefined);
  if (noted) {
    const message = `${quote(formatStatement(noted))} has a note, so it is not known how much of it came.`;
    throw refusal('invalid-value', message);
  }
  const runs = came.map(({ from, to = from, open }) =>
    runOf(from.levels, open ? undefined : to.levels),
  );
  return expandStatement(expected, pattern).filter((piece) => !hasCome(piece, came, runs));
}
