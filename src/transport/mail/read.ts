import { refusal } from '../../core/error.js';
import type { Issue } from '../../core/issues.js';
import { type Limits, resolveLimits } from '../../core/limits.js';
import { Contents, type MailDocument } from './contents.js';
import { parseMail } from './parts.js';

export interface ReadMailOptions {
  /** `document` bounds the mail, and also all that is unpacked from it. */
  readonly limits?: Partial<Limits>;
}

export interface ReceivedMail {
  /** The address that the mail claims to be from. Anyone can claim any. */
  readonly from: string | undefined;
  readonly subject: string | undefined;
  readonly messageId: string | undefined;
  /** In the order of the mail, with those in forwarded mails, zip archives and `EDItXMessage`s. */
  readonly documents: readonly MailDocument[];
  /** The other attachments: `terms.pdf`, `orders.zip/terms.pdf`, or `(image/png)` without a name. */
  readonly skipped: readonly string[];
  /** What is wrong with an archive or an `EDItXMessage`. Absent when nothing is. */
  readonly issues?: readonly Issue[];
}

/**
 * Takes the XML documents out of a mail. Give it the bytes where you have them: a string has been
 * through some charset already. Throws a `BibwireError` for a mail past `limits.document`.
 */
export async function readMail(
  raw: string | Uint8Array,
  options: ReadMailOptions = {},
): Promise<ReceivedMail> {
  const limits = resolveLimits(options.limits);
  const limit = limits.document;
  if (raw.length > limit) {
    throw refusal(
      'limit',
      `The size of the mail is past the limit of ${limit}; raise limits.document.`,
    );
  }
  const { email, parts } = await parseMail(raw);
  const contents = new Contents(limits);
  for (const part of parts) await contents.add(part);
  const { documents, skipped, issues } = contents;
  return {
    from: email.from?.address,
    subject: email.subject,
    messageId: email.messageId,
    documents,
    skipped,
    ...(issues.length > 0 && { issues }),
  };
}
