import { expect, test } from 'vitest';
import { decode, encode } from '../../../src/index.js';
import {
  type DcbDispatch,
  dcbDispatches,
  dcbReply,
  dcbView,
  ncipOutcome,
} from '../../../src/ncip/index.js';
import { summarize, thrownIssues } from '../../support/outcomes.js';
import { loan, profile, read } from '../v1/loan.js';

/** Sends each message as XML, has it answered, and logs what the library saw. */
function deliver(dispatches: readonly DcbDispatch[]) {
  return dispatches.map(({ service, role, agency, type, value }) => {
    const xml = encode(type, value, profile);
    expect(decode(xml, { ...profile, mode: 'strict' }).type).toBe(type);
    const request = read(service, xml);
    const view = dcbView(service, request);
    expect([view.toAgency, agency]).toEqual(
      Array(2).fill(role === 'user-agency' ? 'borr2' : 'lend1'),
    );

    const reply = dcbReply(service, request, {});
    expect(ncipOutcome(reply).ok).toBe(true);
    expect(reply.responseHeader.toAgencyId).toEqual(request.initiationHeader.fromAgencyId);
    const due = 'dueDate' in view ? ` due ${view.dueDate.slice(0, 10)}` : '';
    return `${view.fromAgency} > ${agency}: ${service}${due}`;
  });
}

test('a loan goes from request through shipping, renewal and recall to its return', () => {
  expect(
    deliver([
      ...dcbDispatches('requested', loan),
      ...dcbDispatches('shipped', loan),
      ...dcbDispatches('received-by-user-agency', loan),
      ...dcbDispatches('checked-out', loan),
      ...dcbDispatches('renewed', { ...loan, dueDate: '2026-04-15T23:59:00Z' }),
      ...dcbDispatches('recalled', { ...loan, dueDate: new Date('2026-04-01T12:00:00Z') }),
      ...dcbDispatches('checked-in', loan),
      ...dcbDispatches('received-by-item-agency', loan),
    ]),
  ).toEqual([
    'lend1 > borr2: ItemRequested',
    'borr2 > lend1: ItemRequested',
    'lend1 > borr2: ItemShipped',
    'borr2 > lend1: CheckOutItem',
    'lend1 > borr2: AcceptItem',
    'lend1 > borr2: ItemCheckedOut due 2026-03-25',
    'lend1 > borr2: ItemRenewed due 2026-04-15',
    'borr2 > lend1: RenewItem due 2026-04-15',
    'lend1 > borr2: ItemRecalled due 2026-04-01',
    'borr2 > lend1: ItemRecalled due 2026-04-01',
    'lend1 > borr2: ItemCheckedIn',
    'lend1 > borr2: ItemReceived',
    'borr2 > lend1: CheckInItem',
  ]);
});

test('a request is cancelled before any copy is chosen', () => {
  const { itemBarcode: _, dueDate: __, requestId: ___, ...request } = loan;
  expect(
    deliver([...dcbDispatches('requested', request), ...dcbDispatches('cancelled', request)]),
  ).toEqual([
    'lend1 > borr2: ItemRequested',
    'borr2 > lend1: ItemRequested',
    'lend1 > borr2: ItemRequestCancelled',
    'borr2 > lend1: ItemRequestCancelled',
  ]);
});

test('the borrower hears of the record number, and the lender of the barcode', () => {
  expect(dcbDispatches('shipped', loan).map(({ value }) => value)).toEqual([
    read('ItemShipped'),
    read('CheckOutItem'),
  ]);
});

test("a session begins with the borrower's two lookups, in the broker's name", () => {
  const session = { fromAgency: 'dcb00', userAgency: 'borr2', agencyScheme: loan.agencyScheme };
  const credentials = [
    { type: 'Barcode Id', data: loan.patronBarcode },
    { type: 'PIN', data: '0000' },
  ];
  expect([
    ...dcbDispatches('session-begun', { ...session, credentials }),
    ...dcbDispatches('user-authenticated', { ...session, userId: loan.userId }),
  ]).toMatchObject([
    { agency: 'borr2', value: read('AuthenticateUser') },
    { agency: 'borr2', value: read('LookupUser') },
  ]);
});

test('a library that lends to its own patron gets the messages of both roles', () => {
  const dispatches = dcbDispatches('renewed', { ...loan, itemAgency: 'borr2' });
  expect(dispatches.map(({ agency, role }) => `${agency} ${role}`)).toEqual([
    'borr2 user-agency',
    'borr2 item-agency',
  ]);
});

test('an event is refused when it is unknown or its data is incomplete', () => {
  const { dueDate: _, ...undated } = loan;
  // @ts-expect-error A renewal has a new due date.
  expect(thrownIssues(() => dcbDispatches('renewed', undated))).toMatchObject([
    { message: 'ItemRenewed needs dueDate.' },
  ]);
  // @ts-expect-error There is no such event.
  expect(summarize(thrownIssues(() => dcbDispatches('toString', loan)))).toEqual([
    'error invalid-value',
  ]);
});
