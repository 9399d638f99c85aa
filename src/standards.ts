import { defineFamily, type Family } from './core/codec/index.js';
import { type NisoCoreCodec, nisoCoreCodecs } from './niso-core/codecs.js';

export type StandardCodec = NisoCoreCodec;

/** Every message. A codec listed here gets the command, its schemas and the property tests. */
export const standards: Family<StandardCodec> = defineFamily<StandardCodec>([...nisoCoreCodecs]);
