import { Command, InvalidArgumentError, Option } from 'commander';
import { standards } from '../../standards.js';
import { explain } from '../../tools.js';
import { aligned, elementTree } from '../element-tree.js';
import { parseProfile, typeNamed } from '../options.js';
import { print, toJson } from '../output.js';

interface Flags {
  readonly profile?: string;
  readonly depth?: number;
  readonly json?: boolean;
}

function parseDepth(depth: string): number {
  if (/^[1-9][0-9]*$/.test(depth)) return Number(depth);
  throw new InvalidArgumentError('It must be a positive number.');
}

function listTypes({ profile, json }: Flags): string {
  const types = standards.codecs
    .map((codec) => ({
      type: codec.type,
      profiles: codec['~definition'].profiles.map(({ name }) => name),
    }))
    .filter(({ profiles }) => profile === undefined || profiles.includes(profile));
  if (json) return toJson(types, 2);
  return aligned([
    ['TYPE', 'PROFILES'],
    ...types.map(({ type, profiles }) => [type, profiles.join(', ')]),
  ]);
}

function printExplanation(
  name: string | undefined,
  path: string | undefined,
  flags: Flags,
): Promise<void> {
  if (name === undefined) return print(listTypes(flags));
  const part = explain(typeNamed(name), { path, profile: flags.profile });
  return print(flags.json ? toJson(part, 2) : elementTree(part, flags.depth ?? Infinity));
}

export function explainCommand(): Command {
  return new Command('explain')
    .description(
      "print a message's elements as a tree; without a type, list the types and profiles",
    )
    .argument('[type]', 'a type such as ncip2.LookupUser')
    .argument(
      '[path]',
      'one part of it, by keys (userId.agencyId) or by XML names (UserId/AgencyId)',
    )
    .option('--profile <name>', 'mark what one partner demands', parseProfile)
    .addOption(
      new Option('--depth <levels>', 'show only so many levels')
        .argParser(parseDepth)
        .conflicts('json'),
    )
    .option('--json', 'the tree as JSON')
    .addHelpText(
      'after',
      `
KEY is the element's name in a decoded value. A path that ends at a code lists all
its codes. With --profile, "required" is an error when absent, "expected" a warning.

Examples:
  bibwire explain ncip2.CheckOutItem --depth 1
  bibwire explain editx.LibraryOrder header.purposeCode --profile cicero-order`,
    )
    .action(printExplanation);
}
