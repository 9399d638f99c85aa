export * from '../schemes/index.js';
export type { Ncip1Codecs } from './codecs.js';
export { ncip1 } from './codecs.js';
export { NCIP1_VERSION } from './elements/headers.js';
export type { Ncip1MessageName, Ncip1Messages } from './messages.js';
export type * as Ncip1 from './types.js';
