import { buildClaim, type RangeClaim } from '../../src/icedis/index.js';
import { fixtureText } from '../support/outcomes.js';

export function sample(name: string) {
  return fixtureText(`icedis/valid/${name}.xml`);
}

export const header = {
  sender: {
    senderIdentifier: [{ senderIdType: '06', idValue: '5790000000005' }],
    senderName: 'Agent',
    senderEmail: 'claims@agent.example',
  },
  addressee: { addresseeName: 'Publisher', addresseeContact: 'Desk' },
  messageNumber: '7',
  sentDateTime: '2026-03-12',
};

export function rangeClaim(releases: RangeClaim['releases']): RangeClaim {
  return {
    transactionId: 'C',
    resource: {
      resourceIdentifier: [{ resourceIdType: '07', idValue: '03178471' }],
      resourceForm: 'JB',
    },
    releases,
    customer: { customerIdentifier: [{ customerIdType: '06', idValue: '5790000000012' }] },
    claimDetails: { quantityClaimed: 2, claimReason: '01' },
  };
}

export function claimFor(releases: RangeClaim['releases']) {
  return buildClaim({ header, claimTransaction: [rangeClaim(releases)] });
}
