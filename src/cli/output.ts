import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { printable } from '../core/wording.js';
import { inertText, inertXml } from './ci-logs.js';
import type { InputFile } from './inputs.js';
import { UsageError } from './usage-error.js';

/** Writes to standard output, and waits while a slow reader catches up. */
export async function printVerbatim(output: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(output)) await once(process.stdout, 'drain');
}

/** Prints text or JSON, in whole lines. */
export function print(text: string): Promise<void> {
  return printVerbatim(inertText(text));
}

export function printXml(xml: string): Promise<void> {
  return printVerbatim(inertXml(forTerminal(xml)));
}

/** Writes whole lines to standard error. */
export function tell(text: string): void {
  process.stderr.write(inertText(text));
}

/** JSON in which the characters that could drive a terminal are escaped as well. */
export function toJson(value: unknown, indent?: number): string {
  return `${JSON.stringify(value, undefined, indent).replace(/[^\n]+/g, printable)}\n`;
}

/** The same XML with the characters that could drive a terminal as references. */
function forTerminal(xml: string): string {
  if (!process.stdout.isTTY) return xml;
  return xml.replace(
    /[\x7f-\x9f\p{Bidi_Control}]/gu,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

/** Where what is made from each input goes: a file in the folder given, or else `show`. */
export function destination<T extends string | Uint8Array>(
  inputs: readonly InputFile[],
  folder: string | undefined,
  show: (output: T) => Promise<void>,
): (input: InputFile, output: T) => Promise<void> {
  if (folder === undefined) {
    if (inputs.length > 1) throw new UsageError('Several documents need --out-dir.');
    return (_input, output) => show(output);
  }
  const nameOf = ({ name }: InputFile): string => `${parse(name).name.replace(/[<>]/g, '')}.xml`;
  const names = inputs.map(nameOf);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new UsageError(`Two documents would both be written to ${repeated}.`);
  return async (input, output) => {
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, nameOf(input)), output);
  };
}

export function xmlDestination(
  inputs: readonly InputFile[],
  folder: string | undefined,
): (input: InputFile, xml: string) => Promise<void> {
  const deliver = destination(inputs, folder, printXml);
  return (input, xml) => deliver(input, xml.endsWith('\n') ? xml : `${xml}\n`);
}
