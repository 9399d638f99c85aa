import { type Model, many, one, optional, sequence, type Value } from '../../core/model/index.js';
import { dateTime, identifier, integer, text } from '../../core/values/index.js';
import { requestSubTypes, requestTypes, serviceTypes, yesNo } from '../codes/closed.js';
import { Address, AgencyId, Costs, SchemeValuePair } from './common.js';

const bibliographicItemId = sequence({
  bibliographicItemIdentifier: one('bibliographicItemIdentifier', identifier),
  bibliographicItemIdentifierCode: one('bibliographicItemIdentifierCode', SchemeValuePair),
});
/** An identifier of a publication, such as an ISBN. */
export interface BibliographicItemId extends Value<typeof bibliographicItemId> {}
const BibliographicItemId: Model<BibliographicItemId> = bibliographicItemId;

const bibliographicRecordId = sequence({
  bibliographicRecordIdentifierCode: one('bibliographicRecordIdentifierCode', SchemeValuePair),
  bibliographicRecordIdentifier: one('bibliographicRecordIdentifier', identifier),
});
/** An identifier of a record, such as an OCLC number. */
export interface BibliographicRecordId extends Value<typeof bibliographicRecordId> {}
const BibliographicRecordId: Model<BibliographicRecordId> = bibliographicRecordId;

const bibliographicInfo = sequence({
  supplierUniqueRecordId: optional('supplierUniqueRecordId', identifier),
  title: optional('title', text),
  author: optional('author', text),
  subtitle: optional('subtitle', text),
  seriesTitle: optional('seriesTitle', text),
  edition: optional('edition', text),
  titleOfComponent: optional('titleOfComponent', text),
  authorOfComponent: optional('authorOfComponent', text),
  volume: optional('volume', text),
  issue: optional('issue', text),
  pagesRequested: optional('pagesRequested', text),
  estimatedNoPages: optional('estimatedNoPages', text),
  bibliographicItemId: many('bibliographicItemId', BibliographicItemId),
  sponsor: optional('sponsor', text),
  informationSource: optional('informationSource', text),
  bibliographicRecordId: many('bibliographicRecordId', BibliographicRecordId),
});
/** What is wanted. */
export interface BibliographicInfo extends Value<typeof bibliographicInfo> {}
export const BibliographicInfo: Model<BibliographicInfo> = bibliographicInfo;

const publicationInfo = sequence({
  publisher: optional('publisher', text),
  publicationType: optional('publicationType', SchemeValuePair),
  /** Free text. */
  publicationDate: optional('publicationDate', text),
  placeOfPublication: optional('placeOfPublication', text),
});
/** How the wanted item was published. */
export interface PublicationInfo extends Value<typeof publicationInfo> {}
export const PublicationInfo: Model<PublicationInfo> = publicationInfo;

const serviceInfo = sequence({
  requestType: optional('requestType', requestTypes),
  requestSubType: many('requestSubType', requestSubTypes, { atMost: 3 }),
  requestingAgencyPreviousRequestId: optional('requestingAgencyPreviousRequestId', identifier),
  serviceType: one('serviceType', serviceTypes),
  serviceLevel: optional('serviceLevel', SchemeValuePair),
  preferredFormat: optional('preferredFormat', SchemeValuePair),
  needBeforeDate: optional('needBeforeDate', dateTime),
  copyrightCompliance: optional('copyrightCompliance', SchemeValuePair),
  anyEdition: optional('anyEdition', yesNo),
  startDate: optional('startDate', dateTime),
  endDate: optional('endDate', dateTime),
  note: optional('note', text),
});
/** The service that is asked for. */
export interface ServiceInfo extends Value<typeof serviceInfo> {}
export const ServiceInfo: Model<ServiceInfo> = serviceInfo;

const supplierInfo = sequence({
  sortOrder: optional('sortOrder', integer),
  supplierCode: optional('supplierCode', AgencyId),
  supplierDescription: optional('supplierDescription', text),
  bibliographicRecordId: optional('bibliographicRecordId', BibliographicRecordId),
  callNumber: optional('callNumber', text),
  summaryHoldings: optional('summaryHoldings', text),
  availabilityNote: optional('availabilityNote', text),
});
/** A library that may be able to supply the item. */
export interface SupplierInfo extends Value<typeof supplierInfo> {}
export const SupplierInfo: Model<SupplierInfo> = supplierInfo;

const requestedDeliveryInfo = sequence({
  sortOrder: optional('sortOrder', integer),
  address: optional('address', Address, { oftenEmpty: true }),
});
/** A place to deliver to. */
export interface RequestedDeliveryInfo extends Value<typeof requestedDeliveryInfo> {}
export const RequestedDeliveryInfo: Model<RequestedDeliveryInfo> = requestedDeliveryInfo;

const requestingAgencyInfo = sequence({
  name: optional('name', text),
  contactName: optional('contactName', text),
  address: many('address', Address),
});
/** How to reach the requesting library. */
export interface RequestingAgencyInfo extends Value<typeof requestingAgencyInfo> {}
export const RequestingAgencyInfo: Model<RequestingAgencyInfo> = requestingAgencyInfo;

const patronInfo = sequence({
  patronId: optional('patronId', identifier),
  surname: optional('surname', text),
  givenName: optional('givenName', text),
  patronType: optional('patronType', SchemeValuePair),
  sendToPatron: optional('sendToPatron', yesNo),
  address: many('address', Address),
});
/** The person whom the item is for. */
export interface PatronInfo extends Value<typeof patronInfo> {}
export const PatronInfo: Model<PatronInfo> = patronInfo;

const billingInfo = sequence({
  paymentMethod: optional('paymentMethod', SchemeValuePair),
  maximumCosts: optional('maximumCosts', Costs, { oftenEmpty: true }),
  billingMethod: optional('billingMethod', SchemeValuePair),
  billingName: optional('billingName', text),
  address: optional('address', Address, { oftenEmpty: true }),
});
/** How the requesting library will pay. */
export interface BillingInfo extends Value<typeof billingInfo> {}
export const BillingInfo: Model<BillingInfo> = billingInfo;
