import { many, one, optional, sequence } from '../../core/model/index.js';
import { dateTime, identifier, integer, text } from '../../core/values/index.js';
import { requestSubTypes, requestTypes, serviceTypes, yesNo } from '../codes/closed.js';
import { Address, AgencyId, Costs, SchemeValuePair } from './common.js';

/** An identifier of a publication, such as an ISBN. */
export const BibliographicItemId = sequence({
  bibliographicItemIdentifier: one('bibliographicItemIdentifier', identifier),
  bibliographicItemIdentifierCode: one('bibliographicItemIdentifierCode', SchemeValuePair),
});

/** An identifier of a record, such as an OCLC number. */
export const BibliographicRecordId = sequence({
  bibliographicRecordIdentifierCode: one('bibliographicRecordIdentifierCode', SchemeValuePair),
  bibliographicRecordIdentifier: one('bibliographicRecordIdentifier', identifier),
});

/** What is wanted. */
export const BibliographicInfo = sequence({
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
  bibliographicItemId: many('bibliographicItemId', BibliographicItemId, { oftenEmpty: true }),
  sponsor: optional('sponsor', text),
  informationSource: optional('informationSource', text),
  bibliographicRecordId: many('bibliographicRecordId', BibliographicRecordId, { oftenEmpty: true }),
});

/** How the wanted item was published. */
export const PublicationInfo = sequence({
  publisher: optional('publisher', text),
  publicationType: optional('publicationType', SchemeValuePair),
  /** Free text. */
  publicationDate: optional('publicationDate', text),
  placeOfPublication: optional('placeOfPublication', text),
});

/** The service that is asked for. */
export const ServiceInfo = sequence({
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

/** A library that may be able to supply the item. */
export const SupplierInfo = sequence({
  sortOrder: optional('sortOrder', integer),
  supplierCode: optional('supplierCode', AgencyId, { oftenEmpty: true }),
  supplierDescription: optional('supplierDescription', text),
  bibliographicRecordId: optional('bibliographicRecordId', BibliographicRecordId, {
    oftenEmpty: true,
  }),
  callNumber: optional('callNumber', text),
  summaryHoldings: optional('summaryHoldings', text),
  availabilityNote: optional('availabilityNote', text),
});

/** A place to deliver to. */
export const RequestedDeliveryInfo = sequence({
  sortOrder: optional('sortOrder', integer),
  address: optional('address', Address, { oftenEmpty: true }),
});

/** How to reach the requesting library. */
export const RequestingAgencyInfo = sequence({
  name: optional('name', text),
  contactName: optional('contactName', text),
  address: many('address', Address, { oftenEmpty: true }),
});

/** The person whom the item is for. */
export const PatronInfo = sequence({
  patronId: optional('patronId', identifier),
  surname: optional('surname', text),
  givenName: optional('givenName', text),
  patronType: optional('patronType', SchemeValuePair),
  sendToPatron: optional('sendToPatron', yesNo),
  address: many('address', Address, { oftenEmpty: true }),
});

/** How the requesting library will pay. */
export const BillingInfo = sequence({
  paymentMethod: optional('paymentMethod', SchemeValuePair),
  maximumCosts: optional('maximumCosts', Costs, { oftenEmpty: true }),
  billingMethod: optional('billingMethod', SchemeValuePair),
  billingName: optional('billingName', text),
  address: optional('address', Address, { oftenEmpty: true }),
});
