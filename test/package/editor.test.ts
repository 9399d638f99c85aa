import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openProject } from '../support/editor.js';

const HELPERS = /Flat<|Value<|InputObject|Exclusive|Omit<|Sequence<|Model</;

const namesIn = (folder: string) =>
  [
    ...readFileSync(`src/${folder}/types.ts`, 'utf8').matchAll(
      /^export (?:type|interface) (\w+)/gm,
    ),
  ].map(([, name]) => name);
const FLAT = ['niso-core', 'icedis', 'rtm', 'editx', 'iso18626'];
const everyType = [
  ...FLAT.map((entry, index) => `import type * as s${index} from 'bibwire/${entry}';`),
  "import type { Ncip1, Ncip2 } from 'bibwire/ncip';",
  'export type All = [',
  ...FLAT.flatMap((entry, index) => namesIn(entry).map((name) => `s${index}.${name},`)),
  ...[1, 2].flatMap((version) =>
    namesIn(`ncip/v${version}`).map((name) => `Ncip${version}.${name},`),
  ),
  '];',
].join('\n');

const helpers = `
import { decode, safeDecode } from 'bibwire';
import { type LibraryOrder, libraryOrder } from 'bibwire/editx';
import type { Claim } from 'bibwire/icedis';
import { createCirculationClient, createNcipClient, Ncip1, Ncip2, ncip2, ncipOutcome } from 'bibwire/ncip';
import { AcqRecord, coreRequest, coreResponse } from 'bibwire/niso-core';
import type { ContextObject } from 'bibwire/rtm';
import 'zod';
export const medium = (record: AcqRecord) => record.medium;
export const reply = (xml: string) => coreResponse.decode(xml).value.queryReply;
export const result = (xml: string) => ncip2.CheckOutItem.safeDecode(xml);
export const lenient = (xml: string) => ncip2.CheckOutItem.decode(xml, { mode: 'lenient' }).value;
export const lent = (response: Ncip2.CheckOutItemResponse) => (response.problem ? undefined : response);
export const outcome = (response: Ncip1.LookupUserResponse) => ncipOutcome(response);
export const references = (order: LibraryOrder) => order.itemDetail.map((line) => line.referenceCoded);
export const releases = (claim: Claim) => claim.claimTransaction.map(({ release }) => release);
export const metadata = (context: ContextObject) => context.referent.metadataByVal[0]?.metadata;
export const records = (xml: string) => libraryOrder.decodeStream(xml);
export const any = (xml: string) => [decode(xml), safeDecode(xml)] as const;
export const send = (url: string) => createNcipClient(url).send('ncip2.LookupItem', { itemId: { itemIdentifierValue: '1' } });
export const patron = (url: string) => createCirculationClient(url, { version: 2, fromAgency: 'a', toAgency: 'b' }).lookupUser({ userId: '1' });
export const codec = ncip2.LookupUser;
export const Title = AcqRecord.pick({ productId: true, productName: true });
export const Ranked = Ncip2.ItemId.extend({ rank: AcqRecord.shape.productId });
export const query = coreRequest.schema.shape.query;
export const title = (row: unknown): string | undefined => Title.parse(row).productName;
`;

const ids = "itemId: { itemIdentifierValue: 'i' }, userId: { userIdentifierValue: 'u' }";
const responder = (body: string) => `import { createNcipResponder } from 'bibwire/ncip';
  createNcipResponder({ 'ncip2.CheckOutItem': () => (${body}) }, { onError() {} });`;
const writing = (message: string, value: string) =>
  `import { ncip2 } from 'bibwire/ncip'; ncip2.${message}.encode(${value});`;
const MISTAKES: [what: string, program: string, named: RegExp][] = [
  [
    'a missing field',
    writing('CheckOutItem', "{ userId: { userIdentifierValue: 'u' } }"),
    /'itemId' is missing/,
  ],
  ['a missing branch', writing('CheckOutItemResponse', `{ ${ids} }`), /'dateDue' is missing/],
  ['a misspelt key', writing('CheckOutItem', `{ ${ids}, desiredDueDate: '' }`), /'desiredDueDate'/],
  [
    'two branches',
    writing('CheckOutItem', `{ ${ids}, authenticationInput: [] }`),
    /property '(userId|authenticationInput)'/,
  ],
  ["a handler's missing field", responder(`{ ${ids} }`), /dateDue/],
  ["a handler's misspelt key", responder(`{ ${ids}, dateDue: '', renewals: 1 }`), /renewals/],
  [
    'a missing field in another standard',
    "import { encode } from 'bibwire'; encode('niso-core.Request', { query: { orderId: '1' } });",
    /'documentId' is missing/,
  ],
];

const profiles = `import { decode } from 'bibwire';
import { libraryShipNotice } from 'bibwire/editx';
import { createNcipResponder } from 'bibwire/ncip';
libraryShipNotice.decode('', { profile: '' });
createNcipResponder({}, { decodeOptions: { profile: '' } });
decode('', { profile: '' });`;

const project = openProject({
  'all.mts': everyType,
  'helpers.mts': helpers,
  'profiles.mts': profiles,
  ...Object.fromEntries(MISTAKES.map(([, program], index) => [`mistake${index}.mts`, program])),
});

test('every record is exported, and its hover is short and plain', () => {
  expect(project.errors('all.mts')).toEqual([]);
  const hovers = [...everyType.matchAll(/\w,$/gm)].map(({ index }) =>
    project.hover('all.mts', index),
  );
  expect(hovers.length).toBeGreaterThan(1000);
  const poor = hovers.filter(
    ({ type, documentation }) =>
      !type || type.length >= 400 || HELPERS.test(type) || !documentation,
  );
  expect(poor.map(({ type }) => type)).toEqual([]);
});

test("a field's hover has its meaning, its element and its count", () => {
  expect(project.hover('helpers.mts', helpers.indexOf('.medium') + 1)).toEqual({
    type: '(property) AcqRecord.medium?: AcqRecordMedium | undefined',
    documentation: 'Whether it is physical, online or both. `<Medium>`, optional.',
  });
});

test('ordinary helpers can be exported with declaration: true', () => {
  expect(project.errors('helpers.mts')).toEqual([]);
});

test.each(MISTAKES.map((mistake, index) => [...mistake, index] as const))(
  'the error for %s is short, and names the field',
  (_what, _program, named, index) => {
    const errors = project.errors(`mistake${index}.mts`);
    expect(errors).toEqual([expect.stringMatching(named)]);
    expect(errors[0]?.length, errors[0]).toBeLessThan(800);
  },
);

test('the names of profiles are offered', () => {
  const [own, exchange, all] = [...profiles.matchAll(/profile: '/g)].map(({ 0: text, index }) =>
    project.completions('profiles.mts', index + text.length),
  );
  expect([own, exchange]).toEqual([['cicero-ship-notice'], ['inn-reach-dcb']]);
  expect(all).toEqual(expect.arrayContaining(['rtm', 'cicero-order', 'inn-reach-dcb']));
});
