import PostalMime, { decodeWords, type Email } from 'postal-mime';
import * as z from 'zod';
import { refusal } from '../../core/error.js';
import { messageOf, printable } from '../../core/wording.js';
import { uudecode } from './uuencoding.js';

/** One part of a mail, with its transfer encoding undone. */
export interface MailPart {
  readonly mediaType: string;
  readonly filename: string | undefined;
  readonly charset?: string;
  /** It is the mail's own text, and no attachment. */
  readonly isNote?: boolean;
  readonly content: Uint8Array;
}

/**
 * The parts that hold content. They are taken from the parser's own tree, since its list of
 * attachments drops their charsets, and merges a document sent as inline text with the note. That
 * tree is not public, so the parser's version is pinned.
 */
function leavesOf(parser: PostalMime, raw: string | Uint8Array): MailPart[] {
  const header = z.object({
    parsed: z.object({ value: z.string(), params: z.record(z.string(), z.string().optional()) }),
  });
  const node = z.object({
    contentType: header,
    contentDisposition: header,
    contentTransferEncoding: z.object({ encoding: z.string() }),
    content: z.custom<ArrayBuffer>((content) => typeof content === 'object').nullish(),
    childNodes: z.array(z.unknown()),
  });
  const root = 'root' in parser && parser.root;
  const isOpenEnded = raw.at(-1) !== (typeof raw === 'string' ? '\n' : 0x0a);
  const visit = (unchecked: unknown): MailPart[] => {
    const { contentType, contentDisposition, contentTransferEncoding, content, childNodes } =
      node.parse(unchecked);
    const { value: mediaType, params } = contentType.parsed;
    if (mediaType.startsWith('multipart/')) return childNodes.flatMap(visit);
    const name = contentDisposition.parsed.params.filename || params.name;
    const filename = name ? decodeWords(name) : undefined;
    const charset = params.charset || undefined;
    const { encoding } = contentTransferEncoding;
    // The parser ends a mail's last line, and one byte more would break UTF-16.
    const isPadded = unchecked === root && isOpenEnded && encoding === 'binary';
    const bytes = new Uint8Array(content ?? []).subarray(0, isPadded ? -1 : undefined);
    const isUuencoded = /^(?:x-)?uue(?:ncode)?$/.test(encoding);
    const isNote =
      !filename &&
      /^text\/(?:plain|html)$/.test(mediaType) &&
      contentDisposition.parsed.value !== 'attachment';
    return [
      { mediaType, filename, charset, isNote, content: isUuencoded ? uudecode(bytes) : bytes },
    ];
  };
  return visit(root);
}

/** A mail's headers and its parts. */
export async function parseMail(
  raw: string | Uint8Array,
): Promise<{ email: Email; parts: MailPart[] }> {
  const parser = new PostalMime({ forceRfc822Attachments: true });
  const email = await parser.parse(raw).catch((error: unknown) => {
    throw refusal('malformed', `The mail cannot be read: ${printable(messageOf(error))}.`);
  });
  return { email, parts: leavesOf(parser, raw) };
}
