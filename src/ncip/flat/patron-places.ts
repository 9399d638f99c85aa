// Systems put a patron's facts in different places. These find all the values that a key could have.
import type { Sent } from '../sent.js';

const PERSON = 'UserOptionalFields/NameInformation/PersonalNameInformation';
const NAME_PARTS: readonly string[] = ['Prefix', 'GivenName', 'Initials', 'Surname', 'Suffix'];
const STATUS = 'UserPrivilegeStatus/UserPrivilegeStatusType';

/** A SIP or an FTP address can have an `@` too. */
const NOT_MAIL = /^(?:tel|fax|sms|sips?|s?ftp|https?)$/i;

/** The first of the lists that has anything. Each is a less direct source than the one before. */
export function preferring(...sources: readonly string[][]): string[] {
  return sources.find(({ length }) => length > 0) ?? [];
}

export function names(message: Sent): string[] {
  const joined = message
    .all(`${PERSON}/StructuredPersonalUserName`)
    .map((name) => name.texts(...NAME_PARTS).join(' '));
  return preferring(
    message.texts(`${PERSON}/UnstructuredPersonalUserName`),
    joined.filter(Boolean),
    message.texts(
      'UserOptionalFields/NameInformation/OrganizationNameInformation/OrganizationName',
    ),
  );
}

export function nameParts(message: Sent, part: 'GivenName' | 'Surname'): string[] {
  return message.texts(`${PERSON}/StructuredPersonalUserName/${part}`);
}

/** Systems have many names for the type of a mail address, so it is known by its shape. */
export function emails(message: Sent): string[] {
  return message
    .all('UserOptionalFields/UserAddressInformation/ElectronicAddress')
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
  return message
    .all('UserOptionalFields/UserPrivilege')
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
