import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  type CoreClientOptions,
  coreResponse,
  createCoreClient,
} from '../../../src/niso-core/index.js';
import { parseContentType } from '../../../src/transport/http/content-type.js';
import { failure, latch, listen, partner } from '../../support/loopback.js';
import { edit, thrownIssues } from '../../support/outcomes.js';
import { everything } from '../ledger.js';

const send = (url: string, options?: CoreClientOptions) =>
  createCoreClient(url, options).send(everything);
const refused = coreResponse.encode({
  ...everything,
  requestProblem: { problem: 'service-refused' },
});

describe('time limits and aborts', () => {
  test('a partner that never answers', async () => {
    // The clock stands still until the request has arrived.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const url = await listen(() => void vi.advanceTimersByTime(50));
    const error = await failure(send(url, { timeout: 50 }));
    expect(error).toMatchObject({ code: 'timeout', mayHaveArrived: true });
    expect(error.message).toMatch(/no complete answer within 50 ms\. The request may have arrived/);
  });

  test('the limit covers an answer that stalls half-way', async () => {
    const url = await listen((_request, response) => void response.write('<COREDocument>'));
    expect((await failure(send(url, { timeout: 200 }))).code).toBe('timeout');
  });

  test('the limit holds for a fetch that ignores its signal', async () => {
    const { url } = await partner({});
    const fetch = () => new Promise<Response>(() => {});
    expect((await failure(send(url, { fetch, timeout: 10 }))).code).toBe('timeout');
  });

  test.each(['client', 'call'])('the signal of the %s aborts a call under way', async (owner) => {
    const [client, call] = [new AbortController(), new AbortController()];
    const url = await listen(() => (owner === 'client' ? client : call).abort('enough'));
    const sending = createCoreClient(url, client).send(everything, { signal: call.signal });
    expect(await failure(sending)).toMatchObject({
      code: 'aborted',
      mayHaveArrived: true,
      cause: 'enough',
    });
  });

  test('nothing is sent on a signal that is aborted already', async () => {
    const { url, requests } = await partner({});
    const error = await failure(send(url, { signal: AbortSignal.abort() }));
    expect(error).toMatchObject({ code: 'aborted', mayHaveArrived: false });
    expect(requests).toEqual([]);
  });

  test.each([0, -1, Number.NaN])('a timeout of %s is refused', async (timeout) => {
    const { url } = await partner({});
    await expect(send(url, { timeout })).rejects.toThrow('must be a positive number');
  });
});

describe('connections', () => {
  test('a refused connection cannot have carried the request', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    await once(server.close(), 'close');
    const error = await failure(send(`http://127.0.0.1:${port}`));
    expect(error).toMatchObject({ code: 'unreachable', mayHaveArrived: false });
    expect(error.message).toMatch(/connection was refused.*The request was not sent/);
  });

  test('https to a port without TLS', async () => {
    const { url } = await partner({});
    const error = await failure(send(url.replace('http', 'https')));
    expect(error).toMatchObject({ code: 'unreachable', mayHaveArrived: false });
  });

  test('a reset connection is named, and the request is not repeated', async () => {
    let count = 0;
    const url = await listen((request) => {
      count++;
      request.resume().on('end', () => request.socket.resetAndDestroy());
    });
    const error = await failure(send(url));
    expect(error).toMatchObject({ code: 'connection-lost', mayHaveArrived: true });
    expect(error.message).toContain('was reset before an answer came');
    expect(count).toBe(1);
  });

  test('a connection that ends in the middle of the answer', async () => {
    const url = await listen((request, response) => {
      response.writeHead(200, { 'content-length': 5000 });
      request.resume().on('end', () => response.write('<CORE', () => request.socket.end()));
    });
    const error = await failure(send(url));
    expect(error).toMatchObject({ code: 'connection-lost', status: 200 });
    expect(error.message).toContain('in the middle of the answer');
  });
});

describe('the body limit', () => {
  test('an endless answer is cut off', async () => {
    const closed = latch();
    const url = await listen((_request, response) => {
      const pour = () => response.write(' '.repeat(65_536));
      response.on('drain', pour).on('close', closed.open);
      pour();
    });
    const error = await failure(send(url, { limits: { body: 200_000 } }));
    expect(error.code).toBe('too-large');
    expect(error.message).toContain('past the limit of 200000 bytes; raise limits.body');
    await closed.opened;
  });

  test('a declared length past the default is refused without waiting for the body', async () => {
    const url = await listen((_request, response) => {
      response.writeHead(200, { 'content-length': 10 * 1024 * 1024 + 1 }).flushHeaders();
    });
    expect((await failure(send(url))).code).toBe('too-large');
  });

  test('it counts a compressed answer as unpacked', async () => {
    const body = gzipSync(refused + ' '.repeat(100_000));
    const { url } = await partner({ body, headers: { 'content-encoding': 'gzip' } });
    expect((await failure(send(url, { limits: { body: 50_000 } }))).code).toBe('too-large');
  });

  test('a body of exactly the limit is read', async () => {
    const { url } = await partner({ body: refused });
    const { value } = await send(url, { limits: { body: refused.length } });
    expect(value.requestProblem?.problem).toBe('service-refused');
  });
});

describe('answers that are no message', () => {
  const page = '<html><head><title>502 Bad Gateway</title></head><body><hr></body></html>';
  test.each([
    [502, 'text/html', page, 'html-page', 'HTTP 502 with an HTML page with the title "502 Bad'],
    [200, 'text/xml', `<!DOCTYPE html>${page}`, 'html-page', 'HTTP 200 with an HTML page'],
    [200, 'text/html', '<br /><b>Fatal error</b>', 'html-page', 'with an HTML page'],
    [200, 'text/xml', '', 'empty-body', 'HTTP 200 with an empty body'],
    [200, 'text/xml', '\r\n', 'empty-body', 'with an empty body'],
    [503, 'text/xml', '', 'http-status', 'HTTP 503 with an empty body'],
    [401, 'text/plain', 'No\nsuch \x1b[2Jkey', 'http-status', '"No such \\u001b[2Jkey"'],
    [500, 'application/json', '{"error":"full"}', 'http-status', 'full'],
    [200, 'text/xml', '<Status/>', 'invalid-response', 'The root element is <Status>'],
    [200, 'text/xml', refused.slice(0, -30), 'invalid-response', 'an invalid niso-core.Response'],
  ])('%i %s %j', async (status, type, body, code, words) => {
    const { url, requests } = await partner({ status, type, body });
    const error = await failure(send(url));
    expect(error).toMatchObject({ code, status, mayHaveArrived: true });
    expect(error.message).toContain(words);
    expect(requests).toHaveLength(1);
  });

  test('a message is an answer whatever its status and its media type', async () => {
    const { url } = await partner({ status: 500, type: 'text/html', body: refused });
    expect((await send(url)).value.requestProblem?.problem).toBe('service-refused');
  });
});

describe('charsets', () => {
  test('the charset of Content-Type outranks the declaration', async () => {
    const request = { ...everything, query: { productId: 'Årbog ¤' } };
    const xml = coreResponse.encode({ ...request, requestProblem: { problem: 'service-refused' } });
    const type = 'text/xml; Charset="ISO-8859-15"';
    const { url } = await partner({ type, body: Buffer.from(xml, 'latin1') });
    const answer = await createCoreClient(url).send({
      ...request,
      query: { productId: 'Årbog €' },
    });
    expect(answer.issues).toEqual([]);
  });

  test.each([
    ['Text/XML;charset=utf-16', 'text/xml', 'utf-16'],
    [
      'application/soap+xml; action="a;charset=no"; charset=koi8-r',
      'application/soap+xml',
      'koi8-r',
    ],
    ['text/xml; charset=', 'text/xml', undefined],
    [null, '', undefined],
  ])('%s', (header, mediaType, charset) => {
    expect(parseContentType(header)).toMatchObject({ mediaType, charset });
  });
});

describe('credentials', () => {
  const credentials = { username: 'erm', password: 'open <s&same>' };
  const headers = { authorization: 'Bearer t0ken-of-trust', 'x-api-key': 'k3y-word' };

  test.each([301, 302, 303, 307, 308])('do not follow a %i', async (status) => {
    const elsewhere = await partner({ body: refused });
    const location = `${elsewhere.url}/moved?ticket=pr1vate`;
    const { url } = await partner({ status, headers: { location } });
    const error = await failure(send(url, { credentials, headers }));
    expect(error).toMatchObject({ code: 'redirect', status });
    expect(error.message).toContain(`to "${elsewhere.url}/moved"`);
    expect(elsewhere.requests).toEqual([]);
  });

  const said = 'Bad t0ken-of-trust, k3y-word, qu3ry, 0123456789abcdef0 or open &lt;s&amp;same&gt;';
  const fault = `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body><s:Fault>
    <faultcode>s:Client</faultcode><faultstring>${said}</faultstring><detail><was>${said}</was></detail>
    </s:Fault></s:Body></s:Envelope>`;
  test.each([
    ['text/plain', said],
    ['text/html', `<html><title>${said}</title></html>`],
    ['text/xml', fault],
    ['text/xml', edit(refused, 'service-refused', said)],
  ])('are in no error when %s repeats them', async (type, body) => {
    const { url } = await partner({ status: 500, type, body });
    const address = `${url}/0123456789abcdef0?apikey=qu3ry`;
    const shown = inspect(await failure(send(address, { credentials, headers })), { depth: 9 });
    expect(shown).toContain('Bad ***, ***, ***, *** or ***');
    expect(shown).not.toMatch(/t0ken|k3y|qu3ry|0123456|same/);
  });

  test('in the address become Basic authentication', async () => {
    const { url, requests } = await partner({ status: 401, type: 'text/plain', body: 'not p@ss' });
    const error = await failure(send(url.replace('//', '//erm:p%40ss@')));
    expect(requests[0]?.headers.authorization).toBe(`Basic ${btoa('erm:p@ss')}`);
    expect(inspect(error)).not.toMatch(/p@ss|p%40ss/);
  });

  test('are not quoted from a bad header, a bad address or what fetch threw', async () => {
    const { url } = await partner({});
    const fetch = (address: string) => Promise.reject(new Error(`request to ${address} failed`));
    const errors = [
      await send(url, { headers: { authorization: 'Bearer h1dden\nx' } }).catch((error) => error),
      await failure(send(`${url}/?key=h1dden`, { fetch })),
      thrownIssues(() => createCoreClient('erm:h1dden@127.0.0.1/core')),
    ];
    expect(inspect(errors)).toMatch(/HTTP cannot carry.*connection-lost.*whole URL/s);
    expect(inspect(errors, { depth: 9 })).not.toContain('h1dden');
  });
});
