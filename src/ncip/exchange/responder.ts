import type {
  DecodeOptions,
  DecodeResult,
  EncodeOptions,
  Family,
  Mode,
  WholeMode,
} from '../../core/codec/index.js';
import { refusal } from '../../core/error.js';
import { isError } from '../../core/issues.js';
import { type Data, isData } from '../../core/model/types.js';
import { describeValue } from '../../core/wording.js';
import type { ExactResults } from '../../transport/exact-results.js';
import {
  type Call,
  type Handler,
  type HandlerOptions,
  httpHandler,
  xmlResponse,
} from '../../transport/http/handler.js';
import { covering, type ModeKind, type ModeOf } from '../../transport/options.js';
import { ncip } from '../codecs.js';
import type { DCB_PROFILE } from '../dcb/profile.js';
import { failuresOf } from '../problems.js';
import type { Ncip2Fault } from '../v2/replies.js';
import {
  type Dialect,
  type Reply,
  type Service,
  serviceOf,
  version1,
  version2,
} from './dialects.js';
import { faultsOf, generalFault, isAboutRequest, reasonOf, strayFault } from './failures.js';
import type { NcipContext, NcipHandlers, NcipSender, NcipSenderOptions } from './handlers.js';
import { singleMessage } from './single-message.js';
import { readStray } from './strays.js';

/** A header ends well within so many bytes. */
const OPENING_LENGTH = 32 * 1024;

export interface NcipResponderOptions<M extends Mode = WholeMode>
  extends HandlerOptions<M, typeof DCB_PROFILE> {
  /** False gives `Agency Authentication Failed`, and no handler runs. Default: all are served. */
  readonly authenticate?: (sender: NcipSender, context: NcipContext) => boolean | Promise<boolean>;
  /**
   * Chooses how one sender's request is read and answered, as with which profile. It is asked
   * before `authenticate`, so the sender is only what the request claims.
   */
  readonly optionsFor?: (
    sender: NcipSender,
    context: Omit<NcipContext, 'issues'>,
  ) => NcipSenderOptions<M> | undefined | Promise<NcipSenderOptions<M> | undefined>;
}

interface Served extends Service {
  handle(message: unknown, context: unknown): unknown;
}

const anyNcip: Family = ncip;

function servedBy(handlers: object): Map<string, Served> {
  const served = new Map<string, Served>();
  for (const [type, handle] of Object.entries(handlers)) {
    const service = serviceOf(type);
    if (!service || (handle !== undefined && typeof handle !== 'function')) {
      const message = `${describeValue(type)} must name a service, as "ncip1.LookupUser" does, and have a function.`;
      throw refusal('unknown-message', message, [type]);
    }
    if (handle) served.set(type, { ...service, handle: handle.bind(handlers) });
  }
  return served;
}

/** The responder's own answers must go out whatever a profile would say of them. */
function write({ type, value }: Reply, options: EncodeOptions | undefined): string {
  return anyNcip.encode(type, value, { ...options, rules: false, profile: undefined });
}

function isVersionQuery({ body, decodeOptions }: Call<Mode>): boolean {
  return ncip.detect(body.subarray(0, OPENING_LENGTH), decodeOptions) === 'ncip1.LookupVersion';
}

class Responder {
  private readonly served: ReadonlyMap<string, Served>;
  private readonly options: NcipResponderOptions<Mode>;
  /** The versions with handlers, the older first. */
  private readonly spoken: readonly Dialect[];

  constructor(handlers: object, options: NcipResponderOptions<Mode>) {
    this.served = servedBy(handlers);
    this.options = options;
    const dialects = [...this.served.values()].map(({ dialect }) => dialect);
    this.spoken = [version1, version2].filter((dialect) => dialects.includes(dialect));
  }

  /** The answer to a request whose body could not be taken. */
  refuseUnread(status: number, reason: string): Response {
    const dialect = this.spoken.at(-1) ?? version2;
    const fault =
      status < 500
        ? strayFault(dialect, {}, reason)
        : generalFault('Temporary Processing Failure', 'NCIPMessage');
    return xmlResponse(
      write(dialect.strayFailure(undefined, [fault]), this.options.encodeOptions),
      status,
    );
  }

  async respond(call: Call<Mode>): Promise<string> {
    let lacksOptions = false;
    const chosen = await this.chosenFor(call).catch((error: unknown) => {
      lacksOptions = true;
      call.report(error);
      return undefined;
    });
    const limits = { ...call.decodeOptions.limits, ...chosen?.decodeOptions?.limits };
    const reading = { ...call.decodeOptions, ...chosen?.decodeOptions, limits };
    const writing = { ...this.options.encodeOptions, ...chosen?.encodeOptions };
    // LookupVersion has no handler that could make up for a missing part.
    if (reading.mode === 'lenient' && isVersionQuery(call)) reading.mode = 'tolerant';
    const result = singleMessage({ ...call, decodeOptions: reading }.decode(anyNcip));
    call.log.note(result);
    const service = serviceOf(result.type);
    if (service) return this.serve(service, result, call, writing, lacksOptions);
    if (result.ok && result.type === 'ncip1.LookupVersion') {
      return write(this.versions(result.value), writing);
    }
    const stray = readStray(call.body, reading);
    const dialect = stray.dialect ?? this.spoken.at(-1) ?? version2;
    const error = result.issues.find(isError);
    const fault = strayFault(dialect, stray, error && call.log.redactor.issue(error).message);
    call.log.refuse(reasonOf([fault]));
    return write(dialect.strayFailure(stray.request, [fault]), writing);
  }

  /** The options say how to read the whole, so the sender is taken from the start alone. */
  private async chosenFor({
    body,
    decodeOptions,
    request,
  }: Call<Mode>): Promise<NcipSenderOptions<Mode> | undefined> {
    const { optionsFor } = this.options;
    if (!optionsFor) return undefined;
    const forgiving: DecodeOptions<never, Mode> = {
      ...decodeOptions,
      mode: 'lenient',
      rules: false,
      profile: undefined,
    };
    const opening = anyNcip.safeDecode(body.subarray(0, OPENING_LENGTH), forgiving);
    const service = serviceOf(opening.type);
    const sender = service?.dialect.sender(opening.ok ? opening.value : opening.partial);
    return service && optionsFor(sender ?? {}, { request, service: service.name });
  }

  private async serve(
    { dialect, name }: Service,
    result: DecodeResult,
    { request, log, report }: Call<Mode>,
    writing: EncodeOptions,
    lacksOptions: boolean,
  ): Promise<string> {
    const type = `${dialect.prefix}.${name}Response`;
    const message = result.ok ? result.value : result.partial;
    const fail = (faults: unknown): unknown => dialect.failure(name, message, faults);
    const refuse = (...faults: Ncip2Fault[]): string => {
      log.refuse(reasonOf(faults));
      return write({ type, value: fail(faults) }, writing);
    };
    const served = this.served.get(`${dialect.prefix}.${name}`);
    if (!served) return refuse(generalFault('Unsupported Service', name));
    if (lacksOptions) return refuse(generalFault('Temporary Processing Failure', name));
    if (!result.ok) return refuse(...faultsOf(dialect, result.issues, log.redactor));
    try {
      const { authenticate } = this.options;
      const context = { request, service: name, issues: result.issues };
      if (authenticate && !(await authenticate(dialect.sender(message), context))) {
        return refuse(generalFault('Agency Authentication Failed', 'FromAgencyId'));
      }
      const value = dialect.reply(
        name,
        message,
        await served.handle(message, { ...context, fail }),
      );
      const xml = anyNcip.encode(type, value, covering(writing, anyNcip, type));
      const problems = failuresOf(value);
      if (problems.length) log.refuse(reasonOf(problems));
      log.isRoutine = !problems.some(isAboutRequest);
      return xml;
    } catch (error) {
      report(error);
      return refuse(generalFault('Temporary Processing Failure', name));
    }
  }

  private versions(request: unknown): Reply {
    const { version, fromAgencyId, toAgencyId }: Data = isData(request) ? request : {};
    const dialects = this.spoken.length ? this.spoken : [version1, version2];
    const value = {
      version,
      fromAgencyId: toAgencyId,
      toAgencyId: fromAgencyId,
      versionSupported: dialects.map((dialect) => dialect.version),
      serviceSupported: [...new Set([...this.served.values()].map(({ name }) => name))],
    };
    return { type: 'ncip1.LookupVersionResponse', value };
  }
}

/**
 * An NCIP responder for both versions, which answers in the version asked. Whatever goes wrong, the
 * answer is a valid NCIP error. `LookupVersion` is answered from the handlers that are given.
 */
export function createNcipResponder<M extends Mode | undefined = WholeMode, Given = unknown>(
  handlers: ExactResults<Given, NcipHandlers<ModeKind<ModeOf<M>>>> &
    NcipHandlers<ModeKind<ModeOf<M>>>,
  options?: NcipResponderOptions<ModeOf<M>>,
): Handler;
export function createNcipResponder(
  handlers: object,
  options: NcipResponderOptions<Mode> = {},
): Handler {
  const responder = new Responder(handlers, options);
  const refuse = responder.refuseUnread.bind(responder);
  return httpHandler({ codecs: ncip.codecs, refuse }, options, async (call) =>
    xmlResponse(await responder.respond(call)),
  );
}
