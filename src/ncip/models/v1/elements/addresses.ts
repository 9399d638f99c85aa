import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { SchemeValuePair, text } from './values.js';

const structuredAddress = sequence(
  choice(
    sequence(
      {
        locationWithinBuilding: optional('LocationWithinBuilding', text),
        houseName: optional('HouseName', text),
      },
      choice(
        { district: one('District', text) },
        { postOfficeBox: one('PostOfficeBox', text), district: optional('District', text) },
        {
          street: one('Street', text),
          postOfficeBox: optional('PostOfficeBox', text),
          district: optional('District', text),
        },
      ),
    ),
    { line1: one('Line1', text), line2: optional('Line2', text) },
  ),
  {
    locality: optional('Locality', text),
    region: optional('Region', text),
    country: optional('Country', text),
    postalCode: optional('PostalCode', text),
    careOf: optional('CareOf', text),
  },
);
/** An address in its parts, or in two lines. */
export type StructuredAddress = Value<typeof structuredAddress>;
const StructuredAddress: Model<StructuredAddress> = structuredAddress;

const unstructuredAddress = sequence({
  unstructuredAddressType: one('UnstructuredAddressType', SchemeValuePair),
  /** The address. A DCB broker gives the pickup location here. */
  unstructuredAddressData: one('UnstructuredAddressData', text),
});
/** An address as one text. */
export interface UnstructuredAddress extends Value<typeof unstructuredAddress> {}
const UnstructuredAddress: Model<UnstructuredAddress> = unstructuredAddress;

const physicalAddress = sequence(
  choice(
    { structuredAddress: one('StructuredAddress', StructuredAddress) },
    { unstructuredAddress: one('UnstructuredAddress', UnstructuredAddress) },
  ),
  { physicalAddressType: one('PhysicalAddressType', SchemeValuePair) },
);
/** A place that post or people can reach. */
export type PhysicalAddress = Value<typeof physicalAddress>;
const PhysicalAddress: Model<PhysicalAddress> = physicalAddress;

const electronicAddress = sequence({
  /** The kind of address: `mailto` for e-mail. */
  electronicAddressType: one('ElectronicAddressType', SchemeValuePair),
  electronicAddressData: one('ElectronicAddressData', text),
});
/** An e-mail address, a telephone number or the like. */
export interface ElectronicAddress extends Value<typeof electronicAddress> {}
const ElectronicAddress: Model<ElectronicAddress> = electronicAddress;

const address = choice(
  { physicalAddress: one('PhysicalAddress', PhysicalAddress) },
  { electronicAddress: one('ElectronicAddress', ElectronicAddress) },
);
/** An address of either kind. */
export type Address = Value<typeof address>;
export const Address: Model<Address> = address;

const shippingInformation = sequence(
  {
    shippingInstructions: optional('ShippingInstructions', text),
    /** A DCB broker gives the delivery stop here. */
    shippingNote: optional('ShippingNote', text),
  },
  Address,
);
/** Where an item is to go, and how. */
export type ShippingInformation = Value<typeof shippingInformation>;
export const ShippingInformation: Model<ShippingInformation> = shippingInformation;
