import type { Path } from '../../issues.js';
import type { State } from '../../model/automaton.js';
import type { Plan } from '../../model/plan.js';
import { isBodyKey, type Slot } from '../../model/slot.js';
import type { Data, Unknown } from '../../model/types.js';
import type { Tag } from '../../xml/events.js';

/** The index of a child that does not repeat. */
export const SINGLE = -1;

/**
 * In place of `[…]`. After one large document V8 would put all later arrays of a literal among the
 * long-lived objects, where they keep small messages' values alive, and slow their reading by a fifth.
 */
function listWith(...items: unknown[]): unknown[] {
  return items;
}

/** Bounds what is kept unread. */
interface Meter {
  charge(text: string): void;
}

/** An object that is being read: an open element, or one round of a group that has no wrapper. */
export class Frame {
  readonly parent: Frame | undefined;
  readonly slot: Slot | undefined;
  readonly index: number;
  readonly plan: Plan;
  readonly tag: Tag;
  /** The namespace that the element should be in; `tag` has the one it is in. */
  readonly namespace: string;
  /** The frame itself, or for a group the frame of the element that holds it. */
  readonly element: Frame;
  readonly depth: number;
  readonly lenient: boolean;
  readonly value: Data;
  state: State;
  /** Its entry in the log of positions. */
  entry = 0;
  /** The reading's count of damage when it began. */
  damageBefore = 0;
  /** For an element that senders leave empty: takes back the faults found in it. */
  forgive: (() => boolean) | undefined = undefined;
  /** Text since the last child, or all of it if the model has text. */
  text = '';
  /** The children have left the path of the content model. */
  strayed = false;
  /** An issue accounts for the straying. */
  explained = false;
  orderReported = false;
  /** It has a fault, for which it goes to `$unknown` whole. */
  isSpoiled = false;
  /** How many wrappers of the sender's own are open in it. */
  wrappers = 0;
  /** It has had a child element that its model does not name. */
  hasStrays = false;
  hasBareText = false;
  /** It has raw XML that no `Screen` has found clean. */
  hasDoubtfulXml = false;
  /** A child was read and then left out, so `state` does not prove that nothing is missing. */
  lostChild = false;
  /** Children that were sent but refused: they are not in the value, and not missing either. */
  refused: Set<Slot> | undefined = undefined;
  /** The latest child, which unknown content is placed after. */
  lastSlot: Slot | undefined = undefined;
  lastIndex: number = SINGLE;
  /** The parent's latest child when this one began. */
  readonly slotBefore: Slot | undefined;
  readonly indexBefore: number;
  /** Records that a stream has taken out of the value. */
  streamedSlot: Slot | undefined = undefined;
  streamedCount = 0;
  /** Unknown children that may be misspelt. They are reported at the end, with what is missing. */
  misspelt: Map<Slot, Tag> | undefined = undefined;
  /** Has a bit for each repeated child that may be in the value, since a look there is slow. */
  private listed: number;
  private ownPath: Path | undefined = undefined;
  private readonly meter: Meter;

  constructor(
    meter: Meter,
    parent: Frame | undefined,
    slot: Slot | undefined,
    plan: Plan,
    tag: Tag,
    namespace: string,
    isGroup: boolean,
    earlier?: Data,
  ) {
    this.meter = meter;
    this.parent = parent;
    this.slot = slot;
    this.index = parent && slot ? parent.nextIndex(slot) : SINGLE;
    this.slotBefore = parent?.lastSlot;
    this.indexBefore = parent ? parent.lastIndex : SINGLE;
    this.plan = plan;
    this.tag = tag;
    this.namespace = namespace;
    this.element = isGroup && parent ? parent.element : this;
    this.depth = parent ? parent.depth + 1 : 0;
    this.lenient = parent?.lenient === true || slot?.lenient === true;
    this.value = earlier ?? {};
    this.listed = earlier ? -1 : 0;
    this.state = plan.start;
  }

  /** How messages name the element. */
  get label(): string {
    return `<${this.element.tag.name}>`;
  }

  path(): Path {
    this.ownPath ??= this.parent && this.slot ? this.parent.pathTo(this.slot, this.index) : [];
    return this.ownPath;
  }

  pathTo({ key }: Slot, index: number = SINGLE): Path {
    if (isBodyKey(key)) return this.path();
    return index === SINGLE ? [...this.path(), key] : [...this.path(), key, index];
  }

  nextIndex(slot: Slot): number {
    if (!slot.repeated) return SINGLE;
    const held = this.listOf(slot)?.length ?? 0;
    return slot === this.streamedSlot ? held + this.streamedCount : held;
  }

  has(slot: Slot): boolean {
    return this.value[slot.key] !== undefined || this.refused?.has(slot) === true;
  }

  store(slot: Slot, index: number, child: unknown): void {
    this.lastSlot = slot;
    this.lastIndex = index;
    if (!slot.repeated) {
      this.value[slot.key] = child;
      return;
    }
    const list = this.listOf(slot);
    if (list) list.push(child);
    else this.value[slot.key] = listWith(child);
    this.listed |= 1 << slot.place;
  }

  /** Gives a repeated child that was not sent its empty array. */
  supplyList(slot: Slot): void {
    if (!this.listOf(slot)) this.value[slot.key] = listWith();
  }

  private listOf({ key, place }: Slot): unknown[] | undefined {
    const list = this.listed & (1 << place) ? this.value[key] : undefined;
    return Array.isArray(list) ? list : undefined;
  }

  /** Takes a child out of the value again. It was the latest, and followed `lastSlot`. */
  takeBack({ key, repeated }: Slot, lastSlot: Slot | undefined, lastIndex: number): void {
    const list = this.value[key];
    if (repeated && Array.isArray(list) && list.length > 1) list.pop();
    else delete this.value[key];
    this.lastSlot = lastSlot;
    this.lastIndex = lastIndex;
    this.lostChild = true;
  }

  refuse(slot: Slot): void {
    this.refused ??= new Set();
    this.refused.add(slot);
  }

  /** Takes the latest record out of the value. */
  release(slot: Slot): void {
    this.listOf(slot)?.pop();
    this.streamedSlot = slot;
    this.streamedCount++;
  }

  keep(unknown: Unknown): void {
    this.meter.charge(unknown.kind === 'element' ? unknown.xml : unknown.value);
    if (Array.isArray(this.value.$unknown)) this.value.$unknown.push(unknown);
    else this.value.$unknown = [unknown];
  }

  /** Keeps an element or a text that stands between the children. */
  keepHere(unknown: Unknown): void {
    if (this.plan.text) unknown.offset = this.text.length;
    else if (this.lastSlot) {
      unknown.after = this.lastSlot.key;
      if (this.lastIndex !== SINGLE) unknown.index = this.lastIndex;
    }
    this.keep(unknown);
  }
}

export function occurrence(index: number): { index: number } | undefined {
  return index === SINGLE ? undefined : { index };
}
