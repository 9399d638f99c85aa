// The builder drafts untyped data from whatever it is given, and leaves the judging to the codec.
import { defined } from '../../core/defined.js';
import { checkDraftKeys, type KeysOf, type WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { Path } from '../../core/issues.js';
import { type Data, isData } from '../../core/model/types.js';
import { describeValue } from '../../core/wording.js';
import { FORMATS } from '../codes/registry.js';
import type { RtmEdition } from './details.js';

/** The fields that are defined, or undefined when there are none. */
export function ifAny(fields: Data): Data | undefined {
  const given = defined(fields);
  return Object.keys(given).length > 0 ? given : undefined;
}

/** What every part of the builder goes by. */
export interface Drafting extends WarningOptions {
  readonly edition: RtmEdition;
}

/** Refuses what is no object and a misspelt key, and warns of any other key that is not known. */
export function checkKeys<T extends object>(
  given: T,
  keys: NoInfer<KeysOf<T>>,
  options: WarningOptions,
  ...path: Path
): void {
  if (!isData(given)) {
    const name = path.findLast((step) => typeof step === 'string') ?? 'The request';
    const message = `${name} is ${describeValue(given)}; it must be an object.`;
    throw refusal(given === undefined ? 'missing' : 'invalid-value', message, path);
  }
  checkDraftKeys<T>(given, keys, options, path);
}

/** A list that may be left out. */
export function listAt<T>(given: readonly T[] | undefined, ...path: Path): readonly T[] {
  if (given === undefined || Array.isArray(given)) return given ?? [];
  throw refusal(
    'invalid-value',
    `${path.at(-1)} can have several items, so it must be an array.`,
    path,
  );
}

export function require200908(edition: RtmEdition, what: string, ...path: Path): void {
  if (edition === '200908') return;
  throw refusal(
    'invalid-value',
    `The formats of 2007 have no ${what}; set edition to "200908".`,
    path,
  );
}

/** The schemas want every code's list named, if only by an empty text. */
export function draftCode(code: unknown): unknown {
  return typeof code === 'string' ? { value: code, text: '' } : code;
}

/** One `metadata-by-val`. */
export function byValue(key: keyof typeof FORMATS, content: unknown): Data {
  return { format: FORMATS[key], metadata: { [key]: content } };
}
