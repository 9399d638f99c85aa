import { BibwireError } from '../../core/error.js';
import { type Tag, XmlFault, type XmlInput } from '../../core/xml/events.js';
import type { XmlElement } from '../../core/xml/tree.js';
import { readXml, type XmlOptions } from '../../core/xml/xml-reader.js';

/** Header blocks have a few dozen elements; a stranger must not make us keep a million. */
const MOST_ELEMENTS = 10_000;

function isEnough(tag: Tag, ancestors: readonly Tag[]): boolean {
  if (ancestors.length === 0) return tag.name !== 'Envelope';
  return ancestors.length === 3 && ancestors[1]?.name === 'Body';
}

/**
 * The start of a document as a tree. Of an envelope that is its header, the first element in its
 * body and that element's first child; of any other document, the root. A fault in the XML only
 * ends the tree early: the codec that reads the whole reports it.
 */
export function readOpening(input: XmlInput, options: XmlOptions): XmlElement | undefined {
  const top: XmlElement[] = [];
  const open: (Tag & { content: (XmlElement | string)[] })[] = [];
  let count = 0;
  try {
    readXml(
      input,
      {
        open(tag): void {
          const element = { ...tag, content: [] };
          (open.at(-1)?.content ?? top).push(element);
          if (isEnough(tag, open) || ++count > MOST_ELEMENTS)
            throw new XmlFault('limit', 'Enough.');
          open.push(element);
        },
        text: (text) => open.at(-1)?.content.push(text),
        close: () => open.pop(),
      },
      options,
    );
  } catch (error) {
    if (!(error instanceof BibwireError)) throw error;
  }
  return top[0];
}
