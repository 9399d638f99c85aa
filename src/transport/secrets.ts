import type { AnyCodec } from '../core/codec/index.js';
import type { Issue } from '../core/issues.js';
import { allSlots } from '../core/model/walk.js';
import { printable, quote } from '../core/wording.js';
import { escapeAttribute, escapeText } from '../core/xml/characters.js';
import { readXml } from '../core/xml/xml-reader.js';

/** WS-Security's element, which can stand in the envelope around any message. */
const IN_ENVELOPES: readonly string[] = ['Password'];
const MASK = '***';
const LONGEST_EXCERPT = 300;
const NO_LIMITS = { document: Infinity, text: Infinity, depth: Infinity, attributes: Infinity };

/** The names of the elements that hold passwords and PINs in the given messages. */
export function secretNames(codecs: readonly AnyCodec[]): Set<string> {
  const slots = [...allSlots(codecs.map((codec) => codec['~definition'].model))];
  return new Set([
    ...IN_ENVELOPES,
    ...slots.flatMap((slot) => (slot.scalar?.secret ? slot.name : [])),
  ]);
}

/** The passwords and PINs in a well-formed document that holds one of the given messages. */
export function secretsIn(xml: string, codecs: readonly AnyCodec[]): string[] {
  const names = secretNames(codecs);
  const secrets: string[] = [];
  let secret: string | undefined;
  readXml(
    xml,
    {
      open({ name }): void {
        if (names.has(name)) secret = '';
      },
      text(text): void {
        if (secret !== undefined) secret += text;
      },
      close(): void {
        if (secret) secrets.push(secret);
        secret = undefined;
      },
    },
    { limits: NO_LIMITS },
  );
  return secrets;
}

/** A secret as an answer may repeat it: plain, in XML, in JSON or in a URL. */
function spellings(secret: string): string[] {
  const text = secret.trim().toWellFormed();
  const xml = escapeAttribute(text);
  return [
    text,
    escapeText(text),
    ...["'", '&#39;', '&#x27;', '&apos;'].map((apostrophe) => xml.replaceAll("'", apostrophe)),
    JSON.stringify(text).slice(1, -1),
    encodeURIComponent(text),
  ];
}

/** Keeps a request's secrets out of errors, since partners' error texts often repeat a request. */
export class Redactor {
  private readonly find: () => readonly string[];
  private secrets: readonly string[] | undefined;

  /** The secrets are looked for only once there is an error. */
  constructor(find: () => readonly string[]) {
    this.find = find;
  }

  text(text: string): string {
    // The longest first, so that no part is left of one that holds another.
    this.secrets ??= [...new Set(this.find().flatMap(spellings))]
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
    return this.secrets.reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
  }

  /** A partner's words as they appear in an error: on one line, quoted and short. */
  excerpt(text: string): string {
    const line = this.text(text).trim().replace(/\s+/g, ' ');
    const shown = line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}…` : line;
    return printable(JSON.stringify(shown));
  }

  issue(issue: Issue): Issue {
    const { message, found } = issue;
    if (found === undefined) return { ...issue, message: this.text(message) };
    const masked = this.text(found);
    // The message quotes only the start of what was found, which may end inside a secret.
    const requoted = message.replaceAll(quote(found), () => quote(masked));
    return { ...issue, message: this.text(requoted), found: masked };
  }
}
