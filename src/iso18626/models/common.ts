import {
  choice,
  one,
  optional,
  optionalAttribute,
  ownText,
  sequence,
} from '../../core/model/index.js';
import { decimal, identifier, text, uri } from '../../core/values/index.js';

/** A code from an open list. `openCodeLists` has the known ones. */
export const SchemeValuePair = sequence({
  /** The URI of the list that the value is from. Most senders leave it out. */
  scheme: optionalAttribute('scheme', uri, { qualified: 'element', aliases: ['schema'] }),
  value: ownText(identifier),
});

/** Names a library. */
export const AgencyId = sequence({
  /** The kind of identifier, such as `ISIL`. */
  agencyIdType: one('agencyIdType', SchemeValuePair),
  agencyIdValue: one('agencyIdValue', identifier),
});

/** A sum of money. */
export const Costs = sequence({
  /** A code of ISO 4217. */
  currencyCode: one('currencyCode', SchemeValuePair),
  monetaryValue: one('monetaryValue', decimal),
});

/** An address for email or the like. */
export const ElectronicAddress = sequence({
  electronicAddressType: one('electronicAddressType', SchemeValuePair),
  electronicAddressData: one('electronicAddressData', text),
});

/** A postal address. */
export const PhysicalAddress = sequence({
  line1: optional('line1', text),
  line2: optional('line2', text),
  locality: optional('locality', text),
  postalCode: optional('postalCode', text),
  /** A code of ISO 3166-2. */
  region: optional('region', SchemeValuePair),
  /** A code of ISO 3166-1. */
  country: optional('country', SchemeValuePair),
});

/** An electronic or a postal address. */
export const Address = choice(
  { electronicAddress: one('electronicAddress', ElectronicAddress) },
  { physicalAddress: one('physicalAddress', PhysicalAddress) },
);
