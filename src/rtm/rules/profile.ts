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
import { FORMATS, registeredFormat } from '../codes/registry.js';
import type { ContextObject, ContextObjects, Entity } from '../models/context-object.js';
import { formatOf } from '../models/metadata.js';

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

function occurrences(
  request: ContextObject,
  key: (typeof ENTITIES)[number]['key'],
): [Entity, Path][] {
  const sent = request[key];
  if (Array.isArray(sent)) return sent.map((entity, index) => [entity, [key, index]]);
  return sent ? [[sent, [key]]] : [];
}

function isDescribed({ identifier, metadataByVal, metadataByRef, privateData }: Entity): boolean {
  return [identifier, metadataByVal, metadataByRef, privateData].some((list) => list.length > 0);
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
    if (allowed.includes(registeredFormat(found) ?? found)) return;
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
  for (const [entity, path] of ENTITIES.flatMap(({ key }) => occurrences(request, key))) {
    for (const [index, found] of entity.identifier.entries()) {
      if (SELECTED_NAMESPACE.test(found)) continue;
      const message = `The identifier ${quote(found)} is in none of the profile's namespaces, such as info:doi/, urn:ISBN: and https:.`;
      report({ message, path: [...path, 'identifier', index], found });
    }
  }
}

const CHECKS: readonly (readonly [RuleInfo, Check])[] = [
  [{ id: 'rtm/required-entity', section: 'Specification', severity: 'error' }, checkPresence],
  [{ id: 'rtm/entity-format', section: 'Registry Entries', severity: 'error' }, checkFormats],
  [{ id: 'rtm/entity-count', section: 'info:ofi/pro:rtm-2007', severity: 'error' }, checkCounts],
  [
    { id: 'rtm/identifier-namespace', section: 'Registry Entries', severity: 'warning' },
    checkIdentifiers,
  ],
];

export const profileOfOne: Profile<ContextObject> = {
  name: 'rtm',
  rules: CHECKS.map(([info, check]) => messageRule(info, check)),
};

export const profileOfSeveral: Profile<ContextObjects, ContextObject> = {
  name: 'rtm',
  rules: CHECKS.map(([info, check]) => recordRule(info, check)),
};
