import { choice, one, optional, sequence } from '../../../../core/model/index.js';
import { SchemeValuePair, text } from './values.js';

/** An address in its parts, or in two lines. */
export const StructuredAddress = sequence(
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

/** An address as one text. */
export const UnstructuredAddress = sequence({
  unstructuredAddressType: one('UnstructuredAddressType', SchemeValuePair),
  /** The address. A DCB broker gives the pickup location here. */
  unstructuredAddressData: one('UnstructuredAddressData', text),
});

/** A place that post or people can reach. */
export const PhysicalAddress = sequence(
  choice(
    { structuredAddress: one('StructuredAddress', StructuredAddress) },
    { unstructuredAddress: one('UnstructuredAddress', UnstructuredAddress) },
  ),
  { physicalAddressType: one('PhysicalAddressType', SchemeValuePair) },
);

/** An e-mail address, a telephone number or the like. */
export const ElectronicAddress = sequence({
  /** The kind of address: `mailto` for e-mail. */
  electronicAddressType: one('ElectronicAddressType', SchemeValuePair),
  electronicAddressData: one('ElectronicAddressData', text),
});

/** An address of either kind. */
export const Address = choice(
  { physicalAddress: one('PhysicalAddress', PhysicalAddress) },
  { electronicAddress: one('ElectronicAddress', ElectronicAddress) },
);

/** Where an item is to go, and how. */
export const ShippingInformation = sequence(
  {
    shippingInstructions: optional('ShippingInstructions', text),
    /** A DCB broker gives the delivery stop here. */
    shippingNote: optional('ShippingNote', text),
  },
  Address,
);
