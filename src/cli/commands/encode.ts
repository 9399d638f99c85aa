import { Command } from 'commander';
import { BibwireError, refusal } from '../../core/error.js';
import type { Issue } from '../../core/issues.js';
import { resolveLimits } from '../../core/limits.js';
import { isData } from '../../core/model/types.js';
import { ByteDecoder } from '../../core/xml/charset.js';
import { findInputs, type InputFile, readWhole } from '../inputs.js';
import {
  addJudgingOptions,
  addWritingOptions,
  encodeOptions,
  typeNamed,
  type WritingFlags,
} from '../options.js';
import { xmlDestination } from '../output.js';
import { anyMessage, diagnose } from '../reading.js';

interface Flags extends WritingFlags {
  readonly type?: string;
  readonly keepUnknown?: boolean;
}

async function readJson(input: InputFile): Promise<unknown> {
  const limit = resolveLimits(undefined).document;
  const bytes = await readWhole(input, limit);
  if (bytes.length > limit) throw refusal('limit', `The JSON is past the limit of ${limit} bytes.`);
  const pieces: string[] = [];
  try {
    // PowerShell's `>` writes UTF-16.
    const decoder = new ByteDecoder(
      { text: (text) => pieces.push(text), mismatch: (): void => undefined },
      undefined,
    );
    decoder.write(bytes);
    decoder.end();
    return JSON.parse(pieces.join('').replace(/^\ufeff/, ''));
  } catch (error) {
    // The parser's own message can quote the text, and so a PIN.
    const place = /at position \d+/.exec(String(error));
    throw refusal(
      'malformed',
      `The input is not JSON${place ? `: the fault is ${place[0]}` : ''}.`,
    );
  }
}

function toXml(json: unknown, flags: Flags, onWarning: (issue: Issue) => void): string {
  const isWrapped = isData(json) && typeof json.type === 'string' && 'value' in json;
  const type = flags.type ?? (isWrapped ? String(json.type) : undefined);
  if (type === undefined) {
    throw refusal(
      'unknown-message',
      'The JSON must be { "type", "value" }, unless --type is given.',
    );
  }
  const options = { ...encodeOptions(flags), keepUnknown: flags.keepUnknown, onWarning };
  return anyMessage.encode(type, isWrapped ? json.value : json, options);
}

async function encode(paths: readonly string[], flags: Flags): Promise<void> {
  if (flags.type !== undefined) typeNamed(flags.type);
  const inputs = await findInputs(paths, ['json']);
  const deliver = xmlDestination(inputs, flags.outDir);
  for (const input of inputs) {
    try {
      const issues: Issue[] = [];
      await deliver(
        input,
        toXml(await readJson(input), flags, (issue) => issues.push(issue)),
      );
      await diagnose({ input, ok: true, issues });
    } catch (error) {
      if (!(error instanceof BibwireError)) throw error;
      await diagnose({ input, ok: false, issues: error.issues });
    }
  }
}

export function encodeCommand(): Command {
  return addWritingOptions(addJudgingOptions(new Command('encode')))
    .description('write JSON, as decode prints it, as XML')
    .argument('[paths...]', 'JSON files or folders; standard input when there are none, or for -')
    .option('--type <type>', 'the type of message, for JSON that is only a value')
    .option(
      '--keep-unknown',
      'also write what the standard has no place for (the key $unknown), although that is not valid',
    )
    .addHelpText(
      'after',
      `
Examples:
  bibwire decode faulty.xml | bibwire encode > valid.xml
  bibwire encode --type niso-core.Request request.json`,
    )
    .action(encode);
}
