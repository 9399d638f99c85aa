import { choice, many, maybe, one, optional, sequence } from '../../../../core/model/index.js';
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

/** Asks for an item to be lent to a user. */
export const CheckOutItem = sequence(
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

/** The loan that was made. */
export const CheckOutItemResponse = sequence(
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

/** Asks for a loan to be taken back as if it had not been made. */
export const UndoCheckOutItem = sequence(
  Update,
  { itemId: one('ItemId', ItemId) },
  maybe(UserOrAuthentication),
  { requestId: optional('RequestId', RequestId) },
  Extensible,
);

/** Confirms that the loan was undone. */
export const UndoCheckOutItemResponse = sequence(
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

/** Asks for a loan to be extended. */
export const RenewItem = sequence(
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

/** The new due date, or that the decision is pending. */
export const RenewItemResponse = sequence(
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

/** Asks for an item to be recorded as returned. */
export const CheckInItem = sequence(
  Update,
  { itemId: one('ItemId', ItemId) },
  WantedElements,
  Extensible,
);

/** Confirms the return, and may say where the item goes next. */
export const CheckInItemResponse = sequence(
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

/** Tells that an item was lent. */
export const ItemCheckedOut = sequence(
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

/** Tells that a loan was extended. */
export const ItemRenewed = sequence(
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

/** Tells that an item was returned. */
export const ItemCheckedIn = sequence(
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
