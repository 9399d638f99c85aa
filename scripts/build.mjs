// Builds dist/. `--no-types` leaves out the declaration files, which take most of the time.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'tsup';

/** Each is a subpath in package.json's `exports`. */
const entry = {
  index: 'src/index.ts',
  'niso-core': 'src/niso-core/index.ts',
  ncip: 'src/ncip/index.ts',
  icedis: 'src/icedis/index.ts',
  rtm: 'src/rtm/index.ts',
  editx: 'src/editx/index.ts',
  transport: 'src/transport/index.ts',
  mail: 'src/transport/mail/index.ts',
  xsd: 'src/xsd.ts',
  testing: 'src/testing/index.ts',
};

// Shared chunks keep one copy of the core, and so one BibwireError, across the entries.
const common = { target: 'node20', splitting: true, removeNodeProtocol: false, silent: true };
const dts = !process.argv.includes('--no-types') && { entry };

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  build({ ...common, entry: { ...entry, cli: 'src/cli/main.ts' }, format: 'esm', dts }),
  // With `treeshake`, Rollup writes the CommonJS and leaves `import()` as it is, which
  // libxml2-wasm needs.
  build({ ...common, entry, format: 'cjs', treeshake: true }),
]);

// The declarations are the same for both formats, and a second compiler run would double the time.
for (const name of readdirSync('dist').filter((file) => file.endsWith('.d.ts'))) {
  const text = readFileSync(`dist/${name}`, 'utf8').replace(
    /(['"]\.\/[^'"]+)\.js(?=['"])/g,
    '$1.cjs',
  );
  writeFileSync(`dist/${name.replace(/\.d\.ts$/, '.d.cts')}`, text);
}
