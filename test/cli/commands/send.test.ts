import { execFile } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { createCiceroHandler } from '../../../src/editx/index.js';
import { createNcipResponder } from '../../../src/ncip/index.js';
import { coreRequest, coreResponse, createCoreHandler } from '../../../src/niso-core/index.js';
import { createRtmHandler } from '../../../src/rtm/index.js';
import { toTcpListener, usernameTokenHeader, wrapSoap } from '../../../src/transport/index.js';
import { listen, listenTcp, partner, serve } from '../../support/loopback.js';
import { edit, fixtureText } from '../../support/outcomes.js';
import { checkedIn, checkInXml, desk } from '../../transport/desk.js';
import { everything, ledger } from '../../transport/ledger.js';

const CHECK_IN = 'fixtures/ncip1/valid/dcb-check-in-item.xml';
const request = coreRequest.encode(everything);

/** Not the synchronous runner, since the partner lives in this process. */
function send(args: string[], input: string | Uint8Array = '', BIBWIRE_PASSWORD = '') {
  return new Promise<{ stdout: string; stderr: string; status: number | null }>((resolve) => {
    const child = execFile(
      process.execPath,
      ['dist/cli.js', 'send', ...args],
      { env: { ...process.env, BIBWIRE_PASSWORD } },
      (_error, stdout, stderr) => resolve({ stdout, stderr, status: child.exitCode }),
    );
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** The JSON that a call prints, which must succeed in silence. */
async function answerTo(...call: Parameters<typeof send>) {
  const { stdout, stderr, status } = await send(...call);
  expect([stderr, status]).toEqual(['', 0]);
  return JSON.parse(stdout);
}

describe('each standard goes its own way', () => {
  test('NCIP, whose refusal is an answer too', async () => {
    const url = await serve(
      createNcipResponder({ 'ncip1.CheckInItem': ({ uniqueItemId }) => ({ uniqueItemId }) }),
    );
    expect(await answerTo([url, CHECK_IN])).toMatchObject({
      type: 'ncip1.CheckInItemResponse',
      value: { uniqueItemId: { itemIdentifierValue: '031000555012' } },
    });
    expect(await answerTo([url, 'fixtures/ncip2/valid/request-item.xml'])).toMatchObject({
      value: { problem: [{ problemType: { value: 'Unsupported Service' } }] },
    });
  });

  test('CORE, with a username token', async () => {
    const url = await serve(
      createCoreHandler(() => ledger, {
        authenticate: (_requester, { usernameToken }) => usernameToken?.password === 'sesame',
      }),
    );
    const args = ['--soap', '1.2', '--user', 'erm', url, '-'];
    expect((await answerTo(args, request, 'sesame')).value.queryReply.acqRecord).toEqual(ledger);
    expect(await send(args, request, 'barley')).toMatchObject({
      stderr: expect.stringContaining('FailedAuthentication'),
      status: 1,
    });
  });

  test.each([
    ['order', [], 'processLibraryOrder'],
    ['order', ['--wrapper', 'ProcessLibraryOrderProposal'], 'ProcessLibraryOrderProposal'],
    ['selection-proposal', [], 'ProcessLibraryOrderProposal'],
    ['ship-notice', [], 'ProcessLibraryShipNotice'],
  ])("Cicero's %s %j", async (name, flags, operation) => {
    const url = await serve(
      createCiceroHandler({
        processLibraryOrder() {},
        processLibraryOrderProposal() {},
        processLibraryShipNotice() {},
      }),
    );
    expect(await answerTo([...flags, url, `fixtures/editx/valid/cicero-${name}.xml`])).toEqual({
      status: 200,
      xml: `<${operation}Response/>`,
    });
  });

  test('RTM, whose answer cannot drive the terminal', async () => {
    const url = await serve(createRtmHandler(({ transport }) => new Response(`${transport}\x9b`)));
    const { stdout } = await send([url, 'fixtures/rtm/valid/request.xml']);
    expect(stdout).toContain('"text": "by-value\\u009b"');
  });

  test('any other message as plain XML', async () => {
    const { url, requests } = await partner({ status: 202 });
    expect(await answerTo([url, 'fixtures/rtm/valid/holdings-serial.xml'])).toEqual({
      status: 202,
    });
    expect(requests[0]?.headers['content-type']).toBe('application/xml; charset=utf-8');
  });
});

describe('what is posted', () => {
  test("has the partner's headers, wrapper and action", async () => {
    const { url, requests } = await partner({ status: 202 });
    const flags = ['--wrapper', 'buy', '--wrapper-namespace', 'urn:shop', '--action', 'urn:buy'];
    const headers = ['--header', 'X-Key: a:b', '--header', 'X-Site:7'];
    await answerTo([...flags, ...headers, url, 'fixtures/editx/valid/cicero-order.xml']);
    expect(requests[0]?.headers).toMatchObject({
      soapaction: '"urn:buy"',
      'x-key': 'a:b',
      'x-site': '7',
    });
    expect(requests[0]?.body).toContain('<soap:Body><op:buy xmlns:op="urn:shop"><LibraryOrder');
  });

  test('is in UTF-8 and keeps unknown content', async () => {
    const { url, requests } = await partner({});
    const xml = edit(edit(request, 'UTF-8', 'ISO-8859-1'), '<Query>', '<Note>på</Note><Query>');
    const { stderr } = await send(['--soap', 'none', url, '-'], Buffer.from(xml, 'latin1'));
    expect(stderr).toContain('[unknown-element]');
    expect(requests[0]?.body).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?>.*>på<\/Note>/s);
  });

  test("keeps a file's own envelope, whose password is in no error", async () => {
    const { url, requests } = await partner({
      status: 403,
      type: 'text/plain',
      body: 'Bad sesame',
    });
    const header = await usernameTokenHeader({ username: 'erm', password: 'sesame' });
    const xml = wrapSoap(request, { version: '1.2', wrapper: { name: 'ask' }, headers: [header] });
    expect((await send([url, '-'], xml)).stderr).toContain('with the text "Bad ***"');
    expect(requests).toMatchObject([
      {
        headers: { 'content-type': 'application/soap+xml; charset=utf-8' },
        body: xml.slice(xml.indexOf('<soap:Envelope')),
      },
    ]);
  });
});

describe('looking into an exchange', () => {
  test('--lenient is for the answer', async () => {
    const { url } = await partner({ body: edit(checkedIn, '</ItemId>', '</ItemId><UserId/>') });
    expect((await send([url, '-'], checkInXml())).status).toBe(1);
    const { stdout, stderr, status } = await send(['--lenient', url, '-'], checkInXml());
    expect([status, JSON.parse(stdout).value.userId]).toEqual([0, {}]);
    expect(stderr).toContain('[missing]');
  });

  test('--raw shows both documents without the password, over TCP too', async () => {
    const host = await listenTcp(toTcpListener(desk()));
    const { stdout, status } = await send(['--raw', `tcp://${host}`, '-'], checkInXml());
    const sent = checkInXml().replace('sesame', '***').trimEnd();
    expect(stdout).toContain(`<!-- request -->\n${sent}\n<!-- answer -->\n<?xml`);
    expect([status, stdout.includes('<CheckInItemResponse>')]).toEqual([0, true]);
  });

  test('--raw shows an answer that is of no use, made harmless', async () => {
    const { url } = await partner({ status: 500, type: 'text/plain', body: 'sesame?\x1b[2J' });
    const { stdout, status } = await send(['--raw', url, '-'], checkInXml());
    expect([status, stdout.split('<!-- answer')[1]]).toEqual([
      1,
      ', HTTP 500 -->\n***?\\u001b[2J\n',
    ]);
  });

  const refused = coreResponse.encode({
    ...everything,
    requestProblem: { problem: 'service-refused' },
  });
  test.each([
    ['Unknown', checkInXml(), fixtureText('ncip2/valid/problem.xml')],
    ['service-refused', request, refused],
    [
      'Value',
      fixtureText('iso18626/valid/loaned.xml'),
      fixtureText('iso18626/valid/loaned-refused.xml'),
    ],
  ])('--fail-on-problem exits with 1 for %s', async (words, asked, body) => {
    const { url } = await partner({ body });
    const { stdout, stderr, status } = await send(['--fail-on-problem', url, '-'], asked);
    expect([status, Object.keys(JSON.parse(stdout))]).toEqual([1, ['type', 'value']]);
    expect(stderr).toMatch(new RegExp(`^bibwire: The partner refused the request: .*${words}`));
  });

  test('--fail-on-problem lets a success pass', async () => {
    const answer = await answerTo(['--fail-on-problem', await serve(desk()), '-'], checkInXml());
    expect(answer.type).toBe('ncip2.CheckInItemResponse');
  });

  test.each([
    ['UTF-8', (xml: string) => Buffer.from(xml)],
    ['UTF-16', (xml: string) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
  ])('a source line in %s shows no PIN, wherever it stands', async (_name, encode) => {
    const inputs = ['zq81', '<Code>zq81</Code>', '<AuthenticationInputData>zq81<b></Data>'];
    const content = inputs.map((input) => `<AuthenticationInput>${input}</AuthenticationInput>`);
    const xml = `<NCIPMessage><LookupUser>\n${content.join('\n')}</LookupUser></NCIPMessage>`;
    const { stderr } = await send([(await partner({})).url, '-'], encode(xml));
    expect(stderr).toContain('2 | <AuthenticationInput>****</AuthenticationInput>');
    expect(stderr).not.toContain('zq81');
  });
});

describe('failures', () => {
  test('an invalid file is explained and not sent', async () => {
    const { url, requests } = await partner({});
    const { stdout, stderr, status } = await send([url, '-'], edit(request, /<Query>.*Query>/, ''));
    expect([stdout, status, requests]).toEqual(['', 1, []]);
    expect(stderr).toContain('[missing]');
  });

  test.each([
    ['<html><title>Down</title></html>', 'an HTML page with the title "Down"'],
    [fixtureText('ncip1/valid/dcb-unknown-user.xml'), 'not ncip1.CheckInItemResponse'],
  ])('answer %# is named in one line', async (body, words) => {
    const { stdout, stderr, status } = await send([(await partner({ body })).url, CHECK_IN]);
    expect([stdout, status]).toEqual(['', 1]);
    expect(stderr).toMatch(/^bibwire: .* The request may have arrived\.\n$/);
    expect(stderr).toContain(words);
  });

  test('a silent partner meets the time limit', async () => {
    const { stderr } = await send(['--timeout', '0.05', await listen(() => {}), CHECK_IN]);
    expect(stderr).toContain('no complete answer within 50 ms');
  });

  test.each([
    [['--header', 'Bearer h1dden'], CHECK_IN, 'like "Name: value"'],
    [['--user', 'erm'], CHECK_IN, 'BIBWIRE_PASSWORD'],
    [['--action', 'urn:a'], CHECK_IN, 'need --soap'],
    [['--timeout', 'soon'], CHECK_IN, 'positive number of seconds'],
    [['--wrapper', 'ask'], '-', 'its own SOAP envelope'],
    [[], 'fixtures/editx/valid', 'send takes one'],
  ])('%j %s is a wrong call', async (flags, file, words) => {
    const { url, requests } = await partner({});
    const { stderr, status } = await send([...flags, url, file], wrapSoap(request));
    expect([status, requests]).toEqual([2, []]);
    expect(stderr).toContain(words);
    expect(stderr).not.toContain('h1dden');
  });
});
