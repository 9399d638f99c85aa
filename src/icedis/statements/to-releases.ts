import { isExtra, isIndex, kindOf } from '../../core/enumeration/captions.js';
import { expandStatement } from '../../core/enumeration/expand.js';
import { uncombine, yearOf } from '../../core/enumeration/numbers.js';
import type { PublicationPattern } from '../../core/enumeration/pattern.js';
import {
  type Designation,
  type Levels,
  type Span,
  type Statement,
  spread,
} from '../../core/enumeration/span.js';
import {
  type CodeListOptions,
  codeLabelled,
  INDEX_LABEL,
  listInUse,
  SUPPLEMENT_LABEL,
} from '../codes/labels.js';
import { releaseTypes } from '../codes/lists.js';
import type {
  Enumeration,
  IncludedRelease,
  Numbering,
  Release,
  SupplementEnumeration,
} from '../types.js';
import { toEnumeration, toNumbering } from './levels.js';
import { toNominalDate } from './nominal-dates.js';

/** How a range is counted, and which codes its releases are written with. */
export interface ReleaseOptions extends PublicationPattern, CodeListOptions {}

function supplementWith(parts: Partial<SupplementEnumeration>): SupplementEnumeration {
  return { seriesIdentifier: [], seriesTitle: [], mainRunReleaseTitle: [], ...parts };
}

function independent(
  levels: Levels,
  others: readonly Levels[] = [],
): Partial<SupplementEnumeration> {
  const additionalIndependentEnumeration = others.map(toNumbering);
  return { independentEnumeration: { ...toNumbering(levels), additionalIndependentEnumeration } };
}

/** What stands above a supplement's caption is the main run that it depends on (6.2). */
function supplementOf({ levels, alternatives = [] }: Designation): SupplementEnumeration {
  const at = levels.findIndex(isExtra);
  if (at === 0) return supplementWith(independent(levels, alternatives));
  const others = (areOwn: boolean): Numbering[] =>
    alternatives.filter((other) => other.some(isExtra) === areOwn).map(toNumbering);
  return supplementWith({
    mainRunEnumeration: {
      ...toNumbering(levels.slice(0, at)),
      additionalMainRunEnumeration: others(false),
    },
    dependentEnumeration: {
      ...toNumbering(levels.slice(at)),
      additionalDependentEnumeration: others(true),
    },
  });
}

function numberingOf(piece: Designation): Omit<IncludedRelease, 'nominalDate'> {
  if (piece.levels.some(isExtra)) return { supplementEnumeration: supplementOf(piece) };
  return piece.levels[0] ? { enumeration: toEnumeration(piece.levels, piece.alternatives) } : {};
}

/** What an index covers, and the numbering of its own that `v.1-10:index:pt.2` has. */
function splitIndex(levels: Levels): { covered: Levels; own: Levels } {
  const at = levels.findIndex((level) => kindOf(level) === 'index');
  if (at === 0) return { covered: levels.slice(1), own: [] };
  return at < 0
    ? { covered: levels, own: [] }
    : { covered: levels.slice(0, at), own: levels.slice(at) };
}

function coveredBy(end: Designation | undefined): Enumeration | undefined {
  const { covered } = splitIndex(end?.levels ?? []);
  const others = end?.alternatives?.map((other) => splitIndex(other).covered);
  return covered[0] && toEnumeration(covered, others);
}

function indexOf({ from, to }: Span, options: CodeListOptions): IncludedRelease {
  const [startEnumeration, last] = [coveredBy(from), coveredBy(to)];
  const isRun = last && JSON.stringify(last) !== JSON.stringify(startEnumeration);
  const dates = spread(from.chronology, to?.chronology);
  const date = dates && toNominalDate(dates, options);
  // One date cannot be the period of a run, so it is when the index came out.
  const isCoverDate = isRun && !dates?.through;
  const { own } = splitIndex(from.levels);
  const supplementEnumeration = supplementWith({
    ...(own.length > 1 && independent(own)),
    ...(!startEnumeration && !date && independent(from.levels)),
    ...(startEnumeration && {
      indexedSequence: { startEnumeration, ...(isRun && { endEnumeration: last }) },
    }),
    ...(date && !isCoverDate && { indexedPeriod: date }),
  });
  return { supplementEnumeration, nominalDate: date && isCoverDate ? [date] : [] };
}

function issueOf({ from, to }: Span, options: CodeListOptions): IncludedRelease {
  const date = spread(from.chronology, to?.chronology);
  return { ...numberingOf(from), nominalDate: date ? [toNominalDate(date, options)] : [] };
}

function releaseTypeOf(levels: Levels, { codeLists }: CodeListOptions): string | undefined {
  if (!levels.some(isExtra)) return undefined;
  const label = isIndex(levels) ? INDEX_LABEL : SUPPLEMENT_LABEL;
  return codeLabelled(listInUse(releaseTypes, codeLists), label);
}

export function releaseOf(piece: Span, options: CodeListOptions): Release {
  const { levels } = piece.from;
  const singles = isIndex(levels) ? [] : uncombine(levels);
  const releaseNote = [piece.pages && `p.${piece.pages}`, piece.note].filter(Boolean).join('; ');
  const isCombined = singles.length > 1;
  const releaseType = releaseTypeOf(levels, options);
  return {
    ...(releaseType && { releaseType }),
    ...(isCombined && { combinedRelease: true }),
    releaseIdentifier: [],
    ...(isIndex(levels) ? indexOf(piece, options) : issueOf(piece, options)),
    includedRelease: isCombined
      ? singles.map((single) =>
          issueOf({ from: { levels: single, chronology: yearOf(single) } }, options),
        )
      : [],
    ...(releaseNote && { releaseNote }),
  };
}

/**
 * One release for each piece of a statement, such as `v.41:no.2-4`. Throws a `BibwireError` for a
 * statement that cannot be read, or a range that cannot be counted.
 */
export function toReleases(statement: Statement, options: ReleaseOptions = {}): Release[] {
  return expandStatement(statement, options).map((piece) => releaseOf(piece, options));
}
