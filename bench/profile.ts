// Where decoding and encoding spend their time, by V8's sampling profiler.
import type { Profiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import { decode, encode } from 'bibwire';
import { coreDocument, ncipMessages } from './documents.js';
import { printTable } from './measure.js';

const SECONDS = 3;
const TOP = 6;
/** The build merges our files, so our part of the tokenizer is known by its functions. */
const TOKENIZING = /^(?:readPlainMarkup|endOf\w+|replacementAt|resolve(?:Tag|Attributes))$/;

function repeat(task: () => unknown, seconds: number): void {
  for (const end = performance.now() + seconds * 1000; performance.now() < end; ) task();
}

function shares(
  nodes: readonly Profiler.ProfileNode[],
  group: (frame: Profiler.ProfileNode['callFrame']) => string,
): string {
  const samples = new Map<string, number>();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of nodes) {
    samples.set(group(callFrame), (samples.get(group(callFrame)) ?? 0) + hitCount);
    total += hitCount;
  }
  return [...samples]
    .map(([name, count]) => ({ name, percent: Math.round((100 * count) / total) }))
    .sort((a, b) => b.percent - a.percent)
    .slice(0, TOP)
    .flatMap(({ name, percent }) => (percent ? `${name} ${percent}%` : []))
    .join(', ');
}

function ownerOf({ url, functionName }: Profiler.ProfileNode['callFrame']): string {
  if (/saxes|xmlchars/.test(url)) return 'saxes';
  if (TOKENIZING.test(functionName)) return 'plain markup and namespaces';
  return functionName === '(garbage collector)' ? 'collector' : 'the rest';
}

async function profile(name: string, task: () => unknown): Promise<string[]> {
  const session = new Session();
  session.connect();
  repeat(task, 1);
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  repeat(task, SECONDS);
  const { nodes } = (await session.post('Profiler.stop')).profile;
  session.disconnect();
  const top = shares(nodes, (frame) => {
    const owner = ownerOf(frame) === 'saxes' ? 'saxes ' : '';
    return owner + (frame.functionName || '(anonymous)');
  });
  return [name, shares(nodes, ownerOf), top];
}

const xml = coreDocument(5e6);
const messages = ncipMessages();
const rows = [
  await profile('decode CORE', () => decode(xml)),
  await profile('decode NCIP', () => messages.map((message) => decode(message))),
];
const { type, value } = decode(xml);
rows.push(await profile('encode CORE', () => Buffer.from(encode(type, value))));
printTable('Profile', ['Work', 'Shares', 'Top functions, by own time'], rows);
