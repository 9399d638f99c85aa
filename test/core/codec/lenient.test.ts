import { expect, expectTypeOf, test } from 'vitest';
import { encode, safeDecode, safeDecodeStream } from '../../../src/index.js';
import { ncip1, ncip2 } from '../../../src/ncip/index.js';
import { coreResponse } from '../../../src/niso-core/index.js';
import { collect, edit, fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';

const LENIENT = { mode: 'lenient' } as const;
const clean = fixtureText('niso-core/valid/response.xml');
const firstPayment = (xml: string) => {
  const { value, issues } = coreResponse.decode(xml, LENIENT);
  const payment = value.queryReply?.acqRecord?.[0]?.paymentDetailsRecord?.[0];
  return { payment, issues: summarize(issues) };
};
const v2 = (body: string) =>
  `<NCIPMessage xmlns="http://www.niso.org/2008/ncip" xmlns:n="http://www.niso.org/2008/ncip" n:version="2.02">${body}</NCIPMessage>`;
const ITEM = '<ItemId><ItemIdentifierValue>i1</ItemIdentifierValue></ItemId>';

test('a clean document gives what tolerant mode gives', () => {
  expect(safeDecode(clean, LENIENT)).toEqual(safeDecode(clean));
});

test('a missing part is a warning, is not supplied, and cannot be written', () => {
  const xml = edit(clean, /<InvoiceNumber>.*?<\/InvoiceNumber>/, '');
  const { payment, issues } = firstPayment(xml);
  expect(issues).toEqual(['warning missing']);
  expect(payment).not.toHaveProperty('invoiceNumber');
  const { type, value } = coreResponse.decode(xml, LENIENT);
  expect(summarize(thrownIssues(() => encode(type, value as never)))).toEqual(['error missing']);
});

test.each([
  ['an element', /(?<=<InvoiceDate>)[^<]+/, 'a < b', { kind: 'element', name: 'InvoiceDate' }],
  [
    'a nil element',
    /<Quantity>[^<]+/,
    '<Quantity xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="1">a < b',
    { name: 'Quantity' },
  ],
])('%s that cannot be read goes to $unknown', (_name, from, to, kept) => {
  const { payment } = firstPayment(edit(clean, from, to.replace('a < b', 'a &lt; b')));
  expect(payment?.$unknown).toMatchObject([
    { ...kept, xml: expect.stringContaining('>a &lt; b<') },
  ]);
});

test('so do an attribute and the text beside it', () => {
  const xml = edit(clean, /currency-code="\w+">[^<]+/, 'currency-code="euros">1,250');
  const { payment, issues } = firstPayment(xml);
  expect(issues).toEqual(['warning invalid-value', 'warning invalid-value']);
  expect(payment?.paymentAmount).toEqual({
    $unknown: [
      { kind: 'attribute', name: 'currency-code', namespace: '', value: 'euros' },
      { kind: 'text', value: '1,250', offset: 0 },
    ],
  });
});

test('the second of a single element goes to $unknown', () => {
  const xml = edit(clean, '</InvoiceNumber>', '$&<InvoiceNumber>second</InvoiceNumber>');
  const { payment, issues } = firstPayment(xml);
  expect(issues).toEqual(['warning conflict']);
  expect(JSON.stringify(payment?.$unknown)).toContain('second');
});

test('both branches of a choice are kept, and the type allows for that', () => {
  const body = `<CheckInItemResponse><Problem><ProblemType>Busy</ProblemType></Problem>${ITEM}</CheckInItemResponse>`;
  const { value } = ncip2.CheckInItemResponse.decode(v2(body), LENIENT);
  expect(value.problem?.[0]?.problemType?.value).toBe('Busy');
  if (value.problem)
    expectTypeOf(value.itemId?.itemIdentifierValue).toEqualTypeOf<string | undefined>();
  expect(value.itemId?.itemIdentifierValue).toBe('i1');
});

test('a second message in one envelope goes to $unknown', () => {
  const xml = v2(`<CheckInItem>${ITEM}</CheckInItem><DeleteItem>${ITEM}</DeleteItem>`);
  expect(safeDecode(xml, LENIENT)).toMatchObject({
    type: 'ncip2.CheckInItem',
    value: { $unknown: [{ name: 'DeleteItem', envelope: true }] },
    issues: [{ code: 'conflict', severity: 'warning' }],
  });
});

test.each([
  ['truncated', clean.slice(0, -30), {}],
  ['malformed', edit(clean, '</InvoiceNumber>', '</Invoice>'), {}],
  ['unknown-message', '<Other/>', {}],
  ['limit', clean, { limits: { depth: 3 } }],
  ['rule', edit(clean, /<InvoiceNumber>.*?<\/InvoiceNumber>/, ''), { profile: 'dcb' }],
])('%s stays an error', (code, xml, options) => {
  const { ok, issues } = safeDecode(xml, { ...options, ...LENIENT });
  expect(ok).toBe(false);
  expect(issues.filter(({ severity }) => severity === 'error')).toMatchObject([{ code }]);
});

test('a stream gives an incomplete record as a record', async () => {
  const xml = edit(clean, /<ProductId>[^<]*<\/ProductId>(?=\s*<ProductName)/, '');
  const events = await collect(safeDecodeStream(xml, LENIENT));
  expect(events[1]).toMatchObject({ event: 'record', issues: [{ code: 'missing' }] });
  expect(events.at(-1)).toMatchObject({ event: 'end', ok: true });
});

const medium = (content: string) =>
  ncip2.LookupItemResponse.decode(
    v2(
      `<LookupItemResponse>${ITEM}<ItemOptionalFields><BibliographicDescription><MediumType>${content}</MediumType></BibliographicDescription></ItemOptionalFields></LookupItemResponse>`,
    ),
    LENIENT,
  );

test.each([
  [
    '<Scheme>urn:s</Scheme><Value>Book</Value>',
    { scheme: 'urn:s', value: 'Book' },
    'repaired-value',
  ],
  ['\n <Value>Book</Value>\n', { value: 'Book' }, 'repaired-value'],
  ['<Scheme>urn:s</Scheme>', { scheme: 'urn:s' }, 'missing'],
  ['<Code>Book</Code>', { $unknown: [expect.anything()] }, 'missing'],
  [
    'Film<Value>Book</Value>',
    { value: 'Book', $unknown: [{ kind: 'text', value: 'Film', offset: 0 }] },
    'conflict',
  ],
])('the NCIP 2 code %j is never read as empty', (content, code, issue) => {
  const { value, issues } = medium(content);
  expect(value.itemOptionalFields?.bibliographicDescription?.mediumType).toEqual(code);
  expect(issues.map(({ code }) => code)).toContain(issue);
});

test.each([
  ['<UniqueAgencyId>LIB</UniqueAgencyId>', { value: 'LIB' }],
  ['<UniqueAgencyId Scheme="urn:s">LIB</UniqueAgencyId>', { scheme: 'urn:s', value: 'LIB' }],
])('the NCIP 1 code %s is read for what it says', (agency, code) => {
  const xml = `<NCIPMessage version="1"><CheckInItem><UniqueItemId>${agency}<ItemIdentifierValue>1</ItemIdentifierValue></UniqueItemId></CheckInItem></NCIPMessage>`;
  expect(ncip1.CheckInItem.decode(xml, LENIENT).value.uniqueItemId?.uniqueAgencyId).toEqual(code);
});
