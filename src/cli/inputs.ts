import { createReadStream, existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Issue } from '../core/issues.js';
import { messageOf } from '../core/wording.js';
import { isOpenUrl } from '../rtm/openurl/query.js';
import { UsageError } from './usage-error.js';

/** So much of standard input is kept for showing source lines, since it cannot be read again. */
const KEPT_BYTES = 16 * 1024 * 1024;

/** One document to work on. */
export interface InputFile {
  readonly name: string;
  readonly size?: number;
  /** The charset that came with it, where it did not come as a file. */
  readonly encoding?: string;
  /** Whether it is an OpenURL, and no XML. */
  readonly isLink?: boolean;
  /** Why it has no bytes, as for a mail without a document. */
  readonly faults?: readonly Issue[];
  /** Its bytes from the start. A second reading may end early. */
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** For what can be read only once: a look at its start, which `chunks` then gives again. */
  peek?(): AsyncIterable<Uint8Array>;
}

/** What can be read only once: standard input, a pipe. */
function onceOnly(name: string, open: () => AsyncIterable<Uint8Array>): InputFile {
  let kept: Uint8Array[] | undefined;
  let source: AsyncIterator<Uint8Array> | undefined;
  const peeked: Uint8Array[] = [];
  const next = async (): Promise<Uint8Array | undefined> => {
    source ??= open()[Symbol.asyncIterator]();
    return (await source.next()).value;
  };
  async function* first(into: Uint8Array[]): AsyncGenerator<Uint8Array> {
    let size = 0;
    try {
      for (;;) {
        const chunk = peeked.shift() ?? (await next());
        if (!chunk) return;
        size += chunk.length;
        if (size <= KEPT_BYTES) into.push(chunk);
        yield chunk;
      }
    } finally {
      await source?.return?.();
    }
  }
  return {
    name,
    async *peek() {
      for (let chunk = await next(); chunk; chunk = await next()) {
        peeked.push(chunk);
        yield chunk;
      }
    },
    chunks() {
      if (kept) return kept;
      kept = [];
      return first(kept);
    },
  };
}

async function* filesIn(folder: string, extensions: RegExp): AsyncGenerator<string> {
  const entries = await readdir(folder, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesIn(path, extensions);
    else if (extensions.test(entry.name)) yield path;
  }
}

async function expand(path: string, extensions: readonly string[]): Promise<InputFile[]> {
  if (path === '-') return [onceOnly('<stdin>', () => process.stdin)];
  if (isOpenUrl(path) && !existsSync(path))
    return [{ name: '<link>', chunks: () => [Buffer.from(path)] }];
  const stats = await stat(path);
  if (stats.isFile())
    return [{ name: path, size: stats.size, chunks: () => createReadStream(path) }];
  if (!stats.isDirectory()) return [onceOnly(path, () => createReadStream(path))];
  const files: InputFile[] = [];
  for await (const file of filesIn(path, new RegExp(`\\.(?:${extensions.join('|')})$`, 'i'))) {
    if ((await stat(file)).isFile()) files.push(...(await expand(file, extensions)));
  }
  if (files.length === 0) throw new Error(`it has no .${extensions.join(' or .')} files`);
  return files;
}

/** The files named, those with the right ending in the folders named, or else standard input. */
export async function findInputs(
  paths: readonly string[],
  extensions: readonly string[],
): Promise<InputFile[]> {
  if (paths.length === 0 && process.stdin.isTTY) {
    throw new UsageError('Name a file or a folder, or pipe a document in.');
  }
  const inputs: InputFile[][] = [];
  for (const path of paths.length ? paths : ['-']) {
    try {
      inputs.push(await expand(path, extensions));
    } catch (error) {
      const isAbsent = error instanceof Error && 'code' in error && error.code === 'ENOENT';
      throw new UsageError(
        `Cannot read ${path}: ${isAbsent ? 'there is no such file' : messageOf(error)}.`,
      );
    }
  }
  return inputs.flat();
}

/** All of an input's bytes; or, when it is past `limit`, enough of them to show that. */
export async function readWhole(input: InputFile, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input.chunks()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks);
}
