import { Command, Option } from 'commander';
import type { Decoded } from '../../core/codec/results.js';
import { BibwireError } from '../../core/error.js';
import { isError } from '../../core/issues.js';
import { type NcipMessage, ncip } from '../../ncip/codecs.js';
import { convertToNcip1, convertToNcip2 } from '../../ncip/convert/convert.js';
import type { ToNcip1Options } from '../../ncip/convert/options.js';
import { findDocuments } from '../documents.js';
import type { InputFile } from '../inputs.js';
import {
  addReadingOptions,
  addWritingOptions,
  decodeOptions,
  PATHS_HELP,
  type ReadingFlags,
  type WritingFlags,
} from '../options.js';
import { xmlDestination } from '../output.js';
import { anyMessage, diagnose, readBytes, readMessage } from '../reading.js';
import { UsageError } from '../usage-error.js';

interface Flags extends ReadingFlags, WritingFlags {
  readonly to: 'ncip1' | 'ncip2';
  readonly inReplyTo?: string;
  readonly fromAgency?: string;
  readonly toAgency?: string;
  readonly agency?: string;
  readonly scheme?: string;
  readonly problemElement?: string;
}

async function readRequest(path: string): Promise<NcipMessage> {
  const [input, ...others] = await findDocuments([path]);
  if (!input || others.length) throw new UsageError('--in-reply-to takes one file.');
  const result = ncip.safeDecode(await readBytes(input, {}), { encoding: input.encoding });
  if (result.ok) return result;
  throw new UsageError(`Cannot read ${path}: ${new BibwireError(result.issues, result).message}`);
}

async function supplied(flags: Flags): Promise<ToNcip1Options> {
  const { fromAgency, toAgency, agency, scheme, problemElement } = flags;
  const inReplyTo = flags.inReplyTo === undefined ? undefined : await readRequest(flags.inReplyTo);
  return { inReplyTo, fromAgency, toAgency, agency, scheme, problemElement };
}

/** Converts a message and shows the issues of that. A refusal is the input's fault. */
async function attempt(input: InputFile, convert: () => Decoded): Promise<Decoded | undefined> {
  try {
    const converted = convert();
    const ok = !converted.issues.some(isError);
    await diagnose({ input, ok, issues: converted.issues });
    return ok ? converted : undefined;
  } catch (error) {
    if (!(error instanceof BibwireError)) throw error;
    await diagnose({ input, ok: false, issues: error.issues });
    return undefined;
  }
}

async function convert(paths: readonly string[], flags: Flags): Promise<void> {
  const inputs = await findDocuments(paths, flags.limit);
  const deliver = xmlDestination(inputs, flags.outDir);
  const options = await supplied(flags);
  // Profiles are of version 1 and the namespace is of version 2, whichever is being written.
  const { indent, prefix, doctype, rules, profile, namespace } = flags;
  const isDownward = flags.to === 'ncip1';
  const reading = isDownward ? { ...flags, profile: undefined } : flags;
  const writing = { indent, prefix, doctype, namespace: isDownward ? undefined : namespace };
  const converter = (message: Decoded): Decoded => {
    if (!isDownward) return convertToNcip2(message);
    const { type, value, issues } = convertToNcip1(message, options);
    return {
      type,
      value,
      issues: [...issues, ...anyMessage.check(type, value, { rules, profile })],
    };
  };
  for (const input of inputs) {
    const result = await readMessage(input, decodeOptions(reading, input));
    if (!result.ok) continue;
    const converted = await attempt(input, () => converter(result));
    if (!converted) continue;
    await deliver(input, anyMessage.encode(converted.type, converted.value, writing));
  }
}

export function convertCommand(): Command {
  return addWritingOptions(addReadingOptions(new Command('convert')))
    .description('write NCIP messages in the other version')
    .argument('[paths...]', PATHS_HELP)
    .addOption(
      new Option('--to <version>', 'the version to write')
        .choices(['ncip1', 'ncip2'])
        .makeOptionMandatory(),
    )
    .option('--in-reply-to <file>', 'the NCIP 1 request that a response answers')
    .option('--from-agency <id>', 'the sender, for a message without a header')
    .option('--to-agency <id>', 'the receiver, for a message without a header')
    .option('--agency <id>', 'the agency of an id that has none')
    .option('--scheme <uri>', 'the scheme of a value that has none and is in no standard list')
    .option('--problem-element <name>', 'the element at fault, for a problem that names none')
    .addHelpText(
      'after',
      `
What the other version has no place for is left out, with a warning. What NCIP 1
requires and a message lacks is taken from the options, or the message is refused.
--profile is checked on the NCIP 1 side. --namespace '' writes NCIP 2 without one.

Examples:
  bibwire convert --to ncip2 request.xml
  bibwire convert --to ncip1 --in-reply-to request.xml response.xml`,
    )
    .action(convert);
}
