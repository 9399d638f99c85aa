import { quote } from '../../core/wording.js';
import { describeNamespace } from '../../core/xml/namespaces.js';
import { FORMATS, NAMESPACES, namespaceOfFormat, registeredFormat } from '../codes/registry.js';
import { formatOf } from '../format-of.js';
import type { MetadataByVal } from '../types.js';

const START_TAG = /^\s*<(?:([^\s/>:]+):)?([^\s/>]+)([^>]*)/;
const MODS: readonly string[] = [NAMESPACES.mods, 'http://www.loc.gov/mods/', FORMATS.mods];

/** The name and the namespace of raw XML, which declares what it uses in its first tag. */
function rootOf(xml: string): { readonly name: string; readonly namespace: string } {
  const [, prefix, name = '', attributes = ''] = START_TAG.exec(xml) ?? [];
  const [, declared = ''] = attributes.split(prefix ? ` xmlns:${prefix}="` : ' xmlns="', 2);
  return { name, namespace: declared.split('"', 1)[0] ?? '' };
}

/** Why metadata cannot be read as its `format` says, if it cannot. */
export function formatMisfit({ format, metadata }: MetadataByVal): string | undefined {
  const said = registeredFormat(format);
  const expected = namespaceOfFormat(format);
  const is = `<format> is ${quote(format)}, but the metadata is`;
  if (metadata.xml === undefined) {
    const actual = formatOf(metadata) ?? '';
    return actual === said || expected === undefined ? undefined : `${is} in ${quote(actual)}.`;
  }
  // Nothing is known of other formats, and ONIX has had many namespaces.
  if (said === undefined || said === FORMATS.onix) return undefined;
  const { name, namespace } = rootOf(metadata.xml);
  if (said === FORMATS.mods && MODS.includes(namespace)) return undefined;
  const why =
    namespace === expected
      ? 'that format has no such root'
      : `it must be in ${quote(expected ?? '')}`;
  return `${is} ${quote(name)} in ${describeNamespace(namespace)}, and was not read; ${why}.`;
}
