import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readExpectation } from './expectation.js';
import { type Verdict, verify } from './verify.js';

export type { Verdict };

/** One document of a fixture folder, as a test. */
export interface Fixture {
  /** Its path in the folder, such as `valid/response.xml`. */
  readonly name: string;
  readonly path: string;
  readonly verdict: Verdict;
  /** Throws when the document is not what its folder and the JSON beside it say. */
  run(): void;
}

function isVerdict(name: string): name is Verdict {
  return name === 'valid' || name === 'tolerated' || name === 'invalid';
}

/**
 * The `.xml` files below a folder. Each must be inside a folder named `valid`, `tolerated` or
 * `invalid`. Throws when one is not, or when there are none: a suite must not pass by being empty.
 */
export function loadFixtures(folder: string | URL): Fixture[] {
  const root = resolve(typeof folder === 'string' ? folder : fileURLToPath(folder));
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.xml$/i.test(name))
    .sort();
  if (names.length === 0) throw new Error(`${root} has no .xml files.`);
  return names.map((name) => {
    const path = join(root, name);
    const verdict = path.split(sep).findLast(isVerdict);
    if (!verdict) throw new Error(`${path} is in no folder named valid, tolerated or invalid.`);
    const json = path.replace(/xml$/i, 'json');
    const run = (): void =>
      verify(readFileSync(path), verdict, existsSync(json) ? readExpectation(json) : {});
    return { name: name.replaceAll(sep, '/'), path, verdict, run };
  });
}

/** Registers each fixture with a runner's `test` or `it`: Vitest's, Jest's, Mocha's, Node's own. */
export function testFixtures(
  folder: string | URL,
  test: (name: string, run: () => void) => unknown,
): void {
  for (const { name, run } of loadFixtures(folder)) test(name, run);
}
