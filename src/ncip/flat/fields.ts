// The flat vocabulary, in groups. `Time` is `string` in what was read, and also `Date` in what is written.
import type { Input, Instant } from '../../core/model/types.js';
import type { DcbCredential, DcbFields } from './dcb-fields.js';

/** What any flat message or list entry that was read can have. */
export interface FlatConflicts {
  /** The keys for which the partner gave different values, with all of them. Such a key is absent. */
  conflicts?: Record<string, string[]>;
}

/** Who sent a message to whom. */
export interface FlatHeader {
  /** The sender's code. */
  fromAgency?: string;
  /** The receiver's code. */
  toAgency?: string;
  /** The URI of the list of agency codes. */
  agencyScheme?: string;
}

/** How a sender proves who it is. It is only written: a responder gets it in `authenticate`. */
export interface FlatAuthentication {
  /** The sending agency's password. */
  fromAgencyAuthentication?: string;
  /** The name of the sending system. */
  fromSystemId?: string;
  /** The sending system's password. */
  fromSystemAuthentication?: string;
}

/** Names a patron. */
export interface FlatUser {
  /** The id by which the message names the patron. With many systems it is the barcode. */
  userId?: string;
  /** What kind of id that is, as `Barcode`. Only version 2 says. */
  userIdType?: string;
  /** The code of the patron's library. */
  userAgency?: string;
  /** The number on the patron's card, where the message marks it as that. */
  patronBarcode?: string;
}

/** Names a patron, or has what they entered to log in. */
export interface FlatLogin extends FlatUser {
  /** A handler that gets these must check them, even if it also gets `userId`. */
  credentials?: readonly DcbCredential[];
}

/** Names a copy. */
export interface FlatItem {
  /** The id by which the message names the copy. With many systems it is the barcode. */
  itemId?: string;
  /** What kind of id that is, as `Barcode`. Only version 2 says. */
  itemIdType?: string;
  /** The code of the library that owns the copy. */
  itemAgency?: string;
  /** The number on the copy, where the message marks it as that. */
  itemBarcode?: string;
}

/** Names a request, such as a hold. */
export interface FlatRequestId {
  /** The request's number. */
  requestId?: string;
  /** What kind of number that is. Only version 2 says. */
  requestIdType?: string;
  /** The code of the agency that gave the number. */
  requestAgency?: string;
}

/** What kind of request something is. */
export interface FlatRequestKind {
  /** As `Hold`, `Loan` or `Page`. */
  requestType?: string;
  /** `Item` for one copy, `Bibliographic Item` for any copy of a title. */
  requestScope?: string;
}

/** Names a title rather than a copy. */
export interface FlatRecord {
  /** The number of the catalogue record. */
  recordId?: string;
  /** The numbering that it is from, as `OCLC`. Without one, it is the library's own. */
  recordIdType?: string;
  /** An ISBN or the like. */
  standardNumber?: string;
  /** What kind of number that is, as `ISBN`. */
  standardNumberType?: string;
}

/** What a message tells about its copy. */
export interface FlatItemDetails extends FlatRecord {
  title?: string;
  author?: string;
  /** The medium, as `Book`. */
  itemType?: string;
  callNumber?: string;
  /** As `On Loan` or `Available On Shelf`. */
  circulationStatus?: string;
  /** Where the copy is. The levels of its name are joined: `Main, Stacks`. */
  location?: string;
  /** How many patrons wait for it. */
  holdQueueLength?: number;
}

/** A sum of money. */
export interface FlatAmount {
  /** A decimal string in the currency's main unit, as `5.00`. */
  amount?: string;
  /** An ISO 4217 code, as `USD`. */
  currency?: string;
  /** In place of `amount` when the currency is absent or not known: the number as it is sent. */
  monetaryValue?: number;
}

/** A charge, a payment or a waiver. */
export interface FlatFee extends FlatAmount {
  /** What is done, as `Assess`, `Payment` or `Waive`. */
  fiscalAction?: string;
  /** What it is for, as `Fine` or `Interlibrary Loan Fee`. */
  fiscalType?: string;
  /** A text for the patron's account. */
  fiscalDescription?: string;
  /** The number of the entry in the patron's account. */
  transactionId?: string;
}

/** When a loan ends. */
export interface FlatLoanPeriod<Time = string> {
  /** When the copy must be back. */
  dueDate?: Time;
  /** The loan has no fixed end, or the copy need not come back. */
  noDueDate?: true;
  /** How often the loan has been renewed. */
  renewalCount?: number;
}

/** Where and until when a copy is collected. */
export interface FlatPickup<Time = string> {
  /** The code or the name of the desk. */
  pickupLocation?: string;
  /** When the copy leaves the hold shelf. */
  pickupExpiryDate?: Time;
}

/** One of a patron's loans. `amount` is what is owed on it. */
export interface PatronLoan<Time = string>
  extends FlatItem,
    FlatAmount,
    FlatLoanPeriod<Time>,
    FlatConflicts {
  /** The number of the catalogue record. */
  recordId?: string;
  title?: string;
  /** Which reminder the patron has had. */
  reminderLevel?: number;
}

/** One of a patron's holds or other requests. */
export interface PatronRequest<Time = string>
  extends FlatRequestId,
    FlatItem,
    FlatPickup<Time>,
    FlatConflicts {
  /** The number of the catalogue record. */
  recordId?: string;
  title?: string;
  /** As `Hold`. */
  requestType?: string;
  /** As `In Process` or `Available For Pickup`. */
  requestStatus?: string;
  /** When it was placed. */
  transactionDate?: Time;
  /** 1 for the patron who is next. */
  holdQueuePosition?: number;
}

/** What a message tells about its patron. */
export interface FlatPatron<Time = string> {
  /** The whole name. If only its parts were sent, they are joined. */
  name?: string;
  givenName?: string;
  surname?: string;
  email?: string;
  /** The patron's category, in the library's own words. */
  patronType?: string;
  /** The patron's standing, in the library's own words, as `ACTIVE` or `BARRED`. */
  privilegeStatus?: string;
  /** A text about the patron's category. */
  privilegeDescription?: string;
  /** When the patron's privilege ends. */
  expiryDate?: Time;
  /** What the patron may not do, as `Block Hold`. */
  blocks?: string[];
}

/** Every key of the vocabulary: those of `DcbFields`, extended. */
export interface Fields<Time = string>
  extends FlatConflicts,
    FlatHeader,
    FlatAuthentication,
    FlatLogin,
    FlatItem,
    FlatRequestId,
    FlatRequestKind,
    FlatItemDetails,
    FlatFee,
    FlatLoanPeriod<Time>,
    FlatPickup<Time>,
    FlatPatron<Time>,
    Partial<Pick<DcbFields, 'requestedAction' | 'deliveryStop' | 'pending' | 'faults'>> {
  transactionDate?: Time;
  needBeforeDate?: Time;
  userElementTypes?: readonly string[];
  itemElementTypes?: readonly string[];
  loansDesired?: boolean;
  requestsDesired?: boolean;
  loans?: readonly PatronLoan<Time>[];
  requests?: readonly PatronRequest<Time>[];
  requestStatus?: string;
  holdQueuePosition?: number;
  reminderLevel?: number;
  toSystemId?: string;
  applicationProfile?: string;
}

export type Field = keyof Fields;

/** Flat data as a writer gets it, before it is known to be complete. */
export type Given = Input<Fields<Instant>>;
