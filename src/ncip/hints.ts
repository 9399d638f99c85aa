import { type Hints, type Outlines, STORY } from '../core/tools/hints.js';
import { dcbAgencyScheme } from './codes/broker-schemes.js';
import { ncipSchemes } from './codes/index.js';
import { REQUEST_SCOPE, REQUEST_TYPE, REQUESTED_ACTION } from './dcb/departures.js';
import { placesIn } from './dcb/elements.js';
import { requirementsOf } from './dcb/requirements.js';
import { serviceOf, USER_ELEMENT_TYPES } from './dcb/services.js';
import { NCIP1_VERSION } from './models/v1/elements/headers.js';

/** The values of the standard's schemes that suit the story better than each scheme's first. */
const STANDARD: Outlines = {
  circulationStatus: 'Available On Shelf',
  fiscalTransactionType: 'Fine',
  paymentMethodType: 'Cash',
  requestScopeType: 'Item',
  requestType: 'Hold',
  bibliographicItemIdentifierCode: 'ISBN',
  bibliographicLevel: 'Monograph',
  itemDescriptionLevel: 'Item',
  itemUseRestrictionType: 'In Library Use Only',
  mediumType: 'Book',
  physicalConditionType: 'Binding Weak',
  visibleItemIdentifierType: 'Barcode',
  authenticationDataFormatType: 'text/plain',
  authenticationInputType: 'Password',
  electronicAddressType: 'mailto',
  userAddressRoleType: 'Home',
  userElementType: 'Name Information',
  userPrivilegeStatusType: 'Active',
};

/** Values from lists that partners agree on. */
const LOCAL: Outlines = {
  agencyId: 'LIB',
  uniqueAgencyId: 'LIB',
  'initiationHeader.fromAgencyId.agencyId': 'BROKER',
  'initiationHeader.fromAgencyId.uniqueAgencyId': 'BROKER',
  'responseHeader.toAgencyId.agencyId': 'BROKER',
  'responseHeader.toAgencyId.uniqueAgencyId': 'BROKER',
  fromSystemId: 'SENDER',
  toSystemId: 'RECEIVER',
  applicationProfileType: 'Resource sharing',
  applicationProfileSupportedType: 'Resource sharing',
  consortiumAgreement: 'Coastal libraries',
  agencyUserPrivilegeType: 'Adult',
  acknowledgedItemUseRestrictionType: 'In Library Use Only',
  requiredItemUseRestrictionType: 'In Library Use Only',
  userLanguage: 'eng',
  language: 'eng',
  pickupLocation: 'Main desk',
  currencyCode: 'EUR',
  electronicDataFormatType: 'application/pdf',
  noticeType: 'Overdue',
  requestIdentifierType: 'Request number',
  userIdentifierType: 'Barcode',
  itemIdentifierType: 'Barcode',
  authenticationPromptType: 'Password',
  problemType: 'Unknown User',
  processingErrorType: 'Unknown User',
};

const LATER =
  'dateDue desiredDateDue dateForReturn desiredDateForReturn needBeforeDate pickupExpiryDate validToDate';

const TEXTS: Outlines = {
  ...Object.fromEntries(LATER.split(' ').map((key) => [key, STORY.later])),
  dateOfBirth: '1990-01-01T00:00:00Z',
  userIdentifierValue: STORY.patronBarcode,
  visibleUserIdentifier: STORY.patronBarcode,
  itemIdentifierValue: STORY.itemBarcode,
  visibleItemIdentifier: STORY.itemBarcode,
  requestIdentifierValue: 'REQ-1042',
  fiscalTransactionIdentifierValue: 'FEE-310',
  fiscalTransactionDescription: 'Returned late',
  monetaryValue: 250,
  bibliographicItemIdentifier: STORY.isbn,
  bibliographicRecordIdentifier: 'b1188204',
  componentIdentifier: 'b1188204-3',
  holdingsSetId: 'h20417',
  nextItemToken: 'page-2',
  copyNumber: '1',
  binNumber: '14',
  fromSystemAuthentication: STORY.secret,
  fromAgencyAuthentication: STORY.secret,
  authenticationInputData: STORY.secret,
  authenticationPromptData: 'Your password',
  organizationName: STORY.library,
  routingInstructions: 'By the weekly van',
  shippingInstructions: 'Pack in a box',
  shippingNote: STORY.note,
  itemNote: 'With a folded map',
  actualResource: 'The text of the chapter',
  referenceToResource: 'https://example.org/copies/1042.pdf',
  author: STORY.author,
  authorOfComponent: STORY.author,
  title: STORY.title,
  titleOfComponent: STORY.article,
  edition: '2nd ed.',
  pagination: '41-58',
  placeOfPublication: STORY.place,
  publicationDate: '2024',
  publicationDateOfComponent: '2024',
  publisher: STORY.publisher,
  seriesTitleNumber: STORY.series,
  sponsoringBody: 'Example Maritime Society',
  callNumber: STORY.callNumber,
  physicalConditionDetails: 'The spine is loose.',
  userPrivilegeDescription: 'May borrow 20 items',
  noticeContent: 'Your loan is overdue.',
  unstructuredHoldingsData: 'v.1-2',
  chronologyCaption: 'year',
  chronologyValue: '2024',
  enumerationCaption: 'v.',
  enumerationValue: '2',
  locationNameValue: 'Stacks',
  unstructuredPersonalUserName: STORY.patron,
  prefix: 'Dr',
  givenName: STORY.givenName,
  initials: 'P.',
  surname: STORY.surname,
  suffix: 'Jr',
  electronicAddressData: STORY.email,
  unstructuredAddressData: `${STORY.street}, ${STORY.place}`,
  locationWithinBuilding: 'Second floor',
  houseName: 'Pilot House',
  street: STORY.street,
  line1: STORY.street,
  line2: 'Second floor',
  postOfficeBox: '118',
  district: 'Old Town',
  locality: STORY.place,
  region: 'ME',
  country: 'US',
  postalCode: STORY.postalCode,
  careOf: 'The harbour office',
  problemDetail: 'No patron has this barcode.',
  problemElement: 'UserIdentifierValue',
  problemValue: STORY.patronBarcode,
  elementName: 'UserIdentifierValue',
  processingErrorValue: STORY.patronBarcode,
  messagingErrorValue: STORY.patronBarcode,
  versionSupported: NCIP1_VERSION,
  serviceSupported: 'LookupUser',
  // A response with one is a failure, and a sample shows the success.
  problem: null,
};

function pairs(localScheme: string | undefined): Outlines {
  const standard = Object.entries(ncipSchemes).flatMap(([key, { uri, values }]) => [
    [`${key}.scheme`, uri],
    [`${key}.value`, STANDARD[key] ?? values[0]],
  ]);
  const local = Object.entries(LOCAL).flatMap(([keys, value]) => {
    const key = keys.slice(keys.lastIndexOf('.') + 1);
    const scheme = key === 'uniqueAgencyId' ? localScheme : undefined;
    return [
      [`${key}.scheme`, scheme ?? `https://example.org/schemes/${key}`],
      [`${keys}.value`, value],
    ];
  });
  return Object.fromEntries([...standard, ...local]);
}

/** The elements along each path, which is written as in `UniqueUserId/UserIdentifierValue`. */
function outlineOf(paths: readonly (readonly string[])[]): Outlines {
  const names = new Set(paths.flatMap(([name]) => name ?? []));
  return Object.fromEntries(
    [...names].map((name) => {
      const rests = paths
        .filter((path) => path[0] === name && path[1])
        .map((path) => path.slice(1));
      return [name.charAt(0).toLowerCase() + name.slice(1), rests.length ? outlineOf(rests) : true];
    }),
  );
}

function dcbOutline(message: string): Outlines {
  const { required, optional = [] } = requirementsOf(message);
  const places = placesIn(message);
  // An address is physical or electronic, and only the second meets both of the profile's demands.
  const paths = [...required, ...optional]
    .filter((name) => name !== 'Block or Trap')
    .flatMap((name) => places[name].otherPath ?? places[name].path ?? []);
  const asked = USER_ELEMENT_TYPES.map((value) => ({ value }));
  return {
    ...outlineOf(paths.map((path) => path.split('/'))),
    ...(message === 'LookupUser' && { userElementType: asked }),
  };
}

const DCB: Outlines = {
  'requestedActionType.value': REQUESTED_ACTION.value,
  'requestType.value': REQUEST_TYPE.value,
  'requestScopeType.value': REQUEST_SCOPE.value,
  'shippingInformation.electronicAddress.electronicAddressData': 'desk@library.example.org',
};

export const ncipHints: Hints = {
  sample(type, { profile }) {
    const message = type.slice(type.indexOf('.') + 1);
    const isDcb = profile !== undefined && serviceOf(message) !== undefined;
    const brokers = isDcb ? dcbAgencyScheme('http://dcb.example.org:6601/IRCIRCD') : undefined;
    return {
      contents: { ...pairs(brokers), ...TEXTS, ...(isDcb && DCB) },
      usual: [
        'initiationHeader',
        'responseHeader',
        'dateDue',
        'title',
        'structuredPersonalUserName',
        'givenName',
        'street',
        'userId',
        'itemId',
        'uniqueUserId',
        'uniqueItemId',
      ],
      outline: isDcb ? dcbOutline(message) : undefined,
    };
  },
  open: /\.(?:version|\w+Supported|scheme|value|requestIdentifierValue|problemElement|elementName|callNumber|copyNumber|locationNameValue|holdingsSetId)$|\.(?:bibliographic(?:Description|Id|ItemId|RecordId)|holdingsInformation)\./,
  personal:
    /\.(?:dateOfBirth|(?:user|item)IdentifierValue|visible(?:User|Item)Identifier|unstructuredPersonalUserName|givenName|surname|electronicAddressData|unstructuredAddressData|street|line[12]|houseName|postalCode|careOf)$/,
};
