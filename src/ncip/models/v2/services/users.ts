import {
  choice,
  type Model,
  many,
  maybe,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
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

const lookupUser = sequence(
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
/** Asks about a user, or checks what a user presented. */
export type LookupUser = Value<typeof lookupUser>;
export const LookupUser: Model<LookupUser> = lookupUser;

const lookupUserResponse = sequence(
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
/** The user's id, and what was asked about them. */
export type LookupUserResponse = Value<typeof lookupUserResponse>;
export const LookupUserResponse: Model<LookupUserResponse> = lookupUserResponse;

const createUser = sequence(
  Update,
  maybe(UserOrAuthentication),
  { nameInformation: one('NameInformation', NameInformation) },
  UserParticulars,
  Extensible,
);
/** Asks for a record of a user to be made. */
export type CreateUser = Value<typeof createUser>;
export const CreateUser: Model<CreateUser> = createUser;

const createUserResponse = sequence(
  Answer,
  choice(Failure, { userId: one('UserId', UserId) }),
  Extensible,
);
/** The id of the new user. */
export type CreateUserResponse = Value<typeof createUserResponse>;
export const CreateUserResponse: Model<CreateUserResponse> = createUserResponse;

const updateUser = sequence(
  Update,
  UserOrAuthentication,
  {
    deleteUserFields: optional('DeleteUserFields', UserFields),
    addUserFields: optional('AddUserFields', UserFields),
  },
  Extensible,
);
/** Asks for a user's record to be changed. */
export type UpdateUser = Value<typeof updateUser>;
export const UpdateUser: Model<UpdateUser> = updateUser;

const updateUserResponse = sequence(
  Answer,
  choice(Failure, { userId: one('UserId', UserId) }),
  Extensible,
);
/** Confirms the change to a user. */
export type UpdateUserResponse = Value<typeof updateUserResponse>;
export const UpdateUserResponse: Model<UpdateUserResponse> = updateUserResponse;

const deleteUser = sequence(Update, UserOrAuthentication, Extensible);
/** Asks for a user's record to be removed. */
export type DeleteUser = Value<typeof deleteUser>;
export const DeleteUser: Model<DeleteUser> = deleteUser;

const deleteUserResponse = sequence(
  Answer,
  choice(Failure, { userId: one('UserId', UserId) }),
  Extensible,
);
/** The id of the user who was removed. */
export type DeleteUserResponse = Value<typeof deleteUserResponse>;
export const DeleteUserResponse: Model<DeleteUserResponse> = deleteUserResponse;

const userCreated = sequence(
  Initiation,
  { userId: one('UserId', UserId), nameInformation: one('NameInformation', NameInformation) },
  UserParticulars,
  Extensible,
);
/** Tells that a record of a user was made. */
export interface UserCreated extends Value<typeof userCreated> {}
export const UserCreated: Model<UserCreated> = userCreated;

const userUpdated = sequence(
  Initiation,
  {
    userId: one('UserId', UserId),
    deleteUserFields: optional('DeleteUserFields', UserFields),
    addUserFields: optional('AddUserFields', UserFields),
  },
  Extensible,
);
/** Tells that a user's record was changed. */
export interface UserUpdated extends Value<typeof userUpdated> {}
export const UserUpdated: Model<UserUpdated> = userUpdated;
