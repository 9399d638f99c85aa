import type { Tag, XmlHandler, XmlInput } from './events.js';
import { FragmentWriter } from './fragment.js';
import { readXml, type XmlOptions } from './xml-reader.js';

/** An element of a small document that has no model: a schema, a SOAP fault. */
export interface XmlElement extends Tag {
  readonly content: readonly (XmlElement | string)[];
}

/** Reads a whole document into memory. Throws a `BibwireError`. */
export function parseTree(input: XmlInput, options?: XmlOptions): XmlElement {
  const top: (XmlElement | string)[] = [];
  const open = [top];
  const handler: XmlHandler = {
    open(tag): void {
      const content: (XmlElement | string)[] = [];
      const { name, prefix, namespace, attributes, scope, declaresNamespaces, passage, offset } =
        tag;
      // Not with a spread, whose copy takes several times the memory.
      open.at(-1)?.push({
        name,
        prefix,
        namespace,
        attributes,
        scope,
        declaresNamespaces,
        passage,
        offset,
        content,
      });
      open.push(content);
    },
    text: (text) => open.at(-1)?.push(text),
    close: () => open.pop(),
  };
  readXml(input, handler, options);
  const [root] = top;
  if (typeof root !== 'object') throw new Error('A document that was read has a root element.');
  return root;
}

/** The child elements, or those with the given local name. */
export function childElements(element: XmlElement, name?: string): XmlElement[] {
  return element.content.filter(
    (child): child is XmlElement =>
      typeof child !== 'string' && (name === undefined || child.name === name),
  );
}

/** All the text in an element and its descendants. */
export function textOf(element: XmlElement): string {
  return element.content
    .map((child) => (typeof child === 'string' ? child : textOf(child)))
    .join('');
}

/** The value of the attribute with the given local name. */
export function attributeOf(element: Tag, name: string): string | undefined {
  return element.attributes.find((attribute) => attribute.name === name)?.value;
}

function replay(element: XmlElement, handler: XmlHandler): void {
  handler.open(element);
  for (const child of element.content) {
    if (typeof child === 'string') handler.text(child);
    else replay(child, handler);
  }
  handler.close();
}

/** An element as XML of its own, with the namespace declarations it inherited. */
export function serializeTree(element: XmlElement): string {
  const writer = new FragmentWriter();
  replay(element, writer);
  return writer.xml;
}
