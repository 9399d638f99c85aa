import { describe, expect, test } from 'vitest';
import {
  isNcip2Notification,
  isNcip2Service,
  NCIP2_VERSION,
  ncip,
  ncip1Failure,
  ncip1Reply,
  ncip2,
  ncip2Failure,
  ncip2Faults,
  ncip2Problem,
  ncip2Reply,
  ncipOutcome,
  ncipSchemes,
} from '../../../src/ncip/index.js';
import { fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';

const read = (name: string) => fixtureText(`ncip2/${name}.xml`);
const lookup = ncip2.LookupUser.decode(read('valid/lookup-user-2.0-prefixed')).value;
const userId = { userIdentifierValue: 'p1' };
const blocked = ncipSchemes.checkOutItemProcessingError.pair('User Blocked');
const syntax = ncipSchemes.messagingErrorType.pair('Invalid Message Syntax Error');

describe('a reply', () => {
  test("has the request's version and its header turned round, without the password", () => {
    const { version, responseHeader } = ncip2Reply('LookupUser', lookup, { userId });
    expect(version).toBe('http://www.niso.org/schemas/ncip/v2_0/ncip_v2_0.xsd');
    expect(responseHeader).toEqual({
      fromAgencyId: { agencyId: { scheme: 'urn:example:agencies', value: 'lend1' } },
      toSystemId: { value: 'portal' },
      toAgencyId: { agencyId: { value: 'borr2' } },
    });
  });

  test('has no header when the request names no agencies, and takes additions to one', () => {
    expect(ncip2Reply('ItemShipped', {}, {})).toEqual({ version: NCIP2_VERSION, problem: [] });
    const responseHeader = { fromSystemId: { value: 'ils' } };
    expect(ncip2Reply('LookupUser', lookup, { userId, responseHeader })).toMatchObject({
      responseHeader: { ...responseHeader, toSystemId: { value: 'portal' } },
    });
  });

  test('can refuse every service, and the outcome says so', () => {
    const services = Object.keys(ncip2).filter(isNcip2Service);
    const statuses = services.map(
      (service) => ncipOutcome(ncip2Failure(service, lookup, { type: blocked })).status,
    );
    expect(statuses).toEqual(Array(47).fill('failed'));
    expect(services.filter(isNcip2Notification)).toHaveLength(20);
  });

  test('explains a request that could only partly be read', () => {
    const result = ncip2.CheckOutItem.safeDecode(read('invalid/no-item-and-unclear-date'));
    const partial = result.ok ? undefined : result.partial;
    expect(ncip2Failure('CheckOutItem', partial, ncip2Faults(result.issues)).problem).toMatchObject(
      [
        { problemType: syntax, problemElement: 'ItemId' },
        { problemElement: 'DesiredDateDue', problemValue: '04/05/2026' },
      ],
    );
  });

  test('is a Problem of its own when the service is not known', () => {
    const { issues } = ncip.safeDecode(read('invalid/service-of-version-1'));
    const { problem } = ncip2Problem(ncip2Faults(issues));
    expect(problem).toMatchObject([{ problemType: { value: 'Unknown Service' } }]);
    expect(problem[0]?.problemDetail).toContain('<AuthenticateUser>');
  });

  test.each([
    ['missing', () => ncip2Problem([])],
    // @ts-expect-error a fault's type is a pair
    ['invalid-value', () => ncip2Failure('LookupUser', lookup, { type: 'Unknown User' })],
    // @ts-expect-error only version 1 has this service
    ['unknown-message', () => ncip2Reply('AuthenticateUser', lookup, { userId })],
    // @ts-expect-error the response needs a user
    ['missing', () => ncip2Reply('LookupUser', lookup, {})],
  ])('is refused as %s for wrong call %#', (code, call) => {
    expect(summarize(thrownIssues(call))).toEqual([`error ${code}`]);
  });
});

describe('the outcome', () => {
  test('of a refusal has the same shape in both versions', () => {
    const problem = {
      kind: 'processing',
      type: blocked,
      element: 'UserId/UserIdentifierValue',
      value: '0004417',
    };
    const fault = { ...problem, element: 'UserId/UserIdentifierValue' };
    expect(ncipOutcome(ncip1Failure('CheckOutItem', {}, fault))).toEqual({
      ok: false,
      status: 'failed',
      problems: [{ ...problem, path: ['problem', 'processingError', 0] }],
    });
    expect(ncipOutcome(ncip2.CheckOutItemResponse.decode(read('valid/check-out-refused')))).toEqual(
      {
        ok: false,
        status: 'failed',
        problems: [{ ...problem, detail: 'Fines are over the limit.', path: ['problem', 0] }],
      },
    );
  });

  test('finds messaging errors in both of their places in version 1', () => {
    const paths = (['ItemShipped', 'LookupUser'] as const).map((service) =>
      ncipOutcome(ncip1Failure(service, {}, { type: syntax })).problems.map(({ kind, path }) => [
        kind,
        ...path,
      ]),
    );
    expect(paths).toEqual([
      [['messaging', 'messagingError', 0]],
      [['messaging', 'problem', 'messagingError', 0]],
    ]);
  });

  test.each([
    ['succeeded', ncip1Reply('ItemShipped', {}, {})],
    ['succeeded', ncip2Reply('ItemShipped', {}, {})],
    ['succeeded', ncip2Reply('LookupUser', {}, { userId })],
    ['pending', ncip1Reply('RenewItem', {}, { pending: {} })],
    ['pending', ncip2Reply('RenewItem', {}, { pending: {} })],
  ])('is %s for response %#', (status, response) => {
    expect(ncipOutcome(response)).toEqual({ ok: status === 'succeeded', status, problems: [] });
  });

  test("of a top-level Problem, or of a vendor's response with one, is a failure", () => {
    expect(ncipOutcome(ncip2.Problem.decode(read('valid/problem')))).toMatchObject({
      ok: false,
      problems: [{ kind: 'messaging' }, { kind: 'processing', element: 'ToAgencyId' }],
    });
    expect(ncipOutcome(ncip2.Ext.decode(read('valid/vendor-service')))).toMatchObject({
      ok: false,
      problems: [{ type: { value: 'User Blocked' }, path: ['elements', 0] }],
    });
  });

  test('of a set lists the problems of its entries, and is a success', () => {
    const response = ncip2.LookupItemSetResponse.decode(read('valid/lookup-item-set-response'));
    const { ok, problems } = ncipOutcome(response);
    expect([ok, ...problems.map(({ path }) => path.join('.'))]).toEqual([
      true,
      'bibInformation.0.holdingsSet.0.itemInformation.1.problem.0',
      'bibInformation.0.holdingsSet.1.problem.0',
      'bibInformation.1.problem.0',
    ]);
  });

  test.each([
    ['unknown-message', ncip.decode(read('valid/request-item'))],
    ['invalid-value', lookup],
    ['invalid-value', ncip.safeDecode(read('invalid/success-and-problem'))],
    ['invalid-value', ncip.safeDecode('')],
    ['invalid-value', undefined],
  ])('is refused as %s for what is no response (%#)', (code, given) => {
    expect(summarize(thrownIssues(() => ncipOutcome(given as never)))).toEqual([`error ${code}`]);
  });
});
