import { defined } from '../../core/defined.js';
import { BibwireError, refusal } from '../../core/error.js';
import { type Issue, NOWHERE, valueIssue } from '../../core/issues.js';
import type { Limits } from '../../core/limits.js';
import { quote } from '../../core/wording.js';
import { readOpening } from '../soap/opening.js';
import { CONTAINER, MOST_DOCUMENTS, unwrapEditxMessage } from './editx-message.js';
import { type MailPart, parseMail } from './parts.js';
import { beginsAsZip, entriesOf, type ZipEntry, ZipFault } from './zip.js';

const XML_TYPE = /^(?:text|application)\/xml$/;
/** Mail programs give these types to a file whose kind they do not know. */
const VAGUE_TYPE = /^(?:text\/plain|application\/(?:octet-stream|.*\+xml))$/;
/** A declaration, a DOCTYPE or a start tag; not `<anna@example.org>` or `<https://…>` in a note. */
const XML_START = /^\s*<(?:\?xml\s|!--|!DOCTYPE (?!html)|(?!html)[a-z_][\w.-]*(?::[\w.-]+)?[\s>])/i;
const OPENING_BYTES = 512;
const ZIP_TYPE = /^application\/(?:x-)?zip(?:-compressed)?$/;
/** These are zip archives of XML files too, but hold no messages. */
const OFFICE_FILE = /\.(?:(?:doc|dot|xls|xlt|ppt|pps)[xmb]|od[tspg]|epub|pages|numbers)$/i;
/** Mails and archives inside one another, as when an order is forwarded twice. */
const DEEPEST = 10;

/** An XML document from a mail: `decode(document.content, { encoding: document.encoding })`. */
export interface MailDocument {
  /** As the sender gave it, so not safe as a path. Those of one `EDItXMessage` share its name. */
  readonly filename: string | undefined;
  /** The name of the zip archive that it was in. */
  readonly archive?: string;
  /** The bytes, with the transfer encoding undone. */
  readonly content: Uint8Array;
  /** The charset that the mail names for them. */
  readonly encoding: string | undefined;
}

function beginsAsXml(content: Uint8Array): boolean {
  // Leaving out zeros and the byte-order mark makes UTF-16 readable too.
  const ascii = content.subarray(0, OPENING_BYTES).filter((byte) => byte > 0 && byte < 0x80);
  return XML_START.test(String.fromCharCode(...ascii));
}

/** What calls itself XML is taken even when it is broken, so that its fault is reported. */
function isXml({ mediaType, filename = '', content }: MailPart): boolean {
  if (XML_TYPE.test(mediaType) || /\.xml$/i.test(filename)) return true;
  return VAGUE_TYPE.test(mediaType) && beginsAsXml(content);
}

function isMail({ mediaType, filename = '' }: MailPart): boolean {
  return mediaType === 'message/rfc822' || /\.eml$/i.test(filename);
}

function isZip({ mediaType, filename = '', content }: MailPart): boolean {
  if (OFFICE_FILE.test(filename)) return false;
  return ZIP_TYPE.test(mediaType) || /\.zip$/i.test(filename) || beginsAsZip(content);
}

/** `us-ascii` is what mail programs write when they have not looked; the declaration knows better. */
function encodingOf({ charset }: MailPart): string | undefined {
  return charset && !/^(?:us-ascii|binary|unknown-8bit)$/i.test(charset) ? charset : undefined;
}

/** `orders.zip/terms.pdf`; for a part without a name, `(application/pdf)`. */
function nameOf({ filename, mediaType }: MailPart, archive: string | undefined): string {
  return `${archive === undefined ? '' : `${archive}/`}${filename ?? `(${mediaType})`}`;
}

/** Gathers what the parts of one mail hold. All that is unpacked counts against one limit. */
export class Contents {
  readonly documents: MailDocument[] = [];
  readonly skipped: string[] = [];
  readonly issues: Issue[] = [];
  private readonly limits: Limits;
  private bytes = 0;
  private files = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  async add(part: MailPart, depth = 0, archive?: string): Promise<void> {
    const name = nameOf(part, archive);
    const listed = this.documents.length + this.skipped.length;
    if (isMail(part) || isZip(part)) {
      if (depth >= DEEPEST) {
        const kind = isMail(part) ? 'mails' : 'archives';
        throw refusal('limit', `The mail has more than ${DEEPEST} ${kind} inside one another.`);
      }
      if (isMail(part)) {
        const { parts } = await parseMail(part.content);
        for (const inner of parts) await this.add(inner, depth + 1, archive);
      } else await this.addArchive(part.content, depth + 1, name);
    } else if (isXml(part)) this.addXml(part, archive);
    const isListed = this.documents.length + this.skipped.length > listed;
    if (!isListed && !part.isNote) this.skipped.push(name);
  }

  private spend(bytes: number, files = 0): void {
    this.bytes += bytes;
    this.files += files;
    if (this.files > MOST_DOCUMENTS) {
      throw refusal('limit', `There are more than ${MOST_DOCUMENTS} files to unpack.`);
    }
    if (this.bytes <= this.limits.document) return;
    const message = `The unpacked size is past the limit of ${this.limits.document}; raise limits.document.`;
    throw refusal('limit', message);
  }

  /** What cannot be unpacked costs the mail none of its other documents. */
  private passOver(name: string, error: unknown): void {
    if (!(error instanceof ZipFault)) throw error;
    this.skipped.push(name);
    const message = `${quote(name)} cannot be unpacked: ${error.message}.`;
    this.issues.push(valueIssue('malformed', message));
  }

  private async addArchive(zip: Uint8Array, depth: number, archive: string): Promise<void> {
    try {
      for (const entry of entriesOf(zip)) await this.addEntry(entry, depth, archive);
    } catch (error) {
      this.passOver(archive, error);
    }
  }

  private async addEntry({ name, read }: ZipEntry, depth: number, archive: string): Promise<void> {
    this.spend(0, 1);
    // macOS adds a twin of each file, with its name and none of its content.
    if (name.startsWith('__MACOSX/')) {
      this.skipped.push(`${archive}/${name}`);
      return;
    }
    try {
      const content = read((bytes) => this.spend(bytes));
      const part = { mediaType: 'application/octet-stream', filename: name, content };
      await this.add(part, depth, archive);
    } catch (error) {
      this.passOver(`${archive}/${name}`, error);
    }
  }

  private addXml(part: MailPart, archive: string | undefined): void {
    const { filename, content } = part;
    const origin = { filename, ...defined({ archive }) };
    const options = { encoding: encodingOf(part), limits: this.limits };
    const report = (issues: readonly Issue[]): void => {
      for (const issue of issues) {
        const name = filename ? quote(nameOf(part, archive)) : `the ${CONTAINER}`;
        const place = `${name}${issue.line ? `, line ${issue.line}` : ''}`;
        this.issues.push({ ...issue, ...NOWHERE, message: `In ${place}: ${issue.message}` });
      }
    };
    let inner: readonly string[] = [];
    try {
      if (readOpening(content, options)?.name === CONTAINER) {
        const { documents, issues } = unwrapEditxMessage(content, options);
        inner = documents;
        report(issues);
      }
    } catch (error) {
      if (!(error instanceof BibwireError) || error.issues[0]?.code === 'limit') throw error;
      report(error.issues);
    }
    // A broken container stays a document, so that a program which only decodes them fails on it.
    if (inner.length === 0) this.documents.push({ ...origin, content, encoding: options.encoding });
    for (const xml of inner) {
      const bytes = new TextEncoder().encode(xml);
      this.spend(bytes.length, 1);
      this.documents.push({ ...origin, content: bytes, encoding: 'utf-8' });
    }
  }
}
