import {
  choice,
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { Address } from './addresses.js';
import { OrganizationNameInformation } from './agencies.js';
import { AuthenticationInput } from './authentication.js';
import { Amount } from './fees.js';
import { VisibleUserId } from './identifiers.js';
import { Validity } from './periods.js';
import { dateTime, SchemeValuePair, text } from './values.js';

const structuredPersonalUserName = sequence({
  prefix: optional('Prefix', text),
  givenName: optional('GivenName', text),
  initials: optional('Initials', text),
  surname: one('Surname', text),
  suffix: optional('Suffix', text),
});
/** A person's name in its parts. */
export interface StructuredPersonalUserName extends Value<typeof structuredPersonalUserName> {}
const StructuredPersonalUserName: Model<StructuredPersonalUserName> = structuredPersonalUserName;

const personalNameInformation = choice(
  { unstructuredPersonalUserName: one('UnstructuredPersonalUserName', text) },
  {
    structuredPersonalUserName: one('StructuredPersonalUserName', StructuredPersonalUserName),
    unstructuredPersonalUserName: optional('UnstructuredPersonalUserName', text),
  },
);
/** A person's name, in parts, whole or both. */
export type PersonalNameInformation = Value<typeof personalNameInformation>;
const PersonalNameInformation: Model<PersonalNameInformation> = personalNameInformation;

const nameInformation = choice(
  { personalNameInformation: one('PersonalNameInformation', PersonalNameInformation) },
  {
    organizationNameInformation: oneOrMore(
      'OrganizationNameInformation',
      OrganizationNameInformation,
    ),
  },
);
/** The name of a user, who is a person or an organisation. */
export type NameInformation = Value<typeof nameInformation>;
export const NameInformation: Model<NameInformation> = nameInformation;

const userAddressInformation = sequence(
  { userAddressRoleType: one('UserAddressRoleType', SchemeValuePair) },
  Validity,
  Address,
);
/** A user's address, and what it is for. */
export type UserAddressInformation = Value<typeof userAddressInformation>;
const UserAddressInformation: Model<UserAddressInformation> = userAddressInformation;

const userPrivilegeFee = sequence({
  amount: one('Amount', Amount),
  paymentMethodType: optional('PaymentMethodType', SchemeValuePair),
});
/** What a privilege costs. */
export interface UserPrivilegeFee extends Value<typeof userPrivilegeFee> {}
const UserPrivilegeFee: Model<UserPrivilegeFee> = userPrivilegeFee;

const userPrivilegeStatus = sequence({
  userPrivilegeStatusType: one('UserPrivilegeStatusType', SchemeValuePair),
  dateOfUserPrivilegeStatus: optional('DateOfUserPrivilegeStatus', dateTime),
});
/** The state of a privilege, and since when. */
export interface UserPrivilegeStatus extends Value<typeof userPrivilegeStatus> {}
const UserPrivilegeStatus: Model<UserPrivilegeStatus> = userPrivilegeStatus;

const userPrivilege = sequence(
  {
    uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
    /** A category of patrons, in the agency's or the consortium's own words. */
    agencyUserPrivilegeType: one('AgencyUserPrivilegeType', SchemeValuePair),
  },
  Validity,
  {
    userPrivilegeFee: optional('UserPrivilegeFee', UserPrivilegeFee),
    userPrivilegeStatus: optional('UserPrivilegeStatus', UserPrivilegeStatus),
    userPrivilegeDescription: optional('UserPrivilegeDescription', text),
  },
);
/** A user's category at one agency. */
export interface UserPrivilege extends Value<typeof userPrivilege> {}
export const UserPrivilege: Model<UserPrivilege> = userPrivilege;

const blockOrTrap = sequence(
  {
    uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
    /** What is barred or flagged, such as `Block Hold`. */
    blockOrTrapType: one('BlockOrTrapType', SchemeValuePair),
  },
  Validity,
);
/** Something that a user may not do, or that staff are to be told of. */
export interface BlockOrTrap extends Value<typeof blockOrTrap> {}
const BlockOrTrap: Model<BlockOrTrap> = blockOrTrap;

const userParticulars = sequence({
  userAddressInformation: many('UserAddressInformation', UserAddressInformation),
  dateOfBirth: optional('DateOfBirth', dateTime),
  userLanguage: many('UserLanguage', SchemeValuePair),
  userPrivilege: many('UserPrivilege', UserPrivilege),
  blockOrTrap: many('BlockOrTrap', BlockOrTrap),
});
/** All that is known of a user but their identifiers and name. */
export interface UserParticulars extends Value<typeof userParticulars> {}
export const UserParticulars: Model<UserParticulars> = userParticulars;

const userOptionalFields = sequence(
  {
    visibleUserId: many('VisibleUserId', VisibleUserId),
    nameInformation: optional('NameInformation', NameInformation),
  },
  UserParticulars,
);
/** What a message tells about its user. */
export interface UserOptionalFields extends Value<typeof userOptionalFields> {}
export const UserOptionalFields: Model<UserOptionalFields> = userOptionalFields;

const userFields = sequence(
  {
    visibleUserId: many('VisibleUserId', VisibleUserId),
    authenticationInput: many('AuthenticationInput', AuthenticationInput),
    nameInformation: optional('NameInformation', NameInformation),
  },
  UserParticulars,
);
/** The parts of a user's record that are added or deleted. */
export interface UserFields extends Value<typeof userFields> {}
export const UserFields: Model<UserFields> = userFields;
