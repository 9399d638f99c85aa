// Generated from the declarations by `npm run types`.
import type { ZodType } from 'zod';
import type { Instant, Kept, KeptInput, OneOrMore, Unknown } from '../core/model/types.js';
import { type RecordSchema, schemaOf } from '../core/model/zod.js';
import type {
  DiscountScheme,
  PriceQualifier,
  ProcessingCode,
  ProductIdType,
  SubjectScheme,
  TaxType,
} from './codes/items.js';
import type {
  CatalogingFormat,
  CatalogingSupply,
  FillTerms,
  InvoiceInstruction,
  LineFillTerms,
  LineInvoiceInstruction,
  OrderDateQualifier,
  OrderLineReferenceType,
  OrderType,
  Purpose,
  ShippingInstruction,
} from './codes/ordering.js';
import type {
  AdditionalBuyerIdType,
  AdditionalSellerIdType,
  BuyerIdType,
  CommunicationType,
  SellerIdType,
} from './codes/parties.js';
import type { CustomerIdType, MaterialIdType, PriceType } from './codes/price-query.js';
import type {
  CarrierScheme,
  DeliveryTime,
  LinearUnit,
  LocationIdType,
  MeasureType,
  PackageMarkType,
  PackageScheme,
  ShipmentDateQualifier,
  ShipmentReferenceType,
  WeightUnit,
} from './codes/shipping.js';
import * as inCopyDetail from './models/copy-detail.js';
import * as inDelivery from './models/delivery.js';
import * as inNotes from './models/notes.js';
import * as inOrder from './models/order.js';
import * as inPackages from './models/packages.js';
import * as inParties from './models/parties.js';
import * as inPriceQuery from './models/price-query.js';
import * as inPrices from './models/prices.js';
import * as inProducts from './models/products.js';
import * as inShipNotice from './models/ship-notice.js';

/** An exact amount. The header may give the currency. */
export interface Amount extends Kept {
  /** `<MonetaryAmount>`, once. */
  monetaryAmount: string;
  /** `<CurrencyCode>`, optional. */
  currencyCode?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
}
/** `Amount` as it may be given for writing. */
export interface AmountInput extends KeptInput {
  /** `<MonetaryAmount>`, once. */
  monetaryAmount: string;
  /** `<CurrencyCode>`, optional. */
  currencyCode?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
}
export const Amount: RecordSchema<Amount, AmountInput> = /* @__PURE__ */ schemaOf(inPrices.Amount);

/** The library, or whoever takes the goods or the bill for it. */
export interface BuyerParty extends Kept {
  /** `<PartyID>`, once. */
  partyId: BuyerPartyPartyId;
  /** `<AdditionalPartyID>`, any number of times. */
  additionalPartyId: BuyerPartyAdditionalPartyId[];
  /** `<PartyName>`, optional. */
  partyName?: PartyName;
  /** `<PostalAddress>`, optional. */
  postalAddress?: PostalAddress;
  /** `<CommunicationDetails>`, any number of times. */
  communicationDetails: CommunicationDetails[];
  /** `<ContactPerson>`, any number of times. */
  contactPerson: ContactPerson[];
  /** `<CountryCode>`, optional. */
  countryCode?: string;
}
/** `BuyerParty` as it may be given for writing. */
export interface BuyerPartyInput extends KeptInput {
  /** `<PartyID>`, once. */
  partyId: BuyerPartyPartyIdInput;
  /** `<AdditionalPartyID>`, any number of times. */
  additionalPartyId?: readonly BuyerPartyAdditionalPartyIdInput[];
  /** `<PartyName>`, optional. */
  partyName?: PartyNameInput;
  /** `<PostalAddress>`, optional. */
  postalAddress?: PostalAddressInput;
  /** `<CommunicationDetails>`, any number of times. */
  communicationDetails?: readonly CommunicationDetailsInput[];
  /** `<ContactPerson>`, any number of times. */
  contactPerson?: readonly ContactPersonInput[];
  /** `<CountryCode>`, optional. */
  countryCode?: string;
}
export const BuyerParty: RecordSchema<BuyerParty, BuyerPartyInput> = /* @__PURE__ */ schemaOf(
  inParties.BuyerParty,
);

/** `<AdditionalPartyID>`. */
export type BuyerPartyAdditionalPartyId = {
  /** `<PartyIDType>`, once. */
  partyIdType: AdditionalBuyerIdType;
  /** `<Identifier>`, once. */
  identifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `BuyerPartyAdditionalPartyId` as it may be given for writing. */
export type BuyerPartyAdditionalPartyIdInput = {
  /** `<PartyIDType>`, once. */
  partyIdType: AdditionalBuyerIdType;
  /** `<Identifier>`, once. */
  identifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const BuyerPartyAdditionalPartyId: RecordSchema<
  BuyerPartyAdditionalPartyId,
  BuyerPartyAdditionalPartyIdInput
> = /* @__PURE__ */ schemaOf(inParties.BuyerParty, 'additionalPartyId');

/** `<PartyID>`. */
export type BuyerPartyPartyId = {
  /** `<PartyIDType>`, once. */
  partyIdType: BuyerIdType;
  /** `<Identifier>`, once. */
  identifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `BuyerPartyPartyId` as it may be given for writing. */
export type BuyerPartyPartyIdInput = {
  /** `<PartyIDType>`, once. */
  partyIdType: BuyerIdType;
  /** `<Identifier>`, once. */
  identifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const BuyerPartyPartyId: RecordSchema<BuyerPartyPartyId, BuyerPartyPartyIdInput> =
  /* @__PURE__ */ schemaOf(inParties.BuyerParty, 'partyId');

/** Who transports the goods: by code, by name or both. */
export type Carrier = CarrierWithCarrierName | CarrierWithCarrierNameCoded;
/** `Carrier` as it may be given for writing. */
export type CarrierInput = CarrierInputWithCarrierName | CarrierInputWithCarrierNameCoded;
export const Carrier: ZodType<Carrier, CarrierInput> = /* @__PURE__ */ schemaOf(inDelivery.Carrier);

/** `<CarrierNameCoded>`. */
export type CarrierNameCoded = {
  /** `<CarrierNameCodeType>`, once. */
  carrierNameCodeType: CarrierScheme;
  /** `<CarrierNameCode>`, once. */
  carrierNameCode: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `CarrierNameCoded` as it may be given for writing. */
export type CarrierNameCodedInput = {
  /** `<CarrierNameCodeType>`, once. */
  carrierNameCodeType: CarrierScheme;
  /** `<CarrierNameCode>`, once. */
  carrierNameCode: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const CarrierNameCoded: RecordSchema<CarrierNameCoded, CarrierNameCodedInput> =
  /* @__PURE__ */ schemaOf(inDelivery.Carrier, 'carrierNameCoded');

/** `<CatalogingInstructions>`. */
export type CatalogingInstructions =
  CatalogingInstructionsWithCatalogingSupplyCode | CatalogingInstructionsWithCatalogingFormatCode;
/** `CatalogingInstructions` as it may be given for writing. */
export type CatalogingInstructionsInput =
  | CatalogingInstructionsInputWithCatalogingSupplyCode
  | CatalogingInstructionsInputWithCatalogingFormatCode;
export const CatalogingInstructions: ZodType<CatalogingInstructions, CatalogingInstructionsInput> =
  /* @__PURE__ */ schemaOf(inOrder.OrderHeader, 'catalogingInstructions');

/** Class marks in one scheme. */
export interface Classification extends Kept {
  /** `<SubjectSchemeIdentifier>`, once. */
  subjectSchemeIdentifier: SubjectScheme;
  /** `<SubjectSchemeVersion>`, optional. */
  subjectSchemeVersion?: string;
  /** The class marks of the bibliographic record. `<SubjectCode>`, at least once. */
  subjectCode: OneOrMore<string>;
}
/** `Classification` as it may be given for writing. */
export interface ClassificationInput extends KeptInput {
  /** `<SubjectSchemeIdentifier>`, once. */
  subjectSchemeIdentifier: SubjectScheme;
  /** `<SubjectSchemeVersion>`, optional. */
  subjectSchemeVersion?: string;
  /** The class marks of the bibliographic record. `<SubjectCode>`, at least once. */
  subjectCode: readonly string[];
}
export const Classification: RecordSchema<Classification, ClassificationInput> =
  /* @__PURE__ */ schemaOf(inCopyDetail.Classification);

/** A collection that copies belong to. Cicero uses the code as a field's name. */
export interface CollectionProfile extends Kept {
  /** In Cicero, which field this is: `10` is the branch. See `ciceroCollectionCodes`. `<CollectionCode>`, optional. */
  collectionCode?: string;
  /** In Cicero, the value of that field. `<CollectionDescription>`, optional. */
  collectionDescription?: string;
}
/** `CollectionProfile` as it may be given for writing. */
export interface CollectionProfileInput extends KeptInput {
  /** In Cicero, which field this is: `10` is the branch. See `ciceroCollectionCodes`. `<CollectionCode>`, optional. */
  collectionCode?: string;
  /** In Cicero, the value of that field. `<CollectionDescription>`, optional. */
  collectionDescription?: string;
}
export const CollectionProfile: RecordSchema<CollectionProfile, CollectionProfileInput> =
  /* @__PURE__ */ schemaOf(inCopyDetail.CollectionProfile);

/** A telephone number, a mail address or a URL. */
export interface CommunicationDetails extends Kept {
  /** `<CommunicationTypeCode>`, once. */
  communicationTypeCode: CommunicationType;
  /** `<CommunicationLocator>`, once. */
  communicationLocator: string;
}
/** `CommunicationDetails` as it may be given for writing. */
export interface CommunicationDetailsInput extends KeptInput {
  /** `<CommunicationTypeCode>`, once. */
  communicationTypeCode: CommunicationType;
  /** `<CommunicationLocator>`, once. */
  communicationLocator: string;
}
export const CommunicationDetails: RecordSchema<CommunicationDetails, CommunicationDetailsInput> =
  /* @__PURE__ */ schemaOf(inParties.CommunicationDetails);

/** Someone to ask at a library or a supplier. */
export interface ContactPerson extends Kept {
  /** `<ContactRoleCode>`, optional. */
  contactRoleCode?: string;
  /** `<PersonName>`, once. */
  personName: string;
  /** `<CommunicationDetails>`, any number of times. */
  communicationDetails: CommunicationDetails[];
}
/** `ContactPerson` as it may be given for writing. */
export interface ContactPersonInput extends KeptInput {
  /** `<ContactRoleCode>`, optional. */
  contactRoleCode?: string;
  /** `<PersonName>`, once. */
  personName: string;
  /** `<CommunicationDetails>`, any number of times. */
  communicationDetails?: readonly CommunicationDetailsInput[];
}
export const ContactPerson: RecordSchema<ContactPerson, ContactPersonInput> =
  /* @__PURE__ */ schemaOf(inParties.ContactPerson);

/** Those copies of a line that are placed, processed and paid for alike. */
export interface CopyDetail extends Kept {
  /** `<SubLineNumber>`, once. */
  subLineNumber: number;
  /** How many copies. Cicero ignores it in a periodical proposal. `<CopyQuantity>`, once. */
  copyQuantity: number;
  /** The numbers that the library gave the copies when it ordered them. `<CopyNumber>`, any number of times. */
  copyNumber: string[];
  /** `<DeliverToLocation>`, optional. */
  deliverToLocation?: string;
  /** `<DestinationLocation>`, optional. */
  destinationLocation?: string;
  /** `<CollectionProfile>`, any number of times. */
  collectionProfile: CollectionProfile[];
  /** `<LocalCallNumber>`, optional. */
  localCallNumber?: string;
  /** `<Classification>`, any number of times. */
  classification: Classification[];
  /** `<CopyValue>`, optional. */
  copyValue?: Amount;
  /** `<FeatureHeading>`, optional. */
  featureHeading?: string;
  /** `<FilingSuffix>`, optional. */
  filingSuffix?: string;
  /** `<LoanStatusCode>`, optional. */
  loanStatusCode?: string;
  /** `<LocationCode>`, optional. */
  locationCode?: string;
  /** `<StockSequenceCode>`, optional. */
  stockSequenceCode?: string;
  /** `<StockCategoryCode>`, optional. */
  stockCategoryCode?: string;
  /** `<ReaderInterestCode>`, optional. */
  readerInterestCode?: string;
  /** `<LibraryRotationPlanCode>`, optional. */
  libraryRotationPlanCode?: string;
  /** `<SizeCode>`, optional. */
  sizeCode?: string;
  /** `<ProcessingProfileCode>`, optional. */
  processingProfileCode?: string;
  /** A group of elements without a wrapper, any number of times. */
  processingInstruction: ProcessingInstruction[];
  /** `<ProcessingNotes>`, optional. */
  processingNotes?: string;
  /** `<FundDetail>`, any number of times. */
  fundDetail: FundDetail[];
  /** `<Message>`, any number of times. */
  message: CopyMessage[];
  /** `<PredefinedMessage>`, any number of times. */
  predefinedMessage: string[];
  /** `<RequestedBy>`, any number of times. */
  requestedBy: string[];
  /** `<ApprovedBy>`, optional. */
  approvedBy?: string;
}
/** `CopyDetail` as it may be given for writing. */
export interface CopyDetailInput extends KeptInput {
  /** `<SubLineNumber>`, once. */
  subLineNumber: number;
  /** How many copies. Cicero ignores it in a periodical proposal. `<CopyQuantity>`, once. */
  copyQuantity: number;
  /** The numbers that the library gave the copies when it ordered them. `<CopyNumber>`, any number of times. */
  copyNumber?: readonly string[];
  /** `<DeliverToLocation>`, optional. */
  deliverToLocation?: string;
  /** `<DestinationLocation>`, optional. */
  destinationLocation?: string;
  /** `<CollectionProfile>`, any number of times. */
  collectionProfile?: readonly CollectionProfileInput[];
  /** `<LocalCallNumber>`, optional. */
  localCallNumber?: string;
  /** `<Classification>`, any number of times. */
  classification?: readonly ClassificationInput[];
  /** `<CopyValue>`, optional. */
  copyValue?: AmountInput;
  /** `<FeatureHeading>`, optional. */
  featureHeading?: string;
  /** `<FilingSuffix>`, optional. */
  filingSuffix?: string;
  /** `<LoanStatusCode>`, optional. */
  loanStatusCode?: string;
  /** `<LocationCode>`, optional. */
  locationCode?: string;
  /** `<StockSequenceCode>`, optional. */
  stockSequenceCode?: string;
  /** `<StockCategoryCode>`, optional. */
  stockCategoryCode?: string;
  /** `<ReaderInterestCode>`, optional. */
  readerInterestCode?: string;
  /** `<LibraryRotationPlanCode>`, optional. */
  libraryRotationPlanCode?: string;
  /** `<SizeCode>`, optional. */
  sizeCode?: string;
  /** `<ProcessingProfileCode>`, optional. */
  processingProfileCode?: string;
  /** A group of elements without a wrapper, any number of times. */
  processingInstruction?: readonly ProcessingInstructionInput[];
  /** `<ProcessingNotes>`, optional. */
  processingNotes?: string;
  /** `<FundDetail>`, any number of times. */
  fundDetail?: readonly FundDetailInput[];
  /** `<Message>`, any number of times. */
  message?: readonly CopyMessageInput[];
  /** `<PredefinedMessage>`, any number of times. */
  predefinedMessage?: readonly string[];
  /** `<RequestedBy>`, any number of times. */
  requestedBy?: readonly string[];
  /** `<ApprovedBy>`, optional. */
  approvedBy?: string;
}
export const CopyDetail: RecordSchema<CopyDetail, CopyDetailInput> = /* @__PURE__ */ schemaOf(
  inCopyDetail.CopyDetail,
);

/** A note on copies. Suppliers put MARCXML in it, escaped or not; either is read as text. */
export interface CopyMessage extends Kept {
  /** `<MessageType>`, once. */
  messageType: string;
  /** `<MessageLine>`, once. */
  messageLine: string;
}
/** `CopyMessage` as it may be given for writing. */
export interface CopyMessageInput extends KeptInput {
  /** `<MessageType>`, once. */
  messageType: string;
  /** `<MessageLine>`, once. */
  messageLine: string;
}
export const CopyMessage: RecordSchema<CopyMessage, CopyMessageInput> = /* @__PURE__ */ schemaOf(
  inNotes.CopyMessage,
);

/** How the goods travel. At least one of its parts is given. */
export type Delivery =
  | DeliveryWithDeliveryNotes
  | DeliveryWithCarrier
  | DeliveryWithVendorDeliveryService
  | DeliveryWithDeliveryTimeCode;
/** `Delivery` as it may be given for writing. */
export type DeliveryInput =
  | DeliveryInputWithDeliveryNotes
  | DeliveryInputWithCarrier
  | DeliveryInputWithVendorDeliveryService
  | DeliveryInputWithDeliveryTimeCode;
export const Delivery: ZodType<Delivery, DeliveryInput> = /* @__PURE__ */ schemaOf(
  inDelivery.Delivery,
);

/** `<DiscountDetail>`. */
export type DiscountDetail = {
  /** `<DiscountCodeType>`, once. */
  discountCodeType: DiscountScheme;
  /** `<DiscountPart>`, at least once. */
  discountPart: OneOrMore<DiscountPart>;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `DiscountDetail` as it may be given for writing. */
export type DiscountDetailInput = {
  /** `<DiscountCodeType>`, once. */
  discountCodeType: DiscountScheme;
  /** `<DiscountPart>`, at least once. */
  discountPart: readonly DiscountPartInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const DiscountDetail: RecordSchema<DiscountDetail, DiscountDetailInput> =
  /* @__PURE__ */ schemaOf(inPrices.PricingDetail, 'discountDetail');

/** `<DiscountPart>`. */
export type DiscountPart = {
  /** `<DiscountCode>`, once. */
  discountCode: string;
  /** `<DiscountPercentage>`, optional. */
  discountPercentage?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `DiscountPart` as it may be given for writing. */
export type DiscountPartInput = {
  /** `<DiscountCode>`, once. */
  discountCode: string;
  /** `<DiscountPercentage>`, optional. */
  discountPercentage?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const DiscountPart: RecordSchema<DiscountPart, DiscountPartInput> = /* @__PURE__ */ schemaOf(
  inPrices.PricingDetail,
  'discountDetail',
  'discountPart',
);

/** A fund that pays, and its share. */
export interface FundDetail extends Kept {
  /** `<FundNumber>`, once. */
  fundNumber: string;
  /** `<FundDescription>`, optional. */
  fundDescription?: string;
  /** `<Percent>`, optional. */
  percent?: string;
  /** `<MonetaryAmount>`, optional. */
  monetaryAmount?: string;
  /** `<BudgetYear>`, optional. */
  budgetYear?: string;
}
/** `FundDetail` as it may be given for writing. */
export interface FundDetailInput extends KeptInput {
  /** `<FundNumber>`, once. */
  fundNumber: string;
  /** `<FundDescription>`, optional. */
  fundDescription?: string;
  /** `<Percent>`, optional. */
  percent?: string;
  /** `<MonetaryAmount>`, optional. */
  monetaryAmount?: string;
  /** `<BudgetYear>`, optional. */
  budgetYear?: string;
}
export const FundDetail: RecordSchema<FundDetail, FundDetailInput> = /* @__PURE__ */ schemaOf(
  inCopyDetail.FundDetail,
);

/** A product in words. */
export interface ItemDescription extends Kept {
  /** `<BibNumber>`, optional. */
  bibNumber?: string;
  /** `<ProductForm>`, optional. */
  productForm?: string;
  /** `<Title>`, optional. */
  title?: string;
  /** `<Author>`, any number of times. */
  author: string[];
  /** `<SeriesTitle>`, optional. */
  seriesTitle?: string;
  /** `<VolumeOrPart>`, optional. */
  volumeOrPart?: string;
  /** `<EditionStatement>`, optional. */
  editionStatement?: string;
  /** `<CityOfPublication>`, optional. */
  cityOfPublication?: string;
  /** `<PublisherName>`, optional. */
  publisherName?: string;
  /** `<YearOfPublication>`, optional. */
  yearOfPublication?: string;
  /** `<Measure>`, any number of times. */
  measure: Measure[];
}
/** `ItemDescription` as it may be given for writing. */
export interface ItemDescriptionInput extends KeptInput {
  /** `<BibNumber>`, optional. */
  bibNumber?: string;
  /** `<ProductForm>`, optional. */
  productForm?: string;
  /** `<Title>`, optional. */
  title?: string;
  /** `<Author>`, any number of times. */
  author?: readonly string[];
  /** `<SeriesTitle>`, optional. */
  seriesTitle?: string;
  /** `<VolumeOrPart>`, optional. */
  volumeOrPart?: string;
  /** `<EditionStatement>`, optional. */
  editionStatement?: string;
  /** `<CityOfPublication>`, optional. */
  cityOfPublication?: string;
  /** `<PublisherName>`, optional. */
  publisherName?: string;
  /** `<YearOfPublication>`, optional. */
  yearOfPublication?: string;
  /** `<Measure>`, any number of times. */
  measure?: readonly MeasureInput[];
}
export const ItemDescription: RecordSchema<ItemDescription, ItemDescriptionInput> =
  /* @__PURE__ */ schemaOf(inProducts.ItemDescription);

/** A library's order, or a supplier's proposal of one. Its structure is inferred. */
export interface LibraryOrder extends Kept {
  /** Another version is kept too, with a warning. The attribute `version`, optional. */
  version: string;
  /** `<Header>`, once. */
  header: OrderHeader;
  /** `<ItemDetail>`, at least once. */
  itemDetail: OneOrMore<OrderLine>;
  /** The control totals. For an order that came without them, the count of its lines. `<Summary>`, once. */
  summary: LibraryOrderSummary;
}
/** `LibraryOrder` as it may be given for writing. */
export interface LibraryOrderInput extends KeptInput {
  /** Another version is kept too, with a warning. The attribute `version`, optional. */
  version?: string;
  /** `<Header>`, once. */
  header: OrderHeaderInput;
  /** `<ItemDetail>`, at least once. */
  itemDetail: readonly OrderLineInput[];
  /** The control totals. For an order that came without them, the count of its lines. `<Summary>`, once. */
  summary: LibraryOrderSummaryInput;
}
export const LibraryOrder: RecordSchema<LibraryOrder, LibraryOrderInput> = /* @__PURE__ */ schemaOf(
  inOrder.LibraryOrder,
);

/** `<Summary>`. */
export type LibraryOrderSummary = {
  /** `<NumberOfLines>`, once. */
  numberOfLines: number;
  /** `<UnitsOrdered>`, optional. */
  unitsOrdered?: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `LibraryOrderSummary` as it may be given for writing. */
export type LibraryOrderSummaryInput = {
  /** `<NumberOfLines>`, once. */
  numberOfLines: number;
  /** `<UnitsOrdered>`, optional. */
  unitsOrdered?: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const LibraryOrderSummary: RecordSchema<LibraryOrderSummary, LibraryOrderSummaryInput> =
  /* @__PURE__ */ schemaOf(inOrder.LibraryOrder, 'summary');

/** Tells a library what is on its way. */
export interface LibraryShipNotice extends Kept {
  /** The attribute `version`, required. */
  version: '1.0';
  /** `<Header>`, once. */
  header: ShipNoticeHeader;
  /** `<ItemDetail>`, at least once. */
  itemDetail: OneOrMore<ShipNoticeLine>;
  /** `<PackageDetail>`, optional. */
  packageDetail?: PackageDetail;
  /** `<Summary>`, once. */
  summary: LibraryShipNoticeSummary;
}
/** `LibraryShipNotice` as it may be given for writing. */
export interface LibraryShipNoticeInput extends KeptInput {
  /** The attribute `version`, required. */
  version?: '1.0';
  /** `<Header>`, once. */
  header: ShipNoticeHeaderInput;
  /** `<ItemDetail>`, at least once. */
  itemDetail: readonly ShipNoticeLineInput[];
  /** `<PackageDetail>`, optional. */
  packageDetail?: PackageDetailInput;
  /** `<Summary>`, once. */
  summary: LibraryShipNoticeSummaryInput;
}
export const LibraryShipNotice: RecordSchema<LibraryShipNotice, LibraryShipNoticeInput> =
  /* @__PURE__ */ schemaOf(inShipNotice.LibraryShipNotice);

/** `<Summary>`. */
export type LibraryShipNoticeSummary = {
  /** `<NumberOfLines>`, once. */
  numberOfLines: number;
  /** `<UnitsShipped>`, optional. */
  unitsShipped?: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `LibraryShipNoticeSummary` as it may be given for writing. */
export type LibraryShipNoticeSummaryInput = {
  /** `<NumberOfLines>`, once. */
  numberOfLines: number;
  /** `<UnitsShipped>`, optional. */
  unitsShipped?: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const LibraryShipNoticeSummary: RecordSchema<
  LibraryShipNoticeSummary,
  LibraryShipNoticeSummaryInput
> = /* @__PURE__ */ schemaOf(inShipNotice.LibraryShipNotice, 'summary');

/** `<LocationIdentifier>`. */
export type LocationIdentifier = {
  /** `<LocationIDType>`, once. */
  locationIdType: LocationIdType;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `LocationIdentifier` as it may be given for writing. */
export type LocationIdentifierInput = {
  /** `<LocationIDType>`, once. */
  locationIdType: LocationIdType;
  /** `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<IDValue>`, once. */
  idValue: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const LocationIdentifier: RecordSchema<LocationIdentifier, LocationIdentifierInput> =
  /* @__PURE__ */ schemaOf(inDelivery.ShippingLocation, 'locationIdentifier');

/** A title that was asked for, with its prices. */
export interface MaterialPrice extends Kept {
  /** `<Material>`, once. */
  material: PriceQueryMaterial;
  /** `<Price>`, at least once. */
  price: OneOrMore<QuotedPrice>;
}
/** `MaterialPrice` as it may be given for writing. */
export interface MaterialPriceInput extends KeptInput {
  /** `<Material>`, once. */
  material: PriceQueryMaterialInput;
  /** `<Price>`, at least once. */
  price: readonly QuotedPriceInput[];
}
export const MaterialPrice: RecordSchema<MaterialPrice, MaterialPriceInput> =
  /* @__PURE__ */ schemaOf(inPriceQuery.MaterialPrice);

/** A size or a weight. The header may give the unit. */
export interface Measure extends Kept {
  /** `<MeasureTypeCode>`, once. */
  measureTypeCode: MeasureType;
  /** `<MeasurementValue>`, once. */
  measurementValue: string;
  /** `<MeasureUnitCode>`, optional. */
  measureUnitCode?: 'Centimetre' | 'Gram' | 'Inch' | 'Kilogram' | 'Millimetre' | 'Ounce' | 'Pound';
}
/** `Measure` as it may be given for writing. */
export interface MeasureInput extends KeptInput {
  /** `<MeasureTypeCode>`, once. */
  measureTypeCode: MeasureType;
  /** `<MeasurementValue>`, once. */
  measurementValue: string;
  /** `<MeasureUnitCode>`, optional. */
  measureUnitCode?: 'Centimetre' | 'Gram' | 'Inch' | 'Kilogram' | 'Millimetre' | 'Ounce' | 'Pound';
}
export const Measure: RecordSchema<Measure, MeasureInput> = /* @__PURE__ */ schemaOf(
  inPackages.Measure,
);

/** A note on a document or a line. XML in it, escaped or not, is read as text. */
export interface Message extends Kept {
  /** `<MessageType>`, once. */
  messageType: string;
  /** `<MessageLine>`, at least once. */
  messageLine: OneOrMore<string>;
}
/** `Message` as it may be given for writing. */
export interface MessageInput extends KeptInput {
  /** `<MessageType>`, once. */
  messageType: string;
  /** `<MessageLine>`, at least once. */
  messageLine: readonly string[];
}
export const Message: RecordSchema<Message, MessageInput> = /* @__PURE__ */ schemaOf(
  inNotes.Message,
);

/** Who orders from whom, and on what terms. Its structure is inferred. */
export interface OrderHeader extends Kept {
  /** Cicero counts its orders. A proposal's number must be unique within its agency. `<OrderNumber>`, once. */
  orderNumber: string;
  /** When it was sent. Cicero gives only the day. `<IssueDateTime>`, once. */
  issueDateTime: Instant;
  /** A type of reference that is not known here is kept too, with a warning. `<ReferenceCoded>`, any number of times. */
  referenceCoded: OrderHeaderReferenceCoded[];
  /** Cicero says `Original` even when it sends an order again. `<PurposeCode>`, once. */
  purposeCode: Purpose;
  /** `<OrderTypeCode>`, optional. */
  orderTypeCode?: OrderType;
  /** `<CurrencyCode>`, optional. */
  currencyCode?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
  /** `<DateCoded>`, any number of times. */
  dateCoded: OrderHeaderDateCoded[];
  /** `<FillTermsCode>`, optional. */
  fillTermsCode?: FillTerms;
  /** `<BuyerParty>`, once. */
  buyerParty: BuyerParty;
  /** `<SellerParty>`, once. */
  sellerParty: SellerParty;
  /** `<ShipToParty>`, optional. */
  shipToParty?: BuyerParty;
  /** `<BillToParty>`, optional. */
  billToParty?: BuyerParty;
  /** `<Delivery>`, optional. */
  delivery?: Delivery;
  /** `<ShippingInstructionsCode>`, optional. */
  shippingInstructionsCode?: ShippingInstruction;
  /** `<CatalogingInstructions>`, optional. */
  catalogingInstructions?: CatalogingInstructions;
  /** `<InvoiceInstructionsCode>`, any number of times. */
  invoiceInstructionsCode: InvoiceInstruction[];
  /** `<PaymentTerms>`, optional. */
  paymentTerms?: PaymentTerms;
  /** `<DiscountPercentage>`, optional. */
  discountPercentage?: string;
  /** `<Message>`, any number of times. */
  message: Message[];
}
/** `OrderHeader` as it may be given for writing. */
export interface OrderHeaderInput extends KeptInput {
  /** Cicero counts its orders. A proposal's number must be unique within its agency. `<OrderNumber>`, once. */
  orderNumber: string;
  /** When it was sent. Cicero gives only the day. `<IssueDateTime>`, once. */
  issueDateTime: string | Date;
  /** A type of reference that is not known here is kept too, with a warning. `<ReferenceCoded>`, any number of times. */
  referenceCoded?: readonly OrderHeaderReferenceCodedInput[];
  /** Cicero says `Original` even when it sends an order again. `<PurposeCode>`, once. */
  purposeCode: Purpose;
  /** `<OrderTypeCode>`, optional. */
  orderTypeCode?: OrderType;
  /** `<CurrencyCode>`, optional. */
  currencyCode?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
  /** `<DateCoded>`, any number of times. */
  dateCoded?: readonly OrderHeaderDateCodedInput[];
  /** `<FillTermsCode>`, optional. */
  fillTermsCode?: FillTerms;
  /** `<BuyerParty>`, once. */
  buyerParty: BuyerPartyInput;
  /** `<SellerParty>`, once. */
  sellerParty: SellerPartyInput;
  /** `<ShipToParty>`, optional. */
  shipToParty?: BuyerPartyInput;
  /** `<BillToParty>`, optional. */
  billToParty?: BuyerPartyInput;
  /** `<Delivery>`, optional. */
  delivery?: DeliveryInput;
  /** `<ShippingInstructionsCode>`, optional. */
  shippingInstructionsCode?: ShippingInstruction;
  /** `<CatalogingInstructions>`, optional. */
  catalogingInstructions?: CatalogingInstructionsInput;
  /** `<InvoiceInstructionsCode>`, any number of times. */
  invoiceInstructionsCode?: readonly InvoiceInstruction[];
  /** `<PaymentTerms>`, optional. */
  paymentTerms?: PaymentTermsInput;
  /** `<DiscountPercentage>`, optional. */
  discountPercentage?: string;
  /** `<Message>`, any number of times. */
  message?: readonly MessageInput[];
}
export const OrderHeader: RecordSchema<OrderHeader, OrderHeaderInput> = /* @__PURE__ */ schemaOf(
  inOrder.OrderHeader,
);

/** `<DateCoded>`. */
export type OrderHeaderDateCoded = {
  /** `<Date>`, once. */
  date: string;
  /** `<DateQualifierCode>`, once. */
  dateQualifierCode: OrderDateQualifier;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `OrderHeaderDateCoded` as it may be given for writing. */
export type OrderHeaderDateCodedInput = {
  /** `<Date>`, once. */
  date: string;
  /** `<DateQualifierCode>`, once. */
  dateQualifierCode: OrderDateQualifier;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const OrderHeaderDateCoded: RecordSchema<OrderHeaderDateCoded, OrderHeaderDateCodedInput> =
  /* @__PURE__ */ schemaOf(inOrder.OrderHeader, 'dateCoded');

/** `<ReferenceCoded>`. */
export type OrderHeaderReferenceCoded =
  OrderHeaderReferenceCodedWithReferenceDate | OrderHeaderReferenceCodedWithReferenceNumber;
/** `OrderHeaderReferenceCoded` as it may be given for writing. */
export type OrderHeaderReferenceCodedInput =
  | OrderHeaderReferenceCodedInputWithReferenceDate
  | OrderHeaderReferenceCodedInputWithReferenceNumber;
export const OrderHeaderReferenceCoded: ZodType<
  OrderHeaderReferenceCoded,
  OrderHeaderReferenceCodedInput
> = /* @__PURE__ */ schemaOf(inOrder.OrderHeader, 'referenceCoded');

/** A product in words, in an order. The country and the date of publication are inferred. */
export interface OrderItemDescription extends Kept {
  /** `<BibNumber>`, optional. */
  bibNumber?: string;
  /** `<ProductForm>`, optional. */
  productForm?: string;
  /** `<Title>`, optional. */
  title?: string;
  /** `<Author>`, any number of times. */
  author: string[];
  /** `<SeriesTitle>`, optional. */
  seriesTitle?: string;
  /** `<VolumeOrPart>`, optional. */
  volumeOrPart?: string;
  /** `<EditionStatement>`, optional. */
  editionStatement?: string;
  /** `<CityOfPublication>`, optional. */
  cityOfPublication?: string;
  /** `<CountryOfPublication>`, optional. */
  countryOfPublication?: string;
  /** `<PublisherName>`, optional. */
  publisherName?: string;
  /** Its format is not known, so it stays as sent. `<DateOfPublication>`, optional. */
  dateOfPublication?: string;
  /** `<YearOfPublication>`, optional. */
  yearOfPublication?: string;
  /** `<Measure>`, any number of times. */
  measure: Measure[];
}
/** `OrderItemDescription` as it may be given for writing. */
export interface OrderItemDescriptionInput extends KeptInput {
  /** `<BibNumber>`, optional. */
  bibNumber?: string;
  /** `<ProductForm>`, optional. */
  productForm?: string;
  /** `<Title>`, optional. */
  title?: string;
  /** `<Author>`, any number of times. */
  author?: readonly string[];
  /** `<SeriesTitle>`, optional. */
  seriesTitle?: string;
  /** `<VolumeOrPart>`, optional. */
  volumeOrPart?: string;
  /** `<EditionStatement>`, optional. */
  editionStatement?: string;
  /** `<CityOfPublication>`, optional. */
  cityOfPublication?: string;
  /** `<CountryOfPublication>`, optional. */
  countryOfPublication?: string;
  /** `<PublisherName>`, optional. */
  publisherName?: string;
  /** Its format is not known, so it stays as sent. `<DateOfPublication>`, optional. */
  dateOfPublication?: string;
  /** `<YearOfPublication>`, optional. */
  yearOfPublication?: string;
  /** `<Measure>`, any number of times. */
  measure?: readonly MeasureInput[];
}
export const OrderItemDescription: RecordSchema<OrderItemDescription, OrderItemDescriptionInput> =
  /* @__PURE__ */ schemaOf(inProducts.OrderItemDescription);

/** One `ItemDetail` of an order: the copies of one product. Its structure is inferred. */
export type OrderLine = OrderLineWithNoProductId | OrderLineWithProductId;
/** `OrderLine` as it may be given for writing. */
export type OrderLineInput = OrderLineInputWithNoProductId | OrderLineInputWithProductId;
export const OrderLine: ZodType<OrderLine, OrderLineInput> = /* @__PURE__ */ schemaOf(
  inOrder.OrderLine,
);

/** `<ReferenceCoded>`. */
export type OrderLineReferenceCoded =
  OrderLineReferenceCodedWithReferenceDate | OrderLineReferenceCodedWithReferenceNumber;
/** `OrderLineReferenceCoded` as it may be given for writing. */
export type OrderLineReferenceCodedInput =
  OrderLineReferenceCodedInputWithReferenceDate | OrderLineReferenceCodedInputWithReferenceNumber;
export const OrderLineReferenceCoded: ZodType<
  OrderLineReferenceCoded,
  OrderLineReferenceCodedInput
> = /* @__PURE__ */ schemaOf(inOrder.OrderLine, 'referenceCoded');

/** The parcels of a shipment. */
export interface PackageDetail extends Kept {
  /** `<PackageTypeCoded>`, once. */
  packageTypeCoded: PackageTypeCoded;
  /** `<NumberOfPackages>`, once. */
  numberOfPackages: number;
  /** `<Package>`, any number of times. */
  package: PackageDetailPackage[];
}
/** `PackageDetail` as it may be given for writing. */
export interface PackageDetailInput extends KeptInput {
  /** `<PackageTypeCoded>`, once. */
  packageTypeCoded: PackageTypeCodedInput;
  /** `<NumberOfPackages>`, once. */
  numberOfPackages: number;
  /** `<Package>`, any number of times. */
  package?: readonly PackageDetailPackageInput[];
}
export const PackageDetail: RecordSchema<PackageDetail, PackageDetailInput> =
  /* @__PURE__ */ schemaOf(inPackages.PackageDetail);

/** `<Package>`. */
export type PackageDetailPackage = {
  /** `<PackageNumber>`, once. */
  packageNumber: number;
  /** `<PackageMark>`, at least once. */
  packageMark: OneOrMore<PackageMark>;
  /** `<Measure>`, any number of times. */
  measure: Measure[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PackageDetailPackage` as it may be given for writing. */
export type PackageDetailPackageInput = {
  /** `<PackageNumber>`, once. */
  packageNumber: number;
  /** `<PackageMark>`, at least once. */
  packageMark: readonly PackageMarkInput[];
  /** `<Measure>`, any number of times. */
  measure?: readonly MeasureInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PackageDetailPackage: RecordSchema<PackageDetailPackage, PackageDetailPackageInput> =
  /* @__PURE__ */ schemaOf(inPackages.PackageDetail, 'package');

/** The number on a parcel's label. */
export interface PackageMark extends Kept {
  /** `<PackageMarkTypeCode>`, once. */
  packageMarkTypeCode: PackageMarkType;
  /** `<PackageMarkValue>`, once. */
  packageMarkValue: string;
}
/** `PackageMark` as it may be given for writing. */
export interface PackageMarkInput extends KeptInput {
  /** `<PackageMarkTypeCode>`, once. */
  packageMarkTypeCode: PackageMarkType;
  /** `<PackageMarkValue>`, once. */
  packageMarkValue: string;
}
export const PackageMark: RecordSchema<PackageMark, PackageMarkInput> = /* @__PURE__ */ schemaOf(
  inPackages.PackageMark,
);

/** `<PackageReference>`. */
export type PackageReference = {
  /** `<PackedQuantity>`, optional. */
  packedQuantity?: number;
  /** `<PackageNumber>`, once. */
  packageNumber: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PackageReference` as it may be given for writing. */
export type PackageReferenceInput = {
  /** `<PackedQuantity>`, optional. */
  packedQuantity?: number;
  /** `<PackageNumber>`, once. */
  packageNumber: number;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PackageReference: RecordSchema<PackageReference, PackageReferenceInput> =
  /* @__PURE__ */ schemaOf(inShipNotice.ShipNoticeLine, 'packageReference');

/** `<PackageTypeCoded>`. */
export type PackageTypeCoded = {
  /** `<PackageTypeCodeType>`, once. */
  packageTypeCodeType: PackageScheme;
  /** `<PackageTypeCode>`, once. */
  packageTypeCode: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PackageTypeCoded` as it may be given for writing. */
export type PackageTypeCodedInput = {
  /** `<PackageTypeCodeType>`, once. */
  packageTypeCodeType: PackageScheme;
  /** `<PackageTypeCode>`, once. */
  packageTypeCode: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PackageTypeCoded: RecordSchema<PackageTypeCoded, PackageTypeCodedInput> =
  /* @__PURE__ */ schemaOf(inPackages.PackageDetail, 'packageTypeCoded');

/** `<PartyName>`. */
export type PartyName = {
  /** `<NameLine>`, at least once. */
  nameLine: OneOrMore<string>;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `PartyName` as it may be given for writing. */
export type PartyNameInput = {
  /** `<NameLine>`, at least once. */
  nameLine: readonly string[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const PartyName: RecordSchema<PartyName, PartyNameInput> = /* @__PURE__ */ schemaOf(
  inParties.BuyerParty,
  'partyName',
);

/** `<PaymentTerms>`. */
export type PaymentTerms =
  PaymentTermsWithExtendedDays | PaymentTermsWithNetDueDate | PaymentTermsWithNetDaysDue;
/** `PaymentTerms` as it may be given for writing. */
export type PaymentTermsInput =
  | PaymentTermsInputWithExtendedDays
  | PaymentTermsInputWithNetDueDate
  | PaymentTermsInputWithNetDaysDue;
export const PaymentTerms: ZodType<PaymentTerms, PaymentTermsInput> = /* @__PURE__ */ schemaOf(
  inOrder.OrderHeader,
  'paymentTerms',
);

/** Where post and parcels go. */
export interface PostalAddress extends Kept {
  /** `<AddressLine>`, at least once. */
  addressLine: OneOrMore<string>;
  /** `<PostalTownCity>`, optional. */
  postalTownCity?: string;
  /** `<PostalCode>`, optional. */
  postalCode?: string;
  /** `<CountrySubdivision>`, optional. */
  countrySubdivision?: string;
  /** `<CountrySubdivisionCode>`, optional. */
  countrySubdivisionCode?: string;
  /** `<Country>`, optional. */
  country?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
}
/** `PostalAddress` as it may be given for writing. */
export interface PostalAddressInput extends KeptInput {
  /** `<AddressLine>`, at least once. */
  addressLine: readonly string[];
  /** `<PostalTownCity>`, optional. */
  postalTownCity?: string;
  /** `<PostalCode>`, optional. */
  postalCode?: string;
  /** `<CountrySubdivision>`, optional. */
  countrySubdivision?: string;
  /** `<CountrySubdivisionCode>`, optional. */
  countrySubdivisionCode?: string;
  /** `<Country>`, optional. */
  country?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
}
export const PostalAddress: RecordSchema<PostalAddress, PostalAddressInput> =
  /* @__PURE__ */ schemaOf(inParties.PostalAddress);

/** The price of one copy. */
export interface Price extends Kept {
  /** `<MonetaryAmount>`, once. */
  monetaryAmount: string;
  /** `<CurrencyCode>`, optional. */
  currencyCode?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
  /** `<PriceQualifierCode>`, once. */
  priceQualifierCode: PriceQualifier;
  /** `<Tax>`, any number of times. */
  tax: Tax[];
}
/** `Price` as it may be given for writing. */
export interface PriceInput extends KeptInput {
  /** `<MonetaryAmount>`, once. */
  monetaryAmount: string;
  /** `<CurrencyCode>`, optional. */
  currencyCode?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
  /** `<PriceQualifierCode>`, once. */
  priceQualifierCode: PriceQualifier;
  /** `<Tax>`, any number of times. */
  tax?: readonly TaxInput[];
}
export const Price: RecordSchema<Price, PriceInput> = /* @__PURE__ */ schemaOf(inPrices.Price);

/** Asks a supplier what some titles would cost one customer. */
export interface PriceQuery extends Kept {
  /** `<Customer>`, once. */
  customer: PriceQueryCustomer;
  /** `<Material>`, at least once. */
  material: OneOrMore<PriceQueryMaterial>;
}
/** `PriceQuery` as it may be given for writing. */
export interface PriceQueryInput extends KeptInput {
  /** `<Customer>`, once. */
  customer: PriceQueryCustomerInput;
  /** `<Material>`, at least once. */
  material: readonly PriceQueryMaterialInput[];
}
export const PriceQuery: RecordSchema<PriceQuery, PriceQueryInput> = /* @__PURE__ */ schemaOf(
  inPriceQuery.PriceQuery,
);

/** The library that asks for prices. */
export interface PriceQueryCustomer extends Kept {
  /** `<CustomerIDType>`, once. */
  customerIdType: CustomerIdType;
  /** With `OtherID`, the library's number with the supplier. `<CustomerID>`, once. */
  customerId: string;
}
/** `PriceQueryCustomer` as it may be given for writing. */
export interface PriceQueryCustomerInput extends KeptInput {
  /** `<CustomerIDType>`, once. */
  customerIdType: CustomerIdType;
  /** With `OtherID`, the library's number with the supplier. `<CustomerID>`, once. */
  customerId: string;
}
export const PriceQueryCustomer: RecordSchema<PriceQueryCustomer, PriceQueryCustomerInput> =
  /* @__PURE__ */ schemaOf(inPriceQuery.PriceQueryCustomer);

/** A title whose price is asked for. */
export interface PriceQueryMaterial extends Kept {
  /** `<MatIDType>`, once. */
  matIdType: MaterialIdType;
  /** With `FAUST`, the number of the bibliographic record. `<MatID>`, once. */
  matId: string;
}
/** `PriceQueryMaterial` as it may be given for writing. */
export interface PriceQueryMaterialInput extends KeptInput {
  /** `<MatIDType>`, once. */
  matIdType: MaterialIdType;
  /** With `FAUST`, the number of the bibliographic record. `<MatID>`, once. */
  matId: string;
}
export const PriceQueryMaterial: RecordSchema<PriceQueryMaterial, PriceQueryMaterialInput> =
  /* @__PURE__ */ schemaOf(inPriceQuery.PriceQueryMaterial);

/** A supplier's answer to a price query. */
export interface PriceQueryResponse extends Kept {
  /** `<MaterialPrice>`, at least once. */
  materialPrice: OneOrMore<MaterialPrice>;
}
/** `PriceQueryResponse` as it may be given for writing. */
export interface PriceQueryResponseInput extends KeptInput {
  /** `<MaterialPrice>`, at least once. */
  materialPrice: readonly MaterialPriceInput[];
}
export const PriceQueryResponse: RecordSchema<PriceQueryResponse, PriceQueryResponseInput> =
  /* @__PURE__ */ schemaOf(inPriceQuery.PriceQueryResponse);

/** A price, with the discount on it. */
export interface PricingDetail extends Kept {
  /** `<Price>`, once. */
  price: Price;
  /** `<DiscountPercentage>`, optional. */
  discountPercentage?: string;
  /** `<DiscountDetail>`, any number of times. */
  discountDetail: DiscountDetail[];
}
/** `PricingDetail` as it may be given for writing. */
export interface PricingDetailInput extends KeptInput {
  /** `<Price>`, once. */
  price: PriceInput;
  /** `<DiscountPercentage>`, optional. */
  discountPercentage?: string;
  /** `<DiscountDetail>`, any number of times. */
  discountDetail?: readonly DiscountDetailInput[];
}
export const PricingDetail: RecordSchema<PricingDetail, PricingDetailInput> =
  /* @__PURE__ */ schemaOf(inPrices.PricingDetail);

/** An instruction, and the value that follows it. The pair has no element of its own. */
export type ProcessingInstruction =
  | ProcessingInstructionPlain
  | ProcessingInstructionWithSpineLabelString
  | ProcessingInstructionWithBarcodeNumber
  | ProcessingInstructionWithAppliedCopyNumber;
/** `ProcessingInstruction` as it may be given for writing. */
export type ProcessingInstructionInput =
  | ProcessingInstructionInputPlain
  | ProcessingInstructionInputWithSpineLabelString
  | ProcessingInstructionInputWithBarcodeNumber
  | ProcessingInstructionInputWithAppliedCopyNumber;
export const ProcessingInstruction: ZodType<ProcessingInstruction, ProcessingInstructionInput> =
  /* @__PURE__ */ schemaOf(inCopyDetail.ProcessingInstruction);

/** An ISBN, an EAN or another number of a product, as it was sent. */
export interface ProductId extends Kept {
  /** `<ProductIDType>`, once. */
  productIdType: ProductIdType;
  /** The name of a proprietary scheme, such as `faustnummer`. `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<Identifier>`, once. */
  identifier: string;
}
/** `ProductId` as it may be given for writing. */
export interface ProductIdInput extends KeptInput {
  /** `<ProductIDType>`, once. */
  productIdType: ProductIdType;
  /** The name of a proprietary scheme, such as `faustnummer`. `<IDTypeName>`, optional. */
  idTypeName?: string;
  /** `<Identifier>`, once. */
  identifier: string;
}
export const ProductId: RecordSchema<ProductId, ProductIdInput> = /* @__PURE__ */ schemaOf(
  inProducts.ProductId,
);

/** One price of a title, or the reason why it has none. */
export interface QuotedPrice extends Kept {
  /** `<PriceType>`, once. */
  priceType: PriceType;
  /** `<Currency>`, optional. */
  currency?: string;
  /** A decimal string, such as `249.95`. `<Amount>`, optional. */
  amount?: string;
  /** `<ValidToDate>`, optional. */
  validToDate?: string;
}
/** `QuotedPrice` as it may be given for writing. */
export interface QuotedPriceInput extends KeptInput {
  /** `<PriceType>`, once. */
  priceType: PriceType;
  /** `<Currency>`, optional. */
  currency?: string;
  /** A decimal string, such as `249.95`. `<Amount>`, optional. */
  amount?: string;
  /** `<ValidToDate>`, optional. */
  validToDate?: string;
}
export const QuotedPrice: RecordSchema<QuotedPrice, QuotedPriceInput> = /* @__PURE__ */ schemaOf(
  inPriceQuery.QuotedPrice,
);

/** The supplier. */
export interface SellerParty extends Kept {
  /** `<PartyID>`, once. */
  partyId: SellerPartyPartyId;
  /** `<AdditionalPartyID>`, any number of times. */
  additionalPartyId: SellerPartyAdditionalPartyId[];
  /** `<PartyName>`, optional. */
  partyName?: PartyName;
  /** `<PostalAddress>`, optional. */
  postalAddress?: PostalAddress;
  /** `<CommunicationDetails>`, any number of times. */
  communicationDetails: CommunicationDetails[];
  /** `<ContactPerson>`, any number of times. */
  contactPerson: ContactPerson[];
  /** `<CountryCode>`, optional. */
  countryCode?: string;
}
/** `SellerParty` as it may be given for writing. */
export interface SellerPartyInput extends KeptInput {
  /** `<PartyID>`, once. */
  partyId: SellerPartyPartyIdInput;
  /** `<AdditionalPartyID>`, any number of times. */
  additionalPartyId?: readonly SellerPartyAdditionalPartyIdInput[];
  /** `<PartyName>`, optional. */
  partyName?: PartyNameInput;
  /** `<PostalAddress>`, optional. */
  postalAddress?: PostalAddressInput;
  /** `<CommunicationDetails>`, any number of times. */
  communicationDetails?: readonly CommunicationDetailsInput[];
  /** `<ContactPerson>`, any number of times. */
  contactPerson?: readonly ContactPersonInput[];
  /** `<CountryCode>`, optional. */
  countryCode?: string;
}
export const SellerParty: RecordSchema<SellerParty, SellerPartyInput> = /* @__PURE__ */ schemaOf(
  inParties.SellerParty,
);

/** `<AdditionalPartyID>`. */
export type SellerPartyAdditionalPartyId = {
  /** `<PartyIDType>`, once. */
  partyIdType: AdditionalSellerIdType;
  /** `<Identifier>`, once. */
  identifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `SellerPartyAdditionalPartyId` as it may be given for writing. */
export type SellerPartyAdditionalPartyIdInput = {
  /** `<PartyIDType>`, once. */
  partyIdType: AdditionalSellerIdType;
  /** `<Identifier>`, once. */
  identifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const SellerPartyAdditionalPartyId: RecordSchema<
  SellerPartyAdditionalPartyId,
  SellerPartyAdditionalPartyIdInput
> = /* @__PURE__ */ schemaOf(inParties.SellerParty, 'additionalPartyId');

/** `<PartyID>`. */
export type SellerPartyPartyId = {
  /** `<PartyIDType>`, once. */
  partyIdType: SellerIdType;
  /** `<Identifier>`, once. */
  identifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `SellerPartyPartyId` as it may be given for writing. */
export type SellerPartyPartyIdInput = {
  /** `<PartyIDType>`, once. */
  partyIdType: SellerIdType;
  /** `<Identifier>`, once. */
  identifier: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const SellerPartyPartyId: RecordSchema<SellerPartyPartyId, SellerPartyPartyIdInput> =
  /* @__PURE__ */ schemaOf(inParties.SellerParty, 'partyId');

/** Who ships to whom, when and how. */
export interface ShipNoticeHeader extends Kept {
  /** `<ShipNoticeNumber>`, once. */
  shipNoticeNumber: string;
  /** `<IssueDateTime>`, once. */
  issueDateTime: Instant;
  /** `<PackageMark>`, any number of times. */
  packageMark: PackageMark[];
  /** `<PurposeCode>`, once. */
  purposeCode: Purpose;
  /** `<CurrencyCode>`, optional. */
  currencyCode?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
  /** `<DateCoded>`, at least once. */
  dateCoded: OneOrMore<ShipNoticeHeaderDateCoded>;
  /** `<BuyerParty>`, once. */
  buyerParty: BuyerParty;
  /** `<SellerParty>`, once. */
  sellerParty: SellerParty;
  /** `<ShipToParty>`, optional. */
  shipToParty?: BuyerParty;
  /** `<BillToParty>`, optional. */
  billToParty?: BuyerParty;
  /** `<ShippingFrom>`, optional. */
  shippingFrom?: ShippingFrom;
  /** `<Delivery>`, optional. */
  delivery?: Delivery;
  /** `<DefaultLinearUnit>`, optional. */
  defaultLinearUnit?: LinearUnit;
  /** `<DefaultWeightUnit>`, optional. */
  defaultWeightUnit?: WeightUnit;
  /** `<Message>`, any number of times. */
  message: Message[];
}
/** `ShipNoticeHeader` as it may be given for writing. */
export interface ShipNoticeHeaderInput extends KeptInput {
  /** `<ShipNoticeNumber>`, once. */
  shipNoticeNumber: string;
  /** `<IssueDateTime>`, once. */
  issueDateTime: string | Date;
  /** `<PackageMark>`, any number of times. */
  packageMark?: readonly PackageMarkInput[];
  /** `<PurposeCode>`, once. */
  purposeCode: Purpose;
  /** `<CurrencyCode>`, optional. */
  currencyCode?: string;
  /** `<CountryCode>`, optional. */
  countryCode?: string;
  /** `<DateCoded>`, at least once. */
  dateCoded: readonly ShipNoticeHeaderDateCodedInput[];
  /** `<BuyerParty>`, once. */
  buyerParty: BuyerPartyInput;
  /** `<SellerParty>`, once. */
  sellerParty: SellerPartyInput;
  /** `<ShipToParty>`, optional. */
  shipToParty?: BuyerPartyInput;
  /** `<BillToParty>`, optional. */
  billToParty?: BuyerPartyInput;
  /** `<ShippingFrom>`, optional. */
  shippingFrom?: ShippingFromInput;
  /** `<Delivery>`, optional. */
  delivery?: DeliveryInput;
  /** `<DefaultLinearUnit>`, optional. */
  defaultLinearUnit?: LinearUnit;
  /** `<DefaultWeightUnit>`, optional. */
  defaultWeightUnit?: WeightUnit;
  /** `<Message>`, any number of times. */
  message?: readonly MessageInput[];
}
export const ShipNoticeHeader: RecordSchema<ShipNoticeHeader, ShipNoticeHeaderInput> =
  /* @__PURE__ */ schemaOf(inShipNotice.ShipNoticeHeader);

/** `<DateCoded>`. */
export type ShipNoticeHeaderDateCoded = {
  /** `<Date>`, once. */
  date: Instant;
  /** `<DateQualifierCode>`, once. */
  dateQualifierCode: ShipmentDateQualifier;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `ShipNoticeHeaderDateCoded` as it may be given for writing. */
export type ShipNoticeHeaderDateCodedInput = {
  /** `<Date>`, once. */
  date: string | Date;
  /** `<DateQualifierCode>`, once. */
  dateQualifierCode: ShipmentDateQualifier;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const ShipNoticeHeaderDateCoded: RecordSchema<
  ShipNoticeHeaderDateCoded,
  ShipNoticeHeaderDateCodedInput
> = /* @__PURE__ */ schemaOf(inShipNotice.ShipNoticeHeader, 'dateCoded');

/** One `ItemDetail` of a ship notice: the copies of one product. */
export type ShipNoticeLine = ShipNoticeLineWithNoProductId | ShipNoticeLineWithProductId;
/** `ShipNoticeLine` as it may be given for writing. */
export type ShipNoticeLineInput =
  ShipNoticeLineInputWithNoProductId | ShipNoticeLineInputWithProductId;
export const ShipNoticeLine: ZodType<ShipNoticeLine, ShipNoticeLineInput> =
  /* @__PURE__ */ schemaOf(inShipNotice.ShipNoticeLine);

/** `<ReferenceCoded>`. */
export type ShipNoticeLineReferenceCoded =
  ShipNoticeLineReferenceCodedWithReferenceDate | ShipNoticeLineReferenceCodedWithReferenceNumber;
/** `ShipNoticeLineReferenceCoded` as it may be given for writing. */
export type ShipNoticeLineReferenceCodedInput =
  | ShipNoticeLineReferenceCodedInputWithReferenceDate
  | ShipNoticeLineReferenceCodedInputWithReferenceNumber;
export const ShipNoticeLineReferenceCoded: ZodType<
  ShipNoticeLineReferenceCoded,
  ShipNoticeLineReferenceCodedInput
> = /* @__PURE__ */ schemaOf(inShipNotice.ShipNoticeLine, 'referenceCoded');

/** `<ShippingFrom>`. */
export type ShippingFrom = {
  /** `<Location>`, once. */
  location: ShippingLocation;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};
/** `ShippingFrom` as it may be given for writing. */
export type ShippingFromInput = {
  /** `<Location>`, once. */
  location: ShippingLocationInput;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};
export const ShippingFrom: RecordSchema<ShippingFrom, ShippingFromInput> = /* @__PURE__ */ schemaOf(
  inShipNotice.ShipNoticeHeader,
  'shippingFrom',
);

/** A warehouse or another place: by identifier, by name or both. */
export type ShippingLocation =
  ShippingLocationWithLocationName | ShippingLocationWithLocationIdentifier;
/** `ShippingLocation` as it may be given for writing. */
export type ShippingLocationInput =
  ShippingLocationInputWithLocationName | ShippingLocationInputWithLocationIdentifier;
export const ShippingLocation: ZodType<ShippingLocation, ShippingLocationInput> =
  /* @__PURE__ */ schemaOf(inDelivery.ShippingLocation);

/** The tax on a price. */
export interface Tax extends Kept {
  /** `<TaxTypeCode>`, once. */
  taxTypeCode: TaxType;
  /** `<TaxRateCode>`, optional. */
  taxRateCode?: string;
  /** `<Percent>`, optional. */
  percent?: string;
  /** `<AmountTaxable>`, optional. */
  amountTaxable?: string;
  /** `<TaxAmount>`, optional. */
  taxAmount?: string;
}
/** `Tax` as it may be given for writing. */
export interface TaxInput extends KeptInput {
  /** `<TaxTypeCode>`, once. */
  taxTypeCode: TaxType;
  /** `<TaxRateCode>`, optional. */
  taxRateCode?: string;
  /** `<Percent>`, optional. */
  percent?: string;
  /** `<AmountTaxable>`, optional. */
  amountTaxable?: string;
  /** `<TaxAmount>`, optional. */
  taxAmount?: string;
}
export const Tax: RecordSchema<Tax, TaxInput> = /* @__PURE__ */ schemaOf(inPrices.Tax);

type WithCarrierNameCoded = {
  /** `<CarrierNameCoded>`, once. */
  carrierNameCoded: CarrierNameCoded;
  /** `<CarrierName>`, optional. */
  carrierName?: string;
};

type WithCarrierName = {
  /** `<CarrierName>`, once. */
  carrierName: string;
  carrierNameCoded?: never;
};

type CarrierFields = {
  /** `<CarrierService>`, optional. */
  carrierService?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CarrierWithCarrierName = CarrierFields & WithCarrierName;

type CarrierWithCarrierNameCoded = CarrierFields & WithCarrierNameCoded;

type WithCarrierNameCodedInput = {
  /** `<CarrierNameCoded>`, once. */
  carrierNameCoded: CarrierNameCodedInput;
  /** `<CarrierName>`, optional. */
  carrierName?: string;
};

type CarrierFieldsInput = {
  /** `<CarrierService>`, optional. */
  carrierService?: string;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CarrierInputWithCarrierName = CarrierFieldsInput & WithCarrierName;

type CarrierInputWithCarrierNameCoded = CarrierFieldsInput & WithCarrierNameCodedInput;

type WithCatalogingFormatCode = {
  /** `<CatalogingFormatCode>`, once. */
  catalogingFormatCode: CatalogingFormat;
  /** `<CatalogingSupplyCode>`, optional. */
  catalogingSupplyCode?: CatalogingSupply;
};

type WithCatalogingSupplyCode = {
  /** `<CatalogingSupplyCode>`, once. */
  catalogingSupplyCode: CatalogingSupply;
  catalogingFormatCode?: never;
};

type Rest = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type CatalogingInstructionsWithCatalogingSupplyCode = Rest & WithCatalogingSupplyCode;

type CatalogingInstructionsWithCatalogingFormatCode = Rest & WithCatalogingFormatCode;

type RestInput = {
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type CatalogingInstructionsInputWithCatalogingSupplyCode = RestInput & WithCatalogingSupplyCode;

type CatalogingInstructionsInputWithCatalogingFormatCode = RestInput & WithCatalogingFormatCode;

type WithDeliveryTimeCode = {
  /** `<DeliveryTimeCode>`, once. */
  deliveryTimeCode: DeliveryTime;
  /** `<VendorDeliveryService>`, optional. */
  vendorDeliveryService?: string;
  /** `<Carrier>`, optional. */
  carrier?: Carrier;
  /** `<DeliveryNotes>`, optional. */
  deliveryNotes?: string;
};

type WithVendorDeliveryService = {
  /** `<VendorDeliveryService>`, once. */
  vendorDeliveryService: string;
  /** `<Carrier>`, optional. */
  carrier?: Carrier;
  /** `<DeliveryNotes>`, optional. */
  deliveryNotes?: string;
  deliveryTimeCode?: never;
};

type WithCarrier = {
  /** `<Carrier>`, once. */
  carrier: Carrier;
  /** `<DeliveryNotes>`, optional. */
  deliveryNotes?: string;
  deliveryTimeCode?: never;
  vendorDeliveryService?: never;
};

type WithDeliveryNotes = {
  /** `<DeliveryNotes>`, once. */
  deliveryNotes: string;
  deliveryTimeCode?: never;
  vendorDeliveryService?: never;
  carrier?: never;
};

type DeliveryWithDeliveryNotes = Rest & WithDeliveryNotes;

type DeliveryWithCarrier = Rest & WithCarrier;

type DeliveryWithVendorDeliveryService = Rest & WithVendorDeliveryService;

type DeliveryWithDeliveryTimeCode = Rest & WithDeliveryTimeCode;

type WithDeliveryTimeCodeInput = {
  /** `<DeliveryTimeCode>`, once. */
  deliveryTimeCode: DeliveryTime;
  /** `<VendorDeliveryService>`, optional. */
  vendorDeliveryService?: string;
  /** `<Carrier>`, optional. */
  carrier?: CarrierInput;
  /** `<DeliveryNotes>`, optional. */
  deliveryNotes?: string;
};

type WithVendorDeliveryServiceInput = {
  /** `<VendorDeliveryService>`, once. */
  vendorDeliveryService: string;
  /** `<Carrier>`, optional. */
  carrier?: CarrierInput;
  /** `<DeliveryNotes>`, optional. */
  deliveryNotes?: string;
  deliveryTimeCode?: never;
};

type WithCarrierInput = {
  /** `<Carrier>`, once. */
  carrier: CarrierInput;
  /** `<DeliveryNotes>`, optional. */
  deliveryNotes?: string;
  deliveryTimeCode?: never;
  vendorDeliveryService?: never;
};

type DeliveryInputWithDeliveryNotes = RestInput & WithDeliveryNotes;

type DeliveryInputWithCarrier = RestInput & WithCarrierInput;

type DeliveryInputWithVendorDeliveryService = RestInput & WithVendorDeliveryServiceInput;

type DeliveryInputWithDeliveryTimeCode = RestInput & WithDeliveryTimeCodeInput;

type WithReferenceNumber = {
  /** `<ReferenceNumber>`, once. */
  referenceNumber: string;
  /** `<ReferenceDate>`, optional. */
  referenceDate?: string;
};

type WithReferenceDate = {
  /** `<ReferenceDate>`, once. */
  referenceDate: string;
  referenceNumber?: never;
};

type OrderHeaderReferenceCodedFields = {
  /** `<ReferenceTypeCode>`, once. */
  referenceTypeCode: 'VendorsQuotationReference';
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type OrderHeaderReferenceCodedWithReferenceDate = OrderHeaderReferenceCodedFields &
  WithReferenceDate;

type OrderHeaderReferenceCodedWithReferenceNumber = OrderHeaderReferenceCodedFields &
  WithReferenceNumber;

type OrderHeaderReferenceCodedFieldsInput = {
  /** `<ReferenceTypeCode>`, once. */
  referenceTypeCode: 'VendorsQuotationReference';
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type OrderHeaderReferenceCodedInputWithReferenceDate = OrderHeaderReferenceCodedFieldsInput &
  WithReferenceDate;

type OrderHeaderReferenceCodedInputWithReferenceNumber = OrderHeaderReferenceCodedFieldsInput &
  WithReferenceNumber;

type WithProductId = {
  /** `<ProductID>`, at least once. */
  productId: OneOrMore<ProductId>;
  noProductId?: never;
};

type WithNoProductId = {
  /** `<NoProductID>`, once. */
  noProductId: true;
  productId?: never;
};

type OrderLineFields = {
  /** `<LineNumber>`, once. */
  lineNumber: number;
  /** The title and author of the bibliographic record, among others. `<ItemDescription>`, optional. */
  itemDescription?: OrderItemDescription;
  /** The copies to buy. `<OrderQuantity>`, once. */
  orderQuantity: number;
  /** A type of reference that is not known here is kept too, with a warning. `<ReferenceCoded>`, any number of times. */
  referenceCoded: OrderLineReferenceCoded[];
  /** `<DateCoded>`, any number of times. */
  dateCoded: OrderHeaderDateCoded[];
  /** `<FillTermsCode>`, optional. */
  fillTermsCode?: LineFillTerms;
  /** `<PricingDetail>`, any number of times. */
  pricingDetail: PricingDetail[];
  /** `<InvoiceInstructionsCode>`, any number of times. */
  invoiceInstructionsCode: LineInvoiceInstruction[];
  /** `<Message>`, any number of times. */
  message: Message[];
  /** `<CopyDetail>`, any number of times. */
  copyDetail: CopyDetail[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type OrderLineWithNoProductId = OrderLineFields & WithNoProductId;

type OrderLineWithProductId = OrderLineFields & WithProductId;

type WithProductIdInput = {
  /** `<ProductID>`, at least once. */
  productId: readonly ProductIdInput[];
  noProductId?: never;
};

type OrderLineFieldsInput = {
  /** `<LineNumber>`, once. */
  lineNumber: number;
  /** The title and author of the bibliographic record, among others. `<ItemDescription>`, optional. */
  itemDescription?: OrderItemDescriptionInput;
  /** The copies to buy. `<OrderQuantity>`, once. */
  orderQuantity: number;
  /** A type of reference that is not known here is kept too, with a warning. `<ReferenceCoded>`, any number of times. */
  referenceCoded?: readonly OrderLineReferenceCodedInput[];
  /** `<DateCoded>`, any number of times. */
  dateCoded?: readonly OrderHeaderDateCodedInput[];
  /** `<FillTermsCode>`, optional. */
  fillTermsCode?: LineFillTerms;
  /** `<PricingDetail>`, any number of times. */
  pricingDetail?: readonly PricingDetailInput[];
  /** `<InvoiceInstructionsCode>`, any number of times. */
  invoiceInstructionsCode?: readonly LineInvoiceInstruction[];
  /** `<Message>`, any number of times. */
  message?: readonly MessageInput[];
  /** `<CopyDetail>`, any number of times. */
  copyDetail?: readonly CopyDetailInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type OrderLineInputWithNoProductId = OrderLineFieldsInput & WithNoProductId;

type OrderLineInputWithProductId = OrderLineFieldsInput & WithProductIdInput;

type OrderLineReferenceCodedFields = {
  /** `<ReferenceTypeCode>`, once. */
  referenceTypeCode: OrderLineReferenceType;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type OrderLineReferenceCodedWithReferenceDate = OrderLineReferenceCodedFields & WithReferenceDate;

type OrderLineReferenceCodedWithReferenceNumber = OrderLineReferenceCodedFields &
  WithReferenceNumber;

type OrderLineReferenceCodedFieldsInput = {
  /** `<ReferenceTypeCode>`, once. */
  referenceTypeCode: OrderLineReferenceType;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type OrderLineReferenceCodedInputWithReferenceDate = OrderLineReferenceCodedFieldsInput &
  WithReferenceDate;

type OrderLineReferenceCodedInputWithReferenceNumber = OrderLineReferenceCodedFieldsInput &
  WithReferenceNumber;

type WithNetDaysDue = {
  /** `<NetDaysDue>`, once. */
  netDaysDue: number;
  netDueDate?: never;
  extendedDays?: never;
};

type WithNetDueDate = {
  /** `<NetDueDate>`, once. */
  netDueDate: string;
  netDaysDue?: never;
  extendedDays?: never;
};

type WithExtendedDays = {
  /** `<ExtendedDays>`, once. */
  extendedDays: number;
  netDaysDue?: never;
  netDueDate?: never;
};

type PaymentTermsWithExtendedDays = Rest & WithExtendedDays;

type PaymentTermsWithNetDueDate = Rest & WithNetDueDate;

type PaymentTermsWithNetDaysDue = Rest & WithNetDaysDue;

type PaymentTermsInputWithExtendedDays = RestInput & WithExtendedDays;

type PaymentTermsInputWithNetDueDate = RestInput & WithNetDueDate;

type PaymentTermsInputWithNetDaysDue = RestInput & WithNetDaysDue;

type WithAppliedCopyNumber = {
  /** A copy's permanent number, or one end of a range of them. `<AppliedCopyNumber>`, once. */
  appliedCopyNumber: string;
  barcodeNumber?: never;
  spineLabelString?: never;
};

type WithBarcodeNumber = {
  /** The schema prefers `appliedCopyNumber`. `<BarcodeNumber>`, once. */
  barcodeNumber: string;
  appliedCopyNumber?: never;
  spineLabelString?: never;
};

type WithSpineLabelString = {
  /** `<SpineLabelString>`, once. */
  spineLabelString: string;
  appliedCopyNumber?: never;
  barcodeNumber?: never;
};

type NoAppliedCopyNumber = {
  appliedCopyNumber?: never;
  barcodeNumber?: never;
  spineLabelString?: never;
};

type ProcessingInstructionFields = {
  /** `<ProcessingInstructionCode>`, once. */
  processingInstructionCode: ProcessingCode;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ProcessingInstructionPlain = ProcessingInstructionFields & NoAppliedCopyNumber;

type ProcessingInstructionWithSpineLabelString = ProcessingInstructionFields & WithSpineLabelString;

type ProcessingInstructionWithBarcodeNumber = ProcessingInstructionFields & WithBarcodeNumber;

type ProcessingInstructionWithAppliedCopyNumber = ProcessingInstructionFields &
  WithAppliedCopyNumber;

type ProcessingInstructionFieldsInput = {
  /** `<ProcessingInstructionCode>`, once. */
  processingInstructionCode: ProcessingCode;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ProcessingInstructionInputPlain = ProcessingInstructionFieldsInput & NoAppliedCopyNumber;

type ProcessingInstructionInputWithSpineLabelString = ProcessingInstructionFieldsInput &
  WithSpineLabelString;

type ProcessingInstructionInputWithBarcodeNumber = ProcessingInstructionFieldsInput &
  WithBarcodeNumber;

type ProcessingInstructionInputWithAppliedCopyNumber = ProcessingInstructionFieldsInput &
  WithAppliedCopyNumber;

type ShipNoticeLineFields = {
  /** `<LineNumber>`, once. */
  lineNumber: number;
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescription;
  /** The copies in this shipment. `<QuantityShipping>`, once. */
  quantityShipping: number;
  /** Its `BuyersOrderLineReference` ties the line to a line of the order. `<ReferenceCoded>`, any number of times. */
  referenceCoded: ShipNoticeLineReferenceCoded[];
  /** `<PricingDetail>`, any number of times. */
  pricingDetail: PricingDetail[];
  /** `<OrderQuantity>`, optional. */
  orderQuantity?: number;
  /** `<ShippedQuantity>`, optional. */
  shippedQuantity?: number;
  /** `<BackorderedQuantity>`, optional. */
  backorderedQuantity?: number;
  /** `<CanceledQuantity>`, optional. */
  canceledQuantity?: number;
  /** `<PackageReference>`, any number of times. */
  packageReference: PackageReference[];
  /** `<Message>`, any number of times. */
  message: Message[];
  /** `<CopyDetail>`, any number of times. */
  copyDetail: CopyDetail[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ShipNoticeLineWithNoProductId = ShipNoticeLineFields & WithNoProductId;

type ShipNoticeLineWithProductId = ShipNoticeLineFields & WithProductId;

type ShipNoticeLineFieldsInput = {
  /** `<LineNumber>`, once. */
  lineNumber: number;
  /** `<ItemDescription>`, optional. */
  itemDescription?: ItemDescriptionInput;
  /** The copies in this shipment. `<QuantityShipping>`, once. */
  quantityShipping: number;
  /** Its `BuyersOrderLineReference` ties the line to a line of the order. `<ReferenceCoded>`, any number of times. */
  referenceCoded?: readonly ShipNoticeLineReferenceCodedInput[];
  /** `<PricingDetail>`, any number of times. */
  pricingDetail?: readonly PricingDetailInput[];
  /** `<OrderQuantity>`, optional. */
  orderQuantity?: number;
  /** `<ShippedQuantity>`, optional. */
  shippedQuantity?: number;
  /** `<BackorderedQuantity>`, optional. */
  backorderedQuantity?: number;
  /** `<CanceledQuantity>`, optional. */
  canceledQuantity?: number;
  /** `<PackageReference>`, any number of times. */
  packageReference?: readonly PackageReferenceInput[];
  /** `<Message>`, any number of times. */
  message?: readonly MessageInput[];
  /** `<CopyDetail>`, any number of times. */
  copyDetail?: readonly CopyDetailInput[];
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ShipNoticeLineInputWithNoProductId = ShipNoticeLineFieldsInput & WithNoProductId;

type ShipNoticeLineInputWithProductId = ShipNoticeLineFieldsInput & WithProductIdInput;

type ShipNoticeLineReferenceCodedFields = {
  /** `<ReferenceTypeCode>`, once. */
  referenceTypeCode: ShipmentReferenceType;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: Unknown[];
};

type ShipNoticeLineReferenceCodedWithReferenceDate = ShipNoticeLineReferenceCodedFields &
  WithReferenceDate;

type ShipNoticeLineReferenceCodedWithReferenceNumber = ShipNoticeLineReferenceCodedFields &
  WithReferenceNumber;

type ShipNoticeLineReferenceCodedFieldsInput = {
  /** `<ReferenceTypeCode>`, once. */
  referenceTypeCode: ShipmentReferenceType;
  /** What was sent here that the model lacks. Written only with `keepUnknown`. */
  $unknown?: readonly Unknown[];
};

type ShipNoticeLineReferenceCodedInputWithReferenceDate = ShipNoticeLineReferenceCodedFieldsInput &
  WithReferenceDate;

type ShipNoticeLineReferenceCodedInputWithReferenceNumber =
  ShipNoticeLineReferenceCodedFieldsInput & WithReferenceNumber;

type WithLocationIdentifier = {
  /** `<LocationIdentifier>`, at least once. */
  locationIdentifier: OneOrMore<LocationIdentifier>;
  /** `<LocationName>`, optional. */
  locationName?: string;
};

type WithLocationName = {
  /** `<LocationName>`, once. */
  locationName: string;
  locationIdentifier?: never;
};

type ShippingLocationWithLocationName = Rest & WithLocationName;

type ShippingLocationWithLocationIdentifier = Rest & WithLocationIdentifier;

type WithLocationIdentifierInput = {
  /** `<LocationIdentifier>`, at least once. */
  locationIdentifier: readonly LocationIdentifierInput[];
  /** `<LocationName>`, optional. */
  locationName?: string;
};

type ShippingLocationInputWithLocationName = RestInput & WithLocationName;

type ShippingLocationInputWithLocationIdentifier = RestInput & WithLocationIdentifierInput;
