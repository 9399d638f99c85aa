// What came, and whether a piece that was expected is among it.
import { type BibwireError, refusal } from '../../error.js';
import { quote } from '../../wording.js';
import { isExtra, isIndex, kindOf } from '../captions.js';
import { placesOf } from '../compare.js';
import type { Piece } from '../expand.js';
import { formatStatement } from '../format.js';
import { uncombine } from '../numbers.js';
import { issuesAYear, type PublicationPattern } from '../pattern.js';
import { isFiner, isPartOfYears, unitOf } from '../prediction/calendar.js';
import {
  type Chronology,
  compareKnownParts,
  type Designation,
  isSharedWinter,
  type Span,
  startOf,
} from '../span.js';
import { Periods, withBreaks } from './periods.js';
import { combinedVolumeOf, inside, type Run, runMaker, Shelf } from './shelf.js';

export function nameOf(span: Span): string {
  return quote(formatStatement(span));
}

function isNumbered({ from }: Span): boolean {
  return from.levels.some(({ number }) => number !== undefined);
}

function isOfExtras({ from }: Span): boolean {
  return from.levels.some(isExtra);
}

function mainOf(spans: readonly Span[]): Span[] {
  return spans.filter((span) => !isOfExtras(span));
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
  /** The volumes such as `v.4/5` of which issues came, and all that is in no such volume. */
  private readonly combinedVolumes: Shelf;
  private readonly singleVolumes: Shelf;
  private readonly indexes: ReadonlySet<string>;
  private readonly periods: Readonly<Record<'main' | 'extras' | 'unnumbered' | 'cut', Periods>>;
  private readonly dateOnly?: Span;
  private readonly undated?: Span;
  private readonly inSeries?: Span;
  private readonly seasonal: ReadonlyMap<boolean, Span>;

  constructor(spans: readonly Span[], expected: readonly Span[], pattern: PublicationPattern) {
    const main = mainOf(spans);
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
    const cut = runs.filter(mayBeCut);
    this.cut = new Shelf(cut);
    this.combinedVolumes = new Shelf(
      runs.flatMap(({ span }) => {
        const levels = combinedVolumeOf(span.from.levels);
        return levels ? { ...this.runOf({ from: { levels } }), span } : [];
      }),
    );
    this.singleVolumes = new Shelf(
      runs.filter(
        ({ span: { from } }) =>
          !from.levels[0]?.number?.includes('/') && !combinedVolumeOf(from.levels),
      ),
    );
    this.periods = {
      main: new Periods(main, pattern),
      extras: new Periods(this.spans.filter(isOfExtras), pattern),
      unnumbered: new Periods(
        main.filter((span) => !isNumbered(span)),
        pattern,
      ),
      cut: new Periods(
        cut.map(({ span }) => span),
        pattern,
      ),
    };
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

  /** Whether one half of a date is within what came. */
  private hasHalf(piece: Span, half: Chronology, periods: Periods): boolean {
    const span = periods.holding(half);
    const part = span ? undefined : periods.touching(half);
    if (part) throw partOf(piece, part);
    if (!span || !isNumbered(span)) return span !== undefined;
    // That `no.1` is of 2026 does not say that all of 2026 came.
    const { chronology = half } = span.from;
    const own = unitOf(chronology);
    const isAnnual = (issuesAYear(this.pattern) ?? 12) <= 1 || isOfVolumes(this.runOf(span));
    if (!isFiner(unitOf(half), own) && (own !== 'year' || isAnnual)) return true;
    throw partOf(own === unitOf(half) ? piece : { from: { levels: [], chronology } }, span);
  }

  private hasDate(piece: Span, date: Chronology, periods: Periods): boolean {
    const isYears = unitOf(date) === 'year';
    const other = isYears ? undefined : this.seasonal.get(date.season === undefined);
    if (other && !isOfExtras(piece)) throw unlike(piece, other);
    const halves = date.through && !isSharedWinter(date) ? [startOf(date), date.through] : [date];
    // `2020/2021` and `2022/2023` have both years of `2021/2022`, which did not come.
    const isShared = (half: Chronology): boolean =>
      periods.holding(half)?.from.chronology?.through !== undefined;
    if (isYears && date.through && !periods.holding(date) && halves.some(isShared)) return false;
    return halves.map((half) => this.hasHalf(piece, half, periods)).every(Boolean);
  }

  private hasByDate({ span }: Piece): boolean {
    const { chronology } = span.from;
    if (!chronology)
      return this.spans.some((one) => formatStatement(one) === formatStatement(span));
    if (isOfExtras(span)) return this.hasDate(span, chronology, this.periods.extras);
    if (this.hasDate(span, chronology, this.periods.main)) return true;
    if (this.undated) throw unlike(span, this.undated);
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

  /** Whether a piece is in a volume that came, and that may be cut. Its dates must tell. */
  private isInCut({ span, date }: Piece, run: Run, volume: Run): boolean {
    if (volume.span.pages) throw partOf(span, volume.span);
    if (isOfVolumes(run)) {
      this.checkDates(span, volume);
      return true;
    }
    if (date) return this.hasDate(span, date, this.periods.cut);
    const message = `${nameOf(volume.span)} may be a part of a volume, so it is not known whether ${nameOf(span)} came; give its numbers, or a pattern with dates.`;
    throw refusal('invalid-value', message);
  }

  /** Something that came, which is numbered in another way and may be the same piece. */
  private otherThan(span: Span, run: Run): Span | undefined {
    const levels = combinedVolumeOf(run.span.from.levels);
    const across = levels
      ? this.singleVolumes.touching(this.runOf({ from: { levels } }))
      : this.combinedVolumes.touching(run);
    const other = across ?? this.whole.sectionFor(run).unlike;
    return other?.span ?? (hasSeries(span) ? undefined : this.inSeries);
  }

  private hasSingle(piece: Piece, run: Run): boolean {
    const { span, date } = piece;
    const holder = this.whole.holding(run);
    if (holder) {
      this.checkDates(span, holder);
      return true;
    }
    const volume = this.cut.touching(run);
    if (volume && this.isInCut(piece, run, volume)) return true;
    const part = volume ? undefined : this.whole.touching(run);
    if (part) throw partOf(span, part.span);
    if (isOfExtras(span)) return false;
    if (this.dateOnly && !date) throw unlike(span, this.dateOnly);
    if (this.dateOnly && date && this.hasDate(span, date, this.periods.unnumbered)) return true;
    const other = this.otherThan(span, run);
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
    const shelfOf = (spans: readonly Span[]): Shelf =>
      new Shelf(mainOf(spans).filter(isNumbered).map(this.runOf));
    const periodsOf = (spans: readonly Span[]): Periods =>
      new Periods(
        mainOf(spans).filter((span) => !isNumbered(span)),
        this.pattern,
      );
    const [outer, inner] = [shelfOf(bounds), shelfOf(pieces)];
    const [outerDays, innerDays] = [periodsOf(bounds), periodsOf(pieces)];
    const isAstray = (end: Designation): boolean => {
      const { chronology } = end;
      if (chronology && outerDays.holding(chronology) && !innerDays.touching(chronology))
        return true;
      const singles = isNumbered({ from: end }) ? uncombine(end.levels) : [];
      const runs = singles.map((levels) => this.runOf({ from: { levels } }));
      return runs.some((run) => outer.holding(run) && !inner.touching(run));
    };
    for (const { from, to, unpublished } of mainOf(this.spans)) {
      const end = unpublished ? undefined : (to ? [from, to] : [from]).find(isAstray);
      if (!end) continue;
      const message = `${nameOf({ from: end })} came, and is outside the pattern: it is none of the issues that were expected.`;
      throw refusal('conflict', message);
    }
  }
}
