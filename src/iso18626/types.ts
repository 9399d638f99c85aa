// Generated from the declarations by `npm run types`.
import type { ZodType } from 'zod';
import type { Instant, Kept, KeptInput, Unknown } from '../core/model/types.js';
import { type RecordSchema, schemaOf } from '../core/model/zod.js';
import type {
  ErrorType,
  MessageStatus,
  ReasonForMessage,
  RequestSubType,
  RequestType,
  ServiceType,
  YesNo,
} from './codes/closed.js';
import * as inCommon from './models/common.js';
import * as inHeaders from './models/headers.js';
import * as inMessages from './models/messages.js';
import * as inRequest from './models/request.js';
import * as inSupply from './models/supply.js';

/** An electronic or a postal address. */
export type Address = AddressWithPhysicalAddress | AddressWithElectronicAddress;
/** `Address` as it may be given for writing. */
export type AddressInput = AddressInputWithPhysicalAddress | AddressInputWithElectronicAddress;
export const Address: ZodType<Address, AddressInput> = /* @__PURE__ */ schemaOf(inCommon.Address);

/** Names a library. */
export interface AgencyId extends Kept {
  /** The kind of identifier, such as `ISIL`. `<agencyIdType>`, once. */
  agencyIdType: SchemeValuePair;
  /** `<agencyIdValue>`, once. */
  agencyIdValue: string;
}
/** `AgencyId` as it may be given for writing. */
export interface AgencyIdInput extends KeptInput {
  /** The kind of identifier, such as `ISIL`. `<agencyIdType>`, once. */
  agencyIdType: SchemeValuePairInput;
  /** `<agencyIdValue>`, once. */
  agencyIdValue: string;
}
export const AgencyId: RecordSchema<AgencyId, AgencyIdInput> = /* @__PURE__ */ schemaOf(
  inCommon.AgencyId,
);

/** What is wanted. */
export interface BibliographicInfo extends Kept {
  /** `<supplierUniqueRecordId>`, optional. */
  supplierUniqueRecordId?: string;
  /** `<title>`, optional. */
  title?: string;
  /** `<author>`, optional. */
  author?: string;
  /** `<subtitle>`, optional. */
  subtitle?: string;
  /** `<seriesTitle>`, optional. */
  seriesTitle?: string;
  /** `<edition>`, optional. */
  edition?: string;
  /** `<titleOfComponent>`, optional. */
  titleOfComponent?: string;
  /** `<authorOfComponent>`, optional. */
  authorOfComponent?: string;
  /** `<volume>`, optional. */
  volume?: string;
  /** `<issue>`, optional. */
  issue?: string;
  /** `<pagesRequested>`, optional. */
  pagesRequested?: string;
  /** `<estimatedNoPages>`, optional. */
  estimatedNoPages?: string;
  /** `<bibliographicItemId>`, any number of times. */
  bibliographicItemId: BibliographicItemId[];
  /** `<sponsor>`, optional. */
  sponsor?: string;
  /** `<informationSource>`, optional. */
  informationSource?: string;
  /** `<bibliographicRecordId>`, any number of times. */
  bibliographicRecordId: BibliographicRecordId[];
}
/** `BibliographicInfo` as it may be given for writing. */
export interface BibliographicInfoInput extends KeptInput {
  /** `<supplierUniqueRecordId>`, optional. */
  supplierUniqueRecordId?: string;
  /** `<title>`, optional. */
  title?: string;
  /** `<author>`, optional. */
  author?: string;
  /** `<subtitle>`, optional. */
  subtitle?: string;
  /** `<seriesTitle>`, optional. */
  seriesTitle?: string;
  /** `<edition>`, optional. */
  edition?: string;
  /** `<titleOfComponent>`, optional. */
  titleOfComponent?: string;
  /** `<authorOfComponent>`, optional. */
  authorOfComponent?: string;
  /** `<volume>`, optional. */
  volume?: string;
  /** `<issue>`, optional. */
  issue?: string;
  /** `<pagesRequested>`, optional. */
  pagesRequested?: string;
  /** `<estimatedNoPages>`, optional. */
  estimatedNoPages?: string;
  /** `<bibliographicItemId>`, any number of times. */
  bibliographicItemId?: readonly BibliographicItemIdInput[];
  /** `<sponsor>`, optional. */
  sponsor?: string;
  /** `<informationSource>`, optional. */
  informationSource?: string;
  /** `<bibliographicRecordId>`, any number of times. */
  bibliographicRecordId?: readonly BibliographicRecordIdInput[];
}
export const BibliographicInfo: RecordSchema<BibliographicInfo, BibliographicInfoInput> =
  /* @__PURE__ */ schemaOf(inRequest.BibliographicInfo);

/** An identifier of a publication, such as an ISBN. */
export interface BibliographicItemId extends Kept {
  /** `<bibliographicItemIdentifier>`, once. */
  bibliographicItemIdentifier: string;
  /** `<bibliographicItemIdentifierCode>`, once. */
  bibliographicItemIdentifierCode: SchemeValuePair;
}
/** `BibliographicItemId` as it may be given for writing. */
export interface BibliographicItemIdInput extends KeptInput {
  /** `<bibliographicItemIdentifier>`, once. */
  bibliographicItemIdentifier: string;
  /** `<bibliographicItemIdentifierCode>`, once. */
  bibliographicItemIdentifierCode: SchemeValuePairInput;
}
export const BibliographicItemId: RecordSchema<BibliographicItemId, BibliographicItemIdInput> =
  /* @__PURE__ */ schemaOf(inRequest.BibliographicItemId);

/** An identifier of a record, such as an OCLC number. */
export interface BibliographicRecordId extends Kept {
  /** `<bibliographicRecordIdentifierCode>`, once. */
  bibliographicRecordIdentifierCode: SchemeValuePair;
  /** `<bibliographicRecordIdentifier>`, once. */
  bibliographicRecordIdentifier: string;
}
/** `BibliographicRecordId` as it may be given for writing. */
export interface BibliographicRecordIdInput extends KeptInput {
  /** `<bibliographicRecordIdentifierCode>`, once. */
  bibliographicRecordIdentifierCode: SchemeValuePairInput;
  /** `<bibliographicRecordIdentifier>`, once. */
  bibliographicRecordIdentifier: string;
}
export const BibliographicRecordId: RecordSchema<
  BibliographicRecordId,
  BibliographicRecordIdInput
> = /* @__PURE__ */ schemaOf(inRequest.BibliographicRecordId);

/** How the requesting library will pay. */
export interface BillingInfo extends Kept {
  /** `<paymentMethod>`, optional. */
  paymentMethod?: SchemeValuePair;
  /** `<maximumCosts>`, optional. */
  maximumCosts?: Costs;
  /** `<billingMethod>`, optional. */
  billingMethod?: SchemeValuePair;
  /** `<billingName>`, optional. */
  billingName?: string;
  /** `<address>`, optional. */
  address?: Address;
}
/** `BillingInfo` as it may be given for writing. */
export interface BillingInfoInput extends KeptInput {
  /** `<paymentMethod>`, optional. */
  paymentMethod?: SchemeValuePairInput;
  /** `<maximumCosts>`, optional. */
  maximumCosts?: CostsInput;
  /** `<billingMethod>`, optional. */
  billingMethod?: SchemeValuePairInput;
  /** `<billingName>`, optional. */
  billingName?: string;
  /** `<address>`, optional. */
  address?: AddressInput;
}
export const BillingInfo: RecordSchema<BillingInfo, BillingInfoInput> = /* @__PURE__ */ schemaOf(
  inRequest.BillingInfo,
);

/** Says which message is confirmed, and whether it was accepted. */
export interface ConfirmationHeader extends Kept {
  /** `<supplyingAgencyId>`, optional. */
  supplyingAgencyId?: AgencyId;
  /** `<requestingAgencyId>`, optional. */
  requestingAgencyId?: AgencyId;
  /** `<timestamp>`, once. */
  timestamp: Instant;
  /** `<requestingAgencyRequestId>`, optional. */
  requestingAgencyRequestId?: string;
  /** `<multipleItemRequestId>`, optional. */
  multipleItemRequestId?: string;
  /** Some systems repeat the message's `timestamp` here, and others give their own clock. `<timestampReceived>`, once. */
  timestampReceived: Instant;
  /** `<messageStatus>`, once. */
  messageStatus: MessageStatus;
}
/** `ConfirmationHeader` as it may be given for writing. */
export interface ConfirmationHeaderInput extends KeptInput {
  /** `<supplyingAgencyId>`, optional. */
  supplyingAgencyId?: AgencyIdInput;
  /** `<requestingAgencyId>`, optional. */
  requestingAgencyId?: AgencyIdInput;
  /** `<timestamp>`, once. */
  timestamp: string | Date;
  /** `<requestingAgencyRequestId>`, optional. */
  requestingAgencyRequestId?: string;
  /** `<multipleItemRequestId>`, optional. */
  multipleItemRequestId?: string;
  /** Some systems repeat the message's `timestamp` here, and others give their own clock. `<timestampReceived>`, once. */
  timestampReceived: string | Date;
  /** `<messageStatus>`, once. */
  messageStatus: MessageStatus;
}
export const ConfirmationHeader: RecordSchema<ConfirmationHeader, ConfirmationHeaderInput> =
  /* @__PURE__ */ schemaOf(inHeaders.ConfirmationHeader);

/** A sum of money. */
export interface Costs extends Kept {
  /** A code of ISO 4217. `<currencyCode>`, once. */
  currencyCode: SchemeValuePair;
  /** `<monetaryValue>`, once. */
  monetaryValue: string;
}
/** `Costs` as it may be given for writing. */
export interface CostsInput extends KeptInput {
  /** A code of ISO 4217. `<currencyCode>`, once. */
  currencyCode: SchemeValuePairInput;
  /** `<monetaryValue>`, once. */
  monetaryValue: string;
}
export const Costs: RecordSchema<Costs, CostsInput> = /* @__PURE__ */ schemaOf(inCommon.Costs);

/** What was sent, and how. */
export interface DeliveryInfo extends Kept {
  /** `<dateSent>`, once. */
  dateSent: Instant;
  /** ReShare packs barcodes and call numbers into it. `<itemId>`, optional. */
  itemId?: string;
  /** `<sentVia>`, optional. */
  sentVia?: SchemeValuePair;
  /** `<sentToPatron>`, optional. */
  sentToPatron?: boolean;
  /** `<loanCondition>`, optional. */
  loanCondition?: SchemeValuePair;
  /** `<deliveredFormat>`, optional. */
  deliveredFormat?: SchemeValuePair;
  /** `<deliveryCosts>`, optional. */
  deliveryCosts?: Costs;
}
/** `DeliveryInfo` as it may be given for writing. */
export interface DeliveryInfoInput extends KeptInput {
  /** `<dateSent>`, once. */
  dateSent: string | Date;
  /** ReShare packs barcodes and call numbers into it. `<itemId>`, optional. */
  itemId?: string;
  /** `<sentVia>`, optional. */
  sentVia?: SchemeValuePairInput;
  /** `<sentToPatron>`, optional. */
  sentToPatron?: boolean;
  /** `<loanCondition>`, optional. */
  loanCondition?: SchemeValuePairInput;
  /** `<deliveredFormat>`, optional. */
  deliveredFormat?: SchemeValuePairInput;
  /** `<deliveryCosts>`, optional. */
  deliveryCosts?: CostsInput;
}
export const DeliveryInfo: RecordSchema<DeliveryInfo, DeliveryInfoInput> = /* @__PURE__ */ schemaOf(
  inSupply.DeliveryInfo,
);

/** An address for email or the like. */
export interface ElectronicAddress extends Kept {
  /** `<electronicAddressType>`, once. */
  electronicAddressType: SchemeValuePair;
  /** `<electronicAddressData>`, once. */
  electronicAddressData: string;
}
/** `ElectronicAddress` as it may be given for writing. */
export interface ElectronicAddressInput extends KeptInput {
  /** `<electronicAddressType>`, once. */
  electronicAddressType: SchemeValuePairInput;
  /** `<electronicAddressData>`, once. */
  electronicAddressData: string;
}
export const ElectronicAddress: RecordSchema<ElectronicAddress, ElectronicAddressInput> =
  /* @__PURE__ */ schemaOf(inCommon.ElectronicAddress);

/** Why a message was not accepted. */
export interface ErrorData extends Kept {
  /** `<errorType>`, once. */
  errorType: ErrorType;
  /** `<errorValue>`, optional. */
  errorValue?: string;
}
/** `ErrorData` as it may be given for writing. */
export interface ErrorDataInput extends KeptInput {
  /** `<errorType>`, once. */
  errorType: ErrorType;
  /** `<errorValue>`, optional. */
  errorValue?: string;
}
export const ErrorData: RecordSchema<ErrorData, ErrorDataInput> = /* @__PURE__ */ schemaOf(
  inMessages.ErrorData,
);

/** Names the two libraries and the request. */
export interface Header extends Kept {
  /** `<supplyingAgencyId>`, once. */
  supplyingAgencyId: AgencyId;
  /** `<requestingAgencyId>`, once. */
  requestingAgencyId: AgencyId;
  /** Required by a mistake in the 2017 schema, so senders write it empty. `<multipleItemRequestId>`, once. */
  multipleItemRequestId: string;
  /** `<timestamp>`, once. */
  timestamp: Instant;
  /** The requesting library's id for the request, which every later message repeats. `<requestingAgencyRequestId>`, once. */
  requestingAgencyRequestId: string;
  /** `<supplyingAgencyRequestId>`, optional. */
  supplyingAgencyRequestId?: string;
  /** `<requestingAgencyAuthentication>`, optional. */
  requestingAgencyAuthentication?: RequestingAgencyAuthentication;
}
/** `Header` as it may be given for writing. */
export interface HeaderInput extends KeptInput {
  /** `<supplyingAgencyId>`, once. */
  supplyingAgencyId: AgencyIdInput;
  /** `<requestingAgencyId>`, once. */
  requestingAgencyId: AgencyIdInput;
  /** Required by a mistake in the 2017 schema, so senders write it empty. `<multipleItemRequestId>`, once. */
  multipleItemRequestId: string;
  /** `<timestamp>`, once. */
  timestamp: string | Date;
  /** The requesting library's id for the request, which every later message repeats. `<requestingAgencyRequestId>`, once. */
  requestingAgencyRequestId: string;
  /** `<supplyingAgencyRequestId>`, optional. */
  supplyingAgencyRequestId?: string;
  /** `<requestingAgencyAuthentication>`, optional. */
  requestingAgencyAuthentication?: RequestingAgencyAuthenticationInput;
}
export const Header: RecordSchema<Header, HeaderInput> = /* @__PURE__ */ schemaOf(inHeaders.Header);

/** Asks another library for a loan or a copy. */
export interface IllRequest extends Kept {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version: string;
  /** `<header>`, once. */
  header: Header;
  /** `<bibliographicInfo>`, once. */
  bibliographicInfo: BibliographicInfo;
  /** `<publicationInfo>`, optional. */
  publicationInfo?: PublicationInfo;
  /** `<serviceInfo>`, optional. */
  serviceInfo?: ServiceInfo;
  /** `<supplierInfo>`, any number of times. */
  supplierInfo: SupplierInfo[];
  /** `<requestedDeliveryInfo>`, any number of times. */
  requestedDeliveryInfo: RequestedDeliveryInfo[];
  /** `<requestingAgencyInfo>`, optional. */
  requestingAgencyInfo?: RequestingAgencyInfo;
  /** `<patronInfo>`, optional. */
  patronInfo?: PatronInfo;
  /** `<billingInfo>`, optional. */
  billingInfo?: BillingInfo;
}
/** `IllRequest` as it may be given for writing. */
export interface IllRequestInput extends KeptInput {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version?: string;
  /** `<header>`, once. */
  header: HeaderInput;
  /** `<bibliographicInfo>`, once. */
  bibliographicInfo: BibliographicInfoInput;
  /** `<publicationInfo>`, optional. */
  publicationInfo?: PublicationInfoInput;
  /** `<serviceInfo>`, optional. */
  serviceInfo?: ServiceInfoInput;
  /** `<supplierInfo>`, any number of times. */
  supplierInfo?: readonly SupplierInfoInput[];
  /** `<requestedDeliveryInfo>`, any number of times. */
  requestedDeliveryInfo?: readonly RequestedDeliveryInfoInput[];
  /** `<requestingAgencyInfo>`, optional. */
  requestingAgencyInfo?: RequestingAgencyInfoInput;
  /** `<patronInfo>`, optional. */
  patronInfo?: PatronInfoInput;
  /** `<billingInfo>`, optional. */
  billingInfo?: BillingInfoInput;
}
export const IllRequest: RecordSchema<IllRequest, IllRequestInput> = /* @__PURE__ */ schemaOf(
  inMessages.IllRequest,
);

/** Why the supplying library writes, and what it answers. */
export interface MessageInfo extends Kept {
  /** `<reasonForMessage>`, once. */
  reasonForMessage: ReasonForMessage;
  /** The answer to a `Cancel` or a `Renew`. `<answerYesNo>`, optional. */
  answerYesNo?: YesNo;
  /** `<note>`, optional. */
  note?: string;
  /** `<reasonUnfilled>`, optional. */
  reasonUnfilled?: SchemeValuePair;
  /** `<reasonRetry>`, optional. */
  reasonRetry?: SchemeValuePair;
  /** `<offeredCosts>`, optional. */
  offeredCosts?: Costs;
  /** `<retryAfter>`, optional. */
  retryAfter?: Instant;
  /** `<retryBefore>`, optional. */
  retryBefore?: Instant;
}
/** `MessageInfo` as it may be given for writing. */
export interface MessageInfoInput extends KeptInput {
  /** `<reasonForMessage>`, once. */
  reasonForMessage: ReasonForMessage;
  /** The answer to a `Cancel` or a `Renew`. `<answerYesNo>`, optional. */
  answerYesNo?: YesNo;
  /** `<note>`, optional. */
  note?: string;
  /** `<reasonUnfilled>`, optional. */
  reasonUnfilled?: SchemeValuePairInput;
  /** `<reasonRetry>`, optional. */
  reasonRetry?: SchemeValuePairInput;
  /** `<offeredCosts>`, optional. */
  offeredCosts?: CostsInput;
  /** `<retryAfter>`, optional. */
  retryAfter?: string | Date;
  /** `<retryBefore>`, optional. */
  retryBefore?: string | Date;
}
export const MessageInfo: RecordSchema<MessageInfo, MessageInfoInput> = /* @__PURE__ */ schemaOf(
  inSupply.MessageInfo,
);

/** The person whom the item is for. */
export interface PatronInfo extends Kept {
  /** `<patronId>`, optional. */
  patronId?: string;
  /** `<surname>`, optional. */
  surname?: string;
  /** `<givenName>`, optional. */
  givenName?: string;
  /** `<patronType>`, optional. */
  patronType?: SchemeValuePair;
  /** `<sendToPatron>`, optional. */
  sendToPatron?: YesNo;
  /** `<address>`, any number of times. */
  address: Address[];
}
/** `PatronInfo` as it may be given for writing. */
export interface PatronInfoInput extends KeptInput {
  /** `<patronId>`, optional. */
  patronId?: string;
  /** `<surname>`, optional. */
  surname?: string;
  /** `<givenName>`, optional. */
  givenName?: string;
  /** `<patronType>`, optional. */
  patronType?: SchemeValuePairInput;
  /** `<sendToPatron>`, optional. */
  sendToPatron?: YesNo;
  /** `<address>`, any number of times. */
  address?: readonly AddressInput[];
}
export const PatronInfo: RecordSchema<PatronInfo, PatronInfoInput> = /* @__PURE__ */ schemaOf(
  inRequest.PatronInfo,
);

/** A postal address. */
export interface PhysicalAddress extends Kept {
  /** `<line1>`, optional. */
  line1?: string;
  /** `<line2>`, optional. */
  line2?: string;
  /** `<locality>`, optional. */
  locality?: string;
  /** `<postalCode>`, optional. */
  postalCode?: string;
  /** A code of ISO 3166-2. `<region>`, optional. */
  region?: SchemeValuePair;
  /** A code of ISO 3166-1. `<country>`, optional. */
  country?: SchemeValuePair;
}
/** `PhysicalAddress` as it may be given for writing. */
export interface PhysicalAddressInput extends KeptInput {
  /** `<line1>`, optional. */
  line1?: string;
  /** `<line2>`, optional. */
  line2?: string;
  /** `<locality>`, optional. */
  locality?: string;
  /** `<postalCode>`, optional. */
  postalCode?: string;
  /** A code of ISO 3166-2. `<region>`, optional. */
  region?: SchemeValuePairInput;
  /** A code of ISO 3166-1. `<country>`, optional. */
  country?: SchemeValuePairInput;
}
export const PhysicalAddress: RecordSchema<PhysicalAddress, PhysicalAddressInput> =
  /* @__PURE__ */ schemaOf(inCommon.PhysicalAddress);

/** How the wanted item was published. */
export interface PublicationInfo extends Kept {
  /** `<publisher>`, optional. */
  publisher?: string;
  /** `<publicationType>`, optional. */
  publicationType?: SchemeValuePair;
  /** Free text. `<publicationDate>`, optional. */
  publicationDate?: string;
  /** `<placeOfPublication>`, optional. */
  placeOfPublication?: string;
}
/** `PublicationInfo` as it may be given for writing. */
export interface PublicationInfoInput extends KeptInput {
  /** `<publisher>`, optional. */
  publisher?: string;
  /** `<publicationType>`, optional. */
  publicationType?: SchemeValuePairInput;
  /** Free text. `<publicationDate>`, optional. */
  publicationDate?: string;
  /** `<placeOfPublication>`, optional. */
  placeOfPublication?: string;
}
export const PublicationInfo: RecordSchema<PublicationInfo, PublicationInfoInput> =
  /* @__PURE__ */ schemaOf(inRequest.PublicationInfo);

/** Says that a request arrived, not that it will be filled. */
export interface RequestConfirmation extends Kept {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version: string;
  /** `<confirmationHeader>`, once. */
  confirmationHeader: ConfirmationHeader;
  /** `<errorData>`, optional. */
  errorData?: ErrorData;
}
/** `RequestConfirmation` as it may be given for writing. */
export interface RequestConfirmationInput extends KeptInput {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version?: string;
  /** `<confirmationHeader>`, once. */
  confirmationHeader: ConfirmationHeaderInput;
  /** `<errorData>`, optional. */
  errorData?: ErrorDataInput;
}
export const RequestConfirmation: RecordSchema<RequestConfirmation, RequestConfirmationInput> =
  /* @__PURE__ */ schemaOf(inMessages.RequestConfirmation);

/** A place to deliver to. */
export interface RequestedDeliveryInfo extends Kept {
  /** `<sortOrder>`, optional. */
  sortOrder?: number;
  /** `<address>`, optional. */
  address?: Address;
}
/** `RequestedDeliveryInfo` as it may be given for writing. */
export interface RequestedDeliveryInfoInput extends KeptInput {
  /** `<sortOrder>`, optional. */
  sortOrder?: number;
  /** `<address>`, optional. */
  address?: AddressInput;
}
export const RequestedDeliveryInfo: RecordSchema<
  RequestedDeliveryInfo,
  RequestedDeliveryInfoInput
> = /* @__PURE__ */ schemaOf(inRequest.RequestedDeliveryInfo);

/** The requesting library's account with the supplying one. */
export interface RequestingAgencyAuthentication extends Kept {
  /** `<accountId>`, optional. */
  accountId?: string;
  /** No issue or log shows it. `<securityCode>`, optional. */
  securityCode?: string;
}
/** `RequestingAgencyAuthentication` as it may be given for writing. */
export interface RequestingAgencyAuthenticationInput extends KeptInput {
  /** `<accountId>`, optional. */
  accountId?: string;
  /** No issue or log shows it. `<securityCode>`, optional. */
  securityCode?: string;
}
export const RequestingAgencyAuthentication: RecordSchema<
  RequestingAgencyAuthentication,
  RequestingAgencyAuthenticationInput
> = /* @__PURE__ */ schemaOf(inHeaders.RequestingAgencyAuthentication);

/** How to reach the requesting library. */
export interface RequestingAgencyInfo extends Kept {
  /** `<name>`, optional. */
  name?: string;
  /** `<contactName>`, optional. */
  contactName?: string;
  /** `<address>`, any number of times. */
  address: Address[];
}
/** `RequestingAgencyInfo` as it may be given for writing. */
export interface RequestingAgencyInfoInput extends KeptInput {
  /** `<name>`, optional. */
  name?: string;
  /** `<contactName>`, optional. */
  contactName?: string;
  /** `<address>`, any number of times. */
  address?: readonly AddressInput[];
}
export const RequestingAgencyInfo: RecordSchema<RequestingAgencyInfo, RequestingAgencyInfoInput> =
  /* @__PURE__ */ schemaOf(inRequest.RequestingAgencyInfo);

/** The requesting library asks for something more, or reports what it did. */
export interface RequestingAgencyMessage extends Kept {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version: string;
  /** `<header>`, once. */
  header: Header;
  /** `<action>`, once. */
  action: Iso18626Action;
  /** `<note>`, optional. */
  note?: string;
}
/** `RequestingAgencyMessage` as it may be given for writing. */
export interface RequestingAgencyMessageInput extends KeptInput {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version?: string;
  /** `<header>`, once. */
  header: HeaderInput;
  /** `<action>`, once. */
  action: Iso18626Action;
  /** `<note>`, optional. */
  note?: string;
}
export const RequestingAgencyMessage: RecordSchema<
  RequestingAgencyMessage,
  RequestingAgencyMessageInput
> = /* @__PURE__ */ schemaOf(inMessages.RequestingAgencyMessage);

/** Says that the requesting library's message arrived, not that it is agreed to. */
export interface RequestingAgencyMessageConfirmation extends Kept {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version: string;
  /** `<confirmationHeader>`, once. */
  confirmationHeader: ConfirmationHeader;
  /** `<action>`, optional. */
  action?: Iso18626Action;
  /** `<errorData>`, optional. */
  errorData?: ErrorData;
}
/** `RequestingAgencyMessageConfirmation` as it may be given for writing. */
export interface RequestingAgencyMessageConfirmationInput extends KeptInput {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version?: string;
  /** `<confirmationHeader>`, once. */
  confirmationHeader: ConfirmationHeaderInput;
  /** `<action>`, optional. */
  action?: Iso18626Action;
  /** `<errorData>`, optional. */
  errorData?: ErrorDataInput;
}
export const RequestingAgencyMessageConfirmation: RecordSchema<
  RequestingAgencyMessageConfirmation,
  RequestingAgencyMessageConfirmationInput
> = /* @__PURE__ */ schemaOf(inMessages.RequestingAgencyMessageConfirmation);

/** Where a loan goes back to. */
export interface ReturnInfo extends Kept {
  /** `<returnAgencyId>`, optional. */
  returnAgencyId?: AgencyId;
  /** `<name>`, optional. */
  name?: string;
  /** `<physicalAddress>`, optional. */
  physicalAddress?: PhysicalAddress;
}
/** `ReturnInfo` as it may be given for writing. */
export interface ReturnInfoInput extends KeptInput {
  /** `<returnAgencyId>`, optional. */
  returnAgencyId?: AgencyIdInput;
  /** `<name>`, optional. */
  name?: string;
  /** `<physicalAddress>`, optional. */
  physicalAddress?: PhysicalAddressInput;
}
export const ReturnInfo: RecordSchema<ReturnInfo, ReturnInfoInput> = /* @__PURE__ */ schemaOf(
  inSupply.ReturnInfo,
);

/** A code from an open list. `openCodeLists` has the known ones. */
export interface SchemeValuePair extends Kept {
  /** The URI of the list that the value is from. Most senders leave it out. The attribute `scheme`, optional. */
  scheme?: string;
  /** The element's own text. */
  value: string;
}
/** `SchemeValuePair` as it may be given for writing. */
export interface SchemeValuePairInput extends KeptInput {
  /** The URI of the list that the value is from. Most senders leave it out. The attribute `scheme`, optional. */
  scheme?: string;
  /** The element's own text. */
  value: string;
}
export const SchemeValuePair: RecordSchema<SchemeValuePair, SchemeValuePairInput> =
  /* @__PURE__ */ schemaOf(inCommon.SchemeValuePair);

/** The service that is asked for. */
export interface ServiceInfo extends Kept {
  /** `<requestType>`, optional. */
  requestType?: RequestType;
  /** `<requestSubType>`, up to 3 times. */
  requestSubType: RequestSubType[];
  /** `<requestingAgencyPreviousRequestId>`, optional. */
  requestingAgencyPreviousRequestId?: string;
  /** `<serviceType>`, once. */
  serviceType: ServiceType;
  /** `<serviceLevel>`, optional. */
  serviceLevel?: SchemeValuePair;
  /** `<preferredFormat>`, optional. */
  preferredFormat?: SchemeValuePair;
  /** `<needBeforeDate>`, optional. */
  needBeforeDate?: Instant;
  /** `<copyrightCompliance>`, optional. */
  copyrightCompliance?: SchemeValuePair;
  /** `<anyEdition>`, optional. */
  anyEdition?: YesNo;
  /** `<startDate>`, optional. */
  startDate?: Instant;
  /** `<endDate>`, optional. */
  endDate?: Instant;
  /** `<note>`, optional. */
  note?: string;
}
/** `ServiceInfo` as it may be given for writing. */
export interface ServiceInfoInput extends KeptInput {
  /** `<requestType>`, optional. */
  requestType?: RequestType;
  /** `<requestSubType>`, up to 3 times. */
  requestSubType?: readonly RequestSubType[];
  /** `<requestingAgencyPreviousRequestId>`, optional. */
  requestingAgencyPreviousRequestId?: string;
  /** `<serviceType>`, once. */
  serviceType: ServiceType;
  /** `<serviceLevel>`, optional. */
  serviceLevel?: SchemeValuePairInput;
  /** `<preferredFormat>`, optional. */
  preferredFormat?: SchemeValuePairInput;
  /** `<needBeforeDate>`, optional. */
  needBeforeDate?: string | Date;
  /** `<copyrightCompliance>`, optional. */
  copyrightCompliance?: SchemeValuePairInput;
  /** `<anyEdition>`, optional. */
  anyEdition?: YesNo;
  /** `<startDate>`, optional. */
  startDate?: string | Date;
  /** `<endDate>`, optional. */
  endDate?: string | Date;
  /** `<note>`, optional. */
  note?: string;
}
export const ServiceInfo: RecordSchema<ServiceInfo, ServiceInfoInput> = /* @__PURE__ */ schemaOf(
  inRequest.ServiceInfo,
);

/** Where the request stands. */
export interface StatusInfo extends Kept {
  /** `<status>`, once. */
  status: Iso18626Status;
  /** `<expectedDeliveryDate>`, optional. */
  expectedDeliveryDate?: Instant;
  /** `<dueDate>`, optional. */
  dueDate?: Instant;
  /** `<lastChange>`, once. */
  lastChange: Instant;
}
/** `StatusInfo` as it may be given for writing. */
export interface StatusInfoInput extends KeptInput {
  /** `<status>`, once. */
  status: Iso18626Status;
  /** `<expectedDeliveryDate>`, optional. */
  expectedDeliveryDate?: string | Date;
  /** `<dueDate>`, optional. */
  dueDate?: string | Date;
  /** `<lastChange>`, once. */
  lastChange: string | Date;
}
export const StatusInfo: RecordSchema<StatusInfo, StatusInfoInput> = /* @__PURE__ */ schemaOf(
  inSupply.StatusInfo,
);

/** A library that may be able to supply the item. */
export interface SupplierInfo extends Kept {
  /** `<sortOrder>`, optional. */
  sortOrder?: number;
  /** `<supplierCode>`, optional. */
  supplierCode?: AgencyId;
  /** `<supplierDescription>`, optional. */
  supplierDescription?: string;
  /** `<bibliographicRecordId>`, optional. */
  bibliographicRecordId?: BibliographicRecordId;
  /** `<callNumber>`, optional. */
  callNumber?: string;
  /** `<summaryHoldings>`, optional. */
  summaryHoldings?: string;
  /** `<availabilityNote>`, optional. */
  availabilityNote?: string;
}
/** `SupplierInfo` as it may be given for writing. */
export interface SupplierInfoInput extends KeptInput {
  /** `<sortOrder>`, optional. */
  sortOrder?: number;
  /** `<supplierCode>`, optional. */
  supplierCode?: AgencyIdInput;
  /** `<supplierDescription>`, optional. */
  supplierDescription?: string;
  /** `<bibliographicRecordId>`, optional. */
  bibliographicRecordId?: BibliographicRecordIdInput;
  /** `<callNumber>`, optional. */
  callNumber?: string;
  /** `<summaryHoldings>`, optional. */
  summaryHoldings?: string;
  /** `<availabilityNote>`, optional. */
  availabilityNote?: string;
}
export const SupplierInfo: RecordSchema<SupplierInfo, SupplierInfoInput> = /* @__PURE__ */ schemaOf(
  inRequest.SupplierInfo,
);

/** The supplying library answers, or reports a change. */
export interface SupplyingAgencyMessage extends Kept {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version: string;
  /** `<header>`, once. */
  header: Header;
  /** `<messageInfo>`, once. */
  messageInfo: MessageInfo;
  /** `<statusInfo>`, once. */
  statusInfo: StatusInfo;
  /** `<deliveryInfo>`, optional. */
  deliveryInfo?: DeliveryInfo;
  /** `<returnInfo>`, optional. */
  returnInfo?: ReturnInfo;
}
/** `SupplyingAgencyMessage` as it may be given for writing. */
export interface SupplyingAgencyMessageInput extends KeptInput {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version?: string;
  /** `<header>`, once. */
  header: HeaderInput;
  /** `<messageInfo>`, once. */
  messageInfo: MessageInfoInput;
  /** `<statusInfo>`, once. */
  statusInfo: StatusInfoInput;
  /** `<deliveryInfo>`, optional. */
  deliveryInfo?: DeliveryInfoInput;
  /** `<returnInfo>`, optional. */
  returnInfo?: ReturnInfoInput;
}
export const SupplyingAgencyMessage: RecordSchema<
  SupplyingAgencyMessage,
  SupplyingAgencyMessageInput
> = /* @__PURE__ */ schemaOf(inMessages.SupplyingAgencyMessage);

/** Says that the supplying library's message arrived. */
export interface SupplyingAgencyMessageConfirmation extends Kept {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version: string;
  /** `<confirmationHeader>`, once. */
  confirmationHeader: ConfirmationHeader;
  /** `<reasonForMessage>`, optional. */
  reasonForMessage?: ReasonForMessage;
  /** `<errorData>`, optional. */
  errorData?: ErrorData;
}
/** `SupplyingAgencyMessageConfirmation` as it may be given for writing. */
export interface SupplyingAgencyMessageConfirmationInput extends KeptInput {
  /** Free text, and no sure sign of the edition. `1.2` is the schema of 2017. The attribute `version`, required. */
  version?: string;
  /** `<confirmationHeader>`, once. */
  confirmationHeader: ConfirmationHeaderInput;
  /** `<reasonForMessage>`, optional. */
  reasonForMessage?: ReasonForMessage;
  /** `<errorData>`, optional. */
  errorData?: ErrorDataInput;
}
export const SupplyingAgencyMessageConfirmation: RecordSchema<
  SupplyingAgencyMessageConfirmation,
  SupplyingAgencyMessageConfirmationInput
> = /* @__PURE__ */ schemaOf(inMessages.SupplyingAgencyMessageConfirmation);

type WithElectronicAddress = {
  /** `<electronicAddress>`, once. */
  electronicAddress: ElectronicAddress;
  physicalAddress?: never;
};

type WithPhysicalAddress = {
  /** `<physicalAddress>`, once. */
  physicalAddress: PhysicalAddress;
  electronicAddress?: never;
};

type Rest = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type AddressWithPhysicalAddress = Rest & WithPhysicalAddress;

type AddressWithElectronicAddress = Rest & WithElectronicAddress;

type WithElectronicAddressInput = {
  /** `<electronicAddress>`, once. */
  electronicAddress: ElectronicAddressInput;
  physicalAddress?: never;
};

type WithPhysicalAddressInput = {
  /** `<physicalAddress>`, once. */
  physicalAddress: PhysicalAddressInput;
  electronicAddress?: never;
};

type RestInput = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type AddressInputWithPhysicalAddress = RestInput & WithPhysicalAddressInput;

type AddressInputWithElectronicAddress = RestInput & WithElectronicAddressInput;

type Iso18626Action =
  | 'Cancel'
  | 'HoldReturn'
  | 'Lost'
  | 'Notification'
  | 'Received'
  | 'Renew'
  | 'ShippedForward'
  | 'ShippedReturn'
  | 'StatusRequest';

type Iso18626Status =
  | 'Cancelled'
  | 'CompletedWithoutReturn'
  | 'CopyCompleted'
  | 'ExpectToSupply'
  | 'HoldReturn'
  | 'LoanCompleted'
  | 'Loaned'
  | 'Overdue'
  | 'Recalled'
  | 'ReleaseHoldReturn'
  | 'RequestReceived'
  | 'RetryPossible'
  | 'Unfilled'
  | 'WillSupply';
