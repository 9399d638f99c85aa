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
import { countries } from '../codes/dated.js';
import {
  additionalBuyerIdTypes,
  additionalSellerIdTypes,
  buyerIdTypes,
  communicationTypes,
  sellerIdTypes,
} from '../codes/parties.js';

const postalAddress = sequence({
  addressLine: oneOrMore('AddressLine', text),
  postalTownCity: optional('PostalTownCity', text),
  postalCode: optional('PostalCode', identifier),
  countrySubdivision: optional('CountrySubdivision', text),
  countrySubdivisionCode: optional('CountrySubdivisionCode', identifier),
  country: optional('Country', text),
  countryCode: optional('CountryCode', countries),
});
/** Where post and parcels go. */
export interface PostalAddress extends Value<typeof postalAddress> {}
const PostalAddress: Model<PostalAddress> = postalAddress;

const communicationDetails = sequence({
  communicationTypeCode: one('CommunicationTypeCode', communicationTypes),
  communicationLocator: one('CommunicationLocator', identifier),
});
/** A telephone number, a mail address or a URL. */
export interface CommunicationDetails extends Value<typeof communicationDetails> {}
const CommunicationDetails: Model<CommunicationDetails> = communicationDetails;

const contactPerson = sequence({
  contactRoleCode: optional('ContactRoleCode', identifier),
  personName: one('PersonName', text),
  communicationDetails: many('CommunicationDetails', CommunicationDetails),
});
/** Someone to ask at a library or a supplier. */
export interface ContactPerson extends Value<typeof contactPerson> {}
const ContactPerson: Model<ContactPerson> = contactPerson;

const partyDetails = {
  partyName: optional('PartyName', sequence({ nameLine: oneOrMore('NameLine', text) })),
  postalAddress: optional('PostalAddress', PostalAddress),
  communicationDetails: many('CommunicationDetails', CommunicationDetails),
  contactPerson: many('ContactPerson', ContactPerson),
  countryCode: optional('CountryCode', countries),
};

const identified = { identifier: one('Identifier', identifier) };

const buyerParty = sequence(
  {
    partyId: one(
      'PartyID',
      sequence({ partyIdType: one('PartyIDType', buyerIdTypes) }, identified),
    ),
    additionalPartyId: many(
      'AdditionalPartyID',
      sequence({ partyIdType: one('PartyIDType', additionalBuyerIdTypes) }, identified),
    ),
  },
  partyDetails,
);
/** The library, or whoever takes the goods or the bill for it. */
export interface BuyerParty extends Value<typeof buyerParty> {}
export const BuyerParty: Model<BuyerParty> = buyerParty;

const sellerParty = sequence(
  {
    partyId: one(
      'PartyID',
      sequence({ partyIdType: one('PartyIDType', sellerIdTypes) }, identified),
    ),
    additionalPartyId: many(
      'AdditionalPartyID',
      sequence({ partyIdType: one('PartyIDType', additionalSellerIdTypes) }, identified),
    ),
  },
  partyDetails,
);
/** The supplier. */
export interface SellerParty extends Value<typeof sellerParty> {}
export const SellerParty: Model<SellerParty> = sellerParty;

/** The parties of an order and of a ship notice. */
export const parties = {
  buyerParty: one('BuyerParty', BuyerParty),
  sellerParty: one('SellerParty', SellerParty),
  shipToParty: optional('ShipToParty', BuyerParty),
  billToParty: optional('BillToParty', BuyerParty),
};
