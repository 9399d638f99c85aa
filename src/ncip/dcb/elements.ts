import type { DcbField } from '../flat/dcb-fields.js';

/** Where one of the profile's informal names is in a message. */
export interface Place {
  /** The elements below the service's own, joined by `/`. */
  readonly path?: string;
  /** Where it is when it is not at `path`. */
  readonly otherPath?: string;
  /** The key that its text has in a flat view. */
  readonly field?: DcbField;
  /** For a scheme URI: the key of the value that it comes with. */
  readonly schemeOf?: DcbField;
}

const TITLE = 'ItemOptionalFields/BibliographicDescription';
const COPY = 'ItemOptionalFields/ItemDescription';
const CARD = 'UserOptionalFields/VisibleUserId';
const PRIVILEGE = 'UserOptionalFields/UserPrivilege';

const agencyScheme: Place = {
  path: 'InitiationHeader/FromAgencyId/UniqueAgencyId/Scheme',
  field: 'agencyScheme',
};
const userAgency: Place = { path: 'UniqueUserId/UniqueAgencyId/Value', field: 'userAgency' };
const itemAgency: Place = { path: 'UniqueItemId/UniqueAgencyId/Value', field: 'itemAgency' };
const patronBarcode: Place = { path: `${CARD}/VisibleUserIdentifier`, field: 'patronBarcode' };
const patronType: Place = {
  path: `${PRIVILEGE}/AgencyUserPrivilegeType/Value`,
  field: 'patronType',
};

const places = {
  /** The host and port that a message is sent to. It is not in the message. */
  NcipAddrPort: {},
  FromAgencyID: { path: 'InitiationHeader/FromAgencyId/UniqueAgencyId/Value', field: 'fromAgency' },
  ToAgencyId: { path: 'InitiationHeader/ToAgencyId/UniqueAgencyId/Value', field: 'toAgency' },
  UniqueAgencyIdURI: agencyScheme,
  UniqueAgencyId: agencyScheme,
  UniqueUserId: { path: 'UniqueUserId/UserIdentifierValue', field: 'userId' },
  UniqueUserIdAgency: userAgency,
  UniqueUserIdAgencyURI: userAgency,
  UniqueItemId: { path: 'UniqueItemId/ItemIdentifierValue', field: 'itemId' },
  UniqueItemIdAgency: itemAgency,
  UniqueItemIdAgencyURI: itemAgency,
  UniqueRequestId: { path: 'UniqueRequestId/RequestIdentifierValue', field: 'requestId' },
  Author: { path: `${TITLE}/Author`, field: 'author' },
  Title: { path: `${TITLE}/Title`, field: 'title' },
  ItemType: { path: `${TITLE}/MediumType/Value`, field: 'itemType' },
  MediumTypeURI: { path: `${TITLE}/MediumType/Scheme`, schemeOf: 'itemType' },
  CallNumber: { path: `${COPY}/CallNumber`, field: 'callNumber' },
  ItemBarcode: { path: `${COPY}/VisibleItemId/VisibleItemIdentifier`, field: 'itemBarcode' },
  VisibleItemIdIdentifierTypeURI: {
    path: `${COPY}/VisibleItemId/VisibleItemIdentifierType/Scheme`,
    schemeOf: 'itemBarcode',
  },
  PatronBarcode: patronBarcode,
  VisibleUserIdIdentifierTypeURI: {
    path: `${CARD}/VisibleUserIdentifierType/Scheme`,
    schemeOf: 'patronBarcode',
  },
  PatronType: patronType,
  AgencyUserPrivilegeTypeURI: {
    path: `${PRIVILEGE}/AgencyUserPrivilegeType/Scheme`,
    schemeOf: 'patronType',
  },
  MandatedAction: { path: 'MandatedAction/DateEventOccurred', field: 'transactionDate' },
  DateOfUserRequest: { path: 'DateOfUserRequest', field: 'transactionDate' },
  DateReceived: { path: 'DateReceived', field: 'transactionDate' },
  DateShipped: { path: 'DateShipped', field: 'transactionDate' },
  DateDue: { path: 'DateDue', field: 'dueDate' },
  DesiredDueDate: { path: 'DesiredDateDue', field: 'dueDate' },
  RequestedActionType: { path: 'RequestedActionType/Value', field: 'requestedAction' },
  RequestedActionTypeURI: { path: 'RequestedActionType/Scheme' },
  RequestType: { path: 'RequestType/Value' },
  RequestTypeURI: { path: 'RequestType/Scheme' },
  RequestScopeType: { path: 'RequestScopeType/Value' },
  RequestScopeTypeURI: { path: 'RequestScopeType/Scheme' },
  PickupLocation: {
    path: 'ShippingInformation/PhysicalAddress/UnstructuredAddress/UnstructuredAddressData',
    // Inferred: the profile wants an electronic address, and the DTD allows only one address.
    otherPath: 'ShippingInformation/ElectronicAddress/ElectronicAddressData',
    field: 'pickupLocation',
  },
  ElectronicAddressTypeURI: {
    path: 'ShippingInformation/ElectronicAddress/ElectronicAddressType/Scheme',
  },
  'Authentication input': { path: 'AuthenticationInput/AuthenticationInputData' },
  UserElementType: { path: 'UserElementType/Value' },
  'Name Information': { path: 'UserOptionalFields/NameInformation', field: 'name' },
  'Visible User ID': patronBarcode,
  'Agency User Privilege Type': patronType,
  'Valid To Date': { path: `${PRIVILEGE}/ValidToDate`, field: 'expiryDate' },
  'User Privilege Status': {
    path: `${PRIVILEGE}/UserPrivilegeStatus/UserPrivilegeStatusType/Value`,
    field: 'privilegeStatus',
  },
  'User Privilege Description': {
    path: `${PRIVILEGE}/UserPrivilegeDescription`,
    field: 'privilegeDescription',
  },
  'Electronic Address': {
    path: 'UserOptionalFields/UserAddressInformation/ElectronicAddress/ElectronicAddressData',
    field: 'email',
  },
  'Block or Trap': { path: 'UserOptionalFields/BlockOrTrap/BlockOrTrapType/Value' },
} satisfies Record<string, Place>;

/** A name that the profile gives an element. Few are the names of real elements. */
export type DcbElementName = keyof typeof places;

type Places = Readonly<Record<DcbElementName, Place>>;

const barcodeAsId: Place = { path: places.UniqueItemId.path, field: 'itemBarcode' };

/** A response is addressed to the broker, so it has the broker's scheme in `ToAgencyId`. */
const IN_RESPONSES: Partial<Places> = {
  FromAgencyID: { path: 'ResponseHeader/FromAgencyId/UniqueAgencyId/Value', field: 'fromAgency' },
  ToAgencyId: { path: 'ResponseHeader/ToAgencyId/UniqueAgencyId/Value', field: 'toAgency' },
  UniqueAgencyIdURI: {
    path: 'ResponseHeader/ToAgencyId/UniqueAgencyId/Scheme',
    field: 'agencyScheme',
  },
};

/** The lender's three services have no item fields, so the barcode serves as the item's id. */
export function hasBarcodeAsId(message: string): boolean {
  return /^(?:CheckIn|CheckOut|Renew)Item/.test(message);
}

/** Where each of the profile's names is in one message. */
export function placesIn(message: string): Places {
  return {
    ...places,
    ...(message.endsWith('Response') && IN_RESPONSES),
    ...(hasBarcodeAsId(message) && { ItemBarcode: barcodeAsId, UniqueItemId: barcodeAsId }),
    ...(message === 'LookupUser' && {
      PatronBarcode: { path: 'VisibleUserId/VisibleUserIdentifier', field: 'patronBarcode' },
    }),
    // The DTD has no place for it there.
    ...(message === 'AuthenticateUser' && { UniqueUserIdAgency: {} }),
  };
}
