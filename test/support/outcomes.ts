import { readFileSync } from 'node:fs';
import { BibwireError } from '../../src/core/error.js';
import type { Issue } from '../../src/core/issues.js';

export function fixtureText(name: string) {
  return readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8');
}

export async function collect<T>(source: AsyncIterable<T>) {
  const items: T[] = [];
  for await (const item of source) items.push(item);
  return items;
}

/** The issues of the `BibwireError` that a call must throw. */
export function thrownIssues(call: () => unknown) {
  try {
    call();
  } catch (error) {
    if (error instanceof BibwireError) return error.issues;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}

/** Each issue as `severity code`, with a rule's id in place of `rule`. */
export function summarize(issues: readonly Issue[]) {
  return issues.map(({ severity, code, rule }) => `${severity} ${code === 'rule' ? rule : code}`);
}

/** A text with one change, which must have a place to happen. */
export function edit(text: string, from: string | RegExp, to: string) {
  const edited = text.replace(from, to);
  if (edited === text) throw new Error(`${from} is not in the text.`);
  return edited;
}
