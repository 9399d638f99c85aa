import { isExtra } from '../../core/enumeration/captions.js';
import { formatStatement } from '../../core/enumeration/format.js';
import {
  type Chronology,
  type Designation,
  designation,
  type Level,
  type Levels,
  type Span,
  spread,
  startOf,
} from '../../core/enumeration/span.js';
import { refusal } from '../../core/error.js';
import { type CodeListOptions, INDEX_LABEL, listInUse } from '../codes/labels.js';
import { releaseTypes } from '../codes/lists.js';
import type { Enumeration, IncludedRelease, Release, SupplementEnumeration } from '../types.js';
import { fromNumbering } from './levels.js';
import { toChronology } from './nominal-dates.js';

const SUPPLEMENT: Level = { name: 'Supplement' };
const INDEX: Level = { name: 'Index' };

function endOf(
  enumeration: Enumeration | undefined,
  below: Levels,
  date?: Chronology,
): Designation {
  const others = enumeration?.additionalEnumeration.map(fromNumbering);
  return designation([...fromNumbering(enumeration), ...below], date, others);
}

/** The levels of a supplement or an index itself, which begin with a word that says which it is. */
function ownLevels(supplement: SupplementEnumeration, kind: Level): Levels {
  const own = fromNumbering(supplement.dependentEnumeration ?? supplement.independentEnumeration);
  return isExtra(own[0]) ? own : [kind, ...own];
}

function supplementOf(
  supplement: SupplementEnumeration,
  kind: Level,
  date?: Chronology,
): Designation {
  const { mainRunEnumeration, dependentEnumeration, independentEnumeration } = supplement;
  const others = [
    ...(mainRunEnumeration?.additionalMainRunEnumeration ?? []),
    ...(dependentEnumeration?.additionalDependentEnumeration ?? []),
    ...(independentEnumeration?.additionalIndependentEnumeration ?? []),
  ];
  const levels = [...fromNumbering(mainRunEnumeration), ...ownLevels(supplement, kind)];
  return designation(levels, date, others.map(fromNumbering));
}

function indexOf(index: SupplementEnumeration, date: Chronology | undefined): Span {
  const { startEnumeration, endEnumeration } = index.indexedSequence ?? {};
  const own = ownLevels(index, INDEX);
  const endAt = (end: Enumeration | undefined, at?: Chronology): Designation =>
    end ? endOf(end, own, at) : supplementOf(index, INDEX, at);
  if (!endEnumeration && !date?.through) return { from: endAt(startEnumeration, date) };
  const first = date && startOf(date);
  return {
    from: endAt(startEnumeration, first),
    to: endAt(endEnumeration ?? startEnumeration, date?.through ?? first),
  };
}

function spanOf(issue: IncludedRelease, kind: Level, options: CodeListOptions): Span {
  const { enumeration, supplementEnumeration: supplement, nominalDate } = issue;
  if (!supplement) return { from: endOf(enumeration, [], toChronology(nominalDate, options)) };
  const { indexedSequence, indexedPeriod, mainRunNominalDate } = supplement;
  const date = toChronology([indexedPeriod, ...nominalDate, mainRunNominalDate], options);
  if (indexedSequence || indexedPeriod) return indexOf(supplement, date);
  return { from: supplementOf(supplement, kind, date) };
}

/** `no.1` and `no.2` are `no.1/2`. Issues that differ in more than their last number are a run. */
function combine(
  issues: readonly Designation[],
  ownDate: Chronology | undefined,
): Span | undefined {
  const [first, last] = [issues[0], issues.at(-1)];
  if (!first || !last) return undefined;
  const date = ownDate ?? spread(first.chronology, last.chronology);
  if (issues.every(({ levels }) => levels.length === 0)) return { from: designation([], date) };
  const numbers = issues.map(({ levels }) => levels.at(-1)?.number);
  const above = new Set(
    issues.map(({ levels }) => formatStatement({ from: { levels: levels.slice(0, -1) } })),
  );
  const lowest = first.levels.at(-1);
  if (lowest?.number === undefined || above.size > 1 || numbers.includes(undefined)) {
    return { from: first, to: last };
  }
  return {
    from: designation(first.levels.with(-1, { ...lowest, number: numbers.join('/') }), date),
  };
}

/**
 * The enumeration and the Gregorian cover date of a release, for `formatStatement` and `findGaps`.
 * Throws a `BibwireError` for a release that has neither.
 */
export function fromRelease(release: Release, options: CodeListOptions = {}): Span {
  const type = listInUse(releaseTypes, options.codeLists).label(release.releaseType ?? '');
  const kind = INDEX_LABEL.test(type ?? '') ? INDEX : SUPPLEMENT;
  const own = spanOf(release, kind, options);
  const included = own.from.levels[0] ? [] : release.includedRelease;
  const issues = included.map((issue) => spanOf(issue, kind, options).from);
  const span = combine(issues, own.from.chronology) ?? own;
  const { levels, chronology } = span.from;
  if (chronology || levels.some((level) => level !== SUPPLEMENT && level !== INDEX)) return span;
  const message =
    'The release has no enumeration, and no Gregorian date in a format that is known.';
  throw refusal('missing', message);
}
