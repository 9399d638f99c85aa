import { expect, expectTypeOf, test } from 'vitest';
import {
  answerClaims,
  buildClaim,
  type CancellationTransaction,
  type ClaimTransaction,
  cancelClaims,
  claim,
  claimAgain,
  matchResponses,
  type RangeClaim,
  type ResponseTransaction,
  splitClaim,
  stableTransactionIds,
} from '../../src/icedis/index.js';
import { edit, summarize, thrownIssues } from '../support/outcomes.js';
import { claimFor, header, rangeClaim, sample } from './samples.js';

const first = claimFor('v.41:no.2-4');
const ids = (transactions: readonly { transactionId: string }[]) =>
  transactions.map(({ transactionId }) => transactionId);

function answerTo(id: string, claimSequenceNumber?: number, claimResponseNote?: string) {
  return answerClaims(first, ({ transactionId }) =>
    transactionId === id
      ? { claimResponseCode: '12', claimSequenceNumber, claimResponseNote }
      : undefined,
  );
}

test('a range is claimed in one call, one transaction for each issue', () => {
  expect(ids(first.claimTransaction)).toEqual(['C-1', 'C-2', 'C-3']);
  expect(first.claimTransaction.map(({ release }) => release.enumeration?.level2?.number)).toEqual([
    '2',
    '3',
    '4',
  ]);
  expect(first.summary).toEqual({ totalClaims: 3 });
  expect(claim.decode(claim.encode(first)).value).toStrictEqual(first);
});

test('one release keeps the id as given, and a function gives its own', () => {
  expect(ids(splitClaim(rangeClaim('v.41:no.7/8')))).toEqual(['C']);
  const numbered = splitClaim({
    ...rangeClaim('no.8-9'),
    transactionId: ({ enumeration }, index) => `${enumeration?.level1.number}.${index}`,
  });
  expect(ids(numbered)).toEqual(['8.0', '9.1']);
  expect(
    thrownIssues(() => splitClaim({ ...rangeClaim('no.8-9'), transactionId: '' })),
  ).toMatchObject([{ code: 'missing', path: ['transactionId'] }]);
});

test('a range across volumes needs the issues that a volume has', () => {
  const draft = { header, claimTransaction: [rangeClaim('v.41:no.4-v.42:no.2')] };
  expect(() => buildClaim(draft)).toThrow('give issuesPerVolume');
  expect(buildClaim(draft, { issuesPerVolume: 4 }).summary.totalClaims).toBe(3);
  expect(() => claimFor('v.41-')).toThrow('it has no end');
});

test('a stable id stays with its release, whatever else is claimed and however it is spelt', () => {
  const idsOf = (releases: string) =>
    ids(splitClaim({ ...rangeClaim(releases), transactionId: stableTransactionIds('C') }));
  expect(idsOf('v.41:no.2-3')).toEqual(['C-41-2', 'C-41-3']);
  expect(idsOf('Bd. XLI, H. 03 (März 2026)')).toEqual(['C-41-3']);
  const others = ['v.41:no.7/8', 'v.41:suppl.3', 'ser.2:v.41', 'no.3(2026)', '2026:Mar.'];
  expect(others.flatMap(idsOf)).toEqual([
    'C-41-7+8',
    'C-41-suppl3',
    'C-ser2-41',
    'C-2026-no3',
    'C-202603',
  ]);
  expect(() => stableTransactionIds(' ')).toThrow('need a prefix');
});

test('pages are one claim, and a pair that reads two ways is none', () => {
  expect(claimFor('v.41:no.3 p.201-300').claimTransaction).toMatchObject([
    { release: { releaseNote: 'p.201-300' } },
  ]);
  for (const text of ['Nr. 3-2026', '108-714']) expect(() => claimFor(text)).toThrow('two ways');
});

test('one statement makes a year of a daily at most, unless the caller allows more', () => {
  const draft = { header, claimTransaction: [rangeClaim('no.1-367')] };
  expect(thrownIssues(() => buildClaim(draft))).toMatchObject([{ code: 'limit' }]);
  expect(buildClaim(draft, { maxClaims: 367 }).summary.totalClaims).toBe(367);
  expect(claimFor('no.1-366').summary.totalClaims).toBe(366);
});

test('the error of a bad statement names its transaction', () => {
  const claimTransaction = [rangeClaim('v.1'), { ...rangeClaim('v.3:no.'), transactionId: 'D' }];
  expect(thrownIssues(() => buildClaim({ header, claimTransaction }))).toMatchObject([
    { path: ['claimTransaction', 1, 'releases'], message: expect.stringContaining('claim "D"') },
  ]);
});

test('whole transactions and ranges mix, and their ids must differ', () => {
  const mixed = (releases: string, transactionId: string) =>
    buildClaim({
      header,
      claimTransaction: [...first.claimTransaction, { ...rangeClaim(releases), transactionId }],
    });
  expect(ids(mixed('v.42', 'D').claimTransaction)).toEqual(['C-1', 'C-2', 'C-3', 'D']);
  expect(summarize(thrownIssues(() => mixed('v.42', 'C-2')))).toEqual([
    'error icedis/unique-transaction-id',
  ]);
});

test('a response goes back to the sender, and keeps ids and quantities', () => {
  const response = answerClaims(
    first,
    ({ transactionId }) =>
      transactionId === 'C-2'
        ? undefined
        : { claimResponseCode: '12', expectedReleaseDate: '2026-05-01' },
    { header: { sentDateTime: '2026-03-13' } },
  );
  expect(response.header).toStrictEqual({
    sender: { senderIdentifier: [], senderName: 'Publisher', senderContact: 'Desk' },
    addressee: {
      addresseeIdentifier: [{ addresseeIdType: '06', idValue: '5790000000005' }],
      addresseeName: 'Agent',
      addresseeEmail: 'claims@agent.example',
    },
    sentDateTime: '2026-03-13',
  });
  expect(ids(response.claimTransaction)).toEqual(['C-1', 'C-3']);
  expect(response.summary).toEqual({ totalClaimResponses: 2 });
  expect(response.claimTransaction[1]).toMatchObject({
    release: { ...first.claimTransaction[2]?.release, expectedReleaseDate: '2026-05-01' },
    claimResponseDetails: { quantityClaimed: 2, claimResponseCode: '12' },
  });
  expect(() => answerClaims(first, () => undefined)).toThrow('No claim was answered');
});

test('claiming again raises the sequence number, in a message of its own', () => {
  const third = claimAgain(claimAgain(first, { only: ['C-3', 'C-1'] }), { only: ['C-3'] });
  expect(third.claimTransaction).toMatchObject([
    { transactionId: 'C-3', claimDetails: { claimSequenceNumber: 3, quantityClaimed: 2 } },
  ]);
  expect(third.summary.totalClaims).toBe(1);
  expect(third.header.sender).toEqual(first.header.sender);
  expect(third.header.messageNumber).toBeUndefined();
  expect(third.header.sentDateTime).toMatch(/T\d\d:\d\d:\d\dZ$/);
  expect(first.claimTransaction[2]?.claimDetails.claimSequenceNumber).toBeUndefined();
});

test('a cancellation repeats the claim without its details', () => {
  const cancellation = cancelClaims(first, { only: first.claimTransaction.slice(1, 2) });
  const expected = first.claimTransaction.map(({ claimDetails: _details, ...rest }) => rest)[1];
  expect(cancellation.claimTransaction).toStrictEqual([expected]);
  expect(cancellation.summary).toEqual({ totalClaimCancellations: 1 });
});

test.each([claimAgain, cancelClaims])('%o refuses an unknown id, and none at all', (followUp) => {
  expect(() => followUp(first, { only: ['C-9'] })).toThrow('no transaction with the id "C-9"');
  expect(() => followUp(first, { only: [] })).toThrow('No claim is chosen');
});

test('a claim with elements of its own can be answered and cancelled', () => {
  const xml = edit(sample('claim'), /<\/(ClaimDetails|Enumeration)>/g, '$&<Local>1</Local>');
  const { value } = claim.decode(xml);
  expect(answerClaims(value, () => ({ claimResponseCode: '12' })).summary.totalClaimResponses).toBe(
    1,
  );
  expect(ids(cancelClaims(value).claimTransaction)).toEqual(['CL-000731']);
});

test('matching puts each claim in one list, in its latest form', () => {
  const stray = answerClaims(claimFor('v.9'), () => ({ claimResponseCode: '12' }));
  const { answered, unanswered, cancelled, unmatched } = matchResponses(
    [claimAgain(first, { only: ['C-2'] }), first],
    [answerTo('C-1'), stray],
    cancelClaims(first, { only: ['C-1', 'C-3'] }),
  );
  expect(answered).toMatchObject([
    { claim: { transactionId: 'C-1' }, response: { transactionId: 'C-1' }, earlier: [] },
  ]);
  expect(unanswered).toMatchObject([
    { transactionId: 'C-2', claimDetails: { claimSequenceNumber: 2 } },
  ]);
  expect([ids(cancelled), ids(unmatched)]).toEqual([['C-3'], ['C']]);
});

test.each([
  [2, 1, 'a'],
  [1, 2, 'b'],
  [2, undefined, 'b'],
])('of responses numbered %s and %s, the latest is %s', (one, other, note) => {
  const [match] = matchResponses(first, [
    answerTo('C-1', one, 'a'),
    answerTo('C-1', other, 'b'),
  ]).answered;
  expect(match?.response.claimResponseDetails.claimResponseNote).toBe(note);
  expect(match?.earlier).toHaveLength(1);
});

test('a response about another release or resource is reported, and settles nothing', () => {
  const answerFor = (change: Partial<RangeClaim>) =>
    answerClaims(
      buildClaim({
        header,
        claimTransaction: [{ ...rangeClaim('v.41:no.2'), transactionId: 'C-1', ...change }],
      }),
      () => ({ claimResponseCode: '12' }),
    );
  const resourceIdentifier = [{ resourceIdType: '07', idValue: '20493630' }];
  const { answered, unanswered, mismatched } = matchResponses(first, [
    answerFor({ releases: 'v.41:no.3' }),
    answerFor({ releases: 'v.41:suppl.2' }),
    answerFor({ resource: { resourceIdentifier, resourceForm: 'JB' } }),
  ]);
  expect(mismatched.map(({ differs }) => differs)).toEqual(['release', 'release', 'resource']);
  expect([answered, ids(unanswered)]).toEqual([[], ['C-1', 'C-2', 'C-3']]);
  const respelt = answerFor({ releases: 'Band XLI, Heft 02 (Februar 2026)' });
  expect(matchResponses(first, respelt).answered).toHaveLength(1);
});

test.each([
  ['2026-03-20', 'unanswered'],
  ['2026-04-01', 'unanswered'],
  ['2026-04-10', 'answered'],
] as const)(
  'claimed again on 1 April, with one answer of %s, a claim is %s',
  (sentDateTime, list) => {
    const again = claimAgain(first, { only: ['C-1'], header: { sentDateTime: '2026-04-01' } });
    const response = answerClaims(again, () => ({ claimResponseCode: '12' }), {
      header: { sentDateTime },
    });
    const standings = matchResponses([first, again], response);
    expect(ids(standings.unanswered).includes('C-1')).toBe(list === 'unanswered');
    expect([standings.answered.length, standings.superseded.length]).toEqual(
      list === 'answered' ? [1, 0] : [0, 1],
    );
  },
);

test('what belongs to one message is absent from the types of the others', () => {
  expectTypeOf<ClaimTransaction>().not.toHaveProperty('claimResponseDetails');
  expectTypeOf<ClaimTransaction['release']>().not.toHaveProperty('releaseDate');
  expectTypeOf<ResponseTransaction>().not.toHaveProperty('claimDetails');
  expectTypeOf<CancellationTransaction>().not.toHaveProperty('claimDetails');
  const issues = claim.check({ ...first, summary: { totalClaims: 3, totalClaimResponses: 3 } });
  expect(issues).toMatchObject([{ severity: 'error', path: ['summary', 'totalClaimResponses'] }]);
});
