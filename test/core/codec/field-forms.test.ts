// The declarations for forms that senders use against their schemas.
import { describe, expect, test } from 'vitest';
import {
  many,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  sequence,
} from '../../../src/core/model/index.js';
import { date, integer, text } from '../../../src/core/values/index.js';
import { defineTyped } from '../../support/define-typed.js';
import { summarize } from '../../support/outcomes.js';

const shelf = sequence({ count: one('count', integer), note: optional('note', text) });
const codec = defineTyped({
  type: 'test.Offer',
  document: {
    root: 'mail',
    namespace: '',
    schema: 'test',
    oftenBare: true,
    laterEdition: { name: 'the next edition', children: { offer: ['url', 'action'] } },
  },
  body: 'offer',
  model: sequence({
    sent: optionalAttribute('sent', date, { lenient: true }),
    head: optional('head', sequence({ id: optional('id', text) }), { oftenEmpty: true }),
    action: optional('action', text, { oftenInside: 'head' }),
    note: optional('note', text, { oftenInside: 'section' }),
    kind: many('kind', text, { atMost: 2 }),
    period: optional(
      'period',
      sequence({ unit: optionalAttribute('unit', text, { default: 'day', fillsEmpty: true }) }),
    ),
    stock: optional('stock', sequence({ shelf: oneOrMore('shelf', shelf) }), { lenient: true }),
    total: one('total', integer, { whenAbsent: (count) => count('kind') }),
  }),
});
const offer = (content: string) => `<mail><offer>${content}<total>9</total></offer></mail>`;
const EMPTY = { kind: [], total: 9 };
const kinds = (count: number) => '<kind>k</kind>'.repeat(count);

test.each([
  ['no envelope', '<offer><total>9</total></offer>', {}, 'repaired-value'],
  ['an empty element', offer('<head> </head>'), {}, 'repaired-value'],
  [
    'a child in its sibling',
    offer('<head><id>1</id><action>a</action></head>'),
    { head: { id: '1' }, action: 'a' },
    'repaired-value',
  ],
  [
    'a wrapper too many',
    offer('<section><note>n</note></section>'),
    { note: 'n' },
    'repaired-value',
  ],
  [
    'no total',
    `<mail><offer>${kinds(2)}</offer></mail>`,
    { kind: ['k', 'k'], total: 2 },
    'repaired-value',
  ],
  [
    'an odd attribute',
    offer('').replace('<mail', '<mail sent="soon"'),
    {
      $unknown: [{ kind: 'attribute', name: 'sent', namespace: '', value: 'soon', envelope: true }],
    },
    'invalid-value',
  ],
])('%s is read with a warning, and refused in strict mode', (_name, xml, fields, code) => {
  const { value, issues } = codec.decode(xml);
  expect(value).toEqual({ ...EMPTY, ...fields });
  expect(summarize(issues)).toEqual([`warning ${code}`]);
  expect(summarize(codec.safeDecode(xml, { mode: 'strict' }).issues)).toEqual([`error ${code}`]);
});

test('a child in its sibling does not hide the one in its place', () => {
  const xml = offer('<head><id>1</id><action>a</action></head><action>b</action>');
  expect(codec.decode(xml).value).toMatchObject({
    action: 'a',
    $unknown: [{ xml: '<action>b</action>' }],
  });
});

test.each(['<url/>', '<action>a</action><action>b</action>'])(
  '%s names the later edition',
  (content) => {
    expect(codec.decode(offer(content)).issues).toMatchObject([
      { code: 'unknown-element', message: expect.stringContaining('belongs to the next edition') },
    ]);
  },
);

test('an element can repeat a number of times, in XML and in a value', () => {
  expect(codec.decode(offer(kinds(2))).issues).toEqual([]);
  expect(summarize(codec.safeDecode(offer(kinds(3))).issues)).toEqual(['error conflict']);
  const value = { kind: ['a', 'b', 'c'], total: 3 };
  expect(summarize(codec.check(value))).toEqual(['error conflict']);
  expect(codec.schema.safeParse(value).success).toBe(false);
});

test('an attribute keeps its element from being written empty', () => {
  expect(codec.encode({ period: {}, total: 9 }, { declaration: false })).toBe(
    offer('<period unit="day"/>'),
  );
});

describe('in a lenient element', () => {
  const bad = '<shelf><count>many</count><note>a &amp; b</note></shelf>';

  test('the nearest element that can be done without is set aside whole', () => {
    const xml = offer(`<stock>${bad}<shelf><count>2</count></shelf></stock>`);
    const { value, issues } = codec.decode(xml);
    expect(value.stock).toEqual({
      shelf: [{ count: 2 }],
      $unknown: [{ kind: 'element', name: 'shelf', namespace: '', xml: bad }],
    });
    expect(summarize(issues)).toEqual(['warning invalid-value']);
    expect(codec.encode(value, { keepUnknown: true, declaration: false })).toBe(xml);
    expect(codec.decode(xml, { mode: 'lenient' }).value).toEqual(value);
    expect(codec.safeDecode(xml, { mode: 'strict' }).ok).toBe(false);
  });

  test('so is its parent, if that needs it', () => {
    const { value } = codec.decode(offer(`<kind>k</kind><stock>${bad}</stock>`));
    expect(value).toMatchObject({ $unknown: [{ xml: `<stock>${bad}</stock>`, after: 'kind' }] });
    expect(value).not.toHaveProperty('stock');
  });
});
