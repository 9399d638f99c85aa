import { decodeXML } from 'entities/decode';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { refusal } from '../error.js';
import type { Path } from '../issues.js';
import { isData, type RawXml } from '../model/types.js';
import { describeValue, messageOf, quote } from '../wording.js';
import { escapeAttribute, escapeText, isBlank, isLocalName } from './characters.js';
import { checkFragment } from './fragment.js';
import { parseTree, serializeTree, type XmlElement } from './tree.js';

/** An element's text alone, or its attributes (`@name`), its text (`#text`) and its children. */
export type PlainXml = string | PlainXmlObject | PlainXml[];

export interface PlainXmlObject {
  [name: string]: PlainXml;
}

export interface PlainXmlOptions {
  /**
   * Gives each element's content as an array of one-key objects, with attributes under `:@`.
   * Only this keeps the order of mixed text and of names that alternate. Default `false`.
   */
  readonly preserveOrder?: boolean;
}

const SHAPE = {
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  // The package's own entity handling leaves character references as they are.
  processEntities: false,
} as const;

/** The package refuses or renames names such as `__proto__`; with this in front none is special. */
const GUARD = 'x';

function guarded(element: XmlElement): XmlElement {
  const isLayout = element.content.every((child) => typeof child !== 'string' || isBlank(child));
  const hasChildren = element.content.some((child) => typeof child !== 'string');
  const content = element.content.flatMap((child): (XmlElement | string)[] =>
    typeof child !== 'string' ? [guarded(child)] : isLayout && hasChildren ? [] : [child],
  );
  return { ...element, content, name: element.prefix ? element.name : GUARD + element.name };
}

function unguarded(node: unknown): PlainXml {
  if (Array.isArray(node)) return node.map(unguarded);
  if (!isData(node)) return decodeXML(String(node));
  return Object.fromEntries(
    Object.entries(node).map(([key, child]) => [
      /^[@#]|:/.test(key) ? key : key.slice(GUARD.length),
      unguarded(child),
    ]),
  );
}

/**
 * Raw XML as a plain object, keyed by its names as written. Every value stays a string.
 * Throws a `BibwireError` when it is not one well-formed element.
 */
export function fragmentToObject(xml: RawXml, options: PlainXmlOptions = {}): PlainXml {
  const { preserveOrder = false } = options;
  const parser = new XMLParser({
    ...SHAPE,
    preserveOrder,
    parseTagValue: false,
    trimValues: false,
  });
  const tree = guarded(parseTree(checkFragment(xml).xml));
  try {
    return unguarded(parser.parse(serializeTree(tree)));
  } catch (error) {
    throw refusal('limit', `The fragment cannot be made an object: ${messageOf(error)}`);
  }
}

/** Checks the names, since the package would write any key into the markup, and escapes the rest. */
function escaped(node: unknown, path: Path): unknown {
  if (Array.isArray(node)) return node.map((item, index) => escaped(item, [...path, index]));
  if (typeof node === 'string') {
    return String(path.at(-1)).startsWith('@') ? escapeAttribute(node) : escapeText(node);
  }
  if (!isData(node)) {
    throw refusal('invalid-value', `XML holds only strings, not ${describeValue(node)}.`, path);
  }
  return Object.fromEntries(
    Object.entries(node).map(([key, child]) => {
      const isName = key.replace(/^@/, '').split(':').every(isLocalName);
      if (!isName && key !== '#text' && key !== ':@') {
        throw refusal('invalid-value', `${quote(key)} is not a name that XML allows.`, path);
      }
      return [key, escaped(child, [...path, key])];
    }),
  );
}

/** The reverse of `fragmentToObject`, for either shape. Throws a `BibwireError`. */
export function objectToFragment(object: PlainXml): RawXml {
  const preserveOrder = Array.isArray(object);
  const builder = new XMLBuilder({ ...SHAPE, preserveOrder, suppressBooleanAttributes: false });
  return checkFragment(builder.build(escaped(object, []))).xml;
}
