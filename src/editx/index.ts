export * from '../core/public.js';
export * from './exchange/index.js';
