import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import iconv from 'iconv-lite';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { decode, messageTypes } from '../../src/index.js';
import { standards } from '../../src/standards.js';
import { edit, fixtureText } from '../support/outcomes.js';
import { scratchFolder } from '../support/scratch.js';
import { launchBrowser, openPlayground, wantsBrowser } from './playground-page.js';

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const argsOf = (script: string): string[] => scripts[script].split(' ').slice(1);
const run = (script: string, args: string[], env = {}) =>
  promisify(execFile)(process.execPath, [...argsOf(script), ...args], {
    env: { ...process.env, ...env },
  });

const response = fixtureText('niso-core/valid/response.xml');
const faulty = fixtureText('niso-core/invalid/faulty-response.xml');
const TITLE = 'Études fluviales &amp; côtières';
const declaring = (encoding: string) => edit(response, 'UTF-8', encoding);

let server: ChildProcess;
let url: string;
beforeAll(async () => {
  const child = spawn(process.execPath, argsOf('playground'), {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  server = child;
  const [greeting] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  url = /http:\S+/.exec(String(greeting))?.[0] ?? '';
});
afterAll(() => void server.kill());

test('one page is served on the loopback address, and the same is built to a folder', async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await fetch(`${url}package.json`)).status).toBe(404);
  const folder = join(scratchFolder(), 'new');
  expect((await run('playground:build', [folder])).stderr).toBe('');
  const built = readFileSync(join(folder, 'index.html'), 'utf8');
  expect(built === (await (await fetch(url)).text())).toBe(true);
  expect(readFileSync(join(folder, 'licences.txt'), 'utf8')).toMatch(
    /== @codemirror\/view \(MIT\) ==\s+MIT License/,
  );
});

test('a port in use and a missing folder are explained', async () => {
  await expect(run('playground', [], { PORT: new URL(url).port })).rejects.toThrow('another port');
  await expect(run('playground:build', [])).rejects.toThrow('Name the folder');
});

describe.runIf(wantsBrowser)('in Chromium', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
    return () => browser.close();
  });
  const visit = (options?: BrowserContextOptions) => openPlayground(browser, url, options);

  test('each issue is listed and underlined, and a click goes to it', async () => {
    const { page, paste, shows, issues, underlined, value } = await visit();
    await paste(faulty);
    await shows('#report', /^Invalid niso-core.Response · 3 errors/);
    expect((await issues()).map((issue) => /line (\d+)/.exec(issue)?.[1])).toEqual([
      '19',
      '22',
      '32',
    ]);
    expect(await underlined()).toEqual([
      '<PaymentDetailsRecord>',
      '<InvoiceDate>02/03/2026</InvoiceDate>',
      '<PaymentAmount currency-code="EUR">1,250</PaymentAmount>',
    ]);
    expect((await value()).query.customerId).toBe('0076');

    await page.getByRole('button', { name: /line 19/ }).click();
    await page.keyboard.press('End');
    await page.keyboard.insertText('<Quantity>1</Quantity>');
    await shows('#summary', '2 errors');
    expect((await value()).queryReply.acqRecord[0].paymentDetailsRecord[0].quantity).toBe(1);
  });

  test.each([
    ['Windows line ends', (xml: string) => xml.replaceAll('\n', '\r\n')],
    ['a byte-order mark and one line', (xml: string) => `\ufeff${xml.replace(/\n */g, '')}`],
    ['letters beyond U+FFFF', (xml: string) => edit(xml, '<InvoiceDate', '<!--𠮷𠮷-->$&')],
  ])('the underline is in its place with %s', async (_name, vary) => {
    const { paste, shows, underlined } = await visit();
    await paste(vary(edit(response, '20260215', 'soon')));
    await shows('#summary', '1 error');
    expect(await underlined()).toEqual(['<InvoiceDate>soon</InvoiceDate>']);
  });

  test('the mode decides the verdict', async () => {
    const { paste, shows, choose } = await visit();
    await paste(edit(response, '1250.50', '1250,50'));
    await shows('#report', /^Valid .* 1 warning/);
    await choose('Mode', 'strict');
    await shows('#report', /^Invalid .* 1 error/);
    await paste(faulty);
    await choose('Mode', 'lenient');
    await shows('#report', /^Valid .* 3 warnings/);
  });

  test.each([
    ['windows-1252', 'windows-1252', 'Œuvres à 5 €', 'no issues'],
    ['Shift_JIS', 'shift_jis', '河川の研究', 'no issues'],
    ['KOI8-R', 'koi8-r', 'Речные исследования', 'no issues'],
    ['UTF-16', 'utf-16', 'Études', 'no issues'],
    ['UTF-16', 'utf-16be', 'Études', 'no issues'],
    ['ISO-8859-1', 'utf-8', 'Études', '1 warning'],
  ])('a file that declares %s and is in %s is read', async (declared, actual, title, tally) => {
    const { drop, shows, text, value } = await visit();
    const xml = edit(declaring(declared), TITLE, title);
    await drop({ 'sent.xml': iconv.encode(xml, actual) });
    await shows('#summary', tally);
    expect((await value()).queryReply.acqRecord[0].productName).toBe(title);
    expect(await text()).toBe(xml);
  });

  test("a file's encoding fault counts until an edit, and again when that is undone", async () => {
    const { page, drop, shows, click } = await visit();
    await drop({ 'sent.xml': Buffer.from(response, 'latin1') }, 'h1');
    await shows('#issues', /line 15 .* bytes that are not UTF-8/);
    await shows('#source', 'sent.xml');
    await page.getByRole('textbox', { name: 'Message' }).press('ControlOrMeta+End');
    await page.keyboard.type('  ');
    await shows('#summary', 'no issues');
    await click('Undo');
    await shows('#issues', 'bytes that are not UTF-8');
  });

  test('a file in two encodings has the right value, and its text is said to be wrong', async () => {
    const { drop, shows, value } = await visit();
    const cut = response.indexOf('côtières');
    const parts = [Buffer.from(response.slice(0, cut)), Buffer.from(response.slice(cut), 'latin1')];
    await drop({ 'mixed.xml': Buffer.concat(parts) });
    await shows('#notice', 'shown wrongly');
    expect((await value()).queryReply.acqRecord[0].productName).toBe('Études fluviales & côtières');
  });

  test('an OpenURL is read, and the address in one is not fetched', async () => {
    const { paste, shows, underlined, value } = await visit();
    await paste(` ${url}?genre=article&atitle=Spring+tides&date=16052019&shelf=7\n`);
    await shows('#report', /^Valid OpenURL · rtm.ContextObject · 1 warning.* of: shelf$/);
    expect(await underlined()).toEqual(['date=16052019']);
    expect(JSON.stringify(await value())).toMatch(/"Spring tides".*"2019-05-16"/);

    const framing = 'url_ver=Z39.88-2004&url_ctx_fmt=info:ofi/fmt:xml:xsd:ctx';
    await paste(`${framing}&url_ctx_ref=${url}request.xml`);
    await shows('#remark', 'fetches nothing');
    expect((await value()).address).toBe(`${url}request.xml`);

    await paste(`${framing}&url_ctx_val=%0A%3Cnote/%3E`);
    await shows('#report', /^Invalid OpenURL.* line 2 of url_ctx_val/);
    expect(await underlined()).toEqual(['url_ctx_val=%0A%3Cnote/%3E']);
  });

  test('formatting indents, keeps unknown elements, and can be undone', async () => {
    const { paste, click, text } = await visit();
    const indented = edit(response, /( *)<PONumber>/, '$1<Shelf>7</Shelf>\n$&');
    const sent = edit(indented.replace(/\n */g, ''), '<Query>', '<!-- ours -->$&');
    await paste(sent);
    await click('Format');
    expect(await text()).toBe(indented);
    await click('Undo');
    expect(await text()).toBe(sent);
  });

  test('a sample of each standard is written, and read as Node reads it', async () => {
    const { choose, click, shows, text, value } = await visit();
    const types = new Map(messageTypes.map((type) => [type.split('.')[0], type]));
    expect(types.size).toBeGreaterThanOrEqual(7);
    await choose('Mode', 'strict');
    for (const type of types.values()) {
      await choose('Sample', type);
      await click('Load sample');
      await shows('#report', `Valid ${type} · no issues`);
      expect(await value()).toEqual(decode(await text()).value);
    }
  });

  test('a sample can have every element, and does not cost the text before it', async () => {
    const { page, paste, click, text } = await visit();
    await paste(faulty);
    await click('Load sample');
    const small = await text();
    await page.getByLabel('Every element').check();
    await click('Load sample');
    expect((await text()).length).toBeGreaterThan(small.length);
    await click('Undo');
    await click('Undo');
    expect(await text()).toBe(faulty);
  });

  test("a profile adds a partner's demands, and a sample meets them", async () => {
    const { page, paste, choose, click, shows } = await visit();
    const all = new Set(standards.codecs.flatMap(({ profiles }): readonly string[] => profiles));
    expect(new Set(await page.locator('#profile optgroup option').allTextContents())).toEqual(all);
    const lookup = fixtureText('ncip1/valid/dcb-lookup-user.xml');
    await paste(edit(lookup, /<UserElementType>.*<\/UserElementType>/s, ''));
    await shows('#report', 'Valid ncip1.LookupUser · no issues');
    const own = page.locator('optgroup[label="For this message"] option');
    expect(await own.allTextContents()).toEqual(['inn-reach-dcb']);
    await choose('Profile', 'inn-reach-dcb');
    await shows('#issues', 'The profile requires UserElementType');

    await choose('Sample', 'ncip1.AcceptItem');
    await click('Load sample');
    await shows('#report', 'Valid ncip1.AcceptItem · no issues');
    expect(await page.inputValue('#profile')).toBe('inn-reach-dcb');
    await choose('Sample', 'niso-core.Response');
    await click('Load sample');
    await shows('#notice', 'switched off');
    await shows('#report', 'Valid niso-core.Response · no issues');
  });

  test('redacting hides the patron, keeps the fault, and can be undone', async () => {
    const { page, paste, drop, click, shows, text, issues } = await visit();
    const lookup = fixtureText('ncip1/valid/dcb-lookup-user.xml');
    const sent = edit(lookup, '<UniqueUserId>', '<Nickname>Zoë</Nickname>$&');
    await paste(sent);
    await shows('#summary', '1 warning');
    const before = await issues();
    await click('Redact');
    expect(await text()).not.toMatch(/0004417|Zoë/);
    expect(await issues()).toEqual(before);
    await page.keyboard.press('ControlOrMeta+z');
    expect(await text()).toBe(sent);

    await drop({ 'sent.xml': Buffer.from(sent, 'latin1') });
    await shows('#summary', '2 warnings');
    await click('Redact');
    expect(await text()).not.toMatch(/0004417|Zoë/);
    await click('Undo');
    await shows('#issues', 'bytes that are not UTF-8');
  });

  test('what cannot be formatted, redacted or opened leaves the text as it is', async () => {
    const { paste, drop, click, shows, text } = await visit();
    const broken = response.slice(0, 400);
    await paste(broken);
    await shows('#issues', 'truncated');
    await click('Format');
    await shows('#notice', /^Not formatted. Line \d+: /);
    await drop({ 'a.xml': Buffer.from(response), 'b.xml': Buffer.from(response) });
    await shows('#notice', 'one file at a time');
    await drop({ 'large.xml': Buffer.alloc(10 * 2 ** 20 + 1, 'x') });
    await shows('#notice', /^Not opened.* 10 MiB/);
    expect(await text()).toBe(broken);
    await paste('Dear vendor, card 0004417 is refused.');
    await click('Redact');
    await shows('#notice', /^Not redacted\./);
    expect(await text()).toBe('Dear vendor, card 0004417 is refused.');
  });

  test('a large paste is read, and one past the limit is kept', async () => {
    const { paste, shows, text } = await visit();
    const withRecords = (count: number) =>
      response.replace(/<AcqRecord>.*<\/AcqRecord>/s, (record) => record.repeat(count));
    await paste(withRecords(1200).replaceAll('20260215', 'soon'));
    await shows('#summary', '1000 errors, 200 more not listed');
    const huge = withRecords(13_000);
    await paste(huge);
    await shows('#report', /Not checked.* 10 MiB/);
    expect((await text()) === huge).toBe(true);
  });

  test('the page asks before it is left with a message in it', async () => {
    const { page, paste, text } = await visit();
    await paste(response);
    const asked = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    await (await asked).dismiss();
    expect(await text()).toBe(response);
  });

  test("markup in a message or a file's name stays text", async () => {
    const { page, drop, shows } = await visit();
    const markup = '<u>soon</u>';
    await drop({ [markup]: Buffer.from(edit(response, '20260215', `<![CDATA[${markup}]]>`)) });
    await shows('#issues', markup);
    await shows('#source', markup);
    await page.getByRole('button', { name: 'Format' }).click();
    await shows('#notice', markup);
    await page.locator('.cm-lintRange').first().hover();
    await shows('.cm-tooltip-lint', markup);
    expect(await page.locator('u').count()).toBe(0);
  });

  test('its policy refuses a connection to its own server, and eval', async () => {
    const { page, incidents } = await visit();
    const outcomes = await page.evaluate(async () => {
      // Later, since the driver's own call may evaluate anything.
      await new Promise((resolve) => setTimeout(resolve));
      const tries = [fetch(location.href), (async () => new Function(''))()];
      return (await Promise.allSettled(tries)).map(({ status }) => status);
    });
    expect(outcomes).toEqual(['rejected', 'rejected']);
    await expect
      .poll(() => incidents)
      .toEqual(expect.arrayContaining(['connect-src', 'script-src']));
    incidents.splice(1);
  });

  test('the built page works from a file', async () => {
    const folder = scratchFolder();
    await run('playground:build', [folder]);
    const file = pathToFileURL(join(folder, 'index.html')).href;
    const { page, shows } = await openPlayground(browser, file);
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Open' }).press('Enter');
    await (await chooser).setFiles('fixtures/niso-core/valid/response.xml');
    await shows('#report', /^Valid niso-core.Response · no issues/);
  });

  test('Tab reaches every control, and passes through the editors', async () => {
    const { page, paste, shows } = await visit();
    await paste(edit(response, '20260215', 'soon'));
    await shows('#summary', '1 error');
    await page.focus('#mode');
    const reached = [];
    for (let step = 0; step < 11; step++) {
      await page.keyboard.press('Tab');
      reached.push(await page.locator(':focus').evaluate((e) => e.id || e.ariaLabel || e.tagName));
    }
    expect(reached.join(' ')).toBe(
      'profile type full sample open format redact undo Message BUTTON Value',
    );
  });

  test.each([
    ['light', 1280],
    ['dark', 320],
  ] as const)('it follows a %s scheme, and fits %i pixels', async (colorScheme, width) => {
    const { page, paste, shows } = await visit({ colorScheme, viewport: { width, height: 700 } });
    await paste(faulty);
    await shows('#summary', '3 errors');
    const { ink, right } = await page.evaluate(() => ({
      ink: getComputedStyle(document.body).color,
      right: Math.max(
        ...[...document.querySelectorAll('section, button, select')].map(
          (element) => element.getBoundingClientRect().right,
        ),
      ),
    }));
    expect(Number(/\d+/.exec(ink)) > 128).toBe(colorScheme === 'dark');
    expect(right).toBeLessThanOrEqual(width);
  });
});
