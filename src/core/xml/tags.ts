import { quote } from '../wording.js';
import { isLocalName } from './characters.js';
import { type Attribute, type Tag, XmlFault } from './events.js';
import { Scope, XML_NAMESPACE, XMLNS_NAMESPACE } from './namespaces.js';

/** An attribute as the tokenizer finds it: its name may have a prefix. */
export interface RawAttribute {
  readonly name: string;
  readonly value: string;
}

const NO_ATTRIBUTES: readonly Attribute[] = [];

function malformed(message: string): XmlFault {
  return new XmlFault('malformed', message);
}

function isDeclaration(name: string): boolean {
  return name.startsWith('xmlns') && (name.length === 5 || name.charAt(5) === ':');
}

function declarations(attributes: readonly RawAttribute[]): Map<string, string> | undefined {
  let declared: Map<string, string> | undefined;
  for (const { name, value } of attributes) {
    if (!isDeclaration(name)) continue;
    const prefix = name.slice(6);
    const isLegal =
      (name === 'xmlns' || (value !== '' && prefix !== 'xmlns' && isLocalName(prefix))) &&
      (prefix === 'xml') === (value === XML_NAMESPACE) &&
      value !== XMLNS_NAMESPACE;
    if (!isLegal) throw malformed(`${name} cannot be declared as ${quote(value)}.`);
    declared ??= new Map();
    declared.set(prefix, value);
  }
  return declared;
}

function namespaceOf(qualified: string, colon: number, scope: Scope): string {
  const prefix = qualified.slice(0, colon);
  if (colon === 0 || !isLocalName(qualified.slice(colon + 1))) {
    throw malformed(`${quote(qualified)} is not a name that XML namespaces allow.`);
  }
  const namespace = scope.resolve(prefix);
  if (namespace !== undefined) return namespace;
  throw malformed(`The prefix of ${qualified} is not declared; add xmlns:${prefix} or drop it.`);
}

function resolveAttributes(raw: readonly RawAttribute[], scope: Scope): Attribute[] {
  const attributes: Attribute[] = [];
  for (const { name: qualified, value } of raw) {
    if (isDeclaration(qualified)) continue;
    const colon = qualified.indexOf(':');
    if (colon < 0) {
      attributes.push({ name: qualified, prefix: '', namespace: '', value });
      continue;
    }
    const namespace = namespaceOf(qualified, colon, scope);
    const name = qualified.slice(colon + 1);
    if (attributes.some((other) => other.name === name && other.namespace === namespace)) {
      throw malformed(`The attribute ${name} is given twice, under two prefixes.`);
    }
    attributes.push({ name, prefix: qualified.slice(0, colon), namespace, value });
  }
  return attributes;
}

/** Resolves the prefixes in a start tag. */
export function resolveTag(
  qualified: string,
  raw: readonly RawAttribute[] | undefined,
  outer: Scope,
  line: number,
  column: number,
): Tag {
  const declared = raw && declarations(raw);
  const scope = declared ? new Scope(outer, declared) : outer;
  const colon = qualified.indexOf(':');
  return {
    name: colon < 0 ? qualified : qualified.slice(colon + 1),
    prefix: colon < 0 ? '' : qualified.slice(0, colon),
    namespace: colon < 0 ? scope.defaultNamespace : namespaceOf(qualified, colon, scope),
    attributes: raw ? resolveAttributes(raw, scope) : NO_ATTRIBUTES,
    scope,
    declaresNamespaces: declared !== undefined,
    line,
    column,
  };
}
