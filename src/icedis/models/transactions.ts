import { many, one, oneOrMore, optional, sequence } from '../../core/model/index.js';
import {
  flag,
  nonEmptyIdentifier,
  nonNegativeInteger,
  positiveInteger,
  text,
} from '../../core/values/index.js';
import {
  claimReasons,
  claimResponseCodes,
  orderReferenceTypes,
  paymentReferenceTypes,
  resourceForms,
  resourceIdTypes,
} from '../codes/lists.js';
import { exactDay, referenceDateTime } from './dates.js';
import { schemeAndValue } from './identifiers.js';
import { Customer, Location } from './parties.js';
import { Release, ResponseRelease } from './release.js';

/** A journal's number in some scheme, such as its ISSN. */
export const ResourceIdentifier = sequence(
  {
    /** The identifier's scheme (list 103S). */
    resourceIdType: one('ResourceIDType', resourceIdTypes),
  },
  schemeAndValue,
);

/** The journal of which a release is claimed. */
export const Resource = sequence({
  /** Such as the ISSN, and the publisher's or the agent's own number. */
  resourceIdentifier: oneOrMore('ResourceIdentifier', ResourceIdentifier),
  resourceTitle: optional('ResourceTitle', text),
  /** Such as a printed journal or an online book (list 7S). */
  resourceForm: one('ResourceForm', resourceForms),
});

const reference = {
  /** The number of the document that is referred to. */
  referenceNumber: one('ReferenceNumber', nonEmptyIdentifier),
  /** The date and time of that document. */
  referenceDateTime: optional('ReferenceDateTime', referenceDateTime, {
    aliases: ['ReferenceDate'],
  }),
};

/** The number that one of the parties has for the order. */
export const OrderReference = sequence(
  {
    /** Whose number it is, and whether of an order or of a line (list 111, as the draft changes it). */
    referenceTypeCode: one('ReferenceTypeCode', orderReferenceTypes),
  },
  reference,
);

/** An invoice or a payment that shows that the supplier was paid. */
export const PaymentReference = sequence(
  {
    /** Whether it is an invoice, a check or another payment (list 182S). */
    referenceTypeCode: one('ReferenceTypeCode', paymentReferenceTypes),
  },
  reference,
);

const subject = {
  /** Given by whoever claims first, and kept in every later message about the claim. */
  transactionId: one('TransactionID', nonEmptyIdentifier),
  resource: one('Resource', Resource),
  /** The resource was ordered as part of a package. */
  component: optional('Component', flag),
};

const order = {
  /** The party with whom the claim began. */
  customer: one('Customer', Customer),
  /** The order's numbers, one for each kind of reference. */
  orderReferenceCoded: many('OrderReferenceCoded', OrderReference),
  /** How many copies the order is for. One when it is left out. */
  quantityOrdered: optional('QuantityOrdered', positiveInteger),
  /** What shows that the supplier was paid. */
  paymentReferenceCoded: many('PaymentReferenceCoded', PaymentReference),
  /** A unit of the customer that both parties recognise. */
  location: optional('Location', Location),
};

/** How many copies are claimed, and why. */
export const ClaimDetails = sequence({
  /** How many times the sender has claimed this release, this time included. */
  claimSequenceNumber: optional('ClaimSequenceNumber', positiveInteger),
  /** How many copies are claimed. */
  quantityClaimed: one('QuantityClaimed', positiveInteger),
  /** Why it is claimed (list 180S). `01` is that no copies came. */
  claimReason: one('ClaimReason', claimReasons),
  /** Explains the reason in words. */
  claimReasonNote: optional('ClaimReasonNote', text),
});

/** What the supplier says and does about a claim. */
export const ClaimResponseDetails = sequence({
  /** How many times the sender has answered this claim, this time included. */
  claimSequenceNumber: optional('ClaimSequenceNumber', positiveInteger),
  /** How many copies are claimed. */
  quantityClaimed: one('QuantityClaimed', positiveInteger),
  /** The day on which the supplier acted on the claim. */
  claimActionDate: optional('ClaimActionDate', exactDay),
  /** The supplier's answer (list 181S). */
  claimResponseCode: one('ClaimResponseCode', claimResponseCodes),
  /** Explains the answer in words. */
  claimResponseNote: optional('ClaimResponseNote', text),
  /** How many copies were sent for the claim. Only where any were. */
  quantityDispatched: optional('QuantityDispatched', nonNegativeInteger),
});

/** Withdraws the claim for one release. */
export const CancellationTransaction = sequence(
  subject,
  { release: one('Release', Release) },
  order,
);

/** Claims one release of one resource for one customer. */
export const ClaimTransaction = sequence(CancellationTransaction, {
  claimDetails: one('ClaimDetails', ClaimDetails),
});

/** Answers the claim for one release. */
export const ResponseTransaction = sequence(
  subject,
  { release: one('Release', ResponseRelease) },
  order,
  {
    claimResponseDetails: one('ClaimResponseDetails', ClaimResponseDetails),
  },
);
