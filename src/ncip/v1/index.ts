export * from '../codes/index.js';
export { NCIP1_VERSION } from '../models/v1/elements/headers.js';
export type { Ncip1Codecs } from './codecs.js';
export { ncip1 } from './codecs.js';
export type { Ncip1MessageName, Ncip1Messages, Ncip1ResponseTo, Ncip1Service } from './messages.js';
export type { Ncip1Fault, Ncip1ReplyBody, Ncip1Request } from './replies.js';
export {
  isNcip1Notification,
  isNcip1Service,
  ncip1Failure,
  ncip1Faults,
  ncip1Reply,
  ncip1ResponseHeader,
} from './replies.js';
export * as Ncip1 from './types.js';
