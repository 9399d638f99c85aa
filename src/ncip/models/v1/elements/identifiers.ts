import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { identifier, SchemeValuePair } from './values.js';

const uniqueUserId = sequence({
  /** The patron's own library: the user agency. */
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  /** The key of the patron's record. */
  userIdentifierValue: one('UserIdentifierValue', identifier),
});
/** A user, by the key that one agency has for them. */
export interface UniqueUserId extends Value<typeof uniqueUserId> {}
export const UniqueUserId: Model<UniqueUserId> = uniqueUserId;

const uniqueItemId = sequence({
  /** The library that the copy belongs to: the item agency. */
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  /** The key of the copy's record, or its barcode. */
  itemIdentifierValue: one('ItemIdentifierValue', identifier),
});
/** One copy, by the key that one agency has for it. */
export interface UniqueItemId extends Value<typeof uniqueItemId> {}
export const UniqueItemId: Model<UniqueItemId> = uniqueItemId;

const uniqueRequestId = sequence({
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  /** The number of the transaction. */
  requestIdentifierValue: one('RequestIdentifierValue', identifier),
});
/** A request, by the key that one agency has for it. */
export interface UniqueRequestId extends Value<typeof uniqueRequestId> {}
export const UniqueRequestId: Model<UniqueRequestId> = uniqueRequestId;

const visibleUserId = sequence({
  uniqueAgencyId: optional('UniqueAgencyId', SchemeValuePair),
  /** What kind of number it is, such as `Barcode`. */
  visibleUserIdentifierType: one('VisibleUserIdentifierType', SchemeValuePair),
  /** The patron's barcode, or another number that they can see. */
  visibleUserIdentifier: one('VisibleUserIdentifier', identifier),
});
/** What a person can read off a user's card, such as a barcode. */
export interface VisibleUserId extends Value<typeof visibleUserId> {}
export const VisibleUserId: Model<VisibleUserId> = visibleUserId;

const visibleItemId = sequence({
  /** What kind of number it is, such as `Barcode`. */
  visibleItemIdentifierType: one('VisibleItemIdentifierType', SchemeValuePair),
  /** The copy's barcode, or another number that is on it. */
  visibleItemIdentifier: one('VisibleItemIdentifier', identifier),
});
/** What a person can read off an item, such as a barcode. */
export interface VisibleItemId extends Value<typeof visibleItemId> {}
export const VisibleItemId: Model<VisibleItemId> = visibleItemId;

const itemOrRequest = choice(
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  {
    uniqueRequestId: one('UniqueRequestId', UniqueRequestId),
    uniqueItemId: optional('UniqueItemId', UniqueItemId),
  },
);
/** An item, a request, or both. */
export type ItemOrRequest = Value<typeof itemOrRequest>;
export const ItemOrRequest: Model<ItemOrRequest> = itemOrRequest;
