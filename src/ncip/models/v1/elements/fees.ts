import { many, maybe, one, optional, sequence } from '../../../../core/model/index.js';
import { BibliographicDescription } from './bibliographic.js';
import { UniqueItemId, UniqueRequestId } from './identifiers.js';
import { LoanPeriod, Validity } from './periods.js';
import { dateTime, identifier, integer, SchemeValuePair, text } from './values.js';

/** A sum of money. */
export const Amount = sequence({
  currencyCode: one('CurrencyCode', SchemeValuePair),
  /** In the currency's smallest unit: 250 is 2.50 in euros. */
  monetaryValue: one('MonetaryValue', integer),
});

/** A charge or a payment, by the key that one agency has for it. */
export const FiscalTransactionReferenceId = sequence({
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  fiscalTransactionIdentifierValue: one('FiscalTransactionIdentifierValue', identifier),
});

/** The loan that a charge or a notice is about. */
export const ItemDetails = sequence(
  {
    uniqueItemId: one('UniqueItemId', UniqueItemId),
    bibliographicDescription: one('BibliographicDescription', BibliographicDescription),
    dateCheckedOut: optional('DateCheckedOut', dateTime),
    dateRenewed: many('DateRenewed', dateTime),
  },
  maybe(LoanPeriod),
  { dateReturned: optional('DateReturned', dateTime) },
);

/** A charge, a payment or a waiver. */
export const FiscalTransactionInformation = sequence(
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

/** One entry in a user's account. */
export const AccountDetails = sequence({
  accrualDate: one('AccrualDate', dateTime),
  fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
});

/** What a user owes, and the entries that make it up. */
export const UserFiscalAccount = sequence({
  accountBalance: one('AccountBalance', Amount),
  accountDetails: many('AccountDetails', AccountDetails),
});

/** The fee that a user accepts, and what they have paid. */
export const OfferedFees = sequence({
  acknowledgedFeeAmount: optional('AcknowledgedFeeAmount', Amount),
  /** New in 1.01. Its place is inferred from version 2. */
  paidFeeAmount: optional('PaidFeeAmount', Amount),
});
