import { type CodeList, closedCodes } from '../../core/values/index.js';

export type ShipmentDateQualifier = 'DeliveryDateLatest' | 'Shipped';
export const shipmentDateQualifiers: CodeList<ShipmentDateQualifier> = closedCodes(
  'editx-shipment-date-qualifier',
  ['DeliveryDateLatest', 'Shipped'],
);

const SHIPMENT_REFERENCE_TYPES = [
  'BuyersOrderReference',
  'BuyersOrderLineReference',
  'VendorsOrderReference',
  'VendorsOrderLineReference',
  'VendorsQuotationReference',
  'VendorsQuotationLineReference',
  'CatalogItemReference',
  'AuthorizationForExpenseReference',
  'BuyersInternalVendorReference',
  'LibraryNewTitleListReference',
] as const;
export type ShipmentReferenceType = (typeof SHIPMENT_REFERENCE_TYPES)[number];
export const shipmentReferenceTypes: CodeList<ShipmentReferenceType> = closedCodes(
  'editx-shipment-reference-type',
  SHIPMENT_REFERENCE_TYPES,
);

const DELIVERY_TIMES = [
  'NextDay',
  'NextDayBy10am',
  '2Day',
  '2DayByNoon',
  '3Day',
  '3To5Day',
  '3To7Day',
] as const;
export type DeliveryTime = (typeof DELIVERY_TIMES)[number];
export const deliveryTimes: CodeList<DeliveryTime> = closedCodes(
  'editx-delivery-time',
  DELIVERY_TIMES,
);

const CARRIER_SCHEMES = ['EDItEUR', 'Seller', 'Buyer', 'DE', 'GB', 'NO', 'SE', 'US'] as const;
export type CarrierScheme = (typeof CARRIER_SCHEMES)[number];
export const carrierSchemes: CodeList<CarrierScheme> = closedCodes(
  'editx-carrier-scheme',
  CARRIER_SCHEMES,
);

export type LocationIdType = 'Proprietary' | 'GLN' | 'SAN';
export const locationIdTypes: CodeList<LocationIdType> = closedCodes('editx-location-id-type', [
  'Proprietary',
  'GLN',
  'SAN',
]);

export type PackageMarkType = 'SSCC-18' | 'CarrierTrackingNumber';
export const packageMarkTypes: CodeList<PackageMarkType> = closedCodes('editx-package-mark-type', [
  'SSCC-18',
  'CarrierTrackingNumber',
]);

const PACKAGE_SCHEMES = ['EDItEUR', 'DE', 'GB', 'NO', 'SE', 'US'] as const;
export type PackageScheme = (typeof PACKAGE_SCHEMES)[number];
export const packageSchemes: CodeList<PackageScheme> = closedCodes(
  'editx-package-scheme',
  PACKAGE_SCHEMES,
);

export type MeasureType = 'Height' | 'Width' | 'Depth' | 'TotalGrossWeight';
export const measureTypes: CodeList<MeasureType> = closedCodes('editx-measure-type', [
  'Height',
  'Width',
  'Depth',
  'TotalGrossWeight',
]);

export type LinearUnit = 'Centimetre' | 'Millimetre' | 'Inch';
export const linearUnits: CodeList<LinearUnit> = closedCodes('editx-linear-unit', [
  'Centimetre',
  'Millimetre',
  'Inch',
]);

export type WeightUnit = 'Gram' | 'Kilogram' | 'Ounce' | 'Pound';
export const weightUnits: CodeList<WeightUnit> = closedCodes('editx-weight-unit', [
  'Gram',
  'Kilogram',
  'Ounce',
  'Pound',
]);

export const units: CodeList<LinearUnit | WeightUnit> = closedCodes('editx-unit', [
  ...linearUnits.codes,
  ...weightUnits.codes,
]);
