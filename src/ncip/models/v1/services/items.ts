import {
  choice,
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { BibliographicDescription } from '../elements/bibliographic.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import {
  ItemOrRequest,
  UniqueItemId,
  UniqueRequestId,
  VisibleItemId,
} from '../elements/identifiers.js';
import {
  ItemDescription,
  ItemFields,
  ItemOptionalFields,
  Location,
  PhysicalCondition,
} from '../elements/items.js';
import { ItemTransaction } from '../elements/transactions.js';
import { dateTime, SchemeValuePair } from '../elements/values.js';
import { Failure } from './common.js';

const lookupItem = sequence(
  Initiation,
  choice(
    { uniqueItemId: one('UniqueItemId', UniqueItemId) },
    { visibleItemId: one('VisibleItemId', VisibleItemId) },
    { uniqueRequestId: one('UniqueRequestId', UniqueRequestId) },
  ),
  {
    /** Version 1.0 wants at least one; 1.01 does not. */
    itemElementType: many('ItemElementType', SchemeValuePair),
    currentBorrowerDesired: optional('CurrentBorrowerDesired', flag),
    currentRequestersDesired: optional('CurrentRequestersDesired', flag),
  },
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
);
/** What was asked about an item. */
export type LookupItemResponse = Value<typeof lookupItemResponse>;
export const LookupItemResponse: Model<LookupItemResponse> = lookupItemResponse;

/** The record of a new item. */
const newItem = {
  uniqueRequestId: optional('UniqueRequestId', UniqueRequestId),
  bibliographicDescription: one('BibliographicDescription', BibliographicDescription),
  itemUseRestrictionType: many('ItemUseRestrictionType', SchemeValuePair),
  circulationStatus: optional('CirculationStatus', SchemeValuePair),
  itemDescription: optional('ItemDescription', ItemDescription),
  location: many('Location', Location),
  physicalCondition: optional('PhysicalCondition', PhysicalCondition),
  securityMarker: optional('SecurityMarker', SchemeValuePair),
  sensitizationFlag: optional('SensitizationFlag', flag),
};

const createItem = sequence(
  Update,
  { uniqueItemId: optional('UniqueItemId', UniqueItemId) },
  newItem,
);
/** Asks for an item to be recorded. */
export interface CreateItem extends Value<typeof createItem> {}
export const CreateItem: Model<CreateItem> = createItem;

const itemResponse = sequence(
  Answer,
  choice(Failure, { uniqueItemId: one('UniqueItemId', UniqueItemId) }),
);
/** Names the item that was created or updated. */
export type ItemResponse = Value<typeof itemResponse>;
export const ItemResponse: Model<ItemResponse> = itemResponse;

const itemCreated = sequence(
  Initiation,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  newItem,
);
/** Tells that an item has been recorded. */
export interface ItemCreated extends Value<typeof itemCreated> {}
export const ItemCreated: Model<ItemCreated> = itemCreated;

/** An item, with what to take from its record and what to add. */
const itemChanges = {
  uniqueItemId: one('UniqueItemId', UniqueItemId),
  deleteItemFields: optional('DeleteItemFields', ItemFields),
  addItemFields: optional('AddItemFields', ItemFields),
};

const updateItem = sequence(Update, itemChanges);
/** Asks for an item's record to be changed. */
export interface UpdateItem extends Value<typeof updateItem> {}
export const UpdateItem: Model<UpdateItem> = updateItem;

const itemUpdated = sequence(Initiation, itemChanges);
/** Tells that an item's record has changed. */
export interface ItemUpdated extends Value<typeof itemUpdated> {}
export const ItemUpdated: Model<ItemUpdated> = itemUpdated;
