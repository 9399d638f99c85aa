import { choice, type Model, one, sequence, type Value } from '../../../../core/model/index.js';
import { UserOrCredentials } from '../elements/authentication.js';
import { FiscalTransactionInformation, FiscalTransactionReferenceId } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { UniqueUserId } from '../elements/identifiers.js';
import { Failure } from './common.js';

const createUserFiscalTransaction = sequence(Update, UserOrCredentials, {
  fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
});
/** Asks for a charge or a payment to be entered in a user's account. */
export type CreateUserFiscalTransaction = Value<typeof createUserFiscalTransaction>;
export const CreateUserFiscalTransaction: Model<CreateUserFiscalTransaction> =
  createUserFiscalTransaction;

const createUserFiscalTransactionResponse = sequence(
  Answer,
  choice(Failure, {
    uniqueUserId: one('UniqueUserId', UniqueUserId),
    fiscalTransactionReferenceId: one('FiscalTransactionReferenceId', FiscalTransactionReferenceId),
  }),
);
/** Gives the key of the new entry. */
export type CreateUserFiscalTransactionResponse = Value<typeof createUserFiscalTransactionResponse>;
export const CreateUserFiscalTransactionResponse: Model<CreateUserFiscalTransactionResponse> =
  createUserFiscalTransactionResponse;

const userFiscalTransactionCreated = sequence(Initiation, {
  uniqueUserId: one('UniqueUserId', UniqueUserId),
  fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
});
/** Tells that a charge or a payment has been entered. */
export interface UserFiscalTransactionCreated extends Value<typeof userFiscalTransactionCreated> {}
export const UserFiscalTransactionCreated: Model<UserFiscalTransactionCreated> =
  userFiscalTransactionCreated;
