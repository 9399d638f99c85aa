import { describe, expect, test } from 'vitest';
import { check, encode, type Issue, messageRule } from '../../../src/index.js';
import { coreRequest, coreResponse } from '../../../src/niso-core/index.js';
import { fixtureText, summarize, thrownIssues } from '../../support/outcomes.js';
import { ask, context, shipment } from '../../support/shapes.js';

const documentId = { transactionId: '1', requester: 'a', responder: 'b' };
const request = { documentId, query: { orderId: '007' } };

test('writes in schema order whatever the order of the keys, with the usual version', () => {
  const value = {
    query: { orderId: '007', customerId: 'c' },
    documentId: { responder: 'b', requester: 'a', transactionId: '1' },
  };
  expect(encode('niso-core.Request', value)).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<COREDocument xmlns="http://www.niso.org/schemas/core-v0.1" version="0.1"><Request>' +
      '<DocumentId transaction-id="1"><Requester>a</Requester><Responder>b</Responder></DocumentId>' +
      '<Query><CustomerId>c</CustomerId><OrderId>007</OrderId></Query></Request></COREDocument>',
  );
});

test('indents', () => {
  const xml = fixtureText('niso-core/valid/response-every-element.xml');
  const { value } = coreResponse.decode(xml);
  expect(coreResponse.encode(value, { indent: 2 })).toBe(xml);
  expect(coreResponse.encode(value, { indent: '\t' })).toContain('\n\t\t<Query>\n');
});

test('line ends and tabs come back as they went in', () => {
  const awkward = ' a\tb\r\nc\rd\n<&>"]]> ';
  const metadata = { book: { subject: [{ lang: awkward, value: awkward }] } };
  const xml = context.encode({ format: 'f', metadata });
  expect(xml).toContain('xml:lang=" a&#9;b&#13;&#10;c&#13;d&#10;&lt;&amp;&gt;&quot;]]&gt; "');
  expect(context.decode(xml, { mode: 'strict' }).value.metadata).toEqual(metadata);
});

test.each([
  ['\0', 'U+0000'],
  ['a\x1bb', 'U+001B'],
  ['\uffff', 'U+FFFF'],
  ['\ud834', 'U+D834'],
])('refuses the character in %j', (text, name) => {
  const value = { ...request, documentId: { ...documentId, transactionId: text, requester: text } };
  const message = expect.stringContaining(`has ${name}, which XML cannot carry`);
  expect(thrownIssues(() => coreRequest.encode(value))).toMatchObject([
    { code: 'invalid-value', path: ['documentId', 'transactionId'], message },
    { code: 'invalid-value', path: ['documentId', 'requester'], message },
  ]);
});

test.each<[unknown, string, (string | number)[], string]>([
  [{ documentId }, 'missing', ['query'], '<Request> must have query (<Query>).'],
  [
    { documentId, query: {} },
    'missing',
    ['query'],
    '<Query> must have orderId, productId or requestAll.',
  ],
  [
    { documentId, query: { orderId: '1', requestAll: true } },
    'conflict',
    ['query'],
    'has orderId and requestAll, which exclude',
  ],
  [
    { documentId, query: { orderId: '1', customerID: 'c' } },
    'unknown-element',
    ['query', 'customerID'],
    'write customerId',
  ],
  [{ documentId, query: { orderId: 7 } }, 'invalid-value', ['query', 'orderId'], 'is the number 7'],
  [
    { documentId, query: { orderId: '1', customerId: null } },
    'invalid-value',
    ['query', 'customerId'],
    'is null',
  ],
  [
    { documentId, query: { orderId: '1', customerId: [] } },
    'invalid-value',
    ['query', 'customerId'],
    'is an array',
  ],
  [{ documentId, query: 'all' }, 'invalid-value', ['query'], 'it must be an object'],
  [
    { ...request, ...JSON.parse('{"__proto__": 1}') },
    'unknown-element',
    ['__proto__'],
    'has no field "__proto__"',
  ],
  [null, 'invalid-value', [], 'it must be an object'],
])('refuses %j', (value, code, path, message) => {
  expect(check('niso-core.Request', value)).toMatchObject([
    { code, path, message: expect.stringContaining(message), line: 0 },
  ]);
});

test("says how a compact date's value is spelt", () => {
  const [issue] = shipment.check({
    sent: '20260309',
    line: [{ quantity: 1 }],
    summary: { lines: 1 },
  });
  expect(issue?.message).toContain('A value is written like "2026-03-09".');
});

test('a repeatable field must be an array, with an item where one is required', () => {
  expect(summarize(ask.check({ itemId: 'i' }))).toEqual(['error invalid-value']);
  expect(
    summarize(shipment.check({ sent: '2026-03-09', line: [], summary: { lines: 0 } })),
  ).toEqual(['error missing']);
});

test('takes a Date where an instant is meant, in UTC and at the precision of the format', () => {
  const date = new Date(Date.UTC(2026, 2, 9, 14, 30, 5));
  expect(ask.encode({ itemId: ['i'], due: date })).toContain('<Due>2026-03-09T14:30:05Z</Due>');
  expect(shipment.encode({ sent: date, line: [{ quantity: 1 }], summary: { lines: 1 } })).toContain(
    '<Sent>20260309T1430Z</Sent>',
  );
  expect(ask.check({ itemId: ['i'], due: new Date(Number.NaN) })[0]?.message).toContain(
    'an invalid Date',
  );
});

test('normalize and the zod schema fill in what may be left out, and leave the input alone', () => {
  const given = Object.freeze({ titleId: ['t'], due: new Date(0), pin: undefined });
  const plain = { version: '2', titleId: ['t'], itemId: [], due: '1970-01-01T00:00:00Z' };
  expect(ask.normalize(given)).toStrictEqual(plain);
  expect(ask.schema.parse(given)).toEqual(plain);
});

describe('rules and profiles', () => {
  const wrong = { sent: '2026-03-09', line: [{ quantity: 1 }], summary: { lines: 2 } };

  test('apply on writing, unless they are turned off', () => {
    expect(thrownIssues(() => shipment.encode(wrong))).toMatchObject([
      { rule: 'trade/lines', path: ['summary', 'lines'] },
    ]);
    expect(shipment.encode(wrong, { rules: false })).toContain('<Lines>2</Lines>');
  });

  test('their warnings go to onWarning', () => {
    const warnings: Issue[] = [];
    coreRequest.encode(
      { ...request, documentId: { ...documentId, transactionId: 'T' } },
      { onWarning: (w) => warnings.push(w) },
    );
    expect(summarize(warnings)).toEqual(['warning niso-core/transaction-id']);
  });

  test("a caller's own profile applies both ways, also without the rules", () => {
    const rule = messageRule<{ query: { customerId?: string } }>(
      { id: 'mine/customer', section: '1', severity: 'error' },
      ({ query }, report) => {
        if (!query.customerId) report({ message: 'No customer.', path: ['query', 'customerId'] });
      },
    );
    const options = { rules: false, profile: { name: 'mine', rules: [rule] } };
    expect(summarize(coreRequest.check(request, options))).toEqual(['error mine/customer']);
    expect(
      coreRequest.safeDecode(coreRequest.encode(request, { indent: 1 }), options).issues,
    ).toMatchObject([{ line: 8, column: 3 }]);
  });

  test('a rule that throws, and a profile that does not cover the message, are errors', () => {
    const broken = messageRule({ id: 'mine/broken', section: '', severity: 'warning' }, () =>
      JSON.parse('{'),
    );
    const xml = coreRequest.encode(request);
    expect(
      summarize(coreRequest.safeDecode(xml, { profile: { name: 'mine', rules: [broken] } }).issues),
    ).toEqual(['error mine/broken']);
    expect(coreRequest.safeDecode(xml, { profile: 'other' }).issues[0]?.message).toContain(
      'does not cover niso-core.Request',
    );
  });
});

test.each([
  { indent: 'x' },
  { indent: -1 },
  { prefix: 'a b' },
  { prefix: 'xml' },
  { root: 'a>' },
  { namespace: 'a\0' },
])('refuses the option %j', (options) =>
  expect(() => coreRequest.encode(request, options)).toThrow(
    `The option ${Object.keys(options)} is`,
  ),
);

test.each([
  'x',
  [{ kind: 'element', xml: '<a></b>' }],
  [{ kind: 'attribute', name: 'a="1" b', namespace: '', value: '' }],
  [{ kind: 'text', value: '\0' }],
])('keepUnknown refuses %j', ($unknown) => {
  const value = { ...request, $unknown } as never;
  expect(thrownIssues(() => coreRequest.encode(value, { keepUnknown: true }))).toMatchObject([
    { path: ['$unknown'] },
  ]);
});

test('an unknown type is named', () => {
  expect(() => encode('niso-core.Reply' as never, request as never)).toThrow(
    'There is no message type "niso-core.Reply"',
  );
});

describe('a field that no loop lists is written all the same', () => {
  const hidden = (object, key, value) => Object.defineProperty(object, key, { get: () => value });
  class Query {
    orderId = '007';
    get customerId() {
      return 'c';
    }
  }

  test.each([
    ['a getter of a class', new Query()],
    ['a property that is not enumerable', hidden({ orderId: '007' }, 'customerId', 'c')],
    [
      'one that is inherited too',
      Object.assign(Object.create(hidden({}, 'customerId', 'c')), { orderId: '007' }),
    ],
  ])('%s', (_, query) => {
    expect(encode('niso-core.Request', { documentId, query })).toContain(
      '<Query><CustomerId>c</CustomerId><OrderId>007</OrderId></Query>',
    );
  });

  test('a field of the message itself', () => {
    const value = hidden({ documentId }, 'query', request.query);
    expect(encode('niso-core.Request', value)).toBe(encode('niso-core.Request', request));
  });

  test('an attribute', () => {
    const id = hidden({ requester: 'a', responder: 'b' }, 'transactionId', '1');
    expect(encode('niso-core.Request', { ...request, documentId: id })).toContain(
      '<DocumentId transaction-id="1">',
    );
  });
});
