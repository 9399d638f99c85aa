import { defined } from '../../core/defined.js';
import { refusal } from '../../core/error.js';
import type { Data } from '../../core/model/types.js';
import type { Money } from '../../core/values/money.js';
import { isDecimal } from '../../core/values/numbers.js';
import { describeValue } from '../../core/wording.js';
import type { RequestDetails, RtmEdition } from './details.js';
import { byValue, checkKeys, draftCode, listAt } from './drafts.js';

function draftLimit(limit: Money | string | undefined, edition: RtmEdition): unknown {
  if (limit === undefined) return undefined;
  if (typeof limit === 'string') return edition === '2007' ? limit : { value: limit };
  checkKeys(limit, ['amount', 'currency'], 'payment', 'limit');
  const { amount, currency } = limit;
  if (!isDecimal(amount)) {
    const message = `The amount is ${describeValue(amount)}; it must be a decimal string such as "12.50".`;
    throw refusal('invalid-value', message, ['payment', 'limit', 'amount']);
  }
  if (!/^[A-Z]{3}$/.test(currency)) {
    const message = `The currency is ${describeValue(currency)}; it must be a code such as "EUR".`;
    throw refusal('invalid-value', message, ['payment', 'limit', 'currency']);
  }
  // 2007 has only text for an amount; this is the form of the profile's example.
  return edition === '2007' ? `${amount} ${currency}` : { currency, value: amount };
}

function draftPayment({ payment }: RequestDetails, edition: RtmEdition): Data {
  if (payment?.methods) {
    checkKeys(payment, ['methods', 'limit'], 'payment');
    const paymentMethod = listAt(payment.methods, 'payment', 'methods').map(draftCode);
    return { selfPayment: { paymentMethod, maximumAmount: draftLimit(payment.limit, edition) } };
  }
  checkKeys(payment, ['institution', 'expires', 'account', 'authorisation', 'limit'], 'payment');
  return {
    paymentAuthorisation: defined({
      authorisationInstitution: payment.institution,
      authorisationDetail: payment.authorisation,
      authorisationAccount: payment.account,
      authorisationLimit: draftLimit(payment.limit, edition),
      dateTimeAuthorisationExpires: payment.expires,
    }),
  };
}

export function draftService(details: RequestDetails, edition: RtmEdition): Data {
  const { requestedAt = new Date(), requestId, services, rights } = details;
  const service = defined({
    dateOfRequest: requestedAt,
    requestIdentifier: requestId,
    requestRequirements: listAt(services, 'services').map((each) =>
      typeof each === 'string' ? { serviceRequestType: each } : each,
    ),
    paymentInformation: draftPayment(details, edition),
    rightsInformation: listAt(rights, 'rights').map((each) =>
      typeof each === 'string' ? { xml: each } : { rights: each },
    ),
  });
  const key = edition === '2007' ? 'resourceDeliveryService' : 'resourceDeliveryService200908';
  return { metadataByVal: [byValue(key, service)] };
}
