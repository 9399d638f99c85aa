import { type DecodeOptions, defineFamily, type Family } from '../../core/codec/index.js';
import type { Mode, ReadAs, WholeMode } from '../../core/codec/options.js';
import type { Decoded, DecodeFailure } from '../../core/codec/results.js';
import { IssueLog } from '../../core/issue-log.js';
import { type Issue, type IssueCode, valueIssue } from '../../core/issues.js';
import { type AllLimits, resolveLimits } from '../../core/limits.js';
import { describeValue, quote } from '../../core/wording.js';
import { contextObject, contextObjects } from '../codecs.js';
import { FORMATS, OPENURL_VERSION } from '../codes/registry.js';
import { NO_PAIRS, NOT_USED, profileOfOne } from '../rules/profile.js';
import type { ContextObject, ContextObjects } from '../types.js';
import { isTransportTime } from './forms.js';
import { readPairs } from './link.js';
import { decodePairs, type KeyValue, type SentPair, Unescaper, unescapeBytes } from './pairs.js';
import { type OpenUrlInput, pastLinkLimit, splitPairs } from './query.js';

/** A ContextObject with either root, read. */
export type DecodedContext<M extends Mode = WholeMode> =
  | Decoded<'rtm.ContextObjects', ReadAs<ContextObjects, M>>
  | Decoded<'rtm.ContextObject', ReadAs<ContextObject, M>>;

interface Received {
  ok: true;
  /** `url_tim`, as sent. */
  timestamp?: string;
  /** The pairs that the result has no other place for. */
  unmapped: KeyValue[];
  issues: Issue[];
  /** How many more there were, past `limits.issues`. */
  omittedIssues?: number;
  /** How many of those were errors. */
  omittedErrors?: number;
}

/** An OpenURL that carries its ContextObject: in `url_ctx_val`, or as its own pairs. */
export type CarriedContext<M extends Mode = WholeMode> = Received &
  DecodedContext<M> & { transport: 'by-value' | 'inline' };

/** An OpenURL that says where its ContextObject is. Nothing has been fetched. */
export interface ContextReference extends Received {
  transport: 'by-reference';
  address: string;
  /** The format of what is there. */
  format: string;
}

export type OpenUrlResult<M extends Mode = WholeMode> =
  | CarriedContext<M>
  | ContextReference
  | DecodeFailure<DecodedContext['type'], DecodedContext['value']>;

export const KEV_FORMAT = 'info:ofi/fmt:kev:mtx:ctx';
const TRANSPORT_KEY = /^url_(?:ver|tim|ctx_(?:fmt|val|ref))$/;

export const contexts: Family<typeof contextObjects | typeof contextObject> = defineFamily([
  contextObjects,
  contextObject,
]);

/** One OpenURL on its way from pairs to result. */
class Reception {
  readonly log: IssueLog;
  private readonly options: DecodeOptions<never, Mode>;
  private readonly limits: AllLimits;
  private readonly unescaper: Unescaper;
  private sent: readonly SentPair[] = [];

  constructor(options: DecodeOptions<never, Mode>) {
    this.options = options;
    this.limits = resolveLimits(options.limits);
    this.log = new IssueLog(this.limits.issues);
    this.unescaper = new Unescaper(this.log);
  }

  read(input: OpenUrlInput): OpenUrlResult<Mode> {
    const isText =
      typeof input === 'string' || input instanceof URL || input instanceof URLSearchParams;
    if (!isText && !ArrayBuffer.isView(input)) {
      const message = `An OpenURL must be a URL, a query or a form's body, not ${describeValue(input)}.`;
      return this.fail('invalid-value', message);
    }
    const limit = this.limits.body;
    if ((isText ? String(input) : input).length > limit) {
      return this.fail(
        'limit',
        `The OpenURL is past the limit of ${limit} bytes; raise limits.body.`,
      );
    }
    const sent = splitPairs(input, this.log, this.limits.link);
    if (!sent) return { ok: false, issues: this.log.list() };
    this.sent = sent;
    if (this.sent.length === 0) return this.fail('empty-input', 'The OpenURL has no keys.');
    const [carried, reference] = [this.only('url_ctx_val'), this.only('url_ctx_ref')];
    if (carried && reference) {
      return this.fail('conflict', 'The OpenURL has url_ctx_val and url_ctx_ref; send one.');
    }
    if (reference) return this.byReference(reference);
    return carried ? this.byValue(carried) : this.link(this.sent, 'inline', { unmapped: [] });
  }

  private fail(code: IssueCode, message: string, ...path: string[]): OpenUrlResult<Mode> {
    this.log.addFinal(valueIssue(code, message, path));
    return { ok: false, issues: this.log.list() };
  }

  /** Something that Z39.88 forbids, and that was read all the same. */
  private deviation(key: string, message: string): void {
    const severity = this.options.mode === 'strict' ? 'error' : 'warning';
    this.log.add(valueIssue('repaired-value', message, [key], severity));
  }

  /** The pair of a key that may occur once. An empty one is as good as none. */
  private only(key: string): SentPair | undefined {
    const [first, ...others] = this.sent.filter((pair) => pair.key === key && pair.escaped !== '');
    if (others.some(({ escaped }) => escaped !== first?.escaped)) {
      this.log.add(valueIssue('conflict', `The OpenURL has several ${key}; send one.`, [key]));
    } else if (others.length > 0) this.deviation(key, `${key} is repeated; send it once.`);
    return first;
  }

  private text(key: string): string | undefined {
    const pair = this.only(key);
    return pair && this.unescaper.pair(pair).value.trim();
  }

  /** A required key's value, which must be one of those given. The first stands in for none. */
  private required(key: string, usual: string, ...others: string[]): string {
    const found = this.text(key);
    const allowed = [usual, ...others];
    const meant = allowed.find((each) => each.toLowerCase() === (found ?? usual).toLowerCase());
    const is = `${key} is ${found === undefined ? 'absent' : quote(found)}`;
    if (meant === undefined) {
      const message = `${is}; it must be ${allowed.join(' or ')}.`;
      this.log.add({ ...valueIssue('invalid-value', message, [key]), found });
    } else if (meant !== found) this.deviation(key, `${is}; it was read as ${meant}.`);
    return meant ?? usual;
  }

  /** Checks the keys that By-Value and By-Reference share. */
  private framing(): Pick<Received, 'timestamp' | 'unmapped'> {
    this.required('url_ver', OPENURL_VERSION);
    const timestamp = this.text('url_tim');
    if (timestamp !== undefined && !isTransportTime(timestamp)) {
      const message = `url_tim is ${quote(timestamp)}; it must be like 2026-03-09 or 2026-03-09T14:30:00Z.`;
      this.deviation('url_tim', message);
    }
    const foreign = this.sent.filter(({ key }) => !TRANSPORT_KEY.test(key));
    const unmapped = decodePairs(foreign, this.log, this.options.encoding);
    return timestamp === undefined ? { unmapped } : { timestamp, unmapped };
  }

  private byReference(pair: SentPair): OpenUrlResult<Mode> {
    const framing = this.framing();
    const format = this.required('url_ctx_fmt', FORMATS.contextObject, KEV_FORMAT);
    const address = this.unescaper.pair(pair).value.trim();
    if (!URL.canParse(address)) {
      return this.fail('invalid-value', 'url_ctx_ref must be a whole URL.', pair.key);
    }
    const issues = this.log.list();
    if (this.log.errors) return { ok: false, issues };
    return { ok: true, transport: 'by-reference', address, format, ...framing, issues };
  }

  private byValue(pair: SentPair): OpenUrlResult<Mode> {
    const framing = this.framing();
    // As bytes, so that the document's own declaration says what its encoding is.
    let bytes = unescapeBytes(pair.escaped);
    if (this.required('url_ctx_fmt', FORMATS.contextObject, KEV_FORMAT) === KEV_FORMAT) {
      const limit = this.limits.link;
      if (bytes.length > limit) return this.fail('limit', pastLinkLimit(limit));
      const sent = splitPairs(bytes, this.log, limit);
      return sent ? this.link(sent, 'by-value', framing) : { ok: false, issues: this.log.list() };
    }
    // A sentence of the standard has XML escaped twice, though its example has not.
    if (/^%253C/i.test(pair.escaped)) {
      this.deviation(pair.key, 'url_ctx_val is escaped twice; XML must be escaped once.');
      bytes = unescapeBytes(new TextDecoder().decode(bytes));
    }
    const result = contexts.safeDecode(bytes, this.options);
    const issues = [...this.log.list(), ...result.issues];
    if (!result.ok) return { ...result, issues };
    if (!this.log.errors) return { ...result, transport: 'by-value', ...framing, issues };
    return { ok: false, type: result.type, partial: result.value, issues };
  }

  private link(
    sent: readonly SentPair[],
    transport: CarriedContext['transport'],
    framing: Pick<Received, 'timestamp' | 'unmapped'>,
  ): OpenUrlResult<Mode> {
    const { log, options } = this;
    const pairs = decodePairs(sent, log, options.encoding);
    const { value, unmapped } = readPairs(pairs, log);
    for (const issue of contextObject.check(value, options)) log.add(issue);
    const { identifier, metadataByVal, metadataByRef } = value.referent;
    if (identifier.length + metadataByVal.length + metadataByRef.length === 0) {
      const message =
        'The OpenURL has no url_ctx_val, no url_ctx_ref and no key that says what is wanted.';
      log.add(valueIssue('missing', message, ['referent']));
    }
    if (options.profile === profileOfOne.name && !log.errors) {
      log.add({ ...valueIssue('rule', NO_PAIRS, [], NOT_USED.severity), rule: NOT_USED.id });
    }
    const { type } = contextObject;
    const issues = log.list();
    if (log.errors) return { ok: false, type, partial: value, issues };
    const timestamp = framing.timestamp ?? pairs.find(({ key }) => key === 'url_tim')?.value;
    return {
      ok: true,
      transport,
      type,
      value,
      ...(timestamp && { timestamp }),
      unmapped: [...framing.unmapped, ...unmapped],
      issues,
    };
  }
}

/** Reads an OpenURL in any of its three transports. It never throws, and it fetches nothing. */
export function readOpenUrl<M extends Mode = 'tolerant'>(
  input: OpenUrlInput,
  options: DecodeOptions<never, M> | undefined,
): OpenUrlResult<M>;
/** Reads an OpenURL in any of its three transports. It never throws, and it fetches nothing. */
export function readOpenUrl(input: OpenUrlInput, options?: DecodeOptions): OpenUrlResult;
export function readOpenUrl(
  input: OpenUrlInput,
  options: DecodeOptions<never, Mode> = {},
): OpenUrlResult<Mode> {
  const reception = new Reception(options);
  const result = reception.read(input);
  const omittedIssues = reception.log.omitted + (result.omittedIssues ?? 0);
  const omittedErrors =
    (reception.log.omissions().omittedErrors ?? 0) + (result.omittedErrors ?? 0);
  if (omittedIssues === 0) return result;
  return { ...result, omittedIssues, ...(omittedErrors > 0 && { omittedErrors }) };
}
