import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf, quote } from '../wording.js';
import { XSD_NAMESPACE } from '../xml/namespaces.js';
import { parseTree, serializeTree, type XmlElement } from '../xml/tree.js';
import type { SchemaFiles } from './schema-files.js';

const REFERENCES: ReadonlySet<string> = new Set(['include', 'import', 'redefine']);

/** Whether the first thing after any comments is a declaration that only a DTD has. */
function isDtd(bytes: Buffer): boolean {
  const text = bytes.toString('latin1').replaceAll('\0', '');
  const [first = ''] = /<(?:![A-Z]+|[^!?])/.exec(text.replace(/<!--.*?-->/gs, '')) ?? [];
  return ['<!ELEMENT', '<!ATTLIST', '<!ENTITY', '<!NOTATION'].includes(first);
}

/** The file that a `schemaLocation` means. For a web address it is the copy beside the schema. */
function locate(location: string, from: string): string {
  const url = new URL(location.trim(), pathToFileURL(from));
  if (url.protocol === 'file:' && url.host === '') return fileURLToPath(url);
  const copy = resolve(dirname(from), basename(url.pathname));
  if (existsSync(copy) && statSync(copy).isFile()) return copy;
  throw new Error(`it refers to ${quote(location)}, which is never fetched; save that as ${copy}`);
}

/**
 * Reads a schema and all it refers to from disk. The references are pointed at the copies, so that
 * libxml2 has no address left to open.
 */
export function loadSchema(path: string): SchemaFiles {
  const names = new Map<string, string>();
  const files = new Map<string, string>();
  const nameFor = (file: string): string => {
    const name = names.get(file) ?? `${names.size}-${basename(file).replace(/[^\w.-]/g, '_')}`;
    names.set(file, name);
    return name;
  };
  const relink = (element: XmlElement, file: string): XmlElement => ({
    ...element,
    attributes: element.attributes
      .filter(({ prefix, name }) => prefix !== 'xml' || name !== 'base')
      .map((attribute) =>
        attribute.name === 'schemaLocation' && REFERENCES.has(element.name)
          ? { ...attribute, value: nameFor(locate(attribute.value, file)) }
          : attribute,
      ),
    content: element.content.map((child) =>
      typeof child !== 'string' && REFERENCES.has(child.name) ? relink(child, file) : child,
    ),
  });

  const entry = nameFor(resolve(path));
  for (const [file, name] of names) {
    try {
      if (!statSync(file).isFile()) throw new Error('it is not a file');
      const bytes = readFileSync(file);
      if (isDtd(bytes)) throw new Error('it is a DTD, and only an XSD can be checked against');
      const root = parseTree(bytes);
      if (root.name !== 'schema' || root.namespace !== XSD_NAMESPACE)
        throw new Error('it is no XSD');
      files.set(name, serializeTree(relink(root, file)));
    } catch (cause) {
      throw new Error(`The schema ${file} cannot be read: ${messageOf(cause)}`, { cause });
    }
  }
  return { entry, files };
}
