// The reader tells the tokenizer which elements to expect. That may save time, and nothing else.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogOf } from '../../../src/core/codec/catalog.js';
import type { Mode } from '../../../src/core/codec/options.js';
import { Decoding } from '../../../src/core/codec/read/decoding.js';
import { standards } from '../../../src/standards.js';
import { cutAt, cuts, fuzz } from '../../support/fuzz.js';
import { fixtureText } from '../../support/outcomes.js';

const catalog = catalogOf(standards.codecs.map((codec) => codec['~definition']));
const documents = readdirSync('fixtures', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.xml'))
  .sort()
  .map(fixtureText);

function read(chunks: readonly string[], mode: Mode, isGuided: boolean) {
  const decoding = new Decoding(catalog, { mode });
  decoding.attempt((reader) => {
    if (!isGuided) Object.defineProperty(reader.tokenizer, 'guide', { get() {}, set() {} });
    for (const chunk of chunks) reader.write(chunk);
    reader.end();
  });
  return decoding.result();
}

const LEAF = /<([\w:]+)([^<>]*)>([^<]*)<\/\1>/g;
// biome-ignore format: a line for each kind
const CHANGES = [
  '', '$&$&', '<$1/>', '<$1$2/>', '<$1$2></$1>', '<$1>$3</$1>', '<$1 $2 >$3</$1 >', '<$1$2>$3</$1x>', '<$1x$2>$3</$1x>',
  '<$1$2> $3\r\n</$1>', '<$1$2>\t</$1>', '<$1$2>$3&amp;&</$1>', '<$1$2>é$3😀</$1>', '<$1$2>$3\x01</$1>', '<$1$2>$3]]></$1>',
  '<$1$2><![CDATA[$3]]></$1>', '<$1$2>$3<!-- -->$3</$1>', '<$1$2>$3<a/></$1>', '<$1$2>$&</$1>',
  '<$1$2 a="1">$3</$1>', '<$1$2$2>$3</$1>', '<$1$2 xmlns="">$3</$1>', '<$1$2 xmlns="u" xmlns:ns1="u">$3</$1>',
  '<$1 Scheme="a\tb">$3</$1>', '<$1 ns1:Scheme="&amp;">$3</$1>', '<v:$1 xmlns:v="u">$3</v:$1>',
  'x$&', '$& x ', '&#32;$&', ' \x01 $&', '<![CDATA[ ]]>$&', '<!-- -->$&', '<a/>$&', '<a>$&</a>',
];

function changed(xml: string, [anywhere, change]: [number, string]) {
  const chosen = anywhere % (xml.match(LEAF)?.length ?? 1);
  let count = 0;
  return xml.replace(LEAF, (leaf) => (count++ === chosen ? leaf.replace(LEAF, change) : leaf));
}

const prefixed = (xml: string) =>
  xml.replace(/<(\/?)(?=\w+[\s/>])/g, '<$1ns1:').replaceAll(' xmlns=', ' xmlns:ns1=');

test('every fixture is read alike with and without the guide', () => {
  for (const xml of documents) {
    expect(read([xml], 'tolerant', true)).toStrictEqual(read([xml], 'tolerant', false));
  }
});

test('so is every change to one, in any mode and in chunks', () => {
  const cases = fc.record({
    original: fc.constantFrom(...documents),
    hasPrefix: fc.boolean(),
    changes: fc.array(fc.tuple(fc.nat(), fc.constantFrom(...CHANGES)), { maxLength: 3 }),
    mode: fc.constantFrom<Mode>('strict', 'tolerant', 'lenient'),
    places: cuts,
  });
  fuzz(cases, ({ original, hasPrefix, changes, mode, places }) => {
    const xml = changes.reduce(changed, hasPrefix ? prefixed(original) : original);
    const unguided = read([xml], mode, false);
    expect(read([xml], mode, true)).toStrictEqual(unguided);
    const inChunks = read(cutAt(xml, places), mode, true);
    // What `partial` has of a text that a fault broke off depends on where the chunk ended.
    expect(inChunks.ok ? inChunks : inChunks.issues).toStrictEqual(
      unguided.ok ? unguided : unguided.issues,
    );
  });
}, 60_000);
