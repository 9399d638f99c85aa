import { type Command, InvalidArgumentError, Option } from 'commander';
import type { DecodeOptions, EncodeOptions, Mode } from '../core/codec/index.js';
import { type Limits, resolveLimits } from '../core/limits.js';
import { didYouMean } from '../core/near-names.js';
import { listOf } from '../core/wording.js';
import { type MessageType, messageTypes } from '../messages.js';
import { standards } from '../standards.js';
import type { InputFile } from './inputs.js';
import { UsageError } from './usage-error.js';

export const PATHS_HELP =
  'files, folders or OpenURLs; standard input when there are none, or for -';

export type ReadingOptions = DecodeOptions<never, Mode>;

export interface JudgingFlags {
  readonly rules: boolean;
  readonly profile?: string;
  readonly namespace?: string;
  readonly root?: string;
}

export interface ReadingFlags extends JudgingFlags {
  readonly strict?: boolean;
  readonly lenient?: boolean;
  readonly encoding?: string;
  readonly limit?: Partial<Limits>;
}

export interface WritingFlags extends JudgingFlags {
  readonly indent: number;
  readonly prefix?: string;
  readonly doctype: boolean;
  readonly outDir?: string;
}

/** Throws for a name that is no type, and says which may be meant. */
export function typeNamed(name: string): MessageType {
  const type = messageTypes.find((one) => one === name);
  if (type) return type;
  const advice = didYouMean(name, messageTypes);
  throw new UsageError(`There is no type ${name}.${advice} \`bibwire explain\` lists them.`);
}

export function parseProfile(name: string): string {
  const profiles = standards.codecs.flatMap((codec) => codec['~definition'].profiles);
  const names = [...new Set(profiles.map((profile) => profile.name))];
  if (names.includes(name)) return name;
  const advice = didYouMean(name, names).trim();
  throw new InvalidArgumentError(advice || `The profiles are ${listOf(names, 'and')}.`);
}

function parseLimit(setting: string, earlier: Partial<Limits> | undefined): Partial<Limits> {
  const [, name = '', number] = /^(\w+)=([0-9]+|Infinity)$/.exec(setting) ?? [];
  const names = Object.keys(resolveLimits(undefined));
  if (names.includes(name)) return { ...earlier, [name]: Number(number) };
  throw new InvalidArgumentError(
    `Write it like depth=200. The limits are ${listOf(names, 'and')}.`,
  );
}

export function parseIndent(width: string): number {
  if (/^[0-8]$/.test(width)) return Number(width);
  throw new InvalidArgumentError('It must be a number from 0 to 8.');
}

export function addJudgingOptions(command: Command): Command {
  return command
    .option('--profile <name>', "also check one partner's demands", parseProfile)
    .option('--no-rules', "check the grammar only, not what the standard's text adds")
    .option('--namespace <uri>', "the namespace that a partner uses in place of the standard's")
    .option('--root <name>', "a partner's name for a root element whose name is only inferred");
}

export function addReadingOptions(command: Command): Command {
  return addInputOptions(addJudgingOptions(command)).option(
    '--strict',
    'make an error of everything that the schema forbids',
  );
}

export function addInputOptions(command: Command): Command {
  return command
    .option('--encoding <charset>', 'the charset of the input, whatever it declares')
    .option(
      '--limit <name=number>',
      'change a limit, as in depth=200; can be repeated',
      parseLimit,
    );
}

export function lenientOption(what = 'what is missing, clashes or cannot be read'): Option {
  return new Option('--lenient', `make a warning of ${what}`).conflicts('strict');
}

export function addWritingOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--indent <spaces>', '0 writes one line').default(2).argParser(parseIndent),
    )
    .option('--prefix <name>', "a prefix for the message's namespace")
    .option('--no-doctype', 'leave out the DOCTYPE of a standard that has one')
    .option('--out-dir <folder>', 'write NAME.xml there for each input');
}

export function decodeOptions(flags: ReadingFlags, input: InputFile): ReadingOptions {
  const {
    rules,
    profile,
    namespace,
    root,
    strict,
    lenient,
    encoding = input.encoding,
    limit: limits,
  } = flags;
  return {
    rules,
    profile,
    namespace,
    root,
    encoding,
    limits,
    mode: strict ? 'strict' : lenient ? 'lenient' : 'tolerant',
  };
}

export function encodeOptions({
  rules,
  profile,
  namespace,
  root,
  indent,
  prefix,
  doctype,
}: WritingFlags): EncodeOptions {
  return { rules, profile, namespace, root, indent, prefix, doctype };
}
