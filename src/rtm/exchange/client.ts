import type { Mode } from '../../core/codec/index.js';
import type { Answer } from '../../transport/http/answer.js';
import { textOfBody } from '../../transport/http/body.js';
import { type ClientOptions, exchange, forCall } from '../../transport/http/client.js';
import type { CallOptions } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import { FORM_TYPE } from '../../transport/http/form.js';
import { contextObject, contextObjects, rtmCodecs } from '../codecs.js';
import {
  byReferenceForm,
  byReferenceUrl,
  byValueForm,
  byValueUrl,
  type ContextInput,
  type FormOptions,
} from '../openurl/forms.js';

export interface RtmCallOptions extends CallOptions, FormOptions {
  /** Default `POST`. With `GET` the OpenURL is the address, which servers write to their logs. */
  readonly method?: 'POST' | 'GET';
}

/** What a resolver answered. OpenURL leaves that open: it is often a page for the requester. */
export interface RtmAnswer {
  /** 200 to 299, or 303. */
  readonly status: number;
  /** In lower case, as `text/html`. */
  readonly mediaType: string;
  readonly text: string;
  /** Where the resolver sends the requester next. It has not been fetched. */
  readonly location?: string;
}

export interface RtmClient {
  /** Sends the message itself. */
  sendByValue(message: ContextInput, options?: RtmCallOptions): Promise<RtmAnswer>;
  /** Sends the address from which the resolver can fetch the message. */
  sendByReference(address: string | URL, options?: RtmCallOptions): Promise<RtmAnswer>;
}

/** Any success is an answer, and so is a 303. */
function answerOf(answer: Answer<Mode>, base: string): RtmAnswer {
  if (!answer.isSuccess && !answer.isRedirect) throw answer.unusable({ issues: [] });
  const { status, mediaType, headers, body } = answer.reply;
  const next = headers.get('location');
  const location = next && URL.canParse(next, base) && new URL(next, base).href;
  const text = textOfBody(body, answer.decodeOptions.encoding);
  return { status, mediaType, text, ...(location && { location }) };
}

/** A client for one resolver. It never sends a request twice. */
export function createRtmClient(
  resolver: string | URL,
  options: ClientOptions<Mode> = {},
): RtmClient {
  const url = parseAddress(resolver);
  function send(
    address: string | URL,
    form: string | undefined,
    call: RtmCallOptions,
    type?: string,
  ): Promise<RtmAnswer> {
    const outgoing = {
      ...(form && { headers: { 'content-type': FORM_TYPE }, body: form }),
      type,
      codecs: rtmCodecs,
      allowsSeeOther: true,
    };
    return exchange(address, outgoing, forCall(options, call), (answer) =>
      answerOf(answer, url.origin + url.pathname),
    );
  }
  return {
    async sendByValue(message, call = {}): Promise<RtmAnswer> {
      const writing = { ...options.encodeOptions, timestamp: call.timestamp };
      const { type } = 'contextObject' in message ? contextObjects : contextObject;
      return call.method === 'GET'
        ? send(byValueUrl(url, message, writing), undefined, call, type)
        : send(url, byValueForm(message, writing), call, type);
    },
    async sendByReference(address, call = {}): Promise<RtmAnswer> {
      return call.method === 'GET'
        ? send(byReferenceUrl(url, address, call), undefined, call)
        : send(url, byReferenceForm(address, call), call);
    },
  };
}
