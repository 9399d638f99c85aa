// What every entry exports, so that the user of one standard need not load the others.
export type { Codec } from './codec/codec.js';
export type { XmlSource } from './codec/decode.js';
export type { Family } from './codec/family.js';
export type {
  DecodeOptions,
  EncodeOptions,
  Mode,
  NormalizeOptions,
  WholeMode,
} from './codec/options.js';
export type {
  Decoded,
  DecodeFailure,
  DecodeResult,
  DecodeSuccess,
  SafeStreamEvent,
  StreamEvent,
  StreamInput,
} from './codec/results.js';
export type { Finding, Profile, Rule } from './codec/rules.js';
export { messageRule, recordRule } from './codec/rules.js';
export type { WarningOptions } from './draft-keys.js';
export { BibwireError } from './error.js';
export type { Issue, IssueCode, Path, Severity } from './issues.js';
export { formatPath } from './issues.js';
export type { Limits } from './limits.js';
export type { DeepPartial, Input, Instant, OneOrMore, RawXml, Unknown } from './model/types.js';
export type { RecordSchema } from './model/zod.js';
export type { Source } from './sources.js';
export { toWebStream } from './sources.js';
export type { CodeList } from './values/code-lists.js';
export type { XmlInput } from './xml/events.js';
