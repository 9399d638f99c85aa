import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { BibwireError, toWebStream } from '../../../src/index.js';
import { collect, summarize } from '../../support/outcomes.js';
import { shipment } from '../../support/shapes.js';

const HEAD = '<Shipment version="1.0"><Sent>20260309</Sent>';
const line = (quantity: number | string) => `<Line><Quantity>${quantity}</Quantity></Line>`;
const tail = (lines: number) => `<Summary><Lines>${lines}</Lines></Summary></Shipment>`;
const two = [HEAD, line(1), line('2.0'), tail(2)];

describe('reading', () => {
  test.each<[string, () => Parameters<typeof shipment.decodeStream>[0]]>([
    ['an array', () => two],
    ['a string', () => two.join('')],
    ['a Node stream', () => Readable.from(two.map((chunk) => Buffer.from(chunk)))],
    ['a web stream', () => new Blob(two).stream()],
    [
      'a web stream that cannot be iterated',
      () => ({ getReader: () => new Blob(two).stream().getReader() }),
    ],
  ])('from %s gives the head, each record with its issues, and the end', async (_name, source) => {
    expect(await collect(shipment.decodeStream(source()))).toMatchObject([
      { event: 'head', head: { sent: '2026-03-09', line: [] } },
      { event: 'record', index: 0, record: { quantity: 1 }, issues: [] },
      {
        event: 'record',
        index: 1,
        record: { quantity: 2 },
        issues: [{ path: ['line', 1, 'quantity'] }],
      },
      { event: 'end', ok: true, value: { line: [], summary: { lines: 2 } } },
    ]);
  });

  test('a control total is checked although the records are gone', async () => {
    const end = (await collect(shipment.safeDecodeStream([HEAD, line(1), tail(3)]))).at(-1);
    expect(end).toMatchObject({ ok: false, issues: [{ rule: 'trade/lines', column: 90 }] });
  });

  test('the safe stream goes on past a bad record; the other gives no more and throws', async () => {
    const chunks = [HEAD, line(1), line('x'), line(3), line('y'), tail(4)];
    const events = await collect(shipment.safeDecodeStream(chunks));
    expect(events.map(({ event }) => event)).toEqual([
      'head',
      'record',
      'invalid-record',
      'record',
      'invalid-record',
      'end',
    ]);

    const seen: string[] = [];
    const error = await (async () => {
      for await (const { event } of shipment.decodeStream(chunks)) seen.push(event);
    })().catch((error) => error);
    expect(seen).toEqual(['head', 'record']);
    expect(summarize(error.issues)).toEqual(['error invalid-value', 'error invalid-value']);
  });

  test('reads no further than is asked for, and closes its source', async () => {
    const state = { given: 0, closed: false };
    function* endless() {
      try {
        yield HEAD;
        for (;;) yield line(++state.given);
      } finally {
        state.closed = true;
      }
    }
    for await (const event of shipment.decodeStream(endless()))
      if (event.event === 'record' && event.index === 4) break;
    expect(state).toEqual({ given: 5, closed: true });
  });

  test('a source that reuses its buffer is read rightly', async () => {
    function* reusing() {
      const buffer = new Uint8Array(1);
      for (buffer[0] of Buffer.from(
        HEAD + line(1).replace('</Line>', '<Remark>é𝄞</Remark></Line>') + tail(1),
      ))
        yield buffer;
    }
    expect(await collect(shipment.decodeStream(reusing()))).toHaveProperty('1.record.remark', 'é𝄞');
  });
});

describe('writing', () => {
  const sent = '2026-03-09';
  const write = async (value: Parameters<typeof shipment.encodeStream>[0]) =>
    (await collect(shipment.encodeStream(value, { declaration: false }))).join('');

  test('a summary can be worked out after the records', async () => {
    let lines = 0;
    async function* records() {
      while (lines < 2) yield { quantity: ++lines };
    }
    expect(await write({ sent, line: records(), summary: () => ({ lines }) })).toBe(
      HEAD + line(1) + line(2) + tail(2),
    );
  });

  test.each<[string, object, string]>([
    ['no records', { line: [].values() }, 'must have at least one line'],
    ['a wrong total', { summary: { lines: 9 } }, 'There are 1.'],
    ['a bad record', { line: [{ quantity: 1.5 }] }, 'line[0].quantity'],
    ['a bad head', { sent: 'x' }, 'sent (<Sent>) is "x"'],
    ['a head that is deferred', { sent: () => sent }, 'Only a field that follows the records'],
  ])('%s is refused', async (_name, change, message) => {
    const error = await write({
      sent,
      line: [{ quantity: 1 }],
      summary: { lines: 1 },
      ...change,
    }).catch((error) => error);
    expect(error).toBeInstanceOf(BibwireError);
    expect(error.message).toContain(message);
  });

  test('draws records only as the consumer reads, and closes their source', async () => {
    const state = { given: 0, closed: false };
    function* endless() {
      try {
        for (;;) yield { quantity: ++state.given };
      } finally {
        state.closed = true;
      }
    }
    const reader = toWebStream(
      shipment.encodeStream({ sent, line: endless(), summary: { lines: 0 } }),
    ).getReader();
    expect(Buffer.from((await reader.read()).value ?? []).toString()).toContain(HEAD + line(1));
    await reader.cancel();
    expect(state.given).toBeLessThan(2000);
    expect(state.closed).toBe(true);
  });
});
