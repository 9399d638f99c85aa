import { describe, expect, test } from 'vitest';
import { editx, priceQuery, priceQueryResponse } from '../../src/editx/index.js';
import { edit, summarize, thrownIssues } from '../support/outcomes.js';
import { element, sample } from './samples.js';

const NAMESPACE = 'http://biblstandard.dk/acq/serviceman/pricequery.wsdl';
const value = {
  customer: { customerIdType: 'OtherID', customerId: '7' },
  material: [{ matIdType: 'FAUST', matId: '01234560' }],
};
const children = (id = 'CustomerID') =>
  `<Customer><CustomerIDType>OtherID</CustomerIDType><${id}>7</${id}></Customer>` +
  '<Material><MatIDType>FAUST</MatIDType><MatID>01234560</MatID></Material>';
const prefixed = (content: string, root = 'PriceQuery') =>
  `<pq:${root} xmlns:pq="${NAMESPACE}">${content}</pq:${root}>`;

describe('a query', () => {
  test.each([
    [{}, prefixed(children()), []],
    [{ namespace: NAMESPACE }, prefixed(children()), []],
    [{ qualified: true }, `<PriceQuery xmlns="${NAMESPACE}">${children()}</PriceQuery>`, []],
    [{ aliases: ['CustomerId'] }, prefixed(children('CustomerId')), ['warning repaired-value']],
    [{ root: 'PriceRequest' }, prefixed(children(), 'PriceRequest'), []],
    [{ namespace: '' }, `<PriceQuery>${children()}</PriceQuery>`, []],
    [
      { namespace: 'urn:example:shop', qualified: false },
      `<pq:PriceQuery xmlns:pq="urn:example:shop">${children()}</pq:PriceQuery>`,
      [],
    ],
  ])('is written and read with %j', (options, xml, warnings) => {
    expect(priceQuery.encode(value, { ...options, declaration: false })).toBe(xml);
    const read = priceQuery.decode(xml, { ...options, mode: 'tolerant' });
    expect([read.value, summarize(read.issues)]).toEqual([value, warnings]);
  });

  test("in a partner's own namespace has every element in it", () => {
    const namespace = 'urn:example:shop';
    const xml = priceQuery.encode(value, { namespace, declaration: false });
    expect(xml).toBe(`<PriceQuery xmlns="${namespace}">${children()}</PriceQuery>`);
    expect(priceQuery.decode(xml, { namespace })).toMatchObject({ value, issues: [] });
  });

  test("passes strict mode in the schema's form, and is tolerated in that of Cicero's example", () => {
    expect(editx.safeDecode(prefixed(children()), { mode: 'strict' }).issues).toEqual([]);
    const read = priceQuery.decode(`<PriceQuery>${children('CustomerId')}</PriceQuery>`);
    expect(read.value).toEqual(value);
    expect(summarize(read.issues)).toEqual(['warning namespace', 'warning repaired-value']);
  });

  test('keeps a kind of id that the schema lacks', () => {
    const read = priceQuery.decode(edit(prefixed(children()), 'FAUST', 'ISBN'));
    expect(summarize(read.issues)).toEqual(['warning unknown-code']);
    expect(priceQuery.encode(read.value)).toContain('<MatIDType>ISBN<');
  });
});

describe('a response', () => {
  const xml = sample('price-query-response');
  const read = (amount: string) => priceQueryResponse.safeDecode(edit(xml, '249.95', amount));

  test.each([
    ['249.950', '249.950'],
    ['249.949999999999989', '249.949999999999989'],
    ['2.4995E2', '249.95'],
    ['1.0E7', '10000000'],
    ['-5e-3', '-0.005'],
    ['0.25e+001', '2.5'],
    ['.5E0', '0.5'],
  ])('has the amount %s as the decimal %s', (sent, amount) => {
    expect(read(sent)).toMatchObject({
      issues: [],
      value: { materialPrice: [{ price: [{ amount }] }, {}] },
    });
  });

  test.each(['INF', 'NaN', '1E999999999', '1,250'])('is refused for the amount %s', (sent) => {
    expect(summarize(read(sent).issues)).toEqual(['error invalid-value']);
  });

  test.each(['Amount', 'Currency'])('is warned of a price without its %s', (name) => {
    const { issues } = priceQueryResponse.decode(edit(xml, element(name), ''));
    expect(summarize(issues)).toEqual(['warning editx/price-amount']);
  });

  test('is not written with a floating-point amount', () => {
    const price = [{ priceType: 'LockedPrice' as const, amount: 249.95 }];
    const materialPrice = value.material.map((material) => ({ material, price }));
    // @ts-expect-error An amount is a string.
    const write = () => priceQueryResponse.encode({ materialPrice });
    expect(summarize(thrownIssues(write))).toEqual(['error invalid-value']);
  });
});
