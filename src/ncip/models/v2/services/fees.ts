import { choice, type Model, one, sequence, type Value } from '../../../../core/model/index.js';
import { UserOrAuthentication } from '../elements/authentication.js';
import { Extensible } from '../elements/ext.js';
import { FiscalTransactionInformation, FiscalTransactionReferenceId } from '../elements/fees.js';
import { UserId } from '../elements/identifiers.js';
import { Failure } from '../elements/problems.js';
import { Answer, Initiation, Update } from './envelope.js';

const createUserFiscalTransaction = sequence(
  Update,
  UserOrAuthentication,
  {
    fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
  },
  Extensible,
);
/** Asks for a charge or a payment to be entered in a user's account. */
export type CreateUserFiscalTransaction = Value<typeof createUserFiscalTransaction>;
export const CreateUserFiscalTransaction: Model<CreateUserFiscalTransaction> =
  createUserFiscalTransaction;

const createUserFiscalTransactionResponse = sequence(
  Answer,
  choice(Failure, {
    userId: one('UserId', UserId),
    fiscalTransactionReferenceId: one('FiscalTransactionReferenceId', FiscalTransactionReferenceId),
  }),
  Extensible,
);
/** The id of the new entry. */
export type CreateUserFiscalTransactionResponse = Value<typeof createUserFiscalTransactionResponse>;
export const CreateUserFiscalTransactionResponse: Model<CreateUserFiscalTransactionResponse> =
  createUserFiscalTransactionResponse;

const userFiscalTransactionCreated = sequence(
  Initiation,
  {
    userId: one('UserId', UserId),
    fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
  },
  Extensible,
);
/** Tells that a charge or a payment was entered in a user's account. */
export interface UserFiscalTransactionCreated extends Value<typeof userFiscalTransactionCreated> {}
export const UserFiscalTransactionCreated: Model<UserFiscalTransactionCreated> =
  userFiscalTransactionCreated;
