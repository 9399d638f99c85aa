// The scenarios of Appendix B.
import { expect, test } from 'vitest';
import {
  type CoreRequest,
  checkAnswer,
  coreRequest,
  requestAll,
  requestOrder,
  requestProduct,
  respond,
  totalPayments,
} from '../../src/niso-core/index.js';
import { ledger, outcome, parties, year } from './ledger.js';

const north = { ...parties, customerId: 'north' };
const exchange = (request: CoreRequest) => respond(coreRequest.encode(request), ledger);

test.each<[string, CoreRequest[], string[]]>([
  ['B.2.1.1 the history of an order', [requestOrder('O1', parties)], ['ab']],
  [
    'B.2.1.2 an order in an access period',
    [requestOrder('O1', { ...parties, accessPeriod: year(2025) })],
    ['a'],
  ],
  [
    'B.2.1.3 an order in a payment period',
    [requestOrder('O1', { ...parties, paymentPeriod: year(2025) })],
    ['b'],
  ],
  [
    "B.2.1.4 a customer's subscriptions at an agent",
    ['O1', 'O3', 'O4'].map((order) => requestOrder(order, { ...north, accessPeriod: year(2026) })),
    ['b', 'd', 'unknown-order-id'],
  ],
  ['B.2.2.1 the history of a product', [requestProduct('tides', parties)], ['abce']],
  [
    'B.2.2.2 a product in an access period',
    [requestProduct('tides', { ...parties, accessPeriod: year(2026) })],
    ['bce'],
  ],
  [
    'B.2.2.3 several products in several payment periods',
    ['tides', 'ports'].flatMap((id) =>
      [2024, 2025].map((n) => requestProduct(id, { ...parties, paymentPeriod: year(n) })),
    ),
    ['a', 'be', 'record-not-available', 'd'],
  ],
  [
    "B.2.2.5 a customer's products at an agent",
    ['tides', 'ports'].map((id) => requestProduct(id, { ...north, accessPeriod: year(2026) })),
    ['bc', 'd'],
  ],
  [
    'B.2.2.6 a consortium asks for each member',
    ['north', 'south'].map((customerId) =>
      requestProduct('tides', { ...parties, customerId, paymentPeriod: year(2025) }),
    ),
    ['b', 'e'],
  ],
  [
    'B.2.3.1 everything of a customer in an access period',
    [requestAll({ ...north, accessPeriod: year(2026) })],
    ['bcd'],
  ],
])('%s', async (_name, requests, expected) => {
  for (const [index, request] of requests.entries()) {
    const response = await exchange(request);
    expect(outcome(response)).toBe(expected[index]);
    expect(checkAnswer(request, response)).toEqual([]);
  }
});

test("B.2.2.4 what was spent on one vendor's products in a payment period", async () => {
  const requests = ['tides', 'ports'].map((id) =>
    requestProduct(id, { ...north, paymentPeriod: year(2025) }),
  );
  const responses = await Promise.all(requests.map(exchange));
  const records = responses.flatMap(({ queryReply }) => queryReply?.acqRecord ?? []);
  expect(totalPayments(records).byCurrency).toEqual([
    { currency: 'EUR', amount: '150.20', payments: 2 },
  ]);
});
