import type { Mode, WholeMode } from '../../core/codec/index.js';
import { toWebStream } from '../../core/sources.js';
import { describeNamespace } from '../../core/xml/namespaces.js';
import { childElements, type XmlElement } from '../../core/xml/tree.js';
import { parseContentType } from '../http/content-type.js';
import {
  type Call,
  type Handler,
  type HandlerOptions,
  httpHandler,
  type Manner,
  NOT_PROCESSED,
  textResponse,
  XML_CONTENT_TYPE,
  xmlResponse,
} from '../http/handler.js';
import type { SoapOperation } from './client.js';
import { SoapFault, wrapSoapFault } from './fault.js';
import { readOpening } from './opening.js';
import { partOf } from './unwrap.js';
import {
  isSecurityHeader,
  readUsernameToken,
  type UsernameToken,
  WSSE_NAMESPACE,
  whyStale,
} from './username-token.js';
import { type SoapVersion, soapContentType, versionOf } from './versions.js';
import { envelopeAround, type QualifiedName } from './wrap.js';

/** The roles in which the last receiver of a message acts. */
const OWN_ROLE = /^$|\/(?:actor\/next|role\/next|role\/ultimateReceiver)$/;

/** How a SOAP request came. */
export interface SoapContext {
  /** The HTTP request. Its body has been read. */
  readonly request: Request;
  readonly usernameToken: UsernameToken | undefined;
}

/** A request whose envelope is in order. One that came without an envelope has no `version`. */
export interface SoapCall<M extends Mode = WholeMode> extends Call<M> {
  readonly context: SoapContext;
  readonly version: SoapVersion | undefined;
  readonly action: string | undefined;
  /** The first element in the SOAP body, with no more content than its first child's tag. */
  readonly first: XmlElement | undefined;
}

export function failedAuthentication(): SoapFault {
  const subcode = { name: 'FailedAuthentication', namespace: WSSE_NAMESPACE };
  return new SoapFault('The credentials were not accepted.', { code: 'Sender', subcode });
}

/** The version that the headers claim, for a body that tells none. */
function claimedVersion({ headers }: Request): SoapVersion | undefined {
  const { mediaType } = parseContentType(headers.get('content-type'));
  if (mediaType === 'application/soap+xml') return '1.2';
  return headers.has('soapaction') ? '1.1' : undefined;
}

function actionOf({ headers }: Request): string | undefined {
  const { action } = parseContentType(headers.get('content-type'));
  return action ?? (headers.get('soapaction')?.replace(/^"|"$/g, '') || undefined);
}

function checkEnvelope(envelope: XmlElement): void {
  if (!versionOf(envelope.namespace)) {
    const reason = `The envelope is in ${describeNamespace(envelope.namespace)}, not that of SOAP 1.1 or 1.2.`;
    throw new SoapFault(reason, { code: 'VersionMismatch' });
  }
  for (const block of partOf(envelope, 'Header')) {
    const own = block.attributes.filter(({ namespace }) => namespace === envelope.namespace);
    const said = (...names: string[]): string =>
      own.find(({ name }) => names.includes(name))?.value.trim() ?? '';
    const isDue =
      /^(?:1|true)$/.test(said('mustUnderstand')) && OWN_ROLE.test(said('actor', 'role'));
    if (isDue && !isSecurityHeader(block)) {
      const reason = `The header <${block.name}> must be understood, and is not.`;
      throw new SoapFault(reason, { code: 'MustUnderstand' });
    }
    const staleness = isSecurityHeader(block) && whyStale(block);
    if (staleness) {
      const subcode = { name: 'MessageExpired', namespace: WSSE_NAMESPACE };
      throw new SoapFault(staleness, { code: 'Sender', subcode });
    }
  }
}

/** A request without an envelope gets the reason as plain text. */
function faultResponse(fault: SoapFault, version?: SoapVersion, status?: number): Response {
  const isSenders = fault.code === 'Sender';
  if (!version) {
    const isRefusal = fault.subcode?.namespace === WSSE_NAMESPACE;
    return textResponse(status ?? (isRefusal ? 403 : isSenders ? 400 : 500), fault.message);
  }
  return xmlResponse(
    wrapSoapFault(fault, version),
    status ?? (isSenders && version === '1.2' ? 400 : 500),
    soapContentType(version),
  );
}

function failureResponse(error: unknown, call: Call<Mode>, version?: SoapVersion): Response {
  try {
    if (error instanceof SoapFault) {
      const response = faultResponse(error, version);
      call.log.refuse(error.message);
      return response;
    }
    call.report(error);
  } catch (unwritable) {
    call.report(unwritable);
  }
  return failureResponse(new SoapFault(NOT_PROCESSED), call, version);
}

/** A handler that checks the envelope, and turns whatever `serve` throws into a fault. */
export function soapHandler<M extends Mode = WholeMode>(
  serve: (call: SoapCall<M>) => Promise<Response>,
  options: HandlerOptions<M>,
  manner?: Pick<Manner, 'codecs' | 'elements'>,
): Handler {
  const refuse = (status: number, reason: string, request: Request): Response => {
    const fault = new SoapFault(reason, { code: status < 500 ? 'Sender' : 'Receiver' });
    return faultResponse(fault, claimedVersion(request), status);
  };
  return httpHandler({ ...manner, refuse }, options, async (call) => {
    const { request, body, decodeOptions } = call;
    let version = claimedVersion(request);
    try {
      const root = readOpening(body, decodeOptions);
      const envelope = root?.name === 'Envelope' ? root : undefined;
      if (root) version = envelope && (versionOf(envelope.namespace) ?? version ?? '1.1');
      if (envelope) checkEnvelope(envelope);
      const usernameToken = envelope && readUsernameToken(partOf(envelope, 'Header'));
      const first = envelope && partOf(envelope, 'Body')[0];
      const context = { request, usernameToken };
      return await serve({ ...call, context, version, action: actionOf(request), first });
    } catch (error) {
      return failureResponse(error, call, version);
    }
  });
}

/** The element around the message with the given root, if the request has one. */
export function wrapperOf({ first }: SoapCall<Mode>, root: string): QualifiedName | undefined {
  if (!first) return undefined;
  const isRoot = ({ name }: XmlElement): boolean => name.toLowerCase() === root.toLowerCase();
  return isRoot(first) && !childElements(first).some(isRoot) ? undefined : first;
}

/** Without settings, the answer to `<name>` is in `<nameResponse>`, as most toolkits expect. */
export function responseWrapperOf(
  asked: QualifiedName | undefined,
  operation: SoapOperation = {},
): QualifiedName | undefined {
  const { responseWrapper: name = asked && `${asked.name}Response` } = operation;
  return name ? { name, namespace: operation.namespace ?? asked?.namespace } : undefined;
}

/** Answers in the version asked. The content must have been written `insideEnvelope`. */
export function soapResponse(
  { version }: SoapCall<Mode>,
  wrapper: QualifiedName | undefined,
  content: string | AsyncIterable<string>,
): Response {
  const [before, after] = version
    ? envelopeAround({ version, wrapper })
    : ['<?xml version="1.0" encoding="UTF-8"?>', ''];
  const type = version ? soapContentType(version) : XML_CONTENT_TYPE;
  if (typeof content === 'string') return xmlResponse(before + content + after, 200, type);
  async function* chunks(inner: AsyncIterable<string>): AsyncGenerator<string> {
    let opening = before;
    for await (const chunk of inner) {
      yield opening + chunk;
      opening = '';
    }
    yield opening + after;
  }
  return new Response(toWebStream(chunks(content)), { headers: { 'content-type': type } });
}
