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
  /** The message's place in the sender's sequence. */
  messageNumber: optional('MessageNumber', identifier),
  /** Tells apart the transmissions of one message. */
  messageRepeat: optional('MessageRepeat', nonNegativeInteger),
  /** The day on which it was sent, with or without the time. */
  sentDateTime: one('SentDateTime', sentDateTime),
  /** A remark in words on the whole message. */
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
  /** One for each release of a resource and each customer. */
  claimTransaction: oneOrMore('ClaimTransaction', ClaimTransaction),
  /** The control total, by which the receiver checks that the message is whole. */
  summary: one(
    'Summary',
    sequence({
      /** How many transactions the message has. */
      totalClaims: one('TotalClaims', nonNegativeInteger),
    }),
  ),
});
/** Claims from one sender to one supplier. */
export interface Claim extends Value<typeof claim> {}
export const Claim: Model<Claim> = claim;

const claimResponse = sequence(opening, {
  /** One for each release of a resource and each customer. */
  claimTransaction: oneOrMore('ClaimTransaction', ResponseTransaction),
  /** The control total, by which the receiver checks that the message is whole. */
  summary: one(
    'Summary',
    sequence({
      /** How many transactions the message has. */
      totalClaimResponses: one('TotalClaimResponses', nonNegativeInteger),
    }),
  ),
});
/** A supplier's answers to claims. */
export interface ClaimResponse extends Value<typeof claimResponse> {}
export const ClaimResponse: Model<ClaimResponse> = claimResponse;

const claimCancellation = sequence(opening, {
  /** One for each release of a resource and each customer. */
  claimTransaction: oneOrMore('ClaimTransaction', CancellationTransaction),
  /** The control total, by which the receiver checks that the message is whole. */
  summary: one(
    'Summary',
    sequence({
      /** How many transactions the message has. */
      totalClaimCancellations: one('TotalClaimCancellations', nonNegativeInteger),
    }),
  ),
});
/** Claims that their sender withdraws. */
export interface ClaimCancellation extends Value<typeof claimCancellation> {}
export const ClaimCancellation: Model<ClaimCancellation> = claimCancellation;
