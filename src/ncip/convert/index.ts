export type { Converted, ConvertibleMessage, ConvertibleResponse } from './convert.js';
export { toNcip1, toNcip2 } from './convert.js';
export type { ToNcip1Options } from './options.js';
