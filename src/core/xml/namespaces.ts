export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
export const SOAP_11_NAMESPACE = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SOAP_12_NAMESPACE = 'http://www.w3.org/2003/05/soap-envelope';

/** The prefixes that one element declares, over those of its ancestors. */
export class Scope {
  readonly parent: Scope | undefined;
  /** By prefix; the empty prefix is the default namespace. */
  readonly declared: ReadonlyMap<string, string>;
  readonly defaultNamespace: string;
  /** What has been asked for before, so that depth does not multiply the cost of a prefix. */
  private inherited: Map<string, string> | undefined = undefined;

  constructor(parent: Scope | undefined, declared: ReadonlyMap<string, string>) {
    this.parent = parent;
    this.declared = declared;
    this.defaultNamespace = declared.get('') ?? parent?.defaultNamespace ?? '';
  }

  resolve(prefix: string): string | undefined {
    if (prefix === '') return this.defaultNamespace;
    if (prefix === 'xml') return XML_NAMESPACE;
    let namespace = this.declared.get(prefix) ?? this.inherited?.get(prefix);
    if (namespace === undefined) {
      namespace = this.parent?.resolve(prefix);
      if (namespace !== undefined) {
        this.inherited ??= new Map();
        this.inherited.set(prefix, namespace);
      }
    }
    return namespace;
  }
}

export const EMPTY_SCOPE: Scope = new Scope(undefined, new Map());

export function describeNamespace(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace ${JSON.stringify(namespace)}`;
}
