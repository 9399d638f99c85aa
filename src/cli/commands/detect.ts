import { Command } from 'commander';
import { printable } from '../../core/wording.js';
import { findDocuments } from '../documents.js';
import { readWhole } from '../inputs.js';
import { PATHS_HELP } from '../options.js';
import { print } from '../output.js';
import { anyMessage, decodeBytes, diagnose, reportOf } from '../reading.js';

/** A message says what it is well within this many bytes. */
const OPENING_BYTES = 4 * 1024 * 1024;

async function detect(paths: readonly string[]): Promise<void> {
  const inputs = await findDocuments(paths);
  for (const input of inputs) {
    const opening = await readWhole(input, OPENING_BYTES);
    const options = { encoding: input.encoding };
    const type = input.isLink
      ? decodeBytes(input, opening, options).type
      : anyMessage.detect(opening, options);
    if (type) await print(inputs.length > 1 ? `${printable(input.name)}\t${type}\n` : `${type}\n`);
    else await diagnose(reportOf(input, decodeBytes(input, opening, options), options));
  }
}

export function detectCommand(): Command {
  return new Command('detect')
    .description('print the type of each message, without checking it')
    .argument('[paths...]', PATHS_HELP)
    .action(detect);
}
