import { Command } from 'commander';
import type { SampleOptions } from '../../core/tools/hints.js';
import { sample } from '../../tools.js';
import { parseProfile, typeNamed } from '../options.js';
import { print, printXml, toJson } from '../output.js';
import { anyMessage } from '../reading.js';

interface Flags extends SampleOptions {
  readonly json?: boolean;
}

async function printSample(name: string, flags: Flags): Promise<void> {
  const type = typeNamed(name);
  const value: unknown = sample(type, flags);
  if (flags.json) await print(toJson({ type, value }, 2));
  else await printXml(`${anyMessage.encode<string>(type, value, { indent: 2 }).trimEnd()}\n`);
}

export function sampleCommand(): Command {
  return new Command('sample')
    .description('print a valid message with made-up values')
    .argument('<type>', 'a type such as ncip2.LookupUser; `bibwire explain` lists them')
    .option('--full', 'every element that can stand beside the others')
    .option('--profile <name>', "meet one partner's demands too", parseProfile)
    .option('--json', 'the value as decode prints it, rather than XML')
    .addHelpText(
      'after',
      `
Examples:
  bibwire sample ncip2.LookupUser
  bibwire sample editx.LibraryOrder --profile cicero-order --json > order.json`,
    )
    .action(printSample);
}
