import { type CodeList, closedCodes } from '../../core/values/index.js';

const PRODUCT_ID_TYPES = [
  'EAN13',
  'GTIN14',
  'ISBN',
  'ISMN',
  'SKU',
  'UPC',
  'Seller',
  'Buyer',
  'Proprietary',
] as const;
export type ProductIdType = (typeof PRODUCT_ID_TYPES)[number];
export const productIdTypes: CodeList<ProductIdType> = closedCodes(
  'editx-product-id-type',
  PRODUCT_ID_TYPES,
);

const PRICE_QUALIFIERS = [
  'FixedRPIncludingTax',
  'FixedRPExcludingTax',
  'SRPIncludingTax',
  'SRPExcludingTax',
  'UnitCostIncludingTax',
  'UnitCostExcludingTax',
] as const;
/** A fixed retail price, a suggested one or the cost to the buyer, with tax or without. */
export type PriceQualifier = (typeof PRICE_QUALIFIERS)[number];
export const priceQualifiers: CodeList<PriceQualifier> = closedCodes(
  'editx-price-qualifier',
  PRICE_QUALIFIERS,
);

export type TaxType = 'GST' | 'VAT';
export const taxTypes: CodeList<TaxType> = closedCodes('editx-tax-type', ['GST', 'VAT']);

const DISCOUNT_SCHEMES = ['Seller', 'Buyer', 'AU', 'DE', 'GB', 'NO', 'SE', 'US'] as const;
export type DiscountScheme = (typeof DISCOUNT_SCHEMES)[number];
export const discountSchemes: CodeList<DiscountScheme> = closedCodes(
  'editx-discount-scheme',
  DISCOUNT_SCHEMES,
);

const SUBJECT_SCHEMES = ['DDC', 'AbridgedDDC', 'DDK', 'DK5', 'LCClassNumber', 'UDC'] as const;
export type SubjectScheme = (typeof SUBJECT_SCHEMES)[number];
export const subjectSchemes: CodeList<SubjectScheme> = closedCodes(
  'editx-subject-scheme',
  SUBJECT_SCHEMES,
);

const PROCESSING_CODES = [
  'NoProcessing',
  'AppliedCopyNumber',
  'AppliedCopyNumberFrom',
  'AppliedCopyNumberTo',
  'NoAppliedCopyNumber',
  'BarcodeNumber',
  'BarcodeNumberFrom',
  'BarcodeNumberTo',
  'NoBarcode',
  'SecurityDevice',
  'NoSecurityDevice',
  'Jacket',
  'NoJacket',
  'SpineLabel',
  'NoSpineLabel',
  'SpineLabelString',
  'Pocket',
  'NoPocket',
  'CirculationCard',
  'NoCirculationCard',
  'DateDueSlip',
  'NoDateDueSlip',
  'Binding',
  'NoBinding',
  'Stamp',
  'NoStamp',
  'Embossing',
  'NoEmbossing',
  'RFIDChip',
  'NoRFIDChip',
  'AudioPackaging',
  'NoAudioPackaging',
  'Classification',
  'NoClassification',
  'Catalog',
  'NoCatalog',
  'Laminate',
  'NoLaminate',
  'SewnFlexi',
  'NoSewnFlexi',
  'CaseBind',
  'NoCaseBind',
  'BindingAsSupplied',
  'SeparateInstructions',
] as const;
/** What is done to a copy, or left undone, to make it ready for the shelf. */
export type ProcessingCode = (typeof PROCESSING_CODES)[number];
export const processingCodes: CodeList<ProcessingCode> = closedCodes(
  'editx-processing-instruction',
  PROCESSING_CODES,
);
