import {
  choice,
  type Model,
  many,
  maybe,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { UserOrCredentials } from '../elements/authentication.js';
import { FiscalTransactionInformation, OfferedFees } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { UniqueItemId, UniqueRequestId, UniqueUserId } from '../elements/identifiers.js';
import { ElectronicResource, RoutingInformation } from '../elements/items.js';
import { LoanPeriod } from '../elements/periods.js';
import { Pending } from '../elements/transactions.js';
import { dateTime, nonNegativeInteger, SchemeValuePair } from '../elements/values.js';
import { Failure, FailureWithTerms, OptionalFields, WantedElements } from './common.js';

const checkOutItem = sequence(
  Update,
  UserOrCredentials,
  {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    uniqueRequestId: optional('UniqueRequestId', UniqueRequestId),
  },
  OfferedFees,
  {
    acknowledgedItemUseRestrictionType: many('AcknowledgedItemUseRestrictionType', SchemeValuePair),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
    resourceDesired: optional('ResourceDesired', flag),
    /** The due date that is asked for. */
    desiredDateDue: optional('DesiredDateDue', dateTime),
  },
  WantedElements,
);
/** Asks for an item to be lent to a user. */
export type CheckOutItem = Value<typeof checkOutItem>;
export const CheckOutItem: Model<CheckOutItem> = checkOutItem;

const checkOutItemResponse = sequence(
  Answer,
  choice(
    FailureWithTerms,
    sequence(
      {
        uniqueItemId: one('UniqueItemId', UniqueItemId),
        uniqueUserId: one('UniqueUserId', UniqueUserId),
      },
      LoanPeriod,
      {
        renewalCount: optional('RenewalCount', nonNegativeInteger),
        electronicResource: optional('ElectronicResource', ElectronicResource),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
);
/** The loan that was made. */
export type CheckOutItemResponse = Value<typeof checkOutItemResponse>;
export const CheckOutItemResponse: Model<CheckOutItemResponse> = checkOutItemResponse;

const itemCheckedOut = sequence(
  Initiation,
  {
    uniqueUserId: one('UniqueUserId', UniqueUserId),
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    uniqueRequestId: optional('UniqueRequestId', UniqueRequestId),
  },
  LoanPeriod,
  {
    electronicResourceProvidedFlag: optional('ElectronicResourceProvidedFlag', flag),
    renewalCount: optional('RenewalCount', nonNegativeInteger),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  OptionalFields,
);
/** Tells that an item has been lent. */
export type ItemCheckedOut = Value<typeof itemCheckedOut>;
export const ItemCheckedOut: Model<ItemCheckedOut> = itemCheckedOut;

const undoCheckOutItem = sequence(
  Update,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  maybe(UserOrCredentials),
  { uniqueRequestId: optional('UniqueRequestId', UniqueRequestId) },
);
/** Asks for a loan to be taken back as if it had never been made. */
export type UndoCheckOutItem = Value<typeof undoCheckOutItem>;
export const UndoCheckOutItem: Model<UndoCheckOutItem> = undoCheckOutItem;

const undoCheckOutItemResponse = sequence(
  Answer,
  choice(Failure, {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  }),
);
/** Confirms that the loan is undone. */
export type UndoCheckOutItemResponse = Value<typeof undoCheckOutItemResponse>;
export const UndoCheckOutItemResponse: Model<UndoCheckOutItemResponse> = undoCheckOutItemResponse;

const renewItem = sequence(
  Update,
  UserOrCredentials,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  WantedElements,
  {
    /** The INN-Reach DCB profile spells it `DesiredDueDate`. */
    desiredDateDue: optional('DesiredDateDue', dateTime, { aliases: ['DesiredDueDate'] }),
    desiredDateForReturn: optional('DesiredDateForReturn', dateTime),
  },
  OfferedFees,
  {
    acknowledgedItemUseRestrictionType: many('AcknowledgedItemUseRestrictionType', SchemeValuePair),
  },
);
/** Asks for a loan to be extended. */
export type RenewItem = Value<typeof renewItem>;
export const RenewItem: Model<RenewItem> = renewItem;

const renewItemResponse = sequence(
  Answer,
  choice(
    FailureWithTerms,
    { pending: one('Pending', Pending) },
    sequence(
      {
        uniqueItemId: one('UniqueItemId', UniqueItemId),
        uniqueUserId: optional('UniqueUserId', UniqueUserId),
        /** When the loan ends. */
        dateDue: optional('DateDue', dateTime),
        dateForReturn: optional('DateForReturn', dateTime),
        renewalCount: optional('RenewalCount', nonNegativeInteger),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
);
/** The extended loan, or word that the decision will come later. */
export type RenewItemResponse = Value<typeof renewItemResponse>;
export const RenewItemResponse: Model<RenewItemResponse> = renewItemResponse;

const itemRenewed = sequence(
  Initiation,
  {
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    /** When the loan ends. */
    dateDue: one('DateDue', dateTime),
    renewalCount: optional('RenewalCount', nonNegativeInteger),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  OptionalFields,
);
/** Tells that a loan has been extended. */
export interface ItemRenewed extends Value<typeof itemRenewed> {}
export const ItemRenewed: Model<ItemRenewed> = itemRenewed;

const checkInItem = sequence(
  Update,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  WantedElements,
);
/** Asks for an item to be recorded as returned. */
export interface CheckInItem extends Value<typeof checkInItem> {}
export const CheckInItem: Model<CheckInItem> = checkInItem;

const checkInItemResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      {
        uniqueItemId: one('UniqueItemId', UniqueItemId),
        uniqueUserId: optional('UniqueUserId', UniqueUserId),
        routingInformation: optional('RoutingInformation', RoutingInformation),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
);
/** Confirms the return, and says where the item goes next. */
export type CheckInItemResponse = Value<typeof checkInItemResponse>;
export const CheckInItemResponse: Model<CheckInItemResponse> = checkInItemResponse;

const itemCheckedIn = sequence(
  Initiation,
  {
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    routingInformation: optional('RoutingInformation', RoutingInformation),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  OptionalFields,
);
/** Tells that an item has been returned. */
export interface ItemCheckedIn extends Value<typeof itemCheckedIn> {}
export const ItemCheckedIn: Model<ItemCheckedIn> = itemCheckedIn;
