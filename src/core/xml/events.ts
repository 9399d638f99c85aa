import type { IssueCode } from '../issues.js';
import type { Spelling } from './codes.js';
import type { Scope } from './namespaces.js';
import type { Passage, Place } from './passage.js';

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

/** A start tag, at the place of its `<`. Namespace declarations are not among its attributes. */
export interface Tag extends XmlName, Place {
  readonly attributes: readonly Attribute[];
  /** The namespaces in force, this tag's own declarations included. */
  readonly scope: Scope;
  readonly declaresNamespaces: boolean;
}

/** A departure from XML that was mended on the way in. */
export interface Repair extends Place {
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

/** An element that can come next. */
export interface Expected {
  readonly name: string;
  readonly spelling: Spelling;
  /** Whether it has no children, and is in its parent's namespace. */
  readonly isLeaf: boolean;
  /** The one attribute that a leaf can have, spelt with its `="`. */
  readonly attribute: { readonly spelling: Spelling; readonly isQualified: boolean } | undefined;
}

/** A handler's knowledge of the grammar, which spares the tokenizer work and changes no result. */
export interface Guide<E extends Expected = Expected> {
  /** The likely next children, if white space before them is of no interest. */
  expected(): readonly E[] | undefined;
  /**
   * Stands for all the events of a leaf that needs no repair. With false the guide declines it, and
   * the events follow.
   */
  leaf(
    element: E,
    text: string,
    attribute: string | undefined,
    passage: Passage,
    at: number,
  ): boolean;
  /** These two stand for the handler's `open` and `close` of an expected element. */
  openExpected(element: E, tag: Tag): void;
  close(): void;
}

/** A fault after which reading cannot go on. */
export class XmlFault extends Error {
  readonly code: IssueCode;
  /** Where it is; where none is given, the reader's own place stands for it. */
  readonly place: Place | undefined;

  constructor(code: IssueCode, message: string, place?: Place) {
    super(message);
    this.code = code;
    this.place = place;
  }
}

export function limitFault(what: string, name: string, limit: number, place?: Place): XmlFault {
  const message = `${what} is past the limit of ${limit}; raise limits.${name}.`;
  return new XmlFault('limit', message, place);
}
