import { choice, many, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { Address } from './addresses.js';
import { OrganizationNameInformation } from './agencies.js';
import { AuthenticationInput } from './authentication.js';
import { Amount } from './fees.js';
import { VisibleUserId } from './identifiers.js';
import { Validity } from './periods.js';
import { dateTime, SchemeValuePair, text } from './values.js';

/** A person's name in its parts. */
export const StructuredPersonalUserName = sequence({
  prefix: optional('Prefix', text),
  givenName: optional('GivenName', text),
  initials: optional('Initials', text),
  surname: one('Surname', text),
  suffix: optional('Suffix', text),
});

/** A person's name, in parts, whole or both. */
export const PersonalNameInformation = choice(
  { unstructuredPersonalUserName: one('UnstructuredPersonalUserName', text) },
  {
    structuredPersonalUserName: one('StructuredPersonalUserName', StructuredPersonalUserName),
    unstructuredPersonalUserName: optional('UnstructuredPersonalUserName', text),
  },
);

/** The name of a user, who is a person or an organisation. */
export const NameInformation = choice(
  { personalNameInformation: one('PersonalNameInformation', PersonalNameInformation) },
  {
    organizationNameInformation: oneOrMore(
      'OrganizationNameInformation',
      OrganizationNameInformation,
    ),
  },
);

/** A user's address, and what it is for. */
export const UserAddressInformation = sequence(
  { userAddressRoleType: one('UserAddressRoleType', SchemeValuePair) },
  Validity,
  Address,
);

/** What a privilege costs. */
export const UserPrivilegeFee = sequence({
  amount: one('Amount', Amount),
  paymentMethodType: optional('PaymentMethodType', SchemeValuePair),
});

/** The state of a privilege, and since when. */
export const UserPrivilegeStatus = sequence({
  userPrivilegeStatusType: one('UserPrivilegeStatusType', SchemeValuePair),
  dateOfUserPrivilegeStatus: optional('DateOfUserPrivilegeStatus', dateTime),
});

/** A user's category at one agency. */
export const UserPrivilege = sequence(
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

/** Something that a user may not do, or that staff are to be told of. */
export const BlockOrTrap = sequence(
  {
    uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
    /** What is barred or flagged, such as `Block Hold`. */
    blockOrTrapType: one('BlockOrTrapType', SchemeValuePair),
  },
  Validity,
);

/** All that is known of a user but their identifiers and name. */
export const UserParticulars = sequence({
  userAddressInformation: many('UserAddressInformation', UserAddressInformation),
  dateOfBirth: optional('DateOfBirth', dateTime),
  userLanguage: many('UserLanguage', SchemeValuePair),
  userPrivilege: many('UserPrivilege', UserPrivilege),
  blockOrTrap: many('BlockOrTrap', BlockOrTrap),
});

/** What a message tells about its user. */
export const UserOptionalFields = sequence(
  {
    visibleUserId: many('VisibleUserId', VisibleUserId),
    nameInformation: optional('NameInformation', NameInformation),
  },
  UserParticulars,
);

/** The parts of a user's record that are added or deleted. */
export const UserFields = sequence(
  {
    visibleUserId: many('VisibleUserId', VisibleUserId),
    authenticationInput: many('AuthenticationInput', AuthenticationInput),
    nameInformation: optional('NameInformation', NameInformation),
  },
  UserParticulars,
);
