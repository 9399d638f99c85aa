import { one } from '../model/fields.js';
import { choice, sequence } from '../model/groups.js';
import type { Model } from '../model/nodes.js';
import { planOf } from '../model/plan.js';
import { BODY_MARK, type Slot } from '../model/slot.js';
import type { Tag } from '../xml/events.js';
import type { RecordPath } from './results.js';
import type { Profile, Rule } from './rules.js';

/** A root element. Several messages share one where it is an envelope, as `NCIPMessage` is. */
export interface DocumentType {
  readonly root: string;
  /** The namespace that is written; `''` for none. */
  readonly namespace: string;
  /** The name of its files in `schemas/`. Documents with the same name share them. */
  readonly schema: string;
  /** Whether another namespace is as good on reading. Any other is read with a warning. */
  readonly acceptsNamespace?: (namespace: string) => boolean;
  /** Other names of the root, which are read with a warning. */
  readonly aliases?: readonly string[];
  /** Senders leave the envelope out; a message alone is read as if it had one, with a warning. */
  readonly oftenBare?: boolean;
  /** Elements that a later edition adds or repeats, by their parents' names, for the warnings. */
  readonly laterEdition?: {
    /** As in `the 2021 edition`. */
    readonly name: string;
    readonly children: Readonly<Record<string, readonly string[]>>;
  };
  /** The root's name is inferred, so the `root` option may change it. */
  readonly inferredRoot?: boolean;
  /** The root's prefix when the caller gives none, for a root whose children are unqualified. */
  readonly prefix?: string;
  /** The prefix for qualified attributes when the caller gives none. */
  readonly attributePrefix?: string;
  /** A root that holds several such documents, and what to tell a reader who meets it. */
  readonly container?: { readonly root: string; readonly advice: string };
  /** What follows the root's name in the DOCTYPE. */
  readonly doctype?: string;
  /**
   * Where documents share a root name: whether a tag proves that this is the one. Tags are offered
   * in order from the root (depth 0). Without proof, the first document registered is taken.
   */
  readonly recognizes?: (tag: Tag, depth: number) => boolean;
}

/** All that the core knows about one type of message. */
export interface MessageDefinition {
  readonly type: string;
  readonly document: DocumentType;
  readonly body: string | undefined;
  readonly model: Model;
  readonly records: RecordPath;
  readonly rules: readonly Rule[];
  readonly profiles: readonly Profile[];
}

const rootModels = new WeakMap<MessageDefinition, Model>();

/** The model of the root element of one message. */
export function rootModelOf(message: MessageDefinition): Model {
  const { body, model } = message;
  if (body === undefined) return model;
  let root = rootModels.get(message);
  if (!root) {
    const content = sequence({ [BODY_MARK + body]: one(body, { ...model, attributes: [] }) });
    root = { ...content, attributes: model.attributes };
    rootModels.set(message, root);
  }
  return root;
}

/** The model of a root element that holds any one of the messages of a document. */
export function sharedRootModel(messages: readonly MessageDefinition[]): Model {
  const models = messages.map(rootModelOf);
  const [first] = models;
  if (first && models.length === 1) return first;
  return { ...choice(...models), attributes: first?.attributes ?? [] };
}

/** The slot that a message's records go into. */
export function recordSlotOf(message: MessageDefinition): Slot | undefined {
  if (message.records.length === 0) return undefined;
  const { body, records } = message;
  let model: Model | undefined = rootModelOf(message);
  let slot: Slot | undefined;
  for (const key of body === undefined ? records : [BODY_MARK + body, ...records]) {
    slot = model && planOf(model).slots.get(key);
    model = slot?.model;
  }
  if (!slot?.repeated) throw new Error(`${message.type} has no records at ${records.join('.')}.`);
  return slot;
}
