// Generated from the declarations by `npm run types`.
import type { Instant, Kept, KeptInput, OneOrMore, Unknown } from '../core/model/types.js';
import { type RecordSchema, schemaOf } from '../core/model/zod.js';
import * as inEnumeration from './models/enumeration.js';
import * as inMessages from './models/messages.js';
import * as inParties from './models/parties.js';
import * as inRelease from './models/release.js';
import * as inTransactions from './models/transactions.js';

/** Whom a message is for. */
export interface Addressee extends Kept {
  /** `<AddresseeIdentifier>`, any number of times. */
  addresseeIdentifier: AddresseeIdentifier[];
  /** The organisation's name. `<AddresseeName>`, optional. */
  addresseeName?: string;
  /** A person to contact there. `<AddresseeContact>`, optional. */
  addresseeContact?: string;
  /** `<AddresseeEmail>`, optional. */
  addresseeEmail?: string;
}
/** `Addressee` as it may be given for writing. */
export interface AddresseeInput extends KeptInput {
  /** `<AddresseeIdentifier>`, any number of times. */
  addresseeIdentifier?: readonly AddresseeIdentifierInput[];
  /** The organisation's name. `<AddresseeName>`, optional. */
  addresseeName?: string;
  /** A person to contact there. `<AddresseeContact>`, optional. */
  addresseeContact?: string;
  /** `<AddresseeEmail>`, optional. */
  addresseeEmail?: string;
}
export const Addressee: RecordSchema<Addressee, AddresseeInput> = /* @__PURE__ */ schemaOf(
  inParties.Addressee,
);

/** An addressee's number in some scheme. */
export interface AddresseeIdentifier extends Kept {
  /** The identifier's scheme (list 44A). `06` is a GLN. `<AddresseeIDType>`, once. */
  addresseeIdType: '06' | (string & {});
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
/** `AddresseeIdentifier` as it may be given for writing. */
export interface AddresseeIdentifierInput extends KeptInput {
  /** The identifier's scheme (list 44A). `06` is a GLN. `<AddresseeIDType>`, once. */
  addresseeIdType: '06' | (string & {});
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
export const AddresseeIdentifier: RecordSchema<AddresseeIdentifier, AddresseeIdentifierInput> =
  /* @__PURE__ */ schemaOf(inParties.AddresseeIdentifier);

/** Withdraws the claim for one release. */
export interface CancellationTransaction extends Kept {
  /** Given by whoever claims first, and kept in every later message about the claim. `<TransactionID>`, once. */
  transactionId: string;
  /** `<Resource>`, once. */
  resource: Resource;
  /** The resource was ordered as part of a package. `<Component>`, optional. */
  component?: true;
  /** `<Release>`, once. */
  release: Release;
  /** The party with whom the claim began. `<Customer>`, once. */
  customer: Customer;
  /** The order's numbers, one for each kind of reference. `<OrderReferenceCoded>`, any number of times. */
  orderReferenceCoded: OrderReference[];
  /** How many copies the order is for. One when it is left out. `<QuantityOrdered>`, optional. */
  quantityOrdered?: number;
  /** What shows that the supplier was paid. `<PaymentReferenceCoded>`, any number of times. */
  paymentReferenceCoded: PaymentReference[];
  /** A unit of the customer that both parties recognise. `<Location>`, optional. */
  location?: Location;
}
/** `CancellationTransaction` as it may be given for writing. */
export interface CancellationTransactionInput extends KeptInput {
  /** Given by whoever claims first, and kept in every later message about the claim. `<TransactionID>`, once. */
  transactionId: string;
  /** `<Resource>`, once. */
  resource: ResourceInput;
  /** The resource was ordered as part of a package. `<Component>`, optional. */
  component?: true;
  /** `<Release>`, once. */
  release: ReleaseInput;
  /** The party with whom the claim began. `<Customer>`, once. */
  customer: CustomerInput;
  /** The order's numbers, one for each kind of reference. `<OrderReferenceCoded>`, any number of times. */
  orderReferenceCoded?: readonly OrderReferenceInput[];
  /** How many copies the order is for. One when it is left out. `<QuantityOrdered>`, optional. */
  quantityOrdered?: number;
  /** What shows that the supplier was paid. `<PaymentReferenceCoded>`, any number of times. */
  paymentReferenceCoded?: readonly PaymentReferenceInput[];
  /** A unit of the customer that both parties recognise. `<Location>`, optional. */
  location?: LocationInput;
}
export const CancellationTransaction: RecordSchema<
  CancellationTransaction,
  CancellationTransactionInput
> = /* @__PURE__ */ schemaOf(inTransactions.CancellationTransaction);

/** Claims from one sender to one supplier. */
export interface Claim extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<Header>`, once. */
  header: Header;
  /** One for each release of a resource and each customer. `<ClaimTransaction>`, at least once. */
  claimTransaction: OneOrMore<ClaimTransaction>;
  /** The control total, by which the receiver checks that the message is whole. `<Summary>`, once. */
  summary: ClaimSummary;
}
/** `Claim` as it may be given for writing. */
export interface ClaimInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<Header>`, once. */
  header: HeaderInput;
  /** One for each release of a resource and each customer. `<ClaimTransaction>`, at least once. */
  claimTransaction: readonly ClaimTransactionInput[];
  /** The control total, by which the receiver checks that the message is whole. `<Summary>`, once. */
  summary: ClaimSummaryInput;
}
export const Claim: RecordSchema<Claim, ClaimInput> = /* @__PURE__ */ schemaOf(inMessages.Claim);

/** Claims that their sender withdraws. */
export interface ClaimCancellation extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<Header>`, once. */
  header: Header;
  /** One for each release of a resource and each customer. `<ClaimTransaction>`, at least once. */
  claimTransaction: OneOrMore<CancellationTransaction>;
  /** The control total, by which the receiver checks that the message is whole. `<Summary>`, once. */
  summary: ClaimCancellationSummary;
}
/** `ClaimCancellation` as it may be given for writing. */
export interface ClaimCancellationInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<Header>`, once. */
  header: HeaderInput;
  /** One for each release of a resource and each customer. `<ClaimTransaction>`, at least once. */
  claimTransaction: readonly CancellationTransactionInput[];
  /** The control total, by which the receiver checks that the message is whole. `<Summary>`, once. */
  summary: ClaimCancellationSummaryInput;
}
export const ClaimCancellation: RecordSchema<ClaimCancellation, ClaimCancellationInput> =
  /* @__PURE__ */ schemaOf(inMessages.ClaimCancellation);

/** `<Summary>`. */
export type ClaimCancellationSummary = {
  /** How many transactions the message has. `<TotalClaimCancellations>`, once. */
  totalClaimCancellations: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `ClaimCancellationSummary` as it may be given for writing. */
export type ClaimCancellationSummaryInput = {
  /** How many transactions the message has. `<TotalClaimCancellations>`, once. */
  totalClaimCancellations: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const ClaimCancellationSummary: RecordSchema<
  ClaimCancellationSummary,
  ClaimCancellationSummaryInput
> = /* @__PURE__ */ schemaOf(inMessages.ClaimCancellation, 'summary');

/** How many copies are claimed, and why. */
export interface ClaimDetails extends Kept {
  /** How many times the sender has claimed this release, this time included. `<ClaimSequenceNumber>`, optional. */
  claimSequenceNumber?: number;
  /** How many copies are claimed. `<QuantityClaimed>`, once. */
  quantityClaimed: number;
  /** Why it is claimed (list 180S). `01` is that no copies came. `<ClaimReason>`, once. */
  claimReason: '01' | (string & {});
  /** Explains the reason in words. `<ClaimReasonNote>`, optional. */
  claimReasonNote?: string;
}
/** `ClaimDetails` as it may be given for writing. */
export interface ClaimDetailsInput extends KeptInput {
  /** How many times the sender has claimed this release, this time included. `<ClaimSequenceNumber>`, optional. */
  claimSequenceNumber?: number;
  /** How many copies are claimed. `<QuantityClaimed>`, once. */
  quantityClaimed: number;
  /** Why it is claimed (list 180S). `01` is that no copies came. `<ClaimReason>`, once. */
  claimReason: '01' | (string & {});
  /** Explains the reason in words. `<ClaimReasonNote>`, optional. */
  claimReasonNote?: string;
}
export const ClaimDetails: RecordSchema<ClaimDetails, ClaimDetailsInput> = /* @__PURE__ */ schemaOf(
  inTransactions.ClaimDetails,
);

/** A supplier's answers to claims. */
export interface ClaimResponse extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<Header>`, once. */
  header: Header;
  /** One for each release of a resource and each customer. `<ClaimTransaction>`, at least once. */
  claimTransaction: OneOrMore<ResponseTransaction>;
  /** The control total, by which the receiver checks that the message is whole. `<Summary>`, once. */
  summary: ClaimResponseSummary;
}
/** `ClaimResponse` as it may be given for writing. */
export interface ClaimResponseInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<Header>`, once. */
  header: HeaderInput;
  /** One for each release of a resource and each customer. `<ClaimTransaction>`, at least once. */
  claimTransaction: readonly ResponseTransactionInput[];
  /** The control total, by which the receiver checks that the message is whole. `<Summary>`, once. */
  summary: ClaimResponseSummaryInput;
}
export const ClaimResponse: RecordSchema<ClaimResponse, ClaimResponseInput> =
  /* @__PURE__ */ schemaOf(inMessages.ClaimResponse);

/** What the supplier says and does about a claim. */
export interface ClaimResponseDetails extends Kept {
  /** How many times the sender has answered this claim, this time included. `<ClaimSequenceNumber>`, optional. */
  claimSequenceNumber?: number;
  /** How many copies are claimed. `<QuantityClaimed>`, once. */
  quantityClaimed: number;
  /** The day on which the supplier acted on the claim. `<ClaimActionDate>`, optional. */
  claimActionDate?: string;
  /** The supplier's answer (list 181S). `<ClaimResponseCode>`, once. */
  claimResponseCode: '12' | (string & {});
  /** Explains the answer in words. `<ClaimResponseNote>`, optional. */
  claimResponseNote?: string;
  /** How many copies were sent for the claim. Only where any were. `<QuantityDispatched>`, optional. */
  quantityDispatched?: number;
}
/** `ClaimResponseDetails` as it may be given for writing. */
export interface ClaimResponseDetailsInput extends KeptInput {
  /** How many times the sender has answered this claim, this time included. `<ClaimSequenceNumber>`, optional. */
  claimSequenceNumber?: number;
  /** How many copies are claimed. `<QuantityClaimed>`, once. */
  quantityClaimed: number;
  /** The day on which the supplier acted on the claim. `<ClaimActionDate>`, optional. */
  claimActionDate?: string;
  /** The supplier's answer (list 181S). `<ClaimResponseCode>`, once. */
  claimResponseCode: '12' | (string & {});
  /** Explains the answer in words. `<ClaimResponseNote>`, optional. */
  claimResponseNote?: string;
  /** How many copies were sent for the claim. Only where any were. `<QuantityDispatched>`, optional. */
  quantityDispatched?: number;
}
export const ClaimResponseDetails: RecordSchema<ClaimResponseDetails, ClaimResponseDetailsInput> =
  /* @__PURE__ */ schemaOf(inTransactions.ClaimResponseDetails);

/** `<Summary>`. */
export type ClaimResponseSummary = {
  /** How many transactions the message has. `<TotalClaimResponses>`, once. */
  totalClaimResponses: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `ClaimResponseSummary` as it may be given for writing. */
export type ClaimResponseSummaryInput = {
  /** How many transactions the message has. `<TotalClaimResponses>`, once. */
  totalClaimResponses: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const ClaimResponseSummary: RecordSchema<ClaimResponseSummary, ClaimResponseSummaryInput> =
  /* @__PURE__ */ schemaOf(inMessages.ClaimResponse, 'summary');

/** `<Summary>`. */
export type ClaimSummary = {
  /** How many transactions the message has. `<TotalClaims>`, once. */
  totalClaims: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `ClaimSummary` as it may be given for writing. */
export type ClaimSummaryInput = {
  /** How many transactions the message has. `<TotalClaims>`, once. */
  totalClaims: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const ClaimSummary: RecordSchema<ClaimSummary, ClaimSummaryInput> = /* @__PURE__ */ schemaOf(
  inMessages.Claim,
  'summary',
);

/** Claims one release of one resource for one customer. */
export interface ClaimTransaction extends Kept {
  /** Given by whoever claims first, and kept in every later message about the claim. `<TransactionID>`, once. */
  transactionId: string;
  /** `<Resource>`, once. */
  resource: Resource;
  /** The resource was ordered as part of a package. `<Component>`, optional. */
  component?: true;
  /** `<Release>`, once. */
  release: Release;
  /** The party with whom the claim began. `<Customer>`, once. */
  customer: Customer;
  /** The order's numbers, one for each kind of reference. `<OrderReferenceCoded>`, any number of times. */
  orderReferenceCoded: OrderReference[];
  /** How many copies the order is for. One when it is left out. `<QuantityOrdered>`, optional. */
  quantityOrdered?: number;
  /** What shows that the supplier was paid. `<PaymentReferenceCoded>`, any number of times. */
  paymentReferenceCoded: PaymentReference[];
  /** A unit of the customer that both parties recognise. `<Location>`, optional. */
  location?: Location;
  /** `<ClaimDetails>`, once. */
  claimDetails: ClaimDetails;
}
/** `ClaimTransaction` as it may be given for writing. */
export interface ClaimTransactionInput extends KeptInput {
  /** Given by whoever claims first, and kept in every later message about the claim. `<TransactionID>`, once. */
  transactionId: string;
  /** `<Resource>`, once. */
  resource: ResourceInput;
  /** The resource was ordered as part of a package. `<Component>`, optional. */
  component?: true;
  /** `<Release>`, once. */
  release: ReleaseInput;
  /** The party with whom the claim began. `<Customer>`, once. */
  customer: CustomerInput;
  /** The order's numbers, one for each kind of reference. `<OrderReferenceCoded>`, any number of times. */
  orderReferenceCoded?: readonly OrderReferenceInput[];
  /** How many copies the order is for. One when it is left out. `<QuantityOrdered>`, optional. */
  quantityOrdered?: number;
  /** What shows that the supplier was paid. `<PaymentReferenceCoded>`, any number of times. */
  paymentReferenceCoded?: readonly PaymentReferenceInput[];
  /** A unit of the customer that both parties recognise. `<Location>`, optional. */
  location?: LocationInput;
  /** `<ClaimDetails>`, once. */
  claimDetails: ClaimDetailsInput;
}
export const ClaimTransaction: RecordSchema<ClaimTransaction, ClaimTransactionInput> =
  /* @__PURE__ */ schemaOf(inTransactions.ClaimTransaction);

/** The subscriber on whose behalf a release is claimed. */
export interface Customer extends Kept {
  /** One for each party that has a number for the customer, such as the agent and the publisher. `<CustomerIdentifier>`, at least once. */
  customerIdentifier: OneOrMore<CustomerIdentifier>;
  /** `<CustomerName>`, optional. */
  customerName?: string;
  /** A person to contact there. `<CustomerContact>`, optional. */
  customerContact?: string;
  /** `<CustomerEmail>`, optional. */
  customerEmail?: string;
}
/** `Customer` as it may be given for writing. */
export interface CustomerInput extends KeptInput {
  /** One for each party that has a number for the customer, such as the agent and the publisher. `<CustomerIdentifier>`, at least once. */
  customerIdentifier: readonly CustomerIdentifierInput[];
  /** `<CustomerName>`, optional. */
  customerName?: string;
  /** A person to contact there. `<CustomerContact>`, optional. */
  customerContact?: string;
  /** `<CustomerEmail>`, optional. */
  customerEmail?: string;
}
export const Customer: RecordSchema<Customer, CustomerInput> = /* @__PURE__ */ schemaOf(
  inParties.Customer,
);

/** A customer's number with the agent, the publisher or another party. */
export interface CustomerIdentifier extends Kept {
  /** The identifier's scheme (list 44A). `06` is a GLN. `<CustomerIDType>`, once. */
  customerIdType: '06' | (string & {});
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
/** `CustomerIdentifier` as it may be given for writing. */
export interface CustomerIdentifierInput extends KeptInput {
  /** The identifier's scheme (list 44A). `06` is a GLN. `<CustomerIDType>`, once. */
  customerIdType: '06' | (string & {});
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
export const CustomerIdentifier: RecordSchema<CustomerIdentifier, CustomerIdentifierInput> =
  /* @__PURE__ */ schemaOf(inParties.CustomerIdentifier);

/** A supplement's numbering that means nothing without the main run's. */
export interface DependentEnumeration extends Kept {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevel;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevel;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevel;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevel;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevel;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevel;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
  /** Other numberings of the supplement that also depend on the main run. `<AdditionalDependentEnumeration>`, any number of times. */
  additionalDependentEnumeration: Numbering[];
}
/** `DependentEnumeration` as it may be given for writing. */
export interface DependentEnumerationInput extends KeptInput {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevelInput;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevelInput;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevelInput;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevelInput;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevelInput;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevelInput;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
  /** Other numberings of the supplement that also depend on the main run. `<AdditionalDependentEnumeration>`, any number of times. */
  additionalDependentEnumeration?: readonly NumberingInput[];
}
export const DependentEnumeration: RecordSchema<DependentEnumeration, DependentEnumerationInput> =
  /* @__PURE__ */ schemaOf(inEnumeration.DependentEnumeration);

/** The numbering of a normal release, and any others that it also bears. */
export interface Enumeration extends Kept {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevel;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevel;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevel;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevel;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevel;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevel;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
  /** Other numberings of the release within the same serial, such as a whole number. `<AdditionalEnumeration>`, any number of times. */
  additionalEnumeration: Numbering[];
}
/** `Enumeration` as it may be given for writing. */
export interface EnumerationInput extends KeptInput {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevelInput;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevelInput;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevelInput;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevelInput;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevelInput;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevelInput;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
  /** Other numberings of the release within the same serial, such as a whole number. `<AdditionalEnumeration>`, any number of times. */
  additionalEnumeration?: readonly NumberingInput[];
}
export const Enumeration: RecordSchema<Enumeration, EnumerationInput> = /* @__PURE__ */ schemaOf(
  inEnumeration.Enumeration,
);

/** One step of a numbering: a number with its caption, or a name. */
export interface EnumerationLevel extends Kept {
  /** The caption in full, as the piece has it. `<Unit>`, any number of times. */
  unit: string[];
  /** A caption that the piece does not print, such as `Year`. `<ImpliedUnit>`, any number of times. */
  impliedUnit: string[];
  /** The caption in short, beside the full one or in its place. `<UnitAbbr>`, optional. */
  unitAbbr?: UnitAbbr;
  /** Its place in the sequence, in digits, letters or both. One number, never a range. `<Number>`, optional. */
  number?: string;
  /** A level without a number, such as `New Series`. `<NamedUnit>`, optional. */
  namedUnit?: string;
}
/** `EnumerationLevel` as it may be given for writing. */
export interface EnumerationLevelInput extends KeptInput {
  /** The caption in full, as the piece has it. `<Unit>`, any number of times. */
  unit?: readonly string[];
  /** A caption that the piece does not print, such as `Year`. `<ImpliedUnit>`, any number of times. */
  impliedUnit?: readonly string[];
  /** The caption in short, beside the full one or in its place. `<UnitAbbr>`, optional. */
  unitAbbr?: UnitAbbrInput;
  /** Its place in the sequence, in digits, letters or both. One number, never a range. `<Number>`, optional. */
  number?: string;
  /** A level without a number, such as `New Series`. `<NamedUnit>`, optional. */
  namedUnit?: string;
}
export const EnumerationLevel: RecordSchema<EnumerationLevel, EnumerationLevelInput> =
  /* @__PURE__ */ schemaOf(inEnumeration.EnumerationLevel);

/** Who writes to whom, and when. */
export interface Header extends Kept {
  /** `<Sender>`, once. */
  sender: Sender;
  /** `<Addressee>`, once. */
  addressee: Addressee;
  /** The message's place in the sender's sequence. `<MessageNumber>`, optional. */
  messageNumber?: string;
  /** Tells apart the transmissions of one message. `<MessageRepeat>`, optional. */
  messageRepeat?: number;
  /** The day on which it was sent, with or without the time. `<SentDateTime>`, once. */
  sentDateTime: Instant;
  /** A remark in words on the whole message. `<MessageNote>`, optional. */
  messageNote?: string;
}
/** `Header` as it may be given for writing. */
export interface HeaderInput extends KeptInput {
  /** `<Sender>`, once. */
  sender: SenderInput;
  /** `<Addressee>`, once. */
  addressee: AddresseeInput;
  /** The message's place in the sender's sequence. `<MessageNumber>`, optional. */
  messageNumber?: string;
  /** Tells apart the transmissions of one message. `<MessageRepeat>`, optional. */
  messageRepeat?: number;
  /** The day on which it was sent, with or without the time. `<SentDateTime>`, once. */
  sentDateTime: string | Date;
  /** A remark in words on the whole message. `<MessageNote>`, optional. */
  messageNote?: string;
}
export const Header: RecordSchema<Header, HeaderInput> = /* @__PURE__ */ schemaOf(
  inMessages.Header,
);

/** One of the issues that share the cover of a combined release. */
export interface IncludedRelease extends Kept {
  /** The numbering of a release that is neither a supplement nor an index. `<Enumeration>`, optional. */
  enumeration?: Enumeration;
  /** The numbering of a supplement or an index. Never beside `enumeration`. `<SupplementEnumeration>`, optional. */
  supplementEnumeration?: SupplementEnumeration;
  /** The date on the cover, once for each calendar that it is given in. `<NominalDate>`, any number of times. */
  nominalDate: NominalDate[];
}
/** `IncludedRelease` as it may be given for writing. */
export interface IncludedReleaseInput extends KeptInput {
  /** The numbering of a release that is neither a supplement nor an index. `<Enumeration>`, optional. */
  enumeration?: EnumerationInput;
  /** The numbering of a supplement or an index. Never beside `enumeration`. `<SupplementEnumeration>`, optional. */
  supplementEnumeration?: SupplementEnumerationInput;
  /** The date on the cover, once for each calendar that it is given in. `<NominalDate>`, any number of times. */
  nominalDate?: readonly NominalDateInput[];
}
export const IncludedRelease: RecordSchema<IncludedRelease, IncludedReleaseInput> =
  /* @__PURE__ */ schemaOf(inRelease.IncludedRelease);

/** A supplement's numbering that identifies it alone. */
export interface IndependentEnumeration extends Kept {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevel;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevel;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevel;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevel;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevel;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevel;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
  /** Other numberings of the supplement that also identify it alone. `<AdditionalIndependentEnumeration>`, any number of times. */
  additionalIndependentEnumeration: Numbering[];
}
/** `IndependentEnumeration` as it may be given for writing. */
export interface IndependentEnumerationInput extends KeptInput {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevelInput;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevelInput;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevelInput;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevelInput;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevelInput;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevelInput;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
  /** Other numberings of the supplement that also identify it alone. `<AdditionalIndependentEnumeration>`, any number of times. */
  additionalIndependentEnumeration?: readonly NumberingInput[];
}
export const IndependentEnumeration: RecordSchema<
  IndependentEnumeration,
  IndependentEnumerationInput
> = /* @__PURE__ */ schemaOf(inEnumeration.IndependentEnumeration);

/** The volumes or issues that an index covers. */
export interface IndexedSequence extends Kept {
  /** The first volume or issue that is indexed. `<StartEnumeration>`, once. */
  startEnumeration: Enumeration;
  /** The last volume or issue that is indexed. `<EndEnumeration>`, optional. */
  endEnumeration?: Enumeration;
}
/** `IndexedSequence` as it may be given for writing. */
export interface IndexedSequenceInput extends KeptInput {
  /** The first volume or issue that is indexed. `<StartEnumeration>`, once. */
  startEnumeration: EnumerationInput;
  /** The last volume or issue that is indexed. `<EndEnumeration>`, optional. */
  endEnumeration?: EnumerationInput;
}
export const IndexedSequence: RecordSchema<IndexedSequence, IndexedSequenceInput> =
  /* @__PURE__ */ schemaOf(inRelease.IndexedSequence);

/** A branch or a department of the customer. It need not be where copies are sent. */
export interface Location extends Kept {
  /** One for each scheme. `<LocationIdentifier>`, any number of times. */
  locationIdentifier: LocationIdentifier[];
  /** `<LocationName>`, optional. */
  locationName?: string;
}
/** `Location` as it may be given for writing. */
export interface LocationInput extends KeptInput {
  /** One for each scheme. `<LocationIdentifier>`, any number of times. */
  locationIdentifier?: readonly LocationIdentifierInput[];
  /** `<LocationName>`, optional. */
  locationName?: string;
}
export const Location: RecordSchema<Location, LocationInput> = /* @__PURE__ */ schemaOf(
  inParties.Location,
);

/** A location's number in some scheme. */
export interface LocationIdentifier extends Kept {
  /** The identifier's scheme, such as GLN or SAN. The draft names no list. `<LocationIDType>`, once. */
  locationIdType: string;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
/** `LocationIdentifier` as it may be given for writing. */
export interface LocationIdentifierInput extends KeptInput {
  /** The identifier's scheme, such as GLN or SAN. The draft names no list. `<LocationIDType>`, once. */
  locationIdType: string;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
export const LocationIdentifier: RecordSchema<LocationIdentifier, LocationIdentifierInput> =
  /* @__PURE__ */ schemaOf(inParties.LocationIdentifier);

/** The volume or issue that a supplement belongs to. */
export interface MainRunEnumeration extends Kept {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevel;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevel;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevel;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevel;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevel;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevel;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
  /** Other numberings of that volume or issue. `<AdditionalMainRunEnumeration>`, any number of times. */
  additionalMainRunEnumeration: Numbering[];
}
/** `MainRunEnumeration` as it may be given for writing. */
export interface MainRunEnumerationInput extends KeptInput {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevelInput;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevelInput;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevelInput;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevelInput;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevelInput;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevelInput;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
  /** Other numberings of that volume or issue. `<AdditionalMainRunEnumeration>`, any number of times. */
  additionalMainRunEnumeration?: readonly NumberingInput[];
}
export const MainRunEnumeration: RecordSchema<MainRunEnumeration, MainRunEnumerationInput> =
  /* @__PURE__ */ schemaOf(inEnumeration.MainRunEnumeration);

/** A cover date or a spread of dates, as sent. `readNominalDate` takes it apart. */
export interface NominalDate extends Kept {
  /** The calendar of the cover (list 110S). Gregorian when it is left out. `<Calendar>`, optional. */
  calendar?: '00' | '01' | (string & {});
  /** How the digits of the date are laid out (list 55S). `00` is YYYYMMDD. `<DateFormat>`, once. */
  dateFormat: '00' | '11' | (string & {});
  /** One date or a spread of dates, in that format and in the calendar of the cover. `<Date>`, once. */
  date: string;
}
/** `NominalDate` as it may be given for writing. */
export interface NominalDateInput extends KeptInput {
  /** The calendar of the cover (list 110S). Gregorian when it is left out. `<Calendar>`, optional. */
  calendar?: '00' | '01' | (string & {});
  /** How the digits of the date are laid out (list 55S). `00` is YYYYMMDD. `<DateFormat>`, once. */
  dateFormat: '00' | '11' | (string & {});
  /** One date or a spread of dates, in that format and in the calendar of the cover. `<Date>`, once. */
  date: string;
}
export const NominalDate: RecordSchema<NominalDate, NominalDateInput> = /* @__PURE__ */ schemaOf(
  inRelease.NominalDate,
);

/** Up to six levels, the highest first. */
export interface Numbering extends Kept {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevel;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevel;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevel;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevel;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevel;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevel;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
}
/** `Numbering` as it may be given for writing. */
export interface NumberingInput extends KeptInput {
  /** The highest level, such as the volume. `<Level1>`, once. */
  level1: EnumerationLevelInput;
  /** `<Level2>`, optional. */
  level2?: EnumerationLevelInput;
  /** `<Level3>`, optional. */
  level3?: EnumerationLevelInput;
  /** `<Level4>`, optional. */
  level4?: EnumerationLevelInput;
  /** `<Level5>`, optional. */
  level5?: EnumerationLevelInput;
  /** `<Level6>`, optional. */
  level6?: EnumerationLevelInput;
  /** Explains the numbering in words. `<EnumerationNote>`, optional. */
  enumerationNote?: string;
}
export const Numbering: RecordSchema<Numbering, NumberingInput> = /* @__PURE__ */ schemaOf(
  inEnumeration.Numbering,
);

/** The number that one of the parties has for the order. */
export interface OrderReference extends Kept {
  /** Whose number it is, and whether of an order or of a line (list 111, as the draft changes it). `<ReferenceTypeCode>`, once. */
  referenceTypeCode: string;
  /** The number of the document that is referred to. `<ReferenceNumber>`, once. */
  referenceNumber: string;
  /** The date and time of that document. `<ReferenceDateTime>`, optional. */
  referenceDateTime?: string;
}
/** `OrderReference` as it may be given for writing. */
export interface OrderReferenceInput extends KeptInput {
  /** Whose number it is, and whether of an order or of a line (list 111, as the draft changes it). `<ReferenceTypeCode>`, once. */
  referenceTypeCode: string;
  /** The number of the document that is referred to. `<ReferenceNumber>`, once. */
  referenceNumber: string;
  /** The date and time of that document. `<ReferenceDateTime>`, optional. */
  referenceDateTime?: string;
}
export const OrderReference: RecordSchema<OrderReference, OrderReferenceInput> =
  /* @__PURE__ */ schemaOf(inTransactions.OrderReference);

/** An invoice or a payment that shows that the supplier was paid. */
export interface PaymentReference extends Kept {
  /** Whether it is an invoice, a check or another payment (list 182S). `<ReferenceTypeCode>`, once. */
  referenceTypeCode: '00' | '01' | '02' | '03' | '04' | '05' | '06' | (string & {});
  /** The number of the document that is referred to. `<ReferenceNumber>`, once. */
  referenceNumber: string;
  /** The date and time of that document. `<ReferenceDateTime>`, optional. */
  referenceDateTime?: string;
}
/** `PaymentReference` as it may be given for writing. */
export interface PaymentReferenceInput extends KeptInput {
  /** Whether it is an invoice, a check or another payment (list 182S). `<ReferenceTypeCode>`, once. */
  referenceTypeCode: '00' | '01' | '02' | '03' | '04' | '05' | '06' | (string & {});
  /** The number of the document that is referred to. `<ReferenceNumber>`, once. */
  referenceNumber: string;
  /** The date and time of that document. `<ReferenceDateTime>`, optional. */
  referenceDateTime?: string;
}
export const PaymentReference: RecordSchema<PaymentReference, PaymentReferenceInput> =
  /* @__PURE__ */ schemaOf(inTransactions.PaymentReference);

/** One physical piece: an issue, a combined issue, a supplement or an index. */
export interface Release extends Kept {
  /** Whether it is a normal release, a supplement or an index (list 115A). `<ReleaseType>`, optional. */
  releaseType?: string;
  /** Two or more issues of the normal run share one cover. `<CombinedRelease>`, optional. */
  combinedRelease?: true;
  /** One for each scheme, such as a SICI and an ISBN. `<ReleaseIdentifier>`, any number of times. */
  releaseIdentifier: ReleaseIdentifier[];
  /** The numbering of a release that is neither a supplement nor an index. `<Enumeration>`, optional. */
  enumeration?: Enumeration;
  /** The numbering of a supplement or an index. Never beside `enumeration`. `<SupplementEnumeration>`, optional. */
  supplementEnumeration?: SupplementEnumeration;
  /** The date on the cover, once for each calendar that it is given in. `<NominalDate>`, any number of times. */
  nominalDate: NominalDate[];
  /** The two or more issues that a combined release is made of. `<IncludedRelease>`, any number of times. */
  includedRelease: IncludedRelease[];
  /** Describes the release in words. `<ReleaseNote>`, optional. */
  releaseNote?: string;
}
/** `Release` as it may be given for writing. */
export interface ReleaseInput extends KeptInput {
  /** Whether it is a normal release, a supplement or an index (list 115A). `<ReleaseType>`, optional. */
  releaseType?: string;
  /** Two or more issues of the normal run share one cover. `<CombinedRelease>`, optional. */
  combinedRelease?: true;
  /** One for each scheme, such as a SICI and an ISBN. `<ReleaseIdentifier>`, any number of times. */
  releaseIdentifier?: readonly ReleaseIdentifierInput[];
  /** The numbering of a release that is neither a supplement nor an index. `<Enumeration>`, optional. */
  enumeration?: EnumerationInput;
  /** The numbering of a supplement or an index. Never beside `enumeration`. `<SupplementEnumeration>`, optional. */
  supplementEnumeration?: SupplementEnumerationInput;
  /** The date on the cover, once for each calendar that it is given in. `<NominalDate>`, any number of times. */
  nominalDate?: readonly NominalDateInput[];
  /** The two or more issues that a combined release is made of. `<IncludedRelease>`, any number of times. */
  includedRelease?: readonly IncludedReleaseInput[];
  /** Describes the release in words. `<ReleaseNote>`, optional. */
  releaseNote?: string;
}
export const Release: RecordSchema<Release, ReleaseInput> = /* @__PURE__ */ schemaOf(
  inRelease.Release,
);

/** A release's own number, such as a SICI or an ISBN. */
export interface ReleaseIdentifier extends Kept {
  /** The identifier's scheme (list 5S). `<ReleaseIDType>`, once. */
  releaseIdType: string;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
/** `ReleaseIdentifier` as it may be given for writing. */
export interface ReleaseIdentifierInput extends KeptInput {
  /** The identifier's scheme (list 5S). `<ReleaseIDType>`, once. */
  releaseIdType: string;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
export const ReleaseIdentifier: RecordSchema<ReleaseIdentifier, ReleaseIdentifierInput> =
  /* @__PURE__ */ schemaOf(inRelease.ReleaseIdentifier);

/** The journal of which a release is claimed. */
export interface Resource extends Kept {
  /** Such as the ISSN, and the publisher's or the agent's own number. `<ResourceIdentifier>`, at least once. */
  resourceIdentifier: OneOrMore<ResourceIdentifier>;
  /** `<ResourceTitle>`, optional. */
  resourceTitle?: string;
  /** Such as a printed journal or an online book (list 7S). `<ResourceForm>`, once. */
  resourceForm: string;
}
/** `Resource` as it may be given for writing. */
export interface ResourceInput extends KeptInput {
  /** Such as the ISSN, and the publisher's or the agent's own number. `<ResourceIdentifier>`, at least once. */
  resourceIdentifier: readonly ResourceIdentifierInput[];
  /** `<ResourceTitle>`, optional. */
  resourceTitle?: string;
  /** Such as a printed journal or an online book (list 7S). `<ResourceForm>`, once. */
  resourceForm: string;
}
export const Resource: RecordSchema<Resource, ResourceInput> = /* @__PURE__ */ schemaOf(
  inTransactions.Resource,
);

/** A journal's number in some scheme, such as its ISSN. */
export interface ResourceIdentifier extends Kept {
  /** The identifier's scheme (list 103S). `<ResourceIDType>`, once. */
  resourceIdType: string;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
/** `ResourceIdentifier` as it may be given for writing. */
export interface ResourceIdentifierInput extends KeptInput {
  /** The identifier's scheme (list 103S). `<ResourceIDType>`, once. */
  resourceIdType: string;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
export const ResourceIdentifier: RecordSchema<ResourceIdentifier, ResourceIdentifierInput> =
  /* @__PURE__ */ schemaOf(inTransactions.ResourceIdentifier);

/** A release in a response, which may say when it came out or when it will. */
export interface ResponseRelease extends Kept {
  /** Whether it is a normal release, a supplement or an index (list 115A). `<ReleaseType>`, optional. */
  releaseType?: string;
  /** Two or more issues of the normal run share one cover. `<CombinedRelease>`, optional. */
  combinedRelease?: true;
  /** One for each scheme, such as a SICI and an ISBN. `<ReleaseIdentifier>`, any number of times. */
  releaseIdentifier: ReleaseIdentifier[];
  /** The numbering of a release that is neither a supplement nor an index. `<Enumeration>`, optional. */
  enumeration?: Enumeration;
  /** The numbering of a supplement or an index. Never beside `enumeration`. `<SupplementEnumeration>`, optional. */
  supplementEnumeration?: SupplementEnumeration;
  /** The date on the cover, once for each calendar that it is given in. `<NominalDate>`, any number of times. */
  nominalDate: NominalDate[];
  /** The two or more issues that a combined release is made of. `<IncludedRelease>`, any number of times. */
  includedRelease: IncludedRelease[];
  /** Describes the release in words. `<ReleaseNote>`, optional. */
  releaseNote?: string;
  /** The day on which it came out. Never beside `expectedReleaseDate`. `<ReleaseDate>`, optional. */
  releaseDate?: string;
  /** The day on which it is expected to come out. `<ExpectedReleaseDate>`, optional. */
  expectedReleaseDate?: string;
}
/** `ResponseRelease` as it may be given for writing. */
export interface ResponseReleaseInput extends KeptInput {
  /** Whether it is a normal release, a supplement or an index (list 115A). `<ReleaseType>`, optional. */
  releaseType?: string;
  /** Two or more issues of the normal run share one cover. `<CombinedRelease>`, optional. */
  combinedRelease?: true;
  /** One for each scheme, such as a SICI and an ISBN. `<ReleaseIdentifier>`, any number of times. */
  releaseIdentifier?: readonly ReleaseIdentifierInput[];
  /** The numbering of a release that is neither a supplement nor an index. `<Enumeration>`, optional. */
  enumeration?: EnumerationInput;
  /** The numbering of a supplement or an index. Never beside `enumeration`. `<SupplementEnumeration>`, optional. */
  supplementEnumeration?: SupplementEnumerationInput;
  /** The date on the cover, once for each calendar that it is given in. `<NominalDate>`, any number of times. */
  nominalDate?: readonly NominalDateInput[];
  /** The two or more issues that a combined release is made of. `<IncludedRelease>`, any number of times. */
  includedRelease?: readonly IncludedReleaseInput[];
  /** Describes the release in words. `<ReleaseNote>`, optional. */
  releaseNote?: string;
  /** The day on which it came out. Never beside `expectedReleaseDate`. `<ReleaseDate>`, optional. */
  releaseDate?: string;
  /** The day on which it is expected to come out. `<ExpectedReleaseDate>`, optional. */
  expectedReleaseDate?: string;
}
export const ResponseRelease: RecordSchema<ResponseRelease, ResponseReleaseInput> =
  /* @__PURE__ */ schemaOf(inRelease.ResponseRelease);

/** Answers the claim for one release. */
export interface ResponseTransaction extends Kept {
  /** Given by whoever claims first, and kept in every later message about the claim. `<TransactionID>`, once. */
  transactionId: string;
  /** `<Resource>`, once. */
  resource: Resource;
  /** The resource was ordered as part of a package. `<Component>`, optional. */
  component?: true;
  /** `<Release>`, once. */
  release: ResponseRelease;
  /** The party with whom the claim began. `<Customer>`, once. */
  customer: Customer;
  /** The order's numbers, one for each kind of reference. `<OrderReferenceCoded>`, any number of times. */
  orderReferenceCoded: OrderReference[];
  /** How many copies the order is for. One when it is left out. `<QuantityOrdered>`, optional. */
  quantityOrdered?: number;
  /** What shows that the supplier was paid. `<PaymentReferenceCoded>`, any number of times. */
  paymentReferenceCoded: PaymentReference[];
  /** A unit of the customer that both parties recognise. `<Location>`, optional. */
  location?: Location;
  /** `<ClaimResponseDetails>`, once. */
  claimResponseDetails: ClaimResponseDetails;
}
/** `ResponseTransaction` as it may be given for writing. */
export interface ResponseTransactionInput extends KeptInput {
  /** Given by whoever claims first, and kept in every later message about the claim. `<TransactionID>`, once. */
  transactionId: string;
  /** `<Resource>`, once. */
  resource: ResourceInput;
  /** The resource was ordered as part of a package. `<Component>`, optional. */
  component?: true;
  /** `<Release>`, once. */
  release: ResponseReleaseInput;
  /** The party with whom the claim began. `<Customer>`, once. */
  customer: CustomerInput;
  /** The order's numbers, one for each kind of reference. `<OrderReferenceCoded>`, any number of times. */
  orderReferenceCoded?: readonly OrderReferenceInput[];
  /** How many copies the order is for. One when it is left out. `<QuantityOrdered>`, optional. */
  quantityOrdered?: number;
  /** What shows that the supplier was paid. `<PaymentReferenceCoded>`, any number of times. */
  paymentReferenceCoded?: readonly PaymentReferenceInput[];
  /** A unit of the customer that both parties recognise. `<Location>`, optional. */
  location?: LocationInput;
  /** `<ClaimResponseDetails>`, once. */
  claimResponseDetails: ClaimResponseDetailsInput;
}
export const ResponseTransaction: RecordSchema<ResponseTransaction, ResponseTransactionInput> =
  /* @__PURE__ */ schemaOf(inTransactions.ResponseTransaction);

/** Who sends a message, by identifier, by name or by both. */
export interface Sender extends Kept {
  /** Such as a SAN or a GLN. A sender has an identifier, a name or both. `<SenderIdentifier>`, any number of times. */
  senderIdentifier: SenderIdentifier[];
  /** The organisation's name. `<SenderName>`, optional. */
  senderName?: string;
  /** A person to contact there. `<SenderContact>`, optional. */
  senderContact?: string;
  /** `<SenderEmail>`, optional. */
  senderEmail?: string;
}
/** `Sender` as it may be given for writing. */
export interface SenderInput extends KeptInput {
  /** Such as a SAN or a GLN. A sender has an identifier, a name or both. `<SenderIdentifier>`, any number of times. */
  senderIdentifier?: readonly SenderIdentifierInput[];
  /** The organisation's name. `<SenderName>`, optional. */
  senderName?: string;
  /** A person to contact there. `<SenderContact>`, optional. */
  senderContact?: string;
  /** `<SenderEmail>`, optional. */
  senderEmail?: string;
}
export const Sender: RecordSchema<Sender, SenderInput> = /* @__PURE__ */ schemaOf(inParties.Sender);

/** A sender's number in some scheme, such as a GLN. */
export interface SenderIdentifier extends Kept {
  /** The identifier's scheme (list 44A). `06` is a GLN. `<SenderIDType>`, once. */
  senderIdType: '06' | (string & {});
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
/** `SenderIdentifier` as it may be given for writing. */
export interface SenderIdentifierInput extends KeptInput {
  /** The identifier's scheme (list 44A). `06` is a GLN. `<SenderIDType>`, once. */
  senderIdType: '06' | (string & {});
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
export const SenderIdentifier: RecordSchema<SenderIdentifier, SenderIdentifierInput> =
  /* @__PURE__ */ schemaOf(inParties.SenderIdentifier);

/** The number of a series of supplements, usually an ISSN. */
export interface SeriesIdentifier extends Kept {
  /** The identifier's scheme (list 13S). `<SeriesIDType>`, once. */
  seriesIdType: string;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
/** `SeriesIdentifier` as it may be given for writing. */
export interface SeriesIdentifierInput extends KeptInput {
  /** The identifier's scheme (list 13S). `<SeriesIDType>`, once. */
  seriesIdType: string;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
}
export const SeriesIdentifier: RecordSchema<SeriesIdentifier, SeriesIdentifierInput> =
  /* @__PURE__ */ schemaOf(inRelease.SeriesIdentifier);

/** What identifies a supplement, or an index that is issued on its own. */
export interface SupplementEnumeration extends Kept {
  /** Only where the supplements or indexes are a series with a number of its own. `<SeriesIdentifier>`, any number of times. */
  seriesIdentifier: SeriesIdentifier[];
  /** Only where they are a named series. One for each kind of title. `<SeriesTitle>`, any number of times. */
  seriesTitle: Title[];
  /** The volume, issue or part of the serial that it is issued with. `<MainRunEnumeration>`, optional. */
  mainRunEnumeration?: MainRunEnumeration;
  /** The cover date of that issue, where it is needed to identify it. `<MainRunNominalDate>`, optional. */
  mainRunNominalDate?: NominalDate;
  /** That issue's own title. Its shape is inferred: the draft refers to one that it does not print. `<MainRunReleaseTitle>`, any number of times. */
  mainRunReleaseTitle: Title[];
  /** Its own numbering, where that begins anew with each part of the main run. `<DependentEnumeration>`, optional. */
  dependentEnumeration?: DependentEnumeration;
  /** Its own numbering, where that identifies it alone. `<IndependentEnumeration>`, optional. */
  independentEnumeration?: IndependentEnumeration;
  /** For an index: the volumes or issues that it covers. `<IndexedSequence>`, optional. */
  indexedSequence?: IndexedSequence;
  /** For an index: the dates that it covers. `<IndexedPeriod>`, optional. */
  indexedPeriod?: NominalDate;
}
/** `SupplementEnumeration` as it may be given for writing. */
export interface SupplementEnumerationInput extends KeptInput {
  /** Only where the supplements or indexes are a series with a number of its own. `<SeriesIdentifier>`, any number of times. */
  seriesIdentifier?: readonly SeriesIdentifierInput[];
  /** Only where they are a named series. One for each kind of title. `<SeriesTitle>`, any number of times. */
  seriesTitle?: readonly TitleInput[];
  /** The volume, issue or part of the serial that it is issued with. `<MainRunEnumeration>`, optional. */
  mainRunEnumeration?: MainRunEnumerationInput;
  /** The cover date of that issue, where it is needed to identify it. `<MainRunNominalDate>`, optional. */
  mainRunNominalDate?: NominalDateInput;
  /** That issue's own title. Its shape is inferred: the draft refers to one that it does not print. `<MainRunReleaseTitle>`, any number of times. */
  mainRunReleaseTitle?: readonly TitleInput[];
  /** Its own numbering, where that begins anew with each part of the main run. `<DependentEnumeration>`, optional. */
  dependentEnumeration?: DependentEnumerationInput;
  /** Its own numbering, where that identifies it alone. `<IndependentEnumeration>`, optional. */
  independentEnumeration?: IndependentEnumerationInput;
  /** For an index: the volumes or issues that it covers. `<IndexedSequence>`, optional. */
  indexedSequence?: IndexedSequenceInput;
  /** For an index: the dates that it covers. `<IndexedPeriod>`, optional. */
  indexedPeriod?: NominalDateInput;
}
export const SupplementEnumeration: RecordSchema<
  SupplementEnumeration,
  SupplementEnumerationInput
> = /* @__PURE__ */ schemaOf(inRelease.SupplementEnumeration);

/** The title of a series of supplements, or of one release. */
export interface Title extends Kept {
  /** The kind of title (list 15A). `<TitleType>`, optional. */
  titleType?: string;
  /** `<TitleText>`, once. */
  titleText: string;
  /** `<Subtitle>`, optional. */
  subtitle?: string;
}
/** `Title` as it may be given for writing. */
export interface TitleInput extends KeptInput {
  /** The kind of title (list 15A). `<TitleType>`, optional. */
  titleType?: string;
  /** `<TitleText>`, once. */
  titleText: string;
  /** `<Subtitle>`, optional. */
  subtitle?: string;
}
export const Title: RecordSchema<Title, TitleInput> = /* @__PURE__ */ schemaOf(inRelease.Title);

/** The short form of a caption, and whose abbreviation it is. */
export interface UnitAbbr extends Kept {
  /** Whose abbreviation it is, such as AACR2's or ISO's (list 116S). `<UnitAbbrType>`, once. */
  unitAbbrType: string;
  /** Names the source of a proprietary abbreviation. `<AbbrTypeName>`, optional. */
  abbrTypeName?: string;
  /** The short caption, such as `Vol.`. `<Abbreviation>`, once. */
  abbreviation: string;
}
/** `UnitAbbr` as it may be given for writing. */
export interface UnitAbbrInput extends KeptInput {
  /** Whose abbreviation it is, such as AACR2's or ISO's (list 116S). `<UnitAbbrType>`, once. */
  unitAbbrType: string;
  /** Names the source of a proprietary abbreviation. `<AbbrTypeName>`, optional. */
  abbrTypeName?: string;
  /** The short caption, such as `Vol.`. `<Abbreviation>`, once. */
  abbreviation: string;
}
export const UnitAbbr: RecordSchema<UnitAbbr, UnitAbbrInput> = /* @__PURE__ */ schemaOf(
  inEnumeration.UnitAbbr,
);
