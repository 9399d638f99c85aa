import { choice, maybe, one, optional, sequence } from '../../../../core/model/index.js';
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

/** Tells that an item is on its way. */
export const ItemShipped = sequence(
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

/** Tells that an item has arrived. */
export const ItemReceived = sequence(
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

/** Asks an agency to take in another's item for one of its users. */
export const AcceptItem = sequence(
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

/** Confirms that the item is taken in. */
export const AcceptItemResponse = sequence(
  Answer,
  choice(Failure, {
    uniqueRequestId: one('UniqueRequestId', UniqueRequestId),
    uniqueItemId: optional('UniqueItemId', UniqueItemId),
  }),
);
