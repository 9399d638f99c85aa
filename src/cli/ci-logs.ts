// CI servers obey commands in a job's output: `##[error]` and `##vso[…]` anywhere in a line, and
// `::add-mask::` at its start. A partner's text or a file's name must not be able to spell one.

const HASH = /(?<=#)#(?=\w*\[)/g;
const COLON = /:(?<=^(?:[^\S\r\n]|\x85)*::)/gm;

/** For text and JSON. In JSON the escape stands for the same character. */
export function inertText(text: string): string {
  return text.replace(HASH, '\\u0023').replace(COLON, '\\u003a');
}

/** The same XML, with a reference for one character of each. */
export function inertXml(xml: string): string {
  return xml.replace(HASH, '&#35;').replace(COLON, '&#58;');
}
