import {
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  versionAttribute,
} from '../../core/model/index.js';
import { closedCodes, identifier, int } from '../../core/values/index.js';
import { purposes } from '../codes/ordering.js';
import {
  linearUnits,
  shipmentDateQualifiers,
  shipmentReferenceTypes,
  weightUnits,
} from '../codes/shipping.js';
import { CopyDetail } from './copy-detail.js';
import { dateOrDateTime } from './dates.js';
import { Delivery, ShippingLocation } from './delivery.js';
import { Message } from './notes.js';
import { PackageDetail, PackageMark } from './packages.js';
import { parties } from './parties.js';
import { market, PricingDetail } from './prices.js';
import { ItemDescription, productIds } from './products.js';
import { referenceTo } from './references.js';

const dateCoded = sequence({
  date: one('Date', dateOrDateTime),
  dateQualifierCode: one('DateQualifierCode', shipmentDateQualifiers),
});

/** Who ships to whom, when and how. */
export const ShipNoticeHeader = sequence({
  shipNoticeNumber: one('ShipNoticeNumber', identifier),
  issueDateTime: one('IssueDateTime', dateOrDateTime),
  packageMark: many('PackageMark', PackageMark),
  purposeCode: one('PurposeCode', purposes),
  ...market,
  dateCoded: oneOrMore('DateCoded', dateCoded),
  ...parties,
  shippingFrom: optional('ShippingFrom', sequence({ location: one('Location', ShippingLocation) })),
  delivery: optional('Delivery', Delivery),
  defaultLinearUnit: optional('DefaultLinearUnit', linearUnits),
  defaultWeightUnit: optional('DefaultWeightUnit', weightUnits),
  message: many('Message', Message),
});

const packageReference = sequence({
  packedQuantity: optional('PackedQuantity', int),
  packageNumber: one('PackageNumber', int),
});

/** One `ItemDetail` of a ship notice: the copies of one product. */
export const ShipNoticeLine = sequence({ lineNumber: one('LineNumber', int) }, productIds, {
  itemDescription: optional('ItemDescription', ItemDescription),
  /** The copies in this shipment. */
  quantityShipping: one('QuantityShipping', int),
  /** Its `BuyersOrderLineReference` ties the line to a line of the order. */
  referenceCoded: many('ReferenceCoded', referenceTo(shipmentReferenceTypes)),
  pricingDetail: many('PricingDetail', PricingDetail),
  orderQuantity: optional('OrderQuantity', int),
  shippedQuantity: optional('ShippedQuantity', int),
  backorderedQuantity: optional('BackorderedQuantity', int),
  canceledQuantity: optional('CanceledQuantity', int),
  packageReference: many('PackageReference', packageReference),
  message: many('Message', Message),
  copyDetail: many('CopyDetail', CopyDetail),
});

const summary = sequence({
  numberOfLines: one('NumberOfLines', int),
  unitsShipped: optional('UnitsShipped', int),
});

/** Tells a library what is on its way. */
export const LibraryShipNotice = sequence({
  version: versionAttribute(closedCodes('editx-ship-notice-version', ['1.0']), '1.0'),
  header: one('Header', ShipNoticeHeader),
  itemDetail: oneOrMore('ItemDetail', ShipNoticeLine),
  packageDetail: optional('PackageDetail', PackageDetail),
  summary: one('Summary', summary),
});
