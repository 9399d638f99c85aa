import { defineFamily, type Family } from '../core/codec/index.js';
import type { TypeOf } from '../core/model/types.js';
import { type Ncip1Codec, ncip1Codecs } from './v1/codecs.js';
import { type Ncip2Codec, ncip2Codecs } from './v2/codecs.js';

export type NcipCodec = Ncip1Codec | Ncip2Codec;

/** The name of a message of either version, as `ncip1.AcceptItem`. */
export type NcipType = NcipCodec['type'];

type MessageOf<C extends NcipCodec, Type> = C['type'] extends Type
  ? { type: C['type']; value: TypeOf<C> }
  : never;

type MessagesOf<C extends NcipCodec, Type> = C extends unknown ? MessageOf<C, Type> : never;

/** A message of either version with its type, which narrows its value. */
export type NcipMessage<Type extends string = NcipType> = MessagesOf<NcipCodec, Type>;

/** Reads and writes both versions. A message that could be of either is taken for version 1. */
export const ncip: Family<NcipCodec> = defineFamily<NcipCodec>([...ncip1Codecs, ...ncip2Codecs]);
