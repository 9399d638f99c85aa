export type IcedisCodec = never;

export const icedisCodecs: readonly IcedisCodec[] = [];
