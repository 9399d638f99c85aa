import { choice, many, one, optional, sequence } from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { ShippingInformation } from './addresses.js';
import { Amount, OfferedFees } from './fees.js';
import { ItemOrRequest, UniqueItemId, UniqueUserId } from './identifiers.js';
import { RequestPeriod } from './periods.js';
import { dateTime, nonNegativeInteger, positiveInteger, SchemeValuePair } from './values.js';

/** Names a user who has an item or waits for it. */
export const UserReference = sequence({ uniqueUserId: one('UniqueUserId', UniqueUserId) });

/** Who has an item, and who waits for it. */
export const ItemTransaction = sequence({
  currentBorrower: optional('CurrentBorrower', UserReference),
  currentRequester: many('CurrentRequester', UserReference),
});

/** One of a user's loans. */
export const LoanedItem = sequence(
  {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    reminderLevel: one('ReminderLevel', positiveInteger),
  },
  choice(
    {
      /** When the loan ends. */
      dateDue: one('DateDue', dateTime),
    },
    { indeterminateLoanPeriodFlag: one('IndeterminateLoanPeriodFlag', flag) },
  ),
  { amount: one('Amount', Amount) },
);

/** How many loans of one kind a user has. */
export const LoanedItemsCount = sequence(
  choice(
    { circulationStatus: one('CirculationStatus', SchemeValuePair) },
    { itemUseRestrictionType: one('ItemUseRestrictionType', SchemeValuePair) },
  ),
  { loanedItemCountValue: one('LoanedItemCountValue', nonNegativeInteger) },
);

/** One of a user's requests. */
export const RequestedItem = sequence(ItemOrRequest, {
  /** The kind of request, such as a hold. */
  requestType: one('RequestType', SchemeValuePair),
  requestStatusType: one('RequestStatusType', SchemeValuePair),
  datePlaced: one('DatePlaced', dateTime),
  pickupDate: optional('PickupDate', dateTime),
  pickupExpiryDate: optional('PickupExpiryDate', dateTime),
  reminderLevel: optional('ReminderLevel', positiveInteger),
  holdQueuePosition: optional('HoldQueuePosition', positiveInteger),
});

/** How many requests of one kind a user has. */
export const RequestedItemsCount = sequence(
  choice(
    {
      /** The kind of request, such as a hold. */
      requestType: one('RequestType', SchemeValuePair),
    },
    { circulationStatus: one('CirculationStatus', SchemeValuePair) },
    { itemUseRestrictionType: one('ItemUseRestrictionType', SchemeValuePair) },
  ),
  { requestedItemCountValue: one('RequestedItemCountValue', nonNegativeInteger) },
);

/** A user's requests and loans. */
export const UserTransaction = sequence({
  requestedItem: many('RequestedItem', RequestedItem),
  loanedItem: many('LoanedItem', LoanedItem),
});

/** The parts of a request that are added or deleted. */
export const RequestFields = sequence(
  {
    uniqueUserId: optional('UniqueUserId', UniqueUserId),
    uniqueItemId: optional('UniqueItemId', UniqueItemId),
    /** The kind of request, such as a hold. */
    requestType: optional('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: optional('RequestScopeType', SchemeValuePair),
    requestStatusType: optional('RequestStatusType', SchemeValuePair),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  RequestPeriod,
  {
    /** When the patron asked for the item. */
    dateOfUserRequest: optional('DateOfUserRequest', dateTime),
    dateAvailable: optional('DateAvailable', dateTime),
  },
  OfferedFees,
);

/** Says that a renewal is not decided yet. */
export const Pending = sequence({ dateOfExpectedReply: optional('DateOfExpectedReply', dateTime) });
