import { Command, Option } from 'commander';
import { findDocuments } from '../documents.js';
import {
  addReadingOptions,
  decodeOptions,
  lenientOption,
  PATHS_HELP,
  type ReadingFlags,
} from '../options.js';
import { print, toJson } from '../output.js';
import { printPayments } from '../payments-csv.js';
import { readMessage } from '../reading.js';

interface Flags extends ReadingFlags {
  readonly to: 'json' | 'csv';
  readonly bom?: boolean;
}

async function decode(paths: readonly string[], flags: Flags): Promise<void> {
  const inputs = await findDocuments(paths, flags.limit);
  if (flags.to === 'csv') {
    await printPayments(inputs, (input) => decodeOptions(flags, input), flags.bom === true);
    return;
  }
  for (const input of inputs) {
    const result = await readMessage(input, decodeOptions(flags, input));
    if (!result.ok) continue;
    const message = { type: result.type, value: result.value };
    await print(inputs.length > 1 ? toJson({ file: input.name, ...message }) : toJson(message, 2));
  }
}

export function decodeCommand(): Command {
  return addReadingOptions(new Command('decode'))
    .description('print messages as JSON, or the payments of CORE responses as CSV')
    .addOption(lenientOption())
    .argument('[paths...]', PATHS_HELP)
    .addOption(
      new Option('--to <form>', 'the form of the output').choices(['json', 'csv']).default('json'),
    )
    .option('--bom', 'begin the CSV with a byte-order mark, which Excel needs for UTF-8')
    .addHelpText(
      'after',
      `
JSON is { "type", "value" }; for several documents, one such line each, with "file".

Examples:
  bibwire decode response.xml > response.json
  bibwire decode --to csv --bom responses/ > payments.csv`,
    )
    .action(decode);
}
