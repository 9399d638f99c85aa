import {
  foreignElement,
  type Instant,
  many,
  one,
  oneOrMore,
  optional,
  optionalAttribute,
  type Scalar,
  sequence,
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

/** One element that only its sender and its receiver understand. */
export const ForeignData = sequence({ xml: foreignElement() });

/** A description that the message carries. */
export const MetadataByVal = sequence({
  /** An identifier of the registry; `FORMATS` has the profile's. */
  format: one('format', uri),
  metadata: one('metadata', Metadata, {
    assumeNamespace: ({ format }) =>
      typeof format === 'string' ? namespaceOfFormat(format) : undefined,
  }),
});

/** The address of a description. It is never fetched. */
export const MetadataByRef = sequence({
  /** The registry's identifier of the format that it is in. */
  format: one('format', uri),
  /** Where the description is. */
  location: one('location', uri),
});

/** A resource, a person, a service or a system, described in any of four ways. */
export const Entity = sequence({
  /** URIs that name it, as `info:doi/10.1000/182`. */
  identifier: many('identifier', uri, lenient),
  /** Descriptions that the message carries. */
  metadataByVal: many('metadata-by-val', MetadataByVal),
  /** Descriptions that are somewhere else. */
  metadataByRef: many('metadata-by-ref', MetadataByRef, lenient),
  /** What only the sender and the receiver understand. */
  privateData: many('private-data', ForeignData, lenient),
});

const administration = { administration: optional('administration', ForeignData, lenient) };

/** One request: a resource, and the circumstances in which it is wanted. */
export const ContextObject = sequence({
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

/** One request or several. */
export const ContextObjects = sequence(administration, {
  contextObject: oneOrMore('context-object', ContextObject),
});
