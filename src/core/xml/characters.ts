// biome-ignore-all lint/suspicious/noControlCharactersInRegex: these are the characters XML forbids
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/u;

const NAME_START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d' +
  '\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const LOCAL_NAME = new RegExp(
  `^[${NAME_START}][\\u0300-\\u036f${NAME_START}\\-.0-9\\xb7\\u203f\\u2040]*$`,
  'u',
);

/** `&` comes first, since the others bring it in. */
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const IN_TEXT = /[&<>\r]/g;
const IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

/** A longer text may have millions of pieces, which `+` and `replace` would all keep apart. */
const LONG = 1024;
const PIECE = 8 * 1024;

function escapedLong(text: string, pattern: RegExp): string {
  const passes = Object.entries(ESCAPES).filter(
    ([character]) => character.search(pattern) === 0 && text.includes(character),
  );
  let xml = '';
  for (let start = 0; start < text.length; start += PIECE) {
    xml += passes.reduce(
      (piece, [character, reference]) => piece.split(character).join(reference),
      text.slice(start, start + PIECE),
    );
  }
  return xml;
}

function escaped(text: string, pattern: RegExp): string {
  if (text.length > LONG) return text.search(pattern) < 0 ? text : escapedLong(text, pattern);
  pattern.lastIndex = 0;
  let xml = '';
  let rest = 0;
  while (pattern.test(text)) {
    const at = pattern.lastIndex - 1;
    xml += text.slice(rest, at) + ESCAPES[text.charAt(at)];
    rest = at + 1;
  }
  return rest === 0 ? text : xml + text.slice(rest);
}

/** The first character of `text` that XML cannot carry, as `U+0004`. */
export function forbiddenCharacter(text: string): string | undefined {
  const match = FORBIDDEN.exec(text);
  return match ? codePointName(match[0].charCodeAt(0)) : undefined;
}

export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A parser turns a literal carriage return into a line feed, so it goes as a reference. */
export function escapeText(text: string): string {
  return escaped(text, IN_TEXT);
}

/** In an attribute a parser turns literal tabs and line ends into spaces. */
export function escapeAttribute(text: string): string {
  return escaped(text, IN_ATTRIBUTE);
}

/** Whether `name` can be an element's or attribute's name, or a prefix. */
export function isLocalName(name: string): boolean {
  return LOCAL_NAME.test(name);
}

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

/** Whether `text` holds nothing but XML's four white space characters. */
export function isBlank(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (!isSpace(text.charCodeAt(index))) return false;
  }
  return true;
}

/** Drops XML's white space at both ends; unlike `trim`, it leaves a no-break space. */
export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end - start === text.length ? text : text.slice(start, end);
}
