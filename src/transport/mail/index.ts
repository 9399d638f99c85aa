export type { ComposedMail, MailAddress, MailDraft, XmlAttachment } from './compose.js';
export { composeMail } from './compose.js';
export type { MailDocument } from './contents.js';
export type { ReadMailOptions, ReceivedMail } from './read.js';
export { readMail } from './read.js';
