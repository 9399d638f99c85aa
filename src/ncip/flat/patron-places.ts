// Systems put a patron's facts in different places. These find all the values that a key could have.
import type { Sent } from '../sent.js';
import { elementsAt, preferring, textsAt } from './search.js';

const PERSON = 'UserOptionalFields/NameInformation/PersonalNameInformation';
const NAME_PARTS: readonly string[] = ['Prefix', 'GivenName', 'Initials', 'Surname', 'Suffix'];
const STATUS = 'UserPrivilegeStatus/UserPrivilegeStatusType';

/** A SIP or an FTP address can have an `@` too. */
const NOT_MAIL = /^(?:tel|fax|sms|sips?|s?ftp|https?)$/i;

export function names(message: Sent): string[] {
  const joined = elementsAt(message, `${PERSON}/StructuredPersonalUserName`).map((name) =>
    name.texts(...NAME_PARTS).join(' '),
  );
  return preferring(
    textsAt(message, `${PERSON}/UnstructuredPersonalUserName`),
    joined.filter(Boolean),
    textsAt(
      message,
      'UserOptionalFields/NameInformation/OrganizationNameInformation/OrganizationName',
    ),
  );
}

export function nameParts(message: Sent, part: 'GivenName' | 'Surname'): string[] {
  return textsAt(message, `${PERSON}/StructuredPersonalUserName/${part}`);
}

/** Systems have many names for the type of a mail address, so it is known by its shape. */
export function emails(message: Sent): string[] {
  return elementsAt(message, 'UserOptionalFields/UserAddressInformation/ElectronicAddress')
    .filter(
      (address) => !address.texts('ElectronicAddressType').some((type) => NOT_MAIL.test(type)),
    )
    .flatMap((address) => address.texts('ElectronicAddressData'))
    .filter((data) => data.includes('@'))
    .map((data) => data.replace(/^mailto:/i, ''));
}

/** Koha, FOLIO and others use a privilege as a labelled slot, whose status is its content. */
function labelOf(privilege: Sent): string {
  const [type = ''] = privilege.texts('AgencyUserPrivilegeType');
  return /^(?:status|profile)$/i.test(type) || type === 'LIBRARY' ? type.toUpperCase() : '';
}

/** The texts at a path in the privileges of one label; `''` for those that are a patron's category. */
function inPrivileges(message: Sent, label: '' | 'STATUS' | 'PROFILE', path: string): string[] {
  return elementsAt(message, 'UserOptionalFields/UserPrivilege')
    .filter((privilege) => labelOf(privilege) === label)
    .flatMap((privilege) => privilege.texts(path));
}

export function patronTypes(message: Sent): string[] {
  return preferring(
    inPrivileges(message, 'PROFILE', STATUS),
    inPrivileges(message, '', 'AgencyUserPrivilegeType'),
  );
}

export function privilegeStatuses(message: Sent): string[] {
  return preferring(inPrivileges(message, 'STATUS', STATUS), inPrivileges(message, '', STATUS));
}

export function privilegeDescriptions(message: Sent): string[] {
  return inPrivileges(message, '', 'UserPrivilegeDescription');
}
