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

const lookupItem = sequence(
  Initiation,
  choice({ itemId: one('ItemId', ItemId) }, { requestId: one('RequestId', RequestId) }),
  {
    itemElementType: many('ItemElementType', SchemeValuePair),
    currentBorrowerDesired: optional('CurrentBorrowerDesired', flag),
    currentRequestersDesired: optional('CurrentRequestersDesired', flag),
  },
  Extensible,
);
/** Asks about an item. */
export type LookupItem = Value<typeof lookupItem>;
export const LookupItem: Model<LookupItem> = lookupItem;

const lookupItemResponse = sequence(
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
/** What was asked about an item. */
export type LookupItemResponse = Value<typeof lookupItemResponse>;
export const LookupItemResponse: Model<LookupItemResponse> = lookupItemResponse;

const lookupItemSet = sequence(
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
/** Asks about all the copies of some titles or holdings, a page at a time. */
export type LookupItemSet = Value<typeof lookupItemSet>;
export const LookupItemSet: Model<LookupItemSet> = lookupItemSet;

const lookupItemSetResponse = sequence(
  Answer,
  choice(Failure, {
    bibInformation: oneOrMore('BibInformation', BibInformation),
    nextItemToken: optional('NextItemToken', text),
  }),
  Extensible,
);
/** One page of titles. `nextItemToken` asks for the next. */
export type LookupItemSetResponse = Value<typeof lookupItemSetResponse>;
export const LookupItemSetResponse: Model<LookupItemSetResponse> = lookupItemSetResponse;

const createItem = sequence(Update, { itemId: optional('ItemId', ItemId) }, NewItem, Extensible);
/** Asks for a record of an item to be made. */
export interface CreateItem extends Value<typeof createItem> {}
export const CreateItem: Model<CreateItem> = createItem;

const createItemResponse = sequence(
  Answer,
  choice(Failure, { itemId: one('ItemId', ItemId) }),
  Extensible,
);
/** The id of the new item. */
export type CreateItemResponse = Value<typeof createItemResponse>;
export const CreateItemResponse: Model<CreateItemResponse> = createItemResponse;

const updateItem = sequence(
  Update,
  {
    itemId: one('ItemId', ItemId),
    deleteItemFields: optional('DeleteItemFields', ItemFields),
    addItemFields: optional('AddItemFields', ItemFields),
  },
  Extensible,
);
/** Asks for an item's record to be changed. */
export interface UpdateItem extends Value<typeof updateItem> {}
export const UpdateItem: Model<UpdateItem> = updateItem;

const updateItemResponse = sequence(
  Answer,
  choice(Failure, { itemId: one('ItemId', ItemId) }),
  Extensible,
);
/** Confirms the change to an item. */
export type UpdateItemResponse = Value<typeof updateItemResponse>;
export const UpdateItemResponse: Model<UpdateItemResponse> = updateItemResponse;

const deleteItem = sequence(Update, { itemId: one('ItemId', ItemId) }, Extensible);
/** Asks for an item's record to be removed. */
export interface DeleteItem extends Value<typeof deleteItem> {}
export const DeleteItem: Model<DeleteItem> = deleteItem;

const deleteItemResponse = sequence(
  Answer,
  choice(Failure, { itemId: one('ItemId', ItemId) }),
  Extensible,
);
/** The id of the item that was removed. */
export type DeleteItemResponse = Value<typeof deleteItemResponse>;
export const DeleteItemResponse: Model<DeleteItemResponse> = deleteItemResponse;

const itemCreated = sequence(Initiation, { itemId: one('ItemId', ItemId) }, NewItem, Extensible);
/** Tells that a record of an item was made. */
export interface ItemCreated extends Value<typeof itemCreated> {}
export const ItemCreated: Model<ItemCreated> = itemCreated;

const itemUpdated = sequence(
  Initiation,
  {
    itemId: one('ItemId', ItemId),
    deleteItemFields: optional('DeleteItemFields', ItemFields),
    addItemFields: optional('AddItemFields', ItemFields),
  },
  Extensible,
);
/** Tells that an item's record was changed. */
export interface ItemUpdated extends Value<typeof itemUpdated> {}
export const ItemUpdated: Model<ItemUpdated> = itemUpdated;
