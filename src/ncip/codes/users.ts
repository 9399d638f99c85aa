import { profileScheme, protocolScheme, scheme } from './scheme.js';

const schemes = {
  agencyAddressRoleType: profileScheme('agencyaddressroletype', [
    'Bill To',
    'Multi-Purpose',
    'Official',
    'Ship From',
    'Ship To',
  ]),
  agencyElementType: protocolScheme('agencyelementtype', [
    'Agency Address Information',
    'Agency User Privilege Type',
    'Application Profile Supported Type',
    'Authentication Prompt',
    'Consortium Agreement',
    'Organization Name Information',
  ]),
  /** An open registry; these are only the usual values. */
  authenticationDataFormatType: scheme('http://www.iana.org/assignments/media-types', [
    'text/html',
    'text/plain',
    'text/xml',
  ]),
  authenticationInputType: profileScheme('authenticationinputtype', [
    'Barcode Id',
    'MD5 Message Digest Algorithm',
    'Password',
    'PIN',
    'Secondary Confirmation String',
    'User Id',
    'X.509 Certificate',
  ]),
  /** The list may be incomplete. */
  blockOrTrapType: profileScheme('blockortraptype', [
    'Block Check Out',
    'Block Electronic Resource Access',
    'Block Hold',
    'Block Recall',
    'Block Renewal',
    'Block Request Item',
    'Trap For Lost Card',
    'Trap For Message',
    'Trap For Pickup',
  ]),
  /** An open registry; these are only the usual values. */
  electronicAddressType: scheme('http://www.iana.org/assignments/uri-schemes', [
    'ftp',
    'http',
    'https',
    'mailto',
    'sms',
    'tel',
    'fax',
  ]),
  organizationNameType: profileScheme('organizationnametype', [
    'Abbreviation Or Acronym',
    'Alternative Name',
    'Converted Name',
    'Distinguished Name',
    'Official Name',
    'Translated Name',
    'Transliterated Name',
  ]),
  physicalAddressType: profileScheme('physicaladdresstype', ['Postal Address', 'Street Address']),
  unstructuredAddressType: profileScheme('unstructuredaddresstype', [
    'Carriage-Return, Newline-Delimited Text',
    'HTML',
    'Newline-Delimited Text',
    'XML',
  ]),
  userAddressRoleType: scheme(
    'http://www.niso.org/ncip/v2_0/imp1/schemes/useraddressroletype/useraddressroletype.scm',
    ['Bill To', 'Home', 'Multi-Purpose', 'Notice', 'Ship To', 'Work'],
  ),
  /** Version 1 has `Visible User Id`; version 2 has `User Id` and `Previous User Id`. */
  userElementType: protocolScheme('userelementtype', [
    'Authentication Input',
    'Block Or Trap',
    'Date Of Birth',
    'Name Information',
    'User Address Information',
    'User Language',
    'User Privilege',
    'User Id',
    'Previous User Id',
    'Visible User Id',
  ]),
  /** No list of values is known. */
  userPrivilegeStatusType: profileScheme<string>('userprivilegestatustype', []),
  /** Version 2 uses it for `UserIdentifierType`. */
  visibleUserIdentifierType: profileScheme('visibleuseridentifiertype', [
    'Barcode',
    'Institution Id Number',
  ]),
};

/** The schemes for users, agencies and their addresses. */
export const userSchemes: Readonly<typeof schemes> = schemes;
