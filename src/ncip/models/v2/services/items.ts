import { choice, many, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import {
  dateTime,
  flag,
  identifier,
  positiveInteger,
  text,
} from '../../../../core/values/index.js';
import { Extensible } from '../elements/ext.js';
import { BibliographicId, ItemId, ItemOrRequest, RequestId } from '../elements/identifiers.js';
import { BibInformation } from '../elements/item-sets.js';
import { ItemFields, ItemOptionalFields, ItemTransaction, NewItem } from '../elements/items.js';
import { Failure } from '../elements/problems.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { Answer, Initiation, Update } from './envelope.js';

/** Asks about an item. */
export const LookupItem = sequence(
  Initiation,
  choice({ itemId: one('ItemId', ItemId) }, { requestId: one('RequestId', RequestId) }),
  {
    itemElementType: many('ItemElementType', SchemeValuePair),
    currentBorrowerDesired: optional('CurrentBorrowerDesired', flag),
    currentRequestersDesired: optional('CurrentRequestersDesired', flag),
  },
  Extensible,
);

/** What was asked about an item. */
export const LookupItemResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(ItemOrRequest, {
      holdPickupDate: optional('HoldPickupDate', dateTime),
      dateRecalled: optional('DateRecalled', dateTime),
      itemTransaction: optional('ItemTransaction', ItemTransaction),
      itemOptionalFields: optional('ItemOptionalFields', ItemOptionalFields),
    }),
  ),
  Extensible,
);

/** Asks about all the copies of some titles or holdings, a page at a time. */
export const LookupItemSet = sequence(
  Initiation,
  choice(
    { bibliographicId: oneOrMore('BibliographicId', BibliographicId) },
    { holdingsSetId: oneOrMore('HoldingsSetId', identifier) },
    { itemId: oneOrMore('ItemId', ItemId) },
  ),
  {
    itemElementType: many('ItemElementType', SchemeValuePair),
    currentBorrowerDesired: optional('CurrentBorrowerDesired', flag),
    currentRequestersDesired: optional('CurrentRequestersDesired', flag),
    maximumItemsCount: optional('MaximumItemsCount', positiveInteger),
    nextItemToken: optional('NextItemToken', text),
  },
  Extensible,
);

/** One page of titles. `nextItemToken` asks for the next. */
export const LookupItemSetResponse = sequence(
  Answer,
  choice(Failure, {
    bibInformation: oneOrMore('BibInformation', BibInformation),
    nextItemToken: optional('NextItemToken', text),
  }),
  Extensible,
);

/** Asks for a record of an item to be made. */
export const CreateItem = sequence(
  Update,
  { itemId: optional('ItemId', ItemId) },
  NewItem,
  Extensible,
);

/** The id of the new item. */
export const CreateItemResponse = sequence(
  Answer,
  choice(Failure, { itemId: one('ItemId', ItemId) }),
  Extensible,
);

/** Asks for an item's record to be changed. */
export const UpdateItem = sequence(
  Update,
  {
    itemId: one('ItemId', ItemId),
    deleteItemFields: optional('DeleteItemFields', ItemFields),
    addItemFields: optional('AddItemFields', ItemFields),
  },
  Extensible,
);

/** Confirms the change to an item. */
export const UpdateItemResponse = sequence(
  Answer,
  choice(Failure, { itemId: one('ItemId', ItemId) }),
  Extensible,
);

/** Asks for an item's record to be removed. */
export const DeleteItem = sequence(Update, { itemId: one('ItemId', ItemId) }, Extensible);

/** The id of the item that was removed. */
export const DeleteItemResponse = sequence(
  Answer,
  choice(Failure, { itemId: one('ItemId', ItemId) }),
  Extensible,
);

/** Tells that a record of an item was made. */
export const ItemCreated = sequence(
  Initiation,
  { itemId: one('ItemId', ItemId) },
  NewItem,
  Extensible,
);

/** Tells that an item's record was changed. */
export const ItemUpdated = sequence(
  Initiation,
  {
    itemId: one('ItemId', ItemId),
    deleteItemFields: optional('DeleteItemFields', ItemFields),
    addItemFields: optional('AddItemFields', ItemFields),
  },
  Extensible,
);
