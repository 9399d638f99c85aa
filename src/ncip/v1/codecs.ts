import { type Codec, defineMessages } from '../../core/codec/index.js';
import { type DCB_PROFILE, dcbProfilesOf } from '../dcb/profile.js';
import { ncipMessage, ncipVersionMessage } from '../models/v1/documents.js';
import { messages } from '../models/v1/messages.js';
import type { Ncip1Inputs, Ncip1MessageName, Ncip1Messages } from './messages.js';

/** The codec of each message, by the name of its element. */
export type Ncip1Codecs = {
  readonly [Name in Ncip1MessageName]: Codec<
    `ncip1.${Name}`,
    Ncip1Messages[Name],
    [],
    Ncip1Inputs[Name],
    typeof DCB_PROFILE
  >;
};

/** The codecs of NCIP 1.0 and 1.01, as in `ncip1.AcceptItem.encode(value)`. */
export const ncip1: Ncip1Codecs = defineMessages(messages, (name) => ({
  type: `ncip1.${name}`,
  document: name.startsWith('LookupVersion') ? ncipVersionMessage : ncipMessage,
  body: name,
  profiles: dcbProfilesOf(name),
}));

export type Ncip1Codec = Ncip1Codecs[Ncip1MessageName];

export const ncip1Codecs: readonly Ncip1Codec[] = Object.values(ncip1);
