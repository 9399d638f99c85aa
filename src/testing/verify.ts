import { deepStrictEqual, fail } from 'node:assert/strict';
import type { Family } from '../core/codec/index.js';
import type { Issue } from '../core/issues.js';
import { standards } from '../standards.js';
import type { Expectation } from './expectation.js';

/** `valid` passes strict mode, `tolerated` is read with warnings, `invalid` is refused. */
export type Verdict = 'valid' | 'tolerated' | 'invalid';

const messages: Family = standards;

function list(issues: readonly Issue[]): string {
  return issues.map(({ line, code, message }) => `\n  line ${line}, ${code}: ${message}`).join('');
}

function withoutUnknown(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify(value, (key, field) => (key === '$unknown' ? undefined : field)),
  );
}

/** Compares each issue in the fields that its expectation has. */
function verifyIssues(
  issues: readonly Issue[],
  expected: NonNullable<Expectation['issues']>,
): void {
  const comparable = issues.map((issue, index) => {
    const wanted = expected[index] ?? issue;
    return Object.fromEntries(Object.entries(issue).filter(([key]) => key in wanted));
  });
  deepStrictEqual(comparable, expected);
}

function verifyRoundTrip(type: string, value: unknown, { options = {} }: Expectation): void {
  const { namespace, root } = options;
  const common = { namespace, root, rules: false };
  const stored: unknown = JSON.parse(JSON.stringify(value));
  const again = messages.decode(messages.encode(type, stored, common), common);
  deepStrictEqual(again.value, withoutUnknown(value));
}

/** Throws an `AssertionError` when a document is not what its folder and its JSON say. */
export function verify(xml: Uint8Array, verdict: Verdict, expected: Expectation): void {
  const mode = verdict === 'valid' ? 'strict' : 'tolerant';
  const result = messages.safeDecode(xml, { ...expected.options, mode });
  if (result.ok === (verdict === 'invalid')) {
    fail(
      result.ok ? 'It should be refused, but was read.' : `It was refused:${list(result.issues)}`,
    );
  }
  if (verdict === 'tolerated' && result.issues.length === 0)
    fail('It has no warning, so it is valid.');
  if (expected.type !== undefined) deepStrictEqual(result.type, expected.type);
  if (expected.issues) verifyIssues(result.issues, expected.issues);
  if ('value' in expected)
    deepStrictEqual(result.ok ? result.value : result.partial, expected.value);
  if (result.ok) verifyRoundTrip(result.type, result.value, expected);
}
