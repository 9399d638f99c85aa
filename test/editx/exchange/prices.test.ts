import { expect, test, vi } from 'vitest';
import {
  type CiceroClient,
  createCiceroClient,
  createCiceroHandler,
  priceQueryResponse,
} from '../../../src/editx/index.js';
import { wrapSoap } from '../../../src/transport/index.js';
import { failure, partner, serve } from '../../support/loopback.js';
import { edit, summarize } from '../../support/outcomes.js';
import { element, sample } from '../samples.js';
import { query } from './purchase.js';

const xml = sample('price-query-response');
const prices = priceQueryResponse.decode(xml).value;
const answering = async (body: string) =>
  (await partner({ status: 200, body: wrapSoap(body) })).url;

test.each([
  ['the usual form', {}, '<pq:PriceQueryResponse '],
  ['the qualified form', { encodeOptions: { qualified: true } }, '<PriceQueryResponse xmlns='],
  ['a wrapper', { operations: { priceQuery: { wrapper: 'ask' } } }, '<askResponse><pq:PriceQ'],
  [
    'a wrapper of its name',
    { operations: { priceQuery: { wrapper: 'PriceQuery' } } },
    '<PriceQueryResponse><pq:',
  ],
])('a query in %s gets its prices in the same', async (_name, options, start) => {
  const url = await serve(createCiceroHandler({ priceQuery: () => prices }));
  const answer = await createCiceroClient(url, options).priceQuery(query);
  expect(answer).toMatchObject({ type: 'editx.PriceQueryResponse', value: prices, issues: [] });
  expect(answer.xml?.slice(0, start.length)).toBe(start);
});

test("invalid prices are the supplier's fault, and are not sent", async () => {
  const onError = vi.fn();
  const handler = createCiceroHandler(
    { priceQuery: () => ({ materialPrice: [] }) },
    { onError, onExchange() {} },
  );
  const { fault } = await failure(createCiceroClient(await serve(handler)).priceQuery(query));
  expect([fault?.code, onError.mock.calls]).toMatchObject([
    'Receiver',
    [[{ name: 'BibwireError' }]],
  ]);
});

test('a title that the supplier passed over is warned of', async () => {
  const client = createCiceroClient(await answering(edit(xml, element('MaterialPrice'), '')));
  expect((await client.priceQuery(query)).issues).toMatchObject([
    { rule: 'editx/unanswered-material', found: '01234560' },
  ]);
});

test('an unreadable amount is an error that keeps the answer, and a warning in lenient mode', async () => {
  const url = await answering(edit(xml, '249.95', 'free'));
  const strict: CiceroClient = createCiceroClient(url, { decodeOptions: { mode: 'strict' } });
  const error = await failure(strict.priceQuery(query));
  expect([error.code, error.body]).toEqual(['invalid-response', expect.stringContaining('free')]);
  expect(error.partial).toMatchObject({ materialPrice: [{}, prices.materialPrice[1]] });

  const lenient = createCiceroClient(url, { decodeOptions: { mode: 'lenient' } });
  const { value, issues = [] } = await lenient.priceQuery(query);
  // @ts-expect-error Any part may be absent.
  expect(value?.materialPrice[1]).toEqual(prices.materialPrice[1]);
  expect(summarize(issues)).toEqual(['warning invalid-value']);
});

test.each(['tolerant', 'lenient'] as const)(
  'a response without prices is an error in %s mode',
  async (mode) => {
    const url = await answering(edit(xml, /<MaterialPrice>.*<\/MaterialPrice>/s, '<Closed/>'));
    const error = await failure(
      createCiceroClient(url, { decodeOptions: { mode } }).priceQuery(query),
    );
    expect(error.message).toContain('with no prices');
  },
);

test("an answer in a supplier's own format is left as XML", async () => {
  const client = createCiceroClient(await answering('<Prices/>'));
  expect(await client.priceQuery(query)).toEqual({ status: 200, xml: '<Prices/>' });
});
