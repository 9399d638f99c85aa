import type { KeyValue } from './pairs.js';

/** The entities by the prefixes of their keys. */
export const ENTITY_KEYS = {
  rft: 'referent',
  rfe: 'referringEntity',
  req: 'requester',
  svc: 'serviceType',
  res: 'resolver',
  rfr: 'referrer',
} as const;

export type Prefix = keyof typeof ENTITY_KEYS;

/** What a pair says, whichever version of OpenURL says it. */
export interface Statement {
  readonly pair: KeyValue;
  readonly prefix: Prefix;
  /** A descriptor, as `_id` and `_val_fmt`, or a metadata key, as `atitle`. */
  readonly name: string;
  /** Trimmed, and for an identifier made a URI. */
  readonly value: string;
  /** The key has no prefix, as in OpenURL 0.1. */
  readonly isBare: boolean;
}

const PREFIXED = /^(rft|rfe|req|svc|res|rfr)(?:\.(?!_)|(?=_))(.+)$/;
/** How OpenURL 0.1 writes what 1.0 writes as an `info:` URI. */
const OLD_IDENTIFIER = /^(doi|pmid|bibcode|oai):/i;
/** Keys that are no standard's, but whose meaning is plain. */
const IDENTIFIER_KEYS: readonly string[] = ['doi', 'pmid', 'oclcnum', 'lccn'];
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['author', 'au'],
  ['id', '_id'],
]);

export function isPrefix(candidate: string | undefined): candidate is Prefix {
  return candidate !== undefined && Object.hasOwn(ENTITY_KEYS, candidate);
}

function infoUri(namespace: string, value: string): string {
  const isUri = /^(?:info:|https?:\/\/)/i.test(value);
  return isUri || value === '' ? value : `info:${namespace}/${value}`;
}

function modernIdentifier(value: string): string {
  return value.replace(OLD_IDENTIFIER, (_, name: string) => `info:${name.toLowerCase()}/`);
}

export function statementOf(pair: KeyValue): Statement {
  const key = pair.key.trim().toLowerCase();
  const value = pair.value.trim();
  const [, sentPrefix, sentName = key] = PREFIXED.exec(key) ?? [];
  const isBare = !isPrefix(sentPrefix);
  const said = { pair, isBare, prefix: isPrefix(sentPrefix) ? sentPrefix : 'rft' } as const;
  if (key === 'sid') return { ...said, prefix: 'rfr', name: '_id', value: infoUri('sid', value) };
  if (key === 'pid') return { ...said, name: '_dat', value };
  if (IDENTIFIER_KEYS.includes(sentName)) {
    return { ...said, name: '_id', value: infoUri(sentName, modernIdentifier(value)) };
  }
  // A foreign key such as `_id` is no descriptor.
  if (isBare && key.startsWith('_')) return { ...said, name: '', value };
  const name = OTHER_NAMES.get(sentName) ?? sentName;
  return { ...said, name, value: name === '_id' ? modernIdentifier(value) : value };
}
