/** A scheme and value pair of either version. Version 2 may leave the scheme out. */
export interface AnySchemeValue {
  readonly scheme?: string | undefined;
  readonly value: string;
}

/** Senders put the same NISO list under each version's folder, with and without `imp1`. */
const NISO_FOLDER = /^http:\/\/www\.niso\.org\/ncip\/v(?:1_0|1_01|2_0)\/(?:imp1\/)?schemes\//;

function fold(text: string): string {
  return text.trim().toLowerCase();
}

function canonical(uri: string): string {
  return fold(uri).replace(NISO_FOLDER, 'http://www.niso.org/ncip/v1_0/schemes/');
}

/** Whether two values are the same but for letter case. */
export function sameValue(a: string, b: string): boolean {
  return fold(a) === fold(b);
}

/** Whether two URIs name one scheme. Letter case and the version in a NISO URI do not count. */
export function sameScheme(a: string, b: string): boolean {
  return canonical(a) === canonical(b);
}

/** Whether two pairs say the same, in any letter case. A pair without a scheme fits any scheme. */
export function sameSchemeValue(
  a: AnySchemeValue | undefined,
  b: AnySchemeValue | undefined,
): boolean {
  if (!a || !b || !sameValue(a.value, b.value)) return false;
  return a.scheme === undefined || b.scheme === undefined || sameScheme(a.scheme, b.scheme);
}
