import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadFixtures } from '../src/testing/index.js';
import { fixtureText } from './support/outcomes.js';
import { scratchFolder } from './support/scratch.js';

function folderWith(verdict: string, fixture: string, json?: string) {
  const folder = scratchFolder();
  mkdirSync(join(folder, verdict));
  writeFileSync(join(folder, verdict, 'a.xml'), fixtureText(`niso-core/${fixture}.xml`));
  if (json) writeFileSync(join(folder, verdict, 'a.json'), json);
  return folder;
}

test.each([
  ['valid', 'tolerated/spreadsheet-values', undefined, 'line 22, repaired-value'],
  ['tolerated', 'valid/response', undefined, 'no warning'],
  ['invalid', 'valid/response', undefined, 'should be refused'],
  ['valid', 'valid/response', '{"type": "niso-core.Request"}', 'niso-core.Request'],
  ['valid', 'valid/response', '{"value": {}}', 'documentId'],
  ['invalid', 'invalid/cut-short', '{"issues": [{"code": "truncated", "line": 3}]}', 'line: 17'],
  ['invalid', 'invalid/cut-short', '{"issues": []}', 'truncated'],
  ['valid', 'valid/response', '{"vaule": {}}', 'a.json cannot be used'],
])('a fixture in %s that is %s with %s fails', (verdict, fixture, json, message) => {
  expect(loadFixtures(folderWith(verdict, fixture, json))[0]?.run).toThrow(message);
});

test('a folder without fixtures, or with one out of place, is refused', () => {
  expect(() => loadFixtures(scratchFolder())).toThrow('has no .xml files');
  expect(() => loadFixtures(folderWith('other', 'valid/response'))).toThrow(
    'is in no folder named',
  );
});

test("fixtures run under Node's own runner, from CommonJS", () => {
  const program =
    "require('bibwire/testing').testFixtures('fixtures/niso-core/invalid', require('node:test'))";
  const { stdout, status } = spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' });
  expect(stdout).toContain('cut-short.xml');
  expect(status).toBe(0);
});
