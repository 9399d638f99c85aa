import type { Path } from '../core/issues.js';
import { type Data, isData } from '../core/model/types.js';
import { childElements, parseTree, type XmlElement } from '../core/xml/tree.js';

/** An element of a vendor's namespace is not NCIP's, whatever its name. */
const NCIP_NAMESPACE = /^$|niso\.org/;

/** One name for an element in both versions, in any letter case. */
function folded(name: string): string {
  return name.toLowerCase().replace(/^unique/, '');
}

/** The objects in a list that may be absent. */
export function objectsOf(list: unknown): Data[] {
  return Array.isArray(list) ? list.filter(isData) : [];
}

/**
 * An element as a partner sent it, in either version. Its children are found by name, whether the
 * model took them or they went to `$unknown`, as a second occurrence or the other version's does.
 */
export abstract class Sent {
  /** In small letters, and without version 1's `Unique`. */
  readonly name: string;
  /** Where it is in the message's value. All that is inside raw XML has the path of that XML. */
  readonly path: Path;
  private known: readonly Sent[] | undefined = undefined;

  constructor(name: string, path: Path) {
    this.name = folded(name);
    this.path = path;
  }

  /** Its own text, blank or not. */
  protected abstract get ownText(): string | undefined;
  protected abstract readChildren(): Sent[];

  get children(): readonly Sent[] {
    this.known ??= this.readChildren();
    return this.known;
  }

  /** The text of a text-only element or of a code, blank or not. */
  get content(): string | undefined {
    return this.all('Value')[0]?.ownText ?? this.ownText;
  }

  /** The same, unless it is blank. */
  get text(): string | undefined {
    const { content } = this;
    return content?.trim() ? content : undefined;
  }

  /** The URI of a code's list. */
  get scheme(): string | undefined {
    return this.all('Scheme')[0]?.ownText;
  }

  /** Every element at a path of names, such as `UserId/AgencyId`. */
  all(path: string): Sent[] {
    let found: Sent[] = [this];
    for (const name of path.split('/').map(folded)) {
      found = found.flatMap(({ children }) => children.filter((child) => child.name === name));
    }
    return found;
  }

  /** The texts at any of the paths that are not blank. */
  texts(...paths: readonly string[]): string[] {
    return paths.flatMap((path) => this.all(path).flatMap(({ text }) => text ?? []));
  }

  /** Every text in it that is not blank, at any depth. */
  allTexts(): string[] {
    const own = this.ownText?.trim();
    return [...(own ? [own] : []), ...this.children.flatMap((child) => child.allTexts())];
  }
}

/** An element that was kept as XML. It is parsed when it is looked into. */
export class SentXml extends Sent {
  private source: XmlElement | string;

  constructor(name: string, source: XmlElement | string, path: Path) {
    super(name, path);
    this.source = source;
  }

  private get element(): XmlElement {
    if (typeof this.source === 'string') this.source = parseTree(this.source);
    return this.source;
  }

  protected get ownText(): string {
    return this.element.content
      .filter((part) => typeof part === 'string')
      .join('')
      .trim();
  }

  override get scheme(): string | undefined {
    return this.element.attributes.find(({ name }) => name === 'Scheme')?.value ?? super.scheme;
  }

  protected readChildren(): Sent[] {
    return childElements(this.element).map((child) => new SentXml(child.name, child, this.path));
  }
}

/** An element that the model took, or a whole message. */
export class SentValue extends Sent {
  private readonly value: unknown;

  constructor(value: unknown, name = '', path: Path = []) {
    super(name, path);
    this.value = value;
  }

  protected get ownText(): string | undefined {
    const { value } = this;
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    if (value instanceof Date) return value.toJSON() ?? undefined;
    const strays = objectsOf(isData(value) && value.$unknown).filter(({ kind }) => kind === 'text');
    return strays.length ? strays.map((stray) => String(stray.value).trim()).join(' ') : undefined;
  }

  protected readChildren(): Sent[] {
    return Object.entries(isData(this.value) ? this.value : {}).flatMap(([key, child]) => {
      if (child === undefined) return [];
      if (!Array.isArray(child)) return new SentValue(child, key, [...this.path, key]);
      return child.flatMap((item, index) => this.entry(key, item, [...this.path, key, index]));
    });
  }

  private entry(key: string, item: unknown, path: Path): Sent[] {
    if (key === 'elements') {
      const element = parseTree(String(item));
      return NCIP_NAMESPACE.test(element.namespace)
        ? [new SentXml(element.name, element, path)]
        : [];
    }
    if (key !== '$unknown') return [new SentValue(item, key, path)];
    if (!isData(item) || item.kind !== 'element' || item.envelope) return [];
    const isOurs = this.name === 'problem' || NCIP_NAMESPACE.test(String(item.namespace));
    return isOurs ? [new SentXml(String(item.name), String(item.xml), path)] : [];
  }
}
