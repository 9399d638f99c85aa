import type { DecodeOptions, EncodeOptions, Mode } from '../core/codec/index.js';
import { parseTree, serializeTree } from '../core/xml/tree.js';
import type { DecodedMessage } from '../messages.js';
import { createRtmClient } from '../rtm/exchange/client.js';
import type { Read } from '../transport/http/client.js';
import {
  insideEnvelope,
  postSoap,
  postXml,
  type SoapClientOptions,
  type SoapOperation,
} from '../transport/soap/client.js';
import { readOpening } from '../transport/soap/opening.js';
import { requestHeaders, type SoapVersion, versionOf } from '../transport/soap/versions.js';
import { conventionOf, type Shown } from './conventions.js';
import { anyMessage } from './reading.js';
import { UsageError } from './usage-error.js';

/** A file that has been found valid, and how it was read. */
export interface Parcel {
  readonly message: DecodedMessage;
  readonly bytes: Uint8Array;
  readonly reading: DecodeOptions;
}

export interface PostingOptions extends SoapClientOptions<Mode> {
  /** Outranks the convention of the message's standard. */
  readonly soap?: SoapVersion | 'none';
  readonly profile?: string;
  readonly operation: SoapOperation;
  readonly encodeOptions: EncodeOptions;
}

/** An envelope's header blocks and wrappers would be lost if only its message were written again. */
function postEnvelope(
  url: URL,
  { message, bytes, reading }: Parcel,
  version: SoapVersion,
  options: PostingOptions,
  read: Read<Mode, Shown>,
): Promise<Shown> {
  const { soap = version, credentials, operation } = options;
  if (soap !== version || credentials || operation.wrapper !== undefined || operation.namespace) {
    throw new UsageError('The file has its own SOAP envelope, so only --action can be added.');
  }
  const body = serializeTree(parseTree(bytes, reading));
  const headers = requestHeaders(version, operation.action);
  return postXml(
    url,
    { type: message.type, headers, body, codecs: anyMessage.codecs },
    options,
    read,
  );
}

function postMessage(
  url: URL,
  { type, value }: { type: string; value: unknown },
  inSoap: SoapOperation | undefined,
  options: PostingOptions,
  read: Read<Mode, Shown>,
): Promise<Shown> {
  const { soap = inSoap ? '1.1' : 'none', operation, encodeOptions } = options;
  const writing = soap === 'none' ? encodeOptions : insideEnvelope(encodeOptions);
  const body = anyMessage.encode(type, value, writing);
  const outgoing = { type, body, codecs: anyMessage.codecs };
  if (soap === 'none') return postXml(url, outgoing, options, read);
  return postSoap(url, outgoing, inSoap ?? operation, { ...options, soapVersion: soap }, read);
}

/** Posts a message once, in the way of its standard. Throws a `TransportError`. */
export async function post(url: URL, parcel: Parcel, options: PostingOptions): Promise<Shown> {
  const { message, bytes, reading } = parcel;
  const { soap, credentials, operation, profile } = options;
  const convention = conventionOf(message, operation, profile);
  const version = versionOf(readOpening(bytes, reading)?.namespace ?? '');
  const isSoap = version || (soap ? soap !== 'none' : convention.operation);
  if (!isSoap && (credentials || Object.values(operation).some(Boolean))) {
    throw new UsageError('--user, --action and the wrapper options need --soap 1.1 or 1.2 here.');
  }
  const isContext = message.type === 'rtm.ContextObject' || message.type === 'rtm.ContextObjects';
  if (isContext && !isSoap) return createRtmClient(url, options).sendByValue(message.value);
  const mode = options.decodeOptions?.mode ?? convention.mode;
  const asking = { ...options, decodeOptions: { mode } };
  const read: Read<Mode, Shown> = (answer) => {
    const { issues, ...shown } = convention.read(answer);
    return { ...shown, issues: issues?.map((issue) => answer.redactor.issue(issue)) };
  };
  return version
    ? postEnvelope(url, parcel, version, asking, read)
    : postMessage(url, message, convention.operation, asking, read);
}
