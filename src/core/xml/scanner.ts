import { type AllLimits, limitAfter } from '../limits.js';
import { detach } from '../string-memory.js';
import { Codes } from './codes.js';
import { limitFault, XmlFault, type XmlHandler } from './events.js';
import { Passage, type Place } from './passage.js';

/** What a step returns in place of an offset when its token goes on in the next chunk. */
export const UNFINISHED = -1;

const NO_CODES = new Codes(0);
const NO_PASSAGE = new Passage('');

/** The text that is being tokenized, and what the tokenizer's parts share. */
export class Scanner {
  readonly handler: XmlHandler;
  readonly limits: AllLimits;
  text = '';
  /** The same text, for the time that the tokenizer runs. */
  codes: Codes = NO_CODES;
  end = 0;
  passage: Passage = NO_PASSAGE;
  /** Where `usualCharacters` last stopped. */
  stop = 0;
  /** How many characters have come so far. */
  received = 0;
  private readonly copies: boolean;
  private repairs = 0;

  /** With `copies`, nothing that is handed on keeps its chunk alive. */
  constructor(handler: XmlHandler, limits: AllLimits, copies: boolean) {
    this.handler = handler;
    this.limits = limits;
    this.copies = copies;
  }

  /** Goes on with what is left from `offset` on, and a further chunk. */
  refill(offset: number, chunk: string): void {
    const rest = this.text.slice(offset);
    // `join` gives one flat string, which is faster to read than the tree that `+` gives.
    this.text = rest === '' ? chunk : [rest, chunk].join('');
    this.codes = Codes.of(this.text);
    this.end = this.text.length;
    this.passage = new Passage(this.text, this.received ? this.placeAt(offset) : undefined);
    if (this.copies) this.passage.letGo();
    this.received += chunk.length;
  }

  /** Follows each `refill`, once the text has been read as far as it can be. */
  pause(): void {
    this.codes.release();
    this.codes = NO_CODES;
  }

  placeAt(offset: number): Place {
    return { passage: this.passage, offset };
  }

  keep(text: string): string {
    return this.copies ? detach(text) : text;
  }

  /** Throws if so many more repairs would be too many. */
  foresee(repairs: number, offset: number): void {
    const most = limitAfter(this.received, this.limits, 'repairs');
    if (this.repairs + repairs > most) {
      throw limitFault('The number of repairs', 'repairs', most, this.placeAt(offset));
    }
  }

  repaired(offset: number, message: string, found?: string): void {
    this.foresee(1, offset);
    this.repairs++;
    this.handler.repair?.({ code: 'repaired-xml', message, found, passage: this.passage, offset });
  }

  malformed(offset: number, message: string): XmlFault {
    return new XmlFault('malformed', message, this.placeAt(offset));
  }

  tooLong(offset: number): XmlFault {
    return limitFault(
      'The length of a text or a tag',
      'text',
      this.limits.text,
      this.placeAt(offset),
    );
  }
}
