import { isBlank } from '../../xml/characters.js';
import type { Tag } from '../../xml/events.js';
import { FragmentWriter } from '../../xml/fragment.js';
import { complete } from './completion.js';
import type { Frame } from './frame.js';
import type { Reading } from './reading.js';

/** A start tag, a text, or `null` for an end tag. */
type Event = Tag | string | null;

/** Takes an element out of its parent's value, as if it had not been sent. */
function withdraw(reading: Reading, frame: Frame): void {
  const { parent, slot } = frame;
  if (parent && slot) parent.takeBack(slot, frame.slotBefore, frame.indexBefore);
  reading.positions.forgetFrom(frame.entry);
}

function saysNothing(value: unknown): boolean {
  if (typeof value === 'string') return isBlank(value);
  return typeof value === 'object' && value !== null && Object.values(value).every(saysNothing);
}

/**
 * Completes an element that senders leave empty, or reads it as absent if it is. Empty children
 * count as none, unless the schema allows them.
 */
export function dropIfEmpty(reading: Reading, frame: Frame): boolean {
  if (frame.refused || frame.lostChild || Object.keys(frame.value).length) {
    complete(reading, frame);
    if (!saysNothing(frame.value) || !frame.forgive?.()) return false;
  }
  const message = `${frame.label} is empty; it was read as absent.`;
  reading.deviation('repaired-value', message, frame.path(), frame.tag);
  withdraw(reading, frame);
  return true;
}

/** Remembers the open elements that a message can do without, so that one can be set aside. */
export class Salvage {
  private readonly reading: Reading;
  private readonly events: Event[] = [];
  private readonly open: { readonly frame: Frame; readonly start: number }[] = [];

  constructor(reading: Reading) {
    this.reading = reading;
  }

  get isRecording(): boolean {
    return this.open.length > 0;
  }

  record(event: Event): void {
    this.events.push(event);
  }

  /** Is given each element that begins in a lenient one. */
  opened(frame: Frame): void {
    const { slot } = frame;
    if (!(slot?.omittable || slot?.repeated) || this.reading.options.mode === 'strict') return;
    if (!this.isRecording) this.events.push(frame.tag);
    this.open.push({ frame, start: this.events.length - 1 });
    this.reading.dispensable = frame;
  }

  /** Ends the innermost dispensable element, and says whether it was set aside. */
  closed(): boolean {
    const { reading } = this;
    const { frame, start } = this.open.pop() ?? {};
    reading.dispensable = this.open.at(-1)?.frame;
    if (frame?.isSpoiled) this.setAside(frame, this.events.slice(start));
    if (!this.isRecording) this.events.length = 0;
    return frame?.isSpoiled === true;
  }

  private setAside(frame: Frame, events: readonly Event[]): void {
    const { reading } = this;
    const writer = new FragmentWriter({ limit: reading.limits.text });
    for (const event of events) {
      if (event === null) writer.close();
      else if (typeof event === 'string') writer.text(event);
      else writer.open(event);
    }
    withdraw(reading, frame);
    reading.damage = frame.damageBefore;
    const { name, namespace } = frame.tag;
    frame.parent?.element.keepHere({ kind: 'element', name, namespace, xml: writer.xml });
  }
}
