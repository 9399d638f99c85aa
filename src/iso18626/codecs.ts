import { type Codec, defineFamily, defineMessage, type Family } from '../core/codec/index.js';
import { document } from './models/document.js';
import * as models from './models/messages.js';
import { confirmationRules, messageRules } from './rules.js';
import type {
  IllRequest,
  IllRequestInput,
  RequestConfirmation,
  RequestConfirmationInput,
  RequestingAgencyMessage,
  RequestingAgencyMessageConfirmation,
  RequestingAgencyMessageConfirmationInput,
  RequestingAgencyMessageInput,
  SupplyingAgencyMessage,
  SupplyingAgencyMessageConfirmation,
  SupplyingAgencyMessageConfirmationInput,
  SupplyingAgencyMessageInput,
} from './types.js';

/** The codec of a request. */
export const illRequest: Codec<'iso18626.Request', IllRequest, [], IllRequestInput, never> =
  defineMessage({
    type: 'iso18626.Request',
    document,
    body: 'request',
    model: models.IllRequest,
    rules: messageRules,
  });

/** The codec of a request's confirmation. */
export const requestConfirmation: Codec<
  'iso18626.RequestConfirmation',
  RequestConfirmation,
  [],
  RequestConfirmationInput,
  never
> = defineMessage({
  type: 'iso18626.RequestConfirmation',
  document,
  body: 'requestConfirmation',
  model: models.RequestConfirmation,
  rules: confirmationRules,
});

/** The codec of a supplying library's message. */
export const supplyingAgencyMessage: Codec<
  'iso18626.SupplyingAgencyMessage',
  SupplyingAgencyMessage,
  [],
  SupplyingAgencyMessageInput,
  never
> = defineMessage({
  type: 'iso18626.SupplyingAgencyMessage',
  document,
  body: 'supplyingAgencyMessage',
  model: models.SupplyingAgencyMessage,
  rules: messageRules,
});

/** The codec of the confirmation of a supplying library's message. */
export const supplyingAgencyMessageConfirmation: Codec<
  'iso18626.SupplyingAgencyMessageConfirmation',
  SupplyingAgencyMessageConfirmation,
  [],
  SupplyingAgencyMessageConfirmationInput,
  never
> = defineMessage({
  type: 'iso18626.SupplyingAgencyMessageConfirmation',
  document,
  body: 'supplyingAgencyMessageConfirmation',
  model: models.SupplyingAgencyMessageConfirmation,
  rules: confirmationRules,
});

/** The codec of a requesting library's message. */
export const requestingAgencyMessage: Codec<
  'iso18626.RequestingAgencyMessage',
  RequestingAgencyMessage,
  [],
  RequestingAgencyMessageInput,
  never
> = defineMessage({
  type: 'iso18626.RequestingAgencyMessage',
  document,
  body: 'requestingAgencyMessage',
  model: models.RequestingAgencyMessage,
  rules: messageRules,
});

/** The codec of the confirmation of a requesting library's message. */
export const requestingAgencyMessageConfirmation: Codec<
  'iso18626.RequestingAgencyMessageConfirmation',
  RequestingAgencyMessageConfirmation,
  [],
  RequestingAgencyMessageConfirmationInput,
  never
> = defineMessage({
  type: 'iso18626.RequestingAgencyMessageConfirmation',
  document,
  body: 'requestingAgencyMessageConfirmation',
  model: models.RequestingAgencyMessageConfirmation,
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
