import { describe, expect, expectTypeOf, test } from 'vitest';
import {
  extElement,
  type Issue,
  NCIP2_NAMESPACE,
  NCIP2_VERSION,
  type Ncip2,
  ncip,
  ncip2,
  ncipSchemes,
  readExt,
} from '../../../src/ncip/index.js';
import { fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';

const itemId = { itemIdentifierValue: '007' };

test('there are 47 services, each with its response, and Problem and Ext', () => {
  const names = Object.keys(ncip2);
  expect(names.filter((name) => names.includes(`${name}Response`))).toHaveLength(47);
  expect(names).toHaveLength(96);
  expect(Object.values(ncip2).map(({ type }) => type)).toEqual(
    names.map((name) => `ncip2.${name}`),
  );
});

describe('the version of a message', () => {
  const EITHER = '<ItemShippedResponse/>';

  test.each([
    [`xmlns="${NCIP2_NAMESPACE}"`, EITHER, 'ncip2'],
    [`xmlns="${NCIP2_NAMESPACE}" version="1.0"`, EITHER, 'ncip2'],
    [`xmlns:n="${NCIP2_NAMESPACE}" n:version=""`, EITHER, 'ncip2'],
    ['version="2.02"', EITHER, 'ncip2'],
    ['version="2"', EITHER, 'ncip2'],
    ['version="http://www.niso.org/schemas/ncip/v2_0/imp1/xsd/ncip_v2_0.xsd"', EITHER, 'ncip2'],
    ['', '<CheckInItem><ItemId/></CheckInItem>', 'ncip2'],
    ['', '<CheckInItem><ItemElementType Scheme="urn:a"/></CheckInItem>', 'ncip2'],
    ['', '<CheckInItemResponse><Problem><ProblemType/></Problem></CheckInItemResponse>', 'ncip2'],
    ['', '<Problem/>', 'ncip2'],
    ['', '<DeleteUser/>', 'ncip2'],
    ['', '<CheckInItem><UniqueItemId/><ItemId/></CheckInItem>', 'ncip1'],
    ['', '<CheckInItemResponse><Problem/></CheckInItemResponse>', 'ncip1'],
    ['version="20"', EITHER, 'ncip1'],
    ['', EITHER, 'ncip1'],
  ])('with %j and %s is %s', (attributes, body, version) => {
    const type = ncip.detect(`<NCIPMessage ${attributes}>${body}</NCIPMessage>`);
    expect(type?.split('.')[0]).toBe(version);
  });

  test.each(['v2_0', 'v2_01'])('%s is read strictly and written again', (name) => {
    const version = `http://www.niso.org/schemas/ncip/${name}/ncip_${name}.xsd`;
    const xml = ncip2.CheckInItem.encode({ version, itemId });
    expect(ncip.decode(xml, { mode: 'strict' }).value.version).toBe(version);
  });
});

test('a v2_0 scheme is kept as sent, and counts as the v1_0 one', () => {
  const { value } = ncip2.LookupUser.decode(
    fixtureText('ncip2/valid/lookup-user-2.0-prefixed.xml'),
  );
  const type = value.authenticationInput?.[0]?.authenticationInputType;
  expect(type?.scheme).toContain('/v2_0/');
  expect(ncipSchemes.authenticationInputType.has(type)).toBe(true);
});

test.each([
  [
    {},
    `<NCIPMessage xmlns="${NCIP2_NAMESPACE}" xmlns:ncip="${NCIP2_NAMESPACE}" ncip:version="2.02"><Problem><ProblemType ncip:Scheme="urn:a">b</ProblemType></Problem></NCIPMessage>`,
  ],
  [
    { prefix: 'n' },
    `<n:NCIPMessage xmlns:n="${NCIP2_NAMESPACE}" n:version="2.02"><n:Problem><n:ProblemType n:Scheme="urn:a">b</n:ProblemType></n:Problem></n:NCIPMessage>`,
  ],
  [
    { namespace: '' },
    '<NCIPMessage version="2.02"><Problem><ProblemType Scheme="urn:a">b</ProblemType></Problem></NCIPMessage>',
  ],
])('the spelling with %j', (options, xml) => {
  const value = { version: '2.02', problem: [{ problemType: { scheme: 'urn:a', value: 'b' } }] };
  expect(ncip2.Problem.encode(value, { ...options, declaration: false })).toBe(xml);
  expect(ncip.decode(xml).value).toEqual(value);
});

test('no issue shows a password', () => {
  const twice = /<ns1:(AuthenticationInputData|FromAgencyAuthentication)>.*?<\/ns1:\1>/g;
  const xml = fixtureText('ncip2/valid/lookup-user-2.0-prefixed.xml').replace(twice, '$&$&');
  const { issues } = ncip.safeDecode(xml);
  expect(summarize(issues)).toEqual(['error conflict', 'error conflict']);
  expect(JSON.stringify(issues)).not.toMatch(/sesame|0004417/);
});

test.each([
  // @ts-expect-error neither an id nor authentication
  () => ncip2.CheckOutItem.encode({ itemId }),
  // @ts-expect-error a key of version 1
  () => ncip2.CheckInItem.encode({ uniqueItemId: itemId }),
  // @ts-expect-error success and failure at once
  () => ncip2.CheckInItemResponse.encode({ itemId, problem: [{ problemType: { value: 'a' } }] }),
  // @ts-expect-error a count is a number
  () => extElement('RenewalCount', '2'),
  // @ts-expect-error no such element
  () => readExt(undefined, 'Shelf'),
])('wrong call %# neither compiles nor runs', (call) => {
  expect(thrownIssues(call).length).toBeGreaterThan(0);
});

describe('Ext', () => {
  const xml = fixtureText('ncip2/valid/lookup-user-response.xml');
  const { value } = ncip2.LookupUserResponse.decode(xml);
  const ext = value.loanedItem?.[0]?.ext;

  test.each([{}, { prefix: 'v' }, { namespace: '' }])('is kept whole with %j', (options) => {
    const written = ncip2.LookupUserResponse.encode(value, options);
    expect(ncip2.LookupUserResponse.decode(written).value).toEqual({
      ...value,
      version: NCIP2_VERSION,
    });
  });

  test("gives NCIP's own elements with their types", () => {
    expect([readExt(ext, 'RenewalCount'), readExt(ext, 'ItemId')]).toEqual([[2], []]);
    expectTypeOf(readExt(ext, 'RenewalCount')).toEqualTypeOf<number[]>();
    expectTypeOf(readExt(ext, 'ItemId')).toEqualTypeOf<Ncip2.ItemId[]>();
    expectTypeOf(readExt(ext, 'Problem')).toEqualTypeOf<Ncip2.Problem[]>();
  });

  test("looks inside a vendor's elements, but not inside NCIP's or at a vendor's namesake", () => {
    const elements = [
      '<v:Wrap xmlns:v="urn:example:vendor"><Title>a</Title><v:Title>b</v:Title></v:Wrap>',
      extElement('BibliographicDescription', { title: 'c' }),
      extElement('Title', 'd & e'),
    ];
    expect(readExt({ elements }, 'Title')).toEqual(['a', 'd & e']);
  });

  test('has a place for UserElementEnum', () => {
    const elements = [extElement('UserElementEnum', 'loaned items')];
    expect(readExt({ elements }, 'UserElementEnum')).toEqual(['loaned items']);
  });

  test('reports what it repairs, and throws for what it cannot', () => {
    const warnings: Issue[] = [];
    const due = (text: string) =>
      readExt({ elements: [`<DateDue>${text}</DateDue>`] }, 'DateDue', {
        onWarning: (issue) => warnings.push(issue),
      });
    expect(due('2026-05-04')).toEqual(['2026-05-04T00:00:00']);
    expect(summarize(warnings)).toEqual(['warning repaired-value']);
    expect(summarize(thrownIssues(() => due('soon')))).toEqual(['error invalid-value']);
  });
});
