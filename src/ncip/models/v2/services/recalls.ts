import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { dateTime } from '../../../../core/values/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { Extensible } from '../elements/ext.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { ItemId, UserId } from '../elements/identifiers.js';
import { Failure } from '../elements/problems.js';
import { OptionalFields, WantedElements } from './common.js';
import { Answer, Initiation, Update } from './envelope.js';

/** Asks for a lent item to be called back. */
export const RecallItem = sequence(
  Update,
  {
    itemId: one('ItemId', ItemId),
    /** The due date that is asked for. */
    desiredDateDue: optional('DesiredDateDue', dateTime),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  WantedElements,
  Extensible,
);

/** Confirms the recall. */
export const RecallItemResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      {
        itemId: one('ItemId', ItemId),
        userId: optional('UserId', UserId),
        /** When the loan ends. */
        dateDue: optional('DateDue', dateTime),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
  Extensible,
);

/** Asks for a recall to be withdrawn. */
export const CancelRecallItem = sequence(
  Update,
  { itemId: one('ItemId', ItemId) },
  WantedElements,
  Extensible,
);

/** Confirms that the recall was withdrawn. */
export const CancelRecallItemResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      {
        itemId: one('ItemId', ItemId),
        userId: optional('UserId', UserId),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
  Extensible,
);

/** Tells that a lent item was called back. */
export const ItemRecalled = sequence(
  Initiation,
  {
    userId: optional('UserId', UserId),
    itemId: one('ItemId', ItemId),
    /** When the loan ends. */
    dateDue: one('DateDue', dateTime),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  OptionalFields,
  Extensible,
);

/** Tells that a recall was withdrawn. */
export const ItemRecallCancelled = sequence(
  Initiation,
  {
    userId: optional('UserId', UserId),
    itemId: one('ItemId', ItemId),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  OptionalFields,
  Extensible,
);
