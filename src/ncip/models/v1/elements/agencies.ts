import { many, one, sequence } from '../../../../core/model/index.js';
import { Address } from './addresses.js';
import { AuthenticationPrompt } from './authentication.js';
import { Validity } from './periods.js';
import { SchemeValuePair, text } from './values.js';

/** One name of an organisation. */
export const OrganizationNameInformation = sequence({
  organizationNameType: one('OrganizationNameType', SchemeValuePair),
  organizationName: one('OrganizationName', text),
});

/** An agency's address, and what it is for. */
export const AgencyAddressInformation = sequence(
  { agencyAddressRoleType: one('AgencyAddressRoleType', SchemeValuePair) },
  Validity,
  Address,
);

/** All that is known of an agency but its names. */
export const AgencyParticulars = sequence({
  agencyAddressInformation: many('AgencyAddressInformation', AgencyAddressInformation),
  authenticationPrompt: many('AuthenticationPrompt', AuthenticationPrompt),
  applicationProfileSupportedType: many('ApplicationProfileSupportedType', SchemeValuePair),
  consortiumAgreement: many('ConsortiumAgreement', SchemeValuePair),
  /** A category of patrons, in the agency's or the consortium's own words. */
  agencyUserPrivilegeType: many('AgencyUserPrivilegeType', SchemeValuePair),
});

/** The parts of an agency's record that are looked up, added or deleted. */
export const AgencyFields = sequence(
  { organizationNameInformation: many('OrganizationNameInformation', OrganizationNameInformation) },
  AgencyParticulars,
);
