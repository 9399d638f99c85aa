import { type Hints, type Outlines, STORY } from '../core/tools/hints.js';
import type { LinkHints } from '../core/tools/redaction/link-pieces.js';
import { FORMATS } from './codes/registry.js';

function described(...formats: (keyof typeof FORMATS)[]): Outlines[] {
  return formats.map((key) => ({ format: FORMATS[key], metadata: { [key]: true } }));
}

/** A value, and the words that say what kind it is. */
function kind(value: string, text: string): Outlines {
  return { value, text };
}

const CITATION: Outlines = {
  names: [{ author: { aulast: 'Sample', aufirst: 'Alex' } }],
  auinit: 'A.B.',
  auinit1: 'A',
  auinitm: 'B',
  ausuffix: 'Jr',
  btitle: STORY.title,
  title: STORY.title,
  atitle: STORY.article,
  place: STORY.place,
  pub: STORY.publisher,
  date: '2024',
  edition: '2',
  tpages: '312',
  spage: '41',
  epage: '58',
  pages: '41-58',
  series: STORY.series,
  isbn: STORY.isbn,
  issn: STORY.issn,
  bici: null,
  verificationSource: 'Union catalogue',
  copyright: 'In copyright',
  rareness: 'Common',
};

const HOLDINGS: Outlines = {
  'holding.institutionIdentifier': { value: 'ZZ-LEND', typeOrSource: { text: 'ISIL' } },
  physicalLocation: 'Example University Library',
  physicalAddress: { text: `${STORY.street}, ${STORY.place}` },
  electronicAddress: { text: 'loans@example.org' },
  pieceIdentifier: { value: STORY.itemBarcode, typeOrSource: { text: 'barcode' } },
  resourceIdentifier: { value: STORY.isbn, typeOrSource: { text: 'ISBN' } },
  form: { value: 'book', typeOrSource: { text: 'local' } },
  'monetaryValuation.value': '34.00',
  'feeAmount.value': '12.50',
  currencyCode: 'EUR',
  sublocation: 'Stacks',
  shelfLocator: STORY.callNumber,
  electronicLocator: { pointer: 'https://catalogue.example.org/b1188204' },
  note: 'With a folded map',
  enumerationAndChronology: { text: 'v.2', altNumbering: null },
  policy: 'Four weeks',
  'availability.text': 'Four weeks',
  feeText: 'No fee',
  availableFor: 'loan',
  availabilityStatus: 'available',
};

const REQUEST: Outlines = {
  userName: { userSurname: STORY.surname, userGivenName: STORY.givenName },
  userInitials: 'P.',
  userNamePrefix: 'Dr',
  userNameSuffix: 'Jr',
  contactLanguage: 'eng',
  proxyFor: kind('21234000051002', 'barcode'),
  userCategory: kind('adult', 'local'),
  userStatus: kind('active', 'local'),
  userIdentifier: kind(STORY.patronBarcode, 'barcode'),
  'affiliationInstitution.institutionIdentifier': kind('ZZ-BORROW', 'ISIL'),
  institutionName: STORY.library,
  institutionSection: 'Main branch',
  addressLabel: 'Home',
  'parts.text': `${STORY.street}, ${STORY.place}`,
  requestIdentifier: 'REQ-1042',
  needBeforeDateTime: STORY.later,
  requestedMaterialFormat: kind('printed', 'local'),
  requestedMaterialLanguage: 'eng',
  requestedEdition: 'Any',
  reasonForRequest: 'Private study',
  userNote: STORY.note,
  authorisationInstitution: STORY.library,
  authorisationDetail: STORY.secret,
  authorisationAccount: 'ILL-2210',
  authorisationLimit: 'EUR 20.00',
  dateTimeAuthorisationExpires: STORY.later,
  rightsInformationDetail: 'For private study',
  rightsAccordedBy: STORY.library,
  dateTimeRightsEnd: STORY.later,
};

/** An entity that the profile gives no formats. */
function named(identifier: string): Outlines {
  return { identifier: [identifier], metadataByVal: null, metadataByRef: null };
}

const THESIS: Outlines = {
  co: 'Denmark',
  cc: 'DK',
  inst: 'Example University',
  advisor: 'Sample, Kim',
  degree: 'PhD',
};

/** The referents of further requests: one in each of the other formats that describe a title. */
const OTHER_FORMATS: readonly (readonly [format: string, metadata: Outlines])[] = [
  [
    FORMATS.journal,
    {
      journal: {
        title: STORY.journal,
        jtitle: STORY.journal,
        stitle: 'J. Ex. Stud.',
        chron: 'Spring 2024',
        volume: '39',
        part: 'A',
        issue: '1',
        artnum: '4',
        eissn: STORY.issn,
        isbn: null,
        coden: 'JEXSAA',
        sici: null,
        genre: 'article',
      },
    },
  ],
  [FORMATS.dissertation, { dissertation: THESIS }],
  [
    FORMATS.patent,
    {
      patent: {
        inventors: { names: [{ inventor: { invlast: 'Sample', invfirst: 'Alex' } }] },
        title: 'A tide gauge',
        co: 'Denmark',
        cc: 'DK',
        kind: 'B1',
        applcc: 'DK',
        applnumber: '2026-00118',
        number: '1188204',
        assignee: 'Example Instruments',
      },
    },
  ],
  [
    FORMATS.dc,
    {
      dc: {
        elements: [
          { title: { value: STORY.title, lang: 'en' } },
          { creator: { value: STORY.author, lang: null } },
        ],
      },
    },
  ],
  [
    FORMATS.marc21,
    {
      record: {
        format: null,
        type: 'Bibliographic',
        leader: { value: '00000nam a2200000 i 4500' },
        controlfield: [{ tag: '001', value: 'b1188204' }],
        datafield: [
          { tag: '245', ind1: '1', ind2: '0', subfield: [{ code: 'a', value: STORY.title }] },
        ],
      },
    },
  ],
];

/** MarcXchange has them, and MARCXML has not, or has no need of them. */
const NOT_IN_MARC = ['id', 'ind3', 'ind4', 'ind5', 'ind6', 'ind7', 'ind8', 'ind9', 'embeddeddata'];

const SEVERAL: Outlines = {
  contextObject: [
    {},
    ...OTHER_FORMATS.map(([format, metadata], index) => ({
      identifier: `REQ-${1043 + index}`,
      referent: { identifier: null, metadataByVal: [{ format, metadata }], metadataByRef: null },
    })),
  ],
};

export const rtmHints: Hints = {
  sample: (_type, { full }) => ({
    outline: full ? SEVERAL : undefined,
    contents: {
      ...CITATION,
      ...HOLDINGS,
      ...REQUEST,
      ...Object.fromEntries(NOT_IN_MARC.map((key) => [key, null])),
      identifier: 'REQ-1042',
      referent: {
        identifier: [`urn:ISBN:${STORY.isbn}`],
        metadataByVal: full ? described('book', 'wantedResource', 'holdings') : described('book'),
      },
      'referent.metadataByRef': {
        format: FORMATS.mods,
        location: 'https://example.org/b1188204.xml',
      },
      metadataByRef: null,
      requester: { metadataByVal: described('resourceUser') },
      'requester.identifier': `mailto:${STORY.email}`,
      serviceType: { metadataByVal: described('resourceDeliveryService') },
      'serviceType.identifier': 'https://example.org/services/loan',
      referringEntity: named('https://example.org/reading-list'),
      resolver: named('https://requests.example.org'),
      referrer: named('info:sid/example.org:catalogue'),
      // A request has no use for it.
      'metadata.holdings.resource': null,
    },
    usual: [
      'requester',
      'serviceType',
      'btitle',
      'isbn',
      'authors',
      'names',
      'userInfo',
      'physicalLocation',
      'holdingSimple',
    ],
  }),
  open: /\.(?:version|format|requestIdentifier|\w+Language|institutionName|institutionIdentifier\.\w+|typeOrSource\.\w+)$|\.(?:referent|referringEntity|referrer|resolver)\.identifier$|\.refer(?:ent|ringEntity)\.metadataByVal\.metadata\.(?:book|journal|dissertation|patent|dc|record|collection)\.|\.(?:physicalLocation|sublocation|shelfLocator|currency(?:Code)?)$|\.(?:resourceIdentifier|form|enumerationAndChronology|requestedMaterialFormat|userCategory|userStatus)\./,
  personal:
    /\.requester\.identifier$|\.(?:userName|addressDetail|addressIdentifier)\.|\.(?:(?:userIdentifier|proxyFor|pieceIdentifier)\.value|authorisationAccount)$/,
};

export const openUrlHints: LinkHints = {
  open: /^(?:(?:url|ctx)_(?:ver|tim|enc)|\w+_fmt|rf[ter]_id|res_id|rf[te]\.(?!dat|note|e?mail|patron|user)\w+|sid|id|doi|pmid|genre|[abjs]?title|au(?:last|first|init\w?|corp)?|e?is[bs]n|date|volume|issue|part|[se]page|pages|artnum|ssn|quarter|coden|[bs]ici)$/i,
  personal: /^req[._]/i,
  document: 'url_ctx_val',
};
