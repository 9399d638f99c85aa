import { Command, InvalidArgumentError, Option } from 'commander';
import { IssueLog } from '../../core/issue-log.js';
import type { Issue } from '../../core/issues.js';
import { resolveLimits } from '../../core/limits.js';
import { countOf, messageOf } from '../../core/wording.js';
import { createXsdValidator, type XsdEngineName, type XsdValidator } from '../../xsd.js';
import { findDocuments } from '../documents.js';
import type { InputFile } from '../inputs.js';
import type { ReadingOptions } from '../options.js';
import {
  addReadingOptions,
  decodeOptions,
  lenientOption,
  PATHS_HELP,
  type ReadingFlags,
} from '../options.js';
import { printVerbatim } from '../output.js';
import { anyMessage, checkStream, readBytes, reportOf } from '../reading.js';
import { githubReporter } from '../reports/github.js';
import { jsonReporter } from '../reports/json.js';
import { junitReporter } from '../reports/junit.js';
import { prettyReporter } from '../reports/pretty.js';
import { countsOf, type FileReport } from '../reports/report.js';
import { EXIT_INVALID, UsageError } from '../usage-error.js';

const REPORTERS = {
  pretty: prettyReporter,
  json: jsonReporter,
  github: githubReporter,
  junit: junitReporter,
} as const;

interface Flags extends ReadingFlags {
  readonly format: keyof typeof REPORTERS;
  readonly quiet?: boolean;
  readonly maxWarnings?: number;
  readonly xsd?: boolean;
  readonly schema?: string;
  readonly engine: XsdEngineName;
}

async function loadValidators({ xsd, schema, engine }: Flags): Promise<XsdValidator[]> {
  const wanted = [
    ...(xsd ? [{ engine }] : []),
    ...(schema === undefined ? [] : [{ engine, schema }]),
  ];
  try {
    return await Promise.all(wanted.map(createXsdValidator));
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

function identity({ code, line, column, message }: Issue): string {
  return `${code} ${line} ${column} ${message}`;
}

async function checkWithSchemas(
  input: InputFile,
  options: ReadingOptions,
  validators: readonly XsdValidator[],
): Promise<FileReport> {
  const bytes = await readBytes(input, options);
  // The limit on issues is for the merged list, or its counts would be wrong.
  const unlimited = { ...options, limits: { ...options.limits, issues: Infinity } };
  const result = anyMessage.safeDecode(bytes, unlimited);
  const errors = validators.flatMap((validator) => validator.validate(bytes, unlimited));
  // Both readings meet the faults of the XML itself; there the schema's stricter verdict stands.
  const merged = new Map([...result.issues, ...errors].map((issue) => [identity(issue), issue]));
  const log = new IssueLog(resolveLimits(options.limits).issues);
  for (const issue of [...merged.values()].sort((a, b) => a.line - b.line || a.column - b.column))
    log.add(issue);
  const ok = result.ok && errors.length === 0;
  return { ...reportOf(input, result, options), ok, issues: log.list(), ...log.omissions() };
}

function parseCount(count: string): number {
  if (/^[0-9]+$/.test(count)) return Number(count);
  throw new InvalidArgumentError('It must be a whole number, such as 0.');
}

function excessOf(reports: readonly FileReport[], most = Infinity): string | undefined {
  const { warnings } = countsOf(reports);
  return warnings > most
    ? `${countOf(warnings, 'warning')}, and --max-warnings allows ${most}.`
    : undefined;
}

async function validate(paths: readonly string[], flags: Flags): Promise<void> {
  const inputs = await findDocuments(paths, flags.limit);
  if ((flags.xsd || flags.schema !== undefined) && inputs.some(({ isLink }) => isLink)) {
    throw new UsageError('An OpenURL is no XML, so --xsd and --schema cannot check it.');
  }
  const validators = await loadValidators(flags);
  const reporter = REPORTERS[flags.format](flags.quiet === true);
  const reports: FileReport[] = [];
  for (const input of inputs) {
    const options = decodeOptions(flags, input);
    const report =
      validators.length && !input.faults
        ? await checkWithSchemas(input, options, validators)
        : await checkStream(input, options);
    if (!report.ok) process.exitCode = EXIT_INVALID;
    reports.push(report);
    await printVerbatim(await reporter.file(report));
  }
  const excess = excessOf(reports, flags.maxWarnings);
  if (excess) process.exitCode = EXIT_INVALID;
  await printVerbatim(reporter.end(reports, excess));
  for (const validator of validators) validator.dispose();
}

export function validateCommand(): Command {
  return addReadingOptions(new Command('validate'))
    .description('check messages, and explain each fault')
    .addOption(lenientOption())
    .argument('[paths...]', PATHS_HELP)
    .option('--max-warnings <number>', 'fail when all the files together have more', parseCount)
    .option('-q, --quiet', 'list only errors; warnings are still counted')
    .option('--xsd', 'also check with libxml2 against the shipped schema')
    .option('--schema <file>', "also check with libxml2 against a partner's own XSD")
    .addOption(
      new Option('--engine <name>', 'the binding of libxml2')
        .choices(['libxml2-wasm', 'libxmljs2'])
        .default('libxml2-wasm'),
    )
    .addOption(
      new Option('--format <form>', 'the form of the report')
        .choices(Object.keys(REPORTERS))
        .default('pretty'),
    )
    .addHelpText(
      'after',
      `
Examples:
  bibwire validate response.xml
  bibwire validate --strict --format github messages/
  bibwire validate --quiet --max-warnings 20 messages/
  bibwire validate --profile cicero-order received.eml
  bibwire validate --schema partner.xsd order.xml`,
    )
    .action(validate);
}
