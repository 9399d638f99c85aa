import {
  choice,
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { ShippingInformation } from './addresses.js';
import { Amount, OfferedFees } from './fees.js';
import { ItemOrRequest, UniqueItemId, UniqueUserId } from './identifiers.js';
import { RequestPeriod } from './periods.js';
import { dateTime, nonNegativeInteger, positiveInteger, SchemeValuePair } from './values.js';

const userReference = sequence({ uniqueUserId: one('UniqueUserId', UniqueUserId) });
/** Names a user who has an item or waits for it. */
export interface UserReference extends Value<typeof userReference> {}
const UserReference: Model<UserReference> = userReference;

const itemTransaction = sequence({
  currentBorrower: optional('CurrentBorrower', UserReference),
  currentRequester: many('CurrentRequester', UserReference),
});
/** Who has an item, and who waits for it. */
export interface ItemTransaction extends Value<typeof itemTransaction> {}
export const ItemTransaction: Model<ItemTransaction> = itemTransaction;

const loanedItem = sequence(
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
/** One of a user's loans. */
export type LoanedItem = Value<typeof loanedItem>;
const LoanedItem: Model<LoanedItem> = loanedItem;

const loanedItemsCount = sequence(
  choice(
    { circulationStatus: one('CirculationStatus', SchemeValuePair) },
    { itemUseRestrictionType: one('ItemUseRestrictionType', SchemeValuePair) },
  ),
  { loanedItemCountValue: one('LoanedItemCountValue', nonNegativeInteger) },
);
/** How many loans of one kind a user has. */
export type LoanedItemsCount = Value<typeof loanedItemsCount>;
export const LoanedItemsCount: Model<LoanedItemsCount> = loanedItemsCount;

const requestedItem = sequence(ItemOrRequest, {
  /** The kind of request, such as a hold. */
  requestType: one('RequestType', SchemeValuePair),
  requestStatusType: one('RequestStatusType', SchemeValuePair),
  datePlaced: one('DatePlaced', dateTime),
  pickupDate: optional('PickupDate', dateTime),
  pickupExpiryDate: optional('PickupExpiryDate', dateTime),
  reminderLevel: optional('ReminderLevel', positiveInteger),
  holdQueuePosition: optional('HoldQueuePosition', positiveInteger),
});
/** One of a user's requests. */
export type RequestedItem = Value<typeof requestedItem>;
const RequestedItem: Model<RequestedItem> = requestedItem;

const requestedItemsCount = sequence(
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
/** How many requests of one kind a user has. */
export type RequestedItemsCount = Value<typeof requestedItemsCount>;
export const RequestedItemsCount: Model<RequestedItemsCount> = requestedItemsCount;

const userTransaction = sequence({
  requestedItem: many('RequestedItem', RequestedItem),
  loanedItem: many('LoanedItem', LoanedItem),
});
/** A user's requests and loans. */
export interface UserTransaction extends Value<typeof userTransaction> {}
export const UserTransaction: Model<UserTransaction> = userTransaction;

const requestFields = sequence(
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
/** The parts of a request that are added or deleted. */
export interface RequestFields extends Value<typeof requestFields> {}
export const RequestFields: Model<RequestFields> = requestFields;

const pending = sequence({ dateOfExpectedReply: optional('DateOfExpectedReply', dateTime) });
/** Says that a renewal is not decided yet. */
export interface Pending extends Value<typeof pending> {}
export const Pending: Model<Pending> = pending;
