import { describe, expect, test } from 'vitest';
import { summarize } from '../../support/outcomes.js';
import { ask, context, oldAsk, problems, shapes, shipment } from '../../support/shapes.js';

const BARE = { declaration: false } as const;
const line = (content: string) =>
  `<Shipment version="1.0"><Sent>20260309</Sent><Line><Quantity>1</Quantity>${content}</Line><Summary><Lines>1</Lines></Summary></Shipment>`;
const loans = (content: string) =>
  `<Envelope xmlns="urn:example:loans" xmlns:l="urn:example:loans" l:version="2">${content}</Envelope>`;
const linked = (format: string, content: string) =>
  `<context xmlns="urn:example:links"><format>${format}</format><metadata>${content}</metadata></context>`;

describe('one element in several branches', () => {
  test.each([
    ['<Time>t</Time><Notes>n</Notes>', { time: 't', notes: 'n' }],
    ['<Carrier>c</Carrier><Notes>n</Notes>', { carrier: 'c', notes: 'n' }],
    ['<Notes>n</Notes>', { notes: 'n' }],
  ])('%s has one key for each', (content, delivery) => {
    const xml = line(`<Delivery>${content}</Delivery>`);
    const { value } = shipment.decode(xml, { mode: 'strict' });
    expect(value.line[0]?.delivery).toEqual(delivery);
    expect(shipment.encode(value, BARE)).toBe(xml);
  });

  test('no branch at all names the ways to begin one', () => {
    const [issue] = shipment.safeDecode(line('<Delivery/>')).issues;
    expect(issue?.message).toBe('<Delivery> must have <Time>, <Carrier> or <Notes>.');
  });

  test('an array of one branch is empty only in that branch', () => {
    expect(ask.decode(loans('<Ask><TitleId>t</TitleId></Ask>')).value).toEqual({
      version: '2',
      titleId: ['t'],
      itemId: [],
    });
    expect(ask.decode(loans('<Ask><ItemId>i</ItemId></Ask>')).value).toEqual({
      version: '2',
      itemId: ['i'],
    });
  });

  test('what fits a later branch in another order is a matter of order', () => {
    const { issues } = ask.decode(loans('<Ask><ItemId>i</ItemId><TitleId>t</TitleId></Ask>'));
    expect(issues).toMatchObject([
      { code: 'order', message: '<TitleId> must come before <ItemId> in <Ask>.' },
    ]);
  });
});

describe('groups without a wrapper', () => {
  test('keep their order and their pairs', () => {
    const xml = line(
      '<Step>Number</Step><Number>007</Number><Step>Skip</Step><Step>Label</Step><Label>x</Label>',
    );
    const { value } = shipment.decode(xml, { mode: 'strict' });
    expect(value.line[0]?.steps).toEqual([
      { step: 'Number', number: '007' },
      { step: 'Skip' },
      { step: 'Label', label: 'x' },
    ]);
    expect(shipment.encode(value, BARE)).toBe(xml);
  });

  test('a second value is not given to the code before it', () => {
    const result = shipment.safeDecode(
      line('<Step>Number</Step><Number>1</Number><Number>2</Number>'),
    );
    expect(result.issues).toMatchObject([
      { code: 'missing', path: ['line', 0, 'steps', 1, 'step'] },
    ]);
    expect(result).toHaveProperty('partial.line.0.steps', [
      { step: 'Number', number: '1' },
      { number: '2' },
    ]);
  });

  test('an optional group is there whole or not at all', () => {
    const { issues } = ask.safeDecode(loans('<Ask><ItemId>i</ItemId><Level>1</Level></Ask>'));
    expect(issues).toMatchObject([{ code: 'missing', path: ['caption'] }]);
  });
});

test('one name in two places of a sequence goes by its place', () => {
  const { value } = ask.decode(
    loans(
      '<Ask><ItemId>i</ItemId><Level>1</Level><Ext/><Caption>c</Caption><Ext><a xmlns=""/></Ext></Ask>',
    ),
  );
  expect(value).toMatchObject({ levelExt: { elements: [] }, ext: { elements: ['<a/>'] } });
});

test('a model can contain itself, and a message can be a repeated child of the root', () => {
  const xml = loans(
    '<Problem><Name>a</Name><Trail><Name>b</Name><Found>x</Found></Trail></Problem><Problem><Name>c</Name></Problem>',
  );
  const decoded = shapes.decode(xml);
  expect(decoded).toMatchObject({
    type: 'loans.Problem',
    value: { problem: [{ trail: { found: 'x' } }, { name: 'c' }] },
  });
  expect(problems.encode(problems.decode(xml).value, BARE)).toBe(xml);
});

describe('attributes, flags and nil', () => {
  const value = { itemId: ['i'], kind: { scheme: 'urn:s', value: 'k' }, forever: true } as const;
  const body = (p: string, a: string) =>
    `<${p}Ask><${p}ItemId>i</${p}ItemId><${p}Kind ${a}Scheme="urn:s">k</${p}Kind><${p}Forever/></${p}Ask>`;

  test('a qualified attribute has a prefix with a default namespace, with a prefix, and none without', () => {
    expect(ask.encode(value, BARE)).toBe(loans(body('', 'l:')));
    expect(ask.encode(value, { ...BARE, prefix: 'n' })).toBe(
      `<n:Envelope xmlns:n="urn:example:loans" n:version="2">${body('n:', 'n:')}</n:Envelope>`,
    );
    expect(ask.encode(value, { ...BARE, namespace: '' })).toBe(
      `<Envelope version="2">${body('', '')}</Envelope>`,
    );
  });

  test('a fixed attribute is accepted and is not in the value', () => {
    const count = (datatype: string) =>
      ask.decode(loans(`<Ask><ItemId>i</ItemId><Count datatype="${datatype}">3</Count></Ask>`));
    expect(count('count')).toMatchObject({ value: { count: 3 }, issues: [] });
    expect(count('text').issues).toMatchObject([{ code: 'repaired-value', found: 'text' }]);
  });

  test('a flag that says false is not read as true', () => {
    const flag = (text: string) =>
      ask.safeDecode(loans(`<Ask><ItemId>i</ItemId><Forever>${text}</Forever></Ask>`));
    expect(summarize(flag('false').issues)).toEqual(['error invalid-value']);
    expect(flag(' ')).toMatchObject({
      value: { forever: true },
      issues: [{ code: 'repaired-value' }],
    });
  });

  test('nil is null, and nil with a value is a conflict', () => {
    const nil = (text: string) =>
      line('').replace(
        '<Quantity>1',
        `<Quantity xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true">${text}`,
      );
    expect(shipment.decode(nil('')).value.line[0]?.quantity).toBeNull();
    expect(shipment.safeDecode(nil('2')).issues).toMatchObject([{ code: 'conflict', found: '2' }]);
  });
});

describe('a wildcard', () => {
  test('is typed by namespace, and raw for any other', () => {
    const read = (content: string) =>
      context.decode(linked('f', content), { mode: 'strict' }).value.metadata;
    expect(read('<book xmlns="urn:example:book"><date>1998</date></book>')).toEqual({
      book: { date: '1998', subject: [] },
    });
    expect(read('<book xmlns="urn:example:book-2"/>')).toEqual({ newBook: { subject: [] } });
    expect(read('<book xmlns="urn:other"><date>x</date></book>')).toEqual({
      xml: '<book xmlns="urn:other"><date>x</date></book>',
    });
  });

  test('gives raw XML the declarations that it inherited, and no others', () => {
    const xml = linked('f', '<m:mods m:a="1"><m:title/></m:mods>').replace(
      '<context',
      '<context xmlns:m="urn:m" xmlns:z="urn:z"',
    );
    expect(context.decode(xml).value.metadata.xml).toBe(
      '<m:mods xmlns:m="urn:m" m:a="1"><m:title/></m:mods>',
    );
  });

  test('takes content without a namespace by its format', () => {
    const typed = context.decode(
      linked('urn:example:book-2', '<book xmlns=""><title>t</title></book>'),
    );
    expect(typed).toMatchObject({
      value: { metadata: { newBook: { title: 't' } } },
      issues: [{ code: 'namespace' }],
    });
    const raw = context.decode(linked('urn:onix', '<Product xmlns=""><A>1</A></Product>'));
    expect(raw.value.metadata.xml).toBe('<Product xmlns="urn:onix"><A>1</A></Product>');
  });

  test('writes back the namespace that was read', () => {
    const stock = '<stock xmlns="urn:example:stock-draft"><copies>2</copies></stock>';
    expect(context.encode(context.decode(linked('f', stock)).value)).toContain(stock);
  });

  test.each([
    '<a/>',
    '<a xmlns="urn:example:links"/>',
    '<book xmlns="urn:example:book"/>',
    '<a xmlns="u:a">',
    '<a xmlns="u:a"/><b/>',
    '<a xmlns="u:a">&</a>',
    '<p:a/>',
    '',
  ])('refuses to write %j', (xml) => {
    expect(context.check({ format: 'f', metadata: { xml } })).toMatchObject([
      { code: 'invalid-value', path: ['metadata', 'xml'] },
    ]);
  });
});

describe('forms seen in the field', () => {
  test('an attribute sent as an element, and text without its element', () => {
    const address =
      '<address xmlns="urn:example:user"><role> 2 </role><detail> a@example.org </detail></address>';
    const { value, issues } = context.decode(linked('f', address));
    expect(value.metadata.address).toEqual({
      role: '2',
      detail: { parts: [{ text: 'a@example.org' }] },
    });
    expect(summarize(issues)).toEqual(Array(3).fill('warning repaired-value'));
  });

  test('children without their wrapper are gathered in order', () => {
    const book =
      '<book xmlns="urn:example:book"><au>A</au><corp>B</corp><title>t</title><au>C</au></book>';
    const { value } = context.decode(linked('f', book));
    expect(value.metadata.book?.authors?.names).toEqual([{ au: 'A' }, { corp: 'B' }, { au: 'C' }]);
  });

  test('in a lenient element an unreadable value goes to $unknown', () => {
    const xml = linked('f', '<book xmlns="urn:example:book"><date>c. 1998</date></book>');
    const { value, issues } = context.decode(xml);
    expect(value.metadata.book?.$unknown).toMatchObject([
      { xml: '<date xmlns="urn:example:book">c. 1998</date>' },
    ]);
    expect(summarize(issues)).toEqual(['warning invalid-value']);
    expect(context.safeDecode(xml, { mode: 'strict' }).ok).toBe(false);
  });

  test('markup in opaque text becomes part of it', () => {
    const { value } = shipment.decode(
      line('<Remark><r xmlns="urn:marc"><leader>00</leader></r></Remark>'),
    );
    expect(value.line[0]?.remark).toBe('<r xmlns="urn:marc"><leader>00</leader></r>');
  });

  test('an inferred root can have the name that a partner gives it', () => {
    const xml = shipment.encode(shipment.decode(line('')).value, { root: 'Despatch' });
    expect(shapes.detect(xml)).toBeUndefined();
    expect(shapes.decode(xml, { root: 'Despatch' })).toMatchObject({
      type: 'trade.Shipment',
      issues: [],
    });
  });
});

describe('two documents with one root name', () => {
  test('are told apart by namespace and by shape', () => {
    expect(shapes.detect(loans('<Ask/>'))).toBe('loans.Ask');
    expect(shapes.detect('<Envelope><Ask><ItemId>1</ItemId></Ask></Envelope>')).toBe('loans.Ask');
    expect(shapes.detect('<Envelope><Ask><UniqueItemId>1</UniqueItemId></Ask></Envelope>')).toBe(
      'old.Ask',
    );
    expect(shapes.detect('<Envelope><Ask/></Envelope>')).toBe('old.Ask');
    expect(shapes.safeDecode('<Envelope><Ask>')).toMatchObject({
      type: 'old.Ask',
      issues: [{ code: 'truncated' }],
    });
  });

  test('a DOCTYPE is written unless it is turned off', () => {
    expect(oldAsk.encode({ uniqueItemId: '1' }, BARE)).toMatch(
      /^<!DOCTYPE Envelope SYSTEM "old.dtd">\n<Envelope>/,
    );
    expect(oldAsk.encode({ uniqueItemId: '1' }, { ...BARE, doctype: false })).toMatch(
      /^<Envelope>/,
    );
  });
});

test.each([
  '<Pin>1234&5678</Pin>',
  '<Pin>12&copy;34</Pin>',
  '<Pin>1234</Pin><Pin>1234&copy;</Pin>',
  '<Pin>12<x1234/></Pin>',
  '1234',
])('no issue shows the secret in %s', (content) => {
  const { issues } = ask.safeDecode(loans(`<Ask><ItemId>i</ItemId>${content}</Ask>`));
  expect(issues).not.toEqual([]);
  expect(JSON.stringify(issues)).not.toMatch(/1234|copy|"&"/);
});

test('nor does one on writing', () => {
  const issues = [1234, '1234\x04'].flatMap((pin) => ask.check({ itemId: ['i'], pin }));
  expect(summarize(issues)).toEqual(['error invalid-value', 'error invalid-value']);
  expect(JSON.stringify(issues)).not.toMatch(/1234|0004/);
});
