import { describe, expect, test } from 'vitest';
import { type OpenUrlInput, readLink, readOpenUrl, viewRequest } from '../../../src/rtm/index.js';
import { isOpenUrl } from '../../../src/rtm/openurl/query.js';
import { summarize } from '../../support/outcomes.js';

const wanted = (link: OpenUrlInput) => viewRequest(readLink(link).value).wanted;
const unmapped = (link: OpenUrlInput) => readLink(link).unmapped.map(({ key }) => key);
const issues = (link: OpenUrlInput) => summarize(readLink(link).issues);
const REPAIRED = 'warning repaired-value';

describe('a compact date', () => {
  test.each([
    ['16052019', '2019-05-16', true],
    ['05162019', '2019-05-16', true],
    ['20122019', '2019-12-20', true],
    ['19111999', '1999-11-19', true],
    ['03032019', '2019-03-03', true],
    ['16050519', '1605-05-19', true],
    ['052019', '2019-05', true],
    ['121998', '1998-12', true],
    ['199812', '1998-12', true],
    ['03042019', '2019', false],
    ['00052019', '2019-05', false],
    ['20190500', '2019-05', false],
    ['201920', '2019', false],
    ['20190516143000', '2019-05-16', false],
    ['20190516T1430', '2019-05-16', false],
    ['2019-05-16T14:30:00Z', '2019-05-16', false],
    ['160519', undefined, false],
    ['160512', undefined, false],
    ['190512', undefined, false],
    ['1652019', undefined, false],
    ['31022019', undefined, false],
    ['20121501', undefined, false],
  ])('%s is %s', (sent, date, isWhole) => {
    const link = `genre=article&atitle=Tides&date=${sent}`;
    expect(wanted(link).journal?.date).toBe(date);
    expect(unmapped(link)).toEqual(isWhole ? [] : ['date']);
    expect(issues(link)).toEqual([date ? REPAIRED : 'warning invalid-value']);
  });

  test("is a book's year and a patent's day", () => {
    expect(wanted('genre=book&date=16052019').book?.date).toBe('2019');
    expect(wanted('genre=patent&appldate=16052019').patent?.appldate).toBe('2019-05-16');
  });
});

describe('an identifier', () => {
  const DOI = 'info:doi/10.1000/182';
  test.each([
    ['doi=doi.org/10.1000/182', DOI],
    ['doi=https://dx.doi.org/10.1000%252F182', DOI],
    ['doi=DOI:+10.1000/182', DOI],
    ['doi=doi+10.1000/182', DOI],
    ['rft.doi=https://doi-org.proxy.example:2048/10.1000/182', DOI],
    ['id=doi:https://doi.org/10.1000/182', DOI],
    ['rft_id=info:doi/doi:10.1000/182', DOI],
    ['rft_id=info:doi:10.1000/182', DOI],
    ['rft_id=http://www.doi.org/10.1000/182', DOI],
    ['rft_id=urn:doi:10.1000/182', DOI],
    ['rft_id=10.1000/182', DOI],
    ['pmid=PMID:+123', 'info:pmid/123'],
    ['pmid=https://pubmed.ncbi.nlm.nih.gov/123/', 'info:pmid/123'],
    ['rft_id=info:pmid/pmid:123', 'info:pmid/123'],
    ['oclcnum=(OCoLC)ocm00012345', 'info:oclcnum/12345'],
    ['id=oclc:12345', 'info:oclcnum/12345'],
    ['lccn=n+78-890', 'info:lccn/n78000890'],
    ['id=hdl:20.1000/100', 'info:hdl/20.1000/100'],
    ['id=isbn:9780306406157', 'urn:ISBN:9780306406157'],
    ['rft_id=ISSN+0378-5955', 'urn:ISSN:0378-5955'],
  ])('%s is %s', (link, uri) => {
    expect([wanted(link).identifiers, unmapped(link), issues(link)]).toEqual([
      [uri],
      [],
      [REPAIRED],
    ]);
  });

  test.each([
    'https://example.org/10.1000/182',
    'https://notdoi.org/10.1000/182',
    'https://hdl.handle.net/20.1000/100',
    'urn:isbn:0306406152',
    'info:doi/10.1000/doi:1',
    '12345',
  ])('%s stays as it is', (uri) => {
    expect([wanted(`rft_id=${uri}`).identifiers, issues(`rft_id=${uri}`)]).toEqual([[uri], []]);
  });

  test.each(['doi=n/a', 'pmid=PMC123', 'oclcnum=none', 'eisbn=9780306406158'])(
    'is not made of %s',
    (link) => {
      expect([wanted(link).identifiers, issues(link)]).toEqual([[], ['warning invalid-value']]);
      expect(unmapped(link)).toHaveLength(1);
    },
  );

  test('of a referrer has its scheme once', () => {
    expect(readLink('rfr_id=info:sid/info:sid/a:b').value.referrer?.identifier).toEqual([
      'info:sid/a:b',
    ]);
  });

  test.each([
    ['genre=book&title=T&eisbn=9780306406157', 'urn:ISBN:9780306406157'],
    ['rft.isbn13=9780306406157', 'urn:ISBN:9780306406157'],
    ['print_isbn=0306406152', 'urn:ISBN:0306406152'],
    ['rft.isbn=0306406152&isbn=9780306406157', 'urn:ISBN:9780306406157'],
    ['isbn=0306406152+9780306406157', 'urn:ISBN:9780306406157'],
    ['genre=patent&isbn=0306406152', 'urn:ISBN:0306406152'],
    ['genre=book&eissn=0378-5955', 'urn:ISSN:0378-5955'],
    ['genre=thesis&pissn=0378-5955', 'urn:ISSN:0378-5955'],
  ])('is made of a number that the citation has no room for: %s', (link, urn) => {
    expect(wanted(link).identifiers).toEqual([urn]);
    expect(unmapped(link).filter((key) => key !== 'genre')).toEqual([]);
  });

  test('leaves the first of several ISBNs in the citation, and their notes in unmapped', () => {
    const link = 'isbn=0306406152+(pbk.);+9780306406157';
    expect(wanted(link)).toMatchObject({
      book: { isbn: '0306406152' },
      identifiers: ['urn:ISBN:9780306406157'],
    });
    expect(unmapped(link)).toEqual(['isbn']);
  });
});

describe("HTML's escapes", () => {
  const SICI = 'info:doi/10.1000/1(2000)38:3<316::AID-X>3.0.CO;2-P';
  const sent = (lt: string, gt: string) => `rft_id=${SICI.replace('<', lt).replace('>', gt)}`;
  test.each([
    sent('&lt;', '&gt;'),
    sent('&amp;lt;', '&amp;gt;'),
    sent('%26lt%3B', '%26gt%3B'),
    `https://h.example/r?${sent('&#60;', '&#x3E;')}#top`,
    new URL(`https://h.example/r?${sent('&#60;', '&#62;')}`),
    new URLSearchParams(sent('&lt;', '&gt;')),
  ])('do not cut the DOI in %s', (link) => {
    expect([wanted(link).identifiers, unmapped(link)]).toEqual([[SICI], []]);
    expect(issues(link)).toEqual([REPAIRED]);
  });

  test.each([
    ['title=Mar&eacute;es+&quot;1&#43;1&quot;&date=2019', 'Marées "1+1"'],
    ['/r?title=T&#38;date=2019', 'T'],
    ['title=T&#x26;date=2019', 'T'],
    ['title=T&amp%3Bdate=2019', 'T'],
    ['title=R&amp;D&date=2019', 'R&D'],
    ['title=Ebb+&amp;+flow&amp;date=2019', 'Ebb & flow'],
    ['title=Ebb%20&%20flow&date=2019', 'Ebb & flow'],
    ['title=T&copy=1&part=2&no;such=3&date=2019', 'T'],
    ['title=The+%26lt%3B+sign&date=2019', 'The &lt; sign'],
  ])('%s has the title %s', (link, title) => {
    expect(wanted(link).book).toEqual({ title, date: '2019' });
  });

  test("a SICI's check character begins no fragment", () => {
    const link = '/r?sici=0378-5955(2000)38:3<1>2.0.CO;2-#&volume=38';
    expect(wanted(link).journal).toEqual({
      volume: '38',
      sici: '0378-5955(2000)38:3<1>2.0.CO;2-#',
    });
  });
});

describe("a title under another format's key", () => {
  const as = (format: string) => `rft_val_fmt=info:ofi/fmt:kev:mtx:${format}&`;
  test.each([
    [
      `${as('journal')}rft.genre=bookitem&rft.atitle=A&rft.btitle=Book`,
      { book: { atitle: 'A', btitle: 'Book', genre: 'bookitem' } },
    ],
    [
      `${as('journal')}genre=bookitem&btitle=Book&volume=7`,
      { book: { btitle: 'Book', genre: 'bookitem' }, journal: { volume: '7' } },
    ],
    [`${as('book')}genre=article&jtitle=J`, { journal: { jtitle: 'J', genre: 'article' } }],
    [`${as('journal')}atitle=A&btitle=B`, { journal: { atitle: 'A', title: 'B' } }],
    [`${as('book')}jtitle=J`, { book: { title: 'J' } }],
    [`${as('book')}btitle=B&jtitle=B&stitle=B`, { book: { btitle: 'B' } }],
    [`${as('book')}btitle=B&jtitle=J`, { book: { btitle: 'B' }, journal: { jtitle: 'J' } }],
    [`${as('patent')}btitle=B`, { patent: { title: 'B' } }],
    [
      `${as('dissertation')}jtitle=J&atitle=A`,
      { dissertation: { title: 'A' }, journal: { jtitle: 'J' } },
    ],
    [`${as('dc')}atitle=A`, { dc: { elements: [{ title: { value: 'A' } }] } }],
    ['journal_title=J&articleTitle=A', { journal: { jtitle: 'J', atitle: 'A' } }],
    ['booktitle=B&chapter-title=A', { book: { btitle: 'B', atitle: 'A' } }],
  ])('reaches the referent: %s', (link, expected) => {
    const { metadataByVal } = readLink(link).value.referent;
    expect(Object.assign({}, ...metadataByVal.map(({ metadata }) => metadata))).toEqual(expected);
    expect(unmapped(link)).toEqual([]);
  });
});

describe('the first pair', () => {
  test.each([
    'https://h.example/r??',
    'h.example/r?',
    'h.example:8080?',
    'r?',
    '???',
    '/r?&?',
    '/r?%3F',
    '/r?amp;',
    '/r?;',
    '/r?https://h.example/r?',
    'h.example/r;jsessionid=1?',
    'https://h.example/r&',
    'https://h.example/#/r?',
    '"',
  ])('is read after %s', (start) => {
    const link = readLink(`${start}sid=muse&title=T`);
    expect(link.pairs).toEqual([
      { key: 'sid', value: 'muse' },
      { key: 'title', value: 'T' },
    ]);
    expect(link.unmapped).toEqual([]);
  });

  test.each([
    ['/r?site=a?sid=muse&title=T', 'site', 'a'],
    ['/login?url=https://h.example/r?sid=muse&title=T', 'url', 'https://h.example/r'],
  ])('is read in %s', (link, key, value) => {
    expect(readLink(link)).toMatchObject({
      value: { referrer: { identifier: ['info:sid/muse'] } },
      unmapped: [{ key, value }],
      issues: [{ code: 'repaired-value' }],
    });
  });

  test('is a key of the transport too', () => {
    const sent = '/r??url_ctx_ref=https://h.example/1&url_ver=Z39.88-2004';
    expect(readOpenUrl(sent)).toMatchObject({ transport: 'by-reference' });
  });

  test('keeps a ? in its value', () => {
    expect(wanted('title=Why?sid=1&date=2019').book?.title).toBe('Why?sid=1');
    expect(wanted('rft_id=https://h.example/r?sid=1').identifiers).toEqual([
      'https://h.example/r?sid=1',
    ]);
  });
});

describe('limits.link', () => {
  const flood = 'au=a&'.repeat(110_000);
  test.each([
    flood,
    '&'.repeat(600_000),
    `title=${'&lt;'.repeat(150_000)}`,
    `url_ctx_fmt=info:ofi/fmt:kev:mtx:ctx&url_ctx_val=${encodeURIComponent(flood)}`,
  ])('refuses flood %#', (sent) => {
    const { ok, issues } = readOpenUrl(sent);
    expect([ok, summarize(issues).at(-1)]).toEqual([false, 'error limit']);
  });

  test('lets an article with 6,000 authors pass', () => {
    const link = '&rft.aulast=Examplesson&rft.aufirst=Firstname+M.'.repeat(6000);
    expect(wanted(link).book?.authors?.names).toHaveLength(6000);
  });

  test('can be set, and does not count the XML', () => {
    const limits = { link: 100 };
    expect(readLink('title='.padEnd(100, 'T'), { limits }).issues).toEqual([]);
    expect(readLink('title='.padEnd(101, 'T'), { limits })).toMatchObject({
      pairs: [],
      issues: [{ code: 'limit', severity: 'error' }],
    });
    const xml = `<context-object xmlns="info:ofi/fmt:xml:xsd:ctx"><referent/>${' '.repeat(100)}</context-object>`;
    expect(readOpenUrl(`url_ctx_val=${encodeURIComponent(xml)}`, { limits }).ok).toBe(true);
  });

  test('counts the issues past limits.issues', () => {
    const result = readOpenUrl('title=A&title=B&title=C&title=D', { limits: { issues: 1 } });
    expect([result.issues.length, result.omittedIssues]).toEqual([1, 2]);
  });
});

test.each([
  ['https://h.example/r?sid=a&title=T\n', true],
  ['url_ver=Z39.88-2004&url_ctx_val=%3Ca', true],
  ['x=1&amp;rft.atitle=Spring tides', true],
  ['<?xml version="1.0"?><a href="/r?sid=a&amp;title=T"/>', false],
  ['<?xml?><a href="/r?sid=a&amp;title=T"/>', false],
  ['<a><b>https://h.example/r?sid=a&amp;title=T</b></a>', false],
  ['Subject: https://h.example/r?sid=a&title=T', false],
  ['{"link":"/r?sid=a&title=T"}', false],
  ['a=1&b=2', false],
  ['', false],
])('isOpenUrl says of %j: %s', (text, expected) => {
  expect([isOpenUrl(text), isOpenUrl(Buffer.from(text))]).toEqual([expected, expected]);
});
