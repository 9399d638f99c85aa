import type { Scalar } from '../model/scalar.js';
import { trimSpace } from '../xml/characters.js';

function writeString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function writeNonEmpty(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Free text, exactly as sent. */
export const text: Scalar<string> = {
  kind: 'scalar',
  name: 'text',
  expected: 'a string',
  xsd: { base: 'string' },
  json: { type: 'string' },
  examples: ['Tides & harbours', ''],
  read: (sent) => sent,
  write: writeString,
};

/** An identifier or a name: white space at the ends is dropped, and nothing else is touched. */
export const identifier: Scalar<string> = {
  ...text,
  name: 'identifier',
  examples: ['007', 'PO 2026/118'],
  read: trimSpace,
};

export const nonEmptyText: Scalar<string> = {
  ...text,
  name: 'nonEmptyText',
  expected: 'a text of at least one character',
  xsd: { base: 'string', minLength: 1 },
  json: { type: 'string', minLength: 1 },
  examples: ['Tides & harbours'],
  read: (sent) => sent || undefined,
  write: writeNonEmpty,
};

/** One that is nothing but white space satisfies the schema, and so is kept as it is. */
export const nonEmptyIdentifier: Scalar<string> = {
  ...nonEmptyText,
  name: 'nonEmptyIdentifier',
  examples: identifier.examples,
  read: (sent) => trimSpace(sent) || sent || undefined,
};

/** A password, a PIN or a token: exactly as sent, and never shown in an issue. */
export const secret: Scalar<string> = { ...text, name: 'secret', secret: true };

/** Text in which senders also put XML. Child elements become part of the text. */
export const textOrMarkup: Scalar<string> = { ...text, name: 'textOrMarkup', markup: 'as-text' };

/** The text of an element that its schema leaves untyped (`xs:anyType`). */
export const untypedText: Scalar<string> = { ...text, name: 'untypedText', markup: 'allowed' };

/** A test for a pattern that XSD and JavaScript read alike. It is compiled on first use. */
export function matcher(pattern: string): (candidate: string) => boolean {
  let compiled: RegExp | undefined;
  return (candidate) => {
    compiled ??= new RegExp(anchored(pattern), 'u');
    return compiled.test(candidate);
  };
}

export function anchored(pattern: string): string {
  return `^(?:${pattern})$`;
}

export interface PatternOptions {
  readonly name: string;
  /** In the syntax that XSD and JavaScript share: no anchors, and `[0-9]` rather than `\d`. */
  readonly pattern: string;
  readonly expected: string;
  readonly examples: readonly string[];
}

/** A string of a given shape, white space included. Padding around such a string is repaired. */
export function patterned({ pattern, ...described }: PatternOptions): Scalar<string> {
  const matches = matcher(pattern);
  const accept = (value: unknown): string | undefined =>
    typeof value === 'string' && matches(value) ? value : undefined;
  return {
    kind: 'scalar',
    ...described,
    xsd: { base: 'string', pattern },
    json: { type: 'string', pattern: anchored(pattern) },
    read: accept,
    write: accept,
    repair: accept,
  };
}
