import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseXml } from '@rgrove/parse-xml';
import { encode, safeDecode } from 'bibwire';
import { coreResponse } from 'bibwire/niso-core';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { parse as parseWithTxml } from 'txml/txml';
import { Builder, parseString } from 'xml2js';
import * as z from 'zod';
import { coreDocument, messagesIn, ncipMessages, othersMessages } from './documents.js';
import { against, median, printTable, timeRounds } from './measure.js';

const ROUNDS = 25;
const BASELINE = 'fast-xml-parser';
/** The least that keeps the data: attributes read, and `007` left a string. */
const FAITHFUL = { ignoreAttributes: false, parseTagValue: false } as const;

/** A schema that checks the keys and the types of one sample; a real one would check more. */
function schemaLike(sample: unknown): z.ZodType {
  if (Array.isArray(sample)) {
    const shapes = new Map(
      sample
        .slice(0, 50)
        .map((item) => [JSON.stringify(item, (_key, v) => (typeof v === 'string' ? '' : v)), item]),
    );
    return z.array(z.union([...shapes.values()].map(schemaLike)));
  }
  if (typeof sample !== 'object' || sample === null) return z.string();
  return z.object(
    Object.fromEntries(Object.entries(sample).map(([key, value]) => [key, schemaLike(value)])),
  );
}

function readWithXml2js(xml: string): unknown {
  let result: unknown;
  parseString(xml, (_error, parsed) => {
    result = parsed;
  });
  return result;
}

function report(
  title: string,
  bytes: number,
  times: ReadonlyMap<string, readonly number[]>,
  target: number,
): void {
  const baseline = times.get(BASELINE) ?? [];
  const rows = [...times].map(([name, rounds]) => {
    const ms = median(rounds);
    // Round by round, since a shared machine changes its speed from one second to the next.
    const ratio = median(rounds.map((time, round) => (baseline[round] ?? Number.NaN) / time));
    const verdict = name === 'bibwire' ? against(String(target), ratio >= target) : '';
    return [name, ms.toFixed(1), (bytes / 1000 / ms).toFixed(1), ratio.toFixed(2), verdict];
  });
  printTable(title, ['', 'ms', 'MB/s', "Times the baseline's speed", 'Target'], rows);
}

function measureDecoding(
  title: string,
  documents: readonly string[],
  repeats: number,
  target: number,
): void {
  const parser = new XMLParser(FAITHFUL);
  const inputs = documents.map((xml) => ({
    xml,
    schema: z.compile(schemaLike(parser.parse(xml))),
    json: JSON.stringify(safeDecode(xml)),
  }));
  const each = (task: (input: (typeof inputs)[number]) => unknown) => (): void => {
    for (let repeat = 0; repeat < repeats; repeat++) for (const input of inputs) task(input);
  };
  const times = timeRounds(
    {
      bibwire: each(({ xml }) => safeDecode(xml)),
      [BASELINE]: each(({ xml }) => parser.parse(xml)),
      'fast-xml-parser with zod': each(({ xml, schema }) => schema.parse(parser.parse(xml))),
      xml2js: each(({ xml }) => readWithXml2js(xml)),
      txml: each(({ xml }) => parseWithTxml(xml)),
      '@rgrove/parse-xml': each(({ xml }) => parseXml(xml)),
      'JSON.parse': each(({ json }) => JSON.parse(json)),
    },
    ROUNDS,
  );
  report(title, repeats * Buffer.byteLength(documents.join('')), times, target);
}

function measureEncoding(xml: string): void {
  const { value } = coreResponse.decode(xml);
  const [plain, tree] = [new XMLParser(FAITHFUL).parse(xml), readWithXml2js(xml)];
  const [builder, treeBuilder] = [
    new XMLBuilder(FAITHFUL),
    new Builder({ renderOpts: { pretty: false } }),
  ];
  // To bytes, since joining a string that was built in pieces is part of the work.
  const times = timeRounds(
    {
      bibwire: () => Buffer.from(encode('niso-core.Response', value)),
      [BASELINE]: () => Buffer.from(builder.build(plain)),
      xml2js: () => Buffer.from(treeBuilder.buildObject(tree)),
      'JSON.stringify': () => Buffer.from(JSON.stringify(value)),
    },
    ROUNDS,
  );
  report('Encode the CORE response', Buffer.byteLength(xml), times, 3);
}

/** A peer that throws would be timed for less than the whole document. */
function isReadByAll(xml: string): boolean {
  try {
    parseXml(xml);
    parseWithTxml(xml);
    return safeDecode(xml).type !== undefined;
  } catch {
    return false;
  }
}

function measureMessages(what: string, messages: readonly string[]): void {
  const repeats = Math.ceil(3e6 / messages.join('').length);
  const warned = messages.filter((xml) => safeDecode(xml).issues.length).length;
  const title = `Decode ${messages.length} ${what}, ${warned} of them with issues, ${repeats} times`;
  measureDecoding(title, messages, repeats, 4);
}

const WORKS: Readonly<Record<string, () => void>> = {
  core: () => measureDecoding('Decode a CORE response of 5 MB', [coreDocument(5e6)], 1, 6),
  others: () => measureMessages('NCIP 2 messages as others write them', othersMessages()),
  tidy: () => measureMessages('tidy NCIP messages of both versions', ncipMessages()),
  encode: () => measureEncoding(coreDocument(5e6)),
};

const folder = process.env.BENCH_MESSAGES;
const work = WORKS[process.argv[2] ?? ''];
if (folder) measureMessages(`messages of ${folder}`, messagesIn(folder).filter(isReadByAll));
else if (work) work();
else {
  // Each in a process of its own: after a large document, txml reads small ones at half its speed.
  for (const name of Object.keys(WORKS)) {
    const args = [fileURLToPath(import.meta.url), name];
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status) process.exitCode = 1;
  }
}
