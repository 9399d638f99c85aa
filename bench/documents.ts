import { readdirSync, readFileSync } from 'node:fs';

const RESPONSE = readFileSync('fixtures/niso-core/valid/response.xml', 'utf8')
  .replace(/>\s+</g, '><')
  .trim();
const [HEAD = '', RECORD = '', TAIL = ''] = RESPONSE.split(/(<AcqRecord>.*<\/AcqRecord>)/);

/** A CORE response up to its first record. */
export const CORE_HEAD: string = HEAD;

function put(xml: string, name: string, text: string): string {
  return xml.replace(new RegExp(`(?<=<${name}>)[^<]*`), text);
}

/** A CORE response without indentation, of about `bytes` characters. */
export function coreDocument(bytes: number): string {
  const records: string[] = [];
  for (let size = 0; size < bytes; size += records.at(-1)?.length ?? 0) {
    const number = records.length + 1;
    records.push(
      put(put(RECORD, 'InvoiceNumber', `INV-${number}`), 'ProductId', `PRODUCT-NUMBER-${number}`),
    );
  }
  // Through bytes, so that it is one flat string, as a document from a file or a socket is.
  return Buffer.from(HEAD + records.join('') + TAIL).toString();
}

/** The valid fixtures of a standard, as they are on disk. */
export function validFixtures(standard: string): string[] {
  const folder = `fixtures/${standard}/valid`;
  return readdirSync(folder).flatMap((name) => (name.endsWith('.xml') ? `${folder}/${name}` : []));
}

/** The valid NCIP fixtures of 1 to 10 kB, of both versions. */
export function ncipMessages(): string[] {
  return ['ncip1', 'ncip2']
    .flatMap(validFixtures)
    .map((path) => readFileSync(path, 'utf8'))
    .filter((xml) => xml.length >= 1000 && xml.length <= 10_000);
}
