import type { Plan } from '../../model/plan.js';
import { type Data, isData } from '../../model/types.js';
import {
  escapeAttribute,
  escapeText,
  forbiddenCharacter,
  isLocalName,
} from '../../xml/characters.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../xml/namespaces.js';
import { fitRaw } from './raw.js';
import type { Site } from './site.js';
import type { Writing } from './writing.js';

function isText(value: unknown): value is string {
  return typeof value === 'string' && !forbiddenCharacter(value);
}

function placeOf(relation: string, key: unknown, index: unknown): string {
  return key === undefined ? relation : `${relation} ${String(key)} ${String(index ?? '')}`;
}

/** The `$unknown` of one object, handed out piece by piece as the writer passes each place. */
export class Leftovers {
  private readonly writing: Writing;
  private readonly site: Site;
  private readonly byPlace = new Map<string, Data[]>();

  constructor(writing: Writing, site: Site, entries: unknown) {
    this.writing = writing;
    this.site = site;
    if (!Array.isArray(entries) || !entries.every(isData)) {
      this.refuse('$unknown must be an array of objects, as decoding gives it.');
      return;
    }
    for (const entry of entries) {
      const place =
        entry.kind === 'attribute'
          ? placeOf('on', entry.in, entry.index)
          : entry.in !== undefined || entry.offset !== undefined
            ? placeOf('in', entry.in, entry.index)
            : placeOf('after', entry.after, entry.index);
      const others = this.byPlace.get(place);
      if (others) others.push(entry);
      else this.byPlace.set(place, [entry]);
    }
  }

  /** The attributes of the object's own element. Those that its value has now take precedence. */
  ownAttributes(plan: Plan, value: Data): string {
    const taken = plan.attributes
      .filter(({ key }) => value[key] !== undefined)
      .map(({ name, node }) => {
        const qualified = node.kind === 'attribute' ? node.qualified : undefined;
        const own = qualified ? this.site.namespace : '';
        return `${qualified === 'xml' ? XML_NAMESPACE : own} ${name}`;
      });
    return this.attributesAt('on', new Set(taken));
  }

  /** The attributes of a text-only child. */
  attributesOn(key: string, index: number | undefined): string {
    return this.attributesAt(placeOf('on', key, index), new Set());
  }

  /** A text, escaped, with the elements that stood in it. Without a key it is the object's own. */
  weave(text: string, key?: string, index?: number, site: Site = this.site): string {
    let xml = '';
    let written = 0;
    for (const entry of this.take(placeOf('in', key, index))) {
      let offset = Math.max(Number(entry.offset) || 0, written);
      // The text may have been changed since; never cut a character in two.
      if (/[\udc00-\udfff]/.test(text.charAt(offset))) offset++;
      xml += escapeText(text.slice(written, offset)) + this.content(entry, site);
      written = offset;
    }
    return xml + escapeText(text.slice(written));
  }

  /** What followed a child. Without a key, what came before all of them. */
  after(key?: string, index?: number): string {
    return this.lines(this.take(placeOf('after', key, index)));
  }

  /** The elements and texts whose place is no longer in the value. */
  rest(): string {
    const entries = [...this.byPlace.values()].flat();
    return this.lines(entries.filter(({ kind }) => kind !== 'attribute'));
  }

  private take(place: string): Data[] {
    const entries = this.byPlace.get(place) ?? [];
    this.byPlace.delete(place);
    return entries;
  }

  private refuse(message: string): string {
    this.writing.fault('invalid-value', message, this.site.pathTo('$unknown'));
    return '';
  }

  private lines(entries: readonly Data[]): string {
    return entries.map((entry) => this.site.margin + this.content(entry, this.site)).join('');
  }

  private content({ kind, value, xml }: Data, site: Site): string {
    if (kind === 'text' && isText(value)) return escapeText(value);
    if (kind !== 'element')
      return this.refuse('An entry of $unknown is no element, attribute or text.');
    return fitRaw(this.writing, site, xml, this.site.pathTo('$unknown'))?.xml ?? '';
  }

  private attributesAt(place: string, taken: Set<string>): string {
    let xml = '';
    for (const { name, namespace, value } of this.take(place)) {
      const isName = typeof name === 'string' && isLocalName(name) && name !== 'xmlns';
      if (!isName || !isText(namespace) || namespace === XMLNS_NAMESPACE || !isText(value)) {
        return this.refuse('An attribute in $unknown needs a name, a namespace and a value.');
      }
      if (taken.has(`${namespace} ${name}`)) continue;
      taken.add(`${namespace} ${name}`);
      let prefix = namespace === XML_NAMESPACE ? 'xml:' : '';
      if (namespace && !prefix) {
        prefix = `_${taken.size}:`;
        xml += ` xmlns:_${taken.size}="${escapeAttribute(namespace)}"`;
      }
      xml += ` ${prefix}${name}="${escapeAttribute(value)}"`;
    }
    return xml;
  }
}
