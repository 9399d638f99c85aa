import { isBlank } from '../xml/characters.js';
import type { Tag, XmlHandler } from '../xml/events.js';
import { FragmentWriter } from '../xml/fragment.js';
import type { Place } from '../xml/passage.js';
import { isSecretName } from '../xml/secret-names.js';

/** The copy's line of its root's `>`. */
const FIRST_LINE = 2;
/** Past line 65,535 libxml2 gives an element the line of a text nearby. */
const SEARCHED: readonly number[] = [0, -1, 1, -2, 2, -3, 3, -4, -5, -6];

interface Original extends Place {
  readonly name: string;
  /** The name of the element that it is in, if that holds a password. */
  readonly secret: string | undefined;
}

/**
 * The copy of a message that libxml2 is given. Each start tag ends on a line of its own, so that an
 * error's line says which element is meant, whatever the layout, encoding or envelope was.
 */
export class NumberedCopy implements XmlHandler {
  readonly elements: Original[] = [];
  private readonly ancestors: { name: string; secret: string | undefined; hasText: boolean }[] = [];
  private readonly writer = new FragmentWriter();

  get xml(): string {
    return this.writer.xml.replaceAll('\n', '&#10;').replace(/<[^/ >]+/g, '$&\n');
  }

  open(tag: Tag): void {
    const { name, passage, offset } = tag;
    const parent = this.ancestors.at(-1);
    const secret =
      parent?.secret ?? (parent?.hasText && isSecretName(parent.name) ? parent.name : undefined);
    this.elements.push({ name, passage, offset, secret });
    this.ancestors.push({ name, secret, hasText: false });
    this.writer.open(tag);
  }

  text(text: string): void {
    const parent = this.ancestors.at(-1);
    if (parent) parent.hasText ||= !isBlank(text);
    this.writer.text(text);
  }

  close(): void {
    this.ancestors.pop();
    this.writer.close();
  }

  /** Which element, counted from 0, has the given name at a line of the copy. */
  ordinalAt(line: number, name: string | undefined): number {
    const ordinal = Math.max(line - FIRST_LINE, 0);
    return ordinal + (SEARCHED.find((step) => this.elements[ordinal + step]?.name === name) ?? 0);
  }
}
