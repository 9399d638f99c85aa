import {
  choice,
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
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

const pickup = sequence({
  pickupLocation: optional('PickupLocation', SchemeValuePair),
  pickupExpiryDate: optional('PickupExpiryDate', dateTime),
});
/** Where a requested item is collected, and until when. */
export interface Pickup extends Value<typeof pickup> {}
export const Pickup: Model<Pickup> = pickup;

const requestKey = choice(
  sequence(UserOrAuthentication, {
    itemId: one('ItemId', ItemId),
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
  }),
  { requestId: one('RequestId', RequestId) },
);
/** A request, by its user, item and type or by its id. */
export type RequestKey = Value<typeof requestKey>;
export const RequestKey: Model<RequestKey> = requestKey;

const requestFields = sequence(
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
/** What an update adds to a request or deletes from it. */
export interface RequestFields extends Value<typeof requestFields> {}
export const RequestFields: Model<RequestFields> = requestFields;

const requestedItem = sequence(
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
/** An item that a user has asked for. */
export type RequestedItem = Value<typeof requestedItem>;
export const RequestedItem: Model<RequestedItem> = requestedItem;

const requestedItemsCount = sequence(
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
/** How many of a user's requests are of one kind. */
export type RequestedItemsCount = Value<typeof requestedItemsCount>;
export const RequestedItemsCount: Model<RequestedItemsCount> = requestedItemsCount;
