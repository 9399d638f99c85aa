import { refusal } from '../../core/error.js';
import type { Data } from '../../core/model/types.js';
import { only } from '../flat/check.js';
import type { Parts } from '../flat/parts.js';
import { userFields } from '../flat/write-patron.js';
import { REQUEST_SCOPE, REQUEST_TYPE, REQUESTED_ACTION } from './departures.js';
import { type DcbService, USER_ELEMENT_TYPES } from './services.js';

/** The broker passes on no more of a patron than this. */
const PATRON: readonly string[] = ['patronBarcode', 'patronType', 'userAgency'];

function described(parts: Parts): Data {
  return {
    ...parts.ids('user', 'item'),
    itemOptionalFields: parts.itemFields(),
    userOptionalFields: userFields(parts.of(only(parts.flat, PATRON))),
  };
}

function withDueDate(parts: Parts): Data {
  return { ...described(parts), dateDue: parts.flat.dueDate };
}

function checkOut(parts: Parts): Data {
  return { mandatedAction: parts.mandatedAction(), ...parts.ids('user', 'item') };
}

function hold(parts: Parts): Data {
  return { requestType: parts.pair('RequestType', REQUEST_TYPE.value) };
}

/** The DTD allows one way to name the user. The profile's comes first, then the broker's. */
function userToLookUp(parts: Parts): Data {
  const { userId, patronBarcode, credentials, toAgency, userAgency = toAgency } = parts.flat;
  if (userId !== undefined) return parts.of({ userId, userAgency }).ids('user');
  if (patronBarcode) return { visibleUserId: parts.barcode('User') };
  if (credentials) return { authenticationInput: parts.credentials() };
  throw refusal('missing', 'LookupUser needs userId, patronBarcode or credentials.');
}

/** What follows the header in each service, with the elements that a real broker sends. */
export const requestBodies: Readonly<Record<DcbService, (parts: Parts) => Data>> = {
  AuthenticateUser: (parts) => ({ authenticationInput: parts.credentials() }),
  LookupUser: (parts) => ({
    ...userToLookUp(parts),
    userElementType: (parts.flat.userElementTypes ?? USER_ELEMENT_TYPES).map((type) =>
      parts.pair('UserElementType', type),
    ),
  }),
  AcceptItem: (parts) => ({
    ...described(parts),
    ...parts.ids('request'),
    mandatedAction: parts.mandatedAction(),
    requestedActionType: parts.pair(
      'RequestedActionType',
      parts.flat.requestedAction ?? REQUESTED_ACTION.value,
    ),
  }),
  CheckInItem: (parts) => ({ mandatedAction: parts.mandatedAction(), ...parts.ids('item') }),
  CheckOutItem: checkOut,
  RenewItem: (parts) => ({ ...checkOut(parts), desiredDateDue: parts.flat.dueDate }),
  ItemCheckedIn: (parts) => ({ ...parts.ids('item'), itemOptionalFields: parts.itemFields() }),
  ItemCheckedOut: withDueDate,
  ItemRecalled: withDueDate,
  ItemReceived: (parts) => ({ ...described(parts), dateReceived: parts.flat.transactionDate }),
  ItemRenewed: withDueDate,
  ItemRequestCancelled: (parts) => ({ ...parts.ids('user', 'item'), ...hold(parts) }),
  ItemRequested: (parts) => ({
    ...described(parts),
    ...hold(parts),
    requestScopeType: parts.pair('RequestScopeType', REQUEST_SCOPE.value),
    shippingInformation: parts.shipping(),
    dateOfUserRequest: parts.flat.transactionDate,
  }),
  ItemShipped: (parts) => ({
    ...parts.ids('request', 'item'),
    dateShipped: parts.flat.transactionDate,
    shippingInformation: parts.shipping(),
    itemOptionalFields: parts.itemFields(),
  }),
};
