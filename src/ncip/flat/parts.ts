import { defined } from '../../core/defined.js';
import { refusal } from '../../core/error.js';
import type { Data } from '../../core/model/types.js';
import { schemeFor } from '../codes/broker-schemes.js';
import { type AnySchemeValue, ncipSchemes, type Scheme } from '../codes/index.js';
import { RENAMED } from '../convert/renames.js';
import { type Sent, SentValue } from '../sent.js';
import { rawElement } from '../v2/ext-elements.js';
import type { Given } from './fields.js';
import { toMinorUnits } from './money.js';

/** The broker's name for both types of a pickup location's address. */
const PICKUP_LOCATION = 'Pickup Location';

/** The one NISO address that the broker uses. It is the scheme's folder, not its file. */
const UNSTRUCTURED_ADDRESS_SCHEME =
  'http://www.niso.org/ncip/v1_0/imp1/schemes/unstructuredaddresstype/';

/** What the NCIP 1 systems whose messages were seen name ISO 4217 by. */
const CURRENCY_SCHEME =
  'http://www.bsi-global.com/Technical+Information/Publications/_Publications/tig90x.doc';

const IN_VERSION_1: ReadonlyMap<string, string> = new Map(RENAMED.map(([a, b]) => [b, a]));

/** The standard's lists, by the keys of their elements in either version. */
const LISTS: Readonly<Record<string, Scheme>> = {
  ...ncipSchemes,
  userIdentifierType: ncipSchemes.visibleUserIdentifierType,
  itemIdentifierType: ncipSchemes.visibleItemIdentifierType,
};

function standardList(element: string): Scheme | undefined {
  return LISTS[element.charAt(0).toLowerCase() + element.slice(1)];
}

/** How a partner wants its messages written. */
export interface Spelling {
  readonly version: 1 | 2;
  /** The partner's own URI for a code. Elements have their names in version 2. */
  readonly scheme?: (element: string, value: string) => string | undefined;
}

/** The spelling of a request, whose codes are echoed with the URIs that they came with. */
export function spellingOf(request: unknown, version: 1 | 2): Spelling {
  const top = new SentValue(request).children;
  const codes = [...top, ...top.flatMap(({ children }) => children)];
  const keyOf = ({ name, text }: Pick<Sent, 'name' | 'text'>): string => `${name} ${text}`;
  const schemes = new Map(
    codes.filter(({ scheme }) => scheme).map((code) => [keyOf(code), code.scheme]),
  );
  return {
    version,
    scheme: (name, text) => schemes.get(keyOf({ name: name.toLowerCase(), text })),
  };
}

function ifAny(element: Data): Data | undefined {
  return Object.values(element).some((child) => child !== undefined) ? element : undefined;
}

/** Makes the elements that messages share, in either version. One whose data is absent is undefined. */
export class Parts {
  readonly flat: Given;
  readonly isVersion1: boolean;
  private readonly spelling: Spelling;

  constructor(flat: Given, spelling: Spelling = { version: 1 }) {
    this.flat = flat;
    this.spelling = spelling;
    this.isVersion1 = spelling.version === 1;
  }

  /** The parts of other data, in the same spelling. */
  of(flat: Given): Parts {
    return new Parts({ agencyScheme: this.flat.agencyScheme, ...flat }, this.spelling);
  }

  /** Children under version 2's keys, with the keys of the version that is written. */
  named(children: Data): Data {
    if (!this.isVersion1) return children;
    const renamed = Object.entries(children).map(([key, v]) => [IN_VERSION_1.get(key) ?? key, v]);
    return Object.fromEntries(renamed);
  }

  /** Children that only version 2 has. */
  newer(children: Data): Data {
    return this.isVersion1 ? {} : children;
  }

  pair(
    element: string,
    value: string | undefined,
    list = standardList(element),
  ): AnySchemeValue | undefined {
    if (value === undefined) return undefined;
    const own = this.spelling.scheme?.(element, value);
    if (own !== undefined) return { scheme: own, value };
    if (!this.isVersion1) return list?.has({ value }) ? list.pair(value) : { value };
    return { scheme: schemeFor(this.flat.agencyScheme ?? '', element, value, list), value };
  }

  agency(value: string | undefined): AnySchemeValue | undefined {
    if (value === undefined) return undefined;
    return { scheme: this.spelling.scheme?.('AgencyId', value) ?? this.flat.agencyScheme, value };
  }

  /** The two agencies of a header. */
  agencies(): Data {
    const side = (code: string | undefined): Data => this.named({ agencyId: this.agency(code) });
    return { fromAgencyId: side(this.flat.fromAgency), toAgencyId: side(this.flat.toAgency) };
  }

  /** The parts of a header by which its sender proves who it is. */
  authentication(): Data {
    const { fromSystemAuthentication, fromAgencyAuthentication } = this.flat;
    const fromSystemId = this.pair('FromSystemId', this.flat.fromSystemId);
    return defined({ fromSystemId, fromSystemAuthentication, fromAgencyAuthentication });
  }

  initiationHeader(): Data {
    return {
      ...this.agencies(),
      ...this.authentication(),
      toSystemId: this.pair('ToSystemId', this.flat.toSystemId),
      applicationProfileType: this.pair('ApplicationProfileType', this.flat.applicationProfile),
    };
  }

  /** The id of the patron, the copy or the request. */
  id(kind: 'user' | 'item' | 'request'): Data | undefined {
    const value = this.flat[`${kind}Id`];
    if (value === undefined) return undefined;
    const element = `${kind.charAt(0).toUpperCase()}${kind.slice(1)}IdentifierType`;
    return {
      ...this.named({ agencyId: this.agency(this.flat[`${kind}Agency`]) }),
      ...this.newer({ [`${kind}IdentifierType`]: this.pair(element, this.flat[`${kind}IdType`]) }),
      [`${kind}IdentifierValue`]: value,
    };
  }

  /** Several ids, as the children of a message. */
  ids(...kinds: readonly ('user' | 'item' | 'request')[]): Data {
    return this.named(Object.fromEntries(kinds.map((kind) => [`${kind}Id`, this.id(kind)])));
  }

  mandatedAction(): Data | undefined {
    return ifAny({ dateEventOccurred: this.flat.transactionDate });
  }

  credentials(): Data[] | undefined {
    const formats = ncipSchemes.authenticationDataFormatType;
    return this.flat.credentials?.map(({ type, data }) => ({
      authenticationInputData: data,
      authenticationDataFormatType: formats.pair('text/plain'),
      authenticationInputType: this.pair('AuthenticationInputType', type),
    }));
  }

  /** Version 1's visible id, or version 2's id with a type. */
  barcode(kind: 'User' | 'Item'): Data | undefined {
    const value = kind === 'User' ? this.flat.patronBarcode : this.flat.itemBarcode;
    if (!value) return undefined;
    const name = this.isVersion1 ? `Visible${kind}Identifier` : `${kind}Identifier`;
    const key = name.charAt(0).toLowerCase() + name.slice(1);
    const type = this.pair(`${name}Type`, 'Barcode');
    return { [`${key}Type`]: type, [this.isVersion1 ? key : `${key}Value`]: value };
  }

  /** `agency` is the one whose record it is, unless the data names a numbering. */
  recordId(agency: string | undefined): Data | undefined {
    const { recordId, recordIdType } = this.flat;
    if (recordId === undefined) return undefined;
    const code = this.pair('BibliographicRecordIdentifierCode', recordIdType);
    return this.named({
      bibliographicRecordIdentifier: recordId,
      ...(code ? { bibliographicRecordIdentifierCode: code } : { agencyId: this.agency(agency) }),
    });
  }

  standardNumber(): Data | undefined {
    const { standardNumber, standardNumberType } = this.flat;
    if (standardNumber === undefined) return undefined;
    const code = this.pair('BibliographicItemIdentifierCode', standardNumberType);
    return { bibliographicItemIdentifier: standardNumber, bibliographicItemIdentifierCode: code };
  }

  /** `ItemOptionalFields`. `owner` is the agency of a record number. */
  itemFields(owner = this.flat.itemAgency): Data | undefined {
    const { author, title, itemType, callNumber, circulationStatus, holdQueueLength } = this.flat;
    const record = this.recordId(owner);
    return ifAny({
      bibliographicDescription: ifAny({
        author,
        bibliographicItemId: this.standardNumber(),
        bibliographicRecordId: record && (this.isVersion1 ? record : [record]),
        title,
        mediumType: this.pair('MediumType', itemType || undefined),
      }),
      circulationStatus: this.pair('CirculationStatus', circulationStatus),
      holdQueueLength,
      itemDescription: ifAny({ ...this.itemBarcode(), callNumber: callNumber || undefined }),
      location: this.location(),
    });
  }

  /** Version 2 has no place for a barcode beside another id, so it goes where conversion puts it. */
  private itemBarcode(): Data {
    const { itemId, itemIdType, itemBarcode } = this.flat;
    const barcode = this.barcode('Item');
    if (this.isVersion1) return { visibleItemId: barcode };
    const isTheId = itemId === itemBarcode && /barcode/i.test(itemIdType ?? '');
    return barcode && !isTheId ? { ext: { elements: [rawElement('ItemId', barcode)] } } : {};
  }

  private location(): Data[] | undefined {
    const { location } = this.flat;
    if (location === undefined) return undefined;
    const locationNameInstance = [{ locationNameLevel: 1, locationNameValue: location }];
    const locationType = this.pair('LocationType', 'Current Location');
    return [{ locationType, locationName: { locationNameInstance } }];
  }

  shipping(): Data | undefined {
    const { pickupLocation, deliveryStop } = this.flat;
    if (pickupLocation === undefined && deliveryStop === undefined) return undefined;
    const unstructuredAddress = {
      unstructuredAddressType: { scheme: UNSTRUCTURED_ADDRESS_SCHEME, value: PICKUP_LOCATION },
      unstructuredAddressData: pickupLocation,
    };
    const physicalAddressType = this.pair('PhysicalAddressType', PICKUP_LOCATION);
    return {
      shippingNote: deliveryStop,
      physicalAddress: { unstructuredAddress, physicalAddressType },
    };
  }

  amount(): Data | undefined {
    const { amount, currency, monetaryValue } = this.flat;
    if (amount !== undefined && monetaryValue !== undefined)
      throw refusal('conflict', 'Give amount or monetaryValue, not both.', ['monetaryValue']);
    if (amount === undefined && monetaryValue === undefined) return undefined;
    if (!currency) throw refusal('missing', 'An amount needs currency.', ['currency']);
    return {
      currencyCode: {
        scheme: this.spelling.scheme?.('CurrencyCode', currency) ?? CURRENCY_SCHEME,
        value: currency,
      },
      monetaryValue: amount === undefined ? monetaryValue : toMinorUnits(amount, currency),
    };
  }

  /** `agency` is the one that keeps the account. */
  transactionId(agency: string | undefined): Data | undefined {
    const { transactionId } = this.flat;
    if (transactionId === undefined) return undefined;
    const agencyId = this.agency(agency);
    return this.named({ agencyId, fiscalTransactionIdentifierValue: transactionId });
  }

  /** `FiscalTransactionInformation`. `agency` is the one that writes it. */
  fee(agency: string | undefined): Data | undefined {
    const { fiscalAction, fiscalType, fiscalDescription, transactionId } = this.flat;
    const amount = this.amount();
    if (!amount) {
      if (!ifAny({ fiscalDescription, transactionId })) return undefined;
      throw refusal('missing', 'A fee needs amount.', ['amount']);
    }
    return {
      fiscalActionType: this.pair('FiscalActionType', fiscalAction ?? 'Assess'),
      fiscalTransactionReferenceId: this.transactionId(agency),
      fiscalTransactionType: this.pair('FiscalTransactionType', fiscalType ?? 'Service Charge'),
      amount,
      fiscalTransactionDescription: fiscalDescription,
    };
  }
}
