import {
  foreignElement,
  type Instant,
  type Model,
  many,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  type Scalar,
  sequence,
  type Value,
  versionAttribute,
} from '../../core/model/index.js';
import { closedCodes, identifier, instant, isoDate, uri } from '../../core/values/index.js';
import { namespaceOfFormat, OPENURL_VERSION } from '../codes/registry.js';
import { Metadata } from './metadata.js';

export const timestamp: Scalar<Instant> = instant(
  isoDate(
    {
      name: 'timestamp',
      expected: 'a date, or a date and time such as 2026-03-09T14:30:00Z',
      examples: ['2026-03-09', '2026-03-09T14:30:00Z'],
    },
    'day',
    'second',
  ),
);

const foreignData = sequence({ xml: foreignElement() });
/** One element that only its sender and its receiver understand. */
export interface ForeignData extends Value<typeof foreignData> {}
const ForeignData: Model<ForeignData> = foreignData;

const metadataByVal = sequence({
  /** An identifier of the registry; `FORMATS` has the profile's. */
  format: one('format', uri),
  metadata: one('metadata', Metadata, {
    assumeNamespace: ({ format }) =>
      typeof format === 'string' ? namespaceOfFormat(format) : undefined,
  }),
});
/** A description that the message carries. */
export interface MetadataByVal extends Value<typeof metadataByVal> {}
export const MetadataByVal: Model<MetadataByVal> = metadataByVal;

const metadataByRef = sequence({ format: one('format', uri), location: one('location', uri) });
/** The address of a description. It is never fetched. */
export interface MetadataByRef extends Value<typeof metadataByRef> {}
const MetadataByRef: Model<MetadataByRef> = metadataByRef;

const entity = sequence({
  identifier: many('identifier', uri),
  metadataByVal: many('metadata-by-val', MetadataByVal),
  metadataByRef: many('metadata-by-ref', MetadataByRef),
  privateData: many('private-data', ForeignData),
});
/** A resource, a person, a service or a system, described in any of four ways. */
export interface Entity extends Value<typeof entity> {}
const Entity: Model<Entity> = entity;

const administration = { administration: optional('administration', ForeignData) };

const contextObject = sequence({
  version: versionAttribute(closedCodes('openurl-version', [OPENURL_VERSION]), OPENURL_VERSION, {
    optional: true,
  }),
  identifier: optionalAttribute('identifier', identifier),
  timestamp: optionalAttribute('timestamp', timestamp),
  ...administration,
  /** What is wanted. */
  referent: one('referent', Entity),
  /** What cites it. */
  referringEntity: optional('referring-entity', Entity),
  /** Who wants it. */
  requester: optional('requester', Entity),
  /** What is to be done. */
  serviceType: many('service-type', Entity),
  /** The system that is asked. */
  resolver: many('resolver', Entity),
  /** The system that asks. */
  referrer: optional('referrer', Entity),
});
/** One request: a resource, and the circumstances in which it is wanted. */
export interface ContextObject extends Value<typeof contextObject> {}
export const ContextObject: Model<ContextObject> = contextObject;

const contextObjects = sequence(administration, {
  contextObject: oneOrMore('context-object', ContextObject),
});
/** One request or several. */
export interface ContextObjects extends Value<typeof contextObjects> {}
export const ContextObjects: Model<ContextObjects> = contextObjects;
