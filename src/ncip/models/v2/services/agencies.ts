import { choice, many, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { AgencyFields, AgencyParticulars } from '../elements/agencies.js';
import { Extensible } from '../elements/ext.js';
import { OrganizationNameInformation } from '../elements/names.js';
import { Failure } from '../elements/problems.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { Answer, Initiation, Update } from './envelope.js';

/** Asks about an agency. */
export const LookupAgency = sequence(
  Initiation,
  {
    agencyId: one('AgencyId', SchemeValuePair),
    agencyElementType: oneOrMore('AgencyElementType', SchemeValuePair),
  },
  Extensible,
);

/** What was asked about an agency. */
export const LookupAgencyResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      {
        agencyId: one('AgencyId', SchemeValuePair),
        organizationNameInformation: many(
          'OrganizationNameInformation',
          OrganizationNameInformation,
        ),
      },
      AgencyParticulars,
    ),
  ),
  Extensible,
);

/** Asks for a record of an agency to be made. */
export const CreateAgency = sequence(
  Update,
  {
    agencyId: optional('AgencyId', SchemeValuePair),
    organizationNameInformation: oneOrMore(
      'OrganizationNameInformation',
      OrganizationNameInformation,
    ),
  },
  AgencyParticulars,
  Extensible,
);

/** The id of the new agency. */
export const CreateAgencyResponse = sequence(
  Answer,
  choice(Failure, { agencyId: one('AgencyId', SchemeValuePair) }),
  Extensible,
);

/** Asks for an agency's record to be changed. */
export const UpdateAgency = sequence(
  Update,
  {
    agencyId: one('AgencyId', SchemeValuePair),
    deleteAgencyFields: optional('DeleteAgencyFields', AgencyFields),
    addAgencyFields: optional('AddAgencyFields', AgencyFields),
  },
  Extensible,
);

/** Confirms the change to an agency. */
export const UpdateAgencyResponse = sequence(
  Answer,
  choice(Failure, { agencyId: one('AgencyId', SchemeValuePair) }),
  Extensible,
);

/** Tells that a record of an agency was made. */
export const AgencyCreated = sequence(
  Initiation,
  {
    agencyId: one('AgencyId', SchemeValuePair),
    organizationNameInformation: oneOrMore(
      'OrganizationNameInformation',
      OrganizationNameInformation,
    ),
  },
  AgencyParticulars,
  Extensible,
);

/** Tells that an agency's record was changed. */
export const AgencyUpdated = sequence(
  Initiation,
  {
    agencyId: one('AgencyId', SchemeValuePair),
    deleteAgencyFields: optional('DeleteAgencyFields', AgencyFields),
    addAgencyFields: optional('AddAgencyFields', AgencyFields),
  },
  Extensible,
);
