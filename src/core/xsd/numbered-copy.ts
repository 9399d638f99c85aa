import type { Position } from '../issues.js';
import type { Tag, XmlHandler } from '../xml/events.js';
import { FragmentWriter } from '../xml/fragment.js';

/** The copy's line of its root's `>`. */
const FIRST_LINE = 2;
/** Past line 65,535 libxml2 gives an element the line of a text nearby. */
const SEARCHED: readonly number[] = [0, -1, 1, -2, 2, -3, 3, -4, -5, -6];

interface Original extends Position {
  readonly name: string;
}

/**
 * The copy of a message that libxml2 is given. Each start tag ends on a line of its own, so that an
 * error's line says which element is meant, whatever the layout, encoding or envelope was.
 */
export class NumberedCopy implements XmlHandler {
  readonly elements: Original[] = [];
  private readonly writer = new FragmentWriter();

  get xml(): string {
    return this.writer.xml.replaceAll('\n', '&#10;').replace(/<[^/ >]+/g, '$&\n');
  }

  open(tag: Tag): void {
    this.elements.push({ name: tag.name, line: tag.line, column: tag.column });
    this.writer.open(tag);
  }

  text(text: string): void {
    this.writer.text(text);
  }

  close(): void {
    this.writer.close();
  }

  /** Which element, counted from 0, has the given name at a line of the copy. */
  ordinalAt(line: number, name: string | undefined): number {
    const ordinal = Math.max(line - FIRST_LINE, 0);
    return ordinal + (SEARCHED.find((step) => this.elements[ordinal + step]?.name === name) ?? 0);
  }
}
