import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

const { CHROMIUM, PATH = '', BIBWIRE_BROWSER } = process.env;
const executablePath = PATH.split(delimiter)
  .map((folder) => resolve(folder, CHROMIUM || 'chromium'))
  .find((path) => existsSync(path));

/** `.ci/run` installs the browser and sets the variable, so that the tests cannot be skipped. */
export const wantsBrowser = Boolean(executablePath || CHROMIUM || BIBWIRE_BROWSER);

export function launchBrowser() {
  if (!executablePath) throw new Error('Chromium was not found. Install it, or set CHROMIUM.');
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath, args });
}

/** The page as its user works it. A request, an error or a refusal by its policy fails the test. */
export async function openPlayground(
  browser: Browser,
  url: string,
  options?: BrowserContextOptions,
) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const incidents: string[] = [];
  context.on('request', (request) => incidents.push(request.url()));
  page.on('websocket', (socket) => incidents.push(socket.url()));
  page.on('pageerror', (error) => incidents.push(error.message));
  page.on('console', (message) => incidents.push(message.text()));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.log(event.violatedDirective)),
  );
  onTestFinished(async () => {
    await context.close();
    expect(incidents).toEqual([url]);
  });
  await page.goto(url);

  const box = (name: string) => page.getByRole('textbox', { name });
  /** The editor draws only the lines in view, so its whole text is got by copying it. */
  const copy = async (name: string) => {
    await box(name).press('ControlOrMeta+a');
    return box(name).evaluate((element) => {
      const clipboardData = new DataTransfer();
      element.dispatchEvent(new ClipboardEvent('copy', { clipboardData, bubbles: true }));
      return clipboardData.getData('text/plain');
    });
  };

  return {
    page,
    incidents,
    text: () => copy('Message'),
    value: async () => JSON.parse(await copy('Value')),
    click: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    choose: (name: string, value: string) =>
      page.getByRole('combobox', { name }).selectOption(value),
    issues: () => page.locator('#issues li').allInnerTexts(),
    underlined: () => page.locator('.cm-lintRange').allTextContents(),
    /** Waits for an element to show a text. */
    shows: (selector: string, text: string | RegExp) =>
      expect
        .poll(async () => (await page.innerText(selector)).replace(/\s+/g, ' '), {
          timeout: 30_000,
        })
        .toMatch(text),
    async paste(text: string) {
      await box('Message').press('ControlOrMeta+a');
      await box('Message').evaluate((element, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, text);
    },
    async drop(files: Record<string, Buffer>, target = '#editor .cm-content') {
      const encoded = Object.entries(files).map(([name, bytes]) => ({
        name,
        latin1: bytes.toString('latin1'),
      }));
      const dataTransfer = await page.evaluateHandle((all) => {
        const transfer = new DataTransfer();
        for (const { name, latin1 } of all) {
          transfer.items.add(new File([Uint8Array.from(latin1, (c) => c.charCodeAt(0))], name));
        }
        return transfer;
      }, encoded);
      await page.dispatchEvent(target, 'drop', { dataTransfer });
    },
  };
}
