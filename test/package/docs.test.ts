import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

const run = promisify(execFile);
/** Inside the package, so that `bibwire` resolves to the build through its own `exports`. */
const SCRATCH = '.snippets';

const filesIn = (folder: string, ending: string) =>
  (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) =>
    name.endsWith(ending) ? `${folder}/${name}` : [],
  );

const pages = ['README.md', ...filesIn('docs', '.md'), ...filesIn('docs/guides', '.md')];

/** Each ```ts block is a whole program. One marked `no-run` needs a partner, and is only compiled. */
const blocks = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```ts( no-run)?\n(.*?)^```/gms)].map(
    ([, noRun, code = ''], index) => ({
      name: `${basename(page, '.md')}-${index + 1}`,
      code,
      runs: !noRun,
    }),
  ),
);
const examples = filesIn('examples', '.ts').map((path) => ({
  name: `example-${basename(path, '.ts')}`,
  code: readFileSync(path, 'utf8'),
  runs: true,
}));

beforeAll(() => {
  rmSync(SCRATCH, { recursive: true, force: true });
  mkdirSync(SCRATCH);
  for (const { name, code } of blocks) writeFileSync(`${SCRATCH}/${name}.ts`, code);
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false };
  // By name, since `include` passes over a folder whose name begins with a dot.
  const files = blocks.map(({ name }) => `${name}.ts`);
  const config = { extends: '../tsconfig.json', compilerOptions, files, include: ['../examples'] };
  writeFileSync(`${SCRATCH}/tsconfig.json`, JSON.stringify(config));
});
afterAll(() => rmSync(SCRATCH, { recursive: true }));

test('the code in the README, docs/ and examples/ compiles against the build', async () => {
  const { stdout } = await run(process.execPath, [
    'node_modules/typescript/bin/tsc',
    '-p',
    SCRATCH,
  ]).catch((error) => error);
  expect(stdout).toBe('');
});

test.each([...blocks, ...examples].filter(({ runs }) => runs))(
  '$name runs',
  async ({ name, code }) => {
    writeFileSync(`${SCRATCH}/${name}.mjs`, transformSync(code, { loader: 'ts' }).code);
    const { stdout, stderr } = await run(process.execPath, [`${SCRATCH}/${name}.mjs`]);
    expect(stderr).toBe('');
    // A comment such as `// prints: 1250.50 EUR` is a promise about the output.
    for (const [, promised] of code.matchAll(/\/\/ prints: (.*)/g))
      expect(stdout).toContain(promised);
  },
);

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file: string) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading = '']) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const dead = [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(dead.map(([link]) => link)).toEqual([]);
});
