import type {
  DecodeOptions,
  EncodeOptions,
  Mode,
  ReadAs,
  WholeMode,
} from '../../core/codec/index.js';
import type { Issue } from '../../core/issues.js';
import type { AnySchemeValue } from '../codes/comparison.js';
import type { Ncip1Messages, Ncip1ResponseTo, Ncip1Service } from '../v1/messages.js';
import type { Ncip1Fault, Ncip1ReplyBody } from '../v1/replies.js';
import type { Ncip2Messages, Ncip2ResponseTo, Ncip2Service } from '../v2/messages.js';
import type { Ncip2Fault, Ncip2ReplyBody } from '../v2/replies.js';

/** Who a request says that it is from, in the same shape for both versions. */
export interface NcipSender {
  /** Absent in version 2, whose header is optional, and in lenient mode. */
  readonly agencyId?: AnySchemeValue;
  readonly agencyAuthentication?: string;
  readonly systemId?: AnySchemeValue;
  readonly systemAuthentication?: string;
}

/** How an NCIP request came. */
export interface NcipContext {
  /** The HTTP request. Its body has been read. */
  readonly request: Request;
  /** As `LookupUser`. */
  readonly service: string;
  /** The warnings from reading the message. */
  readonly issues: readonly Issue[];
}

/** What is laid over a responder's own options for one sender. */
export interface NcipSenderOptions<M extends Mode = WholeMode> {
  readonly decodeOptions?: DecodeOptions<never, M | WholeMode>;
  readonly encodeOptions?: EncodeOptions;
}

export interface NcipServiceContext<Fault, Response> extends NcipContext {
  /** The response that says why the service failed. Return it. */
  fail(faults: Fault | readonly Fault[]): Response;
}

/** A response that needs no content, as a notification's does, may be left out. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit
type Returned<Body> = Record<never, never> extends Body ? Body | void : Body;

type Result1<Service extends Ncip1Service> =
  Ncip1ResponseTo<Service> | Returned<Ncip1ReplyBody<Service>>;
type Result2<Service extends Ncip2Service> =
  Ncip2ResponseTo<Service> | Returned<Ncip2ReplyBody<Service>>;

// Named by their service alone, so that errors and hovers stay short.
type Ncip1Result<Service extends Ncip1Service> = Result1<Service> | Promise<Result1<Service>>;
type Ncip2Result<Service extends Ncip2Service> = Result2<Service> | Promise<Result2<Service>>;

type Ncip1Handler<Service extends Ncip1Service, M extends Mode> = (
  message: ReadAs<Ncip1Messages[Service], M>,
  context: NcipServiceContext<Ncip1Fault, Ncip1ResponseTo<Service>>,
) => Ncip1Result<Service>;

type Ncip2Handler<Service extends Ncip2Service, M extends Mode> = (
  message: ReadAs<Ncip2Messages[Service], M>,
  context: NcipServiceContext<Ncip2Fault, Ncip2ResponseTo<Service>>,
) => Ncip2Result<Service>;

type Version1Handlers<M extends Mode> = {
  readonly [Service in Ncip1Service as `ncip1.${Service}`]?: Ncip1Handler<Service, M>;
};

type Version2Handlers<M extends Mode> = {
  readonly [Service in Ncip2Service as `ncip2.${Service}`]?: Ncip2Handler<Service, M>;
};

/** A function for each type of request that is served. It returns the response without its header. */
export interface NcipHandlers<M extends Mode = WholeMode>
  extends Version1Handlers<M>,
    Version2Handlers<M> {}
