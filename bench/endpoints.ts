// Every handler, with a sound request for it and the places in that request where a flood can go.
import { readFileSync } from 'node:fs';
import { createCiceroHandler } from 'bibwire/editx';
import { createIllHandler } from 'bibwire/iso18626';
import { createCirculationResponder, createNcipResponder } from 'bibwire/ncip';
import { createCoreHandler } from 'bibwire/niso-core';
import { createRtmHandler } from 'bibwire/rtm';
import type { Exchange, Handler } from 'bibwire/transport';

interface Logging {
  readonly onExchange: (exchange: Exchange) => void;
}

export interface Endpoint {
  readonly create: (options: Logging) => Handler;
  /** A character for each byte. It has no XML declaration, and no white space between its tags. */
  readonly request: string;
  /** A body with an element in so many characters is just within the handler's `limits.elements`. */
  readonly room: number;
  /** The name of an element in the request that has only text. */
  readonly leaf: string;
  /** Puts XML where the standard takes any. */
  readonly raw: (request: string, xml: string) => string;
  /** What the schema allows any number of times in the request, and the tag that it precedes. */
  readonly repeatable: readonly (readonly [xml: string, before: string])[];
}

/** Not with `replace`, which gives a `$` in the XML a meaning. */
export function before(tag: string, request: string, xml: string): string {
  const at = request.indexOf(tag);
  if (at < 0) throw new Error(`The request has no ${tag}.`);
  return request.slice(0, at) + xml + request.slice(at);
}

function fixture(name: string): string {
  const xml = readFileSync(`fixtures/${name}.xml`, 'latin1');
  return xml.replace(/^<\?xml.*?>\s*|(?<=>)\s+(?=<|$)/g, '');
}

function inEnvelope(xml: string): string {
  const soap = 'xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"';
  return `<s:Envelope ${soap}><s:Header></s:Header><s:Body>${xml}</s:Body></s:Envelope>`;
}

const inHeader: Endpoint['raw'] = (request, xml) => before('</s:Header>', request, xml);

/** `limits.body` over a handler's usual `limits.elements`, and a little for the request itself. */
const ROOM = 425;

const NCIP_2: Omit<Endpoint, 'create'> = {
  request: fixture('ncip2/valid/request-item'),
  room: ROOM,
  leaf: 'PickupLocation',
  raw: (request, xml) => before('</RequestItem>', request, `<Ext>${xml}</Ext>`),
  repeatable: [
    ['<ItemId><ItemIdentifierValue>#</ItemIdentifierValue></ItemId>', '<RequestType'],
    ['<ItemId><ItemIdentifierValue/><Ext><ItemId/></Ext></ItemId>', '<RequestType'],
    ['<ItemElementType/>', '</RequestItem>'],
  ],
};

const NCIP_1: Omit<Endpoint, 'create'> = {
  request: fixture('ncip1/valid/dcb-lookup-user'),
  room: ROOM,
  leaf: 'UserIdentifierValue',
  raw: (request, xml) => before('</LookupUser>', request, `<Ext>${xml}</Ext>`),
  repeatable: [
    ['<UserElementType><Scheme/><Value/></UserElementType>', '</LookupUser>'],
    ['<UserElementType>#</UserElementType>', '</LookupUser>'],
  ],
};

const unknownUser = (): never => {
  throw new Error('There is no such user.');
};
const quiet = { onError: (): void => undefined };
const ncip: Endpoint['create'] = (options) =>
  createNcipResponder(
    { 'ncip2.RequestItem': unknownUser, 'ncip1.LookupUser': unknownUser },
    { ...quiet, ...options },
  );
const circulation: Endpoint['create'] = (options) =>
  createCirculationResponder(
    { requestItem: () => ({ requestId: '1' }), lookupUser: () => ({ userId: '1' }) },
    { agency: 'LIB', ...options },
  );

export const ENDPOINTS: Readonly<Record<string, Endpoint>> = {
  'NCIP 2': { ...NCIP_2, create: ncip },
  'NCIP 1': { ...NCIP_1, create: ncip },
  'circulation 2': { ...NCIP_2, create: circulation },
  'circulation 1': { ...NCIP_1, create: circulation },
  CORE: {
    create: (options) => createCoreHandler(() => [], options),
    request: inEnvelope(fixture('niso-core/valid/request-product')),
    room: ROOM,
    leaf: 'ProductId',
    raw: inHeader,
    repeatable: [],
  },
  Cicero: {
    create: (options) =>
      createCiceroHandler(
        { processLibraryOrder: () => undefined },
        { ...options, decodeOptions: { profile: 'cicero-order' } },
      ),
    request: inEnvelope(fixture('editx/valid/cicero-order')),
    room: 36,
    leaf: 'Title',
    raw: inHeader,
    repeatable: [
      ['<CopyNumber>1</CopyNumber>', '<CollectionProfile>'],
      [
        '<CopyDetail><SubLineNumber>1</SubLineNumber><CopyQuantity>1</CopyQuantity></CopyDetail>',
        '</ItemDetail>',
      ],
      [
        '<ItemDetail><LineNumber>1</LineNumber><EAN13>1111111111111</EAN13><OrderQuantity>1</OrderQuantity></ItemDetail>',
        '<Summary>',
      ],
    ],
  },
  RTM: {
    create: (options) => createRtmHandler(() => undefined, options),
    request: fixture('rtm/valid/request'),
    room: ROOM,
    leaf: 'btitle',
    raw: (request, xml) => before('</referent>', request, `<private-data>${xml}</private-data>`),
    repeatable: [
      ['<identifier>urn:ISBN:1</identifier>', '<metadata-by-val>'],
      ['<service-type/>', '</context-object>'],
      ['<context-object><referent/></context-object>', '</context-objects>'],
    ],
  },
  'ISO 18626': {
    create: (options) => createIllHandler({ request: () => undefined }, options),
    request: fixture('iso18626/valid/request'),
    room: ROOM,
    leaf: 'title',
    raw: (request, xml) => before('</request>', request, `<Ext>${xml}</Ext>`),
    repeatable: [['<requestedDeliveryInfo/>', '<patronInfo>']],
  },
};
