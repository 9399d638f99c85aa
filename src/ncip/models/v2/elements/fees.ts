import { many, one, optional, sequence } from '../../../../core/model/index.js';
import { dateTime, identifier, integer, text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { RequestId } from './identifiers.js';
import { ItemDetails } from './items.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** A sum of money. */
export const Amount = sequence(
  {
    currencyCode: one('CurrencyCode', SchemeValuePair),
    /** In the smallest unit of the currency, so 250 is 2.50. */
    monetaryValue: one('MonetaryValue', integer),
  },
  Extensible,
);

/** The fee that a user has agreed to, and what they have paid. */
export const FeeConsent = sequence({
  acknowledgedFeeAmount: optional('AcknowledgedFeeAmount', Amount),
  paidFeeAmount: optional('PaidFeeAmount', Amount),
});

/** Names a charge or a payment. */
export const FiscalTransactionReferenceId = sequence(
  {
    agencyId: one('AgencyId', SchemeValuePair),
    fiscalTransactionIdentifierValue: one('FiscalTransactionIdentifierValue', identifier),
  },
  Extensible,
);

/** A charge, a payment, a waiver or the like. */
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
    requestId: optional('RequestId', RequestId),
    itemDetails: optional('ItemDetails', ItemDetails),
  },
  Extensible,
);

/** One entry in a user's account. */
export const AccountDetails = sequence(
  {
    accrualDate: one('AccrualDate', dateTime),
    fiscalTransactionInformation: one('FiscalTransactionInformation', FiscalTransactionInformation),
  },
  Extensible,
);

/** What a user owes, and for what. */
export const UserFiscalAccount = sequence(
  {
    accountBalance: one('AccountBalance', Amount),
    accountDetails: many('AccountDetails', AccountDetails),
  },
  Extensible,
);
