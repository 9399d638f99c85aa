import {
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { dateTime, text } from '../../../../core/values/index.js';
import { Address } from './addresses.js';
import { AuthenticationInput } from './authentication.js';
import { Extensible } from './ext.js';
import { Amount } from './fees.js';
import { PreviousUserId, UserId } from './identifiers.js';
import { NameInformation } from './names.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const userAddressInformation = sequence(
  { userAddressRoleType: one('UserAddressRoleType', SchemeValuePair) },
  Validity,
  Address,
  Extensible,
);
/** One of a user's addresses, and what it is for. */
export type UserAddressInformation = Value<typeof userAddressInformation>;
const UserAddressInformation: Model<UserAddressInformation> = userAddressInformation;

const userPrivilegeFee = sequence(
  {
    amount: one('Amount', Amount),
    paymentMethodType: optional('PaymentMethodType', SchemeValuePair),
  },
  Extensible,
);
/** What a privilege costs. */
export interface UserPrivilegeFee extends Value<typeof userPrivilegeFee> {}
const UserPrivilegeFee: Model<UserPrivilegeFee> = userPrivilegeFee;

const userPrivilegeStatus = sequence(
  {
    userPrivilegeStatusType: one('UserPrivilegeStatusType', SchemeValuePair),
    dateOfUserPrivilegeStatus: optional('DateOfUserPrivilegeStatus', dateTime),
  },
  Extensible,
);
/** The state that a privilege is in. */
export interface UserPrivilegeStatus extends Value<typeof userPrivilegeStatus> {}
const UserPrivilegeStatus: Model<UserPrivilegeStatus> = userPrivilegeStatus;

const userPrivilege = sequence(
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
/** A user's standing with one agency, such as a patron type and its expiry. */
export interface UserPrivilege extends Value<typeof userPrivilege> {}
export const UserPrivilege: Model<UserPrivilege> = userPrivilege;

const blockOrTrap = sequence(
  {
    agencyId: one('AgencyId', SchemeValuePair),
    /** What is barred or flagged, such as `Block Hold`. */
    blockOrTrapType: one('BlockOrTrapType', SchemeValuePair),
  },
  Validity,
  Extensible,
);
/** Something that bars a user from a service, or alerts the staff. */
export interface BlockOrTrap extends Value<typeof blockOrTrap> {}
const BlockOrTrap: Model<BlockOrTrap> = blockOrTrap;

const userParticulars = sequence({
  userAddressInformation: many('UserAddressInformation', UserAddressInformation),
  dateOfBirth: optional('DateOfBirth', dateTime),
  userLanguage: many('UserLanguage', SchemeValuePair),
  userPrivilege: many('UserPrivilege', UserPrivilege),
  blockOrTrap: many('BlockOrTrap', BlockOrTrap),
});
/** What is known of a user beside the ids and the name. */
export interface UserParticulars extends Value<typeof userParticulars> {}
export const UserParticulars: Model<UserParticulars> = userParticulars;

const userOptionalFields = sequence(
  { nameInformation: optional('NameInformation', NameInformation) },
  UserParticulars,
  { userId: many('UserId', UserId), previousUserId: many('PreviousUserId', PreviousUserId) },
  Extensible,
);
/** What a message tells of a user. */
export interface UserOptionalFields extends Value<typeof userOptionalFields> {}
export const UserOptionalFields: Model<UserOptionalFields> = userOptionalFields;

const userFields = sequence(
  {
    authenticationInput: many('AuthenticationInput', AuthenticationInput),
    nameInformation: optional('NameInformation', NameInformation),
  },
  UserParticulars,
  Extensible,
);
/** What an update adds to a user's record or deletes from it. */
export interface UserFields extends Value<typeof userFields> {}
export const UserFields: Model<UserFields> = userFields;
