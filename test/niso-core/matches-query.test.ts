import { expect, test } from 'vitest';
import { coreResponse, type Issue, type Query } from '../../src/niso-core/index.js';
import { collect, edit, fixtureText, summarize } from '../support/outcomes.js';
import { year } from './ledger.js';

const xml = fixtureText('niso-core/valid/response.xml');
const { value } = coreResponse.decode(xml);
const dates = (n: number) => ({ datePair: year(n) });
const told = (issues: Issue[]) =>
  issues.map(({ severity, rule, path }) => `${severity} ${rule} ${path.slice(2).join('.')}`);

test.each<[Query, string]>([
  [{ productId: 'other' }, '0.productId'],
  [{ requestAll: true, customerId: 'other' }, '0.customerId'],
  [{ orderId: 'other' }, '0.paymentDetailsRecord.0.orderId'],
  [{ requestAll: true, period: { accessPeriod: dates(2020) } }, '0.paymentDetailsRecord.0.period'],
  [{ requestAll: true, period: { paymentPeriod: dates(2020) } }, '0.paymentDetailsRecord.0.period'],
])('a record that contradicts %j is a warning, written, read or streamed', async (query, path) => {
  const acqRecord = (value.queryReply?.acqRecord ?? []).map((record) => ({
    ...record,
    customerId: '0076',
  }));
  const response = { documentId: value.documentId, query, queryReply: { acqRecord } };
  const written = coreResponse.encode(response);
  const streamed = (await collect(coreResponse.decodeStream(written))).flatMap((event) =>
    event.event === 'record' ? event.issues : [],
  );
  for (const issues of [
    coreResponse.check(response),
    coreResponse.decode(written).issues,
    streamed,
  ]) {
    expect(told(issues)).toEqual([`warning niso-core/matches-query ${path}`]);
  }
});

test('the warning names both values and the line', () => {
  expect(coreResponse.decode(edit(xml, 'PO-2026-118', 'PO-7')).issues).toMatchObject([
    { line: 20, message: 'The payment is for the order "PO-2026-118"; the query asks for "PO-7".' },
  ]);
});

test('a query that follows its records counts too', () => {
  const late = edit(
    edit(xml, 'PO-2026-118', 'PO-7'),
    /(<Query>.*<\/Query>)(.*<\/QueryReply>)/s,
    '$2$1',
  );
  expect(summarize(coreResponse.decode(late).issues)).toContain('warning niso-core/matches-query');
});

test('a record that is silent on a filter, or a filter that cannot be read, contradicts nothing', () => {
  const period = (begin: string) =>
    `<Period><AccessPeriod><DatePair><BeginDate>${begin}</BeginDate><EndDate>20301231</EndDate></DatePair></AccessPeriod></Period></Query>`;
  const silent = edit(edit(xml, /AccessPeriod/g, 'PaymentPeriod'), '</Query>', period('20300101'));
  expect(summarize(coreResponse.decode(silent).issues)).toEqual([
    'warning niso-core/access-period',
  ]);
  const { issues } = coreResponse.decode(edit(xml, '</Query>', period('soon')), {
    mode: 'lenient',
  });
  expect(summarize(issues)).toEqual(['warning invalid-value']);
});
