export type { Ncip2Codecs } from './codecs.js';
export { ncip2 } from './codecs.js';
export { NCIP2_NAMESPACE, NCIP2_VERSION } from './document.js';
export type { Ncip2MessageName, Ncip2Messages, Ncip2ResponseTo, Ncip2Service } from './messages.js';
export type * as Ncip2 from './types.js';
