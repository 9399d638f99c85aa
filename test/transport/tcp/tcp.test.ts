import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { createNcipClient, type NcipResponderOptions } from '../../../src/ncip/index.js';
import { type ClientOptions, toTcpListener } from '../../../src/transport/index.js';
import { firstDocument } from '../../../src/transport/tcp/framing.js';
import { failure, latch, listenTcp, logbook } from '../../support/loopback.js';
import { checkedIn, checkIn, checkInXml, desk, outcomeOf } from '../desk.js';

const send = (host: string, options?: ClientOptions) =>
  createNcipClient(`tcp://${host}`, options).send('ncip2.CheckInItem', checkIn());
const dial = (host: string) => connect(Number(host.split(':')[1]), '127.0.0.1');
const answering = (answer: string) =>
  listenTcp((socket) => socket.once('data', () => socket.write(answer)));

test.each([
  '<a/>',
  '<?xml version="1.0"?>\n<n:a b="/>" c=\'>\'><n:a></n:a><n:ab/></n:a >',
  '<!DOCTYPE a PUBLIC "x>" "y" [<!ELEMENT a ANY><!-- it\'s -->]><a>ø</a>',
  '<a><!-- </a> --><![CDATA[</a>]]]><?p </a> ?></a>',
  "<a><b>1 < 2, it's</c></a>",
  'No such service\n',
])('%j ends where it ends, however it is cut', async (document) => {
  const bytes = Buffer.from(`${document}<next/>`);
  for (let at = 0; at < bytes.length; at++) {
    async function* chunks() {
      yield* [bytes.subarray(0, at), bytes.subarray(at)];
    }
    expect(await text(firstDocument(chunks()))).toBe(document);
  }
});

describe('the client', () => {
  test('sends the document and a line end, and needs no close to know the answer', async () => {
    const received: string[] = [];
    const closed = latch();
    const host = await listenTcp((socket) =>
      socket.on('close', closed.open).once('data', (chunk) => {
        received.push(String(chunk));
        socket.write(checkedIn);
      }),
    );
    expect((await send(host)).value.itemId).toEqual(checkIn().itemId);
    expect(received).toEqual([`${checkInXml()}\n`]);
    await closed.opened;
  });

  test.each([
    ['timeout', '<NCIPMessage>', { timeout: 100 }],
    ['too-large', checkedIn, { limits: { body: 50 } }],
    ['invalid-response', 'Go away\n', {}],
  ])('fails with %s', async (code, answer, options) => {
    const host = await answering(answer);
    const error = await failure(send(host, options));
    expect(error).toMatchObject({ code, mayHaveArrived: true, status: undefined });
    expect(error.message).toContain(`tcp://${host}`);
  });

  test('knows a partner that hangs up from one that is not there', async () => {
    const rude = await listenTcp((socket) => socket.once('data', () => socket.end()));
    expect(await failure(send(rude))).toMatchObject({ code: 'empty-body', mayHaveArrived: true });
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    await once(server.close(), 'close');
    const error = await failure(send(`127.0.0.1:${port}`));
    expect(error).toMatchObject({ code: 'unreachable', mayHaveArrived: false });
  });

  test.each(['tcp://127.0.0.1', 'tcp://127.0.0.1:1/ncip', 'tcp://a:b@127.0.0.1:1'])(
    'refuses the address %s',
    (address) => expect(() => createNcipClient(address)).toThrow('tcp://host:port'),
  );
});

describe('the listener', () => {
  test('serves our client, and tells the handler who calls', async () => {
    const authenticate: NcipResponderOptions['authenticate'] = (_sender, { request }) =>
      request.headers.get('x-real-ip') === '127.0.0.1';
    const host = await listenTcp(toTcpListener(desk({ authenticate })));
    expect((await send(host)).value.itemId).toEqual(checkIn().itemId);
  });

  test.each([
    [checkInXml(), '007'],
    [checkInXml().slice(0, -40), 'Invalid Message Syntax Error'],
  ])('answers sender %# after it has closed its side', async (xml, outcome) => {
    const authenticate = () => new Promise<boolean>((resolve) => setTimeout(resolve, 20, true));
    const host = await listenTcp(toTcpListener(desk({ authenticate })));
    expect(outcomeOf(await text(dial(host).end(xml)))).toBe(outcome);
  });

  test("refuses a request past the handler's limit before it has ended", async () => {
    const socket = dial(await listenTcp(toTcpListener(desk({ limits: { body: 100 } }))));
    socket.write(`<NCIPMessage>${' '.repeat(200)}`);
    expect(await text(socket)).toContain('past the limit of 100 bytes');
  });

  test.each([
    ['', 0],
    ['<NCIPMessage>', 1],
  ])('hangs up on a sender that stalls after %j', async (sent, count) => {
    const { exchanges, onExchange } = logbook();
    const socket = dial(await listenTcp(toTcpListener(desk({ onExchange }), { timeout: 100 })));
    socket.write(sent);
    expect(await text(socket)).toBe('');
    await expect.poll(() => exchanges.length).toBe(count);
  });
});
