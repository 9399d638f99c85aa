import type { DecodeResult, Family } from '../core/codec/index.js';
import { resolveLimits } from '../core/limits.js';
import { standards } from '../standards.js';
import { type InputFile, readWhole } from './inputs.js';
import { readLink } from './links.js';
import type { ReadingOptions } from './options.js';
import { printDiagnostics } from './reports/pretty.js';
import type { FileReport } from './reports/report.js';
import { withProgress } from './terminal.js';
import { EXIT_INVALID } from './usage-error.js';

/** Every standard, for values whose type is known only at run time. */
export const anyMessage: Family = standards;

export function reportOf(
  input: InputFile,
  result: DecodeResult,
  { encoding }: ReadingOptions,
): FileReport {
  const { ok, type, issues, omittedIssues, omittedErrors } = result;
  return {
    input,
    ok,
    type,
    issues: input.faults ?? issues,
    omittedIssues,
    omittedErrors,
    encoding,
  };
}

export function readBytes(input: InputFile, { limits }: ReadingOptions): Promise<Uint8Array> {
  return readWhole({ ...input, chunks: () => withProgress(input) }, resolveLimits(limits).document);
}

/** Shows a report's issues on standard error, and lets a failure set the exit code. */
export async function diagnose(report: FileReport): Promise<void> {
  await printDiagnostics(report);
  if (!report.ok) process.exitCode = EXIT_INVALID;
}

export function decodeBytes(
  input: InputFile,
  bytes: Uint8Array,
  options: ReadingOptions,
): DecodeResult {
  return input.isLink ? readLink(bytes, options) : anyMessage.safeDecode(bytes, options);
}

/** Reads an input into memory, and shows its issues. */
export async function readMessage(
  input: InputFile,
  options: ReadingOptions,
): Promise<DecodeResult> {
  const result = decodeBytes(input, await readBytes(input, options), options);
  await diagnose(reportOf(input, result, options));
  return result;
}

/** Checks an input of any size, record by record. */
export async function checkStream(input: InputFile, options: ReadingOptions): Promise<FileReport> {
  if (input.isLink)
    return reportOf(input, readLink(await readBytes(input, options), options), options);
  for await (const event of anyMessage.safeDecodeStream(withProgress(input), options)) {
    if (event.event === 'end') return reportOf(input, event, options);
  }
  throw new Error('A stream has an end event.');
}
