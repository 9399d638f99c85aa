// Two parsers that share no code with ours. Each gives a document's content, or nothing if it is not well-formed.
import { XmlCData, XmlDocument, XmlElement, XmlParseError, XmlText } from 'libxml2-wasm';
import { SaxesParser } from 'saxes';
import type { Attribute, XmlName } from '../../../src/core/xml/events.js';

const spell = ({ namespace, prefix, name }: XmlName) => `{${namespace}}${prefix}:${name}`;

/** A document's events, in a form that does not depend on how a text was divided. */
export class Content {
  readonly events: (string | string[])[] = [];

  open(tag: XmlName, attributes: readonly Attribute[]) {
    this.events.push([spell(tag), ...attributes.map((each) => `${spell(each)}=${each.value}`)]);
  }

  text(text: string) {
    const before = typeof this.events.at(-1) === 'string' ? this.events.pop() : '';
    if (before + text) this.events.push(before + text);
  }

  close() {
    this.events.push([]);
  }
}

export function readWithSaxes(xml: string) {
  const content = new Content();
  const parser = new SaxesParser({ xmlns: true });
  let [depth, isSound] = [0, true];
  parser.on('opentag', ({ local, prefix, uri, attributes }) => {
    depth++;
    content.open(
      { name: local, prefix, namespace: uri },
      Object.values(attributes)
        .filter(({ prefix, name }) => (prefix || name) !== 'xmlns')
        .map(({ local, prefix, uri, value }) => ({ name: local, prefix, namespace: uri, value })),
    );
  });
  parser.on('closetag', () => {
    depth--;
    content.close();
  });
  parser.on('text', (text) => depth && content.text(text));
  parser.on('cdata', (text) => content.text(text));
  parser.on('error', () => {
    isSound = false;
  });
  parser.write(xml).close();
  return isSound ? content.events : undefined;
}

function walk(element: XmlElement, content: Content) {
  const nameOf = ({ name, prefix, namespaceUri }: XmlElement | XmlElement['attrs'][number]) => ({
    name,
    prefix,
    namespace: namespaceUri,
  });
  content.open(
    nameOf(element),
    element.attrs.map((attribute) => ({ ...nameOf(attribute), value: attribute.value })),
  );
  for (const child of element.find('* | text()')) {
    if (child instanceof XmlElement) walk(child, content);
    else if (child instanceof XmlText || child instanceof XmlCData) content.text(child.content);
  }
  content.close();
}

export function readWithLibxml2(xml: string) {
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.fromBuffer(Buffer.from(xml));
    const content = new Content();
    walk(document.root, content);
    return content.events;
  } catch (error) {
    if (error instanceof XmlParseError) return undefined;
    throw error;
  } finally {
    document?.dispose();
  }
}
