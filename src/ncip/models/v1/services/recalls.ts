import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { FiscalTransactionInformation } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { UniqueItemId, UniqueUserId } from '../elements/identifiers.js';
import { dateTime } from '../elements/values.js';
import { Failure, OptionalFields, WantedElements } from './common.js';

/** Asks for a loan to be called back early. */
export const RecallItem = sequence(
  Update,
  {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    /** The due date that is asked for. */
    desiredDateDue: optional('DesiredDateDue', dateTime),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  WantedElements,
);

/** Confirms the recall, with the new due date. */
export const RecallItemResponse = sequence(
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

/** Tells that a loan has been called back. */
export const ItemRecalled = sequence(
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

/** Asks for a recall to be withdrawn. */
export const CancelRecallItem = sequence(
  Update,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  WantedElements,
);

/** Confirms that the recall is withdrawn. */
export const CancelRecallItemResponse = sequence(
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

/** Tells that a recall has been withdrawn. */
export const ItemRecallCancelled = sequence(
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
