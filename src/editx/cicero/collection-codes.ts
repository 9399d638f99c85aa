import { defined } from '../../core/defined.js';
import type { Path } from '../../core/issues.js';
import { type CodeList, openCodes } from '../../core/values/index.js';
import { quote } from '../../core/wording.js';
import { trimSpace } from '../../core/xml/characters.js';
import type { CollectionProfile, CopyDetail } from '../types.js';
import { type Keys, single } from './flat.js';

/** Where copies go and who pays, by the library's short names. */
export interface CiceroPlacement {
  readonly branch?: string;
  readonly department?: string;
  readonly location?: string;
  readonly sublocation?: string;
  readonly materialGroup?: string;
  readonly customerNumber?: string;
  readonly accountNumber?: string;
  readonly floatGroup?: string;
}

/** One issue of a periodical. */
export interface PeriodicalIssue {
  readonly year?: string;
  readonly volume?: string;
  readonly number?: string;
}

/** An issue that is still to come. */
export interface ExpectedIssue extends PeriodicalIssue {
  /** As `2026-04-30`. */
  readonly deliveryDate?: string;
}

/** The issue that a line is for, the one before it and the one after it. */
export interface CiceroIssues {
  readonly issue?: PeriodicalIssue;
  readonly lastIssue?: PeriodicalIssue;
  readonly nextExpectedIssue?: ExpectedIssue;
}

/** The `CollectionCode` of each field of a `T`. */
type CodesOf<T> = Readonly<Record<keyof T & string, string>>;

export const PLACEMENT: CodesOf<CiceroPlacement> = {
  branch: '10',
  department: '20',
  location: '30',
  sublocation: '40',
  materialGroup: '50',
  customerNumber: '100',
  accountNumber: '110',
  floatGroup: '120',
};
export const ISSUE: CodesOf<PeriodicalIssue> = { year: '70', volume: '80', number: '90' };
export const LAST_ISSUE: CodesOf<PeriodicalIssue> = { year: '200', volume: '210', number: '220' };
export const NEXT_ISSUE: CodesOf<ExpectedIssue> = {
  year: '300',
  volume: '310',
  number: '320',
  deliveryDate: '330',
};

export const ISSUES_KEYS: Keys<CiceroIssues> = {
  issue: ISSUE,
  lastIssue: LAST_ISSUE,
  nextExpectedIssue: NEXT_ISSUE,
};

export const PLACEMENT_CODES: readonly string[] = Object.values(PLACEMENT);
export const ISSUE_CODES: readonly string[] = [ISSUE, LAST_ISSUE, NEXT_ISSUE].flatMap(
  Object.values,
);

/** Cicero's values of `CollectionCode`. The labels are bibwire's own words, not Cicero's. */
export const ciceroCollectionCodes: CodeList = openCodes('cicero-collection-code', {
  10: 'branch',
  20: 'department',
  30: 'location',
  40: 'sublocation',
  50: 'material group',
  70: 'year of the issue',
  80: 'volume of the issue',
  90: 'number of the issue',
  100: 'customer number',
  110: 'account number',
  120: 'float group',
  200: 'year of the last issue',
  210: 'volume of the last issue',
  220: 'number of the last issue',
  300: 'year of the next issue',
  310: 'volume of the next issue',
  320: 'number of the next issue',
  330: 'delivery date of the next issue',
});

/** `10 (branch)`. */
export function describeCode(code: string): string {
  const label = ciceroCollectionCodes.label(code);
  return label ? `${code} (${label})` : quote(code);
}

/** A profile's value. Cicero keeps names, numbers and dates there, so padding is no part of it. */
export function descriptionIn({
  collectionDescription = '',
}: CollectionProfile): string | undefined {
  return trimSpace(collectionDescription) || undefined;
}

export function profilesOf<Key extends string>(
  codes: Readonly<Record<Key, string>>,
  fields: Partial<Record<NoInfer<Key>, string>> = {},
): CollectionProfile[] {
  const profiles: CollectionProfile[] = [];
  for (const key in codes) {
    const collectionDescription = fields[key];
    if (collectionDescription !== undefined)
      profiles.push({ collectionCode: codes[key], collectionDescription });
  }
  return profiles;
}

export function issueProfilesOf({
  issue,
  lastIssue,
  nextExpectedIssue,
}: CiceroIssues): CollectionProfile[] {
  return [
    ...profilesOf(ISSUE, issue),
    ...profilesOf(LAST_ISSUE, lastIssue),
    ...profilesOf(NEXT_ISSUE, nextExpectedIssue),
  ];
}

/** The fields that a `CopyDetail` has, if any. Two values for one field are refused. */
export function viewFields<Key extends string>(
  codes: Readonly<Record<Key, string>>,
  detail: CopyDetail | undefined,
  path: Path,
): Partial<Record<Key, string>> | undefined {
  const fields: Partial<Record<Key, string>> = {};
  for (const key in codes) {
    const profiles = detail?.collectionProfile.filter(
      ({ collectionCode }) => collectionCode === codes[key],
    );
    const values = profiles?.flatMap((profile) => descriptionIn(profile) ?? []) ?? [];
    const what = `The code ${describeCode(codes[key])}`;
    const value = single(values, what, [...path, 'collectionProfile']);
    if (value !== undefined) fields[key] = value;
  }
  return Object.keys(fields).length ? fields : undefined;
}

export function viewIssues(detail: CopyDetail | undefined, path: Path): CiceroIssues {
  return defined({
    issue: viewFields(ISSUE, detail, path),
    lastIssue: viewFields(LAST_ISSUE, detail, path),
    nextExpectedIssue: viewFields(NEXT_ISSUE, detail, path),
  });
}
