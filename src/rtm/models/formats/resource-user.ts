import {
  attribute,
  choice,
  foreignElement,
  type Model,
  many,
  one,
  oneOrMore,
  oneOrMoreGroups,
  optional,
  sequence,
  type Value,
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

const userName = choice(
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
/** A name, whole or in parts. */
export type UserName = Value<typeof userName>;
const UserName: Model<UserName> = userName;

const userInfo = sequence({
  userName: one('userName', UserName, { bareTextAs: 'text' }),
  /** The language to write to the requester in, best as a code of ISO 639-2. */
  contactLanguage: optional('contactLanguage', identifier),
});
/** The requester's name and language. */
export interface UserInfo extends Value<typeof userInfo> {}
const UserInfo: Model<UserInfo> = userInfo;

const affiliation = sequence({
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
/** An institution that the requester belongs to, and in what capacity. */
export interface Affiliation extends Value<typeof affiliation> {}
const Affiliation: Model<Affiliation> = affiliation;

const addressDetail = sequence({
  parts: oneOrMoreGroups(choice({ text: one('text', text) }, { xml: foreignElement() })),
});
/** An address as lines of text, or in another standard's XML. */
export interface AddressDetail extends Value<typeof addressDetail> {}
const AddressDetail: Model<AddressDetail> = addressDetail;

// The profile's text has the role and the type as elements, and the detail as bare text.
const asInText = { oftenElement: true };
const label = {
  /** What the requester calls it, such as home or term address. */
  addressLabel: optional('addressLabel', text),
};
const detail = { addressDetail: one('addressDetail', AddressDetail, { bareTextAs: 'text' }) };

const address = sequence({
  /** What is sent there. */
  addressRole: attribute('addressRole', addressRoles, asInText),
  /** How it is reached. */
  addressType: attribute('addressType', addressTypes, asInText),
  ...label,
  ...detail,
});
/** Where deliveries, invoices or notices go. */
export interface Address extends Value<typeof address> {}
const Address: Model<Address> = address;

const address200908 = sequence({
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
/** Where deliveries, invoices or notices go. It can be a code, such as a branch's. */
export interface Address200908 extends Value<typeof address200908> {}
const Address200908: Model<Address200908> = address200908;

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
export interface ResourceUser extends Value<typeof resourceUser> {}
export const ResourceUser: Model<ResourceUser> = untyped(resourceUser);

const resourceUser200908 = sequence(person, {
  /** Every address that the request may need, the institution's too. */
  address: oneOrMore('address', Address200908),
});
/** Who asks: the format `rtm_req-200908`. */
export interface ResourceUser200908 extends Value<typeof resourceUser200908> {}
export const ResourceUser200908: Model<ResourceUser200908> = resourceUser200908;
