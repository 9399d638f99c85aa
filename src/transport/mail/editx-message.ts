import { refusal } from '../../core/error.js';
import { IssueLog } from '../../core/issue-log.js';
import { type Issue, valueIssue } from '../../core/issues.js';
import { resolveLimits } from '../../core/limits.js';
import type { RawXml } from '../../core/model/index.js';
import { countOf, quote } from '../../core/wording.js';
import { trimSpace } from '../../core/xml/characters.js';
import {
  limitFault,
  type Repair,
  type Tag,
  XmlFault,
  type XmlHandler,
  type XmlInput,
} from '../../core/xml/events.js';
import { FragmentWriter } from '../../core/xml/fragment.js';
import { positionOf } from '../../core/xml/passage.js';
import { readXml, type XmlOptions } from '../../core/xml/xml-reader.js';

// No schema of the container was at hand. The names are those that two trade systems write.
export const CONTAINER = 'EDItXMessage';
const HEADER = 'EDItXMessageHeader';
const PAYLOAD = 'EDItXMessagePayload';

/** More than one delivery ever has. Each costs far more memory than the few bytes that make it. */
export const MOST_DOCUMENTS = 10_000;

/** What an `EDItXMessage` holds. */
export interface EditxMessage {
  /** Its `EDItXMessageHeader`, for `fragmentToObject`. */
  readonly header: RawXml | undefined;
  /** The documents, each ready for `decode`. */
  readonly documents: readonly RawXml[];
  /** Warnings: what was repaired in the XML, a wrong count, a message that is only a test. */
  readonly issues: readonly Issue[];
}

/** Cuts out the header and the documents. Whatever else is there counts as a document too. */
class Splitter implements XmlHandler {
  header: RawXml | undefined = undefined;
  readonly documents: RawXml[] = [];
  /** The texts of the header's own children. */
  readonly fields = new Map<string, string>();
  readonly log: IssueLog;
  private readonly limit: number;
  private size = 0;
  private readonly names: string[] = [];
  private writer: FragmentWriter | undefined = undefined;
  private inHeader = false;

  constructor(options: XmlOptions) {
    const limits = resolveLimits(options.limits);
    this.log = new IssueLog(limits.issues);
    this.limit = limits.document;
  }

  open(tag: Tag): void {
    const depth = this.names.push(tag.name) - 1;
    if (depth === 0) {
      if (tag.name === CONTAINER) return;
      const message = `The root element is <${tag.name}>; it must be <${CONTAINER}>.`;
      throw new XmlFault('unknown-message', message, tag);
    }
    if (!this.writer) {
      if (depth === 1 && tag.name === PAYLOAD) return;
      this.inHeader = tag.name === HEADER && this.header === undefined;
      this.writer = new FragmentWriter();
    }
    this.writer.open(tag);
    // A fragment declares each namespace anew, so it can be far larger than what was sent.
    if (this.size + this.writer.xml.length > this.limit) {
      throw limitFault('The size of the documents', 'document', this.limit);
    }
  }

  text(text: string): void {
    const [, , field, inner] = this.names;
    if (!this.writer && trimSpace(text) !== '') {
      const message = `<${this.names.at(-1)}> has text outside its documents, which was left out.`;
      this.log.add(valueIssue('unknown-element', message, [], 'warning'));
    }
    this.writer?.text(text);
    if (this.writer && this.inHeader && field && !inner) {
      this.fields.set(field, (this.fields.get(field) ?? '') + text);
    }
  }

  close(): void {
    const { writer } = this;
    this.names.pop();
    writer?.close();
    if (!writer?.isComplete) return;
    this.writer = undefined;
    this.size += writer.xml.length;
    if (this.inHeader) this.header = writer.xml;
    else if (this.documents.push(writer.xml) > MOST_DOCUMENTS) {
      throw new XmlFault('limit', `<${CONTAINER}> has more than ${MOST_DOCUMENTS} documents.`);
    }
  }

  repair({ code, message, ...place }: Repair): void {
    this.log.add({ code, severity: 'warning', message, path: [], ...positionOf(place) });
  }
}

/**
 * Takes the documents out of an `EDItXMessage`. Throws a `BibwireError` for any other input, and
 * for a container that is broken, empty or past a limit.
 */
export function unwrapEditxMessage(input: XmlInput, options: XmlOptions = {}): EditxMessage {
  const splitter = new Splitter(options);
  readXml(input, splitter, options);
  const { header, documents, fields, log } = splitter;
  if (documents.length === 0) throw refusal('missing', `<${CONTAINER}> holds no document.`);
  const warn = (rule: string, message: string): void =>
    log.add({ ...valueIssue('rule', message, [], 'warning'), rule });
  const count = trimSpace(fields.get('NumberOfDocuments') ?? '');
  if (count !== '' && Number(count) !== documents.length) {
    const holds = countOf(documents.length, 'document');
    warn(
      'editx/document-total',
      `<NumberOfDocuments> is ${quote(count)}, but the container has ${holds}.`,
    );
  }
  if (trimSpace(fields.get('PurposeCode') ?? '') === 'Test') {
    warn('editx/test-message', `<${CONTAINER}> is a test, whatever its documents say.`);
  }
  return { header, documents, issues: log.list() };
}
