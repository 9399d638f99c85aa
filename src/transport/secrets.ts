import type { AnyCodec } from '../core/codec/index.js';
import type { Issue } from '../core/issues.js';
import { printable, quote } from '../core/wording.js';
import { escapeAttribute, escapeText } from '../core/xml/characters.js';
import { piecesOf } from '../core/xml/xml-reader.js';
import { SecretMask } from './masking.js';

const MASK = '***';
const LONGEST_EXCERPT = 300;
/** A stranger's request must not make the search for its secrets long. Past these, all is stars. */
const MOST_SECRETS = 400;
const MOST_TAGS = 100_000;
const MOST_HITS = 10_000;
const MOST_SEARCHED = 100_000_000;
const LONGEST_SECRET = 4096;
/** A longer secret is known by its start, and covered for as long as the text goes on like it. */
const LONGEST_SOUGHT = 64;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const ENTITY = /&(?:(lt|gt|amp|quot|apos)|#([0-9]{1,5}|x[0-9a-f]{1,4}));|<!\[CDATA\[|\]\]>/gi;
const NAMED: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
};

function masked(xml: string, codecs: readonly AnyCodec[], found?: Set<string>): string {
  const mask = new SecretMask(codecs, (secret) => {
    if (found && found.size <= MOST_SECRETS) found.add(secret.slice(0, LONGEST_SECRET));
    return MASK;
  });
  const pieces: string[] = [];
  for (const piece of piecesOf(xml)) {
    if (mask.tags > MOST_TAGS) return pieces.join('') + MASK;
    pieces.push(mask.write(String(piece), false));
  }
  return pieces.join('') + mask.write('', true);
}

function unescaped(xml: string): string {
  return xml.replace(ENTITY, (_entity, name = '', number?: string) =>
    number ? String.fromCharCode(Number(`0${number}`)) : (NAMED[name] ?? ''),
  );
}

/** The passwords and PINs in a document, well-formed or not, that holds one of the messages. */
export function secretsIn(xml: string, codecs: readonly AnyCodec[]): string[] {
  const found = new Set<string>();
  masked(xml, codecs, found);
  // An issue can name a tag that was meant as part of a password.
  const tagsIn = (secret: string): string[] => secret.match(/<[^\s<>/!]+>/g)?.slice(0, 4) ?? [];
  return [...found].flatMap((secret) => [secret, unescaped(secret), ...tagsIn(secret)]);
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

function starred(text: string, secret: string, onlyAsWord: boolean): string {
  const isJoined = (at: number): boolean =>
    WORD_CHARACTER.test(text.charAt(at - 1)) && WORD_CHARACTER.test(text.charAt(at));
  const start = secret.slice(0, LONGEST_SOUGHT);
  const kept: string[] = [];
  let [from, hits] = [0, 0];
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, Math.max(at + 1, from))) {
    if (++hits > MOST_HITS) return [...kept, text.slice(from, at), ''].join(MASK);
    if (onlyAsWord && start === secret && (isJoined(at) || isJoined(at + start.length))) continue;
    kept.push(text.slice(from, at));
    from = at + start.length;
    while (from - at < secret.length && text[from] === secret[from - at]) from++;
  }
  return [...kept, text.slice(from)].join(MASK);
}

/** Keeps a request's secrets out of errors and logs, since partners often repeat a request. */
export class Redactor {
  private readonly find: () => readonly string[];
  private secrets: readonly string[] | undefined;
  private searched = 0;

  /** The secrets are looked for only once there is something to show. */
  constructor(find: () => readonly string[]) {
    this.find = find;
  }

  text(text: string): string {
    return this.without(text, false);
  }

  /** A PIN's digits inside a longer number stay, since stars in a known date would give it away. */
  document(xml: string, codecs: readonly AnyCodec[]): string {
    return this.without(masked(xml, codecs), true);
  }

  /** A partner's words as they appear in an error: on one line, quoted and short. */
  excerpt(text: string): string {
    const start = this.text(text).trim().slice(0, LONGEST_SECRET);
    const line = start.replace(/\s+/g, ' ');
    const shown = line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}…` : line;
    return printable(JSON.stringify(shown));
  }

  issue(issue: Issue): Issue {
    const { code, message, found } = issue;
    // A flood of secrets would make stars of the very words that say what is wrong.
    if (code === 'limit') return issue;
    if (found === undefined) return { ...issue, message: this.text(message) };
    const masked = this.text(found);
    // The message quotes only the start of what was found, which may end inside a secret.
    const requoted = message.replaceAll(quote(found), () => quote(masked));
    return { ...issue, message: this.text(requoted), found: masked };
  }

  private without(text: string, onlyAsWord: boolean): string {
    // The longest first, so that no part is left of one that holds another.
    this.secrets ??= [...new Set(this.find().flatMap(spellings))]
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
    const { length } = this.secrets;
    const cost = length * text.length;
    if (length > MOST_SECRETS || this.searched + cost > MOST_SEARCHED) return MASK;
    this.searched += cost;
    return this.secrets.reduce((left, secret) => starred(left, secret, onlyAsWord), text);
  }
}
