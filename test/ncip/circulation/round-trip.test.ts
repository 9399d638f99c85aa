import { describe, expect, test, vi } from 'vitest';
import { type CirculationClientOptions, circulationPartners } from '../../../src/ncip/index.js';
import { connect, DUE } from './wire.js';

const [user, item] = [{ userId: 'u1' }, { itemId: 'i1' }];

/** Each service with its smallest call, and its smallest answer. */
const SMALLEST = [
  ['lookupUser', user, {}],
  ['lookupItem', item, {}],
  ['requestItem', { ...user, ...item }, undefined],
  ['requestItem', { ...user, recordId: 'b1' }, { requestId: 'r9' }],
  ['cancelRequestItem', { ...user, requestId: 'r1' }, undefined],
  ['acceptItem', { requestId: 'r1' }, undefined],
  ['checkOutItem', { ...user, ...item }, { dueDate: DUE }],
  ['checkInItem', item, undefined],
  ['renewItem', { ...user, ...item }, undefined],
  ['deleteItem', item, undefined],
  [
    'createUserFiscalTransaction',
    { ...user, amount: '5.00', currency: 'USD' },
    { transactionId: 'f1' },
  ],
] as const;

const speakers = [undefined, ...Object.keys(circulationPartners)].flatMap((partner) =>
  [1, 2].map((version) => ({ partner, version }) as CirculationClientOptions),
);

test.each(speakers)('every service works with $partner in version $version', async (options) => {
  for (const [method, request, answer] of SMALLEST) {
    const handler = vi.fn(() => answer);
    const { ils, errors, warnings, served } = connect({ [method]: handler }, options);
    const call = ils[method](request as never);
    if (method === 'deleteItem' && options.version === 1) {
      await expect(call).rejects.toThrow('NCIP 1 has no DeleteItem.');
      continue;
    }
    expect(await call).toMatchObject({ ok: true, ...answer, issues: [] });
    expect(handler.mock.calls).toMatchObject([[request, { version: options.version }]]);
    expect([...errors, ...warnings, ...served]).toEqual([]);
  }
});

describe.each([1, 2] as const)('in version %i', (version) => {
  const patron = {
    userId: 'p7',
    patronBarcode: '0210',
    name: 'Example, Pat',
    givenName: 'Pat',
    surname: 'Example',
    email: 'pat@example.org',
    patronType: 'Adult',
    privilegeStatus: 'ACTIVE',
    privilegeDescription: 'Resident',
    expiryDate: '2027-01-31T00:00:00Z',
    blocks: ['Block Hold', 'Owes <too> much'],
    loans: [
      { itemId: 'i1', dueDate: DUE, amount: '0.500', currency: 'KWD' },
      { itemId: 'i2', noDueDate: true as const, amount: '300', currency: 'JPY' },
    ],
    requests: [{ requestId: 'r1', transactionDate: DUE, holdQueuePosition: 2 }],
  };

  test('a patron is one call', async () => {
    const { ils, sent } = connect({ lookupUser: () => patron }, { version });
    expect(await ils.lookupUser({ patronBarcode: '0210' })).toMatchObject(patron);
    expect(sent).toHaveLength(1);
  });

  test('only what is asked for is told of a patron', async () => {
    const { ils } = connect({ lookupUser: () => patron }, { version });
    const asking = {
      userElementTypes: ['Name Information'],
      loansDesired: false,
      requestsDesired: false,
    };
    const result = await ils.lookupUser({ ...user, ...asking });
    expect(result).toMatchObject({ name: patron.name });
    expect(JSON.stringify(result)).not.toMatch(/0210|pat@|Adult|Block|i1|r1/);
  });

  test('no amount is made up for a loan', async () => {
    const loans = [{ itemId: 'i1', dueDate: DUE }];
    const { ils, served } = connect({ lookupUser: () => ({ loans }) }, { version });
    const result = await ils.lookupUser(user);
    expect(result.ok && result.loans).toEqual(version === 2 ? loans : undefined);
    expect(served).toMatchObject(version === 2 ? [] : [{ code: 'dropped', path: ['loans'] }]);
  });

  test('a PIN is sent beside an id, never in its shadow', async () => {
    const lookupUser = vi.fn(() => ({}));
    const { ils, warnings } = connect({ lookupUser }, { version });
    const pin = { type: 'PIN', data: 'u1' };
    expect(await ils.lookupUser({ ...user, credentials: [pin] })).toMatchObject(user);
    expect(lookupUser.mock.calls).toMatchObject([
      [{ credentials: [{ type: 'User Id', data: 'u1' }, pin] }, {}],
    ]);
    expect(warnings).toEqual([]);
  });

  const copy = {
    itemId: 'i1',
    itemBarcode: '0310',
    title: 'Tides & <harbours>',
    author: 'Renée',
    itemType: 'Book',
    callNumber: 'GC 1',
    recordId: 'b1',
    standardNumber: '9780000000002',
    standardNumberType: 'ISBN',
    circulationStatus: 'On Loan',
    location: 'Stacks',
    holdQueueLength: 0,
  };
  const fee = {
    amount: '2.50',
    currency: 'EUR',
    fiscalAction: 'Assess',
    fiscalType: 'Fine',
    fiscalDescription: 'Late',
    transactionId: 'f1',
  };
  const when = { transactionDate: '2026-03-02T09:15:00Z' };

  test.each([
    ['lookupItem', { itemBarcode: '0310' }, copy],
    [
      'requestItem',
      {
        ...user,
        ...item,
        ...when,
        requestId: 'r1',
        requestType: 'Page',
        pickupLocation: 'MAIN',
        needBeforeDate: DUE,
        pickupExpiryDate: DUE,
      },
      { ...copy, ...fee, requestId: 'r2' },
    ],
    [
      'acceptItem',
      {
        ...user,
        ...copy,
        ...fee,
        ...when,
        requestId: 'r1',
        dueDate: DUE,
        patronBarcode: '0210',
        patronType: 'Adult',
      },
      { itemId: 't1' },
    ],
    [
      'checkOutItem',
      { ...user, ...item, requestId: 'r1', dueDate: DUE },
      { ...copy, dueDate: when.transactionDate, renewalCount: 0 },
    ],
    ['checkInItem', { ...item, ...when }, { ...user, ...fee }],
    [
      'createUserFiscalTransaction',
      { ...user, ...item, ...fee, requestId: 'r1' },
      { transactionId: 'f2' },
    ],
  ] as const)('all the keys of %s arrive, both ways', async (method, request, answer) => {
    const handler = vi.fn(() => answer);
    const { ils, warnings } = connect({ [method]: handler }, { version });
    expect(await ils[method](request as never)).toMatchObject(answer);
    expect(handler.mock.calls).toMatchObject([[request, {}]]);
    expect(warnings).toEqual([]);
  });

  test('a loan may have no end, and a renewal may be pending', async () => {
    const { ils } = connect(
      { checkOutItem: () => ({ dueDate: null }), renewItem: () => ({ pending: true }) },
      { version },
    );
    expect(await ils.checkOutItem({ ...user, ...item, dueDate: new Date(DUE) })).toMatchObject({
      noDueDate: true,
    });
    expect(await ils.renewItem({ ...user, ...item })).toMatchObject({
      ok: false,
      pending: true,
      problems: [{ type: { value: 'Pending' } }],
    });
  });

  test("a client's result can be passed on as a handler's answer", async () => {
    const far = connect(
      { lookupUser: ({ userId }, { fail }) => (userId === 'u1' ? patron : fail('Unknown User')) },
      { version: 2 },
    );
    const near = connect(
      { lookupUser: ({ userId }) => far.ils.lookupUser({ userId }) },
      { version },
    );
    expect(await near.ils.lookupUser(user)).toMatchObject(patron);
    expect(await near.ils.lookupUser({ userId: 'x' })).toMatchObject({
      problems: [{ type: { value: 'Unknown User' } }],
    });
    expect(near.served).toEqual([]);
  });
});
