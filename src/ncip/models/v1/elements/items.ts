import {
  choice,
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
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

const itemDescription = sequence({
  visibleItemId: optional('VisibleItemId', VisibleItemId),
  /** The shelf mark of the copy or of its catalogue record. */
  callNumber: optional('CallNumber', text),
  copyNumber: optional('CopyNumber', identifier),
  itemDescriptionLevel: optional('ItemDescriptionLevel', SchemeValuePair),
  holdingsInformation: optional('HoldingsInformation', HoldingsInformation),
});
/** What tells one copy from another. */
export interface ItemDescription extends Value<typeof itemDescription> {}
export const ItemDescription: Model<ItemDescription> = itemDescription;

const locationNameInstance = sequence({
  locationNameLevel: one('LocationNameLevel', positiveInteger),
  locationNameValue: one('LocationNameValue', text),
});
/** One level of a location, such as the branch or the shelf. */
export interface LocationNameInstance extends Value<typeof locationNameInstance> {}
const LocationNameInstance: Model<LocationNameInstance> = locationNameInstance;

const locationName = sequence({
  locationNameInstance: oneOrMore('LocationNameInstance', LocationNameInstance),
});
/** A location, level by level. */
export interface LocationName extends Value<typeof locationName> {}
const LocationName: Model<LocationName> = locationName;

const location = sequence(
  {
    locationType: one('LocationType', SchemeValuePair),
    locationName: one('LocationName', LocationName),
  },
  Validity,
);
/** Where an item is or belongs. */
export interface Location extends Value<typeof location> {}
export const Location: Model<Location> = location;

const physicalCondition = sequence({
  physicalConditionType: one('PhysicalConditionType', SchemeValuePair),
  physicalConditionDetails: optional('PhysicalConditionDetails', text),
});
/** What is wrong with an item. */
export interface PhysicalCondition extends Value<typeof physicalCondition> {}
export const PhysicalCondition: Model<PhysicalCondition> = physicalCondition;

const electronicResource = choice(
  {
    electronicDataFormatType: one('ElectronicDataFormatType', SchemeValuePair),
    actualResource: one('ActualResource', text),
  },
  { referenceToResource: one('ReferenceToResource', text) },
);
/** A digital document, or where to get it. */
export type ElectronicResource = Value<typeof electronicResource>;
export const ElectronicResource: Model<ElectronicResource> = electronicResource;

const itemOptionalFields = sequence({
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
/** What a message tells about its item. */
export interface ItemOptionalFields extends Value<typeof itemOptionalFields> {}
export const ItemOptionalFields: Model<ItemOptionalFields> = itemOptionalFields;

const itemFields = sequence({
  bibliographicDescription: optional('BibliographicDescription', BibliographicDescription),
  itemUseRestrictionType: many('ItemUseRestrictionType', SchemeValuePair),
  itemDescription: optional('ItemDescription', ItemDescription),
  location: many('Location', Location),
  physicalCondition: optional('PhysicalCondition', PhysicalCondition),
  securityMarker: optional('SecurityMarker', SchemeValuePair),
  sensitizationFlag: optional('SensitizationFlag', flag),
});
/** The parts of an item's record that are added or deleted. */
export interface ItemFields extends Value<typeof itemFields> {}
export const ItemFields: Model<ItemFields> = itemFields;

const destination = choice(
  { location: one('Location', Location) },
  { binNumber: one('BinNumber', identifier), location: optional('Location', Location) },
);
/** The location or the sorting bin that an item goes to. */
export type Destination = Value<typeof destination>;
const Destination: Model<Destination> = destination;

const routingInformation = sequence({
  routingInstructions: one('RoutingInstructions', text),
  destination: one('Destination', Destination),
  /** The kind of request, such as a hold. */
  requestType: optional('RequestType', SchemeValuePair),
  uniqueUserId: optional('UniqueUserId', UniqueUserId),
});
/** Where a returned item goes next, and why. */
export interface RoutingInformation extends Value<typeof routingInformation> {}
export const RoutingInformation: Model<RoutingInformation> = routingInformation;

const itemReportedReturned = sequence({
  dateReportedReturned: one('DateReportedReturned', dateTime),
});
/** A user's claim to have returned an item. */
export interface ItemReportedReturned extends Value<typeof itemReportedReturned> {}
export const ItemReportedReturned: Model<ItemReportedReturned> = itemReportedReturned;
