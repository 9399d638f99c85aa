import type { DecodeResult, Family } from '../../core/codec/index.js';
import { refusal } from '../../core/error.js';
import { isError } from '../../core/issues.js';
import { describeValue } from '../../core/wording.js';
import {
  type Handler,
  type HandlerOptions,
  receiveBody,
  report,
  wrongMethod,
  XML_CONTENT_TYPE,
} from '../../transport/http/handler.js';
import { ncip } from '../codecs.js';
import type { LookupVersion } from '../models/v1/services/version.js';
import { type Dialect, type Reply, version1, version2 } from './dialects.js';
import { faultsOf, generalFault, strayFailure } from './failures.js';
import type { NcipContext, NcipHandlers, NcipSender } from './handlers.js';
import { readStray } from './strays.js';

export interface NcipResponderOptions extends HandlerOptions {
  /** False gives `Agency Authentication Failed`, and no handler runs. Default: all are served. */
  readonly authenticate?: (sender: NcipSender, context: NcipContext) => boolean | Promise<boolean>;
}

interface Service {
  readonly dialect: Dialect;
  readonly name: string;
}

interface Served extends Service {
  handle(message: unknown, context: unknown): unknown;
}

const anyNcip: Family = ncip;

/** The service that a message of the given type begins, if it begins one. */
function serviceOf(type = ''): Service | undefined {
  const dialect = [version1, version2].find(({ prefix }) => type.startsWith(`${prefix}.`));
  const name = type.slice(type.indexOf('.') + 1);
  return dialect?.isService(name) ? { dialect, name } : undefined;
}

function servedBy(handlers: NcipHandlers): Map<string, Served> {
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

class Responder {
  private readonly served: ReadonlyMap<string, Served>;
  private readonly options: NcipResponderOptions;
  /** The versions with handlers, the older first. */
  private readonly spoken: readonly Dialect[];

  constructor(handlers: NcipHandlers, options: NcipResponderOptions) {
    this.served = servedBy(handlers);
    this.options = options;
    const dialects = [...this.served.values()].map(({ dialect }) => dialect);
    this.spoken = [version1, version2].filter((dialect) => dialects.includes(dialect));
  }

  async respond(request: Request): Promise<Response> {
    if (request.method !== 'POST') return wrongMethod('POST');
    const headers = { 'content-type': XML_CONTENT_TYPE };
    const newest = this.spoken.at(-1) ?? version2;
    const received = await receiveBody(request, this.options);
    if (!received.ok) {
      const xml = this.write(strayFailure(newest, {}, received.reason));
      return new Response(xml, { status: received.status, headers });
    }
    const { body, decodeOptions } = received;
    const result = ncip.safeDecode(body, decodeOptions);
    const service = serviceOf(result.type);
    if (service) return new Response(await this.serve(service, result, request), { headers });
    if (result.ok && result.type === 'ncip1.LookupVersion') {
      return new Response(this.write(this.versions(result.value)), { headers });
    }
    const stray = readStray(body, decodeOptions);
    const reason = result.issues.find(isError)?.message;
    return new Response(this.write(strayFailure(stray.dialect ?? newest, stray, reason)), {
      headers,
    });
  }

  private async serve(
    { dialect, name }: Service,
    result: DecodeResult,
    request: Request,
  ): Promise<string> {
    const type = `${dialect.prefix}.${name}Response`;
    const message = result.ok ? result.value : result.partial;
    const fail = (faults: unknown): unknown => dialect.failure(name, message, faults);
    const refuse = (faults: unknown): string => this.write({ type, value: fail(faults) });
    const served = this.served.get(`${dialect.prefix}.${name}`);
    if (!served) return refuse(generalFault('Unsupported Service', name));
    if (!result.ok) return refuse(faultsOf(dialect, result.issues));
    try {
      const { authenticate, encodeOptions } = this.options;
      const context = { request, service: name, issues: result.issues };
      if (authenticate && !(await authenticate(dialect.sender(message), context))) {
        return refuse(generalFault('Agency Authentication Failed', 'FromAgencyId'));
      }
      const body = await served.handle(message, { ...context, fail });
      return anyNcip.encode(type, dialect.reply(name, message, body), encodeOptions);
    } catch (error) {
      report(this.options, error);
      return refuse(generalFault('Temporary Processing Failure', name));
    }
  }

  private versions({ version, fromAgencyId, toAgencyId }: LookupVersion): Reply {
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

  /** The responder's own answers must go out whatever a profile would say of them. */
  private write({ type, value }: Reply): string {
    const options = { ...this.options.encodeOptions, rules: false, profile: undefined };
    return anyNcip.encode(type, value, options);
  }
}

/**
 * An NCIP responder for both versions, which answers in the version asked. Whatever goes wrong, the
 * answer is a valid NCIP error. `LookupVersion` is answered from the handlers that are given.
 */
export function createNcipResponder(
  handlers: NcipHandlers,
  options: NcipResponderOptions = {},
): Handler {
  const responder = new Responder(handlers, options);
  return (request) => responder.respond(request);
}
