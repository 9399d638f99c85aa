import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveLimits } from '../../../src/core/limits.js';
import { escapeAttribute, escapeText } from '../../../src/core/xml/characters.js';
import { XmlFault, type XmlHandler } from '../../../src/core/xml/events.js';
import { positionOf } from '../../../src/core/xml/passage.js';
import { Tokenizer } from '../../../src/core/xml/tokenizer.js';
import { cutAt, cuts, fuzz, soup } from '../../support/fuzz.js';
import { Content, readWithLibxml2, readWithSaxes } from './oracles.js';

// biome-ignore format: a line for each kind
const CHARACTERS = [
  'x', 'plain text', 'é', '閲', '😀', ' ', '     ', '\t', '\n', '\r\n', '\r', '\x85', '\u2028', '\ufffd', '\ufeff',
  '&amp;', '&lt;&gt;', '&quot;&apos;', '&#65;', '&#x1F600;', '&#13;', '&#x9;', '&#0000000010;', '>', ']', '-', '?', ';',
  // Their low bytes are those of <, &, ", NUL and the code for a doubtful character.
  'ļ', 'Ħ', 'Ģ', 'Ā', 'ÿ',
];
// biome-ignore format: a line for each kind
const FAULTS = [
  '&', '&amp', '&nbsp;', '&x;', '&#;', '&#1;', '&#xD800;', '&#x110000;', '&#X41;', '\x01', '\0', '\uffff', ']]>', '--',
  '<', '</', '/>', '/', ':', '=', '"', "'", '<1', '<a', '<a>', '</a>', '</ab>', '</r>', '<r/>', '<a:b:c/>', '<z:a/>',
  '<!', '<!--', '-->', '<![CDATA[', '<![cdata[', '<?', '?>', '<?xml ?>', '<?XML?>', '<!DOCTYPE r>',
  ' b="1"', 'c="3"', ' i=1', ' j', ' g="<"', ' z:b=""', ' xmlns:p=""', ' xmlns:xml="u"', ' xmlns:xmlns="u"', '<xmlns:a/>',
  ' xmlns="http://www.w3.org/XML/1998/namespace"', ' xmlns:z="http://www.w3.org/2000/xmlns/"',
];
const NAMES = [
  'a',
  'š',
  'ab',
  'abcd',
  'abcde',
  'b.c-1',
  '_',
  'é',
  'ø',
  'aé·',
  '𐐀',
  'p:a',
  'q:a',
  'é:ø',
];
const ATTRIBUTES = ['b', 'c', 'é', 'p:b', 'q:b', 'xml:lang'];
const DECLARATIONS = [
  'xmlns="u:1"',
  'xmlns=""',
  "xmlns:p='u:2'",
  'xmlns:q="u:p"',
  'xmlns:q="u:&#51;"',
];

const characters = fc
  .array(fc.constantFrom(...CHARACTERS), { maxLength: 5 })
  .map((pieces) => pieces.join(''));
const space = fc.constantFrom('', '', ' ', '\r\n\t');
const attribute = fc.oneof(
  fc.constantFrom(...DECLARATIONS),
  // So many that repeated names are looked for in another way.
  fc.constantFrom('k="" l="" m="" n="" o="" p:c="" q:c="" c="" b=""'),
  fc
    .tuple(fc.constantFrom(...ATTRIBUTES), space, fc.constantFrom('"', "'"), characters)
    .map(([name, gap, mark, value]) => `${name}${gap}=${gap}${mark}${value}${mark}`),
);
const aside = fc.oneof(
  space,
  characters.map((text) => `<!--${text} -->`),
  characters.map((text) => `<?p ${text}?>`),
);
const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
  content: fc
    .array(
      fc.oneof(
        { maxDepth: 4 },
        characters,
        aside,
        characters.map((text) => `<![CDATA[<a>${text}]]>`),
        { weight: 2, arbitrary: tie('element') },
      ),
      { maxLength: 3 },
    )
    .map((parts) => parts.join('')),
  element: fc
    .tuple(
      fc.constantFrom(...NAMES),
      fc.array(attribute, { maxLength: 2 }),
      space,
      fc.option(tie('content')),
    )
    .map(([name, attributes, gap, inner]) => {
      const start = `<${[name, ...attributes].join(' ')}${gap}`;
      return inner === null ? `${start}/>` : `${start}>${inner}</${name}${gap}>`;
    }),
}));

const sound = fc
  .tuple(
    fc.constantFrom('', '<?xml version="1.0"?>', "<?xml version='1.0' standalone='no' ?>"),
    aside,
    content,
    aside,
  )
  .map(
    ([declaration, before, inner, after]) =>
      `${declaration}${before}<r xmlns:p="u:p" xmlns:q="u:q" xmlns:é="u:e">${inner}</r>${after}`,
  );

/** A document in which a few characters, anywhere, have given way to others. */
const damaged = fc
  .tuple(sound, fc.nat(), fc.nat(2), soup([...FAULTS, ...CHARACTERS], 2))
  .map(([xml, anywhere, lost, put]) => {
    const at = anywhere % (xml.length + 1);
    return (xml.slice(0, at) + put + xml.slice(at + lost)).toWellFormed();
  });

/**
 * We take a colon in an instruction's name, which only XML namespaces forbid, and white space in a
 * namespace's name, which saxes trims and libxml2 refuses.
 */
const LET_PASS = /<\?[^\s?]*:|xmlns[^=]*=\s*["'][^"']*(?:\s|&#(?!51))/;

function read(chunks: readonly string[], copiesText = false) {
  const content = new Content();
  const [tags, repairs]: [unknown[], unknown[]] = [[], []];
  const handler: XmlHandler = {
    open(tag) {
      content.open(tag, tag.attributes);
      tags.push(positionOf(tag));
    },
    text: (text) => content.text(text),
    close: () => content.close(),
    repair: (repair) => repairs.push([repair.message, repair.found, positionOf(repair)]),
  };
  const tokenizer = new Tokenizer(handler, resolveLimits(undefined), copiesText);
  try {
    for (const chunk of chunks) tokenizer.write(chunk);
    tokenizer.end();
    return { events: content.events, tags, repairs };
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    const place = positionOf(error.place ?? tokenizer.place);
    return { fault: [error.code, error.message, place], tags, repairs };
  }
}

test('the verdict and the content are those of saxes and libxml2', () => {
  const seen = { accepted: 0, refused: 0, disputed: 0 };
  fuzz(fc.oneof(sound, { weight: 3, arbitrary: damaged }), (xml) => {
    fc.pre(!LET_PASS.test(xml));
    const { events, repairs } = read([xml]);
    // What had to be repaired is not well-formed.
    const ours = repairs.length ? undefined : events;
    const [saxes, libxml2] = [readWithSaxes(xml), readWithLibxml2(xml)];
    const isDisputed = JSON.stringify(saxes) !== JSON.stringify(libxml2);
    seen[isDisputed ? 'disputed' : saxes ? 'accepted' : 'refused']++;
    if (isDisputed) expect([saxes, libxml2]).toContainEqual(ours);
    else expect(ours).toEqual(saxes);
  });
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(10 * seen.disputed);
});

test('chunks change no content, place, repair or fault', () => {
  const prolog = fc.constantFrom(
    '',
    '',
    '\ufeff',
    ' \r\n',
    '\x02 ',
    '<!DOCTYPE r SYSTEM "a>b" [<!-- ] --><?p ]?>]>',
    'HTTP/1.1 200 OK\r\nServer: x\r\n\r\n',
  );
  fuzz(fc.tuple(prolog, fc.oneof(sound, damaged), cuts), ([start, rest, places]) => {
    const xml = start + rest;
    const whole = read([xml]);
    expect(read(cutAt(xml, places), true)).toEqual(whole);
    expect(read(xml.split(''))).toEqual(whole);
  });
});

test("a tag's line and column are counted in characters, after any kind of line end", () => {
  fuzz(fc.tuple(characters, fc.nat(300)), ([piece, times]) => {
    const text = piece.repeat(times);
    fc.pre(!text.includes(']]>'));
    const lines = `<r>${text}`.split(/\r\n|\r|\n/);
    const column = [...(lines.at(-1) ?? '')].length + 1;
    expect(read([`<r>${text}<a/></r>`]).tags.at(-1)).toEqual({ line: lines.length, column });
  });
});

test('a text of any length is read back as it was before it was escaped', () => {
  const piece = fc.string({ unit: fc.constantFrom(...'&<>"\t\n\rx😀', 'plain text'.repeat(3)) });
  fuzz(fc.tuple(piece, fc.nat(40)), ([unit, size]) => {
    const text = `-${unit.repeat(size === 40 ? 2000 : size)}`;
    const xml = `<r a="${escapeAttribute(text)}">${escapeText(text)}</r>`;
    expect(read([xml]).events).toEqual([['{}:r', `{}:a=${text}`], text, []]);
  });
});
