import type { State } from '../../model/automaton.js';
import type { Model } from '../../model/nodes.js';
import { type Plan, planOf } from '../../model/plan.js';
import type { Scalar } from '../../model/scalar.js';
import { isBlank } from '../../xml/characters.js';
import type { Tag, XmlHandler } from '../../xml/events.js';
import type { Declarations } from '../rules.js';
import { readSound } from './leaf.js';
import type { Reading } from './reading.js';

/** An open element. One that has no declaration has neither a plan nor a scalar. */
interface Level {
  readonly tag: Tag;
  readonly plan: Plan | undefined;
  readonly scalar: Scalar | undefined;
  state: State | undefined;
  text: string;
}

/**
 * Watches raw XML go by, and tells whether all declared elements in it are plainly valid. It gives
 * up at the first doubt, which a rule then looks into by reading the XML a second time.
 */
export class Screen implements XmlHandler {
  isClean = true;
  private readonly levels: Level[] = [];
  private readonly reading: Reading;
  private readonly declared: Declarations;

  constructor(reading: Reading, declared: Declarations) {
    this.reading = reading;
    this.declared = declared;
  }

  open(tag: Tag): void {
    const content = this.contentOf(tag);
    const plan = content?.kind === 'model' ? planOf(content) : undefined;
    const scalar = content?.kind === 'scalar' ? content : plan?.text?.scalar;
    this.levels.push({ tag, plan, scalar, state: plan?.start, text: '' });
    if (content && !this.hasSoundAttributes(tag, plan)) this.isClean = false;
  }

  text(text: string): void {
    const level = this.levels.at(-1);
    if (level?.scalar && level.text === '') level.text = text;
    else if (level?.scalar || (level?.plan && !isBlank(text))) this.isClean = false;
  }

  close(): void {
    const { state, scalar, text = '' } = this.levels.pop() ?? {};
    if (state?.final === false || (scalar && readSound(this.reading, scalar, text) === undefined)) {
      this.isClean = false;
    }
  }

  private contentOf(tag: Tag): Scalar | Model | undefined {
    const parent = this.levels.at(-1);
    if (!parent?.plan && !parent?.scalar) return this.declared(tag);
    for (const state of parent.state?.next ?? []) {
      const slot = state.label;
      const isAny = slot?.node.kind === 'wildcard' && !slot.node.foreignOnly;
      const isNamed = slot?.name === tag.name && tag.namespace === parent.tag.namespace;
      if (!slot || !(isAny || isNamed)) continue;
      if (slot.namespace !== undefined || (slot.repeated && slot.atMost < Infinity)) break;
      parent.state = state;
      return isAny ? this.declared(tag) : (slot.scalar ?? slot.model);
    }
    this.isClean = false;
    return undefined;
  }

  /** Only an element with one optional attribute at most is judged. */
  private hasSoundAttributes({ attributes, namespace }: Tag, plan: Plan | undefined): boolean {
    const [sent, slot] = [attributes[0], plan?.attributes[0]];
    if (attributes.length > 1 || plan?.attributes.some(({ omittable }) => !omittable)) return false;
    if (!sent) return true;
    const isQualified = slot?.node.kind === 'attribute' && slot.node.qualified === 'element';
    return (
      slot?.name === sent.name &&
      sent.namespace === (isQualified ? namespace : '') &&
      readSound(this.reading, slot.scalar, sent.value) !== undefined
    );
  }
}
