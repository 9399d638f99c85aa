/** The OpenURL registry's identifiers of XML formats, for `format`. */
export const FORMATS = {
  contextObject: 'info:ofi/fmt:xml:xsd:ctx',
  book: 'info:ofi/fmt:xml:xsd:book',
  journal: 'info:ofi/fmt:xml:xsd:journal',
  dissertation: 'info:ofi/fmt:xml:xsd:dissertation',
  patent: 'info:ofi/fmt:xml:xsd:patent',
  dc: 'info:ofi/fmt:xml:xsd:oai_dc',
  marc21: 'info:ofi/fmt:xml:xsd:MARC21',
  marcXchange: 'info:ofi/fmt:xml:xsd:iso25577',
  mods: 'info:ofi/fmt:xml:xsd:mods',
  onix: 'info:ofi/fmt:xml:xsd:onix',
  holdings: 'info:ofi/fmt:xml:xsd:iso20775',
  resourceUser: 'info:ofi/fmt:xml:xsd:rtm_req',
  resourceUser200908: 'info:ofi/fmt:xml:xsd:rtm_req-200908',
  resourceDeliveryService: 'info:ofi/fmt:xml:xsd:rtm_svc',
  resourceDeliveryService200908: 'info:ofi/fmt:xml:xsd:rtm_svc-200908',
  wantedResource: 'info:ofi/fmt:xml:xsd:rtm_rft',
  wantedResource200908: 'info:ofi/fmt:xml:xsd:rtm_rft-200908',
} as const;

/** The namespaces that are not simply their format's identifier. */
export const NAMESPACES = {
  oaiDc: 'http://www.openarchives.org/OAI/2.0/oai_dc/',
  dcElements: 'http://purl.org/dc/elements/1.1/',
  marc21: 'http://www.loc.gov/MARC21/slim',
  marcXchange1: 'info:lc/xmlns/marcxchange-v1',
  marcXchange2: 'info:lc/xmlns/marcxchange-v2',
  mods: 'http://www.loc.gov/mods/v3',
  locHoldings: 'http://www.loc.gov/standards/iso20775/',
} as const;

export const OPENURL_VERSION = 'Z39.88-2004';

const BY_LOWER_CASE: ReadonlyMap<string, string> = new Map(
  Object.values(FORMATS).map((format) => [format.toLowerCase(), format]),
);

/** Whether it is blank, or only the start of a URI, as `info:doi/` is from a form with no DOI. */
export function isEmptyIdentifier(identifier: string): boolean {
  return /^(?:info:\w+\/?|urn:\w+:?|[a-z]+:\/{0,3})?$/i.test(identifier.trim());
}

/** A format as the registry spells it. The profile's text has `patents` for `patent`. */
export function registeredFormat(sent: string): string | undefined {
  const wanted = sent.toLowerCase().replace(/:patents$/, ':patent');
  return BY_LOWER_CASE.get(wanted);
}

/** The namespace meant for metadata that has none. Most formats are their own namespace. */
export function namespaceOfFormat(sent: string): string | undefined {
  // Senders leave the format's name off, or give that of its key-and-value twin.
  if (/^(?:info:ofi\/fmt:(?:xml(?::xsd:?)?|kev:.*))?$/.test(sent)) return undefined;
  const format = registeredFormat(sent) ?? sent;
  if (format === FORMATS.dc) return NAMESPACES.oaiDc;
  if (format === FORMATS.marc21) return NAMESPACES.marc21;
  if (format === FORMATS.marcXchange) return NAMESPACES.marcXchange1;
  return format === FORMATS.mods ? NAMESPACES.mods : format;
}
