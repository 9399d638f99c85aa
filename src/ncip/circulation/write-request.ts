import { defined } from '../../core/defined.js';
import type { Data } from '../../core/model/types.js';
import { checkComplete, isSecret, only } from '../flat/check.js';
import type { Given } from '../flat/fields.js';
import { Parts } from '../flat/parts.js';
import { userFields } from '../flat/write-patron.js';
import { USUAL_AGENCY_SCHEME } from './partners.js';
import type { Method } from './services.js';
import type { Settings } from './settings.js';

const ABOUT_A_PATRON: readonly string[] = [
  'Name Information',
  'User Address Information',
  'User Privilege',
  'Block Or Trap',
];

const ABOUT_A_COPY: readonly string[] = [
  'Bibliographic Description',
  'Circulation Status',
  'Hold Queue Length',
  'Item Description',
  'Location',
];

/** The grammar allows an id or credentials. A PIN must never be the one to go, so the id joins it. */
function patron(parts: Parts): Data {
  const { userId, patronBarcode, credentials = [] } = parts.flat;
  if (credentials.length === 0) return parts.ids('user');
  const ids = [
    { type: 'Barcode Id', data: patronBarcode },
    { type: 'User Id', data: userId === patronBarcode ? undefined : userId },
  ].flatMap(({ type, data }) =>
    !data || credentials.some((entered) => entered.data === data && !isSecret(entered.type))
      ? []
      : { type, data },
  );
  return { authenticationInput: parts.of({ credentials: [...ids, ...credentials] }).credentials() };
}

function lookupUser(parts: Parts): Data {
  const { userId, patronBarcode, credentials, loansDesired, requestsDesired } = parts.flat;
  const asksForIds = parts.isVersion1 ? 'Visible User Id' : 'User Id';
  const { userElementTypes = [...ABOUT_A_PATRON, asksForIds] } = parts.flat;
  const isVisible = parts.isVersion1 && userId === patronBarcode && !credentials?.length;
  return {
    ...(isVisible ? { visibleUserId: parts.barcode('User') } : patron(parts)),
    userElementType: userElementTypes.map((type) => parts.pair('UserElementType', type)),
    loanedItemsDesired: loansDesired !== false || undefined,
    requestedItemsDesired: requestsDesired !== false || undefined,
  };
}

function lookupItem(parts: Parts): Data {
  const { itemId, itemBarcode, itemElementTypes = ABOUT_A_COPY } = parts.flat;
  const byCopy =
    parts.isVersion1 && itemId === itemBarcode
      ? { visibleItemId: parts.barcode('Item') }
      : parts.ids('item');
  return {
    ...(itemId === undefined ? parts.ids('request') : byCopy),
    itemElementType: itemElementTypes.map((type) => parts.pair('ItemElementType', type)),
  };
}

/** Version 1 asks for one copy or one title. Version 2 can name both. */
function requested(parts: Parts): Data {
  const item = parts.id('item');
  const record = parts.recordId(parts.flat.toAgency);
  const number = parts.standardNumber();
  const titles = [
    ...(record ? [{ bibliographicRecordId: record }] : []),
    ...(number ? [{ bibliographicItemId: number }] : []),
  ];
  if (parts.isVersion1) return item ? { uniqueItemId: item } : { uniqueBibliographicId: titles[0] };
  return { itemId: item && [item], bibliographicId: titles.length ? titles : undefined };
}

function pickup(parts: Parts): Data {
  const { pickupLocation, pickupExpiryDate } = parts.flat;
  return { pickupLocation: parts.pair('PickupLocation', pickupLocation), pickupExpiryDate };
}

function requestItem(parts: Parts): Data {
  const { itemId, requestType = 'Hold', needBeforeDate, pickupExpiryDate } = parts.flat;
  const { requestScope = itemId === undefined ? 'Bibliographic Item' : 'Item' } = parts.flat;
  const described = parts.of({ ...parts.flat, recordId: undefined, standardNumber: undefined });
  return {
    ...patron(parts),
    ...requested(parts),
    ...parts.ids('request'),
    requestType: parts.pair('RequestType', requestType),
    requestScopeType: parts.pair('RequestScopeType', requestScope),
    needBeforeDate,
    ...(parts.isVersion1
      ? { shippingInformation: parts.shipping(), pickupExpiryDate }
      : { ...pickup(parts), itemOptionalFields: described.itemFields() }),
  };
}

function acceptItem(parts: Parts): Data {
  const { fromAgency, toAgency, requestedAction = 'Hold For Pickup' } = parts.flat;
  const { userId, userAgency = toAgency, patronBarcode, patronType } = parts.flat;
  const isTheId = !parts.isVersion1 && patronBarcode === userId;
  const described = parts.of({ patronType, patronBarcode: isTheId ? undefined : patronBarcode });
  return {
    ...parts.ids('request', 'user', 'item'),
    requestedActionType: parts.pair('RequestedActionType', requestedAction),
    dateForReturn: parts.flat.dueDate,
    indeterminateLoanPeriodFlag: parts.flat.noDueDate,
    fiscalTransactionInformation: parts.fee(fromAgency),
    itemOptionalFields: parts.itemFields(parts.flat.itemAgency ?? fromAgency),
    userOptionalFields: userFields(described, userAgency),
    ...parts.newer(pickup(parts)),
  };
}

function fee(parts: Parts): Data {
  const itemDetails = parts.id('item') && { ...parts.ids('item'), bibliographicDescription: {} };
  const entry = { ...parts.fee(parts.flat.fromAgency), ...parts.ids('request'), itemDetails };
  return { ...patron(parts), fiscalTransactionInformation: entry };
}

const BODIES: Readonly<Record<Method, (parts: Parts) => Data>> = {
  lookupUser,
  lookupItem,
  requestItem,
  cancelRequestItem: (parts) => ({
    ...patron(parts),
    ...parts.ids('request', 'item'),
    requestType: parts.pair('RequestType', parts.flat.requestType ?? 'Hold'),
    requestScopeType: parts.pair('RequestScopeType', parts.flat.requestScope),
  }),
  acceptItem,
  checkOutItem: (parts) => ({
    ...patron(parts),
    ...parts.ids('item', 'request'),
    desiredDateDue: parts.flat.dueDate,
  }),
  checkInItem: (parts) => parts.ids('item'),
  renewItem: (parts) => ({
    ...patron(parts),
    ...parts.ids('item'),
    desiredDateDue: parts.flat.dueDate,
  }),
  deleteItem: (parts) => parts.ids('item'),
  createUserFiscalTransaction: fee,
};

/** Without its accents. A letter that has no plain form becomes `?`. */
function inAscii(text: string | undefined): string | undefined {
  return text
    ?.normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\P{ASCII}/gu, '?');
}

/** A barcode serves as the id where there is no other. */
function withBarcodesAsIds(flat: Given): Given {
  const { patronBarcode, itemBarcode, userId = patronBarcode, itemId = itemBarcode } = flat;
  const typeIf = (isBarcode: boolean): string | undefined => (isBarcode ? 'Barcode' : undefined);
  const { userIdType = typeIf(!!userId && userId === patronBarcode) } = flat;
  const { itemIdType = typeIf(!!itemId && itemId === itemBarcode) } = flat;
  return defined({ ...flat, userId, itemId, userIdType, itemIdType });
}

/** Version 1 demands whose each id is. A copy to be accepted, and a request's number, are the sender's. */
function agenciesOfIds(method: Method, { fromAgency, toAgency }: Given, settings: Settings): Given {
  if (settings.version === 1) {
    const itemAgency = method === 'acceptItem' ? fromAgency : toAgency;
    return { userAgency: toAgency, itemAgency, requestAgency: fromAgency };
  }
  if (!settings.agencyInIds) return {};
  return { userAgency: fromAgency, itemAgency: fromAgency, requestAgency: fromAgency };
}

const IN_HEADER: readonly string[] = [
  'fromAgency',
  'toAgency',
  'agencyScheme',
  'fromAgencyAuthentication',
  'fromSystemId',
  'fromSystemAuthentication',
  'toSystemId',
  'applicationProfile',
];

/** The call's own data, over the client's, over the defaults. */
function completed(method: Method, call: Given, settings: Settings): Given {
  const { recordScope, ...defaults } = settings.defaults ?? {};
  const stated = { ...defaults, ...only(settings, IN_HEADER), ...withBarcodesAsIds(call) };
  const isForTitle = method === 'requestItem' && stated.itemId === undefined;
  return {
    agencyScheme: settings.version === 1 ? USUAL_AGENCY_SCHEME : undefined,
    ...agenciesOfIds(method, stated, settings),
    ...stated,
    ...(isForTitle && { requestScope: call.requestScope ?? recordScope ?? defaults.requestScope }),
    ...(settings.asciiOnly && { title: inAscii(call.title), author: inAscii(call.author) }),
  };
}

function header(method: Method, parts: Parts, settings: Settings): Data | undefined {
  const { flat, isVersion1 } = parts;
  const hasHeader = IN_HEADER.some((key) => key !== 'agencyScheme' && key in flat);
  if (!isVersion1 && !hasHeader) return undefined;
  checkComplete("A request's header", flat, ['fromAgency', 'toAgency']);
  const isForPickup = isVersion1 && settings.pickupAsToAgency && method === 'acceptItem';
  const toAgency = (isForPickup && flat.pickupLocation) || flat.toAgency;
  return parts.of({ ...flat, toAgency }).initiationHeader();
}

/** The value of a request, from a call whose keys have been checked. */
export function requestOf(method: Method, call: Given, settings: Settings): Data {
  const { version, schemes = {} } = settings;
  const scheme = (element: string): string | undefined => schemes[element];
  const parts = new Parts(completed(method, call, settings), { version, scheme });
  return defined({
    initiationHeader: header(method, parts, settings),
    mandatedAction: parts.mandatedAction(),
    ...BODIES[method](parts),
  });
}
