import { defined } from '../../core/defined.js';
import { formatPath, type Issue, valueIssue } from '../../core/issues.js';
import { dateTime } from '../../core/values/index.js';
import { type Sent, SentValue } from '../sent.js';
import type { DcbCredential } from './dcb-fields.js';
import type { Field, Fields, FlatAmount } from './fields.js';
import { fromMinorUnits } from './money.js';
import {
  emails,
  nameParts,
  names,
  patronTypes,
  preferring,
  privilegeDescriptions,
  privilegeStatuses,
} from './read-patron.js';

/** Finds every value that a message, or an entry in one of its lists, has for one key. */
type Reader = (message: Sent) => string[];
type Readers = { readonly [Key in Field]?: Reader };

const FEE = 'FiscalTransactionInformation';
const TITLE = 'ItemOptionalFields/BibliographicDescription';
const COPY = 'ItemOptionalFields/ItemDescription';
const ADDRESS = 'ShippingInformation/PhysicalAddress/UnstructuredAddress/UnstructuredAddressData';

/** The texts at the first of the paths that has any. */
function at(...paths: readonly string[]): Reader {
  return (message) => preferring(...paths.map((path) => message.texts(path)));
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
  return at(`BibliographicId/${path}`, `${TITLE}/${path}`, `Ext/BibliographicDescription/${path}`);
}

/** Where the copy is now outranks where it belongs. */
const locations: Reader = (message) => {
  const all = message.all('ItemOptionalFields/Location');
  const nameOf = (location: Sent): string | string[] =>
    location.texts('LocationName/LocationNameInstance/LocationNameValue').join(', ') || [];
  const current = all.filter((location) => /^current/i.test(location.texts('LocationType').join()));
  return preferring(current.flatMap(nameOf), all.flatMap(nameOf));
};

const TEXTS: Readers = {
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
  title: at('Title', `${TITLE}/Title`, 'Ext/BibliographicDescription/Title'),
  author: at(`${TITLE}/Author`),
  itemType: at(`${TITLE}/MediumType`),
  callNumber: at(`${COPY}/CallNumber`),
  circulationStatus: at('ItemOptionalFields/CirculationStatus'),
  location: locations,
  // Inferred: the DCB profile wants an electronic address where its broker sends a physical one.
  pickupLocation: at(
    'PickupLocation',
    ADDRESS,
    'ShippingInformation/ElectronicAddress/ElectronicAddressData',
  ),
  deliveryStop: at('ShippingInformation/ShippingNote'),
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

const TIMES: Readers = {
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

const COUNTS: Readers = {
  renewalCount: at('RenewalCount', 'Ext/RenewalCount'),
  reminderLevel: at('ReminderLevel'),
  holdQueueLength: at('ItemOptionalFields/HoldQueueLength'),
  holdQueuePosition: at('HoldQueuePosition', 'Ext/HoldQueuePosition'),
};

function timeIn(text: string): string | undefined {
  return dateTime.read(text) ?? dateTime.repair?.(text);
}

function integerIn(text: string): number | undefined {
  return /^[+-]?[0-9]+$/.test(text) && Number.isSafeInteger(Number(text))
    ? Number(text)
    : undefined;
}

/** A credential is kept even when it is blank, so that an empty PIN is a wrong one. */
function credentialOf(input: Sent): DcbCredential[] {
  const [type = ''] = input.texts('AuthenticationInputType');
  const entered = input.all('AuthenticationInputData');
  return (entered.length ? entered : [input]).map(({ content = '' }) => ({ type, data: content }));
}

function orAbsent<T>(list: T[]): T[] | undefined {
  return list.length ? list : undefined;
}

/** Reads one message, or one entry of its lists. */
class FlatReader {
  private readonly message: Sent;
  private readonly unclear: ReadonlySet<string>;
  private readonly conflicts = new Map<string, string[]>();

  constructor(message: Sent, unclear: ReadonlySet<string>) {
    this.message = message;
    this.unclear = unclear;
  }

  read(): Fields {
    const fields = {
      ...this.each(TEXTS, (text) => text),
      ...this.each(TIMES, timeIn),
      ...this.each(COUNTS, integerIn),
      ...this.amount(),
      ...this.lists(),
      ...this.flags(),
    };
    const conflicts = this.conflicts.size ? Object.fromEntries(this.conflicts) : undefined;
    return defined({ ...fields, conflicts });
  }

  /** The one value of a key. Different values are never reduced to the first. */
  private one(key: string, values: readonly string[]): string | undefined {
    const distinct = [...new Set(values)];
    if (distinct.length < 2) return distinct[0];
    this.conflicts.set(key, distinct);
    return undefined;
  }

  /** What cannot be read stays absent. The reader of the XML has reported it. */
  private each(readers: Readers, parse: (text: string) => unknown): object {
    return Object.fromEntries(
      Object.entries(readers).map(([key, reader]) => {
        const text = this.one(key, reader(this.message));
        return [key, text === undefined ? undefined : parse(text)];
      }),
    );
  }

  private amount(): FlatAmount {
    const amounts = [...this.message.all(`${FEE}/Amount`), ...this.message.all('Amount')];
    const codes = amounts.flatMap((amount) => amount.texts('CurrencyCode'));
    const numbers = amounts.flatMap((amount) => amount.all('MonetaryValue'));
    const currency = this.one(
      'currency',
      codes.map((code) => code.trim().toUpperCase()),
    );
    const text = this.one(
      'monetaryValue',
      numbers.flatMap((number) => number.text ?? []),
    );
    const isUnclear = numbers.some(({ path }) => this.unclear.has(formatPath(path)));
    const units = text === undefined || isUnclear ? undefined : integerIn(text);
    const amount = units !== undefined && currency ? fromMinorUnits(units, currency) : undefined;
    return amount === undefined ? { currency, monetaryValue: units } : { amount, currency };
  }

  private entries(name: string): Fields[] | undefined {
    const found = [...this.message.all(name), ...this.message.all(`UserTransaction/${name}`)];
    return orAbsent(found.map((entry) => new FlatReader(entry, this.unclear).read()));
  }

  private lists(): Fields {
    const { message } = this;
    // A block whose type is not named is a block all the same.
    const blocks = message
      .all('UserOptionalFields/BlockOrTrap')
      .filter((block) => block.allTexts().length > 0)
      .flatMap((block) => preferring(block.texts('BlockOrTrapType'), [block.text ?? '']));
    return {
      credentials: orAbsent(message.all('AuthenticationInput').flatMap(credentialOf)),
      userElementTypes: orAbsent(message.texts('UserElementType')),
      itemElementTypes: orAbsent(message.texts('ItemElementType')),
      blocks: orAbsent(blocks),
      loans: this.entries('LoanedItem'),
      requests: this.entries('RequestedItem'),
    };
  }

  private flags(): Fields {
    const has = (...names: string[]): true | undefined =>
      names.some((name) =>
        this.message.all(name).some(({ text }) => !text || /^true$/i.test(text)),
      ) || undefined;
    return {
      noDueDate: has('IndeterminateLoanPeriodFlag', 'NonReturnableFlag'),
      loansDesired: has('LoanedItemsDesired'),
      requestsDesired: has('RequestedItemsDesired'),
      pending: has('Pending'),
    };
  }
}

/** `5.00` is repaired as the integer 5, but its sender may have meant five dollars or five cents. */
function isUnclearAmount({ path, found = '' }: Issue): boolean {
  return path.at(-1) === 'monetaryValue' && /[.,]/.test(found) && /[1-9]/.test(found);
}

/** All that a message of either version says, flat. `issues` are those of reading it. */
export function readFlat(value: unknown, issues: readonly Issue[] = []): Fields {
  const unclear = issues.filter(isUnclearAmount).map(({ path }) => formatPath(path));
  return new FlatReader(new SentValue(value), new Set(unclear)).read();
}

/** A warning for each key that is absent because the partner gave different values for it. */
export function conflictIssues({ conflicts = {} }: Fields): Issue[] {
  return Object.keys(conflicts).map((key) => {
    const message = `The message has different values for ${key}; they are in conflicts.${key}.`;
    return valueIssue('conflict', message, [], 'warning');
  });
}

/** A response about a patron says that they have no blocks by listing none. */
export function readPatron(value: unknown, issues: readonly Issue[] = []): Fields {
  const isDescribed = new SentValue(value).all('UserOptionalFields').length > 0;
  return { ...(isDescribed && { blocks: [] }), ...readFlat(value, issues) };
}
