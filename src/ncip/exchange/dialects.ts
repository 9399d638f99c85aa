import type { Issue } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import type { AnySchemeValue } from '../codes/comparison.js';
import { NCIP1_VERSION } from '../models/v1/elements/headers.js';
import { NCIP2_VERSION } from '../models/v2/document.js';
import type { Initiation as Initiation1 } from '../v1/messages.js';
import {
  isNcip1Service,
  ncip1Failure,
  ncip1Faults,
  ncip1Reply,
  ncip1ResponseHeader,
} from '../v1/replies.js';
import type { Initiation as Initiation2 } from '../v2/messages.js';
import {
  isNcip2Service,
  type Ncip2Fault,
  ncip2Failure,
  ncip2Faults,
  ncip2Problem,
  ncip2Reply,
  ncip2ResponseHeader,
} from '../v2/replies.js';
import type { NcipSender } from './handlers.js';

/** A message whose type is known only at run time. */
export interface Reply {
  readonly type: string;
  readonly value: unknown;
}

/** How one version of NCIP answers. Each function is given only that version's values. */
export interface Dialect {
  readonly prefix: 'ncip1' | 'ncip2';
  readonly version: string;
  isService(name: string): boolean;
  sender(request: unknown): NcipSender;
  /** The request's header, turned round. */
  header(request: unknown): unknown;
  reply(service: string, request: unknown, body: unknown): unknown;
  failure(service: string, request: unknown, faults: unknown): unknown;
  faults(issues: readonly Issue[]): Ncip2Fault[];
  /** The error for a message that names no known service. */
  strayFailure(request: unknown, faults: unknown): Reply;
}

function pairOf(sent: Partial<AnySchemeValue> | undefined): AnySchemeValue | undefined {
  return sent?.value === undefined ? undefined : { ...sent, value: sent.value };
}

function senderOf(
  header: DeepPartial<Initiation1 | Initiation2>['initiationHeader'],
  agencyId: Partial<AnySchemeValue> | undefined,
): NcipSender {
  return {
    agencyId: pairOf(agencyId),
    agencyAuthentication: header?.fromAgencyAuthentication,
    systemId: pairOf(header?.fromSystemId),
    systemAuthentication: header?.fromSystemAuthentication,
  };
}

export const version1: Dialect = {
  prefix: 'ncip1',
  version: NCIP1_VERSION,
  isService: isNcip1Service,
  sender: ({ initiationHeader: header }: DeepPartial<Initiation1> = {}) =>
    senderOf(header, header?.fromAgencyId?.uniqueAgencyId),
  header: ncip1ResponseHeader,
  reply: ncip1Reply,
  failure: ncip1Failure,
  faults: ncip1Faults,
  // The DTD has no error outside a response, so that of a service which changes nothing is lent.
  strayFailure: (request, faults) => ({
    type: 'ncip1.LookupAgencyResponse',
    value: version1.failure('LookupAgency', request, faults),
  }),
};

export const version2: Dialect = {
  prefix: 'ncip2',
  version: NCIP2_VERSION,
  isService: isNcip2Service,
  sender: ({ initiationHeader: header }: DeepPartial<Initiation2> = {}) =>
    senderOf(header, header?.fromAgencyId?.agencyId),
  header: ncip2ResponseHeader,
  reply: ncip2Reply,
  failure: ncip2Failure,
  faults: ncip2Faults,
  strayFailure: (_request, faults: readonly Ncip2Fault[]) => ({
    type: 'ncip2.Problem',
    value: ncip2Problem(faults),
  }),
};

/** A service of one version. */
export interface Service {
  readonly dialect: Dialect;
  readonly name: string;
}

/** The service that a message of the given type begins, if it begins one. */
export function serviceOf(type = ''): Service | undefined {
  const dialect = [version1, version2].find(({ prefix }) => type.startsWith(`${prefix}.`));
  const name = type.slice(type.indexOf('.') + 1);
  return dialect?.isService(name) ? { dialect, name } : undefined;
}
