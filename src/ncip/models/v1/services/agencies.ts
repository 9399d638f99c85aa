import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import {
  AgencyFields,
  AgencyParticulars,
  OrganizationNameInformation,
} from '../elements/agencies.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { SchemeValuePair } from '../elements/values.js';
import { Failure } from './common.js';

/** Asks about an agency. */
export const LookupAgency = sequence(Initiation, {
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  agencyElementType: oneOrMore('AgencyElementType', SchemeValuePair),
});

/** What was asked about an agency. */
export const LookupAgencyResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence({ uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) }, AgencyFields),
  ),
);

/** The record of a new agency. */
const newAgency = sequence(
  {
    organizationNameInformation: oneOrMore(
      'OrganizationNameInformation',
      OrganizationNameInformation,
    ),
  },
  AgencyParticulars,
);

/** Asks for an agency to be recorded. */
export const CreateAgency = sequence(
  Update,
  { uniqueAgencyId: optional('UniqueAgencyId', SchemeValuePair) },
  newAgency,
);

/** Names the agency that was created or updated. */
export const AgencyResponse = sequence(
  Answer,
  choice(Failure, { uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) }),
);

/** Tells that an agency has been recorded. */
export const AgencyCreated = sequence(
  Initiation,
  { uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) },
  newAgency,
);

/** An agency, with what to take from its record and what to add. */
const agencyChanges = {
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  deleteAgencyFields: optional('DeleteAgencyFields', AgencyFields),
  addAgencyFields: optional('AddAgencyFields', AgencyFields),
};

/** Asks for an agency's record to be changed. */
export const UpdateAgency = sequence(Update, agencyChanges);

/** Tells that an agency's record has changed. */
export const AgencyUpdated = sequence(Initiation, agencyChanges);
