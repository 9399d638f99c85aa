import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  buildRequest,
  byReferenceForm,
  contextObject,
  fetchContextObject,
  readOpenUrl,
} from '../../../src/rtm/index.js';
import { least } from '../details.js';

const request = buildRequest({ ...least, wanted: { book: { btitle: 'Marées' } } });
const xml = contextObject.encode(request, { declaration: false });
const servers: Server[] = [];

/** A server on loopback, and the paths that it was asked for. */
async function serve(listener: RequestListener) {
  const asked: unknown[] = [];
  const server = createServer((req, res) => {
    asked.push(req.url);
    listener(req, res);
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, asked };
}

const holder = () => serve((_, res) => res.end(xml));
const redirector = (location: string) => serve((_, res) => res.writeHead(302, { location }).end());

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

describe('fetchContextObject', () => {
  test('fetches what reading the reference did not', async () => {
    const { origin, asked } = await holder();
    const reference = readOpenUrl(byReferenceForm(`${origin}/requests/7`));
    if (!reference.ok || reference.transport !== 'by-reference') throw new Error('No reference.');
    const fetched = await fetchContextObject(reference, { allowedOrigins: [`${origin}/`] });
    expect(fetched).toEqual({ type: 'rtm.ContextObject', value: request, issues: [] });
    expect(asked).toEqual(['/requests/7']);
  });

  test("honours the answer's charset", async () => {
    const { origin } = await serve((_, res) =>
      res.setHeader('content-type', 'text/xml; charset=iso-8859-1').end(Buffer.from(xml, 'latin1')),
    );
    expect(await fetchContextObject(origin, { allowedOrigins: [origin] })).toMatchObject({
      value: request,
      issues: [],
    });
  });

  test('reads a key-and-value ContextObject where the reference names that format', async () => {
    const { origin } = await serve((_, res) => res.end('rft_id=info:pmid/7'));
    const reference = { address: origin, format: 'info:ofi/fmt:kev:mtx:ctx' };
    expect(await fetchContextObject(reference, { allowedOrigins: [origin] })).toMatchObject({
      value: { referent: { identifier: ['info:pmid/7'] } },
    });
  });

  test('follows a redirect only to an allowed origin', async () => {
    const target = await holder();
    const { origin } = await redirector(`${target.origin}/moved`);
    await expect(fetchContextObject(origin, { allowedOrigins: [origin] })).rejects.toMatchObject({
      code: 'redirect',
    });
    expect(target.asked).toEqual([]);
    const { value } = await fetchContextObject(origin, { allowedOrigins: [origin, target.origin] });
    expect(value).toEqual(request);
  });

  test('gives up on a circle of redirects', async () => {
    const { origin, asked } = await redirector('/again');
    await expect(fetchContextObject(origin, { allowedOrigins: [origin] })).rejects.toThrow(
      /more than 5 times/,
    );
    expect(asked).toHaveLength(6);
  });

  test('is limited in size', async () => {
    const { origin } = await holder();
    const options = { allowedOrigins: [origin], limits: { body: 100 } };
    await expect(fetchContextObject(origin, options)).rejects.toMatchObject({ code: 'too-large' });
  });

  test('is limited in time, the body included, and can be aborted', async () => {
    const { origin } = await serve((_, res) => res.write('<context-object'));
    const allowedOrigins = [origin];
    await expect(fetchContextObject(origin, { allowedOrigins, timeout: 50 })).rejects.toMatchObject(
      { code: 'timeout' },
    );
    await expect(
      fetchContextObject(origin, { allowedOrigins, signal: AbortSignal.abort() }),
    ).rejects.toMatchObject({ code: 'aborted' });
  });

  test('reports a failed status and a document of another kind', async () => {
    const { origin } = await serve((req, res) =>
      res.writeHead(req.url === '/gone' ? 404 : 200).end('<other/>'),
    );
    const options = { allowedOrigins: [origin] };
    await expect(fetchContextObject(`${origin}/gone`, options)).rejects.toMatchObject({
      code: 'http-status',
      status: 404,
    });
    await expect(fetchContextObject(origin, options)).rejects.toMatchObject({
      issues: [{ code: 'unknown-message' }],
    });
  });
});

describe('the guard, with fetch replaced', () => {
  const allowedOrigins = ['https://catalogue.example'];
  const outside = [
    'http://catalogue.example/1',
    'https://catalogue.example:8443/1',
    'https://catalogue.example.other.example/1',
    'https://catalogue.example@other.example/1',
    'https://user:word@catalogue.example/1',
    'blob:https://catalogue.example/1',
    'data:text/xml,<a/>',
  ];

  test.each(outside)('does not contact %s, directly or by a redirect', async (location) => {
    const fetch = vi.fn(async () => new Response(null, { status: 307, headers: { location } }));
    await expect(fetchContextObject(location, { allowedOrigins, fetch })).rejects.toThrow(
      /Nothing was fetched/,
    );
    expect(fetch).not.toHaveBeenCalled();
    await expect(
      fetchContextObject('https://catalogue.example/', { allowedOrigins, fetch }),
    ).rejects.toMatchObject({ code: 'redirect' });
    expect(fetch).toHaveBeenCalledOnce();
  });

  test.each([
    [[]],
    [['*']],
    [['https://*.example']],
    [['https://catalogue.example/requests']],
    [undefined],
  ])('contacts nothing when allowedOrigins is %j', async (given) => {
    const fetch = vi.fn(async () => new Response(xml));
    const options = { allowedOrigins: given as string[], fetch };
    await expect(fetchContextObject('https://catalogue.example/', options)).rejects.toThrow(
      /allowed ?origin/i,
    );
    expect(fetch).not.toHaveBeenCalled();
  });

  test('has one time limit for all the redirects', async () => {
    vi.useFakeTimers();
    const fetch = vi.fn(async () => {
      await new Promise((resolve) => setTimeout(resolve, 400));
      return new Response(null, { status: 302, headers: { location: '/next' } });
    });
    const failure = fetchContextObject('https://catalogue.example/', {
      allowedOrigins,
      fetch,
      timeout: 1000,
    }).catch((error) => error);
    await vi.runAllTimersAsync().finally(() => vi.useRealTimers());
    expect(await failure).toMatchObject({ code: 'timeout' });
    expect(fetch).toHaveBeenCalledTimes(3);
  });
});
