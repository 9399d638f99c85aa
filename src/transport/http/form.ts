import { type Issue, valueIssue } from '../../core/issues.js';

export const FORM_TYPE = 'application/x-www-form-urlencoded';

/** A form that carries a document shows so within this many bytes. */
const OPENING_LENGTH = 4096;
const XML_FIELD = /(?:^|&)xml=/i;
const BARE_XML = /^(?:\s|[^\0-\x7f]|\0)*</;
const ESCAPED_XML = /^(?:\+|%0[9ad]|%20|%ef%bb%bf)*%3c/i;
const [AMPERSAND, PERCENT, PLUS, SPACE] = [0x26, 0x25, 0x2b, 0x20];

function digitOf(byte = 0): number {
  return Number.parseInt(String.fromCharCode(byte), 16);
}

/** Bytes, not text, since the document's own declaration says what they mean. */
function unescaped(escaped: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(escaped.length);
  let length = 0;
  for (let at = 0; at < escaped.length; at++) {
    const byte = escaped[at] ?? 0;
    const meant = byte === PERCENT ? 16 * digitOf(escaped[at + 1]) + digitOf(escaped[at + 2]) : -1;
    if (meant >= 0) at += 2;
    bytes[length++] = meant >= 0 ? meant : byte === PLUS ? SPACE : byte;
  }
  return bytes.subarray(0, length);
}

/** A form or a query for people to read, and for the secrets of a document in it to be found. */
export function textOfForm(form: string | Uint8Array): string {
  const bytes = typeof form === 'string' ? new TextEncoder().encode(form) : form;
  return new TextDecoder().decode(unescaped(bytes));
}

/** The document in a body that is labelled as a form: the body itself, or its field `xml`. */
export function documentInForm(body: Uint8Array): { body: Uint8Array; issues: Issue[] } {
  const opening = String.fromCharCode(...body.subarray(0, OPENING_LENGTH));
  if (ESCAPED_XML.test(opening)) {
    const message = 'The document was read as a form, which makes a space of every plus sign.';
    return { body: unescaped(body), issues: [valueIssue('repaired-xml', message, [], 'warning')] };
  }
  const field = BARE_XML.test(opening) ? null : XML_FIELD.exec(opening);
  if (!field) return { body, issues: [] };
  const start = field.index + field[0].length;
  // A sender that escapes nothing has the document's own `&` and `+` there.
  if (BARE_XML.test(opening.slice(start))) return { body: body.subarray(start), issues: [] };
  const end = body.indexOf(AMPERSAND, start);
  return { body: unescaped(body.subarray(start, end < 0 ? undefined : end)), issues: [] };
}
