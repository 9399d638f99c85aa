import { refusal } from '../../core/error.js';
import { type Issue, isError } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import { describeValue, printable } from '../../core/wording.js';
import type { AnySchemeValue } from '../codes/comparison.js';
import { errorSchemes } from '../codes/errors.js';
import { elementPath } from '../element-path.js';
import { NotificationResponse } from '../models/v2/services/envelope.js';
import { ncip2 } from './codecs.js';
import type { Initiation, Ncip2Inputs, Ncip2ResponseTo, Ncip2Service } from './messages.js';
import type {
  Problem,
  ProblemMessage,
  ResponseHeader,
  ResponseHeaderInput,
  SchemeValuePair,
} from './types.js';

/** A request, or as much of one as could be read. */
export type Ncip2Request = DeepPartial<Initiation> | undefined;

type Body<Response> = Response extends unknown
  ? Omit<Response, 'version' | 'responseHeader'> & {
      responseHeader?: Partial<ResponseHeaderInput>;
    }
  : never;

/** A response without its `version`. What it has of a header is laid over the usual one. */
export type Ncip2ReplyBody<Service extends Ncip2Service> = Body<Ncip2Inputs[`${Service}Response`]>;

/** One reason why a service failed. */
export interface Ncip2Fault {
  /** As `ncipSchemes.lookupUserProcessingError.pair('Unknown User')`, or a pair of your own. */
  readonly type: AnySchemeValue;
  /** The element at fault, or the names down to it, joined by `/`. */
  readonly element?: string;
  /** What that element held. */
  readonly value?: string;
  /** An explanation for people. */
  readonly detail?: string;
}

/** Whether a name is that of one of the 47 services. */
export function isNcip2Service(name: string): name is Ncip2Service {
  return Object.hasOwn(ncip2, `${name}Response`);
}

function responseName(service: Ncip2Service): `${Ncip2Service}Response` {
  if (isNcip2Service(service)) return `${service}Response`;
  const message = `NCIP 2 has no service ${describeValue(service)}. Services are named like "LookupUser".`;
  throw refusal('unknown-message', message);
}

/** Whether a service only tells of something, so that its response has nothing but problems. */
export function isNcip2Notification(service: Ncip2Service): boolean {
  return ncip2[responseName(service)]['~definition'].model === NotificationResponse;
}

function pairOf({ scheme, value }: Partial<AnySchemeValue> = {}): SchemeValuePair | undefined {
  return value === undefined ? undefined : { ...(scheme !== undefined && { scheme }), value };
}

/**
 * A request's header turned round, with its schemes echoed and its passwords left out. There is
 * none unless the request names both agencies.
 */
export function ncip2ResponseHeader(request: Ncip2Request): ResponseHeader | undefined {
  const header = request?.initiationHeader;
  const from = pairOf(header?.toAgencyId?.agencyId);
  const to = pairOf(header?.fromAgencyId?.agencyId);
  if (!from || !to) return undefined;
  const fromSystemId = pairOf(header?.toSystemId);
  const toSystemId = pairOf(header?.fromSystemId);
  return {
    ...(fromSystemId && { fromSystemId }),
    fromAgencyId: { agencyId: from },
    ...(toSystemId && { toSystemId }),
    toAgencyId: { agencyId: to },
  };
}

function respond(
  service: Ncip2Service,
  request: Ncip2Request,
  body: { readonly [key: string]: unknown; readonly responseHeader?: object },
): unknown {
  const codec: { normalize(value: unknown): unknown } = ncip2[responseName(service)];
  const responseHeader = { ...ncip2ResponseHeader(request), ...body.responseHeader };
  const hasHeader = Object.keys(responseHeader).length > 0;
  return codec.normalize({
    version: request?.version,
    ...body,
    ...(hasHeader && { responseHeader }),
  });
}

/** The service's own response to a request, in the request's version. A notification needs `{}`. */
export function ncip2Reply<Service extends Ncip2Service>(
  service: Service,
  request: Ncip2Request,
  body: NoInfer<Ncip2ReplyBody<Service>>,
): Ncip2ResponseTo<Service>;
export function ncip2Reply(service: Ncip2Service, request: Ncip2Request, body: object): unknown {
  return respond(service, request, { ...body });
}

export function problemOf({ type, element, value, detail }: Ncip2Fault): Problem {
  return {
    problemType: type,
    ...(detail !== undefined && { problemDetail: detail }),
    ...(element && { problemElement: element }),
    ...(value !== undefined && { problemValue: value }),
  };
}

function problemsOf(given: Ncip2Fault | readonly Ncip2Fault[]): Problem[] {
  const faults = [given].flat();
  if (faults.length === 0) throw refusal('missing', 'A failure needs at least one fault.');
  const index = faults.findIndex((fault) => typeof fault?.type?.value !== 'string');
  if (index < 0) return faults.map(problemOf);
  const message = "A fault's type must be a scheme and value pair, as ncipSchemes gives.";
  throw refusal('invalid-value', message, [index, 'type']);
}

/** The service's own response, saying that it failed. */
export function ncip2Failure<Service extends Ncip2Service>(
  service: Service,
  request: Ncip2Request,
  faults: Ncip2Fault | readonly Ncip2Fault[],
): Ncip2ResponseTo<Service>;
export function ncip2Failure(
  service: Ncip2Service,
  request: Ncip2Request,
  faults: Ncip2Fault | readonly Ncip2Fault[],
): unknown {
  return respond(service, request, { problem: problemsOf(faults) });
}

/** The value of an `ncip2.Problem`, which answers a message whose service is not known. */
export function ncip2Problem(faults: Ncip2Fault | readonly Ncip2Fault[]): ProblemMessage {
  return ncip2.Problem.normalize({ problem: problemsOf(faults) });
}

function errorTypeOf({ code }: Issue): AnySchemeValue {
  const types = errorSchemes.messagingErrorType;
  if (code === 'unknown-message') return types.pair('Unknown Service');
  return types.pair(code === 'rule' ? 'Protocol Error' : 'Invalid Message Syntax Error');
}

/** The errors among the issues of a request that could not be read, as faults to answer with. */
export function ncip2Faults(issues: readonly Issue[]): Ncip2Fault[] {
  return issues.filter(isError).map((issue) => ({
    type: errorTypeOf(issue),
    element: elementPath(issue.path),
    ...(issue.found !== undefined && { value: printable(issue.found) }),
    detail: printable(issue.message),
  }));
}
