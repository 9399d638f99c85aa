import type { EncodeOptions, Mode, WholeMode } from '../../core/codec/index.js';
import { BibwireError } from '../../core/error.js';
import { printable } from '../../core/wording.js';
import type { Answer } from '../http/answer.js';
import { type ClientOptions, exchange, type Outgoing, type Read } from '../http/client.js';
import { XML_CONTENT_TYPE } from '../http/handler.js';
import { SoapFault } from './fault.js';
import { readOpening } from './opening.js';
import { partOf, type SoapEnvelope, unwrapSoap } from './unwrap.js';
import { type Credentials, usernameTokenHeader } from './username-token.js';
import { requestHeaders, type SoapVersion, versionOf } from './versions.js';
import { envelopeAround } from './wrap.js';

/** What a WSDL would say about one operation. */
export interface SoapOperation {
  /** The element around the message; `false` for none. */
  readonly wrapper?: string | false;
  /** The element around the answer. Default: the request's wrapper with `Response` added. */
  readonly responseWrapper?: string | false;
  /** The namespace of the wrappers. */
  readonly namespace?: string;
  /** The SOAP action. Default: none. */
  readonly action?: string;
}

export interface SoapClientOptions<M extends Mode = WholeMode, Name extends string = never>
  extends ClientOptions<M, Name> {
  /** Default `1.1`. */
  readonly soapVersion?: SoapVersion;
  /** Sent as a WS-Security username token. */
  readonly credentials?: Credentials;
}

/** A declaration or a DOCTYPE cannot stand inside an envelope. */
export function insideEnvelope(options: EncodeOptions | undefined): EncodeOptions {
  return { ...options, declaration: false, doctype: false };
}

/** The envelope of an answer, or else the error that says what came in its place. */
export function envelopeOf(answer: Answer<Mode>): SoapEnvelope {
  try {
    return unwrapSoap(answer.reply.body, answer.decodeOptions);
  } catch (error) {
    throw error instanceof BibwireError ? answer.unusable(error) : error;
  }
}

function throwIfFault(answer: Answer<Mode>): void {
  const root = readOpening(answer.reply.body, answer.decodeOptions);
  if (!root || !versionOf(root.namespace) || partOf(root, 'Body')[0]?.name !== 'Fault') return;
  const { fault: sent } = envelopeOf(answer);
  if (!sent) return;
  const { redactor } = answer;
  const { code, message } = sent;
  const subcode = sent.subcode && { ...sent.subcode, name: redactor.text(sent.subcode.name) };
  const detail = sent.detail.map((entry) => redactor.text(entry));
  const fault = new SoapFault(redactor.text(message), { code, subcode, detail });
  const codes = printable([code, subcode?.name.slice(0, 100)].filter(Boolean).join(', '));
  const what = `with a SOAP fault${codes && ` (${codes})`}: ${redactor.excerpt(message)}`;
  answer.log.refuse(message);
  throw answer.error('soap-fault', what, { fault });
}

/** Posts a document without an envelope. A SOAP fault that comes back is still told as one. */
export function postXml<M extends Mode, T>(
  address: string | URL,
  outgoing: Outgoing,
  options: ClientOptions<M>,
  read: Read<M, T>,
): Promise<T> {
  const headers = { 'content-type': XML_CONTENT_TYPE, ...outgoing.headers };
  return exchange(address, { ...outgoing, headers }, options, (answer) => {
    throwIfFault(answer);
    return read(answer);
  });
}

/** Posts a message that was written `insideEnvelope`. Throws a `TransportError` for a fault. */
export async function postSoap<M extends Mode, T>(
  address: string | URL,
  { body = '', ...rest }: Outgoing,
  { wrapper: name, namespace, action }: SoapOperation,
  options: SoapClientOptions<M>,
  read: Read<M, T>,
): Promise<T> {
  const { soapVersion: version = '1.1', credentials } = options;
  const headers = credentials && [await usernameTokenHeader(credentials)];
  const wrapper = name ? { name, namespace } : undefined;
  const outgoing = {
    ...rest,
    headers: requestHeaders(version, action),
    body: envelopeAround({ version, wrapper, headers }).join(body),
    password: credentials?.password,
  };
  return postXml(address, outgoing, options, read);
}
