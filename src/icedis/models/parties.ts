import { many, one, oneOrMore, optional, sequence } from '../../core/model/index.js';
import { identifier, text } from '../../core/values/index.js';
import { locationIdTypes, partyIdTypes } from '../codes/lists.js';
import { schemeAndValue } from './identifiers.js';

/** A sender's number in some scheme, such as a GLN. */
export const SenderIdentifier = sequence(
  {
    /** The identifier's scheme (list 44A). `06` is a GLN. */
    senderIdType: one('SenderIDType', partyIdTypes),
  },
  schemeAndValue,
);

/** Who sends a message, by identifier, by name or by both. */
export const Sender = sequence({
  /** Such as a SAN or a GLN. A sender has an identifier, a name or both. */
  senderIdentifier: many('SenderIdentifier', SenderIdentifier),
  /** The organisation's name. */
  senderName: optional('SenderName', text),
  /** A person to contact there. */
  senderContact: optional('SenderContact', text),
  senderEmail: optional('SenderEmail', identifier),
});

/** An addressee's number in some scheme. */
export const AddresseeIdentifier = sequence(
  {
    /** The identifier's scheme (list 44A). `06` is a GLN. */
    addresseeIdType: one('AddresseeIDType', partyIdTypes),
  },
  schemeAndValue,
);

/** Whom a message is for. */
export const Addressee = sequence({
  addresseeIdentifier: many('AddresseeIdentifier', AddresseeIdentifier),
  /** The organisation's name. */
  addresseeName: optional('AddresseeName', text),
  /** A person to contact there. */
  addresseeContact: optional('AddresseeContact', text),
  addresseeEmail: optional('AddresseeEmail', identifier),
});

/** A customer's number with the agent, the publisher or another party. */
export const CustomerIdentifier = sequence(
  {
    /** The identifier's scheme (list 44A). `06` is a GLN. */
    customerIdType: one('CustomerIDType', partyIdTypes),
  },
  schemeAndValue,
);

/** The subscriber on whose behalf a release is claimed. */
export const Customer = sequence({
  /** One for each party that has a number for the customer, such as the agent and the publisher. */
  customerIdentifier: oneOrMore('CustomerIdentifier', CustomerIdentifier),
  customerName: optional('CustomerName', text),
  /** A person to contact there. */
  customerContact: optional('CustomerContact', text),
  customerEmail: optional('CustomerEmail', identifier),
});

/** A location's number in some scheme. */
export const LocationIdentifier = sequence(
  {
    /** The identifier's scheme, such as GLN or SAN. The draft names no list. */
    locationIdType: one('LocationIDType', locationIdTypes),
  },
  schemeAndValue,
);

/** A branch or a department of the customer. It need not be where copies are sent. */
export const Location = sequence({
  /** One for each scheme. */
  locationIdentifier: many('LocationIdentifier', LocationIdentifier),
  locationName: optional('LocationName', text),
});
