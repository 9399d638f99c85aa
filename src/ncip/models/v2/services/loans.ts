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
import { dateTime, flag, nonNegativeInteger } from '../../../../core/values/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { UserOrAuthentication } from '../elements/authentication.js';
import { Extensible } from '../elements/ext.js';
import { FeeConsent, FiscalTransactionInformation } from '../elements/fees.js';
import { ItemId, RequestId, UserId } from '../elements/identifiers.js';
import { ElectronicResource } from '../elements/items.js';
import { Pending } from '../elements/loans.js';
import { RoutingInformation } from '../elements/locations.js';
import { LoanPeriod } from '../elements/periods.js';
import { Failure } from '../elements/problems.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { FailureWithTerms, OptionalFields, WantedElements } from './common.js';
import { Answer, Initiation, Update } from './envelope.js';

const checkOutItem = sequence(
  Update,
  UserOrAuthentication,
  { itemId: one('ItemId', ItemId), requestId: optional('RequestId', RequestId) },
  FeeConsent,
  {
    acknowledgedItemUseRestrictionType: many('AcknowledgedItemUseRestrictionType', SchemeValuePair),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
    resourceDesired: optional('ResourceDesired', flag),
    /** The due date that is asked for. */
    desiredDateDue: optional('DesiredDateDue', dateTime),
  },
  WantedElements,
  Extensible,
);
/** Asks for an item to be lent to a user. */
export type CheckOutItem = Value<typeof checkOutItem>;
export const CheckOutItem: Model<CheckOutItem> = checkOutItem;

const checkOutItemResponse = sequence(
  Answer,
  choice(
    FailureWithTerms,
    sequence(
      { itemId: one('ItemId', ItemId), userId: one('UserId', UserId) },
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
  Extensible,
);
/** The loan that was made. */
export type CheckOutItemResponse = Value<typeof checkOutItemResponse>;
export const CheckOutItemResponse: Model<CheckOutItemResponse> = checkOutItemResponse;

const undoCheckOutItem = sequence(
  Update,
  { itemId: one('ItemId', ItemId) },
  maybe(UserOrAuthentication),
  { requestId: optional('RequestId', RequestId) },
  Extensible,
);
/** Asks for a loan to be taken back as if it had not been made. */
export type UndoCheckOutItem = Value<typeof undoCheckOutItem>;
export const UndoCheckOutItem: Model<UndoCheckOutItem> = undoCheckOutItem;

const undoCheckOutItemResponse = sequence(
  Answer,
  choice(Failure, {
    itemId: one('ItemId', ItemId),
    userId: optional('UserId', UserId),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  }),
  Extensible,
);
/** Confirms that the loan was undone. */
export type UndoCheckOutItemResponse = Value<typeof undoCheckOutItemResponse>;
export const UndoCheckOutItemResponse: Model<UndoCheckOutItemResponse> = undoCheckOutItemResponse;

const renewItem = sequence(
  Update,
  UserOrAuthentication,
  { itemId: one('ItemId', ItemId) },
  WantedElements,
  {
    /** The due date that is asked for. */
    desiredDateDue: optional('DesiredDateDue', dateTime),
    desiredDateForReturn: optional('DesiredDateForReturn', dateTime),
  },
  FeeConsent,
  {
    acknowledgedItemUseRestrictionType: many('AcknowledgedItemUseRestrictionType', SchemeValuePair),
  },
  Extensible,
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
        itemId: one('ItemId', ItemId),
        userId: optional('UserId', UserId),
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
  Extensible,
);
/** The new due date, or that the decision is pending. */
export type RenewItemResponse = Value<typeof renewItemResponse>;
export const RenewItemResponse: Model<RenewItemResponse> = renewItemResponse;

const checkInItem = sequence(Update, { itemId: one('ItemId', ItemId) }, WantedElements, Extensible);
/** Asks for an item to be recorded as returned. */
export interface CheckInItem extends Value<typeof checkInItem> {}
export const CheckInItem: Model<CheckInItem> = checkInItem;

const checkInItemResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      {
        itemId: one('ItemId', ItemId),
        userId: optional('UserId', UserId),
        routingInformation: optional('RoutingInformation', RoutingInformation),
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
/** Confirms the return, and may say where the item goes next. */
export type CheckInItemResponse = Value<typeof checkInItemResponse>;
export const CheckInItemResponse: Model<CheckInItemResponse> = checkInItemResponse;

const itemCheckedOut = sequence(
  Initiation,
  {
    userId: one('UserId', UserId),
    itemId: one('ItemId', ItemId),
    requestId: optional('RequestId', RequestId),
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
  Extensible,
);
/** Tells that an item was lent. */
export type ItemCheckedOut = Value<typeof itemCheckedOut>;
export const ItemCheckedOut: Model<ItemCheckedOut> = itemCheckedOut;

const itemRenewed = sequence(
  Initiation,
  {
    userId: optional('UserId', UserId),
    itemId: one('ItemId', ItemId),
    /** When the loan ends. */
    dateDue: one('DateDue', dateTime),
    renewalCount: optional('RenewalCount', nonNegativeInteger),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  OptionalFields,
  Extensible,
);
/** Tells that a loan was extended. */
export interface ItemRenewed extends Value<typeof itemRenewed> {}
export const ItemRenewed: Model<ItemRenewed> = itemRenewed;

const itemCheckedIn = sequence(
  Initiation,
  {
    userId: optional('UserId', UserId),
    itemId: one('ItemId', ItemId),
    routingInformation: optional('RoutingInformation', RoutingInformation),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  OptionalFields,
  Extensible,
);
/** Tells that an item was returned. */
export interface ItemCheckedIn extends Value<typeof itemCheckedIn> {}
export const ItemCheckedIn: Model<ItemCheckedIn> = itemCheckedIn;
