import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { escapeAttribute, escapeText } from '../../../src/core/xml/characters.js';
import { spellingOf } from '../../../src/core/xml/codes.js';
import { fuzz } from '../../support/fuzz.js';

const texts = fc
  .tuple(fc.constantFrom('', 'x', '&', 'é&', '<', '>', '\r', 'ļ', '😀'), fc.nat(600))
  .map(([piece, times]) => piece.repeat(times));
const leaves = fc.record({
  name: fc.constantFrom('a', 'abcd', 'abcde', 'abcdefghi', 'š'),
  prefix: fc.constantFrom('', 'p:'),
  text: texts,
  value: fc.constantFrom(undefined, '', '1&', '"', '\t', '閲'),
  times: fc.integer({ min: 1, max: 8 }),
});

test.each([
  ['with', Buffer],
  ['without', undefined],
])(
  '%s Buffer, a document is what joining strings gives, wherever a page ends',
  async (_, buffer) => {
    // Pages are kept for the next document, so each platform needs a module of its own.
    vi.resetModules();
    const { Output } = await import('../../../src/core/xml/output.js');
    onTestFinished(() => void vi.unstubAllGlobals());
    fuzz(fc.tuple(fc.nat(500), fc.array(leaves, { maxLength: 3 })), ([last, all]) => {
      vi.stubGlobal('Buffer', buffer);
      const output = new Output();
      output.open('', '', { name: 'r' });
      vi.unstubAllGlobals();
      // This ends within 500 characters of the end of the first page.
      const padding = [...Array(64).fill('.'.repeat(504)), '.'.repeat(last)];
      for (const piece of padding) output.content(piece);
      let expected = `<r>${padding.join('')}`;
      for (const { name, prefix, text, value, times } of all) {
        const spelt = { name, spelling: spellingOf(name) };
        for (let time = 0; time < times; time++) {
          output.open('\n ', prefix, spelt);
          if (value !== undefined) {
            output.beginAttribute(prefix, spelt);
            if (!output.usualValue(value)) output.add(escapeAttribute(value));
            output.endAttribute();
          }
          if (!output.usualText(text)) output.content(escapeText(text));
          output.close('', prefix, spelt);
        }
        const attribute =
          value === undefined ? '' : ` ${prefix}${name}="${escapeAttribute(value)}"`;
        const start = prefix + name + attribute;
        const xml = text ? `<${start}>${escapeText(text)}</${prefix}${name}>` : `<${start}/>`;
        expected += `\n ${xml}`.repeat(times);
      }
      output.close('\n', '', { name: 'r' });
      expect(output.take() === `${expected}\n</r>`).toBe(true);
    });
  },
);

test('two documents that are written side by side do not mix', async () => {
  const { Output } = await import('../../../src/core/xml/output.js');
  const [first, second] = [new Output(), new Output()];
  first.add('one');
  expect(first.take()).toBe('one');
  second.add('two');
  first.add('three');
  expect([second.take(), first.take()]).toEqual(['two', 'three']);
});
