import { choice, many, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { BibliographicDescription } from './bibliographic.js';
import { HoldingsInformation } from './holdings.js';
import { UniqueUserId, VisibleItemId } from './identifiers.js';
import { Validity } from './periods.js';
import {
  dateTime,
  identifier,
  nonNegativeInteger,
  positiveInteger,
  SchemeValuePair,
  text,
} from './values.js';

/** What tells one copy from another. */
export const ItemDescription = sequence({
  visibleItemId: optional('VisibleItemId', VisibleItemId),
  /** The shelf mark of the copy or of its catalogue record. */
  callNumber: optional('CallNumber', text),
  copyNumber: optional('CopyNumber', identifier),
  itemDescriptionLevel: optional('ItemDescriptionLevel', SchemeValuePair),
  holdingsInformation: optional('HoldingsInformation', HoldingsInformation),
});

/** One level of a location, such as the branch or the shelf. */
export const LocationNameInstance = sequence({
  locationNameLevel: one('LocationNameLevel', positiveInteger),
  locationNameValue: one('LocationNameValue', text),
});

/** A location, level by level. */
export const LocationName = sequence({
  locationNameInstance: oneOrMore('LocationNameInstance', LocationNameInstance),
});

/** Where an item is or belongs. */
export const Location = sequence(
  {
    locationType: one('LocationType', SchemeValuePair),
    locationName: one('LocationName', LocationName),
  },
  Validity,
);

/** What is wrong with an item. */
export const PhysicalCondition = sequence({
  physicalConditionType: one('PhysicalConditionType', SchemeValuePair),
  physicalConditionDetails: optional('PhysicalConditionDetails', text),
});

/** A digital document, or where to get it. */
export const ElectronicResource = choice(
  {
    electronicDataFormatType: one('ElectronicDataFormatType', SchemeValuePair),
    actualResource: one('ActualResource', text),
  },
  { referenceToResource: one('ReferenceToResource', text) },
);

/** What a message tells about its item. */
export const ItemOptionalFields = sequence({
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
});

/** The parts of an item's record that are added or deleted. */
export const ItemFields = sequence({
  bibliographicDescription: optional('BibliographicDescription', BibliographicDescription),
  itemUseRestrictionType: many('ItemUseRestrictionType', SchemeValuePair),
  itemDescription: optional('ItemDescription', ItemDescription),
  location: many('Location', Location),
  physicalCondition: optional('PhysicalCondition', PhysicalCondition),
  securityMarker: optional('SecurityMarker', SchemeValuePair),
  sensitizationFlag: optional('SensitizationFlag', flag),
});

/** The location or the sorting bin that an item goes to. */
export const Destination = choice(
  { location: one('Location', Location) },
  { binNumber: one('BinNumber', identifier), location: optional('Location', Location) },
);

/** Where a returned item goes next, and why. */
export const RoutingInformation = sequence({
  routingInstructions: one('RoutingInstructions', text),
  destination: one('Destination', Destination),
  /** The kind of request, such as a hold. */
  requestType: optional('RequestType', SchemeValuePair),
  uniqueUserId: optional('UniqueUserId', UniqueUserId),
});

/** A user's claim to have returned an item. */
export const ItemReportedReturned = sequence({
  dateReportedReturned: one('DateReportedReturned', dateTime),
});
