import { type Hints, type Outlines, STORY } from '../core/tools/hints.js';

function level(unit: string, number: string): Outlines {
  return { unit: [unit], number };
}

const CONTENTS: Outlines = {
  senderName: STORY.library,
  senderContact: 'Serials desk',
  senderEmail: 'serials@library.example.org',
  addresseeName: STORY.supplier,
  addresseeContact: 'Claims desk',
  addresseeEmail: 'claims@supplier.example.org',
  customerName: STORY.library,
  customerContact: 'Serials desk',
  customerEmail: 'serials@library.example.org',
  idValue: STORY.libraryGln,
  'addresseeIdentifier.idValue': STORY.supplierGln,
  locationIdType: '06',
  locationName: 'Periodicals room',
  messageNumber: '1042',
  messageNote: 'Claims of March',
  transactionId: 'CL-1042-1',
  resourceIdType: '07',
  'resourceIdentifier.idValue': STORY.issn,
  'releaseIdentifier.idValue': 'JES-41-3',
  resourceForm: 'JB',
  resourceTitle: STORY.journal,
  level1: level('Volume', '41'),
  level2: level('Issue', '3'),
  enumerationNote: 'As printed on the cover',
  abbrTypeName: 'Local',
  abbreviation: 'v.',
  'level2.unitAbbr.abbreviation': 'no.',
  additionalEnumeration: { level1: level('Number', '483'), level2: null },
  dateFormat: '00',
  date: '20260201',
  releaseNote: 'Spring issue',
  referenceNumber: 'PO-2026-118',
  'paymentReferenceCoded.referenceNumber': 'INV-88120',
  claimReasonNote: 'Issue 4 has come already.',
  claimResponseNote: 'A copy is on its way.',
  // The rules allow one of each pair, and a plain issue is no supplement and includes no others.
  ...Object.fromEntries(
    [
      'idTypeName',
      'impliedUnit',
      'namedUnit',
      'expectedReleaseDate',
      'supplementEnumeration',
      'includedRelease',
      'combinedRelease',
      'level3',
      'level4',
      'level5',
      'level6',
    ].map((key) => [key, null]),
  ),
};

const FROM_SUPPLIER: Outlines = {
  senderName: CONTENTS.addresseeName,
  senderContact: CONTENTS.addresseeContact,
  senderEmail: CONTENTS.addresseeEmail,
  'senderIdentifier.idValue': STORY.supplierGln,
  addresseeName: CONTENTS.senderName,
  addresseeContact: CONTENTS.senderContact,
  addresseeEmail: CONTENTS.senderEmail,
  'addresseeIdentifier.idValue': STORY.libraryGln,
};

function issue(number: string): Outlines {
  return { enumeration: { level2: level('Issue', number), additionalEnumeration: null } };
}

/** A plain issue, a combined one, a supplement to an issue, and a supplement with its own numbers. */
const RELEASES: readonly Outlines[] = [
  {},
  { combinedRelease: true, enumeration: null, includedRelease: [issue('4'), issue('5')] },
  { enumeration: null, supplementEnumeration: { independentEnumeration: null } },
  {
    enumeration: null,
    supplementEnumeration: {
      mainRunEnumeration: null,
      mainRunNominalDate: null,
      mainRunReleaseTitle: null,
      dependentEnumeration: null,
    },
  },
];

const SUPPLEMENTS: Outlines = {
  'seriesIdentifier.idValue': 'JES-S',
  titleText: 'Harbour surveys',
  subtitle: 'Field notes',
  dependentEnumeration: { level1: level('Supplement', '1'), level2: null },
  independentEnumeration: { level1: level('Survey', '12'), level2: null },
  // They belong to an index, whose release type has no known code.
  indexedSequence: null,
  indexedPeriod: null,
  additionalMainRunEnumeration: null,
  additionalDependentEnumeration: null,
  additionalIndependentEnumeration: null,
};

const FULL: Outlines = {
  claimTransaction: RELEASES.map((release, index) => ({
    transactionId: `CL-1042-${index + 1}`,
    release,
  })),
  summary: {
    totalClaims: RELEASES.length,
    totalClaimResponses: RELEASES.length,
    totalClaimCancellations: RELEASES.length,
  },
};

export const icedisHints: Hints = {
  sample: (type, { full }) => ({
    contents: {
      ...CONTENTS,
      ...SUPPLEMENTS,
      ...(type === 'icedis.ClaimResponse' && FROM_SUPPLIER),
    },
    outline: full ? FULL : undefined,
    usual: ['senderName', 'addresseeName', 'resourceTitle', 'enumeration', 'level2', 'nominalDate'],
  }),
  open: /\.(?:version|messageNumber|transactionId|referenceNumber|idTypeName|(?:sender|addressee|location)Identifier\.idValue)$|\.(?:resource|release)\.(?!.*Note$)/,
  personal: /\.\w+(?:Contact|Email)$/,
};
