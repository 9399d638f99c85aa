import { describe, expect, test, vi } from 'vitest';
import {
  addressFor,
  buildRequest,
  type ContextObject,
  contextObject,
  FORMATS,
  formatPath,
  type Issue,
  type RequestDetails,
  readLink,
  viewRequest,
} from '../../src/rtm/index.js';
import { edit, fixtureText, summarize, thrownIssues } from '../support/outcomes.js';
import { examples, least } from './details.js';

const fixture = (name: string) => contextObject.decode(fixtureText(`rtm/${name}.xml`)).value;
const written = (more: Partial<RequestDetails>) =>
  contextObject.encode(buildRequest({ ...least, ...more }));
const member = (institution: string, preferred?: boolean) => ({
  institution,
  category: 'Staff',
  status: 'Active',
  preferred,
});

describe('buildRequest', () => {
  test("gives the profile's three examples", () => {
    expect(buildRequest(examples)).toStrictEqual(fixture('valid/profile-examples'));
  });

  test('writes the formats of 2007 unless told otherwise', () => {
    const payment = { methods: ['card'], limit: { amount: '12.50', currency: 'DKK' } };
    expect(written({ payment })).toContain('<resourceUser xmlns="info:ofi/fmt:xml:xsd:rtm_req">');
    expect(written({ payment })).toContain('<maximumAmount>12.50 DKK</maximumAmount>');
    const successor = written({ payment, edition: '200908' });
    expect(successor).toContain('<format>info:ofi/fmt:xml:xsd:rtm_req-200908</format>');
    expect(successor).toContain('<addressInfo><addressDetail><text>patron@example.org</text>');
    expect(successor).toContain('<maximumAmount Currency="DKK">12.50</maximumAmount>');
  });

  test('writes a name as its code, and a bare code with an empty list', () => {
    expect(written({})).toContain('<serviceRequestType>1</serviceRequestType>');
    expect(written({})).toContain('<paymentMethod><value>cash</value><text/></paymentMethod>');
  });

  test('takes a Date, and dates a request that has none', () => {
    expect(written({ requestedAt: new Date(Date.UTC(2026, 2, 9)) })).toContain(
      '>2026-03-09T00:00:00Z<',
    );
    expect(written({ requestedAt: undefined })).toMatch(/<dateOfRequest>\d{4}-.{14,}Z</);
  });

  test('makes an RTM of a link', () => {
    const { referent } = readLink('genre=article&atitle=Surges&id=pmid:7').value;
    const request = buildRequest({
      ...least,
      wanted: referent,
      suppliers: [{ institutionId: 'EXC' }],
    });
    expect(contextObject.check(request, { profile: 'rtm' })).toEqual([]);
    expect(viewRequest(request)).toMatchObject({
      wanted: { identifiers: ['info:pmid/7'], journal: { atitle: 'Surges', genre: 'article' } },
      suppliers: [{ institutionId: { value: 'EXC' } }],
    });
  });

  test('names the format of a MARC record by its namespace', () => {
    const record = { namespace: 'info:lc/xmlns/marcxchange-v2' } as const;
    expect(written({ wanted: { record } })).toContain('xsd:iso25577</format>');
    expect(written({ wanted: { record: {} } })).toContain('xsd:MARC21</format>');
  });

  const [address] = least.addresses;
  const user = { format: FORMATS.resourceUser, metadata: { xml: '<a xmlns="urn:example:a"/>' } };
  test.each<[string, object, string, RegExp]>([
    ['nothing wanted', { wanted: {} }, 'missing', /wanted is empty/],
    [
      'a misspelt key',
      { wanted: { identifier: ['a:b'], isbn: '1' } },
      'unknown-element',
      /write identifiers/,
    ],
    ['no address', { addresses: [] }, 'missing', /address/],
    ['no service', { services: [] }, 'missing', /requestRequirements/],
    ['one service without its array', { services: 'loan' }, 'invalid-value', /must be an array/],
    ['a numbered service', { services: ['1'] }, 'invalid-value', /loan/],
    ['no payment', { payment: undefined }, 'missing', /payment is undefined/],
    [
      'two payers',
      { payment: { ...least.payment, institution: 'X' } },
      'unknown-element',
      /institution/,
    ],
    [
      'a float',
      { payment: { methods: ['a'], limit: { amount: 1.5, currency: 'EUR' } } },
      'invalid-value',
      /decimal string/,
    ],
    [
      'a currency sign',
      { payment: { methods: ['a'], limit: { amount: '1', currency: '€' } } },
      'invalid-value',
      /EUR/,
    ],
    [
      'a pickup location in 2007',
      { addresses: [{ ...address, role: 'pickup-location' }] },
      'invalid-value',
      /200908/,
    ],
    [
      'an additional identifier in 2007',
      { wanted: { additionalIdentifiers: [{ type: 'a', value: 'b' }] } },
      'invalid-value',
      /200908/,
    ],
    [
      'lines and an id',
      { edition: '200908', addresses: [{ ...address, id: 'EAST' }] },
      'conflict',
      /either/,
    ],
    ['another edition', { edition: 2007 }, 'invalid-value', /edition/],
    ['a language without a name', { requester: { language: 'eng' } }, 'missing', /beside a name/],
    [
      'pieces without a count',
      { suppliers: [{ institutionId: 'A', pieces: [{}] }] },
      'missing',
      /how many copies/,
    ],
    [
      "a requester's format for the referent",
      { wanted: { descriptions: [user] } },
      'rule',
      /profile allows/,
    ],
    [
      'a record that MARCXML forbids',
      { wanted: { record: { leader: { value: 'nam' } } } },
      'rule',
      /MARCXML/,
    ],
    [
      'a language that Dublin Core forbids',
      { wanted: { dc: { elements: [{ title: { lang: 'en_GB', value: 'T' } }] } } },
      'rule',
      /language tag/,
    ],
  ])('refuses %s', (_, more, code, message) => {
    const [issue] = thrownIssues(() => buildRequest({ ...least, ...more }));
    expect(issue).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('refuses at compile time what it refuses at run time', () => {
    // @ts-expect-error a service has a name, not a number
    expect(() => buildRequest({ ...least, services: [1] })).toThrow();
    // @ts-expect-error an authorisation must expire
    expect(() => buildRequest({ ...least, payment: { institution: 'X' } })).toThrow();
  });
});

describe('the keys of buildRequest', () => {
  const [address] = least.addresses;
  const money = { amount: '1', currency: 'EUR' };
  test.each<[string, string, (more: object) => object]>([
    ['', 'requestID', (more) => more],
    ['wanted', 'books', (more) => ({ wanted: { ...least.wanted, ...more } })],
    ['wanted', 'referer', (more) => ({ wanted: { ...readLink('title=T').value, ...more } })],
    ['requester', 'affiliation', (more) => ({ requester: more })],
    [
      'requester.affiliations[0]',
      'userId',
      (more) => ({ requester: { affiliations: [{ ...member('A'), ...more }] } }),
    ],
    ['addresses[0]', 'lable', (more) => ({ addresses: [{ ...address, ...more }] })],
    ['payment', 'acount', (more) => ({ payment: { ...examples.payment, ...more } })],
    ['suppliers[0]', 'piece', (more) => ({ suppliers: [{ institutionId: 'A', ...more }] })],
  ])('in "%s" refuse %s, and warn of a stranger', (path, slip, details) => {
    const warnings: Issue[] = [];
    const build = (more: object) =>
      buildRequest({ ...least, ...details(more) }, { onWarning: (issue) => warnings.push(issue) });
    expect(summarize(thrownIssues(() => build({ [slip]: 'x' })))).toEqual([
      'error unknown-element',
    ]);
    expect(build({ colour: 'red' })).toEqual(build({}));
    expect(warnings.map((issue) => formatPath(issue.path))).toEqual([
      path ? `${path}.colour` : 'colour',
    ]);
  });

  test('may be more in an amount too', () => {
    const payment = { methods: ['cash'], limit: { ...money, cents: 100 } };
    const onWarning = vi.fn();
    expect(viewRequest(buildRequest({ ...least, payment }, { onWarning })).payment?.limit).toEqual(
      money,
    );
    expect(onWarning).toHaveBeenCalledOnce();
  });

  test('leave it fit for map', () => {
    expect([least].map(buildRequest)).toEqual([buildRequest(least)]);
  });
});

describe('a request from a link', () => {
  const { value } = readLink(
    'title=T&sid=example:db&req_id=https://example.org/u/7&req.emailAddress=a@example.org&rfe_id=info:pmid/2',
  );

  test('has its referrer, its requester and what cites it', () => {
    const request = buildRequest({ ...least, wanted: value, requester: { name: 'N' } });
    expect(request.referringEntity?.identifier).toEqual(['info:pmid/2']);
    expect(viewRequest(request)).toMatchObject({
      wanted: { book: { title: 'T' } },
      referrer: 'info:sid/example:db',
      requester: { name: 'N', identifiers: ['https://example.org/u/7', 'mailto:a@example.org'] },
    });
  });

  test("lets the caller's word outrank the link's", () => {
    const own = { referrer: 'info:sid/own', requester: { identifiers: ['mailto:b@example.org'] } };
    expect(viewRequest(buildRequest({ ...least, wanted: value, ...own }))).toMatchObject(own);
  });

  test("warns of a requester's description that it leaves out", () => {
    const warnings: Issue[] = [];
    const wanted = readLink('title=T&req_ref_fmt=a:f&req_ref=https://example.org/u/7').value;
    buildRequest({ ...least, wanted }, { onWarning: (issue) => warnings.push(issue) });
    expect(summarize(warnings)).toEqual(['warning dropped']);
  });
});

describe('viewRequest', () => {
  const differences = (request: ContextObject) =>
    viewRequest(request).issues?.map(({ code, path }) => `${code} ${formatPath(path)}`);

  test('says where it gives the first of two different values', () => {
    const [address] = least.addresses;
    const first = buildRequest({
      ...least,
      wanted: readLink('title=T&sid=a&rfr_id=info:sid/b').value,
      requester: { name: 'A', affiliations: [member('A', true), member('B', true)] },
      requestId: '1',
    });
    const second = buildRequest({
      ...least,
      wanted: { book: { title: 'Other' } },
      requester: { name: 'B' },
      addresses: address ? [{ ...address, lines: ['other@example.org'] }] : [],
      services: ['loan', 'digital-copy'],
      payment: { methods: ['cash'], limit: '5' },
      requestId: '2',
    });
    first.referent.metadataByVal.push(...second.referent.metadataByVal);
    first.requester?.metadataByVal.push(...(second.requester?.metadataByVal ?? []));
    first.serviceType.push(...second.serviceType);
    expect(differences(first)?.toSorted()).toEqual([
      'conflict addresses.electronic-delivery',
      'conflict payment',
      'conflict preferredAffiliation',
      'conflict referrer',
      'conflict requestId',
      'conflict requester.name',
      'conflict wanted.book',
    ]);
    const { services, addresses } = viewRequest(first);
    expect(services.map((each) => each.serviceRequestType)).toEqual(['loan', 'digital-copy']);
    expect(addresses).toHaveLength(2);
  });

  test('sees no difference in one request that is said in both editions', () => {
    const request = buildRequest({ ...examples, edition: '200908' });
    const view = viewRequest(request);
    const old = buildRequest(examples);
    request.serviceType.push(...old.serviceType);
    request.requester?.metadataByVal.push(...(old.requester?.metadataByVal ?? []));
    expect(viewRequest(request)).toStrictEqual(view);
    expect(view).not.toHaveProperty('issues');
  });

  test('passes over an empty identifier', () => {
    const referrer = { identifier: ['', 'info:sid/a'] };
    const request = contextObject.normalize({ referent: { identifier: ['info:doi/'] }, referrer });
    expect(viewRequest(request)).toMatchObject({
      wanted: { identifiers: [] },
      referrer: 'info:sid/a',
    });
  });

  test.each(['2007', '200908'] as const)('gives back what was built in %s', (edition) => {
    const view = viewRequest(buildRequest({ ...examples, edition }));
    expect(view).toMatchObject({ ...examples, edition });
    expect(view.wanted.descriptions).toEqual([]);
  });

  test.each(['valid/profile-examples', 'valid/edition-200908'])(
    'can be built into %s again',
    (name) => {
      const view = viewRequest(fixture(name));
      expect(view).toStrictEqual(JSON.parse(JSON.stringify(view)));
      expect(buildRequest({ ...view, payment: view.payment ?? least.payment })).toStrictEqual(
        fixture(name),
      );
    },
  );

  test('joins the parts of a name, and finds the address for a role', () => {
    const view = viewRequest(fixture('valid/edition-200908'));
    expect(view.requester.name).toBe('Dr Test Patron');
    expect(addressFor(view, 'pickup-location')?.id?.value).toBe('EAST');
    expect(addressFor(view, 'physical-invoice')?.lines).toEqual(['Box 12']);
    expect(addressFor(view, 'physical-delivery')).toBeUndefined();
  });

  test.each([
    [[member('A'), member('B')], 'A'],
    [[member('A'), member('B', true)], 'B'],
    [[member('A', false)], 'A'],
    [[member('A', false), member('B', false)], undefined],
    [[], undefined],
  ])('finds the preferred affiliation among %j', (affiliations, expected) => {
    const view = viewRequest(buildRequest({ ...least, requester: { affiliations } }));
    expect(view.preferredAffiliation?.institution).toBe(expected);
  });

  test.each([
    [' 50 EUR ', { amount: '50', currency: 'EUR' }],
    ['DKK 249,90', { amount: '249.90', currency: 'DKK' }],
    ['1,250 EUR', '1,250 EUR'],
    ['£20', '£20'],
  ])('reads the limit %j', (sent, limit) => {
    const xml = edit(fixtureText('rtm/valid/profile-examples.xml'), '25.10 EUR', sent);
    expect(viewRequest(contextObject.decode(xml).value).payment?.limit).toEqual(limit);
  });

  test('keeps the descriptions that have no key, and invents nothing for a bare ContextObject', () => {
    const view = viewRequest(fixture('tolerated/metadata-without-namespace'));
    expect(view.wanted.descriptions.map(({ format }) => format)).toEqual([
      FORMATS.mods,
      'urn:example:local',
    ]);
    expect(view).toMatchObject({ addresses: [], services: [], requester: { affiliations: [] } });
    expect(view).not.toHaveProperty('payment');
  });
});
