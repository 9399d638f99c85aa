import { describe, expect, test, vi } from 'vitest';
import {
  type DcbMessageName,
  dcbAgencyScheme,
  dcbDispatches,
  dcbMessage,
  dcbReply,
  dcbServices,
  dcbView,
  isDcbService,
  ncip1,
  ncipSchemes,
} from '../../../src/ncip/index.js';
import { edit, fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';
import { BROKER, dcbText, loan, patron, read, without } from '../v1/loan.js';

const services = Object.keys(dcbServices).filter(isDcbService);
const messages = services.flatMap((service): DcbMessageName[] => [service, `${service}Response`]);
const toBorrower = { ...loan, fromAgency: 'lend1', toAgency: 'borr2' };
const { agencyScheme } = loan;

describe('a view', () => {
  test("has a message in the profile's terms", () => {
    const { dueDate: _, pickupLocation: __, deliveryStop: ___, ...accepted } = toBorrower;
    const view = dcbView('AcceptItem', read('AcceptItem'));
    expect(view).toStrictEqual({
      ...accepted,
      requestAgency: 'lend1',
      requestedAction: 'circulate',
    });
    // @ts-expect-error AcceptItem carries no due date.
    expect(view.dueDate).toBeUndefined();
  });

  test("takes the lender's item id for the barcode", () => {
    const { userId, userAgency, itemBarcode, itemAgency, transactionDate, dueDate } = loan;
    expect(dcbView('RenewItem', read('RenewItem'))).toStrictEqual({
      fromAgency: 'borr2',
      toAgency: 'lend1',
      agencyScheme,
      userId,
      userAgency,
      itemBarcode,
      itemAgency,
      transactionDate,
      dueDate,
    });
  });

  test('has all that a lookup returns', () => {
    expect(dcbView('LookupUserResponse', read('LookupUserResponse'))).toStrictEqual({
      ...patron,
      fromAgency: 'borr2',
      toAgency: 'dcb00',
      userAgency: 'borr2',
      agencyScheme,
    });
  });

  test('picks the barcode and the e-mail address among others, and joins a name', () => {
    const pair = (name: string, value: string) =>
      `<${name}><Scheme>urn:example:a</Scheme><Value>${value}</Value></${name}>`;
    const number = `<VisibleUserId>${pair('VisibleUserIdentifierType', 'Institution Id Number')}<VisibleUserIdentifier>9</VisibleUserIdentifier></VisibleUserId>`;
    const phone = `<UserAddressInformation>${pair('UserAddressRoleType', 'Home')}<ElectronicAddress>${pair('ElectronicAddressType', 'tel')}<ElectronicAddressData>555</ElectronicAddressData></ElectronicAddress></UserAddressInformation>`;
    const name =
      '<StructuredPersonalUserName><GivenName>Patron</GivenName><Surname>Example</Surname></StructuredPersonalUserName>';
    let xml = edit(dcbText('LookupUserResponse'), '<VisibleUserId>', `${number}$&`);
    xml = edit(edit(xml, '<UserAddressInformation>', `${phone}$&`), /<Unstructured.*/, name);
    const view = (text: string) => dcbView('LookupUserResponse', read('LookupUserResponse', text));
    expect(view(xml)).toMatchObject({
      patronBarcode: patron.patronBarcode,
      email: patron.email,
      name: 'Patron Example',
    });
    expect(view(edit(xml, 'mailto', 'fax'))).not.toHaveProperty('email');
  });

  test('never picks one of two values', () => {
    const twice = (element: string, from: string, to: string) => {
      const xml = dcbText('LookupUserResponse').replace(
        new RegExp(`<${element}>.*</${element}>`, 's'),
        (one) => one + edit(one, from, to),
      );
      return dcbView('LookupUserResponse', read('LookupUserResponse', xml));
    };
    const view = twice('UserAddressInformation', 'patron@', 'other@');
    expect(view).not.toHaveProperty('email');
    expect(view.conflicts).toEqual({ email: [patron.email, 'other@example.org'] });
    expect(thrownIssues(() => twice('UserPrivilege', 'Consortium Adult', 'Child'))).toMatchObject([
      { code: 'conflict', path: ['patronType'] },
    ]);
  });

  test('is refused for a message that lacks what its type promises', () => {
    const value = read('ItemCheckedIn', without(dcbText('ItemCheckedIn'), 'Title'));
    expect(summarize(thrownIssues(() => dcbView('ItemCheckedIn', value)))).toEqual([
      'error inn-reach-dcb/required-element',
    ]);
  });

  test('of a failure has its faults, and builds it again', () => {
    const value = read('LookupUserResponse', fixtureText('ncip1/valid/dcb-unknown-user.xml'));
    const view = dcbView('LookupUserResponse', value);
    expect(view.faults).toEqual([
      {
        type: ncipSchemes.lookupUserProcessingError.pair('Unknown User'),
        element: 'VisibleUserId/VisibleUserIdentifier',
        value: loan.patronBarcode,
      },
    ]);
    expect(dcbMessage('LookupUserResponse', view)).toEqual(value);
  });
});

describe('a builder', () => {
  test.each(messages)('makes %s from its view', (message) => {
    const value = read(message);
    expect(dcbMessage(message, dcbView(message, value))).toEqual(value);
  });

  test('looks a user up by barcode, as the broker does', () => {
    const flat = { fromAgency: 'dcb00', toAgency: 'borr2', agencyScheme };
    expect(dcbMessage('LookupUser', { ...flat, patronBarcode: loan.patronBarcode })).toEqual(
      read('LookupUser', fixtureText('ncip1/valid/dcb-lookup-user-by-barcode.xml')),
    );
    expect(thrownIssues(() => dcbMessage('LookupUser', flat))[0]?.message).toBe(
      'LookupUser needs userId, patronBarcode or credentials.',
    );
  });

  test('takes a Date, and keeps text as text', () => {
    const value = dcbMessage('ItemRecalled', {
      ...toBorrower,
      dueDate: new Date(Date.UTC(2026, 2, 9)),
      title: '</Title>&',
    });
    const xml = ncip1.ItemRecalled.encode(value);
    expect(xml).toContain('<DateDue>2026-03-09T00:00:00Z</DateDue>');
    expect(dcbView('ItemRecalled', read('ItemRecalled', xml)).title).toBe('</Title>&');
  });

  test("uses a standard scheme only for a standard value, where the partner has no broker's", () => {
    const value = dcbMessage('ItemRequested', { ...toBorrower, agencyScheme: 'urn:example:sites' });
    expect(value.requestType.scheme).toBe(ncipSchemes.requestType.uri);
    expect(value.itemOptionalFields?.bibliographicDescription?.mediumType?.scheme).toBe(
      'urn:example:sites',
    );
  });

  test('names every key that is missing, misspelt or of the wrong kind', () => {
    const { title: _, patronBarcode: __, ...lacking } = toBorrower;
    const problems = (flat: object) =>
      // @ts-expect-error It may be anything.
      thrownIssues(() => dcbMessage('ItemReceived', flat)).map(
        ({ code, path }) => `${code} ${path}`,
      );
    expect(problems(lacking)).toEqual(['missing title', 'missing patronBarcode']);
    expect(
      problems({ ...toBorrower, itemBarcode: 31, callnumber: 'GC', ['__proto__']: 'x' }),
    ).toEqual([
      'invalid-value itemBarcode',
      'unknown-element callnumber',
      'unknown-element __proto__',
    ]);
  });

  test('refuses a near miss of a key, in a list too, and warns of any other', () => {
    const { callNumber, ...rest } = toBorrower;
    const [misspelt, wider] = [
      { ...rest, callNumbr: callNumber },
      { ...toBorrower, colour: 'red' },
    ];
    const login = {
      ...toBorrower,
      credentials: [
        { type: 'PIN', data: '1' },
        { type: 'PIN', Data: '2' },
      ] as never,
    };
    expect(thrownIssues(() => dcbMessage('ItemReceived', misspelt))[0]?.message).toContain(
      'write callNumber',
    );
    expect(thrownIssues(() => dcbMessage('AuthenticateUser', login))[0]?.path).toEqual([
      'credentials',
      1,
      'Data',
    ]);
    const onWarning = vi.fn();
    expect(dcbMessage('ItemReceived', wider, { onWarning })).toEqual(read('ItemReceived'));
    dcbDispatches('requested', wider, { onWarning });
    expect(onWarning.mock.calls).toMatchObject(
      Array(2).fill([{ path: ['colour'], severity: 'warning' }]),
    );
  });

  test("sends section 9's authentication, which no view shows", () => {
    const secrets = { fromAgencyAuthentication: 'a-secret', fromSystemAuthentication: 's-secret' };
    const value = dcbMessage('ItemShipped', { ...toBorrower, ...secrets, fromSystemId: 'DCB' });
    expect(value.initiationHeader).toMatchObject({
      ...secrets,
      fromSystemId: { scheme: `${BROKER}FromSystemId`, value: 'DCB' },
    });
    expect(
      dcbDispatches('cancelled', { ...loan, ...secrets })[1]?.value.initiationHeader,
    ).toMatchObject(secrets);
    expect(JSON.stringify(dcbView('ItemShipped', value))).not.toContain('secret');
  });

  test("makes the scheme from the broker's address", () => {
    expect(dcbAgencyScheme('https://dcb.example.org:6601/IRCIRCD')).toBe(`${BROKER}UniqueAgencyId`);
    for (const wrong of ['dcb.example.org', agencyScheme]) {
      expect(summarize(thrownIssues(() => dcbAgencyScheme(wrong)))).toEqual([
        'error invalid-value',
      ]);
    }
  });
});

describe('a reply', () => {
  test('to a lookup is one call', () => {
    const request = read('LookupUser', fixtureText('ncip1/valid/dcb-lookup-user-by-barcode.xml'));
    expect(dcbReply('LookupUser', request, patron)).toEqual(read('LookupUserResponse'));
    const lacking = () =>
      dcbReply('LookupUser', request, { userId: '1', name: 'N', patronBarcode: '2' });
    expect(thrownIssues(lacking)).toMatchObject([{ code: 'missing', path: ['patronType'] }]);
  });

  test('to a lookup demands and sends only what was asked for', () => {
    const asking = (...userElementTypes: string[]) =>
      dcbMessage('LookupUser', { ...toBorrower, userElementTypes });
    const xml = ncip1.LookupUserResponse.encode(
      dcbReply('LookupUser', asking('name information'), patron),
    );
    expect(xml).toContain(patron.name);
    expect(xml).not.toMatch(/patron@|021000777034|Consortium|Block/);
    const blocked = dcbReply('LookupUser', asking('Block Or Trap'), {
      userId: '1',
      blocks: ['Block Hold'],
    });
    expect(blocked.userOptionalFields?.blockOrTrap).toHaveLength(1);
    const nameless = () => dcbReply('LookupUser', asking('Name Information'), { userId: '1' });
    expect(thrownIssues(nameless)).toMatchObject([{ code: 'missing', path: ['name'] }]);
  });

  test('to a login names the user', () => {
    expect(dcbReply('AuthenticateUser', read('AuthenticateUser'), { userId: loan.userId })).toEqual(
      read('AuthenticateUserResponse'),
    );
  });

  test.each(services.filter((name) => !/User$|^CheckOutItem$/.test(name)))(
    'to %s needs nothing but the request',
    (service) => {
      expect(dcbReply(service, read(service), {})).toEqual(read(`${service}Response`));
    },
  );

  test('to a check-out has the due date, or says that there is none', () => {
    const request = read('CheckOutItem');
    expect(dcbReply('CheckOutItem', request, { dueDate: loan.dueDate })).toEqual(
      read('CheckOutItemResponse'),
    );
    expect(dcbReply('CheckOutItem', request, {}).indeterminateLoanPeriodFlag).toBe(true);
  });

  test('to a renewal may give another date, or put the decision off', () => {
    const request = read('RenewItem');
    expect(dcbReply('RenewItem', request, { dueDate: '2026-03-20T00:00:00Z' }).dateDue).toBe(
      '2026-03-20T00:00:00Z',
    );
    expect(
      dcbView('RenewItemResponse', dcbReply('RenewItem', request, { pending: true })),
    ).toMatchObject({ pending: true });
  });

  test("may name the borrower's temporary record", () => {
    expect(dcbReply('AcceptItem', read('AcceptItem'), { itemId: 't1' }).uniqueItemId).toEqual({
      uniqueAgencyId: { scheme: agencyScheme, value: 'borr2' },
      itemIdentifierValue: 't1',
    });
  });

  test('fails in the form that the service allows', () => {
    const faults = [{ type: ncipSchemes.checkInItemProcessingError.pair('Unknown Item') }];
    expect(
      dcbReply('CheckInItem', read('CheckInItem'), { faults }).problem?.processingError,
    ).toHaveLength(1);
    expect(
      dcbReply('ItemCheckedIn', read('ItemCheckedIn'), { faults }).messagingError,
    ).toHaveLength(1);
  });
});
