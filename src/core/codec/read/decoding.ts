import { type Repair, XmlFault } from '../../xml/events.js';
import { XmlReader } from '../../xml/xml-reader.js';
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
    this.locator = new Locator(catalog, options.root, {
      start: (entry, root) => {
        this.reader = new MessageReader(this.reading, entry, root, listener);
        if (!listener.element) this.xml.tokenizer.guide = this.reader.binder;
        return this.reader;
      },
      repair: (repair) => this.repaired(repair),
    });
    this.xml = new XmlReader(this.locator, options, listener.emit !== undefined);
    this.reading.scanner = this.xml.tokenizer.scanner;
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
      this.reading.log.addFinal(this.xml.issueOf(fault, this.reader?.binder.path));
      return false;
    }
  }

  result(): DecodeResult {
    const { log } = this.reading;
    const type = this.reader?.message?.type;
    const value = this.reader?.value;
    const issues = log.list();
    let result: DecodeResult = { ok: false, issues };
    if (type !== undefined) {
      result = log.errors
        ? { ok: false, type, partial: value, issues }
        : { ok: true, type, value, issues };
    }
    return log.omitted ? { ...result, ...log.omissions() } : result;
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
