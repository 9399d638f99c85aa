import { expect, test } from 'vitest';
import {
  answerClaims,
  type BuildOptions,
  buildClaim,
  buildClaimCancellation,
  buildClaimResponse,
  cancelClaims,
  claimAgain,
  type Issue,
  splitClaim,
} from '../../src/icedis/index.js';
import { thrownIssues } from '../support/outcomes.js';
import { claimFor, header, rangeClaim } from './samples.js';

const claims = claimFor('v.41:no.2');
const response = answerClaims(claims, () => ({ claimResponseCode: '12' }));
const cancellation = cancelClaims(claims);

const widen = <T extends object>(
  { claimTransaction }: { claimTransaction: T[] },
  more: object,
) => ({
  header,
  claimTransaction: claimTransaction.map((one) => ({ ...one, ...more })),
});
const range = { claimTransaction: [rangeClaim('v.1')] };

type Build = (more: object, options?: BuildOptions) => unknown;

// biome-ignore format: a table
const builders: [name: string, slip: string, meant: string, Build][] = [
  ['buildClaim', 'sumary', 'summary', (more, options) => buildClaim({ ...widen(claims, {}), ...more }, options)],
  ['its header', 'messageNotes', 'messageNote', (more, options) => buildClaim({ ...claims, header: { ...header, ...more } }, options)],
  ['its transaction', 'locaton', 'location', (more, options) => buildClaim(widen(claims, more), options)],
  ['its range', 'quantityOrderd', 'quantityOrdered', (more, options) => buildClaim(widen(range, more), options)],
  ['splitClaim', 'components', 'component', (more, options) => splitClaim({ ...rangeClaim('v.1'), ...more }, options)],
  ['buildClaimResponse', 'locaton', 'location', (more, options) => buildClaimResponse(widen(response, more), options)],
  ['buildClaimCancellation', 'locaton', 'location', (more, options) => buildClaimCancellation(widen(cancellation, more), options)],
  ['answerClaims', 'expectedReleaseDat', 'expectedReleaseDate', (more, options) =>
    answerClaims(claims, () => ({ claimResponseCode: '12', ...more }), { ...options, header })],
  ['claimAgain', 'sentDatetime', 'sentDateTime', (more, options) => claimAgain(claims, { ...options, header: more })],
  ['cancelClaims', 'messageNumbr', 'messageNumber', (more, options) => cancelClaims(claims, { ...options, header: more })],
];

test.each(builders)('%s refuses %s for %s', (_name, slip, meant, build) => {
  expect(thrownIssues(() => build({ [slip]: 'x' }))).toMatchObject([
    { code: 'unknown-element', message: `There is no key "${slip}"; write ${meant}.` },
  ]);
});

test.each(builders)('%s warns of a key of the caller, and leaves it out', (...[, , , build]) => {
  const warnings: Issue[] = [];
  const built = build({ ourRow: 'row 17' }, { onWarning: (issue) => warnings.push(issue) });
  expect(warnings.map(({ severity, path }) => [severity, path.at(-1)])).toEqual([
    ['warning', 'ourRow'],
  ]);
  expect(JSON.stringify(built)).not.toContain('row 17');
});

test.each([
  ['onyl', (options: object) => cancelClaims(claims, options)],
  ['maxClaim', (options: object) => buildClaim(widen(range, {}), options)],
  ['issuePerVolume', (options: object) => splitClaim(rangeClaim('v.1'), options)],
])('the misspelt option %s is refused', (key, build) => {
  expect(() => build({ [key]: 4 })).toThrow(`There is no key "${key}"`);
});

test('a claim with both a release and a statement is refused', () => {
  expect(() => buildClaim(widen(claims, { releases: 'v.9' }))).toThrow('not both');
});
