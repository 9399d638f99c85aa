import { Command, InvalidArgumentError, Option } from 'commander';
import { printable } from '../../core/wording.js';
import { standards } from '../../standards.js';
import type { Exchange } from '../../transport/exchange-log.js';
import { isTcp, parseAddress } from '../../transport/http/destination.js';
import type { Credentials } from '../../transport/soap/username-token.js';
import type { SoapVersion } from '../../transport/soap/versions.js';
import { findDocuments } from '../documents.js';
import { readLink } from '../links.js';
import { addReadingOptions, decodeOptions, lenientOption, type ReadingFlags } from '../options.js';
import { print, tell, toJson } from '../output.js';
import { type PostingOptions, post } from '../posting.js';
import { diagnose, readBytes, reportOf } from '../reading.js';
import { EXIT_INVALID, UsageError } from '../usage-error.js';

interface Flags extends ReadingFlags {
  readonly header?: readonly string[];
  /** In milliseconds. */
  readonly timeout?: number;
  readonly soap?: SoapVersion | 'none';
  readonly wrapper?: string | false;
  readonly wrapperNamespace?: string;
  readonly action?: string;
  readonly user?: string;
  readonly raw?: boolean;
  readonly failOnProblem?: boolean;
}

function parseTimeout(seconds: string): number {
  if (Number(seconds) > 0) return Math.ceil(1000 * Number(seconds));
  throw new InvalidArgumentError('It must be a positive number of seconds.');
}

/** Not left to commander, whose error would show the header and so perhaps a token. */
function parseHeader(line: string): [string, string] {
  const colon = line.indexOf(':');
  if (colon < 1) throw new UsageError('Write each --header like "Name: value".');
  return [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
}

/** An argument would show in the list of processes. */
function credentialsOf(username: string): Credentials {
  const password = process.env.BIBWIRE_PASSWORD;
  if (password) return { username, password };
  throw new UsageError('--user needs its password in the environment, as BIBWIRE_PASSWORD.');
}

function postingOptions(flags: Flags): PostingOptions {
  const { header = [], timeout, soap, wrapper, action, user, namespace, root, profile } = flags;
  return {
    headers: Object.fromEntries(header.map(parseHeader)),
    timeout,
    soap,
    profile,
    operation: { wrapper, namespace: flags.wrapperNamespace, action },
    credentials: user === undefined ? undefined : credentialsOf(user),
    limits: flags.limit,
    decodeOptions: flags.lenient ? { mode: 'lenient' } : undefined,
    // The rules have been applied on reading.
    encodeOptions: { namespace, root, rules: false, keepUnknown: true },
  };
}

/** Both documents, each under a line that says what it is. */
function transcript({ request, response, status }: Exchange): string {
  const answered = `<!-- answer${status ? `, HTTP ${status}` : ''} -->`;
  const parts = [
    '<!-- request -->',
    request,
    ...(response === undefined ? [] : [answered, response]),
  ];
  const text = parts.map((part) => `${part.trimEnd()}\n`).join('');
  return text.replaceAll('\r\n', '\n').replace(/[^\n\t]+/g, printable);
}

async function send(address: string, path: string, flags: Flags): Promise<void> {
  const url = parseAddress(address);
  if (isTcp(url) && (flags.header || flags.action)) {
    throw new UsageError('A tcp: address has no HTTP, and so no --header or --action.');
  }
  let exchange: Exchange | undefined;
  const onExchange = (done: Exchange): void => {
    exchange = done;
  };
  const options = { ...postingOptions(flags), onExchange };
  const [input, ...others] = await findDocuments([path], flags.limit);
  if (!input || others.length) {
    throw new UsageError(`${path} has ${others.length + 1} documents; send takes one.`);
  }
  // What is sent must be whole, so --lenient is for the answer alone.
  const mode = flags.strict ? 'strict' : 'tolerant';
  const reading = { ...decodeOptions(flags, input), mode } as const;
  const bytes = await readBytes(input, reading);
  const message = input.isLink ? readLink(bytes, reading) : standards.safeDecode(bytes, reading);
  await diagnose(reportOf(input, message, reading));
  if (!message.ok) return;
  try {
    const { issues = [], ...shown } = await post(url, { message, bytes, reading }, options);
    await diagnose({ input: { name: '<answer>', chunks: () => [] }, ok: true, issues });
    if (!flags.raw) await print(toJson(shown, 2));
  } finally {
    // The documents are wanted most when the exchange has failed.
    if (flags.raw && exchange) await print(transcript(exchange));
  }
  if (flags.failOnProblem && exchange?.refusal !== undefined) {
    tell(`bibwire: The partner refused the request: ${printable(exchange.refusal)}\n`);
    process.exitCode = EXIT_INVALID;
  }
}

export function sendCommand(): Command {
  return addReadingOptions(new Command('send'))
    .description('check a message, post it once, and print the answer as JSON')
    .addOption(lenientOption('what is missing, clashes or cannot be read in the answer'))
    .argument('<url>', "the partner's address; tcp://host:port for bare TCP")
    .argument('<file>', 'the message; - for standard input')
    .option(
      '--header <line>',
      'an HTTP header, as "Name: value"; can be repeated',
      (line: string, earlier: readonly string[] = []) => [...earlier, line],
    )
    .option('--raw', 'print both documents in place of the JSON, with secrets masked')
    .option('--fail-on-problem', 'exit with 1 when the answer refuses the request')
    .option('--timeout <seconds>', 'the limit for the whole exchange (default: 30)', parseTimeout)
    .addOption(
      new Option('--soap <version>', 'default: 1.1 for CORE and EDItX, else none').choices([
        '1.1',
        '1.2',
        'none',
      ]),
    )
    .option('--wrapper <name>', "the element around the message, from the partner's WSDL")
    .option('--no-wrapper', "leave out the wrapper named after Cicero's operation")
    .option('--wrapper-namespace <uri>', 'the namespace of the wrapper')
    .option('--action <uri>', 'the SOAP action')
    .option('--user <name>', 'send a WS-Security token, with the password in BIBWIRE_PASSWORD')
    .addHelpText(
      'after',
      `
It exits with 0 for any valid answer, even one that refuses the request,
unless --fail-on-problem is given.

Examples:
  bibwire send https://ils.example.org/ncip lookup-user.xml
  bibwire send --raw --lenient tcp://ils.example.org:7777 lookup-user.xml
  bibwire send --soap 1.2 --user erm https://ils.example.org/core request.xml`,
    )
    .action(send);
}
