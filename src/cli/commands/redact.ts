import { realpath } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Command } from 'commander';
import { BibwireError } from '../../core/error.js';
import { type Issue, valueIssue } from '../../core/issues.js';
import { SHORTEST_KEY } from '../../core/tools/redaction/redact.js';
import { redact } from '../../tools.js';
import { inertXml } from '../ci-logs.js';
import { findDocuments } from '../documents.js';
import type { InputFile } from '../inputs.js';
import { addInputOptions, PATHS_HELP, type ReadingFlags } from '../options.js';
import { destination, printVerbatim, printXml } from '../output.js';
import { diagnose, readBytes } from '../reading.js';
import { UsageError } from '../usage-error.js';

interface Flags extends Pick<ReadingFlags, 'encoding' | 'limit' | 'root'> {
  readonly outDir?: string;
}

/** A terminal gets text that is safe to show, and a pipe the bytes in their own encoding. */
function show(bytes: Uint8Array): Promise<void> {
  const buffer = Buffer.from(bytes);
  if (process.stdout.isTTY)
    return printXml(buffer.toString().replace(/[^\P{Cc}\t\r\n]/gu, '\ufffd'));
  return printVerbatim(Buffer.from(inertXml(buffer.toString('latin1')), 'latin1'));
}

/** Masking cannot be undone, so no original may be written over. */
async function refuseOwnFolder(inputs: readonly InputFile[], folder: string): Promise<void> {
  const target = await realpath(folder).catch(() => undefined);
  for (const { name } of target ? inputs : []) {
    const [file, beside] = await Promise.all(
      [name, dirname(name)].map((path) => realpath(path).catch(() => undefined)),
    );
    if (file && (beside === target || dirname(file) === target)) {
      throw new UsageError(
        `--out-dir is the folder of ${name}; choose another, so that the original stays.`,
      );
    }
  }
}

async function masked(
  input: InputFile,
  flags: Flags,
  key: string | undefined,
  onWarning: (issue: Issue) => void,
): Promise<Uint8Array> {
  if (input.faults) throw new BibwireError(input.faults);
  const { encoding = input.encoding, limit: limits, root } = flags;
  return redact(await readBytes(input, { limits }), { encoding, limits, root, key, onWarning });
}

async function redactAll(paths: readonly string[], flags: Flags): Promise<void> {
  // An argument would show in the list of processes.
  const key = process.env.BIBWIRE_REDACT_KEY || undefined;
  if (key !== undefined && key.length < SHORTEST_KEY) {
    throw new UsageError(`BIBWIRE_REDACT_KEY must have at least ${SHORTEST_KEY} characters.`);
  }
  const inputs = await findDocuments(paths, flags.limit);
  if (flags.outDir !== undefined) await refuseOwnFolder(inputs, flags.outDir);
  const deliver = destination(inputs, flags.outDir, show);
  for (const input of inputs) {
    try {
      const issues: Issue[] = [];
      await deliver(input, await masked(input, flags, key, (issue) => issues.push(issue)));
      await diagnose({ input, ok: true, issues, hidesSource: true });
    } catch (error) {
      if (!(error instanceof BibwireError)) throw error;
      const refused = valueIssue(
        'dropped',
        'Nothing was written: what cannot be read cannot be masked.',
      );
      await diagnose({ input, ok: false, issues: [...error.issues, refused], hidesSource: true });
    }
  }
}

export function redactCommand(): Command {
  return addInputOptions(new Command('redact'))
    .description('mask the people and secrets in documents, and keep their layout and faults')
    .argument('[paths...]', PATHS_HELP)
    .option('--root <name>', "a partner's name for a root element whose name is only inferred")
    .option('--out-dir <folder>', 'write NAME.xml there for each input')
    .addHelpText(
      'after',
      `
A value gets the same stand-in in all the files of one call. For the same on another
day, set BIBWIRE_REDACT_KEY to a long secret phrase. Read the result before you send it.

Examples:
  bibwire redact refused.xml > for-the-vendor.xml
  bibwire redact --out-dir masked/ request.xml response.xml`,
    )
    .action(redactAll);
}
