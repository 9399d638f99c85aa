import type { Issue } from '../../core/issues.js';
import type { Input, RawXml } from '../../core/model/index.js';
import { childElements, parseTree, serializeTree, type XmlElement } from '../../core/xml/tree.js';
import { elementCodecs } from './codecs.js';
import { inHolder, type USER_ELEMENTS } from './element-codecs.js';
import type { Ncip2MessageName, Ncip2Messages } from './messages.js';

/** The keys of a value that stand for no element of their own name. */
type OtherKey = '$unknown' | 'version' | 'scheme' | 'value' | 'elements' | 'levelExt';

type Item<V> = V extends readonly (infer One)[] ? One : V;

type Entry<Key extends string, V> = [V] extends [never]
  ? never
  : { name: Capitalize<Key>; value: V } | Descendants<V>;

/** The name and the value of each element that can occur below a value. */
type Descendants<T> = T extends string | number | boolean
  ? never
  : {
      [Key in keyof T & string]: Key extends OtherKey
        ? never
        : Entry<Key, Item<NonNullable<T[Key]>>>;
    }[keyof T & string];

/** The value of each element that can occur in an NCIP 2 message, by its name. */
export type Ncip2Elements = {
  [E in Descendants<Ncip2Messages[Ncip2MessageName]> as E['name']]: E['value'];
} & { UserElementEnum: (typeof USER_ELEMENTS)[number] };

export interface ReadExtOptions {
  /** Receives what was repaired or unknown in the elements that were read. */
  readonly onWarning?: (issue: Issue) => void;
}

/** Whether an element is one of NCIP's own. */
export function isNcipElement(element: Pick<XmlElement, 'name' | 'namespace'>): boolean {
  return elementCodecs.has(element);
}

function find(element: XmlElement, name: string): XmlElement[] {
  if (isNcipElement(element)) return element.name === name ? [element] : [];
  return childElements(element).flatMap((child) => find(child, name));
}

/**
 * The values of NCIP's own elements of one name in an `Ext`, also those that a vendor's elements
 * wrap. Throws a `BibwireError` if one of them has an error.
 */
export function readExt<Name extends keyof Ncip2Elements>(
  ext: { readonly elements?: readonly RawXml[] } | undefined,
  name: Name,
  options?: ReadExtOptions,
): Ncip2Elements[Name][];
export function readExt(
  ext: { readonly elements?: readonly RawXml[] } | undefined,
  name: string,
  { onWarning }: ReadExtOptions = {},
): unknown[] {
  const holder = elementCodecs.holderOf(name);
  const found = (ext?.elements ?? []).flatMap((xml) => find(parseTree(xml), name));
  return found.map((element) => {
    const { value, issues } = holder.decode(inHolder(element));
    for (const issue of issues) onWarning?.(issue);
    return value.element;
  });
}

/** One of NCIP's own elements as XML for an `Ext`. Throws a `BibwireError` for an invalid value. */
export function extElement<Name extends keyof Ncip2Elements>(
  name: Name,
  value: Input<Ncip2Elements[Name]>,
): RawXml;
export function extElement(name: string, value: unknown): RawXml {
  return rawElement(name, value);
}

/** As `extElement`, for a name that is known only at run time. */
export function rawElement(name: string, value: unknown): RawXml {
  const ext = parseTree(elementCodecs.holderOf(name).encode({ element: value }));
  return childElements(ext).map(serializeTree).join('');
}
