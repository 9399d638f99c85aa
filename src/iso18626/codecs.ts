import { type Codec, defineFamily, defineMessage, type Family } from '../core/codec/index.js';
import { document } from './models/document.js';
import {
  IllRequest,
  RequestConfirmation,
  RequestingAgencyMessage,
  RequestingAgencyMessageConfirmation,
  SupplyingAgencyMessage,
  SupplyingAgencyMessageConfirmation,
} from './models/messages.js';
import { confirmationRules, messageRules } from './rules.js';

/** The codec of a request. */
export const illRequest: Codec<'iso18626.Request', IllRequest> = defineMessage({
  type: 'iso18626.Request',
  document,
  body: 'request',
  model: IllRequest,
  rules: messageRules,
});

/** The codec of a request's confirmation. */
export const requestConfirmation: Codec<'iso18626.RequestConfirmation', RequestConfirmation> =
  defineMessage({
    type: 'iso18626.RequestConfirmation',
    document,
    body: 'requestConfirmation',
    model: RequestConfirmation,
    rules: confirmationRules,
  });

/** The codec of a supplying library's message. */
export const supplyingAgencyMessage: Codec<
  'iso18626.SupplyingAgencyMessage',
  SupplyingAgencyMessage
> = defineMessage({
  type: 'iso18626.SupplyingAgencyMessage',
  document,
  body: 'supplyingAgencyMessage',
  model: SupplyingAgencyMessage,
  rules: messageRules,
});

/** The codec of the confirmation of a supplying library's message. */
export const supplyingAgencyMessageConfirmation: Codec<
  'iso18626.SupplyingAgencyMessageConfirmation',
  SupplyingAgencyMessageConfirmation
> = defineMessage({
  type: 'iso18626.SupplyingAgencyMessageConfirmation',
  document,
  body: 'supplyingAgencyMessageConfirmation',
  model: SupplyingAgencyMessageConfirmation,
  rules: confirmationRules,
});

/** The codec of a requesting library's message. */
export const requestingAgencyMessage: Codec<
  'iso18626.RequestingAgencyMessage',
  RequestingAgencyMessage
> = defineMessage({
  type: 'iso18626.RequestingAgencyMessage',
  document,
  body: 'requestingAgencyMessage',
  model: RequestingAgencyMessage,
  rules: messageRules,
});

/** The codec of the confirmation of a requesting library's message. */
export const requestingAgencyMessageConfirmation: Codec<
  'iso18626.RequestingAgencyMessageConfirmation',
  RequestingAgencyMessageConfirmation
> = defineMessage({
  type: 'iso18626.RequestingAgencyMessageConfirmation',
  document,
  body: 'requestingAgencyMessageConfirmation',
  model: RequestingAgencyMessageConfirmation,
  rules: confirmationRules,
});

export type Iso18626Codec =
  | typeof illRequest
  | typeof requestConfirmation
  | typeof supplyingAgencyMessage
  | typeof supplyingAgencyMessageConfirmation
  | typeof requestingAgencyMessage
  | typeof requestingAgencyMessageConfirmation;

export const iso18626Codecs: readonly Iso18626Codec[] = [
  illRequest,
  requestConfirmation,
  supplyingAgencyMessage,
  supplyingAgencyMessageConfirmation,
  requestingAgencyMessage,
  requestingAgencyMessageConfirmation,
];

/** Reads and writes whichever of the six a document is. */
export const iso18626: Family<Iso18626Codec> = defineFamily(iso18626Codecs);
