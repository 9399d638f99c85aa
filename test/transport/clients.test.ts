import { describe, expect, test, vi } from 'vitest';
import { createCiceroClient } from '../../src/editx/index.js';
import { createNcipClient } from '../../src/ncip/index.js';
import { createRtmClient } from '../../src/rtm/index.js';
import type { CallOptions, ClientOptions } from '../../src/transport/index.js';
import { order } from '../editx/exchange/purchase.js';
import { failure, listen, partner } from '../support/loopback.js';

type Send = (url: string, options?: ClientOptions, call?: CallOptions) => Promise<unknown>;

const checkIn = { itemId: { itemIdentifierValue: '007' } };
const clients: Record<string, Send> = {
  NCIP: (url, options, call) =>
    createNcipClient(url, options).send('ncip2.CheckInItem', checkIn, call),
  Cicero: (url, options, call) => createCiceroClient(url, options).processLibraryOrder(order, call),
  RTM: (url, options, call) =>
    createRtmClient(url, options).sendByReference('http://127.0.0.1/request', call),
};

// The faults themselves are gone through with CORE's client.
describe.each(Object.entries(clients))('the %s client', (_name, send) => {
  test('has a time limit, and takes a signal', async () => {
    expect((await failure(send(await listen(() => {}), {}, { timeout: 20 }))).code).toBe('timeout');
    const controller = new AbortController();
    const url = await listen(() => controller.abort());
    expect((await failure(send(url, {}, controller))).code).toBe('aborted');
  });

  test('does not repeat a request after a reset', async () => {
    const url = await listen((request) => {
      request.resume().on('end', () => request.socket.resetAndDestroy());
    });
    const counted = vi.fn(fetch);
    expect(await failure(send(url, { fetch: counted }))).toMatchObject({
      code: 'connection-lost',
      mayHaveArrived: true,
    });
    expect(counted).toHaveBeenCalledOnce();
  });

  test('names an error page, and refuses an answer past its limit', async () => {
    const { url } = await partner({ status: 502, type: 'text/html', body: '<h1>Bad Gateway</h1>' });
    expect((await failure(send(url))).code).toBe('html-page');
    expect((await failure(send(url, { limits: { body: 10 } }))).code).toBe('too-large');
  });

  test('takes its credentials through no redirect', async () => {
    const elsewhere = await partner({});
    const { url } = await partner({ status: 307, headers: { location: elsewhere.url } });
    const { code } = await failure(send(url, { headers: { authorization: 'Bearer t' } }));
    expect([code, elsewhere.requests]).toEqual(['redirect', []]);
  });
});
