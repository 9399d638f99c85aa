import { choice, many, one, optional, sequence } from '../../../../core/model/index.js';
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

/** Asks for an item, or any copy of a title, to be held or supplied for a user. */
export const RequestItem = sequence(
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

/** The request that was placed. */
export const RequestItemResponse = sequence(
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

/** Tells that a request has been placed. */
export const ItemRequested = sequence(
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

/** A request, by its user, item and type or by its key. */
const requestKey = choice(
  sequence(UserOrCredentials, {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
  }),
  { uniqueRequestId: one('UniqueRequestId', UniqueRequestId) },
);

/** Asks about a request. New in 1.01; its content is inferred from version 2's. */
export const LookupRequest = sequence(
  Initiation,
  requestKey,
  { requestElementType: many('RequestElementType', SchemeValuePair) },
  WantedElements,
);

/** What was asked about a request. New in 1.01; its content is inferred from version 2's. */
export const LookupRequestResponse = sequence(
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

/** What to take from a request, and what to add. */
const requestChanges = {
  deleteRequestFields: optional('DeleteRequestFields', RequestFields),
  addRequestFields: optional('AddRequestFields', RequestFields),
};

/** Asks for a request to be changed. */
export const UpdateRequestItem = sequence(Update, requestKey, requestChanges, WantedElements);

/** The request as it now stands. */
export const UpdateRequestItemResponse = sequence(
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

/** Tells that a request has changed. */
export const ItemRequestUpdated = sequence(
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

/** Asks for a request to be withdrawn. */
export const CancelRequestItem = sequence(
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

/** Confirms that the request is withdrawn. */
export const CancelRequestItemResponse = sequence(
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

/** Tells that a request has been withdrawn. */
export const ItemRequestCancelled = sequence(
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
