// Each case runs in a process of its own, with a heap of 256 MB.
import { type Issue, safeDecode, safeDecodeStream } from 'bibwire';
import { CORE_HEAD } from './documents.js';
import { ENDPOINTS } from './endpoints.js';
import { FLOODS, type Flood } from './floods.js';
import { against, cpuMilliseconds, peakMegabytes, printTable, runNode } from './measure.js';

interface Case {
  readonly code: string;
  readonly make: () => Buffer;
}

const HEAP = '--max-old-space-size=256';
const MOST_SECONDS = 3;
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
  '70 MB of references': flood('<AcqRecord><ProductId>', '&lt;', 70e6),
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
  const start = cpuMilliseconds();
  const issues = isStreamed ? await streamed(bytes) : safeDecode(bytes).issues;
  const seconds = ((cpuMilliseconds() - start) / 1000).toFixed(2);
  console.log(
    `${issues.findLast(({ severity }) => severity === 'error')?.code}, ${seconds} s, ${peakMegabytes()}`,
  );
}

/** Posts a flood to every handler, and prints how each request ended and its time on the processor. */
async function runFlood(flood: Flood): Promise<void> {
  for (const [name, endpoint] of Object.entries(ENDPOINTS)) {
    let outcome = '';
    // With a logger, which has the request masked.
    const handler = endpoint.create({
      onExchange({ status, issues }): void {
        outcome = issues.some(({ code }) => code === 'limit') ? 'limit' : `answer ${status}`;
      },
    });
    for (const make of flood(endpoint)) {
      const request = new Request('http://localhost/', {
        method: 'POST',
        body: new Uint8Array(make()),
      });
      const start = cpuMilliseconds();
      await (await handler(request)).arrayBuffer();
      console.log([((cpuMilliseconds() - start) / 1000).toFixed(2), name, outcome].join('\t'));
    }
  }
}

function floodRow(name: string): string[] {
  const runs = runNode(HEAP, script, name)
    .output.split('\n')
    .map((line) => line.split('\t'));
  const [seconds = '', slowest = ''] = runs.toSorted(([a], [b]) => Number(b) - Number(a))[0] ?? [];
  const stopped = runs.filter(([, , outcome]) => outcome === 'limit').length;
  // A body that is too long would not have been read at all.
  const isMet = Number(seconds) < MOST_SECONDS && runs.every(([, , end]) => end !== 'answer 413');
  return [
    name,
    `${stopped} of ${runs.length}`,
    slowest,
    seconds,
    against(`${MOST_SECONDS}`, isMet),
  ];
}

function caseRow([name, { code }]: readonly [string, Case]): string[] {
  const outputs = ['whole', 'streamed'].map((way) => runNode(HEAP, script, name, way).output);
  const isMet = outputs.every((output) => output.startsWith(code));
  return [name, ...outputs, against(code, isMet)];
}

const [, script = '', name = '', way] = process.argv;
const [chosenCase, chosenFlood] = [CASES[name], FLOODS[name]];
if (chosenCase) await runCase(chosenCase, way === 'streamed');
else if (chosenFlood) await runFlood(chosenFlood);
else {
  printTable(
    'Bad files under a 256 MB heap: issue, time on the processor, peak memory',
    ['Input', 'In memory', 'Streamed', 'Target'],
    Object.entries(CASES).map(caseRow),
  );
  printTable(
    'Requests of 10 MiB to every handler, under a 256 MB heap',
    ['Filled with', 'Stopped by a limit', 'Slowest handler', 'Seconds on the processor', 'Target'],
    Object.keys(FLOODS).map(floodRow),
  );
}
