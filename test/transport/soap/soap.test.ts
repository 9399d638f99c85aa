import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { decode } from '../../../src/index.js';
import { coreRequest } from '../../../src/niso-core/index.js';
import {
  SoapFault,
  unwrapSoap,
  usernameTokenHeader,
  wrapSoap,
  wrapSoapFault,
} from '../../../src/transport/index.js';
import { summarize, thrownIssues } from '../../support/outcomes.js';
import { everything } from '../ledger.js';

const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';
const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';
const WSS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss';
const envelope = (namespace: string, body: string, header = '') =>
  `<e:Envelope xmlns:e="${namespace}" xmlns:app="urn:app"><e:Header>${header}</e:Header><e:Body>${body}</e:Body></e:Envelope>`;

describe.each([
  ['1.1', SOAP_11],
  ['1.2', SOAP_12],
] as const)('SOAP %s', (version, namespace) => {
  test('wrapping leaves out the declaration and the DOCTYPE, and adds no namespace', () => {
    const wrapper = { name: 'take', namespace: 'urn:a&b' };
    const document = '<?xml version="1.0"?>\n<!DOCTYPE a SYSTEM "a.dtd">\n<a>1 &lt; 2</a>';
    expect(wrapSoap(document, { version, wrapper, headers: ['<h xmlns="urn:h"/>'] })).toBe(
      `<?xml version="1.0" encoding="UTF-8"?><soap:Envelope xmlns:soap="${namespace}">` +
        '<soap:Header><h xmlns="urn:h"/></soap:Header><soap:Body>' +
        '<op:take xmlns:op="urn:a&amp;b"><a>1 &lt; 2</a></op:take></soap:Body></soap:Envelope>',
    );
  });

  test('unwrapping keeps the namespaces that the envelope declared', () => {
    expect(unwrapSoap(envelope(namespace, '<app:a><b app:c="1"/></app:a>', '<app:h/>'))).toEqual({
      version,
      headers: ['<app:h xmlns:app="urn:app"/>'],
      body: ['<app:a xmlns:app="urn:app"><b app:c="1"/></app:a>'],
    });
  });

  test('decode finds a message in an envelope', () => {
    const xml = wrapSoap(coreRequest.encode(everything), { version, wrapper: { name: 'ask' } });
    expect(decode(xml)).toEqual({ type: 'niso-core.Request', value: everything, issues: [] });
  });

  test('a fault survives writing and reading, and its reason stays text', () => {
    const details = { code: 'Sender', subcode: { name: 'Quota' }, detail: ['<n>3</n>'] } as const;
    const xml = wrapSoapFault(new SoapFault('</faultstring> & \0', details), version);
    expect(unwrapSoap(xml).fault).toMatchObject({
      ...details,
      message: '</faultstring> & \\u0000',
    });
  });
});

test.each([
  [
    SOAP_11,
    '<faultcode>e:Server</faultcode><faultstring> Down </faultstring><detail>disk</detail>',
    { code: 'Receiver', subcode: undefined, message: 'Down', detail: ['<detail>disk</detail>'] },
  ],
  [
    SOAP_11,
    '<faultcode>app:Server</faultcode><faultstring>Own</faultstring>',
    { code: undefined, subcode: { name: 'Server', namespace: 'urn:app' }, detail: [] },
  ],
  [
    SOAP_12,
    `<e:Code><e:Value>e:Sender</e:Value><e:Subcode><e:Value>app:Late</e:Value></e:Subcode></e:Code>
     <e:Reason><e:Text xml:lang="da">For sent</e:Text></e:Reason><e:Detail> <app:by/> </e:Detail>`,
    {
      code: 'Sender',
      subcode: { name: 'Late', namespace: 'urn:app' },
      message: 'For sent',
      detail: ['<app:by xmlns:app="urn:app"/>'],
    },
  ],
])('reads the fault %#', (namespace, content, expected) => {
  const { fault } = unwrapSoap(envelope(namespace, `<e:Fault>${content}</e:Fault>`));
  expect(fault).toMatchObject(expected);
});

test('each version has its own names for a fault', () => {
  const fault = new SoapFault('No', { code: 'Sender' });
  expect(wrapSoapFault(fault)).toContain(
    '<soap:Fault><faultcode>soap:Client</faultcode><faultstring>No</faultstring></soap:Fault>',
  );
  expect(wrapSoapFault(fault, '1.2')).toContain(
    '<soap:Fault><soap:Code><soap:Value>soap:Sender</soap:Value></soap:Code>' +
      '<soap:Reason><soap:Text xml:lang="en">No</soap:Text></soap:Reason></soap:Fault>',
  );
});

test.each([
  [() => unwrapSoap('<Envelope/>'), 'unknown-message'],
  [() => unwrapSoap(`<Envelope xmlns="${SOAP_11}"/>`), 'missing'],
  [() => wrapSoap('<a/></soap:Body>'), 'malformed'],
  [() => wrapSoap('<a/>', { wrapper: { name: 'a><b' } }), 'invalid-value'],
  // @ts-expect-error There is no such version.
  [() => wrapSoap('<a/>', { version: '2' }), 'invalid-value'],
])('refuses %s', (call, code) => {
  expect(summarize(thrownIssues(call))).toEqual([`error ${code}`]);
});

describe('the username token', () => {
  const tokenIn = (header: string) =>
    unwrapSoap(wrapSoap('<a/>', { headers: [header] })).usernameToken;
  const password = ' pâ<ss> ';

  test.each([false, true])('proves its password and no other (digest: %s)', async (digest) => {
    const token = tokenIn(await usernameTokenHeader({ username: 'a&b', password, digest }));
    expect([token?.username, token?.password]).toEqual(['a&b', digest ? undefined : password]);
    const guesses = [password, password.trim(), '', undefined];
    const verdicts = await Promise.all(guesses.map((guess) => token?.matches(guess)));
    expect(verdicts).toEqual([true, false, false, false]);
    expect(inspect(token) + JSON.stringify(token)).not.toContain('pâ');
  });

  test.each([
    [-1, true],
    [-6, false],
    [6, false],
  ])('a digest made %i minutes from now is good: %s', async (minutes, isGood) => {
    const created = new Date(Date.now() + minutes * 60_000).toISOString();
    const digest = createHash('sha1').update(`nonce${created}${password}`).digest('base64');
    const token = tokenIn(`<Security xmlns="${WSS}-wssecurity-secext-1.0.xsd"><UsernameToken>
      <Username>erm</Username><Nonce>${btoa('nonce')}</Nonce>
      <Password Type="${WSS}-username-token-profile-1.0#PasswordDigest">${digest}</Password>
      <Created xmlns="${WSS}-wssecurity-utility-1.0.xsd">${created}</Created>
      </UsernameToken></Security>`);
    expect(await token?.matches(password)).toBe(isGood);
  });

  test('a password that XML cannot carry is refused without being shown', async () => {
    await expect(usernameTokenHeader({ username: 'erm', password: 'a\0b' })).rejects.toThrow(
      /^password: The password must be a text that XML can carry\.$/,
    );
  });
});
