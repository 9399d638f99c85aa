import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { identifier, positiveInteger, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { UserId } from './identifiers.js';
import { NameInformation } from './names.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const locationNameInstance = sequence(
  {
    locationNameLevel: one('LocationNameLevel', positiveInteger),
    locationNameValue: one('LocationNameValue', text),
  },
  Extensible,
);
/** One level of a location's name, such as the branch or the shelf. */
export interface LocationNameInstance extends Value<typeof locationNameInstance> {}
const LocationNameInstance: Model<LocationNameInstance> = locationNameInstance;

const locationName = sequence(
  { locationNameInstance: oneOrMore('LocationNameInstance', LocationNameInstance) },
  Extensible,
);
/** A location's name, level by level. */
export interface LocationName extends Value<typeof locationName> {}
const LocationName: Model<LocationName> = locationName;

const location = sequence(
  {
    locationType: one('LocationType', SchemeValuePair),
    locationName: one('LocationName', LocationName),
  },
  Validity,
  Extensible,
);
/** Where an item is or belongs. */
export interface Location extends Value<typeof location> {}
export const Location: Model<Location> = location;

const destination = sequence(
  choice(
    { location: one('Location', Location) },
    { binNumber: one('BinNumber', identifier), location: optional('Location', Location) },
  ),
  Extensible,
);
/** The place or the bin that an item goes to next. */
export type Destination = Value<typeof destination>;
const Destination: Model<Destination> = destination;

const routingInformation = sequence(
  {
    routingInstructions: one('RoutingInstructions', text),
    destination: one('Destination', Destination),
    /** The kind of request, such as a hold. */
    requestType: optional('RequestType', SchemeValuePair),
    userId: optional('UserId', UserId),
    nameInformation: optional('NameInformation', NameInformation),
  },
  Extensible,
);
/** What to do with an item that has been checked in. */
export interface RoutingInformation extends Value<typeof routingInformation> {}
export const RoutingInformation: Model<RoutingInformation> = routingInformation;
