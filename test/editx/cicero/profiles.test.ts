import { describe, expect, test } from 'vitest';
import {
  type CiceroProfile,
  checkProposalNumbers,
  ciceroProfileOf,
  editx,
  libraryOrder,
} from '../../../src/editx/index.js';
import { edit, summarize } from '../../support/outcomes.js';
import { element, sample, sampleOrder } from '../samples.js';

/** The one issue that an edit of the profile's sample must cause. */
type Breach = [issue: string, from: string | RegExp, to: string];

const productId = (type: string, name = '') =>
  `<ProductID><ProductIDType>${type}</ProductIDType>${name && `<IDTypeName>${name}</IDTypeName>`}<Identifier>9780306406157</Identifier></ProductID>`;
const reference = (type: string) =>
  `<ReferenceCoded><ReferenceTypeCode>${type}</ReferenceTypeCode><ReferenceNumber>CICERO2</ReferenceNumber></ReferenceCoded>`;
const collection = (code: number, value: string) =>
  `<CollectionProfile><CollectionCode>${code}</CollectionCode><CollectionDescription>${value}</CollectionDescription></CollectionProfile>`;
const without = (...codes: number[]) =>
  new RegExp(
    `<CollectionProfile>\\s*<CollectionCode>(${codes.join('|')})<.*?</CollectionProfile>`,
    'gs',
  );
const PRICE =
  '<PricingDetail><Price><MonetaryAmount>1</MonetaryAmount><PriceQualifierCode>SRPIncludingTax</PriceQualifierCode></Price></PricingDetail>';

const EITHER_ORDER: Breach[] = [
  ['error order-number', /510[89]/, ''],
  ['warning order-number', /510[89]/, 'A-1'],
  ['error issue-date', '20260302', '20260302T0900'],
  ['error purpose', 'Original', 'Duplicate'],
  ['error customer-number', 'VendorAssignedID', 'SAN'],
  ['error customer-number', '00412', ' '],
  ['error supplier-id', 'BuyerAssignedID', 'SAN'],
  ['error supplier-name', element('PartyName'), ''],
  ['error line-number', '<LineNumber>1', '<LineNumber>2'],
  ['error product-id', element('ProductID'), '<NoProductID/>'],
  ['error product-id', element('ProductID'), productId('SKU')],
  ['error product-id', element('ProductID'), productId('Proprietary')],
  ['error product-id', element('ProductID'), productId('ISBN', 'faustnummer')],
  ['error product-id', '4 110 202 0', ''],
  ['warning faust-number', '4 110 202 0', '4-110'],
  ['warning title', element('ItemDescription'), ''],
  ['error quantity', '<OrderQuantity>2', '<OrderQuantity>0'],
  ['error one-copy-detail', element('CopyDetail'), ''],
  ['error sub-line-number', '<SubLineNumber>1', '<SubLineNumber>2'],
  ['error collection-value', '</CollectionProfile>', `$&${collection(10, 'syd')}`],
  ['warning collection-value', element('CollectionDescription'), ''],
];

const EITHER_PROPOSAL: Breach[] = [
  ['error order-number', element('OrderNumber'), '<OrderNumber/>'],
  ['error agency', element('AdditionalPartyID'), ''],
  ['error agency', 'BuyerAssignedID', 'SANSuffix'],
  ['error cvr-number', /(<SellerParty>.*?)BuyerAssignedID/s, '$1SAN'],
  ['error cvr-number', '>01234567<', '><'],
  ['error product-id', element('ProductID'), productId('ISBN')],
  ['error product-id', element('ProductID'), productId('Proprietary', 'varenummer')],
  ['error product-id', element('ProductID'), '<NoProductID/>'],
];

const BREACHES: Record<CiceroProfile, Breach[]> = {
  'cicero-order': [
    ...EITHER_ORDER,
    [
      'error one-copy-detail',
      /(<CopyDetail>.*?)T0001(.*?)T0002(.*?<\/CopyDetail>)/s,
      '$&$1U1$2U2$3',
    ],
    ['error line-reference', element('ReferenceCoded'), ''],
    ['error line-reference', element('ReferenceCoded'), '$&$&'],
    ['error line-reference', 'CICERO71', '71'],
    ['error copy-numbers', element('CopyNumber'), ''],
    ['error copy-numbers', 'T0002', 'T0001'],
    ['error copy-numbers', 'T0002', ''],
    ['warning collection-code', '<CollectionCode>10', '<CollectionCode>60'],
    ['warning delivery-date', '</CollectionProfile>', `$&${collection(330, 'soon')}`],
    ['error dk5', 'DK5', 'DDC'],
  ],
  'cicero-pseudo-order': [
    ...EITHER_ORDER,
    ['error one-copy-detail', element('CopyDetail'), '$&$&'],
    ['error no-references', '<CopyDetail>', `${reference('CatalogItemReference')}$&`],
    ['error no-prices', '<CopyDetail>', `${PRICE}$&`],
    [
      'error no-prices',
      '</CopyDetail>',
      '<CopyValue><MonetaryAmount>1</MonetaryAmount></CopyValue>$&',
    ],
    ['error no-copy-numbers', '</CopyQuantity>', '$&<CopyNumber>T1</CopyNumber>'],
    [
      'warning no-classification',
      '</CopyDetail>',
      '<Classification><SubjectSchemeIdentifier>DK5</SubjectSchemeIdentifier><SubjectCode>sk</SubjectCode></Classification>$&',
    ],
    ['error collection-code', '<CollectionCode>40', '<CollectionCode>20'],
  ],
  'cicero-selection-proposal': [
    ...EITHER_PROPOSAL,
    ['error no-mix', 'faustnummer', 'abonnementsnummer'],
    ['error list-name', element('PartyName'), ''],
    ['warning faust-number', '01234560', 'F1'],
    ['warning copy-quantity', '<CopyQuantity>1', '<CopyQuantity>0'],
    ['warning collection-code', '<CollectionCode>20', '<CollectionCode>70'],
    ['error collection-value', '<CollectionCode>20', '<CollectionCode>10'],
  ],
  'cicero-periodical-proposal': [
    ...EITHER_PROPOSAL,
    ['error no-mix', '</ProductID>', `$&${productId('Proprietary', 'faustnummer')}`],
    [
      'warning no-list-name',
      '</BuyerParty>',
      '<PartyName><NameLine>Uge 10</NameLine></PartyName>$&',
    ],
    ['error copy-detail', element('CopyDetail'), ''],
    ['error issue', without(70, 80, 90), ''],
    ['error next-issue', without(300, 310, 320, 330), ''],
    ['warning next-issue', without(300, 310, 330), ''],
    ['error delivery-date', '2027-01-29', '20270129'],
    ['error delivery-date', '2027-01-29', '2027-02-29'],
    ['warning collection-code', '<CollectionCode>200', '<CollectionCode>10'],
    ['error collection-value', '<CollectionCode>200', '<CollectionCode>70'],
  ],
  'cicero-ship-notice': [
    ['error ship-notice-number', 'SN-0093', ''],
    ['error line-number', '<LineNumber>1', '<LineNumber>0'],
    ['error line-reference', 'BuyersOrderLineReference', 'BuyersOrderReference'],
    ['error line-reference', '<CopyDetail>', `${reference('BuyersOrderLineReference')}$&`],
    ['error line-reference', element('ReferenceNumber'), ''],
    ['warning copy-detail', element('CopyDetail'), ''],
    ['error copy-numbers', '<CopyQuantity>2', '<CopyQuantity>3'],
    ['error copy-numbers', /<CopyNumber>.*<\/AppliedCopyNumber>/s, ''],
    ['error applied-copy-numbers', 'AppliedCopyNumberTo', 'AppliedCopyNumber'],
    ['error applied-copy-numbers', '0700010', '0700011'],
  ],
  'cicero-price-query': [
    ['error customer-number', 'OtherID', 'ISIL'],
    ['error customer-number', '00412', ''],
    ['error material-id', 'FAUST', 'ISBN13'],
    ['error material-id', '01234560', ''],
    ['warning faust-number', '01234560', 'x'],
  ],
};

describe.each(Object.entries(BREACHES))('%s', (profile, breaches) => {
  const xml = sample(profile);

  test('is recognised in its sample, which keeps to every guideline', () => {
    const { value, issues } = editx.decode(xml, { profile, mode: 'strict' });
    expect(issues).toEqual([]);
    expect(ciceroProfileOf(value)).toBe(profile);
  });

  test.each(breaches)('finds %s, case %#', (issue, from, to) => {
    const edited = edit(xml, from, to);
    const expected = [issue.replace(' ', ` ${profile}/`)];
    expect(summarize(editx.safeDecode(edited, { profile, rules: false }).issues)).toEqual(expected);
    const { type, value } = editx.decode(edited, { rules: false });
    expect(summarize(editx.check(type, value, { profile, rules: false }))).toEqual(expected);
  });

  test('has no rule without a breach above', () => {
    const declared = editx.codecs
      .flatMap((codec) => codec['~definition'].profiles)
      .find(({ name }) => name === profile);
    expect(new Set(declared?.rules.map(({ id }) => id))).toEqual(
      new Set(breaches.map(([issue]) => `${profile}/${issue.split(' ')[1]}`)),
    );
  });
});

test.each<[CiceroProfile, string, string | RegExp, string]>([
  ['cicero-order', 'an ISBN', element('ProductID'), productId('ISBN')],
  ['cicero-order', 'an EAN', element('ProductID'), productId('EAN13')],
  ['cicero-order', 'a price', '<CopyDetail>', `${PRICE}$&`],
  ['cicero-order', 'an issue', '</CollectionProfile>', `$&${collection(90, '3')}`],
  ['cicero-periodical-proposal', 'any CopyQuantity', '<CopyQuantity>1', '<CopyQuantity>0'],
  [
    'cicero-periodical-proposal',
    'only 70 and 300',
    without(80, 90, 200, 210, 220, 310, 320, 330),
    '',
  ],
  ['cicero-periodical-proposal', 'only 80 and 310', without(70, 90, 300, 320, 330), ''],
  ['cicero-periodical-proposal', 'only 90 and 330', without(70, 80, 300, 310, 320), ''],
  [
    'cicero-ship-notice',
    'other references',
    '<CopyDetail>',
    `${reference('VendorsOrderReference')}$&`,
  ],
])('%s allows %s', (profile, _what, from, to) => {
  const { value, issues } = editx.decode(edit(sample(profile), from, to), { profile });
  expect(issues).toEqual([]);
  expect(ciceroProfileOf(value)).toBe(profile);
});

test('an order number is unique within an agency', () => {
  const first = sampleOrder('cicero-selection-proposal');
  const elsewhere = libraryOrder.decode(
    edit(sample('cicero-selection-proposal'), 'DK-700100', 'DK-700200'),
  ).value;
  const periodical = sampleOrder('cicero-periodical-proposal');
  expect(checkProposalNumbers([first, elsewhere, periodical])).toEqual([]);
  expect(checkProposalNumbers([first, periodical, first, periodical])).toMatchObject([
    {
      rule: 'cicero-selection-proposal/unique-order-number',
      path: [2, 'header', 'orderNumber'],
      found: 'U10-V',
    },
    {
      rule: 'cicero-periodical-proposal/unique-order-number',
      path: [3, 'header', 'orderNumber'],
      found: 'P-88',
    },
  ]);
});

describe('ciceroProfileOf', () => {
  test.each(['order-with-terms', 'ship-notice-every-element'])(
    'sees no sign of Cicero in %s',
    (name) => {
      expect(ciceroProfileOf(editx.decode(sample(name)).value)).toBeUndefined();
    },
  );

  test.each<[CiceroProfile, string | RegExp, string]>([
    ['cicero-order', element('ReferenceCoded'), ''],
    ['cicero-pseudo-order', element('ProductID'), productId('ISBN')],
    ['cicero-selection-proposal', element('AdditionalPartyID'), ''],
    ['cicero-selection-proposal', element('PartyName'), ''],
  ])('still knows %s without one of its marks', (profile, from, to) => {
    expect(ciceroProfileOf(editx.decode(edit(sample(profile), from, to)).value)).toBe(profile);
  });
});
