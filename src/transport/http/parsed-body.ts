import { isData } from '../../core/model/types.js';
import { parseContentType } from './content-type.js';
import { FORM_TYPE } from './form.js';

/** A time before its zone, which can only have had a plus sign between them. */
const LOST_PLUS = /(T[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]{1,9})?) (?=[0-9]{2}:?[0-9]{2}<)/g;

type Field = [name: string, value: string];

/**
 * A document that was labelled as a form, and so cut at each `&`. The pieces are joined only if
 * their order is sure and no byte is missing, and the result is escaped as a form's is.
 */
function rejoined(fields: readonly Field[], sentLength: number): string | undefined {
  const [[first = '', firstValue = ''] = []] = fields;
  if (fields.length === 1 && !firstValue) return encodeURIComponent(first.toWellFormed());
  // A parser puts the values of one name together, wherever they stood.
  const last = fields.at(-1)?.[0];
  if (fields.some(([name], index) => name !== last && name === fields[index + 1]?.[0])) {
    return undefined;
  }
  const xml = fields.map(([name, value]) => (value ? `${name}=${value}` : name)).join('&');
  if (new TextEncoder().encode(xml).length !== sentLength) return undefined;
  return encodeURIComponent(xml.replace(LOST_PLUS, '$1+').toWellFormed());
}

function formOf(body: unknown, sentLength: number): string | undefined {
  const entries = Object.entries(isData(body) ? body : {}).flatMap(([name, values]) =>
    [values].flat().map((value): Field => [name, String(value)]),
  );
  const [[first = ''] = []] = entries;
  if (first.trimStart().startsWith('<')) return rejoined(entries, sentLength);
  return entries.length ? new URLSearchParams(entries).toString() : undefined;
}

/**
 * What a body parser has left of the body, or `undefined` if the body cannot be had from that. The
 * headers are made to fit, since the parser has undone the charset of a text or a form.
 */
export function parsedBody(body: unknown, headers: Headers): BodyInit | undefined {
  const sentLength = Number(headers.get('content-length') ?? Number.NaN);
  headers.delete('content-length');
  headers.delete('content-encoding');
  if (body instanceof Uint8Array) return new Uint8Array(body);
  const { mediaType } = parseContentType(headers.get('content-type'));
  const given = headers.get('content-type') ?? '';
  // The first charset is the one that counts, and the other parameters stay.
  headers.set('content-type', `${mediaType}; charset=utf-8${given.replace(/^[^;]*/, '')}`);
  if (typeof body === 'string') return body;
  if (sentLength === 0) return '';
  return mediaType === FORM_TYPE ? formOf(body, sentLength) : undefined;
}
