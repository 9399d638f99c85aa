import {
  type Report,
  type Rule,
  type RuleInfo,
  recordRule,
  within,
} from '../../core/codec/index.js';
import { quote } from '../../core/wording.js';
import { INDEX_LABEL, labelRule } from '../codes/labels.js';
import { GREGORIAN, releaseTypes } from '../codes/lists.js';
import { LEVEL_KEYS } from '../models/enumeration.js';
import type {
  CancellationTransaction,
  IncludedRelease,
  Release,
  ResponseTransaction,
} from '../types.js';

type ReleaseRule = Rule<unknown, CancellationTransaction>;

function releaseRule(
  info: RuleInfo,
  check: (release: Release, report: Report) => void,
): ReleaseRule {
  return recordRule(info, ({ release }, report) => check(release, within(report, 'release')));
}

/** A rule on a release and on each one that it includes. */
function issueRule(
  info: RuleInfo,
  check: (issue: IncludedRelease, report: Report) => void,
): ReleaseRule {
  return releaseRule(info, (release, report) => {
    check(release, report);
    for (const [index, included] of release.includedRelease.entries()) {
      check(included, within(report, 'includedRelease', index));
    }
  });
}

function isDesignated(issue: IncludedRelease): boolean {
  return Boolean(issue.enumeration ?? issue.supplementEnumeration ?? issue.nominalDate[0]);
}

function isIndex({ supplementEnumeration }: IncludedRelease): boolean {
  return Boolean(supplementEnumeration?.indexedSequence ?? supplementEnumeration?.indexedPeriod);
}

const releaseContent = releaseRule(
  { id: 'icedis/release-content', section: '7 (g)', severity: 'error' },
  (release, report) => {
    for (const [index, included] of release.includedRelease.entries()) {
      if (isDesignated(included)) continue;
      const message =
        '<IncludedRelease> needs an <Enumeration>, a <SupplementEnumeration> or a <NominalDate>.';
      report({ message, path: ['includedRelease', index] });
    }
    if (isDesignated(release) || release.includedRelease.length > 0) return;
    const wanted = '<Enumeration>, <SupplementEnumeration>, <NominalDate> or <IncludedRelease>';
    if (release.releaseIdentifier.length === 0) {
      report({ message: `Nothing says which release is meant; <Release> needs ${wanted}.` });
    } else {
      // Row 11 is content with an identifier, and section 7 is not.
      const message = `<Release> has only a <ReleaseIdentifier>; section 7 also wants ${wanted}.`;
      report({ message, severity: 'warning' });
    }
  },
);

const combinedRelease = releaseRule(
  { id: 'icedis/combined-release', section: '6.4', severity: 'error' },
  (release, report) => {
    const included = release.includedRelease.length;
    if (included === 1) {
      const message = 'There is one <IncludedRelease>; a combined release has two or more.';
      report({ message, path: ['includedRelease', 0] });
    }
    if (included > 0 && !release.combinedRelease) {
      const message = 'A release with <IncludedRelease> must also have <CombinedRelease/>.';
      report({ message, path: ['combinedRelease'] });
    }
    const others = included + release.nominalDate.length + release.releaseIdentifier.length;
    if (release.combinedRelease && release.enumeration && others === 0) {
      const message =
        'A combined release needs <IncludedRelease>, <NominalDate> or <ReleaseIdentifier> beside its <Enumeration>.';
      report({ message, path: ['includedRelease'] });
    }
  },
);

const oneEnumeration = issueRule(
  { id: 'icedis/one-enumeration', section: '7 (g)', severity: 'error' },
  ({ enumeration, supplementEnumeration }, report) => {
    if (!enumeration || !supplementEnumeration) return;
    const message =
      'The release has both <Enumeration> and <SupplementEnumeration>; the issue that a supplement belongs to goes in <MainRunEnumeration>.';
    report({ message, path: ['supplementEnumeration'] });
  },
);

const oneDateACalendar = issueRule(
  { id: 'icedis/one-date-a-calendar', section: '9, row 20', severity: 'warning' },
  ({ nominalDate }, report) => {
    const seen = new Set<string>();
    for (const [index, { calendar = GREGORIAN }] of nominalDate.entries()) {
      if (seen.has(calendar)) {
        const message = `There is already a <NominalDate> in the calendar ${quote(calendar)}; it repeats only for another calendar.`;
        report({ message, path: ['nominalDate', index] });
      }
      seen.add(calendar);
    }
  },
);

/** The year of `Year 3` is a count, and no date. */
function isDateUnit(unit: string, number = ''): boolean {
  return /^year$/i.test(unit) ? /^[0-9]{4}/.test(number) : /^(?:season|month|day)$/i.test(unit);
}

const dateAsLevel = releaseRule(
  { id: 'icedis/date-as-level', section: '7 (b)', severity: 'warning' },
  ({ enumeration, nominalDate }, report) => {
    if (!enumeration || nominalDate.length > 0) return;
    const [unit] = LEVEL_KEYS.flatMap((key) => enumeration[key] ?? []).flatMap((level) =>
      [...level.unit, ...level.impliedUnit].filter((name) => isDateUnit(name, level.number)),
    );
    if (unit === undefined) return;
    const message = `The enumeration has the unit ${quote(unit)}, so the date belongs in a <NominalDate> too.`;
    report({ message, path: ['nominalDate'] });
  },
);

const indexType = labelRule(releaseTypes, (types) =>
  releaseRule(
    { id: 'icedis/index-type', section: '9, SupplementEnumeration', severity: 'warning' },
    (release, report) => {
      const { releaseType: found } = release;
      const label = found === undefined ? '' : types.label(found);
      if (!isIndex(release) || label === undefined || INDEX_LABEL.test(label)) return;
      const message =
        '<IndexedSequence> and <IndexedPeriod> need a <ReleaseType> that says that the release is an index.';
      report({ message, path: ['releaseType'], found });
    },
  ),
);

export const releaseRules: readonly ReleaseRule[] = [
  releaseContent,
  combinedRelease,
  oneEnumeration,
  oneDateACalendar,
  dateAsLevel,
  indexType,
];

export const oneReleaseDate: Rule<unknown, ResponseTransaction> = recordRule(
  { id: 'icedis/one-release-date', section: '7 (g)', severity: 'error' },
  ({ release }, report) => {
    if (release.releaseDate === undefined || release.expectedReleaseDate === undefined) return;
    const message =
      'The release has both <ReleaseDate> and <ExpectedReleaseDate>; it may have one.';
    report({ message, path: ['release', 'expectedReleaseDate'] });
  },
);
