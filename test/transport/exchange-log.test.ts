import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createNcipClient, createNcipResponder, ncipSchemes } from '../../src/ncip/index.js';
import { httpHandler } from '../../src/transport/http/handler.js';
import { failure, logbook, partner, post, serve } from '../support/loopback.js';
import { edit } from '../support/outcomes.js';
import { checkedIn, checkIn, checkInXml, desk, outcomeOf } from './desk.js';

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn.mock.calls;
}

describe('onExchange', () => {
  test('gets both documents on both sides, without the password', async () => {
    const [served, asked] = [logbook(), logbook()];
    const client = createNcipClient(await serve(desk(served)), asked);
    await client.send('ncip2.CheckInItem', checkIn());
    const exchange = {
      type: 'ncip2.CheckInItem',
      request: checkInXml().replace('sesame', '***'),
      response: expect.stringContaining('<CheckInItemResponse>'),
      status: 200,
      issues: [],
      duration: expect.any(Number),
    };
    expect([served.exchanges, asked.exchanges]).toEqual([[exchange], [exchange]]);
  });

  test('gets a refusal on both sides', async () => {
    const [served, asked] = [logbook(), logbook()];
    const url = await serve(desk({ ...served, authenticate: () => false }));
    await createNcipClient(url, asked).send('ncip2.CheckInItem', checkIn());
    for (const { exchanges } of [served, asked]) {
      expect(exchanges[0]?.refusal).toMatch(/^Agency Authentication Failed \(FromAgencyId\): /);
    }
  });

  test('gets a call that fails, without the token that the partner repeats', async () => {
    const { exchanges, onExchange } = logbook();
    const { url } = await partner({ status: 401, type: 'text/plain', body: 'Bad t0ken, sesame' });
    const client = createNcipClient(url, {
      onExchange,
      headers: { authorization: 'Bearer t0ken' },
    });
    const error = await failure(client.send('ncip2.CheckInItem', checkIn()));
    expect(exchanges).toMatchObject([{ error, status: 401, response: 'Bad ***, ***' }]);
  });

  test('gets a streamed answer once it has gone', async () => {
    const log = logbook();
    const chunks = ['a', 'b', 'c'].map((text) => new TextEncoder().encode(text));
    const pull = (stream: ReadableStreamDefaultController) =>
      chunks.length ? stream.enqueue(chunks.shift()) : stream.close();
    const url = await serve(httpHandler({}, log, () => new Response(new ReadableStream({ pull }))));
    const { text, headers } = await post(url, '');
    expect([text, headers.get('content-length')]).toEqual(['abc', null]);
    expect(log.exchanges).toMatchObject([{ response: 'abc' }]);
  });

  test('costs nobody the answer by failing', async () => {
    const onExchange = () => Promise.reject(new Error('The disk is full.'));
    const client = createNcipClient(await serve(desk({ onExchange })), { onExchange });
    const { value } = await client.send('ncip2.CheckInItem', checkIn());
    expect(value.itemId).toEqual(checkIn().itemId);
  });
});

describe('without onExchange', () => {
  test.each([
    [ncipSchemes.checkInItemProcessingError.pair('Item Not Checked Out'), 0],
    [ncipSchemes.generalProcessingError.pair('Needed Data Missing'), 1],
  ])("a function's %j takes %i lines", async (type, count) => {
    const lines = warnings();
    const responder = createNcipResponder({
      'ncip2.CheckInItem': (_message, { fail }) => fail({ type }),
    });
    expect(outcomeOf((await post(await serve(responder), checkInXml())).text)).toBe(type.value);
    expect(lines).toHaveLength(count);
  });

  test('a refusal is one line, and a success is none', async () => {
    const lines = warnings();
    const url = await serve(desk({ onExchange: undefined }));
    await post(url, checkInXml());
    const { text } = await post(url, edit(checkInXml(), /<ItemId>.*<\/ItemId>/, ''));
    expect(outcomeOf(text)).toBe('Invalid Message Syntax Error');
    await fetch(url);
    expect(lines).toEqual([
      [expect.stringMatching(/^bibwire refused ncip2.CheckInItem: Invalid .*lacks <ItemId>.*$/)],
      ['bibwire refused a request: This address takes only POST.'],
    ]);
  });
});

test('an error has the answer and what could be read of it, and shows neither', async () => {
  const body = edit(
    checkedIn,
    '</ItemId>',
    '</ItemId><UserId><AgencyId>Quimby</AgencyId></UserId>',
  );
  const { url } = await partner({ body });
  const error = await failure(createNcipClient(url).send('ncip2.CheckInItem', checkIn()));
  expect(error.body).toBe(body);
  expect(error.partial).toMatchObject({ userId: { agencyId: { value: 'Quimby' } } });
  const shown = [inspect(error, { depth: 9, showHidden: true }), JSON.stringify({ ...error })];
  expect(shown.join()).not.toContain('Quimby');
});
