import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { generate } from 'selfsigned';
import { expect, onTestFinished, test } from 'vitest';
import {
  createCirculationClient,
  dcbServices,
  type NcipResponse,
  ncip,
  ncipOutcome,
} from '../../src/ncip/index.js';
import { dcbText, without } from '../ncip/v1/loan.js';
import { post } from '../support/loopback.js';
import { edit } from '../support/outcomes.js';

/** Starts the example as its script does, and gives its address. */
async function start(env = {}) {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const [, ...args] = scripts['example:ncip-responder'].split(' ');
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill());
  const [greeting] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const url = String(greeting).replace('Listening on ', '').trim();
  expect(url).toMatch(/^https?:\/\/127\.0\.0\.1:\d+$/);
  return url;
}

/** Gives a function that puts a broker's request to the example. */
async function startLibrary() {
  const url = await start();
  return async (xml: string) => {
    const options = { mode: 'strict', profile: 'inn-reach-dcb' } as const;
    const response = ncip.decode((await post(url, xml)).text, options) as NcipResponse;
    const { status, problems } = ncipOutcome(response);
    return { type: response.type, outcome: problems[0]?.type.value ?? status };
  };
}

test('each service of the profile gets its own valid response, in either order', async () => {
  const ask = await startLibrary();
  const services = Object.keys(dcbServices);
  for (const service of [...services, ...services.toReversed()]) {
    expect(await ask(dcbText(service))).toEqual({
      type: `ncip1.${service}Response`,
      outcome: expect.stringMatching(/^(?:succeeded|Item Not Checked Out)$/),
    });
  }
});

test('it remembers its loans, and knows its patrons', async () => {
  const ask = await startLibrary();
  const steps = [
    [dcbText('RenewItem'), 'Item Not Checked Out'],
    [dcbText('CheckOutItem'), 'succeeded'],
    [edit(dcbText('CheckOutItem'), '0004417', '9'), 'Resource Cannot Be Provided'],
    [dcbText('RenewItem'), 'succeeded'],
    [dcbText('RenewItem'), 'succeeded'],
    [dcbText('RenewItem'), 'Maximum Renewals Exceeded'],
    [dcbText('CheckInItem'), 'succeeded'],
    [dcbText('CheckInItem'), 'Item Not Checked Out'],
    [edit(dcbText('CheckInItem'), '031000555012', '9'), 'Unknown Item'],
    [edit(dcbText('AcceptItem'), '0004417', '9'), 'Unknown User'],
    [without(dcbText('ItemShipped'), 'Title'), 'Protocol Error'],
    [edit(dcbText('AuthenticateUser'), '>0000<', '>0<'), 'User Authentication Failed'],
  ] as const;
  for (const [xml, outcome] of steps) expect((await ask(xml)).outcome).toBe(outcome);
});

test('our client takes one loan from lookup to return, in both versions', async () => {
  const url = await start();
  for (const version of [1, 2] as const) {
    const ils = createCirculationClient(url, { version, fromAgency: 'borr2', toAgency: 'lend1' });
    const logIn = (data: string) =>
      ils.lookupUser({ patronBarcode: '021000777034', credentials: [{ type: 'PIN', data }] });
    expect(await logIn('1')).toMatchObject({ ok: false });
    expect(await logIn('0000')).toMatchObject({ userId: '0004417', name: 'Example, Patron' });

    const loan = { userId: '0004417', itemId: '031000555012' };
    const dueDate = '2099-01-20T23:59:00Z';
    expect(await ils.requestItem(loan)).toMatchObject({ ok: true, requestType: 'Hold' });
    expect(await ils.requestItem({ ...loan, userId: '9' })).toMatchObject({ ok: false });
    expect(await ils.checkOutItem(loan)).toMatchObject({ ...loan, dueDate: expect.any(String) });
    expect(await ils.renewItem({ ...loan, dueDate })).toMatchObject({ dueDate, renewalCount: 1 });
    expect(await ils.checkInItem({ itemId: loan.itemId })).toMatchObject({ ok: true });
    expect(await ils.renewItem(loan)).toMatchObject({
      problems: [{ type: { value: 'Item Not Checked Out' } }],
    });
  }
});

test('it serves HTTPS when it is given a key and a certificate', async () => {
  const extensions = [
    { name: 'subjectAltName' as const, altNames: [{ type: 7 as const, ip: '127.0.0.1' }] },
  ];
  const pems = await generate([{ name: 'commonName', value: 'library' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions,
  });
  const folder = mkdtempSync(join(tmpdir(), 'bibwire-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = { TLS_KEY: join(folder, 'key.pem'), TLS_CERT: join(folder, 'cert.pem') };
  writeFileSync(files.TLS_KEY, pems.private);
  writeFileSync(files.TLS_CERT, pems.cert);
  const sent = request(await start(files), { method: 'POST', ca: pems.cert });
  const [answer] = await once(sent.end(dcbText('LookupUser')), 'response');
  expect(await text(answer)).toContain('Example, Patron');
});
