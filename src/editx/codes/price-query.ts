import {
  type CodeList,
  type CodeShape,
  closedCodes,
  datedCodes,
  type OpenCode,
} from '../../core/values/index.js';

// The lists are those of the schema of 2010. Its revision of 2012 was not at hand.

function anyCode(example: string): CodeShape {
  return { pattern: '[^ \\t\\r\\n]+( [^ \\t\\r\\n]+)*', expected: 'a code', example };
}

/** How a price query names the library. Cicero sends `OtherID`, with the customer number. */
export type CustomerIdType = OpenCode<'ISIL' | 'EAN' | 'OtherID'>;
/** The kinds of customer id that the schema knows. Another is kept with a warning. */
export const customerIdTypes: CodeList<CustomerIdType> = datedCodes(
  'editx-customer-id-type',
  ['ISIL', 'EAN', 'OtherID'],
  anyCode('OtherID'),
);

/** How a price query names a title. Cicero sends `FAUST`. */
export type MaterialIdType = OpenCode<'FAUST' | 'ISBN10' | 'ISBN13' | 'ISSN' | 'ISMN' | 'EAN'>;
/** The kinds of material id that the schema knows. Another is kept with a warning. */
export const materialIdTypes: CodeList<MaterialIdType> = datedCodes(
  'editx-material-id-type',
  ['FAUST', 'ISBN10', 'ISBN13', 'ISSN', 'ISMN', 'EAN'],
  anyCode('FAUST'),
);

/** What kind of price is quoted, or why none is. `NoPriceYet` means: ask again later. */
export type PriceType =
  | 'LockedPrice'
  | 'ExpectedPrice'
  | 'EstimatedPrice'
  | 'NetPricePublisher'
  | 'NoPriceYet'
  | 'NoDelivery';
/** The values of `PriceType`. */
export const priceTypes: CodeList<PriceType> = closedCodes('editx-price-type', [
  'LockedPrice',
  'ExpectedPrice',
  'EstimatedPrice',
  'NetPricePublisher',
  'NoPriceYet',
  'NoDelivery',
]);
