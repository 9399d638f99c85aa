import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import {
  byValueForm,
  contextObjects,
  createRtmClient,
  createRtmHandler,
  type ReceivedContext,
  type RtmHandlerOptions,
} from '../../src/rtm/index.js';
import { failure, listen, partner, post, serve } from '../support/loopback.js';
import { edit, fixtureText } from '../support/outcomes.js';

const xml = fixtureText('rtm/valid/request.xml');
const message = contextObjects.decode(xml).value;

async function resolver(options?: RtmHandlerOptions) {
  const received: ReceivedContext[] = [];
  const url = await serve(createRtmHandler((context) => void received.push(context), options));
  return { url, received, client: createRtmClient(url) };
}

describe.each(['POST', 'GET'] as const)('by %s', (method) => {
  test('a message goes by value', async () => {
    const { client, received } = await resolver();
    const answer = await client.sendByValue(message, { method, timestamp: '2026-03-09' });
    expect(answer).toEqual({ status: 204, mediaType: '', text: '' });
    expect(received).toMatchObject([{ transport: 'by-value', timestamp: '2026-03-09' }]);
    expect(received[0]?.value).toEqual(message);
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

  test('keeps what the receiver threw to itself', async () => {
    const onError = vi.fn();
    const url = await serve(createRtmHandler(() => Promise.reject('full'), { onError }));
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
    const detail = '$&<authorisationDetail>c00kie</authorisationDetail>';
    const { value } = contextObjects.decode(edit(xml, '</authorisationInstitution>', detail));
    const { url } = await partner({ status: 400, type: 'text/plain', body: 'Bad c00kie' });
    const error = await failure(createRtmClient(url).sendByValue(value, { method }));
    expect(error.message).toContain('"Bad ***"');
    expect(inspect(error)).not.toContain('c00kie');
  });
});
