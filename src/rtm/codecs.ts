export type RtmCodec = never;

export const rtmCodecs: readonly RtmCodec[] = [];
