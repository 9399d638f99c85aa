import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { SchemeValuePair } from './scheme-value-pair.js';

const structuredPersonalUserName = sequence(
  {
    prefix: optional('Prefix', text),
    givenName: optional('GivenName', text),
    initials: optional('Initials', text),
    surname: one('Surname', text),
    suffix: optional('Suffix', text),
  },
  Extensible,
);
/** A person's name in its parts. */
export interface StructuredPersonalUserName extends Value<typeof structuredPersonalUserName> {}
const StructuredPersonalUserName: Model<StructuredPersonalUserName> = structuredPersonalUserName;

const personalNameInformation = sequence(
  choice(
    { unstructuredPersonalUserName: one('UnstructuredPersonalUserName', text) },
    {
      structuredPersonalUserName: one('StructuredPersonalUserName', StructuredPersonalUserName),
      unstructuredPersonalUserName: optional('UnstructuredPersonalUserName', text),
    },
  ),
  Extensible,
);
/** A person's name in parts, as one text or both. */
export type PersonalNameInformation = Value<typeof personalNameInformation>;
const PersonalNameInformation: Model<PersonalNameInformation> = personalNameInformation;

const organizationNameInformation = sequence(
  {
    organizationNameType: one('OrganizationNameType', SchemeValuePair),
    organizationName: one('OrganizationName', text),
  },
  Extensible,
);
/** One of an organisation's names. */
export interface OrganizationNameInformation extends Value<typeof organizationNameInformation> {}
export const OrganizationNameInformation: Model<OrganizationNameInformation> =
  organizationNameInformation;

const nameInformation = sequence(
  choice(
    { personalNameInformation: one('PersonalNameInformation', PersonalNameInformation) },
    {
      organizationNameInformation: oneOrMore(
        'OrganizationNameInformation',
        OrganizationNameInformation,
      ),
    },
  ),
  Extensible,
);
/** The name of a user, who may be a person or an organisation. */
export type NameInformation = Value<typeof nameInformation>;
export const NameInformation: Model<NameInformation> = nameInformation;
