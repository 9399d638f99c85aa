import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { printable } from '../core/wording.js';
import type { InputFile } from './inputs.js';
import { UsageError } from './usage-error.js';

/** Writes to standard output, and waits while a slow reader catches up. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** JSON in which the characters that could drive a terminal are escaped as well. */
export function toJson(value: unknown, indent?: number): string {
  return `${JSON.stringify(value, undefined, indent).replace(/[^\n]+/g, printable)}\n`;
}

/** The same XML with the characters that could drive a terminal as references. */
export function forTerminal(xml: string): string {
  if (!process.stdout.isTTY) return xml;
  return xml.replace(
    /[\x7f-\x9f\p{Bidi_Control}]/gu,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

/** Where the XML made from each input goes: a file in the folder given, or standard output. */
export function xmlDestination(
  inputs: readonly InputFile[],
  folder: string | undefined,
): (input: InputFile, xml: string) => Promise<void> {
  const ended = (xml: string): string => (xml.endsWith('\n') ? xml : `${xml}\n`);
  if (folder === undefined) {
    if (inputs.length > 1) throw new UsageError('Several documents need --out-dir.');
    return (_input, xml) => print(forTerminal(ended(xml)));
  }
  const nameOf = ({ name }: InputFile): string => `${parse(name).name.replace(/[<>]/g, '')}.xml`;
  const names = inputs.map(nameOf);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new UsageError(`Two documents would both be written to ${repeated}.`);
  return async (input, xml) => {
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, nameOf(input)), ended(xml));
  };
}
