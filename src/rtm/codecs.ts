import { type Codec, defineFamily, defineMessage, type Family } from '../core/codec/index.js';
import { FORMATS } from './codes/registry.js';
import {
  ContextObject as ContextObjectModel,
  ContextObjects as ContextObjectsModel,
} from './models/context-object.js';
import { Holdings as HoldingsModel, holdingsNamespaces } from './models/holdings/holdings.js';
import { contextRules } from './rules/context-object.js';
import { holdingsRules } from './rules/holdings.js';
import { profileOfOne, profileOfSeveral } from './rules/profile.js';
import type {
  ContextObject,
  ContextObjectInput,
  ContextObjects,
  ContextObjectsInput,
  Holdings,
  HoldingsInput,
} from './types.js';

const context = { namespace: FORMATS.contextObject, schema: 'rtm' };

/** The codec of `<context-objects>`. It streams by `context-object`. */
export const contextObjects: Codec<
  'rtm.ContextObjects',
  ContextObjects,
  ['contextObject'],
  ContextObjectsInput,
  'rtm'
> = defineMessage({
  type: 'rtm.ContextObjects',
  document: { root: 'context-objects', ...context },
  model: ContextObjectsModel,
  records: ['contextObject'],
  rules: contextRules,
  profiles: [profileOfSeveral],
});

/** The codec of a `<context-object>` that is a document of its own. */
export const contextObject: Codec<
  'rtm.ContextObject',
  ContextObject,
  [],
  ContextObjectInput,
  'rtm'
> = defineMessage({
  type: 'rtm.ContextObject',
  document: { root: 'context-object', ...context },
  model: ContextObjectModel,
  rules: contextRules,
  profiles: [profileOfOne],
});

/** The codec of ISO 20775 holdings that are a document of their own. */
export const holdings: Codec<'rtm.Holdings', Holdings, [], HoldingsInput, never> = defineMessage({
  type: 'rtm.Holdings',
  document: {
    root: 'holdings',
    aliases: ['holding'],
    namespace: FORMATS.holdings,
    acceptsNamespace: (namespace) => holdingsNamespaces.has(namespace),
    schema: 'rtm-holdings',
  },
  model: HoldingsModel,
  rules: holdingsRules,
});

export type RtmCodec = typeof contextObjects | typeof contextObject | typeof holdings;

export const rtmCodecs: readonly RtmCodec[] = [contextObjects, contextObject, holdings];

/** Reads and writes whichever of the three a document is. */
export const rtm: Family<RtmCodec> = defineFamily(rtmCodecs);
