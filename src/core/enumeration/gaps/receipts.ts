// What came, and whether a piece that was expected is among it.
import { type BibwireError, refusal } from '../../error.js';
import { quote } from '../../wording.js';
import { isExtra, isIndex, kindOf } from '../captions.js';
import { placesOf } from '../compare.js';
import type { Piece } from '../expand.js';
import { formatStatement } from '../format.js';
import { uncombine } from '../numbers.js';
import { issuesAYear, type PublicationPattern } from '../pattern.js';
import { firstDayOf, isFiner, isPartOfYears, lastDayOf, unitOf } from '../prediction/calendar.js';
import { winterBeginsYear } from '../prediction/schedule.js';
import { type Chronology, compareKnownParts, isSharedWinter, type Span, startOf } from '../span.js';
import { Coverage, type Stretch } from './coverage.js';
import { inside, type Run, runMaker, Shelf } from './shelf.js';

interface Period extends Stretch<number> {
  readonly span: Span;
}

export function nameOf(span: Span): string {
  return quote(formatStatement(span));
}

function isNumbered({ from }: Span): boolean {
  return from.levels.some(({ number }) => number !== undefined);
}

function isOfExtras({ from }: Span): boolean {
  return from.levels.some(isExtra);
}

function hasSeries({ from }: Span): boolean {
  return kindOf(from.levels[0]) === 'series';
}

/** Whether its lowest level is a volume, which may have issues that it does not name. */
function isOfVolumes({ shape }: Run): boolean {
  return shape.length === 1 && /volume|year/.test(shape.join());
}

/** An index is known by what it covers, and by its dates only where it names no volume. */
function indexKey({ from, to = from }: Span): string {
  return JSON.stringify(
    [from, to].map(({ levels, chronology }) => [placesOf(levels), levels.length > 1 || chronology]),
  );
}

/** Nothing was published between a nongap break and the next span, so a span of its own fills it. */
function withBreaks(spans: readonly Span[]): (readonly [before: Span, after: Span])[] {
  return spans.flatMap((span, index) => {
    const after = spans[index + 1];
    return span.break === 'nongap' && after ? [[span, after] as const] : [];
  });
}

function unlike(piece: Span, other: Span): BibwireError {
  return refusal(
    'conflict',
    `${nameOf(piece)} is not numbered and dated as ${nameOf(other)} is, which came, so they cannot be compared.`,
  );
}

function partOf(piece: Span, part: Span): BibwireError {
  return refusal(
    'invalid-value',
    `A part of ${nameOf(piece)} came, in ${nameOf(part)}; give issuesPerVolume or frequency to find what is missing.`,
  );
}

export class Receipts {
  private readonly spans: readonly Span[];
  private readonly pattern: PublicationPattern;
  private readonly runOf: (span: Span) => Run;
  private readonly whole: Shelf;
  /** Volumes whose dates or pages say that they may be cut. */
  private readonly cut: Shelf;
  private readonly indexes: ReadonlySet<string>;
  private readonly periods = new Map<string, Coverage<number, Period>>();
  private readonly dateOnly?: Span;
  private readonly undated?: Span;
  private readonly inSeries?: Span;
  private readonly seasonal: ReadonlyMap<boolean, Span>;

  constructor(spans: readonly Span[], expected: readonly Span[], pattern: PublicationPattern) {
    const main = spans.filter((span) => !isOfExtras(span));
    this.spans = spans.filter(({ from }) => !isIndex(from.levels));
    this.pattern = pattern;
    this.runOf = runMaker([...spans, ...expected]);
    const runs = this.spans.filter(isNumbered).map(this.runOf);
    const mayBeCut = (run: Run): boolean => {
      const { from, to = from, pages } = run.span;
      return (
        isOfVolumes(run) && (pages !== undefined || isPartOfYears(from.chronology, to.chronology))
      );
    };
    const breaks = withBreaks(this.spans)
      .filter((pair) => pair.every(isNumbered))
      .map(([before, after]) => {
        const [first, next] = [this.runOf(before), this.runOf(after)];
        return {
          ...first,
          span: { from: { levels: before.from.levels } },
          low: first.high,
          high: next.low,
        };
      });
    this.whole = new Shelf([...runs.map((run) => (mayBeCut(run) ? inside(run) : run)), ...breaks]);
    this.cut = new Shelf(runs.filter(mayBeCut));
    this.indexes = new Set(spans.filter(({ from }) => isIndex(from.levels)).map(indexKey));
    this.dateOnly = main.find((span) => !isNumbered(span));
    this.undated = main.find(({ from, to = from }) => !from.chronology || !to.chronology);
    this.inSeries = main.every(hasSeries) ? main[0] : undefined;
    this.seasonal = new Map(
      main.flatMap((span) => {
        const date = span.from.chronology;
        return date && unitOf(date) !== 'year' ? [[date.season !== undefined, span] as const] : [];
      }),
    );
  }

  private daysOf(first: Chronology, last: Chronology = first): Stretch<number> {
    const isWinterFirst = winterBeginsYear(this.pattern);
    return { low: firstDayOf(first, isWinterFirst), high: lastDayOf(last, isWinterFirst) };
  }

  private periodOf(span: Span): Period[] {
    const { from, to = from } = span;
    if (!from.chronology || !to.chronology) return [];
    return [
      {
        ...this.daysOf(from.chronology, to.chronology),
        ...(span.open && { high: Infinity }),
        span,
      },
    ];
  }

  /** The dates of those spans that pass a test, under a name for the test. */
  private periodsOf(name: string, isWanted: (span: Span) => boolean): Coverage<number, Period> {
    let coverage = this.periods.get(name);
    if (coverage) return coverage;
    const spans = this.spans.filter(isWanted);
    const breaks = withBreaks(spans).flatMap((pair) => {
      const [before, after] = pair.flatMap((span) => this.periodOf(span));
      return before && after ? { ...before, low: before.high, high: after.low } : [];
    });
    coverage = new Coverage(
      [...spans.flatMap((span) => this.periodOf(span)), ...breaks],
      (a, b) => Number(a > b) - Number(a < b),
    );
    this.periods.set(name, coverage);
    return coverage;
  }

  /** Whether each half of a date is within what came. */
  private hasDate(piece: Span, date: Chronology, periods: Coverage<number, Period>): boolean {
    const halves = date.through && !isSharedWinter(date) ? [startOf(date), date.through] : [date];
    const other =
      unitOf(date) === 'year' ? undefined : this.seasonal.get(date.season === undefined);
    if (other && !isOfExtras(piece)) throw unlike(piece, other);
    return halves
      .map((half) => {
        const days = this.daysOf(half);
        // `Winter 2025` is the winter of `2025/2026`.
        const { span } =
          periods.holding(isSharedWinter(half) ? { ...days, high: days.low } : days) ?? {};
        const part = span ? undefined : periods.touching(days);
        if (part) throw partOf(piece, part.span);
        if (!span || !isNumbered(span)) return span !== undefined;
        // That `no.1` is of 2026 does not say that all of 2026 came.
        const own = unitOf(span.from.chronology ?? half);
        const isAnnual = (issuesAYear(this.pattern) ?? 12) <= 1 || isOfVolumes(this.runOf(span));
        if (isFiner(unitOf(half), own) || (own === 'year' && !isAnnual))
          throw partOf(
            own === unitOf(half)
              ? piece
              : { from: { levels: [], chronology: span.from.chronology } },
            span,
          );
        return true;
      })
      .every(Boolean);
  }

  private hasByDate({ span }: Piece): boolean {
    const { chronology } = span.from;
    const isExtraPiece = isOfExtras(span);
    const periods = this.periodsOf(
      `all ${isExtraPiece}`,
      (one) => isOfExtras(one) === isExtraPiece,
    );
    if (!chronology)
      return this.spans.some((one) => formatStatement(one) === formatStatement(span));
    if (this.hasDate(span, chronology, periods)) return true;
    if (this.undated && !isExtraPiece) throw unlike(span, this.undated);
    return false;
  }

  /** A number that came with another year is another issue, or a fault in the holdings. */
  private checkDates(piece: Span, { span }: Run): void {
    const { from, to = from } = span;
    const date = piece.from.chronology;
    const last = span.open ? undefined : (to.chronology?.through ?? to.chronology);
    if (!date || span.unpublished) return;
    const isEarly =
      from.chronology &&
      compareKnownParts({ year: (date.through ?? date).year }, from.chronology) < 0;
    if (isEarly || (last && date.year > last.year)) {
      throw refusal(
        'conflict',
        `${nameOf(piece)} was expected, but ${nameOf(span)} came, with another year.`,
      );
    }
  }

  private hasSingle(piece: Piece, run: Run): boolean {
    const { span, date } = piece;
    const holder = this.whole.holding(run);
    if (holder) this.checkDates(span, holder);
    if (holder) return true;
    const volume = this.cut.touching(run);
    if (volume?.span.pages) throw partOf(span, volume.span);
    if (volume && isOfVolumes(run)) this.checkDates(span, volume);
    if (volume && isOfVolumes(run)) return true;
    if (volume && !date) {
      const message = `${nameOf(volume.span)} may be a part of a volume, so it is not known whether ${nameOf(span)} came; give its numbers, or a pattern with dates.`;
      throw refusal('invalid-value', message);
    }
    if (
      volume &&
      date &&
      this.hasDate(
        span,
        date,
        this.periodsOf(
          'cut',
          (one) =>
            isNumbered(one) &&
            isOfVolumes(this.runOf(one)) &&
            isPartOfYears(one.from.chronology, (one.to ?? one.from).chronology),
        ),
      )
    )
      return true;
    const part = volume ? undefined : this.whole.touching(run);
    if (part) throw partOf(span, part.span);
    if (isOfExtras(span)) return false;
    if (this.dateOnly && !date) throw unlike(span, this.dateOnly);
    if (
      this.dateOnly &&
      date &&
      this.hasDate(
        span,
        date,
        this.periodsOf('dates', (one) => !isNumbered(one) && !isOfExtras(one)),
      )
    )
      return true;
    const other =
      this.whole.sectionFor(run).unlike?.span ?? (hasSeries(span) ? undefined : this.inSeries);
    if (other) throw unlike(span, other);
    return false;
  }

  /** Whether every single issue of a piece came. Throws where that cannot be told. */
  has(piece: Piece): boolean {
    const { span } = piece;
    if (isIndex(span.from.levels)) return this.indexes.has(indexKey(span));
    if (!isNumbered(span)) return this.hasByDate(piece);
    return uncombine(span.from.levels)
      .map((levels) => this.hasSingle(piece, this.runOf({ from: { levels } })))
      .every(Boolean);
  }

  /** Refuses what came within the bounds of what was expected, and is none of its pieces. */
  checkPlaced(bounds: readonly Span[], pieces: readonly Span[]): void {
    const main = (spans: readonly Span[]): Span[] => spans.filter((span) => !isOfExtras(span));
    const [outer, inner] = [bounds, pieces].map((spans) => ({
      shelf: new Shelf(main(spans).filter(isNumbered).map(this.runOf)),
      periods: new Coverage(
        main(spans)
          .filter((span) => !isNumbered(span))
          .flatMap((span) => this.periodOf(span)),
        (a: number, b: number) => a - b,
      ),
    }));
    for (const { from, to = from, unpublished } of main(this.spans)) {
      for (const end of unpublished ? [] : new Set([from, to])) {
        const runs = uncombine(end.levels).map((levels) => this.runOf({ from: { levels } }));
        const isAstray =
          (isNumbered({ from: end }) &&
            runs.some((run) => outer?.shelf.holding(run) && !inner?.shelf.touching(run))) ||
          this.periodOf({ from: end }).some(
            (days) => outer?.periods.holding(days) && !inner?.periods.touching(days),
          );
        if (isAstray)
          throw refusal(
            'conflict',
            `${nameOf({ from: end })} came, and is outside the pattern: it is none of the issues that were expected.`,
          );
      }
    }
  }
}
