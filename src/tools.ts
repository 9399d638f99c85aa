import type { MessageDefinition } from './core/codec/definition.js';
import { lackOfProfile } from './core/codec/rule-runner.js';
import type { Profile } from './core/codec/rules.js';
import { refusal } from './core/error.js';
import type { Issue } from './core/issues.js';
import { didYouMean } from './core/near-names.js';
import { type Explanation, explanationOf } from './core/tools/explain.js';
import type { Hints, SampleOptions } from './core/tools/hints.js';
import { ProfileDemands } from './core/tools/profile-demands.js';
import { linkPieces } from './core/tools/redaction/link-pieces.js';
import type { Piece } from './core/tools/redaction/pieces.js';
import { Place } from './core/tools/redaction/places.js';
import { changedIssues, type RedactOptions, redactWith } from './core/tools/redaction/redact.js';
import { xmlPieces } from './core/tools/redaction/xml-pieces.js';
import { sampleOf } from './core/tools/sample.js';
import { describeValue } from './core/wording.js';
import type { XmlInput } from './core/xml/events.js';
import { editxHints } from './editx/hints.js';
import { icedisHints } from './icedis/hints.js';
import { iso18626Hints } from './iso18626/hints.js';
import { meaningOf } from './meanings.js';
import { type MessageType, type MessageValue, messageTypes } from './messages.js';
import { ncipHints } from './ncip/hints.js';
import { nisoCoreHints } from './niso-core/hints.js';
import { openUrlHints, rtmHints } from './rtm/hints.js';
import { isOpenUrl } from './rtm/openurl/query.js';
import { readOpenUrl } from './rtm/openurl/read.js';
import { standards } from './standards.js';

export interface ExplainOptions {
  /** The part to explain, by keys or by XML names: `userId.agencyId`, or `UserId/AgencyId`. */
  readonly path?: string;
  /** One partner's demands, by name, which are then marked on the elements. */
  readonly profile?: string;
}

/** By what stands before the dot in a type. */
const HINTS: Readonly<Record<string, Hints>> = {
  'niso-core': nisoCoreHints,
  ncip1: ncipHints,
  ncip2: ncipHints,
  icedis: icedisHints,
  rtm: rtmHints,
  editx: editxHints,
  iso18626: iso18626Hints,
};

function hintsFor({ type }: MessageDefinition): Hints {
  const hints = HINTS[type.slice(0, type.indexOf('.'))];
  if (hints) return hints;
  throw new Error(`The standard of ${type} has no hints.`);
}

function definitionOf(type: string): MessageDefinition {
  const codec = standards.codecs.find((one) => one.type === type);
  if (codec) return codec['~definition'];
  const advice =
    didYouMean(String(type), messageTypes) || ` Types are written like ${messageTypes[0]}.`;
  throw refusal('unknown-message', `There is no message type ${describeValue(type)}.${advice}`);
}

function profileOf(message: MessageDefinition, name: string | undefined): Profile | undefined {
  const profile = message.profiles.find((one) => one.name === name);
  if (profile || name === undefined) return profile;
  throw refusal('rule', lackOfProfile(message, name));
}

/** A valid message with made-up values, as `decode` would give it. `encode` makes XML of it. */
export function sample<Type extends MessageType>(
  type: Type,
  options?: SampleOptions,
): MessageValue<Type>;
export function sample(type: string, options: SampleOptions = {}): unknown {
  const message = definitionOf(type);
  profileOf(message, options.profile);
  return sampleOf(message, hintsFor(message).sample(type, options), options);
}

/** The elements of a message as a tree, each with its key, count, value type, codes and meaning. */
export function explain(type: MessageType, options: ExplainOptions = {}): Explanation {
  const message = definitionOf(type);
  const profile = profileOf(message, options.profile);
  const full = (name?: string): unknown => sample(type, { full: true, profile: name });
  return explanationOf(message, options.path ?? '', {
    meaningOf: (keys) => meaningOf(type, keys),
    demands: profile && new ProfileDemands(message, profile, full(profile.name), full()),
  });
}

/**
 * The same document with its people and secrets masked, and its layout and faults as they were.
 * Throws a `BibwireError` for one that cannot be read well enough to be masked.
 */
export function redact(input: string, options?: RedactOptions): string;
export function redact(input: Uint8Array, options?: RedactOptions): Uint8Array;
export function redact(input: XmlInput, options?: RedactOptions): XmlInput;
export function redact(input: XmlInput, options: RedactOptions = {}): XmlInput {
  const messages = standards.codecs.map((codec) => codec['~definition']);
  const known = messages.map((message) => ({ message, hints: hintsFor(message) }));
  const outside = Place.outside(known, options.root);
  const { onWarning, encoding, limits, root } = options;
  const cut = (text: string): Piece[] =>
    isOpenUrl(text)
      ? linkPieces(text, openUrlHints, (xml) => redact(xml, { ...options, onWarning: undefined }))
      : xmlPieces(text, outside, options);
  const masked = redactWith(input, cut, options);
  if (onWarning) {
    const reading = { encoding, limits, root };
    const issuesOf = (sent: XmlInput): Issue[] =>
      (isOpenUrl(sent) ? readOpenUrl(sent, reading) : standards.safeDecode(sent, reading)).issues;
    for (const issue of changedIssues(issuesOf(input), issuesOf(masked))) onWarning(issue);
  }
  return masked;
}
