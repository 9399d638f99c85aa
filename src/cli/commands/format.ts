import { Command } from 'commander';
import { findDocuments } from '../documents.js';
import {
  addReadingOptions,
  addWritingOptions,
  decodeOptions,
  encodeOptions,
  lenientOption,
  PATHS_HELP,
  type ReadingFlags,
  type WritingFlags,
} from '../options.js';
import { xmlDestination } from '../output.js';
import { anyMessage, diagnose, readMessage } from '../reading.js';

interface Flags extends ReadingFlags, WritingFlags {
  readonly dropUnknown?: boolean;
}

async function format(paths: readonly string[], flags: Flags): Promise<void> {
  const inputs = await findDocuments(paths, flags.limit);
  const deliver = xmlDestination(inputs, flags.outDir);
  // The rules have been applied on reading.
  const options = {
    ...encodeOptions(flags),
    rules: false,
    profile: undefined,
    keepUnknown: !flags.dropUnknown,
  };
  for (const input of inputs) {
    const result = await readMessage(input, decodeOptions(flags, input));
    if (!result.ok) continue;
    // What lenient mode has read may be too incomplete to be written.
    const faults = flags.lenient ? anyMessage.check(result.type, result.value, options) : [];
    if (faults.length) await diagnose({ input, ok: false, issues: faults });
    else await deliver(input, anyMessage.encode(result.type, result.value, options));
  }
}

export function formatCommand(): Command {
  return addWritingOptions(addReadingOptions(new Command('format')))
    .description('write messages again: repaired, in schema order, indented, in UTF-8')
    .addOption(lenientOption())
    .argument('[paths...]', PATHS_HELP)
    .option(
      '--drop-unknown',
      'leave out what the standard has no place for, so that the XML is valid',
    )
    .addHelpText(
      'after',
      `
Comments and a SOAP envelope are not written again. Nothing is supplied, so a
message that lacks a required part is refused even with --lenient.

Examples:
  bibwire format received.xml
  bibwire format --drop-unknown --out-dir clean/ received/`,
    )
    .action(format);
}
