import { rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { writeDeclarations } from './scripts/declarations.js';

/** Each is a subpath in package.json's `exports`. */
const entry = {
  index: 'src/index.ts',
  'niso-core': 'src/niso-core/index.ts',
  ncip: 'src/ncip/index.ts',
  icedis: 'src/icedis/index.ts',
  rtm: 'src/rtm/index.ts',
  editx: 'src/editx/index.ts',
  iso18626: 'src/iso18626/index.ts',
  transport: 'src/transport/index.ts',
  mail: 'src/transport/mail/index.ts',
  xsd: 'src/xsd.ts',
  testing: 'src/testing/index.ts',
};

// Shared chunks keep one copy of the core, and so one BibwireError, across the entries.
const common = { target: 'node20', splitting: true, removeNodeProtocol: false, silent: true };

// `npm run build -- --no-dts` leaves out the declaration files, which take most of the time.
export default defineConfig(({ dts }) => {
  rmSync('dist', { recursive: true, force: true });
  if (dts !== false) writeDeclarations(entry, 'dist');
  return [
    { ...common, entry: { ...entry, cli: 'src/cli/main.ts' }, format: 'esm' },
    // With `treeshake`, Rollup writes the CommonJS and leaves `import()` as it is, which
    // libxml2-wasm needs.
    { ...common, entry, format: 'cjs', treeshake: true },
  ];
});
