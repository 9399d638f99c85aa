import * as z from 'zod';
import { listOf } from '../wording.js';
import { forbiddenCharacter } from '../xml/characters.js';
import { checkFragment } from '../xml/fragment.js';
import { arrange } from './arrangement.js';
import { childNodes, hasChoices, type Model, modelIn } from './nodes.js';
import { type Plan, planOf } from './plan.js';
import { plainValue, type Scalar } from './scalar.js';
import type { Slot } from './slot.js';
import { type Data, type IsUnion, isPresent } from './types.js';

const schemas = new WeakMap<Model | Scalar, z.ZodType>();
let shared: { readonly unknown: z.ZodType; readonly rawXml: z.ZodType } | undefined;

function isFragment(xml: string): boolean {
  try {
    checkFragment(xml);
    return true;
  } catch {
    return false;
  }
}

function unknownSchema(rawXml: z.ZodType): z.ZodType {
  const place = {
    after: z.string().optional(),
    in: z.string().optional(),
    index: z.int().optional(),
    offset: z.int().optional(),
    envelope: z.literal(true).optional(),
  };
  const named = { name: z.string(), namespace: z.string(), ...place };
  return z.array(
    z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('element'), xml: rawXml, ...named }),
      z.strictObject({ kind: z.literal('attribute'), value: z.string(), ...named }),
      z.strictObject({ kind: z.literal('text'), value: z.string(), ...place }),
    ]),
  );
}

/** The schemas of `$unknown` and of raw XML, which all models share. */
export function sharedSchemas(): NonNullable<typeof shared> {
  if (!shared) {
    const rawXml = z.string().refine(isFragment, 'It must be one well-formed XML element.');
    shared = { unknown: unknownSchema(rawXml), rawXml };
  }
  return shared;
}

function scalarSchema(scalar: Scalar): z.ZodType {
  const { json, fromDate } = scalar;
  const error = `It must be ${scalar.expected}.`;
  const bases = { string: z.string, integer: z.number, boolean: z.boolean };
  const base: z.ZodType = bases[json.type]({ error });
  const schema = base.refine((value) => {
    const text = scalar.write(value);
    return text !== undefined && !forbiddenCharacter(text);
  }, error);
  const dated = fromDate && z.preprocess((value) => plainValue(scalar, value), schema);
  return (dated ?? schema).meta({ ...json });
}

function slotSchema(plan: Plan, key: string): z.ZodType {
  const slot = plan.slots.get(key);
  if (!slot) return z.never();
  const { scalar, model, node } = slot;
  // Deferred, so that a model can contain itself and an unused branch costs nothing.
  let item = model
    ? z.lazy(() => zodSchemaOf(model))
    : scalar
      ? zodSchemaOf(scalar)
      : sharedSchemas().rawXml;
  if (node.kind === 'element' && node.nillable) item = item.nullable();
  if (node.kind === 'attribute' && node.fallback) return item.default(node.fallback.written);
  const isRequired =
    !slot.omittable && node.kind !== 'namespace' && !plan.conditional.includes(slot);
  if (slot.repeated) {
    const list = z.array(item).min(isRequired ? 1 : 0);
    item = slot.atMost < Infinity ? list.max(slot.atMost) : list;
    if (!isRequired && !plan.conditional.includes(slot)) return item.default(() => []);
  }
  return isRequired ? item : item.optional();
}

function checkChoices(plan: Plan, value: Data, context: z.RefinementCtx): void {
  const has = (slot: Slot): boolean => isPresent(value[slot.key]);
  const { steps, faults } = arrange(plan, has);
  for (const { code, slots } of faults) {
    const keys = slots.map(({ key }) => key);
    context.addIssue(
      code === 'missing'
        ? `It must have ${listOf(keys, 'or')}.`
        : `It has ${listOf(keys, 'and')}, which exclude each other.`,
    );
  }
  for (const { slot, required } of steps) {
    if (required && !has(slot) && plan.conditional.includes(slot)) {
      context.addIssue({ code: 'custom', message: 'It is required.', path: [slot.key] });
    }
  }
}

/** Adds the empty arrays of the branches that are taken. */
function fill(plan: Plan, value: Data): Data {
  for (const { slot, required } of arrange(plan, (slot) => isPresent(value[slot.key])).steps) {
    if (slot.repeated && !required) value[slot.key] ??= [];
  }
  return value;
}

/** zod tries `new Function` for each object unless told not to, which a content security policy reports. */
function withoutEval<T>(make: () => T): T {
  const { jitless } = z.config();
  z.config({ jitless: true });
  try {
    return make();
  } finally {
    z.config({ jitless });
  }
}

/** The fields are built on first use, since every record's schema is made when its entry is loaded. */
function modelSchema(model: Model): z.ZodType {
  const { attributes, particle, text, namespace } = model;
  const shape: Record<string, z.ZodType> = {};
  const define = (key: string, make: () => z.ZodType): void => {
    let schema: z.ZodType | undefined;
    const get = (): z.ZodType => {
      schema ??= withoutEval(make);
      return schema;
    };
    Object.defineProperty(shape, key, { get, enumerable: true, configurable: true });
  };
  for (const node of [...attributes, namespace, text, ...childNodes(particle)]) {
    if (node) define(node.key, () => slotSchema(planOf(model), node.key));
  }
  define('$unknown', () => sharedSchemas().unknown.optional());
  const object: z.ZodType<Data> = z.strictObject(shape);
  // zod refuses `pick` on an object with checks, so only a choice has any.
  if (!hasChoices(particle)) return object;
  return object
    .overwrite((value) => fill(planOf(model), value))
    .superRefine((value, context) => checkChoices(planOf(model), value, context));
}

/** The zod schema of a declaration, built on first use. */
export function zodSchemaOf(declaration: Model | Scalar): z.ZodType {
  let schema = schemas.get(declaration);
  if (!schema) {
    schema =
      declaration.kind === 'model'
        ? withoutEval(() => modelSchema(declaration))
        : scalarSchema(declaration);
    schemas.set(declaration, schema);
  }
  return schema;
}

type Shape<T, I> = {
  -readonly [Key in keyof T & keyof I]-?: undefined extends T[Key]
    ? z.ZodOptional<z.ZodType<Exclude<T[Key], undefined>, Exclude<I[Key], undefined>>>
    : undefined extends I[Key]
      ? z.ZodDefault<z.ZodType<T[Key], Exclude<I[Key], undefined>>>
      : z.ZodType<T[Key], I[Key]>;
};

/** The zod schema of a record that is one object. It takes an `I`, and gives a `T`. */
export type RecordSchema<T, I> = z.ZodType<T, I> & z.ZodObject<Shape<T, I>, z.core.$strict>;

/** The zod schema of a value, which is a `ZodObject` unless the value is a choice. */
export type SchemaFor<T, I> = IsUnion<T> extends false ? RecordSchema<T, I> : unknown;

/** The schema of a model, or of the one that `keys` lead to, under its generated type. */
export function schemaOf<Schema>(model: Model, ...keys: readonly string[]): Schema {
  return zodSchemaOf(keys.reduce(modelIn, model)) as Schema;
}
