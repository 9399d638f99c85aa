export type EditxCodec = never;

export const editxCodecs: readonly EditxCodec[] = [];
