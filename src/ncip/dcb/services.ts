import type { DcbElementName } from './elements.js';

/** One of the 14 services that the profile uses (7.5.1). */
export type DcbService =
  | 'AuthenticateUser'
  | 'LookupUser'
  | 'AcceptItem'
  | 'CheckInItem'
  | 'CheckOutItem'
  | 'RenewItem'
  | DcbNotification;

/** The services that only tell of something. */
export type DcbNotification =
  | 'ItemCheckedIn'
  | 'ItemCheckedOut'
  | 'ItemRecalled'
  | 'ItemReceived'
  | 'ItemRenewed'
  | 'ItemRequestCancelled'
  | 'ItemRequested'
  | 'ItemShipped';

/** A service of the profile, or its response. */
export type DcbMessageName = DcbService | `${DcbService}Response`;

type Names = readonly DcbElementName[];

/** What table 7.5.2 lists for one message, under the profile's own names. */
export interface DcbRequirements {
  readonly required: Names;
  readonly optional?: Names;
}

/** What the profile says of one service. */
export interface DcbServiceEntry extends DcbRequirements {
  /** When a library must support it (7.5.1). */
  readonly needed: 'if-applicable' | 'unless-broker-keeps-users';
  /** Only the two lookups have demands on their responses. */
  readonly response?: DcbRequirements;
  /** The service's row in table 7.7. */
  readonly lookup?: { readonly requiredIds: Names; readonly requiredInResponse: Names };
}

const ADDRESS: Names = ['NcipAddrPort', 'FromAgencyID', 'ToAgencyId'];
const HEADER: Names = [...ADDRESS, 'UniqueAgencyIdURI'];
const USER: Names = ['UniqueUserId', 'UniqueUserIdAgency'];
const ITEM: Names = ['UniqueItemId', 'UniqueItemIdAgency'];
const ITEM_BARCODE: Names = ['ItemBarcode', 'VisibleItemIdIdentifierTypeURI'];
const ITEM_TYPE: Names = ['ItemType', 'MediumTypeURI'];
const PATRON_BARCODE: Names = ['PatronBarcode', 'VisibleUserIdIdentifierTypeURI'];
const PATRON_TYPE: Names = ['PatronType', 'AgencyUserPrivilegeTypeURI'];
const CATALOGUE: Names = ['Author', 'CallNumber'];
const LOAN: Names = [...HEADER, ...USER, ...ITEM, 'Title', ...ITEM_BARCODE, ...PATRON_TYPE];

function circulation(required: Names, optional: Names = []): DcbServiceEntry {
  return { needed: 'if-applicable', required, optional };
}

/** Tables 7.5.1, 7.5.2 and 7.7. `dcbElements` gives the real path of each name. */
export const dcbServices: Readonly<Record<DcbService, DcbServiceEntry>> = {
  AuthenticateUser: {
    needed: 'unless-broker-keeps-users',
    required: [
      'NcipAddrPort',
      'ToAgencyId',
      'UniqueAgencyIdURI',
      'Authentication input',
      'UniqueUserIdAgency',
    ],
    response: { required: ['NcipAddrPort', 'ToAgencyId', 'UniqueAgencyIdURI', ...USER] },
    lookup: {
      requiredIds: ['ToAgencyId', 'UniqueUserId'],
      requiredInResponse: ['NcipAddrPort', 'ToAgencyId', 'UniqueAgencyIdURI', 'UniqueUserId'],
    },
  },
  LookupUser: {
    needed: 'unless-broker-keeps-users',
    // The table has the last two under the response, after a page break. They ask, so they are here.
    required: [...HEADER, ...USER, 'UserElementType'],
    response: {
      // Its `UserElementType` stands for the elements that were asked for. A user may lack some.
      required: [
        'ToAgencyId',
        ...USER,
        'Name Information',
        'Visible User ID',
        'Agency User Privilege Type',
      ],
      optional: [
        'Block or Trap',
        'Valid To Date',
        'User Privilege Status',
        'User Privilege Description',
        'Electronic Address',
      ],
    },
    lookup: {
      requiredIds: ['ToAgencyId'],
      requiredInResponse: ['ToAgencyId', 'UniqueUserIdAgency', 'UserElementType'],
    },
  },
  AcceptItem: circulation(
    [
      ...HEADER,
      'MandatedAction',
      'UniqueRequestId',
      'RequestedActionType',
      'RequestedActionTypeURI',
      'UniqueUserId',
      'UniqueUserIdAgencyURI',
      ...ITEM,
      'Title',
      ...ITEM_TYPE,
      ...ITEM_BARCODE,
      ...PATRON_BARCODE,
      ...PATRON_TYPE,
    ],
    CATALOGUE,
  ),
  CheckInItem: circulation([...ADDRESS, 'MandatedAction', ...ITEM, 'ItemBarcode']),
  CheckOutItem: circulation([
    ...HEADER,
    'MandatedAction',
    ...USER,
    'ItemBarcode',
    'UniqueItemIdAgency',
  ]),
  RenewItem: circulation([...HEADER, 'MandatedAction', ...USER, ...ITEM, 'DesiredDueDate']),
  ItemCheckedIn: circulation(
    [...HEADER, 'UniqueItemId', 'UniqueItemIdAgencyURI', 'Title', ...ITEM_BARCODE],
    CATALOGUE,
  ),
  ItemCheckedOut: circulation([...LOAN, 'DateDue', ...ITEM_TYPE, ...PATRON_BARCODE], CATALOGUE),
  ItemRecalled: circulation([...LOAN, 'DateDue', ...ITEM_TYPE, ...PATRON_BARCODE], CATALOGUE),
  ItemReceived: circulation(
    [...LOAN, 'DateReceived', ...ITEM_TYPE, 'VisibleUserIdIdentifierTypeURI'],
    CATALOGUE,
  ),
  ItemRenewed: circulation([...LOAN, 'DateDue', 'MediumTypeURI', ...PATRON_BARCODE], CATALOGUE),
  ItemRequestCancelled: circulation([
    ...ADDRESS,
    'UniqueAgencyId',
    ...USER,
    ...ITEM,
    'RequestType',
    'RequestTypeURI',
  ]),
  ItemRequested: circulation(
    [
      ...HEADER,
      ...USER,
      ...ITEM,
      'RequestType',
      'RequestTypeURI',
      'RequestScopeType',
      'RequestScopeTypeURI',
      'DateOfUserRequest',
      'Title',
      ...ITEM_TYPE,
      'VisibleItemIdIdentifierTypeURI',
      'VisibleUserIdIdentifierTypeURI',
      ...PATRON_TYPE,
    ],
    [...CATALOGUE, 'PatronBarcode'],
  ),
  ItemShipped: circulation(
    [
      ...HEADER,
      'UniqueRequestId',
      ...ITEM,
      'DateShipped',
      'PickupLocation',
      'ElectronicAddressTypeURI',
      'Title',
      ...ITEM_TYPE,
      ...ITEM_BARCODE,
    ],
    ['Author'],
  ),
};

/** Whether a name is that of one of the profile's 14 services. */
export function isDcbService(name: string): name is DcbService {
  return Object.hasOwn(dcbServices, name);
}

/** The service that a message of the profile belongs to. */
export function serviceOf(message: string): DcbService | undefined {
  const name = typeof message === 'string' ? message.replace(/Response$/, '') : '';
  return isDcbService(name) ? name : undefined;
}

/** What a `LookupUser` always asks for, as the broker spells it. */
export const USER_ELEMENT_TYPES: readonly string[] = [
  'Name Information',
  'User Address Information',
  'Visible User Id',
  'User Privilege',
  'Block Or Trap',
];
