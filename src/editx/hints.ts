import { type Hints, type Outlines, STORY } from '../core/tools/hints.js';
import { ISSUE, NEXT_ISSUE, PLACEMENT } from './cicero/collection-codes.js';
import { LINE_REFERENCE } from './cicero/lines.js';
import { FAUST, SUBSCRIPTION } from './cicero/products.js';

const FAUST_NUMBER = '12345674';

const CONTENTS: Outlines = {
  orderNumber: '1042',
  shipNoticeNumber: 'SN-5531',
  purposeCode: 'Original',
  currencyCode: 'DKK',
  currency: 'DKK',
  countryCode: 'DK',
  countryOfPublication: 'DK',
  referenceNumber: 'Q-2026-118',
  'itemDetail.referenceCoded': { referenceTypeCode: LINE_REFERENCE, referenceNumber: '1042-1' },
  identifier: STORY.libraryGln,
  'sellerParty.partyId.identifier': STORY.supplierGln,
  'sellerParty.additionalPartyId': { partyIdType: 'VendorAssignedID', identifier: 'ELS' },
  additionalPartyId: { partyIdType: 'BuyerAssignedID', identifier: 'MAIN' },
  nameLine: STORY.library,
  'sellerParty.partyName.nameLine': STORY.supplier,
  addressLine: STORY.street,
  postalTownCity: STORY.place,
  postalCode: '1234',
  countrySubdivision: 'Hovedstaden',
  countrySubdivisionCode: 'DK-84',
  country: 'Denmark',
  communicationTypeCode: 'Email',
  communicationLocator: 'orders@example.org',
  contactRoleCode: 'Orders',
  personName: STORY.contact,
  vendorDeliveryService: 'Weekly van',
  carrierNameCodeType: 'Seller',
  carrierNameCode: 'EXF',
  carrierName: 'Example Freight',
  carrierService: 'Parcel',
  deliveryNotes: 'Use the rear entrance.',
  netDaysDue: 30,
  discountPercentage: '10',
  discountCode: 'LIB10',
  messageLine: STORY.note,
  'productId.identifier': STORY.isbn,
  idTypeName: null,
  noProductId: null,
  bibNumber: 'b1188204',
  productForm: 'BB',
  title: STORY.title,
  author: STORY.author,
  seriesTitle: STORY.series,
  volumeOrPart: '2',
  editionStatement: '2nd ed.',
  cityOfPublication: STORY.place,
  publisherName: STORY.publisher,
  dateOfPublication: '20250901',
  measurementValue: '24',
  monetaryAmount: '249.95',
  amount: '249.95',
  taxTypeCode: 'VAT',
  taxRateCode: 'S',
  'tax.percent': '25',
  percent: '100',
  amountTaxable: '199.96',
  taxAmount: '49.99',
  copyNumber: 'T-1042-1',
  deliverToLocation: 'MAIN',
  destinationLocation: 'MAIN',
  collectionCode: PLACEMENT.branch,
  collectionDescription: 'MAIN',
  localCallNumber: STORY.callNumber,
  subjectSchemeVersion: '23',
  subjectCode: '551.46',
  featureHeading: 'The sea',
  filingSuffix: 'SAM',
  loanStatusCode: 'LOAN',
  locationCode: 'ADULT',
  stockSequenceCode: 'NF',
  stockCategoryCode: 'BOOK',
  readerInterestCode: 'SEA',
  libraryRotationPlanCode: 'NONE',
  sizeCode: 'STD',
  processingProfileCode: 'P1',
  processingInstruction: [
    { processingInstructionCode: 'AppliedCopyNumber', appliedCopyNumber: STORY.itemBarcode },
  ],
  processingNotes: 'Cover in plastic.',
  fundNumber: 'ADULT-NF',
  fundDescription: 'Adult non-fiction',
  requestedBy: 'Reference desk',
  approvedBy: STORY.contact,
  packageMarkTypeCode: 'CarrierTrackingNumber',
  packageMarkValue: 'EXF-900417',
  packageTypeCode: 'BOX',
  idValue: 'WH-1',
  locationName: 'Main warehouse',
  backorderedQuantity: 0,
  canceledQuantity: 0,
  customerIdType: 'OtherID',
  customerId: '2210',
  matId: FAUST_NUMBER,
};

const USUAL: readonly string[] = [
  'itemDescription',
  'title',
  'author',
  'partyName',
  'currency',
  'amount',
];

function collection(...entries: (readonly [code: string, value: string])[]): Outlines[] {
  return entries.map(([collectionCode, collectionDescription]) => ({
    collectionCode,
    collectionDescription,
  }));
}

function proprietary(idTypeName: string, identifier: string): Outlines {
  return { productIdType: 'Proprietary', idTypeName, identifier };
}

const CICERO: Outlines = {
  'buyerParty.partyId': { partyIdType: 'VendorAssignedID', identifier: '2210' },
  'sellerParty.partyId': { partyIdType: 'BuyerAssignedID', identifier: '12345674' },
  'itemDetail.referenceCoded': { referenceTypeCode: LINE_REFERENCE, referenceNumber: 'CICERO71' },
  productId: proprietary(FAUST, FAUST_NUMBER),
  collectionProfile: collection([PLACEMENT.branch, 'MAIN']),
  classification: {
    subjectSchemeIdentifier: 'DK5',
    subjectSchemeVersion: null,
    subjectCode: '55.8',
  },
};

const PROPOSAL: Outlines = {
  'buyerParty.additionalPartyId': { partyIdType: 'BuyerAssignedID', identifier: 'DK-700000' },
};

/** For each profile: its contents, and what it needs beyond the copies and their placement. */
const PROFILES: Readonly<Record<string, readonly [Outlines, ...string[]]>> = {
  'cicero-order': [{}, 'itemDetail.referenceCoded', 'copyNumber'],
  'cicero-pseudo-order': [
    {
      'itemDetail.referenceCoded': null,
      pricingDetail: null,
      copyValue: null,
      copyNumber: null,
      classification: null,
    },
  ],
  'cicero-selection-proposal': [
    { ...PROPOSAL, 'buyerParty.partyName.nameLine': 'New books, week 11' },
    'buyerParty.additionalPartyId',
  ],
  'cicero-periodical-proposal': [
    {
      ...PROPOSAL,
      'buyerParty.partyName': null,
      productId: proprietary(SUBSCRIPTION, '4417'),
      title: STORY.journal,
      author: null,
      collectionProfile: collection(
        [ISSUE.year, '2026'],
        [ISSUE.number, '3'],
        [NEXT_ISSUE.deliveryDate, '2026-04-30'],
      ),
    },
    'buyerParty.additionalPartyId',
  ],
  'cicero-ship-notice': [{}, 'itemDetail.referenceCoded', 'copyNumber', 'processingInstruction'],
};

export const editxHints: Hints = {
  sample(_type, { profile = '' }) {
    const [own, ...needed] = PROFILES[profile] ?? [];
    if (!own) return { contents: CONTENTS, usual: USUAL };
    return {
      contents: { ...CONTENTS, ...CICERO, ...own },
      usual: [...USUAL, 'copyDetail', 'collectionProfile', ...needed],
    };
  },
  open: /\.(?:version|(?:order|shipNotice|reference|fund)Number|(?!postal)\w+Code|idTypeName|matId|customerId|currency|localCallNumber|collectionDescription|subjectSchemeVersion)$|\.(?:productId|itemDescription|(?:buyer|seller)Party\.\w*[pP]artyId)\./,
  personal:
    /\.(?:personName|communicationLocator|requestedBy|approvedBy|appliedCopyNumber|barcodeNumber)$/,
};
