import { refusal } from '../../core/error.js';
import { describeValue } from '../../core/wording.js';
import { SOAP_11_NAMESPACE, SOAP_12_NAMESPACE } from '../../core/xml/namespaces.js';

export type SoapVersion = '1.1' | '1.2';

export function envelopeNamespace(version: SoapVersion): string {
  if (version === '1.1') return SOAP_11_NAMESPACE;
  if (version === '1.2') return SOAP_12_NAMESPACE;
  const message = `The SOAP version is ${describeValue(version)}; it must be "1.1" or "1.2".`;
  throw refusal('invalid-value', message);
}

export function versionOf(namespace: string): SoapVersion | undefined {
  if (namespace === SOAP_11_NAMESPACE) return '1.1';
  return namespace === SOAP_12_NAMESPACE ? '1.2' : undefined;
}

export function soapContentType(version: SoapVersion): string {
  return `${version === '1.1' ? 'text/xml' : 'application/soap+xml'}; charset=utf-8`;
}

/** SOAP 1.1 wants its own header even for no action; 1.2 has a parameter of the media type. */
export function requestHeaders(version: SoapVersion, action = ''): Record<string, string> {
  const type = soapContentType(version);
  const quoted = `"${action.replace(/["\\]/g, '\\$&')}"`;
  if (version === '1.1') return { 'content-type': type, soapaction: quoted };
  return { 'content-type': action ? `${type}; action=${quoted}` : type };
}
