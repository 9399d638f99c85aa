// Serial enumeration and chronology. It knows no standard.
export { compareEnumeration } from './compare.js';
export type { PublicationPattern, VolumeIssues } from './counting.js';
export { expandStatement } from './expand.js';
export { formatStatement } from './format.js';
export { findGaps } from './gaps.js';
export { parseStatement } from './parse.js';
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
