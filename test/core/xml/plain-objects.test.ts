import { expect, test } from 'vitest';
import { fragmentToObject, objectToFragment } from '../../../src/index.js';

test('every value stays a string, and references are read', () => {
  const xml =
    '<m:a xmlns:m="urn:m" id="007">\n  <b>1e3</b>\n  <b k="&#9;&quot;"> &#230; &amp;lt; </b>\n  <c><![CDATA[<]]></c><d/>\n</m:a>';
  expect(fragmentToObject(xml)).toEqual({
    'm:a': {
      '@xmlns:m': 'urn:m',
      '@id': '007',
      b: ['1e3', { '@k': '\t"', '#text': ' æ &lt; ' }],
      c: '<',
      d: '',
    },
  });
});

test.each([
  '<a xmlns="urn:a" b="true" c="&#10;&lt;"><d>x &amp; y&#13;</d><d/><e f=""/></a>',
  '<constructor><__proto__ __proto__="1"><polluted>x</polluted></__proto__><toString/></constructor>',
])('%s comes back', (xml) => {
  expect(objectToFragment(JSON.parse(JSON.stringify(fragmentToObject(xml))))).toBe(xml);
  expect(Object.prototype).not.toHaveProperty('polluted');
});

test('preserveOrder keeps mixed text', () => {
  const xml = '<p k="1">a <i>b</i> c<br/><i>d</i></p>';
  expect(objectToFragment(fragmentToObject(xml, { preserveOrder: true }))).toBe(xml);
});

test.each(['<a><b></a>', '<a/><b/>', '<p:a/>', '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>'])(
  '%s is refused',
  (xml) => {
    expect(() => fragmentToObject(xml)).toThrow(/^line 1: /);
  },
);

test.each([
  [{ 'a><b': 'x' }, 'is not a name'],
  [{ a: { '@b="" c': 'x' } }, 'is not a name'],
  [{ a: 7 }, 'only strings'],
  [{ a: '\0' }, 'control character'],
  [{ a: '', b: '' }, 'second root'],
])('%j is refused', (object, message) =>
  expect(() => objectToFragment(object as never)).toThrow(message),
);
