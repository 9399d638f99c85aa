import {
  type Codec,
  type DocumentType,
  defineFamily,
  defineMessage,
  type Family,
} from '../core/codec/index.js';
import * as models from './models/messages.js';
import { cancellationRules, claimRules, responseRules } from './rules/index.js';
import type {
  Claim,
  ClaimCancellation,
  ClaimCancellationInput,
  ClaimInput,
  ClaimResponse,
  ClaimResponseInput,
} from './types.js';

type Transactions = ['claimTransaction'];

/** The draft names no namespace, so none is written and any is read. */
function documentOf(root: string): DocumentType {
  return { root, namespace: '', schema: 'icedis', acceptsNamespace: () => true };
}

/** The codec of a claim message. It streams by `ClaimTransaction`. */
export const claim: Codec<'icedis.Claim', Claim, Transactions, ClaimInput, never> = defineMessage({
  type: 'icedis.Claim',
  document: documentOf('ICEDISClaimMessage'),
  model: models.Claim,
  records: ['claimTransaction'],
  rules: claimRules,
});

/** The codec of a claim response message. It streams by `ClaimTransaction`. */
export const claimResponse: Codec<
  'icedis.ClaimResponse',
  ClaimResponse,
  Transactions,
  ClaimResponseInput,
  never
> = defineMessage({
  type: 'icedis.ClaimResponse',
  document: documentOf('ICEDISClaimResponseMessage'),
  model: models.ClaimResponse,
  records: ['claimTransaction'],
  rules: responseRules,
});

/** The codec of a claim cancellation message. It streams by `ClaimTransaction`. */
export const claimCancellation: Codec<
  'icedis.ClaimCancellation',
  ClaimCancellation,
  Transactions,
  ClaimCancellationInput,
  never
> = defineMessage({
  type: 'icedis.ClaimCancellation',
  document: documentOf('ICEDISClaimCancellationMessage'),
  model: models.ClaimCancellation,
  records: ['claimTransaction'],
  rules: cancellationRules,
});

export type IcedisCodec = typeof claim | typeof claimResponse | typeof claimCancellation;

export const icedisCodecs: readonly IcedisCodec[] = [claim, claimResponse, claimCancellation];

/** The three messages behind one set of verbs, for a document that may be any of them. */
export const icedis: Family<IcedisCodec> = defineFamily(icedisCodecs);
