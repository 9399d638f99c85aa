import type { Data } from '../../core/model/types.js';
import { isBrokers } from '../codes/broker-schemes.js';
import { ncipSchemes } from '../codes/index.js';
import { rawElement } from '../v2/ext-elements.js';
import type { Field, Given } from './fields.js';
import type { Parts } from './parts.js';

/** The keys that each `UserElementType` asks for. */
const ASKED_FOR: Readonly<Record<string, readonly Field[]>> = {
  'Name Information': ['name', 'givenName', 'surname'],
  'User Address Information': ['email'],
  'Visible User Id': ['patronBarcode'],
  'User Id': ['patronBarcode'],
  'User Privilege': ['patronType', 'privilegeStatus', 'privilegeDescription', 'expiryDate'],
  'Block Or Trap': ['blocks'],
};

/** A caller may spell the code as the element's name: `NameInformation`. */
function lettersOf(type: string): string {
  return type.toLowerCase().replace(/[^a-z]/g, '');
}

/** The keys of a patron that a request did not ask for. They are personal, and are not sent. */
export function unaskedBy({
  userElementTypes = [],
  loansDesired,
  requestsDesired,
}: Given): Field[] {
  const sent = userElementTypes.map(lettersOf);
  const asked = Object.entries(ASKED_FOR).flatMap(([type, keys]) =>
    sent.includes(lettersOf(type)) ? keys : [],
  );
  const unasked = Object.values(ASKED_FOR)
    .flat()
    .filter((key) => !asked.includes(key));
  if (!loansDesired) unasked.push('loans');
  if (!requestsDesired) unasked.push('requests');
  return unasked;
}

function nameInformation({ name, givenName, surname }: Given): Data | undefined {
  const whole = name ?? (surname === undefined ? givenName : undefined);
  if (whole === undefined && surname === undefined) return undefined;
  const structuredPersonalUserName = surname === undefined ? undefined : { givenName, surname };
  return {
    personalNameInformation: { structuredPersonalUserName, unstructuredPersonalUserName: whole },
  };
}

function emailAddress(parts: Parts, email: string): Data {
  return {
    // The grammar demands a role, and no profile names one. The choice of this one is bibwire's.
    userAddressRoleType: parts.pair('UserAddressRoleType', 'Multi-Purpose'),
    electronicAddress: {
      electronicAddressType: ncipSchemes.electronicAddressType.pair('mailto'),
      electronicAddressData: email,
    },
  };
}

/** A DCB broker reads one privilege. Other callers look for the standing in one of type `STATUS`. */
function privileges(parts: Parts, agency: string | undefined): Data[] {
  const { patronType, privilegeStatus, privilegeDescription, expiryDate } = parts.flat;
  const status = parts.pair('UserPrivilegeStatusType', privilegeStatus || undefined);
  const privilege = (type: string): Data => ({
    ...parts.named({ agencyId: parts.agency(agency) }),
    agencyUserPrivilegeType: parts.pair('AgencyUserPrivilegeType', type),
    validToDate: expiryDate,
    userPrivilegeStatus: status && { userPrivilegeStatusType: status },
  });
  if (!patronType && !status && !expiryDate && !privilegeDescription) return [];
  const first = {
    ...privilege(patronType || 'STATUS'),
    userPrivilegeDescription: privilegeDescription,
  };
  const needsSecond = patronType && status && !isBrokers(parts.flat.agencyScheme ?? '');
  return needsSecond ? [first, privilege('STATUS')] : [first];
}

/** `UserOptionalFields`. `agency` is the patron's. */
export function userFields(parts: Parts, agency = parts.flat.userAgency): Data | undefined {
  const { email, blocks = [] } = parts.flat;
  const barcode = parts.barcode('User');
  const fields = {
    [parts.isVersion1 ? 'visibleUserId' : 'userId']: barcode ? [barcode] : [],
    userAddressInformation: email ? [emailAddress(parts, email)] : [],
    userPrivilege: privileges(parts, agency),
    blockOrTrap: blocks.map((block) => ({
      ...parts.named({ agencyId: parts.agency(agency) }),
      blockOrTrapType: parts.pair('BlockOrTrapType', block),
    })),
  };
  const name = nameInformation(parts.flat);
  const saysAnything = name || parts.flat.blocks || Object.values(fields).flat().length > 0;
  return saysAnything ? { ...fields, nameInformation: name } : undefined;
}

export function loanPeriod({ dueDate, noDueDate }: Given): Data {
  return { dateDue: dueDate, indeterminateLoanPeriodFlag: noDueDate };
}

function titleIds(parts: Parts, agency: string | undefined): Data[] | undefined {
  const record = parts.recordId(agency);
  return record && [{ bibliographicRecordId: record }];
}

function loanedItem(parts: Parts, agency: string | undefined): Data {
  const { title, renewalCount, reminderLevel } = parts.flat;
  const count = renewalCount === undefined ? undefined : rawElement('RenewalCount', renewalCount);
  return {
    ...parts.ids('item'),
    // Version 1 demands a level and has no 0. Its systems send 1 for a loan without a reminder.
    reminderLevel: parts.isVersion1 ? reminderLevel || 1 : reminderLevel,
    ...loanPeriod(parts.flat),
    amount: parts.amount(),
    ...parts.newer({
      bibliographicId: titleIds(parts, agency),
      title,
      ext: count && { elements: [count] },
    }),
  };
}

function requestedItem(parts: Parts, agency: string | undefined): Data {
  const { requestType = 'Hold', requestStatus = 'In Process', title } = parts.flat;
  return {
    ...parts.ids('request', 'item'),
    requestType: parts.pair('RequestType', requestType),
    requestStatusType: parts.pair('RequestStatusType', requestStatus),
    datePlaced: parts.flat.transactionDate,
    pickupExpiryDate: parts.flat.pickupExpiryDate,
    holdQueuePosition: parts.flat.holdQueuePosition,
    ...parts.newer({
      bibliographicId: titleIds(parts, agency),
      pickupLocation: parts.pair('PickupLocation', parts.flat.pickupLocation),
      title,
    }),
  };
}

/** Version 1 wants to know what is owed on each loan, and an amount is never made up. */
export function canListLoans({ isVersion1, flat: { loans = [] } }: Parts): boolean {
  return !isVersion1 || loans.every((loan) => (loan.amount ?? loan.monetaryValue) !== undefined);
}

/** A patron's loans and requests. `agency` keeps them. Loans that cannot be listed are counted. */
export function transactions(parts: Parts, agency: string | undefined): Data {
  const { loans = [], requests = [] } = parts.flat;
  const entry = (flat: Given): Parts => {
    const own = parts.isVersion1 ? agency : undefined;
    const { itemId = flat.itemBarcode, itemAgency = own, requestAgency = own } = flat;
    return parts.of({ ...flat, itemId, itemAgency, requestAgency });
  };
  const isListed = canListLoans(parts);
  const lists = {
    loanedItem: isListed ? loans.map((loan) => loanedItem(entry(loan), agency)) : [],
    requestedItem: requests.map((request) => requestedItem(entry(request), agency)),
  };
  if (!parts.isVersion1) return lists;
  const circulationStatus = parts.pair('CirculationStatus', 'On Loan');
  return {
    loanedItemsCount: isListed ? [] : [{ circulationStatus, loanedItemCountValue: loans.length }],
    userTransaction: Object.values(lists).flat().length ? lists : undefined,
  };
}
