import { validFixtures } from './documents.js';
import { against, inTurns, printTable, runNode } from './measure.js';

const ROUNDS = 21;

/** The entry, its codec of every message, and the folder of its fixtures. */
const STANDARDS: readonly (readonly [string, string, string])[] = [
  ['niso-core', 'nisoCore', 'niso-core'],
  ['ncip', 'ncip', 'ncip1'],
  ['ncip', 'ncip', 'ncip2'],
  ['icedis', 'icedis', 'icedis'],
  ['rtm', 'rtm', 'rtm'],
  ['editx', 'editx', 'editx'],
];

const run = (program: string) => (): unknown => runNode('--input-type=module', '-e', program);

function decodeOne(entry: string, codec: string, fixtures: string): string {
  return `import { readFileSync } from 'node:fs';
    import { ${codec} } from 'bibwire/${entry}';
    ${codec}.decode(readFileSync('${validFixtures(fixtures)[0]}'));`;
}

const times = inTurns(
  {
    'import zod': run("import 'zod';"),
    ...Object.fromEntries(STANDARDS.map((parts) => [parts[2], run(decodeOne(...parts))])),
  },
  ROUNDS,
);
const [zod = 0] = times.values();
printTable(
  'A process that imports one standard and decodes one message',
  ['', 'ms', 'Ratio', 'Target'],
  [...times].map(([name, ms], row) => [
    name,
    ms.toFixed(0),
    (ms / zod).toFixed(2),
    row ? against('2', ms <= 2 * zod) : '',
  ]),
);
