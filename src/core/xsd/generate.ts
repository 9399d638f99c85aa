import { catalogOf } from '../codec/catalog.js';
import type { MessageDefinition } from '../codec/definition.js';
import {
  type AttributeNode,
  type ElementNode,
  type GroupParticle,
  isGroup,
  type Model,
  type Particle,
  resolveContent,
} from '../model/nodes.js';
import type { Scalar, SimpleType } from '../model/scalar.js';
import { TypeNames } from '../model/walk.js';
import { XML_NAMESPACE, XSD_NAMESPACE } from '../xml/namespaces.js';
import { xs } from './markup.js';
import type { SchemaFiles } from './schema-files.js';

const NOTICE =
  "<!-- Generated from bibwire's declarations. It is not the standard's own schema. -->";

function occurs(required: boolean, repeated = false): Record<string, string | undefined> {
  return { minOccurs: required ? undefined : '0', maxOccurs: repeated ? 'unbounded' : undefined };
}

function facets({
  pattern,
  enumeration = [],
  minLength,
}: Extract<SimpleType, { base: string }>): string[] {
  return [
    ...(minLength === undefined ? [] : xs('minLength', { value: String(minLength) })),
    ...(pattern === undefined ? [] : xs('pattern', { value: pattern })),
    ...enumeration.flatMap((value) => xs('enumeration', { value })),
  ];
}

/** The declarations of one namespace. Types are named, so that they can recur and be shared. */
class SchemaFile {
  readonly name: string;
  readonly namespace: string;
  private readonly fileFor: (namespace: string) => SchemaFile;
  private readonly imports = new Map<SchemaFile, string>();
  private readonly globals = new Map<string, string[]>();
  private readonly types: string[][] = [];
  private readonly names = new TypeNames<object>();
  /** Whether the type being defined is inside an unqualified element. */
  private isUnqualified = false;

  constructor(name: string, namespace: string, fileFor: (namespace: string) => SchemaFile) {
    this.name = name;
    this.namespace = namespace;
    this.fileFor = fileFor;
  }

  /** Returns the prefix that this file has for the other. */
  import(other: SchemaFile): string {
    const prefix = other.namespace === XML_NAMESPACE ? 'xml' : `n${this.imports.size + 1}`;
    if (other !== this && !this.imports.has(other)) this.imports.set(other, prefix);
    return this.imports.get(other) ?? '';
  }

  declareElement(name: string, content: Scalar | Model): void {
    const lines = xs('element', { name, type: this.typeOf(content, name) });
    if ((this.globals.get(name) ?? lines).join() !== lines.join()) {
      throw new Error(`<${name}> has two different models in ${this.namespace}.`);
    }
    this.globals.set(name, lines);
  }

  text(): string {
    const imports = [...this.imports];
    const prefixed = imports.filter(([file, prefix]) => file.namespace && prefix !== 'xml');
    const own = this.namespace || undefined;
    const attributes = {
      'xmlns:xs': XSD_NAMESPACE,
      xmlns: own === XML_NAMESPACE ? undefined : own,
      ...Object.fromEntries(prefixed.map(([file, prefix]) => [`xmlns:${prefix}`, file.namespace])),
      targetNamespace: own,
      elementFormDefault: 'qualified',
    };
    const lines = xs('schema', attributes, [
      ...imports.flatMap(([{ namespace, name }]) =>
        xs('import', { namespace: namespace || undefined, schemaLocation: name }),
      ),
      ...[...this.globals.values(), ...this.types].flat(),
    ]);
    return ['<?xml version="1.0" encoding="UTF-8"?>', NOTICE, ...lines, ''].join('\n');
  }

  private define(key: object, wanted: string, kind: string, body: () => string[]): string {
    const known = this.names.get(key);
    if (known) return known;
    const name = this.names.assign(key, wanted);
    const place = this.types.push([]) - 1;
    this.types[place] = xs(kind, { name }, body());
    return name;
  }

  private simpleType({ xsd, name }: Scalar): string {
    if (xsd === 'empty') throw new Error('An attribute or a text cannot be a flag.');
    if ('union' in xsd) {
      const memberTypes = xsd.union.map((base) => `xs:${base}`).join(' ');
      return this.define(xsd, name, 'simpleType', () => xs('union', { memberTypes }));
    }
    const base = `xs:${xsd.base}`;
    const restrictions = facets(xsd);
    if (restrictions.length === 0) return base;
    return this.define(xsd, name, 'simpleType', () => xs('restriction', { base }, restrictions));
  }

  private withText(scalar: Scalar, attributes: readonly string[]): string[] {
    return xs('simpleContent', {}, xs('extension', { base: this.simpleType(scalar) }, attributes));
  }

  private typeOf(content: Scalar | Model, wanted: string): string {
    if (content.kind === 'model') {
      return this.define(content, wanted, 'complexType', () => {
        const attributes = content.attributes.flatMap((node) => this.attribute(node));
        if (content.text) return this.withText(content.text.scalar, attributes);
        return [
          ...(content.particle.items.length ? this.particle(content.particle) : []),
          ...attributes,
        ];
      });
    }
    if (content.markup === 'allowed') return 'xs:anyType';
    if (content.xsd === 'empty') return this.define(content, content.name, 'complexType', () => []);
    if (!content.fixedAttributes) return this.simpleType(content);
    const attributes = Object.entries(content.fixedAttributes).flatMap(([name, fixed]) =>
      xs('attribute', { name, type: 'xs:string', fixed }),
    );
    return this.define(content, content.name, 'complexType', () =>
      this.withText(content, attributes),
    );
  }

  private attribute({
    name,
    scalar,
    qualified,
    required,
    default: assumed,
  }: AttributeNode): string[] {
    const use = required ? 'required' : undefined;
    if (qualified === 'xml') {
      const xml = this.fileFor(XML_NAMESPACE);
      xml.globals.set(name, xs('attribute', { name, type: 'xs:string' }));
      return xs('attribute', { ref: `${this.import(xml)}:${name}`, use });
    }
    const form = qualified && 'qualified';
    return xs('attribute', { name, type: this.simpleType(scalar), form, use, default: assumed });
  }

  private isForeign(particle: Particle): particle is Particle & ElementNode {
    return particle.kind === 'element' && (particle.namespace || this.namespace) !== this.namespace;
  }

  /** Declares an element in the file of its own namespace, and returns a reference to it. */
  private foreign({ name, content, namespace = '', otherNamespaces = [] }: ElementNode): string {
    const [prefix] = [namespace, ...otherNamespaces].map((uri) => {
      const file = this.fileFor(uri);
      file.declareElement(name, resolveContent(content));
      return this.import(file);
    });
    return `${prefix}:${name}`;
  }

  private group(group: GroupParticle, required: boolean, repeated: boolean): string[] {
    // A lax wildcard finds the typed alternatives by itself; naming them too would be ambiguous.
    const isOpen = group.kind === 'choice' && group.items.some(({ kind }) => kind === 'wildcard');
    const lines = group.items.flatMap((item) => {
      if (!isOpen || !this.isForeign(item)) return this.particle(item);
      this.foreign(item);
      return [];
    });
    return xs(group.kind, occurs(required && group.required, repeated), lines);
  }

  private particle(particle: Particle): string[] {
    if (isGroup(particle)) return this.group(particle, true, false);
    if (particle.kind === 'groups')
      return this.group(particle.model.particle, particle.required, true);
    const times = occurs(particle.required, particle.repeated);
    if (particle.kind === 'element') {
      if (particle.inferred) times.minOccurs = '0';
      if (particle.atMost) times.maxOccurs = String(particle.atMost);
    }
    if (particle.kind === 'wildcard') {
      const foreign = { namespace: '##other', processContents: 'lax' };
      return xs('any', {
        ...(particle.foreignOnly ? foreign : { processContents: 'skip' }),
        ...times,
      });
    }
    const { name, content, nillable, namespace } = particle;
    if (this.isForeign(particle)) return xs('element', { ref: this.foreign(particle), ...times });
    const outer = this.isUnqualified;
    this.isUnqualified = namespace === undefined ? outer : namespace !== this.namespace;
    const form = this.isUnqualified ? 'unqualified' : undefined;
    const type = this.typeOf(resolveContent(content), name);
    this.isUnqualified = outer;
    return xs('element', { name, type, form, nillable: nillable ? 'true' : undefined, ...times });
  }
}

function slug(namespace: string): string {
  const bare = namespace.replace(/^\w+:(?:\/\/)?(?:www\.)?/, '');
  return bare.replace(/[^\w-]+/g, '-').replace(/^-|-$/g, '') || 'no-namespace';
}

/**
 * The XSD of messages that share a schema name: one file for each namespace.
 * `namespace` stands in for that of their roots.
 */
export function generateXsd(
  messages: readonly MessageDefinition[],
  namespace?: string,
): SchemaFiles {
  const base = messages[0]?.document.schema ?? 'schema';
  const files = new Map<string, SchemaFile>();
  const fileFor = (uri: string): SchemaFile => {
    const name = files.size === 0 ? `${base}.xsd` : `${base}.${slug(uri)}.xsd`;
    const file = files.get(uri) ?? new SchemaFile(name, uri, fileFor);
    files.set(uri, file);
    return file;
  };
  for (const { document, rootModel } of catalogOf(messages)) {
    fileFor(namespace ?? document.namespace).declareElement(document.root, rootModel);
  }
  const [entry, ...others] = files.values();
  for (const other of others) entry?.import(other);
  return {
    entry: `${base}.xsd`,
    files: new Map([...files.values()].map((file) => [file.name, file.text()])),
  };
}
