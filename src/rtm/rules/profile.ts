import {
  messageRule,
  type Profile,
  type Report,
  type RuleInfo,
  recordRule,
  within,
} from '../../core/codec/index.js';
import type { Path } from '../../core/issues.js';
import { listOf, quote } from '../../core/wording.js';
import { FORMATS, isEmptyIdentifier, registeredFormat } from '../codes/registry.js';
import { formatOf } from '../format-of.js';
import type { ContextObject, ContextObjects, Entity, Metadata, MetadataByVal } from '../types.js';
import { formatMisfit } from './formats.js';

type Check = (request: ContextObject, report: Report) => void;

/** Each entity's key, its element and, for the three that a request must have, its formats. */
const ENTITIES = [
  {
    key: 'referent',
    name: 'referent',
    formats: [
      FORMATS.book,
      FORMATS.journal,
      FORMATS.dissertation,
      FORMATS.patent,
      FORMATS.dc,
      FORMATS.marc21,
      FORMATS.marcXchange,
      FORMATS.mods,
      FORMATS.onix,
      FORMATS.holdings,
      FORMATS.wantedResource,
      FORMATS.wantedResource200908,
    ],
  },
  { key: 'referringEntity', name: 'referring-entity', formats: undefined },
  {
    key: 'requester',
    name: 'requester',
    formats: [FORMATS.resourceUser, FORMATS.resourceUser200908],
  },
  {
    key: 'serviceType',
    name: 'service-type',
    formats: [FORMATS.resourceDeliveryService, FORMATS.resourceDeliveryService200908],
  },
  { key: 'resolver', name: 'resolver', formats: undefined },
  { key: 'referrer', name: 'referrer', formats: undefined },
] as const;

const SELECTED_NAMESPACE =
  /^(?:(?:ftp|https?|ldap|mailto|urn:(?:isbn|issn|nbn)):|info:(?:bibcode|doi|hdl|lccn|oai|oclcnum|pmid|sici|sid)\/)/i;

export const NOT_USED: RuleInfo = {
  id: 'rtm/not-used',
  section: 'Specification; Wanted Resource',
  severity: 'warning',
};
export const NO_PAIRS = 'Keys and values are not used in a request; it is XML throughout.';

function occurrences(
  request: ContextObject,
  key: (typeof ENTITIES)[number]['key'],
): [Entity, Path][] {
  const sent = request[key];
  if (Array.isArray(sent)) return sent.map((entity, index) => [entity, [key, index]]);
  return sent ? [[sent, [key]]] : [];
}

function entitiesOf(request: ContextObject): [Entity, Path][] {
  return ENTITIES.flatMap(({ key }) => occurrences(request, key));
}

function isAmong(formats: readonly string[], format: string): boolean {
  return formats.includes(registeredFormat(format) ?? format);
}

/** Holdings say who could supply a resource, and not which it is. */
function isDescription({ metadata }: MetadataByVal): boolean {
  return formatOf(metadata) !== FORMATS.holdings;
}

function isDescribed({ identifier, metadataByVal, metadataByRef, privateData }: Entity): boolean {
  const uris = [...identifier, ...metadataByRef.map(({ location }) => location)];
  return (
    !uris.every(isEmptyIdentifier) || metadataByVal.some(isDescription) || privateData.length > 0
  );
}

function checkPresence(request: ContextObject, report: Report): void {
  for (const { key, name, formats } of ENTITIES) {
    if (!formats || occurrences(request, key).some(([entity]) => isDescribed(entity))) continue;
    report({ message: `<${name}> is absent or empty; a request must describe it.`, path: [key] });
  }
}

function checkEntityFormats(
  { metadataByVal, metadataByRef }: Entity,
  name: string,
  allowed: readonly string[],
  report: Report,
): void {
  const check = (found: string, ...path: Path): void => {
    if (isAmong(allowed, found)) return;
    const names = allowed.map((format) => format.slice(format.lastIndexOf(':') + 1));
    const message = `<${name}> has metadata in ${quote(found)}; the profile allows it the registry's ${listOf(names, 'and')}.`;
    report({ message, path, found });
  };
  // What the metadata is counts for more than what it is said to be.
  for (const [index, { format, metadata }] of metadataByVal.entries()) {
    check(formatOf(metadata) ?? format, 'metadataByVal', index);
  }
  for (const [index, { format }] of metadataByRef.entries()) check(format, 'metadataByRef', index);
}

function checkFormats(request: ContextObject, report: Report): void {
  for (const { key, name, formats } of ENTITIES) {
    if (!formats) continue;
    for (const [entity, path] of occurrences(request, key)) {
      checkEntityFormats(entity, name, formats, within(report, ...path));
    }
  }
}

function checkCounts({ referent, serviceType, resolver }: ContextObject, report: Report): void {
  const check = ({ length }: readonly unknown[], what: string, ...path: Path): void => {
    if (length < 2) return;
    report({ message: `There are ${length} ${what}; the profile allows one.`, path: [...path, 1] });
  };
  check(referent.privateData, '<private-data> in <referent>', 'referent', 'privateData');
  check(serviceType, '<service-type>', 'serviceType');
  check(resolver, '<resolver>', 'resolver');
}

function checkIdentifiers(request: ContextObject, report: Report): void {
  for (const [entity, path] of entitiesOf(request)) {
    for (const [index, found] of entity.identifier.entries()) {
      const isEmpty = isEmptyIdentifier(found);
      if (!isEmpty && SELECTED_NAMESPACE.test(found)) continue;
      const message = isEmpty
        ? `The identifier ${quote(found)} is empty, so it identifies nothing.`
        : `The identifier ${quote(found)} is in none of the profile's namespaces, such as info:doi/, urn:ISBN: and https:.`;
      report({ message, path: [...path, 'identifier', index], found });
    }
  }
}

function checkReadable(request: ContextObject, report: Report): void {
  for (const { key, formats } of ENTITIES) {
    for (const [{ metadataByVal }, path] of occurrences(request, key)) {
      for (const [index, description] of metadataByVal.entries()) {
        const { format: found, metadata } = description;
        // A format that has no business there has its error already.
        if (formats && !isAmong(formats, formatOf(metadata) ?? found)) continue;
        const message = formatMisfit(description);
        if (message)
          report({ message, path: [...path, 'metadataByVal', index, 'metadata'], found });
      }
    }
  }
}

function checkUnusedHoldings({ holdings, holding }: Metadata, report: Report): void {
  const unused = (name: string, ...path: Path): void =>
    report({ message: `<${name}> is not used in a request.`, path: [...path, name] });
  if (holding?.summaryHistory) unused('summaryHistory', 'holding');
  for (const [index, { summaryHistory }] of holdings?.holding.entries() ?? []) {
    if (summaryHistory) unused('summaryHistory', 'holdings', 'holding', index);
  }
  if (holdings?.resource.length) unused('resource', 'holdings');
}

function checkUnused(request: ContextObject, report: Report): void {
  for (const [{ metadataByVal, metadataByRef }, path] of entitiesOf(request)) {
    for (const [index, { metadata }] of metadataByVal.entries()) {
      checkUnusedHoldings(metadata, within(report, ...path, 'metadataByVal', index, 'metadata'));
    }
    for (const [index, { format: found }] of metadataByRef.entries()) {
      if (!found.startsWith('info:ofi/fmt:kev:')) continue;
      report({ message: NO_PAIRS, path: [...path, 'metadataByRef', index], found });
    }
  }
}

const CHECKS: readonly (readonly [RuleInfo, Check])[] = [
  [{ id: 'rtm/required-entity', section: 'Specification', severity: 'error' }, checkPresence],
  [{ id: 'rtm/entity-format', section: 'Registry Entries', severity: 'error' }, checkFormats],
  [{ id: 'rtm/readable-metadata', section: 'Registry Entries', severity: 'error' }, checkReadable],
  [{ id: 'rtm/entity-count', section: 'info:ofi/pro:rtm-2007', severity: 'error' }, checkCounts],
  [
    { id: 'rtm/identifier-namespace', section: 'Registry Entries', severity: 'warning' },
    checkIdentifiers,
  ],
  [NOT_USED, checkUnused],
];

export const profileOfOne: Profile<ContextObject> = {
  name: 'rtm',
  rules: CHECKS.map(([info, check]) => messageRule(info, check)),
};

export const profileOfSeveral: Profile<ContextObjects, ContextObject> = {
  name: 'rtm',
  rules: CHECKS.map(([info, check]) => recordRule(info, check)),
};
