import {
  choice,
  type Model,
  maybe,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import {
  ItemOrRequest,
  UniqueItemId,
  UniqueRequestId,
  UniqueUserId,
} from '../elements/identifiers.js';
import { dateTime, SchemeValuePair } from '../elements/values.js';
import { Failure, OptionalFields } from './common.js';

const itemShipped = sequence(
  Initiation,
  ItemOrRequest,
  {
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    /** When the item was sent. */
    dateShipped: one('DateShipped', dateTime),
    shippingInformation: one('ShippingInformation', ShippingInformation),
  },
  OptionalFields,
);
/** Tells that an item is on its way. */
export type ItemShipped = Value<typeof itemShipped>;
export const ItemShipped: Model<ItemShipped> = itemShipped;

const itemReceived = sequence(
  Initiation,
  {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    uniqueRequestId: optional('UniqueRequestId', UniqueRequestId),
    /** When the item arrived. */
    dateReceived: one('DateReceived', dateTime),
  },
  OptionalFields,
);
/** Tells that an item has arrived. */
export interface ItemReceived extends Value<typeof itemReceived> {}
export const ItemReceived: Model<ItemReceived> = itemReceived;

const acceptItem = sequence(
  Update,
  {
    uniqueRequestId: one('UniqueRequestId', UniqueRequestId),
    /** What the receiving library is to do with the item, such as hold it for pickup. */
    requestedActionType: one('RequestedActionType', SchemeValuePair),
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    uniqueItemId: optional('UniqueItemId', UniqueItemId),
  },
  maybe(
    choice(
      { dateForReturn: one('DateForReturn', dateTime) },
      { indeterminateLoanPeriodFlag: one('IndeterminateLoanPeriodFlag', flag) },
      { nonReturnableFlag: one('NonReturnableFlag', flag) },
    ),
  ),
  {
    renewalNotPermitted: optional('RenewalNotPermitted', flag),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  OptionalFields,
);
/** Asks an agency to take in another's item for one of its users. */
export type AcceptItem = Value<typeof acceptItem>;
export const AcceptItem: Model<AcceptItem> = acceptItem;

const acceptItemResponse = sequence(
  Answer,
  choice(Failure, {
    uniqueRequestId: one('UniqueRequestId', UniqueRequestId),
    uniqueItemId: optional('UniqueItemId', UniqueItemId),
  }),
);
/** Confirms that the item is taken in. */
export type AcceptItemResponse = Value<typeof acceptItemResponse>;
export const AcceptItemResponse: Model<AcceptItemResponse> = acceptItemResponse;
