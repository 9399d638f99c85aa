import { describe, expect, test, vi } from 'vitest';
import {
  checkAnswer,
  coreRequest,
  coreResponse,
  type ResponderOptions,
  requestAll,
  requestOrder,
  requestProduct,
  respond,
  respondStream,
} from '../../src/niso-core/index.js';
import { collect, edit, summarize } from '../support/outcomes.js';
import { ledger, outcome, parties, payment, year } from './ledger.js';

const all = requestAll(parties);
const dated = coreRequest.encode(requestAll({ ...parties, accessPeriod: year(2026) }));

describe('requests', () => {
  test("an open end gets the dictionary's date", () => {
    const { period } = requestAll({ ...parties, accessPeriod: {} }).query;
    expect(period?.accessPeriod?.datePair).toEqual({
      beginDate: '1900-01-01',
      endDate: '2099-12-31',
    });
  });

  test('each gets a new positive transaction id', () => {
    const ids = [1, 2].map(
      () => requestAll({ requester: 'a', responder: 'b' }).documentId.transactionId,
    );
    expect(ids[0]).toMatch(/^[1-9]\d{14}$/);
    expect(ids[0]).not.toBe(ids[1]);
  });

  test('two periods, and one that runs backwards, are refused', () => {
    expect(() => requestAll({ ...parties, accessPeriod: {}, paymentPeriod: {} })).toThrow(
      'not both',
    );
    expect(() =>
      requestAll({ ...parties, accessPeriod: { beginDate: '2026-01-02', endDate: '2026-01-01' } }),
    ).toThrow('before it begins');
  });

  test.each([
    [{ customerID: 'north' }, 'write customerId'],
    [{ paymentPeriods: year(2020) }, 'write paymentPeriod'],
    [{ accessPeriod: { endDate: '2020-12-31', beginData: '2020-01-01' } }, 'write beginDate'],
    [{ paymentPeriod: 2020 }, 'it must be { beginDate, endDate }'],
  ])('%j would widen the query, and is refused', (wrong: object, advice) => {
    const details = { ...parties, ...wrong };
    expect(() => requestAll(details)).toThrow(advice);
    expect(() => requestOrder('O1', details)).toThrow(advice);
    expect(() => requestProduct('tides', details)).toThrow(advice);
  });

  test('any other unknown key is a warning', () => {
    const onWarning = vi.fn();
    const wider = {
      ...parties,
      url: 'x',
      accessPeriod: { ...year(2026), label: 'FY26' },
      onWarning,
    };
    expect(coreRequest.encode(requestAll(wider))).toBe(dated);
    expect(onWarning.mock.calls.map(([{ path }]) => path)).toEqual([
      ['url'],
      ['accessPeriod', 'label'],
    ]);
  });

  test('the caller can choose the namespace, for writing and for reading', () => {
    const xml = coreRequest.encode(all, { namespace: 'urn:partner' });
    expect(summarize(coreRequest.decode(xml).issues)).toEqual(['warning namespace']);
    expect(coreRequest.decode(xml, { namespace: 'urn:partner' }).issues).toEqual([]);
  });

  test("one without a version has Appendix A's default, in strict mode too", () => {
    const { value, issues } = coreRequest.decode(edit(dated, ' version="0.1"', ''), {
      mode: 'strict',
    });
    expect([value.version, summarize(issues)]).toEqual(['0.01', ['warning repaired-value']]);
  });
});

describe('the responder', () => {
  test.each<[string, ResponderOptions]>([
    ['unknown-version', { versions: ['2.0'] }],
    ['unknown-responder', { responder: ['other', 'another'] }],
    ['unknown-requester', { knowsRequester: (name) => name !== 'erm' }],
    ['service-refused', { servesRequester: async () => false }],
    [
      'transaction-id-problem',
      { isTransactionActive: ({ transactionId }) => transactionId === '1' },
    ],
    ['system-problem', { knowsRequester: () => Promise.reject(new Error('down')) }],
  ])('answers %s without looking for records', async (problem, options) => {
    const response = await respond(all, () => expect.unreachable(), { ...options, onError() {} });
    expect(outcome(response)).toBe(problem);
    expect(checkAnswer(all, response)).toEqual([]);
  });

  test('answers in the version asked, or else in its own', async () => {
    const asking = (version: string) => respond({ ...all, version }, ledger);
    expect(await asking('1.00')).toMatchObject({ version: '1.00', queryReply: {} });
    expect(await asking('7')).toMatchObject({
      version: '0.1',
      requestProblem: { problem: 'unknown-version' },
    });
  });

  test.each([
    ['nothing', '', 'service-refused'],
    ['another document', '<a/>', 'service-refused'],
    ['half a request', dated.slice(0, -70), 'service-refused'],
    ['no query', edit(dated, /<Query>.*<\/Query>/, ''), 'service-refused'],
    ['a version that is no number', edit(dated, '"0.1"', '"v1"'), 'unknown-version'],
    ['no transaction id', edit(dated, ' transaction-id="1"', ''), 'transaction-id-problem'],
    ['no requester', edit(dated, '>erm<', '><'), 'unknown-requester'],
    ['a date that is none', edit(dated, '20261231', '20261331'), 'invalid-period'],
    ['a false leap day', edit(dated, '20261231', '20260229'), 'invalid-period'],
    ['a period that runs backwards', edit(dated, '20261231', '20251231'), 'invalid-period'],
  ])('answers %s with valid XML', async (_name, xml, expected) => {
    expect(outcome(await respond(xml, ledger))).toBe(expected);
  });

  test('tells an unknown order or product from one without payments', async () => {
    const details = { ...parties, accessPeriod: year(2001) };
    const requests = [
      requestOrder('x', details),
      requestProduct('x', details),
      requestOrder('O1', details),
      requestAll(details),
    ];
    const outcomes = await Promise.all(
      requests.map(async (request) => outcome(await respond(request, ledger))),
    );
    expect(outcomes).toEqual([
      'unknown-order-id',
      'unknown-product-id',
      'record-not-available',
      'record-not-available',
    ]);
  });

  test('shows a requester only the customers that it may see, and no sign of the others', async () => {
    const options = {
      maySeeCustomer: async (_requester: string, customer?: string) => customer === 'south',
    };
    const requests = [
      all,
      requestAll({ ...parties, customerId: 'north' }),
      requestOrder('O1', parties),
    ];
    const outcomes = await Promise.all(
      requests.map(async (request) => outcome(await respond(request, ledger, options))),
    );
    expect(outcomes).toEqual(['e', 'service-refused', 'unknown-order-id']);
  });

  test('dates a payment by its own date, else its payment period, else its invoice', async () => {
    const undated = { ...payment('i', 'O', 2020, '2021-05-05'), paymentDate: undefined };
    const period = { ...undated.period, paymentPeriod: { datePair: year(2022) } };
    const records = [
      {
        productId: 'p',
        poNumber: ['1'],
        paymentDetailsRecord: [undated, { ...undated, invoiceNumber: 'p', period }],
      },
    ];
    const paidIn = async (n: number) =>
      outcome(
        await respond(requestAll({ ...parties, paymentPeriod: year(n) }), records, {
          onWarning() {},
        }),
      );
    expect([await paidIn(2021), await paidIn(2022)]).toEqual(['i', 'p']);
  });

  test('a failing source or an invalid record is a system-problem, whose cause only the application learns', async () => {
    async function* failing() {
      yield* ledger;
      throw new Error('lost the database');
    }
    const causes: unknown[] = [];
    const options = { onError: (error: unknown) => causes.push(String(error)) };
    const invalid = [
      {
        productId: '',
        poNumber: ['1'],
        paymentDetailsRecord: [payment('a', 'O', 2026, '2026-01-01')],
      },
    ];
    for (const source of [failing(), invalid])
      expect(outcome(await respond(all, source, options))).toBe('system-problem');
    expect(causes).toEqual([
      expect.stringContaining('lost the database'),
      expect.stringContaining('productId'),
    ]);
  });

  test('streams the same response, and closes a source that is abandoned', async () => {
    for (const request of [all, requestOrder('x', parties)]) {
      const chunks = await collect(
        coreResponse.encodeStream(await respondStream(request, ledger.values())),
      );
      expect(chunks.join('')).toBe(coreResponse.encode(await respond(request, ledger)));
    }
    let closed = false;
    function* endless() {
      try {
        for (;;) yield* ledger;
      } finally {
        closed = true;
      }
    }
    for await (const _chunk of coreResponse.encodeStream(await respondStream(all, endless())))
      break;
    expect(closed).toBe(true);
  });
});

describe('checkAnswer', () => {
  test.each([
    [{ ...all, version: '1.0' }, 'error niso-core/same-version'],
    [requestAll({ ...parties, transactionId: 2 }), 'error niso-core/same-document-id'],
    [requestAll({ ...parties, accessPeriod: {} }), 'error niso-core/same-query'],
  ])('finds the answer to another request (%#)', async (request, expected) => {
    expect(summarize(checkAnswer(request, await respond(all, ledger)))).toEqual([expected]);
  });

  test('warns of records that were not asked for', async () => {
    const request = requestOrder('O1', {
      ...parties,
      customerId: 'north',
      accessPeriod: year(2026),
    });
    const response = { ...(await respond(all, ledger)), query: request.query };
    expect(
      checkAnswer(request, response).map(
        ({ severity, path }) => `${severity} ${path.slice(2).join('.')}`,
      ),
    ).toEqual([
      'warning 0.paymentDetailsRecord.0.period',
      'warning 0.paymentDetailsRecord.2.orderId',
      'warning 1.paymentDetailsRecord.0.orderId',
      'warning 2.customerId',
      'warning 2.paymentDetailsRecord.0.orderId',
    ]);
  });
});
