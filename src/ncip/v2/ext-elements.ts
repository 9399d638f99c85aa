import { type Codec, defineMessage } from '../../core/codec/index.js';
import { refusal } from '../../core/error.js';
import type { Issue } from '../../core/issues.js';
import { type Input, one, type RawXml, sequence } from '../../core/model/index.js';
import type { Content } from '../../core/model/nodes.js';
import { allSlots } from '../../core/model/walk.js';
import { closedCodes } from '../../core/values/index.js';
import { describeValue } from '../../core/wording.js';
import { childElements, parseTree, serializeTree, type XmlElement } from '../../core/xml/tree.js';
import { document, NCIP2_NAMESPACE } from '../models/v2/document.js';
import { ncip2Codecs } from './codecs.js';
import type { Ncip2MessageName, Ncip2Messages } from './messages.js';

/** The values of `UserElementEnum`, which the schema declares and gives no place outside `Ext`. */
const USER_ELEMENTS = [
  'loaned items',
  'previous user id',
  'requested items',
  'user fiscal account',
] as const;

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

let contents: Map<string, Content> | undefined;

/** The schema declares each name once, so a name has the same content wherever it occurs. */
function contentsByName(): ReadonlyMap<string, Content> {
  if (!contents) {
    contents = new Map([['UserElementEnum', closedCodes('user-elements', USER_ELEMENTS)]]);
    for (const { node } of allSlots(ncip2Codecs.map((codec) => codec['~definition'].model))) {
      if (node.kind === 'element') contents.set(node.name, node.content);
    }
  }
  return contents;
}

type Holder = Codec<'ncip2.Ext', { element: unknown }>;

const holders = new Map<string, Holder>();

/** The codec of an `Ext` that holds one element of the given name. */
function holderOf(name: string): Holder {
  const content = contentsByName().get(name);
  if (!content) {
    const message = `NCIP 2 has no element ${describeValue(name)} below its messages.`;
    throw refusal('unknown-element', message);
  }
  const holder: Holder =
    holders.get(name) ??
    defineMessage({
      type: 'ncip2.Ext',
      document: { ...document, root: 'Ext' },
      model: sequence({ element: one(name, content) }),
    });
  holders.set(name, holder);
  return holder;
}

/** Senders who leave the namespace off a message leave it off in `Ext` too. */
export function isNcipElement({
  name,
  namespace,
}: Pick<XmlElement, 'name' | 'namespace'>): boolean {
  return (namespace === NCIP2_NAMESPACE || namespace === '') && contentsByName().has(name);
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
  const holder = holderOf(name);
  const found = (ext?.elements ?? []).flatMap((xml) => find(parseTree(xml), name));
  return found.map((element) => {
    const xml = `<Ext xmlns="${NCIP2_NAMESPACE}">${serializeTree(element)}</Ext>`;
    const { value, issues } = holder.decode(xml);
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
  const ext = parseTree(holderOf(name).encode({ element: value }));
  return childElements(ext).map(serializeTree).join('');
}
