import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { identifier, SchemeValuePair } from './values.js';

/** A user, by the key that one agency has for them. */
export const UniqueUserId = sequence({
  /** The patron's own library: the user agency. */
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  /** The key of the patron's record. */
  userIdentifierValue: one('UserIdentifierValue', identifier),
});

/** One copy, by the key that one agency has for it. */
export const UniqueItemId = sequence({
  /** The library that the copy belongs to: the item agency. */
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  /** The key of the copy's record, or its barcode. */
  itemIdentifierValue: one('ItemIdentifierValue', identifier),
});

/** A request, by the key that one agency has for it. */
export const UniqueRequestId = sequence({
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  /** The number of the transaction. */
  requestIdentifierValue: one('RequestIdentifierValue', identifier),
});

/** What a person can read off a user's card, such as a barcode. */
export const VisibleUserId = sequence({
  uniqueAgencyId: optional('UniqueAgencyId', SchemeValuePair),
  /** What kind of number it is, such as `Barcode`. */
  visibleUserIdentifierType: one('VisibleUserIdentifierType', SchemeValuePair),
  /** The patron's barcode, or another number that they can see. */
  visibleUserIdentifier: one('VisibleUserIdentifier', identifier),
});

/** What a person can read off an item, such as a barcode. */
export const VisibleItemId = sequence({
  /** What kind of number it is, such as `Barcode`. */
  visibleItemIdentifierType: one('VisibleItemIdentifierType', SchemeValuePair),
  /** The copy's barcode, or another number that is on it. */
  visibleItemIdentifier: one('VisibleItemIdentifier', identifier),
});

/** An item, a request, or both. */
export const ItemOrRequest = choice(
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  {
    uniqueRequestId: one('UniqueRequestId', UniqueRequestId),
    uniqueItemId: optional('UniqueItemId', UniqueItemId),
  },
);
