import { defined } from '../../core/defined.js';
import { refusal } from '../../core/error.js';
import type { Input } from '../../core/model/index.js';
import { type Data, isData, isPresent } from '../../core/model/types.js';
import { FORMATS, NAMESPACES } from '../codes/registry.js';
import { formatOf } from '../format-of.js';
import type { EntityInput } from '../types.js';
import type { CodeDetails, RequestDetails, RtmEdition, Supplier, Wanted } from './details.js';
import {
  byValue,
  checkKeys,
  type Drafting,
  draftCode,
  ifAny,
  listAt,
  require200908,
} from './drafts.js';

const CITATION_KEYS = ['book', 'journal', 'dissertation', 'patent', 'dc', 'record'] as const;
const ENTITY_KEYS = ['identifier', 'metadataByVal', 'metadataByRef', 'privateData', '$unknown'];
const WANTED_KEYS = {
  identifiers: true,
  book: true,
  journal: true,
  dissertation: true,
  patent: true,
  dc: true,
  record: true,
  descriptions: true,
  references: true,
  verificationSource: true,
  inPrint: true,
  copyright: true,
  rareness: true,
  additionalIdentifiers: true,
  additionalDescriptions: true,
};
const SUPPLIER_KEYS = {
  institutionId: true,
  name: true,
  copies: true,
  availability: true,
  pieces: true,
};

function isEntity(wanted: Input<Wanted> | EntityInput): wanted is EntityInput {
  return isData(wanted) && Object.keys(wanted).every((key) => ENTITY_KEYS.includes(key));
}

function draftCitation(wanted: Input<Wanted>, key: (typeof CITATION_KEYS)[number]): Data[] {
  if (key !== 'record') return wanted[key] === undefined ? [] : [byValue(key, wanted[key])];
  const { record } = wanted;
  if (record === undefined) return [];
  const metadata = { record: { namespace: NAMESPACES.marc21, ...record } };
  return [{ format: formatOf(metadata), metadata }];
}

function draftWantedResource(wanted: Input<Wanted>, edition: RtmEdition): Data[] {
  const { verificationSource, inPrint, copyright, rareness } = wanted;
  const additional = (key: 'additionalIdentifiers' | 'additionalDescriptions'): unknown => {
    if (listAt(wanted[key], 'wanted', key).length === 0) return undefined;
    require200908(edition, key, 'wanted', key);
    return wanted[key];
  };
  const content = ifAny({
    verificationSource,
    resourceSupplyFactors: ifAny({ inPrint, copyright, rareness }),
    additionalIdentifier: additional('additionalIdentifiers'),
    additionalDescription: additional('additionalDescriptions'),
  });
  return content
    ? [byValue(edition === '2007' ? 'wantedResource' : 'wantedResource200908', content)]
    : [];
}

function draftHolding(
  supplier: Input<Supplier<CodeDetails>>,
  index: number,
  drafting: Drafting,
): Data {
  const path = ['suppliers', index];
  checkKeys(supplier, SUPPLIER_KEYS, drafting, ...path);
  const { institutionId, name, copies } = supplier;
  const status = listAt(supplier.availability, ...path, 'availability');
  const copyInformation = listAt(supplier.pieces, ...path, 'pieces');
  if (copies === undefined && status.length + copyInformation.length > 0) {
    const message = 'A supplier with availability or pieces must say how many copies it has.';
    throw refusal('missing', message, [...path, 'copies']);
  }
  const code = draftCode(institutionId);
  const { value, ...typeOrSource } = isData(code) ? code : { value: code };
  return defined({
    institutionIdentifier: { value, typeOrSource },
    physicalLocation: name === undefined ? [] : [name],
    holdingSimple:
      copies === undefined
        ? undefined
        : { copiesSummary: { copiesCount: copies, status }, copyInformation },
  });
}

function draftWanted(
  wanted: Input<Wanted>,
  drafting: Drafting,
): Data & { metadataByVal: unknown[] } {
  checkKeys(wanted, WANTED_KEYS, drafting, 'wanted');
  const stray = Object.keys(defined(wanted)).find((key) => ENTITY_KEYS.includes(key));
  if (stray) {
    const message = `wanted has no key ${stray} beside others; it is either an entity or flat.`;
    throw refusal('unknown-element', message, ['wanted', stray]);
  }
  return {
    identifier: wanted.identifiers,
    metadataByVal: [
      ...CITATION_KEYS.flatMap((key) => draftCitation(wanted, key)),
      ...listAt(wanted.descriptions, 'wanted', 'descriptions'),
    ],
    metadataByRef: wanted.references,
  };
}

export function draftReferent(
  wanted: Input<Wanted> | EntityInput,
  suppliers: RequestDetails['suppliers'],
  drafting: Drafting,
): Data {
  const resource = isEntity(wanted) ? wanted : draftWanted(wanted, drafting);
  const about = isEntity(wanted) ? [] : draftWantedResource(wanted, drafting.edition);
  if (!Object.values(resource).some(isPresent) && about.length === 0) {
    const message = 'wanted is empty; it must have an identifier or a description.';
    throw refusal('missing', message, ['wanted']);
  }
  const holding = listAt(suppliers, 'suppliers').map((each, index) =>
    draftHolding(each, index, drafting),
  );
  const holdings = byValue('holdings', { namespace: FORMATS.holdings, holding });
  const metadataByVal = [
    ...listAt<unknown>(resource.metadataByVal, 'wanted', 'metadataByVal'),
    ...(holding.length > 0 ? [holdings] : []),
    ...about,
  ];
  return { ...resource, metadataByVal };
}
