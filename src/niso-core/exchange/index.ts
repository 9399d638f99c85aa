export type { CoreClient, CoreClientOptions } from './client.js';
export { createCoreClient } from './client.js';
export type { CoreHandlerOptions, RecordLookup } from './handler.js';
export { createCoreHandler } from './handler.js';
export type { CoreAnswer } from './responses.js';
