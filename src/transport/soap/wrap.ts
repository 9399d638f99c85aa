import { refusal } from '../../core/error.js';
import type { RawXml } from '../../core/model/index.js';
import { quote } from '../../core/wording.js';
import { escapeAttribute, forbiddenCharacter, isLocalName } from '../../core/xml/characters.js';
import { checkFragment } from '../../core/xml/fragment.js';
import { envelopeNamespace, type SoapVersion } from './versions.js';

/** A name, with its namespace if it has one. */
export interface QualifiedName {
  readonly name: string;
  readonly namespace?: string;
}

export interface EnvelopeOptions {
  /** Default `1.1`. */
  readonly version?: SoapVersion;
  /** An element between `Body` and the message, as a WSDL's operation may ask. */
  readonly wrapper?: QualifiedName;
  /** Header blocks, each one element. */
  readonly headers?: readonly RawXml[];
}

/** A name as it is written, and the attribute that declares its prefix. */
export function spell({ name, namespace }: QualifiedName, prefix: string): [string, string] {
  if (!isLocalName(name)) throw refusal('invalid-value', `${quote(name)} is not an XML name.`);
  if (!namespace) return [name, ''];
  const forbidden = forbiddenCharacter(namespace);
  if (forbidden) throw refusal('invalid-value', `The namespace of ${name} has ${forbidden}.`);
  return [`${prefix}:${name}`, ` xmlns:${prefix}="${escapeAttribute(namespace)}"`];
}

/**
 * The text before a message and after it. No default namespace is declared, so that a message
 * without a namespace stays without one.
 */
export function envelopeAround({
  version = '1.1',
  wrapper,
  headers = [],
}: EnvelopeOptions): [string, string] {
  const blocks = headers.map((header) => checkFragment(header).xml).join('');
  const [name, declaration] = wrapper ? spell(wrapper, 'op') : [];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>' +
      `<soap:Envelope xmlns:soap="${envelopeNamespace(version)}">` +
      (blocks && `<soap:Header>${blocks}</soap:Header>`) +
      `<soap:Body>${name ? `<${name}${declaration}>` : ''}`,
    `${name ? `</${name}>` : ''}</soap:Body></soap:Envelope>`,
  ];
}

/**
 * Puts a document into a SOAP envelope, without its declaration and its DOCTYPE. Throws a
 * `BibwireError` if it is not well-formed.
 */
export function wrapSoap(xml: string, options: EnvelopeOptions = {}): string {
  return envelopeAround(options).join(checkFragment(xml).xml);
}
