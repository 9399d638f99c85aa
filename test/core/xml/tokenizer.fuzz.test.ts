import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveLimits } from '../../../src/core/limits.js';
import { type Tag, XmlFault } from '../../../src/core/xml/events.js';
import { Tokenizer } from '../../../src/core/xml/tokenizer.js';
import { fuzz, soup } from '../../support/fuzz.js';

// biome-ignore format: one line a kind
const PIECES = [
  '<a>', '</a>', '<a/>', '<b.c-1>', '</b.c-1>', '<p:a>', '</p:a>', '<é>', '</é>', '</r>', '</ab>', '</a >',
  '<a', '<1', '</', '>', '/>', '/', ':', '=', '"', "'", ' b="1"', " b='2'", 'c="3"', ' p:b="x y"', ' xmlns="u"',
  ' d="&lt;"', ' e="a\tb"', ' f=">"', ' g="<"', ' h = "1"', ' i=1', ` j="'"`,
  'x', 'é', '😀', ' ', '\t', '\n', '\r\n', '\r', '&amp;', '&lt;&gt;', '&quot;&apos;', '&#65;', '&', ']]', '\x01', '\uffff', '\x85',
  '<!-- > -->', '<![CDATA[<a>]]>', '<?p >?>',
];

const { content } = fc.letrec<{ content: string }>((tie) => ({
  content: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('', 'x', '\r\n\t', 'a &amp; b\n', '😀', '<b c="1" />', '<!---->'),
    soup(PIECES, 4),
    tie('content').map((inner) => `<a>${inner}</a>`),
    fc.tuple(tie('content'), tie('content')).map(([a, b]) => `<p:c d='é'>${a}</p:c>${b}`),
  ),
}));

function eventsOf(chunks: Iterable<string>) {
  const events: unknown[] = [];
  let depth = 0;
  const note = (event: unknown) => events.push([event, tokenizer.position]);
  const handler = {
    open: (tag: Tag) => note([tag, ++depth]),
    text: note,
    close: () => note(--depth),
  };
  const tokenizer: Tokenizer = new Tokenizer(handler, resolveLimits(undefined), false);
  try {
    for (const chunk of chunks) tokenizer.write(chunk);
    tokenizer.end();
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    // After the root, which fault is noticed first depends on where the chunk ends.
    events.push(depth === 0 ? 'fault after the root' : [error.message, error.position]);
  }
  return events;
}

// A character at a time, no tag is ever whole, so saxes alone reads the document.
test('plain markup gives the events, positions and faults that saxes gives', () => {
  fuzz(fc.tuple(fc.oneof(content, soup(PIECES)), fc.nat(80)), ([inner, cut]) => {
    const xml = `<r xmlns:p="v">${inner}</r>`.toWellFormed();
    const expected = eventsOf(xml);
    expect(eventsOf([xml])).toEqual(expected);
    expect(eventsOf([xml.slice(0, cut), xml.slice(cut)])).toEqual(expected);
  });
});
