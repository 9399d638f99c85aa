// The fields 853, 854 and 855: captions and pattern.
import { defined } from '../../defined.js';
import { BibwireError } from '../../error.js';
import { valueIssue } from '../../issues.js';
import { singlesOf } from '../numbers.js';
import {
  type Frequency,
  issuesAYear,
  type PatternLevel,
  type PublicationPattern,
  type RecurringDate,
} from '../pattern.js';
import { isFiner } from '../prediction/calendar.js';
import { type Column, columnsOf, PATTERN_TAGS, withKind } from './captions.js';
import {
  describeSubfield,
  fieldOf,
  type HoldingsDataField,
  type HoldingsField,
  type HoldingsSubfield,
} from './fields.js';
import { readDates } from './regularity.js';

// biome-ignore format: a table
const FREQUENCIES: ReadonlyMap<string, Frequency> = new Map([
  ['a', 'annual'], ['b', 'bimonthly'], ['c', 'semiweekly'], ['d', 'daily'], ['e', 'biweekly'],
  ['f', 'semiannual'], ['g', 'biennial'], ['h', 'triennial'], ['i', 'three-times-a-week'],
  ['j', 'three-times-a-month'], ['k', 'continuous'], ['m', 'monthly'], ['q', 'quarterly'],
  ['s', 'semimonthly'], ['t', 'three-times-a-year'], ['w', 'weekly'], ['x', 'irregular'],
]);

const LISTS: ReadonlyMap<string, 'published' | 'omitted' | 'combined'> = new Map([
  ['p', 'published'],
  ['o', 'omitted'],
  ['c', 'combined'],
]);

/** Notes, links and the captions of a copy or another calendar, none of which bears on counting. */
const DESCRIPTIVE = /^[mnot2368]$/;
const COUNT = /^0*[1-9][0-9]{0,3}$/;
const NUMBERS = /^[0-9A-Za-z]+(?:[,/][0-9A-Za-z]+)*$/;

type Draft<T> = { -readonly [K in keyof T]: T[K] };

/** Reads the subfields in their order, since `$u`, `$v` and `$z` belong to the caption before them. */
class PatternReader {
  readonly pattern: Draft<PublicationPattern> = {};
  readonly levels = new Map<string, Draft<PatternLevel>>();
  private readonly columns: readonly Column[];
  private readonly seen = new Set<string>();
  private latest?: string;

  constructor(columns: readonly Column[]) {
    this.columns = columns;
    for (const { code, level } of columns) if (level) this.levels.set(code, { ...level });
  }

  private addDates(
    key: 'published' | 'omitted' | 'combined' | 'calendarChange',
    dates: RecurringDate[] | undefined,
  ): boolean {
    const needsEnd = key === 'combined';
    const isWrong =
      key !== 'published' && dates?.some(({ through }) => (through !== undefined) !== needsEnd);
    if (!dates || isWrong) return false;
    this.pattern[key] = [...(this.pattern[key] ?? []), ...dates];
    return true;
  }

  private readRegularity(value: string): boolean {
    const [key, kind, codes] = [LISTS.get(value.slice(0, 1)), value.slice(1, 2), value.slice(2)];
    if (!key) return false;
    if (kind === 'y') {
      this.pattern.spansYears = true;
      return key !== 'omitted' && codes === 'yyy1/yyy2';
    }
    if (kind !== 'e') return this.addDates(key, readDates(kind, codes));
    const level = /^[2-6]/.test(codes)
      ? this.levels.get('abcdef'.charAt(Number(codes[0]) - 1))
      : undefined;
    const numbers = codes.slice(1).replaceAll(' ', '');
    if (!level || !NUMBERS.test(numbers)) return false;
    level[key] = [...(level[key] ?? []), ...numbers.split(',')];
    return key !== 'combined' || numbers.split(',').every((one) => one.includes('/'));
  }

  private readForLevel(code: string, value: string): boolean {
    const level = this.levels.get(this.latest ?? '');
    if (code === 'z') {
      const first = value.startsWith('b') ? 'A' : /^a.rn/.test(value) ? 'I' : undefined;
      if (level && first) level.first = value[1] === 'b' ? first.toLowerCase() : first;
      return /^[ab][a-d]/.test(value);
    }
    const isKnown =
      code === 'u'
        ? COUNT.test(value) || value === 'var' || value === 'und'
        : value === 'r' || value === 'c';
    // The months of a year need no count.
    if (!level || !isKnown) return isKnown && this.latest !== undefined;
    if (code === 'v') level.continuity = value === 'r' ? 'restarts' : 'continuous';
    else if (COUNT.test(value)) level.count = Number(value);
    return this.latest !== 'a';
  }

  /** Whether the subfield is understood. */
  read({ code, value }: HoldingsSubfield): boolean {
    const name = /[uvz]/.test(code) ? code + this.latest : code;
    const isRepeated = this.seen.has(name) && /[a-luvw]/.test(code);
    this.seen.add(name);
    if (isRepeated) return false;
    const column = this.columns.find((one) => one.code === code);
    if (column && code < 'i') this.latest = code;
    if (column) return (column.level ?? column.datePart) !== undefined;
    if (code === 'u' || code === 'v' || code === 'z') return this.readForLevel(code, value);
    if (code === 'x') return this.addDates('calendarChange', readDates('x', value));
    if (code === 'y') return this.readRegularity(value);
    if (code === 'p') return Number(value) === 1;
    if (code !== 'w') return DESCRIPTIVE.test(code);
    this.pattern.frequency =
      COUNT.test(value) && Number(value) <= 366 ? Number(value) : FREQUENCIES.get(value);
    return this.pattern.frequency !== undefined;
  }
}

/** Catalogues count `7/8` in `$u` as two or as one. The frequency shows which is meant. */
function withCountOfNumbers(level: PatternLevel, pattern: PublicationPattern): PatternLevel {
  const { count, combined = [], omitted = [] } = level;
  const singles = combined.flatMap(singlesOf);
  const extra = singles.length - combined.length + omitted.length;
  const perYear = issuesAYear(pattern) ?? Number.NaN;
  if (!count || extra === 0) return level;
  const isOfPieces =
    singles.some((number) => Number(number) > count) ||
    (perYear % count !== 0 && perYear % (count + extra) === 0) ||
    (pattern.frequency === count && 12 % (count + extra) === 0);
  return isOfPieces ? { ...level, count: count + extra } : level;
}

/** A field's pattern, with what is not understood of it in `unread`. */
export function patternOf(field: HoldingsDataField): PublicationPattern {
  const { main, alternative } = columnsOf(field);
  const reader = new PatternReader([...main, ...alternative]);
  const unread = field.subfield
    .filter((one) => !reader.read(one))
    .map((one) => `The subfield ${describeSubfield(one)} is not understood.`);
  if (main.length === 0) unread.push('It has no caption in $a to $f or $i to $l.');
  const levelsOf = (columns: readonly Column[]): PatternLevel[] =>
    columns.flatMap(({ code, above }) => {
      const level = reader.levels.get(code);
      return level ? [...above, withCountOfNumbers(level, reader.pattern)] : [];
    });
  const levels = withKind(levelsOf(main), field.tag);
  const parts = main.flatMap(({ datePart, level }) => (level ? [] : (datePart ?? [])));
  return defined({
    levels: levels.length > 0 ? levels : undefined,
    alternativeLevels: alternative.length > 0 ? levelsOf(alternative) : undefined,
    datedBy:
      parts.length > 0
        ? parts.reduce((finest, part) => (isFiner(part, finest) ? part : finest))
        : main.some(({ datePart }) => datePart)
          ? 'year'
          : undefined,
    ...reader.pattern,
    unread: unread.length > 0 ? unread : undefined,
  });
}

/**
 * The pattern of a field 853, 854 or 855 of MARC 21 holdings. Throws a `BibwireError` that names
 * each subfield which it does not understand.
 */
export function readMarcPattern(field: HoldingsField): PublicationPattern {
  const pattern = patternOf(fieldOf(field, PATTERN_TAGS));
  if (!pattern.unread) return pattern;
  throw new BibwireError(pattern.unread.map((message) => valueIssue('invalid-value', message)));
}
