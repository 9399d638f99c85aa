import { type Repair, XmlFault, type XmlHandler } from '../../xml/events.js';
import { faultIssue, XmlReader } from '../../xml/xml-reader.js';
import type { Catalog } from '../catalog.js';
import type { DecodeOptions, Mode } from '../options.js';
import type { DecodeResult } from '../results.js';
import type { Profile } from '../rules.js';
import { Locator } from './locator.js';
import { type MessageListener, MessageReader } from './message-reader.js';
import { Reading } from './reading.js';

/** One document on its way from input to result. */
export class Decoding {
  private readonly reading: Reading;
  private readonly locator: Locator;
  private readonly xml: XmlReader;
  private reader: MessageReader | undefined = undefined;

  constructor(
    catalog: Catalog,
    options: DecodeOptions<Profile, Mode>,
    listener: MessageListener = {},
  ) {
    this.reading = new Reading(options);
    const locator = new Locator(catalog, options.root, (entry, root) => {
      this.reader = new MessageReader(this.reading, entry, root, listener);
      listener.element?.([]);
      return this.reader;
    });
    const handler: XmlHandler = {
      open: (tag) => locator.open(tag),
      text: (text) => locator.text(text),
      close: () => locator.close(),
      repair: (repair) => this.repaired(repair),
    };
    this.locator = locator;
    this.xml = new XmlReader(handler, options, listener.emit !== undefined);
  }

  /** Runs a step of the reading. False when a fault has ended it. */
  attempt(step: (xml: XmlReader) => void): boolean {
    try {
      step(this.xml);
      return true;
    } catch (error) {
      // With the limits lifted, the engine's own come next: the longest string, the deepest stack.
      const fault =
        error instanceof RangeError
          ? new XmlFault(
              'limit',
              `The document is more than this engine can hold: ${error.message}.`,
            )
          : error;
      if (!(fault instanceof XmlFault)) throw error;
      // Whatever was waiting for its type to be known still belongs in `partial`.
      this.attempt(() => this.locator.decide());
      this.reading.log.addFinal(faultIssue(fault, this.xml.position, this.reader?.binder.path));
      return false;
    }
  }

  result(): DecodeResult {
    const { log } = this.reading;
    const type = this.reader?.message?.type;
    const value = this.reader?.value;
    const reported = { issues: log.list(), ...(log.omitted ? { omittedIssues: log.omitted } : {}) };
    if (type === undefined) return { ok: false, ...reported };
    return log.errors
      ? { ok: false, type, partial: value, ...reported }
      : { ok: true, type, value, ...reported };
  }

  private repaired(repair: Repair): void {
    const binder = this.reader?.binder;
    const path = binder?.path ?? [];
    // What was repaired is a piece of a text, so it is shown only where that is known to be no PIN.
    const found = binder && !binder.mayBeSecret ? repair.found : undefined;
    if (repair.wellFormed) this.reading.notice(repair.code, repair.message, path, repair, found);
    else this.reading.deviation(repair.code, repair.message, path, repair, found);
  }
}
