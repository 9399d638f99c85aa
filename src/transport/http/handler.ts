import type { ResultOf } from '../../core/codec/family.js';
import type { AnyCodec, DecodeOptions, Family, Mode, WholeMode } from '../../core/codec/index.js';
import { defined } from '../../core/defined.js';
import { resolveLimits } from '../../core/limits.js';
import { ExchangeLog, quietly } from '../exchange-log.js';
import { decodeCovered, type ExchangeOptions, limitsOf, readingOptions } from '../options.js';
import { readBody, textOfDocument } from './body.js';
import { parseContentType } from './content-type.js';
import { measured } from './delivery.js';
import { secretsOf } from './destination.js';
import { documentInForm, FORM_TYPE, textOfForm } from './form.js';

/** Answers one request. It keeps no state, and never rejects. */
export type Handler = (request: Request) => Promise<Response>;

/** What every handler takes. `M` is the mode in which it reads requests. */
export interface HandlerOptions<M extends Mode = WholeMode, Name extends string = never>
  extends ExchangeOptions<M, Name> {
  /** Is given what the application threw, which the partner is not told. Default `console.error`. */
  readonly onError?: (error: unknown) => void;
}

export const XML_CONTENT_TYPE = 'application/xml; charset=utf-8';
export const NOT_PROCESSED = 'The request could not be processed.';
/** A request has some dozens of elements, and a stranger must not make us look at half a million. */
const FEW_ELEMENTS = 25_000;
const CONSUMED =
  'The body of the request was read before the handler got it, and cannot be put together again. ' +
  'Mount the handler before any body parser, or give it a Request with the bytes that came.';

/** A request whose body has been read. */
export interface Call<M extends Mode = WholeMode> {
  readonly request: Request;
  readonly body: Uint8Array;
  readonly decodeOptions: DecodeOptions<never, M>;
  readonly log: ExchangeLog;
  /** Reads the message, and keeps its type and its issues for `onExchange`. */
  decode<C extends AnyCodec, N extends Mode>(this: Call<N>, family: Family<C>): ResultOf<C, N>;
  /** Tells `onError` and `onExchange` what the application threw. */
  report(error: unknown): void;
}

/** How one standard is served. */
export interface Manner {
  /** Default: only `POST`. */
  readonly methods?: readonly string[];
  /** The standard's messages, which say where the documents have passwords and PINs. */
  readonly codecs?: readonly AnyCodec[];
  /** Whether a form is what the standard sends. Otherwise the document is taken out of one. */
  readonly readsForms?: boolean;
  /** The default of `limits.elements` and `limits.repairs`. It rises with `limits.body`. */
  readonly elements?: number;
  /** The answer to a body that cannot be taken, and to a failure. Default: plain text. */
  readonly refuse?: (status: number, reason: string, request: Request) => Response;
}

/** The body of a request, or why it was not taken. */
type Received<M extends Mode> =
  | {
      readonly ok: true;
      readonly body: Uint8Array;
      readonly decodeOptions: DecodeOptions<never, M>;
    }
  | { readonly ok: false; readonly status: number; readonly reason: string };

async function receiveBody<M extends Mode>(
  request: Request,
  options: HandlerOptions<M>,
  { elements = FEW_ELEMENTS }: Manner,
): Promise<Received<M>> {
  if (request.bodyUsed || request.body?.locked) throw new Error(CONSUMED);
  const limit = resolveLimits(limitsOf(options)).body;
  let body: Uint8Array | undefined;
  try {
    body = await readBody(request, limit, request.signal);
  } catch {
    return { ok: false, status: 400, reason: 'The body could not be read to its end.' };
  }
  if (!body) {
    return { ok: false, status: 413, reason: `The body is past the limit of ${limit} bytes.` };
  }
  const { charset } = parseContentType(request.headers.get('content-type'));
  const reading = readingOptions(options, charset);
  const usual = Math.floor(elements * Math.max(1, limit / resolveLimits(undefined).body));
  const limits = { elements: usual, repairs: usual, ...defined(reading.limits ?? {}) };
  return { ok: true, body, decodeOptions: { ...reading, limits } };
}

export function xmlResponse(xml: string, status = 200, type = XML_CONTENT_TYPE): Response {
  return new Response(xml, { status, headers: { 'content-type': type } });
}

export function textResponse(
  status: number,
  text: string,
  headers?: Readonly<Record<string, string>>,
): Response {
  return new Response(`${text}\n`, {
    status,
    // The text can quote the request, so no browser may take it for a page.
    headers: {
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
  });
}

function wrongMethod(allowed: string): Response {
  return textResponse(405, `This address takes only ${allowed}.`, { allow: allowed });
}

export function report(
  { onError = console.error }: Pick<HandlerOptions, 'onError'>,
  error: unknown,
): void {
  quietly(() => onError(error));
}

function callOf<M extends Mode>(
  request: Request,
  { body: sent, decodeOptions }: Pick<Call<M>, 'body' | 'decodeOptions'>,
  { readsForms }: Manner,
  log: ExchangeLog,
): Omit<Call<M>, 'report'> {
  const isForm = parseContentType(request.headers.get('content-type')).mediaType === FORM_TYPE;
  const { body, issues } =
    isForm && !readsForms ? documentInForm(sent) : { body: sent, issues: [] };
  log.request = (): string => {
    if (request.method === 'GET') return textOfForm(new URL(request.url).search.slice(1));
    const text = textOfDocument(body, decodeOptions.encoding);
    // A form that was not unpacked may still have a document, and its secrets, in some field.
    return text.trimStart().startsWith('<') ? text : textOfForm(text);
  };
  return {
    request,
    body,
    decodeOptions,
    log,
    decode<C extends AnyCodec, N extends Mode>(this: Call<N>, family: Family<C>): ResultOf<C, N> {
      const result = decodeCovered(family, this.body, this.decodeOptions);
      result.issues.unshift(...issues);
      log.type = result.type;
      log.note(result);
      return result;
    },
  };
}

/** Tells of an exchange whose answer has gone. */
function conclude(
  log: ExchangeLog,
  { status, headers }: Response,
  body: Uint8Array,
  { onExchange }: HandlerOptions<Mode>,
): void {
  const { mediaType, charset } = parseContentType(headers.get('content-type'));
  log.status = status;
  log.response = (): string => textOfDocument(body, charset);
  if (status >= 400) log.refuse((mediaType === 'text/plain' && log.response()) || `HTTP ${status}`);
  if (onExchange) log.tell(onExchange);
  else if (log.isRefused && !log.isRoutine) {
    quietly(() => console.warn(`bibwire refused ${log.type ?? 'a request'}: ${log.refusal}`));
  }
}

/** A handler that reads the body, has `serve` answer, and logs the exchange. */
export function httpHandler<M extends Mode = WholeMode>(
  manner: Manner,
  options: HandlerOptions<M>,
  serve: (call: Call<M>) => Response | Promise<Response>,
): Handler {
  const { methods = ['POST'], codecs } = manner;
  const kept = options.onExchange ? resolveLimits(limitsOf(options)).body : 0;
  return async (request) => {
    const { url, headers, method } = request;
    const log = new ExchangeLog(codecs, () => secretsOf({ url: new URL(url), headers }));
    const fail = (error: unknown): void => {
      log.error ??= error;
      report(options, error);
    };
    const refuse = (status: number, reason: string): Response => {
      log.refuse(reason);
      return manner.refuse?.(status, reason, request) ?? textResponse(status, reason);
    };
    const deliver = (response: Response): Promise<Response> =>
      measured(response, { kept, saw: (body) => conclude(log, response, body, options) });
    try {
      if (!methods.includes(method)) return await deliver(wrongMethod(methods.join(', ')));
      const received = await receiveBody(request, options, manner);
      if (!received.ok) return await deliver(refuse(received.status, received.reason));
      return await deliver(
        await serve({ ...callOf(request, received, manner, log), report: fail }),
      );
    } catch (error) {
      fail(error);
      return deliver(refuse(500, NOT_PROCESSED));
    }
  };
}
