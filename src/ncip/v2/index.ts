export { NCIP2_NAMESPACE, NCIP2_VERSION } from '../models/v2/document.js';
export type { Ncip2Codecs } from './codecs.js';
export { ncip2 } from './codecs.js';
export type { Ncip2Elements, ReadExtOptions } from './ext-elements.js';
export { extElement, readExt } from './ext-elements.js';
export type { Ncip2MessageName, Ncip2Messages, Ncip2ResponseTo, Ncip2Service } from './messages.js';
export type { Ncip2Fault, Ncip2ReplyBody, Ncip2Request } from './replies.js';
export {
  isNcip2Notification,
  isNcip2Service,
  ncip2Failure,
  ncip2Faults,
  ncip2Problem,
  ncip2Reply,
  ncip2ResponseHeader,
} from './replies.js';
export * as Ncip2 from './types.js';
