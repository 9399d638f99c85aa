import type { Issue } from '../../core/issues.js';
import { type Initiation as Initiation1, NCIP1_VERSION } from '../models/v1/elements/headers.js';
import { NCIP2_VERSION } from '../models/v2/document.js';
import type { Initiation as Initiation2 } from '../models/v2/services/envelope.js';
import { isNcip1Service, ncip1Failure, ncip1Faults, ncip1Reply } from '../v1/replies.js';
import {
  isNcip2Service,
  type Ncip2Fault,
  ncip2Failure,
  ncip2Faults,
  ncip2Problem,
  ncip2Reply,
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
  reply(service: string, request: unknown, body: unknown): unknown;
  failure(service: string, request: unknown, faults: unknown): unknown;
  faults(issues: readonly Issue[]): Ncip2Fault[];
  /** The error for a message that names no known service. */
  strayFailure(request: unknown, faults: unknown): Reply;
}

function senderOf(
  header: Initiation1['initiationHeader'] | Initiation2['initiationHeader'],
  agencyId: NcipSender['agencyId'],
): NcipSender {
  return {
    agencyId,
    agencyAuthentication: header?.fromAgencyAuthentication,
    systemId: header?.fromSystemId,
    systemAuthentication: header?.fromSystemAuthentication,
  };
}

export const version1: Dialect = {
  prefix: 'ncip1',
  version: NCIP1_VERSION,
  isService: isNcip1Service,
  sender: ({ initiationHeader: header }: Initiation1) =>
    senderOf(header, header.fromAgencyId.uniqueAgencyId),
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
  sender: ({ initiationHeader: header }: Initiation2) =>
    senderOf(header, header?.fromAgencyId.agencyId),
  reply: ncip2Reply,
  failure: ncip2Failure,
  faults: ncip2Faults,
  strayFailure: (_request, faults: readonly Ncip2Fault[]) => ({
    type: 'ncip2.Problem',
    value: ncip2Problem(faults),
  }),
};
