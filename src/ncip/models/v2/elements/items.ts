import { choice, many, maybe, one, optional, sequence } from '../../../../core/model/index.js';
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

/** What tells a copy from the others of its title. */
export const ItemDescription = sequence(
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

/** The state that a copy is in. */
export const PhysicalCondition = sequence(
  {
    physicalConditionType: one('PhysicalConditionType', SchemeValuePair),
    physicalConditionDetails: optional('PhysicalConditionDetails', text),
  },
  Extensible,
);

/** A document itself, or where to get it. */
export const ElectronicResource = sequence(
  choice(
    {
      electronicDataFormatType: one('ElectronicDataFormatType', SchemeValuePair),
      actualResource: one('ActualResource', text),
    },
    { referenceToResource: one('ReferenceToResource', text) },
  ),
  Extensible,
);

/** What a message tells of an item. */
export const ItemOptionalFields = sequence(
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

/** What an update adds to an item's record or deletes from it. */
export const ItemFields = sequence(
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

/** What is said of an item when its record is made. */
export const NewItem = sequence({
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

/** Who has an item, and who is waiting for it. */
export const ItemTransaction = sequence(
  {
    currentBorrower: optional('CurrentBorrower', UserReference),
    currentRequester: many('CurrentRequester', UserReference),
  },
  Extensible,
);

/** An item and the dates of its loan. */
export const ItemDetails = sequence(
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

/** When a user says that an item was returned. */
export const ItemReportedReturned = sequence(
  { dateReportedReturned: one('DateReportedReturned', dateTime) },
  Extensible,
);

/** What a user claims has become of an item. */
export const StatusReport = choice(
  { itemReportedReturned: one('ItemReportedReturned', ItemReportedReturned) },
  { itemReportedNeverBorrowed: one('ItemReportedNeverBorrowed', flag) },
  { itemReportedLost: one('ItemReportedLost', flag) },
  { itemReportedMissing: one('ItemReportedMissing', flag) },
);
