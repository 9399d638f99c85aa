import { refusal } from '../../core/error.js';
import type { Data } from '../../core/model/types.js';
import { ncipSchemes } from '../codes/index.js';
import { REQUEST_SCOPE, REQUEST_TYPE, REQUESTED_ACTION } from './departures.js';
import { Parts } from './parts.js';
import { type DcbService, USER_ELEMENT_TYPES } from './services.js';

function ids(parts: Parts, item?: 'itemBarcode'): Data {
  return { uniqueUserId: parts.userId(), uniqueItemId: parts.itemId(item) };
}

function described(parts: Parts): Data {
  return {
    ...ids(parts),
    itemOptionalFields: parts.itemFields(),
    userOptionalFields: parts.userFields(),
  };
}

function withDueDate(parts: Parts): Data {
  return { ...described(parts), dateDue: parts.flat.dueDate };
}

function checkOut(parts: Parts): Data {
  return { mandatedAction: parts.mandatedAction(), ...ids(parts, 'itemBarcode') };
}

function hold(parts: Parts): Data {
  return { requestType: parts.pair('RequestType', REQUEST_TYPE.value, ncipSchemes.requestType) };
}

/** The DTD allows one way to name the user. The profile's comes first, then the broker's. */
function userToLookUp(parts: Parts): Data {
  const { userId, patronBarcode, credentials, toAgency, userAgency = toAgency } = parts.flat;
  if (userId !== undefined)
    return { uniqueUserId: new Parts({ ...parts.flat, userAgency }).userId() };
  if (patronBarcode) return { visibleUserId: parts.patronBarcode() };
  if (credentials) return { authenticationInput: parts.credentials() };
  throw refusal('missing', 'LookupUser needs userId, patronBarcode or credentials.');
}

/** What follows the header in each service, with the elements that a real broker sends. */
export const requestBodies: Readonly<Record<DcbService, (parts: Parts) => Data>> = {
  AuthenticateUser: (parts) => ({ authenticationInput: parts.credentials() }),
  LookupUser: (parts) => ({
    ...userToLookUp(parts),
    userElementType: (parts.flat.userElementTypes ?? USER_ELEMENT_TYPES).map((type) =>
      parts.pair('UserElementType', type, ncipSchemes.userElementType),
    ),
  }),
  AcceptItem: (parts) => ({
    ...described(parts),
    mandatedAction: parts.mandatedAction(),
    uniqueRequestId: parts.requestId(),
    requestedActionType: parts.pair(
      'RequestedActionType',
      parts.flat.requestedAction ?? REQUESTED_ACTION.value,
      ncipSchemes.requestedActionType,
    ),
  }),
  CheckInItem: (parts) => ({
    mandatedAction: parts.mandatedAction(),
    uniqueItemId: parts.itemId('itemBarcode'),
  }),
  CheckOutItem: checkOut,
  RenewItem: (parts) => ({ ...checkOut(parts), desiredDateDue: parts.flat.dueDate }),
  ItemCheckedIn: (parts) => ({
    uniqueItemId: parts.itemId(),
    itemOptionalFields: parts.itemFields(),
  }),
  ItemCheckedOut: withDueDate,
  ItemRecalled: withDueDate,
  ItemReceived: (parts) => ({ ...described(parts), dateReceived: parts.flat.transactionDate }),
  ItemRenewed: withDueDate,
  ItemRequestCancelled: (parts) => ({ ...ids(parts), ...hold(parts) }),
  ItemRequested: (parts) => ({
    ...described(parts),
    ...hold(parts),
    requestScopeType: parts.pair(
      'RequestScopeType',
      REQUEST_SCOPE.value,
      ncipSchemes.requestScopeType,
    ),
    shippingInformation: parts.shipping(),
    dateOfUserRequest: parts.flat.transactionDate,
  }),
  ItemShipped: (parts) => ({
    uniqueRequestId: parts.requestId(),
    uniqueItemId: parts.itemId(),
    dateShipped: parts.flat.transactionDate,
    shippingInformation: parts.shipping(),
    itemOptionalFields: parts.itemFields(),
  }),
};
