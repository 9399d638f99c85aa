import { refusal } from '../../error.js';
import type { Issue } from '../../issues.js';
import { resolveLimits } from '../../limits.js';
import { describeValue } from '../../wording.js';
import { limitFault, type XmlInput } from '../../xml/events.js';
import type { XmlOptions } from '../../xml/xml-reader.js';
import { type Piece, writePieces } from './pieces.js';
import { Pseudonyms } from './pseudonyms.js';
import { inSameEncoding, textIn } from './same-encoding.js';

export interface RedactOptions extends XmlOptions {
  /**
   * A long secret phrase, with which a value gets the same stand-in on another day. Whoever has it
   * can find a PIN by trying. Default: a random one, which lasts as long as the program runs.
   */
  readonly key?: string;
  /** The root element's name, for a message whose root name is only inferred. */
  readonly root?: string;
  /** Receives each issue that only the original or only the masked document has. */
  readonly onWarning?: (issue: Issue) => void;
}

export const SHORTEST_KEY = 16;

/** Masks the pieces that `cut` finds in a document, and gives it back as text or bytes, as it came. */
export function redactWith(
  input: XmlInput,
  cut: (text: string) => readonly Piece[],
  { key, encoding, limits }: RedactOptions,
): XmlInput {
  if (key !== undefined && !(key.length >= SHORTEST_KEY)) {
    throw refusal(
      'invalid-value',
      `The key must have at least ${SHORTEST_KEY} characters, or it could be guessed.`,
    );
  }
  if (typeof input === 'string') return writePieces(cut(input), new Pseudonyms(key));
  if (!ArrayBuffer.isView(input)) {
    throw refusal(
      'malformed',
      `The input must be a string or a Uint8Array, not ${describeValue(input)}.`,
    );
  }
  const { document } = resolveLimits(limits);
  if (input.length > document) {
    throw refusal('limit', limitFault('The size of the document', 'document', document).message);
  }
  const text = textIn(input, encoding);
  return inSameEncoding(input, text, writePieces(cut(text), new Pseudonyms(key)), encoding);
}

function lacking(issues: readonly Issue[], others: readonly Issue[]): Issue[] {
  const kindOf = ({ code, rule, line }: Issue): string => `${code} ${rule} ${line}`;
  const kinds = new Set(others.map(kindOf));
  return issues.filter((issue) => !kinds.has(kindOf(issue)));
}

/** A fault can lie in the very text that is masked. These warnings say where one went or came. */
export function changedIssues(before: readonly Issue[], after: readonly Issue[]): Issue[] {
  const told =
    (message: string) =>
    ({ code, rule, path, line, column }: Issue): Issue => ({
      code,
      severity: 'warning',
      message,
      path,
      line,
      column,
      ...(rule && { rule }),
    });
  return [
    ...lacking(before, after).map(told('The original has an issue here that masking has hidden.')),
    ...lacking(after, before).map(told('Masking has made an issue here that the original lacks.')),
  ];
}
