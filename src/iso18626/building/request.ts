import type { WarningOptions } from '../../core/draft-keys.js';
import { logWarning } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import { isPresent } from '../../core/model/types.js';
import { illRequest } from '../codecs.js';
import type {
  Address,
  BillingInfo,
  IllRequest,
  IllRequestInput,
  PatronInfo,
  SchemeValuePair,
  SupplierInfo,
} from '../types.js';
import { describe } from './citation.js';
import type { IllAddress, IllCode, IllRequestDetails, IllService } from './details.js';
import { accountOf, agencyOf } from './header.js';
import { REQUEST } from './request-shape.js';
import { dropped, type Warn } from './shape.js';

function codeOf(code: IllCode | undefined): SchemeValuePair | undefined {
  if (typeof code === 'object') return { scheme: code.pointer, value: code.value };
  return code ? { value: code } : undefined;
}

function unlessEmpty<T extends object>(part: T): T | undefined {
  return Object.values(part).some(isPresent) ? part : undefined;
}

function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

function email(address: string): Address {
  const electronicAddressData = address.replace(/^mailto:/i, '');
  return {
    electronicAddress: { electronicAddressType: { value: 'Email' }, electronicAddressData },
  };
}

function addressOf({ role, type = 'not-given', label, lines = [], id }: IllAddress): Address[] {
  const parts = [...lines, codeOf(id)?.value ?? ''].filter((part) => part.trim());
  const isElectronic = role.startsWith('electronic');
  if (type === 'email' || (isElectronic && type === 'not-given')) return parts.map(email);
  if (isElectronic || type === 'ip' || parts.length === 0) return [];
  const [line1, ...rest] = label ? [label, ...parts] : parts;
  return [{ physicalAddress: { line1, line2: rest.join(', ') || undefined } }];
}

/** The addresses whose role ends in one of the purposes. */
function addressesFor({ addresses = [] }: IllRequestDetails, ...purposes: string[]): Address[] {
  return addresses
    .filter(({ role }) => purposes.some((purpose) => role.endsWith(purpose)))
    .flatMap(addressOf);
}

/** The one value that there is a place for. */
function first<T>(values: readonly T[], warn: Warn, ...path: string[]): T | undefined {
  if (distinct(values).length > 1) warn(dropped(path, 'a second value'));
  return values[0];
}

function servicesOf({ services }: IllRequestDetails, warn: Warn): IllService[] {
  const asked = services.flatMap((given, index): IllService[] => {
    const service = typeof given === 'string' ? { serviceRequestType: given } : given;
    if (/loan|copy/.test(service.serviceRequestType)) return [service];
    warn(dropped(['services', index]));
    return [];
  });
  if (asked.length > 0) return asked;
  const message = 'services must have "loan", "physical-copy" or "digital-copy".';
  throw refusal('missing', message, ['services']);
}

function patronOf(details: IllRequestDetails): PatronInfo {
  const { identifiers = [], name, nameParts } = details.requester ?? {};
  const { category, userIds } = details.preferredAffiliation ?? {};
  const mail = identifiers.filter((uri) => /^mailto:/i.test(uri));
  const userId = codeOf(userIds?.[0])?.value ?? identifiers.find((uri) => !mail.includes(uri));
  return {
    patronId: details.patronId ?? userId,
    surname: nameParts?.userSurname ?? name,
    givenName: nameParts?.userGivenName,
    patronType: codeOf(category),
    address: distinct([...addressesFor(details, 'notification'), ...mail.map(email)]),
  };
}

function billingOf(details: IllRequestDetails, warn: Warn): BillingInfo {
  const { methods = [], limit, institution } = details.payment ?? {};
  return {
    paymentMethod: codeOf(first(methods, warn, 'payment', 'methods')),
    maximumCosts:
      typeof limit === 'object'
        ? { currencyCode: { value: limit.currency }, monetaryValue: limit.amount }
        : undefined,
    billingName: institution,
    address: first(addressesFor(details, 'invoice'), warn, 'addresses'),
  };
}

function suppliersOf({ suppliers = [] }: IllRequestDetails): SupplierInfo[] {
  return suppliers.map(({ institutionId: id, name }, index) => {
    const { value, text, pointer } = typeof id === 'string' ? { value: id } : id;
    const code = { agencyIdType: { value: text || pointer || 'ISIL' }, agencyIdValue: value };
    const supplierCode = agencyOf(code, 'suppliers', index, 'institutionId');
    return { sortOrder: index + 1, supplierCode, supplierDescription: name };
  });
}

/**
 * A request from flat data, such as what `viewRequest` of `bibwire/rtm` gives. What ISO 18626 has
 * no place for is left out with the warning `dropped`.
 */
export function buildIllRequest(
  details: IllRequestDetails,
  { onWarning: warn = logWarning }: WarningOptions = {},
): IllRequest {
  REQUEST(details, [], warn);
  for (const issue of details.issues ?? []) warn(issue);
  const services = servicesOf(details, warn);
  for (const [index, address] of details.addresses?.entries() ?? []) {
    if (address.role === 'other' || !addressOf(address)[0]) warn(dropped(['addresses', index]));
  }
  const wish = <K extends keyof IllService>(key: K): IllService[K] | undefined =>
    first(services.map((service) => service[key]).filter(Boolean), warn, 'services', key);
  const loans = services.filter(({ serviceRequestType }) => serviceRequestType === 'loan').length;
  const { bibliographicInfo, publicationInfo, notes } = describe(details.wanted, {
    recordId: details.recordId,
    edition: wish('requestedEdition'),
  });
  const request: IllRequestInput = {
    header: {
      supplyingAgencyId: agencyOf(details.supplyingAgency, 'supplyingAgency'),
      requestingAgencyId: agencyOf(details.requestingAgency, 'requestingAgency'),
      multipleItemRequestId: '',
      timestamp: details.requestedAt ?? new Date(),
      requestingAgencyRequestId: details.requestId?.trim() || crypto.randomUUID(),
      requestingAgencyAuthentication: accountOf(details.authentication),
    },
    bibliographicInfo,
    publicationInfo: unlessEmpty(publicationInfo),
    serviceInfo: {
      requestType: details.retryOf ? 'Retry' : 'New',
      requestingAgencyPreviousRequestId: details.retryOf || undefined,
      serviceType: loans === 0 ? 'Copy' : loans === services.length ? 'Loan' : 'CopyOrLoan',
      serviceLevel: codeOf(details.serviceLevel),
      preferredFormat: codeOf(wish('requestedMaterialFormat')),
      needBeforeDate: wish('needBeforeDateTime'),
      copyrightCompliance: codeOf(details.copyrightCompliance),
      note: [details.note, ...notes].filter(Boolean).join('\n') || undefined,
    },
    supplierInfo: suppliersOf(details),
    requestedDeliveryInfo: addressesFor(details, 'delivery', 'location').map((address, index) => ({
      sortOrder: index + 1,
      address,
    })),
    patronInfo: unlessEmpty(patronOf(details)),
    billingInfo: unlessEmpty(billingOf(details, warn)),
  };
  return illRequest.normalize(request, { onWarning: warn });
}
