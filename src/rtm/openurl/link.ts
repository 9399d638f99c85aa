import { IssueLog } from '../../core/issue-log.js';
import type { Issue } from '../../core/issues.js';
import { type Limits, resolveLimits } from '../../core/limits.js';
import type { Data } from '../../core/model/types.js';
import { identifier, uri } from '../../core/values/index.js';
import { quote } from '../../core/wording.js';
import { contextObject } from '../codecs.js';
import { isEmptyIdentifier } from '../codes/registry.js';
import { timestamp } from '../models/context-object.js';
import type { ContextObject } from '../types.js';
import { readDescriptions } from './link-citation.js';
import { modernUri, uriOf, usualUri } from './link-identifiers.js';
import { ENTITY_KEYS, isPrefix, type Prefix, type Statement, statementOf } from './link-keys.js';
import { LinkReading } from './link-reading.js';
import { decodePairs, type KeyValue } from './pairs.js';
import { type OpenUrlInput, splitPairs } from './query.js';

/** A key-and-value OpenURL, read. */
export interface Link {
  /** What the link says, as the XML ContextObject would say it. It is always valid. */
  value: ContextObject;
  /** Every pair as it was sent, in order. */
  pairs: KeyValue[];
  /** The pairs that `value` lacks or has only a part of: unknown keys, private data, odd values. */
  unmapped: KeyValue[];
  /** Warnings, each with the key that it is about as `path`. Only `limit` is an error. */
  issues: Issue[];
}

/** What `readLink` takes. */
export interface LinkOptions {
  /** The encoding of a link that has no `ctx_enc`. Default UTF-8. */
  readonly encoding?: string;
  /** Nothing is read of a link that is past `limits.link`. */
  readonly limits?: Partial<Limits>;
}

/** These say how the link is written, not what is wanted. */
const FRAMING = /^(?:url_(?:ver|tim|ctx_fmt)|ctx_(?:ver|enc))$/;
const DOUBLED_SID = /^info:sid\/(?=info:sid\/)/;

function isResource(prefix: Prefix): boolean {
  return prefix === 'rft' || prefix === 'rfe';
}

/** An identifier as a URI. A spelling that neither version of OpenURL has is reported. */
function readUri(statement: Statement, reading: LinkReading): string | undefined {
  const { pair, prefix, value, scheme } = statement;
  const named = isResource(prefix) ? usualUri : modernUri;
  const usual = scheme ? uriOf(scheme, value) : named(value).replace(DOUBLED_SID, '');
  if (usual === undefined) reading.refuse(pair, `an identifier of the scheme ${scheme}`);
  else if (![modernUri(value), `info:${scheme}/${value}`].includes(usual)) {
    reading.warn('repaired-value', pair, `; it was read as ${quote(usual)}.`);
  }
  return usual;
}

function readIdentifiers(statements: readonly Statement[], reading: LinkReading): Set<string> {
  const identifiers = statements.flatMap((statement) => {
    const { pair, name, scheme } = statement;
    // Those two are read with the citation.
    if (name !== '_id' || scheme === 'isbn' || scheme === 'issn') return [];
    const sent = readUri(statement, reading);
    return sent === undefined || isEmptyIdentifier(sent)
      ? []
      : (reading.read(pair, sent, uri) ?? []);
  });
  return new Set(identifiers);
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
  const metadataByVal = isResource(prefix)
    ? readDescriptions(statements, reading, identifiers)
    : [];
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

/** Reads a key-and-value OpenURL of version 1.0, 0.1 or both, and never throws. */
export function readLink(input: OpenUrlInput, options: LinkOptions = {}): Link {
  const limits = resolveLimits(options.limits);
  const log = new IssueLog(limits.issues);
  const pairs = decodePairs(splitPairs(input, log, limits.link) ?? [], log, options.encoding);
  return { ...readPairs(pairs, log), pairs, issues: log.list() };
}
