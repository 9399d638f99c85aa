// The value types that standards are declared with.
export { alwaysTrue, boolean, flag } from './booleans.js';
export type { CodeList, CodeShape, OpenCode } from './code-lists.js';
export { closedCodes, datedCodes, expectedCodes, namedCodes, openCodes } from './code-lists.js';
export {
  CALENDAR_DAY,
  compactDate,
  date,
  dateTime,
  HOUR_AND_MINUTE,
  instant,
  isoDate,
  MONTH_AND_DAY,
  year,
} from './dates.js';
export { decimal, int, integer, nonNegativeInteger, positiveInteger } from './numbers.js';
export {
  identifier,
  nonEmptyIdentifier,
  nonEmptyText,
  patterned,
  secret,
  text,
  textOrMarkup,
  untypedText,
} from './text.js';
export { uri } from './uri.js';
