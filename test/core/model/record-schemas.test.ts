import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { jsonSchema, messageTypes } from '../../../src/index.js';
import { Ncip1, Ncip2, ncip2 } from '../../../src/ncip/index.js';
import { AcqRecord, CoreRequest, coreRequest, Query } from '../../../src/niso-core/index.js';

const documentId = { transactionId: '1', requester: 'a', responder: 'b' };

test('a record that is one object has shape, pick and extend', () => {
  expect(AcqRecord).toBeInstanceOf(z.ZodObject);
  const Title = AcqRecord.pick({ productId: true, platform: true });
  expect(Title.parse({ productId: 'p' })).toEqual({ productId: 'p', platform: [] });
  expect(Title.safeParse({ productId: '' }).success).toBe(false);
  const Ranked = Ncip2.ItemId.extend({ rank: z.int() });
  expect(Ranked.safeParse({ itemIdentifierValue: 'i', rank: 1 }).success).toBe(true);
  expect(Ranked.safeParse({ rank: 1 }).success).toBe(false);
  expect(Object.keys(Ncip1.SchemeValuePair.shape)).toEqual(['scheme', 'value', '$unknown']);
});

test("a codec's schema is its message's, and a record's that of its fields", () => {
  expect(coreRequest.schema).toBe(CoreRequest);
  expect(ncip2.ItemShippedResponse.schema).toBe(Ncip2.ItemShippedResponse);
  expect(coreRequest.schema.shape.query.safeParse({}).success).toBe(false);
  expect(Query.safeParse({ orderId: '1', productId: '2' }).success).toBe(false);
});

test('two parsed values share no array', () => {
  const Platforms = AcqRecord.pick({ platform: true });
  expect(Platforms.parse({}).platform).not.toBe(Platforms.parse({}).platform);
});

test('Fastify takes draft 7 of every schema, and checks a body by it', async () => {
  const app = Fastify();
  onTestFinished(() => app.close());
  const types = messageTypes.filter((type) => !/^ncip.\.(?!LookupUser)/.test(type));
  for (const type of types) {
    app.post(`/${type}`, { schema: { body: jsonSchema(type, { draft: 7 }) } }, ({ body }) => body);
  }
  const post = (query: object) =>
    app.inject({ method: 'POST', url: '/niso-core.Request', payload: { documentId, query } });
  expect((await post({ orderId: '1' })).json()).toEqual({ documentId, query: { orderId: '1' } });
  expect((await post({ orderId: '1', productId: '2' })).statusCode).toBe(400);
});
