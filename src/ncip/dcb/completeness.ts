import type { KeysOf } from '../../core/draft-keys.js';
import type { DcbField, DcbFields } from '../flat/dcb-fields.js';
import type { FlatAuthentication, FlatConflicts } from '../flat/fields.js';
import { CREDENTIAL_KEYS, FAULT_KEYS, type Keys } from '../flat/keys.js';
import { isOftenOmitted } from './departures.js';
import { placesIn } from './elements.js';
import { requirementsOf } from './requirements.js';

/** Any of them may be given to any builder, so that one object can describe a whole loan. */
export const DCB_KEYS: Keys = {
  fromAgency: true,
  toAgency: true,
  agencyScheme: true,
  fromAgencyAuthentication: true,
  fromSystemId: true,
  fromSystemAuthentication: true,
  userId: true,
  userAgency: true,
  patronBarcode: true,
  patronType: true,
  itemId: true,
  itemAgency: true,
  itemBarcode: true,
  itemType: true,
  title: true,
  author: true,
  callNumber: true,
  requestId: true,
  requestAgency: true,
  requestedAction: true,
  transactionDate: true,
  dueDate: true,
  pickupLocation: true,
  deliveryStop: true,
  credentials: CREDENTIAL_KEYS,
  userElementTypes: true,
  name: true,
  expiryDate: true,
  privilegeStatus: true,
  privilegeDescription: true,
  email: true,
  blocks: true,
  pending: true,
  faults: FAULT_KEYS,
  conflicts: true,
} satisfies KeysOf<DcbFields & FlatAuthentication & FlatConflicts>;

/** The keys that table 7.5.2 comes to for a message, less those that a builder can supply. */
export function requiredFields(message: string): DcbField[] {
  const places = placesIn(message);
  return requirementsOf(message)
    .required.filter((name) => !isOftenOmitted(message, name))
    .flatMap((name) => places[name].field ?? places[name].schemeOf ?? [])
    .filter((field) => field !== 'requestedAction');
}
