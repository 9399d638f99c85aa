export type { RtmAnswer, RtmCallOptions, RtmClient } from './client.js';
export { createRtmClient } from './client.js';
export type { ReceivedContext, RtmHandlerOptions, RtmReceiver } from './handler.js';
export { createRtmHandler } from './handler.js';
