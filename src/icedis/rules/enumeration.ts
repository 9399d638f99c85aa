import { elementRule, type Report, type Rule, type RuleInfo } from '../../core/codec/index.js';
import { isInOrder, isYear, laterYear } from '../../core/enumeration/numbers.js';
import type { Model } from '../../core/model/index.js';
import { quote } from '../../core/wording.js';
import {
  DependentEnumeration,
  Enumeration,
  EnumerationLevel,
  IndependentEnumeration,
  LEVEL_KEYS,
  MainRunEnumeration,
  Numbering as NumberingModel,
} from '../models/enumeration.js';
import { SupplementEnumeration as SupplementEnumerationModel } from '../models/release.js';
import type { Numbering, SupplementEnumeration } from '../types.js';

const SKIPPED_LEVEL: RuleInfo = {
  id: 'icedis/skipped-level',
  section: '9, Enumeration',
  severity: 'error',
};

const NUMBERINGS: readonly Model<Numbering>[] = [
  NumberingModel,
  Enumeration,
  MainRunEnumeration,
  DependentEnumeration,
  IndependentEnumeration,
];

function checkLevels(numbering: Numbering, report: Report): void {
  for (const [index, key] of LEVEL_KEYS.entries()) {
    const above = LEVEL_KEYS[index - 1];
    if (!above || !numbering[key] || numbering[above]) continue;
    const message = `There is a <Level${index + 1}> but no <Level${index}>; levels are counted from 1 without a gap.`;
    report({ message, path: [key] });
  }
}

const numberOrName: Rule = elementRule(
  { id: 'icedis/number-or-name', section: '7 (c)', severity: 'error' },
  EnumerationLevel,
  ({ number, namedUnit }, report) => {
    if ((number === undefined) !== (namedUnit === undefined)) return;
    const has = number === undefined ? 'neither <Number> nor' : 'both <Number> and';
    report({ message: `The level has ${has} <NamedUnit>; it must have one of them.` });
  },
);

const caption: Rule = elementRule(
  { id: 'icedis/caption', section: '9, Enumeration', severity: 'error' },
  EnumerationLevel,
  ({ unit, impliedUnit, unitAbbr, number, namedUnit }, report) => {
    if (unit.length > 0 && impliedUnit.length > 0) {
      const message = 'The level has both <Unit> and <ImpliedUnit>; it may have one of them.';
      report({ message, path: ['impliedUnit', 0] });
    }
    const hasCaption = unit.length > 0 || impliedUnit.length > 0 || unitAbbr !== undefined;
    if (hasCaption && number === undefined && namedUnit !== undefined) {
      const message = '<Unit>, <ImpliedUnit> and <UnitAbbr> go with a <Number>, not a <NamedUnit>.';
      report({ message, path: ['namedUnit'] });
    }
  },
);

const RANGE =
  /^([0-9]+|[IVXLC]+|[A-Z]) ?(?:[-\u2010-\u2015,]|to) ?([0-9]+|[IVXLC]+|[A-Z]|)(?:[-, ][-,0-9 ]*)?$/i;

const oneNumber: Rule = elementRule(
  { id: 'icedis/one-number', section: '4', severity: 'warning' },
  EnumerationLevel,
  ({ number: found = '' }, report) => {
    const [, first, last = ''] = RANGE.exec(found) ?? [];
    // `2025-26` is one year of two halves, and `12-3` or `A-1` is one number.
    const isOneYear = isYear(first) && laterYear(Number(first), last) === Number(first) + 1;
    if (!first || isOneYear || (last && !isInOrder(first, last))) return;
    if (last && /[0-9]/.test(first) !== /[0-9]/.test(last)) return;
    const message = `<Number> is ${quote(found)}, which looks like a range or a list. Each release needs its own transaction, and a combined one is written with a slash.`;
    report({ message, path: ['number'], found });
  },
);

function hasMainRun(supplement: SupplementEnumeration): boolean {
  const { mainRunEnumeration, mainRunNominalDate, mainRunReleaseTitle } = supplement;
  return Boolean(mainRunEnumeration ?? mainRunNominalDate ?? mainRunReleaseTitle[0]);
}

const mainRun: Rule = elementRule(
  { id: 'icedis/main-run', section: '6.2', severity: 'error' },
  SupplementEnumerationModel,
  (supplement, report) => {
    if (!supplement.dependentEnumeration || hasMainRun(supplement)) return;
    const message =
      '<DependentEnumeration> needs a <MainRunEnumeration>, a <MainRunNominalDate> or a <MainRunReleaseTitle> to depend on.';
    report({ message, path: ['dependentEnumeration'] });
  },
);

const supplementCase: Rule = elementRule(
  { id: 'icedis/supplement-case', section: '6.2', severity: 'warning' },
  SupplementEnumerationModel,
  ({ $unknown, ...parts }, report) => {
    if (parts.dependentEnumeration && parts.independentEnumeration) {
      const message =
        'The supplement has both <DependentEnumeration> and <IndependentEnumeration>; each case of section 6.2 has one.';
      report({ message, path: ['independentEnumeration'] });
    } else if (!Object.values(parts).flat().some(Boolean)) {
      report({ message: '<SupplementEnumeration> is empty, so it identifies nothing.' });
    }
  },
);

export const enumerationRules: readonly Rule[] = [
  ...NUMBERINGS.map((model) => elementRule(SKIPPED_LEVEL, model, checkLevels)),
  numberOrName,
  caption,
  oneNumber,
  mainRun,
  supplementCase,
];
