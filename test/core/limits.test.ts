import { expect, test } from 'vitest';
import {
  decode,
  decodeStream,
  type Limits,
  safeDecode,
  safeDecodeStream,
} from '../../src/index.js';
import { createNcipResponder } from '../../src/ncip/index.js';
import { readOpenUrl } from '../../src/rtm/index.js';
import { collect, edit, fixtureText } from '../support/outcomes.js';

const clean = fixtureText('niso-core/valid/response.xml');
const inRecord = (xml: string) => edit(clean, '<PONumber>', `${xml}<PONumber>`);
const attributes = (count: number) => Array.from({ length: count }, (_, n) => ` a${n}=""`).join('');
/** Two attributes count as one element. Those of the XML declaration are none. */
const TAGS = Math.ceil(clean.split(/<\w/).length - 1 + (clean.split('="').length - 3) / 2);
/** Each of these elements is kept with a copy of the namespace's name. */
const inherited = (count: number) =>
  edit(
    inRecord('<p:a/>'.repeat(count)),
    '<AcqRecord>',
    `<AcqRecord xmlns:p="${'u'.repeat(1000)}">`,
  );

test.each<[keyof Limits, string, Partial<Limits>, Partial<Limits>]>([
  ['depth', inRecord('<a>'.repeat(97) + '</a>'.repeat(97)), {}, { depth: 101 }],
  ['attributes', inRecord(`<a${attributes(257)}/>`), {}, { attributes: 257 }],
  ['text', edit(clean, 'Example', 'x'.repeat(2000)), { text: 1000 }, { text: 3000 }],
  ['text', edit(clean, 'Example', '<![CDATA[xxxx]]>'.repeat(500)), { text: 1000 }, { text: 3000 }],
  ['text', inRecord(`<a b="${'x'.repeat(2000)}"/>`), { text: 1000 }, { text: 3000 }],
  ['text', inRecord(`<a>${'<b/>'.repeat(500)}</a>`), { text: 1000 }, { text: 3000 }],
  ['text', inRecord(`<!--${'x'.repeat(300_000)}-->`), { text: 1000 }, {}],
  ['text', edit(clean, '<CORE', `<!DOCTYPE a [${' '.repeat(1.2e6)}]>$&`), {}, { text: 2e7 }],
  ['name', inRecord(`<${'a'.repeat(1001)}/>`), {}, { name: 1001 }],
  ['name', inRecord(`<a ${'b'.repeat(1001)}=""/>`), {}, { name: 1001 }],
  ['name', inRecord(`<a xmlns="${'u'.repeat(1001)}"/>`), {}, { name: 1001 }],
  ['elements', inRecord(`<a>${'<b/>'.repeat(130_000)}</a>`), {}, { elements: 131_000 }],
  ['elements', clean, { elements: TAGS - 1 }, { elements: TAGS }],
  ['elements', inRecord(`<a${attributes(200)}/>`), { elements: 100 }, { elements: 200 }],
  ['repairs', inRecord(`<a ${'\x01'.repeat(110_000)}/>`), {}, { repairs: 110_000 }],
  ['repairs', edit(clean, 'Example', '& '.repeat(115_000)), {}, { repairs: 115_000 }],
  ['repairs', edit(clean, 'Example', '\x01&eacute;&'), { repairs: 2 }, { repairs: 3 }],
  ['unknown', inherited(10_000), {}, { unknown: 11e6 }],
  ['unknown', inRecord(`<a>${'x'.repeat(1000)}</a>`), { unknown: 1000 }, { unknown: 2000 }],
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

test('the errors past the limit are counted, in a result and in what is thrown', async () => {
  const record = /<AcqRecord>.*<\/AcqRecord>/s;
  const faulty = edit(edit(inRecord('<a/>'), '20260215', 'x'), record, '$&'.repeat(20));
  const options = { limits: { issues: 12 } };
  // Each record has a warning and then an error, so six of each are kept.
  const counts = { omittedIssues: 28, omittedErrors: 14 };
  const error = expect.objectContaining({ ...counts, message: expect.stringMatching(/15 more$/) });
  expect(safeDecode(faulty, options)).toMatchObject(counts);
  expect(() => decode(faulty, options)).toThrow(error);
  await expect(collect(decodeStream(faulty, options))).rejects.toEqual(error);
});

test("a large file with a vendor's element and a repair in every record is read", () => {
  const vendors = `<v:Shelf xmlns:v="urn:example:${'v'.repeat(200)}">${'<v:Bay>A & B & C & D & E</v:Bay>'.repeat(9)}</v:Shelf>`;
  const [record = ''] = /<AcqRecord>.*<\/AcqRecord>/s.exec(inRecord(vendors)) ?? [];
  const xml = inRecord(vendors).replace(record, record.replace(/>\s+</g, '><').repeat(12_000));
  const result = safeDecode(xml);
  expect([result.ok, result.omittedIssues]).toEqual([true, 12_000 * 37 - 1000]);
  // It is past where each of the defaults begins.
  for (const limits of [{ elements: 100_000 }, { repairs: 100_000 }, { unknown: 8 * 2 ** 20 }]) {
    expect(safeDecode(xml, { limits }).issues.at(-1)?.code).toBe('limit');
  }
}, 60_000);

test('limits.link stops the pairs of an OpenURL, and can be raised', () => {
  const link = `genre=book&title=${'T'.repeat(2 ** 19)}`;
  expect(readOpenUrl(link).issues).toMatchObject([
    { code: 'limit', message: expect.stringContaining('limits.link') },
  ]);
  expect(readOpenUrl(link, { limits: { link: 2 ** 20 } }).ok).toBe(true);
});

test('a handler takes 25,000 elements unless it is told more, or takes longer bodies', async () => {
  const ext = `<Ext>${'<a/>'.padEnd(40).repeat(25_000)}</Ext>$&`;
  const body = edit(fixtureText('ncip2/valid/request-item.xml'), '</RequestItem>', ext);
  const answer = async (limits: Partial<Limits>) => {
    const responder = createNcipResponder(
      { 'ncip2.RequestItem': (_request, { fail }) => fail({ type: { value: 'Reached' } }) },
      { limits, onExchange: () => undefined },
    );
    return (await responder(new Request('http://localhost/', { method: 'POST', body }))).text();
  };
  expect(safeDecode(body).ok).toBe(true);
  expect(await answer({})).toContain('the limit of 25000; raise limits.elements');
  expect(await answer({ elements: 26_000 })).toContain('Reached');
  expect(await answer({ body: 11 * 2 ** 20 })).toContain('Reached');
});
