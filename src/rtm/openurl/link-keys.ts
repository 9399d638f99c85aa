import type { SchemeName } from './link-identifiers.js';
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
  /** Trimmed. */
  readonly value: string;
  /** For an identifier whose key says what it is, as `doi` and `eisbn` do. */
  readonly scheme?: SchemeName;
  /** The key has no prefix, as in OpenURL 0.1. */
  readonly isBare: boolean;
}

const PREFIXED = /^(rft|rfe|req|svc|res|rfr)(?:\.(?!_)|(?=_))(.+)$/;
// What follows are keys that are no standard's, but whose meaning is plain.
const IDENTIFIER_KEYS: readonly (readonly [SchemeName, RegExp])[] = [
  ['doi', /^doi$/],
  ['pmid', /^(?:pmid|pubmed_?id)$/],
  ['oclcnum', /^oclc(?:_?(?:num|number|no))?$/],
  ['lccn', /^lccn$/],
  ['hdl', /^hdl$/],
  ['isbn', /^(?!isbn$)(?:(?:e|p|print|online|electronic)[_-]?)?isbn(?:[_-]?1[03])?$/],
  ['issn', /^(?!e?issn$)(?:(?:e|p|print|online|electronic)[_-]?)?issn(?:[_-]?l)?$/],
];
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['author', 'au'],
  ['id', '_id'],
  ['booktitle', 'btitle'],
  ['journaltitle', 'jtitle'],
  ['articletitle', 'atitle'],
  ['chaptertitle', 'atitle'],
]);
const EMAIL_KEY = /^req\.e?mail(?:_?address)?$/;
const EMAIL = /^[\w.+'-]+@[\w.-]+$/;

export function isPrefix(candidate: string | undefined): candidate is Prefix {
  return candidate !== undefined && Object.hasOwn(ENTITY_KEYS, candidate);
}

function referrerUri(sent: string): string {
  const isUri = /^(?:info:|https?:\/\/)/i.test(sent);
  return isUri || sent === '' ? sent : `info:sid/${sent}`;
}

export function statementOf(pair: KeyValue): Statement {
  const key = pair.key.trim().toLowerCase();
  const value = pair.value.trim();
  const [, sentPrefix, sentName = key] = PREFIXED.exec(key) ?? [];
  const isBare = !isPrefix(sentPrefix);
  const prefix = isPrefix(sentPrefix) ? sentPrefix : 'rft';
  const said: Statement = { pair, prefix, name: '_id', value, isBare };
  if (key === 'sid') return { ...said, prefix: 'rfr', value: referrerUri(value) };
  if (key === 'pid') return { ...said, name: '_dat' };
  if (EMAIL_KEY.test(key) && EMAIL.test(value)) return { ...said, value: `mailto:${value}` };
  const [scheme] = IDENTIFIER_KEYS.find(([, keys]) => keys.test(sentName)) ?? [];
  if (scheme) return { ...said, scheme };
  // A foreign key such as `_id` is no descriptor.
  if (isBare && key.startsWith('_')) return { ...said, name: '' };
  return { ...said, name: OTHER_NAMES.get(sentName.replace(/[_-]title$/, 'title')) ?? sentName };
}
