export type {
  CiceroAnswer,
  CiceroCall,
  CiceroClient,
  CiceroClientOptions,
  CiceroPriceAnswer,
} from './client.js';
export { createCiceroClient } from './client.js';
export type {
  CiceroContent,
  CiceroContext,
  CiceroHandlerOptions,
  CiceroHandlers,
  CiceroService,
} from './handler.js';
export { createCiceroHandler } from './handler.js';
export type { CiceroOperation, CiceroSettings } from './operations.js';
