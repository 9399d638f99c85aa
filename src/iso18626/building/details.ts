import type { Money } from '../../core/values/money.js';
import type { Action, ReasonForMessage, Status } from '../codes/closed.js';
import type { AgencyId, PhysicalAddress } from '../models/common.js';
import type { RequestingAgencyAuthentication } from '../models/headers.js';

// A request's keys are those of the view of an OpenURL request, so that the one fits the other.

/** A library: its ISIL, as `DK-710100`, or an identifier of another kind. */
export type AgencyDetails = string | AgencyId;

/** A code, alone or with the URI (`pointer`) or the name (`text`) of its list. */
export type IllCode =
  string | { readonly value: string; readonly pointer?: string; readonly text?: string };

/** An author: in parts (`author`), whole (`au`) or a body (`aucorp`). */
export interface IllAuthor {
  readonly author?: {
    readonly aulast?: string;
    readonly aufirst?: string;
    readonly auinit?: string;
    readonly auinit1?: string;
    readonly auinitm?: string;
    readonly ausuffix?: string;
  };
  readonly au?: string;
  readonly aucorp?: string;
}

/** A publication, under OpenURL's keys. */
export interface IllCitation {
  readonly authors?: { readonly names: readonly IllAuthor[] };
  /** The title of an article or a chapter. */
  readonly atitle?: string;
  /** The title of a book. */
  readonly btitle?: string;
  /** The title of a journal. */
  readonly jtitle?: string;
  /** The title of either. */
  readonly title?: string;
  /** A journal's short title. */
  readonly stitle?: string;
  readonly series?: string;
  readonly edition?: string;
  readonly volume?: string;
  readonly issue?: string;
  /** The first page. */
  readonly spage?: string;
  /** The last page. */
  readonly epage?: string;
  readonly pages?: string;
  readonly isbn?: string;
  readonly issn?: string;
  readonly eissn?: string;
  /** The publisher. */
  readonly pub?: string;
  readonly place?: string;
  readonly date?: string;
  /** As `book`, `bookitem` or `article`. */
  readonly genre?: string;
}

/** One element of Dublin Core. Any other than these goes into the note. */
export type IllDcElement = {
  readonly [Key in 'title' | 'creator' | 'publisher' | 'date']?: { readonly value: string };
};

/** What is wanted. */
export interface IllWanted {
  /** URIs, as `urn:ISBN:9780306406157` and `info:oclcnum/12345`. */
  readonly identifiers?: readonly string[];
  readonly book?: IllCitation;
  readonly journal?: IllCitation;
  readonly dissertation?: IllCitation;
  readonly patent?: IllCitation;
  readonly dc?: { readonly elements: readonly IllDcElement[] };
  /** Where the item was found. */
  readonly verificationSource?: string;
}

/** The patron. */
export interface IllRequester {
  /** URIs. One that begins with `mailto:` is the patron's address. */
  readonly identifiers?: readonly string[];
  /** The whole name, which is written as the surname unless there are `nameParts`. */
  readonly name?: string;
  readonly nameParts?: { readonly userSurname: string; readonly userGivenName?: string };
}

/** The patron's place in the requesting library. */
export interface IllAffiliation {
  /** The kind of patron, as `Student`. */
  readonly category?: IllCode;
  /** The first is the patron's id. */
  readonly userIds?: readonly IllCode[];
}

/** Where the item, the invoice or the patron's notices go. */
export interface IllAddress {
  readonly role:
    | `${'physical' | 'electronic'}-${'delivery' | 'invoice' | 'notification'}`
    | 'pickup-location'
    | 'other';
  /** `email`, `physical` or `po-box`. Default: what the role suggests. */
  readonly type?: string;
  readonly label?: string;
  readonly lines?: readonly string[];
  /** A code in place of the lines, such as a branch's. */
  readonly id?: IllCode;
}

/** A service. Only `loan` and the two copies can be asked for in ISO 18626. */
export type IllServiceName =
  'loan' | 'physical-copy' | 'digital-copy' | 'online-access' | 'reference-lookup' | 'other';

/** A service, with the patron's wishes for it. */
export interface IllService {
  readonly serviceRequestType: IllServiceName;
  readonly needBeforeDateTime?: string | Date;
  /** As `PDF`. */
  readonly requestedMaterialFormat?: IllCode;
  readonly requestedEdition?: string;
}

/** How the requesting library pays. */
export interface IllPayment {
  /** The first is written, as `IFLAVoucher`. */
  readonly methods?: readonly IllCode[];
  /** The most that may be charged. Free text has no place in a request. */
  readonly limit?: Money | string;
  /** Who is billed. */
  readonly institution?: string;
}

/** A library that may be able to supply the item. */
export interface IllSupplier {
  /** An ISIL, unless its `text` names another kind. */
  readonly institutionId: IllCode;
  readonly name?: string;
}

/** What `buildIllRequest` takes. */
export interface IllRequestDetails {
  readonly requestingAgency: AgencyDetails;
  readonly supplyingAgency: AgencyDetails;
  readonly wanted: IllWanted;
  /** At least one. A loan and a copy together leave the choice to the supplier. */
  readonly services: readonly (IllServiceName | IllService)[];
  /** Default: a random UUID. */
  readonly requestId?: string;
  /** Default: now. */
  readonly requestedAt?: string | Date;
  /** The id of the request that this one tries again. */
  readonly retryOf?: string;
  /** The supplier's own id for its record of the item. */
  readonly recordId?: string;
  /** Default: the first id of the affiliation, or else of the requester. */
  readonly patronId?: string;
  readonly requester?: IllRequester;
  readonly preferredAffiliation?: IllAffiliation;
  readonly addresses?: readonly IllAddress[];
  readonly payment?: IllPayment;
  readonly suppliers?: readonly IllSupplier[];
  /** As `Rush`. */
  readonly serviceLevel?: IllCode;
  /** As `US-CCL`. */
  readonly copyrightCompliance?: IllCode;
  readonly note?: string;
  readonly authentication?: RequestingAgencyAuthentication;
}

/** What every message after the request takes. */
export interface FollowUpDetails {
  readonly note?: string;
  /** Default: the one in the earlier message, which a request of 2021 may lack. */
  readonly supplyingAgency?: AgencyDetails;
  /** The supplier's own id for the request. Default: the one in the earlier message, if any. */
  readonly supplyingAgencyRequestId?: string;
  /** Default: now. */
  readonly timestamp?: string | Date;
}

/** What `buildRequestingAgencyMessage` takes. */
export interface RequestingAgencyDetails extends FollowUpDetails {
  readonly action: Action;
  /** Default: that of the earlier message. */
  readonly authentication?: RequestingAgencyAuthentication;
}

/** What `buildSupplyingAgencyMessage` takes. */
export interface SupplyingAgencyDetails extends FollowUpDetails {
  readonly status: Status;
  /** Default `StatusChange`. The first answer to a request is a `RequestResponse`. */
  readonly reasonForMessage?: ReasonForMessage;
  /** Whether a renewal or a cancellation is granted. Their responses need it. */
  readonly granted?: boolean;
  /** When the status came about. Default: the message's `timestamp`. */
  readonly lastChange?: string | Date;
  readonly expectedDeliveryDate?: string | Date;
  readonly dueDate?: string | Date;
  /** As `NotHeld`. */
  readonly reasonUnfilled?: IllCode;
  /** As `OnLoan`. */
  readonly reasonRetry?: IllCode;
  readonly offeredCosts?: Money;
  readonly retryAfter?: string | Date;
  readonly retryBefore?: string | Date;
  readonly delivery?: DeliveryDetails;
  /** Where a loan goes back to. */
  readonly returnTo?: ReturnDetails;
}

/** What was sent, and how. */
export interface DeliveryDetails {
  readonly dateSent: string | Date;
  /** Such as a barcode. */
  readonly itemId?: string;
  /** As `Mail`. */
  readonly sentVia?: IllCode;
  readonly sentToPatron?: boolean;
  /** As `LibraryUseOnly`. */
  readonly loanCondition?: IllCode;
  /** As `PDF`. */
  readonly deliveredFormat?: IllCode;
  readonly deliveryCosts?: Money;
}

/** Where a loan goes back to. */
export interface ReturnDetails {
  readonly agency?: AgencyDetails;
  readonly name?: string;
  readonly physicalAddress?: PhysicalAddress;
}
