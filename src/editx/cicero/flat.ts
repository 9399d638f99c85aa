import { checkDraftKeys } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { Path } from '../../core/issues.js';
import { isData } from '../../core/model/types.js';
import { quote } from '../../core/wording.js';
import type { BuildOptions } from '../build-options.js';

// What the flat views and their builders share.

/** `onWarning` receives what the profile only warns of, and each key that is left out. */
export type CiceroBuildOptions = Omit<BuildOptions, 'profile'>;

type Inner<V> = Extract<V extends readonly (infer Item)[] ? Item : V, object>;

/** Every key of a `T`. One that holds an object, or a list of them, has their keys in turn. */
export type Keys<T> = { readonly [K in keyof T]-?: true | string | Keys<Inner<T[K]>> };

function checkNested(draft: unknown, keys: unknown, options: CiceroBuildOptions, path: Path): void {
  if (!isData(keys)) return;
  if (Array.isArray(draft)) {
    for (const [index, item] of draft.entries()) checkNested(item, keys, options, [...path, index]);
  } else if (isData(draft)) {
    checkDraftKeys(draft, keys, options, path);
    for (const key in keys) checkNested(draft[key], keys[key], options, [...path, key]);
  }
}

/** Refuses a misspelt key at any depth of what a builder is given, and warns of an unknown one. */
export function checkKeys<T>(draft: T, keys: Keys<T>, options: CiceroBuildOptions = {}): void {
  checkNested(draft, keys, options, []);
}

/** The value of a field that a view has room for once. Values with the same `essence` are one. */
export function single(
  values: readonly string[],
  what: string,
  path: Path,
  essence: (value: string) => string = String,
): string | undefined {
  const [first] = values;
  if (first === undefined) return undefined;
  const wanted = essence(first);
  const other = values.find((value) => essence(value) !== wanted);
  if (other === undefined) return first;
  throw refusal('conflict', `${what} has two values, ${quote(first)} and ${quote(other)}.`, path);
}

/** A part of a message that a view cannot do without. */
export function needed<T>(value: T | undefined, what: string, path: Path): T {
  if (value === undefined) throw refusal('missing', `There is no ${what}.`, path);
  return value;
}

/** The day of a date and time, as the sender saw it. */
export function dayOf(dateOrDateTime: string): string {
  return dateOrDateTime.slice(0, 10);
}
