import { expect, test } from 'vitest';
import { xmlResponse } from '../../../src/transport/http/handler.js';
import { unwrapSoap, usernameTokenHeader, wrapSoap } from '../../../src/transport/index.js';
import { soapHandler } from '../../../src/transport/soap/handler.js';
import { edit } from '../../support/outcomes.js';

const credentials = { username: 'erm', password: 'sesame' };
const WSU = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd';
const inMinutes = (count: number) => new Date(Date.now() + count * 60_000).toISOString();
const tokenIn = (header: string) =>
  unwrapSoap(wrapSoap('<a/>', { headers: [header] })).usernameToken;

test.each([
  ['that holds', inMinutes(-1), inMinutes(4), undefined],
  ['that holds, without a zone', inMinutes(-1), inMinutes(4).replace('Z', ''), undefined],
  ['that has expired', inMinutes(-10), inMinutes(-1), 'MessageExpired'],
  ['from the future', inMinutes(60), inMinutes(65), 'MessageExpired'],
  ['that cannot be read', inMinutes(0), 'soon', 'MessageExpired'],
])('a Timestamp %s', async (_name, created, expires, code) => {
  const timestamp = `<u:Timestamp xmlns:u="${WSU}"><u:Created>${created}</u:Created><u:Expires>${expires}</u:Expires></u:Timestamp>`;
  const header = edit(
    await usernameTokenHeader(credentials),
    '<wsse:UsernameToken>',
    `${timestamp}$&`,
  );
  const handler = soapHandler(async () => xmlResponse(wrapSoap('<done/>')), { onExchange() {} });
  const body = wrapSoap('<a/>', { headers: [header] });
  const response = await handler(new Request('http://127.0.0.1', { method: 'POST', body }));
  expect(unwrapSoap(await response.text()).fault?.subcode?.name).toBe(code);
});

test('a replayed digest has the nonce that it had, however that is spelt', async () => {
  const header = await usernameTokenHeader({ ...credentials, digest: true });
  const nonce = tokenIn(header)?.nonce ?? '';
  // Sixteen bytes leave four bits of the last letter unused.
  const spareBits = `${nonce.slice(0, 21)}${String.fromCharCode(nonce.charCodeAt(21) + 1)}==`;
  for (const spelling of [nonce.replace('==', ''), nonce.replace(/.{4}/g, '$& '), spareBits]) {
    const token = tokenIn(edit(header, nonce, spelling));
    expect([token?.nonce, await token?.matches('sesame')]).toEqual([nonce, true]);
  }
});

test('nor can a digit of the time be moved into the nonce', async () => {
  const header = await usernameTokenHeader({ ...credentials, digest: true });
  const nonce = tokenIn(header)?.nonce ?? '';
  const moved = edit(edit(header, nonce, btoa(`${atob(nonce)}20`)), />20([0-9]{2}-)/, '>$1');
  expect(await tokenIn(moved)?.matches('sesame')).toBe(false);
});
