import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contextObject, readLink, readOpenUrl } from '../../../src/rtm/index.js';
import { floods, fuzz, MAGIC_NAMES, soup } from '../../support/fuzz.js';

const KEYS = [
  ...'genre atitle title issn isbn date aulast aufirst au id sid pid doi'.split(' '),
  ...'rft.genre rft.au rft.aulast rft.date rft.pages rft.inventor rft.degree rft.creator'.split(
    ' ',
  ),
  ...'rft_id rft_val_fmt rft_ref rft_ref_fmt rfr_id req_id svc.any rfe.atitle'.split(' '),
  ...'url_ver url_tim url_ctx_fmt url_ctx_val url_ctx_ref ctx_enc ctx_tim ctx_id'.split(' '),
  ...MAGIC_NAMES.flatMap((name) => [name, `rft.${name}`]),
];
const VALUES = [
  ...'%+=&#?[ a1é',
  ...'%00 %E9 %C3%A9 %ED%A0%80 %2 %zz %3C %26 &amp; 2026 20260230 book article doi: urn:'.split(
    ' ',
  ),
  ...['journal', 'book', 'patent', 'dissertation', 'dc'].map((f) => `info:ofi/fmt:kev:mtx:${f}`),
  ...['info:ofi/enc:ISO-8859-1', 'info:ofi/enc:Big5', 'info:ofi/enc:', 'http://example.org/'],
  ...MAGIC_NAMES,
];

const pairsOf = (values: fc.Arbitrary<string>) =>
  fc.array(fc.tuple(fc.constantFrom(...KEYS), values), { maxLength: 12 });
const links = pairsOf(soup(VALUES, 3)).map((pairs) => pairs.map((p) => p.join('=')).join('&'));

function check(query: string) {
  const { value, issues } = readLink(query);
  expect(issues.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(contextObject.check(value, { rules: false })).toEqual([]);
  const result = readOpenUrl(query);
  expect(result.issues.some(({ severity }) => severity === 'error')).toBe(!result.ok);
}

test('any link gives a ContextObject that can be written', () => {
  fuzz(links, check);
  fuzz(soup([...KEYS, ...VALUES, '=', '&'], 30), check);
  for (const text of floods([...VALUES.slice(0, 18), 'au=a&', 'id=a:b&'], 50_000))
    check(`date=${text}`);
});

test('no value is lost: it is in the ContextObject, or in unmapped', () => {
  const isContent = (key: string) => !/^(?:url|ctx)_/.test(key);
  fuzz(pairsOf(fc.constant('')), (keys) => {
    const sent = keys.flatMap(([key], at) => (isContent(key) ? { key, value: `x:v${at}w` } : []));
    const query = sent.map(({ key, value }) => `${key}=${value}`).join('&');
    const { value, pairs, unmapped } = readLink(query);
    expect(pairs).toEqual(sent);
    const kept = JSON.stringify([value, unmapped]);
    expect(sent.filter((pair) => !kept.includes(pair.value))).toEqual([]);
  });
});
