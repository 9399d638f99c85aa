#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { BibwireError } from '../core/error.js';
import { TransportError } from '../transport/transport-error.js';
import { convertCommand } from './commands/convert.js';
import { decodeCommand } from './commands/decode.js';
import { detectCommand } from './commands/detect.js';
import { encodeCommand } from './commands/encode.js';
import { explainCommand } from './commands/explain.js';
import { formatCommand } from './commands/format.js';
import { redactCommand } from './commands/redact.js';
import { sampleCommand } from './commands/sample.js';
import { schemaCommand } from './commands/schema.js';
import { sendCommand } from './commands/send.js';
import { validateCommand } from './commands/validate.js';
import { tell } from './output.js';
import { EXIT_INVALID, EXIT_USAGE, UsageError } from './usage-error.js';
import { forCommand } from './wording.js';

const COMMANDS: readonly (() => Command)[] = [
  validateCommand,
  decodeCommand,
  encodeCommand,
  formatCommand,
  convertCommand,
  detectCommand,
  sampleCommand,
  explainCommand,
  redactCommand,
  schemaCommand,
  sendCommand,
];

function createProgram(): Command {
  const program = new Command('bibwire')
    .description('Reads, checks and writes the XML messages of libraries and their suppliers.')
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeErr: tell })
    .showHelpAfterError('Add --help to see how it is called.')
    .addHelpText('after', '\nExit codes: 0 valid, 1 not valid, 2 a wrong call.');
  for (const command of COMMANDS) program.addCommand(command().copyInheritedSettings(program));
  return program;
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
    return;
  }
  // A document's faults have been reported by now; what is left comes from options, files and partners.
  const isSystemError = error instanceof Error && 'syscall' in error;
  const isWrongCall = error instanceof UsageError || error instanceof BibwireError || isSystemError;
  if (!isWrongCall && !(error instanceof TransportError)) throw error;
  tell(`bibwire: ${error.message.split('\n').map(forCommand).join('\n')}\n`);
  process.exitCode = isWrongCall ? EXIT_USAGE : EXIT_INVALID;
}

// A reader such as `head` may leave early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});

await createProgram().parseAsync().catch(fail);
