import { describe, expect, expectTypeOf, test } from 'vitest';
import {
  circulationPartners,
  createCirculationClient,
  createCirculationResponder,
} from '../../../src/ncip/index.js';
import { toTcpListener } from '../../../src/transport/index.js';
import { failure, listenTcp, partner } from '../../support/loopback.js';
import { thrownIssues } from '../../support/outcomes.js';
import { el, HEADER_1, itemId, nest, PROBLEM_1, PROBLEM_2, userId, v1, v2 } from '../xml.js';
import { AGENCIES, clientOf, connect, DUE } from './wire.js';

const loan = { userId: 'u1', itemId: 'i1' };
const RETURNED = v2(el('CheckInItemResponse', itemId('i1')));

describe('a result', () => {
  test('holds only what the partner said', async () => {
    const { ils } = clientOf(() =>
      v2(nest('RequestItemResponse/RequestId/RequestIdentifierValue', '7')),
    );
    const { issues, message, ...flat } = await ils.requestItem(loan);
    expect(flat).toStrictEqual({ ok: true, requestId: '7' });
    expect(issues.map(({ code }) => code)).toContain('missing');
    expect(message.type).toBe('ncip2.RequestItemResponse');
  });

  test.each([
    [2, v2(el('CheckInItemResponse', PROBLEM_2, itemId('i1'))), 'Unknown Item'],
    [2, v2(PROBLEM_2), 'Unknown Item'],
    [2, v2(el('Response', PROBLEM_2)), 'Unknown Item'],
    [1, v1(el('Response', HEADER_1, PROBLEM_1)), 'Unknown Item'],
    [2, v2(el('ErrorResponse', PROBLEM_2)), 'Unknown Item'],
    [1, v1(el('NCIPError', HEADER_1, PROBLEM_1)), 'Unknown Item'],
    [1, v1(nest('ProcessingError/ProcessingErrorType/Value', 'Unknown Item')), 'Unknown Item'],
    [1, v1(el('CheckInItemResponse', PROBLEM_1)), 'Unknown Item'],
    [1, v1(el('ItemRequestedResponse', HEADER_1, PROBLEM_1)), 'Unknown Item'],
    [1, v2(PROBLEM_2), 'Unknown Item'],
    [2, v2(el('CheckInItemResponse', itemId('i1')), PROBLEM_2), 'Unknown Item'],
    [2, v2(PROBLEM_2, el('CheckInItemResponse', itemId('i1'))), 'Unknown Item'],
    [1, v1(el('CheckInItemResponse', HEADER_1), PROBLEM_1), 'Unknown Item'],
    [1, v1(el('CheckInItemResponse', HEADER_1)), 'Empty Response'],
  ] as const)('is a failure for a refusal in any form (%#)', async (version, xml, value) => {
    const result = await clientOf(() => xml, { version }).ils.checkInItem({ itemId: 'i1' });
    expect(result).toMatchObject({ ok: false, problems: [{ type: { value } }] });
    expect(result).not.toHaveProperty('itemId');
  });

  test("is no success for another service's response", async () => {
    expect((await failure(clientOf(() => RETURNED).ils.checkOutItem(loan))).code).toBe(
      'wrong-response',
    );
  });

  test.each(['CheckInItem', 'RenewItem'])(
    'is not chosen when a %sResponse follows',
    async (name) => {
      const xml = v2(el('CheckInItemResponse', itemId('i1')), el(`${name}Response`, PROBLEM_2));
      const error = await failure(clientOf(() => xml).ils.checkInItem({ itemId: 'i1' }));
      expect(error.code).toBe('invalid-response');
    },
  );

  const address = (type: string, data: string, more = '') =>
    el(
      'UserAddressInformation',
      el('UserAddressRoleType', 'Home'),
      more,
      el('ElectronicAddress', el('ElectronicAddressType', type), el('ElectronicAddressData', data)),
    );
  const slot = (type: string, status: string, more = '') =>
    el(
      'UserPrivilege',
      el('AgencyUserPrivilegeType', type),
      more,
      nest('UserPrivilegeStatus/UserPrivilegeStatusType', status),
    );
  const patronWith = async (...fields: string[]) => {
    const xml = v2(el('LookupUserResponse', userId('u1'), el('UserOptionalFields', ...fields)));
    const {
      issues: _,
      message: __,
      ...flat
    } = await clientOf(() => xml).ils.lookupUser({ userId: 'u1' });
    return flat;
  };

  test('has a mail address that was sent as a URI', async () => {
    expect(await patronWith(address('mailto', 'mailto:pat@example.org'))).toMatchObject({
      email: 'pat@example.org',
    });
  });

  test("finds a patron's facts where Koha and FOLIO put them", async () => {
    expect(
      await patronWith(
        nest(
          'NameInformation/PersonalNameInformation/StructuredPersonalUserName',
          el('GivenName', 'Pat'),
          el('Surname', 'Example'),
        ),
        address('TEL', '555'),
        address(
          'electronic mail address',
          'pat@example.org',
          el('ValidToDate', '2020-01-01T00:00:00Z'),
        ),
        slot('LIBRARY', 'MAIN'),
        slot('PROFILE', 'staff'),
        slot('STATUS', 'Ok', el('ValidToDate', DUE)),
        el('UserId', el('UserIdentifierType', 'uuid'), el('UserIdentifierValue', 'uu')),
      ),
    ).toStrictEqual({
      ok: true,
      userId: 'u1',
      name: 'Pat Example',
      givenName: 'Pat',
      surname: 'Example',
      email: 'pat@example.org',
      patronType: 'staff',
      privilegeStatus: 'Ok',
      expiryDate: DUE,
    });
  });

  test.each(['', 'Ext'])(
    'finds optional fields that stand without their wrapper (%s)',
    async (at) => {
      const put = (...fields: string[]) => (at ? el(at, ...fields) : fields.join(''));
      const patron = put(
        nest('NameInformation/PersonalNameInformation/UnstructuredPersonalUserName', 'Pat'),
        address('mailto', 'pat@example.org'),
        slot('staff', 'Ok', el('ValidToDate', DUE)),
        nest('BlockOrTrap/BlockOrTrapType', 'Block Hold'),
      );
      const found = clientOf(() => v2(el('LookupUserResponse', userId('u1'), patron)));
      expect(await found.ils.lookupUser({ userId: 'u1' })).toMatchObject({
        name: 'Pat',
        email: 'pat@example.org',
        patronType: 'staff',
        expiryDate: DUE,
        blocks: ['Block Hold'],
      });
      const copy = put(
        nest('BibliographicDescription/Author', 'Ann'),
        el('HoldQueueLength', '2'),
        el('DateDue', DUE),
      );
      const held = clientOf(() => v2(el('LookupItemResponse', itemId('i1'), copy)));
      expect(await held.ils.lookupItem({ itemId: 'i1' })).toMatchObject({
        author: 'Ann',
        holdQueueLength: 2,
        dueDate: DUE,
      });
    },
  );

  test('is no success for terms that must be accepted first, and is one for any due date', async () => {
    const lent = (body: string) =>
      clientOf(() => v2(el('CheckOutItemResponse', body))).ils.checkOutItem(loan);
    const fee = el('RequiredFeeAmount', el('CurrencyCode', 'USD'), el('MonetaryValue', '500'));
    expect((await lent(fee)).ok).toBe(false);
    expect((await lent(el('RequiredItemUseRestrictionType', 'In Library Use Only'))).ok).toBe(
      false,
    );
    expect((await lent(el('DateDue', '02/03/2027'))).ok).toBe(true);
  });

  test('never has the first of two values, or a date that reads two ways', async () => {
    expect(
      await patronWith(address('mailto', 'a@x.org'), address('mailto', 'b@x.org')),
    ).toStrictEqual({ ok: true, userId: 'u1', conflicts: { email: ['a@x.org', 'b@x.org'] } });
    const lent = (...dates: string[]) =>
      clientOf(() =>
        v2(el('CheckOutItemResponse', itemId('i1'), ...dates.map((date) => el('DateDue', date)))),
      ).ils.checkOutItem(loan);
    expect(await lent(DUE, DUE)).toMatchObject({ dueDate: DUE });
    expect(await lent(DUE, '2027-02-01T00:00:00Z')).not.toHaveProperty('dueDate');
    expect(await lent('02/03/2027')).not.toHaveProperty('dueDate');
  });

  test('is narrowed by ok', async () => {
    const result = await clientOf(() => RETURNED).ils.checkInItem({ itemId: 'i1' });
    // @ts-expect-error A failure has no id.
    expect(result.itemId).toBe('i1');
    if (result.ok) expectTypeOf(result.itemId).toEqualTypeOf<string | undefined>();
    else expectTypeOf(result.problems[0].type.value).toBeString();
  });
});

describe('a call', () => {
  test.each([
    ['checkOutItem', { ...loan, duedate: DUE }, 'write dueDate'],
    ['checkOutItem', { itemId: 'i1' }, 'checkOutItem needs userId, patronBarcode or credentials.'],
    ['checkOutItem', { ...loan, itemId: ' ' }, 'needs itemId'],
    ['checkOutItem', { ...loan, itemId: 7 }, 'itemId must be a string.'],
    [
      'checkOutItem',
      { ...loan, dueDate: '2027-01-20' },
      'dueDate must be a Date, or a date and time',
    ],
    ['lookupUser', { userId: 'u1', credential: [] }, 'write credentials'],
    ['createUserFiscalTransaction', { userId: 'u1', currency: 'USD' }, 'needs amount'],
    ['createUserFiscalTransaction', { userId: 'u1', amount: '5.00' }, 'needs currency'],
    [
      'createUserFiscalTransaction',
      { userId: 'u1', amount: 5, currency: 'USD' },
      'amount must be a string',
    ],
  ] as const)('to %s is refused before anything is sent (%#)', async (method, request, why) => {
    const { ils, sent } = clientOf(() => RETURNED);
    await expect(ils[method](request as never)).rejects.toThrow(why);
    expect(sent).toEqual([]);
  });

  test('warns of a key that is unknown, or has no place in the version', async () => {
    const { ils, warnings } = connect({ acceptItem() {} }, { version: 1 });
    const wider = { requestId: 'r1', pickupLocation: 'MAIN', colour: 'red' };
    await ils.acceptItem(wider);
    expect(warnings.map(({ code, path }) => `${code} ${path}`)).toEqual([
      'unknown-element colour',
      'dropped pickupLocation',
    ]);
  });

  test('sends authentication, and needs both agencies for any header', async () => {
    const { ils, sent } = clientOf(() => RETURNED, {
      version: 2,
      fromAgencyAuthentication: 'word',
    });
    await ils.checkInItem({ itemId: 'i1', toAgency: 'BRANCH' });
    expect(sent[0]).toMatch(/>word<\/FromAgencyAuthentication>.*BRANCH/);
    const half = clientOf(() => RETURNED, { version: 2, toAgency: undefined }).ils;
    await expect(half.checkInItem({ itemId: 'i1' })).rejects.toThrow('header needs toAgency');
  });
});

describe('a preset', () => {
  const HANDLERS = { acceptItem() {}, requestItem: () => ({ requestId: 'r1' }) };
  const accepted = { requestId: 'r1', title: 'Blåbær', pickupLocation: 'MAIN' };

  test.each([
    ['koha', /^<\?xml[^>]*>\s*<NCIPMessage xmlns="/],
    ['alma', /<ns1:AcceptItem>/],
    ['polaris', /^<NCIPMessage .*<ToAgencyId>.*>MAIN<.*<\/ToAgencyId>/],
    ['tlc', /tlcdelivers/],
    ['voyager', />Blab\?r</],
    ['wms', /WMS Circ.*>2\.00<.*ILL Request Id.*Hold For Fulfillment/],
  ] as const)('writes what %s expects', async (partner, pattern) => {
    const { ils, sent, warnings } = connect(HANDLERS, { partner });
    await ils.acceptItem(accepted);
    expect(sent[0]).toMatch(pattern);
    expect(warnings).toEqual([]);
  });

  test('is plain data, under the options and the call', async () => {
    expect(JSON.parse(JSON.stringify(circulationPartners))).toStrictEqual(circulationPartners);
    const partner = { ...circulationPartners.folio, encodeOptions: {} };
    const { ils, sent } = connect(HANDLERS, { partner, defaults: { pickupLocation: 'MAIN' } });
    await ils.requestItem({ userId: 'u1', recordId: 'b1' });
    await ils.requestItem({ ...loan, requestType: 'Loan' });
    expect(sent[0]).toMatch(/SYSNUMBER.*>Page<.*>Title<.*<PickupLocation>MAIN/);
    expect(sent[1]).toMatch(/>Loan<.*>Item</);
  });

  test('must exist, as a version must', () => {
    const made = (options: object) =>
      thrownIssues(() => createCirculationClient('http://127.0.0.1/', options))[0]?.message;
    expect(made({ partner: 'Kohaa' })).toContain('The presets are aleph,');
    expect(made({})).toContain('give 1 or 2');
    expect(made({ version: 2, defaults: { pickuplocation: 'x' } })).toContain(
      'write pickupLocation',
    );
  });

  test("labels Aleph's XML as a form, beside the caller's headers", async () => {
    const { url, requests } = await partner({ body: RETURNED });
    const headers = async () => ({ authorization: 'Bearer t' });
    await createCirculationClient(url, { ...AGENCIES, partner: 'aleph', headers }).checkInItem({
      itemId: 'i1',
    });
    expect(requests[0]?.headers).toMatchObject({
      'content-type': 'application/x-www-form-urlencoded',
      authorization: 'Bearer t',
    });
  });

  test('speaks bare TCP to Voyager', async () => {
    const address = await listenTcp(
      toTcpListener(createCirculationResponder(HANDLERS, { agency: 'LIB' })),
    );
    const ils = createCirculationClient(address, { ...AGENCIES, partner: 'voyager' });
    expect(await ils.acceptItem(accepted)).toMatchObject({ ok: true, requestId: 'r1' });
  });
});
