export type Ncip2Codec = never;

export const ncip2Codecs: readonly Ncip2Codec[] = [];
