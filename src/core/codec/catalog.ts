import { childNodes, type Model } from '../model/nodes.js';
import {
  type DocumentType,
  type MessageDefinition,
  rootModelOf,
  sharedRootModel,
} from './definition.js';

/** A document type with the messages that it may hold. */
export class CatalogEntry {
  readonly document: DocumentType;
  readonly messages: MessageDefinition[] = [];
  private model: Model | undefined;
  private byKey: Map<string, MessageDefinition> | undefined;

  constructor(document: DocumentType) {
    this.document = document;
  }

  get rootModel(): Model {
    this.model ??= sharedRootModel(this.messages);
    return this.model;
  }

  /** The message, if the root alone says which it is. */
  get onlyMessage(): MessageDefinition | undefined {
    const [first] = this.messages;
    return this.messages.length === 1 && first?.body === undefined ? first : undefined;
  }

  /** Whether a root of this name is a message that has come without its envelope. */
  isBare(name: string): boolean {
    return this.document.oftenBare === true && this.messages.some(({ body }) => body === name);
  }

  /** The message that a child of the root, given by its key, belongs to. */
  messageFor(key: string): MessageDefinition | undefined {
    this.byKey ??= new Map(
      this.messages.flatMap((message) =>
        childNodes(rootModelOf(message).particle).map((node) => [node.key, message]),
      ),
    );
    return this.byKey.get(key);
  }
}

/** The messages that one reader recognises, by their root elements. */
export type Catalog = readonly CatalogEntry[];

export function catalogOf(messages: readonly MessageDefinition[]): Catalog {
  const entries = new Map<DocumentType, CatalogEntry>();
  for (const message of messages) {
    const entry = entries.get(message.document) ?? new CatalogEntry(message.document);
    entry.messages.push(message);
    entries.set(message.document, entry);
  }
  return [...entries.values()];
}
