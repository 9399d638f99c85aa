import { defined } from '../../core/defined.js';
import { decimal } from '../../core/values/index.js';
import type { Money } from '../../core/values/money.js';
import type { AddressRole200908 } from '../codes/requests.js';
import type { ContextObject, Entity } from '../models/context-object.js';
import type { CodeOrIdentifier } from '../models/formats/code-or-identifier.js';
import type {
  Amount,
  PaymentInformation,
  PaymentInformation200908,
} from '../models/formats/delivery-service.js';
import type {
  Address,
  Address200908,
  Affiliation,
  UserName,
} from '../models/formats/resource-user.js';
import type { Holding } from '../models/holdings/holdings.js';
import type { Metadata } from '../models/metadata.js';
import type {
  Membership,
  RequestAddress,
  Requester,
  RequestView,
  Supplier,
  Wanted,
} from './details.js';
import { CITATION_KEYS } from './draft-referent.js';

const AMOUNT_FIRST = /^([0-9][0-9.,]{0,40}) ?([A-Z]{3})$/;
const CURRENCY_FIRST = /^([A-Z]{3}) ?([0-9][0-9.,]{0,40})$/;

/** The first description under a key. */
function find<K extends keyof Metadata>(
  entities: readonly (Entity | undefined)[],
  key: K,
): Metadata[K] | undefined {
  const all = entities.flatMap((entity) => entity?.metadataByVal ?? []);
  return all.find(({ metadata }) => metadata[key] !== undefined)?.metadata[key];
}

function viewWanted(referent: Entity): Wanted {
  const first = <K extends keyof Metadata>(key: K): Metadata[K] | undefined =>
    find([referent], key);
  const successor = first('wantedResource200908');
  const about = successor ?? first('wantedResource');
  const shown = new Set<unknown>([about, ...CITATION_KEYS.map(first)].filter(Boolean));
  return defined({
    identifiers: referent.identifier,
    book: first('book'),
    journal: first('journal'),
    dissertation: first('dissertation'),
    patent: first('patent'),
    dc: first('dc'),
    record: first('record'),
    descriptions: referent.metadataByVal.filter(
      ({ metadata }) =>
        !metadata.holdings &&
        !metadata.holding &&
        !Object.values(metadata).some((each) => shown.has(each)),
    ),
    references: referent.metadataByRef,
    verificationSource: about?.verificationSource,
    inPrint: about?.resourceSupplyFactors?.inPrint,
    copyright: about?.resourceSupplyFactors?.copyright,
    rareness: about?.resourceSupplyFactors?.rareness,
    additionalIdentifiers: successor?.additionalIdentifier ?? [],
    additionalDescriptions: successor?.additionalDescription ?? [],
  });
}

function viewSupplier({
  institutionIdentifier,
  physicalLocation,
  holdingSimple,
}: Holding): Supplier {
  const { value, typeOrSource = { text: '' } } = institutionIdentifier;
  const institutionId: CodeOrIdentifier = { value, ...typeOrSource };
  return defined({
    institutionId,
    name: physicalLocation[0],
    copies: holdingSimple?.copiesSummary.copiesCount,
    availability: holdingSimple?.copiesSummary.status ?? [],
    pieces: holdingSimple?.copyInformation ?? [],
  });
}

function viewName(name: UserName | undefined): Pick<Requester, 'name' | 'nameParts'> {
  if (name?.userSurname === undefined) return { name: name?.text };
  const { userNamePrefix, userGivenName, userInitials, userSurname, userNameSuffix } = name;
  const parts = [userNamePrefix, userGivenName ?? userInitials, userSurname, userNameSuffix];
  return { name: parts.flatMap((part) => part?.trim() || []).join(' '), nameParts: name };
}

function viewAffiliation(affiliation: Affiliation): Membership {
  const { affiliationInstitution: institution } = affiliation;
  return defined({
    institution: institution.institutionName,
    institutionId: institution.institutionIdentifier,
    section: institution.institutionSection,
    category: affiliation.userCategory,
    status: affiliation.userStatus,
    userIds: affiliation.userIdentifier,
    preferred: affiliation.preferredAffiliation,
  });
}

function viewAddress(address: Address | Address200908): RequestAddress {
  const info = 'addressInfo' in address ? address.addressInfo : undefined;
  const { parts = [] } = ('addressDetail' in address ? address : info)?.addressDetail ?? {};
  return defined({
    role: address.addressRole,
    type: address.addressType,
    label: address.addressLabel,
    lines: parts.flatMap(({ text }) => text ?? []),
    xml: parts.flatMap(({ xml }) => xml ?? []),
    id: info?.addressIdentifier,
  });
}

/** The free text of 2007 is taken apart only where it has one meaning. */
function viewLimit(limit: Amount | string): Money | string {
  if (typeof limit !== 'string') {
    return limit.currency ? { amount: limit.value, currency: limit.currency } : limit.value;
  }
  const text = limit.trim().replace(CURRENCY_FIRST, '$2 $1');
  const [, digits = '', currency] = AMOUNT_FIRST.exec(text) ?? [];
  const amount = decimal.repair?.(digits);
  return amount && currency ? { amount, currency } : limit;
}

function viewPayment(
  payment: PaymentInformation | PaymentInformation200908,
): RequestView['payment'] {
  const { selfPayment: own, paymentAuthorisation: other } = payment;
  if (own) return { methods: own.paymentMethod, limit: viewLimit(own.maximumAmount) };
  const limit = other.authorisationLimit;
  return defined({
    institution: other.authorisationInstitution,
    expires: other.dateTimeAuthorisationExpires,
    account: other.authorisationAccount,
    authorisation: other.authorisationDetail,
    limit: limit === undefined ? undefined : viewLimit(limit),
  });
}

/** A request as flat data, the same for both editions. It shares its parts with the message. */
export function viewRequest(request: ContextObject): RequestView {
  const { referent, requester, serviceType } = request;
  const newUser = find([requester], 'resourceUser200908');
  const newService = find(serviceType, 'resourceDeliveryService200908');
  const user = newUser ?? find([requester], 'resourceUser');
  const service = newService ?? find(serviceType, 'resourceDeliveryService');
  const isNew = newUser ?? newService ?? find([referent], 'wantedResource200908');
  const isOld = user ?? service ?? find([referent], 'wantedResource');
  const affiliations = user?.affiliation.map(viewAffiliation) ?? [];
  const holdings = referent.metadataByVal.flatMap<Holding>(
    ({ metadata }) => metadata.holdings?.holding ?? metadata.holding ?? [],
  );
  return defined<RequestView>({
    wanted: viewWanted(referent),
    requester: defined({
      identifiers: requester?.identifier ?? [],
      ...viewName(user?.userInfo?.userName),
      language: user?.userInfo?.contactLanguage,
      proxyFor: user?.proxyFor,
      affiliations,
    }),
    preferredAffiliation:
      affiliations.length === 1 ? affiliations[0] : affiliations.find(({ preferred }) => preferred),
    addresses: user?.address.map(viewAddress) ?? [],
    services: service?.requestRequirements ?? [],
    payment: service && viewPayment(service.paymentInformation),
    rights: service?.rightsInformation.map(({ rights, xml }) => rights ?? xml) ?? [],
    suppliers: holdings.map(viewSupplier),
    requestId: service?.requestIdentifier,
    requestedAt: service?.dateOfRequest,
    referrer: request.referrer?.identifier[0],
    resolver: request.resolver[0]?.identifier[0],
    edition: isNew ? '200908' : isOld && '2007',
  });
}

/** The first address that has the role. No other role stands in for it. */
export function addressFor(
  { addresses }: Pick<RequestView, 'addresses'>,
  role: AddressRole200908,
): RequestAddress | undefined {
  return addresses.find((address) => address.role === role);
}
