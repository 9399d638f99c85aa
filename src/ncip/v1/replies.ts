import { refusal } from '../../core/error.js';
import { type Issue, isError } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import { describeValue, printable } from '../../core/wording.js';
import { sameScheme } from '../codes/comparison.js';
import { errorSchemes } from '../codes/errors.js';
import type { SchemeValue } from '../codes/scheme.js';
import { elementPath } from '../element-path.js';
import { NotificationResponse } from '../models/v1/services/common.js';
import { ncip1 } from './codecs.js';
import type { Ncip1Fault } from './fault.js';
import type { Initiation, Ncip1Inputs, Ncip1ResponseTo, Ncip1Service } from './messages.js';
import type {
  AgencyReference,
  MessagingError,
  MessagingErrorElement,
  ProcessingError,
  ProcessingErrorElement,
  ResponseHeader,
} from './types.js';

export type { Ncip1Fault };

/** A request, or as much of one as could be read. */
export type Ncip1Request = DeepPartial<Initiation> | undefined;

type Body<Response> = Response extends unknown
  ? Omit<Response, 'version' | 'responseHeader'> & { responseHeader?: Partial<ResponseHeader> }
  : never;

/** A response without its `version`. What it has of a header is laid over the usual one. */
export type Ncip1ReplyBody<Service extends Ncip1Service> = Body<Ncip1Inputs[`${Service}Response`]>;

/** Stands in a header for a scheme or an agency that could not be read; the DTD demands both. */
const UNREADABLE = 'unknown';

/** Whether a name is that of one of the 45 services. */
export function isNcip1Service(name: string): name is Ncip1Service {
  return name !== 'LookupVersion' && Object.hasOwn(ncip1, `${name}Response`);
}

function responseName(service: Ncip1Service): `${Ncip1Service}Response` {
  if (isNcip1Service(service)) return `${service}Response`;
  const message = `NCIP 1 has no service ${describeValue(service)}. Services are named like "LookupUser".`;
  throw refusal('unknown-message', message);
}

/** Whether a service only tells of something, so that its response has no `Problem`. */
export function isNcip1Notification(service: Ncip1Service): boolean {
  return ncip1[responseName(service)]['~definition'].model === NotificationResponse;
}

function agencyOf(
  sent: DeepPartial<AgencyReference> | undefined,
  other: typeof sent,
): AgencyReference {
  const scheme = sent?.uniqueAgencyId?.scheme ?? other?.uniqueAgencyId?.scheme ?? UNREADABLE;
  return { uniqueAgencyId: { scheme, value: sent?.uniqueAgencyId?.value ?? UNREADABLE } };
}

function systemOf({ scheme, value }: Partial<SchemeValue> = {}): SchemeValue | undefined {
  return scheme === undefined || value === undefined ? undefined : { scheme, value };
}

/** A request's header turned round, with its schemes echoed and its passwords left out. */
export function ncip1ResponseHeader(request: Ncip1Request): ResponseHeader {
  const header = request?.initiationHeader;
  const fromSystemId = systemOf(header?.toSystemId);
  const toSystemId = systemOf(header?.fromSystemId);
  return {
    ...(fromSystemId && { fromSystemId }),
    fromAgencyId: agencyOf(header?.toAgencyId, header?.fromAgencyId),
    ...(toSystemId && { toSystemId }),
    toAgencyId: agencyOf(header?.fromAgencyId, header?.toAgencyId),
  };
}

function respond(
  service: Ncip1Service,
  request: Ncip1Request,
  body: { readonly [key: string]: unknown; readonly responseHeader?: Partial<ResponseHeader> } = {},
): unknown {
  const codec: { normalize(value: unknown): unknown } = ncip1[responseName(service)];
  const responseHeader = { ...ncip1ResponseHeader(request), ...body.responseHeader };
  return codec.normalize({ version: request?.version, ...body, responseHeader });
}

/** The service's own response to a request, in the request's version. A notification needs `{}`. */
export function ncip1Reply<Service extends Ncip1Service>(
  service: Service,
  request: Ncip1Request,
  body: NoInfer<Ncip1ReplyBody<Service>>,
): Ncip1ResponseTo<Service>;
export function ncip1Reply(service: Ncip1Service, request: Ncip1Request, body: object): unknown {
  return respond(service, request, { ...body });
}

function messagingElement(names: readonly string[], value?: string): MessagingErrorElement {
  const [elementName = '', ...inner] = names;
  if (inner.length) return { elementName, messagingErrorElement: messagingElement(inner, value) };
  return { elementName, messagingErrorValue: value };
}

function processingElement(names: readonly string[], value?: string): ProcessingErrorElement {
  const [elementName = '', ...inner] = names;
  if (inner.length) return { elementName, processingErrorElement: processingElement(inner, value) };
  return { elementName, processingErrorValue: value };
}

/** A path of names, which version 1 nests. Anything else, such as `//UserId`, is one name. */
const NAMES = /^[^/]+(?:\/[^/]+){1,15}$/;

function namesOf(service: Ncip1Service, { element }: Ncip1Fault): string[] {
  if (!element) return [service];
  return NAMES.test(element) ? element.split('/') : [element];
}

function isMessaging({ type }: Ncip1Fault): boolean {
  return sameScheme(type.scheme, errorSchemes.messagingErrorType.uri);
}

function checkFaults(faults: readonly Ncip1Fault[]): void {
  if (faults.length === 0) throw refusal('missing', 'A failure needs at least one fault.');
  const index = faults.findIndex((fault) => typeof fault?.type?.scheme !== 'string');
  if (index < 0) return;
  const message = "A fault's type must be a scheme and value pair, as ncipSchemes gives.";
  throw refusal('invalid-value', message, [index, 'type']);
}

/**
 * The service's own response, saying that it failed. The faults become processing errors, unless
 * one is a messaging error or the service is a notification: then all must be messaging errors.
 */
export function ncip1Failure<Service extends Ncip1Service>(
  service: Service,
  request: Ncip1Request,
  faults: Ncip1Fault | readonly Ncip1Fault[],
): Ncip1ResponseTo<Service>;
export function ncip1Failure(
  service: Ncip1Service,
  request: Ncip1Request,
  given: Ncip1Fault | readonly Ncip1Fault[],
): unknown {
  const faults = [given].flat();
  checkFaults(faults);
  const isNotification = isNcip1Notification(service);
  if (isNotification || faults.some(isMessaging)) {
    const messagingError = faults.map(
      (fault): MessagingError => ({
        messagingErrorType: fault.type,
        messagingErrorElement: messagingElement(namesOf(service, fault), fault.value),
      }),
    );
    const body = isNotification ? { messagingError } : { problem: { messagingError } };
    return respond(service, request, body);
  }
  const processingError = faults.map(
    (fault): ProcessingError => ({
      processingErrorType: fault.type,
      processingErrorElement: processingElement(namesOf(service, fault), fault.value),
    }),
  );
  return respond(service, request, { problem: { processingError } });
}

/** The errors among the issues of a request that could not be read, as faults to answer with. */
export function ncip1Faults(issues: readonly Issue[]): Ncip1Fault[] {
  return issues.filter(isError).map(({ code, path, found }) => ({
    type: errorSchemes.messagingErrorType.pair(
      code === 'rule' ? 'Protocol Error' : 'Invalid Message Syntax Error',
    ),
    element: elementPath(path),
    ...(found !== undefined && { value: printable(found) }),
  }));
}
