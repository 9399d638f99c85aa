import * as z from 'zod';
import { refusal } from '../error.js';
import { describeValue } from '../wording.js';
import { choiceConstraints } from './json-choices.js';
import { hasChoices, type Model } from './nodes.js';
import type { Scalar } from './scalar.js';
import { allSlots, TypeNames } from './walk.js';
import { sharedSchemas, zodSchemaOf } from './zod.js';

export type JsonSchema = Record<string, unknown>;

export interface JsonSchemaOptions {
  /** Default `'2020-12'`. Fastify, and Ajv unless told otherwise, need `7`. */
  readonly draft?: '2020-12' | 7;
}

interface Named {
  readonly type: string;
  readonly model: Model;
}

/** The JSON Schema of the values of some messages. Each is defined under its type. */
export function jsonSchemaOf(
  messages: readonly Named[],
  { draft = '2020-12' }: JsonSchemaOptions = {},
): JsonSchema {
  if (draft !== 7 && draft !== '2020-12') {
    throw refusal(
      'invalid-value',
      `The draft is ${describeValue(draft)}; it must be 7 or "2020-12".`,
    );
  }
  const metadata = z.registry<Record<string, unknown>>();
  const names = new TypeNames<Model | Scalar>();
  const register = (schema: z.ZodType, id: string, more?: JsonSchema): void => {
    metadata.add(schema, { ...z.globalRegistry.get(schema), ...more, id });
  };
  const name = (declaration: Model | Scalar, wanted: string): void => {
    if (names.get(declaration)) return;
    const particle = declaration.kind === 'model' ? declaration.particle : undefined;
    const choices = particle && hasChoices(particle) ? { allOf: choiceConstraints(particle) } : {};
    register(zodSchemaOf(declaration), names.assign(declaration, wanted), choices);
  };

  register(sharedSchemas().unknown, 'unknown-content');
  for (const { type, model } of messages) name(model, type);
  for (const { scalar, model, key, name: element } of allSlots(
    messages.map(({ model }) => model),
  )) {
    if (scalar) name(scalar, scalar.name);
    if (model) name(model, element || key);
  }

  const all = z.object(
    Object.fromEntries(messages.map(({ type, model }) => [type, zodSchemaOf(model)])),
  );
  const { $schema, $defs, definitions, properties } = z.toJSONSchema(all, {
    metadata,
    target: draft === 7 ? 'draft-7' : 'draft-2020-12',
    // A validator that fills in defaults would change the value, and none is required.
    io: 'input',
    override: ({ jsonSchema }) => {
      delete jsonSchema.default;
    },
  });
  const folder = draft === 7 ? 'definitions' : '$defs';
  const references = messages.map(({ type }) => ({ $ref: `#/${folder}/${type}` }));
  // In draft 7 a `$ref` hides the keywords beside it.
  const top = references.length === 1 && draft !== 7 ? references[0] : { anyOf: references };
  // Two messages can share a model; the later one then refers to the earlier.
  return { $schema, ...top, [folder]: { ...properties, ...$defs, ...(definitions ?? {}) } };
}
