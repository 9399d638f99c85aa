import * as z from 'zod';
import type { Model } from './nodes.js';
import type { Scalar } from './scalar.js';
import { allSlots, TypeNames } from './walk.js';
import { sharedSchemas, zodSchemaOf } from './zod.js';

/** A JSON Schema of draft 2020-12. */
export type JsonSchema = Record<string, unknown>;

interface Named {
  readonly type: string;
  readonly model: Model;
}

/** The JSON Schema of the values of some messages. Each is in `$defs` under its type. */
export function jsonSchemaOf(messages: readonly Named[]): JsonSchema {
  const metadata = z.registry<Record<string, unknown>>();
  const names = new TypeNames<Model | Scalar>();
  const register = (schema: z.ZodType, id: string): void => {
    metadata.add(schema, { ...z.globalRegistry.get(schema), id });
  };
  const name = (declaration: Model | Scalar, wanted: string): void => {
    if (!names.get(declaration))
      register(zodSchemaOf(declaration), names.assign(declaration, wanted));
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
  const { $schema, $defs, properties } = z.toJSONSchema(all, { metadata });
  const references = messages.map(({ type }) => ({ $ref: `#/$defs/${type}` }));
  const top = references.length === 1 ? references[0] : { anyOf: references };
  // Two messages can share a model; the later one then refers to the earlier.
  return { $schema, ...top, $defs: { ...properties, ...$defs } };
}
