import {
  choice,
  type Model,
  many,
  maybe,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { flag } from '../../../../core/values/index.js';
import { AuthenticationInput, UserOrCredentials } from '../elements/authentication.js';
import { UserFiscalAccount } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { UniqueUserId, VisibleUserId } from '../elements/identifiers.js';
import { UserNoticeDetails } from '../elements/notices.js';
import {
  LoanedItemsCount,
  RequestedItemsCount,
  UserTransaction,
} from '../elements/transactions.js';
import {
  NameInformation,
  UserFields,
  UserOptionalFields,
  UserParticulars,
} from '../elements/users.js';
import { dateTime, SchemeValuePair } from '../elements/values.js';
import { Failure } from './common.js';

const authenticateUser = sequence(Initiation, {
  authenticationInput: oneOrMore('AuthenticationInput', AuthenticationInput),
});
/** Asks whose credentials these are. */
export interface AuthenticateUser extends Value<typeof authenticateUser> {}
export const AuthenticateUser: Model<AuthenticateUser> = authenticateUser;

const userResponse = sequence(
  Answer,
  choice(Failure, { uniqueUserId: one('UniqueUserId', UniqueUserId) }),
);
/** Names the user who was authenticated, created or updated. */
export type UserResponse = Value<typeof userResponse>;
export const UserResponse: Model<UserResponse> = userResponse;

const lookupUser = sequence(
  Initiation,
  choice(
    { uniqueUserId: one('UniqueUserId', UniqueUserId) },
    { visibleUserId: one('VisibleUserId', VisibleUserId) },
    { authenticationInput: oneOrMore('AuthenticationInput', AuthenticationInput) },
  ),
  {
    /** Version 1.0 wants at least one; 1.01 does not. */
    userElementType: many('UserElementType', SchemeValuePair),
    loanedItemsDesired: optional('LoanedItemsDesired', flag),
    requestedItemsDesired: optional('RequestedItemsDesired', flag),
    userFiscalAccountDesired: optional('UserFiscalAccountDesired', flag),
  },
);
/** Asks about a user. */
export type LookupUser = Value<typeof lookupUser>;
export const LookupUser: Model<LookupUser> = lookupUser;

const lookupUserResponse = sequence(
  Answer,
  choice(Failure, {
    uniqueUserId: one('UniqueUserId', UniqueUserId),
    userFiscalAccount: many('UserFiscalAccount', UserFiscalAccount),
    loanedItemsCount: many('LoanedItemsCount', LoanedItemsCount),
    requestedItemsCount: many('RequestedItemsCount', RequestedItemsCount),
    userTransaction: optional('UserTransaction', UserTransaction),
    userOptionalFields: optional('UserOptionalFields', UserOptionalFields),
  }),
);
/** What was asked about a user. */
export type LookupUserResponse = Value<typeof lookupUserResponse>;
export const LookupUserResponse: Model<LookupUserResponse> = lookupUserResponse;

/** The record of a new user. */
const newUser = sequence(
  {
    visibleUserId: many('VisibleUserId', VisibleUserId),
    nameInformation: one('NameInformation', NameInformation),
  },
  UserParticulars,
);

const createUser = sequence(Update, maybe(UserOrCredentials), newUser);
/** Asks for a user to be registered. */
export type CreateUser = Value<typeof createUser>;
export const CreateUser: Model<CreateUser> = createUser;

const userCreated = sequence(
  Initiation,
  { uniqueUserId: one('UniqueUserId', UniqueUserId) },
  newUser,
);
/** Tells that a user has been registered. */
export interface UserCreated extends Value<typeof userCreated> {}
export const UserCreated: Model<UserCreated> = userCreated;

/** What to take from a user's record, and what to add. */
const userChanges = {
  deleteUserFields: optional('DeleteUserFields', UserFields),
  addUserFields: optional('AddUserFields', UserFields),
};

const updateUser = sequence(Update, UserOrCredentials, userChanges);
/** Asks for a user's record to be changed. */
export type UpdateUser = Value<typeof updateUser>;
export const UpdateUser: Model<UpdateUser> = updateUser;

const userUpdated = sequence(
  Initiation,
  { uniqueUserId: one('UniqueUserId', UniqueUserId) },
  userChanges,
);
/** Tells that a user's record has changed. */
export interface UserUpdated extends Value<typeof userUpdated> {}
export const UserUpdated: Model<UserUpdated> = userUpdated;

const sendUserNotice = sequence(Update, {
  uniqueUserId: one('UniqueUserId', UniqueUserId),
  dateToSend: optional('DateToSend', dateTime),
  userNoticeDetails: one('UserNoticeDetails', UserNoticeDetails),
});
/** Asks for a notice to be sent to a user. */
export interface SendUserNotice extends Value<typeof sendUserNotice> {}
export const SendUserNotice: Model<SendUserNotice> = sendUserNotice;

const sendUserNoticeResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      { uniqueUserId: one('UniqueUserId', UniqueUserId) },
      maybe(
        choice(
          { dateSent: one('DateSent', dateTime) },
          { dateWillSend: one('DateWillSend', dateTime) },
        ),
      ),
    ),
  ),
);
/** Says when the notice went or will go. */
export type SendUserNoticeResponse = Value<typeof sendUserNoticeResponse>;
export const SendUserNoticeResponse: Model<SendUserNoticeResponse> = sendUserNoticeResponse;

const userNoticeSent = sequence(Initiation, {
  uniqueUserId: one('UniqueUserId', UniqueUserId),
  dateSent: one('DateSent', dateTime),
  userNoticeDetails: one('UserNoticeDetails', UserNoticeDetails),
});
/** Tells that a notice has gone to a user. */
export interface UserNoticeSent extends Value<typeof userNoticeSent> {}
export const UserNoticeSent: Model<UserNoticeSent> = userNoticeSent;
