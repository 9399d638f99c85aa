import { describe, expect, test } from 'vitest';
import { detect, safeDecode } from '../../../src/index.js';
import { type Input, NCIP1_VERSION, type Ncip1, ncip1 } from '../../../src/ncip/index.js';
import { edit, fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';
import { dcbText, read, without } from './loan.js';

const strict = { mode: 'strict' } as const;

test('has 44 services of 1.0, one of 1.01 and the version lookup, each with its response', () => {
  const names = Object.keys(ncip1);
  const services = names.filter((name) => !name.endsWith('Response'));
  expect(services).toHaveLength(46);
  expect(names).toEqual(services.flatMap((name) => [name, `${name}Response`]));
  expect(Object.values(ncip1).map(({ type }) => type)).toEqual(
    names.map((name) => `ncip1.${name}`),
  );
});

describe('datatype attributes', () => {
  const xml = dcbText('RenewItem');

  test('are accepted, and are neither in the value nor written', () => {
    const { value, issues } = ncip1.RenewItem.decode(xml, strict);
    expect(issues).toEqual([]);
    expect(value).toEqual(read('RenewItem', edit(xml, / datatype="\w+"/g, '')));
    expect(ncip1.RenewItem.encode(value)).not.toContain('datatype');
  });

  test('must have the value that the DTD fixes', () => {
    const wrong = edit(xml, 'datatype="dateTime"', 'datatype="string"');
    expect(ncip1.RenewItem.safeDecode(wrong, strict).ok).toBe(false);
  });

  test('are not allowed in a version message', () => {
    const version = fixtureText('ncip1/valid/lookup-version.xml');
    const typed = edit(version, '<Value>', '<Value datatype="string">');
    expect(summarize(ncip1.LookupVersion.safeDecode(typed, strict).issues)).toEqual([
      'error unknown-attribute',
    ]);
  });
});

test('writes the DOCTYPE and the version unless told otherwise', () => {
  const { version: _, ...value } = read('CheckInItem');
  const root = `<NCIPMessage version="${NCIP1_VERSION}"><CheckInItem>`;
  expect(ncip1.CheckInItem.encode(value)).toContain(
    `<!DOCTYPE NCIPMessage PUBLIC "-//NISO//NCIP DTD Version 1.0//EN" "${NCIP1_VERSION}">\n${root}`,
  );
  expect(ncip1.CheckInItem.encode(value, { doctype: false })).toContain(`?>\n${root}`);
});

describe('the changes of 1.01', () => {
  const amount = {
    currencyCode: { scheme: 'urn:example:iso4217', value: 'EUR' },
    monetaryValue: 250,
  };
  const fees = { acknowledgedFeeAmount: amount, paidFeeAmount: amount };
  const { initiationHeader, uniqueUserId, uniqueItemId } = read('ItemCheckedOut');
  const { uniqueRequestId } = read('AcceptItem');
  const pair = { scheme: 'urn:example:list', value: 'Hold' };
  const base = { initiationHeader, uniqueItemId, uniqueUserId };

  test.each([
    ncip1.CheckOutItem.encode({ ...base, ...fees }),
    ncip1.RenewItem.encode({ ...base, ...fees }),
    ncip1.RequestItem.encode({ ...base, ...fees, requestType: pair, requestScopeType: pair }),
    ncip1.CancelRequestItem.encode({ ...base, ...fees, requestType: pair }),
    ncip1.UpdateRequestItem.encode({ initiationHeader, uniqueRequestId, addRequestFields: fees }),
    ncip1.UpdateRequestItem.encode({
      initiationHeader,
      uniqueRequestId,
      deleteRequestFields: fees,
    }),
  ])('put the paid fee after the acknowledged one (%#)', (xml) => {
    expect(xml).toContain('250</MonetaryValue></AcknowledgedFeeAmount><PaidFeeAmount>');
    expect(safeDecode(xml, strict).issues).toEqual([]);
  });

  test('let a lookup ask for no elements', () => {
    expect(ncip1.LookupItem.check({ initiationHeader, uniqueItemId })).toEqual([]);
    expect(ncip1.LookupUser.check({ initiationHeader, uniqueUserId })).toEqual([]);
  });
});

describe('the version of a message', () => {
  const bare = '<NCIPMessage VERSION><LookupUser><UserId/></LookupUser></NCIPMessage>';

  test.each(['1.0', '1.01', NCIP1_VERSION, 'https://ils.example.org/ncip_v1_01.dtd'])(
    'is 1 when it says %s',
    (version) => {
      expect(detect(edit(bare, 'VERSION', `version="${version}"`))).toBe('ncip1.LookupUser');
    },
  );

  test('is 2 in the namespace of version 2, whatever it says', () => {
    const root = `xmlns="http://www.niso.org/2008/ncip" version="${NCIP1_VERSION}"`;
    expect(detect(edit(bare, 'VERSION', root))).toBe('ncip2.LookupUser');
  });

  test('is told from the elements when the root is silent', () => {
    const xml = edit(dcbText('CheckInItem'), /<NCIPMessage [^>]*>/, '<NCIPMessage>');
    const { type, issues } = safeDecode(xml);
    expect([type, ...summarize(issues)]).toEqual(['ncip1.CheckInItem', 'warning repaired-value']);
  });
});

test('shows no password in an issue', () => {
  const twice = (element: string) =>
    `<${element}>first-secret</${element}><${element}>second-secret</${element}>`;
  let xml = edit(
    dcbText('AuthenticateUser'),
    '<FromAgencyId>',
    `${twice('FromSystemAuthentication')}$&`,
  );
  xml = edit(xml, '</FromAgencyId>', `$&${twice('FromAgencyAuthentication')}`);
  xml = edit(
    without(xml, 'AuthenticationInputData'),
    '<AuthenticationInput>',
    `$&${twice('AuthenticationInputData')}`,
  );
  const { issues } = ncip1.AuthenticateUser.safeDecode(xml);
  expect(summarize(issues)).toEqual(Array(3).fill('error conflict'));
  expect(JSON.stringify(issues)).not.toContain('-secret');
});

test('refuses a wrong message, when compiled and when written', () => {
  const { initiationHeader, uniqueUserId, uniqueItemId } = read('ItemCheckedOut');
  const open = { initiationHeader, uniqueUserId, uniqueItemId };
  // @ts-expect-error A loan must say when it ends.
  const endless: Input<Ncip1.ItemCheckedOut> = open;
  // @ts-expect-error It ends in one way only.
  const both: Input<Ncip1.ItemCheckedOut> = {
    ...open,
    dateDue: new Date(0),
    nonReturnableFlag: true,
  };
  expect(summarize(thrownIssues(() => ncip1.ItemCheckedOut.encode(endless)))).toEqual([
    'error missing',
  ]);
  expect(summarize(thrownIssues(() => ncip1.ItemCheckedOut.encode(both)))).toEqual([
    'error conflict',
  ]);
});
