import {
  attribute,
  choice,
  foreignElement,
  many,
  one,
  oneOrMore,
  oneOrMoreGroups,
  optional,
  sequence,
} from '../../../core/model/index.js';
import { boolean, identifier, text } from '../../../core/values/index.js';
import {
  addressRoles,
  addressRoles200908,
  addressTypes,
  addressTypes200908,
} from '../../codes/requests.js';
import { CodeOrIdentifier } from './code-or-identifier.js';
import { untyped } from './untyped.js';

/** A name, whole or in parts. */
export const UserName = choice(
  {
    /** The whole name. */
    text: one('text', text),
  },
  {
    userSurname: one('userSurname', text),
    userGivenName: optional('userGivenName', text),
    /** Those of the given names. */
    userInitials: optional('userInitials', text),
    /** What stands before the name, as `Dr`. */
    userNamePrefix: optional('userNamePrefix', text),
    /** What follows it, as `Jr.` */
    userNameSuffix: optional('userNameSuffix', text),
  },
);

/** The requester's name and language. */
export const UserInfo = sequence({
  userName: one('userName', UserName, { bareTextAs: 'text' }),
  /** The language to write to the requester in, best as a code of ISO 639-2. */
  contactLanguage: optional('contactLanguage', identifier),
});

/** An institution that the requester belongs to, and in what capacity. */
export const Affiliation = sequence({
  /** Whether to use this affiliation before the others. */
  preferredAffiliation: one('preferredAffiliation', boolean, {
    aliases: ['prefferedAffililation'],
  }),
  /** The requester's role there, such as student or staff. */
  userCategory: one('userCategory', CodeOrIdentifier),
  /** The state of the requester's privileges there. */
  userStatus: one('userStatus', CodeOrIdentifier),
  /** What the institution knows the requester by, such as a barcode. */
  userIdentifier: many('userIdentifier', CodeOrIdentifier),
  affiliationInstitution: one(
    'affiliationInstitution',
    sequence({
      institutionIdentifier: optional('institutionIdentifier', CodeOrIdentifier),
      /** Its name, or only its symbol. */
      institutionName: one('institutionName', text),
      /** A department or another part of it. */
      institutionSection: optional('institutionSection', text),
    }),
  ),
});

/** An address as lines of text, or in another standard's XML. */
export const AddressDetail = sequence({
  parts: oneOrMoreGroups(choice({ text: one('text', text) }, { xml: foreignElement() })),
});

// The profile's text has the role and the type as elements, and the detail as bare text.
const asInText = { oftenElement: true };
const label = {
  /** What the requester calls it, such as home or term address. */
  addressLabel: optional('addressLabel', text),
};
const detail = { addressDetail: one('addressDetail', AddressDetail, { bareTextAs: 'text' }) };

/** Where deliveries, invoices or notices go. */
export const Address = sequence({
  /** What is sent there. */
  addressRole: attribute('addressRole', addressRoles, asInText),
  /** How it is reached. */
  addressType: attribute('addressType', addressTypes, asInText),
  ...label,
  ...detail,
});

/** Where deliveries, invoices or notices go. It can be a code, such as a branch's. */
export const Address200908 = sequence({
  /** What is sent there. */
  addressRole: attribute('addressRole', addressRoles200908, asInText),
  /** How it is reached. */
  addressType: attribute('addressType', addressTypes200908, asInText),
  ...label,
  addressInfo: one(
    'addressInfo',
    choice(
      {
        /** Its code in a list of addresses. */
        addressIdentifier: one('addressIdentifier', CodeOrIdentifier),
      },
      detail,
    ),
    { oftenUnwrapped: true },
  ),
});

const person = {
  userInfo: optional('userInfo', UserInfo),
  /** The person or institution on whose behalf the request is made. */
  proxyFor: optional('proxyFor', CodeOrIdentifier),
  affiliation: many('affiliation', Affiliation),
};

const resourceUser = sequence(person, {
  /** Every address that the request may need, the institution's too. */
  address: oneOrMore('address', Address),
});

/** Who asks: the format `rtm_req`. */
export const ResourceUser = untyped(resourceUser);

/** Who asks: the format `rtm_req-200908`. */
export const ResourceUser200908 = sequence(person, {
  /** Every address that the request may need, the institution's too. */
  address: oneOrMore('address', Address200908),
});
