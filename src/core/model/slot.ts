import { type Spelling, spellingOf } from '../xml/codes.js';
import { type FieldNode, type Keyed, type Model, resolveContent } from './nodes.js';
import type { Scalar } from './scalar.js';

/** One key of a value, with what the reader and the writer need, in one shape for speed. */
export class Slot {
  readonly node: Keyed<FieldNode>;
  readonly key: string;
  /** The element's or attribute's name. Empty for other slots. */
  readonly name: string;
  readonly spelling: Spelling;
  /** An element's own namespace, if it does not take its parent's. */
  readonly namespace: string | undefined;
  readonly repeated: boolean;
  readonly atMost: number;
  readonly lenient: boolean;
  readonly oftenEmpty: boolean;
  readonly scalar: Scalar | undefined;
  readonly model: Model | undefined;
  /** Whether some valid content lacks it. */
  omittable: boolean;
  /** Its number among the slots of its plan. */
  place = 0;
  /** The model's plan, once `planIn` has needed it. */
  compiled: unknown = undefined;

  constructor(node: Keyed<FieldNode>) {
    const content =
      node.kind === 'element'
        ? resolveContent(node.content)
        : 'scalar' in node
          ? node.scalar
          : node.kind === 'groups'
            ? node.model
            : undefined;
    this.node = node;
    this.key = node.key;
    this.name = 'name' in node ? node.name : '';
    this.spelling = spellingOf(this.name);
    this.namespace = node.kind === 'element' ? node.namespace : undefined;
    this.repeated = 'repeated' in node && node.repeated;
    this.lenient = 'lenient' in node && node.lenient === true;
    this.atMost = (node.kind === 'element' && node.atMost) || (this.repeated ? Infinity : 1);
    this.oftenEmpty = node.kind === 'element' && node.oftenEmpty === true;
    this.scalar = content?.kind === 'scalar' ? content : undefined;
    this.model = content?.kind === 'model' ? content : undefined;
    this.omittable = 'required' in node && !node.required;
  }
}

/** The message inside an envelope has a key like this, which paths and values do not show. */
export const BODY_MARK = '$';

export function isBodyKey(key: string | number): boolean {
  return typeof key === 'string' && key.startsWith(BODY_MARK);
}
