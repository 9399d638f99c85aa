// The numbers are ISO 20775's as other software reports them. The names are ours.
import type { Scalar } from '../../core/model/index.js';
import { namedCodes } from '../../core/values/index.js';
import { SERVICES, type ServiceRequestType } from './requests.js';

/** The service that a copy can be had for. */
export type AvailableFor = ServiceRequestType | 'unspecified';
export const availableFor: Scalar<AvailableFor> = namedCodes('holdings-available-for', {
  0: 'unspecified',
  ...SERVICES,
});

/** Whether a copy can be had. */
export type AvailabilityStatus = 'unknown' | 'available' | 'not-available' | 'possibly-available';
export const availabilityStatuses: Scalar<AvailabilityStatus> = namedCodes('holdings-status', {
  0: 'unknown',
  1: 'available',
  2: 'not-available',
  3: 'possibly-available',
});

/** Whether the institution takes reservations. */
export type ReservationPolicy = 'unknown' | 'accepted' | 'not-accepted' | 'possibly-accepted';
export const reservationPolicies: Scalar<ReservationPolicy> = namedCodes('holdings-reservation', {
  0: 'unknown',
  1: 'accepted',
  2: 'not-accepted',
  3: 'possibly-accepted',
});

/** How much of a set is held. */
export type Completeness = 'unknown' | 'complete' | 'incomplete' | 'scattered';
export const completeness: Scalar<Completeness> = namedCodes('holdings-completeness', {
  0: 'unknown',
  1: 'complete',
  2: 'incomplete',
  3: 'scattered',
});

/** Which run of a serial is numbered. */
export type UnitType = 'basic' | 'supplement' | 'index';
export const unitTypes: Scalar<UnitType> = namedCodes('holdings-unit-type', {
  1: 'basic',
  2: 'supplement',
  3: 'index',
});

const RETENTION = {
  0: 'unknown',
  2: 'replaced-by-updates',
  3: 'sample-kept',
  4: 'replaced-by-preservation-format',
  5: 'replaced-by-cumulation',
  6: 'limited',
  7: 'none',
  8: 'permanent',
  '': 'not-given',
} as const;

/** How long a set is kept. */
export type Retention = (typeof RETENTION)[keyof typeof RETENTION];
export const retention: Scalar<Retention> = namedCodes('holdings-retention', RETENTION);

const RESTRICTIONS = {
  0: 'unknown',
  1: 'unrestricted',
  2: 'with-authorisation',
  3: 'preview',
  4: 'no-online-access',
  5: 'unspecified-restrictions',
  6: 'url-based',
  '': 'not-given',
} as const;

/** Who may use an online copy. */
export type AccessRestrictions = (typeof RESTRICTIONS)[keyof typeof RESTRICTIONS];
export const accessRestrictions: Scalar<AccessRestrictions> = namedCodes(
  'holdings-access',
  RESTRICTIONS,
);
