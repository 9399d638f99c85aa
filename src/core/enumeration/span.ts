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
  /** The second half of a combined date, such as `May/June` or `2004/2005`. */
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
