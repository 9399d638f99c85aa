import { defined } from '../../core/defined.js';
import { refusal } from '../../core/error.js';
import type { Data } from '../../core/model/types.js';
import type { Money } from '../../core/values/money.js';
import { isDecimal } from '../../core/values/numbers.js';
import { describeValue } from '../../core/wording.js';
import type { RequestDetails } from './details.js';
import { byValue, checkKeys, type Drafting, draftCode, listAt } from './drafts.js';

function draftLimit(limit: Money | string | undefined, drafting: Drafting): unknown {
  const { edition } = drafting;
  if (limit === undefined) return undefined;
  if (typeof limit === 'string') return edition === '2007' ? limit : { value: limit };
  checkKeys(limit, { amount: true, currency: true }, drafting, 'payment', 'limit');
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

const PAYMENT_KEYS = {
  methods: true,
  limit: true,
  institution: true,
  expires: true,
  account: true,
  authorisation: true,
};
const AUTHORISATION_KEYS: readonly string[] = [
  'institution',
  'expires',
  'account',
  'authorisation',
];

function draftPayment({ payment }: RequestDetails, drafting: Drafting): Data {
  checkKeys(payment, PAYMENT_KEYS, drafting, 'payment');
  if (payment.methods) {
    const stray = Object.keys(defined(payment)).find((key) => AUTHORISATION_KEYS.includes(key));
    if (stray) {
      const message = `A payment with methods is the requester's own, so it has no ${stray}.`;
      throw refusal('unknown-element', message, ['payment', stray]);
    }
    const paymentMethod = listAt(payment.methods, 'payment', 'methods').map(draftCode);
    return { selfPayment: { paymentMethod, maximumAmount: draftLimit(payment.limit, drafting) } };
  }
  return {
    paymentAuthorisation: defined({
      authorisationInstitution: payment.institution,
      authorisationDetail: payment.authorisation,
      authorisationAccount: payment.account,
      authorisationLimit: draftLimit(payment.limit, drafting),
      dateTimeAuthorisationExpires: payment.expires,
    }),
  };
}

export function draftService(details: RequestDetails, drafting: Drafting): Data {
  const { requestedAt = new Date(), requestId, services, rights } = details;
  const service = defined({
    dateOfRequest: requestedAt,
    requestIdentifier: requestId,
    requestRequirements: listAt(services, 'services').map((each) =>
      typeof each === 'string' ? { serviceRequestType: each } : each,
    ),
    paymentInformation: draftPayment(details, drafting),
    rightsInformation: listAt(rights, 'rights').map((each) =>
      typeof each === 'string' ? { xml: each } : { rights: each },
    ),
  });
  const key =
    drafting.edition === '2007' ? 'resourceDeliveryService' : 'resourceDeliveryService200908';
  return { metadataByVal: [byValue(key, service)] };
}
