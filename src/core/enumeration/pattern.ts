import { checkDraftKeys, type KeysOf } from '../draft-keys.js';
import { refusal } from '../error.js';
import type { Path } from '../issues.js';
import { describeValue, listOf } from '../wording.js';
import { SEASONS, type Season } from './span.js';

/** How many issues a volume has, numbered from 1, or their numbers: `['1', '2', '3/4']`. */
export type VolumeIssues = number | readonly (string | number)[];

/** How often a serial appears. `bimonthly` is every second month, and `semimonthly` twice a month. */
export type Frequency =
  | 'daily'
  | 'three-times-a-week'
  | 'semiweekly'
  | 'weekly'
  | 'biweekly'
  | 'three-times-a-month'
  | 'semimonthly'
  | 'monthly'
  | 'bimonthly'
  | 'quarterly'
  | 'three-times-a-year'
  | 'semiannual'
  | 'annual'
  | 'biennial'
  | 'triennial'
  | 'continuous'
  | 'irregular';

/** The smallest part of a cover date. */
export type CoverDateUnit = 'year' | 'quarter' | 'season' | 'month' | 'day';

/** Dates that come round: `{ month: 7 }`, `{ day: 15 }`, `{ week: 2, weekday: 3 }`. */
export interface RecurringDate {
  readonly season?: Season;
  /** From 1 to 12. */
  readonly month?: number;
  /** The day of the month. */
  readonly day?: number;
  /** The week of the month, from 1 to 5. The last is -1, and the one before it -2. */
  readonly week?: number;
  /** From 1 for Monday to 7 for Sunday. */
  readonly weekday?: number;
  /** Where a combined issue that begins here ends. */
  readonly through?: RecurringDate;
}

/** One level of a serial's numbering, and how it counts. */
export interface PatternLevel {
  /** The caption, such as `v.` or `no.`. */
  readonly unit?: string;
  /** A level that is the same on every issue, such as `new ser.` or `suppl.`. */
  readonly name?: string;
  /** A number that is the same on every issue, as that of `ser.5` is. */
  readonly number?: string;
  /** The level is the year, as in `2026:no.3`. */
  readonly isYear?: boolean;
  /** How many numbers make one of the level above. `7/8` counts as two. */
  readonly count?: number;
  /** Whether it begins again when the level above changes. Default: as the issues at hand show. */
  readonly continuity?: 'restarts' | 'continuous';
  /** The first number, where that is `A`, `a`, `I` or `i` and not `1`. */
  readonly first?: string;
  /** All its numbers, where they are not simply counted. */
  readonly published?: readonly string[];
  /** Numbers that are skipped. */
  readonly omitted?: readonly string[];
  /** Numbers that share an issue, such as `7/8`. */
  readonly combined?: readonly string[];
}

/** What is known of how a serial is published. It is plain data, from `readMarcPattern` or by hand. */
export interface PublicationPattern {
  /**
   * The issues of every volume, or a function that knows them for a volume's number. With it, a
   * whole volume becomes its issues, and a range can pass from one volume into the next.
   */
  readonly issuesPerVolume?: VolumeIssues | ((volume: string) => VolumeIssues | undefined);
  /** How often it appears: a word, or the number of issues in a year. */
  readonly frequency?: Frequency | number;
  /** Its numbering, the highest level first. Default: that of the statement. */
  readonly levels?: readonly PatternLevel[];
  /** A second numbering that each issue also bears. */
  readonly alternativeLevels?: readonly PatternLevel[];
  /** How far its cover dates go. Default: as far as those of the issues at hand. */
  readonly datedBy?: CoverDateUnit;
  /** The months, days or seasons at which a new volume begins. */
  readonly calendarChange?: readonly RecurringDate[];
  /** The only dates that have an issue, beside those in `combined`. */
  readonly published?: readonly RecurringDate[];
  /** Dates that have no issue. */
  readonly omitted?: readonly RecurringDate[];
  /** Dates that share an issue, each with `through`. */
  readonly combined?: readonly RecurringDate[];
  /** Whether winter 2026 comes before spring 2026. Default: it comes after autumn 2026. */
  readonly winterBeginsYear?: boolean;
  /** Each issue is dated with two years, as `2025/2026`. */
  readonly spansYears?: boolean;
  /** Parts of a MARC pattern that were not understood. Nothing is counted while there are any. */
  readonly unread?: readonly string[];
}

// biome-ignore format: a table
const ISSUES_A_YEAR: Readonly<Record<Frequency, number | undefined>> = {
  daily: 365, 'three-times-a-week': 156, semiweekly: 104, weekly: 52, biweekly: 26,
  'three-times-a-month': 36, semimonthly: 24, monthly: 12, bimonthly: 6, quarterly: 4,
  'three-times-a-year': 3, semiannual: 2, annual: 1, biennial: 1 / 2, triennial: 1 / 3,
  continuous: undefined, irregular: undefined,
};

/** What the frequency alone says, before any issue is omitted or combined. */
export function issuesAYear({ frequency }: PublicationPattern): number | undefined {
  return typeof frequency === 'string' ? ISSUES_A_YEAR[frequency] : frequency;
}

/** The values that a key may have: a list of them, or the lowest and the highest whole number. */
type Allowed = readonly string[] | { readonly from: number; readonly to: number } | 'list' | 'any';
type Allowing<T> = { readonly [K in keyof KeysOf<T>]: Allowed };

const DATE_KEYS: Allowing<RecurringDate> = {
  season: SEASONS,
  month: { from: 1, to: 12 },
  day: { from: 1, to: 31 },
  week: { from: -3, to: 5 },
  weekday: { from: 1, to: 7 },
  through: 'any',
};

// biome-ignore format: a table
const LEVEL_KEYS: Allowing<PatternLevel> = {
  unit: 'any', name: 'any', number: 'any', isYear: 'any',
  count: { from: 1, to: 100_000 }, continuity: ['restarts', 'continuous'], first: ['1', 'A', 'a', 'I', 'i'],
  published: 'list', omitted: 'list', combined: 'list',
};

// biome-ignore format: a table
export const PATTERN_KEYS: Allowing<PublicationPattern> = {
  issuesPerVolume: 'any', frequency: 'any', levels: 'list', alternativeLevels: 'list',
  datedBy: ['year', 'quarter', 'season', 'month', 'day'],
  calendarChange: 'list', published: 'list', omitted: 'list', combined: 'list',
  winterBeginsYear: 'any', spansYears: 'any', unread: 'list',
};

function checkValue(value: unknown, allowed: Allowed, path: Path): void {
  let wanted: string;
  if (value === undefined || allowed === 'any') return;
  if (allowed === 'list') {
    if (Array.isArray(value)) return;
    wanted = 'an array';
  } else if ('from' in allowed) {
    const number = Number.isInteger(value) ? Number(value) : 0;
    if (number !== 0 && number >= allowed.from && number <= allowed.to) return;
    wanted = `a whole number from ${allowed.from} to ${allowed.to}`;
  } else {
    if (allowed.some((one) => one === value)) return;
    wanted = listOf(allowed, 'or');
  }
  throw refusal('invalid-value', `It is ${describeValue(value)}, and must be ${wanted}.`, path);
}

function checkPart(part: unknown, keys: Readonly<Record<string, Allowed>>, path: Path): void {
  if (typeof part !== 'object' || part === null) {
    throw refusal('invalid-value', `It is ${describeValue(part)}, and must be an object.`, path);
  }
  // A pattern often shares its object with other options, so only a near miss is a fault.
  checkDraftKeys(part, keys, path.length === 0 ? { onWarning: () => {} } : {}, path);
  const given = new Map(Object.entries(part));
  for (const [key, allowed] of Object.entries(keys))
    checkValue(given.get(key), allowed, [...path, key]);
}

/** Refuses a pattern that is written wrongly, or that has a part which was not understood. */
export function checkPattern(pattern: PublicationPattern, otherKeys: readonly string[] = []): void {
  const others = otherKeys.map((key): [string, Allowed] => [key, 'any']);
  checkPart(pattern, { ...PATTERN_KEYS, ...Object.fromEntries(others) }, []);
  const { frequency, unread = [] } = pattern;
  if (unread.length > 0) {
    const message = `Nothing is counted by a pattern that is not understood whole. ${unread.join(' ')}`;
    throw refusal('invalid-value', message, ['unread']);
  }
  const allowed = typeof frequency === 'number' ? { from: 1, to: 366 } : Object.keys(ISSUES_A_YEAR);
  checkValue(frequency, allowed, ['frequency']);
  for (const key of ['levels', 'alternativeLevels'] as const) {
    pattern[key]?.forEach((level, index) => void checkPart(level, LEVEL_KEYS, [key, index]));
  }
  for (const key of ['calendarChange', 'published', 'omitted', 'combined'] as const) {
    for (const [index, date] of pattern[key]?.entries() ?? []) {
      checkPart(date, DATE_KEYS, [key, index]);
      if (date.through === undefined && key !== 'combined') continue;
      checkPart(date.through, DATE_KEYS, [key, index, 'through']);
    }
  }
}
