export type { CiceroAnswer, CiceroClient, CiceroClientOptions } from './client.js';
export { createCiceroClient } from './client.js';
export type { CiceroContext, CiceroHandlerOptions, CiceroHandlers } from './handler.js';
export { createCiceroHandler } from './handler.js';
export type { CiceroOperation, CiceroSettings } from './operations.js';
