import { detect, type Issue, type MessageType, type Mode, safeDecode } from 'bibwire';
import { readOpenUrl } from 'bibwire/rtm';

/** The page reads between keystrokes, so it leaves larger messages to the command. */
export const LARGEST = 10 * 1024 * 1024;
export const TOO_LARGE =
  'The page reads up to 10 MiB. The command "bibwire validate" has no limit.';

export interface Settings {
  readonly mode: Mode;
  readonly profile?: string;
}

/** What the page shows of a message or an OpenURL. */
export interface Reading {
  readonly ok: boolean;
  readonly isOpenUrl: boolean;
  readonly type?: MessageType;
  /** The value, or all that could be read of it. */
  readonly value: unknown;
  readonly issues: readonly Issue[];
  readonly omittedIssues?: number;
  /** What else the reader should know. */
  readonly remark?: string;
}

/** An OpenURL has a key before its first space or tag, which XML and HTTP headers have not. */
export function isOpenUrl(text: string): boolean {
  return /^[^\s<=]*=/.test(text.trimStart()) && !detect(text);
}

function readUrl(input: string | Uint8Array, settings: Settings): Reading {
  const result = readOpenUrl(input, settings);
  if (!result.ok) return { ...result, isOpenUrl: true, value: result.partial };
  if (result.transport === 'by-reference') {
    const { address, format } = result;
    const remark = 'It only names the address of its message. The page fetches nothing.';
    return { ...result, isOpenUrl: true, value: { address, format }, remark };
  }
  const keys = [...new Set(result.unmapped.map(({ key }) => key))].join(', ');
  const remark = keys && `Keys that the value lacks, or has only a part of: ${keys}`;
  return { ...result, isOpenUrl: true, remark };
}

/** Reads the bytes that the text came from where there are any, so that their encoding counts. */
export function read(text: string, bytes: Uint8Array | undefined, settings: Settings): Reading {
  if (isOpenUrl(text)) return readUrl(bytes ?? text, settings);
  const result = safeDecode(bytes ?? text, settings);
  return { ...result, isOpenUrl: false, value: result.ok ? result.value : result.partial };
}
