import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { SchemeValuePair } from './scheme-value-pair.js';

/** A person's name in its parts. */
export const StructuredPersonalUserName = sequence(
  {
    prefix: optional('Prefix', text),
    givenName: optional('GivenName', text),
    initials: optional('Initials', text),
    surname: one('Surname', text),
    suffix: optional('Suffix', text),
  },
  Extensible,
);

/** A person's name in parts, as one text or both. */
export const PersonalNameInformation = sequence(
  choice(
    { unstructuredPersonalUserName: one('UnstructuredPersonalUserName', text) },
    {
      structuredPersonalUserName: one('StructuredPersonalUserName', StructuredPersonalUserName),
      unstructuredPersonalUserName: optional('UnstructuredPersonalUserName', text),
    },
  ),
  Extensible,
);

/** One of an organisation's names. */
export const OrganizationNameInformation = sequence(
  {
    organizationNameType: one('OrganizationNameType', SchemeValuePair),
    organizationName: one('OrganizationName', text),
  },
  Extensible,
);

/** The name of a user, who may be a person or an organisation. */
export const NameInformation = sequence(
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
