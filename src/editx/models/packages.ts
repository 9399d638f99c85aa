import {
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { decimal, identifier, int } from '../../core/values/index.js';
import { measureTypes, packageMarkTypes, packageSchemes, units } from '../codes/shipping.js';

const measure = sequence({
  measureTypeCode: one('MeasureTypeCode', measureTypes),
  measurementValue: one('MeasurementValue', decimal),
  measureUnitCode: optional('MeasureUnitCode', units),
});
/** A size or a weight. The header may give the unit. */
export interface Measure extends Value<typeof measure> {}
export const Measure: Model<Measure> = measure;

const packageMark = sequence({
  packageMarkTypeCode: one('PackageMarkTypeCode', packageMarkTypes),
  packageMarkValue: one('PackageMarkValue', identifier),
});
/** The number on a parcel's label. */
export interface PackageMark extends Value<typeof packageMark> {}
export const PackageMark: Model<PackageMark> = packageMark;

const packageTypeCoded = sequence({
  packageTypeCodeType: one('PackageTypeCodeType', packageSchemes),
  packageTypeCode: one('PackageTypeCode', identifier),
});

const parcel = sequence({
  packageNumber: one('PackageNumber', int),
  packageMark: oneOrMore('PackageMark', PackageMark),
  measure: many('Measure', Measure),
});

const packageDetail = sequence({
  packageTypeCoded: one('PackageTypeCoded', packageTypeCoded),
  numberOfPackages: one('NumberOfPackages', int),
  package: many('Package', parcel),
});
/** The parcels of a shipment. */
export interface PackageDetail extends Value<typeof packageDetail> {}
export const PackageDetail: Model<PackageDetail> = packageDetail;
