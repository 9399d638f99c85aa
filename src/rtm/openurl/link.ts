import { IssueLog } from '../../core/issue-log.js';
import type { Issue } from '../../core/issues.js';
import { resolveLimits } from '../../core/limits.js';
import type { Data } from '../../core/model/types.js';
import { identifier, uri } from '../../core/values/index.js';
import type { XmlOptions } from '../../core/xml/xml-reader.js';
import { contextObject } from '../codecs.js';
import { type ContextObject, timestamp } from '../models/context-object.js';
import { readDescription } from './link-citation.js';
import { ENTITY_KEYS, isPrefix, type Prefix, type Statement, statementOf } from './link-keys.js';
import { LinkReading } from './link-reading.js';
import { decodePairs, type KeyValue, type OpenUrlInput, queryOf, splitPairs } from './pairs.js';

/** A key-and-value OpenURL, read. */
export interface Link {
  /** What the link says, as the XML ContextObject would say it. It is always valid. */
  value: ContextObject;
  /** Every pair as it was sent, in order. */
  pairs: KeyValue[];
  /** The pairs that `value` lacks or has only a part of: unknown keys, private data, odd values. */
  unmapped: KeyValue[];
  /** Warnings only. The `path` of each is the key that it is about. */
  issues: Issue[];
}

/** These say how the link is written, not what is wanted. */
const FRAMING = /^(?:url_(?:ver|tim|ctx_fmt)|ctx_(?:ver|enc))$/;
/** Forms send `id=doi:` when they have no DOI. */
const EMPTY_IDENTIFIER = /^(?:info:\w+\/|urn:\w+:)$/i;

function readIdentifiers(statements: readonly Statement[], reading: LinkReading): Set<string> {
  const sent = statements.filter(
    ({ name, value }) => name === '_id' && !EMPTY_IDENTIFIER.test(value),
  );
  return new Set(sent.flatMap(({ pair, value }) => reading.read(pair, value, uri) ?? []));
}

function readReferences(statements: readonly Statement[], reading: LinkReading): Data[] {
  const formats = statements.filter(({ name }) => name === '_ref_fmt');
  const locations = statements.filter(({ name }) => name === '_ref');
  const isUri = ({ value }: Statement): boolean =>
    (uri.read(value) ?? uri.repair?.(value)) !== undefined;
  return locations.flatMap((location, index) => {
    const format = formats[index];
    if (!format || !isUri(format) || !isUri(location)) return [];
    return {
      format: reading.read(format.pair, format.value, uri),
      location: reading.read(location.pair, location.value, uri),
    };
  });
}

function readEntity(
  prefix: Prefix,
  statements: readonly Statement[],
  reading: LinkReading,
): Data | undefined {
  const identifiers = readIdentifiers(statements, reading);
  const isResource = prefix === 'rft' || prefix === 'rfe';
  const metadataByVal = isResource ? readDescription(statements, reading, identifiers) : [];
  const metadataByRef = readReferences(statements, reading);
  if (identifiers.size + metadataByVal.length + metadataByRef.length === 0) return undefined;
  return { identifier: [...identifiers], metadataByVal, metadataByRef };
}

function readAdministration(pairs: readonly KeyValue[], reading: LinkReading): Data {
  const attributes: Data = {};
  for (const [sentAs, key, scalar] of [
    ['ctx_id', 'identifier', identifier],
    ['ctx_tim', 'timestamp', timestamp],
  ] as const) {
    const pair = pairs.find(({ key, value }) => key === sentAs && value.trim() !== '');
    const value = pair && reading.read(pair, pair.value.trim(), scalar);
    if (value !== undefined) attributes[key] = value;
  }
  return attributes;
}

/** The ContextObject of some pairs. Its issues go to the log. */
export function readPairs(
  pairs: readonly KeyValue[],
  log: IssueLog,
): Pick<Link, 'value' | 'unmapped'> {
  const reading = new LinkReading(log);
  const statements = pairs.map(statementOf).filter(({ value }) => value !== '');
  const read: Data = { ...readAdministration(pairs, reading), referent: {} };
  for (const prefix of Object.keys(ENTITY_KEYS).filter(isPrefix)) {
    const own = statements.filter((statement) => statement.prefix === prefix);
    const entity = readEntity(prefix, own, reading);
    const repeats = prefix === 'svc' || prefix === 'res';
    if (entity) read[ENTITY_KEYS[prefix]] = repeats ? [entity] : entity;
  }
  return {
    value: contextObject.schema.parse(read),
    unmapped: pairs.filter((pair) => !reading.isPlaced(pair) && !FRAMING.test(pair.key)),
  };
}

/**
 * Reads a key-and-value OpenURL of version 1.0, 0.1 or both, and never throws.
 * `options.encoding` counts where the link has no `ctx_enc`.
 */
export function readLink(input: OpenUrlInput, options: Pick<XmlOptions, 'encoding'> = {}): Link {
  const log = new IssueLog(resolveLimits(undefined).issues);
  const pairs = decodePairs(splitPairs(queryOf(input), log), log, options.encoding);
  return { ...readPairs(pairs, log), pairs, issues: log.list() };
}
