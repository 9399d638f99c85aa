import {
  choice,
  type Model,
  maybe,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { dateTime, flag } from '../../../../core/values/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { Extensible } from '../elements/ext.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { ItemId, ItemOrRequest, RequestId, UserId } from '../elements/identifiers.js';
import { Failure } from '../elements/problems.js';
import { Pickup } from '../elements/requests.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { OptionalFields } from './common.js';
import { Answer, Initiation, Update } from './envelope.js';

const acceptItem = sequence(
  Update,
  {
    requestId: one('RequestId', RequestId),
    /** What the receiving library is to do with the item, such as hold it for pickup. */
    requestedActionType: one('RequestedActionType', SchemeValuePair),
    userId: optional('UserId', UserId),
    itemId: optional('ItemId', ItemId),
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
  Pickup,
  Extensible,
);
/** Asks an agency to take in another's item for one of its users. */
export type AcceptItem = Value<typeof acceptItem>;
export const AcceptItem: Model<AcceptItem> = acceptItem;

const acceptItemResponse = sequence(
  Answer,
  choice(Failure, { requestId: one('RequestId', RequestId), itemId: optional('ItemId', ItemId) }),
  Extensible,
);
/** Confirms that the item was taken in. */
export type AcceptItemResponse = Value<typeof acceptItemResponse>;
export const AcceptItemResponse: Model<AcceptItemResponse> = acceptItemResponse;

const itemShipped = sequence(
  Initiation,
  ItemOrRequest,
  {
    userId: optional('UserId', UserId),
    /** When the item was sent. */
    dateShipped: one('DateShipped', dateTime),
    shippingInformation: one('ShippingInformation', ShippingInformation),
  },
  OptionalFields,
  Extensible,
);
/** Tells that an item is on its way. */
export type ItemShipped = Value<typeof itemShipped>;
export const ItemShipped: Model<ItemShipped> = itemShipped;

const itemReceived = sequence(
  Initiation,
  {
    itemId: one('ItemId', ItemId),
    userId: optional('UserId', UserId),
    requestId: optional('RequestId', RequestId),
    /** When the item arrived. */
    dateReceived: one('DateReceived', dateTime),
  },
  OptionalFields,
  Extensible,
);
/** Tells that an item has arrived. */
export interface ItemReceived extends Value<typeof itemReceived> {}
export const ItemReceived: Model<ItemReceived> = itemReceived;
