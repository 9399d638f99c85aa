import type { EncodeOptions } from '../../core/codec/index.js';
import { refusal } from '../../core/error.js';
import { parseDate } from '../../core/values/date-parts.js';
import { describeValue } from '../../core/wording.js';
import { contextObject, contextObjects } from '../codecs.js';
import { FORMATS, OPENURL_VERSION } from '../codes/registry.js';
import type { ContextObjectInput, ContextObjectsInput } from '../types.js';

/** What both transports take. */
export interface FormOptions {
  /** For `url_tim`: a day, or a time in UTC to the second. Default: none is sent. */
  readonly timestamp?: Date | string;
}

export interface ByValueOptions extends FormOptions, EncodeOptions {}

/** A ContextObject with either root. */
export type ContextInput = ContextObjectInput | ContextObjectsInput;

const TIME = /^[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?$/;

export function isTransportTime(text: string): boolean {
  return TIME.test(text) && parseDate(text) !== undefined;
}

function timeOf(given: Date | string): string {
  const text = given instanceof Date ? given.toJSON()?.replace(/\.[0-9]+/, '') : given;
  if (isTransportTime(text)) return text;
  const message = `The timestamp is ${describeValue(given)}; it must be like 2026-03-09 or 2026-03-09T14:30:00Z.`;
  throw refusal('invalid-value', message, ['timestamp']);
}

/** An absolute URL. The error does not repeat it, since it may hold a key. */
export function absoluteUrl(given: string | URL, name: string): URL {
  if (URL.canParse(String(given))) return new URL(given);
  const message = `The ${name} must be a whole URL, such as https://example.org/openurl.`;
  throw refusal('invalid-value', message, [name]);
}

function formOf(key: string, value: string, { timestamp }: FormOptions): string {
  return String(
    new URLSearchParams({
      url_ver: OPENURL_VERSION,
      ...(timestamp === undefined ? {} : { url_tim: timeOf(timestamp) }),
      url_ctx_fmt: FORMATS.contextObject,
      [key]: value,
    }),
  );
}

function urlOf(resolver: string | URL, form: string): string {
  const url = absoluteUrl(resolver, 'resolver');
  const taken = [...url.searchParams.keys()].find((key) => /^url_(?:ver|tim|ctx_\w{3})$/.test(key));
  if (taken) {
    const message = `The resolver's URL has ${taken} already; an OpenURL may have it only once.`;
    throw refusal('conflict', message, ['resolver']);
  }
  url.search = url.search ? `${url.search}&${form}` : form;
  return url.href;
}

/** The body of a POST that carries the message. Throws a `BibwireError` for an invalid one. */
export function byValueForm(message: ContextInput, options: ByValueOptions = {}): string {
  const xml =
    'contextObject' in message
      ? contextObjects.encode(message, options)
      : contextObject.encode(message, options);
  return formOf('url_ctx_val', xml, options);
}

/** A URL that carries the message. It is long, and logs will show who asks: prefer the form. */
export function byValueUrl(
  resolver: string | URL,
  message: ContextInput,
  options?: ByValueOptions,
): string {
  return urlOf(resolver, byValueForm(message, options));
}

/** The body of a POST that says where the message can be fetched. */
export function byReferenceForm(address: string | URL, options: FormOptions = {}): string {
  return formOf('url_ctx_ref', absoluteUrl(address, 'address').href, options);
}

/** A URL that says where the message can be fetched. */
export function byReferenceUrl(
  resolver: string | URL,
  address: string | URL,
  options?: FormOptions,
): string {
  return urlOf(resolver, byReferenceForm(address, options));
}
