// Requests that fill `limits.body` with what is costly to read, to keep, to report or to mask.
import { before, type Endpoint } from './endpoints.js';

/** The bodies to post to an endpoint, each made only when its turn comes. */
export type Flood = (endpoint: Endpoint) => readonly (() => Buffer)[];
type Site = (endpoint: Endpoint, xml: string) => string;

/** `limits.body`, less the room for a request around the flood. */
const ROOM = 10 * 1024 * 1024 - 20_000;

const asChildren: Site = ({ request, leaf }, xml) => before(`<${leaf}>`, request, xml);
const inText: Site = ({ request, leaf }, xml) => before(`</${leaf}>`, request, xml);
const inRaw: Site = ({ request, raw }, xml) => raw(request, xml);
const inProlog: Site = ({ request }, xml) => xml + request;
const alone: Site = (_endpoint, xml) => xml;

/** `unit` between `start` and `end`, as often as fits. A `#` in it becomes a new number each time. */
function filled(unit: string, start = '', end = ''): string {
  const [head, ...rest] = unit.split(/(?<!&)#/);
  if (rest.length === 0) return start + unit.repeat(ROOM / unit.length) + end;
  const bytes = Buffer.alloc(ROOM);
  let length = 0;
  for (let count = 0; length + 2 * unit.length < ROOM; count++) {
    length += bytes.write([head, ...rest].join(count.toString(36)), length, 'latin1');
  }
  return start + bytes.toString('latin1', 0, length) + end;
}

/** Each character becomes one byte, so that a flood can be in any encoding or in none. */
function bodyOf(xml: string): Buffer {
  return Buffer.from(xml, 'latin1');
}

function flood(site: Site, unit: string, start?: string, end?: string): Flood {
  return (endpoint) => [() => bodyOf(site(endpoint, filled(unit, start, end)))];
}

function declaring(encoding: string, unit: string): Flood {
  const site: Site = (endpoint, xml) =>
    `<?xml version="1.0" encoding="${encoding}"?>${inText(endpoint, xml)}`;
  return flood(site, unit);
}

function many(count: number, piece: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join('');
}

/** Pads XML so that a body full of it is just within the handler's `limits.elements`. */
function spaced(xml: string, { room }: Endpoint): string {
  const count = (pattern: RegExp): number => xml.split(pattern).length - 1;
  return xml.padEnd(room * (count(/<\w/) + count(/=/) / 2));
}

function within(site: Site, unit: string, start?: string, end?: string): Flood {
  return (endpoint) => flood(site, spaced(unit, endpoint), start, end)(endpoint);
}

const LONG_NAMESPACE = `xmlns:p="${'u'.repeat(990)}"`;
const LINK = 'url_ver=Z39.88-2004&';

export const FLOODS: Readonly<Record<string, Flood>> = {
  'tiny unknown elements': flood(asChildren, '<a/>'),
  'tiny elements in a text': flood(inText, '<a/>'),
  'tiny elements in raw XML': flood(inRaw, '<a/>'),
  'repeated Ext': flood(asChildren, '<Ext/>'),
  'unknown elements, just within the limit': within(asChildren, '<a#/>'),
  'elements in a text, just within the limit': within(inText, '<a/>'),
  'elements in raw XML, just within the limit': within(inRaw, '<a/>'),
  'one element with as many children': within(inRaw, '<ItemId/>', '<a>', '</a>'),
  'elements that alternate with text': within(asChildren, 'x<a/>'),
  'elements 90 deep': within(inRaw, '<a>'.repeat(90) + '</a>'.repeat(90)),
  'valid elements in raw XML': within(inRaw, '<Title>a</Title>'),
  'misplaced elements with attributes': within(
    asChildren,
    `<ItemId${many(26, (n) => ` a${n}=""`)}>#</ItemId>`,
  ),
  'near misses of a name': within(asChildren, '<PickupLocatio#/>'),
  'long names': flood(asChildren, `<${'aB'.repeat(490)}#/>`),
  'a single element again and again': (endpoint) =>
    within(asChildren, `<${endpoint.leaf}/>`)(endpoint),
  'valid elements, and findings of rules': (endpoint) =>
    endpoint.repeatable.map(
      ([xml, tag]) =>
        () =>
          bodyOf(before(tag, endpoint.request, filled(spaced(xml, endpoint)))),
    ),
  'tiny attributes': flood(inRaw, `<a${many(250, (n) => ` a${n}=""`)}/>`),
  'unknown attributes': within(asChildren, `<a${many(250, (n) => ` a${n}=""`)}/>`),
  'unknown attributes on valid elements': ({ request, repeatable }) =>
    repeatable.slice(0, 1).map(([xml, tag]) => () => {
      const unit = xml.replace(/\/?>/, `${many(250, (n) => ` a${n}=""`)}$&`);
      return bodyOf(before(tag, request, filled(unit)));
    }),
  'attributes in raw XML': within(
    inRaw,
    `<a${many(250, (n) => ` a${n}=""`)}/>`,
    '<ItemId>',
    '</ItemId>',
  ),
  'attributes of one name': within(
    inRaw,
    `<a${many(250, (n) => ` p${n}:a=""`)}/>`,
    `<b${many(250, (n) => ` xmlns:p${n}="${n}"`)}>`,
    '</b>',
  ),
  'namespace declarations': within(
    inRaw,
    `<a${many(250, (n) => ` xmlns:p${n}="u"`)}/>`,
    '<ItemId>',
    '</ItemId>',
  ),
  'a namespace of 100 kB': (endpoint) => [
    () =>
      bodyOf(
        inRaw(endpoint, '<p:a/>'.repeat(60_000)).replace(
          ' xmlns',
          ` xmlns:p="${'u'.repeat(1e5)}"$&`,
        ),
      ),
  ],
  'a long namespace that each element inherits': within(
    (endpoint, xml) => inRaw(endpoint, xml).replace(' xmlns', ` ${LONG_NAMESPACE}$&`),
    '<p:a/>',
  ),
  'control characters': flood(inText, '\x01'),
  'control characters in a tag': flood(asChildren, '\x01', '<a ', '/>'),
  'bare ampersands': flood(inText, '&'),
  'HTML entities, just within the limit': (endpoint) =>
    flood(inText, '&eacute;'.padEnd(endpoint.room))(endpoint),
  'character references': flood(inText, '&#256;'),
  'references in an attribute': flood(inRaw, '&lt;', '<a b="', '"/>'),
  'text that grows when it is escaped': flood(inText, '>'),
  'the same in every text, which an answer may repeat': ({ request }) => [
    () => {
      const end = /(?<!>)<\//g;
      const share = '>'.repeat(ROOM / (request.match(end)?.length ?? 1));
      return bodyOf(request.replace(end, `${share}$&`));
    },
  ],
  'raw XML that grows when it is escaped': flood(inRaw, '"', "<a b='\xe9\x96\xb2", "'/>"),
  'line ends': flood(inText, '\r', '', '&'),
  'CDATA sections': flood(inText, '<![CDATA[a]]>'),
  'comments and instructions': flood(inText, 'a<!---->b<?p?>'),
  'text in pieces, in raw XML': flood(inRaw, 'a<?p?>', '<ItemId>', '</ItemId>'),
  'a DOCTYPE': flood(inProlog, '""', '<!DOCTYPE a [', ']>'),
  'a DOCTYPE of openings': flood(inProlog, '<!', '<!DOCTYPE a [', ']>'),
  'white space before the root': flood(inProlog, ' \n'),
  'byte-order marks': flood(inProlog, '\xef\xbb\xbf'),
  'HTTP headers': flood(inProlog, 'Host: a\r\n'),
  'UTF-8 that alternates with Latin-1': flood(inText, '\xe9\xc3\xa9'),
  'Latin-1 that alternates with ASCII': flood(inText, '\xe9a'),
  'UTF-8 that is said to be Latin-1': declaring('ISO-8859-1', '\xc3\xa9'),
  'Shift JIS': declaring('Shift_JIS', '\x93\xfa'),
  passwords: within(asChildren, '<Password>#</Password>'),
  'one long password': within(asChildren, 'a<b/>', '<Password>', '</Password>'),
  'the same password everywhere': flood(inText, 'a ', '<Password>a</Password>'),
  'an unfinished tag': flood(alone, 'a:', '<'),
  'pairs of a link': flood(alone, 'au=a&', LINK),
  'escapes in a link': flood(alone, '%26', `${LINK}url_ctx_val=%3Ca%3E`),
  'a form of percent signs': flood(alone, '%', 'xml='),
};
