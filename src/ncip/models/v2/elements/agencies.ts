import { many, one, sequence } from '../../../../core/model/index.js';
import { Address } from './addresses.js';
import { AuthenticationPrompt } from './authentication.js';
import { Extensible } from './ext.js';
import { OrganizationNameInformation } from './names.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** One of an agency's addresses, and what it is for. */
export const AgencyAddressInformation = sequence(
  { agencyAddressRoleType: one('AgencyAddressRoleType', SchemeValuePair) },
  Validity,
  Address,
  Extensible,
);

/** What is known of an agency beside its id and names. */
export const AgencyParticulars = sequence({
  agencyAddressInformation: many('AgencyAddressInformation', AgencyAddressInformation),
  authenticationPrompt: many('AuthenticationPrompt', AuthenticationPrompt),
  applicationProfileSupportedType: many('ApplicationProfileSupportedType', SchemeValuePair),
  consortiumAgreement: many('ConsortiumAgreement', SchemeValuePair),
  /** A category of patrons, in the agency's or the consortium's own words. */
  agencyUserPrivilegeType: many('AgencyUserPrivilegeType', SchemeValuePair),
});

/** What an update adds to an agency's record or deletes from it. */
export const AgencyFields = sequence(
  { organizationNameInformation: many('OrganizationNameInformation', OrganizationNameInformation) },
  AgencyParticulars,
  Extensible,
);
