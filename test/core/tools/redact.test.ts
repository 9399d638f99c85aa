import { readdirSync, readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { sipHash } from '../../../src/core/tools/redaction/sip-hash.js';
import { BibwireError, encode, redact, safeDecode, sample } from '../../../src/index.js';
import { readOpenUrl } from '../../../src/rtm/index.js';
import { standards } from '../../../src/standards.js';

const key = 'a phrase that only these tests know';

function verdict(input, options) {
  const { type, issues } = safeDecode(input, options);
  return [type, ...issues.map(({ code, rule, severity, line }) => [code, rule, severity, line])];
}

/** Masks a document, and checks that its issues stay and that none of the words does. */
function masked(xml, ...words) {
  const result = redact(xml, { key });
  expect(verdict(result)).toEqual(verdict(xml));
  for (const word of words) {
    expect(xml).toContain(word);
    expect(result.toLowerCase()).not.toContain(word.toLowerCase());
  }
  return result;
}

function ncip(content, message = 'LookupUser') {
  return `<NCIPMessage xmlns="http://www.niso.org/2008/ncip" version="2">\n<${message}>\n${content}\n</${message}>\n</NCIPMessage>`;
}

const user = (id = '21234000044170') =>
  `<UserId><UserIdentifierValue>${id}</UserIdentifierValue></UserId>`;
const input = (data) =>
  `<AuthenticationInput><AuthenticationInputData>${data}</AuthenticationInputData><AuthenticationDataFormatType>text</AuthenticationDataFormatType><AuthenticationInputType>PIN</AuthenticationInputType></AuthenticationInput>`;
const patron = (fields) =>
  ncip(`${user()}<UserOptionalFields>${fields}</UserOptionalFields>`, 'LookupUserResponse');
const named = (name, more = '') =>
  patron(
    `<NameInformation><PersonalNameInformation><UnstructuredPersonalUserName>${name}</UnstructuredPersonalUserName></PersonalNameInformation></NameInformation>${more}`,
  );
const textOf = (xml, name) => new RegExp(`<${name}>([^<]*)`).exec(xml)[1];

describe('layout and faults stay', () => {
  const files = readdirSync('fixtures', { recursive: true }).filter((name) =>
    name.endsWith('.xml'),
  );

  test.each(files)('%s', (name) => {
    const bytes = readFileSync(`fixtures/${name}`);
    const result = redact(bytes, { key });
    for (const mode of ['strict', 'tolerant', 'lenient']) {
      expect(verdict(result, { mode })).toEqual(verdict(bytes, { mode }));
    }
  });

  test('columns, quotes, line ends and references', () => {
    const xml = ncip(
      `\r\n\t${user('AB-12&amp;3')} <UserElementType  Scheme = 'urn:x'>Name</UserElementType><Odd/>`,
    );
    const result = masked(xml, 'AB-12');
    expect(result.replace(/Value>[A-Z]{2}-[0-9]{2}&amp;[0-9]</, 'Value>AB-12&amp;3<')).toBe(xml);
  });

  test.each([
    'Smith & Jones',
    'Jos&eacute; Ru&iacute;z',
    'Ann\x01Marie',
    'Ann&#4;Marie',
    'Rob &foo; Roy',
  ])('the fault in %j, as a name and as a password', (text) => {
    for (const xml of [named(text), ncip(input(text))]) {
      expect(verdict(masked(xml, text))).toContainEqual(['repaired-xml', undefined, 'warning', 3]);
    }
  });

  test.each([
    '1987-05-04T00:00:00Z',
    '1987-05-04',
    '04/05/1987',
    '25/05/1987',
    '19870504',
    'May 4 1987',
  ])('the verdict on the birth date %s', (date) => {
    masked(patron(`<DateOfBirth>${date}</DateOfBirth>`), '1987');
  });

  test('a wrong date or code is left to be seen, but not a name in its place', () => {
    const due = (text) => ncip(`${user()}<DesiredDateDue>${text}</DesiredDateDue>`, 'RenewItem');
    expect(masked(due('03/04/2026 5:00 PM'))).toContain('03/04/2026 5:00 PM');
    expect(masked(due('2026-04\x01-06T00:00:00&#90;'))).toContain('2026-04\x01-06T');
    masked(due('Quigley'), 'Quigley');
    masked(due('29876543210987'), '29876543210987');
    const order = encode('editx.LibraryOrder', sample('editx.LibraryOrder'));
    expect(masked(order.replace('Original', 'Orignal'))).toContain('Orignal');
  });

  test('a document that is cut short anywhere', () => {
    const xml = named('Quigley', '<!-- Quigley --><Odd by="Quigley"><![CDATA[Quigley]]></Odd>');
    for (let end = xml.indexOf('\n'); end < xml.length; end++) {
      expect(masked(xml.slice(0, end))).not.toContain('Quig');
    }
  });

  test('a fault that lies in masked text is told of', () => {
    const claim = encode('icedis.Claim', sample('icedis.Claim'));
    const warningsOf = (xml) => {
      const warnings = [];
      redact(xml, { key, onWarning: (issue) => warnings.push(issue) });
      return warnings;
    };
    expect(warningsOf(claim)).toEqual([]);
    // With hyphens the number is three words, so its check digit is not kept right.
    expect(warningsOf(claim.replace('0200000000004', '020-000000-0004'))).toMatchObject([
      { rule: 'icedis/check-digit', message: expect.stringContaining('Masking has made') },
    ]);
  });
});

describe('nothing personal is left', () => {
  const people =
    /21234000044170|21234000051002|31234000118203|\bPat\b|pat@|Harbour Road|not-a-real|1990-01-01|main desk\./;

  test('in the full sample of any type, which stays valid for each profile', () => {
    for (const codec of standards.codecs) {
      for (const profile of [undefined, ...codec['~definition'].profiles.map(({ name }) => name)]) {
        const result = redact(encode(codec.type, sample(codec.type, { full: true, profile })), {
          key,
        });
        expect(result, codec.type).not.toMatch(people);
        expect(verdict(result, { mode: 'strict', profile })).toEqual([codec.type]);
      }
    }
  });

  test('but what a vendor needs is', () => {
    const xml = encode(
      'ncip1.AcceptItem',
      sample('ncip1.AcceptItem', { profile: 'inn-reach-dcb' }),
    );
    const result = masked(xml);
    for (const kept of [
      '>BROKER<',
      'REQ-1042',
      'Tides and harbours',
      '2026-03-09T14:30:00Z',
      '>Barcode<',
      'target=get_scheme_values&amp;scheme=UniqueAgencyId',
      'ncip_v1_0.dtd',
    ]) {
      expect(result).toContain(kept);
    }
  });

  test.each([
    ['a comment', '<!-- for Quigley -->'],
    ['an instruction', '<?trace Quigley?>'],
    ['CDATA', user('<![CDATA[Quigley]]>')],
    ['an unknown attribute', '<UserElementType by="Quigley">Name</UserElementType>'],
    ['an unknown element', '<Patron><Title>Quigley</Title></Patron>'],
    ['a misspelt element', '<UserId><UserIdentiferValue>Quigley</UserIdentiferValue></UserId>'],
    [
      "a vendor's element with a known name",
      '<v:UserElementType xmlns:v="urn:v">Quigley</v:UserElementType>',
    ],
    ['an extension', '<Ext><AgencyId name="Quigley">Quigley</AgencyId></Ext>'],
    ['bare text', '<UserId>Quigley</UserId> Quigley'],
    ['markup in a kept text', '<UserElementType>Name <b>Quigley</b></UserElementType>'],
    ['an address in a kept text', '<UserElementType>ask quigley@example.org</UserElementType>'],
    [
      'a login in a scheme',
      '<UserElementType Scheme="https://quigley:x@example.org/?key=Quigley">A</UserElementType>',
    ],
    ['a tag in a password', input('ab<Quigley>c</Quigley>')],
    [
      'a path on a disk',
      '<UserId xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:x C:/Users/Quigley/a.xsd"/>',
    ],
  ])('in %s', (_where, content) => {
    expect(content).toMatch(/quigley/i);
    expect(masked(ncip(content))).not.toMatch(/quigley/i);
  });

  test('in references', () => {
    const { value } = safeDecode(masked(ncip(user('&#81;u&#x69;gley'))));
    expect(value.userId.userIdentifierValue).toMatch(/^[A-Z][a-z]{6}$/);
    expect(value.userId.userIdentifierValue).toBe(
      textOf(masked(ncip(user('Quigley'))), 'UserIdentifierValue'),
    );
  });

  test('around the message: HTTP headers, the DOCTYPE, a SOAP header', () => {
    const headers =
      'POST /ncip?apikey=k7Hq29xT HTTP/1.1\r\nHost: ils.example.org\r\nAuthorization: Basic cXVpZ2xleTpwdw==\r\nCookie: who=Quigley\r\nContent-Type: text/xml; charset=utf-8\r\n\r\n';
    const doctype =
      '<!DOCTYPE s:Envelope SYSTEM "file:///home/Quigley/a.dtd" [<!-- Quigley > -->]>';
    const header =
      '<s:Header><Security s:mustUnderstand="1"><Username>Quigley</Username><Password>#!?*</Password></Security></s:Header>';
    const result = masked(
      `${headers}${doctype}<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">${header}<s:Body>${ncip(`${user()}<UserElementType>Name</UserElementType>`)}</s:Body></s:Envelope>`,
      'k7Hq29xT',
      'cXVpZ2xleTpwdw',
      'Quigley',
      '#!?*',
      '21234000044170',
    );
    expect(result).toMatch(
      /^POST .* HTTP\/1\.1\r\n.*Content-Type: text\/xml; charset=utf-8\r\n.*mustUnderstand="1".*>Name</s,
    );
  });

  test('in XML of no known standard', () => {
    expect(masked('<loan id="77123"><who>Quigley</who></loan>', 'Quigley', '77123')).toMatch(
      /^<loan id="[0-9]{5}"><who>/,
    );
  });

  test('where it recurs in a text that is kept', () => {
    const value = sample('ncip2.AcceptItem', { full: true });
    value.requestId.requestIdentifierValue = 'R21234000044170/2';
    value.itemOptionalFields.bibliographicDescription.title =
      'Tides (hold for PAT, 12 Harbour Road)';
    const result = masked(
      encode('ncip2.AcceptItem', value),
      '21234000044170',
      'PAT,',
      'Harbour Road',
    );
    expect(result).toMatch(/>Tides \(hold for [A-Z]{3}, /);
  });

  test('but a PIN is not given away by a gap in a date', () => {
    const result = masked(
      ncip(`${input('2026')}<DesiredDateDue>2026-04-06T00:00:00Z</DesiredDateDue>`, 'RenewItem'),
    );
    expect(textOf(result, 'AuthenticationInputData')).not.toBe('2026');
    expect(textOf(result, 'DesiredDateDue')).toBe('2026-04-06T00:00:00Z');
  });

  test('of the form of a password', () => {
    for (const password of ['Summer-2026!', '$%', 'correct horse battery staple']) {
      expect(textOf(masked(ncip(input(password))), 'AuthenticationInputData')).toMatch(
        /^[a-z]{8}$/,
      );
    }
  });

  test('in an OpenURL, with its pairs or with a document', () => {
    const link =
      'https://resolver.example.org/?url_ver=Z39.88-2004&rft_val_fmt=info:ofi/fmt:kev:mtx:book&rft.btitle=Tides+for+Quigley&req.name=Quigley&req_id=mailto:quigley%40example.org&pid=%51uigley&barcode=21234000044170';
    const result = redact(link, { key });
    expect(decodeURIComponent(result)).not.toMatch(/uigley|21234000044170/i);
    expect(result).toContain(
      'https://resolver.example.org/?url_ver=Z39.88-2004&rft_val_fmt=info:ofi/fmt:kev:mtx:book&rft.btitle=Tides+for+',
    );
    const xml = encode('rtm.ContextObject', sample('rtm.ContextObject'));
    const carrier = (text) =>
      `url_ver=Z39.88-2004&url_ctx_fmt=info:ofi/fmt:xml:xsd:ctx&url_ctx_val=${encodeURIComponent(text)}`;
    expect(readOpenUrl(redact(carrier(xml), { key })).value).toEqual(
      safeDecode(masked(xml, '>Pat<')).value,
    );
  });
});

describe('stand-ins', () => {
  const idIn = (xml, options) => textOf(redact(xml, options), 'UserIdentifierValue');

  test('a value has one, in every place and every document', () => {
    const id = idIn(ncip(user()));
    expect(id).toMatch(/^[0-9]{14}$/);
    expect(
      redact(ncip(`${input('21234000044170')}<!-- 21234000044170 -->`)).split(id),
    ).toHaveLength(3);
  });

  test('they depend on the key, and a short key is refused', () => {
    const ids = [undefined, key, key, `${key}.`].map((key) => idIn(ncip(user()), { key }));
    expect(ids[1]).toBe(ids[2]);
    expect(new Set(ids).size).toBe(3);
    expect(() => redact(ncip(user()), { key: '1234' })).toThrow('at least 16 characters');
  });

  test('values that differ stay different, and none stays as it is', () => {
    const numbers = Array.from({ length: 60 }, (_, index) => String(10 + index));
    const others = redact(`<a>${numbers.join(' ')}</a>`, { key })
      .slice(3, -4)
      .split(' ');
    expect(new Set(others).size).toBe(60);
    expect(others.filter((other, index) => other === numbers[index])).toEqual([]);
  });

  test('the keyed hash gives the test vector of the paper that defines it', () => {
    const counting = (length) => Uint8Array.from({ length }, (_, index) => index);
    expect(
      Buffer.from(sipHash(counting(16), counting(15)))
        .reverse()
        .toString('hex'),
    ).toBe('a129ca6149be45e5');
  });
});

describe('bytes', () => {
  test.each([
    ['utf-8', 'UTF-8', 'Søren Müller', 'Blåbær'],
    ['latin1', 'ISO-8859-1', 'Søren Müller', 'Blåbær'],
    ['latin1', 'UTF-8', 'Søren Müller', 'Plain'],
    ['utf-8', 'ISO-8859-1', 'Søren Müller', 'Plain'],
    ['win1251', 'windows-1251', 'Иван Петров', 'Книга'],
    ['shift_jis', 'Shift_JIS', '山田 太郎', '表示'],
    ['euc-kr', 'EUC-KR', '홍길동', '도서'],
    ['utf-16', 'UTF-16', 'Søren Müller', 'Blåbær'],
    ['utf-16be', 'UTF-8', 'Søren Müller', 'Blåbær'],
  ])(
    'in %s, declared as %s, keep their encoding and its faults',
    (actual, declared, name, kept) => {
      const xml = named(name, `<UserLanguage>${kept}</UserLanguage>`);
      const bytes = iconv.encode(`<?xml version="1.0" encoding="${declared}"?>\n${xml}`, actual);
      const result = redact(bytes, { key });
      expect(verdict(result)).toEqual(verdict(bytes));
      const text = iconv.decode(Buffer.from(result), actual);
      expect(textOf(text, 'UserLanguage')).toBe(kept);
      for (const word of name.split(' '))
        expect(text).not.toContain(word.slice(0, 2) + word.slice(2, 4));
    },
  );
});

test.each([
  ['XML that is not well-formed', ncip(input('a<b')), 'malformed'],
  ['an entity', '<!DOCTYPE a [<!ENTITY who "Quigley">]><a>&who;</a>', 'doctype'],
  ['JSON', '{"name": "Quigley"}', 'unknown-message'],
  ['plain text', 'Quigley', 'malformed'],
  ['nothing', '', 'empty-input'],
  ['what is no document', { name: 'Quigley' }, 'malformed'],
])('%s is refused', (_what, document, code) => {
  expect(() => redact(document)).toThrow(BibwireError);
  expect(() => redact(document)).toThrow(
    expect.objectContaining({ issues: [expect.objectContaining({ code })] }),
  );
});

test('bytes past the limit are refused, and not taken as cut short', () => {
  const bytes = Buffer.from('<a>ææææææææ</a>');
  expect(() => redact(bytes, { limits: { document: 20 } })).toThrow('limits.document');
});
