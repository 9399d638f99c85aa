import { defineFamily, type Family } from './core/codec/index.js';
import { type EditxCodec, editxCodecs } from './editx/codecs.js';
import { type IcedisCodec, icedisCodecs } from './icedis/codecs.js';
import { type Iso18626Codec, iso18626Codecs } from './iso18626/codecs.js';
import { type Ncip1Codec, ncip1Codecs } from './ncip/v1/codecs.js';
import { type Ncip2Codec, ncip2Codecs } from './ncip/v2/codecs.js';
import { type NisoCoreCodec, nisoCoreCodecs } from './niso-core/codecs.js';
import { type RtmCodec, rtmCodecs } from './rtm/codecs.js';

export type StandardCodec =
  NisoCoreCodec | Ncip1Codec | Ncip2Codec | IcedisCodec | RtmCodec | EditxCodec | Iso18626Codec;

/** Every message. A codec listed here gets the command, its schemas and the property tests. */
export const standards: Family<StandardCodec> = defineFamily<StandardCodec>([
  ...nisoCoreCodecs,
  ...ncip1Codecs,
  ...ncip2Codecs,
  ...icedisCodecs,
  ...rtmCodecs,
  ...editxCodecs,
  ...iso18626Codecs,
]);
