// The days that some spans cover, by their dates.
import type { PublicationPattern } from '../pattern.js';
import { firstDayOf, lastDayOf } from '../prediction/calendar.js';
import { winterBeginsYear } from '../prediction/winters.js';
import { type Chronology, isSharedWinter, type Span } from '../span.js';
import { Coverage, type Stretch } from './coverage.js';

interface Period extends Stretch<number> {
  readonly span: Span;
}

/** The spans on both sides of each nongap break. Nothing was published between them. */
export function withBreaks(spans: readonly Span[]): (readonly [before: Span, after: Span])[] {
  return spans.flatMap((span, index) => {
    const after = spans[index + 1];
    return span.break === 'nongap' && after ? [[span, after] as const] : [];
  });
}

export class Periods {
  private readonly isWinterFirst?: boolean;
  private readonly coverage: Coverage<number, Period>;

  constructor(spans: readonly Span[], pattern: PublicationPattern) {
    this.isWinterFirst = winterBeginsYear(pattern);
    const breaks = withBreaks(spans).flatMap((pair) => {
      const [before, after] = pair.flatMap((span) => this.periodOf(span));
      return before && after ? { ...before, low: before.high, high: after.low } : [];
    });
    this.coverage = new Coverage(
      [...spans.flatMap((span) => this.periodOf(span)), ...breaks],
      (a, b) => Number(a > b) - Number(a < b),
    );
  }

  private daysOf(first: Chronology, last: Chronology = first): Stretch<number> {
    return {
      low: firstDayOf(first, this.isWinterFirst),
      high: lastDayOf(last, this.isWinterFirst),
    };
  }

  private periodOf(span: Span): Period[] {
    const { from, to = from } = span;
    if (!from.chronology || !to.chronology) return [];
    const { low, high } = this.daysOf(from.chronology, to.chronology);
    return [{ low, high: span.open ? Infinity : high, span }];
  }

  /** A span that has all of a date. `Winter 2025` has the winter of `2025/2026`. */
  holding(date: Chronology): Span | undefined {
    const { low, high } = this.daysOf(date);
    return this.coverage.holding({ low, high: isSharedWinter(date) ? low : high })?.span;
  }

  touching(date: Chronology): Span | undefined {
    return this.coverage.touching(this.daysOf(date))?.span;
  }
}
