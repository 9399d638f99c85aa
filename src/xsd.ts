import type { DetectOptions } from './core/codec/decode.js';
import type { Issue } from './core/issues.js';
import type { XmlInput } from './core/xml/events.js';
import { createValidator, type XsdOptions, type XsdValidator } from './core/xsd/validator.js';
import { standards } from './standards.js';

export type { XsdEngineName } from './core/xsd/engine.js';
export type { XsdOptions, XsdValidator };

/** Loads libxml2 for checking many documents. Rejects when the engine or the schema cannot be used. */
export function createXsdValidator(options?: XsdOptions): Promise<XsdValidator> {
  return createValidator(standards['~catalog'], options);
}

/** The errors that libxml2 finds in one document; none when it is valid. */
export async function validateXsd(
  input: XmlInput,
  options?: XsdOptions & DetectOptions,
): Promise<Issue[]> {
  const validator = await createXsdValidator(options);
  try {
    return validator.validate(input, options);
  } finally {
    validator.dispose();
  }
}
