// Serial enumeration and chronology. It knows no standard of messages.
export { compareEnumeration } from './compare.js';
export { expandStatement } from './expand.js';
export { formatStatement } from './format.js';
export type { GapOptions } from './gaps/find-gaps.js';
export { findGaps } from './gaps/find-gaps.js';
export type {
  HoldingsDataField,
  HoldingsField,
  HoldingsRecord,
  HoldingsSubfield,
} from './marc/fields.js';
export { readMarcHolding } from './marc/holdings.js';
export { readMarcPattern } from './marc/pattern.js';
export type { SerialHoldings } from './marc/record.js';
export { readMarcRecord } from './marc/record.js';
export { nextIssue } from './next.js';
export { parseStatement } from './parse.js';
export type {
  CoverDateUnit,
  Frequency,
  PatternLevel,
  PublicationPattern,
  RecurringDate,
  VolumeIssues,
} from './pattern.js';
export type {
  Chronology,
  CoverDate,
  Designation,
  Level,
  Season,
  Span,
  Statement,
  StatementResult,
} from './span.js';
