import { escapeAttribute } from '../xml/characters.js';

type Attributes = Readonly<Record<string, string | undefined>>;

/** An element of the XSD namespace, as indented lines. */
export function xs(
  name: string,
  attributes: Attributes,
  children: readonly string[] = [],
): string[] {
  const start = Object.entries(attributes).reduce(
    (tag, [key, value]) =>
      value === undefined ? tag : `${tag} ${key}="${escapeAttribute(value)}"`,
    `<xs:${name}`,
  );
  if (children.length === 0) return [`${start}/>`];
  return [`${start}>`, ...children.map((line) => `  ${line}`), `</xs:${name}>`];
}
