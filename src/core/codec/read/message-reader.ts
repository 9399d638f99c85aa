import { IssueLog } from '../../issue-log.js';
import type { Path, Position } from '../../issues.js';
import { isBodyKey, type Slot } from '../../model/slot.js';
import { type Data, isData } from '../../model/types.js';
import { listOf } from '../../wording.js';
import { type Tag, XmlFault } from '../../xml/events.js';
import { positionOf } from '../../xml/passage.js';
import type { CatalogEntry } from '../catalog.js';
import { type MessageDefinition, recordSlotOf } from '../definition.js';
import { unwrap } from '../envelope.js';
import { withRecords } from '../records.js';
import type { HeadEvent, InvalidRecordEvent, RecordEvent } from '../results.js';
import { RuleRunner, type RuleSite } from '../rule-runner.js';
import type { Declarations } from '../rules.js';
import { Binder, type FrameListener } from './binder.js';
import type { Frame } from './frame.js';
import type { MessageHandler } from './locator.js';
import type { Reading } from './reading.js';
import { reportNamespace, reportSpelling } from './strays.js';

export interface MessageListener {
  /** The type of the message has become known. */
  recognized?(message: MessageDefinition): void;
  /** Is given the way to the value of each element below the root, in order. */
  element?(path: Path): void;
  /** Takes the records, which then do not stay in the value. */
  emit?(event: HeadEvent | RecordEvent | InvalidRecordEvent): void;
}

const MOST_BODIES_NAMED = 3;

/** Reads one root element: finds which message it holds, runs its rules, hands out its records. */
export class MessageReader implements MessageHandler, FrameListener, RuleSite {
  readonly binder: Binder;
  message: MessageDefinition | undefined = undefined;
  private readonly reading: Reading;
  private readonly entry: CatalogEntry;
  private readonly listener: MessageListener;
  /** The root is the message, and its envelope has been supplied. */
  private readonly isBare: boolean;
  private rules: RuleRunner | undefined = undefined;
  private recordSlot: Slot | undefined = undefined;
  /** The value, once the root has ended. */
  private whole: Data | undefined = undefined;
  private head: Data | undefined = undefined;
  /** The frame of the message's own fields: the body's, or else the root's. */
  private top: Frame;
  /** The frame whose value the rules are looking at. */
  private judged: Frame;

  constructor(reading: Reading, entry: CatalogEntry, sent: Tag, listener: MessageListener) {
    const { document, onlyMessage } = entry;
    this.isBare = entry.isBare(sent.name);
    const tag = this.isBare ? { ...sent, name: document.root } : sent;
    reading.document = document;
    const { options } = reading;
    const usual = options.namespace ?? document.namespace;
    const isAccepted =
      tag.namespace === usual ||
      tag.namespace === document.namespace ||
      document.acceptsNamespace?.(tag.namespace);
    this.reading = reading;
    this.entry = entry;
    this.listener = listener;
    this.binder = new Binder(
      reading,
      this,
      entry.rootModel,
      tag,
      isAccepted ? tag.namespace : usual,
    );
    this.top = this.binder.root;
    this.judged = this.top;
    if (!isAccepted) reportNamespace(reading, this.top, undefined, tag, usual);
    if (tag.name !== document.root && tag.name !== options.root) {
      reportSpelling(reading, this.top, undefined, tag, document.root);
    }
    if (onlyMessage) this.recognize(onlyMessage);
    if (this.isBare) {
      const message = `<${sent.name}> was read as part of <${tag.name}>, which must enclose it.`;
      reading.deviation('repaired-value', message, [], sent, sent.name);
      this.binder.open({ ...sent, attributes: [] });
    }
  }

  /** All that has been read so far. */
  get value(): Data | undefined {
    return this.whole ?? (this.message && unwrap(this.message, this.binder.root.value));
  }

  open(tag: Tag): void {
    this.binder.open(tag);
    this.listener.element?.(this.binder.path);
  }

  text(text: string): void {
    this.binder.text(text);
  }

  close(): void {
    this.binder.close();
  }

  end(): void {
    if (this.isBare) this.binder.close();
  }

  isSecondMessage({ key }: Slot): boolean {
    const { message } = this;
    return (
      message !== undefined &&
      (isBodyKey(key) || (this.entry.messageFor(key) ?? message) !== message)
    );
  }

  awaits(slot: Slot): boolean {
    return slot === this.recordSlot || !this.rules || this.rules.judges(slot.model);
  }

  declaredIn({ plan }: Frame): Declarations | undefined {
    return this.rules?.declaredIn(plan.model);
  }

  opened(frame: Frame): void {
    const { slot } = frame;
    if (!this.message && slot) {
      this.recognize(this.entry.messageFor(slot.key));
      if (isBodyKey(slot.key)) this.top = frame;
    }
    if (slot !== this.recordSlot || !this.message) return;
    const { emit } = this.listener;
    if (!this.head) {
      this.head = withRecords(this.value, this.message.records, []);
      emit?.({ event: 'head', type: this.message.type, head: this.head });
    }
    if (emit) this.reading.recordLog = new IssueLog(this.reading.limits.issues);
  }

  ending(root: Frame): void {
    if (this.message) return;
    const { messages } = this.entry;
    const [first] = Array.isArray(root.value.$unknown) ? root.value.$unknown.filter(isElement) : [];
    const bodies = messages.flatMap(({ body }) => (body ? `<${body}>` : []));
    const wanted =
      bodies.length > MOST_BODIES_NAMED ? 'a message of the standard' : listOf(bodies, 'or');
    const holds = first ? `<${first.name}>` : 'nothing';
    const [meant] = root.misspelt?.keys() ?? [];
    const question = meant ? ` Did you mean <${meant.name}>?` : '';
    throw new XmlFault(
      'unknown-message',
      `${root.label} holds ${holds}; it must hold ${wanted}.${question}`,
      root.tag,
    );
  }

  closed(frame: Frame): void {
    const { reading, rules } = this;
    const isSound = reading.damage === frame.damageBefore;
    this.judged = frame;
    if (isSound) rules?.element(frame.plan.model, frame.value, this, !frame.hasDoubtfulXml);
    if (!frame.parent) {
      this.judged = this.top;
      this.whole = this.value;
      if (isSound) rules?.message(this.value, this);
      else if (reading.isLenient) rules?.skipMessage(this);
    } else if (frame.slot === this.recordSlot) {
      if (isSound) rules?.record(frame.value, { index: frame.index, head: this.head }, this);
      reading.positions.forgetFrom(frame.entry);
      this.handOut(frame);
    }
  }

  locate(path: Path): Position & { readonly path: Path } {
    const { judged } = this;
    const place = this.reading.positions.locate(judged.entry, path) ?? judged.tag;
    return { path: [...judged.path(), ...path], ...positionOf(place) };
  }

  private recognize(message: MessageDefinition | undefined): void {
    if (!message) return;
    const { reading } = this;
    this.message = message;
    this.listener.recognized?.(message);
    this.rules = new RuleRunner(message, reading.options, reading);
    this.recordSlot = recordSlotOf(message);
  }

  private handOut({ parent, slot, index, value }: Frame): void {
    const log = this.reading.recordLog;
    if (!log || !parent || !slot || !this.message) return;
    this.reading.recordLog = undefined;
    parent.release(slot);
    const { type } = this.message;
    const issues = log.list();
    this.listener.emit?.(
      log.errors
        ? { event: 'invalid-record', type, index, partial: value, issues }
        : { event: 'record', type, index, record: value, issues },
    );
  }
}

function isElement(entry: unknown): entry is { name: string } {
  return isData(entry) && entry.kind === 'element';
}
