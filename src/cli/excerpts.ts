import type { Issue } from '../core/issues.js';
import { detach } from '../core/string-memory.js';
import { ByteDecoder } from '../core/xml/charset.js';
import { XmlFault } from '../core/xml/events.js';
import { standards } from '../standards.js';
import { SecretMask } from '../transport/masking.js';
import type { InputFile } from './inputs.js';

/** A long line is shown only this far before and after the issue. */
const [BEFORE, AFTER] = [40, 80];

/** The source around an issue, cut at its position. */
export interface Excerpt {
  before: string;
  after: string;
}

/** Gathers excerpts from text that passes by, so that a file of any size can be shown. */
class Gatherer {
  readonly excerpts = new Map<Issue, Excerpt>();
  private readonly waiting: Issue[];
  private line = 1;
  /** The column of the next character. */
  private column = 1;

  constructor(issues: readonly Issue[]) {
    this.waiting = issues
      .filter(({ line }) => line > 0)
      .sort((a, b) => a.line - b.line || a.column - b.column);
  }

  get isDone(): boolean {
    return this.waiting.length === 0;
  }

  write(text: string): void {
    for (let start = 0; start <= text.length && !this.isDone; ) {
      const found = text.indexOf('\n', start);
      const end = found < 0 ? text.length : found;
      if (this.waiting[0]?.line === this.line) this.take(text.slice(start, end));
      if (found >= 0) {
        while (this.waiting[0]?.line === this.line) this.waiting.shift();
        this.line++;
        this.column = 1;
      }
      start = end + 1;
    }
  }

  private take(part: string): void {
    // Columns count characters, and a pair of surrogates is one.
    const characters = /[\ud800-\udbff]/.test(part) ? [...part] : part;
    const between = (from: number, to: number): string =>
      detach(
        [...characters.slice(Math.max(from - this.column, 0), Math.max(to - this.column, 0))].join(
          '',
        ),
      );
    const end = this.column + characters.length;
    for (const issue of this.waiting) {
      if (issue.line !== this.line || issue.column - BEFORE > end) break;
      const isCut = issue.column > BEFORE + 1;
      const excerpt = this.excerpts.get(issue) ?? { before: isCut ? '…' : '', after: '' };
      const last = issue.column + AFTER;
      excerpt.before += between(issue.column - BEFORE, issue.column);
      excerpt.after += between(issue.column, last) + (last >= this.column && last < end ? '…' : '');
      this.excerpts.set(issue, excerpt);
    }
    this.column = end;
    while (this.waiting[0]?.line === this.line && this.waiting[0].column + AFTER < end)
      this.waiting.shift();
  }
}

/** Reads an input again for the source at its issues. Some may get none. */
export async function findExcerpts(
  input: InputFile,
  issues: readonly Issue[],
  encoding: string | undefined,
): Promise<Map<Issue, Excerpt>> {
  const gatherer = new Gatherer(issues);
  // The lines of a link's issues are those of the document that is escaped in it.
  if (gatherer.isDone || input.isLink) return gatherer.excerpts;
  // A star for each character, so that no line or column moves.
  const mask = new SecretMask(standards.codecs, (secret) => secret.replace(/[^\n]/gu, '*'));
  let wasReturn = false;
  const text = (chunk: string): void => {
    const rest = wasReturn ? chunk.replace(/^\n/, '') : chunk;
    if (chunk !== '') wasReturn = chunk.endsWith('\r');
    gatherer.write(mask.write(rest.replace(/\r\n?/g, '\n').replace(/^\ufeff/, ''), false));
  };
  const decoder = new ByteDecoder({ text, mismatch: (): void => undefined }, encoding);
  try {
    for await (const chunk of input.chunks()) {
      decoder.write(chunk);
      if (gatherer.isDone) return gatherer.excerpts;
    }
    decoder.end();
  } catch (error) {
    // The first reading has reported it.
    if (!(error instanceof XmlFault)) throw error;
  }
  gatherer.write(mask.write('', true));
  return gatherer.excerpts;
}
