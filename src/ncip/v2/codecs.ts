import { type Codec, defineMessages } from '../../core/codec/index.js';
import { document } from '../models/v2/document.js';
import { messages } from '../models/v2/messages.js';
import { ElementCodecs } from './element-codecs.js';
import { extRule } from './ext-rule.js';
import type { Ncip2Inputs, Ncip2MessageName, Ncip2Messages } from './messages.js';

/** The codec of each message, by the name of its element. */
export type Ncip2Codecs = {
  readonly [Name in Ncip2MessageName]: Codec<
    `ncip2.${Name}`,
    Ncip2Messages[Name],
    [],
    Ncip2Inputs[Name],
    never
  >;
};

export type Ncip2Codec = Ncip2Codecs[Ncip2MessageName];

/** NCIP's own elements, as they stand in an `Ext`. */
export const elementCodecs: ElementCodecs = new ElementCodecs(Object.values(messages));

/** The codecs of NCIP 2, as in `ncip2.AcceptItem.encode(…)`. */
export const ncip2: Ncip2Codecs = defineMessages(messages, (name) => ({
  type: `ncip2.${name}`,
  document,
  // Problems outside any service stand in the root itself.
  ...(name !== 'Problem' && { body: name, rules: [extRule(elementCodecs, name === 'Ext')] }),
}));

export const ncip2Codecs: readonly Ncip2Codec[] = Object.values(ncip2);
