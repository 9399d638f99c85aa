import { defined } from '../defined.js';
import { type BibwireError, refusal } from '../error.js';
import { quote } from '../wording.js';
import { isIndex, isPage } from './captions.js';
import { countRun, isSameLevel, MOST_ISSUES, Uncountable } from './counting.js';
import { formatStatement } from './format.js';
import { yearOf } from './numbers.js';
import { spansIn } from './parse.js';
import { checkPattern, type PublicationPattern } from './pattern.js';
import { firstDayOf, isPartOfYears, lastDayOf, unitOf } from './prediction/calendar.js';
import type { Numbers } from './prediction/course.js';
import { datesBetween, ownSchedule } from './prediction/dated-issues.js';
import { isFixed, isYearLevel } from './prediction/layout.js';
import type { Stop, Timeline } from './prediction/timeline.js';
import { Timelines } from './prediction/timelines.js';
import { winterBeginsYear } from './prediction/winters.js';
import {
  type Chronology,
  type Designation,
  designation,
  isSameDate,
  type Levels,
  type Span,
  type Statement,
  spread,
} from './span.js';

/** One piece of a span. */
export interface Piece {
  readonly span: Span;
  /** Its own date, where that is known. The span may have only one that it shares with others. */
  readonly date?: Chronology;
  /** Why the pattern's date for it cannot be trusted. */
  readonly doubt?: string;
  /** The dates decide where its volume ends, so its number is in doubt with them. */
  readonly goesByCalendar?: boolean;
}

/** The date of an issue inside a run, where the dates of the ends leave no doubt. */
function sharedDate(first?: Chronology, last?: Chronology): Chronology | undefined {
  if (isSameDate(first, last)) return first;
  return first && first.year === (last?.through ?? last)?.year ? { year: first.year } : undefined;
}

/** The issues of each other numbering. One that cannot be counted has none. */
function countAlternatives({ from, to = from }: Span): Levels[][] {
  return (from.alternatives ?? []).map((first, index) => {
    const last = to.alternatives?.[index];
    try {
      return last ? countRun(first, last) : [];
    } catch (error) {
      if (error instanceof Uncountable) return [];
      throw error;
    }
  });
}

/** Gives the issues of a run what its ends say of them, where the pattern has not said it. */
function withEnds(span: Span, issues: readonly Piece[]): Piece[] {
  const { from, to = from } = span;
  const others = countAlternatives(span);
  const [[only, second], [other = []]] = [issues, others];
  // In `v.23=no.89-92` it is the other numbering that has the issues.
  const pieces = only && !second && other.length > 1 ? other.map(() => only) : issues;
  if (
    pieces.length === 1 &&
    only?.span.from.levels.length === from.levels.length &&
    !only.date &&
    !span.open
  ) {
    return [
      {
        span,
        date: from.chronology && unitOf(from.chronology) !== 'year' ? from.chronology : undefined,
      },
    ];
  }
  const inStep = others.filter((one) => one.length === pieces.length);
  const shared = span.open ? undefined : sharedDate(from.chronology, to.chronology);
  return pieces.map((piece, index) => {
    const { levels, chronology, alternatives } = piece.span.from;
    const end = index === 0 ? from : index === pieces.length - 1 && !span.open ? to : undefined;
    const own = end?.levels.length === levels.length ? end.chronology : undefined;
    const date = piece.date ? chronology : (own ?? shared ?? yearOf(levels));
    const isOwn = own && unitOf(own) !== 'year' && !isSameDate(own, shared);
    const counted = inStep.length > 0 ? inStep.map((one) => one[index] ?? []) : alternatives;
    return {
      ...piece,
      span: { from: designation(levels, date, counted) },
      date: piece.date ?? (isOwn ? own : undefined),
    };
  });
}

/** A combined number at an end of a run stays one piece, whatever the pattern foresaw. */
function keepCombined(
  stops: readonly Stop[],
  ends: readonly Numbers[],
  { course }: Timeline,
): readonly Stop[] {
  return ends.reduce((all, numbers) => {
    if (numbers.length !== course.levels.length || !numbers.at(-1)?.includes('/')) return all;
    const isPart = (stop: Stop): boolean => course.compare(stop.numbers, numbers) === 0;
    const [first, last] = [all.findIndex(isPart), all.findLastIndex(isPart)];
    const date = spread(all[first]?.date, all[last]?.date);
    return first < last ? all.toSpliced(first, last - first + 1, { numbers, date }) : all;
  }, stops);
}

/** Refuses an end that counting has passed over, or has made into `v.3` where it is `v.3/4`. */
function checkReached(end: Numbers, stop: Stop | undefined, { course }: Timeline): void {
  const isSameVolume = (number: string, at: number): boolean =>
    !end[at]?.includes('/') || isSameLevel({ number }, { number: end[at] });
  if (!stop) return;
  if (course.compare(stop.numbers, end) === 0 && stop.numbers.slice(0, -1).every(isSameVolume))
    return;
  throw new Uncountable(`the pattern has no ${quote(end.join(':'))}`);
}

/** Turns spans into their pieces, by a pattern and by what the issues at hand show of it. */
export class Expansion {
  private readonly pattern: PublicationPattern;
  readonly timelines: Timelines;
  /** The day at which an open range ends. */
  private readonly until?: number;
  private readonly hasIssues: boolean;
  private readonly hasDates: boolean;
  private readonly numbered?: Designation;
  private readonly dated?: Chronology;
  private count = 0;

  constructor(
    spans: readonly Span[],
    pattern: PublicationPattern,
    received: readonly Span[] = [],
    until?: number,
  ) {
    const { issuesPerVolume, levels, frequency, published } = pattern;
    const ends = received.map(({ from, to = from }) => to);
    this.pattern = pattern;
    this.timelines = new Timelines(pattern, [...spans, ...received]);
    this.until = until;
    this.hasIssues = issuesPerVolume !== undefined || !(levels ?? []).every(isFixed);
    this.hasDates = (frequency ?? published) !== undefined;
    this.numbered = ends.findLast((end) => end.levels.some(({ number }) => number));
    this.dated = ends.findLast(
      ({ chronology }) => chronology && unitOf(chronology) !== 'year',
    )?.chronology;
  }

  private predicted(timeline: Timeline, stops: readonly Stop[]): Piece[] {
    return stops.map((stop) => ({
      span: { from: timeline.designationOf(stop) },
      date: stop.date,
      doubt: stop.doubt ?? stop.undated,
      goesByCalendar: stop.doubt !== undefined && timeline.course.goesByCalendar(stop),
    }));
  }

  private daysOf({ from, to = from, open }: Span): readonly [first: number, last: number] {
    const isWinterFirst = winterBeginsYear(this.timelines.patternShown);
    const first = from.chronology ? firstDayOf(from.chronology, isWinterFirst) : -Infinity;
    const last = to.chronology ? lastDayOf(to.chronology, isWinterFirst) : Infinity;
    return [first, open ? (this.until ?? Infinity) : last];
  }

  /** `v.41(2026:Jan.-Mar.)` is those issues of the volume that have these dates. */
  private withinDates(span: Span, stops: readonly Stop[]): readonly Stop[] {
    const { from, to = from } = span;
    if (!isPartOfYears(from.chronology, to.chronology)) return stops;
    const [first, last] = this.daysOf(span);
    const isWinterFirst = winterBeginsYear(this.timelines.patternShown);
    return stops.filter(({ date }) => {
      if (!date)
        throw new Uncountable(
          'its dates may be those of a part of a volume; give the numbers of the issues, or a pattern with dates',
        );
      const day = firstDayOf(date, isWinterFirst);
      return day >= first && day <= last;
    });
  }

  private byNumbers(span: Span): Piece[] {
    const { from, to = from } = span;
    const plain = (): Piece[] =>
      countRun(from.levels, to.levels).map((levels) => ({ span: { from: { levels } } }));
    const isSingle = !span.to && !span.open;
    const found =
      this.hasIssues || this.hasDates ? this.timelines.of(from.levels, to.levels) : undefined;
    const isOfIssues = found?.from.length === found?.timeline.course.levels.length;
    const isOwn =
      isSingle &&
      isOfIssues &&
      (!found?.timeline.isDated || (from.chronology && unitOf(from.chronology) !== 'year'));
    const isPredicted = this.hasIssues || (found?.timeline.isDated && isOfIssues);
    if (!found || isOwn || !isPredicted) {
      if (span.open)
        throw new Uncountable('it has no end, and the dates of its issues are not known');
      return plain();
    }
    if (span.pages && !isOfIssues)
      throw new Uncountable('it is not known which issues have these pages');
    const { timeline } = found;
    const stops = timeline.walk(found.from, span.open ? (this.until ?? 0) : found.to);
    if (stops.length === 0 && !span.open) throw new Uncountable('the pattern has no issue there');
    checkReached(found.from, stops[0], timeline);
    if (!span.open) checkReached(found.to, stops.at(-1), timeline);
    const [first, last] = [stops[0]?.date, stops.at(-1)?.date];
    const [start, end] = [from.chronology, span.open ? undefined : to.chronology];
    const isLater = first && end && first.year > (end.through ?? end).year;
    if (isLater || (last && start && (last.through ?? last).year < start.year)) {
      throw new Uncountable('by the pattern and the issues at hand, it is of another year');
    }
    const wanted = isOfIssues || span.open ? stops : this.withinDates(span, stops);
    return this.predicted(timeline, keepCombined(wanted, [found.from, found.to], timeline));
  }

  /** The years of `2025-2026` as volumes, where issues are numbered within their year. */
  asVolumes(span: Span): Span | undefined {
    const { from, to = from } = span;
    const { levels } = this.pattern;
    const isShown = this.numbered
      ? isYearLevel(this.numbered.levels[0])
      : !this.hasDates && !this.dated;
    const isOfYears = this.hasIssues && (levels ? levels[0]?.isYear : isShown);
    if (!isOfYears || from.levels[0] || to.levels[0]) return undefined;
    const [first, last] = [from, to].map(({ chronology: date }) => {
      const years =
        date && unitOf(date) === 'year' && [date.year, date.through?.year].filter(Boolean);
      return years && { levels: [{ number: years.join('/') }], chronology: date };
    });
    return first && last ? { ...span, from: first, to: span.to && last } : undefined;
  }

  private byDates(span: Span): Piece[] {
    const { from, to = from } = span;
    const [first, last] = [from.chronology, to.chronology];
    const sample = this.pattern.levels ? [] : (this.numbered?.levels ?? []);
    if (this.hasIssues && (this.pattern.levels || this.numbered) && from.levels.length === 0) {
      const { timeline } = this.timelines.of(sample, sample) ?? {};
      if (timeline && (timeline.isDated || this.pattern.levels))
        return this.predicted(timeline, timeline.walk(...this.daysOf(span)));
    }
    if (!first || !last) return [{ span }];
    const isOneDate = isSameDate(first, last) && !span.open;
    const isPeriod = this.hasDates && !first.season && !ownSchedule(first, this.pattern);
    const isOfIssue = unitOf(first) === 'day' || (first.through && unitOf(first) !== 'year');
    if (isOneDate && (!isPeriod || isOfIssue)) return [{ span: { from }, date: first }];
    const names = this.pattern.levels?.flatMap(({ name }) => (name ? { name } : [])) ?? [];
    const levels = from.levels.length > 0 ? from.levels : names;
    const dates = datesBetween(
      first,
      span.open ? (this.until ?? 0) : last,
      this.pattern,
      this.dated,
    );
    return dates.map((date) => ({ span: { from: designation(levels, date) }, date }));
  }

  private pieces(span: Span): Piece[] {
    const { from, to = from } = span;
    if (span.ambiguous) {
      throw new Uncountable(
        'it reads two ways, as a run or as one number or a number and its year; for a run, give both ends their caption',
      );
    }
    if (span.open && this.until === undefined) throw new Uncountable('it has no end');
    if ([...from.levels, ...to.levels].some(isPage))
      throw new Uncountable('pages are an extent, and name no issue');
    if (isIndex(from.levels) && !span.open) return [{ span, date: from.chronology }];
    const numbered = this.asVolumes(span) ?? span;
    const hasNumbers = [numbered.from, to].some(({ levels }) =>
      levels.some(({ number }) => number),
    );
    return hasNumbers ? withEnds(numbered, this.byNumbers(numbered)) : this.byDates(span);
  }

  /** Throws a `BibwireError` for a span that cannot be counted. */
  piecesOf(span: Span): Piece[] {
    try {
      const pieces = this.pieces(span);
      this.count += pieces.length;
      if (this.count > MOST_ISSUES)
        throw new Uncountable(`it makes more than ${MOST_ISSUES} issues`);
      const kept = defined({
        note: span.note,
        copy: span.copy,
        pages: pieces.length === 1 ? span.pages : undefined,
      });
      return pieces.map((piece) => ({ ...piece, span: { ...piece.span, ...kept } }));
    } catch (error) {
      if (!(error instanceof Uncountable)) throw error;
      throw cannotCount(span, error.message);
    }
  }
}

function cannotCount(span: Span, reason: string): BibwireError {
  return refusal('invalid-value', `${quote(formatStatement(span))} cannot be counted: ${reason}.`);
}

/**
 * One span for each piece of a statement. An index stays whole, whatever it covers. Throws a
 * `BibwireError` for a range that cannot be counted.
 */
export function expandStatement(statement: Statement, pattern: PublicationPattern = {}): Span[] {
  checkPattern(pattern);
  const spans = spansIn(statement);
  const expansion = new Expansion(spans, pattern);
  return spans.flatMap((span) =>
    expansion.piecesOf(span).map((piece) => {
      if (piece.doubt && piece.goesByCalendar) throw cannotCount(span, piece.doubt);
      return piece.span;
    }),
  );
}
