export type { IllAnswer, IllClient, IllMessage, ReceivedConfirmation } from './client.js';
export { createIllClient } from './client.js';
export type { IllMessageType } from './conventions.js';
export type {
  IllContext,
  IllHandler,
  IllHandlerOptions,
  IllHandlers,
  IllHandlersBy,
} from './handler.js';
export { createIllHandler } from './handler.js';
export type {
  ReceivedAgencyId,
  ReceivedHeader,
  ReceivedRequest,
  ReceivedRequestingAgencyMessage,
  ReceivedSupplyingAgencyMessage,
} from './reception.js';
