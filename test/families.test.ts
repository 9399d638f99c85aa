import { expect, test } from 'vitest';
import { decode, detect, messageTypes, safeDecode } from '../src/index.js';
import { nisoCore } from '../src/niso-core/index.js';
import { wrapSoap } from '../src/transport/index.js';
import { fixtureText, summarize } from './support/outcomes.js';

const query = fixtureText('editx/valid/cicero-price-query.xml');

test("a standard's codec reads its own messages, and no other's", () => {
  const typeOf = (name: string) => nisoCore.decode(fixtureText(`niso-core/valid/${name}.xml`)).type;
  expect(['request-product', 'response'].map(typeOf)).toEqual([
    'niso-core.Request',
    'niso-core.Response',
  ]);
  expect(summarize(nisoCore.safeDecode(query).issues)).toEqual(['error unknown-message']);
});

test('the root entry lists every message', () => {
  // NCIP 1: 45 services and LookupVersion. NCIP 2: 47 services, Problem and Ext.
  const counts = { 'niso-core': 2, ncip1: 46 * 2, ncip2: 47 * 2 + 2, icedis: 3, rtm: 3, editx: 4 };
  for (const [standard, count] of Object.entries(counts)) {
    expect(new Set(messageTypes.filter((type) => type.startsWith(`${standard}.`))).size).toBe(
      count,
    );
  }
});

test.each([
  ['editx/valid/cicero-price-query.xml', 'PriceQuery'],
  ['ncip2/valid/request-item.xml', 'NCIPMessage'],
])('%s is found in a SOAP wrapper of its own name', (fixture, name) => {
  const xml = fixtureText(fixture);
  const wrapped = wrapSoap(xml, { wrapper: { name, namespace: 'urn:example:service' } });
  expect(decode(wrapped)).toEqual(decode(xml));
  expect(detect(wrapped)).toBe(detect(xml));
});

test('a root in a SOAP body is the message although it is empty or cut short', () => {
  const wrapped = wrapSoap('<PriceQuery></PriceQuery>');
  const cut = `${wrapped.slice(0, wrapped.indexOf('<PriceQuery'))}<PriceQuery>`;
  expect(safeDecode(wrapped).type).toBe('editx.PriceQuery');
  expect(safeDecode(cut)).toMatchObject({
    type: 'editx.PriceQuery',
    issues: [{ code: 'namespace' }, { code: 'truncated' }],
  });
});
