import type { EncodeOptions } from '../../core/codec/index.js';
import type { FlatRequestKind } from '../flat/fields.js';

/** What a client sends for a key that a call leaves out. */
export interface CirculationDefaults extends FlatRequestKind {
  /** The `requestScope` of a request that names a title and no copy. */
  recordScope?: string;
  /** The numbering that a `recordId` is from. */
  recordIdType?: string;
  /** What `acceptItem` asks to be done with the copy. */
  requestedAction?: string;
  pickupLocation?: string;
  userIdType?: string;
  itemIdType?: string;
  requestIdType?: string;
  userAgency?: string;
  itemAgency?: string;
  requestAgency?: string;
  /** The ISO 4217 code of an `amount`. */
  currency?: string;
  fiscalAction?: string;
  fiscalType?: string;
  userElementTypes?: readonly string[];
  itemElementTypes?: readonly string[];
  loansDesired?: boolean;
  requestsDesired?: boolean;
}

/** How one library system wants to be spoken to. It is plain data, to be copied and changed. */
export interface CirculationPartner {
  /** The version of NCIP. */
  readonly version: 1 | 2;
  /** With `tcp`, the address may be a bare `host:port`. Default: `http`. */
  readonly transport?: 'http' | 'tcp';
  /** The `Content-Type` of a request. */
  readonly contentType?: string;
  /** The spelling of the XML: its prefix, declaration and DOCTYPE. */
  readonly encodeOptions?: EncodeOptions;
  /** The URI of the list of agency codes. Version 1 demands one. */
  readonly agencyScheme?: string;
  /** The URIs of other lists, by their elements' names in version 2, as `RequestedActionType`. */
  readonly schemes?: Readonly<Record<string, string>>;
  /** The header's name for the sending system. */
  readonly fromSystemId?: string;
  /** The header's name for the receiving system. */
  readonly toSystemId?: string;
  /** The header's `ApplicationProfileType`. */
  readonly applicationProfile?: string;
  /** Whether each id of version 2 names the sender as its agency, unless it has another. */
  readonly agencyInIds?: boolean;
  /** Whether `acceptItem` is addressed to the pickup location, for which version 1 has no element. */
  readonly pickupAsToAgency?: boolean;
  /** Whether a title and an author are reduced to ASCII. */
  readonly asciiOnly?: boolean;
  readonly defaults?: CirculationDefaults;
}

/** The library systems that have a preset. */
export type CirculationPartnerName =
  | 'aleph'
  | 'alma'
  | 'evergreen'
  | 'folio'
  | 'horizon'
  | 'koha'
  | 'millennium'
  | 'polaris'
  | 'sierra'
  | 'symphony'
  | 'tlc'
  | 'voyager'
  | 'wms';

/** The standard has no list of agencies. This is the URI that ReShare sends to systems of version 1. */
export const USUAL_AGENCY_SCHEME = 'http://www.niso.org/ncip/v1_0/schemes/agency.scm';

const OCLC = 'http://oclc.org/ncip/schemes';

const older: CirculationPartner = {
  version: 1,
  encodeOptions: { declaration: false, doctype: false },
  pickupAsToAgency: true,
  defaults: { recordIdType: 'SYSNUMBER' },
};

const newer: CirculationPartner = {
  version: 2,
  encodeOptions: { prefix: 'ns1' },
  agencyInIds: true,
  defaults: { recordIdType: 'SYSNUMBER' },
};

/** The presets that `partner` names. */
export const circulationPartners: Readonly<Record<CirculationPartnerName, CirculationPartner>> = {
  aleph: { ...older, contentType: 'application/x-www-form-urlencoded' },
  alma: { ...newer },
  evergreen: { ...newer, defaults: { recordIdType: 'BibID' } },
  folio: { ...newer, defaults: { ...newer.defaults, requestType: 'Page', recordScope: 'Title' } },
  horizon: { ...older },
  // Koha finds no message that has a prefix.
  koha: { ...newer, encodeOptions: {} },
  millennium: { ...newer },
  polaris: { ...older },
  sierra: { ...newer, defaults: { ...newer.defaults, recordScope: 'Title' } },
  symphony: { ...older },
  tlc: { ...older, agencyScheme: 'http://www.tlcdelivers.com/ncip/schemes/uniqueagencyid.scm' },
  voyager: { ...older, transport: 'tcp', asciiOnly: true },
  wms: {
    version: 2,
    encodeOptions: { prefix: 'ns1' },
    agencyScheme: `${OCLC}/agencyid/institutionid.scm`,
    schemes: {
      FromSystemId: `${OCLC}/systemid/oclcsystemid.scm`,
      ToSystemId: `${OCLC}/systemid/oclcsystemid.scm`,
      ApplicationProfileType: `${OCLC}/applicationprofiletype/circillapplicationprofiletype.scm`,
      RequestIdentifierType: `${OCLC}/requestidentifiertype/circillrequestidentifiertype.scm`,
      RequestedActionType:
        'http://www.oclc.org/ncip/schemes/ws-illv1_0requestedactiontype/requestedactiontype.scm',
      PickupLocation: `${OCLC}/pickuplocation/branchid.scm`,
    },
    fromSystemId: 'bibwire',
    toSystemId: 'WMS Circ',
    applicationProfile: '2.00',
    defaults: {
      userIdType: 'Barcode',
      itemIdType: 'Barcode',
      requestIdType: 'ILL Request Id',
      requestedAction: 'Hold For Fulfillment',
    },
  },
};
