import type { Issue } from '../issues.js';

/** One step of a numbering: a number with its caption, or a name such as `new ser.` or `Index`. */
export type Level =
  | {
      /** The caption as written, such as `v.` or `Heft`. */
      readonly unit?: string;
      /** As written: `02`, `IV`, `17a`, or `7/8` for a combined issue. */
      readonly number: string;
      readonly name?: never;
    }
  | { readonly name: string; readonly unit?: never; readonly number?: never };

export type Levels = readonly Level[];

export type Season = 'spring' | 'summer' | 'autumn' | 'winter';

/** A year, or a part of one. */
export interface CoverDate {
  readonly year: number;
  /** From 1 to 12. */
  readonly month?: number;
  readonly day?: number;
  readonly season?: Season;
  /** From 1 to 4. */
  readonly quarter?: number;
}

/** The date on a cover. */
export interface Chronology extends CoverDate {
  /**
   * The second half of a combined date, such as `May/June` or `2004/2005`. The winter of
   * `2025/2026` is one winter, so its second half is only a year.
   */
  readonly through?: CoverDate;
}

/** What a volume or an issue is called. */
export interface Designation {
  /** The highest first. There are none when the date alone identifies it. */
  readonly levels: readonly Level[];
  /** Other numberings of the same piece, which a statement gives after `=`. */
  readonly alternatives?: readonly (readonly Level[])[];
  readonly chronology?: Chronology;
}

/** One piece, or a run of them. Each end has all its levels, even those that the text left out. */
export interface Span {
  readonly from: Designation;
  readonly to?: Designation;
  /** The run goes on, as in `v.5-`. It has no `to`. */
  readonly open?: true;
  /** A remark in square brackets, such as `Incomplete`. It is kept, and not interpreted. */
  readonly note?: string;
  /** The extent of the piece, as in `p.201-300`. Pages are never counted as pieces. */
  readonly pages?: string;
  /** Which of a library's copies it is, as in `c.2`. */
  readonly copy?: string;
  /** The hyphen may as well join one number, or a number and its year, as in `Nr. 3-2026`. */
  readonly ambiguous?: true;
  /** What lies between this span and the next: issues that are lacking, or none (863 `$w`). */
  readonly break?: 'gap' | 'nongap';
  /** These issues were never published, so they are not missing. */
  readonly unpublished?: true;
}

export type StatementResult = { ok: true; value: Span[] } | { ok: false; issues: Issue[] };

/** A statement as text, or as `parseStatement` gives it. */
export type Statement = string | Span | readonly Span[];

export const SEASONS: readonly Season[] = ['spring', 'summer', 'autumn', 'winter'];

export function isSameDate(a: Chronology | undefined, b: Chronology | undefined): boolean {
  if (!a || !b) return a === b;
  const keys = ['year', 'month', 'day', 'season', 'quarter'] as const;
  return keys.every((key) => a[key] === b[key]) && isSameDate(a.through, b.through);
}

/** Whether it is the one winter that two years share. */
export function isSharedWinter({ year, season, through }: Chronology): boolean {
  return season === 'winter' && isSameDate(through, { year: year + 1 });
}

export function startOf({ through: _end, ...start }: Chronology): CoverDate {
  return start;
}

/** From the start of one date to the end of another, as one date. */
export function spread(first?: Chronology, last?: Chronology): Chronology | undefined {
  if (!first || !last || isSameDate(first, last)) return first ?? last;
  const [start, end] = [startOf(first), last.through ?? last];
  return isSameDate(start, end) ? start : { ...start, through: end };
}

/** The order of two dates, as far as both go. Seasons have none: winter may begin or end a year. */
export function compareKnownParts(a: CoverDate, b: CoverDate): number {
  const differences = (['year', 'quarter', 'month', 'day'] as const).map((key) => {
    const [ours, theirs] = [a[key], b[key]];
    return ours === undefined || theirs === undefined ? 0 : ours - theirs;
  });
  return differences.find(Boolean) ?? 0;
}

/** A designation without keys for what it lacks. */
export function designation(
  levels: readonly Level[],
  chronology?: Chronology,
  alternatives: readonly (readonly Level[])[] = [],
): Designation {
  return {
    levels,
    ...(alternatives.length > 0 && { alternatives }),
    ...(chronology && { chronology }),
  };
}
