// An agent finds a gap in a library's holdings, claims it, hears from the publisher, and cancels.
import { findGaps, formatStatement } from 'bibwire';
import {
  answerClaims,
  buildClaim,
  cancelClaims,
  claim,
  claimAgain,
  claimCancellation,
  claimResponse,
  claimResponseCodes,
  fromRelease,
  matchResponses,
  type Release,
} from 'bibwire/icedis';

const nameOf = ({ release }: { release: Release }): string => formatStatement(fromRelease(release));

// The library expected the six issues of a volume, and checked in three.
const gaps = findGaps('v.41', 'Vol. 41, nos. 1, 5-6', { issuesPerVolume: 6 });
console.log('missing', formatStatement(gaps)); // prints: missing v.41:no.2,v.41:no.3,v.41:no.4

// The agent claims them, in one transaction each.
const claims = buildClaim({
  header: {
    sender: { senderName: 'Example Subscriptions' },
    addressee: { addresseeName: "Presses de l'Estuaire" },
  },
  claimTransaction: [
    {
      transactionId: 'CL-731',
      resource: {
        resourceIdentifier: [{ resourceIdType: '07', idValue: '03178471' }],
        resourceForm: 'JB',
      },
      releases: gaps,
      customer: { customerIdentifier: [{ customerIdType: '06', idValue: '5790000000005' }] },
      claimDetails: { quantityClaimed: 1, claimReason: '01' },
    },
  ],
});
const claimXml = claim.encode(claims);

// The publisher will reprint the second issue, and has nothing to say yet of the others.
const responseXml = claimResponse.encode(
  answerClaims(claim.decode(claimXml).value, (transaction) =>
    nameOf(transaction) === 'v.41:no.2'
      ? { claimResponseCode: '12', expectedReleaseDate: '2026-05-04' }
      : undefined,
  ),
);

// The agent sees where its claims stand.
const response = claimResponse.decode(responseXml).value;
for (const answer of matchResponses(claims, response).answered) {
  const label = claimResponseCodes.label(answer.response.claimResponseDetails.claimResponseCode);
  console.log(nameOf(answer.claim), label); // prints: v.41:no.2 Out of print, will reprint and supply
}

// The third issue turns up on a wrong shelf, so its claim is cancelled.
const found = claims.claimTransaction.filter((transaction) => nameOf(transaction) === 'v.41:no.3');
const cancellation = cancelClaims(claims, { only: found });
console.log(claimCancellation.encode(cancellation, { indent: 2 })); // prints: <TransactionID>CL-731-2</TransactionID>

// What is left is claimed a second time.
const { unanswered } = matchResponses(claims, response, cancellation);
for (const again of claimAgain(claims, { only: unanswered }).claimTransaction) {
  console.log(nameOf(again), 'claim', again.claimDetails.claimSequenceNumber); // prints: v.41:no.4 claim 2
}
