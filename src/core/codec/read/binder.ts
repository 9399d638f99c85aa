import type { Path } from '../../issues.js';
import type { State } from '../../model/automaton.js';
import type { Model } from '../../model/nodes.js';
import { planIn, planOf } from '../../model/plan.js';
import type { Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import { type Data, isData } from '../../model/types.js';
import { settle } from '../../string-memory.js';
import { isBlank, trimSpace } from '../../xml/characters.js';
import { type Guide, limitFault, type Tag, type XmlHandler } from '../../xml/events.js';
import { FragmentWriter } from '../../xml/fragment.js';
import type { Passage } from '../../xml/passage.js';
import { attributeOf } from '../../xml/tree.js';
import type { Declarations } from '../rules.js';
import { readAttributes, readLeafAttributes } from './attributes.js';
import { complete } from './completion.js';
import { Frame, SINGLE } from './frame.js';
import { closeLeaf, type Leaf, usualValue } from './leaf.js';
import {
  bareTextName,
  identify,
  isInNamespace,
  namespaceFor,
  nextState,
  oftenInside,
  omittedWrapper,
  ownSentAsElement,
} from './matching.js';
import { advance, continues, ownerIn } from './ordering.js';
import type { Reading } from './reading.js';
import { dropIfEmpty, Salvage } from './salvage.js';
import { Screen } from './screen.js';
import {
  type Capture,
  captureMarkup,
  captureRepeat,
  captureUnknown,
  captureWildcard,
  keepStrayText,
  reportLikeness,
} from './strays.js';
import { readValue } from './values.js';

const NONE: readonly State[] = [];

export interface FrameListener {
  /** Whether a child of the root would begin a second message. */
  isSecondMessage(slot: Slot): boolean;
  /** Whether it must see the frame of a child, even of one that has only a text. */
  awaits(slot: Slot): boolean;
  /** What a rule will hold the frame's raw XML to. */
  declaredIn(frame: Frame): Declarations | undefined;
  /** A frame has begun; its attributes are read next. */
  opened(frame: Frame): void;
  /** The root element ends, and is about to be checked. */
  ending(root: Frame): void;
  /** A frame's value is complete. */
  closed(frame: Frame): void;
}

/** Builds a value from the events inside a root element, by the root's model. */
export class Binder implements XmlHandler, Guide<State> {
  readonly root: Frame;
  private readonly reading: Reading;
  private readonly listener: FrameListener;
  private frame: Frame;
  private hasEnded = false;
  private salvage: Salvage | undefined = undefined;
  private openLeaf: Leaf | undefined = undefined;
  private screen: Screen | undefined = undefined;
  private raw: { readonly writer: FragmentWriter; readonly capture: Capture } | undefined =
    undefined;

  constructor(
    reading: Reading,
    listener: FrameListener,
    model: Model,
    tag: Tag,
    namespace: string,
  ) {
    this.reading = reading;
    this.listener = listener;
    this.root = new Frame(reading, undefined, undefined, planOf(model), tag, namespace, false);
    this.frame = this.root;
    this.root.entry = reading.positions.add(0, '', SINGLE, tag.passage, tag.offset);
    this.readStartTag(this.root);
  }

  /** The way to the value that is being read. */
  get path(): Path {
    return this.openLeaf
      ? this.openLeaf.frame.pathTo(this.openLeaf.slot, this.openLeaf.index)
      : this.frame.path();
  }

  /** Whether the text being read could be a password: it is one or is beside one, or nothing is known of it. */
  get mayBeSecret(): boolean {
    return (
      this.raw !== undefined ||
      (this.openLeaf ? this.openLeaf.scalar.secret === true : this.frame.plan.hasSecret)
    );
  }

  expected(): readonly State[] | undefined {
    const { frame } = this;
    const { element } = frame;
    if (this.openLeaf || this.raw || element.text !== '' || element.plan.children.length === 0)
      return undefined;
    if (this.reading.dispensable || this.hasEnded || element.wrappers) return undefined;
    return frame.strayed ? NONE : frame.state.next;
  }

  leaf(
    state: State,
    text: string,
    attribute: string | undefined,
    passage: Passage,
    at: number,
  ): boolean {
    const { frame, reading } = this;
    const slot = state.label;
    if (!slot || (slot.model && this.listener.awaits(slot))) return false;
    const value = usualValue(reading, frame, slot, text, attribute);
    if (value === undefined) return false;
    const index = frame.nextIndex(slot);
    frame.state = state;
    reading.positions.add(frame.depth + 1, slot.key, index, passage, at);
    frame.store(slot, index, value);
    return true;
  }

  openExpected(state: State, tag: Tag): void {
    const slot = state.label;
    if (slot && isInNamespace(slot, tag, this.frame)) {
      this.frame.state = state;
      this.enter(slot, tag);
    } else this.open(tag);
  }

  open(tag: Tag): void {
    if (this.reading.dispensable) this.salvage?.record(tag);
    if (this.screen?.isClean) this.screen.open(tag);
    if (this.raw) this.raw.writer.open(tag);
    else if (this.openLeaf) this.capture(tag, captureMarkup(this.reading, this.openLeaf, tag));
    else {
      if (this.frame.element.text !== '') this.flushText();
      const state = nextState(this.frame, tag);
      if (state?.label) {
        this.frame.state = state;
        this.enter(state.label, tag);
      } else this.openIrregular(tag);
    }
  }

  text(text: string): void {
    if (this.reading.dispensable) this.salvage?.record(text);
    const holder = this.openLeaf ?? this.frame.element;
    if (this.screen?.isClean) this.screen.text(text);
    if (this.raw) this.raw.writer.text(text);
    else if (holder.text !== '') {
      holder.text = settle(holder.text + text, holder.text.length);
      const limit = this.reading.limits.text;
      if (holder.text.length > limit) throw limitFault('The length of a text', 'text', limit);
    } else if (this.openLeaf || this.frame.plan.children.length === 0 || !isBlank(text)) {
      holder.text = text;
    }
  }

  close(): void {
    const { raw, openLeaf: leaf } = this;
    if (this.reading.dispensable) this.salvage?.record(null);
    if (raw) {
      raw.writer.close();
      if (this.screen?.isClean) this.screen.close();
      if (!raw.writer.isComplete) return;
      if (!this.screen?.isClean) this.frame.hasDoubtfulXml = true;
      this.screen = undefined;
      this.raw = undefined;
      raw.capture.done(raw.writer.xml);
    } else if (leaf) {
      this.openLeaf = undefined;
      closeLeaf(this.reading, leaf);
    } else if (this.frame.element.wrappers) this.frame.element.wrappers--;
    else {
      const { element } = this.frame;
      if (element.plan.text) this.readOwnText(element, element.plan.text);
      else if (element.text !== '') this.flushText();
      while (this.frame !== element) this.leave();
      if (element === this.root) this.listener.ending(element);
      this.leave();
      this.hasEnded = element === this.root;
    }
  }

  private capture(tag: Tag, capture: Capture): void {
    const writer = new FragmentWriter({ move: capture.move, limit: this.reading.limits.text });
    this.raw = { writer, capture };
    writer.open(tag);
  }

  /** Begins a child of the current frame. */
  private enter(slot: Slot, tag: Tag): void {
    const { frame, reading } = this;
    if (slot.scalar) this.enterLeaf(frame, slot, slot.scalar, tag);
    else if (slot.model) {
      const namespace = namespaceFor(slot, tag, frame);
      this.push(
        new Frame(reading, frame, slot, planIn(slot, slot.model), tag, namespace, false),
        tag,
      );
      if (slot.oftenEmpty) this.frame.forgive = reading.checkpoint();
      if (this.frame.lenient) {
        this.salvage ??= new Salvage(reading);
        this.salvage.opened(this.frame);
      }
      this.readStartTag(this.frame);
    } else {
      const capture = captureWildcard(reading, frame, slot, tag);
      const declared = capture.move ? undefined : this.listener.declaredIn(frame);
      this.screen = declared && new Screen(reading, declared);
      this.screen?.open(tag);
      this.capture(tag, capture);
    }
  }

  private enterLeaf(frame: Frame, slot: Slot, declared: Scalar, tag: Tag): void {
    const { reading } = this;
    const index = frame.nextIndex(slot);
    const scalar = reading.chooseScalar(declared);
    const leaf: Leaf = { frame, slot, scalar, index, at: tag, text: '', isNil: false };
    reading.positions.add(frame.depth + 1, slot.key, index, tag.passage, tag.offset);
    if (tag.attributes.length) leaf.isNil = readLeafAttributes(reading, leaf, tag);
    this.openLeaf = leaf;
  }

  private push(frame: Frame, at: Tag): void {
    const { parent, slot, index } = frame;
    if (parent && slot) {
      // In its parent from the start, so that `partial` has it if the document breaks off.
      parent.store(slot, index, frame.value);
      frame.entry = this.reading.positions.add(frame.depth, slot.key, index, at.passage, at.offset);
    }
    frame.damageBefore = this.reading.damage;
    this.frame = frame;
    this.listener.opened(frame);
  }

  private readStartTag(frame: Frame): void {
    const { plan, tag } = frame;
    if (plan.namespace) frame.value[plan.namespace.key] = frame.namespace;
    if (tag.attributes.length || plan.attributes.length) readAttributes(this.reading, frame);
  }

  private leave(): void {
    const { frame, reading } = this;
    let isGone = false;
    if (frame.forgive) isGone = dropIfEmpty(reading, frame);
    else complete(reading, frame);
    if (frame === reading.dispensable && this.salvage?.closed()) isGone = true;
    if (!isGone) this.listener.closed(frame);
    this.frame = frame.parent ?? frame;
  }

  private enterGroup(slot: Slot, model: Model, at: Tag, value?: Data): void {
    const { frame } = this;
    this.push(
      new Frame(this.reading, frame, slot, planOf(model), frame.tag, frame.namespace, true, value),
      at,
    );
  }

  /** A tag that is not simply the next child: in a group, misplaced, misspelt or unknown. */
  private openIrregular(tag: Tag): void {
    const { reading } = this;
    const { element } = this.frame;
    const slot = identify(element, tag) ?? this.unwrapped(element, tag);
    if (slot) {
      // An envelope holds one message; the value has no key for a second.
      const isSecondMessage = element === this.root && this.listener.isSecondMessage(slot);
      if (isSecondMessage || !this.place(slot, tag)) {
        this.capture(tag, captureRepeat(reading, this.frame, slot, tag));
        return;
      }
      if (slot.node.kind === 'element') reportLikeness(reading, this.frame, slot, tag);
      this.enter(slot, tag);
      return;
    }
    if (this.openDisplaced(element, tag)) return;
    const own = ownSentAsElement(element, tag);
    element.hasStrays = true;
    if (!own?.scalar) this.capture(tag, captureUnknown(reading, element, tag));
    else if (element.has(own)) this.capture(tag, captureRepeat(reading, element, own, tag));
    else {
      const role = own === element.plan.text ? 'the text' : 'an attribute';
      const message = `<${tag.name}> was read as ${role} of ${element.label}, which it must be.`;
      reading.deviation('repaired-value', message, element.pathTo(own), tag, tag.name);
      this.enterLeaf(element, own, own.scalar, tag);
    }
  }

  /** Takes a sender's own wrapper, or a child that belongs beside `element` rather than in it. */
  private openDisplaced(element: Frame, tag: Tag): boolean {
    const { reading } = this;
    const { parent, label } = element;
    if (oftenInside(element, tag.name).length && tag.attributes.length === 0) {
      const message = `<${tag.name}> is not an element of ${label}; what it holds was read without it.`;
      reading.deviation('repaired-value', message, element.path(), tag, tag.name);
      element.wrappers++;
      return true;
    }
    const slot =
      parent && oftenInside(parent, element.tag.name).find(({ name }) => name === tag.name);
    if (!parent || !slot?.scalar || parent.has(slot)) return false;
    const message = `<${tag.name}> was read as part of ${parent.label}; it must not be in ${label}.`;
    reading.deviation('repaired-value', message, parent.pathTo(slot), tag, tag.name);
    parent.strayed = true;
    parent.explained = true;
    this.enterLeaf(parent, slot, slot.scalar, tag);
    return true;
  }

  /** Ends and begins rounds of groups until `slot` has its frame. False if it is taken already. */
  private place(slot: Slot, at: Tag): boolean {
    while (this.frame !== this.frame.element && !continues(this.frame, slot)) {
      // The wrapper that a sender left out stays open for all its children.
      if (this.frame.slot?.node.kind === 'element' && ownerIn(this.frame.plan, slot)) break;
      this.leave();
    }
    for (;;) {
      const owner = ownerIn(this.frame.plan, slot) ?? slot;
      const { frame } = this;
      if (owner.repeated ? frame.nextIndex(owner) >= owner.atMost : frame.has(owner)) return false;
      advance(this.reading, this.frame, owner, at);
      if (owner.node.kind !== 'groups') return true;
      this.enterGroup(owner, owner.node.model, at);
    }
  }

  /** Supplies the wrapper that a sender left out, and returns the tag's slot inside it. */
  private unwrapped(element: Frame, tag: Tag): Slot | undefined {
    const wrapper = omittedWrapper(element, tag);
    if (!wrapper?.model) return undefined;
    while (this.frame !== element && this.frame.slot !== wrapper) this.leave();
    if (this.frame === element) {
      const earlier = element.value[wrapper.key];
      const message = `<${tag.name}> was read as part of <${wrapper.name}>, which must enclose it.`;
      this.reading.deviation('repaired-value', message, element.pathTo(wrapper), tag, tag.name);
      if (!earlier) advance(this.reading, element, wrapper, tag);
      this.enterGroup(wrapper, wrapper.model, tag, isData(earlier) ? earlier : undefined);
    }
    return identify(this.frame, tag);
  }

  private readOwnText(frame: Frame, slot: Slot): void {
    const { reading } = this;
    const { text, tag, label } = frame;
    const wrapper = frame.plan.model.text?.oftenElement;
    if (frame.has(slot)) {
      if (isBlank(text)) return;
      const message = `${label} has both <${wrapper}> and a text, which was set aside.`;
      frame.keep({ kind: 'text', value: text, offset: 0 });
      reading.fault('conflict', message, frame.pathTo(slot), tag);
    } else if (
      wrapper &&
      (frame.hasStrays || attributeOf(tag, wrapper) !== undefined) &&
      isBlank(text)
    ) {
      // Whatever it says stands elsewhere, so an empty text is not what was meant.
      reading.fault(
        'missing',
        `${label} lacks its text, which is required.`,
        frame.pathTo(slot),
        tag,
      );
    } else this.readText(frame, slot, text);
  }

  private readText(frame: Frame, slot: Slot, text: string): void {
    if (!slot.scalar) return;
    const index = frame.nextIndex(slot);
    const scalar = this.reading.chooseScalar(slot.scalar);
    const value = readValue(this.reading, { frame, slot, scalar, index, at: frame.tag }, text);
    if (value !== undefined) frame.store(slot, index, value);
  }

  /** Deals with text that stands where only elements may. */
  private flushText(): void {
    const { element } = this.frame;
    if (element.plan.text) return;
    const text = trimSpace(element.text);
    element.text = '';
    const { tag } = element;
    const name = text === '' ? undefined : bareTextName(element);
    const slot = name === undefined ? undefined : identify(element, { ...tag, name });
    if (slot && this.place(slot, tag)) {
      const message = `The text in ${element.label} was read as <${name}>, which must enclose it.`;
      this.reading.deviation('repaired-value', message, element.path(), tag, text);
      this.readText(this.frame, slot, text);
    } else keepStrayText(this.reading, element, text);
  }
}
