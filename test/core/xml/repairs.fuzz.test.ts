import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogOf } from '../../../src/core/codec/catalog.js';
import { Decoding } from '../../../src/core/codec/read/decoding.js';
import { fragmentToObject, objectToFragment } from '../../../src/index.js';
import { coreRequest } from '../../../src/niso-core/index.js';
import { floods, fuzz, MAGIC_NAMES, soup } from '../../support/fuzz.js';
import { edit, fixtureText } from '../../support/outcomes.js';

const TEXT = [
  ...'&;#!?-]>x 1\r\n\x01\ufffe😀',
  ...'&amp; &nbsp; &eacute; &#1; &#x1F600; &#65; &#xD800; &#0; &__proto__; &constructor;'.split(
    ' ',
  ),
  ...['<![CDATA[', ']]>', '<!--', '-->', '<?p ', '?>'],
];
const MARKUP = [...TEXT, '<', '</', '<a>', '</a>', '<a b="', '"', '<!DOCTYPE a [', '<!ENTITY'];

const request = fixtureText('niso-core/valid/request-product.xml');
const around = (text: string) => request.replace('erm.example.org', () => `a${text}z`);

function readInTwo(xml: string, cut: number) {
  const decoding = new Decoding(catalogOf([coreRequest['~definition']]), {});
  decoding.attempt((reader) => {
    reader.write(xml.slice(0, cut));
    reader.write(xml.slice(cut));
    reader.end();
  });
  return decoding.result();
}

test('what is repaired is written as XML that needs no repair', () => {
  fuzz(soup(MARKUP), (text) => {
    const result = coreRequest.safeDecode(around(text));
    if (!result.ok) return;
    const again = coreRequest.decode(coreRequest.encode(result.value), { mode: 'strict' });
    expect(again.value.documentId.requester).toBe(result.value.documentId.requester);
  });
});

test('a cut between two chunks changes no repair', () => {
  const start = request.indexOf('erm.example.org');
  fuzz(fc.tuple(soup(TEXT), fc.nat(60)), ([text, offset]) => {
    const [whole, cut] = [readInTwo(around(text), 0), readInTwo(around(text), start + offset)];
    expect(cut.ok).toBe(whole.ok);
    if (whole.ok) expect(cut).toEqual(whole);
  });
});

test('a flood of one piece ends with a verdict', () => {
  for (const text of floods(MARKUP, 70_000)) {
    const { ok, issues } = coreRequest.safeDecode(around(text));
    expect(issues.some(({ severity }) => severity === 'error')).toBe(!ok);
  }
});

test.each(MAGIC_NAMES)('%s is only a name', (name) => {
  const stray = `<${name} ${name}="1"><polluted>1</polluted></${name}>`;
  const xml = edit(request, '<Requester>', `${stray}<Requester ${name}="2">`);
  const { value } = coreRequest.decode(xml);
  const relayed = coreRequest.encode(JSON.parse(JSON.stringify(value)), { keepUnknown: true });
  expect(coreRequest.decode(relayed).value).toStrictEqual(value);
  expect(value.documentId.$unknown).toMatchObject([{ name }, { name, value: '2' }]);

  const object = fragmentToObject(stray);
  expect(Object.keys(object)).toEqual([name]);
  expect(objectToFragment(object)).toBe(stray);
  expect({}).not.toHaveProperty('polluted');
});
