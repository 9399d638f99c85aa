/** What a `Content-Type` header says. */
export interface ContentType {
  /** In lower case, as `text/xml`; empty when there is no header. */
  readonly mediaType: string;
  readonly charset: string | undefined;
}

/** A quoted value is taken whole, since it may hold a semicolon. */
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;,]*))/g;

export function parseContentType(header: string | null | undefined): ContentType {
  const text = header ?? '';
  const [mediaType = ''] = text.split(/[;,]/, 1);
  const charset = [...text.matchAll(PARAMETER)].find(
    ([, name]) => name?.toLowerCase() === 'charset',
  );
  return {
    mediaType: mediaType.trim().toLowerCase(),
    charset: charset?.[2] || charset?.[3] || undefined,
  };
}
