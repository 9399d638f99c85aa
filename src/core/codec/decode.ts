import { BibwireError } from '../error.js';
import { iterate, type Source } from '../sources.js';
import type { XmlInput } from '../xml/events.js';
import { piecesOf, type XmlOptions } from '../xml/xml-reader.js';
import type { Catalog } from './catalog.js';
import type { DecodeOptions, Mode } from './options.js';
import { Decoding } from './read/decoding.js';
import type { Decoded, DecodeResult, SafeStreamEvent, StreamEvent } from './results.js';
import type { Profile } from './rules.js';

type Options = DecodeOptions<Profile, Mode>;

/** A document in chunks of text or bytes, or whole. */
export type XmlSource = Source<XmlInput> | XmlInput;

/** What `detect` takes: the options that can bear on a message's type. */
export type DetectOptions = XmlOptions & Pick<DecodeOptions, 'root'>;

export function safeDecode(catalog: Catalog, input: XmlInput, options?: Options): DecodeResult {
  const decoding = new Decoding(catalog, options ?? {});
  decoding.attempt((xml) => xml.read(input));
  return decoding.result();
}

function decode(catalog: Catalog, input: XmlInput, options?: Options): Decoded {
  const result = safeDecode(catalog, input, options);
  if (!result.ok) throw new BibwireError(result.issues, result);
  const { type, value, issues, omittedIssues } = result;
  return omittedIssues ? { type, value, issues, omittedIssues } : { type, value, issues };
}

export function detect(
  catalog: Catalog,
  input: XmlInput,
  options?: DetectOptions,
): string | undefined {
  let type: string | undefined;
  const decoding = new Decoding(
    catalog,
    { ...options, rules: false },
    {
      recognized(message): void {
        type = message.type;
      },
    },
  );
  decoding.attempt((xml) => {
    for (const piece of piecesOf(input)) {
      xml.write(piece);
      if (type !== undefined) return;
    }
    xml.end();
  });
  return type;
}

export async function* safeDecodeStream(
  catalog: Catalog,
  source: XmlSource,
  options?: Options,
): AsyncGenerator<SafeStreamEvent, void> {
  const events: SafeStreamEvent[] = [];
  const decoding = new Decoding(catalog, options ?? {}, { emit: (event) => events.push(event) });
  const isWhole = typeof source === 'string' || ArrayBuffer.isView(source);
  let isReadable = true;
  for await (const chunk of iterate<XmlInput>(isWhole ? [source] : source)) {
    let pieces: XmlInput[] = [];
    isReadable = decoding.attempt(() => {
      pieces = [...piecesOf(chunk)];
    });
    for (const piece of pieces) {
      isReadable = decoding.attempt((xml) => xml.write(piece));
      for (const event of events.splice(0)) yield event;
      if (!isReadable) break;
    }
    if (!isReadable) break;
  }
  if (isReadable) decoding.attempt((xml) => xml.end());
  yield* events;
  yield { event: 'end', ...decoding.result() };
}

async function* decodeStream(
  catalog: Catalog,
  source: XmlSource,
  options?: Options,
): AsyncGenerator<StreamEvent, void> {
  let hasFailed = false;
  for await (const event of safeDecodeStream(catalog, source, options)) {
    if (event.event === 'end' && !event.ok) throw new BibwireError(event.issues, event);
    // After a bad record the reading goes on only so that the error can list every issue.
    if (event.event === 'invalid-record') hasFailed = true;
    else if (!hasFailed) yield event;
  }
}

interface ReadingVerbs {
  safeDecode(input: XmlInput, options?: Options): DecodeResult;
  decode(input: XmlInput, options?: Options): Decoded;
  safeDecodeStream(source: XmlSource, options?: Options): AsyncGenerator<SafeStreamEvent, void>;
  decodeStream(source: XmlSource, options?: Options): AsyncGenerator<StreamEvent, void>;
}

/** What a codec and a family read with. The catalog is asked for on first use. */
export function readingVerbs(catalog: () => Catalog): ReadingVerbs {
  return {
    safeDecode: (input, options) => safeDecode(catalog(), input, options),
    decode: (input, options) => decode(catalog(), input, options),
    safeDecodeStream: (source, options) => safeDecodeStream(catalog(), source, options),
    decodeStream: (source, options) => decodeStream(catalog(), source, options),
  };
}
