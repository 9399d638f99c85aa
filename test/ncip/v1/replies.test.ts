import { describe, expect, test } from 'vitest';
import {
  isNcip1Notification,
  isNcip1Service,
  ncip1,
  ncip1Failure,
  ncip1Faults,
  ncip1Reply,
  ncip1ResponseHeader,
  ncipSchemes,
} from '../../../src/ncip/index.js';
import { edit, fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';
import { dcbText, loan, read, without } from './loan.js';

const services = Object.keys(ncip1).filter(isNcip1Service);
const busy = ncipSchemes.generalProcessingError.pair('Temporary Processing Failure');
const garbled = ncipSchemes.messagingErrorType.pair('Unknown Scheme');
const agency = (value: string, scheme = loan.agencyScheme) => ({
  uniqueAgencyId: { scheme, value },
});

test('knows 45 services, of which 20 are notifications', () => {
  expect(services).toHaveLength(45);
  // A notification is named for what has happened.
  const pastTense = services.filter((name) => /(ed|edIn|edOut|Sent)$/.test(name));
  expect(services.filter(isNcip1Notification)).toEqual(pastTense);
  expect(pastTense).toHaveLength(20);
  expect(['LookupVersion', 'AcceptItemResponse', '__proto__'].some(isNcip1Service)).toBe(false);
});

describe('the header', () => {
  test('is turned round, with each scheme echoed and no password', () => {
    const system = (value: string) => ({ scheme: 'urn:example:systems', value });
    const initiationHeader = {
      fromSystemId: system('broker'),
      fromSystemAuthentication: 'secret',
      fromAgencyId: agency('lend1'),
      fromAgencyAuthentication: 'secret',
      toSystemId: system('ils'),
      toAgencyId: agency('borr2', 'urn:example:isil'),
    };
    expect(ncip1ResponseHeader({ initiationHeader })).toStrictEqual({
      fromSystemId: system('ils'),
      fromAgencyId: agency('borr2', 'urn:example:isil'),
      toSystemId: system('broker'),
      toAgencyId: agency('lend1'),
    });
  });

  test('is whole even when the request has half of one', () => {
    expect(ncip1ResponseHeader({ initiationHeader: { fromAgencyId: agency('lend1') } })).toEqual({
      fromAgencyId: agency('unknown'),
      toAgencyId: agency('lend1'),
    });
  });
});

describe('a reply', () => {
  const request = read('CheckInItem');
  const { uniqueItemId } = request;

  test("is the service's own response", () => {
    expect(ncip1Reply('CheckInItem', request, { uniqueItemId })).toEqual(
      read('CheckInItemResponse'),
    );
    expect(ncip1Reply('ItemShipped', read('ItemShipped'), {})).toEqual(read('ItemShippedResponse'));
  });

  test("has the request's version, and what the responder adds to the header", () => {
    const responseHeader = { fromAgencyAuthentication: 'ours' };
    const reply = ncip1Reply(
      'CheckInItem',
      { ...request, version: '1.01' },
      { uniqueItemId, responseHeader },
    );
    expect(reply).toMatchObject({
      version: '1.01',
      responseHeader: { ...responseHeader, toAgencyId: agency('borr2') },
    });
  });

  test('is refused when it is not what the DTD allows', () => {
    // @ts-expect-error It must name the item.
    expect(summarize(thrownIssues(() => ncip1Reply('CheckInItem', request, {})))).toEqual([
      'error missing',
    ]);
    // @ts-expect-error A notification cannot carry a problem.
    const refused = () => ncip1Reply('ItemShipped', request, { problem: {} });
    expect(summarize(thrownIssues(refused))).toEqual(['error unknown-element']);
    // @ts-expect-error Version 1 has no such service.
    expect(summarize(thrownIssues(() => ncip1Reply('DeleteItem', request, {})))).toEqual([
      'error unknown-message',
    ]);
  });
});

describe('a failure', () => {
  test.each(services)('of %s takes the form that its response allows', (service) => {
    const codec: { encode(value: unknown): string } = ncip1[`${service}Response`];
    const write = (...types: (typeof busy)[]) =>
      codec.encode(
        ncip1Failure(
          service,
          undefined,
          types.map((type) => ({ type })),
        ),
      );
    const isNotification = isNcip1Notification(service);
    const messaging = `</ResponseHeader>${isNotification ? '' : '<Problem>'}<MessagingError>`;
    expect(write(busy)).toContain(
      isNotification ? messaging : '</ResponseHeader><Problem><ProcessingError>',
    );
    expect(write(busy)).toContain(`<ElementName>${service}</ElementName>`);
    expect(write(garbled)).toContain(messaging);
    expect(write(busy, garbled).split('<MessagingError>')).toHaveLength(3);
  });

  test('leads down to the element at fault', () => {
    const element = 'VisibleUserId/VisibleUserIdentifier';
    const type = ncipSchemes.lookupUserProcessingError.pair('Unknown User');
    expect(
      ncip1Failure('LookupUser', read('LookupUser'), { type, element, value: loan.patronBarcode }),
    ).toEqual(read('LookupUserResponse', fixtureText('ncip1/valid/dcb-unknown-user.xml')));
  });

  test('answers a request that could be read only in part', () => {
    const result = ncip1.ItemShipped.safeDecode(
      edit(dcbText('ItemShipped'), loan.transactionDate, 'soon'),
    );
    const partial = result.ok ? undefined : result.partial;
    expect(ncip1Failure('ItemShipped', partial, ncip1Faults(result.issues))).toEqual(
      read('ItemShippedResponse', fixtureText('ncip1/valid/dcb-notification-not-understood.xml')),
    );
  });

  test('tells a breach of the profile from one of the grammar', () => {
    const { issues } = ncip1.CheckInItem.safeDecode(
      without(dcbText('CheckInItem'), 'MandatedAction'),
      { profile: 'inn-reach-dcb' },
    );
    expect(ncip1Faults(issues)).toEqual([
      { type: ncipSchemes.messagingErrorType.pair('Protocol Error'), element: 'MandatedAction' },
    ]);
  });

  test('needs a fault with a type', () => {
    expect(summarize(thrownIssues(() => ncip1Failure('LookupUser', undefined, [])))).toEqual([
      'error missing',
    ]);
    // @ts-expect-error A type is a pair.
    const bare = () => ncip1Failure('LookupUser', undefined, { type: 'Unknown User' });
    expect(summarize(thrownIssues(bare))).toEqual(['error invalid-value']);
  });
});
