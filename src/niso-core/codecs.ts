import {
  type Codec,
  type DocumentType,
  defineFamily,
  defineMessage,
  type Family,
} from '../core/codec/index.js';
import * as models from './models/messages.js';
import { requestRules, responseRules } from './rules/index.js';
import type { CoreRequest, CoreRequestInput, CoreResponse, CoreResponseInput } from './types.js';

/** The namespace of Appendix A, which is written unless the caller gives another. */
export const CORE_NAMESPACE = 'http://www.niso.org/schemas/core-v0.1';

/**
 * Section 5.2 ends the namespace with a version instead, and does not say how that is spelt.
 * `core/0.1` and `core/1_0` are our own readings of it.
 */
const VERSIONED_NAMESPACE = /^http:\/\/www\.niso\.org\/schemas\/core\/[0-9]+(?:[._][0-9]+)?$/;

const document: DocumentType = {
  root: 'COREDocument',
  namespace: CORE_NAMESPACE,
  schema: 'niso-core',
  acceptsNamespace: (namespace) => VERSIONED_NAMESPACE.test(namespace),
};

/** The codec of a CORE request. */
export const coreRequest: Codec<'niso-core.Request', CoreRequest, [], CoreRequestInput, never> =
  defineMessage({
    type: 'niso-core.Request',
    document,
    body: 'Request',
    model: models.CoreRequest,
    rules: requestRules,
  });

/** The codec of a CORE response. It streams by `AcqRecord`. */
export const coreResponse: Codec<
  'niso-core.Response',
  CoreResponse,
  ['queryReply', 'acqRecord'],
  CoreResponseInput,
  never
> = defineMessage({
  type: 'niso-core.Response',
  document,
  body: 'Response',
  model: models.CoreResponse,
  records: ['queryReply', 'acqRecord'],
  rules: responseRules,
});

export type NisoCoreCodec = typeof coreRequest | typeof coreResponse;

export const nisoCoreCodecs: readonly NisoCoreCodec[] = [coreRequest, coreResponse];

/** Reads and writes whichever of the two a document is. */
export const nisoCore: Family<NisoCoreCodec> = defineFamily(nisoCoreCodecs);
