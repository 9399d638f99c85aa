import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { identifier, positiveInteger, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { UserId } from './identifiers.js';
import { NameInformation } from './names.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** One level of a location's name, such as the branch or the shelf. */
export const LocationNameInstance = sequence(
  {
    locationNameLevel: one('LocationNameLevel', positiveInteger),
    locationNameValue: one('LocationNameValue', text),
  },
  Extensible,
);

/** A location's name, level by level. */
export const LocationName = sequence(
  { locationNameInstance: oneOrMore('LocationNameInstance', LocationNameInstance) },
  Extensible,
);

/** Where an item is or belongs. */
export const Location = sequence(
  {
    locationType: one('LocationType', SchemeValuePair),
    locationName: one('LocationName', LocationName),
  },
  Validity,
  Extensible,
);

/** The place or the bin that an item goes to next. */
export const Destination = sequence(
  choice(
    { location: one('Location', Location) },
    { binNumber: one('BinNumber', identifier), location: optional('Location', Location) },
  ),
  Extensible,
);

/** What to do with an item that has been checked in. */
export const RoutingInformation = sequence(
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
