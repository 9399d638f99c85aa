import { choice, many, one, optional, sequence } from '../../../../core/model/index.js';
import {
  dateTime,
  nonNegativeInteger,
  positiveInteger,
  text,
} from '../../../../core/values/index.js';
import { ShippingInformation } from './addresses.js';
import { UserOrAuthentication } from './authentication.js';
import { Extensible } from './ext.js';
import { FeeConsent } from './fees.js';
import { BibliographicId, ItemId, ItemOrRequest, RequestId, UserId } from './identifiers.js';
import { NeedPeriod } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** Where a requested item is collected, and until when. */
export const Pickup = sequence({
  pickupLocation: optional('PickupLocation', SchemeValuePair),
  pickupExpiryDate: optional('PickupExpiryDate', dateTime),
});

/** A request, by its user, item and type or by its id. */
export const RequestKey = choice(
  sequence(UserOrAuthentication, {
    itemId: one('ItemId', ItemId),
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
  }),
  { requestId: one('RequestId', RequestId) },
);

/** What an update adds to a request or deletes from it. */
export const RequestFields = sequence(
  {
    userId: optional('UserId', UserId),
    itemId: optional('ItemId', ItemId),
    /** The kind of request, such as a hold. */
    requestType: optional('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: optional('RequestScopeType', SchemeValuePair),
    requestStatusType: optional('RequestStatusType', SchemeValuePair),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  NeedPeriod,
  Pickup,
  {
    /** When the patron asked for the item. */
    dateOfUserRequest: optional('DateOfUserRequest', dateTime),
    dateAvailable: optional('DateAvailable', dateTime),
  },
  FeeConsent,
  Extensible,
);

/** An item that a user has asked for. */
export const RequestedItem = sequence(
  ItemOrRequest,
  {
    bibliographicId: many('BibliographicId', BibliographicId),
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
    requestStatusType: one('RequestStatusType', SchemeValuePair),
    datePlaced: one('DatePlaced', dateTime),
    pickupDate: optional('PickupDate', dateTime),
  },
  Pickup,
  {
    reminderLevel: optional('ReminderLevel', nonNegativeInteger),
    holdQueuePosition: optional('HoldQueuePosition', positiveInteger),
    /** The title in the catalogue record. */
    title: optional('Title', text),
    /** The type of item, such as a book. */
    mediumType: optional('MediumType', SchemeValuePair),
  },
  Extensible,
);

/** How many of a user's requests are of one kind. */
export const RequestedItemsCount = sequence(
  choice(
    {
      /** The kind of request, such as a hold. */
      requestType: one('RequestType', SchemeValuePair),
    },
    { circulationStatus: one('CirculationStatus', SchemeValuePair) },
    { itemUseRestrictionType: one('ItemUseRestrictionType', SchemeValuePair) },
  ),
  { requestedItemCountValue: one('RequestedItemCountValue', nonNegativeInteger) },
  Extensible,
);
