import type { IssueCode } from '../issues.js';
import { printable } from '../wording.js';

const LONGEST_MESSAGE = 500;

const CODES: readonly (readonly [wording: RegExp, code: IssueCode])[] = [
  [/Missing child element|is required but missing/, 'missing'],
  [/The attribute '[^']*' is not allowed/, 'unknown-attribute'],
  [/No matching global declaration available for the validation root/, 'unknown-message'],
  [/This element is not expected|content.* is not allowed|strict wildcard/, 'unknown-element'],
];

export interface Libxml2Message {
  readonly code: IssueCode;
  /** The local name of the element that it is about. */
  readonly element: string | undefined;
  readonly message: string;
}

/** Sorts libxml2's wording under our codes, and drops the namespaces that crowd it. */
export function readLibxml2Message(original: string): Libxml2Message {
  const text = original.trim().replace(/(?<=['( ])\{[^{}' ]+\}(?=[\p{L}_])/gu, '');
  const short = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
  return {
    code: CODES.find(([wording]) => wording.test(text))?.[1] ?? 'invalid-value',
    element: /^Element '([^']+)'/.exec(text)?.[1],
    message: printable(short),
  };
}
