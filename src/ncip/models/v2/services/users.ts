import { choice, many, maybe, one, optional, sequence } from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { UserOrAuthentication } from '../elements/authentication.js';
import { Extensible } from '../elements/ext.js';
import { UserFiscalAccount } from '../elements/fees.js';
import { UserId } from '../elements/identifiers.js';
import { LoanedItem, LoanedItemsCount } from '../elements/loans.js';
import { NameInformation } from '../elements/names.js';
import { Failure } from '../elements/problems.js';
import { RequestedItem, RequestedItemsCount } from '../elements/requests.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { UserFields, UserOptionalFields, UserParticulars } from '../elements/users.js';
import { Answer, Initiation, Update } from './envelope.js';

/** Asks about a user, or checks what a user presented. */
export const LookupUser = sequence(
  Initiation,
  UserOrAuthentication,
  {
    /** A part of the patron's record that the response is to have. */
    userElementType: many('UserElementType', SchemeValuePair),
    loanedItemsDesired: optional('LoanedItemsDesired', flag),
    requestedItemsDesired: optional('RequestedItemsDesired', flag),
    userFiscalAccountDesired: optional('UserFiscalAccountDesired', flag),
  },
  Extensible,
);

/** The user's id, and what was asked about them. */
export const LookupUserResponse = sequence(
  Answer,
  choice(Failure, {
    userId: one('UserId', UserId),
    userFiscalAccount: many('UserFiscalAccount', UserFiscalAccount),
    loanedItemsCount: many('LoanedItemsCount', LoanedItemsCount),
    loanedItem: many('LoanedItem', LoanedItem),
    requestedItemsCount: many('RequestedItemsCount', RequestedItemsCount),
    requestedItem: many('RequestedItem', RequestedItem),
    userOptionalFields: optional('UserOptionalFields', UserOptionalFields),
  }),
  Extensible,
);

/** Asks for a record of a user to be made. */
export const CreateUser = sequence(
  Update,
  maybe(UserOrAuthentication),
  { nameInformation: one('NameInformation', NameInformation) },
  UserParticulars,
  Extensible,
);

/** The id of the new user. */
export const CreateUserResponse = sequence(
  Answer,
  choice(Failure, { userId: one('UserId', UserId) }),
  Extensible,
);

/** Asks for a user's record to be changed. */
export const UpdateUser = sequence(
  Update,
  UserOrAuthentication,
  {
    deleteUserFields: optional('DeleteUserFields', UserFields),
    addUserFields: optional('AddUserFields', UserFields),
  },
  Extensible,
);

/** Confirms the change to a user. */
export const UpdateUserResponse = sequence(
  Answer,
  choice(Failure, { userId: one('UserId', UserId) }),
  Extensible,
);

/** Asks for a user's record to be removed. */
export const DeleteUser = sequence(Update, UserOrAuthentication, Extensible);

/** The id of the user who was removed. */
export const DeleteUserResponse = sequence(
  Answer,
  choice(Failure, { userId: one('UserId', UserId) }),
  Extensible,
);

/** Tells that a record of a user was made. */
export const UserCreated = sequence(
  Initiation,
  { userId: one('UserId', UserId), nameInformation: one('NameInformation', NameInformation) },
  UserParticulars,
  Extensible,
);

/** Tells that a user's record was changed. */
export const UserUpdated = sequence(
  Initiation,
  {
    userId: one('UserId', UserId),
    deleteUserFields: optional('DeleteUserFields', UserFields),
    addUserFields: optional('AddUserFields', UserFields),
  },
  Extensible,
);
