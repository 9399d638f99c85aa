import { refusal } from '../../core/error.js';
import type { RawXml } from '../../core/model/index.js';
import type { XmlInput } from '../../core/xml/events.js';
import { describeNamespace } from '../../core/xml/namespaces.js';
import { childElements, parseTree, serializeTree, type XmlElement } from '../../core/xml/tree.js';
import type { XmlOptions } from '../../core/xml/xml-reader.js';
import { readFault, type SoapFault } from './fault.js';
import { readUsernameToken, type UsernameToken } from './username-token.js';
import { type SoapVersion, versionOf } from './versions.js';

/** What a SOAP envelope holds. Each fragment declares the namespaces that it inherited. */
export interface SoapEnvelope {
  readonly version: SoapVersion;
  readonly headers: readonly RawXml[];
  /** The elements in `Body`, of which there is usually one. */
  readonly body: readonly RawXml[];
  readonly fault?: SoapFault;
  readonly usernameToken?: UsernameToken;
}

/** The elements in an envelope's `Header` or `Body`. */
export function partOf(envelope: XmlElement, name: 'Header' | 'Body'): XmlElement[] {
  return childElements(envelope, name)
    .filter(({ namespace }) => namespace === envelope.namespace)
    .flatMap((part) => childElements(part));
}

export function faultIn(envelope: XmlElement): SoapFault | undefined {
  const fault = partOf(envelope, 'Body').find(
    ({ name, namespace }) => name === 'Fault' && namespace === envelope.namespace,
  );
  return fault && readFault(fault);
}

/** Takes a SOAP 1.1 or 1.2 envelope apart. Throws a `BibwireError` for any other document. */
export function unwrapSoap(input: XmlInput, options?: XmlOptions): SoapEnvelope {
  const root = parseTree(input, options);
  const version = root.name === 'Envelope' ? versionOf(root.namespace) : undefined;
  if (!version) {
    const found = `<${root.name}> in ${describeNamespace(root.namespace)}`;
    throw refusal('unknown-message', `The root element is ${found}, not a SOAP envelope.`);
  }
  if (!childElements(root, 'Body').some(({ namespace }) => namespace === root.namespace)) {
    throw refusal('missing', 'The SOAP envelope has no <Body>.');
  }
  const headers = partOf(root, 'Header');
  const fault = faultIn(root);
  const usernameToken = readUsernameToken(headers);
  return {
    version,
    headers: headers.map(serializeTree),
    body: partOf(root, 'Body').map(serializeTree),
    ...(fault && { fault }),
    ...(usernameToken && { usernameToken }),
  };
}
