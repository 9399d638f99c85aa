/** What a `Content-Type` header says. */
export interface ContentType {
  /** In lower case, as `text/xml`; empty when there is no header. */
  readonly mediaType: string;
  readonly charset: string | undefined;
  /** The action of a SOAP 1.2 request. */
  readonly action?: string;
}

/** A quoted value is taken whole, since it may hold a semicolon. */
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;,]*))/g;

export function parseContentType(header: string | null | undefined): ContentType {
  const text = header ?? '';
  const [mediaType = ''] = text.split(/[;,]/, 1);
  const parameters = [...text.matchAll(PARAMETER)];
  const [charset, action] = ['charset', 'action'].map((wanted) => {
    const match = parameters.find(([, name]) => name?.toLowerCase() === wanted);
    return match?.[2] || match?.[3] || undefined;
  });
  return { mediaType: mediaType.trim().toLowerCase(), charset, action };
}
