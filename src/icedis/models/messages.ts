import {
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
  versionAttribute,
} from '../../core/model/index.js';
import {
  identifier,
  nonEmptyIdentifier,
  nonNegativeInteger,
  text,
} from '../../core/values/index.js';
import { sentDateTime } from './dates.js';
import { Addressee, Sender } from './parties.js';
import { CancellationTransaction, ClaimTransaction, ResponseTransaction } from './transactions.js';

const header = sequence({
  sender: one('Sender', Sender),
  addressee: one('Addressee', Addressee),
  messageNumber: optional('MessageNumber', identifier),
  /** Tells apart the transmissions of one message. */
  messageRepeat: optional('MessageRepeat', nonNegativeInteger),
  sentDateTime: one('SentDateTime', sentDateTime),
  messageNote: optional('MessageNote', text),
});
/** Who writes to whom, and when. */
export interface Header extends Value<typeof header> {}
const Header: Model<Header> = header;

const opening = {
  version: versionAttribute(nonEmptyIdentifier, '0.01'),
  header: one('Header', Header),
};

const claim = sequence(opening, {
  claimTransaction: oneOrMore('ClaimTransaction', ClaimTransaction),
  summary: one('Summary', sequence({ totalClaims: one('TotalClaims', nonNegativeInteger) })),
});
/** Claims from one sender to one supplier. */
export interface Claim extends Value<typeof claim> {}
export const Claim: Model<Claim> = claim;

const claimResponse = sequence(opening, {
  claimTransaction: oneOrMore('ClaimTransaction', ResponseTransaction),
  summary: one(
    'Summary',
    sequence({ totalClaimResponses: one('TotalClaimResponses', nonNegativeInteger) }),
  ),
});
/** A supplier's answers to claims. */
export interface ClaimResponse extends Value<typeof claimResponse> {}
export const ClaimResponse: Model<ClaimResponse> = claimResponse;

const claimCancellation = sequence(opening, {
  claimTransaction: oneOrMore('ClaimTransaction', CancellationTransaction),
  summary: one(
    'Summary',
    sequence({ totalClaimCancellations: one('TotalClaimCancellations', nonNegativeInteger) }),
  ),
});
/** Claims that their sender withdraws. */
export interface ClaimCancellation extends Value<typeof claimCancellation> {}
export const ClaimCancellation: Model<ClaimCancellation> = claimCancellation;
