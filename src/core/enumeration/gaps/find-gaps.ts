import { refusal } from '../../error.js';
import { parseDate } from '../../values/date-parts.js';
import { describeValue } from '../../wording.js';
import { isPage } from '../captions.js';
import { Expansion, type Piece } from '../expand.js';
import { formatStatement } from '../format.js';
import { keyOf, ordinalOf } from '../numbers.js';
import { spansIn } from '../parse.js';
import { checkPattern, type PublicationPattern } from '../pattern.js';
import { dayNumber, firstDayOf, lastDayOf, unitOf } from '../prediction/calendar.js';
import { isYearLevel } from '../prediction/layout.js';
import { winterBeginsYear } from '../prediction/winters.js';
import type { Span, Statement } from '../span.js';
import { nameOf, Receipts } from './receipts.js';

/** A pattern, and when an issue counts as late. */
export interface GapOptions extends PublicationPattern {
  /**
   * Leaves out the issues that are not yet late on this day, usually today: `2026-09-01`, or a
   * `Date` for its day in UTC. An issue is due on the first day of its cover date, or at the end
   * of its year if that is all its date.
   */
  readonly dueBy?: string | Date;
  /** How many days after it is due an issue is late. Default: 0. */
  readonly graceDays?: number;
}

/** The last day on which an issue can have been due, and be late. */
function lastDueDay({ dueBy, graceDays }: GapOptions): number | undefined {
  if (graceDays !== undefined && !(Number.isInteger(graceDays) && graceDays >= 0)) {
    throw refusal(
      'invalid-value',
      `It is ${describeValue(graceDays)}, and must be a number of days.`,
      ['graceDays'],
    );
  }
  if (dueBy === undefined) {
    if (graceDays === undefined) return undefined;
    throw refusal('missing', 'graceDays needs dueBy, the day that it is counted to.', ['dueBy']);
  }
  const {
    year = 0,
    month,
    day,
  } = parseDate(String(dueBy instanceof Date ? dueBy.toJSON() : dueBy)) ?? {};
  if (month && day) return dayNumber(year, month, day) - (graceDays ?? 0);
  throw refusal(
    'invalid-value',
    `It is ${describeValue(dueBy)}, and must be a day such as 2026-09-01.`,
    ['dueBy'],
  );
}

function isLate(
  { span, date, doubt }: Piece,
  lastDay: number,
  pattern: PublicationPattern,
): boolean {
  const isWinterFirst = winterBeginsYear(pattern);
  if (date)
    return (unitOf(date) === 'year' ? lastDayOf(date) : firstDayOf(date, isWinterFirst)) <= lastDay;
  const { chronology: shared } = span.from;
  if (shared && lastDayOf(shared, isWinterFirst) <= lastDay) return true;
  if (shared && firstDayOf(shared, isWinterFirst) > lastDay) return false;
  const cause = doubt ?? 'its date is not known; give the frequency, and an issue with its date';
  throw refusal('invalid-value', `It is not known whether ${nameOf(span)} is late: ${cause}.`);
}

/** `5-20` is a run after all, where the other side has plain numbers as far as its middle. */
function settled(spans: readonly Span[], others: readonly Span[]): Span[] {
  const lastNumber = ({ from, to = from }: Span): number =>
    ordinalOf(to.levels.at(-1)?.number ?? '0').value;
  const highests = new Map<number, number>();
  for (const span of others.filter(({ ambiguous }) => !ambiguous)) {
    const depth = span.from.levels.length;
    highests.set(depth, Math.max(highests.get(depth) ?? 0, lastNumber(span)));
  }
  return spans.map((span) => {
    const { ambiguous, ...run } = span;
    if (!ambiguous) return span;
    const [low, high] = [lastNumber({ from: span.from }), lastNumber(span)];
    const highest = highests.get(span.from.levels.length) ?? 0;
    const isPadded = span.to?.levels.at(-1)?.number?.startsWith('0');
    return !isPadded && highest * 2 >= low + high && high > low + 1 ? run : span;
  });
}

function checkReceived(span: Span): void {
  const { from, to = from } = span;
  const fault =
    (span.note !== undefined && 'has a note') ||
    (span.ambiguous && 'reads two ways') ||
    ([...from.levels, ...to.levels].some(isPage) && 'is counted in pages');
  if (fault)
    throw refusal(
      'invalid-value',
      `${nameOf(span)} ${fault}, so it is not known how much of it came.`,
    );
}

/** What came of the copy that is expected. Where none is named, any copy will do. */
function ofCopy(came: readonly Span[], wanted: readonly Span[]): readonly Span[] {
  const named = wanted.find(({ copy }) => copy !== undefined);
  if (!named) return came;
  const isSame = ({ copy = '' }: Span): boolean => keyOf(copy) === keyOf(named.copy ?? '');
  const other = wanted.find((span) => !isSame(span)) ?? came.find(({ copy }) => copy === undefined);
  if (!other) return came.filter(isSame);
  throw refusal(
    'conflict',
    `${nameOf(named)} and ${nameOf(other)} are not known to be of one copy; compare one copy at a time.`,
  );
}

/** As far as a span was counted. One that is open or has only dates ends with its pieces. */
function boundsOf(span: Span, pieces: readonly Piece[]): Span[] {
  const [first, last] = [pieces[0]?.span.from, pieces.at(-1)?.span.from];
  if (!first || !last) return [];
  if (!span.open && (span.from.levels.length > 0 || first.levels.length === 0)) {
    return span.from.chronology?.month && span.from.levels.length < first.levels.length
      ? [{ from: first, to: last }]
      : [span];
  }
  return [{ from: first, to: last }];
}

/**
 * The pieces that were expected and did not come, one span each. What came may have ranges and
 * open ends. Throws a `BibwireError` where the answer would be a guess.
 */
export function findGaps(
  expected: Statement,
  received: Statement,
  options: GapOptions = {},
): Span[] {
  checkPattern(options, ['dueBy', 'graceDays']);
  const lastDay = lastDueDay(options);
  const given = typeof received === 'string' && received.trim() === '' ? [] : spansIn(received);
  const wanted = settled(spansIn(expected), given);
  const came = ofCopy(settled(given, wanted), wanted);
  came.forEach(checkReceived);

  const expansion = new Expansion(wanted, options, came, lastDay);
  const counted = wanted.map((span) => ({ span, pieces: expansion.piecesOf(span) }));
  const pieces = counted.flatMap((one) => one.pieces);
  const pattern = expansion.timelines.patternShown;
  const isByYears = pieces.some(({ span }) => isYearLevel(span.from.levels[0]));
  const held = isByYears ? came.map((span) => expansion.asVolumes(span) ?? span) : came;
  const receipts = new Receipts(held, wanted, pattern);
  receipts.checkPlaced(
    counted.flatMap((one) => boundsOf(one.span, one.pieces)),
    pieces.map(({ span }) => span),
  );

  const gaps = new Map<string, Span>();
  for (const piece of pieces) {
    if (receipts.has(piece)) continue;
    if (piece.doubt && piece.goesByCalendar) {
      throw refusal(
        'conflict',
        `It is not known whether ${nameOf(piece.span)} exists: ${piece.doubt}.`,
      );
    }
    if (lastDay === undefined || isLate(piece, lastDay, pattern))
      gaps.set(formatStatement(piece.span), piece.span);
  }
  return [...gaps.values()];
}
