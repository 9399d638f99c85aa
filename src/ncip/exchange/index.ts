export type { NcipAnswer, NcipClient } from './client.js';
export { createNcipClient } from './client.js';
export type {
  NcipContext,
  NcipHandlers,
  NcipSender,
  NcipSenderOptions,
  NcipServiceContext,
} from './handlers.js';
export type { NcipResponderOptions } from './responder.js';
export { createNcipResponder } from './responder.js';
export type { NcipRequestType } from './services.js';
