import { choice, one, sequence } from '../../../../core/model/index.js';
import { UserOrCredentials } from '../elements/authentication.js';
import { FiscalTransactionInformation, FiscalTransactionReferenceId } from '../elements/fees.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { UniqueUserId } from '../elements/identifiers.js';
import { Failure } from './common.js';

/** Asks for a charge or a payment to be entered in a user's account. */
export const CreateUserFiscalTransaction = sequence(Update, UserOrCredentials, {
  fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
});

/** Gives the key of the new entry. */
export const CreateUserFiscalTransactionResponse = sequence(
  Answer,
  choice(Failure, {
    uniqueUserId: one('UniqueUserId', UniqueUserId),
    fiscalTransactionReferenceId: one('FiscalTransactionReferenceId', FiscalTransactionReferenceId),
  }),
);

/** Tells that a charge or a payment has been entered. */
export const UserFiscalTransactionCreated = sequence(Initiation, {
  uniqueUserId: one('UniqueUserId', UniqueUserId),
  fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
});
