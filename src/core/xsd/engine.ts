import type { SchemaFiles } from './schema-files.js';

/** `libxml2-wasm` is installed with bibwire; `libxmljs2` is an optional peer dependency. */
export type XsdEngineName = 'libxml2-wasm' | 'libxmljs2';

/** A fault as libxml2 words it. */
export interface EngineError {
  readonly message: string;
  readonly line: number;
}

export interface CompiledSchema {
  validate(xml: string): EngineError[];
  dispose(): void;
}

/** A binding of libxml2. It throws an `Error` for a schema that cannot be used. */
export interface XsdEngine {
  compile(schema: SchemaFiles): CompiledSchema;
}
