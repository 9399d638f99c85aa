import { many, one, oneOrMore, optional, sequence } from '../../core/model/index.js';
import { decimal, identifier, int } from '../../core/values/index.js';
import { measureTypes, packageMarkTypes, packageSchemes, units } from '../codes/shipping.js';

/** A size or a weight. The header may give the unit. */
export const Measure = sequence({
  measureTypeCode: one('MeasureTypeCode', measureTypes),
  measurementValue: one('MeasurementValue', decimal),
  measureUnitCode: optional('MeasureUnitCode', units),
});

/** The number on a parcel's label. */
export const PackageMark = sequence({
  packageMarkTypeCode: one('PackageMarkTypeCode', packageMarkTypes),
  packageMarkValue: one('PackageMarkValue', identifier),
});

const packageTypeCoded = sequence({
  packageTypeCodeType: one('PackageTypeCodeType', packageSchemes),
  packageTypeCode: one('PackageTypeCode', identifier),
});

const parcel = sequence({
  packageNumber: one('PackageNumber', int),
  packageMark: oneOrMore('PackageMark', PackageMark),
  measure: many('Measure', Measure),
});

/** The parcels of a shipment. */
export const PackageDetail = sequence({
  packageTypeCoded: one('PackageTypeCoded', packageTypeCoded),
  numberOfPackages: one('NumberOfPackages', int),
  package: many('Package', parcel),
});
