import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contextObject, type OpenUrlInput, readLink, viewRequest } from '../../../src/rtm/index.js';
import { summarize } from '../../support/outcomes.js';

const wanted = (link: OpenUrlInput) => viewRequest(readLink(link).value).wanted;
const unmapped = (link: string) =>
  readLink(link).unmapped.map(({ key, value }) => `${key}=${value}`);

const MODERN =
  'url_ver=Z39.88-2004&rft_val_fmt=info%3Aofi%2Ffmt%3Akev%3Amtx%3Ajournal&rfr_id=info:sid/example:db' +
  '&rft_id=info:doi/10.1000/182&rft.genre=article&rft.atitle=Mar%C3%A9es+%26+ports&rft.aulast=Example' +
  '&rft.aufirst=A.&rft.volume=012&rft.date=2026-03';
const OLD =
  'sid=example:db&id=doi:10.1000/182&genre=article&atitle=Mar%C3%A9es%20%26%20ports&aulast=Example' +
  '&aufirst=A.&volume=012&date=2026-03';

describe('readLink', () => {
  test.each([
    ['1.0', MODERN],
    ['0.1', OLD],
    ['a mixture', `${OLD}&${MODERN}`],
    ['a whole URL', `https://example.org/openurl?${OLD}#top`],
    ['a path', `/openurl?${MODERN}`],
    ['a URL object', new URL(`https://example.org/?${OLD}`)],
    ['search parameters', new URLSearchParams(OLD)],
    ['bytes', Buffer.from(OLD.replace('%C3%A9', 'é'))],
  ])('reads %s', (_, input) => {
    const link = readLink(input);
    expect(link).toMatchObject({ unmapped: [], issues: [] });
    expect(link.value).toStrictEqual(
      contextObject.normalize({
        referent: {
          identifier: ['info:doi/10.1000/182'],
          metadataByVal: [
            {
              format: 'info:ofi/fmt:xml:xsd:journal',
              metadata: {
                journal: {
                  authors: { names: [{ author: { aulast: 'Example', aufirst: 'A.' } }] },
                  atitle: 'Marées & ports',
                  date: '2026-03',
                  volume: '012',
                  genre: 'article',
                },
              },
            },
          ],
        },
        referrer: { identifier: ['info:sid/example:db'] },
      }),
    );
  });

  test.each([
    ['genre=bookitem&title=T&issn=1', 'book'],
    ['title=T&issn=1', 'journal'],
    ['title=T&isbn=1&volume=2', 'book'],
    ['title=T&atitle=A', 'journal'],
    ['title=T', 'book'],
    ['genre=dissertation&title=T', 'dissertation'],
    ['rft_val_fmt=info:ofi/fmt:kev:mtx:patent&rft.title=T', 'patent'],
    ['rft_val_fmt=info:ofi/fmt:kev:mtx:dc&rft.title=T', 'dc'],
    ['rft_val_fmt=info:ofi/fmt:kev:mtx:&rft.jtitle=T', 'journal'],
  ])('takes %s for a %s', (link, kind) => {
    expect(readLink(link).value.referent.metadataByVal[0]?.metadata).toHaveProperty(kind);
  });

  test('keeps repeated keys in order', () => {
    const link =
      'rft.au=B&rft.aulast=C&rft.aucorp=A&rft.aulast=D&rft.auinit=d&rft_id=b:2&rft_id=a:1';
    expect(wanted(link).identifiers).toEqual(['b:2', 'a:1']);
    expect(wanted(link).book?.authors?.names).toEqual([
      { au: 'B' },
      { author: { aulast: 'C' } },
      { aucorp: 'A' },
      { author: { aulast: 'D', auinit: 'd' } },
    ]);
    const dc = 'rft_val_fmt=info:ofi/fmt:kev:mtx:dc&rft.title=B&rft.creator=C&rft.title=A';
    expect(wanted(dc).dc?.elements).toEqual([
      { title: { value: 'B' } },
      { creator: { value: 'C' } },
      { title: { value: 'A' } },
    ]);
  });

  test('lets 1.0 outrank 0.1, and the first value the second', () => {
    const link = 'title=Old&rft.title=New&rft.title=Newer';
    expect(wanted(link).book).toEqual({ title: 'New' });
    expect(unmapped(link)).toEqual(['title=Old', 'rft.title=Newer']);
    expect(summarize(readLink(link).issues)).toEqual(['warning conflict', 'warning conflict']);
  });

  test("does not join one version's surname to the other's first name", () => {
    const link = 'rft.aulast=Example&aulast=Sample&aufirst=B.';
    expect(wanted(link).book?.authors?.names).toEqual([{ author: { aulast: 'Example' } }]);
    expect(unmapped(link)).toEqual(['aulast=Sample', 'aufirst=B.']);
  });

  test('makes identifiers of the customary keys and of a second ISBN', () => {
    expect(
      wanted('pmid=7&rft.doi=10.1000/182&id=doi:&isbn=0306406152&isbn=9780306406157').identifiers,
    ).toEqual(['info:pmid/7', 'info:doi/10.1000/182', 'urn:ISBN:9780306406157']);
  });

  test('reads the other entities, references and the administrative keys', () => {
    const { value } = readLink(
      'ctx_id=7&ctx_tim=2026-03-09&rft_ref_fmt=a:f&rft_ref=https://example.org/1&rfe.btitle=Citing' +
        '&req_id=mailto:patron@example.org&svc_id=a:s&res_id=https://example.org/r',
    );
    expect(value).toMatchObject({
      identifier: '7',
      timestamp: '2026-03-09',
      referent: { metadataByRef: [{ format: 'a:f', location: 'https://example.org/1' }] },
      referringEntity: { metadataByVal: [{ metadata: { book: { btitle: 'Citing' } } }] },
      requester: { identifier: ['mailto:patron@example.org'] },
      serviceType: [{ identifier: ['a:s'] }],
      resolver: [{ identifier: ['https://example.org/r'] }],
    });
  });

  test('keeps what has no place', () => {
    const rest = [
      'rft.isbn=',
      'pid=<a>1</a>',
      '__proto__=x',
      'svc.note=a=b',
      'rft.authors=X',
      'rft.volume=2',
      'flag=',
    ];
    expect(unmapped(`genre=book&${rest.join('&')}`)).toEqual(rest);
  });

  test.each([
    ['article', '20100211', '2010-02-11', true],
    ['article', '201002', '2010-02', true],
    ['article', '20100000', '2010', false],
    ['article', '02/03/2026', '2026', false],
    ['book', '20080101', '2008', false],
    ['book', '[c1998].', '1998', false],
    ['book', '1998-2001', undefined, false],
  ])('reads the date of a %s, %s, as %s', (genre, sent, date, isWhole) => {
    const link = `genre=${genre}&date=${sent}`;
    const { book, journal } = wanted(link);
    expect((book ?? journal)?.date).toBe(date);
    expect(unmapped(link)).toEqual(isWhole ? [] : [`date=${sent}`]);
    expect(readLink(link).issues).toHaveLength(1);
  });

  test.each([
    ['title=caf%E9&ctx_enc=info%3Aofi%2Fenc%3AISO-8859-1', 'café', []],
    ['title=%C3%A9&ctx_enc=info:ofi/enc:ISO-8859-1', 'Ã©', []],
    ['ctx_enc=info:ofi/enc:Big5&title=%A4%A4%A4@', '中一', []],
    ['title=%EF%BF%BD', '\ufffd', []],
    ['title=é+%80', 'é €', ['warning encoding']],
    ['title=%C3%A9&ctx_enc=info:ofi/enc:Martian', 'é', ['warning encoding']],
    ['title=100%+of+%zz%4', '100% of %zz%4', ['warning repaired-value']],
    ['&&=&title=C#&&', 'C#', []],
    ['sid=a&amp;title=T', 'T', ['warning repaired-value']],
    ['title=a%00b', 'a b', ['warning repaired-value']],
  ])('decodes %s', (link, title, issues) => {
    expect(wanted(link).book?.title).toBe(title);
    expect(summarize(readLink(link).issues)).toEqual(issues);
  });

  test('takes the encoding from the caller where the link names none', () => {
    expect(readLink('title=%E6', { encoding: 'iso-8859-2' }).pairs).toEqual([
      { key: 'title', value: 'ć' },
    ]);
  });

  const names =
    'au aulast invlast inv title atitle btitle date genre quarter isbn issn creator id doi sid pid x'.split(
      ' ',
    );
  const key = fc.oneof(
    fc
      .tuple(fc.constantFrom('', 'rft.', 'rfe.', 'svc.'), fc.constantFrom(...names))
      .map((parts) => parts.join('')),
    fc.constantFrom(
      'rft_id',
      'rft_ref',
      'rft_ref_fmt',
      'rfr_id',
      'rft_dat',
      'ctx_id',
      'ctx_tim',
      'rft_val_fmt',
    ),
  );

  test('loses no value', () => {
    const formats = ['book', 'journal', 'dissertation', 'patent', 'dc'];
    fc.assert(
      fc.property(fc.constantFrom(...formats), fc.array(key, { maxLength: 25 }), (format, keys) => {
        const pairs = keys.map((key, index) => ({ key, value: `v${index}v` }));
        const query = pairs.map(({ key, value }) => `${key}=${value}`).join('&');
        const link = readLink(`${query}&rft_val_fmt=info:ofi/fmt:kev:mtx:${format}`);
        const kept = contextObject.encode(link.value) + JSON.stringify(link.unmapped);
        expect(link.pairs.slice(0, -1)).toEqual(pairs);
        for (const { value } of pairs) expect(kept).toContain(value);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test('never throws, and gives what can be written', () => {
    const piece = fc.constantFrom(
      '%',
      '%0',
      '%00',
      '%FF',
      '%EF%BF%BF',
      '\ud800',
      '[',
      '#',
      ':',
      '//',
      '+',
      '&',
      '=',
      '0000',
      '1998',
      'é',
    );
    const value = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(fc.array(fc.tuple(key, value), { maxLength: 12 }), (pairs) => {
        const link = readLink(pairs.map((pair) => pair.join('=')).join('&'));
        expect(contextObject.check(link.value)).toEqual([]);
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});
