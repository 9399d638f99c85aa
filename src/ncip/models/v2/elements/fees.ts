import {
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { dateTime, identifier, integer, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { RequestId } from './identifiers.js';
import { ItemDetails } from './items.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const amount = sequence(
  {
    currencyCode: one('CurrencyCode', SchemeValuePair),
    /** In the smallest unit of the currency, so 250 is 2.50. */
    monetaryValue: one('MonetaryValue', integer),
  },
  Extensible,
);
/** A sum of money. */
export interface Amount extends Value<typeof amount> {}
export const Amount: Model<Amount> = amount;

const feeConsent = sequence({
  acknowledgedFeeAmount: optional('AcknowledgedFeeAmount', Amount),
  paidFeeAmount: optional('PaidFeeAmount', Amount),
});
/** The fee that a user has agreed to, and what they have paid. */
export interface FeeConsent extends Value<typeof feeConsent> {}
export const FeeConsent: Model<FeeConsent> = feeConsent;

const fiscalTransactionReferenceId = sequence(
  {
    agencyId: one('AgencyId', SchemeValuePair),
    fiscalTransactionIdentifierValue: one('FiscalTransactionIdentifierValue', identifier),
  },
  Extensible,
);
/** Names a charge or a payment. */
export interface FiscalTransactionReferenceId extends Value<typeof fiscalTransactionReferenceId> {}
export const FiscalTransactionReferenceId: Model<FiscalTransactionReferenceId> =
  fiscalTransactionReferenceId;

const fiscalTransactionInformation = sequence(
  {
    fiscalActionType: one('FiscalActionType', SchemeValuePair),
    fiscalTransactionReferenceId: optional(
      'FiscalTransactionReferenceId',
      FiscalTransactionReferenceId,
    ),
    relatedFiscalTransactionReferenceId: many(
      'RelatedFiscalTransactionReferenceId',
      FiscalTransactionReferenceId,
    ),
    fiscalTransactionType: one('FiscalTransactionType', SchemeValuePair),
  },
  Validity,
  {
    amount: one('Amount', Amount),
    paymentMethodType: optional('PaymentMethodType', SchemeValuePair),
    fiscalTransactionDescription: optional('FiscalTransactionDescription', text),
    requestId: optional('RequestId', RequestId),
    itemDetails: optional('ItemDetails', ItemDetails),
  },
  Extensible,
);
/** A charge, a payment, a waiver or the like. */
export interface FiscalTransactionInformation extends Value<typeof fiscalTransactionInformation> {}
export const FiscalTransactionInformation: Model<FiscalTransactionInformation> =
  fiscalTransactionInformation;

const accountDetails = sequence(
  {
    accrualDate: one('AccrualDate', dateTime),
    fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
  },
  Extensible,
);
/** One entry in a user's account. */
export interface AccountDetails extends Value<typeof accountDetails> {}
const AccountDetails: Model<AccountDetails> = accountDetails;

const userFiscalAccount = sequence(
  {
    accountBalance: one('AccountBalance', Amount),
    accountDetails: many('AccountDetails', AccountDetails),
  },
  Extensible,
);
/** What a user owes, and for what. */
export interface UserFiscalAccount extends Value<typeof userFiscalAccount> {}
export const UserFiscalAccount: Model<UserFiscalAccount> = userFiscalAccount;
