import type { CompiledSchema, EngineError, XsdEngine } from './engine.js';
import type { SchemaFiles } from './schema-files.js';

type Libxml2 = typeof import('libxml2-wasm');
type Provider = InstanceType<Libxml2['XmlBufferInputProvider']>;

/** libxml2 asks for included files by address; this one leads only to the provider's buffers. */
const FOLDER = 'bibwire://schema/';
/** libxml2's level for an error, as against a warning. */
const ERROR = 2;

let loading: Promise<XsdEngine> | undefined;

function compile(libxml2: Libxml2, provider: Provider, schema: SchemaFiles): CompiledSchema {
  const { ParseOption, XmlDocument, XmlLibError, XsdValidator } = libxml2;
  // The limits have been applied by bibwire's own reader, which is also what wrote this text.
  const option =
    ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_HUGE | ParseOption.XML_PARSE_BIG_LINES;
  const source = XmlDocument.fromString(schema.files.get(schema.entry) ?? '', {
    url: FOLDER + schema.entry,
    option,
  });
  const encoder = new TextEncoder();
  for (const [name, text] of schema.files) provider.addBuffer(FOLDER + name, encoder.encode(text));
  let validator: InstanceType<typeof XsdValidator>;
  try {
    validator = XsdValidator.fromDoc(source);
  } catch (error) {
    source.dispose();
    throw error;
  } finally {
    for (const name of schema.files.keys()) provider.removeBuffer(FOLDER + name);
  }
  return {
    validate(xml): EngineError[] {
      let document: InstanceType<typeof XmlDocument> | undefined;
      try {
        document = XmlDocument.fromString(xml, { option });
        validator.validate(document);
        return [];
      } catch (error) {
        if (!(error instanceof XmlLibError)) throw error;
        return error.details.filter(({ level }) => level >= ERROR);
      } finally {
        document?.dispose();
      }
    },
    dispose(): void {
      validator.dispose();
      source.dispose();
    },
  };
}

export function loadWasmEngine(): Promise<XsdEngine> {
  // The package awaits at its top level, so not even CommonJS may load it with `require`.
  loading ??= import('libxml2-wasm').then((libxml2) => {
    const provider = new libxml2.XmlBufferInputProvider({});
    libxml2.xmlRegisterInputProvider(provider);
    return { compile: (schema) => compile(libxml2, provider, schema) };
  });
  return loading;
}
