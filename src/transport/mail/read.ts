import { refusal } from '../../core/error.js';
import { type Limits, resolveLimits } from '../../core/limits.js';
import { type MailPart, parseMail } from './parts.js';

const XML_TYPE = /^(?:text|application)\/xml$/;
/** Mail programs give these types to a file whose kind they do not know. */
const VAGUE_TYPE = /^(?:text\/plain|application\/(?:octet-stream|.*\+xml))$/;
/** A declaration, a DOCTYPE or a start tag; not `<anna@example.org>` or `<https://…>` in a note. */
const XML_START = /^\s*<(?:\?xml\s|!--|!DOCTYPE (?!html)|(?!html)[a-z_][\w.-]*(?::[\w.-]+)?[\s>])/i;
const OPENING_BYTES = 512;

/** An XML document from a mail: `decode(document.content, { encoding: document.encoding })`. */
export interface MailDocument {
  /** As the sender gave it, so not safe as a path. */
  readonly filename: string | undefined;
  /** The bytes, with the transfer encoding undone. */
  readonly content: Uint8Array;
  /** The charset that the mail names for them. */
  readonly encoding: string | undefined;
}

export interface ReceivedMail {
  /** The address that the mail claims to be from. Anyone can claim any. */
  readonly from: string | undefined;
  readonly subject: string | undefined;
  readonly messageId: string | undefined;
  /** In the order of the mail, those in forwarded mails included. */
  readonly documents: readonly MailDocument[];
  /** The names of the other attachments. */
  readonly skipped: readonly string[];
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

/** `us-ascii` is what mail programs write when they have not looked; the declaration knows better. */
function documentOf({ filename, content, charset }: MailPart): MailDocument {
  const isTelling = charset !== undefined && !/^(?:us-ascii|binary|unknown-8bit)$/i.test(charset);
  return { filename, content, encoding: isTelling ? charset : undefined };
}

/**
 * Takes the XML documents out of a mail. Give it the bytes where you have them: a string has been
 * through some charset already. Throws a `BibwireError` for a mail past `limits.document`.
 */
export async function readMail(
  raw: string | Uint8Array,
  options: { readonly limits?: Partial<Limits> } = {},
): Promise<ReceivedMail> {
  const limit = resolveLimits(options.limits).document;
  if (raw.length > limit) {
    throw refusal(
      'limit',
      `The size of the mail is past the limit of ${limit}; raise limits.document.`,
    );
  }
  const { email, parts } = await parseMail(raw);
  return {
    from: email.from?.address,
    subject: email.subject,
    messageId: email.messageId,
    documents: parts.filter(isXml).map(documentOf),
    skipped: parts.flatMap((part) => (isXml(part) ? [] : (part.filename ?? []))),
  };
}
