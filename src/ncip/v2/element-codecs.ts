import { type Codec, defineMessage } from '../../core/codec/index.js';
import { refusal } from '../../core/error.js';
import { one, sequence } from '../../core/model/index.js';
import { type Model, resolveContent } from '../../core/model/nodes.js';
import type { Scalar } from '../../core/model/scalar.js';
import { allSlots } from '../../core/model/walk.js';
import { closedCodes } from '../../core/values/index.js';
import { describeValue } from '../../core/wording.js';
import { serializeTree, type XmlElement } from '../../core/xml/tree.js';
import { document, NCIP2_NAMESPACE } from '../models/v2/document.js';

/** The values of `UserElementEnum`, which the schema declares and gives no place outside `Ext`. */
export const USER_ELEMENTS = [
  'loaned items',
  'previous user id',
  'requested items',
  'user fiscal account',
] as const;

type Holder = Codec<'ncip2.Ext', { element: unknown }>;

/** NCIP's own elements, each on its own, as they stand in an `Ext`. */
export class ElementCodecs {
  private readonly messages: readonly Model[];
  private readonly holders = new Map<string, Holder>();
  private known: ReadonlyMap<string, Scalar | Model> | undefined = undefined;

  constructor(messages: readonly Model[]) {
    this.messages = messages;
  }

  /** The schema declares each name once, so a name has the same content wherever it occurs. */
  private get contents(): ReadonlyMap<string, Scalar | Model> {
    this.known ??= new Map([
      ['UserElementEnum', closedCodes('user-elements', USER_ELEMENTS)],
      ...[...allSlots(this.messages)].flatMap(({ node }): [string, Scalar | Model][] =>
        node.kind === 'element' ? [[node.name, resolveContent(node.content)]] : [],
      ),
    ]);
    return this.known;
  }

  /** Senders who leave the namespace off a message leave it off in `Ext` too. */
  contentOf({
    name,
    namespace,
  }: Pick<XmlElement, 'name' | 'namespace'>): Scalar | Model | undefined {
    return namespace === NCIP2_NAMESPACE || namespace === '' ? this.contents.get(name) : undefined;
  }

  has(element: Pick<XmlElement, 'name' | 'namespace'>): boolean {
    return this.contentOf(element) !== undefined;
  }

  /** The codec of an `Ext` that holds one element of the given name. */
  holderOf(name: string): Holder {
    const content = this.contents.get(name);
    if (!content) {
      const message = `NCIP 2 has no element ${describeValue(name)} below its messages.`;
      throw refusal('unknown-element', message);
    }
    const holder: Holder =
      this.holders.get(name) ??
      defineMessage({
        type: 'ncip2.Ext',
        document: { ...document, root: 'Ext' },
        model: sequence({ element: one(name, content) }),
      });
    this.holders.set(name, holder);
    return holder;
  }
}

/** The document that an element's holder reads. */
export function inHolder(element: XmlElement): string {
  return `<Ext xmlns="${NCIP2_NAMESPACE}">${serializeTree(element)}</Ext>`;
}
