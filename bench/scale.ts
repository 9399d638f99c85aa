// Each message is streamed to a file, streamed back and validated, by processes with a 96 MB heap.
import {
  createReadStream,
  createWriteStream,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { decodeStream } from 'bibwire';
import { libraryShipNotice } from 'bibwire/editx';
import { claim } from 'bibwire/icedis';
import { coreResponse } from 'bibwire/niso-core';
import { against, peakMegabytes, printTable, runNode } from './measure.js';

const HEAP = '--max-old-space-size=96';

/** Copies of a fixture's first record, for as long as the document wants more. */
type Copies = <Item>(
  records: readonly Item[],
  vary: (first: Item, number: number) => Item,
) => Iterable<Item>;

interface Case {
  readonly bytes: number;
  write(copies: Copies, count: () => number): AsyncIterable<string>;
}

const CASES: Readonly<Record<string, Case>> = {
  'CORE response': {
    bytes: 1e9,
    write(copies) {
      const { value } = coreResponse.decode(readFileSync('fixtures/niso-core/valid/response.xml'));
      const acqRecord = copies(value.queryReply?.acqRecord ?? [], (first, number) => ({
        ...first,
        productId: `PRODUCT-NUMBER-${number}`,
      }));
      const { documentId, query } = value;
      return coreResponse.encodeStream({ documentId, query, queryReply: { acqRecord } });
    },
  },
  'ICEDIS claims': {
    bytes: 1e8,
    write(copies, count) {
      const { value } = claim.decode(readFileSync('fixtures/icedis/valid/claim.xml'));
      return claim.encodeStream({
        ...value,
        claimTransaction: copies(value.claimTransaction, (first, number) => ({
          ...first,
          transactionId: `CLAIM-NUMBER-${number}`,
        })),
        summary: () => ({ totalClaims: count() }),
      });
    },
  },
  'EDItX ship notice': {
    bytes: 1e8,
    write(copies, count) {
      const file = readFileSync('fixtures/editx/valid/cicero-ship-notice.xml');
      const { value } = libraryShipNotice.decode(file);
      return libraryShipNotice.encodeStream({
        ...value,
        itemDetail: copies(value.itemDetail, (first, lineNumber) => ({ ...first, lineNumber })),
        summary: () => ({ numberOfLines: count() }),
      });
    },
  },
};

async function writeFile({ bytes, write }: Case, path: string): Promise<number> {
  const file = createWriteStream(path);
  let count = 0;
  const copies: Copies = function* ([first], vary) {
    while (first && file.bytesWritten < bytes) yield vary(first, ++count);
  };
  await pipeline(
    write(copies, () => count),
    file,
  );
  return count;
}

/** Keeps one record in a thousand: if its texts held their chunks, the whole file would stay. */
async function readFile(path: string): Promise<number> {
  const kept: unknown[] = [];
  let count = 0;
  for await (const item of decodeStream(createReadStream(path))) {
    if (item.event === 'record' && count++ % 1000 === 0) kept.push(item.record);
  }
  return count;
}

function measure(script: string, name: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'bibwire-scale-'));
  const path = join(folder, 'message.xml');
  const step = (way: string): { records: string; cost: string } => {
    const { output, seconds } = runNode(HEAP, script, name, way, path);
    const [records = '', peak] = output.split(',');
    return { records, cost: `${seconds.toFixed(1)} s, ${peak}` };
  };
  try {
    const [written, read] = [step('write'), step('read')];
    const { seconds } = runNode(HEAP, 'dist/cli.js', 'validate', path);
    const size = `${(statSync(path).size / 1e6).toFixed(0)} MB`;
    const verdict = against('every record', written.records === read.records);
    return [name, size, read.records, written.cost, read.cost, `${seconds.toFixed(1)} s`, verdict];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [, script = '', name = '', way, path = ''] = process.argv;
const chosen = CASES[name];
if (chosen) {
  const records = await (way === 'write' ? writeFile(chosen, path) : readFile(path));
  console.log(`${records},${peakMegabytes()}`);
} else {
  printTable(
    'Streams under a 96 MB heap: time, peak memory of the process',
    ['Message', 'Size', 'Records', 'Write', 'Read', 'validate', 'Target'],
    Object.keys(CASES).map((each) => measure(script, each)),
  );
}
