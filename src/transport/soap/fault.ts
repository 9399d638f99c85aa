import type { RawXml } from '../../core/model/index.js';
import { printable } from '../../core/wording.js';
import { escapeText, isBlank } from '../../core/xml/characters.js';
import { checkFragment } from '../../core/xml/fragment.js';
import { childElements, serializeTree, textOf, type XmlElement } from '../../core/xml/tree.js';
import { type SoapVersion, versionOf } from './versions.js';
import { envelopeAround, type QualifiedName, spell } from './wrap.js';

/** By the names of SOAP 1.2. In 1.1, `Sender` is `Client` and `Receiver` is `Server`. */
export type SoapFaultCode =
  'Sender' | 'Receiver' | 'VersionMismatch' | 'MustUnderstand' | 'DataEncodingUnknown';

export interface SoapFaultDetails {
  /** Whose fault it is. Without one it is written as `Receiver`. */
  readonly code?: SoapFaultCode;
  /** The application's own code. */
  readonly subcode?: QualifiedName;
  /** The elements in the fault's detail. */
  readonly detail?: readonly RawXml[];
}

/** A SOAP fault, whose reason is its `message`. Throw one in a SOAP handler to send it. */
export class SoapFault extends Error {
  override readonly name: string = 'SoapFault';
  /** Absent from a SOAP 1.1 fault that has only the application's code. */
  readonly code: SoapFaultCode | undefined;
  readonly subcode: QualifiedName | undefined;
  readonly detail: readonly RawXml[];

  constructor(reason: string, { code, subcode, detail = [] }: SoapFaultDetails = {}) {
    super(reason);
    this.code = code;
    this.subcode = subcode;
    this.detail = detail;
  }
}

const CODES: ReadonlyMap<string, SoapFaultCode> = new Map([
  ['Client', 'Sender'],
  ['Sender', 'Sender'],
  ['Server', 'Receiver'],
  ['Receiver', 'Receiver'],
  ['VersionMismatch', 'VersionMismatch'],
  ['MustUnderstand', 'MustUnderstand'],
  ['DataEncodingUnknown', 'DataEncodingUnknown'],
]);

/** The first child with one of the names. Senders mix the forms of the two versions. */
function child(parent: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return parent && childElements(parent).find(({ name }) => names.includes(name.toLowerCase()));
}

function nameIn(element: XmlElement | undefined): QualifiedName | undefined {
  const text = element && textOf(element).trim();
  if (!text) return undefined;
  const colon = text.indexOf(':');
  const namespace = colon > 0 && element.scope.resolve(text.slice(0, colon));
  return { name: text.slice(colon + 1), ...(namespace && { namespace }) };
}

function codesOf(fault: XmlElement): SoapFaultDetails {
  const codes = child(fault, 'code');
  const first = nameIn(child(fault, 'faultcode') ?? child(codes, 'value'));
  const subcode = nameIn(child(child(codes, 'subcode'), 'value'));
  // SOAP 1.1 refines a code after a dot, as in `Client.Authentication`.
  const [general = '', ...refinement] = first?.name.split('.') ?? [];
  const code = first?.namespace && !versionOf(first.namespace) ? undefined : CODES.get(general);
  if (!code) return { subcode: subcode ?? first };
  return { code, subcode: refinement.length ? { name: refinement.join('.') } : subcode };
}

export function readFault(fault: XmlElement): SoapFault {
  const reasons = child(fault, 'reason');
  const reason = child(fault, 'faultstring') ?? child(reasons, 'text') ?? reasons;
  const holder = child(fault, 'detail');
  // Text has no place in a detail but is often sent there; it is kept with the element around it.
  const hasText = holder?.content.some((part) => typeof part === 'string' && !isBlank(part));
  const detail = holder && (hasText ? [holder] : childElements(holder)).map(serializeTree);
  return new SoapFault(reason ? textOf(reason).trim() : '', { ...codesOf(fault), detail });
}

function codeIn11({ code = 'Receiver', subcode }: SoapFault): string {
  const [name, declaration] = subcode ? spell(subcode, 'code') : [];
  if (declaration) return `<faultcode${declaration}>${name}</faultcode>`;
  const renamed = { Receiver: 'Server', Sender: 'Client', DataEncodingUnknown: 'Client' };
  const general = code === 'VersionMismatch' || code === 'MustUnderstand' ? code : renamed[code];
  return `<faultcode>soap:${general}${name ? `.${name}` : ''}</faultcode>`;
}

function codeIn12({ code = 'Receiver', subcode }: SoapFault): string {
  const [name, declaration] = subcode ? spell(subcode, 'code') : [];
  const inner =
    name && `<soap:Subcode><soap:Value${declaration}>${name}</soap:Value></soap:Subcode>`;
  return `<soap:Code><soap:Value>soap:${code}</soap:Value>${inner ?? ''}</soap:Code>`;
}

/** A fault as a whole envelope. Throws a `BibwireError` for a detail that is not well-formed. */
export function wrapSoapFault(fault: SoapFault, version: SoapVersion = '1.1'): string {
  const reason = escapeText(fault.message.split('\n').map(printable).join('\n'));
  const holder = version === '1.1' ? 'detail' : 'soap:Detail';
  const entries = fault.detail.map((entry) => checkFragment(entry).xml).join('');
  const detail = entries && `<${holder}>${entries}</${holder}>`;
  const content =
    version === '1.1'
      ? `${codeIn11(fault)}<faultstring>${reason}</faultstring>`
      : `${codeIn12(fault)}<soap:Reason><soap:Text xml:lang="en">${reason}</soap:Text></soap:Reason>`;
  return envelopeAround({ version }).join(`<soap:Fault>${content}${detail}</soap:Fault>`);
}
