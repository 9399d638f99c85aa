import { choice, many, one, optional, sequence } from '../../../../core/model/index.js';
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

/** Asks about an item. */
export const LookupItem = sequence(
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
);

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

/** Asks for an item to be recorded. */
export const CreateItem = sequence(
  Update,
  { uniqueItemId: optional('UniqueItemId', UniqueItemId) },
  newItem,
);

/** Names the item that was created or updated. */
export const ItemResponse = sequence(
  Answer,
  choice(Failure, { uniqueItemId: one('UniqueItemId', UniqueItemId) }),
);

/** Tells that an item has been recorded. */
export const ItemCreated = sequence(
  Initiation,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  newItem,
);

/** An item, with what to take from its record and what to add. */
const itemChanges = {
  uniqueItemId: one('UniqueItemId', UniqueItemId),
  deleteItemFields: optional('DeleteItemFields', ItemFields),
  addItemFields: optional('AddItemFields', ItemFields),
};

/** Asks for an item's record to be changed. */
export const UpdateItem = sequence(Update, itemChanges);

/** Tells that an item's record has changed. */
export const ItemUpdated = sequence(Initiation, itemChanges);
