import { many, one, oneOrMore, optional, sequence } from '../../core/model/index.js';
import { identifier, text } from '../../core/values/index.js';
import { countries } from '../codes/dated.js';
import {
  additionalBuyerIdTypes,
  additionalSellerIdTypes,
  buyerIdTypes,
  communicationTypes,
  sellerIdTypes,
} from '../codes/parties.js';

/** Where post and parcels go. */
export const PostalAddress = sequence({
  addressLine: oneOrMore('AddressLine', text),
  postalTownCity: optional('PostalTownCity', text),
  postalCode: optional('PostalCode', identifier),
  countrySubdivision: optional('CountrySubdivision', text),
  countrySubdivisionCode: optional('CountrySubdivisionCode', identifier),
  country: optional('Country', text),
  countryCode: optional('CountryCode', countries),
});

/** A telephone number, a mail address or a URL. */
export const CommunicationDetails = sequence({
  communicationTypeCode: one('CommunicationTypeCode', communicationTypes),
  communicationLocator: one('CommunicationLocator', identifier),
});

/** Someone to ask at a library or a supplier. */
export const ContactPerson = sequence({
  contactRoleCode: optional('ContactRoleCode', identifier),
  personName: one('PersonName', text),
  communicationDetails: many('CommunicationDetails', CommunicationDetails),
});

const partyDetails = {
  partyName: optional('PartyName', sequence({ nameLine: oneOrMore('NameLine', text) })),
  postalAddress: optional('PostalAddress', PostalAddress),
  communicationDetails: many('CommunicationDetails', CommunicationDetails),
  contactPerson: many('ContactPerson', ContactPerson),
  countryCode: optional('CountryCode', countries),
};

const identified = { identifier: one('Identifier', identifier) };

/** The library, or whoever takes the goods or the bill for it. */
export const BuyerParty = sequence(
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

/** The supplier. */
export const SellerParty = sequence(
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

/** The parties of an order and of a ship notice. */
export const parties = {
  buyerParty: one('BuyerParty', BuyerParty),
  sellerParty: one('SellerParty', SellerParty),
  shipToParty: optional('ShipToParty', BuyerParty),
  billToParty: optional('BillToParty', BuyerParty),
};
