import { refusal } from './error.js';
import { formatPath, type Issue, type Path, valueIssue } from './issues.js';
import { nearestName } from './near-names.js';
import { printable, quote } from './wording.js';

/** Every key of a `T`, in any of its branches. The compiler keeps such a list complete. */
export type KeysOf<T> = { readonly [K in T extends unknown ? keyof T : never]: unknown };

export interface WarningOptions {
  /** Receives the warnings. A builder logs a key that it does not know when this is not given. */
  readonly onWarning?: (issue: Issue) => void;
}

export function logWarning({ message, path }: Issue): void {
  console.warn(`bibwire: ${printable(formatPath(path))}: ${message}`);
}

/**
 * For what a builder is given. A near miss of a known key is refused, since its value would be
 * lost. Any other key is only warned of, so that a program can pass a wider object.
 */
export function checkDraftKeys<T extends object>(
  draft: T,
  known: NoInfer<KeysOf<T>>,
  { onWarning = logWarning }: WarningOptions = {},
  path: Path = [],
): void {
  const given = Object.entries(draft).flatMap(([key, value]) => (value === undefined ? [] : key));
  for (const key of given) {
    if (Object.hasOwn(known, key)) continue;
    const unused = Object.keys(known).filter((name) => !given.includes(name));
    const meant = nearestName(key, unused);
    const at = [...path, key];
    if (meant)
      throw refusal('unknown-element', `There is no key ${quote(key)}; write ${meant}.`, at);
    const message = `There is no key ${quote(key)}; its value was left out.`;
    onWarning(valueIssue('unknown-element', message, at, 'warning'));
  }
}
