// Each case runs in a process of its own, with a heap of 256 MB.
import { type Issue, safeDecode, safeDecodeStream } from 'bibwire';
import { CORE_HEAD } from './documents.js';
import { against, peakMegabytes, printTable, runNode } from './measure.js';

interface Case {
  readonly code: string;
  readonly make: () => Buffer;
}

const HUGE = 60e6;

/** The head of a CORE response, then `start`, then `bytes` of one piece over and over. */
function flood(start: string, piece: string, bytes: number = HUGE): Case {
  const make = (): Buffer =>
    Buffer.concat([Buffer.from(CORE_HEAD + start), Buffer.alloc(bytes, piece)]);
  return { code: 'limit', make };
}

function manyAttributes(): string {
  return `<a${Array.from({ length: 3e5 }, (_, n) => ` a${n}=""`).join('')}/>`;
}

function nestedEntities(): string {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`,
  );
  return `<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join('')}]><a>&e12;</a>`;
}

const CASES: Readonly<Record<string, Case>> = {
  'a million nested elements': flood('', '<a>', 3e6),
  'a text of 60 MB': flood('<AcqRecord><ProductId>', 'x'),
  '60 MB of references': flood('<AcqRecord><ProductId>', '&lt;'),
  '60 MB of carriage returns': flood('<AcqRecord><ProductId>', '\r'),
  '60 MB of bare ampersands': flood('<AcqRecord><ProductId>', '&'),
  '60 MB of CDATA sections': flood('<AcqRecord><ProductId>', '<![CDATA[abcde]]>'),
  'a comment of 60 MB': flood('<!--', '-x>'),
  'an attribute of 60 MB': flood('<a b="', '\n'),
  'a name of 60 MB': flood('<', 'a'),
  'an unknown element of 60 MB': flood('<a>', '<b/>'),
  '300,000 attributes': {
    code: 'limit',
    make: () => Buffer.from(CORE_HEAD + manyAttributes()),
  },
  'nested entities': { code: 'doctype', make: () => Buffer.from(nestedEntities()) },
};

async function streamed(bytes: Uint8Array): Promise<Issue[]> {
  for await (const event of safeDecodeStream([bytes]))
    if (event.event === 'end') return event.issues;
  return [];
}

async function runCase({ make }: Case, isStreamed: boolean): Promise<void> {
  const bytes = make();
  const start = performance.now();
  const issues = isStreamed ? await streamed(bytes) : safeDecode(bytes).issues;
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  console.log(
    `${issues.findLast(({ severity }) => severity === 'error')?.code}, ${seconds} s, ${peakMegabytes()}`,
  );
}

const [, script = '', name = '', way] = process.argv;
const chosen = CASES[name];
if (chosen) {
  await runCase(chosen, way === 'streamed');
} else {
  const rows = Object.entries(CASES).map(([name, { code }]) => {
    const outputs = ['whole', 'streamed'].map(
      (way) => runNode('--max-old-space-size=256', script, name, way).output,
    );
    return [
      name,
      ...outputs,
      against(
        code,
        outputs.every((output) => output.startsWith(code)),
      ),
    ];
  });
  printTable(
    'Bad input under a 256 MB heap: issue, time, peak memory',
    ['Input', 'In memory', 'Streamed', 'Target'],
    rows,
  );
}
