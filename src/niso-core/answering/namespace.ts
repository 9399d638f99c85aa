import type { DecodeOptions, Mode } from '../../core/codec/index.js';
import { BibwireError } from '../../core/error.js';
import { forbiddenCharacter } from '../../core/xml/characters.js';
import { type Tag, XmlFault, type XmlInput } from '../../core/xml/events.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../core/xml/namespaces.js';
import { readXml } from '../../core/xml/xml-reader.js';

function isWritable(namespace: string): boolean {
  const isReserved = namespace === XML_NAMESPACE || namespace === XMLNS_NAMESPACE;
  return !(isReserved || /\s/.test(namespace) || forbiddenCharacter(namespace));
}

/**
 * The namespace of a request's `COREDocument`, which its value does not hold; `''` for none. The
 * last one before the `Request` counts, since a SOAP wrapper can have the same name.
 */
export function namespaceAsked(
  document: XmlInput,
  options: DecodeOptions<never, Mode> | undefined,
): string | undefined {
  let root: Tag | undefined;
  const open = (tag: Tag): void => {
    if (/^COREDocument$/i.test(tag.name)) root = tag;
    else if (root && /^Request$/i.test(tag.name)) throw new XmlFault('limit', 'Enough.');
  };
  try {
    readXml(document, { open, text: () => undefined, close: () => undefined }, options);
  } catch (error) {
    // The codec that reads the whole reports a fault in the XML.
    if (!(error instanceof BibwireError)) throw error;
  }
  return root && isWritable(root.namespace) ? root.namespace : undefined;
}
