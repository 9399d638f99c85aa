import { defined } from '../../core/defined.js';
import { refusal } from '../../core/error.js';
import type { Input } from '../../core/model/index.js';
import { type Data, isPresent } from '../../core/model/types.js';
import type { EntityInput } from '../types.js';
import type { CodeDetails, Membership, RequestAddress, RequestDetails } from './details.js';
import {
  byValue,
  checkKeys,
  type Drafting,
  draftCode,
  ifAny,
  listAt,
  require200908,
} from './drafts.js';

const REQUESTER_KEYS = {
  identifiers: true,
  name: true,
  nameParts: true,
  language: true,
  proxyFor: true,
  affiliations: true,
};
const AFFILIATION_KEYS = {
  institution: true,
  institutionId: true,
  section: true,
  category: true,
  status: true,
  userIds: true,
  preferred: true,
};
const ADDRESS_KEYS = { role: true, type: true, label: true, lines: true, xml: true, id: true };

function draftAffiliations(
  given: readonly Input<Membership<CodeDetails>>[],
  drafting: Drafting,
): Data[] {
  const hasPreferred = given.some((affiliation) => affiliation?.preferred);
  return given.map((affiliation, index) => {
    const path = ['requester', 'affiliations', index];
    checkKeys(affiliation, AFFILIATION_KEYS, drafting, ...path);
    return {
      preferredAffiliation: affiliation.preferred ?? (index === 0 && !hasPreferred),
      userCategory: draftCode(affiliation.category),
      userStatus: draftCode(affiliation.status),
      userIdentifier: listAt(affiliation.userIds, ...path, 'userIds').map(draftCode),
      affiliationInstitution: defined({
        institutionIdentifier: draftCode(affiliation.institutionId),
        institutionName: affiliation.institution,
        institutionSection: affiliation.section,
      }),
    };
  });
}

function draftAddress(
  address: Input<RequestAddress<CodeDetails>>,
  index: number,
  drafting: Drafting,
): Data {
  const { edition } = drafting;
  const path = ['addresses', index];
  checkKeys(address, ADDRESS_KEYS, drafting, ...path);
  const { role, type, label, id } = address;
  const parts = [
    ...listAt(address.lines, ...path, 'lines').map((text) => ({ text })),
    ...listAt(address.xml, ...path, 'xml').map((xml) => ({ xml })),
  ];
  if (role === 'pickup-location') require200908(edition, 'pickup location', ...path, 'role');
  if (id !== undefined) require200908(edition, 'address id', ...path, 'id');
  if ((id === undefined) === (parts.length === 0)) {
    const message = 'An address must have either an id, or lines or xml.';
    throw refusal(id === undefined ? 'missing' : 'conflict', message, path);
  }
  const where =
    id === undefined ? { addressDetail: { parts } } : { addressIdentifier: draftCode(id) };
  return defined({
    addressRole: role,
    addressType: type,
    addressLabel: label,
    ...(edition === '2007' ? where : { addressInfo: where }),
  });
}

/** `known` is the requester of the link that the request is built from. */
export function draftRequester(
  { requester = {}, addresses }: RequestDetails,
  known: EntityInput | undefined,
  drafting: Drafting,
): Data {
  checkKeys(requester, REQUESTER_KEYS, drafting, 'requester');
  const { identifiers, name, nameParts, language, proxyFor, affiliations } = requester;
  const userName = nameParts ?? ifAny({ text: name });
  if (language !== undefined && !userName) {
    const message = 'The format has a place for a language only beside a name; give both.';
    throw refusal('missing', message, ['requester', 'name']);
  }
  const user = defined({
    userInfo: ifAny({ userName, contactLanguage: language }),
    proxyFor: draftCode(proxyFor),
    affiliation: draftAffiliations(listAt(affiliations, 'requester', 'affiliations'), drafting),
    address: listAt(addresses, 'addresses').map((each, index) =>
      draftAddress(each, index, drafting),
    ),
  });
  const key = drafting.edition === '2007' ? 'resourceUser' : 'resourceUser200908';
  return {
    identifier: isPresent(identifiers) ? identifiers : known?.identifier,
    metadataByVal: [byValue(key, user)],
    privateData: known?.privateData,
  };
}
