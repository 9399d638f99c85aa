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
import { AgencyFields, AgencyParticulars } from '../elements/agencies.js';
import { Extensible } from '../elements/ext.js';
import { OrganizationNameInformation } from '../elements/names.js';
import { Failure } from '../elements/problems.js';
import { SchemeValuePair } from '../elements/scheme-value-pair.js';
import { Answer, Initiation, Update } from './envelope.js';

const lookupAgency = sequence(
  Initiation,
  {
    agencyId: one('AgencyId', SchemeValuePair),
    agencyElementType: oneOrMore('AgencyElementType', SchemeValuePair),
  },
  Extensible,
);
/** Asks about an agency. */
export interface LookupAgency extends Value<typeof lookupAgency> {}
export const LookupAgency: Model<LookupAgency> = lookupAgency;

const lookupAgencyResponse = sequence(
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
/** What was asked about an agency. */
export type LookupAgencyResponse = Value<typeof lookupAgencyResponse>;
export const LookupAgencyResponse: Model<LookupAgencyResponse> = lookupAgencyResponse;

const createAgency = sequence(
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
/** Asks for a record of an agency to be made. */
export interface CreateAgency extends Value<typeof createAgency> {}
export const CreateAgency: Model<CreateAgency> = createAgency;

const createAgencyResponse = sequence(
  Answer,
  choice(Failure, { agencyId: one('AgencyId', SchemeValuePair) }),
  Extensible,
);
/** The id of the new agency. */
export type CreateAgencyResponse = Value<typeof createAgencyResponse>;
export const CreateAgencyResponse: Model<CreateAgencyResponse> = createAgencyResponse;

const updateAgency = sequence(
  Update,
  {
    agencyId: one('AgencyId', SchemeValuePair),
    deleteAgencyFields: optional('DeleteAgencyFields', AgencyFields),
    addAgencyFields: optional('AddAgencyFields', AgencyFields),
  },
  Extensible,
);
/** Asks for an agency's record to be changed. */
export interface UpdateAgency extends Value<typeof updateAgency> {}
export const UpdateAgency: Model<UpdateAgency> = updateAgency;

const updateAgencyResponse = sequence(
  Answer,
  choice(Failure, { agencyId: one('AgencyId', SchemeValuePair) }),
  Extensible,
);
/** Confirms the change to an agency. */
export type UpdateAgencyResponse = Value<typeof updateAgencyResponse>;
export const UpdateAgencyResponse: Model<UpdateAgencyResponse> = updateAgencyResponse;

const agencyCreated = sequence(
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
/** Tells that a record of an agency was made. */
export interface AgencyCreated extends Value<typeof agencyCreated> {}
export const AgencyCreated: Model<AgencyCreated> = agencyCreated;

const agencyUpdated = sequence(
  Initiation,
  {
    agencyId: one('AgencyId', SchemeValuePair),
    deleteAgencyFields: optional('DeleteAgencyFields', AgencyFields),
    addAgencyFields: optional('AddAgencyFields', AgencyFields),
  },
  Extensible,
);
/** Tells that an agency's record was changed. */
export interface AgencyUpdated extends Value<typeof agencyUpdated> {}
export const AgencyUpdated: Model<AgencyUpdated> = agencyUpdated;
