import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CompiledSchema, EngineError, XsdEngine } from './engine.js';
import type { SchemaFiles } from './schema-files.js';

// The little of libxmljs2 that is used, so that bibwire builds without it.
interface NativeDocument {
  validate(schema: NativeDocument): boolean;
  readonly validationErrors: readonly EngineError[];
}

interface Libxmljs {
  parseXml(xml: string, options: Readonly<Record<string, unknown>>): NativeDocument;
}

const PACKAGE: string = 'libxmljs2';
const OPTIONS = { nonet: true, huge: true, big_lines: true } as const;

function compile(libxmljs: Libxmljs, { entry, files }: SchemaFiles): CompiledSchema {
  const validate = (xml: string): EngineError[] => {
    // This binding compiles at each validation, and finds included files only on disk.
    const folder = mkdtempSync(join(tmpdir(), 'bibwire-xsd-'));
    try {
      for (const [name, text] of files) writeFileSync(join(folder, name), text);
      const baseUrl = join(folder, entry);
      const schema = libxmljs.parseXml(files.get(entry) ?? '', { ...OPTIONS, baseUrl });
      const document = libxmljs.parseXml(xml, OPTIONS);
      return document.validate(schema) ? [] : [...document.validationErrors];
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
  validate('<probe/>');
  return { validate, dispose: (): void => undefined };
}

export async function loadNativeEngine(): Promise<XsdEngine> {
  try {
    const { default: libxmljs }: { default: Libxmljs } = await import(PACKAGE);
    return { compile: (schema) => compile(libxmljs, schema) };
  } catch (cause) {
    throw new Error('The engine libxmljs2 is not installed: run `npm install libxmljs2`.', {
      cause,
    });
  }
}
