import { describe, expect, expectTypeOf, test } from 'vitest';
import {
  formatPath,
  type Issue,
  NCIP1_VERSION,
  type Ncip2,
  ncip,
  ncip1,
  ncip1Failure,
  ncip2,
  ncipSchemes,
  readExt,
  toNcip1,
  toNcip2,
} from '../../../src/ncip/index.js';
import { fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';

const own = (value: string) => ({ scheme: 'urn:example:own', value });
const agency = (value: string) => ({ uniqueAgencyId: own(value) });
const initiationHeader = { fromAgencyId: agency('hub'), toAgencyId: agency('lib') };
const responseHeader = { fromAgencyId: agency('lib'), toAgencyId: agency('hub') };
const uniqueItemId = { ...agency('lender'), itemIdentifierValue: 'i1' };
const uniqueUserId = { ...agency('lib'), userIdentifierValue: 'p1' };
const visibleUserId = { visibleUserIdentifierType: own('Barcode'), visibleUserIdentifier: '0044' };
const visibleItemId = { visibleItemIdentifierType: own('Barcode'), visibleItemIdentifier: '0030' };
const typedUser = { userIdentifierType: own('Barcode'), userIdentifierValue: '0044' };
const typedItem = { itemIdentifierType: own('Barcode'), itemIdentifierValue: '0030' };
const pin = {
  authenticationInputData: ' 1234 ',
  authenticationDataFormatType: own('text/plain'),
  authenticationInputType: own('PIN'),
};
const SUPPLIED = { fromAgency: 'hub', toAgency: 'lib', agency: 'lib', scheme: 'urn:example:own' };

const read = (name: string) => ncip.decode(fixtureText(`ncip2/${name}.xml`));
const places = (issues: readonly Issue[]) =>
  issues.map(({ code, path }) => `${code} ${formatPath(path)}`.trim());

const checkOut = {
  type: 'ncip1.CheckOutItem',
  value: ncip1.CheckOutItem.normalize({ initiationHeader, uniqueUserId, uniqueItemId }),
} as const;
const authenticate = {
  type: 'ncip1.AuthenticateUser',
  value: ncip1.AuthenticateUser.normalize({ initiationHeader, authenticationInput: [pin] }),
} as const;

describe('visible ids', () => {
  test('are the typed ids of a lookup, and back', () => {
    const value = { initiationHeader, visibleUserId, userElementType: [own('visible user id')] };
    const user = toNcip2({ type: 'ncip1.LookupUser', value });
    expectTypeOf(user.value).toEqualTypeOf<Ncip2.LookupUser>();
    expect(user.value).toMatchObject({ userId: typedUser, userElementType: [own('User Id')] });
    expect(toNcip1(user).value).toEqual({
      ...value,
      version: NCIP1_VERSION,
      userElementType: [own('Visible User Id')],
    });

    const item = toNcip2({ type: 'ncip1.LookupItem', value: { initiationHeader, visibleItemId } });
    expect(item.value.itemId).toEqual(typedItem);
    expect(toNcip1(item).value.visibleItemId).toEqual(visibleItemId);
  });

  test('stay beside the unique ids of a notification', () => {
    const { value, issues } = toNcip2({
      type: 'ncip1.ItemCheckedIn',
      value: {
        initiationHeader,
        uniqueItemId,
        itemOptionalFields: { itemDescription: { visibleItemId } },
        userOptionalFields: { visibleUserId: [visibleUserId] },
      },
    });
    expect(value.itemId).toEqual({ agencyId: own('lender'), itemIdentifierValue: 'i1' });
    expect(readExt(value.itemOptionalFields?.itemDescription?.ext, 'ItemId')).toEqual([typedItem]);
    expect([value.userOptionalFields?.userId, issues]).toEqual([[typedUser], []]);
  });

  test("are made from a message's typed ids where it has optional fields", () => {
    const { value, issues } = toNcip1(
      { type: 'ncip2.ItemCheckedIn', value: { itemId: typedItem, userId: typedUser } },
      SUPPLIED,
    );
    expect(value).toMatchObject({
      uniqueItemId: { ...agency('lib'), itemIdentifierValue: '0030' },
      itemOptionalFields: { itemDescription: { visibleItemId } },
      userOptionalFields: { visibleUserId: [visibleUserId] },
    });
    expect(issues).toEqual([]);
  });

  test('are not made twice, and a type with no place is reported', () => {
    const itemDescription = {
      ext: {
        elements: [
          '<ItemId><ItemIdentifierType>Tag</ItemIdentifierType><ItemIdentifierValue>9</ItemIdentifierValue></ItemId>',
          '<ItemId/>',
        ],
      },
    };
    const value = {
      itemId: typedItem,
      userId: typedUser,
      itemOptionalFields: { itemDescription },
      userOptionalFields: { userId: [typedUser, { userIdentifierValue: 'untyped' }] },
    };
    const converted = toNcip1({ type: 'ncip2.ItemCheckedIn', value }, SUPPLIED);
    expect(converted.value.userOptionalFields?.visibleUserId).toEqual([visibleUserId]);
    expect(places(converted.issues)).toEqual([
      'dropped itemOptionalFields.itemDescription.ext.elements[1]',
      'dropped userOptionalFields.userId[1]',
      'dropped itemId.itemIdentifierType',
    ]);
    const checkIn = toNcip1({ type: 'ncip2.CheckInItem', value: { itemId: typedItem } }, SUPPLIED);
    expect(checkIn.issues).toMatchObject([{ code: 'dropped', found: 'Barcode' }]);
  });
});

describe('AuthenticateUser', () => {
  test('is a LookupUser that asks for nothing, and back', () => {
    const lookup = toNcip2(authenticate);
    expect(lookup).toMatchObject({
      type: 'ncip2.LookupUser',
      value: { authenticationInput: [pin], userElementType: [] },
    });
    expect(toNcip1(lookup)).toEqual({ ...authenticate, issues: [] });
    const value = { authenticationInput: [pin], loanedItemsDesired: true } as const;
    expect(toNcip1({ type: lookup.type, value }, SUPPLIED).type).toBe('ncip1.LookupUser');
  });

  test('gets its own response from a LookupUserResponse', () => {
    const { type, value, issues } = toNcip1(read('valid/lookup-user-response'), {
      inReplyTo: authenticate,
    });
    expect(type).toBe('ncip1.AuthenticateUserResponse');
    expect(value).toEqual({
      version: NCIP1_VERSION,
      responseHeader,
      uniqueUserId: { ...agency('lib'), userIdentifierValue: 'p0001234' },
    });
    expect(places(issues)).toEqual(['dropped loanedItem[0]', 'dropped userOptionalFields']);
  });
});

describe('problems', () => {
  const type = ncipSchemes.checkOutItemProcessingError.pair('User Blocked');

  test('have their nested names joined on the way up', () => {
    const fault = { type, element: 'UniqueUserId/UniqueAgencyId', value: 'x' };
    const value = ncip1Failure('CheckOutItem', checkOut.value, fault);
    expect(toNcip2({ type: 'ncip1.CheckOutItemResponse', value }).value.problem).toEqual([
      { problemType: type, problemElement: 'UniqueUserId/UniqueAgencyId', problemValue: 'x' },
    ]);
  });

  test('keep their terms on the way down, and lose their detail with a warning', () => {
    const { value, issues } = toNcip1(read('valid/check-out-refused'), { inReplyTo: checkOut });
    const processingErrorElement = {
      elementName: 'UserId',
      processingErrorElement: {
        elementName: 'UserIdentifierValue',
        processingErrorValue: '0004417',
      },
    };
    expect(value).toMatchObject({
      problem: { processingError: [{ processingErrorType: type, processingErrorElement }] },
      requiredFeeAmount: { monetaryValue: 2500 },
    });
    expect(issues).toMatchObject([{ code: 'dropped', found: 'Fines are over the limit.' }]);
  });

  test("at the top level become the response of the request's service", () => {
    const { type, value } = toNcip1(read('valid/problem'), { inReplyTo: checkOut });
    expect(type).toBe('ncip1.CheckOutItemResponse');
    expect(value).toMatchObject({
      responseHeader,
      problem: {
        messagingError: [
          { messagingErrorElement: { elementName: 'CheckOutItem' } },
          { messagingErrorType: ncipSchemes.generalProcessingError.pair('Unknown Agency') },
        ],
      },
    });
  });

  test('of a notification become messaging errors, and need an element', () => {
    const message = {
      type: 'ncip2.ItemShippedResponse',
      value: { problem: [{ problemType: type }] },
    } as const;
    expect(places(thrownIssues(() => toNcip1(message, SUPPLIED)))).toEqual(['missing problem[0]']);
    expect(
      toNcip1(message, { ...SUPPLIED, problemElement: '//UserId' }).value.messagingError,
    ).toEqual([{ messagingErrorType: type, messagingErrorElement: { elementName: '//UserId' } }]);
  });
});

describe('what version 1 requires', () => {
  test('is listed in full when it is nowhere', () => {
    const issues = thrownIssues(() => toNcip1(read('valid/request-item')));
    expect(places(issues)).toEqual([
      'missing userId.agencyId',
      'missing itemId[0]',
      'repaired-value requestScopeType',
      'dropped pickupLocation',
      'missing',
    ]);
    expect(issues.at(-1)?.message).toContain('give the options fromAgency and toAgency');
  });

  test('comes from the options, which replace nothing', () => {
    const scheme = (element: string, value: string) => `urn:${element}:${value}`;
    const options = { fromAgency: own('hub'), toAgency: own('lib'), agency: 'lend1', scheme };
    expect(toNcip1(read('valid/request-item'), options).value).toMatchObject({
      initiationHeader,
      uniqueUserId: { uniqueAgencyId: { scheme: 'urn:UniqueAgencyId:borr2', value: 'borr2' } },
      uniqueItemId: { uniqueAgencyId: { value: 'lend1' } },
      requestScopeType: ncipSchemes.requestScopeType.pair('Item'),
      needBeforeDate: '2026-03-25T23:59:00Z',
    });
  });

  test('comes from the request that is answered', () => {
    const value = {
      itemId: { itemIdentifierValue: 'i1' },
      userId: { userIdentifierValue: 'another' },
      dateDue: new Date('2026-04-06T21:59:00Z'),
    };
    const options = { inReplyTo: checkOut };
    expect(toNcip1({ type: 'ncip2.CheckOutItemResponse', value }, options).value).toEqual({
      version: NCIP1_VERSION,
      responseHeader,
      uniqueItemId,
      uniqueUserId: { ...agency('lib'), userIdentifierValue: 'another' },
      dateDue: '2026-04-06T21:59:00Z',
    });
  });

  test("includes a loan's reminder level and amount", () => {
    const response = read('valid/lookup-user-response');
    const missing = thrownIssues(() => toNcip1(response, SUPPLIED)).filter(
      ({ code }) => code === 'missing',
    );
    expect(places(missing)).toEqual(['missing loanedItem[0]', 'missing loanedItem[0]']);
    const supplied = { reminderLevel: 1, amount: { currencyCode: own('DKK'), monetaryValue: 0 } };
    expect(toNcip1(response, { ...SUPPLIED, ...supplied }).value).toMatchObject({
      userTransaction: { loanedItem: [{ ...supplied, dateDue: '2026-04-06T23:59:00+02:00' }] },
    });
  });

  test('has the v1_0 address of a v2_0 scheme', () => {
    const authenticationInputType = ncipSchemes.authenticationInputType.pair('Barcode Id');
    expect(toNcip1(read('valid/lookup-user-2.0-prefixed'), SUPPLIED).value).toMatchObject({
      authenticationInput: [{ authenticationInputType }],
    });
  });
});

describe('what has no place is reported', () => {
  test('for the further ids of a request', () => {
    const value = {
      userId: { userIdentifierValue: 'p1' },
      bibliographicId: [{ bibliographicItemId: { bibliographicItemIdentifier: '9780306406157' } }],
      itemId: [{ itemIdentifierValue: 'i1' }, { itemIdentifierValue: 'i2' }],
      requestType: own('Hold'),
      requestScopeType: own('Item'),
    };
    const converted = toNcip1({ type: 'ncip2.RequestItem', value }, SUPPLIED);
    expect(converted.value.uniqueItemId?.itemIdentifierValue).toBe('i1');
    expect(places(converted.issues)).toEqual(['dropped itemId[1]', 'dropped bibliographicId[0]']);
  });

  test('for unknown content, without showing it', () => {
    const { issues } = toNcip1(read('tolerated/out-of-order'), SUPPLIED);
    expect(places(issues)).toEqual(['dropped $unknown[0]']);
    expect(JSON.stringify(issues)).not.toContain('North');
  });

  test('for a scheme that is no URI', () => {
    const value = {
      initiationHeader,
      uniqueItemId,
      itemElementType: [{ scheme: '%', value: 'a' }],
    };
    expect(toNcip2({ type: 'ncip1.CheckInItem', value })).toMatchObject({
      value: { itemElementType: [{ value: 'a' }] },
      issues: [{ code: 'dropped', found: '%', path: ['itemElementType', 0, 'scheme'] }],
    });
  });
});

test('a message of the wanted version is returned as it is', () => {
  expect(toNcip1(checkOut)).toEqual({ ...checkOut, issues: [] });
  expect(toNcip2(read('valid/problem'))).toEqual(read('valid/problem'));
});

test.each([
  ['unknown-message', () => toNcip1(read('valid/lookup-item-set-response'), SUPPLIED)],
  ['unknown-message', () => toNcip1(read('valid/vendor-service'), SUPPLIED)],
  ['missing', () => toNcip1(read('valid/problem'), SUPPLIED)],
  ['conflict', () => toNcip1(read('valid/check-out-refused'), { inReplyTo: authenticate })],
  [
    'invalid-value',
    () => toNcip1(read('valid/problem'), { inReplyTo: read('valid/request-item') }),
  ],
  // @ts-expect-error not a message of NCIP
  ['unknown-message', () => toNcip2({ type: 'niso-core.Request', value: {} })],
  // @ts-expect-error the source is not valid
  ['missing', () => toNcip2({ type: 'ncip1.CheckInItem', value: { initiationHeader } })],
])('conversion is refused as %s in case %#', (code, call) => {
  expect(summarize(thrownIssues(call))).toEqual([`error ${code}`]);
});

test('the result can be written by its own codec', () => {
  expect(ncip2.CheckOutItem.encode(toNcip2(checkOut).value)).toContain(
    '<UserId><AgencyId ncip:Scheme="urn:example:own">lib</AgencyId><UserIdentifierValue>p1<',
  );
});
