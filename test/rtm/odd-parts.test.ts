import { describe, expect, test } from 'vitest';
import { contextObject, holdings, viewRequest } from '../../src/rtm/index.js';
import { edit, fixtureText, summarize } from '../support/outcomes.js';

const examples = fixtureText('rtm/valid/profile-examples.xml');
const read = (xml: string) => contextObject.decode(xml, { profile: 'rtm' });
const ROOT = /<context-object[^>]*?(?=[ >])/;
const SUPPLIER = /<holding>.*<\/holding>/s;

describe('an odd optional part', () => {
  test.each<[string, string | RegExp, string, string]>([
    ['a timestamp', ROOT, '$& timestamp="2026-03-09T10:00:00TZD"', 'TZD'],
    ['a version', 'Z39.88-2004', 'Z39.88-2003', 'Z39.88-2003'],
    ['a year', '>1998<', '>c1998<', 'c1998'],
    ['a count of copies', '<copiesCount>4', '<copiesCount>many', 'many'],
    [
      'a supplier without a symbol',
      SUPPLIER,
      '$&<holding><physicalLocation>Attic</physicalLocation></holding>',
      'Attic',
    ],
    [
      'the only supplier',
      SUPPLIER,
      '<holding><physicalLocation>Attic</physicalLocation></holding>',
      'Attic',
    ],
    ['a print status', '<inPrint>2', '<inPrint>maybe', 'maybe'],
    ['a deadline', '2026-04-01T12:00:00', 'soon', 'soon'],
    ['a right', '<rightsInformationType>2', '<rightsInformationType>99', '>99<'],
    ['an affiliation', '<preferredAffiliation>true', '<preferredAffiliation>oui', 'oui'],
    ['one address of three', 'addressRole="5"', 'addressRole="55"', '"55"'],
    ["a requester's identifier", '<requester>', '$&<identifier>::x</identifier>', '::x'],
    [
      'a reference',
      '</requester>',
      '<metadata-by-ref><format>a:f</format></metadata-by-ref>$&',
      'a:f',
    ],
  ])('is set aside, and only strict mode refuses it: %s', (_, from, to, odd) => {
    const sent = edit(examples, from, to);
    const { value, issues } = read(sent);
    expect(issues.length).toBeGreaterThan(0);
    expect(viewRequest(value).services[0]?.serviceRequestType).toBe('physical-copy');
    const written = contextObject.encode(value);
    expect(written).not.toContain(odd);
    expect(contextObject.safeDecode(written, { mode: 'strict' }).issues).toEqual([]);
    expect(JSON.stringify(value)).toContain(JSON.stringify(odd).slice(1, -1));
    expect(contextObject.safeDecode(sent, { mode: 'strict' }).ok).toBe(false);
  });

  test('leaves the supplier whose count it is, and the others whole', () => {
    const sent = edit(edit(examples, SUPPLIER, '$&$&'), '<copiesCount>4', '<copiesCount>-1');
    const { suppliers } = viewRequest(read(sent).value);
    expect(suppliers.map(({ institutionId, copies }) => [institutionId.value, copies])).toEqual([
      ['XX-EXC', undefined],
      ['XX-EXC', 4],
    ]);
  });

  test('is set aside in holdings that stand alone', () => {
    const sent = edit(
      fixtureText('rtm/valid/holdings-no-namespace.xml'),
      /<copiesCount>\d+/,
      '<copiesCount>?',
    );
    expect(summarize(holdings.decode(sent).issues)).toEqual(['warning invalid-value']);
    expect(holdings.safeDecode(sent, { mode: 'strict' }).ok).toBe(false);
  });

  test('does not make a limited payment an unlimited one', () => {
    const payment =
      '<paymentAuthorisation><authorisationInstitution>I</authorisationInstitution>' +
      '<authorisationLimit Currency="EUR">1,250</authorisationLimit>' +
      '<dateTimeAuthorisationExpires>2027-01-01T00:00:00</dateTimeAuthorisationExpires></paymentAuthorisation>';
    const sent = edit(
      fixtureText('rtm/valid/edition-200908.xml'),
      /<selfPayment>.*<\/selfPayment>/s,
      payment,
    );
    expect(viewRequest(read(sent).value).payment?.limit).toBe('1,250 EUR');
  });
});

test.each<[string, string | RegExp, string]>([
  ['the only service', '<serviceRequestType>2', '<serviceRequestType>9'],
  ['a second service', '</requestRequirements>', '$&<requestRequirements/>'],
  ['the date of the request', '2026-03-12T09:29:41', 'today'],
  ['every address', /addressRole="\d"/g, 'addressRole="55"'],
  ['the payer', /<authorisationInstitution>.*<\/authorisationInstitution>/, ''],
])('a fault in %s stays an error', (_, from, to) => {
  expect(contextObject.safeDecode(edit(examples, from, to)).ok).toBe(false);
});
