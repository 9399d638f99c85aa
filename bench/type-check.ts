// How long `tsc` takes for a file that builds one NCIP message, beside one that only imports zod.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { against, inTurns, printTable, runNode } from './measure.js';

const ROUNDS = 5;
const TSC = 'node_modules/typescript/bin/tsc --noEmit --strict --target es2022 --module nodenext';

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

/** A project that has the built package installed, and no `@types` to pad both times. */
function createProject(): string {
  const folder = mkdtempSync(join(tmpdir(), 'bibwire-type-check-'));
  const modules = join(folder, 'node_modules');
  mkdirSync(modules);
  symlinkSync(resolve('.'), join(modules, 'bibwire'), 'junction');
  symlinkSync(resolve('node_modules/zod'), join(modules, 'zod'), 'junction');
  for (const [name, text] of Object.entries(PROGRAMS)) {
    writeFileSync(join(folder, `${name}.mts`), text);
  }
  return folder;
}

function measure(folder: string, skipLibCheck: string): string[] {
  const check = (name: string) => (): unknown =>
    runNode(
      ...TSC.split(' '),
      ...['--typeRoots', join(folder, 'none'), '--skipLibCheck', skipLibCheck],
      join(folder, `${name}.mts`),
    );
  const [zod = 0, ncip = 0] = inTurns(
    { zod: check('zod'), ncip: check('ncip') },
    ROUNDS,
    1,
  ).values();
  const ratio = ncip / zod;
  return [
    skipLibCheck,
    zod.toFixed(0),
    ncip.toFixed(0),
    ratio.toFixed(2),
    against('2', ratio <= 2),
  ];
}

const project = createProject();
try {
  printTable(
    'Type-check one file',
    ['skipLibCheck', 'zod alone, ms', 'One NCIP message, ms', 'Ratio', 'Target'],
    ['true', 'false'].map((skip) => measure(project, skip)),
  );
} finally {
  rmSync(project, { recursive: true, force: true });
}
