import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { UniqueItemId, UniqueUserId } from '../elements/identifiers.js';
import { dateTime } from '../elements/values.js';
import { Failure, OptionalFields, WantedElements } from './common.js';

const recallItem = sequence(
  Update,
  {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    /** The due date that is asked for. */
    desiredDateDue: optional('DesiredDateDue', dateTime),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  WantedElements,
);
/** Asks for a loan to be called back early. */
export interface RecallItem extends Value<typeof recallItem> {}
export const RecallItem: Model<RecallItem> = recallItem;

const recallItemResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      {
        uniqueItemId: one('UniqueItemId', UniqueItemId),
        uniqueUserId: optional('UniqueUserId', UniqueUserId),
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
);
/** Confirms the recall, with the new due date. */
export type RecallItemResponse = Value<typeof recallItemResponse>;
export const RecallItemResponse: Model<RecallItemResponse> = recallItemResponse;

const itemRecalled = sequence(
  Initiation,
  {
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    /** When the loan ends. */
    dateDue: one('DateDue', dateTime),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  OptionalFields,
);
/** Tells that a loan has been called back. */
export interface ItemRecalled extends Value<typeof itemRecalled> {}
export const ItemRecalled: Model<ItemRecalled> = itemRecalled;

const cancelRecallItem = sequence(
  Update,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  WantedElements,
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
        uniqueItemId: one('UniqueItemId', UniqueItemId),
        uniqueUserId: optional('UniqueUserId', UniqueUserId),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
);
/** Confirms that the recall is withdrawn. */
export type CancelRecallItemResponse = Value<typeof cancelRecallItemResponse>;
export const CancelRecallItemResponse: Model<CancelRecallItemResponse> = cancelRecallItemResponse;

const itemRecallCancelled = sequence(
  Initiation,
  {
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  OptionalFields,
);
/** Tells that a recall has been withdrawn. */
export interface ItemRecallCancelled extends Value<typeof itemRecallCancelled> {}
export const ItemRecallCancelled: Model<ItemRecallCancelled> = itemRecallCancelled;
