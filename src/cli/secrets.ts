import { standards } from '../standards.js';
import { secretNames } from '../transport/secrets.js';

const LONGEST_HELD = 4096;

let startTag: RegExp | undefined;

function secretStartTag(): RegExp {
  startTag ??= new RegExp(
    `<((?:[^\\s<>:/]+:)?(?:${[...secretNames(standards.codecs)].join('|')}))(?:\\s[^<>]*)?(?<!/)>`,
    'i',
  );
  return startTag;
}

/** Puts stars over passwords and PINs in source text, without moving a line or a column. */
export class SecretMask {
  private held = '';
  /** The end tag of the secret that the text is in. */
  private until: string | undefined;

  write(chunk: string, isLast: boolean): string {
    let text = this.held + chunk;
    // A tag that the chunk cuts in two waits for its other half.
    const open = text.lastIndexOf('<');
    const isCut = !isLast && open > text.lastIndexOf('>') && text.length - open < LONGEST_HELD;
    this.held = isCut ? text.slice(open) : '';
    text = isCut ? text.slice(0, open) : text;

    let masked = '';
    while (text !== '') {
      if (this.until) {
        const end = text.indexOf(this.until);
        masked += (end < 0 ? text : text.slice(0, end)).replace(/[^\n]/gu, '*');
        text = end < 0 ? '' : text.slice(end);
        if (end >= 0) this.until = undefined;
      } else {
        const match = secretStartTag().exec(text);
        const end = match ? match.index + match[0].length : text.length;
        masked += text.slice(0, end);
        text = text.slice(end);
        this.until = match ? `</${match[1]}` : undefined;
      }
    }
    return masked;
  }
}
