// How long `tsc` takes for a file that builds one NCIP message, beside one that only imports zod.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const ROOT = fileURLToPath(new URL('..', import.meta.url));

const PROGRAMS = {
  zod: `import { z } from 'zod';
export const name = z.string();
`,
  ncip: `import { ncip2, ncipSchemes } from 'bibwire/ncip';
export const xml = ncip2.RequestItem.encode({
  initiationHeader: {
    fromAgencyId: { agencyId: { value: 'borr2' } },
    toAgencyId: { agencyId: { value: 'lend1' } },
  },
  userId: { userIdentifierValue: '0004417' },
  itemId: [{ itemIdentifierValue: '30090000000011' }],
  requestType: ncipSchemes.requestType.pair('Hold'),
  requestScopeType: ncipSchemes.requestScopeType.pair('Item'),
  needBeforeDate: new Date(),
});
`,
};

type Program = keyof typeof PROGRAMS;

export interface TypeCheckCost {
  /** The median time of a whole `tsc` process. */
  readonly milliseconds: number;
  /** As `--extendedDiagnostics` counts them. Unlike the time, they are the same on every run. */
  readonly instantiations: number;
}

export interface TypeCheckFigures {
  readonly skipLibCheck: boolean;
  readonly zod: TypeCheckCost;
  readonly ncip: TypeCheckCost;
  /** The time for `ncip` over that for `zod`. */
  readonly ratio: number;
}

/** A project that has the built package installed, as a user's would. */
function createProject(): string {
  const folder = mkdtempSync(join(tmpdir(), 'bibwire-type-check-'));
  const modules = join(folder, 'node_modules');
  mkdirSync(modules);
  symlinkSync(ROOT, join(modules, 'bibwire'), 'junction');
  symlinkSync(dirname(require.resolve('zod/package.json')), join(modules, 'zod'), 'junction');
  for (const [name, text] of Object.entries(PROGRAMS)) {
    writeFileSync(join(folder, `${name}.mts`), text);
  }
  return folder;
}

function checkOnce(folder: string, program: Program, skipLibCheck: boolean): TypeCheckCost {
  const flags = '--noEmit --strict --target es2022 --module nodenext --extendedDiagnostics';
  const args = [...flags.split(' '), '--skipLibCheck', String(skipLibCheck), `${program}.mts`];
  const start = performance.now();
  const report = execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  const milliseconds = Math.round(performance.now() - start);
  return { milliseconds, instantiations: Number(/^Instantiations:\s*(\d+)/m.exec(report)?.[1]) };
}

function median(costs: readonly TypeCheckCost[]): TypeCheckCost {
  const middle = costs.toSorted((a, b) => a.milliseconds - b.milliseconds)[costs.length >> 1];
  if (!middle) throw new RangeError('At least one round is needed.');
  return middle;
}

/** Needs a build. The two programs take turns, so that a busy machine slows both alike. */
export function measureTypeCheck(rounds = 5): TypeCheckFigures[] {
  const folder = createProject();
  try {
    return [true, false].map((skipLibCheck) => {
      const turns = Array.from({ length: rounds }, () => ({
        zod: checkOnce(folder, 'zod', skipLibCheck),
        ncip: checkOnce(folder, 'ncip', skipLibCheck),
      }));
      const zod = median(turns.map((turn) => turn.zod));
      const ncip = median(turns.map((turn) => turn.ncip));
      return { skipLibCheck, zod, ncip, ratio: ncip.milliseconds / zod.milliseconds };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  console.table(
    measureTypeCheck().map(({ skipLibCheck, zod, ncip, ratio }) => ({
      skipLibCheck,
      'zod, ms': zod.milliseconds,
      'bibwire/ncip, ms': ncip.milliseconds,
      ratio: Number(ratio.toFixed(2)),
      'zod, instantiations': zod.instantiations,
      'bibwire/ncip, instantiations': ncip.instantiations,
    })),
  );
}
