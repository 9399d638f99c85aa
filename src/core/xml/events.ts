import type { IssueCode, Position } from '../issues.js';
import type { Scope } from './namespaces.js';

/** A document as text, or as bytes in any encoding. */
export type XmlInput = string | Uint8Array;

export interface XmlName {
  /** The local name, without its prefix. */
  readonly name: string;
  readonly prefix: string;
  /** The empty string for no namespace. */
  readonly namespace: string;
}

export interface Attribute extends XmlName {
  readonly value: string;
}

/** A start tag, at the position of its `<`. Namespace declarations are not among its attributes. */
export interface Tag extends XmlName, Position {
  readonly attributes: readonly Attribute[];
  /** The namespaces in force, this tag's own declarations included. */
  readonly scope: Scope;
  readonly declaresNamespaces: boolean;
}

/** A departure from XML that was mended on the way in. */
export interface Repair extends Position {
  readonly code: 'encoding' | 'repaired-xml';
  readonly message: string;
  readonly found?: string;
  /** True when a conforming parser would have accepted the document as it was. */
  readonly wellFormed?: boolean;
}

/** Receives the root element's content. One text may arrive in several pieces. */
export interface XmlHandler {
  open(tag: Tag): void;
  text(text: string): void;
  close(): void;
  repair?(repair: Repair): void;
}

/** A fault after which reading cannot go on. */
export class XmlFault extends Error {
  readonly code: IssueCode;
  /** Where it is; the tokenizer fills in its own position when none is given. */
  position: Position | undefined;

  constructor(code: IssueCode, message: string, position?: Position) {
    super(message);
    this.code = code;
    this.position = position;
  }
}

export function limitFault(what: string, name: string, limit: number): XmlFault {
  return new XmlFault('limit', `${what} is past the limit of ${limit}; raise limits.${name}.`);
}
