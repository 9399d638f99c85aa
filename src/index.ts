export * from './core/enumeration/index.js';
export * from './core/public.js';
export type { Explanation } from './core/tools/explain.js';
export type { SampleOptions } from './core/tools/hints.js';
export type { ProfileDemand } from './core/tools/profile-demands.js';
export type { RedactOptions } from './core/tools/redaction/redact.js';
export { isEan13, isGln, isGtin, isIsbn, isIssn, toIsbn13 } from './core/values/check-digits.js';
export type { DateParts, DatePrecision } from './core/values/date-parts.js';
export { fromCompactDate, parseDate, toCompactDate } from './core/values/date-parts.js';
export { hyphenateIsbn } from './core/values/isbn-hyphens.js';
export type { Money } from './core/values/money.js';
export {
  addMoney,
  compareDecimals,
  multiplyDecimals,
  sumDecimals,
  sumMoney,
} from './core/values/money.js';
export type { PlainXml, PlainXmlObject } from './core/xml/plain-objects.js';
export { fragmentToObject, objectToFragment } from './core/xml/plain-objects.js';
export type {
  DecodedMessage,
  MessageInput,
  MessageResult,
  MessageType,
  MessageValue,
} from './messages.js';
export {
  check,
  decode,
  decodeStream,
  detect,
  encode,
  encodeStream,
  messageTypes,
  safeDecode,
  safeDecodeStream,
} from './messages.js';
export { jsonSchema, xsdSchema } from './schemas.js';
export type { ExplainOptions } from './tools.js';
export { explain, redact, sample } from './tools.js';
