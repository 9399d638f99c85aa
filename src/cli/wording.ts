import { printable } from '../core/wording.js';

const LIMIT = /\braise limits\.(\w+)/g;
const OPTIONS = /\b([Tt]he) option(s?) (\w+(?:,? (?:and|or) (?:inReplyTo|fromAgency|toAgency))*)/g;

function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A message of the library's as the command prints it: with flags where it names options. */
export function forCommand(message: string): string {
  const text = printable(message)
    .replace(LIMIT, 'raise it with --limit $1=N')
    .replace(OPTIONS, (_all, the: string, plural: string, names: string) => {
      const flags = names.replace(/\b(?!(?:and|or)\b)\w+/g, flagOf);
      return `${the} flag${plural} ${flags}`;
    })
    .replace('it was kept in unmapped', 'it was left out');
  return text.includes('$unknown')
    ? `${text} ($unknown holds what the standard has no place for)`
    : text;
}
