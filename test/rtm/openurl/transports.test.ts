import { describe, expect, test } from 'vitest';
import {
  buildRequest,
  byReferenceForm,
  byReferenceUrl,
  byValueForm,
  byValueUrl,
  contextObject,
  readOpenUrl,
} from '../../../src/rtm/index.js';
import { edit, fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';
import { least } from '../details.js';

const request = buildRequest({ ...least, wanted: { book: { btitle: 'C++ & marées: 100% #1' } } });
const form = byValueForm(request);
const HEAD = 'url_ver=Z39.88-2004&url_ctx_fmt=info%3Aofi%2Ffmt%3Axml%3Axsd%3Actx';

describe('By-Value', () => {
  test('escapes the XML once, under the keys of the standard', () => {
    const timestamp = new Date('2026-03-09T14:30:05.678Z');
    expect([...new URLSearchParams(byValueForm(request, { timestamp }))]).toEqual([
      ['url_ver', 'Z39.88-2004'],
      ['url_tim', '2026-03-09T14:30:05Z'],
      ['url_ctx_fmt', 'info:ofi/fmt:xml:xsd:ctx'],
      ['url_ctx_val', contextObject.encode(request)],
    ]);
  });

  test('reads back a form, its bytes and a URL, with either root', () => {
    const read = {
      ok: true,
      transport: 'by-value',
      type: 'rtm.ContextObject',
      value: request,
      issues: [],
    };
    expect(readOpenUrl(form)).toEqual({ ...read, unmapped: [] });
    expect(readOpenUrl(Buffer.from(form))).toMatchObject(read);
    expect(
      readOpenUrl(
        byValueUrl('https://example.org/r?site=a+b#top', request, { timestamp: '2026-03-09' }),
      ),
    ).toEqual({
      ...read,
      timestamp: '2026-03-09',
      unmapped: [{ key: 'site', value: 'a b' }],
    });
    expect(readOpenUrl(byValueForm({ contextObject: [request] }))).toMatchObject({
      type: 'rtm.ContextObjects',
      value: { contextObject: [request] },
    });
  });

  test("honours the document's own encoding", () => {
    const latin = edit(edit(form, 'UTF-8', 'ISO-8859-1'), '%C3%A9', '%E9');
    expect(readOpenUrl(latin)).toMatchObject({ value: request, issues: [] });
  });

  test('reads a key-and-value ContextObject, which is escaped twice', () => {
    const sent =
      'url_ver=Z39.88-2004&url_ctx_fmt=info:ofi/fmt:kev:mtx:ctx&url_ctx_val=rft.btitle%3DA%2526B';
    expect(readOpenUrl(sent)).toMatchObject({
      transport: 'by-value',
      value: { referent: { metadataByVal: [{ metadata: { book: { btitle: 'A&B' } } }] } },
      issues: [],
    });
  });

  test.each([
    ['no url_ver', edit(form, 'url_ver=Z39.88-2004&', '')],
    ['url_ver in lower case', edit(form, 'Z39', 'z39')],
    ['no url_ctx_fmt', edit(form, /url_ctx_fmt=[^&]*/, '')],
    ['a key twice', `${form}&url_ver=Z39.88-2004`],
    ['a local time', `${form}&url_tim=2026-03-09T14:30:00`],
    [
      'XML escaped twice',
      `${HEAD}&url_ctx_val=${encodeURIComponent(encodeURIComponent(contextObject.encode(request)))}`,
    ],
  ])('tolerates %s, but not in strict mode', (_, sent) => {
    expect(readOpenUrl(sent)).toMatchObject({
      ok: true,
      value: request,
      issues: [{ code: 'repaired-value' }],
    });
    expect(readOpenUrl(sent, { mode: 'strict' })).toMatchObject({ ok: false, partial: request });
  });

  test('passes the profile on, in writing and in reading', () => {
    const bare = { referent: request.referent };
    const broken = ['error rtm/required-entity', 'error rtm/required-entity'];
    expect(summarize(thrownIssues(() => byValueForm(bare, { profile: 'rtm' })))).toEqual(broken);
    expect(summarize(readOpenUrl(byValueForm(bare), { profile: 'rtm' }).issues)).toEqual(broken);
    expect(summarize(readOpenUrl('title=T', { profile: 'rtm' }).issues)).toEqual(broken);
  });
});

describe('By-Reference', () => {
  const address = 'https://example.org/requests?id=7&v=2';
  const body = `${HEAD}&url_ctx_ref=https%3A%2F%2Fexample.org%2Frequests%3Fid%3D7%26v%3D2`;

  test('makes the form and the URL', () => {
    expect(byReferenceForm(address)).toBe(body);
    expect(byReferenceUrl('https://example.org/r', address)).toBe(`https://example.org/r?${body}`);
  });

  test('returns the address', () => {
    expect(readOpenUrl(body)).toEqual({
      ok: true,
      transport: 'by-reference',
      address,
      format: 'info:ofi/fmt:xml:xsd:ctx',
      unmapped: [],
      issues: [],
    });
  });

  test.each<[() => string, string]>([
    [() => byReferenceForm('/requests/7'), 'address'],
    [() => byReferenceUrl('example.org', address), 'resolver'],
    [() => byReferenceUrl('https://example.org/?url_ver=1', address), 'resolver'],
    [() => byReferenceForm(address, { timestamp: '2026-02-30' }), 'timestamp'],
    [() => byReferenceForm(address, { timestamp: new Date(Number.NaN) }), 'timestamp'],
  ])('refuses bad argument %#', (call, name) => {
    expect(thrownIssues(call)).toMatchObject([{ path: [name] }]);
  });
});

describe('readOpenUrl', () => {
  test('reads a link as the inline transport', () => {
    expect(readOpenUrl('/r?id=pmid:7&site=a')).toMatchObject({
      transport: 'inline',
      value: { referent: { identifier: ['info:pmid/7'] } },
      unmapped: [{ key: 'site', value: 'a' }],
    });
  });

  test.each([
    ['', 'empty-input'],
    ['https://example.org/r', 'empty-input'],
    [`${HEAD}&url_ctx_val=`, 'missing'],
    [`${form}&url_ctx_ref=https://example.org/1`, 'conflict'],
    [`${HEAD}&url_ctx_ref=https://example.org/1&url_ctx_ref=https://example.org/2`, 'conflict'],
    [`${HEAD}&url_ctx_ref=requests/7`, 'invalid-value'],
    [edit(form, '2004', '2099'), 'invalid-value'],
    [edit(form, 'Actx&', 'Aother&'), 'invalid-value'],
    [form.slice(0, form.indexOf('%3Crequester')), 'truncated'],
    [
      `${HEAD}&url_ctx_val=${encodeURIComponent(fixtureText('rtm/valid/holdings-serial.xml'))}`,
      'unknown-message',
    ],
  ])('refuses input %#', (sent, code) => {
    expect(readOpenUrl(sent)).toMatchObject({ ok: false, issues: [{ code }] });
  });

  test('holds to the limit on a body', () => {
    expect(readOpenUrl(form, { limits: { body: form.length } }).ok).toBe(true);
    expect(summarize(readOpenUrl(form, { limits: { body: form.length - 1 } }).issues)).toEqual([
      'error limit',
    ]);
  });

  test('says what it takes when given a parsed body', () => {
    // @ts-expect-error a parsed form has lost its order and its encoding
    expect(summarize(readOpenUrl({ title: 'T' }).issues)).toEqual(['error invalid-value']);
  });
});
