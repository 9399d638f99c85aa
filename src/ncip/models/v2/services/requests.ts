import {
  choice,
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { dateTime, positiveInteger } from '../../../../core/values/index.js';
import { ShippingInformation } from '../elements/addresses.js';
import { UserOrAuthentication } from '../elements/authentication.js';
import { Extensible } from '../elements/ext.js';
import { FeeConsent, FiscalTransactionInformation } from '../elements/fees.js';
import {
  BibliographicId,
  ItemId,
  ItemOrRequest,
  RequestId,
  UserId,
} from '../elements/identifiers.js';
import { ItemOptionalFields } from '../elements/items.js';
import { NeedPeriod } from '../elements/periods.js';
import { Failure } from '../elements/problems.js';
import { Pickup, RequestFields, RequestKey } from '../elements/requests.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { FailureWithTerms, OptionalFields, WantedElements } from './common.js';
import { Answer, Initiation, Update } from './envelope.js';

const lookupRequest = sequence(
  Initiation,
  RequestKey,
  { requestElementType: many('RequestElementType', SchemeValuePair) },
  WantedElements,
  Extensible,
);
/** Asks about a request. */
export type LookupRequest = Value<typeof lookupRequest>;
export const LookupRequest: Model<LookupRequest> = lookupRequest;

const lookupRequestResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      ItemOrRequest,
      {
        userId: optional('UserId', UserId),
        /** The kind of request, such as a hold. */
        requestType: optional('RequestType', SchemeValuePair),
        /** Whether one copy is wanted, or any copy of a title. */
        requestScopeType: optional('RequestScopeType', SchemeValuePair),
        requestStatusType: optional('RequestStatusType', SchemeValuePair),
        holdQueuePosition: optional('HoldQueuePosition', positiveInteger),
        shippingInformation: optional('ShippingInformation', ShippingInformation),
      },
      NeedPeriod,
      { pickupDate: optional('PickupDate', dateTime) },
      Pickup,
      {
        /** When the patron asked for the item. */
        dateOfUserRequest: optional('DateOfUserRequest', dateTime),
        dateAvailable: optional('DateAvailable', dateTime),
      },
      FeeConsent,
      OptionalFields,
    ),
  ),
  Extensible,
);
/** What was asked about a request. */
export type LookupRequestResponse = Value<typeof lookupRequestResponse>;
export const LookupRequestResponse: Model<LookupRequestResponse> = lookupRequestResponse;

const requestItem = sequence(
  Update,
  UserOrAuthentication,
  choice(
    { itemId: oneOrMore('ItemId', ItemId) },
    {
      bibliographicId: oneOrMore('BibliographicId', BibliographicId),
      itemId: many('ItemId', ItemId),
    },
  ),
  {
    requestId: optional('RequestId', RequestId),
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: one('RequestScopeType', SchemeValuePair),
    itemOptionalFields: optional('ItemOptionalFields', ItemOptionalFields),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  NeedPeriod,
  Pickup,
  FeeConsent,
  {
    acknowledgedItemUseRestrictionType: many('AcknowledgedItemUseRestrictionType', SchemeValuePair),
  },
  WantedElements,
  Extensible,
);
/** Asks for an item or a title to be held, lent or copied for a user. */
export type RequestItem = Value<typeof requestItem>;
export const RequestItem: Model<RequestItem> = requestItem;

const requestItemResponse = sequence(
  Answer,
  choice(
    FailureWithTerms,
    sequence(
      ItemOrRequest,
      {
        userId: one('UserId', UserId),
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
  Extensible,
);
/** The request that was placed. */
export type RequestItemResponse = Value<typeof requestItemResponse>;
export const RequestItemResponse: Model<RequestItemResponse> = requestItemResponse;

const updateRequestItem = sequence(
  Update,
  RequestKey,
  {
    deleteRequestFields: optional('DeleteRequestFields', RequestFields),
    addRequestFields: optional('AddRequestFields', RequestFields),
  },
  WantedElements,
  Extensible,
);
/** Asks for a request to be changed. */
export type UpdateRequestItem = Value<typeof updateRequestItem>;
export const UpdateRequestItem: Model<UpdateRequestItem> = updateRequestItem;

const updateRequestItemResponse = sequence(
  Answer,
  choice(
    FailureWithTerms,
    sequence(
      {
        itemId: one('ItemId', ItemId),
        userId: one('UserId', UserId),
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
  Extensible,
);
/** The request as it now stands. */
export type UpdateRequestItemResponse = Value<typeof updateRequestItemResponse>;
export const UpdateRequestItemResponse: Model<UpdateRequestItemResponse> =
  updateRequestItemResponse;

const cancelRequestItem = sequence(
  Update,
  UserOrAuthentication,
  ItemOrRequest,
  {
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: optional('RequestScopeType', SchemeValuePair),
  },
  FeeConsent,
  WantedElements,
  Extensible,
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
        userId: one('UserId', UserId),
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
/** Confirms that the request was withdrawn. */
export type CancelRequestItemResponse = Value<typeof cancelRequestItemResponse>;
export const CancelRequestItemResponse: Model<CancelRequestItemResponse> =
  cancelRequestItemResponse;

const itemRequested = sequence(
  Initiation,
  { userId: one('UserId', UserId) },
  choice(
    { itemId: one('ItemId', ItemId) },
    {
      bibliographicId: one('BibliographicId', BibliographicId),
      requestId: one('RequestId', RequestId),
    },
  ),
  {
    /** The kind of request, such as a hold. */
    requestType: one('RequestType', SchemeValuePair),
    /** Whether one copy is wanted, or any copy of a title. */
    requestScopeType: one('RequestScopeType', SchemeValuePair),
    shippingInformation: optional('ShippingInformation', ShippingInformation),
  },
  NeedPeriod,
  Pickup,
  {
    /** When the patron asked for the item. */
    dateOfUserRequest: optional('DateOfUserRequest', dateTime),
    dateAvailable: optional('DateAvailable', dateTime),
  },
  OptionalFields,
  Extensible,
);
/** Tells that a request was placed. */
export type ItemRequested = Value<typeof itemRequested>;
export const ItemRequested: Model<ItemRequested> = itemRequested;

const itemRequestUpdated = sequence(
  Initiation,
  choice(
    {
      userId: one('UserId', UserId),
      itemId: one('ItemId', ItemId),
      /** The kind of request, such as a hold. */
      requestType: one('RequestType', SchemeValuePair),
    },
    { requestId: one('RequestId', RequestId) },
  ),
  {
    deleteRequestFields: optional('DeleteRequestFields', RequestFields),
    addRequestFields: optional('AddRequestFields', RequestFields),
  },
  OptionalFields,
  Extensible,
);
/** Tells that a request was changed. */
export type ItemRequestUpdated = Value<typeof itemRequestUpdated>;
export const ItemRequestUpdated: Model<ItemRequestUpdated> = itemRequestUpdated;

const itemRequestCancelled = sequence(
  Initiation,
  { userId: one('UserId', UserId) },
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
  Extensible,
);
/** Tells that a request was withdrawn. */
export type ItemRequestCancelled = Value<typeof itemRequestCancelled>;
export const ItemRequestCancelled: Model<ItemRequestCancelled> = itemRequestCancelled;
