import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import express from 'express';
import { expect, test, vi } from 'vitest';
import { coreRequest, createCoreHandler } from '../../../src/niso-core/index.js';
import { textOfBody } from '../../../src/transport/http/body.js';
import { parseContentType } from '../../../src/transport/http/content-type.js';
import { type Handler, toNodeListener } from '../../../src/transport/index.js';
import { latch, listen, post, serve } from '../../support/loopback.js';
import { everything } from '../ledger.js';

const echo: Handler = async (request) => {
  const { charset } = parseContentType(request.headers.get('content-type'));
  const text = textOfBody(new Uint8Array(await request.arrayBuffer()), charset);
  const { pathname, search } = new URL(request.url);
  return new Response(`${pathname}${search} ${text}`, {
    status: 201,
    headers: { 'x-seen': 'yes' },
  });
};

test.each([
  ['no body parser', express.json()],
  ['express.raw', express.raw({ type: '*/*' })],
  ['express.text', express.text({ type: '*/*' })],
])('a handler is an Express route behind %s', async (_name, parser) => {
  const url = await listen(express().use(parser).use('/in', toNodeListener(echo)));
  const headers = { 'content-type': 'text/xml; charset=iso-8859-1' };
  const reply = await post(`${url}/in/box?a=1`, Buffer.from('<a>Køge</a>', 'latin1'), headers);
  expect([reply.status, reply.headers.get('x-seen'), reply.text]).toEqual([
    201,
    'yes',
    '/in/box?a=1 <a>Køge</a>',
  ]);
});

test('a form that express.urlencoded has read arrives whole', async () => {
  const url = await listen(express().use(express.urlencoded()).use(toNodeListener(echo)));
  const { text } = await post(url, new URLSearchParams('a=1&a=2&b=%C3%B8%26'));
  expect(text).toBe('/ a=1&a=2&b=%C3%B8%26');
});

test('a body past the limit is refused before it has ended', async () => {
  const url = await serve(createCoreHandler(() => [], { limits: { body: 1000 } }));
  const request = httpRequest(url, { method: 'POST' }).on('error', () => {});
  request.write(' '.repeat(1001));
  const [response] = await once(request, 'response');
  expect(response.statusCode).toBe(413);
  // The sender never stops, so the server hangs up.
  const pouring = setInterval(() => request.write(' '.repeat(1000)), 20);
  await new Promise((resolve) => response.resume().socket.on('close', resolve));
  clearInterval(pouring);
});

test('the sender of a large body reads the refusal, and the server goes on', async () => {
  const url = await serve(createCoreHandler(() => [], { limits: { body: 1000 } }));
  expect(await post(url, ' '.repeat(3_000_000))).toMatchObject({
    status: 413,
    text: 'The body is past the limit of 1000 bytes.\n',
  });
  expect((await post(url, coreRequest.encode(everything))).status).toBe(200);
});

test("the request's signal aborts when the sender leaves", async () => {
  const [arrived, aborted] = [latch(), latch()];
  const url = await serve(async (request) => {
    request.signal.addEventListener('abort', aborted.open);
    arrived.open();
    await aborted.opened;
    return new Response(String(request.signal.aborted));
  });
  const request = httpRequest(url).on('error', () => {});
  request.end();
  await arrived.opened;
  request.destroy();
  await expect(aborted.opened).resolves.toBeUndefined();
});

test('a handler that rejects gives a bare 500', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const url = await serve(() => Promise.reject(new Error('inner detail')));
  expect(await post(url, '')).toMatchObject({
    status: 500,
    text: 'The request could not be processed.\n',
  });
  expect(logged).toHaveBeenCalledOnce();
  logged.mockRestore();
});

test('a Host that makes no URL gives 400', async () => {
  const request = httpRequest(await serve(echo), { headers: { host: 'two words' } }).end();
  expect((await once(request, 'response'))[0].statusCode).toBe(400);
});
