import { choice, many, maybe, one, optional, sequence } from '../../../../core/model/index.js';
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

/** Asks for an item to be lent to a user. */
export const CheckOutItem = sequence(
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

/** The loan that was made. */
export const CheckOutItemResponse = sequence(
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

/** Tells that an item has been lent. */
export const ItemCheckedOut = sequence(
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

/** Asks for a loan to be taken back as if it had never been made. */
export const UndoCheckOutItem = sequence(
  Update,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  maybe(UserOrCredentials),
  { uniqueRequestId: optional('UniqueRequestId', UniqueRequestId) },
);

/** Confirms that the loan is undone. */
export const UndoCheckOutItemResponse = sequence(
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

/** Asks for a loan to be extended. */
export const RenewItem = sequence(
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

/** The extended loan, or word that the decision will come later. */
export const RenewItemResponse = sequence(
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

/** Tells that a loan has been extended. */
export const ItemRenewed = sequence(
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

/** Asks for an item to be recorded as returned. */
export const CheckInItem = sequence(
  Update,
  { uniqueItemId: one('UniqueItemId', UniqueItemId) },
  WantedElements,
);

/** Confirms the return, and says where the item goes next. */
export const CheckInItemResponse = sequence(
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

/** Tells that an item has been returned. */
export const ItemCheckedIn = sequence(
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
