import { BibwireError } from '../../core/error.js';
import { type Tag, XmlFault } from '../../core/xml/events.js';
import { FragmentWriter } from '../../core/xml/fragment.js';
import { readXml, type XmlOptions } from '../../core/xml/xml-reader.js';
import { ncipMessage } from '../models/v1/documents.js';
import { document } from '../models/v2/document.js';
import { ncip1 } from '../v1/codecs.js';
import { type Dialect, version1, version2 } from './dialects.js';

/** A header ends well within so many elements. */
const MOST_ELEMENTS = 200;

/** What a message tells of itself although it names no service that can be served. */
export interface Stray {
  readonly dialect?: Dialect;
  /** The name of the element that stands where a service should. */
  readonly service?: string;
  /** A request of version 1 with nothing but the header, which its answer must turn round. */
  readonly request?: unknown;
}

function provenBy(tag: Tag, depth: number): Dialect | undefined {
  if (tag.name === 'NCIPVersionMessage' || ncipMessage.recognizes?.(tag, depth)) return version1;
  return document.recognizes?.(tag, depth) ? version2 : undefined;
}

export function readStray(body: Uint8Array, options: XmlOptions): Stray {
  const header = new FragmentWriter();
  let dialect: Dialect | undefined;
  let service: string | undefined;
  let [depth, count] = [0, 0];
  try {
    readXml(
      body,
      {
        open(tag): void {
          const isForeign = depth === 0 && !/^NCIP(?:Version)?Message$/i.test(tag.name);
          if (isForeign || ++count > MOST_ELEMENTS) throw new XmlFault('limit', 'Enough.');
          dialect ??= provenBy(tag, depth);
          if (depth++ === 1) service ??= tag.name;
          if (!header.isComplete || (tag.name === 'InitiationHeader' && !header.xml))
            header.open(tag);
        },
        text: (text) => header.isComplete || header.text(text),
        close(): void {
          depth--;
          if (!header.isComplete) header.close();
        },
      },
      options,
    );
  } catch (error) {
    // What was seen before the fault is all that is wanted.
    if (!(error instanceof BibwireError)) throw error;
  }
  const lent = `<NCIPMessage><LookupAgency>${header.xml}</LookupAgency></NCIPMessage>`;
  const result = ncip1.LookupAgency.safeDecode(lent, { rules: false });
  return { dialect, service, request: result.ok ? result.value : result.partial };
}
