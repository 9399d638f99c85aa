import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../core/model/index.js';
import { identifier, text } from '../../core/values/index.js';
import { carrierSchemes, deliveryTimes, locationIdTypes } from '../codes/shipping.js';

const carrierNameCoded = sequence({
  carrierNameCodeType: one('CarrierNameCodeType', carrierSchemes),
  carrierNameCode: one('CarrierNameCode', identifier),
});

const carrier = sequence(
  choice(
    {
      carrierNameCoded: one('CarrierNameCoded', carrierNameCoded),
      carrierName: optional('CarrierName', text),
    },
    { carrierName: one('CarrierName', text) },
  ),
  { carrierService: optional('CarrierService', text) },
);
/** Who transports the goods: by code, by name or both. */
export type Carrier = Value<typeof carrier>;
const Carrier: Model<Carrier> = carrier;

const notes = { deliveryNotes: optional('DeliveryNotes', text) };
const carrierAndNotes = { carrier: optional('Carrier', Carrier), ...notes };

const delivery = choice(
  {
    deliveryTimeCode: one('DeliveryTimeCode', deliveryTimes),
    vendorDeliveryService: optional('VendorDeliveryService', text),
    ...carrierAndNotes,
  },
  { vendorDeliveryService: one('VendorDeliveryService', text), ...carrierAndNotes },
  { carrier: one('Carrier', Carrier), ...notes },
  { deliveryNotes: one('DeliveryNotes', text) },
);
/** How the goods travel. At least one of its parts is given. */
export type Delivery = Value<typeof delivery>;
export const Delivery: Model<Delivery> = delivery;

const locationIdentifier = sequence({
  locationIdType: one('LocationIDType', locationIdTypes),
  idTypeName: optional('IDTypeName', identifier),
  idValue: one('IDValue', identifier),
});

const location = choice(
  {
    locationIdentifier: oneOrMore('LocationIdentifier', locationIdentifier),
    locationName: optional('LocationName', text),
  },
  { locationName: one('LocationName', text) },
);
/** A warehouse or another place: by identifier, by name or both. */
export type ShippingLocation = Value<typeof location>;
export const ShippingLocation: Model<ShippingLocation> = location;
