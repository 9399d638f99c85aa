import MailComposer from 'nodemailer/lib/mail-composer';
import { encodeWord } from 'nodemailer/lib/mime-funcs';
import { checkDraftKeys, type KeysOf, type WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import { quote } from '../../core/wording.js';

/** A bare address, or one with the name to show. */
export type MailAddress = string | { readonly name: string; readonly address: string };

/** A document to attach, as `encode` wrote it. */
export interface XmlAttachment {
  readonly filename: string;
  readonly xml: string;
}

export interface MailDraft {
  readonly from: MailAddress;
  readonly to: MailAddress | readonly MailAddress[];
  readonly cc?: MailAddress | readonly MailAddress[];
  readonly bcc?: MailAddress | readonly MailAddress[];
  readonly replyTo?: MailAddress;
  readonly subject: string;
  /** A note for a person who opens the mail. */
  readonly text?: string;
  readonly attachments: readonly XmlAttachment[];
  /** Default: now. */
  readonly date?: Date;
}

/** A mail that is ready for any mailer. Nodemailer's `sendMail` takes it as it is. */
export interface ComposedMail {
  /** The addresses for SMTP's `MAIL FROM` and `RCPT TO`. */
  envelope: { from: string; to: string[] };
  /** The whole message, as in an `.eml` file. */
  raw: string;
  messageId: string;
}

/** An encoded word of this length fits on a header's first line. */
const LONGEST_WORD = 52;
/** One address and nothing else, so that a partner's text cannot add a recipient or a header. */
const ADDRESS = /^[^\s\p{Cc}@<>(),;:"\\[\]]+@[^\s\p{Cc}@<>(),;:"\\]+$/u;

const DRAFT_KEYS: KeysOf<MailDraft> = {
  from: true,
  to: true,
  cc: true,
  bcc: true,
  replyTo: true,
  subject: true,
  text: true,
  attachments: true,
  date: true,
};

function mailboxes(
  given: MailAddress | readonly MailAddress[] | undefined,
  key: string,
  options: WarningOptions | undefined,
): { name: string; address: string }[] {
  return [given ?? []].flat().map((entry) => {
    if (typeof entry === 'object')
      checkDraftKeys(entry, { name: true, address: true }, options, [key]);
    const { name, address } = typeof entry === 'string' ? { name: '', address: entry } : entry;
    if (ADDRESS.test(address)) return { name, address };
    const message = `${quote(address)} is not one mail address; a name goes in { name, address }.`;
    throw refusal('invalid-value', message, [key]);
  });
}

/** Makes a mail with each document attached in UTF-8 and base64, which no relay alters. */
export async function composeMail(
  draft: MailDraft,
  options?: WarningOptions,
): Promise<ComposedMail> {
  checkDraftKeys(draft, DRAFT_KEYS, options);
  const { subject, text, date, attachments } = draft;
  const [from, to, cc, bcc, replyTo] = (['from', 'to', 'cc', 'bcc', 'replyTo'] as const).map(
    (key) => mailboxes(draft[key], key, options),
  );
  for (const [key, items] of Object.entries({ from, to, attachments })) {
    if (!items?.length) throw refusal('missing', `A mail needs its ${key}.`, [key]);
  }
  for (const [index, attachment] of attachments.entries()) {
    checkDraftKeys(attachment, { filename: true, xml: true }, options, ['attachments', index]);
  }
  const message = new MailComposer({
    from,
    to,
    cc,
    bcc,
    replyTo,
    // A reader would decode what only looks like an encoded word.
    subject: subject?.includes('=?') ? encodeWord(subject, 'B', LONGEST_WORD) : subject,
    date,
    // Without a text the attachment would be the whole mail, which some readers do not look at.
    text: text || attachments.map(({ filename }) => filename).join('\n'),
    attachments: attachments.map(({ filename, xml }) => ({
      filename,
      content: xml,
      contentType: 'application/xml; charset=utf-8',
      contentTransferEncoding: 'base64',
    })),
    newline: '\r\n',
    disableFileAccess: true,
    disableUrlAccess: true,
  }).compile();
  const envelope = message.getEnvelope();
  return {
    envelope: { from: envelope.from || '', to: envelope.to },
    messageId: message.messageId(),
    raw: new TextDecoder().decode(await message.build()),
  };
}
