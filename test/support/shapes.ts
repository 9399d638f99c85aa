// Made-up messages with the awkward shapes of the real schemas, for testing the core alone.
import { type DocumentType, defineFamily, tallyRule } from '../../src/core/codec/index.js';
import {
  anyElements,
  attribute,
  choice,
  foreignElement,
  groups,
  type Kept,
  type Model,
  many,
  maybe,
  nillable,
  one,
  oneOrMore,
  oneOrMoreGroups,
  optional,
  optionalAttribute,
  ownNamespace,
  ownText,
  sequence,
  versionAttribute,
} from '../../src/core/model/index.js';
import * as v from '../../src/core/values/index.js';
import { defineTyped } from './define-typed.js';

const { text, identifier } = v;

/** As NCIP's error elements: it contains itself. */
type Trail = Kept & { name: string } & (
    | { trail?: Trail; found?: never }
    | { trail?: never; found: string }
  );
const Trail: Model<Trail> = sequence(
  { name: one('Name', identifier) },
  maybe(choice({ trail: one('Trail', (): Model<Trail> => Trail) }, { found: one('Found', text) })),
);

const Ext = sequence({ elements: anyElements() });
const Pair = sequence({
  scheme: optionalAttribute('Scheme', v.uri, { qualified: 'element' }),
  value: ownText(identifier),
});

const envelope: DocumentType = {
  root: 'Envelope',
  namespace: 'urn:example:loans',
  schema: 'loans',
  attributePrefix: 'l',
  recognizes: ({ name, namespace }) => namespace === 'urn:example:loans' || name === 'ItemId',
};
const versioned = { version: versionAttribute(identifier, '2', { qualified: 'element' }) };

/** As NCIP: an envelope, one element in several branches, one name twice in a sequence. */
export const ask = defineTyped({
  type: 'loans.Ask',
  document: envelope,
  body: 'Ask',
  model: sequence(
    versioned,
    choice(
      { itemId: oneOrMore('ItemId', identifier) },
      { titleId: oneOrMore('TitleId', identifier), itemId: many('ItemId', identifier) },
    ),
    {
      pin: optional('Pin', v.secret),
      kind: optional('Kind', Pair, { aliases: ['Sort'] }),
      count: optional('Count', { ...v.positiveInteger, fixedAttributes: { datatype: 'count' } }),
    },
    maybe(choice({ due: one('Due', v.dateTime) }, { forever: one('Forever', v.flag) })),
    maybe({
      level: one('Level', v.integer),
      levelExt: optional('Ext', Ext),
      caption: one('Caption', text),
    }),
    { ext: optional('Ext', Ext) },
  ),
});

export const problems = defineTyped({
  type: 'loans.Problem',
  document: envelope,
  model: sequence(versioned, { problem: oneOrMore('Problem', Trail) }),
});

/** As NCIP 1 beside NCIP 2: the same root name without a namespace, and a DOCTYPE. */
export const oldAsk = defineTyped({
  type: 'old.Ask',
  document: {
    root: 'Envelope',
    namespace: '',
    schema: 'old',
    doctype: 'SYSTEM "old.dtd"',
    recognizes: ({ name }) => name === 'UniqueItemId',
  },
  body: 'Ask',
  model: sequence({ uniqueItemId: one('UniqueItemId', identifier) }),
});

export const currencies = v.datedCodes(
  'currencies',
  { EUR: 'Euro', DKK: null },
  { pattern: '[A-Z]{3}', expected: 'three capital letters', example: 'RON' },
);
export const reasons = v.openCodes(
  'reasons',
  { '01': 'Not received' },
  { pattern: '[0-9]{2}', expected: 'two digits', example: '04' },
);
const sent = v.instant(
  v.compactDate(
    {
      name: 'sent',
      expected: 'a date such as 20260309 or 20260309T1430',
      examples: ['2026-03-09', '2026-03-09T14:30+01:00'],
    },
    `${v.CALENDAR_DAY}(T${v.HOUR_AND_MINUTE}(Z|[+\\-](0[0-9]|1[0-2])(00|30))?)?`,
  ),
);
const notes = { notes: optional('Notes', text) };
const Line = sequence({
  quantity: nillable('Quantity', v.int),
  price: optional('Price', v.decimal),
  currency: optional('Currency', currencies),
  reason: optional('Reason', reasons),
  service: optional('Service', v.namedCodes('services', { 1: 'loan', 2: 'copy' })),
  delivery: optional(
    'Delivery',
    choice(
      { time: one('Time', text), carrier: optional('Carrier', text), ...notes },
      { carrier: one('Carrier', text), ...notes },
      { notes: one('Notes', text) },
    ),
  ),
  steps: groups(
    sequence(
      { step: one('Step', v.closedCodes('steps', ['Number', 'Label', 'Skip'])) },
      maybe(choice({ number: one('Number', identifier) }, { label: one('Label', text) })),
    ),
  ),
  remark: optional('Remark', v.textOrMarkup),
});

/** As EDItX: records with a summary after them, and pairs without a wrapper. */
export const shipment = defineTyped({
  type: 'trade.Shipment',
  document: { root: 'Shipment', namespace: '', schema: 'trade', inferredRoot: true },
  model: sequence({
    version: versionAttribute(v.closedCodes('versions', ['1.0']), '1.0'),
    sent: one('Sent', sent),
    line: oneOrMore('Line', Line),
    summary: one('Summary', sequence({ lines: one('Lines', v.nonNegativeInteger) })),
  }),
  records: ['line'],
  rules: [
    tallyRule(
      { id: 'trade/lines', section: '1', severity: 'error' },
      {
        start: () => 0,
        add: (count) => count + 1,
        check(count, { summary }: { summary: { lines: number } }, report) {
          if (summary.lines !== count)
            report({ message: `There are ${count}.`, path: ['summary', 'lines'] });
        },
      },
    ),
  ],
});

const Book = sequence({
  authors: optional(
    'authors',
    sequence({ names: groups(choice({ au: one('au', text) }, { corp: one('corp', text) })) }),
    { oftenUnwrapped: true },
  ),
  title: optional('title', v.untypedText),
  date: optional('date', v.year),
  subject: many(
    'subject',
    sequence({ lang: optionalAttribute('lang', text, { qualified: 'xml' }), value: ownText(text) }),
    { namespace: 'urn:example:terms' },
  ),
});
const Address = sequence({
  role: attribute('role', v.closedCodes('roles', ['1', '2']), { oftenElement: true }),
  urgent: optionalAttribute('urgent', v.boolean, { default: 'false' }),
  detail: one(
    'detail',
    sequence({
      parts: oneOrMoreGroups(choice({ text: one('text', text) }, { xml: foreignElement() })),
    }),
    { bareTextAs: 'text' },
  ),
});
const Stock = sequence({
  namespace: ownNamespace(
    v.closedCodes('stock-namespaces', ['urn:example:stock', 'urn:example:stock-draft']),
  ),
  copies: one('copies', v.nonNegativeInteger),
});
const Metadata = choice(
  { book: one('book', Book, { namespace: 'urn:example:book', lenient: true }) },
  { newBook: one('book', Book, { namespace: 'urn:example:book-2' }) },
  { address: one('address', Address, { namespace: 'urn:example:user' }) },
  {
    stock: one('stock', Stock, {
      namespace: 'urn:example:stock',
      otherNamespaces: ['urn:example:stock-draft'],
    }),
  },
  { xml: foreignElement() },
);

/** As OpenURL: several namespaces, and a wildcard that is typed where its namespace is known. */
export const context = defineTyped({
  type: 'links.Context',
  document: { root: 'context', namespace: 'urn:example:links', schema: 'links' },
  model: sequence({
    version: versionAttribute(v.closedCodes('link-versions', ['Z']), 'Z', { optional: true }),
    format: one('format', v.uri),
    metadata: one('metadata', Metadata, {
      assumeNamespace: ({ format }) => (typeof format === 'string' ? format : undefined),
    }),
  }),
});

export const shapes = defineFamily([oldAsk, ask, problems, shipment, context]);
