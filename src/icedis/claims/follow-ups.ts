import type { KeysOf } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import { quote } from '../../core/wording.js';
import type {
  CancellationTransaction,
  Claim,
  ClaimCancellation,
  ClaimResponse,
  ClaimResponseDetails,
  ClaimTransaction,
  Header,
  ResponseRelease,
} from '../types.js';
import {
  type BuildOptions,
  buildClaim,
  buildClaimCancellation,
  buildClaimResponse,
  type HeaderDraft,
} from './build.js';
import { withKnownKeys } from './keys.js';

export interface ReplyOptions extends BuildOptions {
  /** The new message's number, note or time. The parties default to those of the claim. */
  readonly header?: Partial<HeaderDraft>;
}

export interface FollowUpOptions extends ReplyOptions {
  /** The transactions that are meant, or their ids. Default: all. */
  readonly only?: readonly (string | { readonly transactionId: string })[];
}

/** What a supplier says to one claim. */
export interface ClaimAnswer
  extends Omit<ClaimResponseDetails, 'quantityClaimed' | '$unknown'>,
    Pick<ResponseRelease, 'releaseDate' | 'expectedReleaseDate'> {
  /** Default: the claim's. */
  readonly quantityClaimed?: number;
}

// biome-ignore format: a list
const ANSWER_KEYS: KeysOf<ClaimAnswer> = {
  claimSequenceNumber: true, quantityClaimed: true, claimActionDate: true, claimResponseCode: true,
  claimResponseNote: true, quantityDispatched: true, releaseDate: true, expectedReleaseDate: true,
};

/** What every message about a claim repeats. */
function subjectOf({
  claimDetails: _details,
  $unknown,
  ...subject
}: ClaimTransaction): CancellationTransaction {
  return subject;
}

function swapParties({ sender, addressee }: Header): HeaderDraft {
  return {
    sender: {
      senderIdentifier: addressee.addresseeIdentifier.map(
        ({ addresseeIdType, idTypeName, idValue }) => ({
          senderIdType: addresseeIdType,
          idTypeName,
          idValue,
        }),
      ),
      senderName: addressee.addresseeName,
      senderContact: addressee.addresseeContact,
      senderEmail: addressee.addresseeEmail,
    },
    addressee: {
      addresseeIdentifier: sender.senderIdentifier.map(({ senderIdType, idTypeName, idValue }) => ({
        addresseeIdType: senderIdType,
        idTypeName,
        idValue,
      })),
      addresseeName: sender.senderName,
      addresseeContact: sender.senderContact,
      addresseeEmail: sender.senderEmail,
    },
  };
}

/**
 * The response to a claim message, from its addressee to its sender. A claim for which `answer`
 * gives nothing is left for a later message. Throws a `BibwireError` if that leaves none.
 */
export function answerClaims(
  message: Claim,
  answer: (transaction: ClaimTransaction) => ClaimAnswer | undefined,
  options: ReplyOptions = {},
): ClaimResponse {
  const claimTransaction = message.claimTransaction.flatMap((transaction, index) => {
    const said = answer(transaction);
    if (!said) return [];
    const given = withKnownKeys(said, ANSWER_KEYS, options, ['claimTransaction', index]);
    const { releaseDate, expectedReleaseDate, ...details } = given;
    const quantityClaimed = given.quantityClaimed ?? transaction.claimDetails.quantityClaimed;
    return {
      ...subjectOf(transaction),
      release: { ...transaction.release, releaseDate, expectedReleaseDate },
      claimResponseDetails: { ...details, quantityClaimed },
    };
  });
  if (claimTransaction.length === 0) {
    throw refusal('missing', 'No claim was answered, and a response needs at least one answer.');
  }
  const header = { ...swapParties(message.header), ...options.header };
  return buildClaimResponse({ header, claimTransaction }, options);
}

function choose({ claimTransaction }: Claim, { only }: FollowUpOptions): ClaimTransaction[] {
  if (!only) return claimTransaction;
  if (only.length === 0) {
    throw refusal('missing', 'No claim is chosen, and a message needs at least one.', ['only']);
  }
  const byId = new Map(claimTransaction.map((one) => [one.transactionId, one]));
  return only.map((wanted, index) => {
    const id = typeof wanted === 'string' ? wanted : wanted.transactionId;
    const transaction = byId.get(id);
    if (transaction) return transaction;
    const message = `The claim message has no transaction with the id ${quote(id)}.`;
    throw refusal('invalid-value', message, ['only', index]);
  });
}

function nextHeader({ header: { sender, addressee } }: Claim, options: ReplyOptions): HeaderDraft {
  return { sender, addressee, ...options.header };
}

/** The same claims with their sequence numbers raised. One without a number was the first. */
export function claimAgain(message: Claim, options: FollowUpOptions = {}): Claim {
  const claimTransaction = choose(message, options).map((transaction) => {
    const { claimDetails } = transaction;
    const claimSequenceNumber = (claimDetails.claimSequenceNumber ?? 1) + 1;
    return { ...transaction, claimDetails: { ...claimDetails, claimSequenceNumber } };
  });
  return buildClaim({ header: nextHeader(message, options), claimTransaction }, options);
}

/** The message that withdraws claims. */
export function cancelClaims(message: Claim, options: FollowUpOptions = {}): ClaimCancellation {
  const claimTransaction = choose(message, options).map(subjectOf);
  return buildClaimCancellation(
    { header: nextHeader(message, options), claimTransaction },
    options,
  );
}
