import { describe, expect, test } from 'vitest';
import { createNcipResponder, ncip } from '../../src/ncip/index.js';
import { SecretMask } from '../../src/transport/masking.js';
import { Redactor } from '../../src/transport/secrets.js';
import { logbook } from '../support/loopback.js';

const TYPE = '<AuthenticationInputType>PIN</AuthenticationInputType>';
const input = (content: string) => `<AuthenticationInput>${content}</AuthenticationInput>`;
const data = (content: string) => `<AuthenticationInputData>${content}</AuthenticationInputData>`;
const lookup = (content: string) =>
  `<NCIPMessage xmlns="http://www.niso.org/2008/ncip"><LookupUser>${content}</LookupUser></NCIPMessage>`;

const HIDING_PLACES = [
  ['in its element', input(data('zq81') + TYPE), input(data('***') + TYPE)],
  ['bare', input(`\n zq81\n${TYPE}`), input(`\n ***\n${TYPE}`)],
  ['after the type', input(`${TYPE}zq81`), input(`${TYPE}***`)],
  [
    'in a misspelt element',
    input('<AuthenticationData>zq81</AuthenticationData>'),
    input('<AuthenticationData>***</AuthenticationData>'),
  ],
  ['in an unknown element', input(`<Code>zq81</Code>${TYPE}`), input(`***${TYPE}`)],
  ['in Ext', input(`${TYPE}<Ext><A>zq81</A></Ext>`), input(`${TYPE}***`)],
  ['holding a tag', input(data('a<zq81>b') + TYPE), input(data('***') + TYPE)],
  ['holding an end tag', input(data('a</b>zq81') + TYPE), input(data('***') + TYPE)],
  ['bare and holding a tag', input(`a<zq81>b${TYPE}`), input(`***${TYPE}`)],
  ['in a section', input(data('<![CDATA[zq81]]>')), input(data('***'))],
  ['in a comment', input(`<!-- zq81 -->${TYPE}`), input(`***${TYPE}`)],
  [
    'in an attribute',
    input('<AuthenticationInputData value="zq81"/>'),
    input('<AuthenticationInputData ***>'),
  ],
  [
    'in an element that is never closed',
    `${input('<AuthenticationInputData>zq81</Data>')}<UserId/>`,
    `${input('<AuthenticationInputData>***')}<UserId/>`,
  ],
  [
    'under a prefix, in another case',
    '<n:authenticationinputdata xmlns:n="urn:n">zq81</n:authenticationinputdata>',
    '<n:authenticationinputdata xmlns:n="urn:n">***</n:authenticationinputdata>',
  ],
  [
    'misspelt in the header',
    '<InitiationHeader><FromAgencyId>a</FromAgencyId><FromAgencyPass>zq81</FromAgencyPass></InitiationHeader>',
    '<InitiationHeader><FromAgencyId>a</FromAgencyId><FromAgencyPass>***</FromAgencyPass></InitiationHeader>',
  ],
];

describe.each(HIDING_PLACES)('a secret %s', (_where, sent, shown) => {
  test('is stars, and the rest stays', () => {
    expect(new Redactor(() => []).document(lookup(sent), ncip.codecs)).toBe(lookup(shown));
  });

  test('is covered wherever the text is cut, and no column moves', () => {
    const xml = lookup(sent);
    for (let at = 0; at < xml.length; at++) {
      const mask = new SecretMask(ncip.codecs, (secret) => '*'.repeat(secret.length));
      const masked = mask.write(xml.slice(0, at), false) + mask.write(xml.slice(at), true);
      expect([masked.length, /zq|q8|81/.test(masked)]).toEqual([xml.length, false]);
    }
  });

  test.each([
    ['UTF-8', (xml: string) => Buffer.from(xml)],
    ['UTF-16', (xml: string) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
    ['UTF-16 that is cut', (xml: string) => Buffer.from(xml, 'utf16le').subarray(0, -1)],
    ['a form', (xml: string) => new URLSearchParams({ xml })],
    ['a form with other names', (xml: string) => new URLSearchParams({ message: xml })],
  ])("is in neither a responder's reply nor its log, in %s", async (_name, encode) => {
    const { exchanges, onExchange } = logbook();
    const responder = createNcipResponder(
      { 'ncip2.LookupUser': () => ({}) as never },
      { onExchange, onError() {} },
    );
    const body = encode(lookup(sent));
    const reply = await responder(new Request('http://127.0.0.1', { method: 'POST', body }));
    expect(exchanges[0]?.request).toContain('<LookupUser>');
    expect(JSON.stringify(exchanges) + (await reply.text())).not.toContain('zq81');
  });
});

test('a secret that an answer repeats is stars, but not inside a longer number', () => {
  const redactor = new Redactor(() => ['2026']);
  expect(redactor.document('<a>PIN 2026 of 1202634</a>', [])).toBe('<a>PIN *** of 1202634</a>');
});

test('with more secrets than can be looked for, nothing is shown', () => {
  const redactor = new Redactor(() => Array.from({ length: 1000 }, (_, index) => `pin${index}`));
  expect(redactor.text('It is pin999.')).toBe('***');
});
