/** A name is compared by no more than its start. */
const LONGEST_HEAD = 200;
const TAG_NAME = /^\/?([^\s/>]*)/;
/** How markup begins whose content may hold anything, and how it ends. */
const ENDINGS: ReadonlyMap<string, string> = new Map([
  ['!--', '-->'],
  ['![CDATA[', ']]>'],
  ['?', '?>'],
]);

/**
 * Finds where a document ends, which nothing but the document itself says on bare TCP. Only the
 * root's own tags are counted, so that broken XML inside it ends too, and gets its answer.
 */
class Framing {
  private root: string | undefined;
  private depth = 0;
  /** The start of the markup that is open, without its `<`. */
  private head: string | undefined;
  /** What ends the comment, section, instruction or quoted value that is open. */
  private until: string | undefined;
  private tail = '';
  private first: string | undefined;

  /** How many of the bytes belong to the document, if it ends in them. */
  endIn(bytes: Uint8Array): number | undefined {
    for (let at = 0; at < bytes.length; at++) {
      if (this.endsWith(String.fromCharCode(bytes[at] ?? 0))) return at + 1;
    }
    return undefined;
  }

  private endsWith(character: string): boolean {
    if (character > ' ' && character <= '~') this.first ??= character;
    // What is not XML is taken for a line of text.
    if (this.first !== '<') return this.first !== undefined && character === '\n';
    if (this.head === undefined) {
      if (character === '<') this.head = '';
      return false;
    }
    const previous = this.tail;
    this.tail = previous.slice(-2) + character;
    if (this.until && this.until.length > 1) {
      if (this.tail.endsWith(this.until)) this.head = this.until = undefined;
    } else if (character === '<') {
      [this.head, this.until] = ['', undefined];
    } else if (this.until) {
      if (character === this.until) this.until = undefined;
    } else if (character === '>') {
      return this.closes(this.head, previous.endsWith('/'));
    } else {
      if (this.head.length < LONGEST_HEAD) this.head += character;
      const isQuote = character === '"' || character === "'";
      this.until = isQuote ? character : this.head.length > 8 ? undefined : ENDINGS.get(this.head);
    }
    return false;
  }

  private closes(head: string, isEmpty: boolean): boolean {
    this.head = undefined;
    if (head.startsWith('!')) return false;
    const name = TAG_NAME.exec(head)?.[1];
    this.root ??= name;
    if (name === this.root && !isEmpty) this.depth += head.startsWith('/') ? -1 : 1;
    return this.depth <= 0;
  }
}

/** The chunks of the first document on a connection, or all that come if it never ends. */
export async function* firstDocument(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array, void> {
  const framing = new Framing();
  for await (const chunk of chunks) {
    const end = framing.endIn(chunk);
    yield chunk.subarray(0, end);
    if (end !== undefined) return;
  }
}
