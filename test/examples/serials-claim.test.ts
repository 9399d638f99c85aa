import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { claim, fromRelease } from '../../src/icedis/index.js';
import { formatStatement } from '../../src/index.js';

const { code } = transformSync(readFileSync('examples/serials-claim.ts', 'utf8'), { loader: 'ts' });

function runOn(day: string) {
  const args = ['--input-type=module', '-', day];
  return execFileSync(process.execPath, args, { input: code, encoding: 'utf8' });
}

const SUMMER = 'CL-731-40-7+8 v.40:no.7/8(2025:July/Aug.)';
const FEBRUARY = 'CL-731-41-2 v.41:no.2(2026:Feb.)';

// The issue of April is late 30 days after 1 April. That of March came.
test.each([
  ['2025-07-31', [SUMMER]],
  ['2026-04-30', [SUMMER, FEBRUARY]],
  ['2026-05-01', [SUMMER, FEBRUARY, 'CL-731-41-4 v.41:no.4(2026:Apr.)']],
])('on %s the claim is valid, and has exactly the late issues', (day, expected) => {
  const { value, issues } = claim.decode(runOn(day), { mode: 'strict' });
  expect(issues).toEqual([]);
  const claimed = value.claimTransaction.map(
    ({ transactionId, release }) => `${transactionId} ${formatStatement(fromRelease(release))}`,
  );
  expect(claimed).toEqual(expected);
});

test('nothing is claimed before an issue is late', () => {
  expect(runOn('2025-07-30')).toBe('Nothing is late.\n');
});
