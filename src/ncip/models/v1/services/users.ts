import {
  choice,
  many,
  maybe,
  one,
  oneOrMore,
  optional,
  sequence,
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

/** Asks whose credentials these are. */
export const AuthenticateUser = sequence(Initiation, {
  authenticationInput: oneOrMore('AuthenticationInput', AuthenticationInput),
});

/** Names the user who was authenticated, created or updated. */
export const UserResponse = sequence(
  Answer,
  choice(Failure, { uniqueUserId: one('UniqueUserId', UniqueUserId) }),
);

/** Asks about a user. */
export const LookupUser = sequence(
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

/** What was asked about a user. */
export const LookupUserResponse = sequence(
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

/** The record of a new user. */
const newUser = sequence(
  {
    visibleUserId: many('VisibleUserId', VisibleUserId),
    nameInformation: one('NameInformation', NameInformation),
  },
  UserParticulars,
);

/** Asks for a user to be registered. */
export const CreateUser = sequence(Update, maybe(UserOrCredentials), newUser);

/** Tells that a user has been registered. */
export const UserCreated = sequence(
  Initiation,
  { uniqueUserId: one('UniqueUserId', UniqueUserId) },
  newUser,
);

/** What to take from a user's record, and what to add. */
const userChanges = {
  deleteUserFields: optional('DeleteUserFields', UserFields),
  addUserFields: optional('AddUserFields', UserFields),
};

/** Asks for a user's record to be changed. */
export const UpdateUser = sequence(Update, UserOrCredentials, userChanges);

/** Tells that a user's record has changed. */
export const UserUpdated = sequence(
  Initiation,
  { uniqueUserId: one('UniqueUserId', UniqueUserId) },
  userChanges,
);

/** Asks for a notice to be sent to a user. */
export const SendUserNotice = sequence(Update, {
  uniqueUserId: one('UniqueUserId', UniqueUserId),
  dateToSend: optional('DateToSend', dateTime),
  userNoticeDetails: one('UserNoticeDetails', UserNoticeDetails),
});

/** Says when the notice went or will go. */
export const SendUserNoticeResponse = sequence(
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

/** Tells that a notice has gone to a user. */
export const UserNoticeSent = sequence(Initiation, {
  uniqueUserId: one('UniqueUserId', UniqueUserId),
  dateSent: one('DateSent', dateTime),
  userNoticeDetails: one('UserNoticeDetails', UserNoticeDetails),
});
