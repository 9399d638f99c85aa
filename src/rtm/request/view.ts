import { defined } from '../../core/defined.js';
import type { Kept } from '../../core/model/index.js';
import { decimal } from '../../core/values/index.js';
import type { Money } from '../../core/values/money.js';
import { attributeOf, parseTree, textOf } from '../../core/xml/tree.js';
import { isEmptyIdentifier } from '../codes/registry.js';
import type { AddressRole200908 } from '../codes/requests.js';
import type {
  Address,
  Address200908,
  Affiliation,
  Amount,
  CodeOrIdentifier,
  ContextObject,
  Entity,
  Holding,
  Metadata,
  PaymentInformation,
  PaymentInformation200908,
  ResourceUser,
  ResourceUser200908,
  UserName,
} from '../types.js';
import type {
  Membership,
  RequestAddress,
  Requester,
  RequestView,
  Supplier,
  Wanted,
} from './details.js';
import { Differences, joined } from './differences.js';

const AMOUNT_FIRST = /^([0-9][0-9.,]{0,40}) ?([A-Z]{3})$/;
const CURRENCY_FIRST = /^([A-Z]{3}) ?([0-9][0-9.,]{0,40})$/;

/** The descriptions under a key. */
function all<K extends keyof Metadata>(
  entities: readonly (Entity | undefined)[],
  key: K,
): NonNullable<Metadata[K]>[] {
  const descriptions = entities.flatMap((entity) => entity?.metadataByVal ?? []);
  return descriptions.map(({ metadata }) => metadata[key]).filter((each) => each != null);
}

function identifiersOf(entities: readonly (Entity | undefined)[]): string[] {
  const sent = entities.flatMap((entity) => entity?.identifier ?? []);
  return sent.filter((identifier) => !isEmptyIdentifier(identifier));
}

/** A further description in one format is not lost: it is among the `descriptions`. */
function viewWanted(referent: Entity, differences: Differences): Wanted {
  const first = <K extends keyof Metadata>(key: K): Metadata[K] | undefined =>
    differences.one(all([referent], key), 'wanted', key);
  const successor = first('wantedResource200908');
  const about = successor ?? first('wantedResource');
  const citations = {
    book: first('book'),
    journal: first('journal'),
    dissertation: first('dissertation'),
    patent: first('patent'),
    dc: first('dc'),
    record: first('record'),
  };
  const shown = new Set<unknown>([about, ...Object.values(citations)].filter(Boolean));
  return defined({
    identifiers: identifiersOf([referent]),
    ...citations,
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

function viewSupplier(holding: Holding, index: number, differences: Differences): Supplier {
  const { institutionIdentifier, physicalLocation, holdingSimple } = holding;
  const { value, typeOrSource = { text: '' } } = institutionIdentifier;
  const institutionId: CodeOrIdentifier = { value, ...typeOrSource };
  return defined({
    institutionId,
    name: differences.one(physicalLocation, 'suppliers', index, 'name'),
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

/** A limit that could not be read is given as its text, since none would mean that there is none. */
function limitSetAside({ $unknown = [] }: Kept): string | undefined {
  for (const kept of $unknown) {
    if (kept.kind !== 'element' || kept.name !== 'authorisationLimit') continue;
    const element = parseTree(kept.xml);
    return `${textOf(element).trim()} ${attributeOf(element, 'Currency') ?? ''}`.trim();
  }
  return undefined;
}

function viewPayment(
  payment: PaymentInformation | PaymentInformation200908,
): RequestView['payment'] {
  const { selfPayment: own, paymentAuthorisation: other } = payment;
  if (own) return { methods: own.paymentMethod, limit: viewLimit(own.maximumAmount) };
  const limit = other.authorisationLimit ?? limitSetAside(other);
  return defined({
    institution: other.authorisationInstitution,
    expires: other.dateTimeAuthorisationExpires,
    account: other.authorisationAccount,
    authorisation: other.authorisationDetail,
    limit: limit === undefined ? undefined : viewLimit(limit),
  });
}

function viewRequester(
  requester: Entity | undefined,
  users: readonly (ResourceUser | ResourceUser200908)[],
  differences: Differences,
): Requester {
  const names = users.map(({ userInfo }) => userInfo?.userName);
  const languages = users.map(({ userInfo }) => userInfo?.contactLanguage);
  const proxies = users.map(({ proxyFor }) => proxyFor);
  return defined({
    identifiers: identifiersOf([requester]),
    ...viewName(differences.one(names, 'requester', 'name')),
    language: differences.one(languages, 'requester', 'language'),
    proxyFor: differences.one(proxies, 'requester', 'proxyFor'),
    affiliations: joined(users.map(({ affiliation }) => affiliation.map(viewAffiliation))),
  });
}

/** Notes the roles for which `addressFor` has to choose. */
function compareAddresses(addresses: readonly RequestAddress[], differences: Differences): void {
  for (const role of new Set(addresses.map((address) => address.role))) {
    const places = addresses.flatMap(({ lines, xml, id, ...address }) =>
      address.role === role ? { lines, xml, id } : [],
    );
    if (role !== 'other') differences.one(places, 'addresses', role);
  }
}

/** A request as flat data, the same for both editions. It shares its parts with the message. */
export function viewRequest(request: ContextObject): RequestView {
  const { referent, requester, serviceType } = request;
  const newUsers = all([requester], 'resourceUser200908');
  const newServices = all(serviceType, 'resourceDeliveryService200908');
  const users = [...newUsers, ...all([requester], 'resourceUser')];
  const services = [...newServices, ...all(serviceType, 'resourceDeliveryService')];
  const isNew = newUsers[0] ?? newServices[0] ?? all([referent], 'wantedResource200908')[0];
  const isOld = users[0] ?? services[0] ?? all([referent], 'wantedResource')[0];
  const differences = new Differences();
  const person = viewRequester(requester, users, differences);
  const { affiliations } = person;
  const preferred = affiliations.filter((each) => each.preferred || affiliations.length === 1);
  const addresses = joined(users.map(({ address }) => address.map(viewAddress)));
  compareAddresses(addresses, differences);
  const payments = services.map(({ paymentInformation }) => viewPayment(paymentInformation));
  const ids = services.map(({ requestIdentifier }) => requestIdentifier || undefined);
  const dates = services.map(({ dateOfRequest }) => dateOfRequest);
  const rights = services.map(({ rightsInformation }) =>
    rightsInformation.map((each) => each.rights ?? each.xml),
  );
  const holdings = referent.metadataByVal.flatMap<Holding>(
    ({ metadata }) => metadata.holdings?.holding ?? metadata.holding ?? [],
  );
  const view = defined<RequestView>({
    wanted: viewWanted(referent, differences),
    requester: person,
    preferredAffiliation: differences.one(preferred, 'preferredAffiliation'),
    addresses,
    services: joined(services.map(({ requestRequirements }) => requestRequirements)),
    payment: differences.one(payments, 'payment'),
    rights: joined(rights),
    suppliers: holdings.map((holding, index) => viewSupplier(holding, index, differences)),
    requestId: differences.one(ids, 'requestId'),
    requestedAt: differences.one(dates, 'requestedAt'),
    referrer: differences.one(identifiersOf([request.referrer]), 'referrer'),
    resolver: differences.one(identifiersOf(request.resolver), 'resolver'),
    edition: isNew ? '200908' : isOld && '2007',
  });
  const { issues } = differences;
  return issues.length > 0 ? { ...view, issues } : view;
}

/** The first address that has the role. No other role stands in, and `issues` tells of a second. */
export function addressFor(
  { addresses }: Pick<RequestView, 'addresses'>,
  role: AddressRole200908,
): RequestAddress | undefined {
  return addresses.find((address) => address.role === role);
}
