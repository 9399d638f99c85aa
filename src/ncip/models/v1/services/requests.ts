import {
  choice,
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { UserOrCredentials } from '../elements/authentication.js';
import { UniqueBibliographicId } from '../elements/bibliographic.js';
import { Amount, FiscalTransactionInformation, OfferedFees } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import {
  ItemOrRequest,
  UniqueItemId,
  UniqueRequestId,
  UniqueUserId,
} from '../elements/identifiers.js';
import { RequestPeriod } from '../elements/periods.js';
import { Problem } from '../elements/problems.js';
import { RequestFields } from '../elements/transactions.js';
import { dateTime, positiveInteger, SchemeValuePair } from '../elements/values.js';
import { Failure, FailureWithTerms, OptionalFields, WantedElements } from './common.js';

const requestItem = sequence(
  Update,
  UserOrCredentials,
  choice(
    { uniqueItemId: one('UniqueItemId', UniqueItemId) },
    { uniqueBibliographicId: one('UniqueBibliographicId', UniqueBibliographicId) },
  ),
  {
    uniqueRequestId: optional('UniqueRequestId', UniqueRequestId),
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: one('RequestScopeType', SchemeValuePair),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  RequestPeriod,
  OfferedFees,
  {
    acknowledgedItemUseRestrictionType: many('AcknowledgedItemUseRestrictionType', SchemeValuePair),
  },
  WantedElements,
);
/** Asks for an item, or any copy of a title, to be held or supplied for a user. */
export type RequestItem = Value<typeof requestItem>;
export const RequestItem: Model<RequestItem> = requestItem;

const requestItemResponse = sequence(
  Answer,
  choice(
    FailureWithTerms,
    sequence(
      ItemOrRequest,
      {
        uniqueUserId: one('UniqueUserId', UniqueUserId),
        /** The kind of request, such as a hold. */
        requestType: one('RequestType', SchemeValuePair),
        /** Whether one copy is wanted, or any copy of a title. */
        requestScopeType: one('RequestScopeType', SchemeValuePair),
        shippingInformation: optional('ShippingInformation', ShippingInformation),
        dateAvailable: optional('DateAvailable', dateTime),
        holdPickupDate: optional('HoldPickupDate', dateTime),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
);
/** The request that was placed. */
export type RequestItemResponse = Value<typeof requestItemResponse>;
export const RequestItemResponse: Model<RequestItemResponse> = requestItemResponse;

const itemRequested = sequence(
  Initiation,
  { uniqueUserId: one('UniqueUserId', UniqueUserId) },
  choice(
    { uniqueItemId: one('UniqueItemId', UniqueItemId) },
    {
      uniqueBibliographicId: one('UniqueBibliographicId', UniqueBibliographicId),
      uniqueRequestId: one('UniqueRequestId', UniqueRequestId),
    },
  ),
  {
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: one('RequestScopeType', SchemeValuePair),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  RequestPeriod,
  {
    /** When the patron asked for the item. */
    dateOfUserRequest: optional('DateOfUserRequest', dateTime),
    dateAvailable: optional('DateAvailable', dateTime),
  },
  OptionalFields,
);
/** Tells that a request has been placed. */
export type ItemRequested = Value<typeof itemRequested>;
export const ItemRequested: Model<ItemRequested> = itemRequested;

/** A request, by its user, item and type or by its key. */
const requestKey = choice(
  sequence(UserOrCredentials, {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
  }),
  { uniqueRequestId: one('UniqueRequestId', UniqueRequestId) },
);

const lookupRequest = sequence(
  Initiation,
  requestKey,
  { requestElementType: many('RequestElementType', SchemeValuePair) },
  WantedElements,
);
/** Asks about a request. New in 1.01; its content is inferred from version 2's. */
export type LookupRequest = Value<typeof lookupRequest>;
export const LookupRequest: Model<LookupRequest> = lookupRequest;

const lookupRequestResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      ItemOrRequest,
      {
        uniqueUserId: optional('UniqueUserId', UniqueUserId),
        /** The kind of request, such as a hold. */
        requestType: optional('RequestType', SchemeValuePair),
        /** Whether one copy is wanted, or any copy of a title. */
        requestScopeType: optional('RequestScopeType', SchemeValuePair),
        requestStatusType: optional('RequestStatusType', SchemeValuePair),
        holdQueuePosition: optional('HoldQueuePosition', positiveInteger),
        shippingInformation: optional('ShippingInformation', ShippingInformation),
        earliestDateNeeded: optional('EarliestDateNeeded', dateTime),
        needBeforeDate: optional('NeedBeforeDate', dateTime),
        pickupDate: optional('PickupDate', dateTime),
        pickupExpiryDate: optional('PickupExpiryDate', dateTime),
        /** When the patron asked for the item. */
        dateOfUserRequest: optional('DateOfUserRequest', dateTime),
        dateAvailable: optional('DateAvailable', dateTime),
      },
      OfferedFees,
      OptionalFields,
    ),
  ),
);
/** What was asked about a request. New in 1.01; its content is inferred from version 2's. */
export type LookupRequestResponse = Value<typeof lookupRequestResponse>;
export const LookupRequestResponse: Model<LookupRequestResponse> = lookupRequestResponse;

/** What to take from a request, and what to add. */
const requestChanges = {
  deleteRequestFields: optional('DeleteRequestFields', RequestFields),
  addRequestFields: optional('AddRequestFields', RequestFields),
};

const updateRequestItem = sequence(Update, requestKey, requestChanges, WantedElements);
/** Asks for a request to be changed. */
export type UpdateRequestItem = Value<typeof updateRequestItem>;
export const UpdateRequestItem: Model<UpdateRequestItem> = updateRequestItem;

const updateRequestItemResponse = sequence(
  Answer,
  choice(
    { problem: one('Problem', Problem), requiredFeeAmount: optional('RequiredFeeAmount', Amount) },
    sequence(
      {
        uniqueItemId: one('UniqueItemId', UniqueItemId),
        uniqueUserId: one('UniqueUserId', UniqueUserId),
        /** The kind of request, such as a hold. */
        requestType: one('RequestType', SchemeValuePair),
        /** Whether one copy is wanted, or any copy of a title. */
        requestScopeType: one('RequestScopeType', SchemeValuePair),
        dateAvailable: optional('DateAvailable', dateTime),
        holdPickupDate: optional('HoldPickupDate', dateTime),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
);
/** The request as it now stands. */
export type UpdateRequestItemResponse = Value<typeof updateRequestItemResponse>;
export const UpdateRequestItemResponse: Model<UpdateRequestItemResponse> =
  updateRequestItemResponse;

const itemRequestUpdated = sequence(
  Initiation,
  choice(
    {
      uniqueUserId: one('UniqueUserId', UniqueUserId),
      uniqueItemId: one('UniqueItemId', UniqueItemId),
      /** The kind of request, such as a hold. */
      requestType: one('RequestType', SchemeValuePair),
    },
    { uniqueRequestId: one('UniqueRequestId', UniqueRequestId) },
  ),
  requestChanges,
  OptionalFields,
);
/** Tells that a request has changed. */
export type ItemRequestUpdated = Value<typeof itemRequestUpdated>;
export const ItemRequestUpdated: Model<ItemRequestUpdated> = itemRequestUpdated;

const cancelRequestItem = sequence(
  Update,
  UserOrCredentials,
  ItemOrRequest,
  {
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: optional('RequestScopeType', SchemeValuePair),
  },
  OfferedFees,
  WantedElements,
);
/** Asks for a request to be withdrawn. */
export type CancelRequestItem = Value<typeof cancelRequestItem>;
export const CancelRequestItem: Model<CancelRequestItem> = cancelRequestItem;

const cancelRequestItemResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      ItemOrRequest,
      {
        uniqueUserId: one('UniqueUserId', UniqueUserId),
        fiscalTransactionInformation: optional(
          'FiscalTransactionInformation',
          FiscalTransactionInformation,
        ),
      },
      OptionalFields,
    ),
  ),
);
/** Confirms that the request is withdrawn. */
export type CancelRequestItemResponse = Value<typeof cancelRequestItemResponse>;
export const CancelRequestItemResponse: Model<CancelRequestItemResponse> =
  cancelRequestItemResponse;

const itemRequestCancelled = sequence(
  Initiation,
  { uniqueUserId: one('UniqueUserId', UniqueUserId) },
  ItemOrRequest,
  {
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: optional('RequestScopeType', SchemeValuePair),
    fiscalTransactionInformation: optional(
      'FiscalTransactionInformation',
      FiscalTransactionInformation,
    ),
  },
  OptionalFields,
);
/** Tells that a request has been withdrawn. */
export type ItemRequestCancelled = Value<typeof itemRequestCancelled>;
export const ItemRequestCancelled: Model<ItemRequestCancelled> = itemRequestCancelled;
