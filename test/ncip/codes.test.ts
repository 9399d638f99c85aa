import { expect, test } from 'vitest';
import { ncipSchemes, sameScheme, sameSchemeValue } from '../../src/ncip/index.js';
import { summarize, thrownIssues } from '../support/outcomes.js';
import { BROKER } from './v1/loan.js';

const NISO = 'http://www.niso.org/ncip';
const REQUEST_TYPE = `${NISO}/v1_0/imp1/schemes/requesttype/requesttype.scm`;
const { requestType } = ncipSchemes;

test('gives each kind of scheme its URI', () => {
  expect(requestType.pair('Hold')).toEqual({ scheme: REQUEST_TYPE, value: 'Hold' });
  expect(ncipSchemes.itemElementType.uri).toBe(
    `${NISO}/v1_0/schemes/itemelementtype/itemelementtype.scm`,
  );
  expect(ncipSchemes.renewItemProcessingError.uri).toBe(
    `${NISO}/v1_0/schemes/processingerrortype/renewitemprocessingerror.scm`,
  );
});

test('takes only its own values', () => {
  // @ts-expect-error It is not a request type.
  requestType.pair('Overnight Only');
  // @ts-expect-error It is no string.
  expect(summarize(thrownIssues(() => requestType.pair(7)))).toEqual(['error invalid-value']);
});

test("matches a broker's value, but does not claim it", () => {
  const sent = { scheme: `${BROKER}RequestType`, value: 'hold' };
  expect(requestType.match(sent)).toBe('Hold');
  expect(requestType.has(sent)).toBe(false);
  expect(requestType.has({ value: 'HOLD' })).toBe(true);
  expect(requestType.has({ scheme: REQUEST_TYPE, value: 'Gift' })).toBe(false);
  expect(requestType.match(undefined)).toBeUndefined();
});

test.each([
  [REQUEST_TYPE.toUpperCase(), true],
  [`${NISO}/v2_0/imp1/schemes/requesttype/requesttype.scm`, true],
  [`${NISO}/v2_0/schemes/requesttype/requesttype.scm`, true],
  [`${NISO}/v1_01/schemes/requesttype/requesttype.scm`, true],
  [`${NISO}/v1_0/imp1/schemes/requestscopetype/requestscopetype.scm`, false],
  ['http://ils.example.org/ncip/v1_0/imp1/schemes/requesttype/requesttype.scm', false],
])('compares %s with the request types', (scheme, isSame) => {
  expect(sameScheme(scheme, REQUEST_TYPE)).toBe(isSame);
  expect(sameSchemeValue({ scheme, value: 'hold' }, requestType.pair('Hold'))).toBe(isSame);
});

test('compares values too, and lets a pair without a scheme fit any', () => {
  expect(sameSchemeValue(requestType.pair('Loan'), requestType.pair('Hold'))).toBe(false);
  expect(sameSchemeValue({ value: 'hold' }, requestType.pair('Hold'))).toBe(true);
  expect(sameSchemeValue(undefined, undefined)).toBe(false);
});
