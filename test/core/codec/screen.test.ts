import { expect, test } from 'vitest';
import { encode, sample } from '../../../src/index.js';
import { ncip2 } from '../../../src/ncip/index.js';

const options = { indent: 1, prefix: 'n', declaration: false };
const [root = '', , ...lines] = encode(
  'ncip2.LookupUserResponse',
  sample('ncip2.LookupUserResponse', { full: true }),
  options,
)
  .trim()
  .split('\n');
const body = lines.slice(0, -2);

const CHANGES = [
  () => '',
  (line: string) => line + line,
  (line: string) => line.replace(/>[^<]+</, '>x y<'),
  (line: string) => line.replace(/>[^<]+</, '><n:Ext/><'),
  (line: string) => line.replace(/(<n:\w+)/, '$1 Scheme="a"'),
  (line: string) => line.replace(/(<n:\w+)/, '$1 n:Scheme="%"'),
  (line: string) => `stray${line}`,
];

// Writing has no screen, so it always reads the raw XML a second time.
test('reading warns of the same misfits in Ext as writing does', () => {
  const messages = (issues: readonly { rule?: string; message: string }[]) =>
    issues.filter(({ rule }) => rule === 'ncip2/ext-element').map(({ message }) => message);
  let warned = 0;
  for (const [index, line] of body.entries()) {
    const changed = body.with(index, CHANGES[index % CHANGES.length]?.(line) ?? line).join('');
    const xml = `${root}<n:ItemShippedResponse><n:Ext>${changed}</n:Ext></n:ItemShippedResponse></n:NCIPMessage>`;
    const result = ncip2.ItemShippedResponse.safeDecode(xml);
    if (!result.ok) continue;
    const expected = messages(ncip2.ItemShippedResponse.check(result.value));
    expect(messages(result.issues), line).toEqual(expected);
    if (expected.length) warned++;
  }
  expect(warned).toBeGreaterThan(30);
});
