import { NO_LIMITS } from '../limits.js';
import { settle } from '../string-memory.js';
import { escapeAttribute, escapeText, trimSpace } from './characters.js';
import { limitFault, type Tag, XmlFault, type XmlHandler, type XmlName } from './events.js';
import { EMPTY_SCOPE, Scope, XSI_NAMESPACE } from './namespaces.js';
import { qualifiedName } from './tags.js';
import { readXml } from './xml-reader.js';

export interface FragmentOptions {
  /** The default namespace at the place where the fragment will stand. */
  readonly context?: string;
  /** Elements in the first namespace are moved to the second. */
  readonly move?: readonly [from: string, to: string];
  /** The most characters that the fragment may have. */
  readonly limit?: number;
}

/** The prefix in an `xsi:type`, which is used although no name has it. */
function typePrefix(tag: Tag): string | undefined {
  const type = tag.attributes.find((a) => a.name === 'type' && a.namespace === XSI_NAMESPACE);
  return type && (/^([^:]+):/.exec(trimSpace(type.value))?.[1] ?? '');
}

const PIECE = 64 * 1024;

type Declarations = Map<string, string> | undefined;

/** Writes one element's events as XML that declares every namespace it uses. */
export class FragmentWriter implements XmlHandler {
  xml = '';
  private readonly options: FragmentOptions;
  private readonly ancestors: { readonly name: string; readonly outer: Scope }[] = [];
  private scope: Scope;
  private inStartTag = false;

  constructor(options: FragmentOptions = {}) {
    this.options = options;
    const { context } = options;
    this.scope = context ? new Scope(EMPTY_SCOPE, new Map([['', context]])) : EMPTY_SCOPE;
  }

  /** Whether the element that was opened first has been closed. */
  get isComplete(): boolean {
    return this.ancestors.length === 0;
  }

  open(tag: Tag): void {
    const name = qualifiedName(tag);
    const declared = this.declarationsFor(tag);
    let xml = `<${name}`;
    for (const [prefix, namespace] of declared ?? []) {
      xml += ` ${prefix ? `xmlns:${prefix}` : 'xmlns'}="${escapeAttribute(namespace)}"`;
    }
    for (const attribute of tag.attributes) {
      const { value } = attribute;
      xml += ` ${qualifiedName(attribute)}="`;
      // Escaping can make a value six times as long, which must be noticed on the way.
      for (let start = 0; start < value.length; start += PIECE) {
        xml += escapeAttribute(value.slice(start, start + PIECE));
        this.check(xml);
      }
      xml += '"';
    }
    this.append(xml);
    this.inStartTag = true;
    this.ancestors.push({ name, outer: this.scope });
    if (declared) this.scope = new Scope(this.scope, declared);
  }

  text(text: string): void {
    if (text) this.append(escapeText(text));
  }

  close(): void {
    const element = this.ancestors.pop();
    const end = this.inStartTag ? '/>' : `</${element?.name}>`;
    this.inStartTag = false;
    this.append(end);
    this.scope = element?.outer ?? this.scope;
  }

  private append(xml: string): void {
    this.xml = settle(this.xml + (this.inStartTag ? `>${xml}` : xml), this.xml.length);
    this.inStartTag = false;
    this.check(this.xml);
  }

  private check(xml: string): void {
    const { limit = Number.POSITIVE_INFINITY } = this.options;
    if (xml.length > limit) throw limitFault('The length of a raw fragment', 'text', limit);
  }

  private declarationsFor(tag: Tag): Declarations {
    let declared = this.declaring(undefined, tag, tag.prefix);
    if (tag.declaresNamespaces) {
      for (const prefix of tag.scope.declared.keys())
        declared = this.declaring(declared, tag, prefix);
    }
    if (tag.attributes.length === 0) return declared;
    for (const { prefix } of tag.attributes)
      if (prefix) declared = this.declaring(declared, tag, prefix);
    return this.declaring(declared, tag, typePrefix(tag) ?? tag.prefix);
  }

  /** Adds a prefix that a tag uses, unless it has its namespace in the fragment already. */
  private declaring(declared: Declarations, tag: Tag, prefix: string): Declarations {
    const { move } = this.options;
    const sent = prefix === tag.prefix ? tag.namespace : tag.scope.resolve(prefix);
    const namespace = move && sent === move[0] ? move[1] : sent;
    if (namespace === undefined || namespace === this.scope.resolve(prefix)) return declared;
    return (declared ?? new Map<string, string>()).set(prefix, namespace);
  }
}

/** A checked fragment, and the name of its element. */
export interface Fragment {
  readonly xml: string;
  readonly root: XmlName;
}

/**
 * Checks that `xml` is one well-formed element, and writes it again so that it means the same
 * wherever it is put. Throws a `BibwireError`; nothing is repaired.
 */
export function checkFragment(xml: string, options?: FragmentOptions): Fragment {
  const writer = new FragmentWriter(options);
  let root: XmlName | undefined;
  readXml(
    xml,
    {
      open(tag): void {
        root ??= tag;
        writer.open(tag);
      },
      text: (text) => writer.text(text),
      close: () => writer.close(),
      repair(repair): never {
        throw new XmlFault(
          'malformed',
          'It has a bare &, an HTML entity or a control character.',
          repair,
        );
      },
    },
    // The text is in memory already, and was written by the caller or read under the caller's limits.
    { limits: NO_LIMITS },
  );
  return { xml: writer.xml, root: root ?? { name: '', prefix: '', namespace: '' } };
}
