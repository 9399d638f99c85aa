import { choice, one, sequence } from '../../../../core/model/index.js';
import { UserOrAuthentication } from '../elements/authentication.js';
import { Extensible } from '../elements/ext.js';
import { FiscalTransactionInformation, FiscalTransactionReferenceId } from '../elements/fees.js';
import { UserId } from '../elements/identifiers.js';
import { Failure } from '../elements/problems.js';
import { Answer, Initiation, Update } from './envelope.js';

/** Asks for a charge or a payment to be entered in a user's account. */
export const CreateUserFiscalTransaction = sequence(
  Update,
  UserOrAuthentication,
  {
    fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
  },
  Extensible,
);

/** The id of the new entry. */
export const CreateUserFiscalTransactionResponse = sequence(
  Answer,
  choice(Failure, {
    userId: one('UserId', UserId),
    fiscalTransactionReferenceId: one('FiscalTransactionReferenceId', FiscalTransactionReferenceId),
  }),
  Extensible,
);

/** Tells that a charge or a payment was entered in a user's account. */
export const UserFiscalTransactionCreated = sequence(
  Initiation,
  {
    userId: one('UserId', UserId),
    fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
  },
  Extensible,
);
