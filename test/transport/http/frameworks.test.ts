import type { Server } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, test, vi } from 'vitest';
import { type Handler, toNodeListener } from '../../../src/transport/index.js';
import { listen, logbook, post, serve, start } from '../../support/loopback.js';
import { edit } from '../../support/outcomes.js';
import { checkInXml, desk, outcomeOf } from '../desk.js';

const XML = { 'content-type': 'application/xml' };
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

async function inFastify(handler: Handler, isParsed = false) {
  const listener = toNodeListener(handler);
  const app = Fastify().register(async (scope) => {
    scope.removeAllContentTypeParsers();
    if (isParsed) scope.addContentTypeParser('*', { parseAs: 'string' }, async () => 'parsed');
    else scope.addContentTypeParser('*', (_request, _body, done) => done(null));
    scope.post('/', (request, reply) => listener(request.raw, reply.hijack().raw));
  });
  await app.ready();
  return start(app.server);
}

function inHono(handler: Handler, isParsed = false) {
  const app = new Hono().post('/', async ({ req }) => {
    if (isParsed) await req.text();
    return handler(req.raw);
  });
  return start(createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }) as Server);
}

const behind = (parser: express.RequestHandler) => (handler: Handler) =>
  listen(express().use(parser).post('/', toNodeListener(handler)));

describe.each([
  ['Node', serve],
  ['Express', behind(express.json())],
  ['express.urlencoded', behind(express.urlencoded({ extended: false }))],
  ['express.urlencoded, extended', behind(express.urlencoded({ extended: true }))],
  ['Fastify', inFastify],
  ['Hono', inHono],
])('in %s', (_name, mount) => {
  const id = 'Køge & Co=1';
  test.each([
    ['XML', checkInXml(id), XML],
    ['XML labelled as a form', checkInXml(id), FORM],
    ['the field xml', `site=7&${new URLSearchParams({ xml: checkInXml(id) })}&x=1`, FORM],
    ['a document escaped as a whole', encodeURIComponent(checkInXml(id)), FORM],
  ])('%s is served, with Content-Length', async (_kind, body, type) => {
    const { text, headers } = await post(await mount(desk()), body, type);
    expect(outcomeOf(text)).toBe(id);
    expect(headers.get('content-length')).toBe(String(Buffer.byteLength(text)));
  });
});

test.each(['', 'xml='])('%j and a bare document keep + and %', async (field) => {
  const { text } = await post(await serve(desk()), field + checkInXml('a+b&%41'), FORM);
  expect(outcomeOf(text)).toBe('a+b&%41');
});

test('behind express.urlencoded a time keeps its zone, and the handler is warned', async () => {
  const log = logbook();
  const action =
    '<MandatedAction><DateEventOccurred>2026-03-02T10:00:00+01:00</DateEventOccurred></MandatedAction>';
  const url = await behind(express.urlencoded())(desk(log));
  await post(url, edit(checkInXml(), '<ItemId>', `${action}<ItemId>`), FORM);
  expect(log.exchanges[0]?.request).toContain(action);
  expect(log.exchanges[0]?.issues).toMatchObject([{ code: 'repaired-xml', severity: 'warning' }]);
});

test('the bytes in rawBody outrank what a parser made of them', async () => {
  const verify = (request: object, _response: unknown, rawBody: Buffer) =>
    Object.assign(request, { rawBody });
  const url = await behind(express.urlencoded({ verify }))(desk());
  expect(outcomeOf((await post(url, checkInXml('a+%41'), FORM)).text)).toBe('a+%41');
});

const toObject: express.RequestHandler = (request, _response, next) =>
  void request.resume().on('end', () => next(void Object.assign(request, { body: { a: {} } })));

test.each([
  ["Fastify's parser", (handler: Handler) => inFastify(handler, true), '007', XML],
  ['Hono', (handler: Handler) => inHono(handler, true), '007', XML],
  ['an XML parser', behind(toObject), '007', XML],
  ['a form parser that changed it', behind(express.urlencoded()), '%41', FORM],
  ['a form parser that shuffled it', behind(express.urlencoded()), '&a=1&b=2&a=3&c', FORM],
])("a body that %s consumed is the application's fault", async (_name, mount, id, type) => {
  const onError = vi.fn();
  const { status, text } = await post(await mount(desk({ onError })), checkInXml(id), type);
  expect([status, outcomeOf(text)]).toEqual([500, 'Temporary Processing Failure']);
  expect(String(onError.mock.lastCall)).toContain('read before the handler got it');
});
