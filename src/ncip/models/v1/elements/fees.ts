import {
  type Model,
  many,
  maybe,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { BibliographicDescription } from './bibliographic.js';
import { UniqueItemId, UniqueRequestId } from './identifiers.js';
import { LoanPeriod, Validity } from './periods.js';
import { dateTime, identifier, integer, SchemeValuePair, text } from './values.js';

const amount = sequence({
  currencyCode: one('CurrencyCode', SchemeValuePair),
  /** In the currency's smallest unit: 250 is 2.50 in euros. */
  monetaryValue: one('MonetaryValue', integer),
});
/** A sum of money. */
export interface Amount extends Value<typeof amount> {}
export const Amount: Model<Amount> = amount;

const fiscalTransactionReferenceId = sequence({
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  fiscalTransactionIdentifierValue: one('FiscalTransactionIdentifierValue', identifier),
});
/** A charge or a payment, by the key that one agency has for it. */
export interface FiscalTransactionReferenceId extends Value<typeof fiscalTransactionReferenceId> {}
export const FiscalTransactionReferenceId: Model<FiscalTransactionReferenceId> =
  fiscalTransactionReferenceId;

const itemDetails = sequence(
  {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    bibliographicDescription: one('BibliographicDescription', BibliographicDescription),
    dateCheckedOut: optional('DateCheckedOut', dateTime),
    dateRenewed: many('DateRenewed', dateTime),
  },
  maybe(LoanPeriod),
  { dateReturned: optional('DateReturned', dateTime) },
);
/** The loan that a charge or a notice is about. */
export type ItemDetails = Value<typeof itemDetails>;
export const ItemDetails: Model<ItemDetails> = itemDetails;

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
    uniqueRequestId: optional('UniqueRequestId', UniqueRequestId),
    itemDetails: optional('ItemDetails', ItemDetails),
  },
);
/** A charge, a payment or a waiver. */
export interface FiscalTransactionInformation extends Value<typeof fiscalTransactionInformation> {}
export const FiscalTransactionInformation: Model<FiscalTransactionInformation> =
  fiscalTransactionInformation;

const accountDetails = sequence({
  accrualDate: one('AccrualDate', dateTime),
  fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
});
/** One entry in a user's account. */
export interface AccountDetails extends Value<typeof accountDetails> {}
const AccountDetails: Model<AccountDetails> = accountDetails;

const userFiscalAccount = sequence({
  accountBalance: one('AccountBalance', Amount),
  accountDetails: many('AccountDetails', AccountDetails),
});
/** What a user owes, and the entries that make it up. */
export interface UserFiscalAccount extends Value<typeof userFiscalAccount> {}
export const UserFiscalAccount: Model<UserFiscalAccount> = userFiscalAccount;

const offeredFees = sequence({
  acknowledgedFeeAmount: optional('AcknowledgedFeeAmount', Amount),
  /** New in 1.01. Its place is inferred from version 2. */
  paidFeeAmount: optional('PaidFeeAmount', Amount),
});
/** The fee that a user accepts, and what they have paid. */
export interface OfferedFees extends Value<typeof offeredFees> {}
export const OfferedFees: Model<OfferedFees> = offeredFees;
