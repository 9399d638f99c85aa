import type { Scalar } from '../model/scalar.js';
import { trimSpace } from '../xml/characters.js';

// XSD escapes spaces, letters beyond ASCII and the like before it judges a URI, so only the
// delimiters of RFC 3986 can be out of place.
const PARTS = /^(?:[A-Za-z][A-Za-z0-9+.-]*:|(?![^/?#]*:))(?:\/\/([^/?#]*))?([^#]*)(?:#([^#]*))?$/;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[[^\]]*\]|[^@:[\]]*)(?::[0-9]{1,9})?$/;
const BAD_ESCAPE = /%(?![0-9A-Fa-f]{2})/;

function isUri(candidate: string): boolean {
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
