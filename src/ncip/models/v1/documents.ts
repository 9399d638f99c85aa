import type { DocumentType } from '../../../core/codec/index.js';
import type { Tag } from '../../../core/xml/events.js';
import { NCIP1_VERSION } from './elements/headers.js';
import { VERSION_SCHEMA } from './services/version.js';

const VERSION_2_NAMESPACE = 'http://www.niso.org/2008/ncip';

/** `1.0`, `1.01`, or an address with `v1_0` or `v1_01` in it. Vendors host the DTD themselves. */
const NAMES_VERSION_1 = /^v?1(?:[._]01?)?$|(?<![a-z0-9])v1[._]01?(?![0-9])/i;

/** The elements that version 2 renamed or dropped. */
const ONLY_IN_VERSION_1 =
  /^(?:Unique[A-Za-z]+Id|Scheme|Value|Visible[A-Za-z]+|(?:Messaging|Processing)Error|AuthenticateUser(?:Response)?)$/;

function provesVersion1(tag: Tag, depth: number): boolean {
  if (depth > 0) return ONLY_IN_VERSION_1.test(tag.name);
  const version = tag.attributes.find(({ name }) => name === 'version')?.value ?? '';
  return tag.namespace !== VERSION_2_NAMESPACE && NAMES_VERSION_1.test(version.trim());
}

export const ncipMessage: DocumentType = {
  root: 'NCIPMessage',
  namespace: '',
  schema: 'ncip1',
  doctype: `PUBLIC "-//NISO//NCIP DTD Version 1.0//EN" "${NCIP1_VERSION}"`,
  recognizes: provesVersion1,
};

export const ncipVersionMessage: DocumentType = {
  root: 'NCIPVersionMessage',
  namespace: '',
  schema: 'ncip-version',
  doctype: `PUBLIC "-//NISO//NCIP Version Discovery XML Schema//EN" "${VERSION_SCHEMA}"`,
};
