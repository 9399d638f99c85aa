import { describe, expect, test, vi } from 'vitest';
import {
  type CoreHandlerOptions,
  type CoreResponse,
  coreRequest,
  coreResponse,
  createCoreClient,
  createCoreHandler,
} from '../../src/niso-core/index.js';
import { unwrapSoap, wrapSoap } from '../../src/transport/index.js';
import { failure, latch, partner, post, serve } from '../support/loopback.js';
import { everything, ledger } from '../transport/ledger.js';

const quiet = { onExchange() {} };
const responder = (options?: CoreHandlerOptions) =>
  serve(createCoreHandler(() => ledger, { ...quiet, ...options }));
const xml = coreRequest.encode(everything);
const problemOf = (text: string) => coreResponse.decode(text).value.requestProblem?.problem;

describe('client and handler', () => {
  test.each([{}, { soapVersion: '1.2' }, { envelope: false }] as const)('%j', async (options) => {
    const answer = await createCoreClient(await responder(), options).send(everything);
    expect(answer.value.queryReply?.acqRecord).toEqual(ledger);
    expect([answer.request, answer.issues]).toEqual([everything, []]);
  });

  test.each([
    ['1.1', { 'content-type': 'text/xml; charset=utf-8', soapaction: '"urn:ask"' }],
    ['1.2', { 'content-type': 'application/soap+xml; charset=utf-8; action="urn:ask"' }],
  ] as const)('SOAP %s names the action in its own way', async (soapVersion, headers) => {
    const { url, requests } = await partner({});
    const operation = { wrapper: 'ask', namespace: 'urn:erm', action: 'urn:ask' };
    await failure(createCoreClient(url, { soapVersion, operation }).send(everything));
    expect(requests[0]?.headers).toMatchObject(headers);
    expect(requests[0]?.body).toContain('<soap:Body><op:ask xmlns:op="urn:erm"><COREDocument');
  });

  test('the answer follows the version and the wrapper of the request', async () => {
    const wrapper = { name: 'ask', namespace: 'urn:erm' };
    const reply = await post(await responder(), wrapSoap(xml, { version: '1.2', wrapper }));
    const { version, body } = unwrapSoap(reply.text);
    expect(reply.headers.get('content-type')).toBe('application/soap+xml; charset=utf-8');
    expect(version).toBe('1.2');
    expect(body[0]).toMatch(/^<op:askResponse xmlns:op="urn:erm"><COREDocument/);
  });

  test('an invalid request is refused before anything is sent', async () => {
    const { url, requests } = await partner({});
    // @ts-expect-error A query needs a subject.
    await expect(createCoreClient(url).send({ ...everything, query: {} })).rejects.toThrow('Query');
    expect(requests).toEqual([]);
  });
});

describe('the client', () => {
  const refusing = (change: (asked: CoreResponse) => CoreResponse) =>
    partner((body) => {
      const asked = coreRequest.decode(body).value;
      const response = change({ ...asked, requestProblem: { problem: 'system-problem' } });
      return { body: coreResponse.encode(response) };
    });

  test('resubmits after system-problem, with a new transaction id each time', async () => {
    const ids: string[] = [];
    const handler = createCoreHandler(
      ({ documentId }) => {
        if (ids.push(documentId.transactionId) < 3) throw new Error('The database is down.');
        return ledger;
      },
      { ...quiet, onError: () => {} },
    );
    const answer = await createCoreClient(await serve(handler), { resubmitDelay: 1 }).send(
      everything,
    );
    expect(new Set(ids).size).toBe(3);
    expect([ids[0], ids[2]]).toEqual(['41', answer.request.documentId.transactionId]);
    expect(answer.value.queryReply?.acqRecord).toEqual(ledger);
  });

  test.each([
    [{ resubmitDelay: 1 }, 3],
    [{ resubmissions: 0 }, 1],
    [{ resubmitDelay: 600_000, timeout: 3000 }, 1],
  ])('gives up with %j after %i requests', async (options, count) => {
    const { url, requests } = await refusing((response) => response);
    const { value } = await createCoreClient(url, options).send(everything);
    expect([value.requestProblem?.problem, requests.length]).toEqual(['system-problem', count]);
  });

  test('does not resubmit after another problem', async () => {
    const knowsRequester = vi.fn(() => false);
    const { value } = await createCoreClient(await responder({ knowsRequester })).send(everything);
    expect(value.requestProblem?.problem).toBe('unknown-requester');
    expect(knowsRequester).toHaveBeenCalledOnce();
  });

  test('can be aborted while it waits to resubmit', async () => {
    const controller = new AbortController();
    const { url } = await refusing((response) => {
      setTimeout(() => controller.abort(), 200);
      return response;
    });
    const client = createCoreClient(url, { resubmitDelay: 600_000, timeout: 900_000 });
    expect((await failure(client.send(everything, controller))).code).toBe('aborted');
  });

  test('discards the response to another request', async () => {
    const documentId = { ...everything.documentId, transactionId: '40' };
    const { url, requests } = await refusing((response) => ({ ...response, documentId }));
    const error = await failure(createCoreClient(url).send(everything));
    expect([error.code, error.issues[0]?.rule]).toEqual([
      'wrong-response',
      'niso-core/same-document-id',
    ]);
    expect(requests).toHaveLength(1);
  });

  test('names an echo of the request', async () => {
    const { url } = await partner((body) => ({ body }));
    const { message } = await failure(createCoreClient(url).send(everything));
    expect(message).toContain('with a request, not a response');
  });

  test('warns of records that were not asked for', async () => {
    const request = { ...everything, query: { productId: 'none of them' } };
    const body = coreResponse.encode({ ...request, queryReply: { acqRecord: ledger } });
    const { issues } = await createCoreClient((await partner({ body })).url).send(request);
    expect(issues.map(({ rule }) => rule)).toEqual(ledger.map(() => 'niso-core/matches-query'));
  });
});

describe('the handler', () => {
  test.each([
    ['nothing', ''],
    ['another document', '<order/>'],
    ['an envelope with another document', wrapSoap('<order/>')],
    ['half an envelope', wrapSoap(xml).slice(0, -60)],
  ])('answers %s with a RequestProblem, as 8.1 demands', async (_name, body) => {
    expect(problemOf((await post(await responder(), body)).text)).toBe('service-refused');
  });

  test('honours the charset of the request', async () => {
    const body = Buffer.from(xml.replace('erm.example.org', 'erm-¤'), 'latin1');
    const type = { 'content-type': 'text/xml; charset=iso-8859-15' };
    expect((await post(await responder(), body, type)).text).toContain('<Requester>erm-€<');
  });

  test('takes only POST', async () => {
    const { status, headers } = await fetch(await responder());
    expect([status, headers.get('allow')]).toEqual([405, 'POST']);
  });

  const SOAP = 'xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"';
  test.each([
    [wrapSoap(xml).replace('/soap/envelope/', '/soap/other/'), 'VersionMismatch'],
    [wrapSoap(xml, { headers: [`<pay ${SOAP} s:mustUnderstand="1"/>`] }), 'MustUnderstand'],
    [wrapSoap(xml, { headers: [`<pay ${SOAP} s:mustUnderstand="0"/>`] }), undefined],
    [
      wrapSoap(xml, { headers: [`<pay ${SOAP} s:mustUnderstand="1" s:actor="urn:x"/>`] }),
      undefined,
    ],
  ])('judges the envelope %#', async (body, code) => {
    const { status, text } = await post(await responder(), body);
    expect([status, unwrapSoap(text).fault?.code]).toEqual([code ? 500 : 200, code]);
  });

  describe('with a username token', () => {
    const authenticate: CoreHandlerOptions['authenticate'] = (requester, { usernameToken }) =>
      usernameToken?.username === requester && usernameToken.matches('sesame');
    const credentials = { username: 'erm.example.org', password: 'sesame' };

    test.each([false, true])('serves its owner (digest: %s)', async (digest) => {
      const options = { credentials: { ...credentials, digest } };
      const client = createCoreClient(await responder({ authenticate }), options);
      expect((await client.send(everything)).value.queryReply?.acqRecord).toEqual(ledger);
    });

    test.each([
      ['1.1', 500, { ...credentials, password: 'barley' }],
      ['1.2', 400, { ...credentials, username: 'other.example.org' }],
      ['1.1', 500, undefined],
    ] as const)('refuses others in SOAP %s with %i', async (soapVersion, status, credentials) => {
      const records = vi.fn(() => ledger);
      const url = await serve(createCoreHandler(records, { ...quiet, authenticate }));
      const error = await failure(
        createCoreClient(url, { soapVersion, credentials }).send(everything),
      );
      expect(error).toMatchObject({ code: 'soap-fault', status });
      expect(error.fault?.subcode?.name).toBe('FailedAuthentication');
      expect(records).not.toHaveBeenCalled();
    });

    test('cannot be got round by leaving out the envelope', async () => {
      expect((await post(await responder({ authenticate }), xml)).status).toBe(403);
    });
  });
});

describe('a large reply', () => {
  test('flows before its source has ended, and the source is closed when the reader leaves', async () => {
    const closed = latch();
    async function* endless() {
      try {
        for (;;) yield* ledger;
      } finally {
        closed.open();
      }
    }
    const url = await serve(createCoreHandler(endless));
    const { body } = await fetch(url, { method: 'POST', body: wrapSoap(xml) });
    let count = 0;
    for await (const { event } of coreResponse.decodeStream(body ?? '')) {
      if (event === 'record' && ++count === 500) break;
    }
    await closed.opened;
    expect(count).toBe(500);
  });

  function* failingAfter(rounds: number) {
    for (let round = 0; round < rounds; round++) yield* ledger;
    throw new Error('The cursor was lost.');
  }

  test('that fails at its start is a system-problem', async () => {
    const onError = vi.fn();
    const url = await serve(createCoreHandler(() => failingAfter(1), { ...quiet, onError }));
    const { text } = await post(url, xml);
    expect([problemOf(text), text.includes('cursor')]).toEqual(['system-problem', false]);
    expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('The cursor was lost.'));
  });

  test('that fails later cannot be taken for complete', async () => {
    const onError = vi.fn();
    const url = await serve(createCoreHandler(() => failingAfter(200), { onError }));
    expect((await failure(createCoreClient(url).send(everything))).code).toBe('connection-lost');
    expect(onError).toHaveBeenCalledOnce();
  });
});
