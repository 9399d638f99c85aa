import { FORMATS, NAMESPACES } from './codes/registry.js';
import type { MetadataInput } from './types.js';

/** The keys of `Metadata` that `FORMATS` has too. */
const NAMED_ALIKE = [
  'book',
  'journal',
  'dissertation',
  'patent',
  'dc',
  'holdings',
  'wantedResource',
  'wantedResource200908',
  'resourceUser',
  'resourceUser200908',
  'resourceDeliveryService',
  'resourceDeliveryService200908',
] as const;

/** The format that typed metadata is in. Undefined for raw XML. */
export function formatOf(metadata: MetadataInput): string | undefined {
  const marc = metadata.record ?? metadata.collection;
  if (marc) {
    const { namespace = NAMESPACES.marc21 } = marc;
    return namespace === NAMESPACES.marc21 ? FORMATS.marc21 : FORMATS.marcXchange;
  }
  if (metadata.holding) return FORMATS.holdings;
  const key = NAMED_ALIKE.find((name) => metadata[name]);
  return key && FORMATS[key];
}
