import { type Issue, type Path, valueIssue } from '../../core/issues.js';

/** Brings several sources down to the keys of a view, and notes where they differ. */
export class Differences {
  readonly issues: Issue[] = [];

  /** The value for a key that has room for one. The issue quotes none, since it may be a secret. */
  one<T>(values: readonly (T | undefined)[], ...path: Path): T | undefined {
    const given = values.filter((value) => value !== undefined);
    const { size } = new Set(given.length > 1 ? given.map((value) => JSON.stringify(value)) : []);
    if (size > 1) {
      const message = `The message has ${size} different values for ${path.join(' ')}; the first is given.`;
      this.issues.push(valueIssue('conflict', message, path, 'warning'));
    }
    return given[0];
  }
}

/** Several lists as one, without what a later list only repeats. */
export function joined<T>(lists: readonly (readonly T[])[]): T[] {
  if (lists.length < 2) return lists.flat();
  const seen = new Set<string>();
  return lists.flatMap((list) => {
    const fresh = list.filter((item) => !seen.has(JSON.stringify(item)));
    for (const item of fresh) seen.add(JSON.stringify(item));
    return fresh;
  });
}
