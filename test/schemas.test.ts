import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { schemaFiles } from '../scripts/schema-files.js';
import { typeFiles } from '../scripts/types/files.js';

test('schemas/ is what `npm run schemas` writes', () => {
  const expected = schemaFiles();
  expect(readdirSync('schemas').sort()).toEqual([...expected.keys()].sort());
  const stale = [...expected].filter(
    ([name, text]) => readFileSync(`schemas/${name}`, 'utf8') !== text,
  );
  expect(stale.map(([name]) => name)).toEqual([]);
});

test('the generated types are what `npm run types` writes', async () => {
  const files = [...(await typeFiles())];
  expect(files.length).toBeGreaterThan(0);
  const stale = files.filter(([path, text]) => readFileSync(path, 'utf8') !== text);
  expect(stale.map(([path]) => path)).toEqual([]);
});
