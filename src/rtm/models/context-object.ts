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

/** An odd optional part must not cost the patron the request. */
const lenient = { lenient: true };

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

const metadataByRef = sequence({
  /** The registry's identifier of the format that it is in. */
  format: one('format', uri),
  /** Where the description is. */
  location: one('location', uri),
});
/** The address of a description. It is never fetched. */
export interface MetadataByRef extends Value<typeof metadataByRef> {}
const MetadataByRef: Model<MetadataByRef> = metadataByRef;

const entity = sequence({
  /** URIs that name it, as `info:doi/10.1000/182`. */
  identifier: many('identifier', uri, lenient),
  /** Descriptions that the message carries. */
  metadataByVal: many('metadata-by-val', MetadataByVal),
  /** Descriptions that are somewhere else. */
  metadataByRef: many('metadata-by-ref', MetadataByRef, lenient),
  /** What only the sender and the receiver understand. */
  privateData: many('private-data', ForeignData, lenient),
});
/** A resource, a person, a service or a system, described in any of four ways. */
export interface Entity extends Value<typeof entity> {}
const Entity: Model<Entity> = entity;

const administration = { administration: optional('administration', ForeignData, lenient) };

const contextObject = sequence({
  version: versionAttribute(closedCodes('openurl-version', [OPENURL_VERSION]), OPENURL_VERSION, {
    optional: true,
    ...lenient,
  }),
  /** The sender's name for this ContextObject. */
  identifier: optionalAttribute('identifier', identifier),
  /** When it was made. */
  timestamp: optionalAttribute('timestamp', timestamp, lenient),
  ...administration,
  /** What is wanted. */
  referent: one('referent', Entity, lenient),
  /** What cites it. */
  referringEntity: optional('referring-entity', Entity, lenient),
  // The next two are not lenient as wholes: without either there is no request to act on.
  /** Who wants it. */
  requester: optional('requester', Entity),
  /** What is to be done. */
  serviceType: many('service-type', Entity),
  /** The system that is asked. */
  resolver: many('resolver', Entity, lenient),
  /** The system that asks. */
  referrer: optional('referrer', Entity, lenient),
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
