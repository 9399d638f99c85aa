import { checkDraftKeys, logWarning, type WarningOptions } from '../../core/draft-keys.js';
import { BibwireError, refusal } from '../../core/error.js';
import { type Issue, type Path, valueIssue } from '../../core/issues.js';
import { type Data, isData } from '../../core/model/types.js';
import { dateTime } from '../../core/values/index.js';
import { describeValue, listOf } from '../../core/wording.js';
import type { Field, Given } from './fields.js';
import { FAULT_KEYS, type Keys } from './keys.js';

type Kind =
  | 'a string'
  | 'a time'
  | 'a whole number'
  | 'an array of strings'
  | 'an array of objects'
  | 'an object'
  | 'true'
  | 'true or false';

const FITS: Readonly<Record<Kind, (value: unknown) => boolean>> = {
  'a string': (value) => typeof value === 'string',
  'a time': (value) => value instanceof Date || dateTime.write(value) !== undefined,
  'a whole number': Number.isSafeInteger,
  'an array of strings': (value) => Array.isArray(value) && value.every(FITS['a string']),
  'an array of objects': (value) => Array.isArray(value) && value.every(isData),
  'an object': isData,
  true: (value) => value === true,
  'true or false': (value) => typeof value === 'boolean',
};

/** Any other key holds a string. */
const KINDS: Readonly<Record<string, Kind>> = {
  transactionDate: 'a time',
  dueDate: 'a time',
  expiryDate: 'a time',
  needBeforeDate: 'a time',
  pickupExpiryDate: 'a time',
  monetaryValue: 'a whole number',
  renewalCount: 'a whole number',
  reminderLevel: 'a whole number',
  holdQueueLength: 'a whole number',
  holdQueuePosition: 'a whole number',
  userElementTypes: 'an array of strings',
  itemElementTypes: 'an array of strings',
  blocks: 'an array of strings',
  credentials: 'an array of objects',
  loans: 'an array of objects',
  requests: 'an array of objects',
  faults: 'an array of objects',
  conflicts: 'an object',
  pending: 'true',
  noDueDate: 'true',
  loansDesired: 'true or false',
  requestsDesired: 'true or false',
} satisfies { [Key in Field]?: Kind };

/** Tells the caller of a warning, or else logs it, as for a key that is not known. */
export function warn({ onWarning = logWarning }: WarningOptions, issue: Issue): void {
  onWarning(issue);
}

/** Whether a credential of a type is one that must not be shown. */
export function isSecret(type: string): boolean {
  return /pin|pass/i.test(type);
}

/** Whether a key has nothing to say. */
export function isBlank(value: unknown): boolean {
  return value === undefined || (typeof value === 'string' && value.trim() === '');
}

function kindIssues(flat: Data, keys: Keys, path: Path): Issue[] {
  return Object.keys(keys).flatMap((key) => {
    const kind = KINDS[key] ?? 'a string';
    if (flat[key] === undefined || FITS[kind](flat[key])) return [];
    // The value is not quoted, since it may be a PIN.
    return valueIssue(
      'invalid-value',
      `${key} must be ${kind === 'a time' ? `a Date, or ${dateTime.expected}` : kind}.`,
      [...path, key],
    );
  });
}

/** The known keys of flat data, after refusing a near miss and a value of the wrong kind. */
export function checkFlat(
  flat: unknown,
  keys: Keys,
  options: WarningOptions,
  path: Path = [],
): Given {
  if (!isData(flat)) {
    throw refusal(
      'invalid-value',
      `Flat data must be an object, not ${describeValue(flat)}.`,
      path,
    );
  }
  // The type of a fault is a code, which the response's own builder checks.
  const errors = keys === FAULT_KEYS ? [] : kindIssues(flat, keys, path);
  if (errors.length) {
    checkDraftKeys(flat, keys, { onWarning: (issue) => errors.push(issue) }, path);
    throw new BibwireError(errors);
  }
  checkDraftKeys(flat, keys, options, path);
  const known = Object.entries(keys).flatMap(([key, inner]) => {
    const value = flat[key];
    if (typeof inner === 'boolean' || !Array.isArray(value))
      return value === undefined ? [] : [[key, value]];
    return [[key, value.map((entry, at) => checkFlat(entry, inner, options, [...path, key, at]))]];
  });
  return Object.fromEntries(known);
}

/** One key that is needed, or several of which any will do. */
export type Need = Field | readonly Field[];

function isGiven(flat: Given, key: Field): boolean {
  if (key === 'credentials') return flat.credentials?.some(({ data }) => !isBlank(data)) === true;
  return !isBlank(flat[key]);
}

/** The needs that the data does not meet, each as its list of keys. */
export function unmet(flat: Given, needs: readonly Need[]): (readonly Field[])[] {
  return [...new Set(needs)]
    .map((need) => (typeof need === 'string' ? [need] : need))
    .filter((keys) => !keys.some((key) => isGiven(flat, key)));
}

/** Names every key that something needs and the data lacks. */
export function checkComplete(
  subject: string,
  flat: Given,
  needs: readonly Need[],
  path: Path = [],
): void {
  const issues = unmet(flat, needs).map((keys) =>
    valueIssue('missing', `${subject} needs ${listOf(keys, 'or')}.`, [
      ...path,
      ...keys.slice(0, 1),
    ]),
  );
  if (issues.length) throw new BibwireError(issues);
}

/** Flat data without some of its keys. */
export function without(flat: Given, keys: readonly Field[]): Given {
  const copy = { ...flat };
  for (const key of keys) delete copy[key];
  return copy;
}

/** Only some keys of flat data. */
export function only<Flat extends object>(flat: Flat, keys: readonly string[]): Partial<Flat> {
  const copy: Partial<Flat> = {};
  for (const key in flat) if (keys.includes(key) && flat[key] !== undefined) copy[key] = flat[key];
  return copy;
}
