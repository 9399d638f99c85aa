export * from '../core/public.js';
export * from './convert/index.js';
export * from './dcb/index.js';
export * from './exchange/index.js';
export * from './v1/index.js';
export * from './v2/index.js';
