import { one, oneOrMore, optional, sequence, versionAttribute } from '../../core/model/index.js';
import {
  identifier,
  nonEmptyIdentifier,
  nonNegativeInteger,
  text,
} from '../../core/values/index.js';
import { sentDateTime } from './dates.js';
import { Addressee, Sender } from './parties.js';
import { CancellationTransaction, ClaimTransaction, ResponseTransaction } from './transactions.js';

/** Who writes to whom, and when. */
export const Header = sequence({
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

const opening = {
  version: versionAttribute(nonEmptyIdentifier, '0.01'),
  header: one('Header', Header),
};

/** Claims from one sender to one supplier. */
export const Claim = sequence(opening, {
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

/** A supplier's answers to claims. */
export const ClaimResponse = sequence(opening, {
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

/** Claims that their sender withdraws. */
export const ClaimCancellation = sequence(opening, {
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
