import { many, one, optional, sequence } from '../../../../core/model/index.js';
import { dateTime, text } from '../../../../core/values/index.js';
import { Address } from './addresses.js';
import { AuthenticationInput } from './authentication.js';
import { Extensible } from './ext.js';
import { Amount } from './fees.js';
import { PreviousUserId, UserId } from './identifiers.js';
import { NameInformation } from './names.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** One of a user's addresses, and what it is for. */
export const UserAddressInformation = sequence(
  { userAddressRoleType: one('UserAddressRoleType', SchemeValuePair) },
  Validity,
  Address,
  Extensible,
);

/** What a privilege costs. */
export const UserPrivilegeFee = sequence(
  {
    amount: one('Amount', Amount),
    paymentMethodType: optional('PaymentMethodType', SchemeValuePair),
  },
  Extensible,
);

/** The state that a privilege is in. */
export const UserPrivilegeStatus = sequence(
  {
    userPrivilegeStatusType: one('UserPrivilegeStatusType', SchemeValuePair),
    dateOfUserPrivilegeStatus: optional('DateOfUserPrivilegeStatus', dateTime),
  },
  Extensible,
);

/** A user's standing with one agency, such as a patron type and its expiry. */
export const UserPrivilege = sequence(
  {
    agencyId: one('AgencyId', SchemeValuePair),
    /** A category of patrons, in the agency's or the consortium's own words. */
    agencyUserPrivilegeType: one('AgencyUserPrivilegeType', SchemeValuePair),
  },
  Validity,
  {
    userPrivilegeFee: optional('UserPrivilegeFee', UserPrivilegeFee),
    userPrivilegeStatus: optional('UserPrivilegeStatus', UserPrivilegeStatus),
    userPrivilegeDescription: optional('UserPrivilegeDescription', text),
  },
  Extensible,
);

/** Something that bars a user from a service, or alerts the staff. */
export const BlockOrTrap = sequence(
  {
    agencyId: one('AgencyId', SchemeValuePair),
    /** What is barred or flagged, such as `Block Hold`. */
    blockOrTrapType: one('BlockOrTrapType', SchemeValuePair),
  },
  Validity,
  Extensible,
);

/** What is known of a user beside the ids and the name. */
export const UserParticulars = sequence({
  userAddressInformation: many('UserAddressInformation', UserAddressInformation),
  dateOfBirth: optional('DateOfBirth', dateTime),
  userLanguage: many('UserLanguage', SchemeValuePair),
  userPrivilege: many('UserPrivilege', UserPrivilege),
  blockOrTrap: many('BlockOrTrap', BlockOrTrap),
});

/** What a message tells of a user. */
export const UserOptionalFields = sequence(
  { nameInformation: optional('NameInformation', NameInformation) },
  UserParticulars,
  { userId: many('UserId', UserId), previousUserId: many('PreviousUserId', PreviousUserId) },
  Extensible,
);

/** What an update adds to a user's record or deletes from it. */
export const UserFields = sequence(
  {
    authenticationInput: many('AuthenticationInput', AuthenticationInput),
    nameInformation: optional('NameInformation', NameInformation),
  },
  UserParticulars,
  Extensible,
);
