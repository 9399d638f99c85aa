import type { Issue } from '../../core/issues.js';
import type { Money } from '../../core/values/money.js';
import type { AgencyId, RequestingAgencyAuthentication } from '../types.js';

// A request's keys are those of the view of an OpenURL request, so that the one fits the other.

/** A code, alone or with the URI (`pointer`) or the name (`text`) of its list. */
export type IllCode =
  string | { readonly value: string; readonly pointer?: string; readonly text?: string };

type NamePart = 'aulast' | 'aufirst' | 'auinit' | 'auinit1' | 'auinitm' | 'ausuffix';

/** An author: in parts (`author`), whole (`au`) or a body (`aucorp`). */
export interface IllAuthor {
  readonly author?: { readonly [Part in NamePart]?: string };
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
type DcElement = {
  readonly [Key in 'title' | 'creator' | 'publisher' | 'date' | 'identifier']?: { value: string };
};

/** What is wanted. */
export interface IllWanted {
  /** URIs, as `urn:ISBN:9780306406157` and `info:oclcnum/12345`. */
  readonly identifiers?: readonly string[];
  readonly book?: IllCitation;
  readonly journal?: IllCitation;
  readonly dissertation?: IllCitation;
  readonly patent?: IllCitation;
  readonly dc?: { readonly elements: readonly DcElement[] };
  /** Where the item was found. */
  readonly verificationSource?: string;
}

/** Where the item, the invoice or the patron's notices go. */
export interface IllAddress {
  readonly role:
    | `${'physical' | 'electronic'}-${'delivery' | 'invoice' | 'notification'}`
    | 'pickup-location'
    | 'other';
  /** Default: `email` or `physical`, as the role suggests. */
  readonly type?: 'physical' | 'po-box' | 'email' | 'ip' | 'other' | 'not-given';
  readonly label?: string;
  readonly lines?: readonly string[];
  /** A code in place of the lines, such as a branch's. */
  readonly id?: IllCode;
}

/** A service, with the patron's wishes for it. */
export interface IllService {
  /** Only `loan` and the two copies can be asked for in ISO 18626. */
  readonly serviceRequestType:
    | 'loan'
    | 'physical-copy'
    | 'digital-copy'
    | 'online-access'
    | 'reference-lookup'
    | 'other';
  readonly needBeforeDateTime?: string | Date;
  /** As `PDF`. */
  readonly requestedMaterialFormat?: IllCode;
  readonly requestedEdition?: string;
}

/** What `buildIllRequest` takes. */
export interface IllRequestDetails {
  /** An ISIL, as `DK-710100`, or an identifier of another kind. */
  readonly requestingAgency: string | AgencyId;
  readonly supplyingAgency: string | AgencyId;
  readonly wanted: IllWanted;
  /** At least one. A loan and a copy together leave the choice to the supplier. */
  readonly services: readonly (IllService['serviceRequestType'] | IllService)[];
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
  /** The patron. */
  readonly requester?: {
    /** URIs. One that begins with `mailto:` is the patron's address. */
    readonly identifiers?: readonly string[];
    /** The whole name, which is written as the surname unless there are `nameParts`. */
    readonly name?: string;
    readonly nameParts?: { readonly userSurname: string; readonly userGivenName?: string };
  };
  /** The kind of patron, as `Student`, and the ids that the requesting library has for them. */
  readonly preferredAffiliation?: { category?: IllCode; userIds?: readonly IllCode[] };
  readonly addresses?: readonly IllAddress[];
  readonly payment?: {
    /** The first is written, as `IFLAVoucher`. */
    readonly methods?: readonly IllCode[];
    /** The most that may be charged. Free text has no place in a request. */
    readonly limit?: Money | string;
    /** Who is billed. */
    readonly institution?: string;
  };
  /** Libraries that may have the item. An id is an ISIL, unless it names another list. */
  readonly suppliers?: readonly { readonly institutionId: IllCode; readonly name?: string }[];
  /** As `Rush`. */
  readonly serviceLevel?: IllCode;
  /** As `US-CCL`. */
  readonly copyrightCompliance?: IllCode;
  readonly note?: string;
  readonly authentication?: RequestingAgencyAuthentication;
  /** A view's own warnings, which are passed on. */
  readonly issues?: readonly Issue[];
}
