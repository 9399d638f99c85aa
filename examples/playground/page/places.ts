import type { Text } from '@codemirror/state';
import type { Issue } from 'bibwire';

/** An issue, and the part of the editor's text that it is about. */
export interface PlacedIssue {
  readonly issue: Issue;
  readonly from: number;
  readonly to: number;
  /** The place in words, such as `line 12`. */
  readonly where: string;
}

const LONGEST_UNDERLINE = 300;
/** An element that holds only text, or a tag, or a word. */
const FAULTY_PART = /^(?:<[^/<>][^<>]*(?<!\/)>[^<]*<\/[^<>]*>|<[^<>]*>|.[^\s<]*)/u;

export function placeInXml(issues: readonly Issue[], doc: Text): PlacedIssue[] {
  // Carried from issue to issue, since a whole message is often one line.
  let [number, column, offset] = [0, 1, 0];
  return issues.map((issue) => {
    const line = doc.line(Math.min(Math.max(issue.line, 1), doc.lines));
    // bibwire counts a pair of surrogates as one column, and does not count a byte-order mark.
    if (line.number !== number || issue.column < column) {
      [number, column, offset] = [line.number, 1, line.text.startsWith('\ufeff') ? 1 : 0];
    }
    for (; column < issue.column && offset < line.length; column++) {
      offset += (line.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    const [part = ''] = FAULTY_PART.exec(line.text.slice(offset, offset + LONGEST_UNDERLINE)) ?? [];
    const from = line.from + offset;
    return { issue, from, to: from + part.length, where: issue.line ? `line ${issue.line}` : '' };
  });
}

/** An OpenURL's issue has a key as its path, or else a line of the XML in `url_ctx_val`. */
export function placeInOpenUrl(issues: readonly Issue[], doc: Text): PlacedIssue[] {
  const pairs = [...doc.toString().matchAll(/(?<=^|[?&;\s])([\w.]+)=[^&?\n]*/g)];
  return issues.map((issue) => {
    const key = issue.line ? 'url_ctx_val' : issue.path[0];
    const where = issue.line ? `line ${issue.line} of url_ctx_val` : '';
    const pair = pairs.find(([, name]) => name === key);
    const from = pair?.index ?? 0;
    return { issue, from, to: pair ? from + pair[0].length : doc.length, where };
  });
}
