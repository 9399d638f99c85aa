// The files that are generated from the declarations: types, zod schemas, and meanings.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type { MessageDefinition } from '../../src/core/codec/definition.js';
import { standards } from '../../src/standards.js';
import { Printer } from './printer.js';
import { capitalized, Records, type RecordType } from './records.js';
import { Sources, sourceFilesIn } from './sources.js';

interface Standard {
  /** What the types of its messages begin with. */
  readonly prefix: string;
  readonly folder: string;
  readonly models: string;
}

const STANDARDS: readonly Standard[] = [
  ...['niso-core', 'icedis', 'rtm', 'editx', 'iso18626'].map((prefix) => ({
    prefix,
    folder: `src/${prefix}`,
    models: `src/${prefix}/models`,
  })),
  { prefix: 'ncip1', folder: 'src/ncip/v1', models: 'src/ncip/models/v1' },
  { prefix: 'ncip2', folder: 'src/ncip/v2', models: 'src/ncip/models/v2' },
];

const NOTICE = '// Generated from the declarations by `npm run types`.';
/** The comment of a record that more elements share says nothing about any one of them. */
const MOST_SHARING = 2;

function codeFilesOf({ folder }: Standard): string[] {
  if (existsSync(`${folder}/codes`)) return sourceFilesIn(`${folder}/codes`);
  return existsSync(`${folder}/codes.ts`) ? [`${folder}/codes.ts`] : [];
}

function messagesOf({ prefix }: Standard): MessageDefinition[] {
  const all = standards.codecs.map((codec) => codec['~definition']);
  return all.filter(({ type }) => type.startsWith(`${prefix}.`));
}

function specifier(folder: string, file: string): string {
  return `'${posix
    .relative(folder, file)
    .replace(/^(?!\.)/, './')
    .replace(/ts$/, 'js')}'`;
}

/** The import of those of `names` that `code` uses. */
function typeImport(code: string, names: readonly string[], from: string): string[] {
  const bare = code.replace(/\/\*\*.*?\*\/|"[^"]*"/g, '');
  const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(bare));
  return used.length ? [`import type { ${used.join(', ')} } from ${from};`] : [];
}

function typesFile(standard: Standard, sources: Sources, records: Records): string {
  const { folder, models } = standard;
  const taken = new Set(records.all.map(({ name }) => name));
  const aliases = codeFilesOf(standard).map((file) => ({
    file,
    types: sources.aliasesIn(file).filter(([, name]) => !taken.has(name)),
  }));
  const printer = new Printer(records.all, new Map(aliases.flatMap(({ types }) => types)));
  const moduleOf = (file: string): string => `in${capitalized(file.slice(models.length + 1, -3))}`;
  const sorted = records.all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const blocks = sorted.map((record) => {
    const { name, declared, keys } = record;
    const kind = printer.isObject(record) ? 'RecordSchema' : 'ZodType';
    const place = [`${moduleOf(declared.file)}.${declared.name}`, ...keys.map((key) => `'${key}'`)];
    return [
      printer.declaration(record, ''),
      printer.declaration(record, 'Input'),
      `export const ${name}: ${kind}<${name}, ${name}Input> = /* @__PURE__ */ schemaOf(${place});`,
    ].join('\n');
  });
  const twins = messagesOf(standard).flatMap(({ body, model }) => {
    const { name } = records.of(model);
    if (!standard.prefix.startsWith('ncip') || !body || taken.has(body)) return [];
    return `export { ${name} as ${body}, type ${name}Input as ${body}Input };`;
  });
  const code = [...blocks, twins.join('\n'), ...printer.localTypes].join('\n\n');
  const core = ['Instant', 'Kept', 'KeptInput', 'OneOrMore', 'RawXml', 'Unknown'];
  const files = [...new Set(records.all.map(({ declared }) => declared.file))];
  return [
    NOTICE,
    ...typeImport(code, ['ZodType'], "'zod'"),
    ...typeImport(code, core, specifier(folder, 'src/core/model/types.ts')),
    `import { type RecordSchema, schemaOf } from ${specifier(folder, 'src/core/model/zod.ts')};`,
    ...aliases.flatMap(({ file, types }) =>
      typeImport(
        code,
        types.map(([, name]) => name),
        specifier(folder, file),
      ),
    ),
    ...files.map((file) => `import * as ${moduleOf(file)} from ${specifier(folder, file)};`),
    '',
    code,
  ].join('\n');
}

/** NCIP has so many messages that its code looks their types up by name. */
function messageTypesFile(standard: Standard, records: Records): string {
  const namespace = capitalized(standard.prefix);
  const table = (side: string): string[] =>
    messagesOf(standard).map(
      ({ type, model }) => `${type.split('.')[1]}: ${namespace}.${records.of(model).name}${side};`,
    );
  return [
    NOTICE,
    `import type * as ${namespace} from './types.js';\n`,
    '/** The value of each message, by the name of its element. */',
    `export interface ${namespace}Messages {\n${table('').join('\n')}\n}\n`,
    '/** The same, as they may be given for writing. */',
    `export interface ${namespace}Inputs {\n${table('Input').join('\n')}\n}`,
  ].join('\n');
}

/** For each message and each field of a record: its meaning, and the record that it holds. */
function meaningsOf(standard: Standard, records: Records): [string, object][] {
  const fields = records.all.flatMap((record) => [...record.fields.values()]);
  const ownMeaning = (content: RecordType): string => {
    const keys = fields.filter((field) => field.content === content).map(({ slot }) => slot.key);
    return new Set(keys).size > MOST_SHARING ? '' : content.meaning;
  };
  const idOf = ({ name }: RecordType): string => `${standard.prefix} ${name}`;
  const entries = records.all.map((record): [string, object] => {
    const known = [...record.fields].flatMap(([key, { meaning, content }]) => {
      if (typeof content === 'string') return meaning ? [[key, [meaning]]] : [];
      return [[key, [meaning || ownMeaning(content), idOf(content)]]];
    });
    return [idOf(record), Object.fromEntries(known)];
  });
  const messages = messagesOf(standard).map(({ type, model }) => {
    const record = records.of(model);
    return [type, [record.meaning, idOf(record)]];
  });
  return [[standard.prefix, Object.fromEntries(messages)], ...entries];
}

function formatted(path: string, text: string): string {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const call = [biome, 'check', '--write', `--stdin-file-path=${path}`];
  return execFileSync(process.execPath, call, { input: text, encoding: 'utf8' });
}

/** The text of each generated file, by its path. */
export async function typeFiles(): Promise<Map<string, string>> {
  const sources = new Sources(
    STANDARDS.flatMap((standard) => [...sourceFilesIn(standard.models), ...codeFilesOf(standard)]),
  );
  const files: [string, string][] = [];
  const meanings: [string, object][] = [];
  for (const standard of STANDARDS) {
    const found = sourceFilesIn(standard.models).map((file) => sources.modelsIn(file));
    const models = messagesOf(standard).map(({ model }) => model);
    const records = new Records(sources, (await Promise.all(found)).flat(), models);
    files.push([`${standard.folder}/types.ts`, typesFile(standard, sources, records)]);
    if (standard.prefix.startsWith('ncip')) {
      files.push([`${standard.folder}/message-types.ts`, messageTypesFile(standard, records)]);
    }
    meanings.push(...meaningsOf(standard, records));
  }
  files.push(['src/meanings.json', JSON.stringify(Object.fromEntries(meanings))]);
  return new Map(files.map(([path, text]) => [path, formatted(path, text)]));
}
