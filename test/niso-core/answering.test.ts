import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  type CoreRequest,
  coreRequest,
  coreResponse,
  formatPath,
  type Issue,
  requestAll,
  requestOrder,
  requestProduct,
  respond,
  respondStream,
  respondWithXml,
} from '../../src/niso-core/index.js';
import { collect, edit } from '../support/outcomes.js';
import { ledger, outcome, parties, payment, year } from './ledger.js';

afterEach(() => vi.restoreAllMocks());

const all = requestAll(parties);
const narrow = requestAll({ ...parties, customerId: 'north', paymentPeriod: year(2026) });
const asked = coreRequest.encode(narrow);
const CUSTOMER = '<CustomerId>north</CustomerId>';

describe.each(['strict', 'tolerant', 'lenient'] as const)('in %s mode', (mode) => {
  const options = { decodeOptions: { mode } };

  test('the whole query is answered', async () => {
    expect(outcome(await respond(asked, ledger, options))).toBe('c');
  });

  test.each<[string, string | RegExp, string]>([
    ['a PaymentPeriod without its Period', /<\/?Period>/g, ''],
    ['a misspelt Period', /(<\/?)Period>/g, '$1Periode>'],
    ['a misspelt CustomerId', /CustomerId/g, 'CustomerNo'],
    ['an empty CustomerId', 'north', ''],
    ['a second CustomerId', CUSTOMER, `${CUSTOMER}<CustomerId>south</CustomerId>`],
    ["a vendor's filter", '</Query>', '<v:Fund xmlns:v="urn:v">HIS</v:Fund></Query>'],
    ['an attribute on the query', '<Query>', '<Query year="2020">'],
    ['an attribute on its subject', '<RequestAll>', '<RequestAll except="tides">'],
    ['a misspelt payment-type', '<Period>', '<Period paymenttyp="onetime">'],
    ['an element in a value', 'north<', 'north<Branch>7</Branch><'],
    ['text in the query', '</Query>', '2020</Query>'],
    ['text in the period', '<DatePair>', '2020<DatePair>'],
    ['an unknown date', '</DatePair>', '<Until>20260105</Until></DatePair>'],
    ['a Period after the query', /(<Period>.*)(<\/Query>)/g, '$2$1'],
    ['a Period after the request', /(<Period>.*)(<\/Query><\/Request>)/g, '$2$1'],
    ['a misspelt Period after the query', '</Query>', '</Query><Periode>2020</Periode>'],
    ['a Period in a wrapper', /(<Period>.*)(<\/Query>)/g, '$2<Filters>$1</Filters>'],
    [
      'a customer in the DocumentId',
      `</DocumentId><Query>${CUSTOMER}`,
      `${CUSTOMER}</DocumentId><Query>`,
    ],
    ['a customer as an attribute', '<Request>', '<Request customer-id="south">'],
    ['a second query', '</Query>', '</Query><Query><OrderId>O1</OrderId></Query>'],
    [
      'an empty CustomerId behind a flood',
      `<Query>${CUSTOMER}`,
      `${'<a/>'.repeat(1001)}<Query><CustomerId/>`,
    ],
  ])('%s is refused', async (_name, from, to) => {
    const response = await respond(edit(asked, from, to), () => expect.unreachable(), options);
    expect(outcome(response)).toBe('service-refused');
  });

  test('half a period is refused', async () => {
    const response = await respond(edit(asked, /<EndDate>.*<\/EndDate>/, ''), ledger, options);
    expect(outcome(response)).toBe('invalid-period');
  });
});

describe('a query', () => {
  test.each<[string, string | RegExp, string]>([
    ["the dictionary's order", /(<CustomerId>.*)(<RequestAll>true<\/RequestAll>)/, '$2$1'],
    ['another letter case', /CustomerId/g, 'customerID'],
    ["a vendor's element beside it", '</Query>', '</Query><Trace>7</Trace>'],
  ])('with %s has one meaning, and is answered', async (_name, from, to) => {
    expect(outcome(await respond(edit(asked, from, to), ledger))).toBe('c');
  });

  test('that the application decoded is refused as well', async () => {
    const { value } = coreRequest.decode(edit(asked, /<\/?Period>/g, ''));
    expect(outcome(await respond(value, ledger))).toBe('service-refused');
  });

  test('is repeated with its period when something else cannot be read', async () => {
    const response = await respond(edit(asked, '>erm<', '><'), ledger);
    expect([outcome(response), response.query]).toEqual(['unknown-requester', narrow.query]);
  });
});

describe('respondWithXml', () => {
  const namespaceOf = (xml: string) => /<COREDocument(?: xmlns="(.*?)")?/.exec(xml)?.[1] ?? '';

  test.each(['http://www.niso.org/schemas/core/1_0', 'urn:partner', ''])(
    'answers and refuses in the namespace %j',
    async (namespace) => {
      const xml = coreRequest.encode(narrow, { namespace, prefix: 'c' });
      const answers = [
        await respondWithXml(xml, ledger),
        await respondWithXml(xml.slice(0, -40), ledger),
      ];
      expect(answers.map(namespaceOf)).toEqual([namespace, namespace]);
      expect(answers.map((answer) => outcome(coreResponse.decode(answer).value))).toEqual([
        'c',
        'service-refused',
      ]);
    },
  );

  test("uses the operator's namespace first, and Appendix A's for one that is no URI", async () => {
    const encodeOptions = { namespace: 'urn:ours' };
    expect(namespaceOf(await respondWithXml(asked, ledger, { encodeOptions }))).toBe('urn:ours');
    expect(namespaceOf(await respondWithXml(edit(asked, 'core-v', 'core v'), ledger))).toBe(
      'http://www.niso.org/schemas/core-v0.1',
    );
  });
});

describe('a source that filters for itself', () => {
  const hooks = {
    knowsOrder: async (id: string, { documentId }: CoreRequest) =>
      id === 'O1' && documentId.requester === 'erm',
    knowsProduct: (id: string) => id === 'tides',
  };

  test.each([
    [requestOrder('O1', parties), 'record-not-available'],
    [requestOrder('O9', parties), 'unknown-order-id'],
    [requestProduct('tides', parties), 'record-not-available'],
    [requestProduct('O1', parties), 'unknown-product-id'],
  ])('says what exists (%#)', async (request, expected) => {
    expect(outcome(await respond(request, [], hooks))).toBe(expected);
  });
});

describe('the operator', () => {
  const paid = payment('a', 'O1', 2026, '2026-01-01');
  const dates = { datePair: year(2026) };
  const untyped = { ...paid, period: { accessPeriod: dates } };
  const odd = {
    productId: 'tides',
    paymentDetailsRecord: [
      untyped,
      { ...untyped, paymentType: 'onetime' },
      { ...paid, period: {} },
      { ...paid, period: { accessPeriod: dates, paymentPeriod: dates } },
    ],
  } as const;

  test("gets every period written with a payment-type: the payment's, else the default", async () => {
    const xml = coreResponse.encode(await respond(all, [odd], { onWarning() {} }));
    expect(xml.match(/<Period.*?>/g)).toEqual([
      '<Period payment-type="unknown">',
      '<Period payment-type="onetime">',
      '<Period payment-type="unknown"/>',
      '<Period payment-type="unknown">',
    ]);
  });

  test('is warned of all that fits only Appendix A or only the dictionary', async () => {
    const warnings: string[] = [];
    const onWarning = ({ rule, path }: Issue) => warnings.push(`${rule} ${formatPath(path)}`);
    await respond(requestAll({ ...parties, transactionId: 'T1' }), [...ledger, odd], { onWarning });
    const at = 'queryReply.acqRecord[3]';
    expect(warnings).toEqual([
      'niso-core/transaction-id documentId.transactionId',
      `niso-core/po-number ${at}.poNumber`,
      `niso-core/payment-type ${at}.paymentDetailsRecord[1].paymentType`,
      `niso-core/access-period ${at}.paymentDetailsRecord[2].period.accessPeriod`,
      `niso-core/one-period ${at}.paymentDetailsRecord[3].period`,
    ]);
  });

  test('finds each kind once in the log, of a stream too', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const bare = { productId: 'tides', paymentDetailsRecord: [untyped] };
    await collect(coreResponse.encodeStream(await respondStream(all, [bare, bare])));
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('has no <PONumber>'));
  });

  test('finds a failure in the log, and a broken logger costs no answer', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const cause = new Error('The database is down.');
    const failing = () => Promise.reject(cause);
    await respond(all, failing);
    expect(error).toHaveBeenCalledExactlyOnceWith(cause);
    const onError = () => {
      throw new Error('The log is full.');
    };
    expect(outcome(await respond(all, failing, { onError }))).toBe('system-problem');
  });
});
