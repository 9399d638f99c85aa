import { checkDraftKeys } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import { type Issue, type Path, valueIssue } from '../../core/issues.js';
import { isData, isPresent } from '../../core/model/types.js';
import { listOf, quote } from '../../core/wording.js';

export type Warn = (issue: Issue) => void;

/** Checks a part of what a builder was given. It never quotes the value, which may be a secret. */
export type Shape = (given: unknown, path: Path, warn: Warn) => void;

export function dropped(path: Path, what = 'this'): Issue {
  const message = `ISO 18626 has no place for ${what}, so it was left out.`;
  return valueIssue('dropped', message, path, 'warning');
}

function mustBe(what: string, path: Path): never {
  throw refusal('invalid-value', `${path.length ? 'This' : 'The details'} must be ${what}.`, path);
}

/** For what the writer checks, and for what concerns only the sender's own library. */
export const unchecked: Shape = () => {};

/** For a key of the view of an OpenURL request that ISO 18626 has no element for. */
export const unplaced: Shape = (given, path, warn) => {
  if (isPresent(given)) warn(dropped(path));
};

export const text: Shape = (given, path) => typeof given === 'string' || mustBe('a string', path);

export function oneOf(words: string): Shape {
  const names = words.split(/\s+/);
  return (given, path) =>
    names.some((name) => name === given) || mustBe(listOf(names.map(quote), 'or'), path);
}

export function list(item: Shape): Shape {
  return (given, path, warn) => {
    if (!Array.isArray(given)) mustBe('an array', path);
    for (const [index, each] of given.entries()) item(each, [...path, index], warn);
  };
}

/** An object whose keys are optional, but for the `required`. */
export function object(shapes: Record<string, Shape>, ...required: string[]): Shape {
  const known = new Map(Object.entries({ $unknown: unplaced, ...shapes }));
  return (given, path, onWarning) => {
    if (!isData(given)) mustBe('an object', path);
    checkDraftKeys<object>(given, Object.fromEntries(known), { onWarning }, path);
    for (const [key, shape] of known) {
      if (given[key] !== undefined) shape(given[key], [...path, key], onWarning);
      else if (required.includes(key)) throw refusal('missing', 'This is needed.', [...path, key]);
    }
  };
}

/** An object, or the string that is short for it. */
export function orShort(whole: Shape, short: Shape = text): Shape {
  return (given, path, warn) => (isData(given) ? whole : short)(given, path, warn);
}

/** One shape for each of the keys in `names`. */
export function all(shape: Shape, names: string): Record<string, Shape> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, shape]));
}
