import type { MessageDefinition } from './core/codec/definition.js';
import { refusal } from './core/error.js';
import { type JsonSchema, type JsonSchemaOptions, jsonSchemaOf } from './core/model/json-schema.js';
import { listOf, quote } from './core/wording.js';
import { generateXsd } from './core/xsd/generate.js';
import type { SchemaFiles } from './core/xsd/schema-files.js';
import type { MessageType } from './messages.js';
import { standards } from './standards.js';

function definitions(): MessageDefinition[] {
  return standards.codecs.map((codec) => codec['~definition']);
}

/** The names of the schemas in `schemas/`, such as `niso-core`. */
export function schemaNames(): string[] {
  return [...new Set(definitions().map(({ document }) => document.schema))];
}

function select(name: string): MessageDefinition[] {
  const chosen = definitions().filter(
    ({ type, document }) => name === type || name === document.schema,
  );
  if (chosen.length) return chosen;
  const names = listOf(schemaNames(), 'or');
  throw refusal('unknown-message', `${quote(name)} is neither a message type nor one of ${names}.`);
}

/** The XSD of one type of message, or of a whole schema by its name. */
export function xsdSchema(name: MessageType | (string & {}), namespace?: string): SchemaFiles {
  return generateXsd(select(name), namespace);
}

/** The JSON Schema of the values of one type of message, or of a whole schema by its name. */
export function jsonSchema(
  name: MessageType | (string & {}),
  options?: JsonSchemaOptions,
): JsonSchema {
  return jsonSchemaOf(select(name), options);
}
