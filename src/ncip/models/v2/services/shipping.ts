import { choice, maybe, one, optional, sequence } from '../../../../core/model/index.js';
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

/** Asks an agency to take in another's item for one of its users. */
export const AcceptItem = sequence(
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

/** Confirms that the item was taken in. */
export const AcceptItemResponse = sequence(
  Answer,
  choice(Failure, { requestId: one('RequestId', RequestId), itemId: optional('ItemId', ItemId) }),
  Extensible,
);

/** Tells that an item is on its way. */
export const ItemShipped = sequence(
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

/** Tells that an item has arrived. */
export const ItemReceived = sequence(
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
