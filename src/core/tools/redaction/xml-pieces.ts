// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the reader reports them, so they must stay
import { BibwireError, refusal } from '../../error.js';
import { type Tag, XmlFault } from '../../xml/events.js';
import { qualifiedName } from '../../xml/tags.js';
import { type XmlOptions, XmlReader } from '../../xml/xml-reader.js';
import type { Piece, Treatment } from './pieces.js';
import type { Place } from './places.js';

const HEADERS = /^[\s\ufeff]*[^\s<\0-\x1f].*?\n[ \t]*\r?\n\s*(?=<)/s;
/** The lines of an HTTP exchange that say how a message was sent, and not by whom. */
const PLAIN_HEADER =
  /^\s*(?:HTTP\/|(?:Content-(?:Type|Length)|Accept[\w-]*|Transfer-Encoding|Connection|Date|Server|User-Agent|SOAPAction):)/i;
const SECTION = /(<!--)(.*?)(-->|$)|(<!\[CDATA\[)(.*?)(\]\]>|$)|(<\?[^\s?]+)(.*?)(\?>|$)/sy;
const DOCTYPE = /<!DOCTYPE(?:"[^"]*"|'[^']*'|[^"'[>])*(?=[[>])/y;
const SUBSET = /(?:\[(?:<!--.*?-->|<\?.*?\?>|"[^"]*"|'[^']*'|[^"'\]])*\][^>]*)?>/sy;
const TAG = /(<\/?)([^\s\0-\x1f/>]+)((?:"[^"]*"|'[^']*'|[^"'>]+(?=["'>]))*>)/y;
const ATTRIBUTE = /([^\s\0-\x1f=]+)(\s*=\s*(["']))(.*?)\3|./gs;
const TEXT = /[^<]+/y;
/** The attributes of XML Schema and of SOAP that steer a reader. */
const STEERING = /^(?:nil|type|mustUnderstand|encodingStyle)$/;
const STEERING_NAMESPACE = /^http:\/\/(?:www\.w3\.org|schemas\.xmlsoap\.org)\//;
/** A path on someone's disk can name them. */
const ON_DISK = /file:|\\|(?:^|[\s"'])(?:[A-Za-z]:|~|\.\.)?\/(?!\/)/;

/** The start tags as the reader sees them. A document that is cut short is read as far as it goes. */
function tagsIn(xml: string, { limits }: XmlOptions): Tag[] {
  const tags: Tag[] = [];
  const ignore = (): void => undefined;
  const reader = new XmlReader(
    { open: (tag) => tags.push(tag), text: ignore, close: ignore },
    { limits },
  );
  try {
    reader.read(xml);
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    if (error.code !== 'truncated' || tags.length === 0)
      throw new BibwireError([reader.issueOf(error)]);
  }
  return tags;
}

/** Cuts a document that the reader has accepted into pieces, which joined give it again. */
class Cutter {
  readonly pieces: Piece[] = [];
  private readonly xml: string;
  private readonly tags: Iterator<Tag, undefined>;
  private readonly around: Place[] = [];
  private place: Place;
  private at = 0;

  constructor(xml: string, tags: readonly Tag[], outside: Place) {
    this.xml = xml;
    this.tags = tags.values();
    this.place = outside;
    this.headers();
    while (this.at < xml.length) this.next();
  }

  private add(text: string | undefined, treatment: Treatment = 'markup'): void {
    if (text) this.pieces.push({ text, treatment });
  }

  private addText(text: string): void {
    if (/^[\s\0-\x1f]*$/.test(text)) this.add(text);
    else this.pieces.push(this.place.text(text));
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.xml);
    if (match) this.at += match[0].length;
    return match;
  }

  private headers(): void {
    for (const line of this.take(HEADERS)?.[0].split(/(?<=\n)/) ?? []) {
      const [start = ''] = /^[\s\ufeff]*(?:POST |PUT )|^\ufeff*[\w-]+:/i.exec(line) ?? [];
      const [end = ''] = / HTTP\/[0-9.]+\s*$/.exec(line.slice(start.length)) ?? [];
      this.add(start);
      this.add(
        line.slice(start.length, line.length - end.length),
        PLAIN_HEADER.test(line) ? 'open' : 'masked',
      );
      this.add(end);
    }
  }

  private next(): void {
    const match = this.take(TEXT) ?? this.take(SECTION) ?? this.take(DOCTYPE) ?? this.take(TAG);
    if (!match) this.unfinishedTag();
    else if (!match[0].startsWith('<')) this.addText(match[0]);
    else if (match[0].startsWith('<!DOCTYPE')) this.doctype(match[0]);
    else if (/^<[!?]/.test(match[0]))
      this.section(match.slice(1).filter((part) => part !== undefined));
    else this.tag(match);
  }

  private unfinishedTag(): void {
    const rest = this.xml.slice(this.at);
    const [start = ''] = /^<!\[[CDAT]*|^</.exec(rest) ?? [];
    this.add(start);
    this.add(rest.slice(start.length), 'masked');
    this.at = this.xml.length;
  }

  private section([start = '', content = '', end]: readonly string[]): void {
    this.add(start);
    if (start === '<![CDATA[') this.addText(content);
    else this.add(content, start === '<?xml' ? 'markup' : 'masked');
    this.add(end);
  }

  private doctype(head: string): void {
    for (const part of head.split(/("[^"]*"|'[^']*')/)) {
      const isLiteral = /^["']/.test(part);
      this.add(part, !isLiteral ? 'markup' : ON_DISK.test(part) ? 'masked' : 'open');
    }
    this.add(this.take(SUBSET)?.[0], 'masked');
  }

  private tag([, start, name = '', rest = '']: RegExpExecArray): void {
    if (start === '<') {
      const tag = this.tags.next().value;
      if (!tag || qualifiedName(tag) !== name) {
        throw refusal('malformed', 'The tags of the document cannot be told from its text.');
      }
      this.around.push(this.place);
      this.place = this.place.child(tag);
      this.name(start, name);
      this.attributes(rest, tag);
    } else {
      this.name(start, name);
      this.add(rest);
    }
    if (start === '</' || rest.endsWith('/>')) this.place = this.around.pop() ?? this.place;
  }

  private name(start: string | undefined, name: string): void {
    const local = name.indexOf(':') + 1;
    this.add(start + name.slice(0, local));
    this.add(name.slice(local), this.place.isInPassword ? 'masked' : 'markup');
  }

  private attributes(written: string, tag: Tag): void {
    for (const [whole, name, equals, mark, value = ''] of written.matchAll(ATTRIBUTE)) {
      this.add(name === undefined ? whole : name + equals);
      if (name !== undefined) this.pieces.push(this.attribute(name, value, tag));
      this.add(mark);
    }
  }

  private attribute(written: string, text: string, tag: Tag): Piece {
    const attribute = tag.attributes.find((one) => qualifiedName(one) === written);
    if (!attribute) {
      // A namespace that is changed no longer names its standard.
      const isNeeded =
        !this.around.some(({ isDeclared }) => isDeclared) ||
        (text === tag.namespace && this.place.isDeclared);
      return { text, treatment: isNeeded ? 'markup' : 'open' };
    }
    const { name, namespace } = attribute;
    const isLocation = /schemaLocation$/i.test(name) && !ON_DISK.test(text);
    const isSteering = STEERING_NAMESPACE.test(namespace) && (isLocation || STEERING.test(name));
    return isSteering ? { text, treatment: 'open' } : this.place.attribute(name, text);
  }
}

/** Throws a `BibwireError` for XML in which names and text cannot be told apart. */
export function xmlPieces(xml: string, outside: Place, options: XmlOptions): Piece[] {
  return new Cutter(xml, tagsIn(xml, options), outside).pieces;
}
