// Generated from the declarations by `npm run types`.
import type { ZodType } from 'zod';
import type {
  Instant,
  Kept,
  KeptInput,
  OneOrMore,
  RawXml,
  Unknown,
} from '../../core/model/types.js';
import { type RecordSchema, schemaOf } from '../../core/model/zod.js';
import * as inElementsAddresses from '../models/v2/elements/addresses.js';
import * as inElementsAgencies from '../models/v2/elements/agencies.js';
import * as inElementsAuthentication from '../models/v2/elements/authentication.js';
import * as inElementsBibliographic from '../models/v2/elements/bibliographic.js';
import * as inElementsExt from '../models/v2/elements/ext.js';
import * as inElementsFees from '../models/v2/elements/fees.js';
import * as inElementsHeaders from '../models/v2/elements/headers.js';
import * as inElementsHoldings from '../models/v2/elements/holdings.js';
import * as inElementsIdentifiers from '../models/v2/elements/identifiers.js';
import * as inElementsItemSets from '../models/v2/elements/item-sets.js';
import * as inElementsItems from '../models/v2/elements/items.js';
import * as inElementsLoans from '../models/v2/elements/loans.js';
import * as inElementsLocations from '../models/v2/elements/locations.js';
import * as inElementsNames from '../models/v2/elements/names.js';
import * as inElementsNotices from '../models/v2/elements/notices.js';
import * as inElementsProblems from '../models/v2/elements/problems.js';
import * as inElementsRequests from '../models/v2/elements/requests.js';
import * as inElementsSchemeValuePair from '../models/v2/elements/scheme-value-pair.js';
import * as inElementsUsers from '../models/v2/elements/users.js';
import * as inServicesAgencies from '../models/v2/services/agencies.js';
import * as inServicesCirculationStatus from '../models/v2/services/circulation-status.js';
import * as inServicesEnvelope from '../models/v2/services/envelope.js';
import * as inServicesFees from '../models/v2/services/fees.js';
import * as inServicesItems from '../models/v2/services/items.js';
import * as inServicesLoans from '../models/v2/services/loans.js';
import * as inServicesNotices from '../models/v2/services/notices.js';
import * as inServicesRecalls from '../models/v2/services/recalls.js';
import * as inServicesRequests from '../models/v2/services/requests.js';
import * as inServicesShipping from '../models/v2/services/shipping.js';
import * as inServicesUsers from '../models/v2/services/users.js';

/** Asks an agency to take in another's item for one of its users. */
export type AcceptItem =
  | AcceptItemPlain
  | AcceptItemWithNonReturnableFlag
  | AcceptItemWithIndeterminateLoanPeriodFlag
  | AcceptItemWithDateForReturn;
/** `AcceptItem` as it may be given for writing. */
export type AcceptItemInput =
  | AcceptItemInputPlain
  | AcceptItemInputWithNonReturnableFlag
  | AcceptItemInputWithIndeterminateLoanPeriodFlag
  | AcceptItemInputWithDateForReturn;
export const AcceptItem: ZodType<AcceptItem, AcceptItemInput> = /* @__PURE__ */ schemaOf(
  inServicesShipping.AcceptItem,
);

/** Confirms that the item was taken in. */
export type AcceptItemResponse = AcceptItemResponseWithRequestId | AcceptItemResponseWithProblem;
/** `AcceptItemResponse` as it may be given for writing. */
export type AcceptItemResponseInput =
  AcceptItemResponseInputWithRequestId | AcceptItemResponseInputWithProblem;
export const AcceptItemResponse: ZodType<AcceptItemResponse, AcceptItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesShipping.AcceptItemResponse);

/** One entry in a user's account. */
export interface AccountDetails extends Kept {
  /** `<AccrualDate>`, once. */
  accrualDate: Instant;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformation;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `AccountDetails` as it may be given for writing. */
export interface AccountDetailsInput extends KeptInput {
  /** `<AccrualDate>`, once. */
  accrualDate: string | Date;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformationInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const AccountDetails: RecordSchema<AccountDetails, AccountDetailsInput> =
  /* @__PURE__ */ schemaOf(inElementsFees.AccountDetails);

/** One of an agency's addresses, and what it is for. */
export type AgencyAddressInformation =
  AgencyAddressInformationWithElectronicAddress | AgencyAddressInformationWithPhysicalAddress;
/** `AgencyAddressInformation` as it may be given for writing. */
export type AgencyAddressInformationInput =
  | AgencyAddressInformationInputWithElectronicAddress
  | AgencyAddressInformationInputWithPhysicalAddress;
export const AgencyAddressInformation: ZodType<
  AgencyAddressInformation,
  AgencyAddressInformationInput
> = /* @__PURE__ */ schemaOf(inElementsAgencies.AgencyAddressInformation);

/** Tells that a record of an agency was made. */
export interface AgencyCreated extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** `<OrganizationNameInformation>`, at least once. */
  organizationNameInformation: OneOrMore<OrganizationNameInformation>;
  /** `<AgencyAddressInformation>`, any number of times. */
  agencyAddressInformation: AgencyAddressInformation[];
  /** `<AuthenticationPrompt>`, any number of times. */
  authenticationPrompt: AuthenticationPrompt[];
  /** `<ApplicationProfileSupportedType>`, any number of times. */
  applicationProfileSupportedType: SchemeValuePair[];
  /** `<ConsortiumAgreement>`, any number of times. */
  consortiumAgreement: SchemeValuePair[];
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, any number of times. */
  agencyUserPrivilegeType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `AgencyCreated` as it may be given for writing. */
export interface AgencyCreatedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** `<OrganizationNameInformation>`, at least once. */
  organizationNameInformation: readonly OrganizationNameInformationInput[];
  /** `<AgencyAddressInformation>`, any number of times. */
  agencyAddressInformation?: readonly AgencyAddressInformationInput[];
  /** `<AuthenticationPrompt>`, any number of times. */
  authenticationPrompt?: readonly AuthenticationPromptInput[];
  /** `<ApplicationProfileSupportedType>`, any number of times. */
  applicationProfileSupportedType?: readonly SchemeValuePairInput[];
  /** `<ConsortiumAgreement>`, any number of times. */
  consortiumAgreement?: readonly SchemeValuePairInput[];
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, any number of times. */
  agencyUserPrivilegeType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const AgencyCreated: RecordSchema<AgencyCreated, AgencyCreatedInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.AgencyCreated);

/** What an update adds to an agency's record or deletes from it. */
export interface AgencyFields extends Kept {
  /** `<OrganizationNameInformation>`, any number of times. */
  organizationNameInformation: OrganizationNameInformation[];
  /** `<AgencyAddressInformation>`, any number of times. */
  agencyAddressInformation: AgencyAddressInformation[];
  /** `<AuthenticationPrompt>`, any number of times. */
  authenticationPrompt: AuthenticationPrompt[];
  /** `<ApplicationProfileSupportedType>`, any number of times. */
  applicationProfileSupportedType: SchemeValuePair[];
  /** `<ConsortiumAgreement>`, any number of times. */
  consortiumAgreement: SchemeValuePair[];
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, any number of times. */
  agencyUserPrivilegeType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `AgencyFields` as it may be given for writing. */
export interface AgencyFieldsInput extends KeptInput {
  /** `<OrganizationNameInformation>`, any number of times. */
  organizationNameInformation?: readonly OrganizationNameInformationInput[];
  /** `<AgencyAddressInformation>`, any number of times. */
  agencyAddressInformation?: readonly AgencyAddressInformationInput[];
  /** `<AuthenticationPrompt>`, any number of times. */
  authenticationPrompt?: readonly AuthenticationPromptInput[];
  /** `<ApplicationProfileSupportedType>`, any number of times. */
  applicationProfileSupportedType?: readonly SchemeValuePairInput[];
  /** `<ConsortiumAgreement>`, any number of times. */
  consortiumAgreement?: readonly SchemeValuePairInput[];
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, any number of times. */
  agencyUserPrivilegeType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const AgencyFields: RecordSchema<AgencyFields, AgencyFieldsInput> = /* @__PURE__ */ schemaOf(
  inElementsAgencies.AgencyFields,
);

/** An agency in some role, as in `FromAgencyId`. */
export interface AgencyReference extends Kept {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `AgencyReference` as it may be given for writing. */
export interface AgencyReferenceInput extends KeptInput {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const AgencyReference: RecordSchema<AgencyReference, AgencyReferenceInput> =
  /* @__PURE__ */ schemaOf(inElementsHeaders.AgencyReference);

/** Tells that an agency's record was changed. */
export interface AgencyUpdated extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** `<DeleteAgencyFields>`, optional. */
  deleteAgencyFields?: AgencyFields;
  /** `<AddAgencyFields>`, optional. */
  addAgencyFields?: AgencyFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `AgencyUpdated` as it may be given for writing. */
export interface AgencyUpdatedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** `<DeleteAgencyFields>`, optional. */
  deleteAgencyFields?: AgencyFieldsInput;
  /** `<AddAgencyFields>`, optional. */
  addAgencyFields?: AgencyFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const AgencyUpdated: RecordSchema<AgencyUpdated, AgencyUpdatedInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.AgencyUpdated);

/** A sum of money. */
export interface Amount extends Kept {
  /** `<CurrencyCode>`, once. */
  currencyCode: SchemeValuePair;
  /** In the smallest unit of the currency, so 250 is 2.50. `<MonetaryValue>`, once. */
  monetaryValue: number;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `Amount` as it may be given for writing. */
export interface AmountInput extends KeptInput {
  /** `<CurrencyCode>`, once. */
  currencyCode: SchemeValuePairInput;
  /** In the smallest unit of the currency, so 250 is 2.50. `<MonetaryValue>`, once. */
  monetaryValue: number;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const Amount: RecordSchema<Amount, AmountInput> = /* @__PURE__ */ schemaOf(
  inElementsFees.Amount,
);

/** One thing that a user presents, such as a barcode or a PIN. */
export interface AuthenticationInput extends Kept {
  /** What the patron entered, such as a name or a barcode. `<AuthenticationInputData>`, once. */
  authenticationInputData: string;
  /** `<AuthenticationDataFormatType>`, once. */
  authenticationDataFormatType: SchemeValuePair;
  /** `<AuthenticationInputType>`, once. */
  authenticationInputType: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `AuthenticationInput` as it may be given for writing. */
export interface AuthenticationInputInput extends KeptInput {
  /** What the patron entered, such as a name or a barcode. `<AuthenticationInputData>`, once. */
  authenticationInputData: string;
  /** `<AuthenticationDataFormatType>`, once. */
  authenticationDataFormatType: SchemeValuePairInput;
  /** `<AuthenticationInputType>`, once. */
  authenticationInputType: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const AuthenticationInput: RecordSchema<AuthenticationInput, AuthenticationInputInput> =
  /* @__PURE__ */ schemaOf(inElementsAuthentication.AuthenticationInput);

/** One question that an agency asks to authenticate a user. */
export interface AuthenticationPrompt extends Kept {
  /** `<PromptOutput>`, once. */
  promptOutput: PromptOutput;
  /** `<PromptInput>`, once. */
  promptInput: PromptInput;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `AuthenticationPrompt` as it may be given for writing. */
export interface AuthenticationPromptInput extends KeptInput {
  /** `<PromptOutput>`, once. */
  promptOutput: PromptOutputInput;
  /** `<PromptInput>`, once. */
  promptInput: PromptInputInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const AuthenticationPrompt: RecordSchema<AuthenticationPrompt, AuthenticationPromptInput> =
  /* @__PURE__ */ schemaOf(inElementsAuthentication.AuthenticationPrompt);

/** One title with its holdings, or why they cannot be listed. */
export type BibInformation = BibInformationWithProblem | BibInformationWithHoldingsSet;
/** `BibInformation` as it may be given for writing. */
export type BibInformationInput =
  BibInformationInputWithProblem | BibInformationInputWithHoldingsSet;
export const BibInformation: ZodType<BibInformation, BibInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsItemSets.BibInformation);

/** Describes a title. */
export interface BibliographicDescription extends Kept {
  /** The author in the catalogue record. `<Author>`, optional. */
  author?: string;
  /** `<AuthorOfComponent>`, optional. */
  authorOfComponent?: string;
  /** `<BibliographicItemId>`, optional. */
  bibliographicItemId?: BibliographicItemId;
  /** `<BibliographicRecordId>`, any number of times. */
  bibliographicRecordId: BibliographicRecordId[];
  /** `<ComponentId>`, optional. */
  componentId?: ComponentId;
  /** `<Edition>`, optional. */
  edition?: string;
  /** `<Pagination>`, optional. */
  pagination?: string;
  /** `<PlaceOfPublication>`, optional. */
  placeOfPublication?: string;
  /** `<PublicationDate>`, optional. */
  publicationDate?: string;
  /** `<PublicationDateOfComponent>`, optional. */
  publicationDateOfComponent?: string;
  /** `<Publisher>`, optional. */
  publisher?: string;
  /** `<SeriesTitleNumber>`, optional. */
  seriesTitleNumber?: string;
  /** The title in the catalogue record. `<Title>`, optional. */
  title?: string;
  /** `<TitleOfComponent>`, optional. */
  titleOfComponent?: string;
  /** `<BibliographicLevel>`, optional. */
  bibliographicLevel?: SchemeValuePair;
  /** `<SponsoringBody>`, optional. */
  sponsoringBody?: string;
  /** `<ElectronicDataFormatType>`, optional. */
  electronicDataFormatType?: SchemeValuePair;
  /** `<Language>`, optional. */
  language?: SchemeValuePair;
  /** The type of item, such as a book. `<MediumType>`, optional. */
  mediumType?: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `BibliographicDescription` as it may be given for writing. */
export interface BibliographicDescriptionInput extends KeptInput {
  /** The author in the catalogue record. `<Author>`, optional. */
  author?: string;
  /** `<AuthorOfComponent>`, optional. */
  authorOfComponent?: string;
  /** `<BibliographicItemId>`, optional. */
  bibliographicItemId?: BibliographicItemIdInput;
  /** `<BibliographicRecordId>`, any number of times. */
  bibliographicRecordId?: readonly BibliographicRecordIdInput[];
  /** `<ComponentId>`, optional. */
  componentId?: ComponentIdInput;
  /** `<Edition>`, optional. */
  edition?: string;
  /** `<Pagination>`, optional. */
  pagination?: string;
  /** `<PlaceOfPublication>`, optional. */
  placeOfPublication?: string;
  /** `<PublicationDate>`, optional. */
  publicationDate?: string;
  /** `<PublicationDateOfComponent>`, optional. */
  publicationDateOfComponent?: string;
  /** `<Publisher>`, optional. */
  publisher?: string;
  /** `<SeriesTitleNumber>`, optional. */
  seriesTitleNumber?: string;
  /** The title in the catalogue record. `<Title>`, optional. */
  title?: string;
  /** `<TitleOfComponent>`, optional. */
  titleOfComponent?: string;
  /** `<BibliographicLevel>`, optional. */
  bibliographicLevel?: SchemeValuePairInput;
  /** `<SponsoringBody>`, optional. */
  sponsoringBody?: string;
  /** `<ElectronicDataFormatType>`, optional. */
  electronicDataFormatType?: SchemeValuePairInput;
  /** `<Language>`, optional. */
  language?: SchemeValuePairInput;
  /** The type of item, such as a book. `<MediumType>`, optional. */
  mediumType?: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const BibliographicDescription: RecordSchema<
  BibliographicDescription,
  BibliographicDescriptionInput
> = /* @__PURE__ */ schemaOf(inElementsBibliographic.BibliographicDescription);

/** Names a title rather than a copy. */
export type BibliographicId =
  BibliographicIdWithBibliographicRecordId | BibliographicIdWithBibliographicItemId;
/** `BibliographicId` as it may be given for writing. */
export type BibliographicIdInput =
  BibliographicIdInputWithBibliographicRecordId | BibliographicIdInputWithBibliographicItemId;
export const BibliographicId: ZodType<BibliographicId, BibliographicIdInput> =
  /* @__PURE__ */ schemaOf(inElementsIdentifiers.BibliographicId);

/** A standard number, such as an ISBN. */
export interface BibliographicItemId extends Kept {
  /** `<BibliographicItemIdentifier>`, once. */
  bibliographicItemIdentifier: string;
  /** `<BibliographicItemIdentifierCode>`, optional. */
  bibliographicItemIdentifierCode?: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `BibliographicItemId` as it may be given for writing. */
export interface BibliographicItemIdInput extends KeptInput {
  /** `<BibliographicItemIdentifier>`, once. */
  bibliographicItemIdentifier: string;
  /** `<BibliographicItemIdentifierCode>`, optional. */
  bibliographicItemIdentifierCode?: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const BibliographicItemId: RecordSchema<BibliographicItemId, BibliographicItemIdInput> =
  /* @__PURE__ */ schemaOf(inElementsIdentifiers.BibliographicItemId);

/** The number of a catalogue record, and whose numbering it is. */
export type BibliographicRecordId =
  BibliographicRecordIdWithBibliographicRecordIdentifierCode | BibliographicRecordIdWithAgencyId;
/** `BibliographicRecordId` as it may be given for writing. */
export type BibliographicRecordIdInput =
  | BibliographicRecordIdInputWithBibliographicRecordIdentifierCode
  | BibliographicRecordIdInputWithAgencyId;
export const BibliographicRecordId: ZodType<BibliographicRecordId, BibliographicRecordIdInput> =
  /* @__PURE__ */ schemaOf(inElementsIdentifiers.BibliographicRecordId);

/** Something that bars a user from a service, or alerts the staff. */
export interface BlockOrTrap extends Kept {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** What is barred or flagged, such as `Block Hold`. `<BlockOrTrapType>`, once. */
  blockOrTrapType: SchemeValuePair;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `BlockOrTrap` as it may be given for writing. */
export interface BlockOrTrapInput extends KeptInput {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** What is barred or flagged, such as `Block Hold`. `<BlockOrTrapType>`, once. */
  blockOrTrapType: SchemeValuePairInput;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: string | Date;
  /** `<ValidToDate>`, optional. */
  validToDate?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const BlockOrTrap: RecordSchema<BlockOrTrap, BlockOrTrapInput> = /* @__PURE__ */ schemaOf(
  inElementsUsers.BlockOrTrap,
);

/** Asks for a recall to be withdrawn. */
export interface CancelRecallItem extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `CancelRecallItem` as it may be given for writing. */
export interface CancelRecallItemInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const CancelRecallItem: RecordSchema<CancelRecallItem, CancelRecallItemInput> =
  /* @__PURE__ */ schemaOf(inServicesRecalls.CancelRecallItem);

/** Confirms that the recall was withdrawn. */
export type CancelRecallItemResponse =
  CancelRecallItemResponseWithItemId | CancelRecallItemResponseWithProblem;
/** `CancelRecallItemResponse` as it may be given for writing. */
export type CancelRecallItemResponseInput =
  CancelRecallItemResponseInputWithItemId | CancelRecallItemResponseInputWithProblem;
export const CancelRecallItemResponse: ZodType<
  CancelRecallItemResponse,
  CancelRecallItemResponseInput
> = /* @__PURE__ */ schemaOf(inServicesRecalls.CancelRecallItemResponse);

/** Asks for a request to be withdrawn. */
export type CancelRequestItem =
  | CancelRequestItemWithAuthenticationInputAndRequestId
  | CancelRequestItemWithAuthenticationInputAndItemId
  | CancelRequestItemWithUserIdAndRequestId
  | CancelRequestItemWithUserIdAndItemId;
/** `CancelRequestItem` as it may be given for writing. */
export type CancelRequestItemInput =
  | CancelRequestItemInputWithAuthenticationInputAndRequestId
  | CancelRequestItemInputWithAuthenticationInputAndItemId
  | CancelRequestItemInputWithUserIdAndRequestId
  | CancelRequestItemInputWithUserIdAndItemId;
export const CancelRequestItem: ZodType<CancelRequestItem, CancelRequestItemInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.CancelRequestItem);

/** Confirms that the request was withdrawn. */
export type CancelRequestItemResponse =
  | CancelRequestItemResponseWithRequestId
  | CancelRequestItemResponseWithItemId
  | CancelRequestItemResponseWithProblem;
/** `CancelRequestItemResponse` as it may be given for writing. */
export type CancelRequestItemResponseInput =
  | CancelRequestItemResponseInputWithRequestId
  | CancelRequestItemResponseInputWithItemId
  | CancelRequestItemResponseInputWithProblem;
export const CancelRequestItemResponse: ZodType<
  CancelRequestItemResponse,
  CancelRequestItemResponseInput
> = /* @__PURE__ */ schemaOf(inServicesRequests.CancelRequestItemResponse);

/** Asks for an item to be recorded as returned. */
export interface CheckInItem extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `CheckInItem` as it may be given for writing. */
export interface CheckInItemInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const CheckInItem: RecordSchema<CheckInItem, CheckInItemInput> = /* @__PURE__ */ schemaOf(
  inServicesLoans.CheckInItem,
);

/** Confirms the return, and may say where the item goes next. */
export type CheckInItemResponse = CheckInItemResponseWithItemId | CheckInItemResponseWithProblem;
/** `CheckInItemResponse` as it may be given for writing. */
export type CheckInItemResponseInput =
  CheckInItemResponseInputWithItemId | CheckInItemResponseInputWithProblem;
export const CheckInItemResponse: ZodType<CheckInItemResponse, CheckInItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.CheckInItemResponse);

/** Asks for an item to be lent to a user. */
export type CheckOutItem = CheckOutItemWithAuthenticationInput | CheckOutItemWithUserId;
/** `CheckOutItem` as it may be given for writing. */
export type CheckOutItemInput =
  CheckOutItemInputWithAuthenticationInput | CheckOutItemInputWithUserId;
export const CheckOutItem: ZodType<CheckOutItem, CheckOutItemInput> = /* @__PURE__ */ schemaOf(
  inServicesLoans.CheckOutItem,
);

/** The loan that was made. */
export type CheckOutItemResponse =
  | CheckOutItemResponseWithNonReturnableFlag
  | CheckOutItemResponseWithIndeterminateLoanPeriodFlag
  | CheckOutItemResponseWithDateDue
  | CheckOutItemResponseWithProblem;
/** `CheckOutItemResponse` as it may be given for writing. */
export type CheckOutItemResponseInput =
  | CheckOutItemResponseInputWithNonReturnableFlag
  | CheckOutItemResponseInputWithIndeterminateLoanPeriodFlag
  | CheckOutItemResponseInputWithDateDue
  | CheckOutItemResponseInputWithProblem;
export const CheckOutItemResponse: ZodType<CheckOutItemResponse, CheckOutItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.CheckOutItemResponse);

/** One level of an issue's date, such as its year. */
export type ChronologyLevelInstance =
  ChronologyLevelInstanceWithChronologyLevel | ChronologyLevelInstanceWithChronologyCaption;
/** `ChronologyLevelInstance` as it may be given for writing. */
export type ChronologyLevelInstanceInput =
  | ChronologyLevelInstanceInputWithChronologyLevel
  | ChronologyLevelInstanceInputWithChronologyCaption;
export const ChronologyLevelInstance: ZodType<
  ChronologyLevelInstance,
  ChronologyLevelInstanceInput
> = /* @__PURE__ */ schemaOf(inElementsHoldings.ChronologyLevelInstance);

/** Tells of a user's claim about an item. */
export type CirculationStatusChangeReported =
  | CirculationStatusChangeReportedWithItemReportedMissing
  | CirculationStatusChangeReportedWithItemReportedLost
  | CirculationStatusChangeReportedWithItemReportedNeverBorrowed
  | CirculationStatusChangeReportedWithItemReportedReturned;
/** `CirculationStatusChangeReported` as it may be given for writing. */
export type CirculationStatusChangeReportedInput =
  | CirculationStatusChangeReportedInputWithItemReportedMissing
  | CirculationStatusChangeReportedInputWithItemReportedLost
  | CirculationStatusChangeReportedInputWithItemReportedNeverBorrowed
  | CirculationStatusChangeReportedInputWithItemReportedReturned;
export const CirculationStatusChangeReported: ZodType<
  CirculationStatusChangeReported,
  CirculationStatusChangeReportedInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.CirculationStatusChangeReported);

/** Tells that an item's circulation status was set. */
export interface CirculationStatusUpdated extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `CirculationStatusUpdated` as it may be given for writing. */
export interface CirculationStatusUpdatedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const CirculationStatusUpdated: RecordSchema<
  CirculationStatusUpdated,
  CirculationStatusUpdatedInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.CirculationStatusUpdated);

/** Names a part of a publication, such as an article. */
export interface ComponentId extends Kept {
  /** `<ComponentIdentifierType>`, once. */
  componentIdentifierType: SchemeValuePair;
  /** `<ComponentIdentifier>`, once. */
  componentIdentifier: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ComponentId` as it may be given for writing. */
export interface ComponentIdInput extends KeptInput {
  /** `<ComponentIdentifierType>`, once. */
  componentIdentifierType: SchemeValuePairInput;
  /** `<ComponentIdentifier>`, once. */
  componentIdentifier: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ComponentId: RecordSchema<ComponentId, ComponentIdInput> = /* @__PURE__ */ schemaOf(
  inElementsBibliographic.ComponentId,
);

/** Asks for a record of an agency to be made. */
export interface CreateAgency extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<AgencyId>`, optional. */
  agencyId?: SchemeValuePair;
  /** `<OrganizationNameInformation>`, at least once. */
  organizationNameInformation: OneOrMore<OrganizationNameInformation>;
  /** `<AgencyAddressInformation>`, any number of times. */
  agencyAddressInformation: AgencyAddressInformation[];
  /** `<AuthenticationPrompt>`, any number of times. */
  authenticationPrompt: AuthenticationPrompt[];
  /** `<ApplicationProfileSupportedType>`, any number of times. */
  applicationProfileSupportedType: SchemeValuePair[];
  /** `<ConsortiumAgreement>`, any number of times. */
  consortiumAgreement: SchemeValuePair[];
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, any number of times. */
  agencyUserPrivilegeType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `CreateAgency` as it may be given for writing. */
export interface CreateAgencyInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<AgencyId>`, optional. */
  agencyId?: SchemeValuePairInput;
  /** `<OrganizationNameInformation>`, at least once. */
  organizationNameInformation: readonly OrganizationNameInformationInput[];
  /** `<AgencyAddressInformation>`, any number of times. */
  agencyAddressInformation?: readonly AgencyAddressInformationInput[];
  /** `<AuthenticationPrompt>`, any number of times. */
  authenticationPrompt?: readonly AuthenticationPromptInput[];
  /** `<ApplicationProfileSupportedType>`, any number of times. */
  applicationProfileSupportedType?: readonly SchemeValuePairInput[];
  /** `<ConsortiumAgreement>`, any number of times. */
  consortiumAgreement?: readonly SchemeValuePairInput[];
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, any number of times. */
  agencyUserPrivilegeType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const CreateAgency: RecordSchema<CreateAgency, CreateAgencyInput> = /* @__PURE__ */ schemaOf(
  inServicesAgencies.CreateAgency,
);

/** The id of the new agency. */
export type CreateAgencyResponse =
  CreateAgencyResponseWithAgencyId | CreateAgencyResponseWithProblem;
/** `CreateAgencyResponse` as it may be given for writing. */
export type CreateAgencyResponseInput =
  CreateAgencyResponseInputWithAgencyId | CreateAgencyResponseInputWithProblem;
export const CreateAgencyResponse: ZodType<CreateAgencyResponse, CreateAgencyResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.CreateAgencyResponse);

/** Asks for a record of an item to be made. */
export interface CreateItem extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, optional. */
  itemId?: ItemId;
  /** `<RequestId>`, optional. */
  requestId?: RequestId;
  /** `<BibliographicDescription>`, once. */
  bibliographicDescription: BibliographicDescription;
  /** `<ItemUseRestrictionType>`, any number of times. */
  itemUseRestrictionType: SchemeValuePair[];
  /** `<CirculationStatus>`, optional. */
  circulationStatus?: SchemeValuePair;
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescription;
  /** `<Location>`, any number of times. */
  location: Location[];
  /** `<PhysicalCondition>`, optional. */
  physicalCondition?: PhysicalCondition;
  /** `<SecurityMarker>`, optional. */
  securityMarker?: SchemeValuePair;
  /** `<SensitizationFlag>`, optional. */
  sensitizationFlag?: true;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `CreateItem` as it may be given for writing. */
export interface CreateItemInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, optional. */
  itemId?: ItemIdInput;
  /** `<RequestId>`, optional. */
  requestId?: RequestIdInput;
  /** `<BibliographicDescription>`, once. */
  bibliographicDescription: BibliographicDescriptionInput;
  /** `<ItemUseRestrictionType>`, any number of times. */
  itemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** `<CirculationStatus>`, optional. */
  circulationStatus?: SchemeValuePairInput;
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescriptionInput;
  /** `<Location>`, any number of times. */
  location?: readonly LocationInput[];
  /** `<PhysicalCondition>`, optional. */
  physicalCondition?: PhysicalConditionInput;
  /** `<SecurityMarker>`, optional. */
  securityMarker?: SchemeValuePairInput;
  /** `<SensitizationFlag>`, optional. */
  sensitizationFlag?: true;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const CreateItem: RecordSchema<CreateItem, CreateItemInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.CreateItem,
);

/** The id of the new item. */
export type CreateItemResponse = CreateItemResponseWithItemId | CreateItemResponseWithProblem;
/** `CreateItemResponse` as it may be given for writing. */
export type CreateItemResponseInput =
  CreateItemResponseInputWithItemId | CreateItemResponseInputWithProblem;
export const CreateItemResponse: ZodType<CreateItemResponse, CreateItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesItems.CreateItemResponse);

/** Asks for a record of a user to be made. */
export type CreateUser = CreateUserPlain | CreateUserWithAuthenticationInput | CreateUserWithUserId;
/** `CreateUser` as it may be given for writing. */
export type CreateUserInput =
  CreateUserInputPlain | CreateUserInputWithAuthenticationInput | CreateUserInputWithUserId;
export const CreateUser: ZodType<CreateUser, CreateUserInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.CreateUser,
);

/** Asks for a charge or a payment to be entered in a user's account. */
export type CreateUserFiscalTransaction =
  CreateUserFiscalTransactionWithAuthenticationInput | CreateUserFiscalTransactionWithUserId;
/** `CreateUserFiscalTransaction` as it may be given for writing. */
export type CreateUserFiscalTransactionInput =
  | CreateUserFiscalTransactionInputWithAuthenticationInput
  | CreateUserFiscalTransactionInputWithUserId;
export const CreateUserFiscalTransaction: ZodType<
  CreateUserFiscalTransaction,
  CreateUserFiscalTransactionInput
> = /* @__PURE__ */ schemaOf(inServicesFees.CreateUserFiscalTransaction);

/** The id of the new entry. */
export type CreateUserFiscalTransactionResponse =
  CreateUserFiscalTransactionResponseWithUserId | CreateUserFiscalTransactionResponseWithProblem;
/** `CreateUserFiscalTransactionResponse` as it may be given for writing. */
export type CreateUserFiscalTransactionResponseInput =
  | CreateUserFiscalTransactionResponseInputWithUserId
  | CreateUserFiscalTransactionResponseInputWithProblem;
export const CreateUserFiscalTransactionResponse: ZodType<
  CreateUserFiscalTransactionResponse,
  CreateUserFiscalTransactionResponseInput
> = /* @__PURE__ */ schemaOf(inServicesFees.CreateUserFiscalTransactionResponse);

/** The id of the new user. */
export type CreateUserResponse = CreateUserResponseWithUserId | CreateUserResponseWithProblem;
/** `CreateUserResponse` as it may be given for writing. */
export type CreateUserResponseInput =
  CreateUserResponseInputWithUserId | CreateUserResponseInputWithProblem;
export const CreateUserResponse: ZodType<CreateUserResponse, CreateUserResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesUsers.CreateUserResponse);

/** Asks for an item's record to be removed. */
export interface DeleteItem extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `DeleteItem` as it may be given for writing. */
export interface DeleteItemInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const DeleteItem: RecordSchema<DeleteItem, DeleteItemInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.DeleteItem,
);

/** The id of the item that was removed. */
export type DeleteItemResponse = DeleteItemResponseWithItemId | DeleteItemResponseWithProblem;
/** `DeleteItemResponse` as it may be given for writing. */
export type DeleteItemResponseInput =
  DeleteItemResponseInputWithItemId | DeleteItemResponseInputWithProblem;
export const DeleteItemResponse: ZodType<DeleteItemResponse, DeleteItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesItems.DeleteItemResponse);

/** Asks for a user's record to be removed. */
export type DeleteUser = DeleteUserWithAuthenticationInput | DeleteUserWithUserId;
/** `DeleteUser` as it may be given for writing. */
export type DeleteUserInput = DeleteUserInputWithAuthenticationInput | DeleteUserInputWithUserId;
export const DeleteUser: ZodType<DeleteUser, DeleteUserInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.DeleteUser,
);

/** The id of the user who was removed. */
export type DeleteUserResponse = DeleteUserResponseWithUserId | DeleteUserResponseWithProblem;
/** `DeleteUserResponse` as it may be given for writing. */
export type DeleteUserResponseInput =
  DeleteUserResponseInputWithUserId | DeleteUserResponseInputWithProblem;
export const DeleteUserResponse: ZodType<DeleteUserResponse, DeleteUserResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesUsers.DeleteUserResponse);

/** The place or the bin that an item goes to next. */
export type Destination = DestinationWithBinNumber | DestinationWithLocation;
/** `Destination` as it may be given for writing. */
export type DestinationInput = DestinationInputWithBinNumber | DestinationInputWithLocation;
export const Destination: ZodType<Destination, DestinationInput> = /* @__PURE__ */ schemaOf(
  inElementsLocations.Destination,
);

/** An e-mail address, a telephone number or the like. */
export interface ElectronicAddress extends Kept {
  /** The kind of address: `mailto` for e-mail. `<ElectronicAddressType>`, once. */
  electronicAddressType: SchemeValuePair;
  /** `<ElectronicAddressData>`, once. */
  electronicAddressData: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ElectronicAddress` as it may be given for writing. */
export interface ElectronicAddressInput extends KeptInput {
  /** The kind of address: `mailto` for e-mail. `<ElectronicAddressType>`, once. */
  electronicAddressType: SchemeValuePairInput;
  /** `<ElectronicAddressData>`, once. */
  electronicAddressData: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ElectronicAddress: RecordSchema<ElectronicAddress, ElectronicAddressInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.ElectronicAddress);

/** A document itself, or where to get it. */
export type ElectronicResource =
  ElectronicResourceWithReferenceToResource | ElectronicResourceWithElectronicDataFormatType;
/** `ElectronicResource` as it may be given for writing. */
export type ElectronicResourceInput =
  | ElectronicResourceInputWithReferenceToResource
  | ElectronicResourceInputWithElectronicDataFormatType;
export const ElectronicResource: ZodType<ElectronicResource, ElectronicResourceInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ElectronicResource);

/** One level of an issue's numbering, such as its volume. */
export type EnumerationLevelInstance =
  EnumerationLevelInstanceWithEnumerationLevel | EnumerationLevelInstanceWithEnumerationCaption;
/** `EnumerationLevelInstance` as it may be given for writing. */
export type EnumerationLevelInstanceInput =
  | EnumerationLevelInstanceInputWithEnumerationLevel
  | EnumerationLevelInstanceInputWithEnumerationCaption;
export const EnumerationLevelInstance: ZodType<
  EnumerationLevelInstance,
  EnumerationLevelInstanceInput
> = /* @__PURE__ */ schemaOf(inElementsHoldings.EnumerationLevelInstance);

/** Elements of any namespace, each kept whole as XML. `readExt` reads NCIP's own. */
export interface Ext extends Kept {
  /** An element as raw XML, any number of times. */
  elements: RawXml[];
}
/** `Ext` as it may be given for writing. */
export interface ExtInput extends KeptInput {
  /** An element as raw XML, any number of times. */
  elements?: readonly RawXml[];
}
export const Ext: RecordSchema<Ext, ExtInput> = /* @__PURE__ */ schemaOf(inElementsExt.Ext);

/** A service that the standard does not have, or its response. */
export interface ExtMessage extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** An element as raw XML, any number of times. */
  elements: RawXml[];
}
/** `ExtMessage` as it may be given for writing. */
export interface ExtMessageInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** An element as raw XML, any number of times. */
  elements?: readonly RawXml[];
}
export const ExtMessage: RecordSchema<ExtMessage, ExtMessageInput> = /* @__PURE__ */ schemaOf(
  inServicesEnvelope.ExtMessage,
);

/** A charge, a payment, a waiver or the like. */
export interface FiscalTransactionInformation extends Kept {
  /** `<FiscalActionType>`, once. */
  fiscalActionType: SchemeValuePair;
  /** `<FiscalTransactionReferenceId>`, optional. */
  fiscalTransactionReferenceId?: FiscalTransactionReferenceId;
  /** `<RelatedFiscalTransactionReferenceId>`, any number of times. */
  relatedFiscalTransactionReferenceId: FiscalTransactionReferenceId[];
  /** `<FiscalTransactionType>`, once. */
  fiscalTransactionType: SchemeValuePair;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
  /** `<Amount>`, once. */
  amount: Amount;
  /** `<PaymentMethodType>`, optional. */
  paymentMethodType?: SchemeValuePair;
  /** `<FiscalTransactionDescription>`, optional. */
  fiscalTransactionDescription?: string;
  /** `<RequestId>`, optional. */
  requestId?: RequestId;
  /** `<ItemDetails>`, optional. */
  itemDetails?: ItemDetails;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `FiscalTransactionInformation` as it may be given for writing. */
export interface FiscalTransactionInformationInput extends KeptInput {
  /** `<FiscalActionType>`, once. */
  fiscalActionType: SchemeValuePairInput;
  /** `<FiscalTransactionReferenceId>`, optional. */
  fiscalTransactionReferenceId?: FiscalTransactionReferenceIdInput;
  /** `<RelatedFiscalTransactionReferenceId>`, any number of times. */
  relatedFiscalTransactionReferenceId?: readonly FiscalTransactionReferenceIdInput[];
  /** `<FiscalTransactionType>`, once. */
  fiscalTransactionType: SchemeValuePairInput;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: string | Date;
  /** `<ValidToDate>`, optional. */
  validToDate?: string | Date;
  /** `<Amount>`, once. */
  amount: AmountInput;
  /** `<PaymentMethodType>`, optional. */
  paymentMethodType?: SchemeValuePairInput;
  /** `<FiscalTransactionDescription>`, optional. */
  fiscalTransactionDescription?: string;
  /** `<RequestId>`, optional. */
  requestId?: RequestIdInput;
  /** `<ItemDetails>`, optional. */
  itemDetails?: ItemDetailsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const FiscalTransactionInformation: RecordSchema<
  FiscalTransactionInformation,
  FiscalTransactionInformationInput
> = /* @__PURE__ */ schemaOf(inElementsFees.FiscalTransactionInformation);

/** Names a charge or a payment. */
export interface FiscalTransactionReferenceId extends Kept {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** `<FiscalTransactionIdentifierValue>`, once. */
  fiscalTransactionIdentifierValue: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `FiscalTransactionReferenceId` as it may be given for writing. */
export interface FiscalTransactionReferenceIdInput extends KeptInput {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** `<FiscalTransactionIdentifierValue>`, once. */
  fiscalTransactionIdentifierValue: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const FiscalTransactionReferenceId: RecordSchema<
  FiscalTransactionReferenceId,
  FiscalTransactionReferenceIdInput
> = /* @__PURE__ */ schemaOf(inElementsFees.FiscalTransactionReferenceId);

/** The date of an issue, level by level. */
export interface HoldingsChronology extends Kept {
  /** `<ChronologyLevelInstance>`, at least once. */
  chronologyLevelInstance: OneOrMore<ChronologyLevelInstance>;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `HoldingsChronology` as it may be given for writing. */
export interface HoldingsChronologyInput extends KeptInput {
  /** `<ChronologyLevelInstance>`, at least once. */
  chronologyLevelInstance: readonly ChronologyLevelInstanceInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const HoldingsChronology: RecordSchema<HoldingsChronology, HoldingsChronologyInput> =
  /* @__PURE__ */ schemaOf(inElementsHoldings.HoldingsChronology);

/** The numbering of an issue, level by level. */
export interface HoldingsEnumeration extends Kept {
  /** `<EnumerationLevelInstance>`, at least once. */
  enumerationLevelInstance: OneOrMore<EnumerationLevelInstance>;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `HoldingsEnumeration` as it may be given for writing. */
export interface HoldingsEnumerationInput extends KeptInput {
  /** `<EnumerationLevelInstance>`, at least once. */
  enumerationLevelInstance: readonly EnumerationLevelInstanceInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const HoldingsEnumeration: RecordSchema<HoldingsEnumeration, HoldingsEnumerationInput> =
  /* @__PURE__ */ schemaOf(inElementsHoldings.HoldingsEnumeration);

/** The parts of a serial or a set that are held. */
export type HoldingsInformation =
  HoldingsInformationWithUnstructuredHoldingsData | HoldingsInformationWithStructuredHoldingsData;
/** `HoldingsInformation` as it may be given for writing. */
export type HoldingsInformationInput =
  | HoldingsInformationInputWithUnstructuredHoldingsData
  | HoldingsInformationInputWithStructuredHoldingsData;
export const HoldingsInformation: ZodType<HoldingsInformation, HoldingsInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsHoldings.HoldingsInformation);

/** The copies of a title that are kept together, or why they cannot be listed. */
export type HoldingsSet = HoldingsSetWithProblem | HoldingsSetWithItemInformation;
/** `HoldingsSet` as it may be given for writing. */
export type HoldingsSetInput = HoldingsSetInputWithProblem | HoldingsSetInputWithItemInformation;
export const HoldingsSet: ZodType<HoldingsSet, HoldingsSetInput> = /* @__PURE__ */ schemaOf(
  inElementsItemSets.HoldingsSet,
);

/** Who sends a message, and to whom. */
export interface InitiationHeader extends Kept {
  /** `<FromSystemId>`, optional. */
  fromSystemId?: SchemeValuePair;
  /** Proves the sending system. A responder may demand it. `<FromSystemAuthentication>`, optional. */
  fromSystemAuthentication?: string;
  /** The agency in whose name the message is sent. `<FromAgencyId>`, once. */
  fromAgencyId: AgencyReference;
  /** Proves the sending agency. A responder may demand it. `<FromAgencyAuthentication>`, optional. */
  fromAgencyAuthentication?: string;
  /** `<OnBehalfOfAgency>`, optional. */
  onBehalfOfAgency?: AgencyReference;
  /** `<ToSystemId>`, optional. */
  toSystemId?: SchemeValuePair;
  /** The agency that the message is for. `<ToAgencyId>`, once. */
  toAgencyId: AgencyReference;
  /** `<ApplicationProfileType>`, optional. */
  applicationProfileType?: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `InitiationHeader` as it may be given for writing. */
export interface InitiationHeaderInput extends KeptInput {
  /** `<FromSystemId>`, optional. */
  fromSystemId?: SchemeValuePairInput;
  /** Proves the sending system. A responder may demand it. `<FromSystemAuthentication>`, optional. */
  fromSystemAuthentication?: string;
  /** The agency in whose name the message is sent. `<FromAgencyId>`, once. */
  fromAgencyId: AgencyReferenceInput;
  /** Proves the sending agency. A responder may demand it. `<FromAgencyAuthentication>`, optional. */
  fromAgencyAuthentication?: string;
  /** `<OnBehalfOfAgency>`, optional. */
  onBehalfOfAgency?: AgencyReferenceInput;
  /** `<ToSystemId>`, optional. */
  toSystemId?: SchemeValuePairInput;
  /** The agency that the message is for. `<ToAgencyId>`, once. */
  toAgencyId: AgencyReferenceInput;
  /** `<ApplicationProfileType>`, optional. */
  applicationProfileType?: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const InitiationHeader: RecordSchema<InitiationHeader, InitiationHeaderInput> =
  /* @__PURE__ */ schemaOf(inElementsHeaders.InitiationHeader);

/** Tells that an item was returned. */
export interface ItemCheckedIn extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<RoutingInformation>`, optional. */
  routingInformation?: RoutingInformation;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemCheckedIn` as it may be given for writing. */
export interface ItemCheckedInInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<RoutingInformation>`, optional. */
  routingInformation?: RoutingInformationInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemCheckedIn: RecordSchema<ItemCheckedIn, ItemCheckedInInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.ItemCheckedIn);

/** Tells that an item was lent. */
export type ItemCheckedOut =
  | ItemCheckedOutWithNonReturnableFlag
  | ItemCheckedOutWithIndeterminateLoanPeriodFlag
  | ItemCheckedOutWithDateDue;
/** `ItemCheckedOut` as it may be given for writing. */
export type ItemCheckedOutInput =
  | ItemCheckedOutInputWithNonReturnableFlag
  | ItemCheckedOutInputWithIndeterminateLoanPeriodFlag
  | ItemCheckedOutInputWithDateDue;
export const ItemCheckedOut: ZodType<ItemCheckedOut, ItemCheckedOutInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.ItemCheckedOut);

/** Tells that a record of an item was made. */
export interface ItemCreated extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<RequestId>`, optional. */
  requestId?: RequestId;
  /** `<BibliographicDescription>`, once. */
  bibliographicDescription: BibliographicDescription;
  /** `<ItemUseRestrictionType>`, any number of times. */
  itemUseRestrictionType: SchemeValuePair[];
  /** `<CirculationStatus>`, optional. */
  circulationStatus?: SchemeValuePair;
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescription;
  /** `<Location>`, any number of times. */
  location: Location[];
  /** `<PhysicalCondition>`, optional. */
  physicalCondition?: PhysicalCondition;
  /** `<SecurityMarker>`, optional. */
  securityMarker?: SchemeValuePair;
  /** `<SensitizationFlag>`, optional. */
  sensitizationFlag?: true;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemCreated` as it may be given for writing. */
export interface ItemCreatedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<RequestId>`, optional. */
  requestId?: RequestIdInput;
  /** `<BibliographicDescription>`, once. */
  bibliographicDescription: BibliographicDescriptionInput;
  /** `<ItemUseRestrictionType>`, any number of times. */
  itemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** `<CirculationStatus>`, optional. */
  circulationStatus?: SchemeValuePairInput;
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescriptionInput;
  /** `<Location>`, any number of times. */
  location?: readonly LocationInput[];
  /** `<PhysicalCondition>`, optional. */
  physicalCondition?: PhysicalConditionInput;
  /** `<SecurityMarker>`, optional. */
  securityMarker?: SchemeValuePairInput;
  /** `<SensitizationFlag>`, optional. */
  sensitizationFlag?: true;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemCreated: RecordSchema<ItemCreated, ItemCreatedInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.ItemCreated,
);

/** What tells a copy from the others of its title. */
export interface ItemDescription extends Kept {
  /** The shelf mark of the copy or of its catalogue record. `<CallNumber>`, optional. */
  callNumber?: string;
  /** `<CopyNumber>`, optional. */
  copyNumber?: string;
  /** `<ItemDescriptionLevel>`, optional. */
  itemDescriptionLevel?: SchemeValuePair;
  /** `<HoldingsInformation>`, optional. */
  holdingsInformation?: HoldingsInformation;
  /** `<NumberOfPieces>`, optional. */
  numberOfPieces?: number;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemDescription` as it may be given for writing. */
export interface ItemDescriptionInput extends KeptInput {
  /** The shelf mark of the copy or of its catalogue record. `<CallNumber>`, optional. */
  callNumber?: string;
  /** `<CopyNumber>`, optional. */
  copyNumber?: string;
  /** `<ItemDescriptionLevel>`, optional. */
  itemDescriptionLevel?: SchemeValuePairInput;
  /** `<HoldingsInformation>`, optional. */
  holdingsInformation?: HoldingsInformationInput;
  /** `<NumberOfPieces>`, optional. */
  numberOfPieces?: number;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemDescription: RecordSchema<ItemDescription, ItemDescriptionInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ItemDescription);

/** An item and the dates of its loan. */
export type ItemDetails =
  | ItemDetailsPlain
  | ItemDetailsWithNonReturnableFlag
  | ItemDetailsWithIndeterminateLoanPeriodFlag
  | ItemDetailsWithDateDue;
/** `ItemDetails` as it may be given for writing. */
export type ItemDetailsInput =
  | ItemDetailsInputPlain
  | ItemDetailsInputWithNonReturnableFlag
  | ItemDetailsInputWithIndeterminateLoanPeriodFlag
  | ItemDetailsInputWithDateDue;
export const ItemDetails: ZodType<ItemDetails, ItemDetailsInput> = /* @__PURE__ */ schemaOf(
  inElementsItems.ItemDetails,
);

/** What an update adds to an item's record or deletes from it. */
export interface ItemFields extends Kept {
  /** `<BibliographicDescription>`, optional. */
  bibliographicDescription?: BibliographicDescription;
  /** `<ItemUseRestrictionType>`, any number of times. */
  itemUseRestrictionType: SchemeValuePair[];
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescription;
  /** `<Location>`, any number of times. */
  location: Location[];
  /** `<PhysicalCondition>`, optional. */
  physicalCondition?: PhysicalCondition;
  /** `<SecurityMarker>`, optional. */
  securityMarker?: SchemeValuePair;
  /** `<SensitizationFlag>`, optional. */
  sensitizationFlag?: true;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemFields` as it may be given for writing. */
export interface ItemFieldsInput extends KeptInput {
  /** `<BibliographicDescription>`, optional. */
  bibliographicDescription?: BibliographicDescriptionInput;
  /** `<ItemUseRestrictionType>`, any number of times. */
  itemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescriptionInput;
  /** `<Location>`, any number of times. */
  location?: readonly LocationInput[];
  /** `<PhysicalCondition>`, optional. */
  physicalCondition?: PhysicalConditionInput;
  /** `<SecurityMarker>`, optional. */
  securityMarker?: SchemeValuePairInput;
  /** `<SensitizationFlag>`, optional. */
  sensitizationFlag?: true;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemFields: RecordSchema<ItemFields, ItemFieldsInput> = /* @__PURE__ */ schemaOf(
  inElementsItems.ItemFields,
);

/** Names a copy. With a type it may be an id that people see, such as a barcode. */
export interface ItemId extends Kept {
  /** `<AgencyId>`, optional. */
  agencyId?: SchemeValuePair;
  /** `<ItemIdentifierType>`, optional. */
  itemIdentifierType?: SchemeValuePair;
  /** The key of the copy's record, or its barcode. `<ItemIdentifierValue>`, once. */
  itemIdentifierValue: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemId` as it may be given for writing. */
export interface ItemIdInput extends KeptInput {
  /** `<AgencyId>`, optional. */
  agencyId?: SchemeValuePairInput;
  /** `<ItemIdentifierType>`, optional. */
  itemIdentifierType?: SchemeValuePairInput;
  /** The key of the copy's record, or its barcode. `<ItemIdentifierValue>`, once. */
  itemIdentifierValue: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemId: RecordSchema<ItemId, ItemIdInput> = /* @__PURE__ */ schemaOf(
  inElementsIdentifiers.ItemId,
);

/** One copy in a set of holdings, or why it cannot be described. */
export type ItemInformation = ItemInformationWithProblem | ItemInformationWithRequestId;
/** `ItemInformation` as it may be given for writing. */
export type ItemInformationInput =
  ItemInformationInputWithProblem | ItemInformationInputWithRequestId;
export const ItemInformation: ZodType<ItemInformation, ItemInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsItemSets.ItemInformation);

/** What a message tells of an item. */
export interface ItemOptionalFields extends Kept {
  /** `<BibliographicDescription>`, optional. */
  bibliographicDescription?: BibliographicDescription;
  /** `<ItemUseRestrictionType>`, any number of times. */
  itemUseRestrictionType: SchemeValuePair[];
  /** `<CirculationStatus>`, optional. */
  circulationStatus?: SchemeValuePair;
  /** `<HoldQueueLength>`, optional. */
  holdQueueLength?: number;
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescription;
  /** `<Location>`, any number of times. */
  location: Location[];
  /** `<PhysicalCondition>`, optional. */
  physicalCondition?: PhysicalCondition;
  /** `<ElectronicResource>`, optional. */
  electronicResource?: ElectronicResource;
  /** `<SecurityMarker>`, optional. */
  securityMarker?: SchemeValuePair;
  /** `<SensitizationFlag>`, optional. */
  sensitizationFlag?: true;
  /** When the loan ends. `<DateDue>`, optional. */
  dateDue?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemOptionalFields` as it may be given for writing. */
export interface ItemOptionalFieldsInput extends KeptInput {
  /** `<BibliographicDescription>`, optional. */
  bibliographicDescription?: BibliographicDescriptionInput;
  /** `<ItemUseRestrictionType>`, any number of times. */
  itemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** `<CirculationStatus>`, optional. */
  circulationStatus?: SchemeValuePairInput;
  /** `<HoldQueueLength>`, optional. */
  holdQueueLength?: number;
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescriptionInput;
  /** `<Location>`, any number of times. */
  location?: readonly LocationInput[];
  /** `<PhysicalCondition>`, optional. */
  physicalCondition?: PhysicalConditionInput;
  /** `<ElectronicResource>`, optional. */
  electronicResource?: ElectronicResourceInput;
  /** `<SecurityMarker>`, optional. */
  securityMarker?: SchemeValuePairInput;
  /** `<SensitizationFlag>`, optional. */
  sensitizationFlag?: true;
  /** When the loan ends. `<DateDue>`, optional. */
  dateDue?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemOptionalFields: RecordSchema<ItemOptionalFields, ItemOptionalFieldsInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ItemOptionalFields);

/** Tells that a recall was withdrawn. */
export interface ItemRecallCancelled extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemRecallCancelled` as it may be given for writing. */
export interface ItemRecallCancelledInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemRecallCancelled: RecordSchema<ItemRecallCancelled, ItemRecallCancelledInput> =
  /* @__PURE__ */ schemaOf(inServicesRecalls.ItemRecallCancelled);

/** Tells that a lent item was called back. */
export interface ItemRecalled extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: Instant;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemRecalled` as it may be given for writing. */
export interface ItemRecalledInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: string | Date;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemRecalled: RecordSchema<ItemRecalled, ItemRecalledInput> = /* @__PURE__ */ schemaOf(
  inServicesRecalls.ItemRecalled,
);

/** Tells that an item has arrived. */
export interface ItemReceived extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<RequestId>`, optional. */
  requestId?: RequestId;
  /** When the item arrived. `<DateReceived>`, once. */
  dateReceived: Instant;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemReceived` as it may be given for writing. */
export interface ItemReceivedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<RequestId>`, optional. */
  requestId?: RequestIdInput;
  /** When the item arrived. `<DateReceived>`, once. */
  dateReceived: string | Date;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemReceived: RecordSchema<ItemReceived, ItemReceivedInput> = /* @__PURE__ */ schemaOf(
  inServicesShipping.ItemReceived,
);

/** Tells that a loan was extended. */
export interface ItemRenewed extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: Instant;
  /** `<RenewalCount>`, optional. */
  renewalCount?: number;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemRenewed` as it may be given for writing. */
export interface ItemRenewedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: string | Date;
  /** `<RenewalCount>`, optional. */
  renewalCount?: number;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemRenewed: RecordSchema<ItemRenewed, ItemRenewedInput> = /* @__PURE__ */ schemaOf(
  inServicesLoans.ItemRenewed,
);

/** When a user says that an item was returned. */
export interface ItemReportedReturned extends Kept {
  /** `<DateReportedReturned>`, once. */
  dateReportedReturned: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemReportedReturned` as it may be given for writing. */
export interface ItemReportedReturnedInput extends KeptInput {
  /** `<DateReportedReturned>`, once. */
  dateReportedReturned: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemReportedReturned: RecordSchema<ItemReportedReturned, ItemReportedReturnedInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ItemReportedReturned);

/** Tells that a request was withdrawn. */
export type ItemRequestCancelled =
  ItemRequestCancelledWithRequestId | ItemRequestCancelledWithItemId;
/** `ItemRequestCancelled` as it may be given for writing. */
export type ItemRequestCancelledInput =
  ItemRequestCancelledInputWithRequestId | ItemRequestCancelledInputWithItemId;
export const ItemRequestCancelled: ZodType<ItemRequestCancelled, ItemRequestCancelledInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.ItemRequestCancelled);

/** Tells that a request was changed. */
export type ItemRequestUpdated = ItemRequestUpdatedWithRequestId | ItemRequestUpdatedWithUserId;
/** `ItemRequestUpdated` as it may be given for writing. */
export type ItemRequestUpdatedInput =
  ItemRequestUpdatedInputWithRequestId | ItemRequestUpdatedInputWithUserId;
export const ItemRequestUpdated: ZodType<ItemRequestUpdated, ItemRequestUpdatedInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.ItemRequestUpdated);

/** Tells that a request was placed. */
export type ItemRequested = ItemRequestedWithBibliographicId | ItemRequestedWithItemId;
/** `ItemRequested` as it may be given for writing. */
export type ItemRequestedInput =
  ItemRequestedInputWithBibliographicId | ItemRequestedInputWithItemId;
export const ItemRequested: ZodType<ItemRequested, ItemRequestedInput> = /* @__PURE__ */ schemaOf(
  inServicesRequests.ItemRequested,
);

/** Tells that an item is on its way. */
export type ItemShipped = ItemShippedWithRequestId | ItemShippedWithItemId;
/** `ItemShipped` as it may be given for writing. */
export type ItemShippedInput = ItemShippedInputWithRequestId | ItemShippedInputWithItemId;
export const ItemShipped: ZodType<ItemShipped, ItemShippedInput> = /* @__PURE__ */ schemaOf(
  inServicesShipping.ItemShipped,
);

/** Who has an item, and who is waiting for it. */
export interface ItemTransaction extends Kept {
  /** `<CurrentBorrower>`, optional. */
  currentBorrower?: UserReference;
  /** `<CurrentRequester>`, any number of times. */
  currentRequester: UserReference[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemTransaction` as it may be given for writing. */
export interface ItemTransactionInput extends KeptInput {
  /** `<CurrentBorrower>`, optional. */
  currentBorrower?: UserReferenceInput;
  /** `<CurrentRequester>`, any number of times. */
  currentRequester?: readonly UserReferenceInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemTransaction: RecordSchema<ItemTransaction, ItemTransactionInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ItemTransaction);

/** Tells that an item's record was changed. */
export interface ItemUpdated extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<DeleteItemFields>`, optional. */
  deleteItemFields?: ItemFields;
  /** `<AddItemFields>`, optional. */
  addItemFields?: ItemFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ItemUpdated` as it may be given for writing. */
export interface ItemUpdatedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<DeleteItemFields>`, optional. */
  deleteItemFields?: ItemFieldsInput;
  /** `<AddItemFields>`, optional. */
  addItemFields?: ItemFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ItemUpdated: RecordSchema<ItemUpdated, ItemUpdatedInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.ItemUpdated,
);

/** An item that a user has on loan. */
export type LoanedItem = LoanedItemWithIndeterminateLoanPeriodFlag | LoanedItemWithDateDue;
/** `LoanedItem` as it may be given for writing. */
export type LoanedItemInput =
  LoanedItemInputWithIndeterminateLoanPeriodFlag | LoanedItemInputWithDateDue;
export const LoanedItem: ZodType<LoanedItem, LoanedItemInput> = /* @__PURE__ */ schemaOf(
  inElementsLoans.LoanedItem,
);

/** How many of a user's loans are of one kind. */
export type LoanedItemsCount =
  LoanedItemsCountWithItemUseRestrictionType | LoanedItemsCountWithCirculationStatus;
/** `LoanedItemsCount` as it may be given for writing. */
export type LoanedItemsCountInput =
  LoanedItemsCountInputWithItemUseRestrictionType | LoanedItemsCountInputWithCirculationStatus;
export const LoanedItemsCount: ZodType<LoanedItemsCount, LoanedItemsCountInput> =
  /* @__PURE__ */ schemaOf(inElementsLoans.LoanedItemsCount);

/** Where an item is or belongs. */
export interface Location extends Kept {
  /** `<LocationType>`, once. */
  locationType: SchemeValuePair;
  /** `<LocationName>`, once. */
  locationName: LocationName;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `Location` as it may be given for writing. */
export interface LocationInput extends KeptInput {
  /** `<LocationType>`, once. */
  locationType: SchemeValuePairInput;
  /** `<LocationName>`, once. */
  locationName: LocationNameInput;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: string | Date;
  /** `<ValidToDate>`, optional. */
  validToDate?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const Location: RecordSchema<Location, LocationInput> = /* @__PURE__ */ schemaOf(
  inElementsLocations.Location,
);

/** A location's name, level by level. */
export interface LocationName extends Kept {
  /** `<LocationNameInstance>`, at least once. */
  locationNameInstance: OneOrMore<LocationNameInstance>;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `LocationName` as it may be given for writing. */
export interface LocationNameInput extends KeptInput {
  /** `<LocationNameInstance>`, at least once. */
  locationNameInstance: readonly LocationNameInstanceInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const LocationName: RecordSchema<LocationName, LocationNameInput> = /* @__PURE__ */ schemaOf(
  inElementsLocations.LocationName,
);

/** One level of a location's name, such as the branch or the shelf. */
export interface LocationNameInstance extends Kept {
  /** `<LocationNameLevel>`, once. */
  locationNameLevel: number;
  /** `<LocationNameValue>`, once. */
  locationNameValue: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `LocationNameInstance` as it may be given for writing. */
export interface LocationNameInstanceInput extends KeptInput {
  /** `<LocationNameLevel>`, once. */
  locationNameLevel: number;
  /** `<LocationNameValue>`, once. */
  locationNameValue: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const LocationNameInstance: RecordSchema<LocationNameInstance, LocationNameInstanceInput> =
  /* @__PURE__ */ schemaOf(inElementsLocations.LocationNameInstance);

/** Asks about an agency. */
export interface LookupAgency extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** `<AgencyElementType>`, at least once. */
  agencyElementType: OneOrMore<SchemeValuePair>;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `LookupAgency` as it may be given for writing. */
export interface LookupAgencyInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** `<AgencyElementType>`, at least once. */
  agencyElementType: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const LookupAgency: RecordSchema<LookupAgency, LookupAgencyInput> = /* @__PURE__ */ schemaOf(
  inServicesAgencies.LookupAgency,
);

/** What was asked about an agency. */
export type LookupAgencyResponse =
  LookupAgencyResponseWithAgencyId | LookupAgencyResponseWithProblem;
/** `LookupAgencyResponse` as it may be given for writing. */
export type LookupAgencyResponseInput =
  LookupAgencyResponseInputWithAgencyId | LookupAgencyResponseInputWithProblem;
export const LookupAgencyResponse: ZodType<LookupAgencyResponse, LookupAgencyResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.LookupAgencyResponse);

/** Asks about an item. */
export type LookupItem = LookupItemWithRequestId | LookupItemWithItemId;
/** `LookupItem` as it may be given for writing. */
export type LookupItemInput = LookupItemInputWithRequestId | LookupItemInputWithItemId;
export const LookupItem: ZodType<LookupItem, LookupItemInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.LookupItem,
);

/** What was asked about an item. */
export type LookupItemResponse =
  LookupItemResponseWithRequestId | LookupItemResponseWithItemId | LookupItemResponseWithProblem;
/** `LookupItemResponse` as it may be given for writing. */
export type LookupItemResponseInput =
  | LookupItemResponseInputWithRequestId
  | LookupItemResponseInputWithItemId
  | LookupItemResponseInputWithProblem;
export const LookupItemResponse: ZodType<LookupItemResponse, LookupItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesItems.LookupItemResponse);

/** Asks about all the copies of some titles or holdings, a page at a time. */
export type LookupItemSet =
  LookupItemSetWithItemId | LookupItemSetWithHoldingsSetId | LookupItemSetWithBibliographicId;
/** `LookupItemSet` as it may be given for writing. */
export type LookupItemSetInput =
  | LookupItemSetInputWithItemId
  | LookupItemSetInputWithHoldingsSetId
  | LookupItemSetInputWithBibliographicId;
export const LookupItemSet: ZodType<LookupItemSet, LookupItemSetInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.LookupItemSet,
);

/** One page of titles. `nextItemToken` asks for the next. */
export type LookupItemSetResponse =
  LookupItemSetResponseWithBibInformation | LookupItemSetResponseWithProblem;
/** `LookupItemSetResponse` as it may be given for writing. */
export type LookupItemSetResponseInput =
  LookupItemSetResponseInputWithBibInformation | LookupItemSetResponseInputWithProblem;
export const LookupItemSetResponse: ZodType<LookupItemSetResponse, LookupItemSetResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesItems.LookupItemSetResponse);

/** Asks about a request. */
export type LookupRequest =
  LookupRequestWithRequestId | LookupRequestWithAuthenticationInput | LookupRequestWithUserId;
/** `LookupRequest` as it may be given for writing. */
export type LookupRequestInput =
  | LookupRequestInputWithRequestId
  | LookupRequestInputWithAuthenticationInput
  | LookupRequestInputWithUserId;
export const LookupRequest: ZodType<LookupRequest, LookupRequestInput> = /* @__PURE__ */ schemaOf(
  inServicesRequests.LookupRequest,
);

/** What was asked about a request. */
export type LookupRequestResponse =
  | LookupRequestResponseWithRequestId
  | LookupRequestResponseWithItemId
  | LookupRequestResponseWithProblem;
/** `LookupRequestResponse` as it may be given for writing. */
export type LookupRequestResponseInput =
  | LookupRequestResponseInputWithRequestId
  | LookupRequestResponseInputWithItemId
  | LookupRequestResponseInputWithProblem;
export const LookupRequestResponse: ZodType<LookupRequestResponse, LookupRequestResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.LookupRequestResponse);

/** Asks about a user, or checks what a user presented. */
export type LookupUser = LookupUserWithAuthenticationInput | LookupUserWithUserId;
/** `LookupUser` as it may be given for writing. */
export type LookupUserInput = LookupUserInputWithAuthenticationInput | LookupUserInputWithUserId;
export const LookupUser: ZodType<LookupUser, LookupUserInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.LookupUser,
);

/** The user's id, and what was asked about them. */
export type LookupUserResponse = LookupUserResponseWithUserId | LookupUserResponseWithProblem;
/** `LookupUserResponse` as it may be given for writing. */
export type LookupUserResponseInput =
  LookupUserResponseInputWithUserId | LookupUserResponseInputWithProblem;
export const LookupUserResponse: ZodType<LookupUserResponse, LookupUserResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesUsers.LookupUserResponse);

/** Says that the action has happened already, so that it is to be recorded, not judged. */
export interface MandatedAction extends Kept {
  /** When the transaction took place. `<DateEventOccurred>`, once. */
  dateEventOccurred: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `MandatedAction` as it may be given for writing. */
export interface MandatedActionInput extends KeptInput {
  /** When the transaction took place. `<DateEventOccurred>`, once. */
  dateEventOccurred: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const MandatedAction: RecordSchema<MandatedAction, MandatedActionInput> =
  /* @__PURE__ */ schemaOf(inElementsHeaders.MandatedAction);

/** The name of a user, who may be a person or an organisation. */
export type NameInformation =
  NameInformationWithOrganizationNameInformation | NameInformationWithPersonalNameInformation;
/** `NameInformation` as it may be given for writing. */
export type NameInformationInput =
  | NameInformationInputWithOrganizationNameInformation
  | NameInformationInputWithPersonalNameInformation;
export const NameInformation: ZodType<NameInformation, NameInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsNames.NameInformation);

/** An item that a notice is about, and what is owed for it. */
export interface NoticeItem extends Kept {
  /** `<ItemDetails>`, once. */
  itemDetails: ItemDetails;
  /** `<Amount>`, optional. */
  amount?: Amount;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `NoticeItem` as it may be given for writing. */
export interface NoticeItemInput extends KeptInput {
  /** `<ItemDetails>`, once. */
  itemDetails: ItemDetailsInput;
  /** `<Amount>`, optional. */
  amount?: AmountInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const NoticeItem: RecordSchema<NoticeItem, NoticeItemInput> = /* @__PURE__ */ schemaOf(
  inElementsNotices.NoticeItem,
);

/** Acknowledges a notification, or says what is wrong with it. */
export interface NotificationResponse extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Problem>`, any number of times. */
  problem: Problem[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `NotificationResponse` as it may be given for writing. */
export interface NotificationResponseInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Problem>`, any number of times. */
  problem?: readonly ProblemInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const NotificationResponse: RecordSchema<NotificationResponse, NotificationResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesEnvelope.NotificationResponse);

/** One of an organisation's names. */
export interface OrganizationNameInformation extends Kept {
  /** `<OrganizationNameType>`, once. */
  organizationNameType: SchemeValuePair;
  /** `<OrganizationName>`, once. */
  organizationName: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `OrganizationNameInformation` as it may be given for writing. */
export interface OrganizationNameInformationInput extends KeptInput {
  /** `<OrganizationNameType>`, once. */
  organizationNameType: SchemeValuePairInput;
  /** `<OrganizationName>`, once. */
  organizationName: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const OrganizationNameInformation: RecordSchema<
  OrganizationNameInformation,
  OrganizationNameInformationInput
> = /* @__PURE__ */ schemaOf(inElementsNames.OrganizationNameInformation);

/** Says that a renewal has not been decided yet. */
export interface Pending extends Kept {
  /** `<DateOfExpectedReply>`, optional. */
  dateOfExpectedReply?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `Pending` as it may be given for writing. */
export interface PendingInput extends KeptInput {
  /** `<DateOfExpectedReply>`, optional. */
  dateOfExpectedReply?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const Pending: RecordSchema<Pending, PendingInput> = /* @__PURE__ */ schemaOf(
  inElementsLoans.Pending,
);

/** A person's name in parts, as one text or both. */
export type PersonalNameInformation =
  | PersonalNameInformationWithStructuredPersonalUserName
  | PersonalNameInformationWithUnstructuredPersonalUserName;
/** `PersonalNameInformation` as it may be given for writing. */
export type PersonalNameInformationInput =
  | PersonalNameInformationInputWithStructuredPersonalUserName
  | PersonalNameInformationInputWithUnstructuredPersonalUserName;
export const PersonalNameInformation: ZodType<
  PersonalNameInformation,
  PersonalNameInformationInput
> = /* @__PURE__ */ schemaOf(inElementsNames.PersonalNameInformation);

/** A place that post or a van can reach. */
export type PhysicalAddress =
  PhysicalAddressWithUnstructuredAddress | PhysicalAddressWithStructuredAddress;
/** `PhysicalAddress` as it may be given for writing. */
export type PhysicalAddressInput =
  PhysicalAddressInputWithUnstructuredAddress | PhysicalAddressInputWithStructuredAddress;
export const PhysicalAddress: ZodType<PhysicalAddress, PhysicalAddressInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.PhysicalAddress);

/** The state that a copy is in. */
export interface PhysicalCondition extends Kept {
  /** `<PhysicalConditionType>`, once. */
  physicalConditionType: SchemeValuePair;
  /** `<PhysicalConditionDetails>`, optional. */
  physicalConditionDetails?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `PhysicalCondition` as it may be given for writing. */
export interface PhysicalConditionInput extends KeptInput {
  /** `<PhysicalConditionType>`, once. */
  physicalConditionType: SchemeValuePairInput;
  /** `<PhysicalConditionDetails>`, optional. */
  physicalConditionDetails?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const PhysicalCondition: RecordSchema<PhysicalCondition, PhysicalConditionInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.PhysicalCondition);

/** An id that a user once had. */
export interface PreviousUserId extends Kept {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** The key of the patron's record. `<UserIdentifierValue>`, once. */
  userIdentifierValue: string;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `PreviousUserId` as it may be given for writing. */
export interface PreviousUserIdInput extends KeptInput {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** The key of the patron's record. `<UserIdentifierValue>`, once. */
  userIdentifierValue: string;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: string | Date;
  /** `<ValidToDate>`, optional. */
  validToDate?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const PreviousUserId: RecordSchema<PreviousUserId, PreviousUserIdInput> =
  /* @__PURE__ */ schemaOf(inElementsIdentifiers.PreviousUserId);

/** One reason why a message was not acted on. */
export interface Problem extends Kept {
  /** `<ProblemType>`, once. */
  problemType: SchemeValuePair;
  /** `<ProblemDetail>`, optional. */
  problemDetail?: string;
  /** The element at fault; senders give a name or a path such as `UserId/AgencyId`. `<ProblemElement>`, optional. */
  problemElement?: string;
  /** `<ProblemValue>`, optional. */
  problemValue?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `Problem` as it may be given for writing. */
export interface ProblemInput extends KeptInput {
  /** `<ProblemType>`, once. */
  problemType: SchemeValuePairInput;
  /** `<ProblemDetail>`, optional. */
  problemDetail?: string;
  /** The element at fault; senders give a name or a path such as `UserId/AgencyId`. `<ProblemElement>`, optional. */
  problemElement?: string;
  /** `<ProblemValue>`, optional. */
  problemValue?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const Problem: RecordSchema<Problem, ProblemInput> = /* @__PURE__ */ schemaOf(
  inElementsProblems.Problem,
);

/** Problems outside any service, as for a message that could not be read. */
export interface ProblemMessage extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
}
/** `ProblemMessage` as it may be given for writing. */
export interface ProblemMessageInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
}
export const ProblemMessage: RecordSchema<ProblemMessage, ProblemMessageInput> =
  /* @__PURE__ */ schemaOf(inServicesEnvelope.ProblemMessage);

/** What a user is to enter. */
export interface PromptInput extends Kept {
  /** `<AuthenticationInputType>`, once. */
  authenticationInputType: SchemeValuePair;
  /** `<AuthenticationDataFormatType>`, once. */
  authenticationDataFormatType: SchemeValuePair;
  /** `<SensitiveDataFlag>`, optional. */
  sensitiveDataFlag?: true;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `PromptInput` as it may be given for writing. */
export interface PromptInputInput extends KeptInput {
  /** `<AuthenticationInputType>`, once. */
  authenticationInputType: SchemeValuePairInput;
  /** `<AuthenticationDataFormatType>`, once. */
  authenticationDataFormatType: SchemeValuePairInput;
  /** `<SensitiveDataFlag>`, optional. */
  sensitiveDataFlag?: true;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const PromptInput: RecordSchema<PromptInput, PromptInputInput> = /* @__PURE__ */ schemaOf(
  inElementsAuthentication.PromptInput,
);

/** What a user is shown when asked to authenticate. */
export interface PromptOutput extends Kept {
  /** `<AuthenticationPromptData>`, once. */
  authenticationPromptData: string;
  /** `<AuthenticationPromptType>`, once. */
  authenticationPromptType: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `PromptOutput` as it may be given for writing. */
export interface PromptOutputInput extends KeptInput {
  /** `<AuthenticationPromptData>`, once. */
  authenticationPromptData: string;
  /** `<AuthenticationPromptType>`, once. */
  authenticationPromptType: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const PromptOutput: RecordSchema<PromptOutput, PromptOutputInput> = /* @__PURE__ */ schemaOf(
  inElementsAuthentication.PromptOutput,
);

/** Asks for a lent item to be called back. */
export interface RecallItem extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** The due date that is asked for. `<DesiredDateDue>`, optional. */
  desiredDateDue?: Instant;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `RecallItem` as it may be given for writing. */
export interface RecallItemInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** The due date that is asked for. `<DesiredDateDue>`, optional. */
  desiredDateDue?: string | Date;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const RecallItem: RecordSchema<RecallItem, RecallItemInput> = /* @__PURE__ */ schemaOf(
  inServicesRecalls.RecallItem,
);

/** Confirms the recall. */
export type RecallItemResponse = RecallItemResponseWithItemId | RecallItemResponseWithProblem;
/** `RecallItemResponse` as it may be given for writing. */
export type RecallItemResponseInput =
  RecallItemResponseInputWithItemId | RecallItemResponseInputWithProblem;
export const RecallItemResponse: ZodType<RecallItemResponse, RecallItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesRecalls.RecallItemResponse);

/** Asks for a loan to be extended. */
export type RenewItem = RenewItemWithAuthenticationInput | RenewItemWithUserId;
/** `RenewItem` as it may be given for writing. */
export type RenewItemInput = RenewItemInputWithAuthenticationInput | RenewItemInputWithUserId;
export const RenewItem: ZodType<RenewItem, RenewItemInput> = /* @__PURE__ */ schemaOf(
  inServicesLoans.RenewItem,
);

/** The new due date, or that the decision is pending. */
export type RenewItemResponse =
  RenewItemResponseWithItemId | RenewItemResponseWithPending | RenewItemResponseWithProblem;
/** `RenewItemResponse` as it may be given for writing. */
export type RenewItemResponseInput =
  | RenewItemResponseInputWithItemId
  | RenewItemResponseInputWithPending
  | RenewItemResponseInputWithProblem;
export const RenewItemResponse: ZodType<RenewItemResponse, RenewItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.RenewItemResponse);

/** Passes on a user's claim that an item is returned, lost, missing or was never borrowed. */
export type ReportCirculationStatusChange = ReportCirculationStatusChangeFields &
  (WithAuthenticationInput | WithUserId) &
  (
    | WithItemReportedMissing
    | WithItemReportedLost
    | WithItemReportedNeverBorrowed
    | WithItemReportedReturned
  );
/** `ReportCirculationStatusChange` as it may be given for writing. */
export type ReportCirculationStatusChangeInput = ReportCirculationStatusChangeFieldsInput &
  (WithAuthenticationInputInput | WithUserIdInput) &
  (
    | WithItemReportedMissing
    | WithItemReportedLost
    | WithItemReportedNeverBorrowed
    | WithItemReportedReturnedInput
  );
export const ReportCirculationStatusChange: ZodType<
  ReportCirculationStatusChange,
  ReportCirculationStatusChangeInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.ReportCirculationStatusChange);

/** Confirms that the claim was recorded. */
export type ReportCirculationStatusChangeResponse =
  | ReportCirculationStatusChangeResponseWithItemId
  | ReportCirculationStatusChangeResponseWithProblem;
/** `ReportCirculationStatusChangeResponse` as it may be given for writing. */
export type ReportCirculationStatusChangeResponseInput =
  | ReportCirculationStatusChangeResponseInputWithItemId
  | ReportCirculationStatusChangeResponseInputWithProblem;
export const ReportCirculationStatusChangeResponse: ZodType<
  ReportCirculationStatusChangeResponse,
  ReportCirculationStatusChangeResponseInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.ReportCirculationStatusChangeResponse);

/** What an update adds to a request or deletes from it. */
export interface RequestFields extends Kept {
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<ItemId>`, optional. */
  itemId?: ItemId;
  /** The kind of request, such as a hold. `<RequestType>`, optional. */
  requestType?: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePair;
  /** `<RequestStatusType>`, optional. */
  requestStatusType?: SchemeValuePair;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<EarliestDateNeeded>`, optional. */
  earliestDateNeeded?: Instant;
  /** `<NeedBeforeDate>`, optional. */
  needBeforeDate?: Instant;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePair;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: Instant;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: Instant;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `RequestFields` as it may be given for writing. */
export interface RequestFieldsInput extends KeptInput {
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<ItemId>`, optional. */
  itemId?: ItemIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, optional. */
  requestType?: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePairInput;
  /** `<RequestStatusType>`, optional. */
  requestStatusType?: SchemeValuePairInput;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<EarliestDateNeeded>`, optional. */
  earliestDateNeeded?: string | Date;
  /** `<NeedBeforeDate>`, optional. */
  needBeforeDate?: string | Date;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePairInput;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: string | Date;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: string | Date;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const RequestFields: RecordSchema<RequestFields, RequestFieldsInput> =
  /* @__PURE__ */ schemaOf(inElementsRequests.RequestFields);

/** Names a request. */
export interface RequestId extends Kept {
  /** `<AgencyId>`, optional. */
  agencyId?: SchemeValuePair;
  /** `<RequestIdentifierType>`, optional. */
  requestIdentifierType?: SchemeValuePair;
  /** The number of the transaction. `<RequestIdentifierValue>`, once. */
  requestIdentifierValue: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `RequestId` as it may be given for writing. */
export interface RequestIdInput extends KeptInput {
  /** `<AgencyId>`, optional. */
  agencyId?: SchemeValuePairInput;
  /** `<RequestIdentifierType>`, optional. */
  requestIdentifierType?: SchemeValuePairInput;
  /** The number of the transaction. `<RequestIdentifierValue>`, once. */
  requestIdentifierValue: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const RequestId: RecordSchema<RequestId, RequestIdInput> = /* @__PURE__ */ schemaOf(
  inElementsIdentifiers.RequestId,
);

/** Asks for an item or a title to be held, lent or copied for a user. */
export type RequestItem =
  | RequestItemWithAuthenticationInputAndBibliographicId
  | RequestItemWithAuthenticationInputAndItemId
  | RequestItemWithUserIdAndBibliographicId
  | RequestItemWithUserIdAndItemId;
/** `RequestItem` as it may be given for writing. */
export type RequestItemInput =
  | RequestItemInputWithAuthenticationInputAndBibliographicId
  | RequestItemInputWithAuthenticationInputAndItemId
  | RequestItemInputWithUserIdAndBibliographicId
  | RequestItemInputWithUserIdAndItemId;
export const RequestItem: ZodType<RequestItem, RequestItemInput> = /* @__PURE__ */ schemaOf(
  inServicesRequests.RequestItem,
);

/** The request that was placed. */
export type RequestItemResponse =
  RequestItemResponseWithRequestId | RequestItemResponseWithItemId | RequestItemResponseWithProblem;
/** `RequestItemResponse` as it may be given for writing. */
export type RequestItemResponseInput =
  | RequestItemResponseInputWithRequestId
  | RequestItemResponseInputWithItemId
  | RequestItemResponseInputWithProblem;
export const RequestItemResponse: ZodType<RequestItemResponse, RequestItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.RequestItemResponse);

/** An item that a user has asked for. */
export type RequestedItem = RequestedItemWithRequestId | RequestedItemWithItemId;
/** `RequestedItem` as it may be given for writing. */
export type RequestedItemInput = RequestedItemInputWithRequestId | RequestedItemInputWithItemId;
export const RequestedItem: ZodType<RequestedItem, RequestedItemInput> = /* @__PURE__ */ schemaOf(
  inElementsRequests.RequestedItem,
);

/** How many of a user's requests are of one kind. */
export type RequestedItemsCount =
  | RequestedItemsCountWithItemUseRestrictionType
  | RequestedItemsCountWithCirculationStatus
  | RequestedItemsCountWithRequestType;
/** `RequestedItemsCount` as it may be given for writing. */
export type RequestedItemsCountInput =
  | RequestedItemsCountInputWithItemUseRestrictionType
  | RequestedItemsCountInputWithCirculationStatus
  | RequestedItemsCountInputWithRequestType;
export const RequestedItemsCount: ZodType<RequestedItemsCount, RequestedItemsCountInput> =
  /* @__PURE__ */ schemaOf(inElementsRequests.RequestedItemsCount);

/** Who answers, and to whom. */
export interface ResponseHeader extends Kept {
  /** `<FromSystemId>`, optional. */
  fromSystemId?: SchemeValuePair;
  /** Proves the sending system. A responder may demand it. `<FromSystemAuthentication>`, optional. */
  fromSystemAuthentication?: string;
  /** The agency in whose name the message is sent. `<FromAgencyId>`, once. */
  fromAgencyId: AgencyReference;
  /** Proves the sending agency. A responder may demand it. `<FromAgencyAuthentication>`, optional. */
  fromAgencyAuthentication?: string;
  /** `<ToSystemId>`, optional. */
  toSystemId?: SchemeValuePair;
  /** The agency that the message is for. `<ToAgencyId>`, once. */
  toAgencyId: AgencyReference;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `ResponseHeader` as it may be given for writing. */
export interface ResponseHeaderInput extends KeptInput {
  /** `<FromSystemId>`, optional. */
  fromSystemId?: SchemeValuePairInput;
  /** Proves the sending system. A responder may demand it. `<FromSystemAuthentication>`, optional. */
  fromSystemAuthentication?: string;
  /** The agency in whose name the message is sent. `<FromAgencyId>`, once. */
  fromAgencyId: AgencyReferenceInput;
  /** Proves the sending agency. A responder may demand it. `<FromAgencyAuthentication>`, optional. */
  fromAgencyAuthentication?: string;
  /** `<ToSystemId>`, optional. */
  toSystemId?: SchemeValuePairInput;
  /** The agency that the message is for. `<ToAgencyId>`, once. */
  toAgencyId: AgencyReferenceInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const ResponseHeader: RecordSchema<ResponseHeader, ResponseHeaderInput> =
  /* @__PURE__ */ schemaOf(inElementsHeaders.ResponseHeader);

/** What to do with an item that has been checked in. */
export interface RoutingInformation extends Kept {
  /** `<RoutingInstructions>`, once. */
  routingInstructions: string;
  /** `<Destination>`, once. */
  destination: Destination;
  /** The kind of request, such as a hold. `<RequestType>`, optional. */
  requestType?: SchemeValuePair;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<NameInformation>`, optional. */
  nameInformation?: NameInformation;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `RoutingInformation` as it may be given for writing. */
export interface RoutingInformationInput extends KeptInput {
  /** `<RoutingInstructions>`, once. */
  routingInstructions: string;
  /** `<Destination>`, once. */
  destination: DestinationInput;
  /** The kind of request, such as a hold. `<RequestType>`, optional. */
  requestType?: SchemeValuePairInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<NameInformation>`, optional. */
  nameInformation?: NameInformationInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const RoutingInformation: RecordSchema<RoutingInformation, RoutingInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsLocations.RoutingInformation);

/** A code from an open list. */
export interface SchemeValuePair extends Kept {
  /** The URI of the list that the value is from. The attribute `Scheme`, optional. */
  scheme?: string;
  /** The element's own text. */
  value: string;
}
/** `SchemeValuePair` as it may be given for writing. */
export interface SchemeValuePairInput extends KeptInput {
  /** The URI of the list that the value is from. The attribute `Scheme`, optional. */
  scheme?: string;
  /** The element's own text. */
  value: string;
}
export const SchemeValuePair: RecordSchema<SchemeValuePair, SchemeValuePairInput> =
  /* @__PURE__ */ schemaOf(inElementsSchemeValuePair.SchemeValuePair);

/** Asks for a notice to be sent to a user. */
export interface SendUserNotice extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<DateToSend>`, optional. */
  dateToSend?: Instant;
  /** `<UserNoticeDetails>`, once. */
  userNoticeDetails: UserNoticeDetails;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `SendUserNotice` as it may be given for writing. */
export interface SendUserNoticeInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<DateToSend>`, optional. */
  dateToSend?: string | Date;
  /** `<UserNoticeDetails>`, once. */
  userNoticeDetails: UserNoticeDetailsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const SendUserNotice: RecordSchema<SendUserNotice, SendUserNoticeInput> =
  /* @__PURE__ */ schemaOf(inServicesNotices.SendUserNotice);

/** When the notice was sent, or will be. */
export type SendUserNoticeResponse =
  | SendUserNoticeResponsePlain
  | SendUserNoticeResponseWithDateWillSend
  | SendUserNoticeResponseWithDateSent
  | SendUserNoticeResponseWithProblem;
/** `SendUserNoticeResponse` as it may be given for writing. */
export type SendUserNoticeResponseInput =
  | SendUserNoticeResponseInputPlain
  | SendUserNoticeResponseInputWithDateWillSend
  | SendUserNoticeResponseInputWithDateSent
  | SendUserNoticeResponseInputWithProblem;
export const SendUserNoticeResponse: ZodType<SendUserNoticeResponse, SendUserNoticeResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesNotices.SendUserNoticeResponse);

/** Where an item is to be sent, and how. */
export type ShippingInformation =
  ShippingInformationWithElectronicAddress | ShippingInformationWithPhysicalAddress;
/** `ShippingInformation` as it may be given for writing. */
export type ShippingInformationInput =
  ShippingInformationInputWithElectronicAddress | ShippingInformationInputWithPhysicalAddress;
export const ShippingInformation: ZodType<ShippingInformation, ShippingInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.ShippingInformation);

/** A postal address in its parts. */
export type StructuredAddress =
  | StructuredAddressWithLine1
  | StructuredAddressWithStreet
  | StructuredAddressWithPostOfficeBox
  | StructuredAddressWithDistrict;
/** `StructuredAddress` as it may be given for writing. */
export type StructuredAddressInput =
  | StructuredAddressInputWithLine1
  | StructuredAddressInputWithStreet
  | StructuredAddressInputWithPostOfficeBox
  | StructuredAddressInputWithDistrict;
export const StructuredAddress: ZodType<StructuredAddress, StructuredAddressInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.StructuredAddress);

/** An issue or a volume, by its numbering, its date or both. */
export type StructuredHoldingsData =
  StructuredHoldingsDataWithHoldingsEnumeration | StructuredHoldingsDataWithHoldingsChronology;
/** `StructuredHoldingsData` as it may be given for writing. */
export type StructuredHoldingsDataInput =
  | StructuredHoldingsDataInputWithHoldingsEnumeration
  | StructuredHoldingsDataInputWithHoldingsChronology;
export const StructuredHoldingsData: ZodType<StructuredHoldingsData, StructuredHoldingsDataInput> =
  /* @__PURE__ */ schemaOf(inElementsHoldings.StructuredHoldingsData);

/** A person's name in its parts. */
export interface StructuredPersonalUserName extends Kept {
  /** `<Prefix>`, optional. */
  prefix?: string;
  /** `<GivenName>`, optional. */
  givenName?: string;
  /** `<Initials>`, optional. */
  initials?: string;
  /** `<Surname>`, once. */
  surname: string;
  /** `<Suffix>`, optional. */
  suffix?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `StructuredPersonalUserName` as it may be given for writing. */
export interface StructuredPersonalUserNameInput extends KeptInput {
  /** `<Prefix>`, optional. */
  prefix?: string;
  /** `<GivenName>`, optional. */
  givenName?: string;
  /** `<Initials>`, optional. */
  initials?: string;
  /** `<Surname>`, once. */
  surname: string;
  /** `<Suffix>`, optional. */
  suffix?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const StructuredPersonalUserName: RecordSchema<
  StructuredPersonalUserName,
  StructuredPersonalUserNameInput
> = /* @__PURE__ */ schemaOf(inElementsNames.StructuredPersonalUserName);

/** Asks for a loan to be taken back as if it had not been made. */
export type UndoCheckOutItem =
  UndoCheckOutItemPlain | UndoCheckOutItemWithAuthenticationInput | UndoCheckOutItemWithUserId;
/** `UndoCheckOutItem` as it may be given for writing. */
export type UndoCheckOutItemInput =
  | UndoCheckOutItemInputPlain
  | UndoCheckOutItemInputWithAuthenticationInput
  | UndoCheckOutItemInputWithUserId;
export const UndoCheckOutItem: ZodType<UndoCheckOutItem, UndoCheckOutItemInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.UndoCheckOutItem);

/** Confirms that the loan was undone. */
export type UndoCheckOutItemResponse =
  UndoCheckOutItemResponseWithItemId | UndoCheckOutItemResponseWithProblem;
/** `UndoCheckOutItemResponse` as it may be given for writing. */
export type UndoCheckOutItemResponseInput =
  UndoCheckOutItemResponseInputWithItemId | UndoCheckOutItemResponseInputWithProblem;
export const UndoCheckOutItemResponse: ZodType<
  UndoCheckOutItemResponse,
  UndoCheckOutItemResponseInput
> = /* @__PURE__ */ schemaOf(inServicesLoans.UndoCheckOutItemResponse);

/** A postal address as one text. */
export interface UnstructuredAddress extends Kept {
  /** `<UnstructuredAddressType>`, once. */
  unstructuredAddressType: SchemeValuePair;
  /** `<UnstructuredAddressData>`, once. */
  unstructuredAddressData: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UnstructuredAddress` as it may be given for writing. */
export interface UnstructuredAddressInput extends KeptInput {
  /** `<UnstructuredAddressType>`, once. */
  unstructuredAddressType: SchemeValuePairInput;
  /** `<UnstructuredAddressData>`, once. */
  unstructuredAddressData: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UnstructuredAddress: RecordSchema<UnstructuredAddress, UnstructuredAddressInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.UnstructuredAddress);

/** Asks for an agency's record to be changed. */
export interface UpdateAgency extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** `<DeleteAgencyFields>`, optional. */
  deleteAgencyFields?: AgencyFields;
  /** `<AddAgencyFields>`, optional. */
  addAgencyFields?: AgencyFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UpdateAgency` as it may be given for writing. */
export interface UpdateAgencyInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** `<DeleteAgencyFields>`, optional. */
  deleteAgencyFields?: AgencyFieldsInput;
  /** `<AddAgencyFields>`, optional. */
  addAgencyFields?: AgencyFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UpdateAgency: RecordSchema<UpdateAgency, UpdateAgencyInput> = /* @__PURE__ */ schemaOf(
  inServicesAgencies.UpdateAgency,
);

/** Confirms the change to an agency. */
export type UpdateAgencyResponse =
  UpdateAgencyResponseWithAgencyId | UpdateAgencyResponseWithProblem;
/** `UpdateAgencyResponse` as it may be given for writing. */
export type UpdateAgencyResponseInput =
  UpdateAgencyResponseInputWithAgencyId | UpdateAgencyResponseInputWithProblem;
export const UpdateAgencyResponse: ZodType<UpdateAgencyResponse, UpdateAgencyResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.UpdateAgencyResponse);

/** Asks for an item's circulation status to be set. */
export interface UpdateCirculationStatus extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UpdateCirculationStatus` as it may be given for writing. */
export interface UpdateCirculationStatusInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UpdateCirculationStatus: RecordSchema<
  UpdateCirculationStatus,
  UpdateCirculationStatusInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.UpdateCirculationStatus);

/** Confirms the new status. */
export type UpdateCirculationStatusResponse =
  UpdateCirculationStatusResponseWithItemId | UpdateCirculationStatusResponseWithProblem;
/** `UpdateCirculationStatusResponse` as it may be given for writing. */
export type UpdateCirculationStatusResponseInput =
  UpdateCirculationStatusResponseInputWithItemId | UpdateCirculationStatusResponseInputWithProblem;
export const UpdateCirculationStatusResponse: ZodType<
  UpdateCirculationStatusResponse,
  UpdateCirculationStatusResponseInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.UpdateCirculationStatusResponse);

/** Asks for an item's record to be changed. */
export interface UpdateItem extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<DeleteItemFields>`, optional. */
  deleteItemFields?: ItemFields;
  /** `<AddItemFields>`, optional. */
  addItemFields?: ItemFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UpdateItem` as it may be given for writing. */
export interface UpdateItemInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<DeleteItemFields>`, optional. */
  deleteItemFields?: ItemFieldsInput;
  /** `<AddItemFields>`, optional. */
  addItemFields?: ItemFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UpdateItem: RecordSchema<UpdateItem, UpdateItemInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.UpdateItem,
);

/** Confirms the change to an item. */
export type UpdateItemResponse = UpdateItemResponseWithItemId | UpdateItemResponseWithProblem;
/** `UpdateItemResponse` as it may be given for writing. */
export type UpdateItemResponseInput =
  UpdateItemResponseInputWithItemId | UpdateItemResponseInputWithProblem;
export const UpdateItemResponse: ZodType<UpdateItemResponse, UpdateItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesItems.UpdateItemResponse);

/** Asks for a request to be changed. */
export type UpdateRequestItem =
  | UpdateRequestItemWithRequestId
  | UpdateRequestItemWithAuthenticationInput
  | UpdateRequestItemWithUserId;
/** `UpdateRequestItem` as it may be given for writing. */
export type UpdateRequestItemInput =
  | UpdateRequestItemInputWithRequestId
  | UpdateRequestItemInputWithAuthenticationInput
  | UpdateRequestItemInputWithUserId;
export const UpdateRequestItem: ZodType<UpdateRequestItem, UpdateRequestItemInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.UpdateRequestItem);

/** The request as it now stands. */
export type UpdateRequestItemResponse =
  UpdateRequestItemResponseWithItemId | UpdateRequestItemResponseWithProblem;
/** `UpdateRequestItemResponse` as it may be given for writing. */
export type UpdateRequestItemResponseInput =
  UpdateRequestItemResponseInputWithItemId | UpdateRequestItemResponseInputWithProblem;
export const UpdateRequestItemResponse: ZodType<
  UpdateRequestItemResponse,
  UpdateRequestItemResponseInput
> = /* @__PURE__ */ schemaOf(inServicesRequests.UpdateRequestItemResponse);

/** Asks for a user's record to be changed. */
export type UpdateUser = UpdateUserWithAuthenticationInput | UpdateUserWithUserId;
/** `UpdateUser` as it may be given for writing. */
export type UpdateUserInput = UpdateUserInputWithAuthenticationInput | UpdateUserInputWithUserId;
export const UpdateUser: ZodType<UpdateUser, UpdateUserInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.UpdateUser,
);

/** Confirms the change to a user. */
export type UpdateUserResponse = UpdateUserResponseWithUserId | UpdateUserResponseWithProblem;
/** `UpdateUserResponse` as it may be given for writing. */
export type UpdateUserResponseInput =
  UpdateUserResponseInputWithUserId | UpdateUserResponseInputWithProblem;
export const UpdateUserResponse: ZodType<UpdateUserResponse, UpdateUserResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesUsers.UpdateUserResponse);

/** One of a user's addresses, and what it is for. */
export type UserAddressInformation =
  UserAddressInformationWithElectronicAddress | UserAddressInformationWithPhysicalAddress;
/** `UserAddressInformation` as it may be given for writing. */
export type UserAddressInformationInput =
  UserAddressInformationInputWithElectronicAddress | UserAddressInformationInputWithPhysicalAddress;
export const UserAddressInformation: ZodType<UserAddressInformation, UserAddressInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserAddressInformation);

/** Tells that a record of a user was made. */
export interface UserCreated extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<NameInformation>`, once. */
  nameInformation: NameInformation;
  /** `<UserAddressInformation>`, any number of times. */
  userAddressInformation: UserAddressInformation[];
  /** `<DateOfBirth>`, optional. */
  dateOfBirth?: Instant;
  /** `<UserLanguage>`, any number of times. */
  userLanguage: SchemeValuePair[];
  /** `<UserPrivilege>`, any number of times. */
  userPrivilege: UserPrivilege[];
  /** `<BlockOrTrap>`, any number of times. */
  blockOrTrap: BlockOrTrap[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserCreated` as it may be given for writing. */
export interface UserCreatedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<NameInformation>`, once. */
  nameInformation: NameInformationInput;
  /** `<UserAddressInformation>`, any number of times. */
  userAddressInformation?: readonly UserAddressInformationInput[];
  /** `<DateOfBirth>`, optional. */
  dateOfBirth?: string | Date;
  /** `<UserLanguage>`, any number of times. */
  userLanguage?: readonly SchemeValuePairInput[];
  /** `<UserPrivilege>`, any number of times. */
  userPrivilege?: readonly UserPrivilegeInput[];
  /** `<BlockOrTrap>`, any number of times. */
  blockOrTrap?: readonly BlockOrTrapInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserCreated: RecordSchema<UserCreated, UserCreatedInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.UserCreated,
);

/** What an update adds to a user's record or deletes from it. */
export interface UserFields extends Kept {
  /** `<AuthenticationInput>`, any number of times. */
  authenticationInput: AuthenticationInput[];
  /** `<NameInformation>`, optional. */
  nameInformation?: NameInformation;
  /** `<UserAddressInformation>`, any number of times. */
  userAddressInformation: UserAddressInformation[];
  /** `<DateOfBirth>`, optional. */
  dateOfBirth?: Instant;
  /** `<UserLanguage>`, any number of times. */
  userLanguage: SchemeValuePair[];
  /** `<UserPrivilege>`, any number of times. */
  userPrivilege: UserPrivilege[];
  /** `<BlockOrTrap>`, any number of times. */
  blockOrTrap: BlockOrTrap[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserFields` as it may be given for writing. */
export interface UserFieldsInput extends KeptInput {
  /** `<AuthenticationInput>`, any number of times. */
  authenticationInput?: readonly AuthenticationInputInput[];
  /** `<NameInformation>`, optional. */
  nameInformation?: NameInformationInput;
  /** `<UserAddressInformation>`, any number of times. */
  userAddressInformation?: readonly UserAddressInformationInput[];
  /** `<DateOfBirth>`, optional. */
  dateOfBirth?: string | Date;
  /** `<UserLanguage>`, any number of times. */
  userLanguage?: readonly SchemeValuePairInput[];
  /** `<UserPrivilege>`, any number of times. */
  userPrivilege?: readonly UserPrivilegeInput[];
  /** `<BlockOrTrap>`, any number of times. */
  blockOrTrap?: readonly BlockOrTrapInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserFields: RecordSchema<UserFields, UserFieldsInput> = /* @__PURE__ */ schemaOf(
  inElementsUsers.UserFields,
);

/** What a user owes, and for what. */
export interface UserFiscalAccount extends Kept {
  /** `<AccountBalance>`, once. */
  accountBalance: Amount;
  /** `<AccountDetails>`, any number of times. */
  accountDetails: AccountDetails[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserFiscalAccount` as it may be given for writing. */
export interface UserFiscalAccountInput extends KeptInput {
  /** `<AccountBalance>`, once. */
  accountBalance: AmountInput;
  /** `<AccountDetails>`, any number of times. */
  accountDetails?: readonly AccountDetailsInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserFiscalAccount: RecordSchema<UserFiscalAccount, UserFiscalAccountInput> =
  /* @__PURE__ */ schemaOf(inElementsFees.UserFiscalAccount);

/** Tells that a charge or a payment was entered in a user's account. */
export interface UserFiscalTransactionCreated extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformation;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserFiscalTransactionCreated` as it may be given for writing. */
export interface UserFiscalTransactionCreatedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformationInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserFiscalTransactionCreated: RecordSchema<
  UserFiscalTransactionCreated,
  UserFiscalTransactionCreatedInput
> = /* @__PURE__ */ schemaOf(inServicesFees.UserFiscalTransactionCreated);

/** Names a user. With a type it may be an id that people see, such as a barcode. */
export interface UserId extends Kept {
  /** `<AgencyId>`, optional. */
  agencyId?: SchemeValuePair;
  /** `<UserIdentifierType>`, optional. */
  userIdentifierType?: SchemeValuePair;
  /** The key of the patron's record. `<UserIdentifierValue>`, once. */
  userIdentifierValue: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserId` as it may be given for writing. */
export interface UserIdInput extends KeptInput {
  /** `<AgencyId>`, optional. */
  agencyId?: SchemeValuePairInput;
  /** `<UserIdentifierType>`, optional. */
  userIdentifierType?: SchemeValuePairInput;
  /** The key of the patron's record. `<UserIdentifierValue>`, once. */
  userIdentifierValue: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserId: RecordSchema<UserId, UserIdInput> = /* @__PURE__ */ schemaOf(
  inElementsIdentifiers.UserId,
);

/** What a notice says. */
export type UserNoticeDetails =
  | UserNoticeDetailsWithUserPrivilege
  | UserNoticeDetailsWithUserFiscalAccount
  | UserNoticeDetailsWithNoticeItem;
/** `UserNoticeDetails` as it may be given for writing. */
export type UserNoticeDetailsInput =
  | UserNoticeDetailsInputWithUserPrivilege
  | UserNoticeDetailsInputWithUserFiscalAccount
  | UserNoticeDetailsInputWithNoticeItem;
export const UserNoticeDetails: ZodType<UserNoticeDetails, UserNoticeDetailsInput> =
  /* @__PURE__ */ schemaOf(inElementsNotices.UserNoticeDetails);

/** Tells that a notice was sent to a user. */
export interface UserNoticeSent extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<DateSent>`, once. */
  dateSent: Instant;
  /** `<UserNoticeDetails>`, once. */
  userNoticeDetails: UserNoticeDetails;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserNoticeSent` as it may be given for writing. */
export interface UserNoticeSentInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<DateSent>`, once. */
  dateSent: string | Date;
  /** `<UserNoticeDetails>`, once. */
  userNoticeDetails: UserNoticeDetailsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserNoticeSent: RecordSchema<UserNoticeSent, UserNoticeSentInput> =
  /* @__PURE__ */ schemaOf(inServicesNotices.UserNoticeSent);

/** What a message tells of a user. */
export interface UserOptionalFields extends Kept {
  /** `<NameInformation>`, optional. */
  nameInformation?: NameInformation;
  /** `<UserAddressInformation>`, any number of times. */
  userAddressInformation: UserAddressInformation[];
  /** `<DateOfBirth>`, optional. */
  dateOfBirth?: Instant;
  /** `<UserLanguage>`, any number of times. */
  userLanguage: SchemeValuePair[];
  /** `<UserPrivilege>`, any number of times. */
  userPrivilege: UserPrivilege[];
  /** `<BlockOrTrap>`, any number of times. */
  blockOrTrap: BlockOrTrap[];
  /** `<UserId>`, any number of times. */
  userId: UserId[];
  /** `<PreviousUserId>`, any number of times. */
  previousUserId: PreviousUserId[];
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserOptionalFields` as it may be given for writing. */
export interface UserOptionalFieldsInput extends KeptInput {
  /** `<NameInformation>`, optional. */
  nameInformation?: NameInformationInput;
  /** `<UserAddressInformation>`, any number of times. */
  userAddressInformation?: readonly UserAddressInformationInput[];
  /** `<DateOfBirth>`, optional. */
  dateOfBirth?: string | Date;
  /** `<UserLanguage>`, any number of times. */
  userLanguage?: readonly SchemeValuePairInput[];
  /** `<UserPrivilege>`, any number of times. */
  userPrivilege?: readonly UserPrivilegeInput[];
  /** `<BlockOrTrap>`, any number of times. */
  blockOrTrap?: readonly BlockOrTrapInput[];
  /** `<UserId>`, any number of times. */
  userId?: readonly UserIdInput[];
  /** `<PreviousUserId>`, any number of times. */
  previousUserId?: readonly PreviousUserIdInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserOptionalFields: RecordSchema<UserOptionalFields, UserOptionalFieldsInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserOptionalFields);

/** A user's standing with one agency, such as a patron type and its expiry. */
export interface UserPrivilege extends Kept {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, once. */
  agencyUserPrivilegeType: SchemeValuePair;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
  /** `<UserPrivilegeFee>`, optional. */
  userPrivilegeFee?: UserPrivilegeFee;
  /** `<UserPrivilegeStatus>`, optional. */
  userPrivilegeStatus?: UserPrivilegeStatus;
  /** `<UserPrivilegeDescription>`, optional. */
  userPrivilegeDescription?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserPrivilege` as it may be given for writing. */
export interface UserPrivilegeInput extends KeptInput {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, once. */
  agencyUserPrivilegeType: SchemeValuePairInput;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: string | Date;
  /** `<ValidToDate>`, optional. */
  validToDate?: string | Date;
  /** `<UserPrivilegeFee>`, optional. */
  userPrivilegeFee?: UserPrivilegeFeeInput;
  /** `<UserPrivilegeStatus>`, optional. */
  userPrivilegeStatus?: UserPrivilegeStatusInput;
  /** `<UserPrivilegeDescription>`, optional. */
  userPrivilegeDescription?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserPrivilege: RecordSchema<UserPrivilege, UserPrivilegeInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserPrivilege);

/** What a privilege costs. */
export interface UserPrivilegeFee extends Kept {
  /** `<Amount>`, once. */
  amount: Amount;
  /** `<PaymentMethodType>`, optional. */
  paymentMethodType?: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserPrivilegeFee` as it may be given for writing. */
export interface UserPrivilegeFeeInput extends KeptInput {
  /** `<Amount>`, once. */
  amount: AmountInput;
  /** `<PaymentMethodType>`, optional. */
  paymentMethodType?: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserPrivilegeFee: RecordSchema<UserPrivilegeFee, UserPrivilegeFeeInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserPrivilegeFee);

/** The state that a privilege is in. */
export interface UserPrivilegeStatus extends Kept {
  /** `<UserPrivilegeStatusType>`, once. */
  userPrivilegeStatusType: SchemeValuePair;
  /** `<DateOfUserPrivilegeStatus>`, optional. */
  dateOfUserPrivilegeStatus?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserPrivilegeStatus` as it may be given for writing. */
export interface UserPrivilegeStatusInput extends KeptInput {
  /** `<UserPrivilegeStatusType>`, once. */
  userPrivilegeStatusType: SchemeValuePairInput;
  /** `<DateOfUserPrivilegeStatus>`, optional. */
  dateOfUserPrivilegeStatus?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserPrivilegeStatus: RecordSchema<UserPrivilegeStatus, UserPrivilegeStatusInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserPrivilegeStatus);

/** A user in some role, as in `CurrentBorrower`. */
export interface UserReference extends Kept {
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserReference` as it may be given for writing. */
export interface UserReferenceInput extends KeptInput {
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserReference: RecordSchema<UserReference, UserReferenceInput> =
  /* @__PURE__ */ schemaOf(inElementsIdentifiers.UserReference);

/** Tells that a user's record was changed. */
export interface UserUpdated extends Kept {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<DeleteUserFields>`, optional. */
  deleteUserFields?: UserFields;
  /** `<AddUserFields>`, optional. */
  addUserFields?: UserFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
}
/** `UserUpdated` as it may be given for writing. */
export interface UserUpdatedInput extends KeptInput {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<DeleteUserFields>`, optional. */
  deleteUserFields?: UserFieldsInput;
  /** `<AddUserFields>`, optional. */
  addUserFields?: UserFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
}
export const UserUpdated: RecordSchema<UserUpdated, UserUpdatedInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.UserUpdated,
);

export {
  NotificationResponse as AgencyCreatedResponse,
  NotificationResponse as AgencyUpdatedResponse,
  NotificationResponse as CirculationStatusChangeReportedResponse,
  NotificationResponse as CirculationStatusUpdatedResponse,
  NotificationResponse as ItemCheckedInResponse,
  NotificationResponse as ItemCheckedOutResponse,
  NotificationResponse as ItemCreatedResponse,
  NotificationResponse as ItemRecallCancelledResponse,
  NotificationResponse as ItemRecalledResponse,
  NotificationResponse as ItemReceivedResponse,
  NotificationResponse as ItemRenewedResponse,
  NotificationResponse as ItemRequestCancelledResponse,
  NotificationResponse as ItemRequestUpdatedResponse,
  NotificationResponse as ItemRequestedResponse,
  NotificationResponse as ItemShippedResponse,
  NotificationResponse as ItemUpdatedResponse,
  NotificationResponse as UserCreatedResponse,
  NotificationResponse as UserFiscalTransactionCreatedResponse,
  NotificationResponse as UserNoticeSentResponse,
  NotificationResponse as UserUpdatedResponse,
  type NotificationResponseInput as AgencyCreatedResponseInput,
  type NotificationResponseInput as AgencyUpdatedResponseInput,
  type NotificationResponseInput as CirculationStatusChangeReportedResponseInput,
  type NotificationResponseInput as CirculationStatusUpdatedResponseInput,
  type NotificationResponseInput as ItemCheckedInResponseInput,
  type NotificationResponseInput as ItemCheckedOutResponseInput,
  type NotificationResponseInput as ItemCreatedResponseInput,
  type NotificationResponseInput as ItemRecallCancelledResponseInput,
  type NotificationResponseInput as ItemRecalledResponseInput,
  type NotificationResponseInput as ItemReceivedResponseInput,
  type NotificationResponseInput as ItemRenewedResponseInput,
  type NotificationResponseInput as ItemRequestCancelledResponseInput,
  type NotificationResponseInput as ItemRequestUpdatedResponseInput,
  type NotificationResponseInput as ItemRequestedResponseInput,
  type NotificationResponseInput as ItemShippedResponseInput,
  type NotificationResponseInput as ItemUpdatedResponseInput,
  type NotificationResponseInput as UserCreatedResponseInput,
  type NotificationResponseInput as UserFiscalTransactionCreatedResponseInput,
  type NotificationResponseInput as UserNoticeSentResponseInput,
  type NotificationResponseInput as UserUpdatedResponseInput,
};

type WithDateForReturn = {
  /** `<DateForReturn>`, once. */
  dateForReturn: Instant;
  indeterminateLoanPeriodFlag?: never;
  nonReturnableFlag?: never;
};

type WithIndeterminateLoanPeriodFlag = {
  /** `<IndeterminateLoanPeriodFlag>`, once. */
  indeterminateLoanPeriodFlag: true;
  dateForReturn?: never;
  nonReturnableFlag?: never;
};

type WithNonReturnableFlag = {
  /** `<NonReturnableFlag>`, once. */
  nonReturnableFlag: true;
  dateForReturn?: never;
  indeterminateLoanPeriodFlag?: never;
};

type NoDateForReturn = {
  dateForReturn?: never;
  indeterminateLoanPeriodFlag?: never;
  nonReturnableFlag?: never;
};

type AcceptItemFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<RequestId>`, once. */
  requestId: RequestId;
  /** What the receiving library is to do with the item, such as hold it for pickup. `<RequestedActionType>`, once. */
  requestedActionType: SchemeValuePair;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<ItemId>`, optional. */
  itemId?: ItemId;
  /** `<RenewalNotPermitted>`, optional. */
  renewalNotPermitted?: true;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePair;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type AcceptItemPlain = AcceptItemFields & NoDateForReturn;

type AcceptItemWithNonReturnableFlag = AcceptItemFields & WithNonReturnableFlag;

type AcceptItemWithIndeterminateLoanPeriodFlag = AcceptItemFields & WithIndeterminateLoanPeriodFlag;

type AcceptItemWithDateForReturn = AcceptItemFields & WithDateForReturn;

type WithDateForReturnInput = {
  /** `<DateForReturn>`, once. */
  dateForReturn: string | Date;
  indeterminateLoanPeriodFlag?: never;
  nonReturnableFlag?: never;
};

type AcceptItemFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<RequestId>`, once. */
  requestId: RequestIdInput;
  /** What the receiving library is to do with the item, such as hold it for pickup. `<RequestedActionType>`, once. */
  requestedActionType: SchemeValuePairInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<ItemId>`, optional. */
  itemId?: ItemIdInput;
  /** `<RenewalNotPermitted>`, optional. */
  renewalNotPermitted?: true;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePairInput;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AcceptItemInputPlain = AcceptItemFieldsInput & NoDateForReturn;

type AcceptItemInputWithNonReturnableFlag = AcceptItemFieldsInput & WithNonReturnableFlag;

type AcceptItemInputWithIndeterminateLoanPeriodFlag = AcceptItemFieldsInput &
  WithIndeterminateLoanPeriodFlag;

type AcceptItemInputWithDateForReturn = AcceptItemFieldsInput & WithDateForReturnInput;

type WithProblem = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  requestId?: never;
  itemId?: never;
};

type WithRequestId = {
  /** `<RequestId>`, once. */
  requestId: RequestId;
  /** `<ItemId>`, optional. */
  itemId?: ItemId;
  problem?: never;
};

type AcceptItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type AcceptItemResponseWithRequestId = AcceptItemResponseFields & WithRequestId;

type AcceptItemResponseWithProblem = AcceptItemResponseFields & WithProblem;

type WithProblemInput = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  requestId?: never;
  itemId?: never;
};

type WithRequestIdInput = {
  /** `<RequestId>`, once. */
  requestId: RequestIdInput;
  /** `<ItemId>`, optional. */
  itemId?: ItemIdInput;
  problem?: never;
};

type AcceptItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AcceptItemResponseInputWithRequestId = AcceptItemResponseFieldsInput & WithRequestIdInput;

type AcceptItemResponseInputWithProblem = AcceptItemResponseFieldsInput & WithProblemInput;

type WithPhysicalAddress = {
  /** `<PhysicalAddress>`, once. */
  physicalAddress: PhysicalAddress;
  electronicAddress?: never;
};

type WithElectronicAddress = {
  /** `<ElectronicAddress>`, once. */
  electronicAddress: ElectronicAddress;
  physicalAddress?: never;
};

type AgencyAddressInformationFields = {
  /** `<AgencyAddressRoleType>`, once. */
  agencyAddressRoleType: SchemeValuePair;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type AgencyAddressInformationWithElectronicAddress = AgencyAddressInformationFields &
  WithElectronicAddress;

type AgencyAddressInformationWithPhysicalAddress = AgencyAddressInformationFields &
  WithPhysicalAddress;

type WithPhysicalAddressInput = {
  /** `<PhysicalAddress>`, once. */
  physicalAddress: PhysicalAddressInput;
  electronicAddress?: never;
};

type WithElectronicAddressInput = {
  /** `<ElectronicAddress>`, once. */
  electronicAddress: ElectronicAddressInput;
  physicalAddress?: never;
};

type AgencyAddressInformationFieldsInput = {
  /** `<AgencyAddressRoleType>`, once. */
  agencyAddressRoleType: SchemeValuePairInput;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: string | Date;
  /** `<ValidToDate>`, optional. */
  validToDate?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AgencyAddressInformationInputWithElectronicAddress = AgencyAddressInformationFieldsInput &
  WithElectronicAddressInput;

type AgencyAddressInformationInputWithPhysicalAddress = AgencyAddressInformationFieldsInput &
  WithPhysicalAddressInput;

type WithHoldingsSet = {
  /** `<BibliographicDescription>`, optional. */
  bibliographicDescription?: BibliographicDescription;
  /** `<TitleHoldQueueLength>`, optional. */
  titleHoldQueueLength?: number;
  /** `<CurrentRequester>`, any number of times. */
  currentRequester: UserReference[];
  /** `<HoldingsSet>`, at least once. */
  holdingsSet: OneOrMore<HoldingsSet>;
  problem?: never;
};

type WithProblem2 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  bibliographicDescription?: never;
  titleHoldQueueLength?: never;
  currentRequester?: never;
  holdingsSet?: never;
};

type BibInformationFields = {
  /** `<BibliographicId>`, optional. */
  bibliographicId?: BibliographicId;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type BibInformationWithProblem = BibInformationFields & WithProblem2;

type BibInformationWithHoldingsSet = BibInformationFields & WithHoldingsSet;

type WithHoldingsSetInput = {
  /** `<BibliographicDescription>`, optional. */
  bibliographicDescription?: BibliographicDescriptionInput;
  /** `<TitleHoldQueueLength>`, optional. */
  titleHoldQueueLength?: number;
  /** `<CurrentRequester>`, any number of times. */
  currentRequester?: readonly UserReferenceInput[];
  /** `<HoldingsSet>`, at least once. */
  holdingsSet: readonly HoldingsSetInput[];
  problem?: never;
};

type WithProblemInput2 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  bibliographicDescription?: never;
  titleHoldQueueLength?: never;
  currentRequester?: never;
  holdingsSet?: never;
};

type BibInformationFieldsInput = {
  /** `<BibliographicId>`, optional. */
  bibliographicId?: BibliographicIdInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type BibInformationInputWithProblem = BibInformationFieldsInput & WithProblemInput2;

type BibInformationInputWithHoldingsSet = BibInformationFieldsInput & WithHoldingsSetInput;

type WithBibliographicItemId = {
  /** `<BibliographicItemId>`, once. */
  bibliographicItemId: BibliographicItemId;
  bibliographicRecordId?: never;
};

type WithBibliographicRecordId = {
  /** `<BibliographicRecordId>`, once. */
  bibliographicRecordId: BibliographicRecordId;
  bibliographicItemId?: never;
};

type BibliographicIdFields = {
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type BibliographicIdWithBibliographicRecordId = BibliographicIdFields & WithBibliographicRecordId;

type BibliographicIdWithBibliographicItemId = BibliographicIdFields & WithBibliographicItemId;

type WithBibliographicItemIdInput = {
  /** `<BibliographicItemId>`, once. */
  bibliographicItemId: BibliographicItemIdInput;
  bibliographicRecordId?: never;
};

type WithBibliographicRecordIdInput = {
  /** `<BibliographicRecordId>`, once. */
  bibliographicRecordId: BibliographicRecordIdInput;
  bibliographicItemId?: never;
};

type BibliographicIdFieldsInput = {
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type BibliographicIdInputWithBibliographicRecordId = BibliographicIdFieldsInput &
  WithBibliographicRecordIdInput;

type BibliographicIdInputWithBibliographicItemId = BibliographicIdFieldsInput &
  WithBibliographicItemIdInput;

type WithAgencyId = {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  bibliographicRecordIdentifierCode?: never;
};

type WithBibliographicRecordIdentifierCode = {
  /** `<BibliographicRecordIdentifierCode>`, once. */
  bibliographicRecordIdentifierCode: SchemeValuePair;
  agencyId?: never;
};

type BibliographicRecordIdFields = {
  /** `<BibliographicRecordIdentifier>`, once. */
  bibliographicRecordIdentifier: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type BibliographicRecordIdWithBibliographicRecordIdentifierCode = BibliographicRecordIdFields &
  WithBibliographicRecordIdentifierCode;

type BibliographicRecordIdWithAgencyId = BibliographicRecordIdFields & WithAgencyId;

type WithAgencyIdInput = {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  bibliographicRecordIdentifierCode?: never;
};

type WithBibliographicRecordIdentifierCodeInput = {
  /** `<BibliographicRecordIdentifierCode>`, once. */
  bibliographicRecordIdentifierCode: SchemeValuePairInput;
  agencyId?: never;
};

type BibliographicRecordIdFieldsInput = {
  /** `<BibliographicRecordIdentifier>`, once. */
  bibliographicRecordIdentifier: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type BibliographicRecordIdInputWithBibliographicRecordIdentifierCode =
  BibliographicRecordIdFieldsInput & WithBibliographicRecordIdentifierCodeInput;

type BibliographicRecordIdInputWithAgencyId = BibliographicRecordIdFieldsInput & WithAgencyIdInput;

type WithProblem3 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
  userId?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type CancelRecallItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CancelRecallItemResponseWithItemId = CancelRecallItemResponseFields & WithItemId;

type CancelRecallItemResponseWithProblem = CancelRecallItemResponseFields & WithProblem3;

type WithProblemInput3 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
  userId?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type CancelRecallItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CancelRecallItemResponseInputWithItemId = CancelRecallItemResponseFieldsInput &
  WithItemIdInput;

type CancelRecallItemResponseInputWithProblem = CancelRecallItemResponseFieldsInput &
  WithProblemInput3;

type WithUserId = {
  /** `<UserId>`, once. */
  userId: UserId;
  authenticationInput?: never;
};

type WithAuthenticationInput = {
  /** `<AuthenticationInput>`, at least once. */
  authenticationInput: OneOrMore<AuthenticationInput>;
  userId?: never;
};

type WithItemId2 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  requestId?: never;
};

type WithRequestId2 = {
  /** `<RequestId>`, once. */
  requestId: RequestId;
  /** `<ItemId>`, optional. */
  itemId?: ItemId;
};

type CancelRequestItemFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePair;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CancelRequestItemWithAuthenticationInputAndRequestId = CancelRequestItemFields &
  WithAuthenticationInput &
  WithRequestId2;

type CancelRequestItemWithAuthenticationInputAndItemId = CancelRequestItemFields &
  WithAuthenticationInput &
  WithItemId2;

type CancelRequestItemWithUserIdAndRequestId = CancelRequestItemFields &
  WithUserId &
  WithRequestId2;

type CancelRequestItemWithUserIdAndItemId = CancelRequestItemFields & WithUserId & WithItemId2;

type WithUserIdInput = {
  /** `<UserId>`, once. */
  userId: UserIdInput;
  authenticationInput?: never;
};

type WithAuthenticationInputInput = {
  /** `<AuthenticationInput>`, at least once. */
  authenticationInput: readonly AuthenticationInputInput[];
  userId?: never;
};

type WithItemIdInput2 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  requestId?: never;
};

type WithRequestIdInput2 = {
  /** `<RequestId>`, once. */
  requestId: RequestIdInput;
  /** `<ItemId>`, optional. */
  itemId?: ItemIdInput;
};

type CancelRequestItemFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePairInput;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CancelRequestItemInputWithAuthenticationInputAndRequestId = CancelRequestItemFieldsInput &
  WithAuthenticationInputInput &
  WithRequestIdInput2;

type CancelRequestItemInputWithAuthenticationInputAndItemId = CancelRequestItemFieldsInput &
  WithAuthenticationInputInput &
  WithItemIdInput2;

type CancelRequestItemInputWithUserIdAndRequestId = CancelRequestItemFieldsInput &
  WithUserIdInput &
  WithRequestIdInput2;

type CancelRequestItemInputWithUserIdAndItemId = CancelRequestItemFieldsInput &
  WithUserIdInput &
  WithItemIdInput2;

type WithProblem4 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
  requestId?: never;
  userId?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId3 = {
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type CancelRequestItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CancelRequestItemResponseWithRequestId = CancelRequestItemResponseFields &
  WithItemId3 &
  WithRequestId2;

type CancelRequestItemResponseWithItemId = CancelRequestItemResponseFields &
  WithItemId3 &
  WithItemId2;

type CancelRequestItemResponseWithProblem = CancelRequestItemResponseFields & WithProblem4;

type WithProblemInput4 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
  requestId?: never;
  userId?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput3 = {
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type CancelRequestItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CancelRequestItemResponseInputWithRequestId = CancelRequestItemResponseFieldsInput &
  WithItemIdInput3 &
  WithRequestIdInput2;

type CancelRequestItemResponseInputWithItemId = CancelRequestItemResponseFieldsInput &
  WithItemIdInput3 &
  WithItemIdInput2;

type CancelRequestItemResponseInputWithProblem = CancelRequestItemResponseFieldsInput &
  WithProblemInput4;

type WithProblem5 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
  userId?: never;
  routingInformation?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId4 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<RoutingInformation>`, optional. */
  routingInformation?: RoutingInformation;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type CheckInItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CheckInItemResponseWithItemId = CheckInItemResponseFields & WithItemId4;

type CheckInItemResponseWithProblem = CheckInItemResponseFields & WithProblem5;

type WithProblemInput5 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
  userId?: never;
  routingInformation?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput4 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<RoutingInformation>`, optional. */
  routingInformation?: RoutingInformationInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type CheckInItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CheckInItemResponseInputWithItemId = CheckInItemResponseFieldsInput & WithItemIdInput4;

type CheckInItemResponseInputWithProblem = CheckInItemResponseFieldsInput & WithProblemInput5;

type CheckOutItemFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<RequestId>`, optional. */
  requestId?: RequestId;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType: SchemeValuePair[];
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<ResourceDesired>`, optional. */
  resourceDesired?: true;
  /** The due date that is asked for. `<DesiredDateDue>`, optional. */
  desiredDateDue?: Instant;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CheckOutItemWithAuthenticationInput = CheckOutItemFields & WithAuthenticationInput;

type CheckOutItemWithUserId = CheckOutItemFields & WithUserId;

type CheckOutItemFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<RequestId>`, optional. */
  requestId?: RequestIdInput;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<ResourceDesired>`, optional. */
  resourceDesired?: true;
  /** The due date that is asked for. `<DesiredDateDue>`, optional. */
  desiredDateDue?: string | Date;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CheckOutItemInputWithAuthenticationInput = CheckOutItemFieldsInput &
  WithAuthenticationInputInput;

type CheckOutItemInputWithUserId = CheckOutItemFieldsInput & WithUserIdInput;

type WithProblem6 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: Amount;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType: SchemeValuePair[];
  itemId?: never;
  userId?: never;
  dateDue?: never;
  indeterminateLoanPeriodFlag?: never;
  nonReturnableFlag?: never;
  renewalCount?: never;
  electronicResource?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithDateDue = {
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: Instant;
  indeterminateLoanPeriodFlag?: never;
  nonReturnableFlag?: never;
};

type WithIndeterminateLoanPeriodFlag2 = {
  /** `<IndeterminateLoanPeriodFlag>`, once. */
  indeterminateLoanPeriodFlag: true;
  dateDue?: never;
  nonReturnableFlag?: never;
};

type WithNonReturnableFlag2 = {
  /** `<NonReturnableFlag>`, once. */
  nonReturnableFlag: true;
  dateDue?: never;
  indeterminateLoanPeriodFlag?: never;
};

type WithItemId5 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<RenewalCount>`, optional. */
  renewalCount?: number;
  /** `<ElectronicResource>`, optional. */
  electronicResource?: ElectronicResource;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
};

type CheckOutItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CheckOutItemResponseWithNonReturnableFlag = CheckOutItemResponseFields &
  WithItemId5 &
  WithNonReturnableFlag2;

type CheckOutItemResponseWithIndeterminateLoanPeriodFlag = CheckOutItemResponseFields &
  WithItemId5 &
  WithIndeterminateLoanPeriodFlag2;

type CheckOutItemResponseWithDateDue = CheckOutItemResponseFields & WithItemId5 & WithDateDue;

type CheckOutItemResponseWithProblem = CheckOutItemResponseFields & WithProblem6;

type WithProblemInput6 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: AmountInput;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType?: readonly SchemeValuePairInput[];
  itemId?: never;
  userId?: never;
  dateDue?: never;
  indeterminateLoanPeriodFlag?: never;
  nonReturnableFlag?: never;
  renewalCount?: never;
  electronicResource?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithDateDueInput = {
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: string | Date;
  indeterminateLoanPeriodFlag?: never;
  nonReturnableFlag?: never;
};

type WithItemIdInput5 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<RenewalCount>`, optional. */
  renewalCount?: number;
  /** `<ElectronicResource>`, optional. */
  electronicResource?: ElectronicResourceInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
};

type CheckOutItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CheckOutItemResponseInputWithNonReturnableFlag = CheckOutItemResponseFieldsInput &
  WithItemIdInput5 &
  WithNonReturnableFlag2;

type CheckOutItemResponseInputWithIndeterminateLoanPeriodFlag = CheckOutItemResponseFieldsInput &
  WithItemIdInput5 &
  WithIndeterminateLoanPeriodFlag2;

type CheckOutItemResponseInputWithDateDue = CheckOutItemResponseFieldsInput &
  WithItemIdInput5 &
  WithDateDueInput;

type CheckOutItemResponseInputWithProblem = CheckOutItemResponseFieldsInput & WithProblemInput6;

type WithChronologyCaption = {
  /** `<ChronologyCaption>`, once. */
  chronologyCaption: string;
  chronologyLevel?: never;
};

type WithChronologyLevel = {
  /** `<ChronologyLevel>`, once. */
  chronologyLevel: number;
  /** `<ChronologyCaption>`, optional. */
  chronologyCaption?: string;
};

type ChronologyLevelInstanceFields = {
  /** `<ChronologyValue>`, once. */
  chronologyValue: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ChronologyLevelInstanceWithChronologyLevel = ChronologyLevelInstanceFields &
  WithChronologyLevel;

type ChronologyLevelInstanceWithChronologyCaption = ChronologyLevelInstanceFields &
  WithChronologyCaption;

type ChronologyLevelInstanceFieldsInput = {
  /** `<ChronologyValue>`, once. */
  chronologyValue: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ChronologyLevelInstanceInputWithChronologyLevel = ChronologyLevelInstanceFieldsInput &
  WithChronologyLevel;

type ChronologyLevelInstanceInputWithChronologyCaption = ChronologyLevelInstanceFieldsInput &
  WithChronologyCaption;

type WithItemReportedReturned = {
  /** `<ItemReportedReturned>`, once. */
  itemReportedReturned: ItemReportedReturned;
  itemReportedNeverBorrowed?: never;
  itemReportedLost?: never;
  itemReportedMissing?: never;
};

type WithItemReportedNeverBorrowed = {
  /** `<ItemReportedNeverBorrowed>`, once. */
  itemReportedNeverBorrowed: true;
  itemReportedReturned?: never;
  itemReportedLost?: never;
  itemReportedMissing?: never;
};

type WithItemReportedLost = {
  /** `<ItemReportedLost>`, once. */
  itemReportedLost: true;
  itemReportedReturned?: never;
  itemReportedNeverBorrowed?: never;
  itemReportedMissing?: never;
};

type WithItemReportedMissing = {
  /** `<ItemReportedMissing>`, once. */
  itemReportedMissing: true;
  itemReportedReturned?: never;
  itemReportedNeverBorrowed?: never;
  itemReportedLost?: never;
};

type CirculationStatusChangeReportedFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CirculationStatusChangeReportedWithItemReportedMissing =
  CirculationStatusChangeReportedFields & WithItemReportedMissing;

type CirculationStatusChangeReportedWithItemReportedLost = CirculationStatusChangeReportedFields &
  WithItemReportedLost;

type CirculationStatusChangeReportedWithItemReportedNeverBorrowed =
  CirculationStatusChangeReportedFields & WithItemReportedNeverBorrowed;

type CirculationStatusChangeReportedWithItemReportedReturned =
  CirculationStatusChangeReportedFields & WithItemReportedReturned;

type WithItemReportedReturnedInput = {
  /** `<ItemReportedReturned>`, once. */
  itemReportedReturned: ItemReportedReturnedInput;
  itemReportedNeverBorrowed?: never;
  itemReportedLost?: never;
  itemReportedMissing?: never;
};

type CirculationStatusChangeReportedFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CirculationStatusChangeReportedInputWithItemReportedMissing =
  CirculationStatusChangeReportedFieldsInput & WithItemReportedMissing;

type CirculationStatusChangeReportedInputWithItemReportedLost =
  CirculationStatusChangeReportedFieldsInput & WithItemReportedLost;

type CirculationStatusChangeReportedInputWithItemReportedNeverBorrowed =
  CirculationStatusChangeReportedFieldsInput & WithItemReportedNeverBorrowed;

type CirculationStatusChangeReportedInputWithItemReportedReturned =
  CirculationStatusChangeReportedFieldsInput & WithItemReportedReturnedInput;

type WithProblem7 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  agencyId?: never;
};

type WithAgencyId2 = {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  problem?: never;
};

type CreateAgencyResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateAgencyResponseWithAgencyId = CreateAgencyResponseFields & WithAgencyId2;

type CreateAgencyResponseWithProblem = CreateAgencyResponseFields & WithProblem7;

type WithProblemInput7 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  agencyId?: never;
};

type WithAgencyIdInput2 = {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  problem?: never;
};

type CreateAgencyResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateAgencyResponseInputWithAgencyId = CreateAgencyResponseFieldsInput & WithAgencyIdInput2;

type CreateAgencyResponseInputWithProblem = CreateAgencyResponseFieldsInput & WithProblemInput7;

type WithProblem8 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
};

type WithItemId6 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  problem?: never;
};

type CreateItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateItemResponseWithItemId = CreateItemResponseFields & WithItemId6;

type CreateItemResponseWithProblem = CreateItemResponseFields & WithProblem8;

type WithProblemInput8 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
};

type WithItemIdInput6 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  problem?: never;
};

type CreateItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateItemResponseInputWithItemId = CreateItemResponseFieldsInput & WithItemIdInput6;

type CreateItemResponseInputWithProblem = CreateItemResponseFieldsInput & WithProblemInput8;

type NoUserId = {
  userId?: never;
  authenticationInput?: never;
};

type CreateUserFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<NameInformation>`, once. */
  nameInformation: NameInformation;
  /** `<UserAddressInformation>`, any number of times. */
  userAddressInformation: UserAddressInformation[];
  /** `<DateOfBirth>`, optional. */
  dateOfBirth?: Instant;
  /** `<UserLanguage>`, any number of times. */
  userLanguage: SchemeValuePair[];
  /** `<UserPrivilege>`, any number of times. */
  userPrivilege: UserPrivilege[];
  /** `<BlockOrTrap>`, any number of times. */
  blockOrTrap: BlockOrTrap[];
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateUserPlain = CreateUserFields & NoUserId;

type CreateUserWithAuthenticationInput = CreateUserFields & WithAuthenticationInput;

type CreateUserWithUserId = CreateUserFields & WithUserId;

type CreateUserFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<NameInformation>`, once. */
  nameInformation: NameInformationInput;
  /** `<UserAddressInformation>`, any number of times. */
  userAddressInformation?: readonly UserAddressInformationInput[];
  /** `<DateOfBirth>`, optional. */
  dateOfBirth?: string | Date;
  /** `<UserLanguage>`, any number of times. */
  userLanguage?: readonly SchemeValuePairInput[];
  /** `<UserPrivilege>`, any number of times. */
  userPrivilege?: readonly UserPrivilegeInput[];
  /** `<BlockOrTrap>`, any number of times. */
  blockOrTrap?: readonly BlockOrTrapInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateUserInputPlain = CreateUserFieldsInput & NoUserId;

type CreateUserInputWithAuthenticationInput = CreateUserFieldsInput & WithAuthenticationInputInput;

type CreateUserInputWithUserId = CreateUserFieldsInput & WithUserIdInput;

type CreateUserFiscalTransactionFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformation;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateUserFiscalTransactionWithAuthenticationInput = CreateUserFiscalTransactionFields &
  WithAuthenticationInput;

type CreateUserFiscalTransactionWithUserId = CreateUserFiscalTransactionFields & WithUserId;

type CreateUserFiscalTransactionFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformationInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateUserFiscalTransactionInputWithAuthenticationInput =
  CreateUserFiscalTransactionFieldsInput & WithAuthenticationInputInput;

type CreateUserFiscalTransactionInputWithUserId = CreateUserFiscalTransactionFieldsInput &
  WithUserIdInput;

type WithProblem9 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  userId?: never;
  fiscalTransactionReferenceId?: never;
};

type WithUserId2 = {
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<FiscalTransactionReferenceId>`, once. */
  fiscalTransactionReferenceId: FiscalTransactionReferenceId;
  problem?: never;
};

type CreateUserFiscalTransactionResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateUserFiscalTransactionResponseWithUserId = CreateUserFiscalTransactionResponseFields &
  WithUserId2;

type CreateUserFiscalTransactionResponseWithProblem = CreateUserFiscalTransactionResponseFields &
  WithProblem9;

type WithProblemInput9 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  userId?: never;
  fiscalTransactionReferenceId?: never;
};

type WithUserIdInput2 = {
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<FiscalTransactionReferenceId>`, once. */
  fiscalTransactionReferenceId: FiscalTransactionReferenceIdInput;
  problem?: never;
};

type CreateUserFiscalTransactionResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateUserFiscalTransactionResponseInputWithUserId =
  CreateUserFiscalTransactionResponseFieldsInput & WithUserIdInput2;

type CreateUserFiscalTransactionResponseInputWithProblem =
  CreateUserFiscalTransactionResponseFieldsInput & WithProblemInput9;

type WithProblem10 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  userId?: never;
};

type WithUserId3 = {
  /** `<UserId>`, once. */
  userId: UserId;
  problem?: never;
};

type CreateUserResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateUserResponseWithUserId = CreateUserResponseFields & WithUserId3;

type CreateUserResponseWithProblem = CreateUserResponseFields & WithProblem10;

type WithProblemInput10 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  userId?: never;
};

type WithUserIdInput3 = {
  /** `<UserId>`, once. */
  userId: UserIdInput;
  problem?: never;
};

type CreateUserResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateUserResponseInputWithUserId = CreateUserResponseFieldsInput & WithUserIdInput3;

type CreateUserResponseInputWithProblem = CreateUserResponseFieldsInput & WithProblemInput10;

type DeleteItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type DeleteItemResponseWithItemId = DeleteItemResponseFields & WithItemId6;

type DeleteItemResponseWithProblem = DeleteItemResponseFields & WithProblem8;

type DeleteItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type DeleteItemResponseInputWithItemId = DeleteItemResponseFieldsInput & WithItemIdInput6;

type DeleteItemResponseInputWithProblem = DeleteItemResponseFieldsInput & WithProblemInput8;

type DeleteUserFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type DeleteUserWithAuthenticationInput = DeleteUserFields & WithAuthenticationInput;

type DeleteUserWithUserId = DeleteUserFields & WithUserId;

type DeleteUserFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type DeleteUserInputWithAuthenticationInput = DeleteUserFieldsInput & WithAuthenticationInputInput;

type DeleteUserInputWithUserId = DeleteUserFieldsInput & WithUserIdInput;

type DeleteUserResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type DeleteUserResponseWithUserId = DeleteUserResponseFields & WithUserId3;

type DeleteUserResponseWithProblem = DeleteUserResponseFields & WithProblem10;

type DeleteUserResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type DeleteUserResponseInputWithUserId = DeleteUserResponseFieldsInput & WithUserIdInput3;

type DeleteUserResponseInputWithProblem = DeleteUserResponseFieldsInput & WithProblemInput10;

type WithLocation = {
  /** `<Location>`, once. */
  location: Location;
  binNumber?: never;
};

type WithBinNumber = {
  /** `<BinNumber>`, once. */
  binNumber: string;
  /** `<Location>`, optional. */
  location?: Location;
};

type DestinationFields = {
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type DestinationWithBinNumber = DestinationFields & WithBinNumber;

type DestinationWithLocation = DestinationFields & WithLocation;

type WithLocationInput = {
  /** `<Location>`, once. */
  location: LocationInput;
  binNumber?: never;
};

type WithBinNumberInput = {
  /** `<BinNumber>`, once. */
  binNumber: string;
  /** `<Location>`, optional. */
  location?: LocationInput;
};

type DestinationFieldsInput = {
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type DestinationInputWithBinNumber = DestinationFieldsInput & WithBinNumberInput;

type DestinationInputWithLocation = DestinationFieldsInput & WithLocationInput;

type WithElectronicDataFormatType = {
  /** `<ElectronicDataFormatType>`, once. */
  electronicDataFormatType: SchemeValuePair;
  /** `<ActualResource>`, once. */
  actualResource: string;
  referenceToResource?: never;
};

type WithReferenceToResource = {
  /** `<ReferenceToResource>`, once. */
  referenceToResource: string;
  electronicDataFormatType?: never;
  actualResource?: never;
};

type ElectronicResourceFields = {
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ElectronicResourceWithReferenceToResource = ElectronicResourceFields & WithReferenceToResource;

type ElectronicResourceWithElectronicDataFormatType = ElectronicResourceFields &
  WithElectronicDataFormatType;

type WithElectronicDataFormatTypeInput = {
  /** `<ElectronicDataFormatType>`, once. */
  electronicDataFormatType: SchemeValuePairInput;
  /** `<ActualResource>`, once. */
  actualResource: string;
  referenceToResource?: never;
};

type ElectronicResourceFieldsInput = {
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ElectronicResourceInputWithReferenceToResource = ElectronicResourceFieldsInput &
  WithReferenceToResource;

type ElectronicResourceInputWithElectronicDataFormatType = ElectronicResourceFieldsInput &
  WithElectronicDataFormatTypeInput;

type WithEnumerationCaption = {
  /** `<EnumerationCaption>`, once. */
  enumerationCaption: string;
  enumerationLevel?: never;
  levelExt?: never;
};

type WithEnumerationLevel = {
  /** `<EnumerationLevel>`, once. */
  enumerationLevel: number;
  /** `<EnumerationCaption>`, optional. */
  enumerationCaption?: string;
  /** The schema has a second place for `Ext` here. `<Ext>`, optional. */
  levelExt?: Ext;
};

type EnumerationLevelInstanceFields = {
  /** `<EnumerationValue>`, once. */
  enumerationValue: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type EnumerationLevelInstanceWithEnumerationLevel = EnumerationLevelInstanceFields &
  WithEnumerationLevel;

type EnumerationLevelInstanceWithEnumerationCaption = EnumerationLevelInstanceFields &
  WithEnumerationCaption;

type WithEnumerationLevelInput = {
  /** `<EnumerationLevel>`, once. */
  enumerationLevel: number;
  /** `<EnumerationCaption>`, optional. */
  enumerationCaption?: string;
  /** The schema has a second place for `Ext` here. `<Ext>`, optional. */
  levelExt?: ExtInput;
};

type EnumerationLevelInstanceFieldsInput = {
  /** `<EnumerationValue>`, once. */
  enumerationValue: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type EnumerationLevelInstanceInputWithEnumerationLevel = EnumerationLevelInstanceFieldsInput &
  WithEnumerationLevelInput;

type EnumerationLevelInstanceInputWithEnumerationCaption = EnumerationLevelInstanceFieldsInput &
  WithEnumerationCaption;

type WithStructuredHoldingsData = {
  /** `<StructuredHoldingsData>`, at least once. */
  structuredHoldingsData: OneOrMore<StructuredHoldingsData>;
  unstructuredHoldingsData?: never;
};

type WithUnstructuredHoldingsData = {
  /** `<UnstructuredHoldingsData>`, once. */
  unstructuredHoldingsData: string;
  structuredHoldingsData?: never;
};

type HoldingsInformationFields = {
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type HoldingsInformationWithUnstructuredHoldingsData = HoldingsInformationFields &
  WithUnstructuredHoldingsData;

type HoldingsInformationWithStructuredHoldingsData = HoldingsInformationFields &
  WithStructuredHoldingsData;

type WithStructuredHoldingsDataInput = {
  /** `<StructuredHoldingsData>`, at least once. */
  structuredHoldingsData: readonly StructuredHoldingsDataInput[];
  unstructuredHoldingsData?: never;
};

type HoldingsInformationFieldsInput = {
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type HoldingsInformationInputWithUnstructuredHoldingsData = HoldingsInformationFieldsInput &
  WithUnstructuredHoldingsData;

type HoldingsInformationInputWithStructuredHoldingsData = HoldingsInformationFieldsInput &
  WithStructuredHoldingsDataInput;

type WithItemInformation = {
  /** `<BibliographicDescription>`, optional. */
  bibliographicDescription?: BibliographicDescription;
  /** `<Location>`, optional. */
  location?: Location;
  /** The shelf mark of the copy or of its catalogue record. `<CallNumber>`, optional. */
  callNumber?: string;
  /** `<SummaryHoldingsInformation>`, optional. */
  summaryHoldingsInformation?: HoldingsInformation;
  /** `<ElectronicResource>`, optional. */
  electronicResource?: ElectronicResource;
  /** `<ItemInformation>`, at least once. */
  itemInformation: OneOrMore<ItemInformation>;
  /** `<Ext>`, optional. */
  ext?: Ext;
  problem?: never;
};

type WithProblem11 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  bibliographicDescription?: never;
  location?: never;
  callNumber?: never;
  summaryHoldingsInformation?: never;
  electronicResource?: never;
  itemInformation?: never;
  ext?: never;
};

type HoldingsSetFields = {
  /** `<HoldingsSetId>`, optional. */
  holdingsSetId?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type HoldingsSetWithProblem = HoldingsSetFields & WithProblem11;

type HoldingsSetWithItemInformation = HoldingsSetFields & WithItemInformation;

type WithItemInformationInput = {
  /** `<BibliographicDescription>`, optional. */
  bibliographicDescription?: BibliographicDescriptionInput;
  /** `<Location>`, optional. */
  location?: LocationInput;
  /** The shelf mark of the copy or of its catalogue record. `<CallNumber>`, optional. */
  callNumber?: string;
  /** `<SummaryHoldingsInformation>`, optional. */
  summaryHoldingsInformation?: HoldingsInformationInput;
  /** `<ElectronicResource>`, optional. */
  electronicResource?: ElectronicResourceInput;
  /** `<ItemInformation>`, at least once. */
  itemInformation: readonly ItemInformationInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  problem?: never;
};

type WithProblemInput11 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  bibliographicDescription?: never;
  location?: never;
  callNumber?: never;
  summaryHoldingsInformation?: never;
  electronicResource?: never;
  itemInformation?: never;
  ext?: never;
};

type HoldingsSetFieldsInput = {
  /** `<HoldingsSetId>`, optional. */
  holdingsSetId?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type HoldingsSetInputWithProblem = HoldingsSetFieldsInput & WithProblemInput11;

type HoldingsSetInputWithItemInformation = HoldingsSetFieldsInput & WithItemInformationInput;

type ItemCheckedOutFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<RequestId>`, optional. */
  requestId?: RequestId;
  /** `<ElectronicResourceProvidedFlag>`, optional. */
  electronicResourceProvidedFlag?: true;
  /** `<RenewalCount>`, optional. */
  renewalCount?: number;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemCheckedOutWithNonReturnableFlag = ItemCheckedOutFields & WithNonReturnableFlag2;

type ItemCheckedOutWithIndeterminateLoanPeriodFlag = ItemCheckedOutFields &
  WithIndeterminateLoanPeriodFlag2;

type ItemCheckedOutWithDateDue = ItemCheckedOutFields & WithDateDue;

type ItemCheckedOutFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<RequestId>`, optional. */
  requestId?: RequestIdInput;
  /** `<ElectronicResourceProvidedFlag>`, optional. */
  electronicResourceProvidedFlag?: true;
  /** `<RenewalCount>`, optional. */
  renewalCount?: number;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemCheckedOutInputWithNonReturnableFlag = ItemCheckedOutFieldsInput & WithNonReturnableFlag2;

type ItemCheckedOutInputWithIndeterminateLoanPeriodFlag = ItemCheckedOutFieldsInput &
  WithIndeterminateLoanPeriodFlag2;

type ItemCheckedOutInputWithDateDue = ItemCheckedOutFieldsInput & WithDateDueInput;

type NoDateDue = {
  dateDue?: never;
  indeterminateLoanPeriodFlag?: never;
  nonReturnableFlag?: never;
};

type ItemDetailsFields = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<BibliographicDescription>`, once. */
  bibliographicDescription: BibliographicDescription;
  /** `<DateCheckedOut>`, optional. */
  dateCheckedOut?: Instant;
  /** `<DateRenewed>`, any number of times. */
  dateRenewed: Instant[];
  /** `<DateReturned>`, optional. */
  dateReturned?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemDetailsPlain = ItemDetailsFields & NoDateDue;

type ItemDetailsWithNonReturnableFlag = ItemDetailsFields & WithNonReturnableFlag2;

type ItemDetailsWithIndeterminateLoanPeriodFlag = ItemDetailsFields &
  WithIndeterminateLoanPeriodFlag2;

type ItemDetailsWithDateDue = ItemDetailsFields & WithDateDue;

type ItemDetailsFieldsInput = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<BibliographicDescription>`, once. */
  bibliographicDescription: BibliographicDescriptionInput;
  /** `<DateCheckedOut>`, optional. */
  dateCheckedOut?: string | Date;
  /** `<DateRenewed>`, any number of times. */
  dateRenewed?: readonly (string | Date)[];
  /** `<DateReturned>`, optional. */
  dateReturned?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemDetailsInputPlain = ItemDetailsFieldsInput & NoDateDue;

type ItemDetailsInputWithNonReturnableFlag = ItemDetailsFieldsInput & WithNonReturnableFlag2;

type ItemDetailsInputWithIndeterminateLoanPeriodFlag = ItemDetailsFieldsInput &
  WithIndeterminateLoanPeriodFlag2;

type ItemDetailsInputWithDateDue = ItemDetailsFieldsInput & WithDateDueInput;

type WithRequestId3 = {
  /** `<RequestId>`, any number of times. */
  requestId: RequestId[];
  /** `<CurrentBorrower>`, optional. */
  currentBorrower?: UserReference;
  /** `<CurrentRequester>`, any number of times. */
  currentRequester: UserReference[];
  /** When the loan ends. `<DateDue>`, optional. */
  dateDue?: Instant;
  /** `<DateRecalled>`, optional. */
  dateRecalled?: Instant;
  /** `<HoldPickupDate>`, optional. */
  holdPickupDate?: Instant;
  /** `<ItemTransaction>`, optional. */
  itemTransaction?: ItemTransaction;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<ItemNote>`, optional. */
  itemNote?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
  problem?: never;
};

type WithProblem12 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  requestId?: never;
  currentBorrower?: never;
  currentRequester?: never;
  dateDue?: never;
  dateRecalled?: never;
  holdPickupDate?: never;
  itemTransaction?: never;
  itemOptionalFields?: never;
  itemNote?: never;
  ext?: never;
};

type ItemInformationFields = {
  /** `<ItemId>`, optional. */
  itemId?: ItemId;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemInformationWithProblem = ItemInformationFields & WithProblem12;

type ItemInformationWithRequestId = ItemInformationFields & WithRequestId3;

type WithRequestIdInput3 = {
  /** `<RequestId>`, any number of times. */
  requestId?: readonly RequestIdInput[];
  /** `<CurrentBorrower>`, optional. */
  currentBorrower?: UserReferenceInput;
  /** `<CurrentRequester>`, any number of times. */
  currentRequester?: readonly UserReferenceInput[];
  /** When the loan ends. `<DateDue>`, optional. */
  dateDue?: string | Date;
  /** `<DateRecalled>`, optional. */
  dateRecalled?: string | Date;
  /** `<HoldPickupDate>`, optional. */
  holdPickupDate?: string | Date;
  /** `<ItemTransaction>`, optional. */
  itemTransaction?: ItemTransactionInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<ItemNote>`, optional. */
  itemNote?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  problem?: never;
};

type WithProblemInput12 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  requestId?: never;
  currentBorrower?: never;
  currentRequester?: never;
  dateDue?: never;
  dateRecalled?: never;
  holdPickupDate?: never;
  itemTransaction?: never;
  itemOptionalFields?: never;
  itemNote?: never;
  ext?: never;
};

type ItemInformationFieldsInput = {
  /** `<ItemId>`, optional. */
  itemId?: ItemIdInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemInformationInputWithProblem = ItemInformationFieldsInput & WithProblemInput12;

type ItemInformationInputWithRequestId = ItemInformationFieldsInput & WithRequestIdInput3;

type ItemRequestCancelledFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, once. */
  userId: UserId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePair;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemRequestCancelledWithRequestId = ItemRequestCancelledFields & WithRequestId2;

type ItemRequestCancelledWithItemId = ItemRequestCancelledFields & WithItemId2;

type ItemRequestCancelledFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePairInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemRequestCancelledInputWithRequestId = ItemRequestCancelledFieldsInput & WithRequestIdInput2;

type ItemRequestCancelledInputWithItemId = ItemRequestCancelledFieldsInput & WithItemIdInput2;

type WithUserId4 = {
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  requestId?: never;
};

type WithRequestId4 = {
  /** `<RequestId>`, once. */
  requestId: RequestId;
  userId?: never;
  itemId?: never;
  requestType?: never;
};

type ItemRequestUpdatedFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<DeleteRequestFields>`, optional. */
  deleteRequestFields?: RequestFields;
  /** `<AddRequestFields>`, optional. */
  addRequestFields?: RequestFields;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemRequestUpdatedWithRequestId = ItemRequestUpdatedFields & WithRequestId4;

type ItemRequestUpdatedWithUserId = ItemRequestUpdatedFields & WithUserId4;

type WithUserIdInput4 = {
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  requestId?: never;
};

type WithRequestIdInput4 = {
  /** `<RequestId>`, once. */
  requestId: RequestIdInput;
  userId?: never;
  itemId?: never;
  requestType?: never;
};

type ItemRequestUpdatedFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<DeleteRequestFields>`, optional. */
  deleteRequestFields?: RequestFieldsInput;
  /** `<AddRequestFields>`, optional. */
  addRequestFields?: RequestFieldsInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemRequestUpdatedInputWithRequestId = ItemRequestUpdatedFieldsInput & WithRequestIdInput4;

type ItemRequestUpdatedInputWithUserId = ItemRequestUpdatedFieldsInput & WithUserIdInput4;

type WithItemId7 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  bibliographicId?: never;
  requestId?: never;
};

type WithBibliographicId = {
  /** `<BibliographicId>`, once. */
  bibliographicId: BibliographicId;
  /** `<RequestId>`, once. */
  requestId: RequestId;
  itemId?: never;
};

type ItemRequestedFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, once. */
  userId: UserId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, once. */
  requestScopeType: SchemeValuePair;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<EarliestDateNeeded>`, optional. */
  earliestDateNeeded?: Instant;
  /** `<NeedBeforeDate>`, optional. */
  needBeforeDate?: Instant;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePair;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: Instant;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: Instant;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemRequestedWithBibliographicId = ItemRequestedFields & WithBibliographicId;

type ItemRequestedWithItemId = ItemRequestedFields & WithItemId7;

type WithItemIdInput7 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  bibliographicId?: never;
  requestId?: never;
};

type WithBibliographicIdInput = {
  /** `<BibliographicId>`, once. */
  bibliographicId: BibliographicIdInput;
  /** `<RequestId>`, once. */
  requestId: RequestIdInput;
  itemId?: never;
};

type ItemRequestedFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, once. */
  requestScopeType: SchemeValuePairInput;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<EarliestDateNeeded>`, optional. */
  earliestDateNeeded?: string | Date;
  /** `<NeedBeforeDate>`, optional. */
  needBeforeDate?: string | Date;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePairInput;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: string | Date;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: string | Date;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemRequestedInputWithBibliographicId = ItemRequestedFieldsInput & WithBibliographicIdInput;

type ItemRequestedInputWithItemId = ItemRequestedFieldsInput & WithItemIdInput7;

type ItemShippedFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** When the item was sent. `<DateShipped>`, once. */
  dateShipped: Instant;
  /** `<ShippingInformation>`, once. */
  shippingInformation: ShippingInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemShippedWithRequestId = ItemShippedFields & WithRequestId2;

type ItemShippedWithItemId = ItemShippedFields & WithItemId2;

type ItemShippedFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** When the item was sent. `<DateShipped>`, once. */
  dateShipped: string | Date;
  /** `<ShippingInformation>`, once. */
  shippingInformation: ShippingInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemShippedInputWithRequestId = ItemShippedFieldsInput & WithRequestIdInput2;

type ItemShippedInputWithItemId = ItemShippedFieldsInput & WithItemIdInput2;

type WithDateDue2 = {
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: Instant;
  indeterminateLoanPeriodFlag?: never;
};

type WithIndeterminateLoanPeriodFlag3 = {
  /** `<IndeterminateLoanPeriodFlag>`, once. */
  indeterminateLoanPeriodFlag: true;
  dateDue?: never;
};

type LoanedItemFields = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<BibliographicId>`, any number of times. */
  bibliographicId: BibliographicId[];
  /** `<ReminderLevel>`, optional. */
  reminderLevel?: number;
  /** `<Amount>`, optional. */
  amount?: Amount;
  /** The title in the catalogue record. `<Title>`, optional. */
  title?: string;
  /** The type of item, such as a book. `<MediumType>`, optional. */
  mediumType?: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LoanedItemWithIndeterminateLoanPeriodFlag = LoanedItemFields &
  WithIndeterminateLoanPeriodFlag3;

type LoanedItemWithDateDue = LoanedItemFields & WithDateDue2;

type WithDateDueInput2 = {
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: string | Date;
  indeterminateLoanPeriodFlag?: never;
};

type LoanedItemFieldsInput = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<BibliographicId>`, any number of times. */
  bibliographicId?: readonly BibliographicIdInput[];
  /** `<ReminderLevel>`, optional. */
  reminderLevel?: number;
  /** `<Amount>`, optional. */
  amount?: AmountInput;
  /** The title in the catalogue record. `<Title>`, optional. */
  title?: string;
  /** The type of item, such as a book. `<MediumType>`, optional. */
  mediumType?: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LoanedItemInputWithIndeterminateLoanPeriodFlag = LoanedItemFieldsInput &
  WithIndeterminateLoanPeriodFlag3;

type LoanedItemInputWithDateDue = LoanedItemFieldsInput & WithDateDueInput2;

type WithCirculationStatus = {
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePair;
  itemUseRestrictionType?: never;
};

type WithItemUseRestrictionType = {
  /** `<ItemUseRestrictionType>`, once. */
  itemUseRestrictionType: SchemeValuePair;
  circulationStatus?: never;
};

type LoanedItemsCountFields = {
  /** `<LoanedItemCountValue>`, once. */
  loanedItemCountValue: number;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LoanedItemsCountWithItemUseRestrictionType = LoanedItemsCountFields &
  WithItemUseRestrictionType;

type LoanedItemsCountWithCirculationStatus = LoanedItemsCountFields & WithCirculationStatus;

type WithCirculationStatusInput = {
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePairInput;
  itemUseRestrictionType?: never;
};

type WithItemUseRestrictionTypeInput = {
  /** `<ItemUseRestrictionType>`, once. */
  itemUseRestrictionType: SchemeValuePairInput;
  circulationStatus?: never;
};

type LoanedItemsCountFieldsInput = {
  /** `<LoanedItemCountValue>`, once. */
  loanedItemCountValue: number;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LoanedItemsCountInputWithItemUseRestrictionType = LoanedItemsCountFieldsInput &
  WithItemUseRestrictionTypeInput;

type LoanedItemsCountInputWithCirculationStatus = LoanedItemsCountFieldsInput &
  WithCirculationStatusInput;

type WithProblem13 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  agencyId?: never;
  organizationNameInformation?: never;
  agencyAddressInformation?: never;
  authenticationPrompt?: never;
  applicationProfileSupportedType?: never;
  consortiumAgreement?: never;
  agencyUserPrivilegeType?: never;
};

type WithAgencyId3 = {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePair;
  /** `<OrganizationNameInformation>`, any number of times. */
  organizationNameInformation: OrganizationNameInformation[];
  /** `<AgencyAddressInformation>`, any number of times. */
  agencyAddressInformation: AgencyAddressInformation[];
  /** `<AuthenticationPrompt>`, any number of times. */
  authenticationPrompt: AuthenticationPrompt[];
  /** `<ApplicationProfileSupportedType>`, any number of times. */
  applicationProfileSupportedType: SchemeValuePair[];
  /** `<ConsortiumAgreement>`, any number of times. */
  consortiumAgreement: SchemeValuePair[];
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, any number of times. */
  agencyUserPrivilegeType: SchemeValuePair[];
  problem?: never;
};

type LookupAgencyResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupAgencyResponseWithAgencyId = LookupAgencyResponseFields & WithAgencyId3;

type LookupAgencyResponseWithProblem = LookupAgencyResponseFields & WithProblem13;

type WithProblemInput13 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  agencyId?: never;
  organizationNameInformation?: never;
  agencyAddressInformation?: never;
  authenticationPrompt?: never;
  applicationProfileSupportedType?: never;
  consortiumAgreement?: never;
  agencyUserPrivilegeType?: never;
};

type WithAgencyIdInput3 = {
  /** `<AgencyId>`, once. */
  agencyId: SchemeValuePairInput;
  /** `<OrganizationNameInformation>`, any number of times. */
  organizationNameInformation?: readonly OrganizationNameInformationInput[];
  /** `<AgencyAddressInformation>`, any number of times. */
  agencyAddressInformation?: readonly AgencyAddressInformationInput[];
  /** `<AuthenticationPrompt>`, any number of times. */
  authenticationPrompt?: readonly AuthenticationPromptInput[];
  /** `<ApplicationProfileSupportedType>`, any number of times. */
  applicationProfileSupportedType?: readonly SchemeValuePairInput[];
  /** `<ConsortiumAgreement>`, any number of times. */
  consortiumAgreement?: readonly SchemeValuePairInput[];
  /** A category of patrons, in the agency's or the consortium's own words. `<AgencyUserPrivilegeType>`, any number of times. */
  agencyUserPrivilegeType?: readonly SchemeValuePairInput[];
  problem?: never;
};

type LookupAgencyResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupAgencyResponseInputWithAgencyId = LookupAgencyResponseFieldsInput & WithAgencyIdInput3;

type LookupAgencyResponseInputWithProblem = LookupAgencyResponseFieldsInput & WithProblemInput13;

type WithRequestId5 = {
  /** `<RequestId>`, once. */
  requestId: RequestId;
  itemId?: never;
};

type LookupItemFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** `<CurrentBorrowerDesired>`, optional. */
  currentBorrowerDesired?: true;
  /** `<CurrentRequestersDesired>`, optional. */
  currentRequestersDesired?: true;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupItemWithRequestId = LookupItemFields & WithRequestId5;

type LookupItemWithItemId = LookupItemFields & WithItemId2;

type WithRequestIdInput5 = {
  /** `<RequestId>`, once. */
  requestId: RequestIdInput;
  itemId?: never;
};

type LookupItemFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** `<CurrentBorrowerDesired>`, optional. */
  currentBorrowerDesired?: true;
  /** `<CurrentRequestersDesired>`, optional. */
  currentRequestersDesired?: true;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupItemInputWithRequestId = LookupItemFieldsInput & WithRequestIdInput5;

type LookupItemInputWithItemId = LookupItemFieldsInput & WithItemIdInput2;

type WithProblem14 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
  requestId?: never;
  holdPickupDate?: never;
  dateRecalled?: never;
  itemTransaction?: never;
  itemOptionalFields?: never;
};

type WithItemId8 = {
  /** `<HoldPickupDate>`, optional. */
  holdPickupDate?: Instant;
  /** `<DateRecalled>`, optional. */
  dateRecalled?: Instant;
  /** `<ItemTransaction>`, optional. */
  itemTransaction?: ItemTransaction;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  problem?: never;
};

type LookupItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupItemResponseWithRequestId = LookupItemResponseFields & WithItemId8 & WithRequestId2;

type LookupItemResponseWithItemId = LookupItemResponseFields & WithItemId8 & WithItemId2;

type LookupItemResponseWithProblem = LookupItemResponseFields & WithProblem14;

type WithProblemInput14 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
  requestId?: never;
  holdPickupDate?: never;
  dateRecalled?: never;
  itemTransaction?: never;
  itemOptionalFields?: never;
};

type WithItemIdInput8 = {
  /** `<HoldPickupDate>`, optional. */
  holdPickupDate?: string | Date;
  /** `<DateRecalled>`, optional. */
  dateRecalled?: string | Date;
  /** `<ItemTransaction>`, optional. */
  itemTransaction?: ItemTransactionInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  problem?: never;
};

type LookupItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupItemResponseInputWithRequestId = LookupItemResponseFieldsInput &
  WithItemIdInput8 &
  WithRequestIdInput2;

type LookupItemResponseInputWithItemId = LookupItemResponseFieldsInput &
  WithItemIdInput8 &
  WithItemIdInput2;

type LookupItemResponseInputWithProblem = LookupItemResponseFieldsInput & WithProblemInput14;

type WithBibliographicId2 = {
  /** `<BibliographicId>`, at least once. */
  bibliographicId: OneOrMore<BibliographicId>;
  holdingsSetId?: never;
  itemId?: never;
};

type WithHoldingsSetId = {
  /** `<HoldingsSetId>`, at least once. */
  holdingsSetId: OneOrMore<string>;
  bibliographicId?: never;
  itemId?: never;
};

type WithItemId9 = {
  /** `<ItemId>`, at least once. */
  itemId: OneOrMore<ItemId>;
  bibliographicId?: never;
  holdingsSetId?: never;
};

type LookupItemSetFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** `<CurrentBorrowerDesired>`, optional. */
  currentBorrowerDesired?: true;
  /** `<CurrentRequestersDesired>`, optional. */
  currentRequestersDesired?: true;
  /** `<MaximumItemsCount>`, optional. */
  maximumItemsCount?: number;
  /** `<NextItemToken>`, optional. */
  nextItemToken?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupItemSetWithItemId = LookupItemSetFields & WithItemId9;

type LookupItemSetWithHoldingsSetId = LookupItemSetFields & WithHoldingsSetId;

type LookupItemSetWithBibliographicId = LookupItemSetFields & WithBibliographicId2;

type WithBibliographicIdInput2 = {
  /** `<BibliographicId>`, at least once. */
  bibliographicId: readonly BibliographicIdInput[];
  holdingsSetId?: never;
  itemId?: never;
};

type WithHoldingsSetIdInput = {
  /** `<HoldingsSetId>`, at least once. */
  holdingsSetId: readonly string[];
  bibliographicId?: never;
  itemId?: never;
};

type WithItemIdInput9 = {
  /** `<ItemId>`, at least once. */
  itemId: readonly ItemIdInput[];
  bibliographicId?: never;
  holdingsSetId?: never;
};

type LookupItemSetFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** `<CurrentBorrowerDesired>`, optional. */
  currentBorrowerDesired?: true;
  /** `<CurrentRequestersDesired>`, optional. */
  currentRequestersDesired?: true;
  /** `<MaximumItemsCount>`, optional. */
  maximumItemsCount?: number;
  /** `<NextItemToken>`, optional. */
  nextItemToken?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupItemSetInputWithItemId = LookupItemSetFieldsInput & WithItemIdInput9;

type LookupItemSetInputWithHoldingsSetId = LookupItemSetFieldsInput & WithHoldingsSetIdInput;

type LookupItemSetInputWithBibliographicId = LookupItemSetFieldsInput & WithBibliographicIdInput2;

type WithProblem15 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  bibInformation?: never;
  nextItemToken?: never;
};

type WithBibInformation = {
  /** `<BibInformation>`, at least once. */
  bibInformation: OneOrMore<BibInformation>;
  /** `<NextItemToken>`, optional. */
  nextItemToken?: string;
  problem?: never;
};

type LookupItemSetResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupItemSetResponseWithBibInformation = LookupItemSetResponseFields & WithBibInformation;

type LookupItemSetResponseWithProblem = LookupItemSetResponseFields & WithProblem15;

type WithProblemInput15 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  bibInformation?: never;
  nextItemToken?: never;
};

type WithBibInformationInput = {
  /** `<BibInformation>`, at least once. */
  bibInformation: readonly BibInformationInput[];
  /** `<NextItemToken>`, optional. */
  nextItemToken?: string;
  problem?: never;
};

type LookupItemSetResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupItemSetResponseInputWithBibInformation = LookupItemSetResponseFieldsInput &
  WithBibInformationInput;

type LookupItemSetResponseInputWithProblem = LookupItemSetResponseFieldsInput & WithProblemInput15;

type WithUserId5 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  requestId?: never;
};

type WithRequestId6 = {
  /** `<RequestId>`, once. */
  requestId: RequestId;
  userId?: never;
  authenticationInput?: never;
  itemId?: never;
  requestType?: never;
};

type LookupRequestFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<RequestElementType>`, any number of times. */
  requestElementType: SchemeValuePair[];
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupRequestWithRequestId = LookupRequestFields & WithRequestId6;

type LookupRequestWithAuthenticationInput = LookupRequestFields &
  WithUserId5 &
  WithAuthenticationInput;

type LookupRequestWithUserId = LookupRequestFields & WithUserId5 & WithUserId;

type WithUserIdInput5 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  requestId?: never;
};

type WithRequestIdInput6 = {
  /** `<RequestId>`, once. */
  requestId: RequestIdInput;
  userId?: never;
  authenticationInput?: never;
  itemId?: never;
  requestType?: never;
};

type LookupRequestFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<RequestElementType>`, any number of times. */
  requestElementType?: readonly SchemeValuePairInput[];
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupRequestInputWithRequestId = LookupRequestFieldsInput & WithRequestIdInput6;

type LookupRequestInputWithAuthenticationInput = LookupRequestFieldsInput &
  WithUserIdInput5 &
  WithAuthenticationInputInput;

type LookupRequestInputWithUserId = LookupRequestFieldsInput & WithUserIdInput5 & WithUserIdInput;

type WithProblem16 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
  requestId?: never;
  userId?: never;
  requestType?: never;
  requestScopeType?: never;
  requestStatusType?: never;
  holdQueuePosition?: never;
  shippingInformation?: never;
  earliestDateNeeded?: never;
  needBeforeDate?: never;
  pickupDate?: never;
  pickupLocation?: never;
  pickupExpiryDate?: never;
  dateOfUserRequest?: never;
  dateAvailable?: never;
  acknowledgedFeeAmount?: never;
  paidFeeAmount?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId10 = {
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** The kind of request, such as a hold. `<RequestType>`, optional. */
  requestType?: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePair;
  /** `<RequestStatusType>`, optional. */
  requestStatusType?: SchemeValuePair;
  /** `<HoldQueuePosition>`, optional. */
  holdQueuePosition?: number;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<EarliestDateNeeded>`, optional. */
  earliestDateNeeded?: Instant;
  /** `<NeedBeforeDate>`, optional. */
  needBeforeDate?: Instant;
  /** `<PickupDate>`, optional. */
  pickupDate?: Instant;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePair;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: Instant;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: Instant;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type LookupRequestResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupRequestResponseWithRequestId = LookupRequestResponseFields &
  WithItemId10 &
  WithRequestId2;

type LookupRequestResponseWithItemId = LookupRequestResponseFields & WithItemId10 & WithItemId2;

type LookupRequestResponseWithProblem = LookupRequestResponseFields & WithProblem16;

type WithProblemInput16 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
  requestId?: never;
  userId?: never;
  requestType?: never;
  requestScopeType?: never;
  requestStatusType?: never;
  holdQueuePosition?: never;
  shippingInformation?: never;
  earliestDateNeeded?: never;
  needBeforeDate?: never;
  pickupDate?: never;
  pickupLocation?: never;
  pickupExpiryDate?: never;
  dateOfUserRequest?: never;
  dateAvailable?: never;
  acknowledgedFeeAmount?: never;
  paidFeeAmount?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput10 = {
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, optional. */
  requestType?: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePairInput;
  /** `<RequestStatusType>`, optional. */
  requestStatusType?: SchemeValuePairInput;
  /** `<HoldQueuePosition>`, optional. */
  holdQueuePosition?: number;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<EarliestDateNeeded>`, optional. */
  earliestDateNeeded?: string | Date;
  /** `<NeedBeforeDate>`, optional. */
  needBeforeDate?: string | Date;
  /** `<PickupDate>`, optional. */
  pickupDate?: string | Date;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePairInput;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: string | Date;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: string | Date;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type LookupRequestResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupRequestResponseInputWithRequestId = LookupRequestResponseFieldsInput &
  WithItemIdInput10 &
  WithRequestIdInput2;

type LookupRequestResponseInputWithItemId = LookupRequestResponseFieldsInput &
  WithItemIdInput10 &
  WithItemIdInput2;

type LookupRequestResponseInputWithProblem = LookupRequestResponseFieldsInput & WithProblemInput16;

type LookupUserFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<LoanedItemsDesired>`, optional. */
  loanedItemsDesired?: true;
  /** `<RequestedItemsDesired>`, optional. */
  requestedItemsDesired?: true;
  /** `<UserFiscalAccountDesired>`, optional. */
  userFiscalAccountDesired?: true;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupUserWithAuthenticationInput = LookupUserFields & WithAuthenticationInput;

type LookupUserWithUserId = LookupUserFields & WithUserId;

type LookupUserFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<LoanedItemsDesired>`, optional. */
  loanedItemsDesired?: true;
  /** `<RequestedItemsDesired>`, optional. */
  requestedItemsDesired?: true;
  /** `<UserFiscalAccountDesired>`, optional. */
  userFiscalAccountDesired?: true;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupUserInputWithAuthenticationInput = LookupUserFieldsInput & WithAuthenticationInputInput;

type LookupUserInputWithUserId = LookupUserFieldsInput & WithUserIdInput;

type WithProblem17 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  userId?: never;
  userFiscalAccount?: never;
  loanedItemsCount?: never;
  loanedItem?: never;
  requestedItemsCount?: never;
  requestedItem?: never;
  userOptionalFields?: never;
};

type WithUserId6 = {
  /** `<UserId>`, once. */
  userId: UserId;
  /** `<UserFiscalAccount>`, any number of times. */
  userFiscalAccount: UserFiscalAccount[];
  /** `<LoanedItemsCount>`, any number of times. */
  loanedItemsCount: LoanedItemsCount[];
  /** `<LoanedItem>`, any number of times. */
  loanedItem: LoanedItem[];
  /** `<RequestedItemsCount>`, any number of times. */
  requestedItemsCount: RequestedItemsCount[];
  /** `<RequestedItem>`, any number of times. */
  requestedItem: RequestedItem[];
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type LookupUserResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupUserResponseWithUserId = LookupUserResponseFields & WithUserId6;

type LookupUserResponseWithProblem = LookupUserResponseFields & WithProblem17;

type WithProblemInput17 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  userId?: never;
  userFiscalAccount?: never;
  loanedItemsCount?: never;
  loanedItem?: never;
  requestedItemsCount?: never;
  requestedItem?: never;
  userOptionalFields?: never;
};

type WithUserIdInput6 = {
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** `<UserFiscalAccount>`, any number of times. */
  userFiscalAccount?: readonly UserFiscalAccountInput[];
  /** `<LoanedItemsCount>`, any number of times. */
  loanedItemsCount?: readonly LoanedItemsCountInput[];
  /** `<LoanedItem>`, any number of times. */
  loanedItem?: readonly LoanedItemInput[];
  /** `<RequestedItemsCount>`, any number of times. */
  requestedItemsCount?: readonly RequestedItemsCountInput[];
  /** `<RequestedItem>`, any number of times. */
  requestedItem?: readonly RequestedItemInput[];
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type LookupUserResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupUserResponseInputWithUserId = LookupUserResponseFieldsInput & WithUserIdInput6;

type LookupUserResponseInputWithProblem = LookupUserResponseFieldsInput & WithProblemInput17;

type WithPersonalNameInformation = {
  /** `<PersonalNameInformation>`, once. */
  personalNameInformation: PersonalNameInformation;
  organizationNameInformation?: never;
};

type WithOrganizationNameInformation = {
  /** `<OrganizationNameInformation>`, at least once. */
  organizationNameInformation: OneOrMore<OrganizationNameInformation>;
  personalNameInformation?: never;
};

type NameInformationFields = {
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type NameInformationWithOrganizationNameInformation = NameInformationFields &
  WithOrganizationNameInformation;

type NameInformationWithPersonalNameInformation = NameInformationFields &
  WithPersonalNameInformation;

type WithPersonalNameInformationInput = {
  /** `<PersonalNameInformation>`, once. */
  personalNameInformation: PersonalNameInformationInput;
  organizationNameInformation?: never;
};

type WithOrganizationNameInformationInput = {
  /** `<OrganizationNameInformation>`, at least once. */
  organizationNameInformation: readonly OrganizationNameInformationInput[];
  personalNameInformation?: never;
};

type NameInformationFieldsInput = {
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type NameInformationInputWithOrganizationNameInformation = NameInformationFieldsInput &
  WithOrganizationNameInformationInput;

type NameInformationInputWithPersonalNameInformation = NameInformationFieldsInput &
  WithPersonalNameInformationInput;

type WithUnstructuredPersonalUserName = {
  /** `<UnstructuredPersonalUserName>`, once. */
  unstructuredPersonalUserName: string;
  structuredPersonalUserName?: never;
};

type WithStructuredPersonalUserName = {
  /** `<StructuredPersonalUserName>`, once. */
  structuredPersonalUserName: StructuredPersonalUserName;
  /** `<UnstructuredPersonalUserName>`, optional. */
  unstructuredPersonalUserName?: string;
};

type PersonalNameInformationFields = {
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type PersonalNameInformationWithStructuredPersonalUserName = PersonalNameInformationFields &
  WithStructuredPersonalUserName;

type PersonalNameInformationWithUnstructuredPersonalUserName = PersonalNameInformationFields &
  WithUnstructuredPersonalUserName;

type WithStructuredPersonalUserNameInput = {
  /** `<StructuredPersonalUserName>`, once. */
  structuredPersonalUserName: StructuredPersonalUserNameInput;
  /** `<UnstructuredPersonalUserName>`, optional. */
  unstructuredPersonalUserName?: string;
};

type PersonalNameInformationFieldsInput = {
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type PersonalNameInformationInputWithStructuredPersonalUserName =
  PersonalNameInformationFieldsInput & WithStructuredPersonalUserNameInput;

type PersonalNameInformationInputWithUnstructuredPersonalUserName =
  PersonalNameInformationFieldsInput & WithUnstructuredPersonalUserName;

type WithStructuredAddress = {
  /** `<StructuredAddress>`, once. */
  structuredAddress: StructuredAddress;
  unstructuredAddress?: never;
};

type WithUnstructuredAddress = {
  /** `<UnstructuredAddress>`, once. */
  unstructuredAddress: UnstructuredAddress;
  structuredAddress?: never;
};

type PhysicalAddressFields = {
  /** `<PhysicalAddressType>`, once. */
  physicalAddressType: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type PhysicalAddressWithUnstructuredAddress = PhysicalAddressFields & WithUnstructuredAddress;

type PhysicalAddressWithStructuredAddress = PhysicalAddressFields & WithStructuredAddress;

type WithStructuredAddressInput = {
  /** `<StructuredAddress>`, once. */
  structuredAddress: StructuredAddressInput;
  unstructuredAddress?: never;
};

type WithUnstructuredAddressInput = {
  /** `<UnstructuredAddress>`, once. */
  unstructuredAddress: UnstructuredAddressInput;
  structuredAddress?: never;
};

type PhysicalAddressFieldsInput = {
  /** `<PhysicalAddressType>`, once. */
  physicalAddressType: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type PhysicalAddressInputWithUnstructuredAddress = PhysicalAddressFieldsInput &
  WithUnstructuredAddressInput;

type PhysicalAddressInputWithStructuredAddress = PhysicalAddressFieldsInput &
  WithStructuredAddressInput;

type WithProblem18 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
  userId?: never;
  dateDue?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId11 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** When the loan ends. `<DateDue>`, optional. */
  dateDue?: Instant;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type RecallItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RecallItemResponseWithItemId = RecallItemResponseFields & WithItemId11;

type RecallItemResponseWithProblem = RecallItemResponseFields & WithProblem18;

type WithProblemInput18 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
  userId?: never;
  dateDue?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput11 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** When the loan ends. `<DateDue>`, optional. */
  dateDue?: string | Date;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type RecallItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RecallItemResponseInputWithItemId = RecallItemResponseFieldsInput & WithItemIdInput11;

type RecallItemResponseInputWithProblem = RecallItemResponseFieldsInput & WithProblemInput18;

type RenewItemFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** The due date that is asked for. `<DesiredDateDue>`, optional. */
  desiredDateDue?: Instant;
  /** `<DesiredDateForReturn>`, optional. */
  desiredDateForReturn?: Instant;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RenewItemWithAuthenticationInput = RenewItemFields & WithAuthenticationInput;

type RenewItemWithUserId = RenewItemFields & WithUserId;

type RenewItemFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** The due date that is asked for. `<DesiredDateDue>`, optional. */
  desiredDateDue?: string | Date;
  /** `<DesiredDateForReturn>`, optional. */
  desiredDateForReturn?: string | Date;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RenewItemInputWithAuthenticationInput = RenewItemFieldsInput & WithAuthenticationInputInput;

type RenewItemInputWithUserId = RenewItemFieldsInput & WithUserIdInput;

type WithProblem19 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: Amount;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType: SchemeValuePair[];
  pending?: never;
  itemId?: never;
  userId?: never;
  dateDue?: never;
  dateForReturn?: never;
  renewalCount?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithPending = {
  /** `<Pending>`, once. */
  pending: Pending;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
  itemId?: never;
  userId?: never;
  dateDue?: never;
  dateForReturn?: never;
  renewalCount?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId12 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** When the loan ends. `<DateDue>`, optional. */
  dateDue?: Instant;
  /** `<DateForReturn>`, optional. */
  dateForReturn?: Instant;
  /** `<RenewalCount>`, optional. */
  renewalCount?: number;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
  pending?: never;
};

type RenewItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RenewItemResponseWithItemId = RenewItemResponseFields & WithItemId12;

type RenewItemResponseWithPending = RenewItemResponseFields & WithPending;

type RenewItemResponseWithProblem = RenewItemResponseFields & WithProblem19;

type WithProblemInput19 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: AmountInput;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType?: readonly SchemeValuePairInput[];
  pending?: never;
  itemId?: never;
  userId?: never;
  dateDue?: never;
  dateForReturn?: never;
  renewalCount?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithPendingInput = {
  /** `<Pending>`, once. */
  pending: PendingInput;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
  itemId?: never;
  userId?: never;
  dateDue?: never;
  dateForReturn?: never;
  renewalCount?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput12 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** When the loan ends. `<DateDue>`, optional. */
  dateDue?: string | Date;
  /** `<DateForReturn>`, optional. */
  dateForReturn?: string | Date;
  /** `<RenewalCount>`, optional. */
  renewalCount?: number;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
  pending?: never;
};

type RenewItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RenewItemResponseInputWithItemId = RenewItemResponseFieldsInput & WithItemIdInput12;

type RenewItemResponseInputWithPending = RenewItemResponseFieldsInput & WithPendingInput;

type RenewItemResponseInputWithProblem = RenewItemResponseFieldsInput & WithProblemInput19;

type ReportCirculationStatusChangeFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ReportCirculationStatusChangeFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type WithProblem20 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
  userId?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId13 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type ReportCirculationStatusChangeResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ReportCirculationStatusChangeResponseWithItemId = ReportCirculationStatusChangeResponseFields &
  WithItemId13;

type ReportCirculationStatusChangeResponseWithProblem =
  ReportCirculationStatusChangeResponseFields & WithProblem20;

type WithProblemInput20 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
  userId?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput13 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type ReportCirculationStatusChangeResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ReportCirculationStatusChangeResponseInputWithItemId =
  ReportCirculationStatusChangeResponseFieldsInput & WithItemIdInput13;

type ReportCirculationStatusChangeResponseInputWithProblem =
  ReportCirculationStatusChangeResponseFieldsInput & WithProblemInput20;

type WithItemId14 = {
  /** `<ItemId>`, at least once. */
  itemId: OneOrMore<ItemId>;
  bibliographicId?: never;
};

type WithBibliographicId3 = {
  /** `<BibliographicId>`, at least once. */
  bibliographicId: OneOrMore<BibliographicId>;
  /** `<ItemId>`, any number of times. */
  itemId: ItemId[];
};

type RequestItemFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<RequestId>`, optional. */
  requestId?: RequestId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, once. */
  requestScopeType: SchemeValuePair;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<EarliestDateNeeded>`, optional. */
  earliestDateNeeded?: Instant;
  /** `<NeedBeforeDate>`, optional. */
  needBeforeDate?: Instant;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePair;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType: SchemeValuePair[];
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RequestItemWithAuthenticationInputAndBibliographicId = RequestItemFields &
  WithAuthenticationInput &
  WithBibliographicId3;

type RequestItemWithAuthenticationInputAndItemId = RequestItemFields &
  WithAuthenticationInput &
  WithItemId14;

type RequestItemWithUserIdAndBibliographicId = RequestItemFields &
  WithUserId &
  WithBibliographicId3;

type RequestItemWithUserIdAndItemId = RequestItemFields & WithUserId & WithItemId14;

type WithItemIdInput14 = {
  /** `<ItemId>`, at least once. */
  itemId: readonly ItemIdInput[];
  bibliographicId?: never;
};

type WithBibliographicIdInput3 = {
  /** `<BibliographicId>`, at least once. */
  bibliographicId: readonly BibliographicIdInput[];
  /** `<ItemId>`, any number of times. */
  itemId?: readonly ItemIdInput[];
};

type RequestItemFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<RequestId>`, optional. */
  requestId?: RequestIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, once. */
  requestScopeType: SchemeValuePairInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<EarliestDateNeeded>`, optional. */
  earliestDateNeeded?: string | Date;
  /** `<NeedBeforeDate>`, optional. */
  needBeforeDate?: string | Date;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePairInput;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RequestItemInputWithAuthenticationInputAndBibliographicId = RequestItemFieldsInput &
  WithAuthenticationInputInput &
  WithBibliographicIdInput3;

type RequestItemInputWithAuthenticationInputAndItemId = RequestItemFieldsInput &
  WithAuthenticationInputInput &
  WithItemIdInput14;

type RequestItemInputWithUserIdAndBibliographicId = RequestItemFieldsInput &
  WithUserIdInput &
  WithBibliographicIdInput3;

type RequestItemInputWithUserIdAndItemId = RequestItemFieldsInput &
  WithUserIdInput &
  WithItemIdInput14;

type WithProblem21 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: Amount;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType: SchemeValuePair[];
  itemId?: never;
  requestId?: never;
  userId?: never;
  requestType?: never;
  requestScopeType?: never;
  shippingInformation?: never;
  dateAvailable?: never;
  holdPickupDate?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId15 = {
  /** `<UserId>`, once. */
  userId: UserId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, once. */
  requestScopeType: SchemeValuePair;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: Instant;
  /** `<HoldPickupDate>`, optional. */
  holdPickupDate?: Instant;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
};

type RequestItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RequestItemResponseWithRequestId = RequestItemResponseFields & WithItemId15 & WithRequestId2;

type RequestItemResponseWithItemId = RequestItemResponseFields & WithItemId15 & WithItemId2;

type RequestItemResponseWithProblem = RequestItemResponseFields & WithProblem21;

type WithProblemInput21 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: AmountInput;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType?: readonly SchemeValuePairInput[];
  itemId?: never;
  requestId?: never;
  userId?: never;
  requestType?: never;
  requestScopeType?: never;
  shippingInformation?: never;
  dateAvailable?: never;
  holdPickupDate?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput15 = {
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, once. */
  requestScopeType: SchemeValuePairInput;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: string | Date;
  /** `<HoldPickupDate>`, optional. */
  holdPickupDate?: string | Date;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
};

type RequestItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RequestItemResponseInputWithRequestId = RequestItemResponseFieldsInput &
  WithItemIdInput15 &
  WithRequestIdInput2;

type RequestItemResponseInputWithItemId = RequestItemResponseFieldsInput &
  WithItemIdInput15 &
  WithItemIdInput2;

type RequestItemResponseInputWithProblem = RequestItemResponseFieldsInput & WithProblemInput21;

type RequestedItemFields = {
  /** `<BibliographicId>`, any number of times. */
  bibliographicId: BibliographicId[];
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** `<RequestStatusType>`, once. */
  requestStatusType: SchemeValuePair;
  /** `<DatePlaced>`, once. */
  datePlaced: Instant;
  /** `<PickupDate>`, optional. */
  pickupDate?: Instant;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePair;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** `<ReminderLevel>`, optional. */
  reminderLevel?: number;
  /** `<HoldQueuePosition>`, optional. */
  holdQueuePosition?: number;
  /** The title in the catalogue record. `<Title>`, optional. */
  title?: string;
  /** The type of item, such as a book. `<MediumType>`, optional. */
  mediumType?: SchemeValuePair;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RequestedItemWithRequestId = RequestedItemFields & WithRequestId2;

type RequestedItemWithItemId = RequestedItemFields & WithItemId2;

type RequestedItemFieldsInput = {
  /** `<BibliographicId>`, any number of times. */
  bibliographicId?: readonly BibliographicIdInput[];
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** `<RequestStatusType>`, once. */
  requestStatusType: SchemeValuePairInput;
  /** `<DatePlaced>`, once. */
  datePlaced: string | Date;
  /** `<PickupDate>`, optional. */
  pickupDate?: string | Date;
  /** `<PickupLocation>`, optional. */
  pickupLocation?: SchemeValuePairInput;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** `<ReminderLevel>`, optional. */
  reminderLevel?: number;
  /** `<HoldQueuePosition>`, optional. */
  holdQueuePosition?: number;
  /** The title in the catalogue record. `<Title>`, optional. */
  title?: string;
  /** The type of item, such as a book. `<MediumType>`, optional. */
  mediumType?: SchemeValuePairInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RequestedItemInputWithRequestId = RequestedItemFieldsInput & WithRequestIdInput2;

type RequestedItemInputWithItemId = RequestedItemFieldsInput & WithItemIdInput2;

type WithRequestType = {
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  circulationStatus?: never;
  itemUseRestrictionType?: never;
};

type WithCirculationStatus2 = {
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePair;
  requestType?: never;
  itemUseRestrictionType?: never;
};

type WithItemUseRestrictionType2 = {
  /** `<ItemUseRestrictionType>`, once. */
  itemUseRestrictionType: SchemeValuePair;
  requestType?: never;
  circulationStatus?: never;
};

type RequestedItemsCountFields = {
  /** `<RequestedItemCountValue>`, once. */
  requestedItemCountValue: number;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RequestedItemsCountWithItemUseRestrictionType = RequestedItemsCountFields &
  WithItemUseRestrictionType2;

type RequestedItemsCountWithCirculationStatus = RequestedItemsCountFields & WithCirculationStatus2;

type RequestedItemsCountWithRequestType = RequestedItemsCountFields & WithRequestType;

type WithRequestTypeInput = {
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  circulationStatus?: never;
  itemUseRestrictionType?: never;
};

type WithCirculationStatusInput2 = {
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePairInput;
  requestType?: never;
  itemUseRestrictionType?: never;
};

type WithItemUseRestrictionTypeInput2 = {
  /** `<ItemUseRestrictionType>`, once. */
  itemUseRestrictionType: SchemeValuePairInput;
  requestType?: never;
  circulationStatus?: never;
};

type RequestedItemsCountFieldsInput = {
  /** `<RequestedItemCountValue>`, once. */
  requestedItemCountValue: number;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RequestedItemsCountInputWithItemUseRestrictionType = RequestedItemsCountFieldsInput &
  WithItemUseRestrictionTypeInput2;

type RequestedItemsCountInputWithCirculationStatus = RequestedItemsCountFieldsInput &
  WithCirculationStatusInput2;

type RequestedItemsCountInputWithRequestType = RequestedItemsCountFieldsInput &
  WithRequestTypeInput;

type WithProblem22 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  userId?: never;
  dateSent?: never;
  dateWillSend?: never;
};

type WithDateSent = {
  /** `<DateSent>`, once. */
  dateSent: Instant;
  dateWillSend?: never;
};

type WithDateWillSend = {
  /** `<DateWillSend>`, once. */
  dateWillSend: Instant;
  dateSent?: never;
};

type NoDateSent = {
  dateSent?: never;
  dateWillSend?: never;
};

type SendUserNoticeResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type SendUserNoticeResponsePlain = SendUserNoticeResponseFields & WithUserId3 & NoDateSent;

type SendUserNoticeResponseWithDateWillSend = SendUserNoticeResponseFields &
  WithUserId3 &
  WithDateWillSend;

type SendUserNoticeResponseWithDateSent = SendUserNoticeResponseFields & WithUserId3 & WithDateSent;

type SendUserNoticeResponseWithProblem = SendUserNoticeResponseFields & WithProblem22;

type WithProblemInput22 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  userId?: never;
  dateSent?: never;
  dateWillSend?: never;
};

type WithDateSentInput = {
  /** `<DateSent>`, once. */
  dateSent: string | Date;
  dateWillSend?: never;
};

type WithDateWillSendInput = {
  /** `<DateWillSend>`, once. */
  dateWillSend: string | Date;
  dateSent?: never;
};

type SendUserNoticeResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type SendUserNoticeResponseInputPlain = SendUserNoticeResponseFieldsInput &
  WithUserIdInput3 &
  NoDateSent;

type SendUserNoticeResponseInputWithDateWillSend = SendUserNoticeResponseFieldsInput &
  WithUserIdInput3 &
  WithDateWillSendInput;

type SendUserNoticeResponseInputWithDateSent = SendUserNoticeResponseFieldsInput &
  WithUserIdInput3 &
  WithDateSentInput;

type SendUserNoticeResponseInputWithProblem = SendUserNoticeResponseFieldsInput &
  WithProblemInput22;

type ShippingInformationFields = {
  /** `<ShippingInstructions>`, optional. */
  shippingInstructions?: string;
  /** `<ShippingNote>`, optional. */
  shippingNote?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ShippingInformationWithElectronicAddress = ShippingInformationFields & WithElectronicAddress;

type ShippingInformationWithPhysicalAddress = ShippingInformationFields & WithPhysicalAddress;

type ShippingInformationFieldsInput = {
  /** `<ShippingInstructions>`, optional. */
  shippingInstructions?: string;
  /** `<ShippingNote>`, optional. */
  shippingNote?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ShippingInformationInputWithElectronicAddress = ShippingInformationFieldsInput &
  WithElectronicAddressInput;

type ShippingInformationInputWithPhysicalAddress = ShippingInformationFieldsInput &
  WithPhysicalAddressInput;

type WithDistrict = {
  /** `<District>`, once. */
  district: string;
  postOfficeBox?: never;
  street?: never;
};

type WithPostOfficeBox = {
  /** `<PostOfficeBox>`, once. */
  postOfficeBox: string;
  /** `<District>`, optional. */
  district?: string;
  street?: never;
};

type WithStreet = {
  /** `<Street>`, once. */
  street: string;
  /** `<PostOfficeBox>`, optional. */
  postOfficeBox?: string;
  /** `<District>`, optional. */
  district?: string;
};

type WithDistrict2 = {
  /** `<LocationWithinBuilding>`, optional. */
  locationWithinBuilding?: string;
  /** `<HouseName>`, optional. */
  houseName?: string;
  line1?: never;
  line2?: never;
};

type WithLine1 = {
  /** `<Line1>`, once. */
  line1: string;
  /** `<Line2>`, optional. */
  line2?: string;
  locationWithinBuilding?: never;
  houseName?: never;
  district?: never;
  postOfficeBox?: never;
  street?: never;
};

type StructuredAddressFields = {
  /** `<Locality>`, optional. */
  locality?: string;
  /** `<Region>`, optional. */
  region?: string;
  /** `<Country>`, optional. */
  country?: string;
  /** `<PostalCode>`, optional. */
  postalCode?: string;
  /** `<CareOf>`, optional. */
  careOf?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type StructuredAddressWithLine1 = StructuredAddressFields & WithLine1;

type StructuredAddressWithStreet = StructuredAddressFields & WithDistrict2 & WithStreet;

type StructuredAddressWithPostOfficeBox = StructuredAddressFields &
  WithDistrict2 &
  WithPostOfficeBox;

type StructuredAddressWithDistrict = StructuredAddressFields & WithDistrict2 & WithDistrict;

type StructuredAddressFieldsInput = {
  /** `<Locality>`, optional. */
  locality?: string;
  /** `<Region>`, optional. */
  region?: string;
  /** `<Country>`, optional. */
  country?: string;
  /** `<PostalCode>`, optional. */
  postalCode?: string;
  /** `<CareOf>`, optional. */
  careOf?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type StructuredAddressInputWithLine1 = StructuredAddressFieldsInput & WithLine1;

type StructuredAddressInputWithStreet = StructuredAddressFieldsInput & WithDistrict2 & WithStreet;

type StructuredAddressInputWithPostOfficeBox = StructuredAddressFieldsInput &
  WithDistrict2 &
  WithPostOfficeBox;

type StructuredAddressInputWithDistrict = StructuredAddressFieldsInput &
  WithDistrict2 &
  WithDistrict;

type WithHoldingsChronology = {
  /** `<HoldingsChronology>`, once. */
  holdingsChronology: HoldingsChronology;
  holdingsEnumeration?: never;
};

type WithHoldingsEnumeration = {
  /** `<HoldingsEnumeration>`, once. */
  holdingsEnumeration: HoldingsEnumeration;
  /** `<HoldingsChronology>`, optional. */
  holdingsChronology?: HoldingsChronology;
};

type StructuredHoldingsDataFields = {
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type StructuredHoldingsDataWithHoldingsEnumeration = StructuredHoldingsDataFields &
  WithHoldingsEnumeration;

type StructuredHoldingsDataWithHoldingsChronology = StructuredHoldingsDataFields &
  WithHoldingsChronology;

type WithHoldingsChronologyInput = {
  /** `<HoldingsChronology>`, once. */
  holdingsChronology: HoldingsChronologyInput;
  holdingsEnumeration?: never;
};

type WithHoldingsEnumerationInput = {
  /** `<HoldingsEnumeration>`, once. */
  holdingsEnumeration: HoldingsEnumerationInput;
  /** `<HoldingsChronology>`, optional. */
  holdingsChronology?: HoldingsChronologyInput;
};

type StructuredHoldingsDataFieldsInput = {
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type StructuredHoldingsDataInputWithHoldingsEnumeration = StructuredHoldingsDataFieldsInput &
  WithHoldingsEnumerationInput;

type StructuredHoldingsDataInputWithHoldingsChronology = StructuredHoldingsDataFieldsInput &
  WithHoldingsChronologyInput;

type UndoCheckOutItemFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<RequestId>`, optional. */
  requestId?: RequestId;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UndoCheckOutItemPlain = UndoCheckOutItemFields & NoUserId;

type UndoCheckOutItemWithAuthenticationInput = UndoCheckOutItemFields & WithAuthenticationInput;

type UndoCheckOutItemWithUserId = UndoCheckOutItemFields & WithUserId;

type UndoCheckOutItemFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<RequestId>`, optional. */
  requestId?: RequestIdInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UndoCheckOutItemInputPlain = UndoCheckOutItemFieldsInput & NoUserId;

type UndoCheckOutItemInputWithAuthenticationInput = UndoCheckOutItemFieldsInput &
  WithAuthenticationInputInput;

type UndoCheckOutItemInputWithUserId = UndoCheckOutItemFieldsInput & WithUserIdInput;

type WithProblem23 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  itemId?: never;
  userId?: never;
  fiscalTransactionInformation?: never;
};

type WithItemId16 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, optional. */
  userId?: UserId;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  problem?: never;
};

type UndoCheckOutItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UndoCheckOutItemResponseWithItemId = UndoCheckOutItemResponseFields & WithItemId16;

type UndoCheckOutItemResponseWithProblem = UndoCheckOutItemResponseFields & WithProblem23;

type WithProblemInput23 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  itemId?: never;
  userId?: never;
  fiscalTransactionInformation?: never;
};

type WithItemIdInput16 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, optional. */
  userId?: UserIdInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  problem?: never;
};

type UndoCheckOutItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UndoCheckOutItemResponseInputWithItemId = UndoCheckOutItemResponseFieldsInput &
  WithItemIdInput16;

type UndoCheckOutItemResponseInputWithProblem = UndoCheckOutItemResponseFieldsInput &
  WithProblemInput23;

type UpdateAgencyResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateAgencyResponseWithAgencyId = UpdateAgencyResponseFields & WithAgencyId2;

type UpdateAgencyResponseWithProblem = UpdateAgencyResponseFields & WithProblem7;

type UpdateAgencyResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateAgencyResponseInputWithAgencyId = UpdateAgencyResponseFieldsInput & WithAgencyIdInput2;

type UpdateAgencyResponseInputWithProblem = UpdateAgencyResponseFieldsInput & WithProblemInput7;

type UpdateCirculationStatusResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateCirculationStatusResponseWithItemId = UpdateCirculationStatusResponseFields &
  WithItemId6;

type UpdateCirculationStatusResponseWithProblem = UpdateCirculationStatusResponseFields &
  WithProblem8;

type UpdateCirculationStatusResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateCirculationStatusResponseInputWithItemId = UpdateCirculationStatusResponseFieldsInput &
  WithItemIdInput6;

type UpdateCirculationStatusResponseInputWithProblem = UpdateCirculationStatusResponseFieldsInput &
  WithProblemInput8;

type UpdateItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateItemResponseWithItemId = UpdateItemResponseFields & WithItemId6;

type UpdateItemResponseWithProblem = UpdateItemResponseFields & WithProblem8;

type UpdateItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateItemResponseInputWithItemId = UpdateItemResponseFieldsInput & WithItemIdInput6;

type UpdateItemResponseInputWithProblem = UpdateItemResponseFieldsInput & WithProblemInput8;

type UpdateRequestItemFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<DeleteRequestFields>`, optional. */
  deleteRequestFields?: RequestFields;
  /** `<AddRequestFields>`, optional. */
  addRequestFields?: RequestFields;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateRequestItemWithRequestId = UpdateRequestItemFields & WithRequestId6;

type UpdateRequestItemWithAuthenticationInput = UpdateRequestItemFields &
  WithUserId5 &
  WithAuthenticationInput;

type UpdateRequestItemWithUserId = UpdateRequestItemFields & WithUserId5 & WithUserId;

type UpdateRequestItemFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<DeleteRequestFields>`, optional. */
  deleteRequestFields?: RequestFieldsInput;
  /** `<AddRequestFields>`, optional. */
  addRequestFields?: RequestFieldsInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateRequestItemInputWithRequestId = UpdateRequestItemFieldsInput & WithRequestIdInput6;

type UpdateRequestItemInputWithAuthenticationInput = UpdateRequestItemFieldsInput &
  WithUserIdInput5 &
  WithAuthenticationInputInput;

type UpdateRequestItemInputWithUserId = UpdateRequestItemFieldsInput &
  WithUserIdInput5 &
  WithUserIdInput;

type WithProblem24 = {
  /** `<Problem>`, at least once. */
  problem: OneOrMore<Problem>;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: Amount;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType: SchemeValuePair[];
  itemId?: never;
  userId?: never;
  requestType?: never;
  requestScopeType?: never;
  dateAvailable?: never;
  holdPickupDate?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemId17 = {
  /** `<ItemId>`, once. */
  itemId: ItemId;
  /** `<UserId>`, once. */
  userId: UserId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, once. */
  requestScopeType: SchemeValuePair;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: Instant;
  /** `<HoldPickupDate>`, optional. */
  holdPickupDate?: Instant;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
};

type UpdateRequestItemResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateRequestItemResponseWithItemId = UpdateRequestItemResponseFields & WithItemId17;

type UpdateRequestItemResponseWithProblem = UpdateRequestItemResponseFields & WithProblem24;

type WithProblemInput24 = {
  /** `<Problem>`, at least once. */
  problem: readonly ProblemInput[];
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: AmountInput;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType?: readonly SchemeValuePairInput[];
  itemId?: never;
  userId?: never;
  requestType?: never;
  requestScopeType?: never;
  dateAvailable?: never;
  holdPickupDate?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithItemIdInput17 = {
  /** `<ItemId>`, once. */
  itemId: ItemIdInput;
  /** `<UserId>`, once. */
  userId: UserIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, once. */
  requestScopeType: SchemeValuePairInput;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: string | Date;
  /** `<HoldPickupDate>`, optional. */
  holdPickupDate?: string | Date;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
  requiredFeeAmount?: never;
  requiredItemUseRestrictionType?: never;
};

type UpdateRequestItemResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateRequestItemResponseInputWithItemId = UpdateRequestItemResponseFieldsInput &
  WithItemIdInput17;

type UpdateRequestItemResponseInputWithProblem = UpdateRequestItemResponseFieldsInput &
  WithProblemInput24;

type UpdateUserFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<DeleteUserFields>`, optional. */
  deleteUserFields?: UserFields;
  /** `<AddUserFields>`, optional. */
  addUserFields?: UserFields;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateUserWithAuthenticationInput = UpdateUserFields & WithAuthenticationInput;

type UpdateUserWithUserId = UpdateUserFields & WithUserId;

type UpdateUserFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, optional. */
  initiationHeader?: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<DeleteUserFields>`, optional. */
  deleteUserFields?: UserFieldsInput;
  /** `<AddUserFields>`, optional. */
  addUserFields?: UserFieldsInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateUserInputWithAuthenticationInput = UpdateUserFieldsInput & WithAuthenticationInputInput;

type UpdateUserInputWithUserId = UpdateUserFieldsInput & WithUserIdInput;

type UpdateUserResponseFields = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeader;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateUserResponseWithUserId = UpdateUserResponseFields & WithUserId3;

type UpdateUserResponseWithProblem = UpdateUserResponseFields & WithProblem10;

type UpdateUserResponseFieldsInput = {
  /** By custom, the address of the schema that the sender follows. The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, optional. */
  responseHeader?: ResponseHeaderInput;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateUserResponseInputWithUserId = UpdateUserResponseFieldsInput & WithUserIdInput3;

type UpdateUserResponseInputWithProblem = UpdateUserResponseFieldsInput & WithProblemInput10;

type UserAddressInformationFields = {
  /** `<UserAddressRoleType>`, once. */
  userAddressRoleType: SchemeValuePair;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UserAddressInformationWithElectronicAddress = UserAddressInformationFields &
  WithElectronicAddress;

type UserAddressInformationWithPhysicalAddress = UserAddressInformationFields & WithPhysicalAddress;

type UserAddressInformationFieldsInput = {
  /** `<UserAddressRoleType>`, once. */
  userAddressRoleType: SchemeValuePairInput;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: string | Date;
  /** `<ValidToDate>`, optional. */
  validToDate?: string | Date;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UserAddressInformationInputWithElectronicAddress = UserAddressInformationFieldsInput &
  WithElectronicAddressInput;

type UserAddressInformationInputWithPhysicalAddress = UserAddressInformationFieldsInput &
  WithPhysicalAddressInput;

type WithNoticeItem = {
  /** `<NoticeItem>`, at least once. */
  noticeItem: OneOrMore<NoticeItem>;
  userFiscalAccount?: never;
  userPrivilege?: never;
};

type WithUserFiscalAccount = {
  /** `<UserFiscalAccount>`, once. */
  userFiscalAccount: UserFiscalAccount;
  noticeItem?: never;
  userPrivilege?: never;
};

type WithUserPrivilege = {
  /** `<UserPrivilege>`, once. */
  userPrivilege: UserPrivilege;
  noticeItem?: never;
  userFiscalAccount?: never;
};

type UserNoticeDetailsFields = {
  /** `<NoticeType>`, once. */
  noticeType: SchemeValuePair;
  /** `<NoticeContent>`, optional. */
  noticeContent?: string;
  /** `<Ext>`, optional. */
  ext?: Ext;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UserNoticeDetailsWithUserPrivilege = UserNoticeDetailsFields & WithUserPrivilege;

type UserNoticeDetailsWithUserFiscalAccount = UserNoticeDetailsFields & WithUserFiscalAccount;

type UserNoticeDetailsWithNoticeItem = UserNoticeDetailsFields & WithNoticeItem;

type WithNoticeItemInput = {
  /** `<NoticeItem>`, at least once. */
  noticeItem: readonly NoticeItemInput[];
  userFiscalAccount?: never;
  userPrivilege?: never;
};

type WithUserFiscalAccountInput = {
  /** `<UserFiscalAccount>`, once. */
  userFiscalAccount: UserFiscalAccountInput;
  noticeItem?: never;
  userPrivilege?: never;
};

type WithUserPrivilegeInput = {
  /** `<UserPrivilege>`, once. */
  userPrivilege: UserPrivilegeInput;
  noticeItem?: never;
  userFiscalAccount?: never;
};

type UserNoticeDetailsFieldsInput = {
  /** `<NoticeType>`, once. */
  noticeType: SchemeValuePairInput;
  /** `<NoticeContent>`, optional. */
  noticeContent?: string;
  /** `<Ext>`, optional. */
  ext?: ExtInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UserNoticeDetailsInputWithUserPrivilege = UserNoticeDetailsFieldsInput &
  WithUserPrivilegeInput;

type UserNoticeDetailsInputWithUserFiscalAccount = UserNoticeDetailsFieldsInput &
  WithUserFiscalAccountInput;

type UserNoticeDetailsInputWithNoticeItem = UserNoticeDetailsFieldsInput & WithNoticeItemInput;
