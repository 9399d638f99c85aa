import { createRequire } from 'node:module';
import { decode, encode } from 'bibwire';
import { coreResponse } from 'bibwire/niso-core';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import type * as Saxes from 'saxes';
import { Builder, parseString } from 'xml2js';
import * as z from 'zod';
import { coreDocument, ncipMessages } from './documents.js';
import { against, inTurns, printTable } from './measure.js';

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

/** A copy of its own: code that two kinds of parser share is compiled for both, and slows both. */
function loadSaxesAgain(): typeof Saxes {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve('saxes')];
  return require('saxes');
}

const { SaxesParser } = loadSaxesAgain();

function bareSaxes(xml: string): void {
  const parser = new SaxesParser();
  const ignore = (): void => undefined;
  parser.on('opentag', ignore);
  parser.on('text', ignore);
  parser.on('closetag', ignore);
  parser.write(xml).close();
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
  times: ReadonlyMap<string, number>,
  target: number,
): void {
  const baseline = times.get(BASELINE) ?? Number.NaN;
  const rows = [...times].map(([name, ms]) => [
    name,
    ms.toFixed(1),
    (bytes / 1000 / ms).toFixed(1),
    (baseline / ms).toFixed(2),
    name === 'bibwire' ? against(String(target), baseline / ms >= target) : '',
  ]);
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
    json: JSON.stringify(decode(xml).value),
  }));
  const each = (task: (input: (typeof inputs)[number]) => unknown) => (): void => {
    for (let repeat = 0; repeat < repeats; repeat++) for (const input of inputs) task(input);
  };
  const times = inTurns(
    {
      bibwire: each(({ xml }) => decode(xml)),
      [BASELINE]: each(({ xml }) => parser.parse(xml)),
      'fast-xml-parser with zod': each(({ xml, schema }) => schema.parse(parser.parse(xml))),
      xml2js: each(({ xml }) => readWithXml2js(xml)),
      'bare saxes': each(({ xml }) => bareSaxes(xml)),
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
  const times = inTurns(
    {
      bibwire: () => Buffer.from(encode('niso-core.Response', value)),
      [BASELINE]: () => Buffer.from(builder.build(plain)),
      xml2js: () => Buffer.from(treeBuilder.buildObject(tree)),
      'JSON.stringify': () => Buffer.from(JSON.stringify(value)),
    },
    ROUNDS,
  );
  report('Encode the CORE response', Buffer.byteLength(xml), times, 1.5);
}

const response = coreDocument(5e6);
measureDecoding('Decode a CORE response of 5 MB', [response], 1, 3);
const messages = ncipMessages();
measureDecoding(`Decode ${messages.length} NCIP messages of 1 to 10 kB, 50 times`, messages, 50, 2);
measureEncoding(response);
