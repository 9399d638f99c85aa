import type { Catalog, CatalogEntry } from '../codec/catalog.js';
import type { DetectOptions } from '../codec/decode.js';
import { Decoding } from '../codec/read/decoding.js';
import { Locator } from '../codec/read/locator.js';
import { IssueLog } from '../issue-log.js';
import { type Issue, NOWHERE, type Path } from '../issues.js';
import { resolveLimits } from '../limits.js';
import { messageOf } from '../wording.js';
import { type Repair, type Tag, XmlFault, type XmlHandler, type XmlInput } from '../xml/events.js';
import { positionOf } from '../xml/passage.js';
import { XmlReader } from '../xml/xml-reader.js';
import type { CompiledSchema, XsdEngine, XsdEngineName } from './engine.js';
import { generateXsd } from './generate.js';
import { readLibxml2Message } from './libxml2-messages.js';
import { NumberedCopy } from './numbered-copy.js';
import type { SchemaFiles } from './schema-files.js';

export interface XsdOptions {
  /** The path of a partner's own XSD. Default: the shipped schema of each message. */
  readonly schema?: string;
  /** Default `libxml2-wasm`, which needs no compiler. */
  readonly engine?: XsdEngineName;
}

/** Checks documents with libxml2, and keeps its schemas compiled until it is disposed of. */
export interface XsdValidator {
  /** The errors in a document; none when it is valid. Those from libxml2 have the rule `xsd`. */
  validate(input: XmlInput, options?: DetectOptions): Issue[];
  /** Frees the memory that libxml2 holds. */
  dispose(): void;
}

/** A message as libxml2 gets it, and what was found on the way. */
interface Prepared {
  readonly copy: NumberedCopy;
  readonly log: IssueLog;
  entry?: CatalogEntry;
  namespace?: string;
  fault?: XmlFault;
}

/** Schemas for other namespaces are made on demand, and senders choose the namespaces. */
const MOST_SCHEMAS_KEPT = 32;

/** Without a catalog, the root element is the message. */
function prepare(input: XmlInput, options: DetectOptions, catalog?: Catalog): Prepared {
  const copy = new NumberedCopy();
  const log = new IssueLog(resolveLimits(options.limits).issues);
  const prepared: Prepared = { copy, log };
  const repair = ({ code, message, wellFormed, ...place }: Repair): void => {
    if (!wellFormed) log.add({ code, severity: 'error', message, path: [], ...positionOf(place) });
  };
  const start = (entry: CatalogEntry, root: Tag): XmlHandler => {
    const isAccepted = entry.document.acceptsNamespace?.(root.namespace);
    prepared.entry = entry;
    prepared.namespace = isAccepted ? root.namespace : undefined;
    copy.open(root);
    return copy;
  };
  const handler = catalog
    ? new Locator(catalog, options.root, { start, repair })
    : Object.assign(copy, { repair });
  const reader = new XmlReader(handler, options);
  try {
    reader.read(input);
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    prepared.fault = error;
    log.addFinal(reader.issueOf(error));
  }
  return prepared;
}

/** The ways into the value for some elements, given by their ordinals. */
function findPaths(
  catalog: Catalog,
  input: XmlInput,
  options: DetectOptions,
  ordinals: ReadonlySet<number>,
): Map<number, Path> {
  const paths = new Map<number, Path>();
  // The root is number 0, and its path is empty.
  let ordinal = 1;
  const element = (path: Path): void => {
    if (ordinals.has(ordinal)) paths.set(ordinal, path);
    ordinal++;
  };
  new Decoding(catalog, { ...options, rules: false }, { element }).attempt((xml) =>
    xml.read(input),
  );
  return paths;
}

async function loadEngine(name: XsdEngineName): Promise<XsdEngine> {
  if (name === 'libxml2-wasm') return (await import('./engine-wasm.js')).loadWasmEngine();
  if (name === 'libxmljs2') return (await import('./engine-native.js')).loadNativeEngine();
  throw new TypeError('The XSD engine must be libxml2-wasm or libxmljs2.');
}

function compile(engine: XsdEngine, schema: SchemaFiles, name: string): CompiledSchema {
  try {
    return engine.compile(schema);
  } catch (cause) {
    throw new Error(`The schema ${name} is not a valid XSD: ${messageOf(cause).trim()}`, { cause });
  }
}

class Validator implements XsdValidator {
  private readonly catalog: Catalog;
  private readonly engine: XsdEngine;
  private readonly own: CompiledSchema | undefined;
  private readonly shipped = new Map<string, CompiledSchema>();
  private isDisposed = false;

  constructor(catalog: Catalog, engine: XsdEngine, own: CompiledSchema | undefined) {
    this.catalog = catalog;
    this.engine = engine;
    this.own = own;
  }

  validate(input: XmlInput, options: DetectOptions = {}): Issue[] {
    // libxml2 would follow a pointer into freed memory, and might find any document valid.
    if (this.isDisposed) throw new Error('The validator has been disposed of; create another.');
    let prepared = prepare(input, options, this.catalog);
    if (this.own && prepared.fault?.code === 'unknown-message') prepared = prepare(input, options);
    const { copy, log, entry, namespace, fault } = prepared;
    const schema = fault ? undefined : (this.own ?? (entry && this.shippedFor(entry, namespace)));
    const errors = (schema?.validate(copy.xml) ?? []).map(({ message, line }) => {
      const read = readLibxml2Message(message);
      return { ...read, ordinal: copy.ordinalAt(line, read.element) };
    });
    const ordinals = new Set(errors.map(({ ordinal }) => ordinal));
    const paths = errors.length ? findPaths(this.catalog, input, options, ordinals) : undefined;
    for (const { code, message: said, ordinal } of errors) {
      const element = copy.elements[ordinal];
      const { line, column } = element ? positionOf(element) : NOWHERE;
      // An element in a password is a piece of that password.
      const message = element?.secret
        ? `<${element.secret}> has an element that it may not have.`
        : said;
      const path = paths?.get(ordinal) ?? [];
      log.add({ code, severity: 'error', message, path, line, column, rule: 'xsd' });
    }
    return log.list();
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.own?.dispose();
    this.disposeShipped();
  }

  private disposeShipped(): void {
    for (const schema of this.shipped.values()) schema.dispose();
    this.shipped.clear();
  }

  private shippedFor({ document, messages }: CatalogEntry, namespace?: string): CompiledSchema {
    const key = `${document.schema} ${document.root} ${namespace ?? document.namespace}`;
    let schema = this.shipped.get(key);
    if (!schema) {
      if (this.shipped.size >= MOST_SCHEMAS_KEPT) this.disposeShipped();
      // The same text as in `schemas/`, made afresh so that no file has to be found.
      schema = compile(this.engine, generateXsd(messages, namespace), document.schema);
      this.shipped.set(key, schema);
    }
    return schema;
  }
}

/** Throws an `Error` when the engine or the partner's schema cannot be loaded. */
export async function createValidator(
  catalog: Catalog,
  options: XsdOptions = {},
): Promise<XsdValidator> {
  const { schema: path, engine: name = 'libxml2-wasm' } = options;
  const engine = await loadEngine(name);
  if (path === undefined) return new Validator(catalog, engine, undefined);
  const { loadSchema } = await import('./load-schema.js');
  return new Validator(catalog, engine, compile(engine, loadSchema(path), path));
}
