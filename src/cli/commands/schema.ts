import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { BibwireError } from '../../core/error.js';
import { didYouMean } from '../../core/near-names.js';
import { messageTypes } from '../../messages.js';
import { jsonSchema, schemaNames, xsdSchema } from '../../schemas.js';
import { print, toJson } from '../output.js';
import { UsageError } from '../usage-error.js';

interface Flags {
  readonly json?: boolean;
  readonly draft?: '7' | '2020-12';
  readonly list?: boolean;
  readonly namespace?: string;
  readonly outDir?: string;
}

function filesOf(name: string, { json, draft, namespace }: Flags): ReadonlyMap<string, string> {
  try {
    return json
      ? new Map([
          [`${name}.json`, toJson(jsonSchema(name, { draft: draft === '7' ? 7 : draft }), 2)],
        ])
      : xsdSchema(name, namespace).files;
  } catch (error) {
    throw error instanceof BibwireError ? new UsageError(error.message) : error;
  }
}

async function schema(name: string | undefined, flags: Flags): Promise<void> {
  const names = [...schemaNames(), ...messageTypes];
  if (flags.list) {
    await print(`${names.join('\n')}\n`);
    return;
  }
  if (name === undefined)
    throw new UsageError('Name a schema or a type of message; --list shows them.');
  const advice = names.includes(name) ? '' : didYouMean(name, names);
  if (advice) throw new UsageError(`There is no schema or type ${name}.${advice}`);
  const files = filesOf(name, flags);
  const { outDir } = flags;
  if (outDir === undefined) {
    if (files.size > 1)
      throw new UsageError(`This XSD is ${files.size} files, so it needs --out-dir.`);
    await print([...files.values()].join(''));
    return;
  }
  await mkdir(outDir, { recursive: true });
  for (const [file, text] of files) await writeFile(join(outDir, file), text);
}

export function schemaCommand(): Command {
  return new Command('schema')
    .description('print the XSD of a standard or a message, or the JSON Schema of its values')
    .argument('[name]', 'a schema such as niso-core, or a type such as niso-core.Request')
    .option('--json', 'JSON Schema rather than XSD')
    .addOption(
      new Option('--draft <version>', 'of JSON Schema; Fastify needs 7 (default: 2020-12)')
        .choices(['7', '2020-12'])
        .implies({ json: true }),
    )
    .option('--list', 'print all names')
    .option('--namespace <uri>', "the XSD's target namespace, in place of the standard's")
    .option('--out-dir <folder>', 'write the files there')
    .action(schema);
}
