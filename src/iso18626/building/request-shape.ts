import { WANTED } from './citation.js';
import { AGENCY, AUTHENTICATION } from './header.js';
import {
  all,
  list,
  object,
  oneOf,
  orShort,
  type Shape,
  text,
  unchecked,
  unplaced,
} from './shape.js';

// The keys of `IllRequestDetails`, and all the others that the view of an OpenURL request has.

const CODE: Shape = orShort(object(all(text, 'value pointer text'), 'value'));

const SERVICE_NAME: Shape = oneOf(
  'loan physical-copy digital-copy online-access reference-lookup other',
);
const SERVICE = {
  serviceRequestType: SERVICE_NAME,
  requestedMaterialFormat: CODE,
  requestedEdition: text,
  requestedMaterialLanguage: unplaced,
  ...all(unchecked, 'needBeforeDateTime reasonForRequest userNote'),
};

const ADDRESS = {
  role: oneOf(`physical-delivery electronic-delivery physical-invoice electronic-invoice
    physical-notification electronic-notification pickup-location other`),
  type: oneOf('physical po-box email ip other not-given'),
  label: text,
  lines: list(text),
  id: CODE,
  xml: unplaced,
};

const SUPPLIER = {
  institutionId: CODE,
  name: text,
  ...all(unchecked, 'copies availability pieces'),
};

const KEYS = {
  requestingAgency: AGENCY,
  supplyingAgency: AGENCY,
  authentication: AUTHENTICATION,
  wanted: WANTED,
  services: list(orShort(object(SERVICE, 'serviceRequestType'), SERVICE_NAME)),
  requester: object({
    identifiers: list(text),
    name: text,
    nameParts: object(
      all(text, 'userSurname userGivenName userInitials userNamePrefix userNameSuffix'),
    ),
    ...all(unchecked, 'language proxyFor affiliations'),
  }),
  preferredAffiliation: object({
    category: CODE,
    userIds: list(CODE),
    ...all(unchecked, 'institution institutionId section status preferred'),
  }),
  addresses: list(object(ADDRESS, 'role')),
  payment: object({
    methods: list(CODE),
    limit: orShort(object(all(text, 'amount currency'), 'amount', 'currency'), unplaced),
    institution: text,
    ...all(unplaced, 'expires account authorisation'),
  }),
  suppliers: list(object(SUPPLIER, 'institutionId')),
  issues: list(unchecked),
  rights: unplaced,
  ...all(CODE, 'serviceLevel copyrightCompliance'),
  ...all(text, 'requestId retryOf recordId patronId note'),
  ...all(unchecked, 'requestedAt referrer resolver edition'),
};

export const REQUEST: Shape = object(KEYS, 'wanted', 'services');
