import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import {
  AgencyFields,
  AgencyParticulars,
  OrganizationNameInformation,
} from '../elements/agencies.js';
import { Answer, Initiation, Update } from '../elements/headers.js';
import { SchemeValuePair } from '../elements/values.js';
import { Failure } from './common.js';

const lookupAgency = sequence(Initiation, {
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  agencyElementType: oneOrMore('AgencyElementType', SchemeValuePair),
});
/** Asks about an agency. */
export interface LookupAgency extends Value<typeof lookupAgency> {}
export const LookupAgency: Model<LookupAgency> = lookupAgency;

const lookupAgencyResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence({ uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) }, AgencyFields),
  ),
);
/** What was asked about an agency. */
export type LookupAgencyResponse = Value<typeof lookupAgencyResponse>;
export const LookupAgencyResponse: Model<LookupAgencyResponse> = lookupAgencyResponse;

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

const createAgency = sequence(
  Update,
  { uniqueAgencyId: optional('UniqueAgencyId', SchemeValuePair) },
  newAgency,
);
/** Asks for an agency to be recorded. */
export interface CreateAgency extends Value<typeof createAgency> {}
export const CreateAgency: Model<CreateAgency> = createAgency;

const agencyResponse = sequence(
  Answer,
  choice(Failure, { uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) }),
);
/** Names the agency that was created or updated. */
export type AgencyResponse = Value<typeof agencyResponse>;
export const AgencyResponse: Model<AgencyResponse> = agencyResponse;

const agencyCreated = sequence(
  Initiation,
  { uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair) },
  newAgency,
);
/** Tells that an agency has been recorded. */
export interface AgencyCreated extends Value<typeof agencyCreated> {}
export const AgencyCreated: Model<AgencyCreated> = agencyCreated;

/** An agency, with what to take from its record and what to add. */
const agencyChanges = {
  uniqueAgencyId: one('UniqueAgencyId', SchemeValuePair),
  deleteAgencyFields: optional('DeleteAgencyFields', AgencyFields),
  addAgencyFields: optional('AddAgencyFields', AgencyFields),
};

const updateAgency = sequence(Update, agencyChanges);
/** Asks for an agency's record to be changed. */
export interface UpdateAgency extends Value<typeof updateAgency> {}
export const UpdateAgency: Model<UpdateAgency> = updateAgency;

const agencyUpdated = sequence(Initiation, agencyChanges);
/** Tells that an agency's record has changed. */
export interface AgencyUpdated extends Value<typeof agencyUpdated> {}
export const AgencyUpdated: Model<AgencyUpdated> = agencyUpdated;
