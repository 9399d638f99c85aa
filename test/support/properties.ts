import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { AnyCodec, Codec, Family } from '../../src/core/codec/index.js';
import { recordsIn, withRecords } from '../../src/core/codec/records.js';
import { jsonSchemaOf } from '../../src/core/model/json-schema.js';
import { createValidator, type XsdValidator } from '../../src/core/xsd/validator.js';
import { type Dice, dice, drawValue } from './draw.js';
import { SEED } from './fuzz.js';
import { cutAnywhere, damageBytes, mutateDocument } from './mutate.js';
import { collect } from './outcomes.js';

/** Shared among the messages of one schema, with a few at least for each. */
const RUNS = Number(process.env.BIBWIRE_RUNS ?? 200);
const GRAMMAR = { mode: 'strict', rules: false } as const;

interface Drawn {
  dice: Dice;
  codec: AnyCodec;
  value: Record<string, unknown>;
  xml: string;
}

/** What must hold for every message, on values drawn from its declaration. */
export function describeProperties(family: Family) {
  let libxml2: XsdValidator;
  beforeAll(async () => {
    libxml2 = await createValidator(family['~catalog']);
  });
  afterAll(() => libxml2.dispose());

  const schemas = new Set(family.codecs.map((codec) => codec['~definition'].document.schema));
  describe.each([...schemas])('%s', (schema) => {
    const codecs = family.codecs.filter((codec) => codec['~definition'].document.schema === schema);

    async function forAll(check: (drawn: Drawn) => void | Promise<void>) {
      const numRuns = Math.max(3, Math.ceil(RUNS / codecs.length));
      for (const [index, codec] of codecs.entries()) {
        const property = fc.asyncProperty(dice, async (dice) => {
          const value = drawValue(dice, codec['~definition'].model);
          const layout = { indent: dice.pick([0, 2]), prefix: dice.pick([undefined, 'p']) };
          await check({
            dice,
            codec,
            value,
            xml: family.encode(codec.type, value, { rules: false, ...layout }),
          });
        });
        await fc.assert(property, { seed: SEED + index, numRuns });
      }
    }

    test('decode(encode(value)) is the value', () =>
      forAll(({ codec, value, xml }) => {
        expect(family.safeDecode(xml, GRAMMAR), xml).toStrictEqual({
          ok: true,
          type: codec.type,
          value,
          issues: [],
        });
      }));

    test('libxml2 accepts what is written', () =>
      forAll(({ xml }) => expect(libxml2.validate(xml), xml).toEqual([])));

    test('strict mode and libxml2 agree on changed documents', () =>
      forAll(({ dice, xml }) => {
        for (let round = 0; round < 4; round++) {
          const changed = mutateDocument(dice, xml);
          const [ours, theirs] = [family.safeDecode(changed, GRAMMAR), libxml2.validate(changed)];
          expect(ours.ok, JSON.stringify([changed, ours.issues, theirs])).toBe(theirs.length === 0);
        }
      }));

    test('what tolerant mode reads is written as valid XML, and relayed whole', () =>
      forAll(({ dice, xml }) => {
        const changed = mutateDocument(dice, mutateDocument(dice, xml));
        const result = family.safeDecode(changed, { rules: false });
        if (!result.ok || result.issues.some(({ code }) => code === 'unknown-code')) return;
        expect(
          libxml2.validate(family.encode(result.type, result.value, { rules: false })),
          changed,
        ).toEqual([]);
        const relayed = family.encode(result.type, result.value, {
          rules: false,
          keepUnknown: true,
        });
        expect(relayed.match(/<(\w+:)?Stray|stray text/g)?.length, changed).toBe(
          changed.match(/<(\w+:)?Stray|stray text/g)?.length,
        );
      }));

    test('the zod schema and the JSON Schema accept it, and the writer agrees with zod', () => {
      const ajv = new Ajv2020({ strict: false, code: { optimize: false }, inlineRefs: false });
      ajv.addSchema(jsonSchemaOf(codecs.map((codec) => codec['~definition'])), schema);
      return forAll(({ dice, codec, value }) => {
        const zod = (codec as Codec<string, unknown>).schema;
        const fitsJsonSchema = (data: unknown) =>
          ajv.validate(`${schema}#/$defs/${codec.type}`, data);
        expect(zod.parse(value)).toStrictEqual(value);
        expect(fitsJsonSchema(value), ajv.errorsText()).toBe(true);

        const other = { ...drawValue(dice, codec['~definition'].model), ...value };
        delete other[dice.pick(Object.keys(other).filter((key) => key !== 'namespace'))];
        const isWritable = family.check(codec.type, other, { rules: false }).length === 0;
        expect(zod.safeParse(other).success, JSON.stringify(other)).toBe(isWritable);
        expect(fitsJsonSchema(other), JSON.stringify(other)).toBe(isWritable);
      });
    });

    test('rules find the same on reading and on writing, and none breaks', () =>
      forAll(({ codec, value, xml }) => {
        for (const profile of [
          undefined,
          ...codec['~definition'].profiles.map(({ name }) => name),
        ]) {
          const [read, written] = [
            family.safeDecode(xml, { profile }).issues,
            family.check(codec.type, value, { profile }),
          ].map((issues) =>
            issues.map(({ rule, path, message }) => `${rule} ${path} ${message}`).sort(),
          );
          expect(read).toEqual(written);
          expect(read?.join()).not.toContain('could not be checked');
        }
      }));

    test('a stream cut anywhere gives the same records and issues', () =>
      forAll(async ({ dice, codec, value, xml }) => {
        const bytes = Buffer.from(xml, dice.pick(['utf8', 'utf16le'] as const));
        const records = recordsIn(value, codec.records) ?? [];
        const events = await collect(
          family.safeDecodeStream(cutAnywhere(dice, bytes), { rules: false }),
        );
        expect(events.flatMap((event) => (event.event === 'record' ? [event.record] : []))).toEqual(
          records,
        );
        const rest = (records as unknown[]).length ? withRecords(value, codec.records, []) : value;
        expect(events.at(-1)).toMatchObject({ event: 'end', ok: true, value: rest });

        const { profiles } = codec['~definition'];
        const options = { profile: dice.pick([undefined, ...profiles])?.name };
        const end = (await collect(family.safeDecodeStream(cutAnywhere(dice, bytes), options))).at(
          -1,
        );
        expect(end).toHaveProperty('issues', family.safeDecode(bytes, options).issues);
      }));

    test('a stream writes what encode writes', () =>
      forAll(async ({ codec, value }) => {
        const options = { rules: false, indent: 1 };
        const chunks = await collect(family.encodeStream(codec.type, value, options));
        expect(chunks.join('')).toBe(family.encode(codec.type, value, options));
      }));

    test('no bytes make safeDecode throw, and a stream of them has the same verdict', () =>
      forAll(async ({ dice, xml }) => {
        const bytes = damageBytes(dice, xml);
        const result = family.safeDecode(bytes);
        expect(result.issues.some(({ severity }) => severity === 'error')).toBe(!result.ok);
        if (result.ok)
          family.encode(result.type, result.value, { rules: false, keepUnknown: true });
        const end = (await collect(family.safeDecodeStream(cutAnywhere(dice, bytes)))).at(-1);
        expect(end, Buffer.from(bytes).toString('latin1')).toHaveProperty('ok', result.ok);
      }));
  });
}
