import { choice, one, oneOrMore, optional, sequence } from '../../core/model/index.js';
import { identifier, text } from '../../core/values/index.js';
import { carrierSchemes, deliveryTimes, locationIdTypes } from '../codes/shipping.js';

const carrierNameCoded = sequence({
  carrierNameCodeType: one('CarrierNameCodeType', carrierSchemes),
  carrierNameCode: one('CarrierNameCode', identifier),
});

/** Who transports the goods: by code, by name or both. */
export const Carrier = sequence(
  choice(
    {
      carrierNameCoded: one('CarrierNameCoded', carrierNameCoded),
      carrierName: optional('CarrierName', text),
    },
    { carrierName: one('CarrierName', text) },
  ),
  { carrierService: optional('CarrierService', text) },
);

const notes = { deliveryNotes: optional('DeliveryNotes', text) };
const carrierAndNotes = { carrier: optional('Carrier', Carrier), ...notes };

/** How the goods travel. At least one of its parts is given. */
export const Delivery = choice(
  {
    deliveryTimeCode: one('DeliveryTimeCode', deliveryTimes),
    vendorDeliveryService: optional('VendorDeliveryService', text),
    ...carrierAndNotes,
  },
  { vendorDeliveryService: one('VendorDeliveryService', text), ...carrierAndNotes },
  { carrier: one('Carrier', Carrier), ...notes },
  { deliveryNotes: one('DeliveryNotes', text) },
);

const locationIdentifier = sequence({
  locationIdType: one('LocationIDType', locationIdTypes),
  idTypeName: optional('IDTypeName', identifier),
  idValue: one('IDValue', identifier),
});

/** A warehouse or another place: by identifier, by name or both. */
export const ShippingLocation = choice(
  {
    locationIdentifier: oneOrMore('LocationIdentifier', locationIdentifier),
    locationName: optional('LocationName', text),
  },
  { locationName: one('LocationName', text) },
);
