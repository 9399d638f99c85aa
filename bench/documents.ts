import { readdirSync, readFileSync } from 'node:fs';
import { type Decoded, decode, type Family } from 'bibwire';
import { ncip, toNcip2 } from 'bibwire/ncip';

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

const EXT =
  '<ns1:Ext><v:Shelf xmlns:v="urn:example:vendor" floor="2">Læsesal Ø – 閲覧室</v:Shelf></ns1:Ext>';

/** A message as another system might write it. Every sixth has something to warn of. */
function restyle(xml: string, index: number): string {
  const styled = xml
    .replace('<ns1:NCIPMessage', '<!-- Sent by the circulation desk. -->\n$&\n       ')
    .replace(' ns1:version', '\n       $&')
    .replace(
      /<\/ns1:(?:Initiation|Response)Header>/,
      `    ${EXT}\n        $&\n        <!-- the body -->`,
    );
  const odd = index % 6 ? styled : styled.replace(' ns1:version', ' version');
  return Buffer.from(odd.replaceAll('\n', '\r\n')).toString();
}

/** NCIP 2 with prefixes, comments, a root tag on several lines, CRLF, `Ext` and more than ASCII. */
export function othersMessages(): string[] {
  const messages: Decoded[] = ncipMessages().map((xml) => decode(xml));
  const anyMessage: Family = ncip;
  return messages
    .filter(({ type }) => !/Version|AuthenticateUser/.test(type))
    .map((message) => (message.type.startsWith('ncip1.') ? toNcip2(message as never) : message))
    .map(({ type, value }) => anyMessage.encode(type, value, { prefix: 'ns1', indent: 4 }))
    .map(restyle);
}

/** The XML files of a folder. */
export function messagesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.xml'));
  return names.map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
}
