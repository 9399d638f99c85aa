export * from '../core/public.js';
export * from './circulation/index.js';
export type { NcipMessage, NcipType } from './codecs.js';
export { ncip } from './codecs.js';
export * from './convert/index.js';
export * from './dcb/index.js';
export * from './exchange/index.js';
export type {
  LenientNcipResponse,
  NcipFailed,
  NcipOutcome,
  NcipPending,
  NcipProblem,
  NcipResponse,
  NcipSucceeded,
  NcipSuccessOf,
} from './outcome.js';
export { ncipOutcome } from './outcome.js';
export * from './v1/index.js';
export * from './v2/index.js';
