// The rows of the table in docs/issues.md.
import { describe, expect, test } from 'vitest';
import { decode, detect, encode, safeDecode } from '../../../src/index.js';
import { coreRequest, coreResponse } from '../../../src/niso-core/index.js';
import { edit, fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';
import { ask, currencies, reasons, shipment } from '../../support/shapes.js';

const clean = fixtureText('niso-core/valid/response.xml');
const { value } = coreResponse.decode(clean);
const changed = (from: string | RegExp, to: string) => edit(clean, from, to);
const declaring = (encoding: string) => changed('UTF-8', encoding);
const root = clean.slice(clean.indexOf('<COREDocument'));
const RECORD = ['queryReply', 'acqRecord', 0];

test.each<[string, string | Uint8Array]>([
  ['a byte-order mark', Buffer.from(`\ufeff${clean}`)],
  ['a byte-order mark in a string', `\ufeff${clean}`],
  ['UTF-16 LE', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(declaring('UTF-16LE'), 'utf16le')],
  ['declared Latin-1', Buffer.from(declaring('ISO-8859-1'), 'latin1')],
  ['CDATA', changed('Études fluviales &amp; côtières', '<![CDATA[Études fluviales & ]]>côtières')],
  ['comments and instructions', changed('000918', '000<!-- a & b -->9<?pi a & b?>18')],
  ['a prefix', clean.replace(/<(\/?)(?=[A-Z])/g, '<$1c:').replace('xmlns=', 'xmlns:c=')],
  [
    'a DOCTYPE',
    changed('<COREDocument', '<!DOCTYPE COREDocument SYSTEM "a.dtd?b&c" []><COREDocument'),
  ],
  [
    'a schema location',
    changed(
      ' version="0.1"',
      ' version="0.1" xmlns:x="http://www.w3.org/2001/XMLSchema-instance" x:schemaLocation="a b"',
    ),
  ],
  ['padding around an identifier', changed('000918', '\n  000918\n')],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  [
    'a SOAP 1.1 envelope',
    `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Header><a/></s:Header><s:Body>${root}</s:Body></s:Envelope>`,
  ],
  [
    'a SOAP 1.2 operation',
    `<s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope"><s:Body><op>${root}</op></s:Body></s:Envelope>`,
  ],
])('%s is read without a word, in strict mode too', (_name, input) => {
  expect(safeDecode(input, { mode: 'strict' })).toEqual({
    ok: true,
    type: 'niso-core.Response',
    value,
    issues: [],
  });
});

test.each<[string, string, string | Uint8Array]>([
  ['Latin-1 that says UTF-8', 'encoding', Buffer.from(clean, 'latin1')],
  ['UTF-8 that says UTF-16', 'encoding', Buffer.from(declaring('utf-16'))],
  ['UTF-16 that says UTF-8', 'encoding', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['UTF-8 that says ASCII', 'encoding', Buffer.from(declaring('US-ASCII'))],
  [
    'UTF-8 with one Latin-1 byte',
    'encoding',
    Buffer.from(Buffer.from(clean).toString('latin1').replace('Ã´', 'ô'), 'latin1'),
  ],
  ['white space first', 'repaired-xml', `\r\n  ${clean}`],
  ['a control character first', 'repaired-xml', `\x02${clean}`],
  ['a bare &', 'repaired-xml', changed('&amp;', '&')],
  ['an HTML entity', 'repaired-xml', changed('ô', '&ocirc;')],
  ['a control character', 'repaired-xml', changed('flu', 'f\x04lu')],
  ['a reference to one', 'repaired-xml', changed('flu', 'f&#x1F;lu')],
  ['one in CDATA', 'repaired-xml', changed('flu', '<![CDATA[f\x04lu]]>')],
  ['no namespace', 'namespace', changed(/ xmlns="[^"]*"/, '')],
  ['a wrong namespace', 'namespace', changed('core-v0.1', 'other')],
  ['one element without its namespace', 'namespace', changed('<Query>', '<Query xmlns="">')],
  ['a qualified attribute', 'namespace', changed('form=', 'xmlns:c="urn:c" c:form=')],
  ['another order', 'order', changed(/(<Vendor>.*)(\s*)(<PONumber>.*)/, '$3$2$1')],
  ['a name in another case', 'repaired-value', changed(/PONumber/g, 'PoNumber')],
  ['a root in another case', 'repaired-value', changed(/COREDocument/g, 'CoreDocument')],
  ['an attribute in another case', 'repaired-value', changed('form=', 'Form=')],
  ['a code in another case', 'repaired-value', changed('online', 'Online')],
  ['a padded code', 'repaired-value', changed('"EUR"', '" EUR "')],
  ['1.0 for 1', 'repaired-value', changed('>1<', '>1.0<')],
  ['a decimal comma', 'repaired-value', changed('1250.50', '1250,50')],
  ['grouped digits', 'repaired-value', changed('1250.50', '1,250.50')],
  ['a date with full stops', 'repaired-value', changed('20260215', '15.02.2026')],
  ['a date with slashes, year first', 'repaired-value', changed('20260215', '2026/2/15')],
  [
    'an optional date left empty',
    'repaired-value',
    changed('<PaymentAmount', '<PaymentDate/><PaymentAmount'),
  ],
])('%s is repaired as %s, and refused in strict mode', (_name, code, input) => {
  const result = safeDecode(input);
  expect(result).toHaveProperty('value', value);
  expect(summarize(result.issues)).toEqual([`warning ${code}`]);
  expect(summarize(safeDecode(input, { mode: 'strict' }).issues)).toEqual([`error ${code}`]);
});

describe('encodings', () => {
  test('UTF-8 under a legacy declaration is read as UTF-8, which is no error even in strict mode', () => {
    const result = safeDecode(Buffer.from(declaring('ISO-8859-1')), { mode: 'strict' });
    expect(result).toMatchObject({ ok: true, value, issues: [{ code: 'encoding', line: 15 }] });
  });

  test('invalid UTF-8 is Windows-1252, with its euro sign', () => {
    const { value } = coreResponse.decode(
      Buffer.from(changed('Études', '\x80 \x93x\x94'), 'latin1'),
    );
    expect(value.queryReply?.acqRecord?.[0]?.productName).toMatch(/^€ “x” /);
  });

  test("a header's charset outranks the declaration", () => {
    const result = coreResponse.decode(Buffer.from(changed('Études', '\xb1'), 'latin1'), {
      encoding: 'iso-8859-2',
    });
    expect(result.value.queryReply?.acqRecord?.[0]?.productName).toMatch(/^ą /);
    expect(result.issues).toEqual([]);
  });

  test('bytes in an encoding that cannot be read are not guessed at', () => {
    const { issues } = safeDecode(Buffer.from(declaring('x-unheard-of'), 'latin1'));
    expect(summarize(issues)).toEqual(['warning encoding', 'error encoding']);
  });
});

describe('codes and versions', () => {
  const line = (content: string, version = ' version="1.0"') =>
    `<Shipment${version}><Sent>20260309</Sent><Line><Quantity>1</Quantity>${content}</Line><Summary><Lines>1</Lines></Summary></Shipment>`;

  test('a lost leading zero is put back, for known and unknown codes', () => {
    expect(shipment.decode(line('<Reason>1</Reason>')).value.line[0]?.reason).toBe('01');
    expect(shipment.decode(line('<Reason>4</Reason>')).value.line[0]?.reason).toBe('04');
  });

  test('a code outside a dated list is kept, and the caller can add it', () => {
    const xml = line('<Currency>RON</Currency>');
    expect(shipment.decode(xml)).toMatchObject({
      value: { line: [{ currency: 'RON' }] },
      issues: [{ code: 'unknown-code', found: 'RON' }],
    });
    expect(shipment.safeDecode(xml, { mode: 'strict' }).ok).toBe(false);
    expect(
      shipment.decode(xml, { mode: 'strict', codeLists: [currencies.extend({ RON: 'Leu' })] })
        .issues,
    ).toEqual([]);
    expect(currencies.has('RON')).toBe(false);
  });

  test('an open list that is made complete checks its codes', () => {
    const xml = line('<Reason>04</Reason>');
    expect(shipment.decode(xml).issues).toEqual([]);
    const codeLists = [reasons.extend(['02'], { complete: true })];
    expect(summarize(shipment.decode(xml, { codeLists }).issues)).toEqual(['warning unknown-code']);
  });

  test('a missing version is supplied', () => {
    expect(shipment.decode(line('', ''))).toMatchObject({
      value: { version: '1.0' },
      issues: [{ code: 'repaired-value' }],
    });
    expect(shipment.safeDecode(line('', ''), { mode: 'strict' }).ok).toBe(false);
  });

  test('an alias is read as its element', () => {
    const { value, issues } = ask.decode(
      '<Envelope version="2"><Ask><ItemId>1</ItemId><Sort>k</Sort></Ask></Envelope>',
    );
    expect(value.kind).toEqual({ value: 'k' });
    expect(issues.at(-1)).toMatchObject({ code: 'repaired-value', found: 'Sort' });
  });
});

describe('an element that senders leave empty', () => {
  const request = fixtureText('iso18626/valid/request.xml');
  const costing = (content: string) =>
    edit(request, /(?<=<maximumCosts>).*(?=<\/maximumCosts>)/s, content);

  test.each([
    '',
    '<currencyCode/><monetaryValue/>',
    '<currencyCode> </currencyCode>',
    '<monetaryValue/>',
  ])('is read as absent when it holds %j', (content) => {
    const { value, issues } = decode(costing(content));
    expect(value).toHaveProperty('billingInfo', {});
    expect(issues).toMatchObject([
      { code: 'repaired-value', path: ['billingInfo', 'maximumCosts'] },
    ]);
    expect(safeDecode(costing(content), { mode: 'strict' }).ok).toBe(false);
    expect(safeDecode(costing(content), { limits: { issues: 0 } })).toMatchObject({
      ok: true,
      omittedIssues: 1,
    });
  });

  test.each([
    '<currencyCode>EUR</currencyCode><monetaryValue/>',
    '<currencyCode/><monetaryValue>much</monetaryValue>',
    '<currencyCode/><monetaryValue/><note/>',
  ])('is not when it holds %j', (content) => {
    expect(summarize(safeDecode(costing(content)).issues)).toContain('error invalid-value');
  });
});

describe('unknown content', () => {
  const relay = (xml: string) => {
    const { type, value } = decode(xml);
    return encode(type, JSON.parse(JSON.stringify(value)), { keepUnknown: true, indent: 2 });
  };

  test.each([
    [
      'an element between two',
      '        <PONumber>',
      '        <v:Note xmlns:v="urn:v" a="1">x</v:Note>\n$&',
    ],
    ['an element before all', '        <ProductId>', '        <Note/>\n$&'],
    ['an element in the envelope', '</COREDocument>', '  <Note/>\n$&'],
    ['an element in a text', 'Example Sub', 'Example <b>bold</b> Sub'],
    ['an element in a text with attributes', '1250.50', '1250.50<net/>'],
    ['an attribute', '<AcqRecord>', '<AcqRecord id="7">'],
    ['an attribute on a text', '<PONumber>', '<PONumber xml:lang="da">'],
    ['an attribute on the envelope', 'version="0.1"', '$& id="7"'],
    ['stray text', '        <PONumber>', '        stray\n$&'],
    ['names that JavaScript has', '        <PONumber>', '        <__proto__ constructor="x"/>\n$&'],
  ])('%s is kept, relayed in place, and otherwise left out', (_name, from, to) => {
    const xml = changed(from, to);
    const decoded = coreResponse.decode(xml);
    expect(summarize(decoded.issues)).toEqual([expect.stringMatching(/^warning unknown-/)]);
    expect(relay(xml)).toBe(xml);
    expect(safeDecode(coreResponse.encode(decoded.value), { mode: 'strict' }).issues).toEqual([]);
  });

  test('it is on the parent, with its name and its place', () => {
    const { value } = coreResponse.decode(changed('<PONumber>', '<Note xmlns="">x</Note>$&'));
    expect(value.queryReply?.acqRecord?.[0]?.$unknown).toEqual([
      { kind: 'element', name: 'Note', namespace: '', xml: '<Note>x</Note>', after: 'vendor' },
    ]);
  });

  test("a vendor's element of a standard name is no second occurrence", () => {
    const { issues } = decode(changed('<PONumber>', '<Vendor xmlns="urn:v">x</Vendor>$&'));
    expect(summarize(issues)).toEqual(['warning unknown-element']);
  });
});

describe('errors', () => {
  test('all are reported, each with its place, and the rest is handed over', () => {
    const result = safeDecode(fixtureText('niso-core/invalid/faulty-response.xml'));
    const payment = [...RECORD, 'paymentDetailsRecord', 0];
    expect(result.issues).toMatchObject([
      { code: 'missing', line: 19, column: 9, path: [...payment, 'quantity'] },
      {
        code: 'invalid-value',
        line: 22,
        column: 11,
        path: [...payment, 'invoiceDate'],
        found: '02/03/2026',
      },
      {
        code: 'invalid-value',
        line: 32,
        column: 11,
        path: [...payment, 'paymentAmount', 'value'],
        found: '1,250',
      },
    ]);
    expect(result.issues[1]?.message).toMatch(
      /^<InvoiceDate> is "02\/03\/2026": it reads two ways.* such as 20260215\.$/,
    );
    expect(result).toHaveProperty(
      'partial.queryReply.acqRecord.0.paymentDetailsRecord.0.invoiceNumber',
      '1e5',
    );
  });

  test('decode throws the same issues', () => {
    const xml = fixtureText('niso-core/invalid/faulty-response.xml');
    expect(thrownIssues(() => decode(xml))).toEqual(safeDecode(xml).issues);
    expect(() => decode(xml)).toThrow('line 19: <PaymentDetailsRecord> lacks <Quantity>');
  });

  test('two branches are both in partial', () => {
    const result = safeDecode(fixtureText('niso-core/invalid/order-and-product.xml'));
    expect(result).toMatchObject({
      partial: { query: { orderId: 'PO-2026-118', productId: 'ISSN 0317-8471' } },
    });
  });

  test('a single element twice leaves the first in partial and the second in found', () => {
    const result = safeDecode(changed('<PONumber>', '<Vendor>Other</Vendor>$&'));
    expect(result.issues).toMatchObject([
      { code: 'conflict', line: 18, found: expect.stringContaining('>Other<') },
    ]);
    expect(result).toHaveProperty('partial.queryReply.acqRecord.0.vendor', 'Example Subscriptions');
  });

  test('a required value left empty is wrong, not absent', () => {
    expect(summarize(safeDecode(changed('20260215', '')).issues)).toEqual(['error invalid-value']);
  });

  test('a repair does not move the columns after it', () => {
    const xml = changed('<Vendor>Example', '<Vendor>A & B &eacute; <x/>Example');
    expect(safeDecode(xml).issues.map(({ column }) => column)).toEqual([19, 23, 32]);
  });

  test.each<[string, unknown, string]>([
    ['no bytes', new Uint8Array(), 'empty-input'],
    ['white space', ' \r\n', 'empty-input'],
    ['undefined', undefined, 'empty-input'],
    ['a number', 7, 'malformed'],
    ['half a declaration', '<?xml ver', 'truncated'],
    [
      'half a character',
      Buffer.from(clean).subarray(0, Buffer.from(clean).indexOf('É') + 1),
      'truncated',
    ],
    ['half a reference', clean.slice(0, clean.indexOf('&amp;') + 3), 'truncated'],
    ['crossed tags', changed('</Vendor>', '</Vendors>'), 'malformed'],
    ['an undeclared prefix', changed('<Vendor>', '<Vendor a:b="c">'), 'malformed'],
    ['two roots', clean + root, 'malformed'],
    ['half a surrogate pair', changed('flu', '\ud834'), 'malformed'],
    ['a warning before the XML', `Notice: undefined index\n${clean}`, 'malformed'],
    ['an HTML page', '<!doctype html><title>502</title>', 'unknown-message'],
    ['JSON', '{"error": true}', 'unknown-message'],
    ['another root', '<collection/>', 'unknown-message'],
    ['an envelope with another body', changed(/Response>/g, 'Reply>'), 'unknown-message'],
    [
      'a SOAP fault',
      '<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body><s:Fault/></s:Body></s:Envelope>',
      'unknown-message',
    ],
    [
      'an entity declaration',
      changed('<COREDocument', '<!DOCTYPE a [<!ENTITY e "x">]><COREDocument'),
      'doctype',
    ],
  ])('%s', (_name, input, code) => {
    expect(
      summarize(safeDecode(input as string).issues).filter((issue) => issue.startsWith('error')),
    ).toEqual([`error ${code}`]);
  });

  test("a message's own codec says which other message it was given", () => {
    expect(coreRequest.safeDecode(clean).issues[0]?.message).toBe(
      '<COREDocument> holds <Response>; it must hold <Request>.',
    );
  });

  test('detect needs only the beginning', () => {
    expect(detect(clean.slice(0, 200))).toBe('niso-core.Response');
    expect(detect('<collection/>')).toBeUndefined();
  });
});
