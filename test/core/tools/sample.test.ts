import { afterAll, describe, expect, test } from 'vitest';
import {
  BibwireError,
  encode,
  isIsbn,
  isIssn,
  messageTypes,
  safeDecode,
  sample,
} from '../../../src/index.js';
import { standards } from '../../../src/standards.js';
import { createXsdValidator } from '../../../src/xsd.js';

const validator = await createXsdValidator();
afterAll(() => validator.dispose());

const cases = standards.codecs.flatMap((codec) =>
  [undefined, ...codec['~definition'].profiles.map(({ name }) => name)].map((profile) => ({
    type: codec.type,
    profile,
  })),
);

function xmlOf(type, options) {
  return encode(type, sample(type, options));
}

describe.each([false, true])('with full: %s', (full) => {
  test.each(cases)('$type for $profile has no issue, and reads back', ({ type, profile }) => {
    const value = sample(type, { full, profile });
    const xml = encode(type, value);
    expect(safeDecode(xml, { mode: 'strict', profile })).toEqual({
      ok: true,
      type,
      value,
      issues: [],
    });
    expect(validator.validate(xml)).toEqual([]);
    // These are the value types' own examples, which stand in where a standard has no hint.
    expect(xml).not.toMatch(/Tides &amp; harbours|[>"]007[<"]|a\?b=1/);
  });
});

test('every host is example.org, or that of a standard', () => {
  const all = cases.map(({ type, profile }) => xmlOf(type, { full: true, profile })).join('');
  const hosts = new Set(all.match(/(?<=:\/\/|@)[\w.-]+/g));
  expect([...hosts].filter((host) => !/(^|\.)example\.org$/.test(host)).sort()).toEqual([
    'biblstandard.dk',
    'illtransactions.org',
    'purl.org',
    'www.iana.org',
    'www.loc.gov',
    'www.niso.org',
    'www.openarchives.org',
  ]);
});

test('check digits are right where no rule checks them', () => {
  const { bibliographicItemId } = sample('iso18626.Request').bibliographicInfo;
  expect(isIsbn(bibliographicItemId[0].bibliographicItemIdentifier)).toBe(true);
  expect(isIssn(sample('niso-core.Response').queryReply.acqRecord[0].productId)).toBe(true);
});

test('a small sample has the usual elements, and a full one the optional ones too', () => {
  expect(Object.keys(sample('ncip2.CheckOutItem')).slice(0, 4)).toEqual([
    'version',
    'initiationHeader',
    'userId',
    'itemId',
  ]);
  expect(sample('ncip2.CheckOutItem').desiredDateDue).toBeUndefined();
  expect(sample('ncip2.CheckOutItem', { full: true }).desiredDateDue).toMatch(/^2026-/);
});

test('a full sample repeats an element for each branch of the choice in it', () => {
  const { address } = sample('iso18626.Request', { full: true }).patronInfo;
  expect(address.map(Object.keys)).toEqual([['electronicAddress'], ['physicalAddress']]);
});

test('full samples show the kinds of release, and the formats of a referent', () => {
  const claim = xmlOf('icedis.Claim', { full: true });
  for (const name of ['IncludedRelease', 'DependentEnumeration', 'IndependentEnumeration']) {
    expect(claim).toContain(`<${name}>`);
  }
  const { contextObject } = sample('rtm.ContextObjects', { full: true });
  expect(
    contextObject.flatMap(({ referent }) => Object.keys(referent.metadataByVal[0].metadata)),
  ).toEqual(['book', 'journal', 'dissertation', 'patent', 'dc', 'record']);
});

test('a response is a success', () => {
  const responses = messageTypes.filter((type) => /^ncip.\.\w+Response$/.test(type));
  expect(responses.filter((type) => xmlOf(type, { full: true }).includes('<Problem>'))).toEqual([]);
});

test('a misspelt type or profile gets a question', () => {
  expect(() => sample('ncip2.LookupUsr')).toThrow(BibwireError);
  expect(() => sample('ncip2.LookupUsr')).toThrow('Did you mean ncip2.LookupUser?');
  expect(() => sample('LookupUser')).toThrow('Did you mean ncip1.LookupUser or ncip2.LookupUser?');
  const profile = 'cicero-ordr';
  expect(() => sample('editx.LibraryOrder', { profile })).toThrow('Did you mean cicero-order?');
  expect(() => sample('ncip2.LookupUser', { profile })).toThrow('It has no profiles.');
  const { issues } = safeDecode(xmlOf('editx.LibraryOrder', {}), { profile });
  expect(issues.map(({ message }) => message)).toEqual([
    'The profile "cicero-ordr" does not cover editx.LibraryOrder. Did you mean cicero-order?',
  ]);
});
