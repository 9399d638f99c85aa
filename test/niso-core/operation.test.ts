import { afterEach, describe, expect, expectTypeOf, test, vi } from 'vitest';
import {
  type CoreClient,
  type CoreHandlerOptions,
  type CoreResponse,
  coreRequest,
  coreResponse,
  createCoreClient,
  createCoreHandler,
  type DeepPartial,
  type Mode,
  requestOrder,
} from '../../src/niso-core/index.js';
import { wrapSoap } from '../../src/transport/index.js';
import { failure } from '../support/loopback.js';
import { edit, summarize } from '../support/outcomes.js';
import { ledger, outcome, parties, year } from './ledger.js';

afterEach(() => vi.restoreAllMocks());

const ADDRESS = 'http://127.0.0.1/core';
const request = requestOrder('O1', { ...parties, paymentPeriod: year(2025) });
const xml = coreRequest.encode(request);

describe('the handler', () => {
  async function post(
    body: string,
    options: CoreHandlerOptions<Mode> = {},
    records = () => ledger,
  ) {
    const response = await createCoreHandler(
      records,
      options,
    )(new Request(ADDRESS, { method: 'POST', body }));
    const text = await response.text();
    return { text, headers: response.headers, result: outcome(coreResponse.decode(text).value) };
  }

  test('answers in the namespace of the message, not that of a wrapper of its name', async () => {
    const namespace = 'http://www.niso.org/schemas/core/1.0';
    const wrapper = { name: 'COREDocument', namespace: 'urn:wrapper' };
    const { text, result } = await post(
      wrapSoap(coreRequest.encode(request, { namespace }), { wrapper }),
    );
    expect(text).toContain(`<COREDocument xmlns="${namespace}"`);
    expect(result).toBe('b');
  });

  test.each(['tolerant', 'lenient'] as const)(
    'logs why it refuses a filter in %s mode',
    async (mode) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const { result } = await post(edit(xml, /<\/?Period>/g, ''), { decodeOptions: { mode } });
      expect(result).toBe('service-refused');
      expect(warn).toHaveBeenCalledExactlyOnceWith(
        expect.stringMatching(/niso-core.Request: service-refused: The element "PaymentPeriod"/),
      );
    },
  );

  test.each([
    [xml, undefined, []],
    [edit(xml, /2025/g, '2001'), undefined, []],
    [edit(xml, 'O1', 'O9'), 'unknown-order-id', []],
    [
      edit(xml, '20251231', '20241231'),
      expect.stringMatching(/^invalid-period: The period ends/),
      ['error niso-core/period-order'],
    ],
  ])(
    'tells onExchange, and gives a short answer its length (%#)',
    async (body, refusal, issues) => {
      const onExchange = vi.fn();
      const { text, headers } = await post(body, { onExchange });
      expect(headers.get('content-length')).toBe(String(Buffer.byteLength(text)));
      expect(onExchange).toHaveBeenCalledExactlyOnceWith(
        expect.objectContaining({
          type: 'niso-core.Request',
          request: body,
          response: text,
          refusal,
        }),
      );
      expect(summarize(onExchange.mock.lastCall?.[0].issues)).toEqual(issues);
    },
  );

  test('tells onError and onExchange of a failing source', async () => {
    const [onError, onExchange, error] = [vi.fn(), vi.fn(), new Error('The database is down.')];
    await post(xml, { onError, onExchange }, () => {
      throw error;
    });
    expect(onError).toHaveBeenCalledExactlyOnceWith(error);
    expect(onExchange.mock.lastCall?.[0]).toMatchObject({ error, refusal: 'system-problem' });
  });

  test('warns its operator of a record that fits only the dictionary', async () => {
    const onWarning = vi.fn();
    await post(xml, { onWarning }, () => ledger.map((record) => ({ ...record, poNumber: [] })));
    expect(summarize(onWarning.mock.calls.flat())).toEqual(['warning niso-core/po-number']);
  });

  test('repeats nothing of a flood on the envelope', async () => {
    const flooded = edit(xml, '<Request>', `${'<a/>'.repeat(5000)}<Request>`);
    const { text, result } = await post(flooded, {
      encodeOptions: { keepUnknown: true },
      onExchange() {},
    });
    expect([result, text.includes('<a')]).toEqual(['service-refused', false]);
  });
});

describe('the client', () => {
  const [tides] = ledger;
  const paymentDetailsRecord = tides?.paymentDetailsRecord.slice(1, 2) ?? [];
  const acqRecord = [{ productId: 'tides', poNumber: ['1'], paymentDetailsRecord }];
  const whole = coreResponse.encode({ ...request, queryReply: { acqRecord } });
  const incomplete = edit(whole, /<Quantity>.*<\/Quantity>/, '');
  const answering = (body: string) => ({ fetch: async () => new Response(body) });
  const lenient = (body: string) =>
    createCoreClient(ADDRESS, { ...answering(body), decodeOptions: { mode: 'lenient' } }).send(
      request,
    );

  test('keeps the body and what could be read on its error', async () => {
    const error = await failure(createCoreClient(ADDRESS, answering(incomplete)).send(request));
    expect([error.code, error.body]).toEqual(['invalid-response', incomplete]);
    expect(error.partial).toMatchObject({ queryReply: { acqRecord: [{ productId: 'tides' }] } });
  });

  test('tells onExchange of each submission, without the password', async () => {
    const onExchange = vi.fn();
    const handler = createCoreHandler(() => Promise.reject(new Error('down')), {
      onError() {},
      onExchange() {},
    });
    await createCoreClient(ADDRESS, {
      fetch: (url, init) => handler(new Request(url, init)),
      credentials: { username: 'erm', password: 'sesame' },
      resubmitDelay: 1,
      onExchange,
    }).send(request);
    const told = { type: 'niso-core.Request', refusal: 'system-problem' };
    expect(onExchange.mock.calls.flat()).toMatchObject([told, told, told]);
    expect(JSON.stringify(onExchange.mock.calls)).not.toContain('sesame');
  });

  test('in lenient mode gives incomplete records, and says so in its types', async () => {
    const { value, issues } = await lenient(incomplete);
    expect([value.queryReply?.acqRecord?.[0]?.productId, summarize(issues)]).toEqual([
      'tides',
      ['warning missing'],
    ]);
    expectTypeOf(value).toEqualTypeOf<DeepPartial<CoreResponse>>();
    expectTypeOf(
      createCoreClient(ADDRESS, { decodeOptions: { mode: 'strict' } }),
    ).toEqualTypeOf<CoreClient>();
  });

  test.each<[string, string | RegExp, string]>([
    ['no query', /<Query>.*<\/Query>/, ''],
    ['no DocumentId', /<DocumentId.*<\/DocumentId>/, ''],
    ['a query with a wrong date', '20251231', 'soon'],
  ])(
    'in lenient mode holds an incomplete record to the request, given %s',
    async (_name, from, to) => {
      const { issues } = await lenient(
        edit(edit(incomplete, from, to), '20251101</PaymentDate>', '20081101</PaymentDate>'),
      );
      expect(summarize(issues).filter((issue) => issue.includes('matches-query'))).toHaveLength(1);
    },
  );

  test.each<[string, string | RegExp, string, string]>([
    ['a wider query', /<Period>.*?<\/Period>/, '', 'wrong-response'],
    ['another order beside a wrong date', /O1(.*?)20251231/, 'O2$1soon', 'wrong-response'],
    ['no reply', /<QueryReply>.*<\/QueryReply>/, '', 'invalid-response'],
    [
      'an unknown error',
      /<AcqRecord>.*<\/AcqRecord>/,
      '<ErrorRecord error="busy"/>',
      'invalid-response',
    ],
  ])('in lenient mode does not take %s for an answer', async (_name, from, to, code) => {
    expect((await failure(lenient(edit(whole, from, to)))).code).toBe(code);
  });
});
