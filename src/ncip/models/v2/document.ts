import type { DocumentType } from '../../../core/codec/index.js';
import type { Attribute, Tag } from '../../../core/xml/events.js';

/** The namespace of NCIP 2.0, 2.01 and 2.02 alike. */
export const NCIP2_NAMESPACE = 'http://www.niso.org/2008/ncip';

/** The `version` that is written unless the value has another. */
export const NCIP2_VERSION = 'http://www.niso.org/schemas/ncip/v2_02/ncip_v2_02.xsd';

/** A number such as `2.02`, or a schema's address with `v2_02` in it. */
const NAMES_VERSION_2 = /^\s*v?2(?:[._][0-9]+)?\s*$|[/_]v2[._][0-9]/i;

/** Elements that version 1 lacks. Those found only inside one of these are left out. */
const NEW_ELEMENTS: readonly string[] = [
  'AgencyId',
  'BibliographicId',
  'DeleteItem',
  'DeleteItemResponse',
  'DeleteUser',
  'DeleteUserResponse',
  'Ext',
  'ItemId',
  'LookupItemSet',
  'LookupItemSetResponse',
  'NumberOfPieces',
  'PickupLocation',
  'PreviousUserId',
  'ProblemDetail',
  'ProblemElement',
  'ProblemType',
  'ProblemValue',
  'RequestId',
  'UserId',
];

function isProof({ name, namespace, value }: Attribute, depth: number): boolean {
  if (namespace === NCIP2_NAMESPACE || name === 'Scheme') return true;
  return depth === 0 && name === 'version' && NAMES_VERSION_2.test(value);
}

function recognizes({ name, namespace, attributes }: Tag, depth: number): boolean {
  return (
    namespace === NCIP2_NAMESPACE ||
    NEW_ELEMENTS.includes(name) ||
    (depth === 1 && name === 'Problem') ||
    attributes.some((attribute) => isProof(attribute, depth))
  );
}

export const document: DocumentType = {
  root: 'NCIPMessage',
  namespace: NCIP2_NAMESPACE,
  schema: 'ncip2',
  attributePrefix: 'ncip',
  recognizes,
};
