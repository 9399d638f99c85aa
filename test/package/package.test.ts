import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { fixtureText } from '../support/outcomes.js';

const STANDARDS = ['niso-core', 'ncip', 'icedis', 'rtm', 'editx', 'iso18626'];
const FOR_BROWSERS = [
  'bibwire',
  'bibwire/transport',
  ...STANDARDS.map((name) => `bibwire/${name}`),
];

/** For a browser, esbuild fails on any import of Node's own modules, with or without `node:`. */
function bundle(contents: string) {
  return build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    platform: 'browser',
    format: 'iife',
    globalName: 'bundled',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
}

test.each(FOR_BROWSERS)('%s bundles for a browser', async (entry) => {
  const { outputFiles } = await bundle(`export * from '${entry}';`);
  expect(outputFiles[0]?.text).not.toMatch(/["']node:/);
});

test('an entry that needs Node does not', async () => {
  await expect(bundle("export * from 'bibwire/testing';")).rejects.toThrow('node:fs');
});

test("the bundle reads and writes without Node's globals", async () => {
  const xml = fixtureText('niso-core/valid/response.xml');
  const { outputFiles } = await bundle("export * from 'bibwire';");
  const program = `${outputFiles[0]?.text}
    const { type, value } = bundled.decode(new TextEncoder().encode(xml));
    bundled.encode(type, value, { indent: 2 });`;
  expect(runInNewContext(program, { xml, TextDecoder, TextEncoder })).toBe(xml);
});

test.each(STANDARDS)(
  'bibwire/%s loads no other standard, and no mail or XSD package',
  async (name) => {
    const { metafile } = await bundle(`export * from 'bibwire/${name}';`);
    const loaded = Object.keys(metafile.inputs);
    // The build names each source file in a comment.
    const folders = loaded
      .filter((file) => file.startsWith('dist/'))
      .flatMap((file) =>
        [...readFileSync(file, 'utf8').matchAll(/^\/\/ src\/([\w-]+)\//gm)].map(
          ([, folder]) => folder,
        ),
      );
    expect(STANDARDS.filter((standard) => folders.includes(standard))).toEqual([name]);
    expect(loaded.join()).not.toMatch(/nodemailer|postal-mime|libxml|fast-xml-parser|isbn3/);
  },
);
