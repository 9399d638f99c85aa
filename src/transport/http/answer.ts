import type { ResultOf } from '../../core/codec/family.js';
import type { AnyCodec, DecodeOptions, Family, Mode, WholeMode } from '../../core/codec/index.js';
import { BibwireError } from '../../core/error.js';
import type { Issue } from '../../core/issues.js';
import type { ExchangeLog } from '../exchange-log.js';
import { decodeCovered } from '../options.js';
import type { Redactor } from '../secrets.js';
import type { SoapFault } from '../soap/fault.js';
import { TransportError, type TransportErrorCode } from '../transport-error.js';
import { textOfDocument } from './body.js';
import type { HttpReply } from './round-trip.js';

const HTML_TAG = /<(?:!doctype html|html|head|body|h1)[\s>]/i;
const HTML_TITLE = /<title>([^<]*)<\/title>/i;
/** A page shows that it is one within this many characters. */
const OPENING_LENGTH = 1024;
const TEXT_TYPE = /^text\/plain$|[/+]json$/;

/** An answer on its way to a value, or to the error that says why it gives none. */
export class Answer<M extends Mode = WholeMode> {
  readonly reply: HttpReply;
  readonly decodeOptions: DecodeOptions<never, M>;
  readonly log: ExchangeLog;

  constructor(reply: HttpReply, decodeOptions: DecodeOptions<never, M>, log: ExchangeLog) {
    this.reply = reply;
    this.decodeOptions = decodeOptions;
    this.log = log;
  }

  get redactor(): Redactor {
    return this.log.redactor;
  }

  get text(): string {
    return textOfDocument(this.reply.body, this.decodeOptions.encoding);
  }

  get isSuccess(): boolean {
    return this.reply.status >= 200 && this.reply.status < 300;
  }

  /** A browser hides a redirect behind the status 0. */
  get isRedirect(): boolean {
    return this.reply.status === 0 || (this.reply.status >= 300 && this.reply.status < 400);
  }

  /** Reads the message, and keeps its issues and its value for an error and for `onExchange`. */
  decode<C extends AnyCodec, N extends Mode>(this: Answer<N>, family: Family<C>): ResultOf<C, N> {
    const result = decodeCovered(family, this.reply.body, this.decodeOptions);
    this.log.note(result);
    return result;
  }

  /** `what` ends the sentence "The partner answered …". */
  error(
    code: TransportErrorCode,
    what: string,
    { issues = [], fault }: { issues?: readonly Issue[]; fault?: SoapFault } = {},
  ): TransportError {
    const { origin } = this.reply;
    const { status, partial } = this.log;
    if (issues.length) this.log.issues = issues;
    const masked = issues.map((issue) => this.redactor.issue(issue));
    const errors = new BibwireError(masked).message;
    const message = `${origin} answered ${status ? `HTTP ${status} ` : ''}${what}${errors ? `: ${errors}` : '.'}`;
    const details = {
      mayHaveArrived: true,
      status,
      issues: masked,
      fault,
      body: this.text,
      partial,
    };
    return new TransportError(code, message, details);
  }

  /** The body holds credentials too, so a redirect is left to the caller, even to the same host. */
  redirected(): TransportError {
    const { origin, headers } = this.reply;
    const location = headers.get('location');
    const url = location && URL.canParse(location, origin) && new URL(location, origin);
    const target = url && ` to ${this.redactor.excerpt(url.origin + url.pathname.split(';', 1))}`;
    return this.error('redirect', `with a redirect${target || ''}, which is never followed`);
  }

  /** The error for an answer that could not be decoded. It names the plainest cause. */
  unusable({ type, issues }: { type?: string; issues: readonly Issue[] }): TransportError {
    if (type !== undefined) {
      return this.error('invalid-response', `with an invalid ${type}`, { issues });
    }
    const { mediaType } = this.reply;
    const { text } = this;
    if (text.trim() === '') {
      return this.error(this.isSuccess ? 'empty-body' : 'http-status', 'with an empty body');
    }
    const isLabelledHtml = mediaType === 'text/html' && !/^\s*<\?xml\s/.test(text);
    if (isLabelledHtml || HTML_TAG.test(text.slice(0, OPENING_LENGTH))) {
      const title = HTML_TITLE.exec(text)?.[1]?.trim();
      const titled = title ? ` with the title ${this.redactor.excerpt(title)}` : '';
      return this.error('html-page', `with an HTML page${titled}, not a message`);
    }
    const code = this.isSuccess ? 'invalid-response' : 'http-status';
    if (TEXT_TYPE.test(mediaType) && !text.trimStart().startsWith('<')) {
      return this.error(code, `with the text ${this.redactor.excerpt(text)}`);
    }
    return this.error(code, 'with no message that can be read', { issues });
  }
}
