// What a standard needs to turn its models into codecs.
export type { AnyCodec, Codec } from './codec.js';
export { defineMessage, defineMessages } from './codec.js';
export type { DocumentType } from './definition.js';
export type { Family } from './family.js';
export { defineFamily } from './family.js';
export type { DecodeOptions, EncodeOptions, Mode, ReadAs, WholeMode } from './options.js';
export type { DecodeResult, StreamInput } from './results.js';
export type { Finding, Profile, Report, Rule, RuleInfo } from './rules.js';
export { elementRule, messageRule, recordRule, tallyRule, within } from './rules.js';
