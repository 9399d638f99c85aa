import {
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { identifier, text } from '../../core/values/index.js';
import { locationIdTypes, partyIdTypes } from '../codes/lists.js';
import { schemeAndValue } from './identifiers.js';

const senderIdentifier = sequence(
  {
    /** The identifier's scheme (list 44A). `06` is a GLN. */
    senderIdType: one('SenderIDType', partyIdTypes),
  },
  schemeAndValue,
);
/** A sender's number in some scheme, such as a GLN. */
export interface SenderIdentifier extends Value<typeof senderIdentifier> {}
export const SenderIdentifier: Model<SenderIdentifier> = senderIdentifier;

const sender = sequence({
  /** Such as a SAN or a GLN. A sender has an identifier, a name or both. */
  senderIdentifier: many('SenderIdentifier', SenderIdentifier),
  /** The organisation's name. */
  senderName: optional('SenderName', text),
  /** A person to contact there. */
  senderContact: optional('SenderContact', text),
  senderEmail: optional('SenderEmail', identifier),
});
/** Who sends a message, by identifier, by name or by both. */
export interface Sender extends Value<typeof sender> {}
export const Sender: Model<Sender> = sender;

const addresseeIdentifier = sequence(
  {
    /** The identifier's scheme (list 44A). `06` is a GLN. */
    addresseeIdType: one('AddresseeIDType', partyIdTypes),
  },
  schemeAndValue,
);
/** An addressee's number in some scheme. */
export interface AddresseeIdentifier extends Value<typeof addresseeIdentifier> {}
export const AddresseeIdentifier: Model<AddresseeIdentifier> = addresseeIdentifier;

const addressee = sequence({
  addresseeIdentifier: many('AddresseeIdentifier', AddresseeIdentifier),
  /** The organisation's name. */
  addresseeName: optional('AddresseeName', text),
  /** A person to contact there. */
  addresseeContact: optional('AddresseeContact', text),
  addresseeEmail: optional('AddresseeEmail', identifier),
});
/** Whom a message is for. */
export interface Addressee extends Value<typeof addressee> {}
export const Addressee: Model<Addressee> = addressee;

const customerIdentifier = sequence(
  {
    /** The identifier's scheme (list 44A). `06` is a GLN. */
    customerIdType: one('CustomerIDType', partyIdTypes),
  },
  schemeAndValue,
);
/** A customer's number with the agent, the publisher or another party. */
export interface CustomerIdentifier extends Value<typeof customerIdentifier> {}
export const CustomerIdentifier: Model<CustomerIdentifier> = customerIdentifier;

const customer = sequence({
  /** One for each party that has a number for the customer, such as the agent and the publisher. */
  customerIdentifier: oneOrMore('CustomerIdentifier', CustomerIdentifier),
  customerName: optional('CustomerName', text),
  /** A person to contact there. */
  customerContact: optional('CustomerContact', text),
  customerEmail: optional('CustomerEmail', identifier),
});
/** The subscriber on whose behalf a release is claimed. */
export interface Customer extends Value<typeof customer> {}
export const Customer: Model<Customer> = customer;

const locationIdentifier = sequence(
  {
    /** The identifier's scheme, such as GLN or SAN. The draft names no list. */
    locationIdType: one('LocationIDType', locationIdTypes),
  },
  schemeAndValue,
);
/** A location's number in some scheme. */
export interface LocationIdentifier extends Value<typeof locationIdentifier> {}
export const LocationIdentifier: Model<LocationIdentifier> = locationIdentifier;

const location = sequence({
  /** One for each scheme. */
  locationIdentifier: many('LocationIdentifier', LocationIdentifier),
  locationName: optional('LocationName', text),
});
/** A branch or a department of the customer. It need not be where copies are sent. */
export interface Location extends Value<typeof location> {}
export const Location: Model<Location> = location;
