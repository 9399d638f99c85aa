export type { IllAnswer, IllClient, IllMessage, ReceivedConfirmation } from './client.js';
export { createIllClient } from './client.js';
export type { IllContext, IllHandlerOptions, IllHandlers } from './handler.js';
export { createIllHandler } from './handler.js';
export type {
  ReceivedHeader,
  ReceivedRequest,
  ReceivedRequestingAgencyMessage,
  ReceivedSupplyingAgencyMessage,
} from './reception.js';
