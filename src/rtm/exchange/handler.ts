import type { Mode, WholeMode } from '../../core/codec/index.js';
import { BibwireError } from '../../core/error.js';
import { valueIssue } from '../../core/issues.js';
import { documentInForm, textOfForm } from '../../transport/http/form.js';
import {
  type Call,
  type Handler,
  type HandlerOptions,
  httpHandler,
  textResponse,
} from '../../transport/http/handler.js';
import type { Fetch } from '../../transport/http/round-trip.js';
import { type ModeKind, type ModeOf, readingOptions } from '../../transport/options.js';
import { TransportError } from '../../transport/transport-error.js';
import { rtmCodecs } from '../codecs.js';
import { fetchContextObject } from '../openurl/fetch.js';
import { isOpenUrl } from '../openurl/query.js';
import {
  type CarriedContext,
  type ContextReference,
  contexts,
  type DecodedContext,
  type OpenUrlResult,
  readOpenUrl,
} from '../openurl/read.js';

/** The ContextObject of an OpenURL, however it came. */
export type ReceivedContext<M extends Mode = WholeMode> = DecodedContext<M> &
  Pick<CarriedContext, 'timestamp' | 'unmapped'> & {
    transport: CarriedContext['transport'] | ContextReference['transport'];
  };

// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit
type Returned = Response | void;

/** Acts on a request. It may return any answer, such as a page; without one it is 204. */
export type RtmReceiver<M extends Mode = WholeMode> = (
  received: ReceivedContext<M>,
  context: { readonly request: Request },
) => Returned | Promise<Returned>;

export interface RtmHandlerOptions<M extends Mode = WholeMode>
  extends Omit<HandlerOptions<M, 'rtm'>, 'encodeOptions'> {
  /** The origins from which a By-Reference message may be fetched. Default: none. */
  readonly allowedOrigins?: readonly string[];
  /** Milliseconds for that fetch. Default 30,000. */
  readonly timeout?: number;
  readonly fetch?: Fetch;
}

const MANNER = { methods: ['GET', 'POST'], codecs: rtmCodecs, readsForms: true };
const BYTES_TO_RECOGNIZE = 1024;

async function fetchReference(
  { address, format, transport, timestamp, unmapped, issues }: ContextReference,
  { request: { signal }, log, report }: Call<Mode>,
  options: RtmHandlerOptions<Mode>,
): Promise<ReceivedContext<Mode> | Response> {
  const { allowedOrigins = [], timeout, fetch } = options;
  try {
    const fetched = await fetchContextObject(
      { address, format },
      { ...readingOptions(options), allowedOrigins, timeout, fetch, signal },
    );
    return {
      ...fetched,
      transport,
      ...(timestamp && { timestamp }),
      unmapped: [...unmapped, ...(fetched.unmapped ?? [])],
      issues: [...issues, ...fetched.issues],
    };
  } catch (error) {
    if (error instanceof TransportError) {
      const status = error.code === 'timeout' ? 504 : 502;
      return textResponse(status, `The message could not be fetched. ${error.message}`);
    }
    if (!(error instanceof BibwireError)) throw error;
    const [about] = error.issues[0]?.path ?? [];
    // A wrong option is the application's fault, not the sender's.
    if (about === 'allowedOrigins' || about === 'timeout') throw error;
    if (about === 'address') return textResponse(403, error.message);
    // The sender may not be allowed to read what is there, so none of it is quoted.
    log.issues = [...issues, ...error.issues];
    report(error);
    return textResponse(400, 'What url_ctx_ref names is not a valid ContextObject.');
  }
}

/** A ContextObject that was posted without an OpenURL around it: bare, or as the field `xml`. */
function readDocument({ body: sent, decodeOptions }: Call<Mode>): OpenUrlResult<Mode> | undefined {
  if (decodeOptions.mode === 'strict') return undefined;
  const { body, issues: repairs } = documentInForm(sent);
  const opening = new TextDecoder().decode(body.subarray(0, BYTES_TO_RECOGNIZE));
  if (!opening.trimStart().startsWith('<')) return undefined;
  const result = contexts.safeDecode(body, decodeOptions);
  const message = 'The document came without an OpenURL; it must be sent as url_ctx_val.';
  const issues = [
    valueIssue('repaired-value', message, [], 'warning'),
    ...repairs,
    ...result.issues,
  ];
  return result.ok
    ? { ...result, transport: 'by-value', unmapped: [], issues }
    : { ...result, issues };
}

async function receive(
  call: Call<Mode>,
  options: RtmHandlerOptions<Mode>,
): Promise<ReceivedContext<Mode> | Response> {
  const { request, body, decodeOptions, log } = call;
  const isForm = isOpenUrl(body);
  const shown = isForm ? (): string => textOfForm(body) : log.request;
  // The secrets in XML that is escaped twice are found only once it is XML again.
  log.request = (): string => shown().replace(/(?<=url_ctx_val=)%3C[^&]*/i, textOfForm);
  const result =
    (isForm ? undefined : readDocument(call)) ??
    readOpenUrl(request.method === 'GET' ? request.url : body, decodeOptions);
  log.issues = result.issues;
  if (!result.ok) {
    log.type = result.type;
    return textResponse(400, log.redactor.text(new BibwireError(result.issues, result).message));
  }
  if (result.transport === 'by-reference') return fetchReference(result, call, options);
  const { ok: _ok, ...carried } = result;
  return carried;
}

/** A resolver's address for OpenURLs, by value, by reference or inline, over POST or GET. */
export function createRtmHandler<M extends Mode | undefined = WholeMode>(
  receiver: RtmReceiver<ModeKind<ModeOf<M>>>,
  options?: RtmHandlerOptions<ModeOf<M>>,
): Handler;
export function createRtmHandler(
  receiver: RtmReceiver<Mode>,
  options: RtmHandlerOptions<Mode> = {},
): Handler {
  return httpHandler(MANNER, options, async (call) => {
    const { request, log } = call;
    const received = await receive(call, options);
    if (received instanceof Response) return received;
    [log.type, log.issues] = [received.type, received.issues];
    return (await receiver(received, { request })) ?? new Response(null, { status: 204 });
  });
}
