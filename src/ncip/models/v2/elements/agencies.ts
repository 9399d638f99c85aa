import { type Model, many, one, sequence, type Value } from '../../../../core/model/index.js';
import { Address } from './addresses.js';
import { AuthenticationPrompt } from './authentication.js';
import { Extensible } from './ext.js';
import { OrganizationNameInformation } from './names.js';
import { Validity } from './periods.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const agencyAddressInformation = sequence(
  { agencyAddressRoleType: one('AgencyAddressRoleType', SchemeValuePair) },
  Validity,
  Address,
  Extensible,
);
/** One of an agency's addresses, and what it is for. */
export type AgencyAddressInformation = Value<typeof agencyAddressInformation>;
const AgencyAddressInformation: Model<AgencyAddressInformation> = agencyAddressInformation;

const agencyParticulars = sequence({
  agencyAddressInformation: many('AgencyAddressInformation', AgencyAddressInformation),
  authenticationPrompt: many('AuthenticationPrompt', AuthenticationPrompt),
  applicationProfileSupportedType: many('ApplicationProfileSupportedType', SchemeValuePair),
  consortiumAgreement: many('ConsortiumAgreement', SchemeValuePair),
  /** A category of patrons, in the agency's or the consortium's own words. */
  agencyUserPrivilegeType: many('AgencyUserPrivilegeType', SchemeValuePair),
});
/** What is known of an agency beside its id and names. */
export interface AgencyParticulars extends Value<typeof agencyParticulars> {}
export const AgencyParticulars: Model<AgencyParticulars> = agencyParticulars;

const agencyFields = sequence(
  { organizationNameInformation: many('OrganizationNameInformation', OrganizationNameInformation) },
  AgencyParticulars,
  Extensible,
);
/** What an update adds to an agency's record or deletes from it. */
export interface AgencyFields extends Value<typeof agencyFields> {}
export const AgencyFields: Model<AgencyFields> = agencyFields;
