import { nearestName } from '../../near-names.js';
import { listOf } from '../../wording.js';
import { isBlank } from '../../xml/characters.js';
import { type Repair, type Tag, XmlFault, type XmlHandler } from '../../xml/events.js';
import { describeNamespace, SOAP_11_NAMESPACE, SOAP_12_NAMESPACE } from '../../xml/namespaces.js';
import type { Catalog, CatalogEntry } from '../catalog.js';

/** How many events may wait for proof of which document a shared root name belongs to. */
const LOOK_AHEAD = 400;
/** How deep in a SOAP envelope a message is looked for: Body, the operation and a parameter. */
const DEEPEST_IN_SOAP = 4;

export interface LocatorListener {
  /** Begins to read a message at its root tag, and returns the handler for the rest of it. */
  start(entry: CatalogEntry, root: Tag): MessageHandler;
  repair(repair: Repair): void;
}

export interface MessageHandler extends XmlHandler {
  /** Follows the root's `close`. */
  end?(): void;
}

/** A start tag, a text, or `null` for an end tag. */
type Event = Tag | string | null;

interface Undecided {
  readonly candidates: readonly [CatalogEntry, ...CatalogEntry[]];
  readonly root: Tag;
  readonly events: Event[];
}

function isSoap(tag: Tag, name: string): boolean {
  return (
    tag.name === name &&
    (tag.namespace === SOAP_11_NAMESPACE || tag.namespace === SOAP_12_NAMESPACE)
  );
}

/** Finds the message in a document, at the root or in a SOAP body, and passes on its events. */
export class Locator implements XmlHandler {
  private readonly catalog: Catalog;
  private readonly renamedRoot: string | undefined;
  private readonly listener: LocatorListener;
  private target: MessageHandler | undefined = undefined;
  private undecided: Undecided | undefined = undefined;
  private depth = 0;
  /** The depth of the message's root, once there is one. */
  private rootDepth = -1;
  private inSoapBody = false;
  private firstInSoapBody: Tag | undefined = undefined;
  /** In a SOAP body, a message's root; or its wrapper, if the first child has the same name. */
  private rootOrWrapper: Tag | undefined = undefined;

  constructor(catalog: Catalog, renamedRoot: string | undefined, listener: LocatorListener) {
    this.catalog = catalog;
    this.renamedRoot = renamedRoot;
    this.listener = listener;
  }

  repair(repair: Repair): void {
    this.listener.repair(repair);
  }

  open(tag: Tag): void {
    if (this.rootOrWrapper) this.resolveWrapper(tag);
    const depth = this.depth++;
    if (this.target) this.target.open(tag);
    else if (this.undecided) this.hold(this.undecided, tag);
    else if (depth === 0 && !isSoap(tag, 'Envelope')) this.begin(tag, this.rootCandidates(tag));
    else this.openInSoap(tag, depth);
  }

  text(text: string): void {
    if (this.rootOrWrapper && !isBlank(text)) this.resolveWrapper();
    if (this.target) this.target.text(text);
    else if (this.undecided) this.hold(this.undecided, text);
  }

  close(): void {
    if (this.rootOrWrapper) this.resolveWrapper();
    const depth = --this.depth;
    if (depth === this.rootDepth) this.decide();
    if (this.target) this.target.close();
    else if (this.undecided) this.hold(this.undecided, null);
    if (depth === this.rootDepth && this.target) {
      this.target.end?.();
      this.target = undefined;
    }
    if (depth === 0 && this.rootDepth < 0) {
      const first = this.firstInSoapBody;
      const holds = first ? `<${first.name}>, which is no known message` : 'no message';
      throw (
        this.containerFault(first) ??
        new XmlFault('unknown-message', `The SOAP envelope holds ${holds}.`, first)
      );
    }
  }

  /** Ends the wait for proof, and reads what has been held back. */
  decide(proven?: CatalogEntry): void {
    this.resolveWrapper();
    if (!this.undecided) return;
    const { candidates, root, events } = this.undecided;
    this.undecided = undefined;
    const target = this.listener.start(proven ?? candidates[0], root);
    this.target = target;
    for (const event of events) {
      if (event === null) target.close();
      else if (typeof event === 'string') target.text(event);
      else target.open(event);
    }
  }

  private candidates({ name, namespace }: Tag): CatalogEntry[] {
    const isRenamed = name === this.renamedRoot;
    const exact = this.catalog.filter(
      ({ document }) => document.root === name || (isRenamed && document.inferredRoot),
    );
    if (exact.length) return exact;
    const lowered = name.toLowerCase();
    return this.catalog.filter((entry) => {
      const { root, aliases = [] } = entry.document;
      // In a SOAP body, a name such as `request` is more often a wrapper.
      const mayBeBare = !this.inSoapBody || namespace === entry.document.namespace;
      return (
        [root, ...aliases].some((spelling) => spelling.toLowerCase() === lowered) ||
        (mayBeBare && entry.isBare(name))
      );
    });
  }

  /** What to say of a root that holds several documents. */
  private containerFault(tag: Tag | undefined): XmlFault | undefined {
    const containers = this.catalog.flatMap(({ document }) => document.container ?? []);
    const advice = containers.find(({ root }) => root === tag?.name)?.advice;
    return advice ? new XmlFault('unknown-message', advice, tag) : undefined;
  }

  private rootCandidates(tag: Tag): CatalogEntry[] {
    const candidates = this.candidates(tag);
    if (candidates.length) return candidates;
    const roots = [...new Set(this.catalog.map(({ document }) => `<${document.root}>`))];
    const found = `<${tag.name}> in ${describeNamespace(tag.namespace)}`;
    const meant = nearestName(`<${tag.name}>`, roots);
    const advice = meant ? `. Did you mean ${meant}?` : `; it must be ${listOf(roots, 'or')}.`;
    const message = `The root element is ${found}${advice}`;
    throw this.containerFault(tag) ?? new XmlFault('unknown-message', message, tag);
  }

  private openInSoap(tag: Tag, depth: number): void {
    if (depth === 1) this.inSoapBody = isSoap(tag, 'Body');
    if (!this.inSoapBody || depth < 2 || depth > DEEPEST_IN_SOAP) return;
    if (isSoap(tag, 'Fault')) {
      throw new XmlFault('unknown-message', 'The SOAP envelope holds a fault, not a message.', tag);
    }
    this.firstInSoapBody ??= tag;
    if (this.candidates(tag).length) this.rootOrWrapper = tag;
  }

  private resolveWrapper(firstChild?: Tag): void {
    const tag = this.rootOrWrapper;
    this.rootOrWrapper = undefined;
    if (tag && tag.name !== firstChild?.name) this.begin(tag, this.candidates(tag));
  }

  private begin(root: Tag, [first, ...others]: readonly CatalogEntry[]): void {
    if (!first) return;
    if (this.rootDepth >= 0) {
      throw new XmlFault('conflict', 'The SOAP envelope holds a second message; send one.', root);
    }
    this.rootDepth = this.depth - 1;
    this.undecided = { candidates: [first, ...others], root, events: [] };
    if (others.length) this.weigh(this.undecided, root);
    else this.decide();
  }

  private hold(undecided: Undecided, event: Event): void {
    undecided.events.push(event);
    if (event !== null && typeof event === 'object') this.weigh(undecided, event);
    if (undecided.events.length >= LOOK_AHEAD) this.decide();
  }

  private weigh({ candidates }: Undecided, tag: Tag): void {
    const depth = this.depth - 1 - this.rootDepth;
    const proven = candidates.find(({ document }) => document.recognizes?.(tag, depth));
    if (proven) this.decide(proven);
  }
}
