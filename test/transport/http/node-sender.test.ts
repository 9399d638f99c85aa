import { createServer, globalAgent } from 'node:https';
import { gzipSync } from 'node:zlib';
import { generate } from 'selfsigned';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createNcipClient } from '../../../src/ncip/index.js';
import { type ClientOptions, toNodeListener } from '../../../src/transport/index.js';
import { failure, latch, listenTcp, partner, start } from '../../support/loopback.js';
import { checkedIn, checkIn, desk } from '../desk.js';

const send = (url: string, options?: ClientOptions) =>
  createNcipClient(url, options).send('ncip2.CheckInItem', checkIn());

test('reads past a 100 Continue that it did not ask for', async () => {
  const answer = `HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\n\r\n${checkedIn}`;
  const host = await listenTcp((socket) => socket.once('data', () => socket.end(answer)));
  expect((await send(`http://${host}`)).value.itemId).toEqual(checkIn().itemId);
});

test('does not post again after a 421, and says how long the body is', async () => {
  const { url, requests } = await partner({ status: 421 });
  expect(await failure(send(url))).toMatchObject({ code: 'http-status', status: 421 });
  expect(requests).toHaveLength(1);
  expect(requests[0]?.headers['content-length']).toBe(String(requests[0]?.body.length));
});

test('hangs up on an answer that is declared too long', async () => {
  const closed = latch();
  const head = 'HTTP/1.1 200 OK\r\nContent-Length: 99999999\r\n\r\n';
  const host = await listenTcp((socket) =>
    socket.on('close', closed.open).once('data', () => socket.write(head)),
  );
  expect((await failure(send(`http://${host}`))).code).toBe('too-large');
  await closed.opened;
});

test('unpacks a compressed answer', async () => {
  const { url } = await partner({
    body: gzipSync(checkedIn),
    headers: { 'content-encoding': 'gzip' },
  });
  expect((await send(url)).value.itemId).toEqual(checkIn().itemId);
});

test('leaves the request to a fetch that the program has put in place', async () => {
  const { url, requests } = await partner({});
  vi.stubGlobal('fetch', async () => new Response(checkedIn));
  onTestFinished(() => void vi.unstubAllGlobals());
  expect([(await send(url)).type, requests]).toEqual(['ncip2.CheckInItemResponse', []]);
});

describe('TLS', async () => {
  const altNames = [{ type: 7 as const, ip: '127.0.0.1' }];
  const { cert, private: key } = await generate([{ name: 'commonName', value: '127.0.0.1' }], {
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames }],
  });
  const secure = async (options = {}) =>
    (await start(createServer({ cert, key, ...options }, toNodeListener(desk())))).replace(
      'http',
      'https',
    );
  const trust = () => {
    globalAgent.options.ca = cert;
    onTestFinished(() => void delete globalAgent.options.ca);
  };
  const unsent = { code: 'unreachable', mayHaveArrived: false };

  test('carries a request', async () => {
    trust();
    expect((await send(await secure())).value.itemId).toEqual(checkIn().itemId);
  });

  test('nothing arrives under a certificate that is not trusted', async () => {
    expect(await failure(send(await secure()))).toMatchObject(unsent);
  });

  test.each(['TLSv1.2', 'TLSv1.3'])(
    'nor without a client certificate in %s',
    async (maxVersion) => {
      trust();
      const url = await secure({ requestCert: true, maxVersion });
      expect(await failure(send(url))).toMatchObject(unsent);
    },
  );

  test('nor when the handshake is cut', async () => {
    const host = await listenTcp((socket) => socket.once('data', () => socket.resetAndDestroy()));
    const error = await failure(send(`https://${host}`));
    expect(error).toMatchObject(unsent);
    expect(error.message).toContain('the TLS handshake failed');
  });

  test('nor when it never ends', async () => {
    const error = await failure(send(`https://${await listenTcp(() => {})}`, { timeout: 50 }));
    expect(error).toMatchObject({ code: 'timeout', mayHaveArrived: false });
  });
});

describe('headers from a function', () => {
  test('are asked for before each request', async () => {
    const { url, requests } = await partner({ body: checkedIn });
    let count = 0;
    const client = createNcipClient(url, { headers: async () => ({ 'x-token': `t${++count}` }) });
    await client.send('ncip2.CheckInItem', checkIn());
    await client.send('ncip2.CheckInItem', checkIn());
    expect(requests.map(({ headers }) => headers['x-token'])).toEqual(['t1', 't2']);
  });

  test('count toward the time limit, and their failure sends nothing', async () => {
    const { url, requests } = await partner({});
    const slow = await failure(send(url, { headers: () => new Promise(() => {}), timeout: 10 }));
    expect(slow).toMatchObject({ code: 'timeout', mayHaveArrived: false });
    const headers = () => Promise.reject(new Error('No token.'));
    await expect(send(url, { headers })).rejects.toThrow('No token.');
    expect(requests).toEqual([]);
  });
});
