/** Java's names, and other spellings that the platform lacks, without hyphens and underscores. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^utf8$/, 'utf-8'],
  [/^(?:utf16|unicode)(?:be|big)(?:unmarked)?$/, 'utf-16be'],
  [/^(?:utf16|unicode)(?:le|little)?(?:unmarked)?$/, 'utf-16le'],
  [/^(?:iso)?8859([0-9]+)(?:fdis)?$/, 'iso-8859-$1'],
  [/^(?:iso)?latin9$/, 'iso-8859-15'],
  [/^(?:iso)?latin([0-9])$/, 'latin$1'],
  [/^(?:cp|ms|win|windows)(125[0-8]|874)$/, 'windows-$1'],
  [/^(?:(?:cp|ms|windows)932|shiftjis|windows31j|pck)$/, 'shift_jis'],
  [/^(?:(?:cp|ms|mswin|windows)936|euccn)$/, 'gbk'],
  [/^(?:cp|ms|windows)949$/, 'euc-kr'],
  [/^(?:(?:cp|ms|windows)950|big5hkscs)$/, 'big5'],
  [/^(euc|koi8)(jp|kr|r|u)$/, '$1-$2'],
  [/^iso2022jp$/, 'iso-2022-jp'],
  [/^tis620$/, 'tis-620'],
  [/^macroman$/, 'macintosh'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
];

function platformName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The standard name for an encoding's label, if the platform can read it. ASCII is `ascii`. */
export function encodingNamed(label: string): string | undefined {
  if (label === 'UTF-8' || label === 'utf-8') return 'utf-8';
  const bare = label
    .trim()
    .toLowerCase()
    .replace(/^x-|[-_ ]/g, '');
  if (/^(?:us)?ascii$|^iso646us$/.test(bare)) return 'ascii';
  const [pattern, spelling = ''] = RESPELLINGS.find(([pattern]) => pattern.test(bare)) ?? [];
  return platformName(label) ?? (pattern && platformName(bare.replace(pattern, spelling)));
}
