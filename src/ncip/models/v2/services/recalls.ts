import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { dateTime } from '../../../../core/values/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { Extensible } from '../elements/ext.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { ItemId, UserId } from '../elements/identifiers.js';
import { Failure } from '../elements/problems.js';
import { OptionalFields, WantedElements } from './common.js';
import { Answer, Initiation, Update } from './envelope.js';

const recallItem = sequence(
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
/** Asks for a lent item to be called back. */
export interface RecallItem extends Value<typeof recallItem> {}
export const RecallItem: Model<RecallItem> = recallItem;

const recallItemResponse = sequence(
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
/** Confirms the recall. */
export type RecallItemResponse = Value<typeof recallItemResponse>;
export const RecallItemResponse: Model<RecallItemResponse> = recallItemResponse;

const cancelRecallItem = sequence(
  Update,
  { itemId: one('ItemId', ItemId) },
  WantedElements,
  Extensible,
);
/** Asks for a recall to be withdrawn. */
export interface CancelRecallItem extends Value<typeof cancelRecallItem> {}
export const CancelRecallItem: Model<CancelRecallItem> = cancelRecallItem;

const cancelRecallItemResponse = sequence(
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
/** Confirms that the recall was withdrawn. */
export type CancelRecallItemResponse = Value<typeof cancelRecallItemResponse>;
export const CancelRecallItemResponse: Model<CancelRecallItemResponse> = cancelRecallItemResponse;

const itemRecalled = sequence(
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
/** Tells that a lent item was called back. */
export interface ItemRecalled extends Value<typeof itemRecalled> {}
export const ItemRecalled: Model<ItemRecalled> = itemRecalled;

const itemRecallCancelled = sequence(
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
/** Tells that a recall was withdrawn. */
export interface ItemRecallCancelled extends Value<typeof itemRecallCancelled> {}
export const ItemRecallCancelled: Model<ItemRecallCancelled> = itemRecallCancelled;
