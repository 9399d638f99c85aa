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
  { senderIdType: one('SenderIDType', partyIdTypes) },
  schemeAndValue,
);
/** A sender's number in some scheme, such as a GLN. */
export interface SenderIdentifier extends Value<typeof senderIdentifier> {}
export const SenderIdentifier: Model<SenderIdentifier> = senderIdentifier;

const sender = sequence({
  senderIdentifier: many('SenderIdentifier', SenderIdentifier),
  senderName: optional('SenderName', text),
  senderContact: optional('SenderContact', text),
  senderEmail: optional('SenderEmail', identifier),
});
/** Who sends a message, by identifier, by name or by both. */
export interface Sender extends Value<typeof sender> {}
export const Sender: Model<Sender> = sender;

const addresseeIdentifier = sequence(
  { addresseeIdType: one('AddresseeIDType', partyIdTypes) },
  schemeAndValue,
);
/** An addressee's number in some scheme. */
export interface AddresseeIdentifier extends Value<typeof addresseeIdentifier> {}
export const AddresseeIdentifier: Model<AddresseeIdentifier> = addresseeIdentifier;

const addressee = sequence({
  addresseeIdentifier: many('AddresseeIdentifier', AddresseeIdentifier),
  addresseeName: optional('AddresseeName', text),
  addresseeContact: optional('AddresseeContact', text),
  addresseeEmail: optional('AddresseeEmail', identifier),
});
/** Whom a message is for. */
export interface Addressee extends Value<typeof addressee> {}
export const Addressee: Model<Addressee> = addressee;

const customerIdentifier = sequence(
  { customerIdType: one('CustomerIDType', partyIdTypes) },
  schemeAndValue,
);
/** A customer's number with the agent, the publisher or another party. */
export interface CustomerIdentifier extends Value<typeof customerIdentifier> {}
export const CustomerIdentifier: Model<CustomerIdentifier> = customerIdentifier;

const customer = sequence({
  customerIdentifier: oneOrMore('CustomerIdentifier', CustomerIdentifier),
  customerName: optional('CustomerName', text),
  customerContact: optional('CustomerContact', text),
  customerEmail: optional('CustomerEmail', identifier),
});
/** The subscriber on whose behalf a release is claimed. */
export interface Customer extends Value<typeof customer> {}
export const Customer: Model<Customer> = customer;

const locationIdentifier = sequence(
  { locationIdType: one('LocationIDType', locationIdTypes) },
  schemeAndValue,
);
/** A location's number in some scheme. */
export interface LocationIdentifier extends Value<typeof locationIdentifier> {}
export const LocationIdentifier: Model<LocationIdentifier> = locationIdentifier;

const location = sequence({
  locationIdentifier: many('LocationIdentifier', LocationIdentifier),
  locationName: optional('LocationName', text),
});
/** A branch or a department of the customer. It need not be where copies are sent. */
export interface Location extends Value<typeof location> {}
export const Location: Model<Location> = location;
