export type { CallOptions } from './http/deadline.js';
export type { Fetch } from './http/round-trip.js';
export type { TransportErrorCode } from './transport-error.js';
export { TransportError } from './transport-error.js';
