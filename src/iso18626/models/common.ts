import {
  choice,
  type Model,
  one,
  optional,
  optionalAttribute,
  ownText,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { decimal, identifier, text, uri } from '../../core/values/index.js';

const schemeValuePair = sequence({
  /** The URI of the list that the value is from. Most senders leave it out. */
  scheme: optionalAttribute('scheme', uri, { qualified: 'element', aliases: ['schema'] }),
  value: ownText(identifier),
});
/** A code from an open list. `openCodeLists` has the known ones. */
export interface SchemeValuePair extends Value<typeof schemeValuePair> {}
export const SchemeValuePair: Model<SchemeValuePair> = schemeValuePair;

const agencyId = sequence({
  /** The kind of identifier, such as `ISIL`. */
  agencyIdType: one('agencyIdType', SchemeValuePair),
  agencyIdValue: one('agencyIdValue', identifier),
});
/** Names a library. */
export interface AgencyId extends Value<typeof agencyId> {}
export const AgencyId: Model<AgencyId> = agencyId;

const costs = sequence({
  /** A code of ISO 4217. */
  currencyCode: one('currencyCode', SchemeValuePair),
  monetaryValue: one('monetaryValue', decimal),
});
/** A sum of money. */
export interface Costs extends Value<typeof costs> {}
export const Costs: Model<Costs> = costs;

const electronicAddress = sequence({
  electronicAddressType: one('electronicAddressType', SchemeValuePair),
  electronicAddressData: one('electronicAddressData', text),
});
/** An address for email or the like. */
export interface ElectronicAddress extends Value<typeof electronicAddress> {}
const ElectronicAddress: Model<ElectronicAddress> = electronicAddress;

const physicalAddress = sequence({
  line1: optional('line1', text),
  line2: optional('line2', text),
  locality: optional('locality', text),
  postalCode: optional('postalCode', text),
  /** A code of ISO 3166-2. */
  region: optional('region', SchemeValuePair),
  /** A code of ISO 3166-1. */
  country: optional('country', SchemeValuePair),
});
/** A postal address. */
export interface PhysicalAddress extends Value<typeof physicalAddress> {}
export const PhysicalAddress: Model<PhysicalAddress> = physicalAddress;

const address = choice(
  { electronicAddress: one('electronicAddress', ElectronicAddress) },
  { physicalAddress: one('physicalAddress', PhysicalAddress) },
);
/** An electronic or a postal address. */
export type Address = Value<typeof address>;
export const Address: Model<Address> = address;
