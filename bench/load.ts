// An NCIP responder in a process of its own, on loopback, asked in both versions by turns.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { createNcipResponder, ncip, ncip1, ncip2 } from 'bibwire/ncip';
import { toNodeListener } from 'bibwire/transport';
import { against, printTable } from './measure.js';

const CONNECTIONS = 50;
const STAGES = 5;
const REQUESTS_A_STAGE = 4000;
/** What the heap may gain after the first stage, in which the code is compiled. */
const FLAT_BYTES = 2e6;
const TIMEOUT_MS = 10_000;

interface ServerState {
  readonly port: number;
  readonly connections: number;
  readonly heap: number;
}

async function serve(): Promise<void> {
  // Each waits a turn, so that requests overlap and an answer could go to the wrong one.
  const responder = createNcipResponder({
    'ncip1.CheckInItem': ({ uniqueItemId }) => setImmediate({ uniqueItemId }),
    'ncip2.CheckInItem': ({ itemId }) => setImmediate({ itemId }),
  });
  let connections = 0;
  const server = createServer(toNodeListener(responder)).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  const port = typeof address === 'object' ? address?.port : undefined;
  const tell = async (): Promise<void> => {
    // Several times, since what a finalizer holds goes only in a later collection.
    for (let round = 0; round < 4; round++) {
      await setTimeout(20);
      globalThis.gc?.();
    }
    process.send?.({ port, connections, heap: process.memoryUsage().heapUsed });
  };
  process.on('message', tell).on('disconnect', () => process.exit());
  await tell();
}

function checkIn(number: number): string {
  const itemIdentifierValue = `item-${number}`;
  if (number % 2) return ncip2.CheckInItem.encode({ itemId: { itemIdentifierValue } });
  const agency = { uniqueAgencyId: { scheme: 'urn:example:agencies', value: 'lend1' } };
  return ncip1.CheckInItem.encode({
    initiationHeader: { fromAgencyId: agency, toAgencyId: agency },
    uniqueItemId: { ...agency, itemIdentifierValue },
  });
}

function itemIn(answer: string): string | undefined {
  const { type, value } = ncip.decode(answer, { mode: 'strict' });
  if (type === 'ncip1.CheckInItemResponse') return value.uniqueItemId?.itemIdentifierValue;
  return type === 'ncip2.CheckInItemResponse' ? value.itemId?.itemIdentifierValue : undefined;
}

async function measure(script: string): Promise<void> {
  const child = fork(script, ['serve'], { execArgv: ['--expose-gc'] });
  const told = (): Promise<ServerState> => new Promise((resolve) => child.once('message', resolve));
  const { port } = await told();
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const post = (body: string): Promise<string> =>
    new Promise((resolve, reject) => {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      request({ host: '127.0.0.1', port, method: 'POST', agent, signal }, (answer) =>
        resolve(text(answer)),
      )
        .on('error', reject)
        .end(body);
    });

  const states: ServerState[] = [];
  let [sent, right] = [0, 0];
  const start = performance.now();
  for (let stage = 1; stage <= STAGES; stage++) {
    const connection = async (): Promise<void> => {
      while (sent < stage * REQUESTS_A_STAGE) {
        const number = ++sent;
        const item = await post(checkIn(number)).then(itemIn, () => undefined);
        if (item === `item-${number}`) right++;
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    child.send('tell');
    states.push(await told());
  }
  const seconds = (performance.now() - start) / 1000;
  agent.destroy();
  child.disconnect();

  const heaps = states.map(({ heap }) => heap);
  const isFlat = Math.max(...heaps) - (heaps[0] ?? 0) <= FLAT_BYTES;
  printTable(
    'The NCIP responder under load',
    ['Connections', 'Requests', 'Right answers', 'A second', 'Heap after each fifth, MB', 'Target'],
    [
      [
        ...[states.at(-1)?.connections, sent, right, Math.round(sent / seconds)].map(String),
        heaps.map((heap) => (heap / 1e6).toFixed(1)).join(', '),
        against('all, and flat', right === sent && isFlat),
      ],
    ],
  );
}

const [, script = '', role] = process.argv;
await (role === 'serve' ? serve() : measure(script));
