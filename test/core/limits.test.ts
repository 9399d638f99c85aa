import { expect, test } from 'vitest';
import { type Limits, safeDecode, safeDecodeStream } from '../../src/index.js';
import { collect, edit, fixtureText } from '../support/outcomes.js';

const clean = fixtureText('niso-core/valid/response.xml');
const inRecord = (xml: string) => edit(clean, '<PONumber>', `${xml}<PONumber>`);
const attributes = (count: number) => Array.from({ length: count }, (_, n) => ` a${n}=""`).join('');

test.each<[keyof Limits, string, Partial<Limits>, Partial<Limits>]>([
  ['depth', inRecord('<a>'.repeat(97) + '</a>'.repeat(97)), {}, { depth: 101 }],
  ['attributes', inRecord(`<a${attributes(257)}/>`), {}, { attributes: 257 }],
  ['text', edit(clean, 'Example', 'x'.repeat(2000)), { text: 1000 }, { text: 3000 }],
  ['text', edit(clean, 'Example', '<![CDATA[xxxx]]>'.repeat(500)), { text: 1000 }, { text: 3000 }],
  ['text', inRecord(`<a b="${'x'.repeat(2000)}"/>`), { text: 1000 }, { text: 3000 }],
  ['text', inRecord(`<a>${'<b/>'.repeat(500)}</a>`), { text: 1000 }, { text: 3000 }],
  ['text', inRecord(`<!--${'x'.repeat(300_000)}-->`), { text: 1000 }, {}],
])(
  'limits.%s stops a document, in memory and streamed, and can be raised (%#)',
  async (name, xml, low, high) => {
    const stopped = { code: 'limit', message: expect.stringContaining(`limits.${name}`) };
    expect(safeDecode(xml, { limits: low }).issues).toContainEqual(
      expect.objectContaining(stopped),
    );
    const end = (await collect(safeDecodeStream(xml, { limits: low }))).at(-1);
    expect(end).toMatchObject({
      ok: false,
      issues: expect.arrayContaining([expect.objectContaining(stopped)]),
    });
    expect(safeDecode(xml, { limits: high }).ok).toBe(true);
  },
);

test('a text that never ends is stopped without reading on', async () => {
  let sent = 0;
  function* endless() {
    yield clean.slice(0, clean.indexOf('Example'));
    for (; ; sent++) yield 'x'.repeat(10_000);
  }
  const events = await collect(safeDecodeStream(endless(), { limits: { text: 100_000 } }));
  expect(events.at(-1)).toMatchObject({ issues: [{ code: 'limit' }] });
  expect(sent).toBeLessThan(20);
});

test('the size of a document is limited in memory only', async () => {
  const limits = { document: 1000 };
  expect(safeDecode(clean, { limits }).issues).toMatchObject([{ code: 'limit' }]);
  expect((await collect(safeDecodeStream(clean, { limits }))).at(-1)).toMatchObject({ ok: true });
});

test('after 1,000 issues only a count is kept', () => {
  const result = safeDecode(inRecord('<a/>'.repeat(1200)));
  expect([result.ok, result.issues.length, result.omittedIssues]).toEqual([true, 1000, 200]);
});

test('an error behind all those warnings is still shown', () => {
  const result = safeDecode(edit(inRecord('<a/>'.repeat(1200)), '20260215', 'x'));
  expect(result.issues.at(-1)?.code).toBe('invalid-value');
  expect([result.ok, result.issues.length, result.omittedIssues]).toEqual([false, 1000, 201]);
});
