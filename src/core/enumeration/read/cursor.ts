import { quote } from '../../wording.js';

/** Why a statement is refused. `parseStatement` turns it into an issue. */
export class Unreadable extends Error {}

export interface Token {
  readonly kind: 'digits' | 'word' | 'mark' | 'end';
  /** As written, without a full stop after it. */
  readonly text: string;
  readonly lower: string;
  readonly hasStop: boolean;
  /** It touches the token before it, as the letter of `17a` does. */
  readonly isJoined: boolean;
  readonly start: number;
  readonly end: number;
}

const TOKEN = /([0-9]+)(\.)?|([\p{L}\p{M}]+|#)( ?\.)?|[^ ]/gu;

function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const [whole, digits, digitsStop, word, wordStop] = match;
    const before = tokens.at(-1);
    const own = digits ?? word ?? whole;
    tokens.push({
      kind: digits ? 'digits' : word ? 'word' : 'mark',
      text: own,
      lower: own.toLowerCase(),
      hasStop: Boolean(digitsStop ?? wordStop),
      isJoined: before?.end === match.index && !before.hasStop,
      start: match.index,
      end: match.index + whole.length,
    });
  }
  return tokens;
}

/** A place in a statement's tokens. */
export class Cursor {
  position = 0;
  private readonly text: string;
  private readonly tokens: readonly Token[];
  private readonly last: Token;

  constructor(text: string) {
    const { length } = text;
    const blank = { text: '', lower: '', hasStop: false, isJoined: false };
    this.text = text;
    this.tokens = tokenize(text);
    this.last = { kind: 'end', ...blank, start: length, end: length };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.last;
  }

  /** Passes some tokens, and gives them as they were written. */
  pass(count = 1): string {
    const text = this.text.slice(this.peek().start, this.peek(count - 1).end);
    this.position += count;
    return text;
  }

  sees(...wanted: string[]): boolean {
    return wanted.includes(this.peek().lower);
  }

  /** Passes the next token if it is one of those wanted. */
  take(...wanted: string[]): string | undefined {
    const { lower } = this.peek();
    if (!wanted.includes(lower)) return undefined;
    this.position++;
    return lower;
  }

  takeDash(): boolean {
    return this.take('-', 'to', 'through', 'thru') !== undefined;
  }

  /** Reads something, and goes back if it is not there. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { position } = this;
    const result = read();
    if (result === undefined) this.position = position;
    return result;
  }

  refuse(reason: string): Unreadable {
    const rest = this.text.slice(this.peek().start);
    return new Unreadable(`${rest ? `at ${quote(rest)}` : 'at its end'}, ${reason}`);
  }
}
