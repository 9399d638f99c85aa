export type Ncip1Codec = never;

export const ncip1Codecs: readonly Ncip1Codec[] = [];
