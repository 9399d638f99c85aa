import { jsonSchema, schemaNames, xsdSchema } from '../src/schemas.js';

/** What `schemas/` should hold, by file name. */
export function schemaFiles(): Map<string, string> {
  return new Map(
    schemaNames().flatMap((name): [string, string][] => [
      ...xsdSchema(name).files,
      [`${name}.json`, `${JSON.stringify(jsonSchema(name), undefined, 1)}\n`],
    ]),
  );
}
