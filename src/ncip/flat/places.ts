// Where each flat key is in a message of either version.
import { isBrokers } from '../codes/broker-schemes.js';
import type { Sent } from '../sent.js';
import type { Field } from './fields.js';
import {
  emails,
  nameParts,
  names,
  patronTypes,
  privilegeDescriptions,
  privilegeStatuses,
} from './patron-places.js';
import { elementsAt, preferring, textsAt } from './search.js';

/** Finds every value that a message, or an entry in one of its lists, has for one key. */
type Reader = (message: Sent) => string[];
export type Readers = { readonly [Key in Field]?: Reader };

export const FEE = 'FiscalTransactionInformation';
const TITLE = 'ItemOptionalFields/BibliographicDescription';
const COPY = 'ItemOptionalFields/ItemDescription';
const ADDRESS = 'ShippingInformation/PhysicalAddress/UnstructuredAddress/UnstructuredAddressData';

/** The texts at the first of the paths that has any. */
function at(...paths: readonly string[]): Reader {
  return (message) => preferring(...paths.map((path) => textsAt(message, path)));
}

function inHeader(side: string): Reader {
  return at(`InitiationHeader/${side}/AgencyId`, `ResponseHeader/${side}/AgencyId`);
}

/** The list of agencies is the initiator's, to whom a response is addressed. */
const agencySchemes: Reader = (message) =>
  ['InitiationHeader/FromAgencyId/AgencyId', 'ResponseHeader/ToAgencyId/AgencyId']
    .flatMap((path) => message.all(path))
    .flatMap(({ scheme }) => scheme || []);

/** A fee names its copy and its request inside itself. */
function idsOf(message: Sent, kind: string): Sent[] {
  const own = message.all(`${kind}Id`);
  const inFee = kind === 'Item' ? `${FEE}/ItemDetails/ItemId` : `${FEE}/${kind}Id`;
  return own.length ? own : message.all(inFee);
}

function idValues(kind: string): Reader {
  return (message) =>
    idsOf(message, kind).flatMap((id) =>
      preferring(id.texts(`${kind}IdentifierValue`), id.text ? [id.text] : []),
    );
}

function idParts(kind: string, part: string): Reader {
  return (message) => idsOf(message, kind).flatMap((id) => id.texts(part));
}

/** The ids whose type is a barcode, or else version 1's visible ids, whatever their type. */
function barcodes(kind: 'User' | 'Item', within: readonly string[]): Reader {
  return (message) => {
    const ids = (name: string): Sent[] => within.flatMap((path) => message.all(path + name));
    const types = [`${kind}IdentifierType`, `Visible${kind}IdentifierType`];
    const values = (id: Sent): string[] =>
      id.texts(`${kind}IdentifierValue`, `Visible${kind}Identifier`);
    const visible = ids(`Visible${kind}Id`);
    const typed = [...visible, ...ids(`${kind}Id`)].filter((id) =>
      id.texts(...types).some((type) => /barcode/i.test(type)),
    );
    return preferring(typed.flatMap(values), visible.flatMap(values));
  };
}

function described(path: string): Reader {
  return at(`BibliographicId/${path}`, `${TITLE}/${path}`);
}

/** Where the copy is now outranks where it belongs. */
const locations: Reader = (message) => {
  const all = elementsAt(message, 'ItemOptionalFields/Location');
  const nameOf = (location: Sent): string | string[] =>
    location.texts('LocationName/LocationNameInstance/LocationNameValue').join(', ') || [];
  const current = all.filter((location) => /^current/i.test(location.texts('LocationType').join()));
  return preferring(current.flatMap(nameOf), all.flatMap(nameOf));
};

// Inferred: the DCB profile wants an electronic address where its broker sends a physical one.
const shippedTo: Reader = at(
  ADDRESS,
  'ShippingInformation/ElectronicAddress/ElectronicAddressData',
);
const shippingNotes: Reader = at('ShippingInformation/ShippingNote');

/** Outside the DCB profile, a copy may be shipped to a patron's home. */
function isForPickup(message: Sent): boolean {
  const types = message.texts('ShippingInformation/PhysicalAddress/PhysicalAddressType');
  return types.some((type) => /pickup/i.test(type)) || agencySchemes(message).some(isBrokers);
}

export const TEXTS: Readers = {
  fromAgency: inHeader('FromAgencyId'),
  toAgency: inHeader('ToAgencyId'),
  agencyScheme: agencySchemes,
  userId: idValues('User'),
  userIdType: idParts('User', 'UserIdentifierType'),
  userAgency: idParts('User', 'AgencyId'),
  patronBarcode: barcodes('User', ['', 'UserOptionalFields/']),
  itemId: idValues('Item'),
  itemIdType: idParts('Item', 'ItemIdentifierType'),
  itemAgency: idParts('Item', 'AgencyId'),
  itemBarcode: barcodes('Item', ['', `${COPY}/`, `${COPY}/Ext/`]),
  requestId: idValues('Request'),
  requestIdType: idParts('Request', 'RequestIdentifierType'),
  requestAgency: idParts('Request', 'AgencyId'),
  requestType: at('RequestType'),
  requestScope: at('RequestScopeType'),
  requestStatus: at('RequestStatusType'),
  requestedAction: at('RequestedActionType'),
  recordId: described('BibliographicRecordId/BibliographicRecordIdentifier'),
  recordIdType: described('BibliographicRecordId/BibliographicRecordIdentifierCode'),
  standardNumber: described('BibliographicItemId/BibliographicItemIdentifier'),
  standardNumberType: described('BibliographicItemId/BibliographicItemIdentifierCode'),
  title: at('Title', `${TITLE}/Title`),
  author: at(`${TITLE}/Author`),
  itemType: at(`${TITLE}/MediumType`),
  callNumber: at(`${COPY}/CallNumber`),
  circulationStatus: at('ItemOptionalFields/CirculationStatus'),
  location: locations,
  pickupLocation: (message) =>
    preferring(message.texts('PickupLocation'), isForPickup(message) ? shippedTo(message) : []),
  deliveryStop: (message) => (isForPickup(message) ? shippingNotes(message) : []),
  fiscalAction: at(`${FEE}/FiscalActionType`),
  fiscalType: at(`${FEE}/FiscalTransactionType`),
  fiscalDescription: at(`${FEE}/FiscalTransactionDescription`),
  transactionId: at(
    'FiscalTransactionReferenceId/FiscalTransactionIdentifierValue',
    `${FEE}/FiscalTransactionReferenceId/FiscalTransactionIdentifierValue`,
  ),
  name: names,
  givenName: (message) => nameParts(message, 'GivenName'),
  surname: (message) => nameParts(message, 'Surname'),
  email: emails,
  patronType: patronTypes,
  privilegeStatus: privilegeStatuses,
  privilegeDescription: privilegeDescriptions,
};

export const TIMES: Readers = {
  transactionDate: at(
    'MandatedAction/DateEventOccurred',
    'DateOfUserRequest',
    'DateShipped',
    'DateReceived',
    'DatePlaced',
  ),
  dueDate: at(
    'DateDue',
    'DesiredDateDue',
    'DateForReturn',
    'DesiredDateForReturn',
    'ItemOptionalFields/DateDue',
  ),
  needBeforeDate: at('NeedBeforeDate'),
  pickupExpiryDate: at('PickupExpiryDate'),
  // An address and a block have a ValidToDate too.
  expiryDate: at('UserOptionalFields/UserPrivilege/ValidToDate'),
};

export const COUNTS: Readers = {
  renewalCount: at('RenewalCount', 'Ext/RenewalCount'),
  reminderLevel: at('ReminderLevel'),
  holdQueueLength: at('ItemOptionalFields/HoldQueueLength'),
  holdQueuePosition: at('HoldQueuePosition', 'Ext/HoldQueuePosition'),
};

/** In the DCB profile, whatever is shipped goes to a pickup location. */
export const DCB_TEXTS: Readers = {
  ...TEXTS,
  pickupLocation: shippedTo,
  deliveryStop: shippingNotes,
};
