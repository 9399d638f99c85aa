// From a library's MARC holdings and today's date to a claim for the issues that are late.
// Give a day such as 2026-04-15 as an argument to see the claim of that day.
import { findGaps, readMarcRecord } from 'bibwire';
import { buildClaim, claim, stableTransactionIds } from 'bibwire/icedis';

const today = process.argv[2] ?? new Date();

// A monthly with one issue for July and August. The 853 says so, and the 863s say what came.
const record = `
  853 20 $81$av.$bno.$u12$vr$i(year)$j(month)$wm$x01$ycm07/08$yce27/8
  863 40 $81.1$a40$b1-6$i2025$j01-06$wg
  863 40 $81.2$a40-41$b9-1$i2025-2026$j09-01$wg
  863 41 $81.3$a41$b3$i2026$j03
`;
const subscription = 'v.40-41';

const holdings = readMarcRecord(record).findLast(({ kind }) => kind === 'basic');
if (!holdings) throw new Error('The record has no 853.');
const { pattern, held } = holdings;

const late = findGaps(subscription, held, { ...pattern, dueBy: today, graceDays: 30 });

if (late.length === 0) {
  console.log('Nothing is late.');
} else {
  const message = buildClaim({
    header: {
      sender: { senderName: 'Example Subscriptions' },
      addressee: { addresseeName: "Presses de l'Estuaire" },
    },
    claimTransaction: [
      {
        // An issue that is still late in the next run gets the same id again.
        transactionId: stableTransactionIds('CL-731'),
        resource: {
          resourceIdentifier: [{ resourceIdType: '07', idValue: '03178471' }],
          resourceForm: 'JB',
        },
        releases: late,
        customer: { customerIdentifier: [{ customerIdType: '06', idValue: '5790000000005' }] },
        claimDetails: { quantityClaimed: 1, claimReason: '01' },
      },
    ],
  });
  console.log(claim.encode(message, { indent: 2 })); // prints: <TransactionID>CL-731-40-7+8</TransactionID>
}
