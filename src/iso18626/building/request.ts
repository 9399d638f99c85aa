import type { KeysOf, WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import type { Input } from '../../core/model/index.js';
import { illRequest } from '../codecs.js';
import type { Address } from '../models/common.js';
import type { IllRequest } from '../models/messages.js';
import type { BillingInfo, PatronInfo, ServiceInfo, SupplierInfo } from '../models/request.js';
import { describe } from './citation.js';
import type {
  IllAddress,
  IllPayment,
  IllRequestDetails,
  IllService,
  IllSupplier,
} from './details.js';
import { Draft, unlessEmpty } from './draft.js';

const KEYS: KeysOf<IllRequestDetails> = {
  requestingAgency: true,
  supplyingAgency: true,
  wanted: true,
  services: true,
  requestId: true,
  requestedAt: true,
  retryOf: true,
  recordId: true,
  patronId: true,
  requester: true,
  preferredAffiliation: true,
  addresses: true,
  payment: true,
  suppliers: true,
  serviceLevel: true,
  copyrightCompliance: true,
  note: true,
  authentication: true,
};

/** Keys of the view of an OpenURL request that concern only the requesting library. */
const OURS = {
  request: { referrer: true, resolver: true, edition: true, issues: true },
  requester: { language: true, proxyFor: true, affiliations: true },
  name: { userInitials: true, userNamePrefix: true, userNameSuffix: true, $unknown: true },
  affiliation: { institution: 1, institutionId: 1, section: 1, status: 1, preferred: 1 },
  service: { reasonForRequest: true, userNote: true, $unknown: true },
  supplier: { copies: true, availability: true, pieces: true },
};

type Places = Record<'delivery' | 'invoice' | 'notification', Address[]>;

function addressOf(
  { role, type, label, lines = [], id }: IllAddress,
  draft: Draft,
): Address | undefined {
  const code = draft.code('id', id)?.value;
  const [first, ...others] = [...lines, ...(code ? [code] : [])];
  if (!first) return undefined;
  const isElectronic = role?.startsWith('electronic');
  if (type === 'email' || (isElectronic && type === undefined)) {
    return others.length ? undefined : email(first);
  }
  if (isElectronic || type === 'ip') return undefined;
  const [line1, ...rest] = label ? [label, first, ...others] : [first, ...others];
  return { physicalAddress: { line1, line2: rest.join(', ') || undefined } };
}

function email(address: string): Address {
  const electronicAddressData = address.replace(/^mailto:/i, '');
  return {
    electronicAddress: { electronicAddressType: { value: 'Email' }, electronicAddressData },
  };
}

function sortAddresses(addresses: readonly IllAddress[], draft: Draft): Places {
  const places: Places = { delivery: [], invoice: [], notification: [] };
  const byPurpose = new Map([...Object.entries(places), ['location', places.delivery]]);
  for (const [index, given] of addresses.entries()) {
    const at = draft.at('addresses', index);
    at.check(given, { role: true, type: true, label: true, lines: true, id: true }, ['xml']);
    const address = addressOf(given, at);
    const place = byPurpose.get(given.role?.split('-')[1] ?? '');
    if (address && place && !(place === places.invoice && place.length)) place.push(address);
    else at.drop();
  }
  return places;
}

/** The services as one. Each wish is that of the first service that has it. */
function serviceOf(
  details: IllRequestDetails,
  draft: Draft,
): { info: Input<ServiceInfo>; edition?: string } {
  const asked = (details.services ?? []).flatMap((given, index): IllService[] => {
    const at = draft.at('services', index);
    const service = typeof given === 'string' ? { serviceRequestType: given } : given;
    const known = {
      serviceRequestType: 1,
      needBeforeDateTime: 1,
      requestedMaterialFormat: 1,
      requestedEdition: 1,
    };
    at.check(service, { ...known, ...OURS.service }, ['requestedMaterialLanguage']);
    if (/^(?:loan|(?:physical|digital)-copy)$/.test(service.serviceRequestType)) return [service];
    at.drop();
    return [];
  });
  if (asked.length === 0) {
    const message = 'services must have "loan", "physical-copy" or "digital-copy".';
    throw refusal('missing', message, ['services']);
  }
  const wish = <K extends keyof IllService>(key: K): IllService[K] | undefined => {
    const wishes = asked.flatMap((service) => (service[key] === undefined ? [] : [service[key]]));
    if (new Set(wishes.map((each) => JSON.stringify(each))).size > 1)
      draft.at('services', key).drop('a second value');
    return wishes[0];
  };
  const loans = asked.filter(({ serviceRequestType }) => serviceRequestType === 'loan').length;
  const info: Input<ServiceInfo> = {
    requestType: details.retryOf === undefined ? 'New' : 'Retry',
    requestingAgencyPreviousRequestId: details.retryOf,
    serviceType: loans === 0 ? 'Copy' : loans === asked.length ? 'Loan' : 'CopyOrLoan',
    serviceLevel: draft.code('serviceLevel', details.serviceLevel),
    preferredFormat: draft
      .at('services')
      .code('requestedMaterialFormat', wish('requestedMaterialFormat')),
    needBeforeDate: wish('needBeforeDateTime'),
    copyrightCompliance: draft.code('copyrightCompliance', details.copyrightCompliance),
  };
  return { info, edition: wish('requestedEdition') };
}

function patronOf(details: IllRequestDetails, notices: Address[], draft: Draft): PatronInfo {
  const { requester = {}, preferredAffiliation: affiliation = {} } = details;
  const at = draft.at('preferredAffiliation');
  at.check(affiliation, { category: true, userIds: true, ...OURS.affiliation });
  draft
    .at('requester')
    .check(requester, { identifiers: true, name: true, nameParts: true, ...OURS.requester });
  const { identifiers = [], name, nameParts } = requester;
  if (nameParts) {
    draft
      .at('requester', 'nameParts')
      .check(nameParts, { userSurname: true, userGivenName: true, ...OURS.name });
  }
  const isMail = (uri: string): boolean => /^mailto:/i.test(uri);
  const isNew = (address: Address): boolean =>
    !notices.some((other) => JSON.stringify(other) === JSON.stringify(address));
  const userId = at.at('userIds').code(0, affiliation.userIds?.[0])?.value;
  return {
    patronId: details.patronId ?? userId ?? identifiers.find((uri) => !isMail(uri)),
    surname: nameParts?.userSurname ?? name,
    givenName: nameParts?.userGivenName,
    patronType: at.code('category', affiliation.category),
    address: [...notices, ...identifiers.filter(isMail).map(email).filter(isNew)],
  };
}

function billingOf(payment: IllPayment, address: Address | undefined, draft: Draft): BillingInfo {
  draft.check(payment, { methods: true, limit: true, institution: true }, [
    'expires',
    'account',
    'authorisation',
  ]);
  const { methods = [], limit, institution } = payment;
  if (methods.length > 1) draft.at('methods', 1).drop();
  if (typeof limit === 'string') draft.at('limit').drop();
  return {
    paymentMethod: draft.at('methods').code(0, methods[0]),
    maximumCosts: typeof limit === 'string' ? undefined : draft.costs('limit', limit),
    billingName: institution,
    address,
  };
}

function supplierOf(supplier: IllSupplier, draft: Draft): SupplierInfo {
  draft.check(supplier, { institutionId: true, name: true, ...OURS.supplier });
  const { institutionId: id, name } = supplier;
  const kind = typeof id === 'object' ? id.text || id.pointer : undefined;
  const agencyIdValue = draft.code('institutionId', id)?.value ?? '';
  return {
    supplierCode: draft.agency('institutionId', {
      agencyIdType: { value: kind ?? 'ISIL' },
      agencyIdValue,
    }),
    supplierDescription: name,
  };
}

/**
 * A request from flat data, such as what `viewRequest` of `bibwire/rtm` gives. What ISO 18626 has
 * no place for is left out with the warning `dropped`.
 */
export function buildIllRequest(
  details: IllRequestDetails,
  options: WarningOptions = {},
): IllRequest {
  const draft = new Draft(options);
  draft.check(details, { ...KEYS, ...OURS.request }, ['rights']);
  const { bibliographicInfo, publicationInfo, notes } = describe(
    details.wanted,
    details.recordId,
    draft.at('wanted'),
  );
  const { info, edition = bibliographicInfo.edition } = serviceOf(details, draft);
  const places = sortAddresses(details.addresses ?? [], draft);
  const note = [details.note, ...notes].filter(Boolean).join('\n') || undefined;
  const request: Input<IllRequest> = {
    header: {
      supplyingAgencyId: draft.agency('supplyingAgency', details.supplyingAgency),
      requestingAgencyId: draft.agency('requestingAgency', details.requestingAgency),
      multipleItemRequestId: '',
      timestamp: details.requestedAt ?? new Date(),
      requestingAgencyRequestId: details.requestId || crypto.randomUUID(),
      requestingAgencyAuthentication: draft.authentication(details.authentication),
    },
    bibliographicInfo: { ...bibliographicInfo, edition },
    publicationInfo: unlessEmpty(publicationInfo),
    serviceInfo: { ...info, note },
    supplierInfo: details.suppliers?.map((supplier, index) => ({
      sortOrder: index + 1,
      ...supplierOf(supplier, draft.at('suppliers', index)),
    })),
    requestedDeliveryInfo: places.delivery.map((address, index) => ({
      sortOrder: index + 1,
      address,
    })),
    patronInfo: unlessEmpty(patronOf(details, places.notification, draft)),
    billingInfo: unlessEmpty(
      billingOf(details.payment ?? {}, places.invoice[0], draft.at('payment')),
    ),
  };
  return illRequest.normalize(request, { onWarning: draft.onWarning });
}
