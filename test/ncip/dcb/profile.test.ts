import { describe, expect, test } from 'vitest';
import { safeDecode } from '../../../src/index.js';
import { dcbElements, dcbServices, isDcbService, ncip1 } from '../../../src/ncip/index.js';
import { edit, fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';
import { dcbText, profile, read, without } from '../v1/loan.js';

const services = Object.keys(dcbServices).filter(isDcbService);
const issuesOf = (xml: string) => safeDecode(xml, profile).issues;
const errorsOf = (xml: string) => issuesOf(xml).filter(({ severity }) => severity === 'error');

describe('the tables', () => {
  test('have as many rows for each service as 7.5.2', () => {
    expect(
      Object.fromEntries(services.map((service) => [service, dcbElements(service).length])),
    ).toEqual({
      AuthenticateUser: 5,
      LookupUser: 7,
      AcceptItem: 23,
      CheckInItem: 7,
      CheckOutItem: 9,
      RenewItem: 10,
      ItemCheckedIn: 11,
      ItemCheckedOut: 20,
      ItemRecalled: 20,
      ItemReceived: 19,
      ItemRenewed: 19,
      ItemRequestCancelled: 10,
      ItemRequested: 23,
      ItemShipped: 16,
    });
  });

  test('excuse only the lookups, which are the rows of 7.7', () => {
    const lookups = ['AuthenticateUser', 'LookupUser'];
    expect(services.filter((name) => dcbServices[name].needed !== 'if-applicable')).toEqual(
      lookups,
    );
    expect(services.filter((name) => dcbServices[name].lookup)).toEqual(lookups);
  });

  test('give each name its place in that message', () => {
    const barcode = (message: 'AcceptItem' | 'CheckInItem') =>
      dcbElements(message).find(({ name }) => name === 'ItemBarcode')?.path;
    expect(barcode('AcceptItem')).toBe(
      'ItemOptionalFields/ItemDescription/VisibleItemId/VisibleItemIdentifier',
    );
    expect(barcode('CheckInItem')).toBe('UniqueItemId/ItemIdentifierValue');
    expect(dcbElements('RenewItem')).toContainEqual({ name: 'NcipAddrPort', required: true });
  });

  test('have no other service', () => {
    // @ts-expect-error The profile does not use it.
    expect(summarize(thrownIssues(() => dcbElements('RequestItem')))).toEqual([
      'error unknown-message',
    ]);
    expect(summarize(issuesOf(fixtureText('ncip1/valid/lookup-request.xml')))).toEqual([
      'error profile',
    ]);
  });
});

describe('a required element', () => {
  const texts = [
    ...services,
    'AuthenticateUserResponse' as const,
    'LookupUserResponse' as const,
  ].flatMap((message) =>
    dcbElements(message).flatMap(({ name, path, required }) =>
      required && path && !/Date|Electronic|Input|NameInformation/.test(path)
        ? [{ message, name, path }]
        : [],
    ),
  );

  test.each(texts)('$name of $message is reported when empty', ({ message, name, path }) => {
    const down = path
      .split('/')
      .map((element) => `<${element}[ >]`)
      .join('.*?');
    const xml = edit(
      dcbText(message),
      new RegExp(`(${down}(?:datatype="string">)?)[^<]+`, 's'),
      '$1',
    );
    expect(errorsOf(xml).map((issue) => issue.message)).toContain(
      `The profile requires ${name} (${message}/${path}), which is empty.`,
    );
  });

  test("is reported with the profile's name, the real path and a line", () => {
    expect(errorsOf(without(dcbText('RenewItem'), 'DesiredDateDue'))).toMatchObject([
      {
        rule: 'inn-reach-dcb/required-element',
        message:
          'The profile requires DesiredDueDate (RenewItem/DesiredDateDue), which is missing.',
        path: ['desiredDateDue'],
        line: 4,
      },
    ]);
  });

  test.each([
    ['CheckOutItem', 'MandatedAction', ['MandatedAction']],
    ['AcceptItem', 'UserPrivilege', ['PatronType', 'AgencyUserPrivilegeTypeURI']],
    ['ItemRequested', 'DateOfUserRequest', ['DateOfUserRequest']],
    ['ItemRenewed', 'MediumType', ['MediumTypeURI']],
    ['ItemShipped', 'UniqueRequestId', ['UniqueRequestId']],
    ['LookupUserResponse', 'NameInformation', ['Name Information']],
    ['AcceptItem', 'Author', []],
    ['ItemCheckedIn', 'MediumType', []],
  ])('of %s without %s is %j', (message, element, names) => {
    const reported = errorsOf(without(dcbText(message), element)).map(
      (issue) => /requires (.*?) \(/.exec(issue.message)?.[1],
    );
    expect(reported).toEqual(names);
  });

  test('stops the writing, and only under the profile', () => {
    const value = { ...read('CheckInItem'), mandatedAction: undefined };
    expect(ncip1.CheckInItem.check(value)).toEqual([]);
    expect(summarize(thrownIssues(() => ncip1.CheckInItem.encode(value, profile)))).toEqual([
      'error inn-reach-dcb/required-element',
    ]);
  });
});

test.each([
  ['Circulate', []],
  ['Hold For Pickup', ['warning inn-reach-dcb/known-departure']],
  ['Hold For Pickup And Notify', ['error inn-reach-dcb/fixed-value']],
])('the requested action %s gives %j', (action, expected) => {
  expect(summarize(issuesOf(edit(dcbText('AcceptItem'), 'circulate', action)))).toEqual(expected);
});

test('accepts a request without either barcode', () => {
  const xml = without(without(dcbText('ItemRequested'), 'VisibleItemId'), 'VisibleUserId');
  expect(summarize(issuesOf(xml))).toEqual(Array(2).fill('warning inn-reach-dcb/known-departure'));
});

test('takes an electronic address for the pickup location, as the profile has it', () => {
  const type =
    '<ElectronicAddressType><Scheme>urn:example:a</Scheme><Value>b</Value></ElectronicAddressType>';
  const address = `<ElectronicAddress>${type}<ElectronicAddressData>Harbour</ElectronicAddressData></ElectronicAddress>`;
  expect(
    issuesOf(edit(dcbText('ItemShipped'), /<PhysicalAddress>.*<\/PhysicalAddress>/s, address)),
  ).toEqual([]);
});

test('warns of user details that are not asked for or not returned, but never of blocks', () => {
  const [asked] = issuesOf(without(dcbText('LookupUser'), 'UserElementType'));
  expect(asked).toMatchObject({
    rule: 'inn-reach-dcb/user-details',
    message: expect.stringContaining('Name Information'),
  });
  const response = dcbText('LookupUserResponse');
  expect(summarize(issuesOf(without(response, 'ValidToDate')))).toEqual([
    'warning inn-reach-dcb/user-details',
  ]);
  expect(issuesOf(without(response, 'BlockOrTrap'))).toEqual([]);
});
