import { choice, many, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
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

/** Asks about a request. */
export const LookupRequest = sequence(
  Initiation,
  RequestKey,
  { requestElementType: many('RequestElementType', SchemeValuePair) },
  WantedElements,
  Extensible,
);

/** What was asked about a request. */
export const LookupRequestResponse = sequence(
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

/** Asks for an item or a title to be held, lent or copied for a user. */
export const RequestItem = sequence(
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

/** The request that was placed. */
export const RequestItemResponse = sequence(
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

/** Asks for a request to be changed. */
export const UpdateRequestItem = sequence(
  Update,
  RequestKey,
  {
    deleteRequestFields: optional('DeleteRequestFields', RequestFields),
    addRequestFields: optional('AddRequestFields', RequestFields),
  },
  WantedElements,
  Extensible,
);

/** The request as it now stands. */
export const UpdateRequestItemResponse = sequence(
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

/** Asks for a request to be withdrawn. */
export const CancelRequestItem = sequence(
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

/** Confirms that the request was withdrawn. */
export const CancelRequestItemResponse = sequence(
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

/** Tells that a request was placed. */
export const ItemRequested = sequence(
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

/** Tells that a request was changed. */
export const ItemRequestUpdated = sequence(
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

/** Tells that a request was withdrawn. */
export const ItemRequestCancelled = sequence(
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
