import type { Scalar } from '../model/scalar.js';
import { detach } from '../string-memory.js';
import { trimSpace } from '../xml/characters.js';

// XSD escapes spaces, letters beyond ASCII and the like before it judges a URI, so only the
// delimiters of RFC 3986 can be out of place.
const PARTS = /^(?:[A-Za-z][A-Za-z0-9+.-]*:|(?![^/?#]*:))(?:\/\/([^/?#]*))?([^#]*)(?:#([^#]*))?$/;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[[^\]]*\]|[^@:[\]]*)(?::[0-9]{1,9})?$/;
/** What nearly every URI is like. It passes all the other tests. */
const USUAL = /^https?:\/\/[\w.-]+(?::[0-9]{1,5})?\/[\w./?=&-]*$/;
const BAD_ESCAPE = /%(?![0-9A-Fa-f]{2})/;

/** Valid URIs that were seen lately, by their lengths. Messages name the same few lists over and over. */
const recent: string[] = new Array(256).fill('');

function isUri(candidate: string): boolean {
  if (recent[candidate.length] === candidate) return true;
  const isValid = hasUriSyntax(candidate);
  if (isValid && candidate.length < recent.length) recent[candidate.length] = detach(candidate);
  return isValid;
}

function hasUriSyntax(candidate: string): boolean {
  if (USUAL.test(candidate)) return true;
  if (candidate.indexOf('#') !== candidate.lastIndexOf('#')) return false;
  const parts = PARTS.exec(candidate);
  if (!parts || BAD_ESCAPE.test(candidate)) return false;
  return AUTHORITY.test(parts[1] ?? '') && !/[[\]]/.test(parts[2] ?? '');
}

/** Escapes what people leave bare in a path or a query: brackets, a lone `%`, a second `#`. */
function escapeStrays(candidate: string): string {
  const fragment = candidate.indexOf('#');
  const start = /^[^/?#]*\/\/[^/?#]*/.exec(candidate)?.[0].length ?? 0;
  return candidate.replace(/[[\]#]|%(?![0-9A-Fa-f]{2})/g, (stray: string, at: number) =>
    at < start || at === fragment ? stray : encodeURIComponent(stray),
  );
}

function accept(candidate: string): string | undefined {
  return isUri(candidate) ? candidate : undefined;
}

/** XSD's `anyURI`, absolute or relative. It is never fetched. */
export const uri: Scalar<string> = {
  kind: 'scalar',
  name: 'uri',
  expected: 'a URI',
  xsd: { base: 'anyURI' },
  json: { type: 'string' },
  examples: ['https://example.org/a?b=1&c=2', 'urn:ISBN:9780306406157'],
  read: (sent) => accept(trimSpace(sent)),
  write: (value) => (typeof value === 'string' && isUri(trimSpace(value)) ? value : undefined),
  repair: (sent) => accept(escapeStrays(sent)),
};
