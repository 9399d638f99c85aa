import { inspect } from 'node:util';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import {
  byValueForm,
  contextObjects,
  createRtmClient,
  createRtmHandler,
  type ReceivedContext,
  type RtmHandlerOptions,
} from '../../src/rtm/index.js';
import type { Exchange } from '../../src/transport/index.js';
import { failure, listen, partner, post, serve } from '../support/loopback.js';
import { edit, fixtureText, summarize } from '../support/outcomes.js';

const xml = fixtureText('rtm/valid/request.xml');
const DETAIL = '$&<authorisationDetail>c00kie</authorisationDetail>';
const withSecret = edit(xml, '</authorisationInstitution>', DETAIL);
const message = contextObjects.decode(xml).value;

async function resolver(options?: RtmHandlerOptions) {
  const received: ReceivedContext[] = [];
  const exchanges: Exchange[] = [];
  const logged = { onExchange: (exchange: Exchange) => exchanges.push(exchange), ...options };
  const url = await serve(createRtmHandler((context) => void received.push(context), logged));
  return { url, received, exchanges, client: createRtmClient(url) };
}

describe.each(['POST', 'GET'] as const)('by %s', (method) => {
  test('a message goes by value', async () => {
    const { client, received } = await resolver();
    const answer = await client.sendByValue(message, { method, timestamp: '2026-03-09' });
    expect(answer).toEqual({ status: 204, mediaType: '', text: '' });
    expect(received).toMatchObject([{ transport: 'by-value', timestamp: '2026-03-09' }]);
    expect(received[0]?.value).toEqual(message);
  });

  test('both sides tell of the exchange, without its secret', async () => {
    const { url, exchanges } = await resolver();
    const client = createRtmClient(url, { onExchange: (exchange) => exchanges.push(exchange) });
    await client.sendByValue(contextObjects.decode(withSecret).value, { method });
    const told = { type: 'rtm.ContextObjects', status: 204, issues: [], refusal: undefined };
    expect(exchanges).toMatchObject([told, told]);
    expect(exchanges[0]?.request).toContain('url_ctx_val=');
    expect(inspect(exchanges, { maxStringLength: null })).not.toContain('c00kie');
  });

  test('a message goes by reference', async () => {
    const store = await partner({ body: xml });
    const { client, received } = await resolver({ allowedOrigins: [store.url] });
    await client.sendByReference(`${store.url}/requests?id=7&x=%26`, { method });
    expect(store.requests).toMatchObject([{ method: 'GET', url: '/requests?id=7&x=%26' }]);
    expect(received.map(({ transport, value }) => [transport, value])).toEqual([
      ['by-reference', message],
    ]);
  });
});

describe('the handler', () => {
  test('fetches from no origin unless it is allowed', async () => {
    const store = await partner({ body: xml });
    const error = await failure((await resolver()).client.sendByReference(store.url));
    expect([error.status, store.requests]).toEqual([403, []]);
    expect(error.message).toContain('not in allowedOrigins');
  });

  test.each([
    [502, async () => (await partner({ status: 404 })).url],
    [504, () => listen(() => {})],
    [400, async () => (await partner({ body: '<payroll/>' })).url],
  ])('answers %i for a reference that gives no message', async (status, start) => {
    const store = await start();
    const timeout = status === 504 ? 50 : undefined;
    const options = { allowedOrigins: [store], timeout, onError: () => {} };
    const { client, received } = await resolver(options);
    const error = await failure(client.sendByReference(store));
    expect([error.status, received]).toEqual([status, []]);
    expect(error.message).not.toContain('payroll');
  });

  test('reads an inline OpenURL', async () => {
    const { url, received } = await resolver();
    await fetch(`${url}/?url_ver=Z39.88-2004&rft_id=info:pmid/1`);
    expect(received).toMatchObject([
      { transport: 'inline', value: { referent: { identifier: ['info:pmid/1'] } } },
    ]);
  });

  test('says what is wrong with a request', async () => {
    const { url, received } = await resolver({ limits: { body: 1000 } });
    const answers = [
      await post(url, ''),
      await post(url, byValueForm(message).slice(0, 900)),
      await post(url, byValueForm(message)),
      await fetch(url, { method: 'PUT' }),
    ];
    expect(answers).toMatchObject([
      { status: 400, text: 'The OpenURL has no keys.\n' },
      { status: 400, text: expect.stringContaining('ends') },
      { status: 413 },
      { status: 405 },
    ]);
    expect(received).toEqual([]);
  });

  test('masks the secret in XML that is escaped twice', async () => {
    const { url, exchanges } = await resolver();
    await post(url, `url_ctx_val=${encodeURIComponent(encodeURIComponent(withSecret))}`);
    expect(exchanges[0]?.request).toContain('<authorisationDetail>***<');
  });

  test('logs a refusal in one line, and gives its length', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const answer = await createRtmHandler(() => {})(new Request('http://127.0.0.1/r'));
    expect(answer.headers.get('content-length')).toBe(String((await answer.text()).length));
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      'bibwire refused a request: The OpenURL has no keys.',
    );
    warn.mockRestore();
  });

  test('tells onExchange of a link that is past its limit', async () => {
    const { url, exchanges } = await resolver({ limits: { link: 20 } });
    expect(await post(url, 'au=a&'.repeat(5))).toMatchObject({ status: 400 });
    expect(exchanges).toMatchObject([
      { issues: [{ code: 'limit' }], refusal: expect.stringContaining('limits.link') },
    ]);
  });

  test('blames the application for a body that was read already', async () => {
    const onError = vi.fn();
    const request = new Request('http://127.0.0.1/r', { method: 'POST', body: 'title=T' });
    await request.text();
    const answer = await createRtmHandler(() => {}, { onError, onExchange() {} })(request);
    expect([answer.status, String(onError.mock.calls[0])]).toEqual([
      500,
      expect.stringContaining('body parser'),
    ]);
  });

  test.each([xml, `xml=${encodeURIComponent(xml)}`])('takes bare document %#', async (body) => {
    const { url, received } = await resolver();
    await post(url, body);
    expect(received).toMatchObject([{ transport: 'by-value', value: message }]);
    expect(summarize(received[0]?.issues ?? [])).toEqual(['warning repaired-value']);
    const strict = await resolver({ decodeOptions: { mode: 'strict' } });
    expect(await post(strict.url, body)).toMatchObject({ status: 400 });
  });

  test('keeps the unmapped pairs of a link that it fetched', async () => {
    const store = await partner({ body: 'title=T&inner=1' });
    const { url, received } = await resolver({ allowedOrigins: [store.url] });
    await post(url, `outer=1&url_ctx_fmt=info:ofi/fmt:kev:mtx:ctx&url_ctx_ref=${store.url}`);
    expect(received[0]?.unmapped.map(({ key }) => key)).toEqual(['outer', 'inner']);
  });

  test('reads in lenient mode, and its types say so', async () => {
    const sent = edit(xml, /<dateOfRequest>.*<\/dateOfRequest>/, '');
    const body = `url_ver=Z39.88-2004&url_ctx_fmt=info:ofi/fmt:xml:xsd:ctx&url_ctx_val=${encodeURIComponent(sent)}`;
    const handler = createRtmHandler(
      (received) => {
        if (received.type === 'rtm.ContextObject') {
          expectTypeOf<undefined>().toExtend<typeof received.value.referent>();
        }
        return new Response(summarize(received.issues).join());
      },
      { decodeOptions: { mode: 'lenient' } },
    );
    expect(await post(await serve(handler), body)).toMatchObject({ text: 'warning missing' });
    expect(await post((await resolver()).url, body)).toMatchObject({ status: 400 });
  });

  test('keeps what the receiver threw to itself', async () => {
    const onError = vi.fn();
    const url = await serve(
      createRtmHandler(() => Promise.reject('full'), { onError, onExchange() {} }),
    );
    expect(await post(url, byValueForm(message))).toMatchObject({
      status: 500,
      text: 'The request could not be processed.\n',
    });
    expect(onError).toHaveBeenCalledExactlyOnceWith('full');
  });
});

describe('the client', () => {
  test('gives a page as text, in its charset', async () => {
    const headers = { 'content-type': 'text/html; charset=windows-1252' };
    const page = () => new Response(Buffer.from('<p>5 \x80</p>', 'latin1'), { headers });
    const answer = await createRtmClient(await serve(createRtmHandler(page))).sendByValue(message);
    expect(answer).toEqual({ status: 200, mediaType: 'text/html', text: '<p>5 €</p>' });
  });

  test('hands on a 303 without following it, and takes no other redirect', async () => {
    const headers = { location: '/thanks' };
    const { url, requests } = await partner({ status: 303, headers });
    expect((await createRtmClient(url).sendByValue(message)).location).toBe(`${url}/thanks`);
    expect(requests).toHaveLength(1);
    const moved = createRtmClient((await partner({ status: 307, headers })).url);
    expect((await failure(moved.sendByValue(message))).code).toBe('redirect');
  });

  test.each(['POST', 'GET'] as const)('keeps a secret sent by %s out of errors', async (method) => {
    const { value } = contextObjects.decode(withSecret);
    const { url } = await partner({ status: 400, type: 'text/plain', body: 'Bad c00kie' });
    const error = await failure(createRtmClient(url).sendByValue(value, { method }));
    expect(error.message).toContain('"Bad ***"');
    expect(inspect(error)).not.toContain('c00kie');
    expect(error.body).toBe('Bad c00kie');
  });
});
