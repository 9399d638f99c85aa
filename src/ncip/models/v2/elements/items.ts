import {
  choice,
  type Model,
  many,
  maybe,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import {
  dateTime,
  flag,
  identifier,
  nonNegativeInteger,
  positiveInteger,
  text,
} from '../../../../core/values/index.js';
import { BibliographicDescription } from './bibliographic.js';
import { Extensible } from './ext.js';
import { HoldingsInformation } from './holdings.js';
import { ItemId, RequestId, UserReference } from './identifiers.js';
import { Location } from './locations.js';
import { LoanPeriod } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const itemDescription = sequence(
  {
    /** The shelf mark of the copy or of its catalogue record. */
    callNumber: optional('CallNumber', text),
    copyNumber: optional('CopyNumber', identifier),
    itemDescriptionLevel: optional('ItemDescriptionLevel', SchemeValuePair),
    holdingsInformation: optional('HoldingsInformation', HoldingsInformation),
    numberOfPieces: optional('NumberOfPieces', positiveInteger),
  },
  Extensible,
);
/** What tells a copy from the others of its title. */
export interface ItemDescription extends Value<typeof itemDescription> {}
const ItemDescription: Model<ItemDescription> = itemDescription;

const physicalCondition = sequence(
  {
    physicalConditionType: one('PhysicalConditionType', SchemeValuePair),
    physicalConditionDetails: optional('PhysicalConditionDetails', text),
  },
  Extensible,
);
/** The state that a copy is in. */
export interface PhysicalCondition extends Value<typeof physicalCondition> {}
const PhysicalCondition: Model<PhysicalCondition> = physicalCondition;

const electronicResource = sequence(
  choice(
    {
      electronicDataFormatType: one('ElectronicDataFormatType', SchemeValuePair),
      actualResource: one('ActualResource', text),
    },
    { referenceToResource: one('ReferenceToResource', text) },
  ),
  Extensible,
);
/** A document itself, or where to get it. */
export type ElectronicResource = Value<typeof electronicResource>;
export const ElectronicResource: Model<ElectronicResource> = electronicResource;

const itemOptionalFields = sequence(
  {
    bibliographicDescription: optional('BibliographicDescription', BibliographicDescription),
    itemUseRestrictionType: many('ItemUseRestrictionType', SchemeValuePair),
    circulationStatus: optional('CirculationStatus', SchemeValuePair),
    holdQueueLength: optional('HoldQueueLength', nonNegativeInteger),
    itemDescription: optional('ItemDescription', ItemDescription),
    location: many('Location', Location),
    physicalCondition: optional('PhysicalCondition', PhysicalCondition),
    electronicResource: optional('ElectronicResource', ElectronicResource),
    securityMarker: optional('SecurityMarker', SchemeValuePair),
    sensitizationFlag: optional('SensitizationFlag', flag),
    /** When the loan ends. */
    dateDue: optional('DateDue', dateTime),
  },
  Extensible,
);
/** What a message tells of an item. */
export interface ItemOptionalFields extends Value<typeof itemOptionalFields> {}
export const ItemOptionalFields: Model<ItemOptionalFields> = itemOptionalFields;

const itemFields = sequence(
  {
    bibliographicDescription: optional('BibliographicDescription', BibliographicDescription),
    itemUseRestrictionType: many('ItemUseRestrictionType', SchemeValuePair),
    itemDescription: optional('ItemDescription', ItemDescription),
    location: many('Location', Location),
    physicalCondition: optional('PhysicalCondition', PhysicalCondition),
    securityMarker: optional('SecurityMarker', SchemeValuePair),
    sensitizationFlag: optional('SensitizationFlag', flag),
  },
  Extensible,
);
/** What an update adds to an item's record or deletes from it. */
export interface ItemFields extends Value<typeof itemFields> {}
export const ItemFields: Model<ItemFields> = itemFields;

const newItem = sequence({
  requestId: optional('RequestId', RequestId),
  bibliographicDescription: one('BibliographicDescription', BibliographicDescription),
  itemUseRestrictionType: many('ItemUseRestrictionType', SchemeValuePair),
  circulationStatus: optional('CirculationStatus', SchemeValuePair),
  itemDescription: optional('ItemDescription', ItemDescription),
  location: many('Location', Location),
  physicalCondition: optional('PhysicalCondition', PhysicalCondition),
  securityMarker: optional('SecurityMarker', SchemeValuePair),
  sensitizationFlag: optional('SensitizationFlag', flag),
});
/** What is said of an item when its record is made. */
export interface NewItem extends Value<typeof newItem> {}
export const NewItem: Model<NewItem> = newItem;

const itemTransaction = sequence(
  {
    currentBorrower: optional('CurrentBorrower', UserReference),
    currentRequester: many('CurrentRequester', UserReference),
  },
  Extensible,
);
/** Who has an item, and who is waiting for it. */
export interface ItemTransaction extends Value<typeof itemTransaction> {}
export const ItemTransaction: Model<ItemTransaction> = itemTransaction;

const itemDetails = sequence(
  {
    itemId: one('ItemId', ItemId),
    bibliographicDescription: one('BibliographicDescription', BibliographicDescription),
    dateCheckedOut: optional('DateCheckedOut', dateTime),
    dateRenewed: many('DateRenewed', dateTime),
  },
  maybe(LoanPeriod),
  { dateReturned: optional('DateReturned', dateTime) },
  Extensible,
);
/** An item and the dates of its loan. */
export type ItemDetails = Value<typeof itemDetails>;
export const ItemDetails: Model<ItemDetails> = itemDetails;

const itemReportedReturned = sequence(
  { dateReportedReturned: one('DateReportedReturned', dateTime) },
  Extensible,
);
/** When a user says that an item was returned. */
export interface ItemReportedReturned extends Value<typeof itemReportedReturned> {}
const ItemReportedReturned: Model<ItemReportedReturned> = itemReportedReturned;

const statusReport = choice(
  { itemReportedReturned: one('ItemReportedReturned', ItemReportedReturned) },
  { itemReportedNeverBorrowed: one('ItemReportedNeverBorrowed', flag) },
  { itemReportedLost: one('ItemReportedLost', flag) },
  { itemReportedMissing: one('ItemReportedMissing', flag) },
);
/** What a user claims has become of an item. */
export type StatusReport = Value<typeof statusReport>;
export const StatusReport: Model<StatusReport> = statusReport;
