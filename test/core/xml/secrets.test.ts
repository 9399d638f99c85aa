import { describe, expect, test } from 'vitest';
import { allSlots } from '../../../src/core/model/walk.js';
import { isSecretName } from '../../../src/core/xml/secret-names.js';
import { standards } from '../../../src/standards.js';
import { edit, fixtureText, thrownIssues } from '../../support/outcomes.js';

test('the tokenizer knows the name of every secret, since it has no model to ask', () => {
  const slots = [...allSlots(standards.codecs.map((codec) => codec['~definition'].model))];
  const names = slots.filter(({ scalar }) => scalar?.secret).map(({ name }) => name);
  expect(names).toContain('AuthenticationInputData');
  expect(names.filter((name) => !isSecretName(name))).toEqual([]);
});

const data = (text: string) => `<AuthenticationInputData>${text}</AuthenticationInputData>`;

describe.each([
  ['NCIP 1', fixtureText('ncip1/valid/dcb-authenticate-user.xml')],
  [
    'NCIP 2',
    fixtureText('ncip2/valid/lookup-user-2.0-prefixed.xml')
      .replace(/ns1:(?!v|S)|:ns1/g, '')
      .replace('xmlns=', 'xmlns:ns1="http://www.niso.org/2008/ncip" $&'),
  ],
])('a PIN in %s', (_version, request) => {
  const DATA = /<AuthenticationInputData>.*?<\/AuthenticationInputData>/;

  test.each([
    ['bare', 'zq8181'],
    ['bare, beside another', `zq8181${data('a')}`],
    ['bare, with a tag', 'a<zq8181/>b'],
    ['bare, with an open tag', 'a<zq8181>b'],
    ['bare, with an entity', 'a&zq;&#8181;&zeta;&#1;'],
    ['in a misspelt element', '<AuthenticationInputDta>zq8181</AuthenticationInputDta>'],
    ['in an unknown element', '<Code>zq8181 & <zq/></Code>'],
    ['in an unknown element, with an open tag', '<Code><zq8181></Code>'],
    ['in an attribute', '<AuthenticationInputData value="zq8181&"/>'],
    ['given twice', data('zq8181').repeat(2)],
    ['with an open tag', data('a<zq8181>b')],
    ['with an element', data('a<zq8181>b</zq8181>')],
    ['with a prefixed tag', data('a<zq:a/>b')],
    ['with a broken tag', data('a<zq 8181')],
    ['with a declaration', data('<!zq8181')],
    ['with a bare &', data('zq&8181')],
  ])('shows in no issue: %s', (_name, sent) => {
    const xml = edit(request, DATA, sent);
    const cut = xml.slice(0, xml.indexOf(sent) + sent.length);
    for (const mode of ['strict', 'tolerant', 'lenient'] as const) {
      for (const input of [xml, cut]) {
        const { issues } = standards.safeDecode(input, { mode });
        expect(issues).not.toEqual([]);
        expect(JSON.stringify(issues)).not.toMatch(/zq|zeta|8181/);
      }
    }
  });

  test.each<[string, (input: object) => unknown]>([
    ['a text for the list', () => 'zq8181'],
    ['a text for an entry', () => ['zq8181']],
    ['a number for an entry', () => [8181]],
    ['a number', (input) => [{ ...input, authenticationInputData: 8181 }]],
    ['a list', (input) => [{ ...input, authenticationInputData: ['zq8181'] }]],
    ['an object', (input) => [{ ...input, authenticationInputData: { value: 'zq8181' } }]],
    ['a control character', (input) => [{ ...input, authenticationInputData: 'zq\x018181' }]],
    ['a wrong key', (input) => [{ ...input, pin: 'zq8181' }]],
  ])('shows in no issue of encode: %s', (_name, reshape) => {
    const { type, value } = standards.decode(request);
    const wrong = JSON.parse(JSON.stringify(value), (key, part) =>
      key === 'authenticationInput' ? reshape(part[0]) : part,
    );
    const issues = thrownIssues(() => standards.encode(type, wrong));
    expect(JSON.stringify(issues)).not.toMatch(/zq|8181|U\+0001/);
  });
});
