import { type Model, many, one, sequence, type Value } from '../../../../core/model/index.js';
import { Address } from './addresses.js';
import { AuthenticationPrompt } from './authentication.js';
import { Validity } from './periods.js';
import { SchemeValuePair, text } from './values.js';

const organizationNameInformation = sequence({
  organizationNameType: one('OrganizationNameType', SchemeValuePair),
  organizationName: one('OrganizationName', text),
});
/** One name of an organisation. */
export interface OrganizationNameInformation extends Value<typeof organizationNameInformation> {}
export const OrganizationNameInformation: Model<OrganizationNameInformation> =
  organizationNameInformation;

const agencyAddressInformation = sequence(
  { agencyAddressRoleType: one('AgencyAddressRoleType', SchemeValuePair) },
  Validity,
  Address,
);
/** An agency's address, and what it is for. */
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
/** All that is known of an agency but its names. */
export interface AgencyParticulars extends Value<typeof agencyParticulars> {}
export const AgencyParticulars: Model<AgencyParticulars> = agencyParticulars;

const agencyFields = sequence(
  { organizationNameInformation: many('OrganizationNameInformation', OrganizationNameInformation) },
  AgencyParticulars,
);
/** The parts of an agency's record that are looked up, added or deleted. */
export interface AgencyFields extends Value<typeof agencyFields> {}
export const AgencyFields: Model<AgencyFields> = agencyFields;
