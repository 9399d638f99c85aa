import { printable } from '../core/wording.js';
import type { InputFile } from './inputs.js';

const COLOURS = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33 } as const;
/** Progress shows only after this many milliseconds, and changes no more often. */
const PROGRESS_INTERVAL = 250;
const CLEAR_LINE = '\r\x1b[K';

export type Paint = (colour: keyof typeof COLOURS, text: string) => string;

/** Colours text only for a terminal that wants it. */
export function painter(stream: NodeJS.WriteStream): Paint {
  const isColoured = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return (colour, text) => (isColoured ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text);
}

/** An input's chunks, with a line on the terminal that shows how far a long reading has come. */
export async function* withProgress(input: InputFile): AsyncGenerator<Uint8Array> {
  const { stderr } = process;
  let bytes = 0;
  let shownAt = Date.now();
  let isShown = false;
  try {
    for await (const chunk of input.chunks()) {
      bytes += chunk.length;
      if (stderr.isTTY && Date.now() - shownAt >= PROGRESS_INTERVAL) {
        const share = input.size ? ` (${Math.floor((100 * bytes) / input.size)}%)` : '';
        const line = `${(bytes / 1e6).toFixed(0)} MB${share} of ${printable(input.name)}`;
        stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
        shownAt = Date.now();
        isShown = true;
      }
      yield chunk;
    }
  } finally {
    if (isShown) stderr.write(CLEAR_LINE);
  }
}
