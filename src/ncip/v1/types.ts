// Generated from the declarations by `npm run types`.
import type { ZodType } from 'zod';
import type { Instant, Kept, KeptInput, OneOrMore, Unknown } from '../../core/model/types.js';
import { type RecordSchema, schemaOf } from '../../core/model/zod.js';
import * as inElementsAddresses from '../models/v1/elements/addresses.js';
import * as inElementsAgencies from '../models/v1/elements/agencies.js';
import * as inElementsAuthentication from '../models/v1/elements/authentication.js';
import * as inElementsBibliographic from '../models/v1/elements/bibliographic.js';
import * as inElementsFees from '../models/v1/elements/fees.js';
import * as inElementsHeaders from '../models/v1/elements/headers.js';
import * as inElementsHoldings from '../models/v1/elements/holdings.js';
import * as inElementsIdentifiers from '../models/v1/elements/identifiers.js';
import * as inElementsItems from '../models/v1/elements/items.js';
import * as inElementsNotices from '../models/v1/elements/notices.js';
import * as inElementsProblems from '../models/v1/elements/problems.js';
import * as inElementsTransactions from '../models/v1/elements/transactions.js';
import * as inElementsUsers from '../models/v1/elements/users.js';
import * as inElementsValues from '../models/v1/elements/values.js';
import * as inServicesAgencies from '../models/v1/services/agencies.js';
import * as inServicesCirculationStatus from '../models/v1/services/circulation-status.js';
import * as inServicesCommon from '../models/v1/services/common.js';
import * as inServicesFees from '../models/v1/services/fees.js';
import * as inServicesItems from '../models/v1/services/items.js';
import * as inServicesLoans from '../models/v1/services/loans.js';
import * as inServicesRecalls from '../models/v1/services/recalls.js';
import * as inServicesRequests from '../models/v1/services/requests.js';
import * as inServicesShipping from '../models/v1/services/shipping.js';
import * as inServicesUsers from '../models/v1/services/users.js';
import * as inServicesVersion from '../models/v1/services/version.js';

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

/** Confirms that the item is taken in. */
export type AcceptItemResponse =
  AcceptItemResponseWithUniqueRequestId | AcceptItemResponseWithProblem;
/** `AcceptItemResponse` as it may be given for writing. */
export type AcceptItemResponseInput =
  AcceptItemResponseInputWithUniqueRequestId | AcceptItemResponseInputWithProblem;
export const AcceptItemResponse: ZodType<AcceptItemResponse, AcceptItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesShipping.AcceptItemResponse);

/** One entry in a user's account. */
export interface AccountDetails extends Kept {
  /** `<AccrualDate>`, once. */
  accrualDate: Instant;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformation;
}
/** `AccountDetails` as it may be given for writing. */
export interface AccountDetailsInput extends KeptInput {
  /** `<AccrualDate>`, once. */
  accrualDate: string | Date;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformationInput;
}
export const AccountDetails: RecordSchema<AccountDetails, AccountDetailsInput> =
  /* @__PURE__ */ schemaOf(inElementsFees.AccountDetails);

/** An agency's address, and what it is for. */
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

/** Tells that an agency has been recorded. */
export interface AgencyCreated extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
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
}
/** `AgencyCreated` as it may be given for writing. */
export interface AgencyCreatedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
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
}
export const AgencyCreated: RecordSchema<AgencyCreated, AgencyCreatedInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.AgencyCreated);

/** The parts of an agency's record that are looked up, added or deleted. */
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
}
export const AgencyFields: RecordSchema<AgencyFields, AgencyFieldsInput> = /* @__PURE__ */ schemaOf(
  inElementsAgencies.AgencyFields,
);

/** Names an agency in a header. */
export interface AgencyReference extends Kept {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
}
/** `AgencyReference` as it may be given for writing. */
export interface AgencyReferenceInput extends KeptInput {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
}
export const AgencyReference: RecordSchema<AgencyReference, AgencyReferenceInput> =
  /* @__PURE__ */ schemaOf(inElementsHeaders.AgencyReference);

/** Names the agency that was created or updated. */
export type AgencyResponse = AgencyResponseWithUniqueAgencyId | AgencyResponseWithProblem;
/** `AgencyResponse` as it may be given for writing. */
export type AgencyResponseInput =
  AgencyResponseInputWithUniqueAgencyId | AgencyResponseInputWithProblem;
export const AgencyResponse: ZodType<AgencyResponse, AgencyResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.AgencyResponse);

/** Tells that an agency's record has changed. */
export interface AgencyUpdated extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  /** `<DeleteAgencyFields>`, optional. */
  deleteAgencyFields?: AgencyFields;
  /** `<AddAgencyFields>`, optional. */
  addAgencyFields?: AgencyFields;
}
/** `AgencyUpdated` as it may be given for writing. */
export interface AgencyUpdatedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  /** `<DeleteAgencyFields>`, optional. */
  deleteAgencyFields?: AgencyFieldsInput;
  /** `<AddAgencyFields>`, optional. */
  addAgencyFields?: AgencyFieldsInput;
}
export const AgencyUpdated: RecordSchema<AgencyUpdated, AgencyUpdatedInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.AgencyUpdated);

/** A sum of money. */
export interface Amount extends Kept {
  /** `<CurrencyCode>`, once. */
  currencyCode: SchemeValuePair;
  /** In the currency's smallest unit: 250 is 2.50 in euros. `<MonetaryValue>`, once. */
  monetaryValue: number;
}
/** `Amount` as it may be given for writing. */
export interface AmountInput extends KeptInput {
  /** `<CurrencyCode>`, once. */
  currencyCode: SchemeValuePairInput;
  /** In the currency's smallest unit: 250 is 2.50 in euros. `<MonetaryValue>`, once. */
  monetaryValue: number;
}
export const Amount: RecordSchema<Amount, AmountInput> = /* @__PURE__ */ schemaOf(
  inElementsFees.Amount,
);

/** Asks whose credentials these are. */
export interface AuthenticateUser extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<AuthenticationInput>`, at least once. */
  authenticationInput: OneOrMore<AuthenticationInput>;
}
/** `AuthenticateUser` as it may be given for writing. */
export interface AuthenticateUserInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<AuthenticationInput>`, at least once. */
  authenticationInput: readonly AuthenticationInputInput[];
}
export const AuthenticateUser: RecordSchema<AuthenticateUser, AuthenticateUserInput> =
  /* @__PURE__ */ schemaOf(inServicesUsers.AuthenticateUser);

/** One thing that a user gave to prove who they are, such as a barcode or a PIN. */
export interface AuthenticationInput extends Kept {
  /** What the patron entered, such as a name or a barcode. `<AuthenticationInputData>`, once. */
  authenticationInputData: string;
  /** `<AuthenticationDataFormatType>`, once. */
  authenticationDataFormatType: SchemeValuePair;
  /** `<AuthenticationInputType>`, once. */
  authenticationInputType: SchemeValuePair;
}
/** `AuthenticationInput` as it may be given for writing. */
export interface AuthenticationInputInput extends KeptInput {
  /** What the patron entered, such as a name or a barcode. `<AuthenticationInputData>`, once. */
  authenticationInputData: string;
  /** `<AuthenticationDataFormatType>`, once. */
  authenticationDataFormatType: SchemeValuePairInput;
  /** `<AuthenticationInputType>`, once. */
  authenticationInputType: SchemeValuePairInput;
}
export const AuthenticationInput: RecordSchema<AuthenticationInput, AuthenticationInputInput> =
  /* @__PURE__ */ schemaOf(inElementsAuthentication.AuthenticationInput);

/** One question of an agency's login. */
export interface AuthenticationPrompt extends Kept {
  /** `<PromptOutput>`, once. */
  promptOutput: PromptOutput;
  /** `<PromptInput>`, once. */
  promptInput: PromptInput;
}
/** `AuthenticationPrompt` as it may be given for writing. */
export interface AuthenticationPromptInput extends KeptInput {
  /** `<PromptOutput>`, once. */
  promptOutput: PromptOutputInput;
  /** `<PromptInput>`, once. */
  promptInput: PromptInputInput;
}
export const AuthenticationPrompt: RecordSchema<AuthenticationPrompt, AuthenticationPromptInput> =
  /* @__PURE__ */ schemaOf(inElementsAuthentication.AuthenticationPrompt);

/** What the catalogue says of a title. */
export interface BibliographicDescription extends Kept {
  /** The author in the catalogue record. `<Author>`, optional. */
  author?: string;
  /** `<AuthorOfComponent>`, optional. */
  authorOfComponent?: string;
  /** `<BibliographicItemId>`, optional. */
  bibliographicItemId?: BibliographicItemId;
  /** `<BibliographicRecordId>`, optional. */
  bibliographicRecordId?: BibliographicRecordId;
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
}
/** `BibliographicDescription` as it may be given for writing. */
export interface BibliographicDescriptionInput extends KeptInput {
  /** The author in the catalogue record. `<Author>`, optional. */
  author?: string;
  /** `<AuthorOfComponent>`, optional. */
  authorOfComponent?: string;
  /** `<BibliographicItemId>`, optional. */
  bibliographicItemId?: BibliographicItemIdInput;
  /** `<BibliographicRecordId>`, optional. */
  bibliographicRecordId?: BibliographicRecordIdInput;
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
}
export const BibliographicDescription: RecordSchema<
  BibliographicDescription,
  BibliographicDescriptionInput
> = /* @__PURE__ */ schemaOf(inElementsBibliographic.BibliographicDescription);

/** A standard number, such as an ISBN. */
export interface BibliographicItemId extends Kept {
  /** `<BibliographicItemIdentifier>`, once. */
  bibliographicItemIdentifier: string;
  /** `<BibliographicItemIdentifierCode>`, optional. */
  bibliographicItemIdentifierCode?: SchemeValuePair;
}
/** `BibliographicItemId` as it may be given for writing. */
export interface BibliographicItemIdInput extends KeptInput {
  /** `<BibliographicItemIdentifier>`, once. */
  bibliographicItemIdentifier: string;
  /** `<BibliographicItemIdentifierCode>`, optional. */
  bibliographicItemIdentifierCode?: SchemeValuePairInput;
}
export const BibliographicItemId: RecordSchema<BibliographicItemId, BibliographicItemIdInput> =
  /* @__PURE__ */ schemaOf(inElementsBibliographic.BibliographicItemId);

/** A catalogue record, by an agency's own number or a shared one. */
export type BibliographicRecordId =
  | BibliographicRecordIdWithBibliographicRecordIdentifierCode
  | BibliographicRecordIdWithUniqueAgencyId;
/** `BibliographicRecordId` as it may be given for writing. */
export type BibliographicRecordIdInput =
  | BibliographicRecordIdInputWithBibliographicRecordIdentifierCode
  | BibliographicRecordIdInputWithUniqueAgencyId;
export const BibliographicRecordId: ZodType<BibliographicRecordId, BibliographicRecordIdInput> =
  /* @__PURE__ */ schemaOf(inElementsBibliographic.BibliographicRecordId);

/** Something that a user may not do, or that staff are to be told of. */
export interface BlockOrTrap extends Kept {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  /** What is barred or flagged, such as `Block Hold`. `<BlockOrTrapType>`, once. */
  blockOrTrapType: SchemeValuePair;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
}
/** `BlockOrTrap` as it may be given for writing. */
export interface BlockOrTrapInput extends KeptInput {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  /** What is barred or flagged, such as `Block Hold`. `<BlockOrTrapType>`, once. */
  blockOrTrapType: SchemeValuePairInput;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: string | Date;
  /** `<ValidToDate>`, optional. */
  validToDate?: string | Date;
}
export const BlockOrTrap: RecordSchema<BlockOrTrap, BlockOrTrapInput> = /* @__PURE__ */ schemaOf(
  inElementsUsers.BlockOrTrap,
);

/** Asks for a recall to be withdrawn. */
export interface CancelRecallItem extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
}
/** `CancelRecallItem` as it may be given for writing. */
export interface CancelRecallItemInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
}
export const CancelRecallItem: RecordSchema<CancelRecallItem, CancelRecallItemInput> =
  /* @__PURE__ */ schemaOf(inServicesRecalls.CancelRecallItem);

/** Confirms that the recall is withdrawn. */
export type CancelRecallItemResponse =
  CancelRecallItemResponseWithUniqueItemId | CancelRecallItemResponseWithProblem;
/** `CancelRecallItemResponse` as it may be given for writing. */
export type CancelRecallItemResponseInput =
  CancelRecallItemResponseInputWithUniqueItemId | CancelRecallItemResponseInputWithProblem;
export const CancelRecallItemResponse: ZodType<
  CancelRecallItemResponse,
  CancelRecallItemResponseInput
> = /* @__PURE__ */ schemaOf(inServicesRecalls.CancelRecallItemResponse);

/** Asks for a request to be withdrawn. */
export type CancelRequestItem =
  | CancelRequestItemWithAuthenticationInputAndUniqueRequestId
  | CancelRequestItemWithAuthenticationInputAndUniqueItemId
  | CancelRequestItemWithUniqueUserIdAndUniqueRequestId
  | CancelRequestItemWithUniqueUserIdAndUniqueItemId;
/** `CancelRequestItem` as it may be given for writing. */
export type CancelRequestItemInput =
  | CancelRequestItemInputWithAuthenticationInputAndUniqueRequestId
  | CancelRequestItemInputWithAuthenticationInputAndUniqueItemId
  | CancelRequestItemInputWithUniqueUserIdAndUniqueRequestId
  | CancelRequestItemInputWithUniqueUserIdAndUniqueItemId;
export const CancelRequestItem: ZodType<CancelRequestItem, CancelRequestItemInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.CancelRequestItem);

/** Confirms that the request is withdrawn. */
export type CancelRequestItemResponse =
  | CancelRequestItemResponseWithUniqueRequestId
  | CancelRequestItemResponseWithUniqueItemId
  | CancelRequestItemResponseWithProblem;
/** `CancelRequestItemResponse` as it may be given for writing. */
export type CancelRequestItemResponseInput =
  | CancelRequestItemResponseInputWithUniqueRequestId
  | CancelRequestItemResponseInputWithUniqueItemId
  | CancelRequestItemResponseInputWithProblem;
export const CancelRequestItemResponse: ZodType<
  CancelRequestItemResponse,
  CancelRequestItemResponseInput
> = /* @__PURE__ */ schemaOf(inServicesRequests.CancelRequestItemResponse);

/** Asks for an item to be recorded as returned. */
export interface CheckInItem extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
}
/** `CheckInItem` as it may be given for writing. */
export interface CheckInItemInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
}
export const CheckInItem: RecordSchema<CheckInItem, CheckInItemInput> = /* @__PURE__ */ schemaOf(
  inServicesLoans.CheckInItem,
);

/** Confirms the return, and says where the item goes next. */
export type CheckInItemResponse =
  CheckInItemResponseWithUniqueItemId | CheckInItemResponseWithProblem;
/** `CheckInItemResponse` as it may be given for writing. */
export type CheckInItemResponseInput =
  CheckInItemResponseInputWithUniqueItemId | CheckInItemResponseInputWithProblem;
export const CheckInItemResponse: ZodType<CheckInItemResponse, CheckInItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.CheckInItemResponse);

/** Asks for an item to be lent to a user. */
export type CheckOutItem = CheckOutItemWithAuthenticationInput | CheckOutItemWithUniqueUserId;
/** `CheckOutItem` as it may be given for writing. */
export type CheckOutItemInput =
  CheckOutItemInputWithAuthenticationInput | CheckOutItemInputWithUniqueUserId;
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

/** One level of a serial's date, such as the year. */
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

/** Tells that a user has made a claim about an item. */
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

/** Tells that an item's status has been set. */
export interface CirculationStatusUpdated extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePair;
}
/** `CirculationStatusUpdated` as it may be given for writing. */
export interface CirculationStatusUpdatedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePairInput;
}
export const CirculationStatusUpdated: RecordSchema<
  CirculationStatusUpdated,
  CirculationStatusUpdatedInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.CirculationStatusUpdated);

/** A part of a publication, such as an article. */
export interface ComponentId extends Kept {
  /** `<ComponentIdentifierType>`, once. */
  componentIdentifierType: SchemeValuePair;
  /** `<ComponentIdentifier>`, once. */
  componentIdentifier: string;
}
/** `ComponentId` as it may be given for writing. */
export interface ComponentIdInput extends KeptInput {
  /** `<ComponentIdentifierType>`, once. */
  componentIdentifierType: SchemeValuePairInput;
  /** `<ComponentIdentifier>`, once. */
  componentIdentifier: string;
}
export const ComponentId: RecordSchema<ComponentId, ComponentIdInput> = /* @__PURE__ */ schemaOf(
  inElementsBibliographic.ComponentId,
);

/** Asks for an agency to be recorded. */
export interface CreateAgency extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueAgencyId>`, optional. */
  uniqueAgencyId?: SchemeValuePair;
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
}
/** `CreateAgency` as it may be given for writing. */
export interface CreateAgencyInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueAgencyId>`, optional. */
  uniqueAgencyId?: SchemeValuePairInput;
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
}
export const CreateAgency: RecordSchema<CreateAgency, CreateAgencyInput> = /* @__PURE__ */ schemaOf(
  inServicesAgencies.CreateAgency,
);

/** Asks for an item to be recorded. */
export interface CreateItem extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemId;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestId;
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
}
/** `CreateItem` as it may be given for writing. */
export interface CreateItemInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemIdInput;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestIdInput;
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
}
export const CreateItem: RecordSchema<CreateItem, CreateItemInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.CreateItem,
);

/** Asks for a user to be registered. */
export type CreateUser =
  CreateUserPlain | CreateUserWithAuthenticationInput | CreateUserWithUniqueUserId;
/** `CreateUser` as it may be given for writing. */
export type CreateUserInput =
  CreateUserInputPlain | CreateUserInputWithAuthenticationInput | CreateUserInputWithUniqueUserId;
export const CreateUser: ZodType<CreateUser, CreateUserInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.CreateUser,
);

/** Asks for a charge or a payment to be entered in a user's account. */
export type CreateUserFiscalTransaction =
  CreateUserFiscalTransactionWithAuthenticationInput | CreateUserFiscalTransactionWithUniqueUserId;
/** `CreateUserFiscalTransaction` as it may be given for writing. */
export type CreateUserFiscalTransactionInput =
  | CreateUserFiscalTransactionInputWithAuthenticationInput
  | CreateUserFiscalTransactionInputWithUniqueUserId;
export const CreateUserFiscalTransaction: ZodType<
  CreateUserFiscalTransaction,
  CreateUserFiscalTransactionInput
> = /* @__PURE__ */ schemaOf(inServicesFees.CreateUserFiscalTransaction);

/** Gives the key of the new entry. */
export type CreateUserFiscalTransactionResponse =
  | CreateUserFiscalTransactionResponseWithUniqueUserId
  | CreateUserFiscalTransactionResponseWithProblem;
/** `CreateUserFiscalTransactionResponse` as it may be given for writing. */
export type CreateUserFiscalTransactionResponseInput =
  | CreateUserFiscalTransactionResponseInputWithUniqueUserId
  | CreateUserFiscalTransactionResponseInputWithProblem;
export const CreateUserFiscalTransactionResponse: ZodType<
  CreateUserFiscalTransactionResponse,
  CreateUserFiscalTransactionResponseInput
> = /* @__PURE__ */ schemaOf(inServicesFees.CreateUserFiscalTransactionResponse);

/** The location or the sorting bin that an item goes to. */
export type Destination = DestinationWithBinNumber | DestinationWithLocation;
/** `Destination` as it may be given for writing. */
export type DestinationInput = DestinationInputWithBinNumber | DestinationInputWithLocation;
export const Destination: ZodType<Destination, DestinationInput> = /* @__PURE__ */ schemaOf(
  inElementsItems.Destination,
);

/** An e-mail address, a telephone number or the like. */
export interface ElectronicAddress extends Kept {
  /** The kind of address: `mailto` for e-mail. `<ElectronicAddressType>`, once. */
  electronicAddressType: SchemeValuePair;
  /** `<ElectronicAddressData>`, once. */
  electronicAddressData: string;
}
/** `ElectronicAddress` as it may be given for writing. */
export interface ElectronicAddressInput extends KeptInput {
  /** The kind of address: `mailto` for e-mail. `<ElectronicAddressType>`, once. */
  electronicAddressType: SchemeValuePairInput;
  /** `<ElectronicAddressData>`, once. */
  electronicAddressData: string;
}
export const ElectronicAddress: RecordSchema<ElectronicAddress, ElectronicAddressInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.ElectronicAddress);

/** A digital document, or where to get it. */
export type ElectronicResource =
  ElectronicResourceWithReferenceToResource | ElectronicResourceWithElectronicDataFormatType;
/** `ElectronicResource` as it may be given for writing. */
export type ElectronicResourceInput =
  | ElectronicResourceInputWithReferenceToResource
  | ElectronicResourceInputWithElectronicDataFormatType;
export const ElectronicResource: ZodType<ElectronicResource, ElectronicResourceInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ElectronicResource);

/** One level of a serial's numbering, such as the volume. */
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

/** A charge, a payment or a waiver. */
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
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestId;
  /** `<ItemDetails>`, optional. */
  itemDetails?: ItemDetails;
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
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestIdInput;
  /** `<ItemDetails>`, optional. */
  itemDetails?: ItemDetailsInput;
}
export const FiscalTransactionInformation: RecordSchema<
  FiscalTransactionInformation,
  FiscalTransactionInformationInput
> = /* @__PURE__ */ schemaOf(inElementsFees.FiscalTransactionInformation);

/** A charge or a payment, by the key that one agency has for it. */
export interface FiscalTransactionReferenceId extends Kept {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  /** `<FiscalTransactionIdentifierValue>`, once. */
  fiscalTransactionIdentifierValue: string;
}
/** `FiscalTransactionReferenceId` as it may be given for writing. */
export interface FiscalTransactionReferenceIdInput extends KeptInput {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  /** `<FiscalTransactionIdentifierValue>`, once. */
  fiscalTransactionIdentifierValue: string;
}
export const FiscalTransactionReferenceId: RecordSchema<
  FiscalTransactionReferenceId,
  FiscalTransactionReferenceIdInput
> = /* @__PURE__ */ schemaOf(inElementsFees.FiscalTransactionReferenceId);

/** `<FromAgencyId>`. */
export type FromAgencyId = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: UniqueAgencyId;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `FromAgencyId` as it may be given for writing. */
export type FromAgencyIdInput = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: UniqueAgencyIdInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const FromAgencyId: RecordSchema<FromAgencyId, FromAgencyIdInput> = /* @__PURE__ */ schemaOf(
  inServicesVersion.LookupVersion,
  'fromAgencyId',
);

/** The date of an issue, level by level. */
export interface HoldingsChronology extends Kept {
  /** `<ChronologyLevelInstance>`, at least once. */
  chronologyLevelInstance: OneOrMore<ChronologyLevelInstance>;
}
/** `HoldingsChronology` as it may be given for writing. */
export interface HoldingsChronologyInput extends KeptInput {
  /** `<ChronologyLevelInstance>`, at least once. */
  chronologyLevelInstance: readonly ChronologyLevelInstanceInput[];
}
export const HoldingsChronology: RecordSchema<HoldingsChronology, HoldingsChronologyInput> =
  /* @__PURE__ */ schemaOf(inElementsHoldings.HoldingsChronology);

/** The numbering of an issue, level by level. */
export interface HoldingsEnumeration extends Kept {
  /** `<EnumerationLevelInstance>`, at least once. */
  enumerationLevelInstance: OneOrMore<EnumerationLevelInstance>;
}
/** `HoldingsEnumeration` as it may be given for writing. */
export interface HoldingsEnumerationInput extends KeptInput {
  /** `<EnumerationLevelInstance>`, at least once. */
  enumerationLevelInstance: readonly EnumerationLevelInstanceInput[];
}
export const HoldingsEnumeration: RecordSchema<HoldingsEnumeration, HoldingsEnumerationInput> =
  /* @__PURE__ */ schemaOf(inElementsHoldings.HoldingsEnumeration);

/** Which volumes or issues an item holds. */
export type HoldingsInformation =
  HoldingsInformationWithUnstructuredHoldingsData | HoldingsInformationWithStructuredHoldingsData;
/** `HoldingsInformation` as it may be given for writing. */
export type HoldingsInformationInput =
  | HoldingsInformationInputWithUnstructuredHoldingsData
  | HoldingsInformationInputWithStructuredHoldingsData;
export const HoldingsInformation: ZodType<HoldingsInformation, HoldingsInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsHoldings.HoldingsInformation);

/** Who sends a message to whom, and how they prove it. */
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
}
export const InitiationHeader: RecordSchema<InitiationHeader, InitiationHeaderInput> =
  /* @__PURE__ */ schemaOf(inElementsHeaders.InitiationHeader);

/** Tells that an item has been returned. */
export interface ItemCheckedIn extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<RoutingInformation>`, optional. */
  routingInformation?: RoutingInformation;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
}
/** `ItemCheckedIn` as it may be given for writing. */
export interface ItemCheckedInInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<RoutingInformation>`, optional. */
  routingInformation?: RoutingInformationInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
}
export const ItemCheckedIn: RecordSchema<ItemCheckedIn, ItemCheckedInInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.ItemCheckedIn);

/** Tells that an item has been lent. */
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

/** Tells that an item has been recorded. */
export interface ItemCreated extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestId;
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
}
/** `ItemCreated` as it may be given for writing. */
export interface ItemCreatedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestIdInput;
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
}
export const ItemCreated: RecordSchema<ItemCreated, ItemCreatedInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.ItemCreated,
);

/** What tells one copy from another. */
export interface ItemDescription extends Kept {
  /** `<VisibleItemId>`, optional. */
  visibleItemId?: VisibleItemId;
  /** The shelf mark of the copy or of its catalogue record. `<CallNumber>`, optional. */
  callNumber?: string;
  /** `<CopyNumber>`, optional. */
  copyNumber?: string;
  /** `<ItemDescriptionLevel>`, optional. */
  itemDescriptionLevel?: SchemeValuePair;
  /** `<HoldingsInformation>`, optional. */
  holdingsInformation?: HoldingsInformation;
}
/** `ItemDescription` as it may be given for writing. */
export interface ItemDescriptionInput extends KeptInput {
  /** `<VisibleItemId>`, optional. */
  visibleItemId?: VisibleItemIdInput;
  /** The shelf mark of the copy or of its catalogue record. `<CallNumber>`, optional. */
  callNumber?: string;
  /** `<CopyNumber>`, optional. */
  copyNumber?: string;
  /** `<ItemDescriptionLevel>`, optional. */
  itemDescriptionLevel?: SchemeValuePairInput;
  /** `<HoldingsInformation>`, optional. */
  holdingsInformation?: HoldingsInformationInput;
}
export const ItemDescription: RecordSchema<ItemDescription, ItemDescriptionInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ItemDescription);

/** The loan that a charge or a notice is about. */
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
  inElementsFees.ItemDetails,
);

/** The parts of an item's record that are added or deleted. */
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
}
export const ItemFields: RecordSchema<ItemFields, ItemFieldsInput> = /* @__PURE__ */ schemaOf(
  inElementsItems.ItemFields,
);

/** What a message tells about its item. */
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
}
export const ItemOptionalFields: RecordSchema<ItemOptionalFields, ItemOptionalFieldsInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ItemOptionalFields);

/** Tells that a recall has been withdrawn. */
export interface ItemRecallCancelled extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
}
/** `ItemRecallCancelled` as it may be given for writing. */
export interface ItemRecallCancelledInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
}
export const ItemRecallCancelled: RecordSchema<ItemRecallCancelled, ItemRecallCancelledInput> =
  /* @__PURE__ */ schemaOf(inServicesRecalls.ItemRecallCancelled);

/** Tells that a loan has been called back. */
export interface ItemRecalled extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: Instant;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
}
/** `ItemRecalled` as it may be given for writing. */
export interface ItemRecalledInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** When the loan ends. `<DateDue>`, once. */
  dateDue: string | Date;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
}
export const ItemRecalled: RecordSchema<ItemRecalled, ItemRecalledInput> = /* @__PURE__ */ schemaOf(
  inServicesRecalls.ItemRecalled,
);

/** Tells that an item has arrived. */
export interface ItemReceived extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestId;
  /** When the item arrived. `<DateReceived>`, once. */
  dateReceived: Instant;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
}
/** `ItemReceived` as it may be given for writing. */
export interface ItemReceivedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestIdInput;
  /** When the item arrived. `<DateReceived>`, once. */
  dateReceived: string | Date;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
}
export const ItemReceived: RecordSchema<ItemReceived, ItemReceivedInput> = /* @__PURE__ */ schemaOf(
  inServicesShipping.ItemReceived,
);

/** Tells that a loan has been extended. */
export interface ItemRenewed extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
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
}
/** `ItemRenewed` as it may be given for writing. */
export interface ItemRenewedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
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
}
export const ItemRenewed: RecordSchema<ItemRenewed, ItemRenewedInput> = /* @__PURE__ */ schemaOf(
  inServicesLoans.ItemRenewed,
);

/** A user's claim to have returned an item. */
export interface ItemReportedReturned extends Kept {
  /** `<DateReportedReturned>`, once. */
  dateReportedReturned: Instant;
}
/** `ItemReportedReturned` as it may be given for writing. */
export interface ItemReportedReturnedInput extends KeptInput {
  /** `<DateReportedReturned>`, once. */
  dateReportedReturned: string | Date;
}
export const ItemReportedReturned: RecordSchema<ItemReportedReturned, ItemReportedReturnedInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.ItemReportedReturned);

/** Tells that a request has been withdrawn. */
export type ItemRequestCancelled =
  ItemRequestCancelledWithUniqueRequestId | ItemRequestCancelledWithUniqueItemId;
/** `ItemRequestCancelled` as it may be given for writing. */
export type ItemRequestCancelledInput =
  ItemRequestCancelledInputWithUniqueRequestId | ItemRequestCancelledInputWithUniqueItemId;
export const ItemRequestCancelled: ZodType<ItemRequestCancelled, ItemRequestCancelledInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.ItemRequestCancelled);

/** Tells that a request has changed. */
export type ItemRequestUpdated =
  ItemRequestUpdatedWithUniqueRequestId | ItemRequestUpdatedWithUniqueUserId;
/** `ItemRequestUpdated` as it may be given for writing. */
export type ItemRequestUpdatedInput =
  ItemRequestUpdatedInputWithUniqueRequestId | ItemRequestUpdatedInputWithUniqueUserId;
export const ItemRequestUpdated: ZodType<ItemRequestUpdated, ItemRequestUpdatedInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.ItemRequestUpdated);

/** Tells that a request has been placed. */
export type ItemRequested = ItemRequestedWithUniqueBibliographicId | ItemRequestedWithUniqueItemId;
/** `ItemRequested` as it may be given for writing. */
export type ItemRequestedInput =
  ItemRequestedInputWithUniqueBibliographicId | ItemRequestedInputWithUniqueItemId;
export const ItemRequested: ZodType<ItemRequested, ItemRequestedInput> = /* @__PURE__ */ schemaOf(
  inServicesRequests.ItemRequested,
);

/** Names the item that was created or updated. */
export type ItemResponse = ItemResponseWithUniqueItemId | ItemResponseWithProblem;
/** `ItemResponse` as it may be given for writing. */
export type ItemResponseInput = ItemResponseInputWithUniqueItemId | ItemResponseInputWithProblem;
export const ItemResponse: ZodType<ItemResponse, ItemResponseInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.ItemResponse,
);

/** Tells that an item is on its way. */
export type ItemShipped = ItemShippedWithUniqueRequestId | ItemShippedWithUniqueItemId;
/** `ItemShipped` as it may be given for writing. */
export type ItemShippedInput =
  ItemShippedInputWithUniqueRequestId | ItemShippedInputWithUniqueItemId;
export const ItemShipped: ZodType<ItemShipped, ItemShippedInput> = /* @__PURE__ */ schemaOf(
  inServicesShipping.ItemShipped,
);

/** Who has an item, and who waits for it. */
export interface ItemTransaction extends Kept {
  /** `<CurrentBorrower>`, optional. */
  currentBorrower?: UserReference;
  /** `<CurrentRequester>`, any number of times. */
  currentRequester: UserReference[];
}
/** `ItemTransaction` as it may be given for writing. */
export interface ItemTransactionInput extends KeptInput {
  /** `<CurrentBorrower>`, optional. */
  currentBorrower?: UserReferenceInput;
  /** `<CurrentRequester>`, any number of times. */
  currentRequester?: readonly UserReferenceInput[];
}
export const ItemTransaction: RecordSchema<ItemTransaction, ItemTransactionInput> =
  /* @__PURE__ */ schemaOf(inElementsTransactions.ItemTransaction);

/** Tells that an item's record has changed. */
export interface ItemUpdated extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<DeleteItemFields>`, optional. */
  deleteItemFields?: ItemFields;
  /** `<AddItemFields>`, optional. */
  addItemFields?: ItemFields;
}
/** `ItemUpdated` as it may be given for writing. */
export interface ItemUpdatedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<DeleteItemFields>`, optional. */
  deleteItemFields?: ItemFieldsInput;
  /** `<AddItemFields>`, optional. */
  addItemFields?: ItemFieldsInput;
}
export const ItemUpdated: RecordSchema<ItemUpdated, ItemUpdatedInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.ItemUpdated,
);

/** One of a user's loans. */
export type LoanedItem = LoanedItemWithIndeterminateLoanPeriodFlag | LoanedItemWithDateDue;
/** `LoanedItem` as it may be given for writing. */
export type LoanedItemInput =
  LoanedItemInputWithIndeterminateLoanPeriodFlag | LoanedItemInputWithDateDue;
export const LoanedItem: ZodType<LoanedItem, LoanedItemInput> = /* @__PURE__ */ schemaOf(
  inElementsTransactions.LoanedItem,
);

/** How many loans of one kind a user has. */
export type LoanedItemsCount =
  LoanedItemsCountWithItemUseRestrictionType | LoanedItemsCountWithCirculationStatus;
/** `LoanedItemsCount` as it may be given for writing. */
export type LoanedItemsCountInput =
  LoanedItemsCountInputWithItemUseRestrictionType | LoanedItemsCountInputWithCirculationStatus;
export const LoanedItemsCount: ZodType<LoanedItemsCount, LoanedItemsCountInput> =
  /* @__PURE__ */ schemaOf(inElementsTransactions.LoanedItemsCount);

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
}
export const Location: RecordSchema<Location, LocationInput> = /* @__PURE__ */ schemaOf(
  inElementsItems.Location,
);

/** A location, level by level. */
export interface LocationName extends Kept {
  /** `<LocationNameInstance>`, at least once. */
  locationNameInstance: OneOrMore<LocationNameInstance>;
}
/** `LocationName` as it may be given for writing. */
export interface LocationNameInput extends KeptInput {
  /** `<LocationNameInstance>`, at least once. */
  locationNameInstance: readonly LocationNameInstanceInput[];
}
export const LocationName: RecordSchema<LocationName, LocationNameInput> = /* @__PURE__ */ schemaOf(
  inElementsItems.LocationName,
);

/** One level of a location, such as the branch or the shelf. */
export interface LocationNameInstance extends Kept {
  /** `<LocationNameLevel>`, once. */
  locationNameLevel: number;
  /** `<LocationNameValue>`, once. */
  locationNameValue: string;
}
/** `LocationNameInstance` as it may be given for writing. */
export interface LocationNameInstanceInput extends KeptInput {
  /** `<LocationNameLevel>`, once. */
  locationNameLevel: number;
  /** `<LocationNameValue>`, once. */
  locationNameValue: string;
}
export const LocationNameInstance: RecordSchema<LocationNameInstance, LocationNameInstanceInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.LocationNameInstance);

/** Asks about an agency. */
export interface LookupAgency extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  /** `<AgencyElementType>`, at least once. */
  agencyElementType: OneOrMore<SchemeValuePair>;
}
/** `LookupAgency` as it may be given for writing. */
export interface LookupAgencyInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  /** `<AgencyElementType>`, at least once. */
  agencyElementType: readonly SchemeValuePairInput[];
}
export const LookupAgency: RecordSchema<LookupAgency, LookupAgencyInput> = /* @__PURE__ */ schemaOf(
  inServicesAgencies.LookupAgency,
);

/** What was asked about an agency. */
export type LookupAgencyResponse =
  LookupAgencyResponseWithUniqueAgencyId | LookupAgencyResponseWithProblem;
/** `LookupAgencyResponse` as it may be given for writing. */
export type LookupAgencyResponseInput =
  LookupAgencyResponseInputWithUniqueAgencyId | LookupAgencyResponseInputWithProblem;
export const LookupAgencyResponse: ZodType<LookupAgencyResponse, LookupAgencyResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesAgencies.LookupAgencyResponse);

/** Asks about an item. */
export type LookupItem =
  LookupItemWithUniqueRequestId | LookupItemWithVisibleItemId | LookupItemWithUniqueItemId;
/** `LookupItem` as it may be given for writing. */
export type LookupItemInput =
  | LookupItemInputWithUniqueRequestId
  | LookupItemInputWithVisibleItemId
  | LookupItemInputWithUniqueItemId;
export const LookupItem: ZodType<LookupItem, LookupItemInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.LookupItem,
);

/** What was asked about an item. */
export type LookupItemResponse =
  | LookupItemResponseWithUniqueRequestId
  | LookupItemResponseWithUniqueItemId
  | LookupItemResponseWithProblem;
/** `LookupItemResponse` as it may be given for writing. */
export type LookupItemResponseInput =
  | LookupItemResponseInputWithUniqueRequestId
  | LookupItemResponseInputWithUniqueItemId
  | LookupItemResponseInputWithProblem;
export const LookupItemResponse: ZodType<LookupItemResponse, LookupItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesItems.LookupItemResponse);

/** Asks about a request. New in 1.01; its content is inferred from version 2's. */
export type LookupRequest =
  | LookupRequestWithUniqueRequestId
  | LookupRequestWithAuthenticationInput
  | LookupRequestWithUniqueUserId;
/** `LookupRequest` as it may be given for writing. */
export type LookupRequestInput =
  | LookupRequestInputWithUniqueRequestId
  | LookupRequestInputWithAuthenticationInput
  | LookupRequestInputWithUniqueUserId;
export const LookupRequest: ZodType<LookupRequest, LookupRequestInput> = /* @__PURE__ */ schemaOf(
  inServicesRequests.LookupRequest,
);

/** What was asked about a request. New in 1.01; its content is inferred from version 2's. */
export type LookupRequestResponse =
  | LookupRequestResponseWithUniqueRequestId
  | LookupRequestResponseWithUniqueItemId
  | LookupRequestResponseWithProblem;
/** `LookupRequestResponse` as it may be given for writing. */
export type LookupRequestResponseInput =
  | LookupRequestResponseInputWithUniqueRequestId
  | LookupRequestResponseInputWithUniqueItemId
  | LookupRequestResponseInputWithProblem;
export const LookupRequestResponse: ZodType<LookupRequestResponse, LookupRequestResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.LookupRequestResponse);

/** Asks about a user. */
export type LookupUser =
  LookupUserWithAuthenticationInput | LookupUserWithVisibleUserId | LookupUserWithUniqueUserId;
/** `LookupUser` as it may be given for writing. */
export type LookupUserInput =
  | LookupUserInputWithAuthenticationInput
  | LookupUserInputWithVisibleUserId
  | LookupUserInputWithUniqueUserId;
export const LookupUser: ZodType<LookupUser, LookupUserInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.LookupUser,
);

/** What was asked about a user. */
export type LookupUserResponse = LookupUserResponseWithUniqueUserId | LookupUserResponseWithProblem;
/** `LookupUserResponse` as it may be given for writing. */
export type LookupUserResponseInput =
  LookupUserResponseInputWithUniqueUserId | LookupUserResponseInputWithProblem;
export const LookupUserResponse: ZodType<LookupUserResponse, LookupUserResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesUsers.LookupUserResponse);

/** Asks which versions of NCIP an agency speaks. */
export interface LookupVersion extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** The agency in whose name the message is sent. `<FromAgencyId>`, once. */
  fromAgencyId: FromAgencyId;
  /** The agency that the message is for. `<ToAgencyId>`, once. */
  toAgencyId: ToAgencyId;
}
/** `LookupVersion` as it may be given for writing. */
export interface LookupVersionInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** The agency in whose name the message is sent. `<FromAgencyId>`, once. */
  fromAgencyId: FromAgencyIdInput;
  /** The agency that the message is for. `<ToAgencyId>`, once. */
  toAgencyId: ToAgencyIdInput;
}
export const LookupVersion: RecordSchema<LookupVersion, LookupVersionInput> =
  /* @__PURE__ */ schemaOf(inServicesVersion.LookupVersion);

/** The versions that an agency speaks, and the services that it offers. */
export interface LookupVersionResponse extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** The agency in whose name the message is sent. `<FromAgencyId>`, once. */
  fromAgencyId: FromAgencyId;
  /** The agency that the message is for. `<ToAgencyId>`, once. */
  toAgencyId: ToAgencyId;
  /** `<VersionSupported>`, at least once. */
  versionSupported: OneOrMore<string>;
  /** `<ServiceSupported>`, any number of times. */
  serviceSupported: string[];
}
/** `LookupVersionResponse` as it may be given for writing. */
export interface LookupVersionResponseInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** The agency in whose name the message is sent. `<FromAgencyId>`, once. */
  fromAgencyId: FromAgencyIdInput;
  /** The agency that the message is for. `<ToAgencyId>`, once. */
  toAgencyId: ToAgencyIdInput;
  /** `<VersionSupported>`, at least once. */
  versionSupported: readonly string[];
  /** `<ServiceSupported>`, any number of times. */
  serviceSupported?: readonly string[];
}
export const LookupVersionResponse: RecordSchema<
  LookupVersionResponse,
  LookupVersionResponseInput
> = /* @__PURE__ */ schemaOf(inServicesVersion.LookupVersionResponse);

/** Says that the event has happened already, so that the responder is only to record it. */
export interface MandatedAction extends Kept {
  /** When the transaction took place. `<DateEventOccurred>`, once. */
  dateEventOccurred: Instant;
}
/** `MandatedAction` as it may be given for writing. */
export interface MandatedActionInput extends KeptInput {
  /** When the transaction took place. `<DateEventOccurred>`, once. */
  dateEventOccurred: string | Date;
}
export const MandatedAction: RecordSchema<MandatedAction, MandatedActionInput> =
  /* @__PURE__ */ schemaOf(inElementsHeaders.MandatedAction);

/** Why a message was not understood. */
export interface MessagingError extends Kept {
  /** `<MessagingErrorType>`, once. */
  messagingErrorType: SchemeValuePair;
  /** `<MessagingErrorElement>`, once. */
  messagingErrorElement: MessagingErrorElement;
}
/** `MessagingError` as it may be given for writing. */
export interface MessagingErrorInput extends KeptInput {
  /** `<MessagingErrorType>`, once. */
  messagingErrorType: SchemeValuePairInput;
  /** `<MessagingErrorElement>`, once. */
  messagingErrorElement: MessagingErrorElementInput;
}
export const MessagingError: RecordSchema<MessagingError, MessagingErrorInput> =
  /* @__PURE__ */ schemaOf(inElementsProblems.MessagingError);

/** The element that was not understood. It may name a child in turn, or quote its value. */
export type MessagingErrorElement =
  MessagingErrorElementWithMessagingErrorValue | MessagingErrorElementWithMessagingErrorElement;
/** `MessagingErrorElement` as it may be given for writing. */
export type MessagingErrorElementInput =
  | MessagingErrorElementInputWithMessagingErrorValue
  | MessagingErrorElementInputWithMessagingErrorElement;
export const MessagingErrorElement: ZodType<MessagingErrorElement, MessagingErrorElementInput> =
  /* @__PURE__ */ schemaOf(inElementsProblems.MessagingErrorElement);

/** The name of a user, who is a person or an organisation. */
export type NameInformation =
  NameInformationWithOrganizationNameInformation | NameInformationWithPersonalNameInformation;
/** `NameInformation` as it may be given for writing. */
export type NameInformationInput =
  | NameInformationInputWithOrganizationNameInformation
  | NameInformationInputWithPersonalNameInformation;
export const NameInformation: ZodType<NameInformation, NameInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.NameInformation);

/** A loan that a notice is about, and what is owed on it. */
export interface NoticeItem extends Kept {
  /** `<ItemDetails>`, once. */
  itemDetails: ItemDetails;
  /** `<Amount>`, optional. */
  amount?: Amount;
}
/** `NoticeItem` as it may be given for writing. */
export interface NoticeItemInput extends KeptInput {
  /** `<ItemDetails>`, once. */
  itemDetails: ItemDetailsInput;
  /** `<Amount>`, optional. */
  amount?: AmountInput;
}
export const NoticeItem: RecordSchema<NoticeItem, NoticeItemInput> = /* @__PURE__ */ schemaOf(
  inElementsNotices.NoticeItem,
);

/** Acknowledges a notification. It cannot refuse one, only say that it was not understood. */
export interface NotificationResponse extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** `<MessagingError>`, any number of times. */
  messagingError: MessagingError[];
}
/** `NotificationResponse` as it may be given for writing. */
export interface NotificationResponseInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** `<MessagingError>`, any number of times. */
  messagingError?: readonly MessagingErrorInput[];
}
export const NotificationResponse: RecordSchema<NotificationResponse, NotificationResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesCommon.NotificationResponse);

/** One name of an organisation. */
export interface OrganizationNameInformation extends Kept {
  /** `<OrganizationNameType>`, once. */
  organizationNameType: SchemeValuePair;
  /** `<OrganizationName>`, once. */
  organizationName: string;
}
/** `OrganizationNameInformation` as it may be given for writing. */
export interface OrganizationNameInformationInput extends KeptInput {
  /** `<OrganizationNameType>`, once. */
  organizationNameType: SchemeValuePairInput;
  /** `<OrganizationName>`, once. */
  organizationName: string;
}
export const OrganizationNameInformation: RecordSchema<
  OrganizationNameInformation,
  OrganizationNameInformationInput
> = /* @__PURE__ */ schemaOf(inElementsAgencies.OrganizationNameInformation);

/** Says that a renewal is not decided yet. */
export interface Pending extends Kept {
  /** `<DateOfExpectedReply>`, optional. */
  dateOfExpectedReply?: Instant;
}
/** `Pending` as it may be given for writing. */
export interface PendingInput extends KeptInput {
  /** `<DateOfExpectedReply>`, optional. */
  dateOfExpectedReply?: string | Date;
}
export const Pending: RecordSchema<Pending, PendingInput> = /* @__PURE__ */ schemaOf(
  inElementsTransactions.Pending,
);

/** A person's name, in parts, whole or both. */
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
> = /* @__PURE__ */ schemaOf(inElementsUsers.PersonalNameInformation);

/** A place that post or people can reach. */
export type PhysicalAddress =
  PhysicalAddressWithUnstructuredAddress | PhysicalAddressWithStructuredAddress;
/** `PhysicalAddress` as it may be given for writing. */
export type PhysicalAddressInput =
  PhysicalAddressInputWithUnstructuredAddress | PhysicalAddressInputWithStructuredAddress;
export const PhysicalAddress: ZodType<PhysicalAddress, PhysicalAddressInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.PhysicalAddress);

/** What is wrong with an item. */
export interface PhysicalCondition extends Kept {
  /** `<PhysicalConditionType>`, once. */
  physicalConditionType: SchemeValuePair;
  /** `<PhysicalConditionDetails>`, optional. */
  physicalConditionDetails?: string;
}
/** `PhysicalCondition` as it may be given for writing. */
export interface PhysicalConditionInput extends KeptInput {
  /** `<PhysicalConditionType>`, once. */
  physicalConditionType: SchemeValuePairInput;
  /** `<PhysicalConditionDetails>`, optional. */
  physicalConditionDetails?: string;
}
export const PhysicalCondition: RecordSchema<PhysicalCondition, PhysicalConditionInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.PhysicalCondition);

/** Why a service failed: errors of one kind or the other, never both. */
export type Problem = ProblemWithProcessingError | ProblemWithMessagingError;
/** `Problem` as it may be given for writing. */
export type ProblemInput = ProblemInputWithProcessingError | ProblemInputWithMessagingError;
export const Problem: ZodType<Problem, ProblemInput> = /* @__PURE__ */ schemaOf(
  inElementsProblems.Problem,
);

/** Why a message that was understood could not be acted on. */
export interface ProcessingError extends Kept {
  /** `<ProcessingErrorType>`, once. */
  processingErrorType: SchemeValuePair;
  /** `<ProcessingErrorElement>`, once. */
  processingErrorElement: ProcessingErrorElement;
}
/** `ProcessingError` as it may be given for writing. */
export interface ProcessingErrorInput extends KeptInput {
  /** `<ProcessingErrorType>`, once. */
  processingErrorType: SchemeValuePairInput;
  /** `<ProcessingErrorElement>`, once. */
  processingErrorElement: ProcessingErrorElementInput;
}
export const ProcessingError: RecordSchema<ProcessingError, ProcessingErrorInput> =
  /* @__PURE__ */ schemaOf(inElementsProblems.ProcessingError);

/** The element that could not be acted on. It may name a child in turn, or quote its value. */
export type ProcessingErrorElement =
  ProcessingErrorElementWithProcessingErrorValue | ProcessingErrorElementWithProcessingErrorElement;
/** `ProcessingErrorElement` as it may be given for writing. */
export type ProcessingErrorElementInput =
  | ProcessingErrorElementInputWithProcessingErrorValue
  | ProcessingErrorElementInputWithProcessingErrorElement;
export const ProcessingErrorElement: ZodType<ProcessingErrorElement, ProcessingErrorElementInput> =
  /* @__PURE__ */ schemaOf(inElementsProblems.ProcessingErrorElement);

/** What the user is to enter, and whether to hide it. */
export interface PromptInput extends Kept {
  /** `<AuthenticationInputType>`, once. */
  authenticationInputType: SchemeValuePair;
  /** `<AuthenticationDataFormatType>`, once. */
  authenticationDataFormatType: SchemeValuePair;
  /** `<SensitiveDataFlag>`, optional. */
  sensitiveDataFlag?: true;
}
/** `PromptInput` as it may be given for writing. */
export interface PromptInputInput extends KeptInput {
  /** `<AuthenticationInputType>`, once. */
  authenticationInputType: SchemeValuePairInput;
  /** `<AuthenticationDataFormatType>`, once. */
  authenticationDataFormatType: SchemeValuePairInput;
  /** `<SensitiveDataFlag>`, optional. */
  sensitiveDataFlag?: true;
}
export const PromptInput: RecordSchema<PromptInput, PromptInputInput> = /* @__PURE__ */ schemaOf(
  inElementsAuthentication.PromptInput,
);

/** What to show a user who is to log in. */
export interface PromptOutput extends Kept {
  /** `<AuthenticationPromptData>`, once. */
  authenticationPromptData: string;
  /** `<AuthenticationPromptType>`, once. */
  authenticationPromptType: SchemeValuePair;
}
/** `PromptOutput` as it may be given for writing. */
export interface PromptOutputInput extends KeptInput {
  /** `<AuthenticationPromptData>`, once. */
  authenticationPromptData: string;
  /** `<AuthenticationPromptType>`, once. */
  authenticationPromptType: SchemeValuePairInput;
}
export const PromptOutput: RecordSchema<PromptOutput, PromptOutputInput> = /* @__PURE__ */ schemaOf(
  inElementsAuthentication.PromptOutput,
);

/** Asks for a loan to be called back early. */
export interface RecallItem extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** The due date that is asked for. `<DesiredDateDue>`, optional. */
  desiredDateDue?: Instant;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformation;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
}
/** `RecallItem` as it may be given for writing. */
export interface RecallItemInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** The due date that is asked for. `<DesiredDateDue>`, optional. */
  desiredDateDue?: string | Date;
  /** `<ShippingInformation>`, optional. */
  shippingInformation?: ShippingInformationInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
}
export const RecallItem: RecordSchema<RecallItem, RecallItemInput> = /* @__PURE__ */ schemaOf(
  inServicesRecalls.RecallItem,
);

/** Confirms the recall, with the new due date. */
export type RecallItemResponse = RecallItemResponseWithUniqueItemId | RecallItemResponseWithProblem;
/** `RecallItemResponse` as it may be given for writing. */
export type RecallItemResponseInput =
  RecallItemResponseInputWithUniqueItemId | RecallItemResponseInputWithProblem;
export const RecallItemResponse: ZodType<RecallItemResponse, RecallItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesRecalls.RecallItemResponse);

/** Asks for a loan to be extended. */
export type RenewItem = RenewItemWithAuthenticationInput | RenewItemWithUniqueUserId;
/** `RenewItem` as it may be given for writing. */
export type RenewItemInput = RenewItemInputWithAuthenticationInput | RenewItemInputWithUniqueUserId;
export const RenewItem: ZodType<RenewItem, RenewItemInput> = /* @__PURE__ */ schemaOf(
  inServicesLoans.RenewItem,
);

/** The extended loan, or word that the decision will come later. */
export type RenewItemResponse =
  RenewItemResponseWithUniqueItemId | RenewItemResponseWithPending | RenewItemResponseWithProblem;
/** `RenewItemResponse` as it may be given for writing. */
export type RenewItemResponseInput =
  | RenewItemResponseInputWithUniqueItemId
  | RenewItemResponseInputWithPending
  | RenewItemResponseInputWithProblem;
export const RenewItemResponse: ZodType<RenewItemResponse, RenewItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.RenewItemResponse);

/** Passes on a user's claim that an item is returned, lost, missing or was never borrowed. */
export type ReportCirculationStatusChange = ReportCirculationStatusChangeFields &
  (WithAuthenticationInput | WithUniqueUserId) &
  (
    | WithItemReportedMissing
    | WithItemReportedLost
    | WithItemReportedNeverBorrowed
    | WithItemReportedReturned
  );
/** `ReportCirculationStatusChange` as it may be given for writing. */
export type ReportCirculationStatusChangeInput = ReportCirculationStatusChangeFieldsInput &
  (WithAuthenticationInputInput | WithUniqueUserIdInput) &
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

/** Confirms that the claim is recorded. */
export type ReportCirculationStatusChangeResponse =
  | ReportCirculationStatusChangeResponseWithUniqueItemId
  | ReportCirculationStatusChangeResponseWithProblem;
/** `ReportCirculationStatusChangeResponse` as it may be given for writing. */
export type ReportCirculationStatusChangeResponseInput =
  | ReportCirculationStatusChangeResponseInputWithUniqueItemId
  | ReportCirculationStatusChangeResponseInputWithProblem;
export const ReportCirculationStatusChangeResponse: ZodType<
  ReportCirculationStatusChangeResponse,
  ReportCirculationStatusChangeResponseInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.ReportCirculationStatusChangeResponse);

/** The parts of a request that are added or deleted. */
export interface RequestFields extends Kept {
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemId;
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
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: Instant;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: Instant;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
}
/** `RequestFields` as it may be given for writing. */
export interface RequestFieldsInput extends KeptInput {
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemIdInput;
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
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: string | Date;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: string | Date;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
}
export const RequestFields: RecordSchema<RequestFields, RequestFieldsInput> =
  /* @__PURE__ */ schemaOf(inElementsTransactions.RequestFields);

/** Asks for an item, or any copy of a title, to be held or supplied for a user. */
export type RequestItem =
  | RequestItemWithAuthenticationInputAndUniqueBibliographicId
  | RequestItemWithAuthenticationInputAndUniqueItemId
  | RequestItemWithUniqueUserIdAndUniqueBibliographicId
  | RequestItemWithUniqueUserIdAndUniqueItemId;
/** `RequestItem` as it may be given for writing. */
export type RequestItemInput =
  | RequestItemInputWithAuthenticationInputAndUniqueBibliographicId
  | RequestItemInputWithAuthenticationInputAndUniqueItemId
  | RequestItemInputWithUniqueUserIdAndUniqueBibliographicId
  | RequestItemInputWithUniqueUserIdAndUniqueItemId;
export const RequestItem: ZodType<RequestItem, RequestItemInput> = /* @__PURE__ */ schemaOf(
  inServicesRequests.RequestItem,
);

/** The request that was placed. */
export type RequestItemResponse =
  | RequestItemResponseWithUniqueRequestId
  | RequestItemResponseWithUniqueItemId
  | RequestItemResponseWithProblem;
/** `RequestItemResponse` as it may be given for writing. */
export type RequestItemResponseInput =
  | RequestItemResponseInputWithUniqueRequestId
  | RequestItemResponseInputWithUniqueItemId
  | RequestItemResponseInputWithProblem;
export const RequestItemResponse: ZodType<RequestItemResponse, RequestItemResponseInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.RequestItemResponse);

/** One of a user's requests. */
export type RequestedItem = RequestedItemWithUniqueRequestId | RequestedItemWithUniqueItemId;
/** `RequestedItem` as it may be given for writing. */
export type RequestedItemInput =
  RequestedItemInputWithUniqueRequestId | RequestedItemInputWithUniqueItemId;
export const RequestedItem: ZodType<RequestedItem, RequestedItemInput> = /* @__PURE__ */ schemaOf(
  inElementsTransactions.RequestedItem,
);

/** How many requests of one kind a user has. */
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
  /* @__PURE__ */ schemaOf(inElementsTransactions.RequestedItemsCount);

/** Who answers whom. */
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
}
export const ResponseHeader: RecordSchema<ResponseHeader, ResponseHeaderInput> =
  /* @__PURE__ */ schemaOf(inElementsHeaders.ResponseHeader);

/** Where a returned item goes next, and why. */
export interface RoutingInformation extends Kept {
  /** `<RoutingInstructions>`, once. */
  routingInstructions: string;
  /** `<Destination>`, once. */
  destination: Destination;
  /** The kind of request, such as a hold. `<RequestType>`, optional. */
  requestType?: SchemeValuePair;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
}
/** `RoutingInformation` as it may be given for writing. */
export interface RoutingInformationInput extends KeptInput {
  /** `<RoutingInstructions>`, once. */
  routingInstructions: string;
  /** `<Destination>`, once. */
  destination: DestinationInput;
  /** The kind of request, such as a hold. `<RequestType>`, optional. */
  requestType?: SchemeValuePairInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
}
export const RoutingInformation: RecordSchema<RoutingInformation, RoutingInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsItems.RoutingInformation);

/** A value, with the URI of the list that it is from. Any list and any value are allowed. */
export interface SchemeValuePair extends Kept {
  /** The URI of the list of valid values. `<Scheme>`, once. */
  scheme: string;
  /** `<Value>`, once. */
  value: string;
}
/** `SchemeValuePair` as it may be given for writing. */
export interface SchemeValuePairInput extends KeptInput {
  /** The URI of the list of valid values. `<Scheme>`, once. */
  scheme: string;
  /** `<Value>`, once. */
  value: string;
}
export const SchemeValuePair: RecordSchema<SchemeValuePair, SchemeValuePairInput> =
  /* @__PURE__ */ schemaOf(inElementsValues.SchemeValuePair);

/** Asks for a notice to be sent to a user. */
export interface SendUserNotice extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<DateToSend>`, optional. */
  dateToSend?: Instant;
  /** `<UserNoticeDetails>`, once. */
  userNoticeDetails: UserNoticeDetails;
}
/** `SendUserNotice` as it may be given for writing. */
export interface SendUserNoticeInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<DateToSend>`, optional. */
  dateToSend?: string | Date;
  /** `<UserNoticeDetails>`, once. */
  userNoticeDetails: UserNoticeDetailsInput;
}
export const SendUserNotice: RecordSchema<SendUserNotice, SendUserNoticeInput> =
  /* @__PURE__ */ schemaOf(inServicesUsers.SendUserNotice);

/** Says when the notice went or will go. */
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
  /* @__PURE__ */ schemaOf(inServicesUsers.SendUserNoticeResponse);

/** Where an item is to go, and how. */
export type ShippingInformation =
  ShippingInformationWithElectronicAddress | ShippingInformationWithPhysicalAddress;
/** `ShippingInformation` as it may be given for writing. */
export type ShippingInformationInput =
  ShippingInformationInputWithElectronicAddress | ShippingInformationInputWithPhysicalAddress;
export const ShippingInformation: ZodType<ShippingInformation, ShippingInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.ShippingInformation);

/** An address in its parts, or in two lines. */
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

/** An issue, by its numbering, its date or both. */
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
}
export const StructuredPersonalUserName: RecordSchema<
  StructuredPersonalUserName,
  StructuredPersonalUserNameInput
> = /* @__PURE__ */ schemaOf(inElementsUsers.StructuredPersonalUserName);

/** `<ToAgencyId>`. */
export type ToAgencyId = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: UniqueAgencyId;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `ToAgencyId` as it may be given for writing. */
export type ToAgencyIdInput = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: UniqueAgencyIdInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const ToAgencyId: RecordSchema<ToAgencyId, ToAgencyIdInput> = /* @__PURE__ */ schemaOf(
  inServicesVersion.LookupVersion,
  'toAgencyId',
);

/** Asks for a loan to be taken back as if it had never been made. */
export type UndoCheckOutItem =
  | UndoCheckOutItemPlain
  | UndoCheckOutItemWithAuthenticationInput
  | UndoCheckOutItemWithUniqueUserId;
/** `UndoCheckOutItem` as it may be given for writing. */
export type UndoCheckOutItemInput =
  | UndoCheckOutItemInputPlain
  | UndoCheckOutItemInputWithAuthenticationInput
  | UndoCheckOutItemInputWithUniqueUserId;
export const UndoCheckOutItem: ZodType<UndoCheckOutItem, UndoCheckOutItemInput> =
  /* @__PURE__ */ schemaOf(inServicesLoans.UndoCheckOutItem);

/** Confirms that the loan is undone. */
export type UndoCheckOutItemResponse =
  UndoCheckOutItemResponseWithUniqueItemId | UndoCheckOutItemResponseWithProblem;
/** `UndoCheckOutItemResponse` as it may be given for writing. */
export type UndoCheckOutItemResponseInput =
  UndoCheckOutItemResponseInputWithUniqueItemId | UndoCheckOutItemResponseInputWithProblem;
export const UndoCheckOutItemResponse: ZodType<
  UndoCheckOutItemResponse,
  UndoCheckOutItemResponseInput
> = /* @__PURE__ */ schemaOf(inServicesLoans.UndoCheckOutItemResponse);

/** `<UniqueAgencyId>`. */
export type UniqueAgencyId = {
  /** The URI of the list of valid values. `<Scheme>`, once. */
  scheme: string;
  /** `<Value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `UniqueAgencyId` as it may be given for writing. */
export type UniqueAgencyIdInput = {
  /** The URI of the list of valid values. `<Scheme>`, once. */
  scheme: string;
  /** `<Value>`, once. */
  value: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const UniqueAgencyId: RecordSchema<UniqueAgencyId, UniqueAgencyIdInput> =
  /* @__PURE__ */ schemaOf(inServicesVersion.LookupVersion, 'fromAgencyId', 'uniqueAgencyId');

/** A title, by its standard number or its catalogue record. */
export type UniqueBibliographicId =
  UniqueBibliographicIdWithBibliographicRecordId | UniqueBibliographicIdWithBibliographicItemId;
/** `UniqueBibliographicId` as it may be given for writing. */
export type UniqueBibliographicIdInput =
  | UniqueBibliographicIdInputWithBibliographicRecordId
  | UniqueBibliographicIdInputWithBibliographicItemId;
export const UniqueBibliographicId: ZodType<UniqueBibliographicId, UniqueBibliographicIdInput> =
  /* @__PURE__ */ schemaOf(inElementsBibliographic.UniqueBibliographicId);

/** One copy, by the key that one agency has for it. */
export interface UniqueItemId extends Kept {
  /** The library that the copy belongs to: the item agency. `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  /** The key of the copy's record, or its barcode. `<ItemIdentifierValue>`, once. */
  itemIdentifierValue: string;
}
/** `UniqueItemId` as it may be given for writing. */
export interface UniqueItemIdInput extends KeptInput {
  /** The library that the copy belongs to: the item agency. `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  /** The key of the copy's record, or its barcode. `<ItemIdentifierValue>`, once. */
  itemIdentifierValue: string;
}
export const UniqueItemId: RecordSchema<UniqueItemId, UniqueItemIdInput> = /* @__PURE__ */ schemaOf(
  inElementsIdentifiers.UniqueItemId,
);

/** A request, by the key that one agency has for it. */
export interface UniqueRequestId extends Kept {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  /** The number of the transaction. `<RequestIdentifierValue>`, once. */
  requestIdentifierValue: string;
}
/** `UniqueRequestId` as it may be given for writing. */
export interface UniqueRequestIdInput extends KeptInput {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  /** The number of the transaction. `<RequestIdentifierValue>`, once. */
  requestIdentifierValue: string;
}
export const UniqueRequestId: RecordSchema<UniqueRequestId, UniqueRequestIdInput> =
  /* @__PURE__ */ schemaOf(inElementsIdentifiers.UniqueRequestId);

/** A user, by the key that one agency has for them. */
export interface UniqueUserId extends Kept {
  /** The patron's own library: the user agency. `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  /** The key of the patron's record. `<UserIdentifierValue>`, once. */
  userIdentifierValue: string;
}
/** `UniqueUserId` as it may be given for writing. */
export interface UniqueUserIdInput extends KeptInput {
  /** The patron's own library: the user agency. `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  /** The key of the patron's record. `<UserIdentifierValue>`, once. */
  userIdentifierValue: string;
}
export const UniqueUserId: RecordSchema<UniqueUserId, UniqueUserIdInput> = /* @__PURE__ */ schemaOf(
  inElementsIdentifiers.UniqueUserId,
);

/** An address as one text. */
export interface UnstructuredAddress extends Kept {
  /** `<UnstructuredAddressType>`, once. */
  unstructuredAddressType: SchemeValuePair;
  /** The address. A DCB broker gives the pickup location here. `<UnstructuredAddressData>`, once. */
  unstructuredAddressData: string;
}
/** `UnstructuredAddress` as it may be given for writing. */
export interface UnstructuredAddressInput extends KeptInput {
  /** `<UnstructuredAddressType>`, once. */
  unstructuredAddressType: SchemeValuePairInput;
  /** The address. A DCB broker gives the pickup location here. `<UnstructuredAddressData>`, once. */
  unstructuredAddressData: string;
}
export const UnstructuredAddress: RecordSchema<UnstructuredAddress, UnstructuredAddressInput> =
  /* @__PURE__ */ schemaOf(inElementsAddresses.UnstructuredAddress);

/** Asks for an agency's record to be changed. */
export interface UpdateAgency extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  /** `<DeleteAgencyFields>`, optional. */
  deleteAgencyFields?: AgencyFields;
  /** `<AddAgencyFields>`, optional. */
  addAgencyFields?: AgencyFields;
}
/** `UpdateAgency` as it may be given for writing. */
export interface UpdateAgencyInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  /** `<DeleteAgencyFields>`, optional. */
  deleteAgencyFields?: AgencyFieldsInput;
  /** `<AddAgencyFields>`, optional. */
  addAgencyFields?: AgencyFieldsInput;
}
export const UpdateAgency: RecordSchema<UpdateAgency, UpdateAgencyInput> = /* @__PURE__ */ schemaOf(
  inServicesAgencies.UpdateAgency,
);

/** Asks for an item's status to be set. */
export interface UpdateCirculationStatus extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePair;
}
/** `UpdateCirculationStatus` as it may be given for writing. */
export interface UpdateCirculationStatusInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<CirculationStatus>`, once. */
  circulationStatus: SchemeValuePairInput;
}
export const UpdateCirculationStatus: RecordSchema<
  UpdateCirculationStatus,
  UpdateCirculationStatusInput
> = /* @__PURE__ */ schemaOf(inServicesCirculationStatus.UpdateCirculationStatus);

/** Asks for an item's record to be changed. */
export interface UpdateItem extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<DeleteItemFields>`, optional. */
  deleteItemFields?: ItemFields;
  /** `<AddItemFields>`, optional. */
  addItemFields?: ItemFields;
}
/** `UpdateItem` as it may be given for writing. */
export interface UpdateItemInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<DeleteItemFields>`, optional. */
  deleteItemFields?: ItemFieldsInput;
  /** `<AddItemFields>`, optional. */
  addItemFields?: ItemFieldsInput;
}
export const UpdateItem: RecordSchema<UpdateItem, UpdateItemInput> = /* @__PURE__ */ schemaOf(
  inServicesItems.UpdateItem,
);

/** Asks for a request to be changed. */
export type UpdateRequestItem =
  | UpdateRequestItemWithUniqueRequestId
  | UpdateRequestItemWithAuthenticationInput
  | UpdateRequestItemWithUniqueUserId;
/** `UpdateRequestItem` as it may be given for writing. */
export type UpdateRequestItemInput =
  | UpdateRequestItemInputWithUniqueRequestId
  | UpdateRequestItemInputWithAuthenticationInput
  | UpdateRequestItemInputWithUniqueUserId;
export const UpdateRequestItem: ZodType<UpdateRequestItem, UpdateRequestItemInput> =
  /* @__PURE__ */ schemaOf(inServicesRequests.UpdateRequestItem);

/** The request as it now stands. */
export type UpdateRequestItemResponse =
  UpdateRequestItemResponseWithUniqueItemId | UpdateRequestItemResponseWithProblem;
/** `UpdateRequestItemResponse` as it may be given for writing. */
export type UpdateRequestItemResponseInput =
  UpdateRequestItemResponseInputWithUniqueItemId | UpdateRequestItemResponseInputWithProblem;
export const UpdateRequestItemResponse: ZodType<
  UpdateRequestItemResponse,
  UpdateRequestItemResponseInput
> = /* @__PURE__ */ schemaOf(inServicesRequests.UpdateRequestItemResponse);

/** Asks for a user's record to be changed. */
export type UpdateUser = UpdateUserWithAuthenticationInput | UpdateUserWithUniqueUserId;
/** `UpdateUser` as it may be given for writing. */
export type UpdateUserInput =
  UpdateUserInputWithAuthenticationInput | UpdateUserInputWithUniqueUserId;
export const UpdateUser: ZodType<UpdateUser, UpdateUserInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.UpdateUser,
);

/** A user's address, and what it is for. */
export type UserAddressInformation =
  UserAddressInformationWithElectronicAddress | UserAddressInformationWithPhysicalAddress;
/** `UserAddressInformation` as it may be given for writing. */
export type UserAddressInformationInput =
  UserAddressInformationInputWithElectronicAddress | UserAddressInformationInputWithPhysicalAddress;
export const UserAddressInformation: ZodType<UserAddressInformation, UserAddressInformationInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserAddressInformation);

/** Tells that a user has been registered. */
export interface UserCreated extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<VisibleUserId>`, any number of times. */
  visibleUserId: VisibleUserId[];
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
}
/** `UserCreated` as it may be given for writing. */
export interface UserCreatedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<VisibleUserId>`, any number of times. */
  visibleUserId?: readonly VisibleUserIdInput[];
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
}
export const UserCreated: RecordSchema<UserCreated, UserCreatedInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.UserCreated,
);

/** The parts of a user's record that are added or deleted. */
export interface UserFields extends Kept {
  /** `<VisibleUserId>`, any number of times. */
  visibleUserId: VisibleUserId[];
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
}
/** `UserFields` as it may be given for writing. */
export interface UserFieldsInput extends KeptInput {
  /** `<VisibleUserId>`, any number of times. */
  visibleUserId?: readonly VisibleUserIdInput[];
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
}
export const UserFields: RecordSchema<UserFields, UserFieldsInput> = /* @__PURE__ */ schemaOf(
  inElementsUsers.UserFields,
);

/** What a user owes, and the entries that make it up. */
export interface UserFiscalAccount extends Kept {
  /** `<AccountBalance>`, once. */
  accountBalance: Amount;
  /** `<AccountDetails>`, any number of times. */
  accountDetails: AccountDetails[];
}
/** `UserFiscalAccount` as it may be given for writing. */
export interface UserFiscalAccountInput extends KeptInput {
  /** `<AccountBalance>`, once. */
  accountBalance: AmountInput;
  /** `<AccountDetails>`, any number of times. */
  accountDetails?: readonly AccountDetailsInput[];
}
export const UserFiscalAccount: RecordSchema<UserFiscalAccount, UserFiscalAccountInput> =
  /* @__PURE__ */ schemaOf(inElementsFees.UserFiscalAccount);

/** Tells that a charge or a payment has been entered. */
export interface UserFiscalTransactionCreated extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformation;
}
/** `UserFiscalTransactionCreated` as it may be given for writing. */
export interface UserFiscalTransactionCreatedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformationInput;
}
export const UserFiscalTransactionCreated: RecordSchema<
  UserFiscalTransactionCreated,
  UserFiscalTransactionCreatedInput
> = /* @__PURE__ */ schemaOf(inServicesFees.UserFiscalTransactionCreated);

/** What a notice says, and what it is about. */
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

/** Tells that a notice has gone to a user. */
export interface UserNoticeSent extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<DateSent>`, once. */
  dateSent: Instant;
  /** `<UserNoticeDetails>`, once. */
  userNoticeDetails: UserNoticeDetails;
}
/** `UserNoticeSent` as it may be given for writing. */
export interface UserNoticeSentInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<DateSent>`, once. */
  dateSent: string | Date;
  /** `<UserNoticeDetails>`, once. */
  userNoticeDetails: UserNoticeDetailsInput;
}
export const UserNoticeSent: RecordSchema<UserNoticeSent, UserNoticeSentInput> =
  /* @__PURE__ */ schemaOf(inServicesUsers.UserNoticeSent);

/** What a message tells about its user. */
export interface UserOptionalFields extends Kept {
  /** `<VisibleUserId>`, any number of times. */
  visibleUserId: VisibleUserId[];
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
}
/** `UserOptionalFields` as it may be given for writing. */
export interface UserOptionalFieldsInput extends KeptInput {
  /** `<VisibleUserId>`, any number of times. */
  visibleUserId?: readonly VisibleUserIdInput[];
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
}
export const UserOptionalFields: RecordSchema<UserOptionalFields, UserOptionalFieldsInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserOptionalFields);

/** A user's category at one agency. */
export interface UserPrivilege extends Kept {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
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
}
/** `UserPrivilege` as it may be given for writing. */
export interface UserPrivilegeInput extends KeptInput {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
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
}
export const UserPrivilege: RecordSchema<UserPrivilege, UserPrivilegeInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserPrivilege);

/** What a privilege costs. */
export interface UserPrivilegeFee extends Kept {
  /** `<Amount>`, once. */
  amount: Amount;
  /** `<PaymentMethodType>`, optional. */
  paymentMethodType?: SchemeValuePair;
}
/** `UserPrivilegeFee` as it may be given for writing. */
export interface UserPrivilegeFeeInput extends KeptInput {
  /** `<Amount>`, once. */
  amount: AmountInput;
  /** `<PaymentMethodType>`, optional. */
  paymentMethodType?: SchemeValuePairInput;
}
export const UserPrivilegeFee: RecordSchema<UserPrivilegeFee, UserPrivilegeFeeInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserPrivilegeFee);

/** The state of a privilege, and since when. */
export interface UserPrivilegeStatus extends Kept {
  /** `<UserPrivilegeStatusType>`, once. */
  userPrivilegeStatusType: SchemeValuePair;
  /** `<DateOfUserPrivilegeStatus>`, optional. */
  dateOfUserPrivilegeStatus?: Instant;
}
/** `UserPrivilegeStatus` as it may be given for writing. */
export interface UserPrivilegeStatusInput extends KeptInput {
  /** `<UserPrivilegeStatusType>`, once. */
  userPrivilegeStatusType: SchemeValuePairInput;
  /** `<DateOfUserPrivilegeStatus>`, optional. */
  dateOfUserPrivilegeStatus?: string | Date;
}
export const UserPrivilegeStatus: RecordSchema<UserPrivilegeStatus, UserPrivilegeStatusInput> =
  /* @__PURE__ */ schemaOf(inElementsUsers.UserPrivilegeStatus);

/** Names a user who has an item or waits for it. */
export interface UserReference extends Kept {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
}
/** `UserReference` as it may be given for writing. */
export interface UserReferenceInput extends KeptInput {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
}
export const UserReference: RecordSchema<UserReference, UserReferenceInput> =
  /* @__PURE__ */ schemaOf(inElementsTransactions.UserReference);

/** Names the user who was authenticated, created or updated. */
export type UserResponse = UserResponseWithUniqueUserId | UserResponseWithProblem;
/** `UserResponse` as it may be given for writing. */
export type UserResponseInput = UserResponseInputWithUniqueUserId | UserResponseInputWithProblem;
export const UserResponse: ZodType<UserResponse, UserResponseInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.UserResponse,
);

/** A user's requests and loans. */
export interface UserTransaction extends Kept {
  /** `<RequestedItem>`, any number of times. */
  requestedItem: RequestedItem[];
  /** `<LoanedItem>`, any number of times. */
  loanedItem: LoanedItem[];
}
/** `UserTransaction` as it may be given for writing. */
export interface UserTransactionInput extends KeptInput {
  /** `<RequestedItem>`, any number of times. */
  requestedItem?: readonly RequestedItemInput[];
  /** `<LoanedItem>`, any number of times. */
  loanedItem?: readonly LoanedItemInput[];
}
export const UserTransaction: RecordSchema<UserTransaction, UserTransactionInput> =
  /* @__PURE__ */ schemaOf(inElementsTransactions.UserTransaction);

/** Tells that a user's record has changed. */
export interface UserUpdated extends Kept {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<DeleteUserFields>`, optional. */
  deleteUserFields?: UserFields;
  /** `<AddUserFields>`, optional. */
  addUserFields?: UserFields;
}
/** `UserUpdated` as it may be given for writing. */
export interface UserUpdatedInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<DeleteUserFields>`, optional. */
  deleteUserFields?: UserFieldsInput;
  /** `<AddUserFields>`, optional. */
  addUserFields?: UserFieldsInput;
}
export const UserUpdated: RecordSchema<UserUpdated, UserUpdatedInput> = /* @__PURE__ */ schemaOf(
  inServicesUsers.UserUpdated,
);

/** What a person can read off an item, such as a barcode. */
export interface VisibleItemId extends Kept {
  /** What kind of number it is, such as `Barcode`. `<VisibleItemIdentifierType>`, once. */
  visibleItemIdentifierType: SchemeValuePair;
  /** The copy's barcode, or another number that is on it. `<VisibleItemIdentifier>`, once. */
  visibleItemIdentifier: string;
}
/** `VisibleItemId` as it may be given for writing. */
export interface VisibleItemIdInput extends KeptInput {
  /** What kind of number it is, such as `Barcode`. `<VisibleItemIdentifierType>`, once. */
  visibleItemIdentifierType: SchemeValuePairInput;
  /** The copy's barcode, or another number that is on it. `<VisibleItemIdentifier>`, once. */
  visibleItemIdentifier: string;
}
export const VisibleItemId: RecordSchema<VisibleItemId, VisibleItemIdInput> =
  /* @__PURE__ */ schemaOf(inElementsIdentifiers.VisibleItemId);

/** What a person can read off a user's card, such as a barcode. */
export interface VisibleUserId extends Kept {
  /** `<UniqueAgencyId>`, optional. */
  uniqueAgencyId?: SchemeValuePair;
  /** What kind of number it is, such as `Barcode`. `<VisibleUserIdentifierType>`, once. */
  visibleUserIdentifierType: SchemeValuePair;
  /** The patron's barcode, or another number that they can see. `<VisibleUserIdentifier>`, once. */
  visibleUserIdentifier: string;
}
/** `VisibleUserId` as it may be given for writing. */
export interface VisibleUserIdInput extends KeptInput {
  /** `<UniqueAgencyId>`, optional. */
  uniqueAgencyId?: SchemeValuePairInput;
  /** What kind of number it is, such as `Barcode`. `<VisibleUserIdentifierType>`, once. */
  visibleUserIdentifierType: SchemeValuePairInput;
  /** The patron's barcode, or another number that they can see. `<VisibleUserIdentifier>`, once. */
  visibleUserIdentifier: string;
}
export const VisibleUserId: RecordSchema<VisibleUserId, VisibleUserIdInput> =
  /* @__PURE__ */ schemaOf(inElementsIdentifiers.VisibleUserId);

export {
  AgencyResponse as CreateAgencyResponse,
  AgencyResponse as UpdateAgencyResponse,
  type AgencyResponseInput as CreateAgencyResponseInput,
  type AgencyResponseInput as UpdateAgencyResponseInput,
  ItemResponse as CreateItemResponse,
  ItemResponse as UpdateCirculationStatusResponse,
  ItemResponse as UpdateItemResponse,
  type ItemResponseInput as CreateItemResponseInput,
  type ItemResponseInput as UpdateCirculationStatusResponseInput,
  type ItemResponseInput as UpdateItemResponseInput,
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
  UserResponse as AuthenticateUserResponse,
  UserResponse as CreateUserResponse,
  UserResponse as UpdateUserResponse,
  type UserResponseInput as AuthenticateUserResponseInput,
  type UserResponseInput as CreateUserResponseInput,
  type UserResponseInput as UpdateUserResponseInput,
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
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestId;
  /** What the receiving library is to do with the item, such as hold it for pickup. `<RequestedActionType>`, once. */
  requestedActionType: SchemeValuePair;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemId;
  /** `<RenewalNotPermitted>`, optional. */
  renewalNotPermitted?: true;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestIdInput;
  /** What the receiving library is to do with the item, such as hold it for pickup. `<RequestedActionType>`, once. */
  requestedActionType: SchemeValuePairInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemIdInput;
  /** `<RenewalNotPermitted>`, optional. */
  renewalNotPermitted?: true;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AcceptItemInputPlain = AcceptItemFieldsInput & NoDateForReturn;

type AcceptItemInputWithNonReturnableFlag = AcceptItemFieldsInput & WithNonReturnableFlag;

type AcceptItemInputWithIndeterminateLoanPeriodFlag = AcceptItemFieldsInput &
  WithIndeterminateLoanPeriodFlag;

type AcceptItemInputWithDateForReturn = AcceptItemFieldsInput & WithDateForReturnInput;

type WithProblem = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueRequestId?: never;
  uniqueItemId?: never;
};

type WithUniqueRequestId = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestId;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemId;
  problem?: never;
};

type AcceptItemResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type AcceptItemResponseWithUniqueRequestId = AcceptItemResponseFields & WithUniqueRequestId;

type AcceptItemResponseWithProblem = AcceptItemResponseFields & WithProblem;

type WithProblemInput = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueRequestId?: never;
  uniqueItemId?: never;
};

type WithUniqueRequestIdInput = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestIdInput;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemIdInput;
  problem?: never;
};

type AcceptItemResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AcceptItemResponseInputWithUniqueRequestId = AcceptItemResponseFieldsInput &
  WithUniqueRequestIdInput;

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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AgencyAddressInformationInputWithElectronicAddress = AgencyAddressInformationFieldsInput &
  WithElectronicAddressInput;

type AgencyAddressInformationInputWithPhysicalAddress = AgencyAddressInformationFieldsInput &
  WithPhysicalAddressInput;

type WithProblem2 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueAgencyId?: never;
};

type WithUniqueAgencyId = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  problem?: never;
};

type AgencyResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type AgencyResponseWithUniqueAgencyId = AgencyResponseFields & WithUniqueAgencyId;

type AgencyResponseWithProblem = AgencyResponseFields & WithProblem2;

type WithProblemInput2 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueAgencyId?: never;
};

type WithUniqueAgencyIdInput = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  problem?: never;
};

type AgencyResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AgencyResponseInputWithUniqueAgencyId = AgencyResponseFieldsInput & WithUniqueAgencyIdInput;

type AgencyResponseInputWithProblem = AgencyResponseFieldsInput & WithProblemInput2;

type WithUniqueAgencyId2 = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
  bibliographicRecordIdentifierCode?: never;
};

type WithBibliographicRecordIdentifierCode = {
  /** `<BibliographicRecordIdentifierCode>`, once. */
  bibliographicRecordIdentifierCode: SchemeValuePair;
  uniqueAgencyId?: never;
};

type BibliographicRecordIdFields = {
  /** `<BibliographicRecordIdentifier>`, once. */
  bibliographicRecordIdentifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type BibliographicRecordIdWithBibliographicRecordIdentifierCode = BibliographicRecordIdFields &
  WithBibliographicRecordIdentifierCode;

type BibliographicRecordIdWithUniqueAgencyId = BibliographicRecordIdFields & WithUniqueAgencyId2;

type WithUniqueAgencyIdInput2 = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
  bibliographicRecordIdentifierCode?: never;
};

type WithBibliographicRecordIdentifierCodeInput = {
  /** `<BibliographicRecordIdentifierCode>`, once. */
  bibliographicRecordIdentifierCode: SchemeValuePairInput;
  uniqueAgencyId?: never;
};

type BibliographicRecordIdFieldsInput = {
  /** `<BibliographicRecordIdentifier>`, once. */
  bibliographicRecordIdentifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type BibliographicRecordIdInputWithBibliographicRecordIdentifierCode =
  BibliographicRecordIdFieldsInput & WithBibliographicRecordIdentifierCodeInput;

type BibliographicRecordIdInputWithUniqueAgencyId = BibliographicRecordIdFieldsInput &
  WithUniqueAgencyIdInput2;

type WithProblem3 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
  uniqueUserId?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type CancelRecallItemResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CancelRecallItemResponseWithUniqueItemId = CancelRecallItemResponseFields & WithUniqueItemId;

type CancelRecallItemResponseWithProblem = CancelRecallItemResponseFields & WithProblem3;

type WithProblemInput3 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
  uniqueUserId?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type CancelRecallItemResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CancelRecallItemResponseInputWithUniqueItemId = CancelRecallItemResponseFieldsInput &
  WithUniqueItemIdInput;

type CancelRecallItemResponseInputWithProblem = CancelRecallItemResponseFieldsInput &
  WithProblemInput3;

type WithUniqueUserId = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  authenticationInput?: never;
};

type WithAuthenticationInput = {
  /** `<AuthenticationInput>`, at least once. */
  authenticationInput: OneOrMore<AuthenticationInput>;
  uniqueUserId?: never;
};

type WithUniqueItemId2 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  uniqueRequestId?: never;
};

type WithUniqueRequestId2 = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestId;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemId;
};

type CancelRequestItemFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePair;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CancelRequestItemWithAuthenticationInputAndUniqueRequestId = CancelRequestItemFields &
  WithAuthenticationInput &
  WithUniqueRequestId2;

type CancelRequestItemWithAuthenticationInputAndUniqueItemId = CancelRequestItemFields &
  WithAuthenticationInput &
  WithUniqueItemId2;

type CancelRequestItemWithUniqueUserIdAndUniqueRequestId = CancelRequestItemFields &
  WithUniqueUserId &
  WithUniqueRequestId2;

type CancelRequestItemWithUniqueUserIdAndUniqueItemId = CancelRequestItemFields &
  WithUniqueUserId &
  WithUniqueItemId2;

type WithUniqueUserIdInput = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  authenticationInput?: never;
};

type WithAuthenticationInputInput = {
  /** `<AuthenticationInput>`, at least once. */
  authenticationInput: readonly AuthenticationInputInput[];
  uniqueUserId?: never;
};

type WithUniqueItemIdInput2 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  uniqueRequestId?: never;
};

type WithUniqueRequestIdInput2 = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestIdInput;
  /** `<UniqueItemId>`, optional. */
  uniqueItemId?: UniqueItemIdInput;
};

type CancelRequestItemFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** Whether one copy is wanted, or any copy of a title. `<RequestScopeType>`, optional. */
  requestScopeType?: SchemeValuePairInput;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CancelRequestItemInputWithAuthenticationInputAndUniqueRequestId =
  CancelRequestItemFieldsInput & WithAuthenticationInputInput & WithUniqueRequestIdInput2;

type CancelRequestItemInputWithAuthenticationInputAndUniqueItemId = CancelRequestItemFieldsInput &
  WithAuthenticationInputInput &
  WithUniqueItemIdInput2;

type CancelRequestItemInputWithUniqueUserIdAndUniqueRequestId = CancelRequestItemFieldsInput &
  WithUniqueUserIdInput &
  WithUniqueRequestIdInput2;

type CancelRequestItemInputWithUniqueUserIdAndUniqueItemId = CancelRequestItemFieldsInput &
  WithUniqueUserIdInput &
  WithUniqueItemIdInput2;

type WithProblem4 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
  uniqueRequestId?: never;
  uniqueUserId?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId3 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type CancelRequestItemResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CancelRequestItemResponseWithUniqueRequestId = CancelRequestItemResponseFields &
  WithUniqueItemId3 &
  WithUniqueRequestId2;

type CancelRequestItemResponseWithUniqueItemId = CancelRequestItemResponseFields &
  WithUniqueItemId3 &
  WithUniqueItemId2;

type CancelRequestItemResponseWithProblem = CancelRequestItemResponseFields & WithProblem4;

type WithProblemInput4 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
  uniqueRequestId?: never;
  uniqueUserId?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput3 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type CancelRequestItemResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CancelRequestItemResponseInputWithUniqueRequestId = CancelRequestItemResponseFieldsInput &
  WithUniqueItemIdInput3 &
  WithUniqueRequestIdInput2;

type CancelRequestItemResponseInputWithUniqueItemId = CancelRequestItemResponseFieldsInput &
  WithUniqueItemIdInput3 &
  WithUniqueItemIdInput2;

type CancelRequestItemResponseInputWithProblem = CancelRequestItemResponseFieldsInput &
  WithProblemInput4;

type WithProblem5 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
  uniqueUserId?: never;
  routingInformation?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId4 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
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
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CheckInItemResponseWithUniqueItemId = CheckInItemResponseFields & WithUniqueItemId4;

type CheckInItemResponseWithProblem = CheckInItemResponseFields & WithProblem5;

type WithProblemInput5 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
  uniqueUserId?: never;
  routingInformation?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput4 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CheckInItemResponseInputWithUniqueItemId = CheckInItemResponseFieldsInput &
  WithUniqueItemIdInput4;

type CheckInItemResponseInputWithProblem = CheckInItemResponseFieldsInput & WithProblemInput5;

type CheckOutItemFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestId;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CheckOutItemWithAuthenticationInput = CheckOutItemFields & WithAuthenticationInput;

type CheckOutItemWithUniqueUserId = CheckOutItemFields & WithUniqueUserId;

type CheckOutItemFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestIdInput;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CheckOutItemInputWithAuthenticationInput = CheckOutItemFieldsInput &
  WithAuthenticationInputInput;

type CheckOutItemInputWithUniqueUserId = CheckOutItemFieldsInput & WithUniqueUserIdInput;

type WithProblem6 = {
  /** `<Problem>`, once. */
  problem: Problem;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: Amount;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType: SchemeValuePair[];
  uniqueItemId?: never;
  uniqueUserId?: never;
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

type WithUniqueItemId5 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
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
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CheckOutItemResponseWithNonReturnableFlag = CheckOutItemResponseFields &
  WithUniqueItemId5 &
  WithNonReturnableFlag2;

type CheckOutItemResponseWithIndeterminateLoanPeriodFlag = CheckOutItemResponseFields &
  WithUniqueItemId5 &
  WithIndeterminateLoanPeriodFlag2;

type CheckOutItemResponseWithDateDue = CheckOutItemResponseFields & WithUniqueItemId5 & WithDateDue;

type CheckOutItemResponseWithProblem = CheckOutItemResponseFields & WithProblem6;

type WithProblemInput6 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: AmountInput;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType?: readonly SchemeValuePairInput[];
  uniqueItemId?: never;
  uniqueUserId?: never;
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

type WithUniqueItemIdInput5 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CheckOutItemResponseInputWithNonReturnableFlag = CheckOutItemResponseFieldsInput &
  WithUniqueItemIdInput5 &
  WithNonReturnableFlag2;

type CheckOutItemResponseInputWithIndeterminateLoanPeriodFlag = CheckOutItemResponseFieldsInput &
  WithUniqueItemIdInput5 &
  WithIndeterminateLoanPeriodFlag2;

type CheckOutItemResponseInputWithDateDue = CheckOutItemResponseFieldsInput &
  WithUniqueItemIdInput5 &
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
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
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

type NoUniqueUserId = {
  uniqueUserId?: never;
  authenticationInput?: never;
};

type CreateUserFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<VisibleUserId>`, any number of times. */
  visibleUserId: VisibleUserId[];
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateUserPlain = CreateUserFields & NoUniqueUserId;

type CreateUserWithAuthenticationInput = CreateUserFields & WithAuthenticationInput;

type CreateUserWithUniqueUserId = CreateUserFields & WithUniqueUserId;

type CreateUserFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<VisibleUserId>`, any number of times. */
  visibleUserId?: readonly VisibleUserIdInput[];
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateUserInputPlain = CreateUserFieldsInput & NoUniqueUserId;

type CreateUserInputWithAuthenticationInput = CreateUserFieldsInput & WithAuthenticationInputInput;

type CreateUserInputWithUniqueUserId = CreateUserFieldsInput & WithUniqueUserIdInput;

type CreateUserFiscalTransactionFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformation;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateUserFiscalTransactionWithAuthenticationInput = CreateUserFiscalTransactionFields &
  WithAuthenticationInput;

type CreateUserFiscalTransactionWithUniqueUserId = CreateUserFiscalTransactionFields &
  WithUniqueUserId;

type CreateUserFiscalTransactionFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<FiscalTransactionInformation>`, once. */
  fiscalTransactionInformation: FiscalTransactionInformationInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateUserFiscalTransactionInputWithAuthenticationInput =
  CreateUserFiscalTransactionFieldsInput & WithAuthenticationInputInput;

type CreateUserFiscalTransactionInputWithUniqueUserId = CreateUserFiscalTransactionFieldsInput &
  WithUniqueUserIdInput;

type WithProblem7 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueUserId?: never;
  fiscalTransactionReferenceId?: never;
};

type WithUniqueUserId2 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<FiscalTransactionReferenceId>`, once. */
  fiscalTransactionReferenceId: FiscalTransactionReferenceId;
  problem?: never;
};

type CreateUserFiscalTransactionResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CreateUserFiscalTransactionResponseWithUniqueUserId =
  CreateUserFiscalTransactionResponseFields & WithUniqueUserId2;

type CreateUserFiscalTransactionResponseWithProblem = CreateUserFiscalTransactionResponseFields &
  WithProblem7;

type WithProblemInput7 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueUserId?: never;
  fiscalTransactionReferenceId?: never;
};

type WithUniqueUserIdInput2 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<FiscalTransactionReferenceId>`, once. */
  fiscalTransactionReferenceId: FiscalTransactionReferenceIdInput;
  problem?: never;
};

type CreateUserFiscalTransactionResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CreateUserFiscalTransactionResponseInputWithUniqueUserId =
  CreateUserFiscalTransactionResponseFieldsInput & WithUniqueUserIdInput2;

type CreateUserFiscalTransactionResponseInputWithProblem =
  CreateUserFiscalTransactionResponseFieldsInput & WithProblemInput7;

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

type Rest = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type DestinationWithBinNumber = Rest & WithBinNumber;

type DestinationWithLocation = Rest & WithLocation;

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

type RestInput = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type DestinationInputWithBinNumber = RestInput & WithBinNumberInput;

type DestinationInputWithLocation = RestInput & WithLocationInput;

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

type ElectronicResourceWithReferenceToResource = Rest & WithReferenceToResource;

type ElectronicResourceWithElectronicDataFormatType = Rest & WithElectronicDataFormatType;

type WithElectronicDataFormatTypeInput = {
  /** `<ElectronicDataFormatType>`, once. */
  electronicDataFormatType: SchemeValuePairInput;
  /** `<ActualResource>`, once. */
  actualResource: string;
  referenceToResource?: never;
};

type ElectronicResourceInputWithReferenceToResource = RestInput & WithReferenceToResource;

type ElectronicResourceInputWithElectronicDataFormatType = RestInput &
  WithElectronicDataFormatTypeInput;

type WithEnumerationCaption = {
  /** `<EnumerationCaption>`, once. */
  enumerationCaption: string;
  enumerationLevel?: never;
};

type WithEnumerationLevel = {
  /** `<EnumerationLevel>`, once. */
  enumerationLevel: number;
  /** `<EnumerationCaption>`, optional. */
  enumerationCaption?: string;
};

type EnumerationLevelInstanceFields = {
  /** `<EnumerationValue>`, once. */
  enumerationValue: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type EnumerationLevelInstanceWithEnumerationLevel = EnumerationLevelInstanceFields &
  WithEnumerationLevel;

type EnumerationLevelInstanceWithEnumerationCaption = EnumerationLevelInstanceFields &
  WithEnumerationCaption;

type EnumerationLevelInstanceFieldsInput = {
  /** `<EnumerationValue>`, once. */
  enumerationValue: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type EnumerationLevelInstanceInputWithEnumerationLevel = EnumerationLevelInstanceFieldsInput &
  WithEnumerationLevel;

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

type HoldingsInformationWithUnstructuredHoldingsData = Rest & WithUnstructuredHoldingsData;

type HoldingsInformationWithStructuredHoldingsData = Rest & WithStructuredHoldingsData;

type WithStructuredHoldingsDataInput = {
  /** `<StructuredHoldingsData>`, at least once. */
  structuredHoldingsData: readonly StructuredHoldingsDataInput[];
  unstructuredHoldingsData?: never;
};

type HoldingsInformationInputWithUnstructuredHoldingsData = RestInput &
  WithUnstructuredHoldingsData;

type HoldingsInformationInputWithStructuredHoldingsData = RestInput &
  WithStructuredHoldingsDataInput;

type ItemCheckedOutFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestId;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemCheckedOutWithNonReturnableFlag = ItemCheckedOutFields & WithNonReturnableFlag2;

type ItemCheckedOutWithIndeterminateLoanPeriodFlag = ItemCheckedOutFields &
  WithIndeterminateLoanPeriodFlag2;

type ItemCheckedOutWithDateDue = ItemCheckedOutFields & WithDateDue;

type ItemCheckedOutFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestIdInput;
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
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<BibliographicDescription>`, once. */
  bibliographicDescription: BibliographicDescription;
  /** `<DateCheckedOut>`, optional. */
  dateCheckedOut?: Instant;
  /** `<DateRenewed>`, any number of times. */
  dateRenewed: Instant[];
  /** `<DateReturned>`, optional. */
  dateReturned?: Instant;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemDetailsPlain = ItemDetailsFields & NoDateDue;

type ItemDetailsWithNonReturnableFlag = ItemDetailsFields & WithNonReturnableFlag2;

type ItemDetailsWithIndeterminateLoanPeriodFlag = ItemDetailsFields &
  WithIndeterminateLoanPeriodFlag2;

type ItemDetailsWithDateDue = ItemDetailsFields & WithDateDue;

type ItemDetailsFieldsInput = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<BibliographicDescription>`, once. */
  bibliographicDescription: BibliographicDescriptionInput;
  /** `<DateCheckedOut>`, optional. */
  dateCheckedOut?: string | Date;
  /** `<DateRenewed>`, any number of times. */
  dateRenewed?: readonly (string | Date)[];
  /** `<DateReturned>`, optional. */
  dateReturned?: string | Date;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemDetailsInputPlain = ItemDetailsFieldsInput & NoDateDue;

type ItemDetailsInputWithNonReturnableFlag = ItemDetailsFieldsInput & WithNonReturnableFlag2;

type ItemDetailsInputWithIndeterminateLoanPeriodFlag = ItemDetailsFieldsInput &
  WithIndeterminateLoanPeriodFlag2;

type ItemDetailsInputWithDateDue = ItemDetailsFieldsInput & WithDateDueInput;

type ItemRequestCancelledFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemRequestCancelledWithUniqueRequestId = ItemRequestCancelledFields & WithUniqueRequestId2;

type ItemRequestCancelledWithUniqueItemId = ItemRequestCancelledFields & WithUniqueItemId2;

type ItemRequestCancelledFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemRequestCancelledInputWithUniqueRequestId = ItemRequestCancelledFieldsInput &
  WithUniqueRequestIdInput2;

type ItemRequestCancelledInputWithUniqueItemId = ItemRequestCancelledFieldsInput &
  WithUniqueItemIdInput2;

type WithUniqueUserId3 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  uniqueRequestId?: never;
};

type WithUniqueRequestId3 = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestId;
  uniqueUserId?: never;
  uniqueItemId?: never;
  requestType?: never;
};

type ItemRequestUpdatedFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<DeleteRequestFields>`, optional. */
  deleteRequestFields?: RequestFields;
  /** `<AddRequestFields>`, optional. */
  addRequestFields?: RequestFields;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemRequestUpdatedWithUniqueRequestId = ItemRequestUpdatedFields & WithUniqueRequestId3;

type ItemRequestUpdatedWithUniqueUserId = ItemRequestUpdatedFields & WithUniqueUserId3;

type WithUniqueUserIdInput3 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  uniqueRequestId?: never;
};

type WithUniqueRequestIdInput3 = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestIdInput;
  uniqueUserId?: never;
  uniqueItemId?: never;
  requestType?: never;
};

type ItemRequestUpdatedFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<DeleteRequestFields>`, optional. */
  deleteRequestFields?: RequestFieldsInput;
  /** `<AddRequestFields>`, optional. */
  addRequestFields?: RequestFieldsInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemRequestUpdatedInputWithUniqueRequestId = ItemRequestUpdatedFieldsInput &
  WithUniqueRequestIdInput3;

type ItemRequestUpdatedInputWithUniqueUserId = ItemRequestUpdatedFieldsInput &
  WithUniqueUserIdInput3;

type WithUniqueItemId6 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  uniqueBibliographicId?: never;
  uniqueRequestId?: never;
};

type WithUniqueBibliographicId = {
  /** `<UniqueBibliographicId>`, once. */
  uniqueBibliographicId: UniqueBibliographicId;
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestId;
  uniqueItemId?: never;
};

type ItemRequestedFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemRequestedWithUniqueBibliographicId = ItemRequestedFields & WithUniqueBibliographicId;

type ItemRequestedWithUniqueItemId = ItemRequestedFields & WithUniqueItemId6;

type WithUniqueItemIdInput6 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  uniqueBibliographicId?: never;
  uniqueRequestId?: never;
};

type WithUniqueBibliographicIdInput = {
  /** `<UniqueBibliographicId>`, once. */
  uniqueBibliographicId: UniqueBibliographicIdInput;
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestIdInput;
  uniqueItemId?: never;
};

type ItemRequestedFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemRequestedInputWithUniqueBibliographicId = ItemRequestedFieldsInput &
  WithUniqueBibliographicIdInput;

type ItemRequestedInputWithUniqueItemId = ItemRequestedFieldsInput & WithUniqueItemIdInput6;

type WithProblem8 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
};

type WithUniqueItemId7 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  problem?: never;
};

type ItemResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemResponseWithUniqueItemId = ItemResponseFields & WithUniqueItemId7;

type ItemResponseWithProblem = ItemResponseFields & WithProblem8;

type WithProblemInput8 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
};

type WithUniqueItemIdInput7 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  problem?: never;
};

type ItemResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemResponseInputWithUniqueItemId = ItemResponseFieldsInput & WithUniqueItemIdInput7;

type ItemResponseInputWithProblem = ItemResponseFieldsInput & WithProblemInput8;

type ItemShippedFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** When the item was sent. `<DateShipped>`, once. */
  dateShipped: Instant;
  /** `<ShippingInformation>`, once. */
  shippingInformation: ShippingInformation;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ItemShippedWithUniqueRequestId = ItemShippedFields & WithUniqueRequestId2;

type ItemShippedWithUniqueItemId = ItemShippedFields & WithUniqueItemId2;

type ItemShippedFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** When the item was sent. `<DateShipped>`, once. */
  dateShipped: string | Date;
  /** `<ShippingInformation>`, once. */
  shippingInformation: ShippingInformationInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ItemShippedInputWithUniqueRequestId = ItemShippedFieldsInput & WithUniqueRequestIdInput2;

type ItemShippedInputWithUniqueItemId = ItemShippedFieldsInput & WithUniqueItemIdInput2;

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
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<ReminderLevel>`, once. */
  reminderLevel: number;
  /** `<Amount>`, once. */
  amount: Amount;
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
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<ReminderLevel>`, once. */
  reminderLevel: number;
  /** `<Amount>`, once. */
  amount: AmountInput;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LoanedItemsCountInputWithItemUseRestrictionType = LoanedItemsCountFieldsInput &
  WithItemUseRestrictionTypeInput;

type LoanedItemsCountInputWithCirculationStatus = LoanedItemsCountFieldsInput &
  WithCirculationStatusInput;

type WithProblem9 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueAgencyId?: never;
  organizationNameInformation?: never;
  agencyAddressInformation?: never;
  authenticationPrompt?: never;
  applicationProfileSupportedType?: never;
  consortiumAgreement?: never;
  agencyUserPrivilegeType?: never;
};

type WithUniqueAgencyId3 = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePair;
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
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupAgencyResponseWithUniqueAgencyId = LookupAgencyResponseFields & WithUniqueAgencyId3;

type LookupAgencyResponseWithProblem = LookupAgencyResponseFields & WithProblem9;

type WithProblemInput9 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueAgencyId?: never;
  organizationNameInformation?: never;
  agencyAddressInformation?: never;
  authenticationPrompt?: never;
  applicationProfileSupportedType?: never;
  consortiumAgreement?: never;
  agencyUserPrivilegeType?: never;
};

type WithUniqueAgencyIdInput3 = {
  /** `<UniqueAgencyId>`, once. */
  uniqueAgencyId: SchemeValuePairInput;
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupAgencyResponseInputWithUniqueAgencyId = LookupAgencyResponseFieldsInput &
  WithUniqueAgencyIdInput3;

type LookupAgencyResponseInputWithProblem = LookupAgencyResponseFieldsInput & WithProblemInput9;

type WithUniqueItemId8 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  visibleItemId?: never;
  uniqueRequestId?: never;
};

type WithVisibleItemId = {
  /** `<VisibleItemId>`, once. */
  visibleItemId: VisibleItemId;
  uniqueItemId?: never;
  uniqueRequestId?: never;
};

type WithUniqueRequestId4 = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestId;
  uniqueItemId?: never;
  visibleItemId?: never;
};

type LookupItemFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** Version 1.0 wants at least one; 1.01 does not. `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** `<CurrentBorrowerDesired>`, optional. */
  currentBorrowerDesired?: true;
  /** `<CurrentRequestersDesired>`, optional. */
  currentRequestersDesired?: true;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupItemWithUniqueRequestId = LookupItemFields & WithUniqueRequestId4;

type LookupItemWithVisibleItemId = LookupItemFields & WithVisibleItemId;

type LookupItemWithUniqueItemId = LookupItemFields & WithUniqueItemId8;

type WithUniqueItemIdInput8 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  visibleItemId?: never;
  uniqueRequestId?: never;
};

type WithVisibleItemIdInput = {
  /** `<VisibleItemId>`, once. */
  visibleItemId: VisibleItemIdInput;
  uniqueItemId?: never;
  uniqueRequestId?: never;
};

type WithUniqueRequestIdInput4 = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestIdInput;
  uniqueItemId?: never;
  visibleItemId?: never;
};

type LookupItemFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** Version 1.0 wants at least one; 1.01 does not. `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** `<CurrentBorrowerDesired>`, optional. */
  currentBorrowerDesired?: true;
  /** `<CurrentRequestersDesired>`, optional. */
  currentRequestersDesired?: true;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupItemInputWithUniqueRequestId = LookupItemFieldsInput & WithUniqueRequestIdInput4;

type LookupItemInputWithVisibleItemId = LookupItemFieldsInput & WithVisibleItemIdInput;

type LookupItemInputWithUniqueItemId = LookupItemFieldsInput & WithUniqueItemIdInput8;

type WithProblem10 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
  uniqueRequestId?: never;
  holdPickupDate?: never;
  dateRecalled?: never;
  itemTransaction?: never;
  itemOptionalFields?: never;
};

type WithUniqueItemId9 = {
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
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupItemResponseWithUniqueRequestId = LookupItemResponseFields &
  WithUniqueItemId9 &
  WithUniqueRequestId2;

type LookupItemResponseWithUniqueItemId = LookupItemResponseFields &
  WithUniqueItemId9 &
  WithUniqueItemId2;

type LookupItemResponseWithProblem = LookupItemResponseFields & WithProblem10;

type WithProblemInput10 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
  uniqueRequestId?: never;
  holdPickupDate?: never;
  dateRecalled?: never;
  itemTransaction?: never;
  itemOptionalFields?: never;
};

type WithUniqueItemIdInput9 = {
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupItemResponseInputWithUniqueRequestId = LookupItemResponseFieldsInput &
  WithUniqueItemIdInput9 &
  WithUniqueRequestIdInput2;

type LookupItemResponseInputWithUniqueItemId = LookupItemResponseFieldsInput &
  WithUniqueItemIdInput9 &
  WithUniqueItemIdInput2;

type LookupItemResponseInputWithProblem = LookupItemResponseFieldsInput & WithProblemInput10;

type WithUniqueUserId4 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  uniqueRequestId?: never;
};

type WithUniqueRequestId5 = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestId;
  uniqueUserId?: never;
  authenticationInput?: never;
  uniqueItemId?: never;
  requestType?: never;
};

type LookupRequestFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<RequestElementType>`, any number of times. */
  requestElementType: SchemeValuePair[];
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupRequestWithUniqueRequestId = LookupRequestFields & WithUniqueRequestId5;

type LookupRequestWithAuthenticationInput = LookupRequestFields &
  WithUniqueUserId4 &
  WithAuthenticationInput;

type LookupRequestWithUniqueUserId = LookupRequestFields & WithUniqueUserId4 & WithUniqueUserId;

type WithUniqueUserIdInput4 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  uniqueRequestId?: never;
};

type WithUniqueRequestIdInput5 = {
  /** `<UniqueRequestId>`, once. */
  uniqueRequestId: UniqueRequestIdInput;
  uniqueUserId?: never;
  authenticationInput?: never;
  uniqueItemId?: never;
  requestType?: never;
};

type LookupRequestFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<RequestElementType>`, any number of times. */
  requestElementType?: readonly SchemeValuePairInput[];
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupRequestInputWithUniqueRequestId = LookupRequestFieldsInput & WithUniqueRequestIdInput5;

type LookupRequestInputWithAuthenticationInput = LookupRequestFieldsInput &
  WithUniqueUserIdInput4 &
  WithAuthenticationInputInput;

type LookupRequestInputWithUniqueUserId = LookupRequestFieldsInput &
  WithUniqueUserIdInput4 &
  WithUniqueUserIdInput;

type WithProblem11 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
  uniqueRequestId?: never;
  uniqueUserId?: never;
  requestType?: never;
  requestScopeType?: never;
  requestStatusType?: never;
  holdQueuePosition?: never;
  shippingInformation?: never;
  earliestDateNeeded?: never;
  needBeforeDate?: never;
  pickupDate?: never;
  pickupExpiryDate?: never;
  dateOfUserRequest?: never;
  dateAvailable?: never;
  acknowledgedFeeAmount?: never;
  paidFeeAmount?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId10 = {
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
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
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: Instant;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: Instant;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type LookupRequestResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupRequestResponseWithUniqueRequestId = LookupRequestResponseFields &
  WithUniqueItemId10 &
  WithUniqueRequestId2;

type LookupRequestResponseWithUniqueItemId = LookupRequestResponseFields &
  WithUniqueItemId10 &
  WithUniqueItemId2;

type LookupRequestResponseWithProblem = LookupRequestResponseFields & WithProblem11;

type WithProblemInput11 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
  uniqueRequestId?: never;
  uniqueUserId?: never;
  requestType?: never;
  requestScopeType?: never;
  requestStatusType?: never;
  holdQueuePosition?: never;
  shippingInformation?: never;
  earliestDateNeeded?: never;
  needBeforeDate?: never;
  pickupDate?: never;
  pickupExpiryDate?: never;
  dateOfUserRequest?: never;
  dateAvailable?: never;
  acknowledgedFeeAmount?: never;
  paidFeeAmount?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput10 = {
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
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
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** When the patron asked for the item. `<DateOfUserRequest>`, optional. */
  dateOfUserRequest?: string | Date;
  /** `<DateAvailable>`, optional. */
  dateAvailable?: string | Date;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type LookupRequestResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupRequestResponseInputWithUniqueRequestId = LookupRequestResponseFieldsInput &
  WithUniqueItemIdInput10 &
  WithUniqueRequestIdInput2;

type LookupRequestResponseInputWithUniqueItemId = LookupRequestResponseFieldsInput &
  WithUniqueItemIdInput10 &
  WithUniqueItemIdInput2;

type LookupRequestResponseInputWithProblem = LookupRequestResponseFieldsInput & WithProblemInput11;

type WithUniqueUserId5 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  visibleUserId?: never;
  authenticationInput?: never;
};

type WithVisibleUserId = {
  /** `<VisibleUserId>`, once. */
  visibleUserId: VisibleUserId;
  uniqueUserId?: never;
  authenticationInput?: never;
};

type WithAuthenticationInput2 = {
  /** `<AuthenticationInput>`, at least once. */
  authenticationInput: OneOrMore<AuthenticationInput>;
  uniqueUserId?: never;
  visibleUserId?: never;
};

type LookupUserFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** Version 1.0 wants at least one; 1.01 does not. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** `<LoanedItemsDesired>`, optional. */
  loanedItemsDesired?: true;
  /** `<RequestedItemsDesired>`, optional. */
  requestedItemsDesired?: true;
  /** `<UserFiscalAccountDesired>`, optional. */
  userFiscalAccountDesired?: true;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupUserWithAuthenticationInput = LookupUserFields & WithAuthenticationInput2;

type LookupUserWithVisibleUserId = LookupUserFields & WithVisibleUserId;

type LookupUserWithUniqueUserId = LookupUserFields & WithUniqueUserId5;

type WithUniqueUserIdInput5 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  visibleUserId?: never;
  authenticationInput?: never;
};

type WithVisibleUserIdInput = {
  /** `<VisibleUserId>`, once. */
  visibleUserId: VisibleUserIdInput;
  uniqueUserId?: never;
  authenticationInput?: never;
};

type WithAuthenticationInputInput2 = {
  /** `<AuthenticationInput>`, at least once. */
  authenticationInput: readonly AuthenticationInputInput[];
  uniqueUserId?: never;
  visibleUserId?: never;
};

type LookupUserFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** Version 1.0 wants at least one; 1.01 does not. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** `<LoanedItemsDesired>`, optional. */
  loanedItemsDesired?: true;
  /** `<RequestedItemsDesired>`, optional. */
  requestedItemsDesired?: true;
  /** `<UserFiscalAccountDesired>`, optional. */
  userFiscalAccountDesired?: true;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupUserInputWithAuthenticationInput = LookupUserFieldsInput & WithAuthenticationInputInput2;

type LookupUserInputWithVisibleUserId = LookupUserFieldsInput & WithVisibleUserIdInput;

type LookupUserInputWithUniqueUserId = LookupUserFieldsInput & WithUniqueUserIdInput5;

type WithProblem12 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueUserId?: never;
  userFiscalAccount?: never;
  loanedItemsCount?: never;
  requestedItemsCount?: never;
  userTransaction?: never;
  userOptionalFields?: never;
};

type WithUniqueUserId6 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  /** `<UserFiscalAccount>`, any number of times. */
  userFiscalAccount: UserFiscalAccount[];
  /** `<LoanedItemsCount>`, any number of times. */
  loanedItemsCount: LoanedItemsCount[];
  /** `<RequestedItemsCount>`, any number of times. */
  requestedItemsCount: RequestedItemsCount[];
  /** `<UserTransaction>`, optional. */
  userTransaction?: UserTransaction;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type LookupUserResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type LookupUserResponseWithUniqueUserId = LookupUserResponseFields & WithUniqueUserId6;

type LookupUserResponseWithProblem = LookupUserResponseFields & WithProblem12;

type WithProblemInput12 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueUserId?: never;
  userFiscalAccount?: never;
  loanedItemsCount?: never;
  requestedItemsCount?: never;
  userTransaction?: never;
  userOptionalFields?: never;
};

type WithUniqueUserIdInput6 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  /** `<UserFiscalAccount>`, any number of times. */
  userFiscalAccount?: readonly UserFiscalAccountInput[];
  /** `<LoanedItemsCount>`, any number of times. */
  loanedItemsCount?: readonly LoanedItemsCountInput[];
  /** `<RequestedItemsCount>`, any number of times. */
  requestedItemsCount?: readonly RequestedItemsCountInput[];
  /** `<UserTransaction>`, optional. */
  userTransaction?: UserTransactionInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type LookupUserResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type LookupUserResponseInputWithUniqueUserId = LookupUserResponseFieldsInput &
  WithUniqueUserIdInput6;

type LookupUserResponseInputWithProblem = LookupUserResponseFieldsInput & WithProblemInput12;

type WithMessagingErrorElement = {
  /** `<MessagingErrorElement>`, optional. */
  messagingErrorElement?: MessagingErrorElement;
  messagingErrorValue?: never;
};

type WithMessagingErrorValue = {
  /** `<MessagingErrorValue>`, optional. */
  messagingErrorValue?: string;
  messagingErrorElement?: never;
};

type MessagingErrorElementFields = {
  /** `<ElementName>`, once. */
  elementName: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type MessagingErrorElementWithMessagingErrorValue = MessagingErrorElementFields &
  WithMessagingErrorValue;

type MessagingErrorElementWithMessagingErrorElement = MessagingErrorElementFields &
  WithMessagingErrorElement;

type WithMessagingErrorElementInput = {
  /** `<MessagingErrorElement>`, optional. */
  messagingErrorElement?: MessagingErrorElementInput;
  messagingErrorValue?: never;
};

type MessagingErrorElementFieldsInput = {
  /** `<ElementName>`, once. */
  elementName: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type MessagingErrorElementInputWithMessagingErrorValue = MessagingErrorElementFieldsInput &
  WithMessagingErrorValue;

type MessagingErrorElementInputWithMessagingErrorElement = MessagingErrorElementFieldsInput &
  WithMessagingErrorElementInput;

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

type NameInformationWithOrganizationNameInformation = Rest & WithOrganizationNameInformation;

type NameInformationWithPersonalNameInformation = Rest & WithPersonalNameInformation;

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

type NameInformationInputWithOrganizationNameInformation = RestInput &
  WithOrganizationNameInformationInput;

type NameInformationInputWithPersonalNameInformation = RestInput & WithPersonalNameInformationInput;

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

type PersonalNameInformationWithStructuredPersonalUserName = Rest & WithStructuredPersonalUserName;

type PersonalNameInformationWithUnstructuredPersonalUserName = Rest &
  WithUnstructuredPersonalUserName;

type WithStructuredPersonalUserNameInput = {
  /** `<StructuredPersonalUserName>`, once. */
  structuredPersonalUserName: StructuredPersonalUserNameInput;
  /** `<UnstructuredPersonalUserName>`, optional. */
  unstructuredPersonalUserName?: string;
};

type PersonalNameInformationInputWithStructuredPersonalUserName = RestInput &
  WithStructuredPersonalUserNameInput;

type PersonalNameInformationInputWithUnstructuredPersonalUserName = RestInput &
  WithUnstructuredPersonalUserName;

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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type PhysicalAddressInputWithUnstructuredAddress = PhysicalAddressFieldsInput &
  WithUnstructuredAddressInput;

type PhysicalAddressInputWithStructuredAddress = PhysicalAddressFieldsInput &
  WithStructuredAddressInput;

type WithMessagingError = {
  /** `<MessagingError>`, at least once. */
  messagingError: OneOrMore<MessagingError>;
  processingError?: never;
};

type WithProcessingError = {
  /** `<ProcessingError>`, at least once. */
  processingError: OneOrMore<ProcessingError>;
  messagingError?: never;
};

type ProblemWithProcessingError = Rest & WithProcessingError;

type ProblemWithMessagingError = Rest & WithMessagingError;

type WithMessagingErrorInput = {
  /** `<MessagingError>`, at least once. */
  messagingError: readonly MessagingErrorInput[];
  processingError?: never;
};

type WithProcessingErrorInput = {
  /** `<ProcessingError>`, at least once. */
  processingError: readonly ProcessingErrorInput[];
  messagingError?: never;
};

type ProblemInputWithProcessingError = RestInput & WithProcessingErrorInput;

type ProblemInputWithMessagingError = RestInput & WithMessagingErrorInput;

type WithProcessingErrorElement = {
  /** `<ProcessingErrorElement>`, optional. */
  processingErrorElement?: ProcessingErrorElement;
  processingErrorValue?: never;
};

type WithProcessingErrorValue = {
  /** `<ProcessingErrorValue>`, optional. */
  processingErrorValue?: string;
  processingErrorElement?: never;
};

type ProcessingErrorElementFields = {
  /** `<ElementName>`, once. */
  elementName: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ProcessingErrorElementWithProcessingErrorValue = ProcessingErrorElementFields &
  WithProcessingErrorValue;

type ProcessingErrorElementWithProcessingErrorElement = ProcessingErrorElementFields &
  WithProcessingErrorElement;

type WithProcessingErrorElementInput = {
  /** `<ProcessingErrorElement>`, optional. */
  processingErrorElement?: ProcessingErrorElementInput;
  processingErrorValue?: never;
};

type ProcessingErrorElementFieldsInput = {
  /** `<ElementName>`, once. */
  elementName: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ProcessingErrorElementInputWithProcessingErrorValue = ProcessingErrorElementFieldsInput &
  WithProcessingErrorValue;

type ProcessingErrorElementInputWithProcessingErrorElement = ProcessingErrorElementFieldsInput &
  WithProcessingErrorElementInput;

type WithProblem13 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
  uniqueUserId?: never;
  dateDue?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId11 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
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
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RecallItemResponseWithUniqueItemId = RecallItemResponseFields & WithUniqueItemId11;

type RecallItemResponseWithProblem = RecallItemResponseFields & WithProblem13;

type WithProblemInput13 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
  uniqueUserId?: never;
  dateDue?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput11 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RecallItemResponseInputWithUniqueItemId = RecallItemResponseFieldsInput &
  WithUniqueItemIdInput11;

type RecallItemResponseInputWithProblem = RecallItemResponseFieldsInput & WithProblemInput13;

type RenewItemFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** The INN-Reach DCB profile spells it `DesiredDueDate`. `<DesiredDateDue>`, optional. */
  desiredDateDue?: Instant;
  /** `<DesiredDateForReturn>`, optional. */
  desiredDateForReturn?: Instant;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType: SchemeValuePair[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RenewItemWithAuthenticationInput = RenewItemFields & WithAuthenticationInput;

type RenewItemWithUniqueUserId = RenewItemFields & WithUniqueUserId;

type RenewItemFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** The INN-Reach DCB profile spells it `DesiredDueDate`. `<DesiredDateDue>`, optional. */
  desiredDateDue?: string | Date;
  /** `<DesiredDateForReturn>`, optional. */
  desiredDateForReturn?: string | Date;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RenewItemInputWithAuthenticationInput = RenewItemFieldsInput & WithAuthenticationInputInput;

type RenewItemInputWithUniqueUserId = RenewItemFieldsInput & WithUniqueUserIdInput;

type WithProblem14 = {
  /** `<Problem>`, once. */
  problem: Problem;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: Amount;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType: SchemeValuePair[];
  pending?: never;
  uniqueItemId?: never;
  uniqueUserId?: never;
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
  uniqueItemId?: never;
  uniqueUserId?: never;
  dateDue?: never;
  dateForReturn?: never;
  renewalCount?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId12 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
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
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RenewItemResponseWithUniqueItemId = RenewItemResponseFields & WithUniqueItemId12;

type RenewItemResponseWithPending = RenewItemResponseFields & WithPending;

type RenewItemResponseWithProblem = RenewItemResponseFields & WithProblem14;

type WithProblemInput14 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: AmountInput;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType?: readonly SchemeValuePairInput[];
  pending?: never;
  uniqueItemId?: never;
  uniqueUserId?: never;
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
  uniqueItemId?: never;
  uniqueUserId?: never;
  dateDue?: never;
  dateForReturn?: never;
  renewalCount?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput12 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RenewItemResponseInputWithUniqueItemId = RenewItemResponseFieldsInput &
  WithUniqueItemIdInput12;

type RenewItemResponseInputWithPending = RenewItemResponseFieldsInput & WithPendingInput;

type RenewItemResponseInputWithProblem = RenewItemResponseFieldsInput & WithProblemInput14;

type ReportCirculationStatusChangeFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ReportCirculationStatusChangeFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type WithProblem15 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
  uniqueUserId?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId13 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFields;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFields;
  problem?: never;
};

type ReportCirculationStatusChangeResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ReportCirculationStatusChangeResponseWithUniqueItemId =
  ReportCirculationStatusChangeResponseFields & WithUniqueItemId13;

type ReportCirculationStatusChangeResponseWithProblem =
  ReportCirculationStatusChangeResponseFields & WithProblem15;

type WithProblemInput15 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
  uniqueUserId?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput13 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<ItemOptionalFields>`, optional. */
  itemOptionalFields?: ItemOptionalFieldsInput;
  /** `<UserOptionalFields>`, optional. */
  userOptionalFields?: UserOptionalFieldsInput;
  problem?: never;
};

type ReportCirculationStatusChangeResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ReportCirculationStatusChangeResponseInputWithUniqueItemId =
  ReportCirculationStatusChangeResponseFieldsInput & WithUniqueItemIdInput13;

type ReportCirculationStatusChangeResponseInputWithProblem =
  ReportCirculationStatusChangeResponseFieldsInput & WithProblemInput15;

type WithUniqueItemId14 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  uniqueBibliographicId?: never;
};

type WithUniqueBibliographicId2 = {
  /** `<UniqueBibliographicId>`, once. */
  uniqueBibliographicId: UniqueBibliographicId;
  uniqueItemId?: never;
};

type RequestItemFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestId;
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
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: Amount;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: Amount;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType: SchemeValuePair[];
  /** `<ItemElementType>`, any number of times. */
  itemElementType: SchemeValuePair[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType: SchemeValuePair[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RequestItemWithAuthenticationInputAndUniqueBibliographicId = RequestItemFields &
  WithAuthenticationInput &
  WithUniqueBibliographicId2;

type RequestItemWithAuthenticationInputAndUniqueItemId = RequestItemFields &
  WithAuthenticationInput &
  WithUniqueItemId14;

type RequestItemWithUniqueUserIdAndUniqueBibliographicId = RequestItemFields &
  WithUniqueUserId &
  WithUniqueBibliographicId2;

type RequestItemWithUniqueUserIdAndUniqueItemId = RequestItemFields &
  WithUniqueUserId &
  WithUniqueItemId14;

type WithUniqueItemIdInput14 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  uniqueBibliographicId?: never;
};

type WithUniqueBibliographicIdInput2 = {
  /** `<UniqueBibliographicId>`, once. */
  uniqueBibliographicId: UniqueBibliographicIdInput;
  uniqueItemId?: never;
};

type RequestItemFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestIdInput;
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
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** `<AcknowledgedFeeAmount>`, optional. */
  acknowledgedFeeAmount?: AmountInput;
  /** New in 1.01. Its place is inferred from version 2. `<PaidFeeAmount>`, optional. */
  paidFeeAmount?: AmountInput;
  /** `<AcknowledgedItemUseRestrictionType>`, any number of times. */
  acknowledgedItemUseRestrictionType?: readonly SchemeValuePairInput[];
  /** `<ItemElementType>`, any number of times. */
  itemElementType?: readonly SchemeValuePairInput[];
  /** A part of the patron's record that the response is to have. `<UserElementType>`, any number of times. */
  userElementType?: readonly SchemeValuePairInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RequestItemInputWithAuthenticationInputAndUniqueBibliographicId = RequestItemFieldsInput &
  WithAuthenticationInputInput &
  WithUniqueBibliographicIdInput2;

type RequestItemInputWithAuthenticationInputAndUniqueItemId = RequestItemFieldsInput &
  WithAuthenticationInputInput &
  WithUniqueItemIdInput14;

type RequestItemInputWithUniqueUserIdAndUniqueBibliographicId = RequestItemFieldsInput &
  WithUniqueUserIdInput &
  WithUniqueBibliographicIdInput2;

type RequestItemInputWithUniqueUserIdAndUniqueItemId = RequestItemFieldsInput &
  WithUniqueUserIdInput &
  WithUniqueItemIdInput14;

type WithProblem16 = {
  /** `<Problem>`, once. */
  problem: Problem;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: Amount;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType: SchemeValuePair[];
  uniqueItemId?: never;
  uniqueRequestId?: never;
  uniqueUserId?: never;
  requestType?: never;
  requestScopeType?: never;
  shippingInformation?: never;
  dateAvailable?: never;
  holdPickupDate?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId15 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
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
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RequestItemResponseWithUniqueRequestId = RequestItemResponseFields &
  WithUniqueItemId15 &
  WithUniqueRequestId2;

type RequestItemResponseWithUniqueItemId = RequestItemResponseFields &
  WithUniqueItemId15 &
  WithUniqueItemId2;

type RequestItemResponseWithProblem = RequestItemResponseFields & WithProblem16;

type WithProblemInput16 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: AmountInput;
  /** `<RequiredItemUseRestrictionType>`, any number of times. */
  requiredItemUseRestrictionType?: readonly SchemeValuePairInput[];
  uniqueItemId?: never;
  uniqueRequestId?: never;
  uniqueUserId?: never;
  requestType?: never;
  requestScopeType?: never;
  shippingInformation?: never;
  dateAvailable?: never;
  holdPickupDate?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput15 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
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
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RequestItemResponseInputWithUniqueRequestId = RequestItemResponseFieldsInput &
  WithUniqueItemIdInput15 &
  WithUniqueRequestIdInput2;

type RequestItemResponseInputWithUniqueItemId = RequestItemResponseFieldsInput &
  WithUniqueItemIdInput15 &
  WithUniqueItemIdInput2;

type RequestItemResponseInputWithProblem = RequestItemResponseFieldsInput & WithProblemInput16;

type RequestedItemFields = {
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePair;
  /** `<RequestStatusType>`, once. */
  requestStatusType: SchemeValuePair;
  /** `<DatePlaced>`, once. */
  datePlaced: Instant;
  /** `<PickupDate>`, optional. */
  pickupDate?: Instant;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: Instant;
  /** `<ReminderLevel>`, optional. */
  reminderLevel?: number;
  /** `<HoldQueuePosition>`, optional. */
  holdQueuePosition?: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type RequestedItemWithUniqueRequestId = RequestedItemFields & WithUniqueRequestId2;

type RequestedItemWithUniqueItemId = RequestedItemFields & WithUniqueItemId2;

type RequestedItemFieldsInput = {
  /** The kind of request, such as a hold. `<RequestType>`, once. */
  requestType: SchemeValuePairInput;
  /** `<RequestStatusType>`, once. */
  requestStatusType: SchemeValuePairInput;
  /** `<DatePlaced>`, once. */
  datePlaced: string | Date;
  /** `<PickupDate>`, optional. */
  pickupDate?: string | Date;
  /** `<PickupExpiryDate>`, optional. */
  pickupExpiryDate?: string | Date;
  /** `<ReminderLevel>`, optional. */
  reminderLevel?: number;
  /** `<HoldQueuePosition>`, optional. */
  holdQueuePosition?: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RequestedItemInputWithUniqueRequestId = RequestedItemFieldsInput & WithUniqueRequestIdInput2;

type RequestedItemInputWithUniqueItemId = RequestedItemFieldsInput & WithUniqueItemIdInput2;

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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type RequestedItemsCountInputWithItemUseRestrictionType = RequestedItemsCountFieldsInput &
  WithItemUseRestrictionTypeInput2;

type RequestedItemsCountInputWithCirculationStatus = RequestedItemsCountFieldsInput &
  WithCirculationStatusInput2;

type RequestedItemsCountInputWithRequestType = RequestedItemsCountFieldsInput &
  WithRequestTypeInput;

type WithProblem17 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueUserId?: never;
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

type WithUniqueUserId7 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
  problem?: never;
};

type SendUserNoticeResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type SendUserNoticeResponsePlain = SendUserNoticeResponseFields & WithUniqueUserId7 & NoDateSent;

type SendUserNoticeResponseWithDateWillSend = SendUserNoticeResponseFields &
  WithUniqueUserId7 &
  WithDateWillSend;

type SendUserNoticeResponseWithDateSent = SendUserNoticeResponseFields &
  WithUniqueUserId7 &
  WithDateSent;

type SendUserNoticeResponseWithProblem = SendUserNoticeResponseFields & WithProblem17;

type WithProblemInput17 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueUserId?: never;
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

type WithUniqueUserIdInput7 = {
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
  problem?: never;
};

type SendUserNoticeResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type SendUserNoticeResponseInputPlain = SendUserNoticeResponseFieldsInput &
  WithUniqueUserIdInput7 &
  NoDateSent;

type SendUserNoticeResponseInputWithDateWillSend = SendUserNoticeResponseFieldsInput &
  WithUniqueUserIdInput7 &
  WithDateWillSendInput;

type SendUserNoticeResponseInputWithDateSent = SendUserNoticeResponseFieldsInput &
  WithUniqueUserIdInput7 &
  WithDateSentInput;

type SendUserNoticeResponseInputWithProblem = SendUserNoticeResponseFieldsInput &
  WithProblemInput17;

type ShippingInformationFields = {
  /** `<ShippingInstructions>`, optional. */
  shippingInstructions?: string;
  /** A DCB broker gives the delivery stop here. `<ShippingNote>`, optional. */
  shippingNote?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ShippingInformationWithElectronicAddress = ShippingInformationFields & WithElectronicAddress;

type ShippingInformationWithPhysicalAddress = ShippingInformationFields & WithPhysicalAddress;

type ShippingInformationFieldsInput = {
  /** `<ShippingInstructions>`, optional. */
  shippingInstructions?: string;
  /** A DCB broker gives the delivery stop here. `<ShippingNote>`, optional. */
  shippingNote?: string;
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

type StructuredHoldingsDataWithHoldingsEnumeration = Rest & WithHoldingsEnumeration;

type StructuredHoldingsDataWithHoldingsChronology = Rest & WithHoldingsChronology;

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

type StructuredHoldingsDataInputWithHoldingsEnumeration = RestInput & WithHoldingsEnumerationInput;

type StructuredHoldingsDataInputWithHoldingsChronology = RestInput & WithHoldingsChronologyInput;

type UndoCheckOutItemFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestId;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UndoCheckOutItemPlain = UndoCheckOutItemFields & NoUniqueUserId;

type UndoCheckOutItemWithAuthenticationInput = UndoCheckOutItemFields & WithAuthenticationInput;

type UndoCheckOutItemWithUniqueUserId = UndoCheckOutItemFields & WithUniqueUserId;

type UndoCheckOutItemFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueRequestId>`, optional. */
  uniqueRequestId?: UniqueRequestIdInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UndoCheckOutItemInputPlain = UndoCheckOutItemFieldsInput & NoUniqueUserId;

type UndoCheckOutItemInputWithAuthenticationInput = UndoCheckOutItemFieldsInput &
  WithAuthenticationInputInput;

type UndoCheckOutItemInputWithUniqueUserId = UndoCheckOutItemFieldsInput & WithUniqueUserIdInput;

type WithProblem18 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueItemId?: never;
  uniqueUserId?: never;
  fiscalTransactionInformation?: never;
};

type WithUniqueItemId16 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserId;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformation;
  problem?: never;
};

type UndoCheckOutItemResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UndoCheckOutItemResponseWithUniqueItemId = UndoCheckOutItemResponseFields & WithUniqueItemId16;

type UndoCheckOutItemResponseWithProblem = UndoCheckOutItemResponseFields & WithProblem18;

type WithProblemInput18 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueItemId?: never;
  uniqueUserId?: never;
  fiscalTransactionInformation?: never;
};

type WithUniqueItemIdInput16 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, optional. */
  uniqueUserId?: UniqueUserIdInput;
  /** `<FiscalTransactionInformation>`, optional. */
  fiscalTransactionInformation?: FiscalTransactionInformationInput;
  problem?: never;
};

type UndoCheckOutItemResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UndoCheckOutItemResponseInputWithUniqueItemId = UndoCheckOutItemResponseFieldsInput &
  WithUniqueItemIdInput16;

type UndoCheckOutItemResponseInputWithProblem = UndoCheckOutItemResponseFieldsInput &
  WithProblemInput18;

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

type UniqueBibliographicIdWithBibliographicRecordId = Rest & WithBibliographicRecordId;

type UniqueBibliographicIdWithBibliographicItemId = Rest & WithBibliographicItemId;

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

type UniqueBibliographicIdInputWithBibliographicRecordId = RestInput &
  WithBibliographicRecordIdInput;

type UniqueBibliographicIdInputWithBibliographicItemId = RestInput & WithBibliographicItemIdInput;

type UpdateRequestItemFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateRequestItemWithUniqueRequestId = UpdateRequestItemFields & WithUniqueRequestId5;

type UpdateRequestItemWithAuthenticationInput = UpdateRequestItemFields &
  WithUniqueUserId4 &
  WithAuthenticationInput;

type UpdateRequestItemWithUniqueUserId = UpdateRequestItemFields &
  WithUniqueUserId4 &
  WithUniqueUserId;

type UpdateRequestItemFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateRequestItemInputWithUniqueRequestId = UpdateRequestItemFieldsInput &
  WithUniqueRequestIdInput5;

type UpdateRequestItemInputWithAuthenticationInput = UpdateRequestItemFieldsInput &
  WithUniqueUserIdInput4 &
  WithAuthenticationInputInput;

type UpdateRequestItemInputWithUniqueUserId = UpdateRequestItemFieldsInput &
  WithUniqueUserIdInput4 &
  WithUniqueUserIdInput;

type WithProblem19 = {
  /** `<Problem>`, once. */
  problem: Problem;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: Amount;
  uniqueItemId?: never;
  uniqueUserId?: never;
  requestType?: never;
  requestScopeType?: never;
  dateAvailable?: never;
  holdPickupDate?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemId17 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemId;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserId;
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
};

type UpdateRequestItemResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateRequestItemResponseWithUniqueItemId = UpdateRequestItemResponseFields &
  WithUniqueItemId17;

type UpdateRequestItemResponseWithProblem = UpdateRequestItemResponseFields & WithProblem19;

type WithProblemInput19 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  /** `<RequiredFeeAmount>`, optional. */
  requiredFeeAmount?: AmountInput;
  uniqueItemId?: never;
  uniqueUserId?: never;
  requestType?: never;
  requestScopeType?: never;
  dateAvailable?: never;
  holdPickupDate?: never;
  fiscalTransactionInformation?: never;
  itemOptionalFields?: never;
  userOptionalFields?: never;
};

type WithUniqueItemIdInput17 = {
  /** `<UniqueItemId>`, once. */
  uniqueItemId: UniqueItemIdInput;
  /** `<UniqueUserId>`, once. */
  uniqueUserId: UniqueUserIdInput;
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
};

type UpdateRequestItemResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateRequestItemResponseInputWithUniqueItemId = UpdateRequestItemResponseFieldsInput &
  WithUniqueItemIdInput17;

type UpdateRequestItemResponseInputWithProblem = UpdateRequestItemResponseFieldsInput &
  WithProblemInput19;

type UpdateUserFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeader;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedAction;
  /** `<DeleteUserFields>`, optional. */
  deleteUserFields?: UserFields;
  /** `<AddUserFields>`, optional. */
  addUserFields?: UserFields;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UpdateUserWithAuthenticationInput = UpdateUserFields & WithAuthenticationInput;

type UpdateUserWithUniqueUserId = UpdateUserFields & WithUniqueUserId;

type UpdateUserFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<InitiationHeader>`, once. */
  initiationHeader: InitiationHeaderInput;
  /** `<MandatedAction>`, optional. */
  mandatedAction?: MandatedActionInput;
  /** `<DeleteUserFields>`, optional. */
  deleteUserFields?: UserFieldsInput;
  /** `<AddUserFields>`, optional. */
  addUserFields?: UserFieldsInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UpdateUserInputWithAuthenticationInput = UpdateUserFieldsInput & WithAuthenticationInputInput;

type UpdateUserInputWithUniqueUserId = UpdateUserFieldsInput & WithUniqueUserIdInput;

type UserAddressInformationFields = {
  /** `<UserAddressRoleType>`, once. */
  userAddressRoleType: SchemeValuePair;
  /** `<ValidFromDate>`, optional. */
  validFromDate?: Instant;
  /** `<ValidToDate>`, optional. */
  validToDate?: Instant;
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
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UserNoticeDetailsInputWithUserPrivilege = UserNoticeDetailsFieldsInput &
  WithUserPrivilegeInput;

type UserNoticeDetailsInputWithUserFiscalAccount = UserNoticeDetailsFieldsInput &
  WithUserFiscalAccountInput;

type UserNoticeDetailsInputWithNoticeItem = UserNoticeDetailsFieldsInput & WithNoticeItemInput;

type WithProblem20 = {
  /** `<Problem>`, once. */
  problem: Problem;
  uniqueUserId?: never;
};

type UserResponseFields = {
  /** The attribute `version`, required. */
  version: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeader;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type UserResponseWithUniqueUserId = UserResponseFields & WithUniqueUserId7;

type UserResponseWithProblem = UserResponseFields & WithProblem20;

type WithProblemInput20 = {
  /** `<Problem>`, once. */
  problem: ProblemInput;
  uniqueUserId?: never;
};

type UserResponseFieldsInput = {
  /** The attribute `version`, required. */
  version?: string;
  /** `<ResponseHeader>`, once. */
  responseHeader: ResponseHeaderInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type UserResponseInputWithUniqueUserId = UserResponseFieldsInput & WithUniqueUserIdInput7;

type UserResponseInputWithProblem = UserResponseFieldsInput & WithProblemInput20;
