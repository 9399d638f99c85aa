import {
  choice,
  type Model,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { SchemeValuePair } from './scheme-value-pair.js';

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
  Extensible,
);
/** A postal address in its parts. */
export type StructuredAddress = Value<typeof structuredAddress>;
const StructuredAddress: Model<StructuredAddress> = structuredAddress;

const unstructuredAddress = sequence(
  {
    unstructuredAddressType: one('UnstructuredAddressType', SchemeValuePair),
    unstructuredAddressData: one('UnstructuredAddressData', text),
  },
  Extensible,
);
/** A postal address as one text. */
export interface UnstructuredAddress extends Value<typeof unstructuredAddress> {}
const UnstructuredAddress: Model<UnstructuredAddress> = unstructuredAddress;

const physicalAddress = sequence(
  choice(
    { structuredAddress: one('StructuredAddress', StructuredAddress) },
    { unstructuredAddress: one('UnstructuredAddress', UnstructuredAddress) },
  ),
  { physicalAddressType: one('PhysicalAddressType', SchemeValuePair) },
  Extensible,
);
/** A place that post or a van can reach. */
export type PhysicalAddress = Value<typeof physicalAddress>;
const PhysicalAddress: Model<PhysicalAddress> = physicalAddress;

const electronicAddress = sequence(
  {
    /** The kind of address: `mailto` for e-mail. */
    electronicAddressType: one('ElectronicAddressType', SchemeValuePair),
    electronicAddressData: one('ElectronicAddressData', text),
  },
  Extensible,
);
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
    shippingNote: optional('ShippingNote', text),
  },
  Address,
  Extensible,
);
/** Where an item is to be sent, and how. */
export type ShippingInformation = Value<typeof shippingInformation>;
export const ShippingInformation: Model<ShippingInformation> = shippingInformation;
