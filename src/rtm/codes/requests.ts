import type { Scalar } from '../../core/model/index.js';
import { namedCodes } from '../../core/values/index.js';

// The registry numbers these codes. The names are ours, after its labels.

const ROLES_OF_2007 = {
  1: 'physical-delivery',
  2: 'electronic-delivery',
  3: 'physical-invoice',
  4: 'electronic-invoice',
  5: 'electronic-notification',
  6: 'physical-notification',
  7: 'other',
} as const;

/** What is sent to an address. */
export type AddressRole = (typeof ROLES_OF_2007)[keyof typeof ROLES_OF_2007];
export const addressRoles: Scalar<AddressRole> = namedCodes('rtm-address-role', ROLES_OF_2007);

/** What is sent to an address, or that the requester collects there. */
export type AddressRole200908 = AddressRole | 'pickup-location';
export const addressRoles200908: Scalar<AddressRole200908> = namedCodes('rtm-address-role-200908', {
  ...ROLES_OF_2007,
  8: 'pickup-location',
});

const TYPES_OF_200908 = { 1: 'physical', 2: 'po-box', 3: 'email', 4: 'ip', 5: 'other' } as const;

/** How an address is reached. */
export type AddressType200908 = (typeof TYPES_OF_200908)[keyof typeof TYPES_OF_200908];
export const addressTypes200908: Scalar<AddressType200908> = namedCodes(
  'rtm-address-type-200908',
  TYPES_OF_200908,
);

/** How an address is reached. `not-given` is the empty code, which only 2007 has. */
export type AddressType = AddressType200908 | 'not-given';
export const addressTypes: Scalar<AddressType> = namedCodes('rtm-address-type', {
  ...TYPES_OF_200908,
  '': 'not-given',
});

export const SERVICES = {
  1: 'loan',
  2: 'physical-copy',
  3: 'digital-copy',
  4: 'online-access',
  5: 'reference-lookup',
  6: 'other',
} as const;

/** The service that is asked for. */
export type ServiceRequestType = (typeof SERVICES)[keyof typeof SERVICES];
export const serviceRequestTypes: Scalar<ServiceRequestType> = namedCodes('rtm-service', SERVICES);

/** What the requester has been allowed to do. */
export type RightsType = 'access' | 'copy' | 'modify' | 'delete' | 'borrow' | 'other';
export const rightsTypes: Scalar<RightsType> = namedCodes('rtm-rights', {
  1: 'access',
  2: 'copy',
  3: 'modify',
  4: 'delete',
  5: 'borrow',
  6: 'other',
});

/** Whether the resource can still be bought. */
export type PrintStatus = 'unknown' | 'in-print' | 'out-of-print' | 'other';
export const printStatuses: Scalar<PrintStatus> = namedCodes('rtm-in-print', {
  0: 'unknown',
  1: 'in-print',
  2: 'out-of-print',
  3: 'other',
});
