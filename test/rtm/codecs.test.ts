import { describe, expect, test } from 'vitest';
import {
  buildRequest,
  contextObject,
  contextObjects,
  FORMATS,
  holdings,
  type Input,
  type MarcRecord,
  type Metadata,
  readOpenUrl,
  rtm,
} from '../../src/rtm/index.js';
import { collect, edit, fixtureText, summarize, thrownIssues } from '../support/outcomes.js';
import { least } from './details.js';

const examples = fixtureText('rtm/valid/profile-examples.xml');
const about = (format: string, metadata: Input<Metadata>) => ({
  referent: { metadataByVal: [{ format, metadata }] },
});

describe('the ContextObject', () => {
  test("reads the forms of the profile's text as the registry's, but not in strict mode", () => {
    const sent = fixtureText('rtm/tolerated/profile-text-forms.xml');
    expect(contextObject.decode(sent).value).toStrictEqual(contextObject.decode(examples).value);
    expect(contextObject.safeDecode(sent, { mode: 'strict' }).ok).toBe(false);
  });

  test('streams by context-object, and applies the profile to each', async () => {
    const request = buildRequest(least);
    const chunks = contextObjects.encodeStream({
      contextObject: [request, { referent: request.referent }],
    });
    const events = await collect(contextObjects.safeDecodeStream(chunks, { profile: 'rtm' }));
    expect(events.map(({ event }) => event)).toEqual(['head', 'record', 'invalid-record', 'end']);
    expect(events[1]).toMatchObject({ record: request });
    expect(events[2]).toMatchObject({
      issues: [
        { path: ['contextObject', 1, 'requester'] },
        { path: ['contextObject', 1, 'serviceType'] },
      ],
    });
  });

  test('tells its three documents apart', () => {
    const names = ['request', 'profile-examples', 'holdings-serial'];
    expect(names.map((name) => rtm.detect(fixtureText(`rtm/valid/${name}.xml`)))).toEqual([
      'rtm.ContextObjects',
      'rtm.ContextObject',
      'rtm.Holdings',
    ]);
  });

  test('allows markup in a text of 2007, which is untyped, and not in one of 200908', () => {
    const strict = { mode: 'strict' } as const;
    expect(contextObject.safeDecode(edit(examples, 'Spring', '<b>Spring</b>'), strict).ok).toBe(
      true,
    );
    const successor = edit(fixtureText('rtm/valid/edition-200908.xml'), 'Thesis', '<b>Thesis</b>');
    expect(contextObject.safeDecode(successor, strict).ok).toBe(false);
  });

  test('passes ONIX through whole', () => {
    const xml =
      '<Product xmlns="urn:example:onix" a="1"><Title>A &amp; B</Title> <Note/></Product>';
    const { value } = contextObject.decode(contextObject.encode(about(FORMATS.onix, { xml })));
    expect(value.referent.metadataByVal[0]?.metadata).toEqual({ xml });
  });

  test('has room for one format in one metadata', () => {
    // @ts-expect-error a book or a journal
    const both = about(FORMATS.book, { book: {}, journal: {} });
    expect(summarize(thrownIssues(() => contextObject.encode(both)))).toEqual(['error conflict']);
  });

  test('shows no authorisation in an issue', () => {
    const twice = '<authorisationDetail>s3cret</authorisationDetail>'.repeat(2);
    const { issues } = contextObject.safeDecode(
      edit(examples, '<authorisationLimit>', `${twice}$&`),
    );
    expect(summarize(issues)).toEqual(['error conflict']);
    expect(JSON.stringify(issues)).not.toContain('s3cret');
  });

  test('warns of two preferred affiliations', () => {
    const { issues } = contextObject.decode(
      edit(examples, /<affiliation>.*<\/affiliation>/s, '$&$&'),
    );
    expect(summarize(issues)).toEqual(['warning rtm/preferred-affiliation']);
  });
});

describe('the profile rtm', () => {
  const request = buildRequest(least);
  const privateData = [
    { xml: '<a xmlns="urn:example:a"/>' },
    { xml: '<b xmlns="urn:example:a"/>' },
  ];
  const byRef = (format: string) => ({
    metadataByRef: [{ format, location: 'https://example.org/1' }],
  });
  const holding = { institutionIdentifier: { value: 'A', typeOrSource: { text: 'ISIL' } } };
  const unreadable = ['warning rtm/format-match', 'error rtm/readable-metadata'];
  const [user] = request.requester?.metadataByVal ?? [];

  test.each<[string, object, string[]]>([
    ['an empty referent', { referent: {} }, ['error rtm/required-entity']],
    ['no requester', { requester: undefined }, ['error rtm/required-entity']],
    [
      'a requester known by address alone',
      { requester: { identifier: ['mailto:a@example.org'] } },
      [],
    ],
    ['a reference to MODS as referent', { referent: byRef(FORMATS.mods) }, []],
    [
      'a reference to MODS as service',
      { serviceType: [byRef(FORMATS.mods)] },
      ['error rtm/entity-format'],
    ],
    ['any format in the referring entity', { referringEntity: byRef('urn:example:a') }, []],
    [
      'two services',
      { serviceType: [...request.serviceType, ...request.serviceType] },
      ['error rtm/entity-count'],
    ],
    ['two private data in the referent', { referent: { privateData } }, ['error rtm/entity-count']],
    [
      'an empty identifier',
      { requester: { identifier: [''] } },
      ['error rtm/required-entity', 'warning rtm/identifier-namespace'],
    ],
    [
      'a scheme without an identifier',
      { referent: { identifier: ['info:doi/'] } },
      ['error rtm/required-entity', 'warning rtm/identifier-namespace'],
    ],
    [
      'a reference to nowhere',
      { referent: { metadataByRef: [{ format: FORMATS.mods, location: '' }] } },
      ['error rtm/required-entity'],
    ],
    ['suppliers of nothing', about(FORMATS.holdings, { holding }), ['error rtm/required-entity']],
    ['a journal called a book', about(FORMATS.book, { journal: {} }), unreadable],
    ['another root', about(FORMATS.book, { xml: `<bok xmlns="${FORMATS.book}"/>` }), unreadable],
    ['MODS', about(FORMATS.mods, { xml: '<m:mods xmlns:m="http://www.loc.gov/mods/v3"/>' }), []],
    ['what is no MODS', about(FORMATS.mods, { xml: '<mods xmlns="urn:example:a"/>' }), unreadable],
    [
      "a patent by the text's name",
      about(`${FORMATS.patent}s`, { patent: {} }),
      ['warning rtm/format-match'],
    ],
    [
      'the parts of holdings that are not used',
      {
        referent: {
          ...about(FORMATS.holdings, {
            holdings: { holding: [{ ...holding, summaryHistory: {} }], resource: [{}] },
          }).referent,
          identifier: ['info:pmid/1'],
        },
      },
      ['warning rtm/not-used', 'warning rtm/not-used'],
    ],
    ['keys and values', { referrer: byRef('info:ofi/fmt:kev:mtx:dc') }, ['warning rtm/not-used']],
    [
      'a requester passed off as a book',
      { referent: { metadataByVal: [{ ...user, format: FORMATS.book }] } },
      ['warning rtm/format-match', 'error rtm/entity-format'],
    ],
  ])('judges %s', (_, change, expected) => {
    const value = { ...request, ...change };
    expect(summarize(contextObject.check(value, { profile: 'rtm' }))).toEqual(expected);
    expect(contextObject.check(value, { rules: false })).toEqual([]);
  });

  test('says of a link that a request has no keys and values', () => {
    const { issues } = readOpenUrl('title=T&req_id=mailto:a@b&svc_id=http://a', { profile: 'rtm' });
    expect(summarize(issues)).toEqual(['warning rtm/not-used']);
  });

  test('refuses a misspelt namespace, which is a warning without it', () => {
    const sent = fixtureText('rtm/invalid/misspelt-namespace.xml');
    const errors = contextObject
      .safeDecode(sent, { profile: 'rtm' })
      .issues.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ path }) => path[0])).toEqual(['requester', 'serviceType']);
    expect(errors[0]?.message).toContain('it must be in "info:ofi/fmt:xml:xsd:rtm_req"');
    expect(summarize(contextObject.decode(sent).issues)).toEqual(Array(2).fill(unreadable[0]));
  });
});

describe('MARC', () => {
  const leader = { value: '00000nam a2200000 a 4500' };
  const field = { tag: '245', ind1: '0', ind2: ' ', subfield: [{ code: 'a', value: 'Tides' }] };
  const embedding = { ...field, subfield: [], embeddeddata: [{ leader, datafield: [field] }] };
  const namespaces = [
    'http://www.loc.gov/MARC21/slim',
    'info:lc/xmlns/marcxchange-v1',
    'info:lc/xmlns/marcxchange-v2',
  ] as const;

  // Whether MARCXML, MarcXchange 1 and MarcXchange 2 allow it.
  test.each<[string, Input<MarcRecord>, boolean[]]>([
    ['a plain record', { leader, datafield: [field] }, [true, true, true]],
    ['no leader', { datafield: [field] }, [false, false, true]],
    ['a third indicator', { leader, datafield: [{ ...field, ind3: '1' }] }, [false, true, true]],
    [
      'a control tag on a data field',
      { leader, datafield: [{ ...field, tag: '001' }] },
      [false, true, true],
    ],
    ['a format', { format: 'danMARC2' }, [false, true, true]],
    ['embedded fields', { leader, datafield: [embedding] }, [false, false, true]],
    ['no subfield', { leader, datafield: [{ ...field, subfield: [] }] }, [false, false, false]],
    ['one id twice', { id: 'a', leader: { ...leader, id: 'a' } }, [false, false, false]],
  ])('judges %s by its own schema', (_, record, allowed) => {
    const verdicts = namespaces.map((namespace) => {
      const issues = contextObject.check(
        about(FORMATS.marc21, { record: { ...record, namespace } }),
      );
      return !issues.some(({ rule }) => rule === 'rtm/marc-schema');
    });
    expect(verdicts).toEqual(allowed);
  });

  test('gives the place of a hundred faults in each record, and counts the rest', () => {
    const record = { leader, datafield: Array(103).fill({ ...field, tag: '' }) };
    const issues = contextObject.check(
      about(FORMATS.marc21, { collection: { record: [record, record] } }),
    );
    expect(issues).toHaveLength(202);
    expect(issues[200]?.path.slice(-5)).toEqual(['record', 1, 'datafield', 99, 'tag']);
    expect(issues[201]?.message).toBe('The record has 3 more faults.');
  });
});

describe('holdings', () => {
  const plain = fixtureText('rtm/valid/holdings-no-namespace.xml');

  test.each([
    '<holdings>',
    '<holdings xmlns="http://www.loc.gov/standards/iso20775/">',
    '<holdings xmlns="info:ofi/fmt:xml:xsd:iso20775">',
  ])('writes %s back as it was read', (root) => {
    const { value, issues } = holdings.decode(plain.replace('<holdings>', root), {
      mode: 'strict',
    });
    expect(issues).toEqual([]);
    expect(holdings.encode(value)).toContain(`${root}<holding>`);
  });

  test('get a namespace inside a ContextObject, which allows nothing without one', () => {
    const xml = contextObject.encode(
      about(FORMATS.holdings, { holdings: holdings.decode(plain).value }),
    );
    expect(xml).toContain('<holdings xmlns="info:ofi/fmt:xml:xsd:iso20775"><holding>');
  });
});
