// Generated from the declarations by `npm run types`.
import type { ZodType } from 'zod';
import type { Instant, Kept, KeptInput, OneOrMore, RawXml, Unknown } from '../core/model/types.js';
import { type RecordSchema, schemaOf } from '../core/model/zod.js';
import type {
  AccessRestrictions,
  AvailabilityStatus,
  AvailableFor,
  Completeness,
  ReservationPolicy,
  Retention,
  UnitType,
} from './codes/holdings.js';
import type {
  AddressRole,
  AddressRole200908,
  AddressType,
  AddressType200908,
  PrintStatus,
  RightsType,
  ServiceRequestType,
} from './codes/requests.js';
import * as inContextObject from './models/context-object.js';
import * as inFormatsCitations from './models/formats/citations.js';
import * as inFormatsCodeOrIdentifier from './models/formats/code-or-identifier.js';
import * as inFormatsDeliveryService from './models/formats/delivery-service.js';
import * as inFormatsDublinCore from './models/formats/dublin-core.js';
import * as inFormatsMarc from './models/formats/marc.js';
import * as inFormatsResourceUser from './models/formats/resource-user.js';
import * as inFormatsWantedResource from './models/formats/wanted-resource.js';
import * as inHoldingsCopies from './models/holdings/copies.js';
import * as inHoldingsHoldings from './models/holdings/holdings.js';
import * as inHoldingsParts from './models/holdings/parts.js';
import * as inMetadata from './models/metadata.js';

/** `<additionalDescription>`. */
export type AdditionalDescription = {
  /** What kind of thing `value` is. `<type>`, once. */
  type: string;
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `AdditionalDescription` as it may be given for writing. */
export type AdditionalDescriptionInput = {
  /** What kind of thing `value` is. `<type>`, once. */
  type: string;
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const AdditionalDescription: RecordSchema<
  AdditionalDescription,
  AdditionalDescriptionInput
> = /* @__PURE__ */ schemaOf(inFormatsWantedResource.WantedResource200908, 'additionalDescription');

/** `<additionalIdentifier>`. */
export type AdditionalIdentifier = {
  /** What kind of thing `value` is. `<type>`, once. */
  type: string;
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `AdditionalIdentifier` as it may be given for writing. */
export type AdditionalIdentifierInput = {
  /** What kind of thing `value` is. `<type>`, once. */
  type: string;
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const AdditionalIdentifier: RecordSchema<AdditionalIdentifier, AdditionalIdentifierInput> =
  /* @__PURE__ */ schemaOf(inFormatsWantedResource.WantedResource200908, 'additionalIdentifier');

/** Where deliveries, invoices or notices go. */
export interface Address extends Kept {
  /** What is sent there. The attribute `addressRole`, required. */
  addressRole: AddressRole;
  /** How it is reached. The attribute `addressType`, required. */
  addressType: AddressType;
  /** What the requester calls it, such as home or term address. `<addressLabel>`, optional. */
  addressLabel?: string;
  /** `<addressDetail>`, once. */
  addressDetail: AddressDetail;
}
/** `Address` as it may be given for writing. */
export interface AddressInput extends KeptInput {
  /** What is sent there. The attribute `addressRole`, required. */
  addressRole: AddressRole;
  /** How it is reached. The attribute `addressType`, required. */
  addressType: AddressType;
  /** What the requester calls it, such as home or term address. `<addressLabel>`, optional. */
  addressLabel?: string;
  /** `<addressDetail>`, once. */
  addressDetail: AddressDetailInput;
}
export const Address: RecordSchema<Address, AddressInput> = /* @__PURE__ */ schemaOf(
  inFormatsResourceUser.Address,
);

/** Where deliveries, invoices or notices go. It can be a code, such as a branch's. */
export interface Address200908 extends Kept {
  /** What is sent there. The attribute `addressRole`, required. */
  addressRole: AddressRole200908;
  /** How it is reached. The attribute `addressType`, required. */
  addressType: AddressType200908;
  /** What the requester calls it, such as home or term address. `<addressLabel>`, optional. */
  addressLabel?: string;
  /** `<addressInfo>`, once. */
  addressInfo: AddressInfo;
}
/** `Address200908` as it may be given for writing. */
export interface Address200908Input extends KeptInput {
  /** What is sent there. The attribute `addressRole`, required. */
  addressRole: AddressRole200908;
  /** How it is reached. The attribute `addressType`, required. */
  addressType: AddressType200908;
  /** What the requester calls it, such as home or term address. `<addressLabel>`, optional. */
  addressLabel?: string;
  /** `<addressInfo>`, once. */
  addressInfo: AddressInfoInput;
}
export const Address200908: RecordSchema<Address200908, Address200908Input> =
  /* @__PURE__ */ schemaOf(inFormatsResourceUser.Address200908);

/** An address as lines of text, or in another standard's XML. */
export interface AddressDetail extends Kept {
  /** A group of elements without a wrapper, at least once. */
  parts: OneOrMore<AddressDetailParts>;
}
/** `AddressDetail` as it may be given for writing. */
export interface AddressDetailInput extends KeptInput {
  /** A group of elements without a wrapper, at least once. */
  parts: readonly AddressDetailPartsInput[];
}
export const AddressDetail: RecordSchema<AddressDetail, AddressDetailInput> =
  /* @__PURE__ */ schemaOf(inFormatsResourceUser.AddressDetail);

/** One round of a group. */
export type AddressDetailParts = AddressDetailPartsWithXml | AddressDetailPartsWithText;
/** `AddressDetailParts` as it may be given for writing. */
export type AddressDetailPartsInput =
  AddressDetailPartsInputWithXml | AddressDetailPartsInputWithText;
export const AddressDetailParts: ZodType<AddressDetailParts, AddressDetailPartsInput> =
  /* @__PURE__ */ schemaOf(inFormatsResourceUser.AddressDetail, 'parts');

/** `<addressInfo>`. */
export type AddressInfo = AddressInfoWithAddressDetail | AddressInfoWithAddressIdentifier;
/** `AddressInfo` as it may be given for writing. */
export type AddressInfoInput =
  AddressInfoInputWithAddressDetail | AddressInfoInputWithAddressIdentifier;
export const AddressInfo: ZodType<AddressInfo, AddressInfoInput> = /* @__PURE__ */ schemaOf(
  inFormatsResourceUser.Address200908,
  'addressInfo',
);

/** An institution that the requester belongs to, and in what capacity. */
export interface Affiliation extends Kept {
  /** Whether to use this affiliation before the others. `<preferredAffiliation>`, once. */
  preferredAffiliation: boolean;
  /** The requester's role there, such as student or staff. `<userCategory>`, once. */
  userCategory: CodeOrIdentifier;
  /** The state of the requester's privileges there. `<userStatus>`, once. */
  userStatus: CodeOrIdentifier;
  /** What the institution knows the requester by, such as a barcode. `<userIdentifier>`, any number of times. */
  userIdentifier: CodeOrIdentifier[];
  /** `<affiliationInstitution>`, once. */
  affiliationInstitution: AffiliationInstitution;
}
/** `Affiliation` as it may be given for writing. */
export interface AffiliationInput extends KeptInput {
  /** Whether to use this affiliation before the others. `<preferredAffiliation>`, once. */
  preferredAffiliation: boolean;
  /** The requester's role there, such as student or staff. `<userCategory>`, once. */
  userCategory: CodeOrIdentifierInput;
  /** The state of the requester's privileges there. `<userStatus>`, once. */
  userStatus: CodeOrIdentifierInput;
  /** What the institution knows the requester by, such as a barcode. `<userIdentifier>`, any number of times. */
  userIdentifier?: readonly CodeOrIdentifierInput[];
  /** `<affiliationInstitution>`, once. */
  affiliationInstitution: AffiliationInstitutionInput;
}
export const Affiliation: RecordSchema<Affiliation, AffiliationInput> = /* @__PURE__ */ schemaOf(
  inFormatsResourceUser.Affiliation,
);

/** `<affiliationInstitution>`. */
export type AffiliationInstitution = {
  /** `<institutionIdentifier>`, optional. */
  institutionIdentifier?: CodeOrIdentifier;
  /** Its name, or only its symbol. `<institutionName>`, once. */
  institutionName: string;
  /** A department or another part of it. `<institutionSection>`, optional. */
  institutionSection?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `AffiliationInstitution` as it may be given for writing. */
export type AffiliationInstitutionInput = {
  /** `<institutionIdentifier>`, optional. */
  institutionIdentifier?: CodeOrIdentifierInput;
  /** Its name, or only its symbol. `<institutionName>`, once. */
  institutionName: string;
  /** A department or another part of it. `<institutionSection>`, optional. */
  institutionSection?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const AffiliationInstitution: RecordSchema<
  AffiliationInstitution,
  AffiliationInstitutionInput
> = /* @__PURE__ */ schemaOf(inFormatsResourceUser.Affiliation, 'affiliationInstitution');

/** A sum of money in `rtm_svc-200908`. */
export interface Amount extends Kept {
  /** A code of ISO 4217, though the schema types it as a URI. The attribute `Currency`, optional. */
  currency?: string;
  /** The element's own text. */
  value: string;
}
/** `Amount` as it may be given for writing. */
export interface AmountInput extends KeptInput {
  /** A code of ISO 4217, though the schema types it as a URI. The attribute `Currency`, optional. */
  currency?: string;
  /** The element's own text. */
  value: string;
}
export const Amount: RecordSchema<Amount, AmountInput> = /* @__PURE__ */ schemaOf(
  inFormatsDeliveryService.Amount,
);

/** An author's name in parts. */
export interface Author extends Kept {
  /** The family name. `<aulast>`, optional. */
  aulast?: string;
  /** The given names, or their initials. `<aufirst>`, optional. */
  aufirst?: string;
  /** The first and the middle initials. `<auinit>`, optional. */
  auinit?: string;
  /** The first initial. `<auinit1>`, optional. */
  auinit1?: string;
  /** The middle initial. `<auinitm>`, optional. */
  auinitm?: string;
  /** What follows the name, as `Jr.` `<ausuffix>`, optional. */
  ausuffix?: string;
}
/** `Author` as it may be given for writing. */
export interface AuthorInput extends KeptInput {
  /** The family name. `<aulast>`, optional. */
  aulast?: string;
  /** The given names, or their initials. `<aufirst>`, optional. */
  aufirst?: string;
  /** The first and the middle initials. `<auinit>`, optional. */
  auinit?: string;
  /** The first initial. `<auinit1>`, optional. */
  auinit1?: string;
  /** The middle initial. `<auinitm>`, optional. */
  auinitm?: string;
  /** What follows the name, as `Jr.` `<ausuffix>`, optional. */
  ausuffix?: string;
}
export const Author: RecordSchema<Author, AuthorInput> = /* @__PURE__ */ schemaOf(
  inFormatsCitations.Author,
);

/** The authors in order: each in parts (`author`), whole (`au`) or a body (`aucorp`). */
export interface Authors extends Kept {
  /** A group of elements without a wrapper, any number of times. */
  names: AuthorsNames[];
}
/** `Authors` as it may be given for writing. */
export interface AuthorsInput extends KeptInput {
  /** A group of elements without a wrapper, any number of times. */
  names?: readonly AuthorsNamesInput[];
}
export const Authors: RecordSchema<Authors, AuthorsInput> = /* @__PURE__ */ schemaOf(
  inFormatsCitations.Authors,
);

/** One round of a group. */
export type AuthorsNames = AuthorsNamesWithAucorp | AuthorsNamesWithAu | AuthorsNamesWithAuthor;
/** `AuthorsNames` as it may be given for writing. */
export type AuthorsNamesInput =
  AuthorsNamesInputWithAucorp | AuthorsNamesInputWithAu | AuthorsNamesInputWithAuthor;
export const AuthorsNames: ZodType<AuthorsNames, AuthorsNamesInput> = /* @__PURE__ */ schemaOf(
  inFormatsCitations.Authors,
  'names',
);

/** Whether one piece can be had, and on what terms. */
export interface AvailabilityInformation extends Kept {
  /** `<status>`, any number of times. */
  status: AvailabilityInformationStatus[];
  /** `<policy>`, optional. */
  policy?: string;
  /** `<feeInformation>`, optional. */
  feeInformation?: FeeInformation;
  /** `<reservationPolicy>`, optional. */
  reservationPolicy?: ReservationPolicy;
  /** `<reservationQueue>`, optional. */
  reservationQueue?: number;
}
/** `AvailabilityInformation` as it may be given for writing. */
export interface AvailabilityInformationInput extends KeptInput {
  /** `<status>`, any number of times. */
  status?: readonly AvailabilityInformationStatusInput[];
  /** `<policy>`, optional. */
  policy?: string;
  /** `<feeInformation>`, optional. */
  feeInformation?: FeeInformationInput;
  /** `<reservationPolicy>`, optional. */
  reservationPolicy?: ReservationPolicy;
  /** `<reservationQueue>`, optional. */
  reservationQueue?: number;
}
export const AvailabilityInformation: RecordSchema<
  AvailabilityInformation,
  AvailabilityInformationInput
> = /* @__PURE__ */ schemaOf(inHoldingsCopies.AvailabilityInformation);

/** `<status>`. */
export type AvailabilityInformationStatus = {
  /** `<availabilityStatus>`, optional. */
  availabilityStatus?: AvailabilityStatus;
  /** `<availableFor>`, optional. */
  availableFor?: AvailableFor;
  /** `<dateTimeAvailable>`, optional. */
  dateTimeAvailable?: Instant;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `AvailabilityInformationStatus` as it may be given for writing. */
export type AvailabilityInformationStatusInput = {
  /** `<availabilityStatus>`, optional. */
  availabilityStatus?: AvailabilityStatus;
  /** `<availableFor>`, optional. */
  availableFor?: AvailableFor;
  /** `<dateTimeAvailable>`, optional. */
  dateTimeAvailable?: string | Date;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const AvailabilityInformationStatus: RecordSchema<
  AvailabilityInformationStatus,
  AvailabilityInformationStatusInput
> = /* @__PURE__ */ schemaOf(inHoldingsCopies.AvailabilityInformation, 'status');

/** A book, a report or a part of one. */
export interface Book extends Kept {
  /** `<authors>`, optional. */
  authors?: Authors;
  /** The book's title. `title` is its name in OpenURL 0.1. `<btitle>`, optional. */
  btitle?: string;
  /** The chapter's title. `<atitle>`, optional. */
  atitle?: string;
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. `<title>`, optional. */
  title?: string;
  /** The place of publication. `<place>`, optional. */
  place?: string;
  /** The publisher. `<pub>`, optional. */
  pub?: string;
  /** The year of publication. `<date>`, optional. */
  date?: string;
  /** The edition as the book states it. `<edition>`, optional. */
  edition?: string;
  /** The highest page number. `<tpages>`, optional. */
  tpages?: string;
  /** The first page, which need not be a number. `<spage>`, optional. */
  spage?: string;
  /** The last page. `<epage>`, optional. */
  epage?: string;
  /** The pages as a range, or in words. `<pages>`, optional. */
  pages?: string;
  /** The title of the series that it came out in. `<series>`, optional. */
  series?: string;
  /** `<isbn>`, optional. */
  isbn?: string;
  /** That of its series. `<issn>`, optional. */
  issn?: string;
  /** The Book Item and Component Identifier. `<bici>`, optional. */
  bici?: string;
  /** What kind of publication it is, or what part of one. `<genre>`, optional. */
  genre?: OpenurlBookGenre;
}
/** `Book` as it may be given for writing. */
export interface BookInput extends KeptInput {
  /** `<authors>`, optional. */
  authors?: AuthorsInput;
  /** The book's title. `title` is its name in OpenURL 0.1. `<btitle>`, optional. */
  btitle?: string;
  /** The chapter's title. `<atitle>`, optional. */
  atitle?: string;
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. `<title>`, optional. */
  title?: string;
  /** The place of publication. `<place>`, optional. */
  place?: string;
  /** The publisher. `<pub>`, optional. */
  pub?: string;
  /** The year of publication. `<date>`, optional. */
  date?: string;
  /** The edition as the book states it. `<edition>`, optional. */
  edition?: string;
  /** The highest page number. `<tpages>`, optional. */
  tpages?: string;
  /** The first page, which need not be a number. `<spage>`, optional. */
  spage?: string;
  /** The last page. `<epage>`, optional. */
  epage?: string;
  /** The pages as a range, or in words. `<pages>`, optional. */
  pages?: string;
  /** The title of the series that it came out in. `<series>`, optional. */
  series?: string;
  /** `<isbn>`, optional. */
  isbn?: string;
  /** That of its series. `<issn>`, optional. */
  issn?: string;
  /** The Book Item and Component Identifier. `<bici>`, optional. */
  bici?: string;
  /** What kind of publication it is, or what part of one. `<genre>`, optional. */
  genre?: OpenurlBookGenre;
}
export const Book: RecordSchema<Book, BookInput> = /* @__PURE__ */ schemaOf(
  inFormatsCitations.Book,
);

/** A code with the list that it is from: its address (`pointer`) or its name (`text`). */
export type CodeOrIdentifier = CodeOrIdentifierWithText | CodeOrIdentifierWithPointer;
/** `CodeOrIdentifier` as it may be given for writing. */
export type CodeOrIdentifierInput =
  CodeOrIdentifierInputWithText | CodeOrIdentifierInputWithPointer;
export const CodeOrIdentifier: ZodType<CodeOrIdentifier, CodeOrIdentifierInput> =
  /* @__PURE__ */ schemaOf(inFormatsCodeOrIdentifier.CodeOrIdentifier);

/** One request: a resource, and the circumstances in which it is wanted. */
export interface ContextObject extends Kept {
  /** The attribute `version`, optional. */
  version: string;
  /** The sender's name for this ContextObject. The attribute `identifier`, optional. */
  identifier?: string;
  /** When it was made. The attribute `timestamp`, optional. */
  timestamp?: Instant;
  /** `<administration>`, optional. */
  administration?: ForeignData;
  /** What is wanted. `<referent>`, once. */
  referent: Entity;
  /** What cites it. `<referring-entity>`, optional. */
  referringEntity?: Entity;
  /** Who wants it. `<requester>`, optional. */
  requester?: Entity;
  /** What is to be done. `<service-type>`, any number of times. */
  serviceType: Entity[];
  /** The system that is asked. `<resolver>`, any number of times. */
  resolver: Entity[];
  /** The system that asks. `<referrer>`, optional. */
  referrer?: Entity;
}
/** `ContextObject` as it may be given for writing. */
export interface ContextObjectInput extends KeptInput {
  /** The attribute `version`, optional. */
  version?: string;
  /** The sender's name for this ContextObject. The attribute `identifier`, optional. */
  identifier?: string;
  /** When it was made. The attribute `timestamp`, optional. */
  timestamp?: string | Date;
  /** `<administration>`, optional. */
  administration?: ForeignDataInput;
  /** What is wanted. `<referent>`, once. */
  referent: EntityInput;
  /** What cites it. `<referring-entity>`, optional. */
  referringEntity?: EntityInput;
  /** Who wants it. `<requester>`, optional. */
  requester?: EntityInput;
  /** What is to be done. `<service-type>`, any number of times. */
  serviceType?: readonly EntityInput[];
  /** The system that is asked. `<resolver>`, any number of times. */
  resolver?: readonly EntityInput[];
  /** The system that asks. `<referrer>`, optional. */
  referrer?: EntityInput;
}
export const ContextObject: RecordSchema<ContextObject, ContextObjectInput> =
  /* @__PURE__ */ schemaOf(inContextObject.ContextObject);

/** One request or several. */
export interface ContextObjects extends Kept {
  /** `<administration>`, optional. */
  administration?: ForeignData;
  /** `<context-object>`, at least once. */
  contextObject: OneOrMore<ContextObject>;
}
/** `ContextObjects` as it may be given for writing. */
export interface ContextObjectsInput extends KeptInput {
  /** `<administration>`, optional. */
  administration?: ForeignDataInput;
  /** `<context-object>`, at least once. */
  contextObject: readonly ContextObjectInput[];
}
export const ContextObjects: RecordSchema<ContextObjects, ContextObjectsInput> =
  /* @__PURE__ */ schemaOf(inContextObject.ContextObjects);

/** How many copies can be had for one service, and from when. */
export interface CopiesStatus extends Kept {
  /** How many of them can be had. The profile's text calls it `count`. `<availableCount>`, optional. */
  availableCount?: number;
  /** `<availableFor>`, optional. */
  availableFor?: AvailableFor;
  /** The soonest that one can be sent. `<earliestDispatchDate>`, optional. */
  earliestDispatchDate?: Instant;
}
/** `CopiesStatus` as it may be given for writing. */
export interface CopiesStatusInput extends KeptInput {
  /** How many of them can be had. The profile's text calls it `count`. `<availableCount>`, optional. */
  availableCount?: number;
  /** `<availableFor>`, optional. */
  availableFor?: AvailableFor;
  /** The soonest that one can be sent. `<earliestDispatchDate>`, optional. */
  earliestDispatchDate?: string | Date;
}
export const CopiesStatus: RecordSchema<CopiesStatus, CopiesStatusInput> = /* @__PURE__ */ schemaOf(
  inHoldingsCopies.CopiesStatus,
);

/** An institution's copies, counted. */
export interface CopiesSummary extends Kept {
  /** How many copies the institution has. `<copiesCount>`, once. */
  copiesCount: number;
  /** `<status>`, any number of times. */
  status: CopiesStatus[];
  /** `<reservationQueueLength>`, optional. */
  reservationQueueLength?: number;
  /** `<onOrderCount>`, optional. */
  onOrderCount?: number;
}
/** `CopiesSummary` as it may be given for writing. */
export interface CopiesSummaryInput extends KeptInput {
  /** How many copies the institution has. `<copiesCount>`, once. */
  copiesCount: number;
  /** `<status>`, any number of times. */
  status?: readonly CopiesStatusInput[];
  /** `<reservationQueueLength>`, optional. */
  reservationQueueLength?: number;
  /** `<onOrderCount>`, optional. */
  onOrderCount?: number;
}
export const CopiesSummary: RecordSchema<CopiesSummary, CopiesSummaryInput> =
  /* @__PURE__ */ schemaOf(inHoldingsCopies.CopiesSummary);

/** One copy. */
export interface CopyInformation extends Kept {
  /** What names this very piece, such as its accession number. `<pieceIdentifier>`, any number of times. */
  pieceIdentifier: HoldingsIdentifier[];
  /** `<resourceIdentifier>`, optional. */
  resourceIdentifier?: HoldingsIdentifier;
  /** `<form>`, optional. */
  form?: HoldingsIdentifier;
  /** `<monetaryValuation>`, optional. */
  monetaryValuation?: HoldingsAmount;
  /** `<sublocation>`, any number of times. */
  sublocation: string[];
  /** Its shelf mark. `<shelfLocator>`, any number of times. */
  shelfLocator: string[];
  /** `<electronicLocator>`, any number of times. */
  electronicLocator: ElectronicLocator[];
  /** `<note>`, any number of times. */
  note: string[];
  /** `<enumerationAndChronology>`, any number of times. */
  enumerationAndChronology: EnumerationAndChronology[];
  /** `<availabilityInformation>`, optional. */
  availabilityInformation?: AvailabilityInformation;
}
/** `CopyInformation` as it may be given for writing. */
export interface CopyInformationInput extends KeptInput {
  /** What names this very piece, such as its accession number. `<pieceIdentifier>`, any number of times. */
  pieceIdentifier?: readonly HoldingsIdentifierInput[];
  /** `<resourceIdentifier>`, optional. */
  resourceIdentifier?: HoldingsIdentifierInput;
  /** `<form>`, optional. */
  form?: HoldingsIdentifierInput;
  /** `<monetaryValuation>`, optional. */
  monetaryValuation?: HoldingsAmountInput;
  /** `<sublocation>`, any number of times. */
  sublocation?: readonly string[];
  /** Its shelf mark. `<shelfLocator>`, any number of times. */
  shelfLocator?: readonly string[];
  /** `<electronicLocator>`, any number of times. */
  electronicLocator?: readonly ElectronicLocatorInput[];
  /** `<note>`, any number of times. */
  note?: readonly string[];
  /** `<enumerationAndChronology>`, any number of times. */
  enumerationAndChronology?: readonly EnumerationAndChronologyInput[];
  /** `<availabilityInformation>`, optional. */
  availabilityInformation?: AvailabilityInformationInput;
}
export const CopyInformation: RecordSchema<CopyInformation, CopyInformationInput> =
  /* @__PURE__ */ schemaOf(inHoldingsCopies.CopyInformation);

/** One of the fifteen elements. */
export type DcElement = Rest &
  (
    | WithRights
    | WithCoverage
    | WithRelation
    | WithLanguage
    | WithSource
    | WithIdentifier
    | WithFormat
    | WithType
    | WithDate
    | WithContributor
    | WithPublisher
    | WithDescription
    | WithSubject
    | WithCreator
    | WithTitle
  );
/** `DcElement` as it may be given for writing. */
export type DcElementInput = RestInput &
  (
    | WithRightsInput
    | WithCoverageInput
    | WithRelationInput
    | WithLanguageInput
    | WithSourceInput
    | WithIdentifierInput
    | WithFormatInput
    | WithTypeInput
    | WithDateInput
    | WithContributorInput
    | WithPublisherInput
    | WithDescriptionInput
    | WithSubjectInput
    | WithCreatorInput
    | WithTitleInput
  );
export const DcElement: ZodType<DcElement, DcElementInput> = /* @__PURE__ */ schemaOf(
  inFormatsDublinCore.DcElement,
);

/** The text of a Dublin Core element, and its language. */
export interface DcText extends Kept {
  /** The attribute `lang`, optional. */
  lang?: string;
  /** The element's own text. */
  value: string;
}
/** `DcText` as it may be given for writing. */
export interface DcTextInput extends KeptInput {
  /** The attribute `lang`, optional. */
  lang?: string;
  /** The element's own text. */
  value: string;
}
export const DcText: RecordSchema<DcText, DcTextInput> = /* @__PURE__ */ schemaOf(
  inFormatsDublinCore.DcText,
);

/** A thesis. */
export interface Dissertation extends Kept {
  /** `<authors>`, optional. */
  authors?: DissertationAuthors;
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. `<title>`, optional. */
  title?: string;
  /** The country of publication, by name. `<co>`, optional. */
  co?: string;
  /** The country as a code of two letters. `<cc>`, optional. */
  cc?: string;
  /** The institution that gave the degree. `<inst>`, optional. */
  inst?: string;
  /** Who supervised it. `<advisor>`, optional. */
  advisor?: string;
  /** The year of publication. `<date>`, optional. */
  date?: string;
  /** The highest page number. `<tpages>`, optional. */
  tpages?: string;
  /** `<isbn>`, optional. */
  isbn?: string;
  /** The degree that it earned. `<degree>`, optional. */
  degree?: string;
}
/** `Dissertation` as it may be given for writing. */
export interface DissertationInput extends KeptInput {
  /** `<authors>`, optional. */
  authors?: DissertationAuthorsInput;
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. `<title>`, optional. */
  title?: string;
  /** The country of publication, by name. `<co>`, optional. */
  co?: string;
  /** The country as a code of two letters. `<cc>`, optional. */
  cc?: string;
  /** The institution that gave the degree. `<inst>`, optional. */
  inst?: string;
  /** Who supervised it. `<advisor>`, optional. */
  advisor?: string;
  /** The year of publication. `<date>`, optional. */
  date?: string;
  /** The highest page number. `<tpages>`, optional. */
  tpages?: string;
  /** `<isbn>`, optional. */
  isbn?: string;
  /** The degree that it earned. `<degree>`, optional. */
  degree?: string;
}
export const Dissertation: RecordSchema<Dissertation, DissertationInput> = /* @__PURE__ */ schemaOf(
  inFormatsCitations.Dissertation,
);

/** `<authors>`. */
export type DissertationAuthors = {
  /** A group of elements without a wrapper, any number of times. */
  names: DissertationAuthorsNames[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `DissertationAuthors` as it may be given for writing. */
export type DissertationAuthorsInput = {
  /** A group of elements without a wrapper, any number of times. */
  names?: readonly DissertationAuthorsNamesInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const DissertationAuthors: RecordSchema<DissertationAuthors, DissertationAuthorsInput> =
  /* @__PURE__ */ schemaOf(inFormatsCitations.Dissertation, 'authors');

/** One round of a group. */
export type DissertationAuthorsNames =
  DissertationAuthorsNamesWithAu | DissertationAuthorsNamesWithAuthor;
/** `DissertationAuthorsNames` as it may be given for writing. */
export type DissertationAuthorsNamesInput =
  DissertationAuthorsNamesInputWithAu | DissertationAuthorsNamesInputWithAuthor;
export const DissertationAuthorsNames: ZodType<
  DissertationAuthorsNames,
  DissertationAuthorsNamesInput
> = /* @__PURE__ */ schemaOf(inFormatsCitations.Dissertation, 'authors', 'names');

/** Unqualified Dublin Core as OAI-PMH wraps it. The elements stay in their order. */
export interface DublinCore extends Kept {
  /** A group of elements without a wrapper, any number of times. */
  elements: DcElement[];
}
/** `DublinCore` as it may be given for writing. */
export interface DublinCoreInput extends KeptInput {
  /** A group of elements without a wrapper, any number of times. */
  elements?: readonly DcElementInput[];
}
export const DublinCore: RecordSchema<DublinCore, DublinCoreInput> = /* @__PURE__ */ schemaOf(
  inFormatsDublinCore.DublinCore,
);

/** Where an online copy is. */
export type ElectronicLocator = ElectronicLocatorWithText | ElectronicLocatorWithPointer;
/** `ElectronicLocator` as it may be given for writing. */
export type ElectronicLocatorInput =
  ElectronicLocatorInputWithText | ElectronicLocatorInputWithPointer;
export const ElectronicLocator: ZodType<ElectronicLocator, ElectronicLocatorInput> =
  /* @__PURE__ */ schemaOf(inHoldingsParts.ElectronicLocator);

/** A resource, a person, a service or a system, described in any of four ways. */
export interface Entity extends Kept {
  /** URIs that name it, as `info:doi/10.1000/182`. `<identifier>`, any number of times. */
  identifier: string[];
  /** Descriptions that the message carries. `<metadata-by-val>`, any number of times. */
  metadataByVal: MetadataByVal[];
  /** Descriptions that are somewhere else. `<metadata-by-ref>`, any number of times. */
  metadataByRef: MetadataByRef[];
  /** What only the sender and the receiver understand. `<private-data>`, any number of times. */
  privateData: ForeignData[];
}
/** `Entity` as it may be given for writing. */
export interface EntityInput extends KeptInput {
  /** URIs that name it, as `info:doi/10.1000/182`. `<identifier>`, any number of times. */
  identifier?: readonly string[];
  /** Descriptions that the message carries. `<metadata-by-val>`, any number of times. */
  metadataByVal?: readonly MetadataByValInput[];
  /** Descriptions that are somewhere else. `<metadata-by-ref>`, any number of times. */
  metadataByRef?: readonly MetadataByRefInput[];
  /** What only the sender and the receiver understand. `<private-data>`, any number of times. */
  privateData?: readonly ForeignDataInput[];
}
export const Entity: RecordSchema<Entity, EntityInput> = /* @__PURE__ */ schemaOf(
  inContextObject.Entity,
);

/** The volume or issue that a piece is. */
export type EnumerationAndChronology =
  EnumerationAndChronologyWithStructured | EnumerationAndChronologyWithText;
/** `EnumerationAndChronology` as it may be given for writing. */
export type EnumerationAndChronologyInput =
  EnumerationAndChronologyInputWithStructured | EnumerationAndChronologyInputWithText;
export const EnumerationAndChronology: ZodType<
  EnumerationAndChronology,
  EnumerationAndChronologyInput
> = /* @__PURE__ */ schemaOf(inHoldingsParts.EnumerationAndChronology);

/** `<structured>`. */
export type EnumerationAndChronologyStructured = {
  /** `<enumeration>`, any number of times. */
  enumeration: EnumerationAndChronologyStructuredEnumeration[];
  /** `<chronology>`, any number of times. */
  chronology: EnumerationAndChronologyStructuredChronology[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `EnumerationAndChronologyStructured` as it may be given for writing. */
export type EnumerationAndChronologyStructuredInput = {
  /** `<enumeration>`, any number of times. */
  enumeration?: readonly EnumerationAndChronologyStructuredEnumerationInput[];
  /** `<chronology>`, any number of times. */
  chronology?: readonly EnumerationAndChronologyStructuredChronologyInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const EnumerationAndChronologyStructured: RecordSchema<
  EnumerationAndChronologyStructured,
  EnumerationAndChronologyStructuredInput
> = /* @__PURE__ */ schemaOf(inHoldingsParts.EnumerationAndChronology, 'structured');

/** `<chronology>`. */
export type EnumerationAndChronologyStructuredChronology = {
  /** The attribute `level`, optional. */
  level?: string;
  /** `<caption>`, optional. */
  caption?: string;
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `EnumerationAndChronologyStructuredChronology` as it may be given for writing. */
export type EnumerationAndChronologyStructuredChronologyInput = {
  /** The attribute `level`, optional. */
  level?: string;
  /** `<caption>`, optional. */
  caption?: string;
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const EnumerationAndChronologyStructuredChronology: RecordSchema<
  EnumerationAndChronologyStructuredChronology,
  EnumerationAndChronologyStructuredChronologyInput
> = /* @__PURE__ */ schemaOf(inHoldingsParts.EnumerationAndChronology, 'structured', 'chronology');

/** `<enumeration>`. */
export type EnumerationAndChronologyStructuredEnumeration = {
  /** The attribute `level`, required. */
  level: string;
  /** `<caption>`, optional. */
  caption?: string;
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `EnumerationAndChronologyStructuredEnumeration` as it may be given for writing. */
export type EnumerationAndChronologyStructuredEnumerationInput = {
  /** The attribute `level`, required. */
  level: string;
  /** `<caption>`, optional. */
  caption?: string;
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const EnumerationAndChronologyStructuredEnumeration: RecordSchema<
  EnumerationAndChronologyStructuredEnumeration,
  EnumerationAndChronologyStructuredEnumerationInput
> = /* @__PURE__ */ schemaOf(inHoldingsParts.EnumerationAndChronology, 'structured', 'enumeration');

/** A run of volumes or issues in a set. */
export interface EnumerationRange extends Kept {
  /** The attribute `unitType`, optional. */
  unitType?: UnitType;
  /** The attribute `altNumbering`, optional. */
  altNumbering?: string;
  /** The attribute `note`, optional. */
  note?: string;
  /** `<startingEnumAndChronology>`, once. */
  startingEnumAndChronology: HoldingsUnit;
  /** `<endingEnumAndChronology>`, optional. */
  endingEnumAndChronology?: HoldingsUnit;
}
/** `EnumerationRange` as it may be given for writing. */
export interface EnumerationRangeInput extends KeptInput {
  /** The attribute `unitType`, optional. */
  unitType?: UnitType;
  /** The attribute `altNumbering`, optional. */
  altNumbering?: string;
  /** The attribute `note`, optional. */
  note?: string;
  /** `<startingEnumAndChronology>`, once. */
  startingEnumAndChronology: HoldingsUnitInput;
  /** `<endingEnumAndChronology>`, optional. */
  endingEnumAndChronology?: HoldingsUnitInput;
}
export const EnumerationRange: RecordSchema<EnumerationRange, EnumerationRangeInput> =
  /* @__PURE__ */ schemaOf(inHoldingsParts.EnumerationRange);

/** What a service costs, in words or in amounts. */
export type FeeInformation = FeeInformationWithFeeStructured | FeeInformationWithFeeText;
/** `FeeInformation` as it may be given for writing. */
export type FeeInformationInput =
  FeeInformationInputWithFeeStructured | FeeInformationInputWithFeeText;
export const FeeInformation: ZodType<FeeInformation, FeeInformationInput> =
  /* @__PURE__ */ schemaOf(inHoldingsParts.FeeInformation);

/** `<feeStructured>`. */
export type FeeStructured = {
  /** `<feeReason>`, optional. */
  feeReason?: string;
  /** `<feeUnit>`, optional. */
  feeUnit?: string;
  /** `<feeAmount>`, once. */
  feeAmount: HoldingsAmount;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `FeeStructured` as it may be given for writing. */
export type FeeStructuredInput = {
  /** `<feeReason>`, optional. */
  feeReason?: string;
  /** `<feeUnit>`, optional. */
  feeUnit?: string;
  /** `<feeAmount>`, once. */
  feeAmount: HoldingsAmountInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const FeeStructured: RecordSchema<FeeStructured, FeeStructuredInput> =
  /* @__PURE__ */ schemaOf(inHoldingsParts.FeeInformation, 'feeStructured');

/** One element that only its sender and its receiver understand. */
export interface ForeignData extends Kept {
  /** An element as raw XML, once. */
  xml: RawXml;
}
/** `ForeignData` as it may be given for writing. */
export interface ForeignDataInput extends KeptInput {
  /** An element as raw XML, once. */
  xml: RawXml;
}
export const ForeignData: RecordSchema<ForeignData, ForeignDataInput> = /* @__PURE__ */ schemaOf(
  inContextObject.ForeignData,
);

/** What one institution has. */
export type Holding = HoldingPlain | HoldingWithHoldingStructured | HoldingWithHoldingSimple;
/** `Holding` as it may be given for writing. */
export type HoldingInput =
  HoldingInputPlain | HoldingInputWithHoldingStructured | HoldingInputWithHoldingSimple;
export const Holding: ZodType<Holding, HoldingInput> = /* @__PURE__ */ schemaOf(
  inHoldingsHoldings.Holding,
);

/** One run of a serial, or of a work in several parts. */
export interface HoldingSet extends Kept {
  /** `<label>`, optional. */
  label?: string;
  /** `<form>`, optional. */
  form?: HoldingsIdentifier;
  /** `<sublocation>`, any number of times. */
  sublocation: string[];
  /** Its shelf mark. `<shelfLocator>`, any number of times. */
  shelfLocator: string[];
  /** `<electronicLocator>`, any number of times. */
  electronicLocator: ElectronicLocator[];
  /** `<completeness>`, optional. */
  completeness?: Completeness;
  /** `<enumerationAndChronology>`, any number of times. */
  enumerationAndChronology: EnumerationRange[];
  /** `<retention>`, optional. */
  retention?: Retention;
  /** `<resourceIdentifier>`, optional. */
  resourceIdentifier?: HoldingsIdentifier;
  /** `<component>`, any number of times. */
  component: SetComponent[];
}
/** `HoldingSet` as it may be given for writing. */
export interface HoldingSetInput extends KeptInput {
  /** `<label>`, optional. */
  label?: string;
  /** `<form>`, optional. */
  form?: HoldingsIdentifierInput;
  /** `<sublocation>`, any number of times. */
  sublocation?: readonly string[];
  /** Its shelf mark. `<shelfLocator>`, any number of times. */
  shelfLocator?: readonly string[];
  /** `<electronicLocator>`, any number of times. */
  electronicLocator?: readonly ElectronicLocatorInput[];
  /** `<completeness>`, optional. */
  completeness?: Completeness;
  /** `<enumerationAndChronology>`, any number of times. */
  enumerationAndChronology?: readonly EnumerationRangeInput[];
  /** `<retention>`, optional. */
  retention?: Retention;
  /** `<resourceIdentifier>`, optional. */
  resourceIdentifier?: HoldingsIdentifierInput;
  /** `<component>`, any number of times. */
  component?: readonly SetComponentInput[];
}
export const HoldingSet: RecordSchema<HoldingSet, HoldingSetInput> = /* @__PURE__ */ schemaOf(
  inHoldingsCopies.HoldingSet,
);

/** Copies of which any one will do. */
export interface HoldingSimple extends Kept {
  /** `<copiesSummary>`, once. */
  copiesSummary: CopiesSummary;
  /** `<copyInformation>`, any number of times. */
  copyInformation: CopyInformation[];
}
/** `HoldingSimple` as it may be given for writing. */
export interface HoldingSimpleInput extends KeptInput {
  /** `<copiesSummary>`, once. */
  copiesSummary: CopiesSummaryInput;
  /** `<copyInformation>`, any number of times. */
  copyInformation?: readonly CopyInformationInput[];
}
export const HoldingSimple: RecordSchema<HoldingSimple, HoldingSimpleInput> =
  /* @__PURE__ */ schemaOf(inHoldingsCopies.HoldingSimple);

/** `<holdingStructured>`. */
export type HoldingStructured = {
  /** `<set>`, at least once. */
  set: OneOrMore<HoldingSet>;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `HoldingStructured` as it may be given for writing. */
export type HoldingStructuredInput = {
  /** `<set>`, at least once. */
  set: readonly HoldingSetInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const HoldingStructured: RecordSchema<HoldingStructured, HoldingStructuredInput> =
  /* @__PURE__ */ schemaOf(inHoldingsHoldings.Holding, 'holdingStructured');

/** Who has a resource, by ISO 20775. In an RTM these are the possible suppliers. */
export interface Holdings extends Kept {
  /** The one that was read, `''` for none. Default: the format's identifier. The namespace of the element. */
  namespace?: '' | 'http://www.loc.gov/standards/iso20775/' | 'info:ofi/fmt:xml:xsd:iso20775';
  /** One for each institution. `<holding>`, at least once. */
  holding: OneOrMore<Holding>;
  /** What is held. An RTM leaves it out, since the referent says so. `<resource>`, any number of times. */
  resource: HoldingsResource[];
}
/** `Holdings` as it may be given for writing. */
export interface HoldingsInput extends KeptInput {
  /** The one that was read, `''` for none. Default: the format's identifier. The namespace of the element. */
  namespace?: '' | 'http://www.loc.gov/standards/iso20775/' | 'info:ofi/fmt:xml:xsd:iso20775';
  /** One for each institution. `<holding>`, at least once. */
  holding: readonly HoldingInput[];
  /** What is held. An RTM leaves it out, since the referent says so. `<resource>`, any number of times. */
  resource?: readonly HoldingsResourceInput[];
}
export const Holdings: RecordSchema<Holdings, HoldingsInput> = /* @__PURE__ */ schemaOf(
  inHoldingsHoldings.Holdings,
);

/** A fee, or what a copy is worth. */
export interface HoldingsAmount extends Kept {
  /** The attribute `currencyCode`, optional. */
  currencyCode?: string;
  /** The element's own text. */
  value: string;
}
/** `HoldingsAmount` as it may be given for writing. */
export interface HoldingsAmountInput extends KeptInput {
  /** The attribute `currencyCode`, optional. */
  currencyCode?: string;
  /** The element's own text. */
  value: string;
}
export const HoldingsAmount: RecordSchema<HoldingsAmount, HoldingsAmountInput> =
  /* @__PURE__ */ schemaOf(inHoldingsParts.HoldingsAmount);

/** An identifier or a code, with its kind or the list that it is from. */
export interface HoldingsIdentifier extends Kept {
  /** `<value>`, once. */
  value: string;
  /** `<typeOrSource>`, optional. */
  typeOrSource?: PointerOrText;
}
/** `HoldingsIdentifier` as it may be given for writing. */
export interface HoldingsIdentifierInput extends KeptInput {
  /** `<value>`, once. */
  value: string;
  /** `<typeOrSource>`, optional. */
  typeOrSource?: PointerOrTextInput;
}
export const HoldingsIdentifier: RecordSchema<HoldingsIdentifier, HoldingsIdentifierInput> =
  /* @__PURE__ */ schemaOf(inHoldingsParts.HoldingsIdentifier);

/** `<resource>`. */
export type HoldingsResource = {
  /** `<resourceIdentifier>`, any number of times. */
  resourceIdentifier: HoldingsIdentifier[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `HoldingsResource` as it may be given for writing. */
export type HoldingsResourceInput = {
  /** `<resourceIdentifier>`, any number of times. */
  resourceIdentifier?: readonly HoldingsIdentifierInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const HoldingsResource: RecordSchema<HoldingsResource, HoldingsResourceInput> =
  /* @__PURE__ */ schemaOf(inHoldingsHoldings.Holdings, 'resource');

/** One volume or issue, in words or level by level. */
export type HoldingsUnit = HoldingsUnitWithStructured | HoldingsUnitWithText;
/** `HoldingsUnit` as it may be given for writing. */
export type HoldingsUnitInput = HoldingsUnitInputWithStructured | HoldingsUnitInputWithText;
export const HoldingsUnit: ZodType<HoldingsUnit, HoldingsUnitInput> = /* @__PURE__ */ schemaOf(
  inHoldingsParts.HoldingsUnit,
);

/** An inventor's name in parts. */
export interface Inventor extends Kept {
  /** The family name. `<invlast>`, optional. */
  invlast?: string;
  /** The given names, or their initials. `<invfirst>`, optional. */
  invfirst?: string;
}
/** `Inventor` as it may be given for writing. */
export interface InventorInput extends KeptInput {
  /** The family name. `<invlast>`, optional. */
  invlast?: string;
  /** The given names, or their initials. `<invfirst>`, optional. */
  invfirst?: string;
}
export const Inventor: RecordSchema<Inventor, InventorInput> = /* @__PURE__ */ schemaOf(
  inFormatsCitations.Inventor,
);

/** A journal, an issue or an article. */
export interface Journal extends Kept {
  /** `<authors>`, optional. */
  authors?: Authors;
  /** The article's title. `<atitle>`, optional. */
  atitle?: string;
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. `<title>`, optional. */
  title?: string;
  /** The journal's title. `title` is its name in OpenURL 0.1. `<jtitle>`, optional. */
  jtitle?: string;
  /** The journal's short title. `<stitle>`, optional. */
  stitle?: string;
  /** The year, the month or the day of publication. `<date>`, optional. */
  date?: string;
  /** The date in the issue's own words. `<chron>`, optional. */
  chron?: string;
  /** The season of the issue. `<ssn>`, optional. */
  ssn?: 'fall' | 'spring' | 'summer' | 'winter';
  /** The quarter of the year, 1 to 4. `<quarter>`, optional. */
  quarter?: number;
  /** It need not be a number. `<volume>`, optional. */
  volume?: string;
  /** A division of the volume or of the journal, such as a supplement. `<part>`, optional. */
  part?: string;
  /** `<issue>`, optional. */
  issue?: string;
  /** The first page, which need not be a number. `<spage>`, optional. */
  spage?: string;
  /** The last page. `<epage>`, optional. */
  epage?: string;
  /** The pages as a range, or in words. `<pages>`, optional. */
  pages?: string;
  /** The publisher's number for an article that has no page numbers. `<artnum>`, optional. */
  artnum?: string;
  /** `<issn>`, optional. */
  issn?: string;
  /** The ISSN of the online edition. `<eissn>`, optional. */
  eissn?: string;
  /** `<isbn>`, optional. */
  isbn?: string;
  /** `<coden>`, optional. */
  coden?: string;
  /** The Serial Item and Contribution Identifier. `<sici>`, optional. */
  sici?: string;
  /** What kind of publication it is, or what part of one. `<genre>`, optional. */
  genre?: OpenurlJournalGenre;
}
/** `Journal` as it may be given for writing. */
export interface JournalInput extends KeptInput {
  /** `<authors>`, optional. */
  authors?: AuthorsInput;
  /** The article's title. `<atitle>`, optional. */
  atitle?: string;
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. `<title>`, optional. */
  title?: string;
  /** The journal's title. `title` is its name in OpenURL 0.1. `<jtitle>`, optional. */
  jtitle?: string;
  /** The journal's short title. `<stitle>`, optional. */
  stitle?: string;
  /** The year, the month or the day of publication. `<date>`, optional. */
  date?: string;
  /** The date in the issue's own words. `<chron>`, optional. */
  chron?: string;
  /** The season of the issue. `<ssn>`, optional. */
  ssn?: 'fall' | 'spring' | 'summer' | 'winter';
  /** The quarter of the year, 1 to 4. `<quarter>`, optional. */
  quarter?: number;
  /** It need not be a number. `<volume>`, optional. */
  volume?: string;
  /** A division of the volume or of the journal, such as a supplement. `<part>`, optional. */
  part?: string;
  /** `<issue>`, optional. */
  issue?: string;
  /** The first page, which need not be a number. `<spage>`, optional. */
  spage?: string;
  /** The last page. `<epage>`, optional. */
  epage?: string;
  /** The pages as a range, or in words. `<pages>`, optional. */
  pages?: string;
  /** The publisher's number for an article that has no page numbers. `<artnum>`, optional. */
  artnum?: string;
  /** `<issn>`, optional. */
  issn?: string;
  /** The ISSN of the online edition. `<eissn>`, optional. */
  eissn?: string;
  /** `<isbn>`, optional. */
  isbn?: string;
  /** `<coden>`, optional. */
  coden?: string;
  /** The Serial Item and Contribution Identifier. `<sici>`, optional. */
  sici?: string;
  /** What kind of publication it is, or what part of one. `<genre>`, optional. */
  genre?: OpenurlJournalGenre;
}
export const Journal: RecordSchema<Journal, JournalInput> = /* @__PURE__ */ schemaOf(
  inFormatsCitations.Journal,
);

/** One holding that stands as metadata without `holdings` around it. */
export type LoneHolding =
  LoneHoldingPlain | LoneHoldingWithHoldingStructured | LoneHoldingWithHoldingSimple;
/** `LoneHolding` as it may be given for writing. */
export type LoneHoldingInput =
  LoneHoldingInputPlain | LoneHoldingInputWithHoldingStructured | LoneHoldingInputWithHoldingSimple;
export const LoneHolding: ZodType<LoneHolding, LoneHoldingInput> = /* @__PURE__ */ schemaOf(
  inHoldingsHoldings.LoneHolding,
);

/** Several records in MARCXML or MarcXchange. */
export interface MarcCollection extends Kept {
  /** The attribute `id`, optional. */
  id?: string;
  /** Says whether it is MARCXML, the default, or a version of MarcXchange. The namespace of the element. */
  namespace?: MarcNamespace;
  /** `<record>`, any number of times. */
  record: MarcFields[];
}
/** `MarcCollection` as it may be given for writing. */
export interface MarcCollectionInput extends KeptInput {
  /** The attribute `id`, optional. */
  id?: string;
  /** Says whether it is MARCXML, the default, or a version of MarcXchange. The namespace of the element. */
  namespace?: MarcNamespace;
  /** `<record>`, any number of times. */
  record?: readonly MarcFieldsInput[];
}
export const MarcCollection: RecordSchema<MarcCollection, MarcCollectionInput> =
  /* @__PURE__ */ schemaOf(inFormatsMarc.MarcCollection);

/** A field without subfields. */
export interface MarcControlField extends Kept {
  /** The attribute `id`, optional. */
  id?: string;
  /** The attribute `tag`, required. */
  tag: string;
  /** The element's own text. */
  value: string;
}
/** `MarcControlField` as it may be given for writing. */
export interface MarcControlFieldInput extends KeptInput {
  /** The attribute `id`, optional. */
  id?: string;
  /** The attribute `tag`, required. */
  tag: string;
  /** The element's own text. */
  value: string;
}
export const MarcControlField: RecordSchema<MarcControlField, MarcControlFieldInput> =
  /* @__PURE__ */ schemaOf(inFormatsMarc.MarcControlField);

/** A field with indicators and subfields. Only MarcXchange has more than two indicators. */
export interface MarcDataField extends Kept {
  /** The attribute `id`, optional. */
  id?: string;
  /** The attribute `tag`, required. */
  tag: string;
  /** The attribute `ind1`, optional. */
  ind1?: string;
  /** The attribute `ind2`, optional. */
  ind2?: string;
  /** The attribute `ind3`, optional. */
  ind3?: string;
  /** The attribute `ind4`, optional. */
  ind4?: string;
  /** The attribute `ind5`, optional. */
  ind5?: string;
  /** The attribute `ind6`, optional. */
  ind6?: string;
  /** The attribute `ind7`, optional. */
  ind7?: string;
  /** The attribute `ind8`, optional. */
  ind8?: string;
  /** The attribute `ind9`, optional. */
  ind9?: string;
  /** `<subfield>`, any number of times. */
  subfield: MarcSubfield[];
  /** Fields in place of the subfields, in MarcXchange 2. `<embeddeddata>`, any number of times. */
  embeddeddata: MarcFields[];
}
/** `MarcDataField` as it may be given for writing. */
export interface MarcDataFieldInput extends KeptInput {
  /** The attribute `id`, optional. */
  id?: string;
  /** The attribute `tag`, required. */
  tag: string;
  /** The attribute `ind1`, optional. */
  ind1?: string;
  /** The attribute `ind2`, optional. */
  ind2?: string;
  /** The attribute `ind3`, optional. */
  ind3?: string;
  /** The attribute `ind4`, optional. */
  ind4?: string;
  /** The attribute `ind5`, optional. */
  ind5?: string;
  /** The attribute `ind6`, optional. */
  ind6?: string;
  /** The attribute `ind7`, optional. */
  ind7?: string;
  /** The attribute `ind8`, optional. */
  ind8?: string;
  /** The attribute `ind9`, optional. */
  ind9?: string;
  /** `<subfield>`, any number of times. */
  subfield?: readonly MarcSubfieldInput[];
  /** Fields in place of the subfields, in MarcXchange 2. `<embeddeddata>`, any number of times. */
  embeddeddata?: readonly MarcFieldsInput[];
}
export const MarcDataField: RecordSchema<MarcDataField, MarcDataFieldInput> =
  /* @__PURE__ */ schemaOf(inFormatsMarc.MarcDataField);

/** What a record holds. */
export interface MarcFields extends Kept {
  /** The MARC dialect, in MarcXchange. The attribute `format`, optional. */
  format?: string;
  /** The attribute `type`, optional. */
  type?: string;
  /** The attribute `id`, optional. */
  id?: string;
  /** `<leader>`, optional. */
  leader?: MarcLeader;
  /** `<controlfield>`, any number of times. */
  controlfield: MarcControlField[];
  /** `<datafield>`, any number of times. */
  datafield: MarcDataField[];
}
/** `MarcFields` as it may be given for writing. */
export interface MarcFieldsInput extends KeptInput {
  /** The MARC dialect, in MarcXchange. The attribute `format`, optional. */
  format?: string;
  /** The attribute `type`, optional. */
  type?: string;
  /** The attribute `id`, optional. */
  id?: string;
  /** `<leader>`, optional. */
  leader?: MarcLeaderInput;
  /** `<controlfield>`, any number of times. */
  controlfield?: readonly MarcControlFieldInput[];
  /** `<datafield>`, any number of times. */
  datafield?: readonly MarcDataFieldInput[];
}
export const MarcFields: RecordSchema<MarcFields, MarcFieldsInput> = /* @__PURE__ */ schemaOf(
  inFormatsMarc.MarcFields,
);

/** The 24 characters that begin a record. */
export interface MarcLeader extends Kept {
  /** The attribute `id`, optional. */
  id?: string;
  /** The element's own text. */
  value: string;
}
/** `MarcLeader` as it may be given for writing. */
export interface MarcLeaderInput extends KeptInput {
  /** The attribute `id`, optional. */
  id?: string;
  /** The element's own text. */
  value: string;
}
export const MarcLeader: RecordSchema<MarcLeader, MarcLeaderInput> = /* @__PURE__ */ schemaOf(
  inFormatsMarc.MarcLeader,
);

/** One record in MARCXML or MarcXchange. */
export interface MarcRecord extends Kept {
  /** The MARC dialect, in MarcXchange. The attribute `format`, optional. */
  format?: string;
  /** The attribute `type`, optional. */
  type?: string;
  /** The attribute `id`, optional. */
  id?: string;
  /** Says whether it is MARCXML, the default, or a version of MarcXchange. The namespace of the element. */
  namespace?: MarcNamespace;
  /** `<leader>`, optional. */
  leader?: MarcLeader;
  /** `<controlfield>`, any number of times. */
  controlfield: MarcControlField[];
  /** `<datafield>`, any number of times. */
  datafield: MarcDataField[];
}
/** `MarcRecord` as it may be given for writing. */
export interface MarcRecordInput extends KeptInput {
  /** The MARC dialect, in MarcXchange. The attribute `format`, optional. */
  format?: string;
  /** The attribute `type`, optional. */
  type?: string;
  /** The attribute `id`, optional. */
  id?: string;
  /** Says whether it is MARCXML, the default, or a version of MarcXchange. The namespace of the element. */
  namespace?: MarcNamespace;
  /** `<leader>`, optional. */
  leader?: MarcLeaderInput;
  /** `<controlfield>`, any number of times. */
  controlfield?: readonly MarcControlFieldInput[];
  /** `<datafield>`, any number of times. */
  datafield?: readonly MarcDataFieldInput[];
}
export const MarcRecord: RecordSchema<MarcRecord, MarcRecordInput> = /* @__PURE__ */ schemaOf(
  inFormatsMarc.MarcRecord,
);

/** One part of a data field. */
export interface MarcSubfield extends Kept {
  /** The attribute `id`, optional. */
  id?: string;
  /** The attribute `code`, required. */
  code: string;
  /** The element's own text. */
  value: string;
}
/** `MarcSubfield` as it may be given for writing. */
export interface MarcSubfieldInput extends KeptInput {
  /** The attribute `id`, optional. */
  id?: string;
  /** The attribute `code`, required. */
  code: string;
  /** The element's own text. */
  value: string;
}
export const MarcSubfield: RecordSchema<MarcSubfield, MarcSubfieldInput> = /* @__PURE__ */ schemaOf(
  inFormatsMarc.MarcSubfield,
);

/** A description in one format. MODS, ONIX and unknown formats are raw, under `xml`. */
export type Metadata = Rest &
  (
    | WithXml2
    | WithResourceDeliveryService200908
    | WithResourceDeliveryService
    | WithResourceUser200908
    | WithResourceUser
    | WithWantedResource200908
    | WithWantedResource
    | WithHolding
    | WithHoldings
    | WithCollection
    | WithRecord
    | WithDc
    | WithPatent
    | WithDissertation
    | WithJournal
    | WithBook
  );
/** `Metadata` as it may be given for writing. */
export type MetadataInput = RestInput &
  (
    | WithXml2
    | WithResourceDeliveryService200908Input
    | WithResourceDeliveryServiceInput
    | WithResourceUser200908Input
    | WithResourceUserInput
    | WithWantedResource200908Input
    | WithWantedResourceInput
    | WithHoldingInput
    | WithHoldingsInput
    | WithCollectionInput
    | WithRecordInput
    | WithDcInput
    | WithPatentInput
    | WithDissertationInput
    | WithJournalInput
    | WithBookInput
  );
export const Metadata: ZodType<Metadata, MetadataInput> = /* @__PURE__ */ schemaOf(
  inMetadata.Metadata,
);

/** The address of a description. It is never fetched. */
export interface MetadataByRef extends Kept {
  /** The registry's identifier of the format that it is in. `<format>`, once. */
  format: string;
  /** Where the description is. `<location>`, once. */
  location: string;
}
/** `MetadataByRef` as it may be given for writing. */
export interface MetadataByRefInput extends KeptInput {
  /** The registry's identifier of the format that it is in. `<format>`, once. */
  format: string;
  /** Where the description is. `<location>`, once. */
  location: string;
}
export const MetadataByRef: RecordSchema<MetadataByRef, MetadataByRefInput> =
  /* @__PURE__ */ schemaOf(inContextObject.MetadataByRef);

/** A description that the message carries. */
export interface MetadataByVal extends Kept {
  /** An identifier of the registry; `FORMATS` has the profile's. `<format>`, once. */
  format: string;
  /** `<metadata>`, once. */
  metadata: Metadata;
}
/** `MetadataByVal` as it may be given for writing. */
export interface MetadataByValInput extends KeptInput {
  /** An identifier of the registry; `FORMATS` has the profile's. `<format>`, once. */
  format: string;
  /** `<metadata>`, once. */
  metadata: MetadataInput;
}
export const MetadataByVal: RecordSchema<MetadataByVal, MetadataByValInput> =
  /* @__PURE__ */ schemaOf(inContextObject.MetadataByVal);

/** A patent, or an application for one. */
export interface Patent extends Kept {
  /** `<inventors>`, optional. */
  inventors?: PatentInventors;
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. `<title>`, optional. */
  title?: string;
  /** The country of publication, by name. `<co>`, optional. */
  co?: string;
  /** The country as a code of two letters. `<cc>`, optional. */
  cc?: string;
  /** The stage that the patent has reached, in its country's codes. `<kind>`, optional. */
  kind?: string;
  /** The country where it was applied for, as a code of two letters. `<applcc>`, optional. */
  applcc?: string;
  /** The number of the application. `<applnumber>`, optional. */
  applnumber?: string;
  /** The patent's number within its country. `<number>`, optional. */
  number?: string;
  /** The day on which the patent was granted. `<date>`, optional. */
  date?: string;
  /** The year of the application. `<applyear>`, optional. */
  applyear?: string;
  /** The day of the application. `<appldate>`, optional. */
  appldate?: string;
  /** Who the patent was made over to. `<assignee>`, optional. */
  assignee?: string;
  /** The day on which it was published. `<pubdate>`, optional. */
  pubdate?: string;
  /** The day from which it claims priority. `<prioritydate>`, optional. */
  prioritydate?: string;
}
/** `Patent` as it may be given for writing. */
export interface PatentInput extends KeptInput {
  /** `<inventors>`, optional. */
  inventors?: PatentInventorsInput;
  /** The title of the whole work. For a book or a journal, `btitle` or `jtitle` is preferred. `<title>`, optional. */
  title?: string;
  /** The country of publication, by name. `<co>`, optional. */
  co?: string;
  /** The country as a code of two letters. `<cc>`, optional. */
  cc?: string;
  /** The stage that the patent has reached, in its country's codes. `<kind>`, optional. */
  kind?: string;
  /** The country where it was applied for, as a code of two letters. `<applcc>`, optional. */
  applcc?: string;
  /** The number of the application. `<applnumber>`, optional. */
  applnumber?: string;
  /** The patent's number within its country. `<number>`, optional. */
  number?: string;
  /** The day on which the patent was granted. `<date>`, optional. */
  date?: string;
  /** The year of the application. `<applyear>`, optional. */
  applyear?: string;
  /** The day of the application. `<appldate>`, optional. */
  appldate?: string;
  /** Who the patent was made over to. `<assignee>`, optional. */
  assignee?: string;
  /** The day on which it was published. `<pubdate>`, optional. */
  pubdate?: string;
  /** The day from which it claims priority. `<prioritydate>`, optional. */
  prioritydate?: string;
}
export const Patent: RecordSchema<Patent, PatentInput> = /* @__PURE__ */ schemaOf(
  inFormatsCitations.Patent,
);

/** `<inventors>`. */
export type PatentInventors = {
  /** A group of elements without a wrapper, any number of times. */
  names: PatentInventorsNames[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PatentInventors` as it may be given for writing. */
export type PatentInventorsInput = {
  /** A group of elements without a wrapper, any number of times. */
  names?: readonly PatentInventorsNamesInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PatentInventors: RecordSchema<PatentInventors, PatentInventorsInput> =
  /* @__PURE__ */ schemaOf(inFormatsCitations.Patent, 'inventors');

/** One round of a group. */
export type PatentInventorsNames = PatentInventorsNamesWithInv | PatentInventorsNamesWithInventor;
/** `PatentInventorsNames` as it may be given for writing. */
export type PatentInventorsNamesInput =
  PatentInventorsNamesInputWithInv | PatentInventorsNamesInputWithInventor;
export const PatentInventorsNames: ZodType<PatentInventorsNames, PatentInventorsNamesInput> =
  /* @__PURE__ */ schemaOf(inFormatsCitations.Patent, 'inventors', 'names');

/** Who pays: an institution or the requester. Amounts are free text, as `50 EUR`. */
export type PaymentInformation =
  PaymentInformationWithSelfPayment | PaymentInformationWithPaymentAuthorisation;
/** `PaymentInformation` as it may be given for writing. */
export type PaymentInformationInput =
  PaymentInformationInputWithSelfPayment | PaymentInformationInputWithPaymentAuthorisation;
export const PaymentInformation: ZodType<PaymentInformation, PaymentInformationInput> =
  /* @__PURE__ */ schemaOf(inFormatsDeliveryService.PaymentInformation);

/** Who pays: an institution or the requester. */
export type PaymentInformation200908 =
  PaymentInformation200908WithSelfPayment | PaymentInformation200908WithPaymentAuthorisation;
/** `PaymentInformation200908` as it may be given for writing. */
export type PaymentInformation200908Input =
  | PaymentInformation200908InputWithSelfPayment
  | PaymentInformation200908InputWithPaymentAuthorisation;
export const PaymentInformation200908: ZodType<
  PaymentInformation200908,
  PaymentInformation200908Input
> = /* @__PURE__ */ schemaOf(inFormatsDeliveryService.PaymentInformation200908);

/** `<paymentAuthorisation>`. */
export type PaymentInformation200908PaymentAuthorisation = {
  /** Who guarantees the costs, or has paid them already. `<authorisationInstitution>`, once. */
  authorisationInstitution: string;
  /** It can be a session cookie or a signature, so no issue shows it. `<authorisationDetail>`, optional. */
  authorisationDetail?: string;
  /** The account that is to be charged. `<authorisationAccount>`, optional. */
  authorisationAccount?: string;
  /** The most that may be spent. Zero says that no charge is expected. `<authorisationLimit>`, optional. */
  authorisationLimit?: Amount;
  /** When the guarantee runs out. `<dateTimeAuthorisationExpires>`, once. */
  dateTimeAuthorisationExpires: Instant;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PaymentInformation200908PaymentAuthorisation` as it may be given for writing. */
export type PaymentInformation200908PaymentAuthorisationInput = {
  /** Who guarantees the costs, or has paid them already. `<authorisationInstitution>`, once. */
  authorisationInstitution: string;
  /** It can be a session cookie or a signature, so no issue shows it. `<authorisationDetail>`, optional. */
  authorisationDetail?: string;
  /** The account that is to be charged. `<authorisationAccount>`, optional. */
  authorisationAccount?: string;
  /** The most that may be spent. Zero says that no charge is expected. `<authorisationLimit>`, optional. */
  authorisationLimit?: AmountInput;
  /** When the guarantee runs out. `<dateTimeAuthorisationExpires>`, once. */
  dateTimeAuthorisationExpires: string | Date;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PaymentInformation200908PaymentAuthorisation: RecordSchema<
  PaymentInformation200908PaymentAuthorisation,
  PaymentInformation200908PaymentAuthorisationInput
> = /* @__PURE__ */ schemaOf(
  inFormatsDeliveryService.PaymentInformation200908,
  'paymentAuthorisation',
);

/** `<selfPayment>`. */
export type PaymentInformation200908SelfPayment = {
  /** The ways in which the requester can pay. `<paymentMethod>`, at least once. */
  paymentMethod: OneOrMore<CodeOrIdentifier>;
  /** The most that the requester will pay. Zero says that no charge is expected. `<maximumAmount>`, once. */
  maximumAmount: Amount;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PaymentInformation200908SelfPayment` as it may be given for writing. */
export type PaymentInformation200908SelfPaymentInput = {
  /** The ways in which the requester can pay. `<paymentMethod>`, at least once. */
  paymentMethod: readonly CodeOrIdentifierInput[];
  /** The most that the requester will pay. Zero says that no charge is expected. `<maximumAmount>`, once. */
  maximumAmount: AmountInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PaymentInformation200908SelfPayment: RecordSchema<
  PaymentInformation200908SelfPayment,
  PaymentInformation200908SelfPaymentInput
> = /* @__PURE__ */ schemaOf(inFormatsDeliveryService.PaymentInformation200908, 'selfPayment');

/** `<paymentAuthorisation>`. */
export type PaymentInformationPaymentAuthorisation = {
  /** Who guarantees the costs, or has paid them already. `<authorisationInstitution>`, once. */
  authorisationInstitution: string;
  /** It can be a session cookie or a signature, so no issue shows it. `<authorisationDetail>`, optional. */
  authorisationDetail?: string;
  /** The account that is to be charged. `<authorisationAccount>`, optional. */
  authorisationAccount?: string;
  /** The most that may be spent. Zero says that no charge is expected. `<authorisationLimit>`, optional. */
  authorisationLimit?: string;
  /** When the guarantee runs out. `<dateTimeAuthorisationExpires>`, once. */
  dateTimeAuthorisationExpires: Instant;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PaymentInformationPaymentAuthorisation` as it may be given for writing. */
export type PaymentInformationPaymentAuthorisationInput = {
  /** Who guarantees the costs, or has paid them already. `<authorisationInstitution>`, once. */
  authorisationInstitution: string;
  /** It can be a session cookie or a signature, so no issue shows it. `<authorisationDetail>`, optional. */
  authorisationDetail?: string;
  /** The account that is to be charged. `<authorisationAccount>`, optional. */
  authorisationAccount?: string;
  /** The most that may be spent. Zero says that no charge is expected. `<authorisationLimit>`, optional. */
  authorisationLimit?: string;
  /** When the guarantee runs out. `<dateTimeAuthorisationExpires>`, once. */
  dateTimeAuthorisationExpires: string | Date;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PaymentInformationPaymentAuthorisation: RecordSchema<
  PaymentInformationPaymentAuthorisation,
  PaymentInformationPaymentAuthorisationInput
> = /* @__PURE__ */ schemaOf(inFormatsDeliveryService.PaymentInformation, 'paymentAuthorisation');

/** `<selfPayment>`. */
export type PaymentInformationSelfPayment = {
  /** The ways in which the requester can pay. `<paymentMethod>`, at least once. */
  paymentMethod: OneOrMore<CodeOrIdentifier>;
  /** The most that the requester will pay. Zero says that no charge is expected. `<maximumAmount>`, once. */
  maximumAmount: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PaymentInformationSelfPayment` as it may be given for writing. */
export type PaymentInformationSelfPaymentInput = {
  /** The ways in which the requester can pay. `<paymentMethod>`, at least once. */
  paymentMethod: readonly CodeOrIdentifierInput[];
  /** The most that the requester will pay. Zero says that no charge is expected. `<maximumAmount>`, once. */
  maximumAmount: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PaymentInformationSelfPayment: RecordSchema<
  PaymentInformationSelfPayment,
  PaymentInformationSelfPaymentInput
> = /* @__PURE__ */ schemaOf(inFormatsDeliveryService.PaymentInformation, 'selfPayment');

/** An address or some words. */
export type PointerOrText = PointerOrTextWithText | PointerOrTextWithPointer;
/** `PointerOrText` as it may be given for writing. */
export type PointerOrTextInput = PointerOrTextInputWithText | PointerOrTextInputWithPointer;
export const PointerOrText: ZodType<PointerOrText, PointerOrTextInput> = /* @__PURE__ */ schemaOf(
  inFormatsCodeOrIdentifier.PointerOrText,
);

/** `<proxyFor>`. */
export type ProxyFor = ProxyForWithText | ProxyForWithPointer;
/** `ProxyFor` as it may be given for writing. */
export type ProxyForInput = ProxyForInputWithText | ProxyForInputWithPointer;
export const ProxyFor: ZodType<ProxyFor, ProxyForInput> = /* @__PURE__ */ schemaOf(
  inFormatsResourceUser.ResourceUser,
  'proxyFor',
);

/** One service that is asked for, and the requester's wishes for it. */
export interface RequestRequirements extends Kept {
  /** A loan, a copy, access or a look-up. `<serviceRequestType>`, once. */
  serviceRequestType: ServiceRequestType;
  /** The latest time at which it is of use. `<needBeforeDateTime>`, optional. */
  needBeforeDateTime?: Instant;
  /** The form that is preferred, where there are several. `<requestedMaterialFormat>`, optional. */
  requestedMaterialFormat?: CodeOrIdentifier;
  /** The language that is preferred, best as a code of ISO 639-2. `<requestedMaterialLanguage>`, optional. */
  requestedMaterialLanguage?: string;
  /** The edition that is preferred. `<requestedEdition>`, optional. */
  requestedEdition?: string;
  /** What it is needed for, so that the supplier can offer something else. `<reasonForRequest>`, optional. */
  reasonForRequest?: string;
  /** For the requester's own use. `<userNote>`, optional. */
  userNote?: string;
}
/** `RequestRequirements` as it may be given for writing. */
export interface RequestRequirementsInput extends KeptInput {
  /** A loan, a copy, access or a look-up. `<serviceRequestType>`, once. */
  serviceRequestType: ServiceRequestType;
  /** The latest time at which it is of use. `<needBeforeDateTime>`, optional. */
  needBeforeDateTime?: string | Date;
  /** The form that is preferred, where there are several. `<requestedMaterialFormat>`, optional. */
  requestedMaterialFormat?: CodeOrIdentifierInput;
  /** The language that is preferred, best as a code of ISO 639-2. `<requestedMaterialLanguage>`, optional. */
  requestedMaterialLanguage?: string;
  /** The edition that is preferred. `<requestedEdition>`, optional. */
  requestedEdition?: string;
  /** What it is needed for, so that the supplier can offer something else. `<reasonForRequest>`, optional. */
  reasonForRequest?: string;
  /** For the requester's own use. `<userNote>`, optional. */
  userNote?: string;
}
export const RequestRequirements: RecordSchema<RequestRequirements, RequestRequirementsInput> =
  /* @__PURE__ */ schemaOf(inFormatsDeliveryService.RequestRequirements);

/** What is to be done, and who pays: the format `rtm_svc`. */
export interface ResourceDeliveryService extends Kept {
  /** When the request was made. `<dateOfRequest>`, once. */
  dateOfRequest: Instant;
  /** The requester's lasting name for the request. `<requestIdentifier>`, optional. */
  requestIdentifier?: string;
  /** One for each service that is asked for. `<requestRequirements>`, at least once. */
  requestRequirements: OneOrMore<RequestRequirements>;
  /** `<paymentInformation>`, once. */
  paymentInformation: PaymentInformation;
  /** The rights that the requester has been given. `<rightsInformation>`, any number of times. */
  rightsInformation: RightsInformation[];
}
/** `ResourceDeliveryService` as it may be given for writing. */
export interface ResourceDeliveryServiceInput extends KeptInput {
  /** When the request was made. `<dateOfRequest>`, once. */
  dateOfRequest: string | Date;
  /** The requester's lasting name for the request. `<requestIdentifier>`, optional. */
  requestIdentifier?: string;
  /** One for each service that is asked for. `<requestRequirements>`, at least once. */
  requestRequirements: readonly RequestRequirementsInput[];
  /** `<paymentInformation>`, once. */
  paymentInformation: PaymentInformationInput;
  /** The rights that the requester has been given. `<rightsInformation>`, any number of times. */
  rightsInformation?: readonly RightsInformationInput[];
}
export const ResourceDeliveryService: RecordSchema<
  ResourceDeliveryService,
  ResourceDeliveryServiceInput
> = /* @__PURE__ */ schemaOf(inFormatsDeliveryService.ResourceDeliveryService);

/** What is to be done, and who pays: the format `rtm_svc-200908`. */
export interface ResourceDeliveryService200908 extends Kept {
  /** When the request was made. `<dateOfRequest>`, once. */
  dateOfRequest: Instant;
  /** The requester's lasting name for the request. `<requestIdentifier>`, optional. */
  requestIdentifier?: string;
  /** One for each service that is asked for. `<requestRequirements>`, at least once. */
  requestRequirements: OneOrMore<RequestRequirements>;
  /** `<paymentInformation>`, once. */
  paymentInformation: PaymentInformation200908;
  /** The rights that the requester has been given. `<rightsInformation>`, any number of times. */
  rightsInformation: RightsInformation[];
}
/** `ResourceDeliveryService200908` as it may be given for writing. */
export interface ResourceDeliveryService200908Input extends KeptInput {
  /** When the request was made. `<dateOfRequest>`, once. */
  dateOfRequest: string | Date;
  /** The requester's lasting name for the request. `<requestIdentifier>`, optional. */
  requestIdentifier?: string;
  /** One for each service that is asked for. `<requestRequirements>`, at least once. */
  requestRequirements: readonly RequestRequirementsInput[];
  /** `<paymentInformation>`, once. */
  paymentInformation: PaymentInformation200908Input;
  /** The rights that the requester has been given. `<rightsInformation>`, any number of times. */
  rightsInformation?: readonly RightsInformationInput[];
}
export const ResourceDeliveryService200908: RecordSchema<
  ResourceDeliveryService200908,
  ResourceDeliveryService200908Input
> = /* @__PURE__ */ schemaOf(inFormatsDeliveryService.ResourceDeliveryService200908);

/** What bears on how else the resource could be supplied. */
export interface ResourceSupplyFactors extends Kept {
  /** Whether it can still be bought, as far as is known. `<inPrint>`, optional. */
  inPrint?: PrintStatus;
  /** Whether it is in copyright, and perhaps whose. `<copyright>`, optional. */
  copyright?: string;
  /** How hard a copy is to find. `<rareness>`, optional. */
  rareness?: string;
}
/** `ResourceSupplyFactors` as it may be given for writing. */
export interface ResourceSupplyFactorsInput extends KeptInput {
  /** Whether it can still be bought, as far as is known. `<inPrint>`, optional. */
  inPrint?: PrintStatus;
  /** Whether it is in copyright, and perhaps whose. `<copyright>`, optional. */
  copyright?: string;
  /** How hard a copy is to find. `<rareness>`, optional. */
  rareness?: string;
}
export const ResourceSupplyFactors: RecordSchema<
  ResourceSupplyFactors,
  ResourceSupplyFactorsInput
> = /* @__PURE__ */ schemaOf(inFormatsWantedResource.ResourceSupplyFactors);

/** Who asks: the format `rtm_req`. */
export interface ResourceUser extends Kept {
  /** `<userInfo>`, optional. */
  userInfo?: UserInfo;
  /** The person or institution on whose behalf the request is made. `<proxyFor>`, optional. */
  proxyFor?: ProxyFor;
  /** `<affiliation>`, any number of times. */
  affiliation: Affiliation[];
  /** Every address that the request may need, the institution's too. `<address>`, at least once. */
  address: OneOrMore<Address>;
}
/** `ResourceUser` as it may be given for writing. */
export interface ResourceUserInput extends KeptInput {
  /** `<userInfo>`, optional. */
  userInfo?: UserInfoInput;
  /** The person or institution on whose behalf the request is made. `<proxyFor>`, optional. */
  proxyFor?: ProxyForInput;
  /** `<affiliation>`, any number of times. */
  affiliation?: readonly AffiliationInput[];
  /** Every address that the request may need, the institution's too. `<address>`, at least once. */
  address: readonly AddressInput[];
}
export const ResourceUser: RecordSchema<ResourceUser, ResourceUserInput> = /* @__PURE__ */ schemaOf(
  inFormatsResourceUser.ResourceUser,
);

/** Who asks: the format `rtm_req-200908`. */
export interface ResourceUser200908 extends Kept {
  /** `<userInfo>`, optional. */
  userInfo?: UserInfo;
  /** The person or institution on whose behalf the request is made. `<proxyFor>`, optional. */
  proxyFor?: CodeOrIdentifier;
  /** `<affiliation>`, any number of times. */
  affiliation: Affiliation[];
  /** Every address that the request may need, the institution's too. `<address>`, at least once. */
  address: OneOrMore<Address200908>;
}
/** `ResourceUser200908` as it may be given for writing. */
export interface ResourceUser200908Input extends KeptInput {
  /** `<userInfo>`, optional. */
  userInfo?: UserInfoInput;
  /** The person or institution on whose behalf the request is made. `<proxyFor>`, optional. */
  proxyFor?: CodeOrIdentifierInput;
  /** `<affiliation>`, any number of times. */
  affiliation?: readonly AffiliationInput[];
  /** Every address that the request may need, the institution's too. `<address>`, at least once. */
  address: readonly Address200908Input[];
}
export const ResourceUser200908: RecordSchema<ResourceUser200908, ResourceUser200908Input> =
  /* @__PURE__ */ schemaOf(inFormatsResourceUser.ResourceUser200908);

/** Something that the requester may do with the resource, such as a copyright clearance. */
export interface Rights extends Kept {
  /** What may be done. `<rightsInformationType>`, once. */
  rightsInformationType: RightsType;
  /** The terms, such as a clearance code or a copyright declaration. `<rightsInformationDetail>`, once. */
  rightsInformationDetail: string;
  /** Who holds or gave the right. `<rightsAccordedBy>`, optional. */
  rightsAccordedBy?: string;
  /** When the right begins. `<dateTimeRightsCommence>`, optional. */
  dateTimeRightsCommence?: Instant;
  /** When it ends. `<dateTimeRightsEnd>`, optional. */
  dateTimeRightsEnd?: Instant;
}
/** `Rights` as it may be given for writing. */
export interface RightsInput extends KeptInput {
  /** What may be done. `<rightsInformationType>`, once. */
  rightsInformationType: RightsType;
  /** The terms, such as a clearance code or a copyright declaration. `<rightsInformationDetail>`, once. */
  rightsInformationDetail: string;
  /** Who holds or gave the right. `<rightsAccordedBy>`, optional. */
  rightsAccordedBy?: string;
  /** When the right begins. `<dateTimeRightsCommence>`, optional. */
  dateTimeRightsCommence?: string | Date;
  /** When it ends. `<dateTimeRightsEnd>`, optional. */
  dateTimeRightsEnd?: string | Date;
}
export const Rights: RecordSchema<Rights, RightsInput> = /* @__PURE__ */ schemaOf(
  inFormatsDeliveryService.Rights,
);

/** A right in the profile's own form, or in another language such as XACML. */
export type RightsInformation = RightsInformationWithXml | RightsInformationWithRights;
/** `RightsInformation` as it may be given for writing. */
export type RightsInformationInput =
  RightsInformationInputWithXml | RightsInformationInputWithRights;
export const RightsInformation: ZodType<RightsInformation, RightsInformationInput> =
  /* @__PURE__ */ schemaOf(inFormatsDeliveryService.RightsInformation);

/** One piece of a set. */
export interface SetComponent extends Kept {
  /** What names this very piece, such as its accession number. `<pieceIdentifier>`, any number of times. */
  pieceIdentifier: HoldingsIdentifier[];
  /** `<form>`, optional. */
  form?: HoldingsIdentifier;
  /** `<monetaryValuation>`, optional. */
  monetaryValuation?: HoldingsAmount;
  /** `<sublocation>`, any number of times. */
  sublocation: string[];
  /** Its shelf mark. `<shelfLocator>`, any number of times. */
  shelfLocator: string[];
  /** `<electronicLocator>`, any number of times. */
  electronicLocator: ElectronicLocator[];
  /** `<note>`, any number of times. */
  note: string[];
  /** `<enumerationAndChronology>`, at least once. */
  enumerationAndChronology: OneOrMore<EnumerationAndChronology>;
  /** `<availabilityInformation>`, optional. */
  availabilityInformation?: AvailabilityInformation;
}
/** `SetComponent` as it may be given for writing. */
export interface SetComponentInput extends KeptInput {
  /** What names this very piece, such as its accession number. `<pieceIdentifier>`, any number of times. */
  pieceIdentifier?: readonly HoldingsIdentifierInput[];
  /** `<form>`, optional. */
  form?: HoldingsIdentifierInput;
  /** `<monetaryValuation>`, optional. */
  monetaryValuation?: HoldingsAmountInput;
  /** `<sublocation>`, any number of times. */
  sublocation?: readonly string[];
  /** Its shelf mark. `<shelfLocator>`, any number of times. */
  shelfLocator?: readonly string[];
  /** `<electronicLocator>`, any number of times. */
  electronicLocator?: readonly ElectronicLocatorInput[];
  /** `<note>`, any number of times. */
  note?: readonly string[];
  /** `<enumerationAndChronology>`, at least once. */
  enumerationAndChronology: readonly EnumerationAndChronologyInput[];
  /** `<availabilityInformation>`, optional. */
  availabilityInformation?: AvailabilityInformationInput;
}
export const SetComponent: RecordSchema<SetComponent, SetComponentInput> = /* @__PURE__ */ schemaOf(
  inHoldingsCopies.SetComponent,
);

/** `<summaryHistory>`. */
export type SummaryHistory = {
  /** An element as raw XML, any number of times. */
  elements: RawXml[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `SummaryHistory` as it may be given for writing. */
export type SummaryHistoryInput = {
  /** An element as raw XML, any number of times. */
  elements?: readonly RawXml[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const SummaryHistory: RecordSchema<SummaryHistory, SummaryHistoryInput> =
  /* @__PURE__ */ schemaOf(inHoldingsHoldings.Holding, 'summaryHistory');

/** The terms on which an institution supplies one form of the resource. */
export interface SummaryPolicy extends Kept {
  /** `<form>`, once. */
  form: HoldingsIdentifier;
  /** `<availability>`, at least once. */
  availability: OneOrMore<SummaryPolicyAvailability>;
  /** `<reservationPolicy>`, optional. */
  reservationPolicy?: ReservationPolicy;
  /** `<feeInformation>`, optional. */
  feeInformation?: FeeInformation;
}
/** `SummaryPolicy` as it may be given for writing. */
export interface SummaryPolicyInput extends KeptInput {
  /** `<form>`, once. */
  form: HoldingsIdentifierInput;
  /** `<availability>`, at least once. */
  availability: readonly SummaryPolicyAvailabilityInput[];
  /** `<reservationPolicy>`, optional. */
  reservationPolicy?: ReservationPolicy;
  /** `<feeInformation>`, optional. */
  feeInformation?: FeeInformationInput;
}
export const SummaryPolicy: RecordSchema<SummaryPolicy, SummaryPolicyInput> =
  /* @__PURE__ */ schemaOf(inHoldingsHoldings.SummaryPolicy);

/** `<availability>`. */
export type SummaryPolicyAvailability =
  SummaryPolicyAvailabilityWithXml | SummaryPolicyAvailabilityWithText;
/** `SummaryPolicyAvailability` as it may be given for writing. */
export type SummaryPolicyAvailabilityInput =
  SummaryPolicyAvailabilityInputWithXml | SummaryPolicyAvailabilityInputWithText;
export const SummaryPolicyAvailability: ZodType<
  SummaryPolicyAvailability,
  SummaryPolicyAvailabilityInput
> = /* @__PURE__ */ schemaOf(inHoldingsHoldings.SummaryPolicy, 'availability');

/** Words, or another standard's XML. */
export type TextOrXml = AddressDetailPartsWithXml | AddressDetailPartsWithText;
/** `TextOrXml` as it may be given for writing. */
export type TextOrXmlInput = AddressDetailPartsInputWithXml | AddressDetailPartsInputWithText;
export const TextOrXml: ZodType<TextOrXml, TextOrXmlInput> = /* @__PURE__ */ schemaOf(
  inHoldingsParts.TextOrXml,
);

/** The requester's name and language. */
export interface UserInfo extends Kept {
  /** `<userName>`, once. */
  userName: UserName;
  /** The language to write to the requester in, best as a code of ISO 639-2. `<contactLanguage>`, optional. */
  contactLanguage?: string;
}
/** `UserInfo` as it may be given for writing. */
export interface UserInfoInput extends KeptInput {
  /** `<userName>`, once. */
  userName: UserNameInput;
  /** The language to write to the requester in, best as a code of ISO 639-2. `<contactLanguage>`, optional. */
  contactLanguage?: string;
}
export const UserInfo: RecordSchema<UserInfo, UserInfoInput> = /* @__PURE__ */ schemaOf(
  inFormatsResourceUser.UserInfo,
);

/** A name, whole or in parts. */
export type UserName = UserNameWithUserSurname | UserNameWithText;
/** `UserName` as it may be given for writing. */
export type UserNameInput = UserNameInputWithUserSurname | UserNameInputWithText;
export const UserName: ZodType<UserName, UserNameInput> = /* @__PURE__ */ schemaOf(
  inFormatsResourceUser.UserName,
);

/** What a supplier should know beyond the citation: the format `rtm_rft`. */
export interface WantedResource extends Kept {
  /** Where the resource was found. `<verificationSource>`, optional. */
  verificationSource?: string;
  /** `<resourceSupplyFactors>`, optional. */
  resourceSupplyFactors?: ResourceSupplyFactors;
}
/** `WantedResource` as it may be given for writing. */
export interface WantedResourceInput extends KeptInput {
  /** Where the resource was found. `<verificationSource>`, optional. */
  verificationSource?: string;
  /** `<resourceSupplyFactors>`, optional. */
  resourceSupplyFactors?: ResourceSupplyFactorsInput;
}
export const WantedResource: RecordSchema<WantedResource, WantedResourceInput> =
  /* @__PURE__ */ schemaOf(inFormatsWantedResource.WantedResource);

/** What a supplier should know beyond the citation: the format `rtm_rft-200908`. */
export interface WantedResource200908 extends Kept {
  /** Where the resource was found. `<verificationSource>`, optional. */
  verificationSource?: string;
  /** `<resourceSupplyFactors>`, optional. */
  resourceSupplyFactors?: ResourceSupplyFactors;
  /** Identifiers that have no other place. `<additionalIdentifier>`, any number of times. */
  additionalIdentifier: AdditionalIdentifier[];
  /** Facts about the resource that have no other place. `<additionalDescription>`, any number of times. */
  additionalDescription: AdditionalDescription[];
}
/** `WantedResource200908` as it may be given for writing. */
export interface WantedResource200908Input extends KeptInput {
  /** Where the resource was found. `<verificationSource>`, optional. */
  verificationSource?: string;
  /** `<resourceSupplyFactors>`, optional. */
  resourceSupplyFactors?: ResourceSupplyFactorsInput;
  /** Identifiers that have no other place. `<additionalIdentifier>`, any number of times. */
  additionalIdentifier?: readonly AdditionalIdentifierInput[];
  /** Facts about the resource that have no other place. `<additionalDescription>`, any number of times. */
  additionalDescription?: readonly AdditionalDescriptionInput[];
}
export const WantedResource200908: RecordSchema<WantedResource200908, WantedResource200908Input> =
  /* @__PURE__ */ schemaOf(inFormatsWantedResource.WantedResource200908);

type WithText = {
  /** `<text>`, once. */
  text: string;
  xml?: never;
};

type WithXml = {
  /** An element as raw XML, once. */
  xml: RawXml;
  text?: never;
};

type Rest = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type AddressDetailPartsWithXml = Rest & WithXml;

type AddressDetailPartsWithText = Rest & WithText;

type RestInput = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AddressDetailPartsInputWithXml = RestInput & WithXml;

type AddressDetailPartsInputWithText = RestInput & WithText;

type WithAddressIdentifier = {
  /** Its code in a list of addresses. `<addressIdentifier>`, once. */
  addressIdentifier: CodeOrIdentifier;
  addressDetail?: never;
};

type WithAddressDetail = {
  /** `<addressDetail>`, once. */
  addressDetail: AddressDetail;
  addressIdentifier?: never;
};

type AddressInfoWithAddressDetail = Rest & WithAddressDetail;

type AddressInfoWithAddressIdentifier = Rest & WithAddressIdentifier;

type WithAddressIdentifierInput = {
  /** Its code in a list of addresses. `<addressIdentifier>`, once. */
  addressIdentifier: CodeOrIdentifierInput;
  addressDetail?: never;
};

type WithAddressDetailInput = {
  /** `<addressDetail>`, once. */
  addressDetail: AddressDetailInput;
  addressIdentifier?: never;
};

type AddressInfoInputWithAddressDetail = RestInput & WithAddressDetailInput;

type AddressInfoInputWithAddressIdentifier = RestInput & WithAddressIdentifierInput;

type WithAuthor = {
  /** `<author>`, once. */
  author: Author;
  au?: never;
  aucorp?: never;
};

type WithAu = {
  /** A person's whole name. `<au>`, once. */
  au: string;
  author?: never;
  aucorp?: never;
};

type WithAucorp = {
  /** A body that is the author. `<aucorp>`, once. */
  aucorp: string;
  author?: never;
  au?: never;
};

type AuthorsNamesWithAucorp = Rest & WithAucorp;

type AuthorsNamesWithAu = Rest & WithAu;

type AuthorsNamesWithAuthor = Rest & WithAuthor;

type WithAuthorInput = {
  /** `<author>`, once. */
  author: AuthorInput;
  au?: never;
  aucorp?: never;
};

type AuthorsNamesInputWithAucorp = RestInput & WithAucorp;

type AuthorsNamesInputWithAu = RestInput & WithAu;

type AuthorsNamesInputWithAuthor = RestInput & WithAuthorInput;

type OpenurlBookGenre =
  'book' | 'bookitem' | 'conference' | 'document' | 'proceeding' | 'report' | 'unknown';

type WithPointer = {
  /** An address, such as that of the list which a code is from. `<pointer>`, once. */
  pointer: string;
  text?: never;
};

type WithText2 = {
  /** Words, such as the name of that list. `<text>`, once. */
  text: string;
  pointer?: never;
};

type CodeOrIdentifierFields = {
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CodeOrIdentifierWithText = CodeOrIdentifierFields & WithText2;

type CodeOrIdentifierWithPointer = CodeOrIdentifierFields & WithPointer;

type CodeOrIdentifierFieldsInput = {
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CodeOrIdentifierInputWithText = CodeOrIdentifierFieldsInput & WithText2;

type CodeOrIdentifierInputWithPointer = CodeOrIdentifierFieldsInput & WithPointer;

type WithTitle = {
  /** `<title>`, once. */
  title: DcText;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithCreator = {
  /** `<creator>`, once. */
  creator: DcText;
  title?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithSubject = {
  /** `<subject>`, once. */
  subject: DcText;
  title?: never;
  creator?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithDescription = {
  /** `<description>`, once. */
  description: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithPublisher = {
  /** `<publisher>`, once. */
  publisher: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithContributor = {
  /** `<contributor>`, once. */
  contributor: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithDate = {
  /** `<date>`, once. */
  date: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithType = {
  /** `<type>`, once. */
  type: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithFormat = {
  /** `<format>`, once. */
  format: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithIdentifier = {
  /** `<identifier>`, once. */
  identifier: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithSource = {
  /** `<source>`, once. */
  source: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithLanguage = {
  /** `<language>`, once. */
  language: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithRelation = {
  /** `<relation>`, once. */
  relation: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  coverage?: never;
  rights?: never;
};

type WithCoverage = {
  /** `<coverage>`, once. */
  coverage: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  rights?: never;
};

type WithRights = {
  /** `<rights>`, once. */
  rights: DcText;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
};

type WithTitleInput = {
  /** `<title>`, once. */
  title: DcTextInput;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithCreatorInput = {
  /** `<creator>`, once. */
  creator: DcTextInput;
  title?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithSubjectInput = {
  /** `<subject>`, once. */
  subject: DcTextInput;
  title?: never;
  creator?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithDescriptionInput = {
  /** `<description>`, once. */
  description: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithPublisherInput = {
  /** `<publisher>`, once. */
  publisher: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithContributorInput = {
  /** `<contributor>`, once. */
  contributor: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithDateInput = {
  /** `<date>`, once. */
  date: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithTypeInput = {
  /** `<type>`, once. */
  type: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithFormatInput = {
  /** `<format>`, once. */
  format: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithIdentifierInput = {
  /** `<identifier>`, once. */
  identifier: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithSourceInput = {
  /** `<source>`, once. */
  source: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  language?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithLanguageInput = {
  /** `<language>`, once. */
  language: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  relation?: never;
  coverage?: never;
  rights?: never;
};

type WithRelationInput = {
  /** `<relation>`, once. */
  relation: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  coverage?: never;
  rights?: never;
};

type WithCoverageInput = {
  /** `<coverage>`, once. */
  coverage: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  rights?: never;
};

type WithRightsInput = {
  /** `<rights>`, once. */
  rights: DcTextInput;
  title?: never;
  creator?: never;
  subject?: never;
  description?: never;
  publisher?: never;
  contributor?: never;
  date?: never;
  type?: never;
  format?: never;
  identifier?: never;
  source?: never;
  language?: never;
  relation?: never;
  coverage?: never;
};

type WithAuthor2 = {
  /** `<author>`, once. */
  author: Author;
  au?: never;
};

type WithAu2 = {
  /** A person's whole name. `<au>`, once. */
  au: string;
  author?: never;
};

type DissertationAuthorsNamesWithAu = Rest & WithAu2;

type DissertationAuthorsNamesWithAuthor = Rest & WithAuthor2;

type WithAuthorInput2 = {
  /** `<author>`, once. */
  author: AuthorInput;
  au?: never;
};

type DissertationAuthorsNamesInputWithAu = RestInput & WithAu2;

type DissertationAuthorsNamesInputWithAuthor = RestInput & WithAuthorInput2;

type ElectronicLocatorFields = {
  /** The attribute `accessRestrictions`, optional. */
  accessRestrictions?: AccessRestrictions;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ElectronicLocatorWithText = ElectronicLocatorFields & WithText2;

type ElectronicLocatorWithPointer = ElectronicLocatorFields & WithPointer;

type ElectronicLocatorFieldsInput = {
  /** The attribute `accessRestrictions`, optional. */
  accessRestrictions?: AccessRestrictions;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ElectronicLocatorInputWithText = ElectronicLocatorFieldsInput & WithText2;

type ElectronicLocatorInputWithPointer = ElectronicLocatorFieldsInput & WithPointer;

type WithText3 = {
  /** `<text>`, once. */
  text: string;
  structured?: never;
};

type WithStructured = {
  /** `<structured>`, once. */
  structured: EnumerationAndChronologyStructured;
  text?: never;
};

type EnumerationAndChronologyFields = {
  /** The attribute `unitType`, optional. */
  unitType?: UnitType;
  /** The attribute `altNumbering`, optional. */
  altNumbering?: string;
  /** The attribute `note`, optional. */
  note?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type EnumerationAndChronologyWithStructured = EnumerationAndChronologyFields & WithStructured;

type EnumerationAndChronologyWithText = EnumerationAndChronologyFields & WithText3;

type WithStructuredInput = {
  /** `<structured>`, once. */
  structured: EnumerationAndChronologyStructuredInput;
  text?: never;
};

type EnumerationAndChronologyFieldsInput = {
  /** The attribute `unitType`, optional. */
  unitType?: UnitType;
  /** The attribute `altNumbering`, optional. */
  altNumbering?: string;
  /** The attribute `note`, optional. */
  note?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type EnumerationAndChronologyInputWithStructured = EnumerationAndChronologyFieldsInput &
  WithStructuredInput;

type EnumerationAndChronologyInputWithText = EnumerationAndChronologyFieldsInput & WithText3;

type WithFeeText = {
  /** `<feeText>`, once. */
  feeText: string;
  feeStructured?: never;
};

type WithFeeStructured = {
  /** `<feeStructured>`, at least once. */
  feeStructured: OneOrMore<FeeStructured>;
  feeText?: never;
};

type FeeInformationWithFeeStructured = Rest & WithFeeStructured;

type FeeInformationWithFeeText = Rest & WithFeeText;

type WithFeeStructuredInput = {
  /** `<feeStructured>`, at least once. */
  feeStructured: readonly FeeStructuredInput[];
  feeText?: never;
};

type FeeInformationInputWithFeeStructured = RestInput & WithFeeStructuredInput;

type FeeInformationInputWithFeeText = RestInput & WithFeeText;

type WithHoldingSimple = {
  /** `<holdingSimple>`, once. */
  holdingSimple: HoldingSimple;
  holdingStructured?: never;
};

type WithHoldingStructured = {
  /** `<holdingStructured>`, once. */
  holdingStructured: HoldingStructured;
  holdingSimple?: never;
};

type NoHoldingSimple = {
  holdingSimple?: never;
  holdingStructured?: never;
};

type HoldingFields = {
  /** The institution's symbol. `<institutionIdentifier>`, once. */
  institutionIdentifier: HoldingsIdentifier;
  /** `<physicalLocation>`, any number of times. */
  physicalLocation: string[];
  /** `<physicalAddress>`, any number of times. */
  physicalAddress: TextOrXml[];
  /** `<electronicAddress>`, any number of times. */
  electronicAddress: TextOrXml[];
  /** `<summaryPolicy>`, any number of times. */
  summaryPolicy: SummaryPolicy[];
  /** Its structure is not known here, so its children stay raw. An RTM does not use it. `<summaryHistory>`, optional. */
  summaryHistory?: SummaryHistory;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type HoldingPlain = HoldingFields & NoHoldingSimple;

type HoldingWithHoldingStructured = HoldingFields & WithHoldingStructured;

type HoldingWithHoldingSimple = HoldingFields & WithHoldingSimple;

type WithHoldingSimpleInput = {
  /** `<holdingSimple>`, once. */
  holdingSimple: HoldingSimpleInput;
  holdingStructured?: never;
};

type WithHoldingStructuredInput = {
  /** `<holdingStructured>`, once. */
  holdingStructured: HoldingStructuredInput;
  holdingSimple?: never;
};

type HoldingFieldsInput = {
  /** The institution's symbol. `<institutionIdentifier>`, once. */
  institutionIdentifier: HoldingsIdentifierInput;
  /** `<physicalLocation>`, any number of times. */
  physicalLocation?: readonly string[];
  /** `<physicalAddress>`, any number of times. */
  physicalAddress?: readonly TextOrXmlInput[];
  /** `<electronicAddress>`, any number of times. */
  electronicAddress?: readonly TextOrXmlInput[];
  /** `<summaryPolicy>`, any number of times. */
  summaryPolicy?: readonly SummaryPolicyInput[];
  /** Its structure is not known here, so its children stay raw. An RTM does not use it. `<summaryHistory>`, optional. */
  summaryHistory?: SummaryHistoryInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type HoldingInputPlain = HoldingFieldsInput & NoHoldingSimple;

type HoldingInputWithHoldingStructured = HoldingFieldsInput & WithHoldingStructuredInput;

type HoldingInputWithHoldingSimple = HoldingFieldsInput & WithHoldingSimpleInput;

type HoldingsUnitWithStructured = Rest & WithStructured;

type HoldingsUnitWithText = Rest & WithText3;

type HoldingsUnitInputWithStructured = RestInput & WithStructuredInput;

type HoldingsUnitInputWithText = RestInput & WithText3;

type OpenurlJournalGenre =
  'article' | 'conference' | 'issue' | 'journal' | 'preprint' | 'proceeding' | 'unknown';

type LoneHoldingFields = {
  /** The one that was read, `''` for none. Default: the format's identifier. The namespace of the element. */
  namespace?: '' | 'http://www.loc.gov/standards/iso20775/' | 'info:ofi/fmt:xml:xsd:iso20775';
  /** The institution's symbol. `<institutionIdentifier>`, once. */
  institutionIdentifier: HoldingsIdentifier;
  /** `<physicalLocation>`, any number of times. */
  physicalLocation: string[];
  /** `<physicalAddress>`, any number of times. */
  physicalAddress: TextOrXml[];
  /** `<electronicAddress>`, any number of times. */
  electronicAddress: TextOrXml[];
  /** `<summaryPolicy>`, any number of times. */
  summaryPolicy: SummaryPolicy[];
  /** Its structure is not known here, so its children stay raw. An RTM does not use it. `<summaryHistory>`, optional. */
  summaryHistory?: SummaryHistory;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LoneHoldingPlain = LoneHoldingFields & NoHoldingSimple;

type LoneHoldingWithHoldingStructured = LoneHoldingFields & WithHoldingStructured;

type LoneHoldingWithHoldingSimple = LoneHoldingFields & WithHoldingSimple;

type LoneHoldingFieldsInput = {
  /** The one that was read, `''` for none. Default: the format's identifier. The namespace of the element. */
  namespace?: '' | 'http://www.loc.gov/standards/iso20775/' | 'info:ofi/fmt:xml:xsd:iso20775';
  /** The institution's symbol. `<institutionIdentifier>`, once. */
  institutionIdentifier: HoldingsIdentifierInput;
  /** `<physicalLocation>`, any number of times. */
  physicalLocation?: readonly string[];
  /** `<physicalAddress>`, any number of times. */
  physicalAddress?: readonly TextOrXmlInput[];
  /** `<electronicAddress>`, any number of times. */
  electronicAddress?: readonly TextOrXmlInput[];
  /** `<summaryPolicy>`, any number of times. */
  summaryPolicy?: readonly SummaryPolicyInput[];
  /** Its structure is not known here, so its children stay raw. An RTM does not use it. `<summaryHistory>`, optional. */
  summaryHistory?: SummaryHistoryInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LoneHoldingInputPlain = LoneHoldingFieldsInput & NoHoldingSimple;

type LoneHoldingInputWithHoldingStructured = LoneHoldingFieldsInput & WithHoldingStructuredInput;

type LoneHoldingInputWithHoldingSimple = LoneHoldingFieldsInput & WithHoldingSimpleInput;

type MarcNamespace =
  | 'http://www.loc.gov/MARC21/slim'
  | 'info:lc/xmlns/marcxchange-v1'
  | 'info:lc/xmlns/marcxchange-v2';

type WithBook = {
  /** `<book>`, once. */
  book: Book;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithJournal = {
  /** `<journal>`, once. */
  journal: Journal;
  book?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithDissertation = {
  /** `<dissertation>`, once. */
  dissertation: Dissertation;
  book?: never;
  journal?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithPatent = {
  /** `<patent>`, once. */
  patent: Patent;
  book?: never;
  journal?: never;
  dissertation?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithDc = {
  /** `<dc>`, once. */
  dc: DublinCore;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithRecord = {
  /** `<record>`, once. */
  record: MarcRecord;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithCollection = {
  /** `<collection>`, once. */
  collection: MarcCollection;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithHoldings = {
  /** `<holdings>`, once. */
  holdings: Holdings;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithHolding = {
  /** `<holding>`, once. */
  holding: LoneHolding;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithWantedResource = {
  /** `<wantedResource>`, once. */
  wantedResource: WantedResource;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithWantedResource200908 = {
  /** `<wantedResource>`, once. */
  wantedResource200908: WantedResource200908;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithResourceUser = {
  /** `<resourceUser>`, once. */
  resourceUser: ResourceUser;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithResourceUser200908 = {
  /** `<resourceUser>`, once. */
  resourceUser200908: ResourceUser200908;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithResourceDeliveryService = {
  /** `<resourceDeliveryService>`, once. */
  resourceDeliveryService: ResourceDeliveryService;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithResourceDeliveryService200908 = {
  /** `<resourceDeliveryService>`, once. */
  resourceDeliveryService200908: ResourceDeliveryService200908;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  xml?: never;
};

type WithXml2 = {
  /** An element as raw XML, once. */
  xml: RawXml;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
};

type WithBookInput = {
  /** `<book>`, once. */
  book: BookInput;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithJournalInput = {
  /** `<journal>`, once. */
  journal: JournalInput;
  book?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithDissertationInput = {
  /** `<dissertation>`, once. */
  dissertation: DissertationInput;
  book?: never;
  journal?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithPatentInput = {
  /** `<patent>`, once. */
  patent: PatentInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithDcInput = {
  /** `<dc>`, once. */
  dc: DublinCoreInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithRecordInput = {
  /** `<record>`, once. */
  record: MarcRecordInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithCollectionInput = {
  /** `<collection>`, once. */
  collection: MarcCollectionInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithHoldingsInput = {
  /** `<holdings>`, once. */
  holdings: HoldingsInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithHoldingInput = {
  /** `<holding>`, once. */
  holding: LoneHoldingInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithWantedResourceInput = {
  /** `<wantedResource>`, once. */
  wantedResource: WantedResourceInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithWantedResource200908Input = {
  /** `<wantedResource>`, once. */
  wantedResource200908: WantedResource200908Input;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithResourceUserInput = {
  /** `<resourceUser>`, once. */
  resourceUser: ResourceUserInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithResourceUser200908Input = {
  /** `<resourceUser>`, once. */
  resourceUser200908: ResourceUser200908Input;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceDeliveryService?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithResourceDeliveryServiceInput = {
  /** `<resourceDeliveryService>`, once. */
  resourceDeliveryService: ResourceDeliveryServiceInput;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService200908?: never;
  xml?: never;
};

type WithResourceDeliveryService200908Input = {
  /** `<resourceDeliveryService>`, once. */
  resourceDeliveryService200908: ResourceDeliveryService200908Input;
  book?: never;
  journal?: never;
  dissertation?: never;
  patent?: never;
  dc?: never;
  record?: never;
  collection?: never;
  holdings?: never;
  holding?: never;
  wantedResource?: never;
  wantedResource200908?: never;
  resourceUser?: never;
  resourceUser200908?: never;
  resourceDeliveryService?: never;
  xml?: never;
};

type WithInventor = {
  /** `<inventor>`, once. */
  inventor: Inventor;
  inv?: never;
};

type WithInv = {
  /** An inventor's whole name. `<inv>`, once. */
  inv: string;
  inventor?: never;
};

type PatentInventorsNamesWithInv = Rest & WithInv;

type PatentInventorsNamesWithInventor = Rest & WithInventor;

type WithInventorInput = {
  /** `<inventor>`, once. */
  inventor: InventorInput;
  inv?: never;
};

type PatentInventorsNamesInputWithInv = RestInput & WithInv;

type PatentInventorsNamesInputWithInventor = RestInput & WithInventorInput;

type WithPaymentAuthorisation = {
  /** An institution pays. `<paymentAuthorisation>`, once. */
  paymentAuthorisation: PaymentInformationPaymentAuthorisation;
  selfPayment?: never;
};

type WithSelfPayment = {
  /** The requester pays. `<selfPayment>`, once. */
  selfPayment: PaymentInformationSelfPayment;
  paymentAuthorisation?: never;
};

type PaymentInformationWithSelfPayment = Rest & WithSelfPayment;

type PaymentInformationWithPaymentAuthorisation = Rest & WithPaymentAuthorisation;

type WithPaymentAuthorisationInput = {
  /** An institution pays. `<paymentAuthorisation>`, once. */
  paymentAuthorisation: PaymentInformationPaymentAuthorisationInput;
  selfPayment?: never;
};

type WithSelfPaymentInput = {
  /** The requester pays. `<selfPayment>`, once. */
  selfPayment: PaymentInformationSelfPaymentInput;
  paymentAuthorisation?: never;
};

type PaymentInformationInputWithSelfPayment = RestInput & WithSelfPaymentInput;

type PaymentInformationInputWithPaymentAuthorisation = RestInput & WithPaymentAuthorisationInput;

type WithPaymentAuthorisation2 = {
  /** An institution pays. `<paymentAuthorisation>`, once. */
  paymentAuthorisation: PaymentInformation200908PaymentAuthorisation;
  selfPayment?: never;
};

type WithSelfPayment2 = {
  /** The requester pays. `<selfPayment>`, once. */
  selfPayment: PaymentInformation200908SelfPayment;
  paymentAuthorisation?: never;
};

type PaymentInformation200908WithSelfPayment = Rest & WithSelfPayment2;

type PaymentInformation200908WithPaymentAuthorisation = Rest & WithPaymentAuthorisation2;

type WithPaymentAuthorisationInput2 = {
  /** An institution pays. `<paymentAuthorisation>`, once. */
  paymentAuthorisation: PaymentInformation200908PaymentAuthorisationInput;
  selfPayment?: never;
};

type WithSelfPaymentInput2 = {
  /** The requester pays. `<selfPayment>`, once. */
  selfPayment: PaymentInformation200908SelfPaymentInput;
  paymentAuthorisation?: never;
};

type PaymentInformation200908InputWithSelfPayment = RestInput & WithSelfPaymentInput2;

type PaymentInformation200908InputWithPaymentAuthorisation = RestInput &
  WithPaymentAuthorisationInput2;

type PointerOrTextWithText = Rest & WithText2;

type PointerOrTextWithPointer = Rest & WithPointer;

type PointerOrTextInputWithText = RestInput & WithText2;

type PointerOrTextInputWithPointer = RestInput & WithPointer;

type ProxyForFields = {
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ProxyForWithText = ProxyForFields & WithText2;

type ProxyForWithPointer = ProxyForFields & WithPointer;

type ProxyForFieldsInput = {
  /** `<value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ProxyForInputWithText = ProxyForFieldsInput & WithText2;

type ProxyForInputWithPointer = ProxyForFieldsInput & WithPointer;

type WithRights2 = {
  /** `<rights>`, once. */
  rights: Rights;
  xml?: never;
};

type WithXml3 = {
  /** An element as raw XML, once. */
  xml: RawXml;
  rights?: never;
};

type RightsInformationWithXml = Rest & WithXml3;

type RightsInformationWithRights = Rest & WithRights2;

type WithRightsInput2 = {
  /** `<rights>`, once. */
  rights: RightsInput;
  xml?: never;
};

type RightsInformationInputWithXml = RestInput & WithXml3;

type RightsInformationInputWithRights = RestInput & WithRightsInput2;

type SummaryPolicyAvailabilityFields = {
  /** `<availableFor>`, once. */
  availableFor: AvailableFor;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type SummaryPolicyAvailabilityWithXml = SummaryPolicyAvailabilityFields & WithXml;

type SummaryPolicyAvailabilityWithText = SummaryPolicyAvailabilityFields & WithText;

type SummaryPolicyAvailabilityFieldsInput = {
  /** `<availableFor>`, once. */
  availableFor: AvailableFor;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type SummaryPolicyAvailabilityInputWithXml = SummaryPolicyAvailabilityFieldsInput & WithXml;

type SummaryPolicyAvailabilityInputWithText = SummaryPolicyAvailabilityFieldsInput & WithText;

type WithText4 = {
  /** The whole name. `<text>`, once. */
  text: string;
  userSurname?: never;
  userGivenName?: never;
  userInitials?: never;
  userNamePrefix?: never;
  userNameSuffix?: never;
};

type WithUserSurname = {
  /** `<userSurname>`, once. */
  userSurname: string;
  /** `<userGivenName>`, optional. */
  userGivenName?: string;
  /** Those of the given names. `<userInitials>`, optional. */
  userInitials?: string;
  /** What stands before the name, as `Dr`. `<userNamePrefix>`, optional. */
  userNamePrefix?: string;
  /** What follows it, as `Jr.` `<userNameSuffix>`, optional. */
  userNameSuffix?: string;
  text?: never;
};

type UserNameWithUserSurname = Rest & WithUserSurname;

type UserNameWithText = Rest & WithText4;

type UserNameInputWithUserSurname = RestInput & WithUserSurname;

type UserNameInputWithText = RestInput & WithText4;
