// Where decoding and encoding spend their time, by V8's sampling profiler.
import type { Profiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import { decode, encode, safeDecode } from 'bibwire';
import { coreDocument, messagesIn, othersMessages } from './documents.js';
import { printTable } from './measure.js';

const SECONDS = 3;
const TOP = 8;

function repeat(task: () => unknown, seconds: number): void {
  for (const end = performance.now() + seconds * 1000; performance.now() < end; ) task();
}

function shares(nodes: readonly Profiler.ProfileNode[]): string {
  const samples = new Map<string, number>();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of nodes) {
    const name = callFrame.functionName || '(anonymous)';
    samples.set(name, (samples.get(name) ?? 0) + hitCount);
    total += hitCount;
  }
  return [...samples]
    .map(([name, count]) => ({ name, percent: Math.round((100 * count) / total) }))
    .sort((a, b) => b.percent - a.percent)
    .slice(0, TOP)
    .flatMap(({ name, percent }) => (percent ? `${name} ${percent}%` : []))
    .join(', ');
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
  return [name, shares(nodes)];
}

const xml = coreDocument(5e6);
const folder = process.env.BENCH_MESSAGES;
const messages = folder ? messagesIn(folder) : othersMessages();
const rows = [
  await profile('decode CORE', () => decode(xml)),
  await profile('decode NCIP', () => messages.map((message) => safeDecode(message))),
];
const { type, value } = decode(xml);
rows.push(await profile('encode CORE', () => Buffer.from(encode(type, value))));
printTable('Profile', ['Work', 'Top functions, by own time'], rows);
